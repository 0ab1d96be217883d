"""Items of one shape are computed as columns. Each still gets what the single route gives it."""

import csv
import io
import random
from collections import Counter

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from service.api.spec import examples
from service.calculations import batch
from service.calculations.registry import CALCULATIONS
from tests.support.api import PIPE, answer, assert_same, client, errors, expand, post
from tests.support.strategies import REQUESTS, si

JOINED = [calculation for calculation in CALCULATIONS if calculation.fewest_joined]
SPOILERS = [{"length": 3}, {"gravty": 1}, {"roughness": si(0.9, "m")}, {"temperature": si(9, "K")}, {"length": None}]


def relatives(request, count, chance):
    """The same shape with other numbers, wide enough to cross regimes, bounds and the ends of a standard."""
    widths = {name: chance.choice((0, 0.05, 0.05, 2)) for name in request} | {"flow_rate": 2, "laminar_limit": 0}

    def varied(name, given):
        factor = 10 ** chance.uniform(-widths[name], widths[name] / 2)
        if isinstance(given, dict):
            return given | {"value": given["value"] * factor}
        if isinstance(given, list) and name == "fittings":
            return [
                {key: varied(name, member) for key, member in entry.items()}
                if "type" not in entry
                else entry | {"count": chance.randint(1, 3) if "count" in entry else 1}
                for entry in given
            ]
        return given * factor if isinstance(given, float) else given

    return [{name: varied(name, given) for name, given in request.items()} for _ in range(count)]


@pytest.mark.parametrize("calculation", JOINED, ids=lambda calculation: calculation.name)
def test_every_item_of_a_mixed_batch_equals_the_single_route(calculation, monkeypatch):
    route, seen, block = f"/{calculation.name}", Counter(), batch.Block

    def counted(result, count, units):
        seen["joined"] += count * (count > 1)
        return block(result, count, units)

    monkeypatch.setattr(batch, "Block", counted)

    @given(st.lists(REQUESTS[route], min_size=2, max_size=2), st.integers(0, 10**6))
    @settings(max_examples=25 if calculation.name == "headloss" else 10, phases=[Phase.generate])
    def run(requests, seed):
        chance = random.Random(seed)
        requests = [request for request in requests if "gas_model" not in request] or requests[:1]
        items = [item for request in requests for item in relatives(request, calculation.fewest_joined + 8, chance)]
        items += [chance.choice(items) | spoiler for spoiler in SPOILERS]
        chance.shuffle(items)
        for item, outcome in zip(
            items, client().post(f"{route}/batch", json={"items": items}).json["results"], strict=True
        ):
            single = client().post(route, json=item)
            seen[single.status_code] += 1
            assert_same(outcome, {"id": None, "result" if single.status_code == 200 else "error": single.json})

    run()
    assert seen["joined"] > 0.25 * seen[200] > 0
    assert min(seen[400], seen[422]) > 5


def as_table(items):
    header, *_ = examples.as_csv(items[0]).splitlines()
    return "\n".join([header, *(examples.as_csv(item).splitlines()[1] for item in items)])


def rows_of(route, items, query=""):
    response = client().post(f"{route}/batch{query}", data=as_table(items), content_type="text/csv")
    return list(csv.DictReader(io.StringIO(response.data.decode("utf-8-sig"))))


def test_rows_of_a_table_are_the_same_together_and_alone():
    def as_number(cell):
        return float(cell) if cell[:1].isdigit() and cell[-1].isdigit() else cell

    items = [
        expand(PIPE | {"flow_rate": f"{flow} L/s", "temperature": f"{flow * 9 + 30} degC"}) for flow in range(-2, 14)
    ]
    for item, row in zip(items, rows_of("/headloss", items, "?unit_system=us"), strict=True):
        (alone,) = rows_of("/headloss", [item], "?unit_system=us")
        assert_same(*({name: as_number(cell) for name, cell in side.items()} for side in (row, alone)))


@pytest.mark.parametrize("count", [1, 40])
def test_select_keeps_what_it_names_and_what_is_said(count):
    items = [{"flow_rate": f"{30 + index} L/s"} for index in range(count)]
    whole = answer("/headloss/batch", defaults=PIPE, items=[*items, {"length": 3}])["results"]
    in_body = answer("/headloss/batch", defaults=PIPE, items=[*items, {"length": 3}], select=["head_loss", "regime"])
    assert in_body == answer("/headloss/batch?select=regime,head_loss", defaults=PIPE, items=[*items, {"length": 3}])
    assert in_body["results"][-1] == whole[-1]
    for part, full in zip(in_body["results"][:-1], whole, strict=False):
        assert part["result"] == {
            name: full["result"][name] for name in ("head_loss", "regime", "warnings", "assumptions")
        }
    only_notes = answer("/headloss/batch?select=warnings", defaults=PIPE, items=items)
    assert only_notes["results"][0]["result"].keys() == {"warnings", "assumptions"}


@pytest.mark.parametrize("count", [1, 40])
def test_select_picks_the_columns_of_a_table_in_its_order(count):
    items = [expand({"flow_rate": f"{15 + index} L/s", "max_velocity": "2 m/s"}) for index in range(count)]
    query = "?pipe_standard=steel_sch40&select=selected.nominal_size&select=required_diameter"
    row = rows_of("/pipe-size", items, query)[0]
    assert list(row)[3:] == ["selected.nominal_size", "required_diameter [m]", "assumptions", "warnings", "error"]
    assert row["selected.nominal_size"] == "4"
    assert len(rows_of("/pipe-size", items, "?select=warnings")[0]) == 6


def test_select_names_a_result():
    assert "head_loss" in errors(post("/headloss/batch?select=headloss", items=[]), 400)["select.0"]["message"]
