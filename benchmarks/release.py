"""Batches and single requests, side by side with release 1.0.0, which is taken from git."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
from statistics import median
from typing import Any

import orjson

from benchmarks import workloads
from benchmarks.load import seconds_for, single_requests
from benchmarks.ratios import ROUNDS, report
from service.catalog.fittings import FITTINGS
from service.catalog.materials import MATERIALS
from tests.support.server import ROOT, Server

RELEASE, PIPES = "269038a", 5000
# Run from the release's folder, which then comes first on the path.
_COMMAND = (sys.executable, "-c", "from service.cli import main; main()", "serve")

Work = tuple[str, float, str, tuple[bytes, bytes], dict[str, str] | None]


def _works() -> Iterator[Work]:
    """A name, a target, a route, the bodies for this code and for the release, and headers."""

    def both(**body: Any) -> tuple[bytes, bytes]:
        return orjson.dumps(body), orjson.dumps({name: part for name, part in body.items() if name != "select"})

    pipes = workloads.pipes(PIPES)
    items = orjson.loads(workloads.as_batch(pipes))["items"]
    yield "JSON batch", 0.5, "/headloss/batch", both(items=items), None
    yield "The same as CSV", 0.5, "/headloss/batch", (workloads.as_csv(pipes),) * 2, workloads.CSV_HEADERS
    sizing = {"pipe_standard": "steel_std", "max_velocity": workloads.quantity(2, "m/s")}
    sizing["max_pressure_gradient"] = workloads.quantity(250, "Pa/m")
    flows = [{name: given for name, given in item.items() if name != "inner_diameter"} for item in items]
    yield "Sizing, with a standard and two limits", 0.4, "/pipe-size/batch", both(defaults=sizing, items=flows), None
    selected = both(items=items, select=["head_loss", "velocity"])
    yield "JSON batch with `select` of two", 0.25, "/headloss/batch", selected, None
    own = [item | {"fittings": [{"k": 1 + number / PIPES}]} for number, item in enumerate(items)]
    yield "JSON batch, each with its own `k`", 1.0, "/headloss/batch", both(items=own), None
    # The kinds of fittings are part of a shape, and so is a name.
    kinds = product([name for name in FITTINGS if FITTINGS[name].resistance], repeat=2)
    apart = [
        item | {"material": material, "fittings": [{"type": name} for name in names]}
        for item, (names, material) in zip(items, product(kinds, MATERIALS), strict=False)
    ]
    yield "JSON batch, no two of one shape", 1.0, "/headloss/batch", both(items=apart), None


def main() -> None:
    print("| Time, to that of 1.0.0 | Target | Median (range) | Medians of its sides |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE, "service"], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        with Server("--workers=1") as ours, Server("--workers=1", command=_COMMAND, cwd=folder) as released:
            if released.request("GET", "/healthz").json()["version"] != "1.0.0":
                sys.exit("The second server is not the release.")
            for work, most, path, bodies, headers in _works():
                sides = list(zip((ours, released), bodies, strict=True))
                rounds = [[seconds_for(server, path, body, headers) for server, body in sides] for _ in range(ROUNDS)]
                detail = " / ".join(f"{median(times) / PIPES * 1e6:.0f}" for times in zip(*rounds, strict=True))
                ratios = [now / then for now, then in rounds]
                report(work, ratios, f"≤ {most:g}", lambda ratio, most=most: ratio <= most, f"{detail} µs a pipe")
            rates = [[single_requests(server, 1).per_second for server in (ours, released)] for _ in range(2 * ROUNDS)]
    detail = " / ".join(f"{median(side):,.0f}" for side in zip(*rates, strict=True))
    ratios = [now / then for now, then in rates]
    report("Single requests, as a rate", ratios, "≥ 0.95", lambda ratio: ratio >= 0.95, f"{detail} a second")


if __name__ == "__main__":
    main()
