import math
import re
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from service.hydraulics.pump_curve import CurvePoint, PumpCurve
from tests.support.api import PIPE, answer, assumed, close, codes, errors, post, value

WEIGHTY = {"density": "1000 kg/m3", "gravity": "10 m/s2"}
DUTY = WEIGHTY | {"flow_rate": "10 L/s", "head": "30 m", "pump_efficiency": 0.75}
# With this f the system's head is exactly 10 m + 20,000 Q².
SYSTEM = WEIGHTY | {
    "flow_rate": "10 L/s",
    "inner_diameter": "100 mm",
    "length": f"{20_000 * 20 * (math.pi / 400) ** 2 * 0.1 / 0.02!r} m",
    "friction_factor": 0.02,
    "static_head": "10 m",
    "pump_efficiency": 0.75,
}


def curve(*points):
    return [
        dict(zip(("flow_rate", "head", "efficiency"), (f"{flow} L/s", f"{head} m", *rest), strict=False))
        for flow, head, *rest in points
    ]


def test_power_energy_and_cost():
    running = {"motor_efficiency": 0.8, "drive_efficiency": 0.5, "annual_operating_hours": 2000}
    result = answer("/pump-power", DUTY, running, energy_price_per_kwh=0.25, unit_system="metric")
    names = ("hydraulic_power", "shaft_power", "motor_power", "motor_rating", "annual_energy", "annual_cost")
    assert [value(result, name) for name in names] == close([3, 4, 10, 4, 20_000, 5000])
    assert result["annual_energy"]["unit"] == "kWh"


def test_energy_needs_a_motor_efficiency_and_says_so():
    result = answer("/pump-power", DUTY, annual_operating_hours=2000)
    assert result["annual_energy"] is None
    assert "annual_operating_hours" in assumed(result)


@pytest.mark.parametrize(
    ("head", "standard", "unit", "rating"), [(30.1, "iec", "kW", 5.5), (30, "nema", "hp", 7.5), (19, "nema", "hp", 5)]
)
def test_the_motor_is_the_next_at_or_above(head, standard, unit, rating):
    result = answer("/pump-power", DUTY, head=f"{head} m", motor_standard=standard, output_units={"motor_rating": unit})
    assert value(result, "motor_rating") == close(rating)


@pytest.mark.parametrize(("head", "code"), [("9000 m", "no_standard_motor"), ("0 m", "no_pump_needed")])
def test_no_motor(head, code):
    result = answer("/pump-power", DUTY, head=head)
    assert (result["motor_rating"], codes(result)) == (None, {code})


def test_the_margin_counts_on_the_losses_only():
    result = answer("/pump-power", SYSTEM, friction_margin=0.5, pressure_difference="1 barg")
    names = ("static_head", "pressure_head", "head_loss", "total_dynamic_head")
    assert [value(result, name) for name in names] == close([10, 10, 2, 23])


def test_npsh():
    suction = {"suction_head": "-3 m", "suction_head_loss": "1 m", "suction_absolute_pressure": "1 bar"}
    result = answer("/pump-power", DUTY, suction, vapor_pressure="10 kPa", npsh_required="4 m")
    assert (value(result, "npsh_available"), value(result, "npsh_margin"), codes(result)) == (5, 1, set())
    assert codes(answer("/pump-power", DUTY, suction, vapor_pressure="70 kPa")) == {"cavitation_risk"}
    assert answer("/pump-power", DUTY)["npsh_available"] is None


def test_a_named_liquid_supplies_its_vapour_pressure():
    """Water at 80 °C: 47.414 kPa and 971.79 kg/m³ in the steam tables."""
    result = answer("/pump-power", DUTY, density=None, temperature="80 degC", npsh_required="2 m")
    assert value(result, "npsh_available") == close((101_325 - 47_414) / 9717.9, 1e-4)
    assert assumed(result) >= {"vapor_pressure", "suction_head", "suction_head_loss", "suction_absolute_pressure"}


def test_the_operating_point_on_a_straight_curve():
    result = answer("/pump-power", SYSTEM, pump_curve=curve((0, 38, 0.4), (10, 28, 0.5), (30, 8, 0.7)))
    point = [value(result["operating_point"], name) for name in ("flow_rate", "head", "efficiency", "shaft_power")]
    assert point == close([0.02, 18, 0.6, 6000], 1e-10)
    assert codes(result) == {"motor_overload"}
    for sample in result["system_curve"]:
        flow_rate = value(sample, "flow_rate")
        assert (value(sample, "head"), value(sample, "pump_head")) == close(
            (10 + 2e4 * flow_rate**2, 38 - 1e3 * flow_rate)
        )


