"""Each kind of link in each of its states, against closed forms."""

import math

import pytest

from tests.network.support import (
    AREA,
    RESISTANCE,
    SIMPLE,
    STEEL,
    column,
    flows,
    heads,
    link,
    node,
    pipe,
    solve,
    statuses,
    warned,
)
from tests.support.api import answer, assumed, close, value

TOLERANCE = 1e-7


def between_tanks(high, low, name, **fields):
    """A link X, with a pipe on each side."""
    lists = {"pipes": [pipe("in", "high", "a"), pipe("out", "b", "low")]}
    lists.setdefault(name, []).append(link("X", "a", "b", **fields))
    return solve(SIMPLE, lists, nodes=[node("high", head=f"{high} m"), node("low", head=f"{low} m")])


def driven_by(head, pipes=2):
    return math.copysign(math.sqrt(abs(head) / (pipes * RESISTANCE)), head)


@pytest.mark.parametrize(
    ("high", "low", "kind", "setting", "status", "flow"),
    [
        (60, 20, "pressure_reducing", {"gauge_pressure": "300 kPa"}, "active", driven_by(10, 1)),
        (60, 20, "pressure_reducing", {"gauge_pressure": "4.01325 bara"}, "active", driven_by(10, 1)),
        (60, 20, "pressure_reducing", {"gauge_pressure": "500 kPa"}, "open", driven_by(40)),
        (60, 20, "pressure_reducing", {"gauge_pressure": "100 kPa"}, "closed", 0),
        (20, 60, "pressure_reducing", {"gauge_pressure": "900 kPa"}, "closed", 0),
        (60, 20, "pressure_sustaining", {"gauge_pressure": "550 kPa"}, "active", driven_by(5, 1)),
        (60, 20, "pressure_sustaining", {"gauge_pressure": "300 kPa"}, "open", driven_by(40)),
        (60, 20, "pressure_sustaining", {"gauge_pressure": "700 kPa"}, "closed", 0),
        (60, 20, "flow_control", {"flow_rate": "5 L/s"}, "active", 0.005),
        (60, 20, "flow_control", {"flow_rate": "500 L/s"}, "open", driven_by(40)),
        (20, 60, "flow_control", {"flow_rate": "5 L/s"}, "open", driven_by(-40)),
        (60, 20, "pressure_breaker", {"pressure_drop": "150 kPa"}, "active", driven_by(25)),
        (60, 20, "throttle", {"k": 40, "inner_diameter": "100 mm"}, "open", driven_by(40, 4)),
        (60, 20, "throttle", {"kv": 10, "closed": True}, "closed", 0),
        # Fully open, it loses as much as a pipe, which leaves less than its setting.
        (
            60,
            20,
            "pressure_reducing",
            {"gauge_pressure": "350 kPa", "k": 20, "inner_diameter": "100 mm"},
            "open",
            driven_by(40, 3),
        ),
    ],
)
def test_valves(high, low, kind, setting, status, flow):
    result = between_tanks(high, low, "valves", type=kind, **setting)
    assert (statuses(result)["X"], flows(result)["X"]) == (status, close(flow, TOLERANCE))
    taken = high - low - 2 * RESISTANCE * flow * abs(flow)
    assert value(result, "valves.0.pressure_drop") == pytest.approx(taken * 1e4, abs=0.1)


@pytest.mark.parametrize(
    ("coefficient", "drop", "flow"), [("kv", "1 bar", 36 / 3600), ("cv", "1 psi", 36 * 6.30901964e-5)]
)
def test_a_throttle_passes_its_coefficient_at_the_drop_that_defines_it(coefficient, drop, flow):
    nodes = [node("a", gauge_pressure=drop), node("b", gauge_pressure="0 bar")]
    density = "1000 kg/m3" if coefficient == "kv" else "999 kg/m3"
    result = solve(density=density, nodes=nodes, valves=[link("V", "a", "b", type="throttle", **{coefficient: 36})])
    assert flows(result)["V"] == close(flow, TOLERANCE)


def test_a_pressure_breaker_that_pumps_is_warned_of():
    result = between_tanks(30, 20, "valves", type="pressure_breaker", pressure_drop="150 kPa")
    assert flows(result)["X"] == close(driven_by(-5), TOLERANCE)
    assert warned(result)["input_suspicious"] == ["X"]


def test_reducing_valves_in_a_row_each_hold_their_own():
    valves = [
        link(f"V{n}", f"n{n}", f"n{n + 1}", type="pressure_reducing", gauge_pressure=f"{7 - n} bar") for n in range(5)
    ]
    result = solve(SIMPLE, nodes=[node("n0", head="90 m"), node("n5", flow_rate="3 L/s")], valves=valves)
    assert heads(result) == {f"n{n}": close(80 - 10 * n if n else 90) for n in range(6)}
    assert flows(result) == dict.fromkeys(flows(result), close(0.003))


