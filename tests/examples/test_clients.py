"""The C#, Python and Excel examples against a live server. The pipe of 8.6714 m is a worked case."""

import base64
import csv
import math
import os
import re
import subprocess
import sys
from types import SimpleNamespace
from urllib.parse import quote

import pytest

from tests.oracles.references import colebrook
from tests.support.api import close, needs
from tests.support.server import BIN, ROOT

EXAMPLES = ROOT / "examples"
LOSS, DROP = 8.671402205432045, 84884.95137563828


def run(*command, **environment):
    environment = os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}", "no_proxy": "*"} | environment
    ended = subprocess.run(command, capture_output=True, text=True, env=environment)
    assert (ended.returncode, ended.stderr) == (0, ""), ended.stdout + ended.stderr
    return ended.stdout.splitlines()


def internal_drop(bore, length, flow_rate):
    """Colebrook in mpmath. Worked wholly in feet, kilograms and seconds, the pressure is in Revit's unit."""
    velocity = flow_rate / (math.pi / 4 * bore**2)
    return colebrook(velocity * bore * 28.266 / 0.0003053, 0.00015 / bore) * length / bore * 28.266 * velocity**2 / 2


@needs("mcs", "mono")
def test_csharp_in_revits_internal_units(server):
    drop = internal_drop(0.5, 650, 1)
    main, branch, unsized, sized, pump, valve = run(EXAMPLES / "csharp" / "run.sh", server.url, LANG="de_DE.UTF-8")
    assert main == f"main: {drop / 28.266 / (9.80665 / 0.3048):.4f} ft, {drop:.1f} internal []"
    assert branch.endswith("[velocity_high]")
    assert unsized.startswith("unsized: inner_diameter.value: Needs a value above zero")
    assert sized == "unsized: use copper type L, size 2"
    # The pump must serve the far coil. The near coil's valve takes the rest, and Kv is m³/h at 1 bar of water.
    far = internal_drop(0.08, 100, 0.015) + 3000
    assert pump == f"pump: 0.040 cfs at {internal_drop(0.125, 160, 0.04) + far:.1f} internal, set by far coil"
    bar, gravity = (far - 4500) / 0.3048 / 1e5, 28.266 / 0.3048**3 / 1000
    assert valve.startswith("near coil: balance to Kv ")
    assert float(valve.split()[-1]) == close(0.025 * 0.3048**3 * 3600 * math.sqrt(gravity / bar), 0.002)


@pytest.mark.long
def test_the_generated_python_client(server, tmp_path):
    assert "warning" not in "".join(run(EXAMPLES / "python" / "generate.sh", tmp_path)).lower()
    assert run(sys.executable, EXAMPLES / "python" / "calls.py", server.url, PYTHONPATH=str(tmp_path)) == [
        "Reynolds number: 190340",
        "Friction factor: 0.01865",
        "Head loss: 8.671 m",
        "Flow rate: 0.0150 m3/s",
        "Size: 4",
        "Pipeline: 17.34 m",
        "Motor: 2200 W",
        f"Network: 0.0150 m3/s in each main, {30 - LOSS:.3f} m left",
        "Batch: 1 succeeded, 1 failed",
    ]


def test_the_requests_of_the_webservice_formulas(server):
    """The formulas are only text joined with &, so Python can stand in for Excel."""

    def webservice(address):
        reply = server.request("GET", address.removeprefix(server.url))
        assert reply.status == 200, reply.body
        return reply.body.decode()

    known = {"WEBSERVICE": webservice, "ENCODEURL": quote, "SUBSTITUTE": str.replace}
    known["NUMBERVALUE"] = lambda text, mark: float(text.replace(mark, "."))
    with (EXAMPLES / "excel" / "formulas.csv").open() as sheet:
        for row, (_, cell) in enumerate(csv.reader(sheet), start=1):
            python = re.sub(r'("[^"]*")|&', lambda match: match[1] or "+", cell[1:])
            # As a German Excel would turn the flow into text.
            typed = {1: server.url, 4: "15,0"}.get(row, cell)
            known[f"B{row}"] = eval(python, known) if cell.startswith("=") else typed
    assert [known[f"B{row}"] for row in range(7, 11)] == [close(LOSS, 1e-6), close(DROP / 1e5, 1e-6), "4", "none"]


def test_the_request_of_the_power_query(server):
    """The route, the fields, the units and the paths into the answer are all read from the snippet."""
    snippet = (EXAMPLES / "excel" / "head_loss.pq").read_text()
    row = {"Mark": "P-1", "Bore": 100, "Length": 250, "Flow": 15, "Material": "steel"}
    item = {field: row[column] for field, column in re.findall(r"(\w+) = Text\.\w+\(\[(\w+)\]\)", snippet)}
    for field, column, unit in re.findall(r'(\w+) = Quantity\(\[(\w+)\], "(.+)"\)', snippet):
        item[field] = {"value": row[column], "unit": unit}
    defaults = dict(re.findall(r'defaults = \[(\w+) = "(\w+)"\]', snippet))
    route = "/" + re.search(r'RelativePath = "(.+)"', snippet)[1]
    good, blank = server.post(route, {"defaults": defaults, "items": [item, item | {"length": None}]}).json()["results"]
    columns = re.findall(r'#".+ \((.+)\)" = \[result\]\?\[(\w+)\]\?\[value\]', snippet)
    assert {unit: good["result"][field] for unit, field in columns} == {
        "m": {"value": close(LOSS, 1e-6), "unit": "m"},
        "kPa": {"value": close(DROP / 1000, 1e-6), "unit": "kPa"},
    }
    assert "length is required" in blank["error"]["detail"]


def test_the_power_query_signs_in_by_its_own_header():
    """The two expressions are run with Python in place of M. The pair and its header are those of RFC 7617, 2.1."""
    snippet = (EXAMPLES / "excel" / "head_loss.pq").read_text()
    known = {
        "User": "test",
        "Password": "123£",
        "Text": SimpleNamespace(ToBinary=str.encode),
        "TextEncoding": SimpleNamespace(Utf8="utf-8"),
        "Binary": SimpleNamespace(ToText=lambda data, encode: encode(data).decode()),
        "BinaryEncoding": SimpleNamespace(Base64=base64.b64encode),
    }
    known["Token"] = eval(re.search(r"Token = (.+),", snippet)[1].replace("&", "+"), known)
    name, header = re.search(r"(\w+) = if .+ else \[Authorization = (.+)\],", snippet).groups()
    assert eval(header.replace("&", "+"), known) == "Basic dGVzdDoxMjPCow=="
    assert re.search(rf"Headers = \[.+\] & {name},", snippet)