def test_a_pump_that_falls_short_of_the_duty():
    result = answer("/pump-power", SYSTEM, pump_curve=curve((0, 12), (5, 10.5), (10, 5)))
    assert (value(result, "operating_point.flow_rate"), codes(result)) == (close(0.005, 1e-10), {"duty_not_met"})


@pytest.mark.parametrize(("given", "pascals"), [("0.5 bar", 50_000), ("5 bar", 101_325)])
def test_the_fluids_pressure_stands_for_the_sources_only_if_it_is_lower(given, pascals):
    result = answer("/pump-power", DUTY, absolute_pressure=given, vapor_pressure="0 Pa")
    assert value(result, "npsh_available") == close(pascals / 10_000)


def test_a_drooping_curve_settles_at_its_stable_crossing():
    result = answer("/pump-power", SYSTEM, pump_curve=curve((0, 9), (10, 20), (20, 18), (30, 5)))
    assert value(result, "operating_point.flow_rate") == close(0.02, 1e-10)


@pytest.mark.parametrize(
    ("points", "more"), [([(0, 9), (10, 8), (20, 5)], set()), ([(0, 60), (5, 58), (10, 50)], {"motor_overload"})]
)
def test_a_curve_is_never_extrapolated(points, more):
    result = answer("/pump-power", SYSTEM, pump_curve=curve(*points))
    assert (result["operating_point"], codes(result)) == (None, {"no_operating_point", *more})


@given(st.lists(st.integers(0, 100), min_size=3, max_size=8), st.integers(0, 1000))
def test_interpolation_does_not_overshoot(heads, thousandths):
    pump = PumpCurve([CurvePoint(float(index**2), head) for index, head in enumerate(heads)])
    for index, ends in enumerate(pairwise(heads)):
        head = pump.head(index**2 + (2 * index + 1) * thousandths / 1000)
        assert min(ends) - 1e-9 <= head <= max(ends) + 1e-9


def test_the_system_curve_passes_through_the_duty_with_take_offs():
    segments = [{"length": "100 m", "elevation_change": "4 m"}, {"length": "50 m", "flow_rate": "5 L/s"}]
    request = PIPE | {"length": None, "segments": segments, "pump_efficiency": 0.7}
    result = answer("/pump-power", request, pump_curve=curve((0, 30), (15, 20), (30, 1)))
    assert value(result, "system_curve.0.head") == 4
    assert value(result, "system_curve.10.head") == close(value(result, "total_dynamic_head"))
    assert value(answer("/pump-power", request, include_system_curve=True), "system_curve.20.flow_rate") == close(
        0.0225
    )


@pytest.mark.parametrize(
    ("base", "change", "field"),
    [
        (DUTY, {"static_head": "1 m"}, "head"),
        (DUTY, {"head": None}, "head"),
        (DUTY, {"include_system_curve": True}, "include_system_curve"),
        (DUTY, {"npsh_required": "3 m"}, "vapor_pressure"),
        (DUTY, {"flow_rate": None, "velocity": "1 m/s"}, "inner_diameter"),
        (DUTY, {"density": None, "kinematic_viscosity": "1 cSt"}, "density"),
        (SYSTEM, {"pump_curve": curve((0, 9))}, "pump_curve.0"),
        (SYSTEM, {"pump_curve": curve((9, 9)), "pump_count": 2}, "pump_arrangement"),
        (SYSTEM, {"pump_curve": [{"flow_rate": "1 L/s"}]}, "pump_curve.0.head"),
        (SYSTEM, {"elevation_change": "1 m"}, "static_head"),
        (SYSTEM, {"segments": [{"length": "1 m"}]}, "length"),
        (SYSTEM, {"length": None, "segments": [{"length": "1 m", "elevation_change": "1 m"}]}, "static_head"),
        (SYSTEM, {"length": None, "segments": [{"length": "1 m", "flow_rate": "9 L/s"}]}, "segments.0.flow_rate"),
        (SYSTEM, {"pump_curve": curve((0, 9), (20, 8), (10, 5))}, "pump_curve.2.flow_rate"),
    ],
)
def test_what_cannot_be_computed(base, change, field):
    assert field in errors(post("/pump-power", base, change), 422)