def test_of_two_flow_valves_in_a_row_the_lower_is_in_control():
    valves = [
        link(f"V{rate}", *ends, type="flow_control", flow_rate=f"{rate} L/s") for rate, ends in ((6, "ab"), (4, "bc"))
    ]
    result = solve(
        SIMPLE, nodes=[node("a", head="30 m"), node("d", head="0 m")], valves=valves, pipes=[pipe("P", "c", "d")]
    )
    assert statuses(result) == {"P": "open", "V6": "open", "V4": "active"}
    assert flows(result)["P"] == close(0.004)


@pytest.mark.parametrize(("high", "status", "flow"), [(50, "open", driven_by(30, 3)), (10, "closed", 0)])
def test_a_check_valve(high, status, flow):
    result = between_tanks(high, 20, "pipes", length="100 m", check_valve=True)
    assert (statuses(result)["X"], flows(result)["X"]) == (status, close(flow, TOLERANCE))


def test_what_lies_between_two_shut_check_valves_has_the_head_before_them():
    pipes = [pipe("1", "low", "trap", check_valve=True), pipe("2", "trap", "high", check_valve=True)]
    result = solve(SIMPLE, nodes=[node("low", head="10 m"), node("high", head="30 m")], pipes=pipes)
    assert (heads(result)["trap"], flows(result), warned(result)) == (close(10), {"1": 0, "2": 0}, {})


@pytest.mark.parametrize(("high", "flow"), [(50, driven_by(25, 3)), (23, 0), (17, 0), (10, driven_by(-5, 3))])
def test_equipment_with_a_fixed_loss_passes_nothing_until_that_is_overcome(high, flow):
    result = between_tanks(high, 20, "pipes", length="100 m", fittings=[{"head_loss": "5 m"}])
    assert flows(result)["X"] == close(flow, TOLERANCE)


# H = 40 - 25,000 Q², of which one point and three say the same.
POINTS = [{"flow_rate": f"{flow} L/s", "head": f"{head} m"} for flow, head in ((0, 40), (20, 30), (40, 0))]


@pytest.mark.parametrize(
    ("duty", "flow"),
    [
        ({"pump_curve": POINTS}, math.sqrt(30 / (25_000 + 2 * RESISTANCE))),
        ({"pump_curve": POINTS[1:2]}, math.sqrt(30 / (25_000 + 2 * RESISTANCE))),
        ({"pump_curve": POINTS, "speed_ratio": 0.8}, math.sqrt(15.6 / (25_000 + 2 * RESISTANCE))),
        # The line from the second point to the third is H = 60 - 1,500 Q.
        (
            {"pump_curve": POINTS, "curve_shape": "linear"},
            (math.sqrt(1500**2 + 400 * RESISTANCE) - 1500) / (4 * RESISTANCE),
        ),
        ({"head": "25 m"}, driven_by(15)),
        ({"pressure_rise": "250 kPa"}, driven_by(15)),
        ({"hydraulic_power": f"{1e4 * 25 * driven_by(15)} W"}, driven_by(15)),
    ],
)
def test_pumps(duty, flow):
    result = between_tanks(10, 20, "pumps", pump_efficiency=0.5, **duty)
    head = 10 + 2 * RESISTANCE * flow**2
    results = [value(result, f"pumps.0.{name}") for name in ("flow_rate", "head", "pressure_rise", "shaft_power")]
    assert results == close([flow, head, 1e4 * head, 2e4 * head * flow], TOLERANCE)
    assert "pump_off_curve" not in warned(result)


def test_the_efficiency_of_a_curve_wins():
    curve = [point | {"efficiency": 0.8} for point in POINTS]
    result = between_tanks(10, 20, "pumps", pump_efficiency=0.5, pump_curve=curve)
    assert value(result, "pumps.0.shaft_power") == close(value(result, "pumps.0.hydraulic_power") / 0.8)


@pytest.mark.parametrize(("high", "low", "status"), [(10, 60, "closed"), (90, 0, "open")])
def test_a_pump_off_its_curve_is_warned_of(high, low, status):
    result = between_tanks(high, low, "pumps", pump_curve=POINTS)
    assert (statuses(result)["X"], warned(result)["pump_off_curve"]) == (status, ["X"])


def test_a_pump_of_fixed_power_with_nowhere_to_deliver_stops():
    nodes = [node("sump", head="0 m"), node("end")]
    result = solve(SIMPLE, nodes=nodes, pumps=[link("U", "sump", "end", hydraulic_power="1 kW")])
    assert warned(result) == {"isolated_nodes": ["end"], "pump_off_curve": ["U"]}


def test_of_two_fixed_pumps_side_by_side_the_weaker_is_shut():
    pumps = [link(f"U{head}", "sump", "a", head=f"{head} m") for head in (20, 30)]
    result = solve(SIMPLE, nodes=[node("sump", head="0 m")], pumps=pumps, pipes=[pipe("P", "a", "sump")])
    assert flows(result) == close({"P": driven_by(30, 1), "U20": 0, "U30": driven_by(30, 1)}, TOLERANCE)


