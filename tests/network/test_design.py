"""The duty that is found, the critical path, balancing and sizing."""

import math
import random

import pytest

from tests.network.support import (
    RESISTANCE,
    SIMPLE,
    STEEL,
    column,
    flows,
    heads,
    link,
    node,
    pipe,
    send,
    solve,
    warned,
)
from tests.support.api import answer, assumed, close, errors, value

HOT = {"temperature": "60 degC", "temperature_difference": "20 K"}
SIZED = {"pipe_standard": "copper_en1057", "size_pipes": True, "max_pressure_gradient": "200 Pa/m"}


def heating(seed, count=7):
    """Supply and return trees with a terminal at each joint, and a pump to be found."""
    chance, pipes, terminals = random.Random(seed), [], []
    for number in range(1, count + 1):
        parent, length = chance.randrange(number), f"{chance.randint(3, 30)} m"
        fittings = [{"type": "elbow_90", "count": chance.randint(0, 4)}]
        pipes += [pipe(f"S{number}", f"s{parent}", f"s{number}", length, fittings=fittings)]
        pipes += [pipe(f"R{number}", f"r{number}", f"r{parent}", length)]
        load = {"heat_load": f"{chance.uniform(1, 12)} kW", "pressure_drop": f"{chance.uniform(2, 15)} kPa"}
        terminals.append(link(f"T{number}", f"s{number}", f"r{number}", **load))
    return HOT | SIZED | {"pipes": pipes, "terminals": terminals, "pumps": [link("pump", "r0", "s0")]}


@pytest.mark.parametrize("seed", range(4))
def test_a_design_rebuilt_with_plain_valves_delivers_its_flows(seed):
    request = heating(seed)
    design = solve(request)
    density = value(answer("/reynolds", temperature="60 degC", velocity="1 m/s", inner_diameter="1 m"), "density")
    valves = []
    for given, found in zip(request["terminals"], design["terminals"], strict=True):
        own = value(found, "flow_rate") * 3600 * math.sqrt(density / 1000 / (float(given["pressure_drop"][:-4]) / 100))
        middle = f"{given['id']} outlet"
        valves.append(link(given["id"], given["from_node"], middle, type="throttle", kv=own))
        balancing = {"kv": found["balancing_kv"]} if found["balancing_kv"] else {"k": 0, "inner_diameter": "1 m"}
        valves.append(link(f"{given['id']} valve", middle, given["to_node"], type="throttle", **balancing))
    sizes = column(design, "pipes", "nominal_size")
    rebuilt = solve(
        temperature="60 degC",
        pipe_standard="copper_en1057",
        pipes=[entry | {"nominal_size": sizes[entry["id"]]} for entry in request["pipes"]],
        pumps=[link("pump", "r0", "s0", head=design["pumps"][0]["head"])],
        valves=valves,
    )
    assert {name: flows(rebuilt)[name] for name in flows(design)} == close(flows(design), 1e-6)
    assert [entry["id"] for entry in design["terminals"] if entry["balancing_kv"] is None] == [design["critical"]]


@pytest.mark.parametrize("seed", range(4))
def test_the_critical_path_is_a_ring_whose_losses_are_the_pumps_head(seed):
    result = solve(heating(seed))
    links = {entry["id"]: entry for name in ("pipes", "pumps", "terminals") for entry in result[name]}
    path = [links[name] for name in result["critical_path"]]
    assert [entry["to_node"] for entry in path] == [entry["from_node"] for entry in path[1:] + path[:1]]
    assert path[0]["id"] == "pump"
    lost = sum(value(entry, "pressure_drop" if "velocity" in entry else "available_pressure") for entry in path[1:])
    assert lost == close(value(path[0], "pressure_rise"), 1e-7)
    assert value(links[result["critical"]], "excess_pressure") == 0
    assert column(result, "nodes", "gauge_pressure")["r0"] == 0
    assert any("inlet of 'pump'" in assumption["message"] for assumption in result["assumptions"])


@pytest.mark.parametrize(
    "limit",
    [
        {"max_pressure_gradient": "120 Pa/m"},
        {"max_velocity": "0.7 m/s"},
        {"max_hydraulic_gradient": "0.03 m/m"},
        {"application": "heating"},
    ],
)
def test_each_size_is_the_one_that_pipe_size_picks(limit):
    limits = {"max_pressure_gradient": None} | limit
    request = heating(11)
    request["pipes"][0] |= {"pipe_standard": "steel_sch40"}
    request["pipes"][1] |= {"nominal_size": "54"}
    first, given, *others = solve(request, limits)["pipes"]
    assert given["nominal_size"] == "54"
    for entry, standard in [(first, "steel_sch40"), *((entry, "copper_en1057") for entry in others)]:
        alone = answer(
            "/pipe-size", limits, temperature="60 degC", pipe_standard=standard, flow_rate=entry["flow_rate"]
        )
        assert entry["nominal_size"] == alone["selected"]["nominal_size"]


