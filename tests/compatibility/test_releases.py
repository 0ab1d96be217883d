"""What a release offered still holds: its spec, its metrics, its command, and its recorded answers."""

import csv
import gzip
import io
import json
import math
import re
import subprocess

import pytest

from service.api.spec import spec_document
from tests.compatibility.corrections import CORRECTIONS
from tests.compatibility.record import FOLDER, metric_labels, replay
from tests.support.server import GRADELINE

RELEASES = {
    version: json.loads(gzip.decompress((FOLDER / f"{version}.json.gz").read_bytes())) for version in CORRECTIONS
}
# The last digits differ between processors, and between a solver's paths to its root.
TOLERANCE = 1e-9
WORDING = {"message", "detail", "description", "note", "source", "formula", "substitution"}
# The member that tells the entries of a list apart, where later versions may add some or reorder them.
KEYS = {"errors": "field", "assumptions": "field", "steps": "name", "units": "symbol", "pipe_standards": "id"}
KEYS |= dict.fromkeys(("dimensions", "materials", "applications", "fluids"), "name")

releases = pytest.mark.parametrize("version", RELEASES)


def resolved(spec, node):
    while "$ref" in node or "allOf" in node:
        if "allOf" in node:
            inner = resolved(spec, node["allOf"][0])
            return inner | {key: member for key, member in node.items() if key != "allOf"}
        _, _, kind, name = node["$ref"].split("/")
        node = spec["components"][kind][name]
    return node


def schema_breaks(specs, old, new, path, *, sent):
    """A request may only take more; an answer may only say more."""
    old, new = resolved(specs[0], old), resolved(specs[1], new)
    narrow, wide = (old, new) if sent else (new, old)
    if old.get("type") != new.get("type") or (narrow.get("nullable") and not wide.get("nullable")):
        yield f"{path}: type"
    # A batch's results can be left out by `select`, which no released request holds. The replay checks that they come.
    selectable = path.endswith("/batch.results.result")
    if not selectable and not set(wide.get("required", ())) <= set(narrow.get("required", ())):
        yield f"{path}: required"
    if "enum" in wide and not set(narrow["enum"]) <= set(wide["enum"]):
        yield f"{path}: choices"
    for sign, bounds in ((1, ("minimum", "minItems", "minLength")), (-1, ("maximum", "maxItems", "maxLength"))):
        for bound in bounds:
            if bound in wide and sign * wide[bound] > sign * narrow.get(bound, -sign * math.inf):
                yield f"{path}: {bound}"
    if "items" in old:
        yield from schema_breaks(specs, old["items"], new["items"], path, sent=sent)
    for name, member in old.get("properties", {}).items():
        if name in new["properties"]:
            yield from schema_breaks(specs, member, new["properties"][name], f"{path}.{name}", sent=sent)
        else:
            yield f"{path}.{name}: gone"


def spec_breaks(*specs):
    # Generated clients name their classes after the components.
    yield from specs[0]["components"]["schemas"].keys() - specs[1]["components"]["schemas"].keys()
    for path, item in specs[0]["paths"].items():
        for method, old in item.items():
            new = specs[1]["paths"][path][method]
            if (old["operationId"], old["tags"]) != (new["operationId"], new["tags"]):
                yield f"{path}: name"
            before, now = (
                {entry["name"]: entry for entry in (resolved(spec, node) for node in operation.get("parameters", ()))}
                for spec, operation in zip(specs, (old, new), strict=True)
            )
            yield from (name for name in now if now[name].get("required") and not before[name].get("required"))
            for name, entry in before.items():
                yield from schema_breaks(specs, entry["schema"], now[name]["schema"], f"{path}?{name}", sent=True)
            bodies = [(old.get("requestBody", {}), new.get("requestBody"), True)]
            bodies += [(answer, new["responses"][status], False) for status, answer in old["responses"].items()]
            for was, became, sent in bodies:
                for kind, content in resolved(specs[0], was).get("content", {}).items():
                    schema = resolved(specs[1], became)["content"][kind]["schema"]
                    yield from schema_breaks(specs, content["schema"], schema, path, sent=sent)


@releases
def test_the_spec_keeps_every_operation_field_and_choice(version):
    assert list(spec_breaks(RELEASES[version]["spec"], spec_document())) == []


