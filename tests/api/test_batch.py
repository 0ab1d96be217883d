import pytest

from service import limits
from tests.support.api import OIL, PIPE, answer, client, errors, expand, post
from tests.support.strategies import without

GLYCOL = {"fluid": "ethylene_glycol", "mass_fraction": 0.3, "temperature": "5 degC"}
CATALOGUE = without(PIPE, "inner_diameter") | {"pipe_standard": "steel_sch40", "nominal_size": "4"}


def test_a_bad_item_spoils_no_other():
    items = [{"id": "a"}, {"id": "b", "length": 3}, {"id": "c", "temperature": "-9 degC"}, 7, {"id": 5}, {}]
    batch = answer("/headloss/batch", defaults=PIPE, items=items)
    assert [(item["id"], item.get("error", {}).get("status")) for item in batch["results"]] == [
        ("a", None),
        ("b", 400),
        ("c", 422),
        (None, 400),
        (None, 400),
        (None, None),
    ]
    assert (batch["succeeded"], batch["failed"]) == (2, 4)


def test_a_required_field_is_needed_in_the_item_or_the_defaults():
    (item,) = answer("/headloss/batch", defaults=without(PIPE, "length"), items=[{}])["results"]
    assert [(error["field"], error["code"]) for error in item["error"]["errors"]] == [("length", "required")]


@pytest.mark.parametrize(
    ("defaults", "item", "dropped"),
    [
        (PIPE, {"velocity": "1 m/s"}, ["flow_rate"]),
        (PIPE, {"width": "1 m", "height": "1 m"}, ["inner_diameter"]),
        (CATALOGUE, {"nominal_size": "6"}, []),
        (CATALOGUE, {"inner_diameter": "90 mm"}, ["pipe_standard", "nominal_size"]),
        (PIPE, {"pipe_standard": "copper_l", "nominal_size": "4"}, ["inner_diameter", "material"]),
        (CATALOGUE | {"material": "corroded_steel"}, {"pipe_standard": "steel_sch80"}, []),
        (PIPE | {"roughness": "1 mm"}, {"material": "pvc"}, ["roughness"]),
        (PIPE | {"friction_factor": 0.02}, {"roughness": "1 mm"}, ["friction_factor"]),
        (PIPE | GLYCOL, {"temperature": "30 degC"}, []),
        (PIPE | GLYCOL, {"fluid": "water"}, ["mass_fraction"]),
        (PIPE | GLYCOL, {"volume_fraction": 0.3}, ["mass_fraction"]),
        (PIPE | GLYCOL, OIL, list(GLYCOL)),
        (PIPE | OIL, {"kinematic_viscosity": "9 cSt"}, ["dynamic_viscosity"]),
        (PIPE | OIL, {"temperature": "30 degC"}, list(OIL)),
    ],
)
def test_an_item_replaces_the_defaults_choice_in_its_group(defaults, item, dropped):
    (outcome,) = answer("/headloss/batch", defaults=defaults, items=[item])["results"]
    assert outcome["result"] == answer("/headloss", without(defaults, *dropped), item)


def test_null_in_an_item_leaves_the_default_and_the_address_gives_defaults_too():
    body = {"defaults": expand(PIPE), "items": [{"material": None}]}
    (outcome,) = client().post("/headloss/batch?unit_system=us&velocity=9m/s", json=body).json["results"]
    assert outcome["result"] == answer("/headloss", PIPE, unit_system="us")


def test_bad_defaults_refuse_the_whole_batch():
    assert errors(post("/headloss/batch", defaults={"length": 3}, items=[]), 400).keys() == {"defaults.length"}
    assert answer("/headloss/batch", items=[]) == {"results": [], "succeeded": 0, "failed": 0}


@pytest.mark.parametrize(
    ("route", "defaults", "count"),
    [
        ("/pipeline", {"segments": [{"length": "1 m"}] * 1000}, 21),
        ("/headloss", {"fittings": [{"k": 1}] * 100}, 1001),
        ("/pump-power", {"include_system_curve": True}, 2501),
        ("/headloss", {"explain": True}, 10_001),
    ],
)
def test_what_defaults_multiply_counts_against_the_limit(route, defaults, count):
    response = post(f"{route}/batch", defaults=defaults, items=[{}] * count)
    assert errors(response, 422)["items"]["code"] == "too_much_work"


@pytest.mark.parametrize("limit", ["WORK_SECONDS", "ANSWER_BYTES"])
def test_work_and_answers_that_grow_too_large_are_stopped(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 0.001)
    assert (
        errors(post("/headloss/batch", defaults=PIPE, items=[{"explain": True}] * 2000), 422)[""]["code"]
        == "too_much_work"
    )
