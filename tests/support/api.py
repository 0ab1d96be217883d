"""The service in this process, and a short way to write requests."""

import os
import re
import shutil
from functools import cache

import pytest

from service.app import create_app
from service.settings import Settings

# Set by `make contract`, for what takes too long to run on every change.
THOROUGH = os.environ.get("CONTRACT") == "thorough"
PIPE = {"inner_diameter": "100 mm", "length": "250 m", "flow_rate": "15 L/s", "material": "steel"}
OIL = {"density": "900 kg/m3", "dynamic_viscosity": "225 cP"}
_QUANTITY = re.compile(r"(-?[0-9.]+(?:e[+-]?[0-9]+)?) (\S+)")


@cache
def app():
    return create_app(Settings(log_level="error"))


def client():
    return app().test_client()


def expand(value):
    """Each "200 mm" as a quantity, at any depth."""
    if isinstance(value, dict):
        return {name: member if name == "nominal_size" else expand(member) for name, member in value.items()}
    if isinstance(value, list):
        return [expand(member) for member in value]
    match = isinstance(value, str) and _QUANTITY.fullmatch(value)
    return {"value": float(match[1]), "unit": match[2]} if match else value


def post(route, *parts, **fields):
    """The later of two values wins, and None removes a field."""
    merged = {name: value for part in (*parts, fields) for name, value in part.items()}
    return client().post(route, json=expand({name: value for name, value in merged.items() if value is not None}))


def answer(route, *parts, **fields):
    response = post(route, *parts, **fields)
    assert response.status_code == 200, response.text
    return response.json


def errors(response, status):
    """The problem's errors by field, once its form is checked."""
    assert (response.status_code, response.content_type) == (status, "application/problem+json"), response.text
    assert response.json.keys() == {"type", "title", "status", "detail", "errors"}
    assert response.json["status"] == status
    return {error["field"]: error for error in response.json["errors"]}


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def assumed(result):
    return {assumption["field"] for assumption in result["assumptions"]}


def at(document, path):
    for key in path.split("."):
        document = document[int(key) if isinstance(document, list) else key]
    return document


def value(document, path):
    found = at(document, path)
    return found["value"] if isinstance(found, dict) else found


def close(expected, tolerance=1e-12):
    """Relative only: pytest's default of 1e-12 absolute would pass any small number."""
    return pytest.approx(expected, rel=tolerance, abs=0)


def needs(*programs):
    absent = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(absent), reason=f"{', '.join(absent)} is not installed; see .ci/run")


def assert_same(got, expected, path=""):
    """NumPy's logarithms differ from Python's in their last digit."""
    if isinstance(expected, dict):
        assert got.keys() == expected.keys(), path
        for name in expected:
            assert_same(got[name], expected[name], f"{path}.{name}")
    elif isinstance(expected, list):
        assert len(got) == len(expected), path
        for pair in zip(got, expected, strict=True):
            assert_same(*pair, path)
    else:
        assert got == (close(expected, 1e-9) if isinstance(expected, float) else expected), path
