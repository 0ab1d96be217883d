import pytest

from service.calculations.registry import HEADLOSS
from tests.support.api import PIPE, answer, client, close, errors, expand, post, value


@pytest.mark.parametrize(
    ("change", "status", "field", "code", "said"),
    [
        ({"length": None}, 400, "length", "required", "required"),
        ({"length": 320}, 400, "length", "invalid_type", "320"),
        ({"length": {"value": "320", "unit": "m"}}, 400, "length.value", "invalid_type", "'320'"),
        ({"length": {"value": True, "unit": "m"}}, 400, "length.value", "invalid_type", "true"),
        ({"length": {"value": 320}}, 400, "length.unit", "required", "required"),
        ({"length": {"value": 320, "unit": "m", "note": 1}}, 400, "length.note", "unknown_field", "value, unit"),
        ({"length": "320 kPa"}, 400, "length.unit", "unknown_unit", "a unit of pressure"),
        ({"length": "-1 m"}, 400, "length.value", "out_of_range", "zero or more"),
        ({"inner_diameter": "0 mm"}, 400, "inner_diameter.value", "out_of_range", "above zero"),
        ({"inner_diameter": "200 m"}, 422, "inner_diameter", "out_of_bounds", "to 100 m"),
        ({"flow_rate": "1e-320 L/s"}, 422, "flow_rate", "out_of_bounds", "at least"),
        ({"absolute_pressure": "-2 barg"}, 422, "absolute_pressure", "out_of_bounds", "barg"),
        ({"temprature": "5 degC"}, 400, "temprature", "unknown_field", "'temperature'"),
        ({"material": "stel"}, 400, "material", "invalid_choice", "Did you mean 'steel'?"),
        ({"pipe_standard": "sch40"}, 400, "pipe_standard", "invalid_choice", "'steel_sch40' or 'pvc_sch40'"),
        ({"flow_rate": "100 scfm"}, 400, "flow_rate.unit", "unknown_unit", "mass_flow_rate"),
        ({"nominal_size": 4}, 400, "nominal_size", "invalid_type", "in quotes"),
        ({"mass_fraction": 30}, 400, "mass_fraction", "out_of_range", "send 0.3"),
        ({"friction_factor": "0.02"}, 400, "friction_factor", "invalid_type", "number"),
        ({"explain": 1}, 400, "explain", "invalid_type", "true or false"),
        ({"fittings": [{"k": 1}, {"k": 1, "count": 1.5}]}, 400, "fittings.1.count", "invalid_type", "whole"),
        ({"fittings": [{"k": 1}] * 101}, 400, "fittings", "invalid_length", "100"),
        ({"output_units": {"head_loss": "psi"}}, 400, "output_units.head_loss", "unknown_unit", "length"),
        ({"output_units": {"headloss": "ft"}}, 400, "output_units.headloss", "unknown_field", "'head_loss'"),
    ],
)
def test_an_error_names_the_field_what_it_needs_and_what_it_got(change, status, field, code, said):
    error = errors(post("/headloss", PIPE, change), status)[field]
    assert error["code"] == code
    assert said in error["message"]


def test_no_far_fetched_name_is_offered():
    assert "mean" not in errors(post("/headloss", PIPE, material="Polyvinyl Chloride"), 400)["material"]["message"]


def test_output_units_of_an_answer_that_has_no_quantities():
    response = post("/friction-factor", reynolds=1e5, relative_roughness=0, output_units={"velocity": "ft/s"})
    assert errors(response, 400).keys() == {"output_units.velocity"}


def test_every_bad_field_is_named_at_once_and_400_outranks_422():
    segments = [{"length": "1 m"}, {}, {"length": "1 psi"}]
    response = post("/pipeline", segments=segments, flow_rate=3, inner_diameter="1 km")
    assert errors(response, 400).keys() == {
        "segments.1.length",
        "segments.2.length.unit",
        "flow_rate",
        "inner_diameter",
    }


def test_null_is_absent_on_optional_fields_only():
    nulls = dict.fromkeys(HEADLOSS.request.fields) | {"output_units": {"head_loss": None}}
    assert client().post("/headloss", json=nulls | expand(PIPE)).json == answer("/headloss", PIPE)
    assert errors(client().post("/headloss", json=nulls | expand(PIPE) | {"length": None}), 400).keys() == {"length"}


@pytest.mark.parametrize(
    ("system", "units"),
    [
        ("si", ["m", "m", "m3/s", "m/s", "Pa", "K", "Pa*s"]),
        ("metric", ["mm", "m", "m3/h", "m/s", "kPa", "degC", "cP"]),
        ("us", ["in", "ft", "gpm", "ft/s", "psi", "degF", "cP"]),
    ],
)
def test_unit_systems(system, units):
    result = answer("/headloss", PIPE, unit_system=system)
    names = ("roughness", "head_loss", "flow_rate", "velocity", "pressure_drop", "temperature", "dynamic_viscosity")
    assert [result[name]["unit"] for name in names] == units


def test_output_units_reach_any_depth_and_gauge_shifts_only_absolute_pressures():
    units = {"pressure_drop": "barg", "absolute_pressure": "BARG"}
    request = PIPE | {"length": None, "segments": [{"length": "250 m"}], "absolute_pressure": "4 bar"}
    plain, gauge = answer("/pipeline", request), answer("/pipeline", request, output_units=units)
    assert gauge["segments"][0]["pressure_drop"] == {
        "value": close(value(plain, "pressure_drop") / 1e5),
        "unit": "barg",
    }
    assert value(gauge, "grade_line.0.absolute_pressure") == close(2.98675)


@pytest.mark.parametrize(
    "extreme",
    [
        {"inner_diameter": "0.01 mm", "flow_rate": "1e-9 L/h", "material": "glass"},
        {"inner_diameter": "20 m", "flow_rate": "2000 m3/s", "length": "5000 km"},
        {"density": "1030 kg/m3", "dynamic_viscosity": "2.3e8 Pa*s"},
    ],
)
def test_bounds_are_wide_enough_for_real_work(extreme):
    assert value(answer("/headloss", PIPE, extreme), "head_loss") > 0
