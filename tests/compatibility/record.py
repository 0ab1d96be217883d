"""python -m tests.compatibility.record PORT: records the release that listens on that port of this machine.

Run it once for each release, against that release's own code. The record is never edited afterwards.
"""

import gzip
import json
import sys
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

import yaml
from hypothesis import HealthCheck, Phase, given, settings
from prometheus_client.parser import text_string_to_metric_families

from service.api.spec import examples
from tests.support.api import expand
from tests.support.server import send
from tests.support.strategies import REQUESTS

FOLDER = Path(__file__).parent
_SCHEDULES = {
    "german": 'Rohrliste\nMark;Raum;Inside Diameter (mm);Length;Flow [m³/h]\nP-1;Küche;25;30 m;3,2\nP-2;=x;100;"1 km";',
    "us": "Tag\tNominal Size [in]\tpipe_standard\tLength\tFlow (GPM)\tfittings\n"
    "A\t3/4\tcopper l\t12' - 6\"\t5\t2 exit\n",
    "units below": "id,bore,length,velocity,temp,Insulation [mm]\n,mm,m,m/s,degC,\n1,50,20,1.5,70,30\n",
}


def _drawn(strategy, count):
    found = []

    @given(strategy)
    @settings(
        max_examples=count * 3,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    def draw(request):
        found.append(request)

    draw()
    # The first draws are the plainest.
    return found[::3]


def _as_columns(request):
    def column(name, given):
        if isinstance(given, dict):
            return {"values": [given["value"] * factor for factor in (1, 1.01, 1.02)], "unit": given["unit"]}
        return {"values": [given]} if isinstance(given, int | float) else given

    return {name: column(name, given) for name, given in request.items()}


def _calls(spec):
    """A name, a method, an address, a body and headers."""
    as_csv = {"Content-Type": "text/csv"}
    for path, item in spec["paths"].items():
        if "post" in item:
            for name, example in item["post"]["requestBody"]["content"]["application/json"]["examples"].items():
                yield f"{path} example {name}", "POST", path, example["value"], {}
        elif item["get"]["tags"] == ["catalogs"]:
            for query in ("", "?unit_system=us") if item["get"].get("parameters") else ("",):
                yield path + query, "GET", path.replace("{id}", "copper_l") + query, None, {}
    for file in sorted((FOLDER.parent / "oracles").glob("*_cases.yaml")):
        for case in yaml.safe_load(file.read_bytes()):
            yield f"{case['route']} {case['name']}", "POST", case["route"], expand(case["request"]), {}
    for route, strategy in REQUESTS.items():
        requests = _drawn(strategy, 36)
        for index, request in enumerate(requests):
            yield f"{route} {index}", "POST", route, request | {"explain": index % 6 == 1}, {}
            if index % 4 == 1:
                yield f"{route} {index} as CSV", "POST", f"{route}/batch", examples.as_csv(request), as_csv
            if index % 4 == 2 and not any(isinstance(given, list) for given in request.values()):
                yield f"{route} {index} as GET", "GET", f"{route}?{urlencode(examples.as_query(request))}", None, {}
            if index % 4 == 3 and route == "/headloss":
                yield f"{route} {index} as columns", "POST", f"{route}/columns", _as_columns(request), {}
        yield f"{route} batch", "POST", f"{route}/batch", {"items": [*requests[:6], {"length": 3}, {}, 7]}, {}
    for name, text in _SCHEDULES.items():
        for accept in ("text/csv", "application/json"):
            address = "/headloss/batch?material=steel&unit_system=metric"
            yield f"{name} schedule as {accept}", "POST", address, text, as_csv | {"Accept": accept}
    pipe = "/headloss?inner_diameter=50mm&length=32m&flow_rate=30m3/h&material=steel&fittings=4+elbow_90,kv=54"
    for query in ("select=head_loss&output_units.head_loss=ft", "select=warnings", "select=regime", "lenght=1m"):
        yield f"GET with {query}", "GET", f"{pipe}&{query}", None, {}


def replay(ask, call):
    """The reply to a recorded call, as a record holds it."""
    body = call["body"].encode() if isinstance(call["body"], str) else call["body"]
    reply = ask(call["method"], call["address"], body, call["headers"])
    return {
        "status": reply.status,
        "content_type": reply.headers["Content-Type"],
        "warnings_header": reply.headers["Gradeline-Warnings"],
        "text": reply.body.decode(),
    }


def metric_labels(text):
    families = text_string_to_metric_families(text)
    return {sample.name: sorted(sample.labels) for family in families for sample in family.samples}


def main(port):
    with closing(HTTPConnection("127.0.0.1", int(port))) as connection:

        def ask(*request):
            return send(connection, *request)

        spec = ask("GET", "/openapi.json").json()
        calls = [
            dict(zip(("name", "method", "address", "body", "headers"), call, strict=True)) for call in _calls(spec)
        ]
        record = {"spec": spec, "calls": [call | {"reply": replay(ask, call)} for call in calls]}
        record["metrics"] = metric_labels(ask("GET", "/metrics").body.decode())
    (FOLDER / f"{spec['info']['version']}.json.gz").write_bytes(gzip.compress(json.dumps(record).encode(), mtime=0))


if __name__ == "__main__":
    main(*sys.argv[1:])