def test_an_expansion_vessel_sets_the_level_and_leaves_the_ring():
    request = heating(2)
    alone = solve(request)
    request["pipes"].append(pipe("stub", "vessel", "r0", "1 m", nominal_size="15"))
    result = solve(request, nodes=[node("vessel", gauge_pressure="1.5 bar")])
    assert result["critical_path"] == alone["critical_path"]
    assert value(result, "pumps.0.head") == close(value(alone, "pumps.0.head"), 1e-7)
    assert column(result, "nodes", "gauge_pressure")["r0"] == close(1.5e5)


def test_a_weak_pump_leaves_terminals_short():
    request = heating(2)
    design = solve(request)
    result = solve(
        request, pumps=[link("pump", "r0", "s0", pressure_rise=f"{value(design, 'pumps.0.pressure_rise') - 10} Pa")]
    )
    assert warned(result)["pressure_low"] == [result["critical"]] == [design["critical"]]
    assert column(result, "terminals", "excess_pressure")[result["critical"]] == close(-10, 1e-4)


def test_a_closed_terminal_takes_nothing_and_needs_nothing():
    request = heating(2)
    critical = solve(request)["critical"]
    request["terminals"] = [entry | {"closed": entry["id"] == critical} for entry in request["terminals"]]
    result = solve(request)
    assert (flows(result)[critical], column(result, "terminals", "excess_pressure")[critical]) == (0, None)
    assert result["critical"] != critical


def test_a_district_between_a_supply_and_a_return_source():
    nodes = [node("supply", source=True), node("return", gauge_pressure="2 bar")]
    pipes = [pipe("out", "supply", "a"), pipe("back", "b", "return")]
    result = solve(
        SIMPLE, nodes=nodes, pipes=pipes, terminals=[link("T", "a", "b", flow_rate="10 L/s", pressure_drop="50 kPa")]
    )
    assert heads(result)["supply"] == close(25 + 2 * RESISTANCE * 0.01**2, 1e-7)
    assert result["critical_path"] == ["out", "T", "back"]


def test_a_source_is_found_for_a_node_where_nothing_flows():
    nodes = [node("main", source=True), node("tap", flow_rate="10 L/s", min_gauge_pressure="1 bar")]
    nodes.append(node("roof", elevation="30 m", min_gauge_pressure="0.5 bar"))
    result = solve(SIMPLE, nodes=nodes, pipes=[pipe("P", "main", "tap"), pipe("riser", "roof", "tap")])
    assert heads(result)["main"] == close(35 + RESISTANCE * 0.01**2, 1e-7)
    assert (result["critical"], result["critical_path"]) == ("roof", ["P", "riser"])


def test_a_booster_is_found_beside_a_tank_that_it_must_outdo():
    """Until its check valve opens, the booster's head changes nothing."""
    nodes = [
        node("sump", head="0 m"),
        node("tank", head="200 m"),
        node("tap", flow_rate="10 L/s", min_gauge_pressure="20 bar"),
    ]
    pipes = [pipe("P", "out", "tap"), pipe("Q", "tank", "tap")]
    result = solve(SIMPLE, nodes=nodes, pipes=pipes, pumps=[link("U", "sump", "out")])
    assert value(result, "pumps.0.head") == close(200 + RESISTANCE * 0.01**2, 1e-4)
    assert result["critical_path"] == ["U", "P"]


@pytest.mark.parametrize("seed", range(5))
def test_a_gridded_sprinkler_system_gets_the_least_pressure_that_serves(seed):
    chance = random.Random(seed)
    sprinkler = {"rated_flow_rate": "80 L/min", "rated_pressure": "1 bar", "min_gauge_pressure": "0.5 bar"}
    nodes = [node(f"{x}{y}", elevation=f"{chance.uniform(3, 5)} m", **sprinkler) for x in range(3) for y in range(3)]
    ends = [(f"{x}{y}", f"{x + right}{y + 1 - right}") for x in range(3) for y in range(3) for right in (0, 1)]
    pipes = [
        pipe("-".join(pair), *pair, "3 m", inner_diameter=f"{chance.choice((27, 35))} mm")
        for pair in ends
        if "3" not in pair[1]
    ]
    pipes.append(pipe("riser", "valve", "00", "20 m"))
    result = solve(STEEL, nodes=[node("valve", source=True), *nodes], pipes=pipes)
    excess = column(result, "nodes", "excess_pressure")
    assert min(filter(None, excess.values())) > 0 == excess[result["critical"]]
    again = solve(
        STEEL, nodes=[node("valve", gauge_pressure=result["nodes"][0]["gauge_pressure"]), *nodes], pipes=pipes
    )
    assert column(again, "nodes", "gauge_pressure")[result["critical"]] == close(5e4, 1e-6)


