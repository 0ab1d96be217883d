"""A flow from a heat load, a flow from two gauges, and a flow that needs no wall."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.api import OIL, PIPE, answer, close, codes, errors, post, value
from tests.support.strategies import REQUESTS, without

LOAD = PIPE | {"flow_rate": None, "heat_load": "420 kW", "temperature_difference": "18 degF"}
WEIGHTY = {"density": "1000 kg/m3", "gravity": "10 m/s2", "friction_factor": 0.02, "inner_diameter": "100 mm"}


def test_a_load_over_a_difference_and_a_specific_heat():
    assert value(answer("/headloss", LOAD, OIL, specific_heat="2.1 kJ/(kg*K)"), "mass_flow_rate") == close(20)
    segments = [{"length": "9 m"}, {"length": "9 m", "heat_load": "105 kW"}]
    result = answer("/pipeline", LOAD, length=None, segments=segments)
    # 4.1841 kJ/(kg K) at 20 °C in the steam tables.
    assert [value(segment, "mass_flow_rate") for segment in result["segments"]] == close([10.038, 2.5095], 1e-4)


@pytest.mark.parametrize(
    ("change", "field", "way_out"),
    [
        ({"temperature_difference": None}, "temperature_difference", "supply and return"),
        (OIL, "specific_heat", "given properties"),
        ({"fluid": "steam", "gauge_pressure": "2 bar"}, "heat_load", "latent heat"),
        ({"inner_diameter": None, "outer_diameter": "1 in", "wall_thickness": "1 in"}, "wall_thickness", "units"),
        ({"material": None}, "roughness", "not laminar"),
    ],
)
def test_what_cannot_be_computed_names_the_way_out(change, field, way_out):
    assert way_out in errors(post("/headloss", LOAD, change), 422)[field]["message"]


def test_laminar_flow_needs_no_wall_on_any_route():
    """Hagen-Poiseuille."""
    pipe, drop = OIL | PIPE | {"material": None}, 128 * 0.225 * 250 * 0.015 / (math.pi * 0.1**4)
    assert answer("/headloss", pipe)["roughness"] is None
    assert value(answer("/flow-rate", pipe, flow_rate=None, pressure_drop=f"{drop} Pa"), "flow_rate") == close(0.015)
    sized = answer("/pipe-size", pipe, inner_diameter=None, max_pressure_drop=f"{drop} Pa")
    assert value(sized, "required_diameter") == close(0.1)
    assert answer("/friction-factor", reynolds=1000)["friction_factor"] == 0.064
    assert "roughness" in errors(post("/flow-rate", pipe, flow_rate=None, pressure_drop="90 bar"), 422)
    assert "roughness" in errors(
        post("/pump-power", pipe, flow_rate="30 L/s", pump_efficiency=1, include_system_curve=True), 422
    )


@given(REQUESTS["/pipeline"], st.sampled_from(("head_loss", "pressure_drop", "gauge_pressure_drop")))
@settings(max_examples=60)
def test_a_pipeline_backwards_shows_what_was_asked(request, name):
    request |= {"segments": [without(segment, "flow_rate") for segment in request["segments"]], "unit_system": "si"}
    forward = post("/pipeline", request).json
    if name not in forward:
        return
    flows = ("flow_rate", "velocity", "mass_flow_rate", "standard_flow_rate", "heat_load")
    back = answer("/pipeline", without(request, *flows, "head_loss", "gauge_pressure_drop"), {name: forward[name]})
    assert value(back, name) == close(value(forward, name), 1e-7)
    if name != "gauge_pressure_drop":
        assert value(back, "flow_rate") == close(value(forward, "flow_rate"), 1e-7)


@pytest.mark.parametrize(("bores", "pascals"), [((100, 50), 7500), ((50, 100), -7500)], ids=["nozzle", "diffuser"])
def test_two_gauges_across_a_change_of_bore(bores, pascals):
    """Bernoulli: 1 m/s and 4 m/s."""
    segments = [{"length": "0 m", "inner_diameter": f"{bore} mm"} for bore in bores]
    result = answer("/pipeline", WEIGHTY, segments=segments, gauge_pressure_drop=f"{pascals} Pa")
    assert value(result, "flow_rate") == close(math.pi / 400)


def test_gauges_that_do_not_lift_the_water_show_it_running_back():
    result = answer("/flow-rate", WEIGHTY, length="100 m", elevation_change="10 m", gauge_pressure_drop="0.9 bar")
    # The air's column is 120.4 Pa, and f L/D is 20.
    assert value(result, "velocity") == close(-math.sqrt((10_000 - 120.4) / 10_000))
    assert codes(result) == {"input_suspicious"}


def test_backwards_takes_no_take_offs():
    response = post(
        "/pipeline", WEIGHTY, head_loss="1 m", segments=[{"length": "1 m"}, {"length": "1 m", "flow_rate": "1 L/s"}]
    )
    assert "/network" in errors(response, 422)["segments.1.flow_rate"]["message"]
