import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from service.catalog.pipe_standards import PIPE_STANDARDS
from service.hydraulics.inverse import LIMITED_RESULTS
from tests.support.api import OIL, answer, assumed, close, codes, errors, post, value
from tests.support.strategies import pipes, si, spread, standards, without

FLOW = {"flow_rate": "15 L/s"}


@given(pipes(ducts=False), st.sampled_from(list(LIMITED_RESULTS)))
@settings(max_examples=200)
def test_pipe_size_inverts_headloss(request, limit):
    reached = answer("/headloss", request)[LIMITED_RESULTS[limit]]
    result = answer("/pipe-size", without(request, "inner_diameter"), {limit: reached})
    # Where a Kv valve loses nearly all, the loss hardly tells the bore.
    tolerance = 1e-6 if "fittings" in request else 1e-9
    assert value(result, "required_diameter") == close(request["inner_diameter"]["value"], tolerance)
    assert result["governing_limit"] == limit
    assert value(result["hydraulics"], LIMITED_RESULTS[limit]) <= reached["value"]


def test_the_selected_size_meets_every_limit_and_the_next_smaller_does_not():
    compared = []

    @given(
        pipes(ducts=False), standards, st.dictionaries(st.sampled_from(list(LIMITED_RESULTS)), spread(1, 3), min_size=1)
    )
    @settings(max_examples=150)
    def run(request, standard, factors):
        reached = answer("/headloss", request)
        limits = {
            name: si(value(reached, LIMITED_RESULTS[name]) * factor, reached[LIMITED_RESULTS[name]]["unit"])
            for name, factor in factors.items()
        }
        pipe = without(request, "inner_diameter") | {"pipe_standard": standard}
        names = [size.nominal_size for size in PIPE_STANDARDS[standard].sizes]

        def meets(name):
            flow = answer("/headloss", pipe, nominal_size=name)
            return all(value(flow, LIMITED_RESULTS[limit]) <= cap["value"] for limit, cap in limits.items())

        response = post("/pipe-size", pipe, limits)
        if response.status_code == 422:
            assert "pipe_standard" not in errors(response, 422) or not meets(names[-1])
            return
        index = names.index(response.json["selected"]["nominal_size"])
        assert meets(names[index])
        if index:
            assert not meets(names[index - 1])
            compared.append(index)
        candidates = {candidate["nominal_size"]: candidate["meets_limits"] for candidate in response.json["candidates"]}
        assert candidates == {name: meets(name) for name in names[max(index - 2, 0) : index + 3]}

    run()
    assert len(compared) >= 40


def test_a_limit_that_a_size_meets_exactly_selects_it():
    pipe = FLOW | {"pipe_standard": "steel_sch40", "length": "100 m"}
    loss = answer("/headloss", pipe, nominal_size="4")["head_loss"]
    assert answer("/pipe-size", pipe, max_head_loss=loss)["selected"]["nominal_size"] == "4"


def test_an_application_stands_in_for_limits_that_were_not_given():
    result = answer("/pipe-size", FLOW, application="heating")
    assert (result["governing_limit"], value(result, "hydraulics.velocity")) == ("max_velocity", close(1.5))
    assert "max_velocity" in assumed(result)
    assert (result["warnings"], result["hydraulics"]["head_loss"], result["selected"]) == ([], None, None)
    result = answer("/pipe-size", FLOW, application="drinking_water", max_velocity="5 m/s", material="steel")
    assert value(result, "hydraulics.hydraulic_gradient") == close(0.08, 1e-9)


def test_a_limit_in_the_jump_returns_the_laminar_side():
    pipe = OIL | {"flow_rate": "39.27 L/s", "material": "steel", "transition": "turbulent"}
    result = answer("/pipe-size", pipe, max_hydraulic_gradient="0.5 m/m")
    assert (result["hydraulics"]["regime"], result["hydraulics"]["reynolds"]) == ("laminar", close(2000, 1e-9))
    assert "transitional_flow" in codes(result)


def test_the_selected_size_has_its_own_warnings():
    result = answer("/pipe-size", flow_rate="0.5 L/s", max_velocity="0.55 m/s", pipe_standard="steel_sch20")
    assert {(warning["code"], warning["field"]) for warning in result["warnings"]} == {
        ("velocity_low", "selected"),
        ("transitional_flow", "selected"),
    }


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({}, "max_velocity"),
        ({"max_head_loss": "1 m", "material": "steel"}, "length"),
        ({"max_hydraulic_gradient": "1 m/km"}, "roughness"),
        ({"max_pressure_gradient": "1 Pa/m", "material": "steel", "kinematic_viscosity": "1 cSt"}, "density"),
        ({"max_head_loss": "1 m", "length": "1 m", "material": "steel", "fittings": [{"kv": 5}]}, "max_head_loss"),
        ({"max_head_loss": "1 m", "length": "0 m", "material": "steel"}, "max_head_loss"),
        ({"max_velocity": "1 m/s", "pipe_standard": "pex_sdr9"}, "pipe_standard"),
    ],
)
def test_what_cannot_be_sized(change, field):
    assert errors(post("/pipe-size", FLOW, change), 422).keys() == {field}


def test_a_limit_that_one_bore_alone_meets():
    change = [{"type": "bore_change", "from_diameter": "100 m"}]
    found = answer(
        "/pipe-size", flow_rate="1e6 m3/s", length="0 m", friction_factor=0.02, fittings=change, max_head_loss="2e-30 m"
    )
    assert value(found, "required_diameter") == close(100, 1e-6)