@pytest.mark.parametrize("exponent", [0.5, 0.2, 1, 2.5])
def test_an_emitter_follows_its_law(exponent):
    emitter = node("E", elevation="5 m", rated_flow_rate="4 L/s", rated_pressure="1 bar", emitter_exponent=exponent)
    result = solve(SIMPLE, nodes=[node("tank", head="40 m"), emitter], pipes=[pipe("P", "tank", "E")])
    flow = flows(result)["P"]
    assert flow == close(0.004 * ((35 - RESISTANCE * flow**2) / 10) ** exponent, TOLERANCE)
    assert column(result, "nodes", "flow_rate") == close({"tank": -flow, "E": flow})


def test_an_emitter_above_the_grade_line_draws_nothing_in():
    emitter = node("E", elevation="50 m", rated_flow_rate="4 L/s", rated_pressure="1 bar")
    result = solve(SIMPLE, nodes=[node("tank", head="45 m"), emitter], pipes=[pipe("P", "tank", "E")])
    assert (flows(result)["P"], warned(result)) == (0, {"pressure_low": ["E"]})


def test_emitters_behind_a_closed_pipe_do_not_feed_each_other():
    emitters = [
        node(name, elevation=height, rated_flow_rate="1 L/s", rated_pressure="1 bar")
        for name, height in (("a", "9 m"), ("b", "0 m"))
    ]
    pipes = [pipe("shut", "tank", "a", closed=True), pipe("P", "a", "b")]
    result = solve(SIMPLE, nodes=[node("tank", head="45 m"), *emitters], pipes=pipes)
    assert (flows(result), warned(result)) == ({"shut": 0, "P": None}, {"isolated_nodes": ["a", "b"]})


@pytest.mark.parametrize("method", ["colebrook", "hazen_williams"])
def test_a_loop_at_rest_has_no_flow_at_all(method):
    pipes = [pipe("feed", "tank", "a"), pipe("1", "a", "b"), pipe("2", "b", "c"), pipe("3", "c", "a")]
    result = solve(STEEL, method=method, nodes=[node("tank", head="37.3 m"), node("a", flow_rate="5 L/s")], pipes=pipes)
    assert [(entry["flow_rate"]["value"], entry["friction_factor"]) for entry in result["pipes"][1:]] == [(0, None)] * 3
    assert result["iterations"] <= 3


def test_a_gas_in_a_riser_gains_on_the_air_beside_it():
    nodes = [node("meter", gauge_pressure="3 kPa"), node("top", elevation="100 m")]
    result = solve(STEEL, fluid="methane", nodes=nodes, pipes=[pipe("riser", "meter", "top")])
    alone = answer(
        "/headloss",
        STEEL,
        fluid="methane",
        gauge_pressure="3 kPa",
        flow_rate="0 L/s",
        length="100 m",
        elevation_change="100 m",
    )
    assert value(result, "nodes.1.gauge_pressure") == close(3000 - value(alone, "gauge_pressure_drop"), 1e-9)
    assert value(result, "nodes.1.gauge_pressure") == close(3500, 0.01)
    assert "gauge_pressure" in assumed(result)


def test_a_gas_far_from_its_one_density_is_warned_of():
    """No one pipe loses a tenth, and all of them together do."""
    nodes = [node("n0", gauge_pressure="6 bar"), node("n4", standard_flow_rate="70 Nm3/h")]
    pipes = [pipe(f"P{n}", f"n{n}", f"n{n + 1}", inner_diameter="20 mm") for n in range(4)]
    result = solve(STEEL, fluid="air", nodes=nodes, pipes=pipes)
    assert max(column(result, "pipes", "pressure_drop").values()) < 7e4
    assert warned(result)["compressibility"][0] == "n4"


def test_a_duct_keeps_its_own_area():
    nodes = [node("a", head="10 m"), node("b", flow_rate="20 L/s")]
    pipes = [pipe("round", "a", "b"), pipe("duct", "a", "b", width="100 mm", height="100 mm")]
    result = solve(SIMPLE, nodes=nodes, pipes=pipes)
    assert flows(result)["duct"] == close(0.02 * 0.01 / (0.01 + AREA), TOLERANCE)


def test_a_long_search_leaves_a_dead_end_at_rest():
    """Each step leaves a rounding of the last in it, whose square would underflow."""
    pipes = [pipe("P", "a", "b"), pipe("stub", "b", "end", "37 m")]
    nodes = [
        node("a", source=True),
        node("end"),
        node("b", rated_flow_rate="4 L/s", rated_pressure="1 bar", min_gauge_pressure="2 bar"),
    ]
    result = solve(STEEL, method="hazen_williams", nodes=nodes, pipes=pipes)
    assert flows(result) == close({"P": 0.004 * math.sqrt(2), "stub": 0}, TOLERANCE)