# H = 28 - 25,000 Q².
PARABOLA = curve((0, 28), (10, 25.5), (30, 5.5))


@pytest.mark.parametrize(
    ("pumps", "shut_off", "steepness"),
    [
        ({}, 28, 25_000),
        ({"speed_ratio": 0.8}, 28 * 0.64, 25_000),
        ({"pump_count": 2, "pump_arrangement": "parallel"}, 28, 25_000 / 4),
        ({"pump_count": 2, "pump_arrangement": "series", "speed_ratio": 0.9}, 56 * 0.81, 50_000),
    ],
)
def test_sets_and_speeds_against_the_closed_form(pumps, shut_off, steepness):
    result = answer("/pump-power", SYSTEM, pumps, pump_curve=PARABOLA)
    assert value(result, "operating_point.flow_rate") == close(math.sqrt((shut_off - 10) / (steepness + 20_000)), 1e-10)
    slowed = answer("/pump-power", SYSTEM, pumps, pump_curve=PARABOLA, speed_ratio=result["speed_ratio_for_duty"])
    assert value(slowed, "operating_point.flow_rate") == close(0.01, 1e-10)


def test_the_motor_is_that_of_one_pump():
    result = answer("/pump-power", DUTY, pump_count=2)
    assert (value(result, "shaft_power"), value(result, "motor_rating")) == close((4000, 2200))


def test_a_curve_in_pressure_is_the_same_curve():
    points = [
        {"flow_rate": f"{flow} L/s", "pressure_rise": f"{head * 10} kPa"}
        for flow, head in ((0, 28), (10, 25.5), (30, 5.5))
    ]
    assert answer("/pump-power", SYSTEM, pump_curve=points) == answer("/pump-power", SYSTEM, pump_curve=PARABOLA)
    assert "pressure_rise" in errors(post("/pump-power", DUTY, head="3 bar"), 400)["head.unit"]["message"]


@pytest.mark.parametrize(
    ("points", "advice"),
    [
        ([(0, 16), (10, 15.5), (30, 11.5)], "Throttle"),
        ([(0, 28), (10, 25.5), (30, 5.5)], "Trim"),
        ([(0, 12, 0.1), (9, 11.62, 0.2), (10, 5, 0.2)], "Buy"),
    ],
    ids=["runs out", "too strong", "too weak"],
)
def test_throttling_is_advised_only_where_it_helps(points, advice):
    warnings = answer("/pump-power", SYSTEM, pump_curve=curve(*points))["warnings"]
    (message,) = (warning["message"] for warning in warnings if warning["code"] == "motor_overload")
    assert advice in message
    assert ("throttl" in message.lower()) == (advice == "Throttle")


def test_the_suction_loses_more_where_the_pump_runs():
    suction = {"vapor_pressure": "1325 Pa", "suction_head_loss": "1.5 m", "npsh_required": "5 m"}
    result = answer("/pump-power", SYSTEM, suction, pump_curve=PARABOLA)
    assert (value(result, "npsh_available"), value(result, "operating_point.npsh_available")) == close((8.5, 4), 1e-9)
    assert [warning["field"] for warning in result["warnings"] if warning["code"] == "cavitation_risk"] == [
        "operating_point"
    ]


def test_a_crest_warning_gives_the_head_that_clears_it():
    hill = [{"length": "100 m", "elevation_change": f"{rise} m"} for rise in (60, -55)]
    line = PIPE | {"length": None, "segments": hill, "pump_efficiency": 0.7}
    result = answer("/pump-power", line)
    (message,) = (warning["message"] for warning in result["warnings"])
    assert "suction_absolute_pressure" in message
    more = float(re.search(r"needs a head of ([0-9.]+) m", message)[1]) - value(result, "total_dynamic_head")
    weight = value(result, "density") * 9.80665
    for nudge, expected in ((0.01, set()), (-0.01, {"cavitation_risk"})):
        assert codes(answer("/pump-power", line, pressure_difference=f"{(more + nudge) * weight} Pa")) == expected


def test_hot_water_comes_from_a_closed_tank():
    assert (
        codes(answer("/pump-power", PIPE, pump_efficiency=0.7, temperature="130 degC", elevation_change="9 m")) == set()
    )