def test_a_break_in_the_spec_is_seen():
    released = RELEASES["1.0.0"]["spec"]
    changed = json.loads(json.dumps(released))
    schemas = changed["components"]["schemas"]
    schemas["MaterialName"]["enum"].remove("pex")
    del schemas["Station"]["properties"]["distance"]
    assert {"/headloss.material: choices", "/pipeline.grade_line.distance: gone"} <= set(spec_breaks(released, changed))


@releases
def test_metrics_keep_their_names_and_labels(version, server):
    assert (
        RELEASES[version]["metrics"].items() <= metric_labels(server.request("GET", "/metrics").body.decode()).items()
    )


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", "--version serve openapi health"),
        ("serve", "--bind --workers --cors-origins --log-level --client-timeout --shutdown-timeout GRADELINE_BIND"),
        ("health", "--bind"),
    ],
)
def test_the_command_keeps_its_options(command, words):
    shown = subprocess.run([GRADELINE, *command.split(), "--help"], capture_output=True, text=True, check=True).stdout
    assert set(words.split()) <= set(re.findall(r"[\w-]+", shown))


def as_number(cell):
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return cell


def as_document(reply):
    text = reply["text"].removeprefix("\ufeff")
    if "json" in reply["content_type"]:
        return json.loads(text)
    if "csv" not in reply["content_type"]:
        return as_number(text)
    separator = re.search(r"(.)(?:result_)?assumptions\1", text)[1]
    header, *rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
    rows = [dict(zip(header, map(as_number, row), strict=True)) for row in rows]
    for row in rows:
        row |= {"assumptions": None, "error": bool(row["error"])}
        row["warnings"] = [{"code": code} for code in row["warnings"].split()]
    return {"separator": separator, "header": header, "rows": rows}


def differences(old, new, path=""):
    name = path.rpartition(".")[2]
    if name == "warnings" and isinstance(old, list):
        before, now = (
            {(entry["code"], entry.get("field"), entry.get("severity")) for entry in side} for side in (old, new)
        )
        yield from (f"{path} lost warning {code}" for code, _, _ in before - now)
        if old and "description" in old[0]:
            return
        yield from (f"{path} new warning {code}" for code, _, _ in now - before)
    elif name == "header":
        # A sheet finds a result by its column's place too, so new results may only follow the old ones.
        results = old.index("assumptions")
        if new[:results] != old[:results] or not set(old) <= set(new):
            yield f"{path} order"
    elif name == "spellings":
        yield from (f"{path}.{spelling}" for spelling in set(old) - set(new))
    elif isinstance(old, list) and isinstance(new, list):
        key = KEYS.get(name) or ("name" if old and name == "fittings" and "name" in old[0] else None)
        if key:
            yield from differences(*({entry[key]: entry for entry in side} for side in (old, new)), path)
        elif len(old) != len(new):
            yield f"{path} length"
        else:
            for index, pair in enumerate(zip(old, new, strict=True)):
                yield from differences(*pair, f"{path}.{index}")
    elif isinstance(old, dict) and isinstance(new, dict):
        for key in old.keys() - WORDING:
            yield from differences(old[key], new[key], f"{path}.{key}") if key in new else [f"{path}.{key} gone"]
    elif old != (pytest.approx(new, rel=TOLERANCE, abs=0) if isinstance(new, float) else new):
        yield path


@releases
def test_every_recorded_answer_holds_or_is_a_listed_correction(version, server):
    unexplained, used = [], set()
    for call in RELEASES[version]["calls"]:
        old, new = call["reply"], replay(server.request, call)
        found = [name for name in ("status", "content_type", "warnings_header") if old[name] != new[name]]
        request = call["address"] + json.dumps(call["body"])
        for difference in found or differences(as_document(old), as_document(new)):
            reasons = {
                reason
                for reason, pattern, needed in CORRECTIONS[version]
                if re.search(f"(?:{pattern})$", difference) and all(re.search(part, request) for part in needed)
            }
            used |= reasons
            unexplained += [] if reasons else [f"{call['name']}: {difference}"]
    assert unexplained == [], "\n".join(unexplained)
    assert used == {correction.reason for correction in CORRECTIONS[version]}
    assert len(RELEASES[version]["calls"]) > 400
