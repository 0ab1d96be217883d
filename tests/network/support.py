"""Short ways to write a network, and to read its answer."""

import math

from tests.support.api import answer, client, post

LISTS = ("pipes", "pumps", "valves", "terminals")
STEEL = {"material": "steel", "inner_diameter": "100 mm"}
# For closed forms: a metre of head is 10 kPa, and a pipe of the default length loses RESISTANCE Q².
SIMPLE = {
    "density": "1000 kg/m3",
    "kinematic_viscosity": "1 cSt",
    "gravity": "10 m/s2",
    "friction_factor": 0.02,
    "inner_diameter": "100 mm",
}
AREA = math.pi / 4 * 0.1**2
RESISTANCE = 0.02 * 100 / 0.1 / (2 * 10 * AREA**2)


def link(name, from_node, to_node, **fields):
    return {"id": name, "from_node": from_node, "to_node": to_node, **fields}


def pipe(name, from_node, to_node, length="100 m", **fields):
    return link(name, from_node, to_node, length=length, **fields)


def node(name, **fields):
    return {"id": name, **fields}


def solve(*parts, **fields):
    return answer("/network", *parts, **fields)


def send(*parts, **fields):
    return post("/network", *parts, **fields)


def send_file(text, query=""):
    return client().post(f"/network?{query}", data=text, content_type="text/plain")


def solve_file(text, query=""):
    response = send_file(text, query)
    assert response.status_code == 200, response.text
    return response.json


def plain(value):
    return value["value"] if isinstance(value, dict) else value


def column(result, name, field):
    return {entry["id"]: plain(entry[field]) for entry in result[name]}


def heads(result):
    return column(result, "nodes", "head")


def flows(result):
    return {entry["id"]: plain(entry["flow_rate"]) for name in LISTS for entry in result[name]}


def statuses(result):
    return {entry["id"]: entry["status"] for name in LISTS for entry in result[name]}


def warned(result):
    """The ids of each warning."""
    found = {warning["code"]: warning["ids"] for warning in result["warnings"]}
    assert len(found) == len(result["warnings"])
    return found
