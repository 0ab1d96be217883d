"""200,000 varied requests must bring no 5xx and no growth in memory. Then throughput on one worker and on two."""

import csv
import gzip
import io
import random
import re
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from statistics import median
from typing import Any
from urllib.parse import urlencode

import orjson
import xlsxwriter

from benchmarks.load import single_requests
from service.api.spec import examples, spec_document
from service.calculations.registry import CALCULATIONS
from tests.support.server import Server, send

REQUESTS, STAGES, CONNECTIONS = 200_000, 10, 4
ALLOWED_GROWTH_MEGABYTES = 5

Request = tuple[str, str, Any, dict[str, str] | None]


def _workbook(table: str) -> bytes:
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, cells in enumerate(csv.reader(table.splitlines())):
            sheet.write_row(number, 0, cells)
    return packed.getvalue()


def _network(chance: random.Random, noise: str) -> Request:
    """An example of the spec, as a file or as JSON, with some of its digits changed."""
    content = spec_document()["paths"]["/network"]["post"]["requestBody"]["content"]
    if chance.random() < 0.4:
        text, kind = content["text/plain"]["example"] + f"\n; {noise}", "text/plain"
    else:
        example = chance.choice(list(content["application/json"]["examples"].values()))
        text, kind = orjson.dumps(example["value"]).decode(), "application/json"
    text = re.sub(
        r"(?<=[ :])[1-9]", lambda digit: str(chance.randint(1, 9)) if chance.random() < 0.1 else digit[0], text
    )
    return "POST", "/network", text.encode(), {"Content-Type": kind}


def _varied(chance: random.Random) -> Request:
    """An example of any calculation with other numbers, in any form; one in ten is broken."""
    calculation = chance.choice(CALCULATIONS)
    request = dict(chance.choice(list(calculation.examples.values())))
    for name, given in request.items():
        if isinstance(given, dict):
            request[name] = given | {"value": given["value"] * 10 ** chance.uniform(-1, 0.5)}
    if "reynolds" not in request:
        request["temperature"] = {"value": chance.uniform(-5, 130), "unit": "degC"}
    request["unit_system"] = chance.choice(("si", "metric", "us"))
    path, noise, kind = f"/{calculation.name}", f"{chance.getrandbits(64):x}", chance.random()
    if kind < 0.03:
        return "POST", path, request | {noise: noise}, None
    if kind < 0.06:
        return "POST", path, orjson.dumps(request)[: chance.randrange(40)], None
    if kind < 0.1:
        return "GET", f"/{noise}", None, {"X-Request-ID": noise}
    if kind < 0.15:
        return "POST", f"{path}/batch", examples.as_batch(request), None
    if kind < 0.2:
        return "POST", f"{path}/batch", f"{noise}\n{examples.as_csv(request)}".encode(), {"Content-Type": "text/csv"}
    if kind < 0.22:
        columns = {
            name: {"values": [given["value"]] * 9, "unit": given["unit"]}
            for name, given in request.items()
            if isinstance(given, dict)
        }
        return "POST", "/headloss/columns", columns | {"material": "steel"}, None
    if kind < 0.23:
        route = chance.choice((f"{path}/batch", f"/tables/preview?calculation={calculation.name}"))
        return "POST", route, _workbook(examples.as_csv(request)), {"Content-Type": "application/octet-stream"}
    if kind < 0.24:
        items = {"items": [request | {"id": f"{noise}{number}"} for number in range(35)], "select": ["warnings"]}
        return "POST", f"{path}/batch", gzip.compress(orjson.dumps(items)), {"Content-Encoding": "gzip"}
    if kind < 0.26:
        return _network(chance, noise)
    if kind < 0.38 and not any(isinstance(given, list | bool) for given in request.values()):
        return "GET", f"{path}?{urlencode(examples.as_query(request))}", None, None
    return "POST", path, request, None


def soak() -> None:
    statuses: Counter[int] = Counter()
    memory = []
    with Server("--workers=1") as server, ThreadPoolExecutor(CONNECTIONS) as pool:

        def run(seed: int) -> Counter[int]:
            chance = random.Random(seed)
            with closing(server.connect()) as connection:
                return Counter(
                    send(connection, *_varied(chance)).status for _ in range(REQUESTS // STAGES // CONNECTIONS)
                )

        for stage in range(STAGES):
            statuses += sum(pool.map(run, range(stage * CONNECTIONS, (stage + 1) * CONNECTIONS)), Counter())
            memory.append(server.megabytes("VmRSS"))
        counted = server.metric("gradeline_http_requests_total") - server.metric(
            "gradeline_http_requests_total", route="/healthz"
        )
    print(f"Statuses: {dict(sorted(statuses.items()))}; counted by /metrics: {counted:,.0f}")
    print(f"Worker's memory after each {REQUESTS // STAGES:,}, MB: {' '.join(f'{size:.1f}' for size in memory)}")
    # The first stages fill the bounded caches.
    if max(statuses) >= 500 or counted != REQUESTS or memory[-1] - memory[2] > ALLOWED_GROWTH_MEGABYTES:
        sys.exit("The soak failed.")


def throughput() -> None:
    with Server("--workers=1") as one, Server("--workers=2") as two:
        rounds = [[single_requests(server, 4, connections=16).per_second for server in (one, two)] for _ in range(5)]
    single, double = map(median, zip(*rounds, strict=True))
    print(f"Requests a second: {single:,.0f} on one worker, {double:,.0f} on two ({double / single:.2f} times)")


if __name__ == "__main__":
    soak()
    throughput()