def test_a_pump_that_is_not_needed_gets_no_head():
    nodes = [node("tank", head="50 m"), node("tap", flow_rate="5 L/s", min_gauge_pressure="1 bar")]
    result = solve(SIMPLE, nodes=nodes, pipes=[pipe("P", "out", "tap")], pumps=[link("U", "tank", "out")])
    assert (value(result, "pumps.0.head"), warned(result)) == (0, {"no_pump_needed": ["U"]})


def test_a_need_behind_a_reducing_valve_that_no_head_meets_is_named():
    nodes = [node("main", source=True), node("tap", flow_rate="5 L/s", min_gauge_pressure="4 bar")]
    valves = [link("V", "main", "a", type="pressure_reducing", gauge_pressure="3 bar")]
    error = errors(send(SIMPLE, nodes=nodes, valves=valves, pipes=[pipe("P", "a", "tap")]), 422)["nodes.0.source"]
    assert (error["code"], "'tap'" in error["message"]) == ("no_solution", True)


def test_a_need_behind_a_reducing_valve_is_met_with_the_valve_open():
    nodes = [node("main", source=True), node("tap", flow_rate="5 L/s", min_gauge_pressure="2 bar")]
    valves = [link("V", "main", "a", type="pressure_reducing", gauge_pressure="2.1 bar")]
    result = solve(SIMPLE, nodes=nodes, valves=valves, pipes=[pipe("P", "a", "tap")])
    assert heads(result)["main"] == close(20 + RESISTANCE * 0.005**2, 1e-7)


def test_a_pipe_between_two_loops_is_sized_and_one_within_a_loop_is_not():
    ring = [pipe("1", "tank", "a"), pipe("2", "tank", "a"), pipe("3", "b", "c"), pipe("4", "b", "c")]
    nodes = [node("tank", head="50 m"), node("c", flow_rate="0.3 L/s")]
    given = [entry | {"nominal_size": "35"} for entry in ring]
    result = solve(SIZED, nodes=nodes, pipes=[pipe("bridge", "b", "a"), *given])
    alone = answer("/pipe-size", SIZED, size_pipes=None, flow_rate="0.3 L/s")
    assert result["pipes"][0]["nominal_size"] == alone["selected"]["nominal_size"]
    found = errors(send(SIZED, nodes=nodes, pipes=[pipe("bridge", "b", "a"), *given[:2], *ring[2:]]), 422)
    assert found.keys() == {"pipes.3.nominal_size", "pipes.4.nominal_size"}
    assert "'3' and '4'" in found["pipes.3.nominal_size"]["message"]


@pytest.mark.parametrize(("high", "status"), [(50, 200), (0.1, 422)])
def test_a_flow_valve_decides_a_size_only_while_it_is_in_control(high, status):
    nodes = [node("high", head=f"{high} m"), node("low", head="0 m")]
    valves = [link("V", "a", "low", type="flow_control", flow_rate="0.3 L/s")]
    assert send(SIZED, nodes=nodes, valves=valves, pipes=[pipe("P", "high", "a")]).status_code == status


def test_a_pipe_with_no_flow_gets_the_smallest_size_and_a_warning():
    nodes = [node("tank", head="50 m"), node("a", flow_rate="0.3 L/s"), node("spare")]
    result = solve(SIZED, nodes=nodes, pipes=[pipe("P", "tank", "a"), pipe("stub", "a", "spare")])
    assert warned(result) == {"input_suspicious": ["stub"]}
    assert value(result, "pipes.1.inner_diameter") < 0.01


def test_the_pipe_that_no_size_serves_is_named():
    nodes = [node("tank", head="50 m"), node("a", flow_rate="0.3 L/s"), node("b", flow_rate="3000 L/s")]
    found = errors(send(SIZED, nodes=nodes, pipes=[pipe("P", "tank", "a"), pipe("huge", "tank", "b")]), 422)
    assert found["pipes.1.pipe_standard"]["message"].startswith("'huge': The limits need a bore")


def test_an_application_says_which_limit_it_supplied():
    assert "max_velocity" in assumed(solve(heating(1), max_pressure_gradient=None, application="heating"))


def test_a_load_may_have_its_own_temperature_difference():
    system = heating(1, count=2)
    before = flows(solve(system))
    floor, radiator = system["terminals"]
    after = flows(solve(system, terminals=[floor | {"temperature_difference": "5 K"}, radiator]))
    assert (after["T1"], after["T2"]) == (close(4 * before["T1"]), close(before["T2"]))
    own = [terminal | {"temperature_difference": "20 K"} for terminal in system["terminals"]]
    assert "input_ignored" in warned(solve(system, terminals=own))
    assert "input_ignored" not in warned(solve(system, terminals=own, temperature_difference=None))
    by_flow = floor | {"heat_load": None, "flow_rate": "0.1 L/s", "temperature_difference": "5 K"}
    assert warned(solve(system, terminals=[by_flow, radiator]))["input_ignored"] == ["T1"]
