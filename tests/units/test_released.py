"""Every text that 1.0.0 took means what it did. The record holds each unit of that release with its own pattern."""

import json
import re
from pathlib import Path
from re import _parser as parser

import pytest

from service.units.dimensions import DIMENSIONS
from tests.support.api import client

RELEASED = json.loads((Path(__file__).parent / "units_1.0.0.json").read_bytes())
BY_NAME = {dimension.name: dimension for dimension in DIMENSIONS}


def texts(pattern):
    """All that a parsed pattern matches. Past 500, only those with the rest in one case."""
    found = [""]
    for operation, argument in pattern:
        match operation.name:
            case "LITERAL":
                endings = [chr(argument)]
            case "IN":
                endings = [chr(code) for _, code in argument]
            case "BRANCH":
                endings = [text for branch in argument[1] for text in texts(branch)]
            case "MAX_REPEAT":
                endings = ["", *texts(argument[2])]
        if len(found) > 500 and len(endings) == 2 and endings[0].lower() == endings[1]:
            found = [text + endings[text[-1].islower()] for text in found]
        else:
            found = [text + ending for text in found for ending in endings]
    return found


@pytest.mark.parametrize("name", RELEASED)
def test_every_released_spelling_keeps_its_symbol_and_its_size(name):
    in_spec = re.compile(BY_NAME[name].pattern)
    for symbol, old in RELEASED[name].items():
        spellings = texts(parser.parse(old["pattern"]))
        assert set(old["spellings"]) <= set(spellings)
        for spelling in spellings:
            unit = BY_NAME[name].find(spelling)
            assert unit, spelling
            assert in_spec.fullmatch(spelling), spelling
            assert (unit.symbol, unit.factor, unit.offset) == (symbol, old["factor"], old["offset"]), spelling


def test_the_catalogue_keeps_every_released_entry_in_its_place():
    listed = {entry["name"]: entry["units"] for entry in client().get("/units").json["dimensions"]}
    assert list(listed)[: len(RELEASED)] == list(RELEASED)
    for name, units in RELEASED.items():
        for (symbol, old), new in zip(units.items(), listed[name][: len(units)], strict=True):
            assert new["symbol"] == symbol
            assert all(new[key] == old[key] for key in ("factor", "offset", "gauge"))
            assert set(old["spellings"]) <= set(new["spellings"])
