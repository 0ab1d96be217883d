"""The request of /network."""

from collections.abc import Callable
from copy import copy
from typing import Any

from service import limits
from service.hydraulics.inverse import LARGEST_BORE, SMALLEST_BORE
from service.pacing import Pacer
from service.schemas import groups
from service.schemas.base import Field, Request
from service.schemas.fields import TINIEST, Choice, Flag, Items, Number, Text
from service.schemas.groups import HIGHEST, HIGHEST_PRESSURE
from service.schemas.network_response import NetworkResponse
from service.schemas.output import output_units_field
from service.schemas.quantity import Quantity
from service.schemas.requests import PipeSizeRequest, PumpCurvePoint

# Each type of valve, and the field that sets it.
VALVE_SETTINGS = {
    "pressure_reducing": "gauge_pressure",
    "pressure_sustaining": "gauge_pressure",
    "flow_control": "flow_rate",
    "pressure_breaker": "pressure_drop",
    "throttle": None,
}
SIZE_LIMITS = ("max_velocity", "max_hydraulic_gradient", "max_pressure_gradient")
_FARTHEST = 1e15
_FLOW_RATE = groups.Draw().inputs["flow_rate"]
_SIZING, _LOSSES, _FITTING = PipeSizeRequest().inputs, groups.Losses().inputs, groups.Fitting().inputs


class _LongList(Items):
    def _read_each(self, given: Any, read: Callable[[Any], Any]) -> list[Any]:
        pace = Pacer()

        def paced(entry: Any) -> Any:
            pace()
            return read(entry)

        return super()._read_each(given, paced)


def _described(field: Field, description: str) -> Any:
    field = copy(field)
    field.description = description
    return field


def _name(description: str) -> Text:
    return Text(description, groups.IDENTIFIER_CHARACTERS, required=True)


def _gauge(description: str) -> Any:
    return _described(groups.Fluid().inputs["gauge_pressure"], description)


def _difference(description: str, low: float = 0) -> Quantity:
    return Quantity(description, "pressure", low, HIGHEST_PRESSURE)


class _Node(Request):
    id = _name("Its name, by which links refer to it.")
    elevation = groups.height("Its height above any level that all nodes share. Default: 0.")
    x = Number("Where to draw it, across. It comes back as it is.", -_FARTHEST, _FARTHEST)
    y = Number("Where to draw it, upwards. It comes back as it is.", -_FARTHEST, _FARTHEST)
    head = groups.height("Makes it a source: the level of a tank's surface, measured as `elevation` is.")
    gauge_pressure = _gauge("Makes it a source at this pressure, in place of `head`.")
    source = Flag("Alone, makes it a source whose pressure is to be found.")
    min_gauge_pressure = _gauge("The least pressure that it needs.")
    rated_flow_rate = groups.flow_rate("Makes it a sprinkler or an emitter: its flow at `rated_pressure`.", TINIEST)
    rated_pressure = _difference("The gauge pressure at which it gives `rated_flow_rate`.", 1e-6)
    emitter_exponent = Number("An emitter's flow grows with this power of its pressure. Default: 0.5.", 0.1, 3)


class _OwnDifference(Request):
    temperature_difference = _described(
        groups.Heat().inputs["temperature_difference"], "For its `heat_load`, in place of that at the top level."
    )


class NetworkNode(_OwnDifference, groups.Draw, _Node):  # type: ignore[misc]
    """A junction, a source, or a draw. A flow or a load is drawn from the network here, and a negative one fed in."""

    flow_rate = _described(_FLOW_RATE, "The actual volume flow drawn here.")


class _Link(Request):
    id = _name("Its name. No other pipe, pump, valve or terminal has the same.")
    from_node = _name("The node at its start. One that `nodes` does not list is a junction at elevation 0.")
    to_node = _name("The node at its end. Flow towards it is positive.")
    closed = Flag("It passes nothing.")


class _Pipe(_Link):
    length = groups.length("The length of the pipe.", required=True)
    minor_loss_coefficient = _LOSSES["minor_loss_coefficient"]
    fittings = _LOSSES["fittings"]
    check_valve = Flag("It passes no flow towards `from_node`. The valve's own loss belongs in `fittings`.")


class NetworkPipe(groups.Wall, groups.Bore, _Pipe):
    """A pipe. The bore and the wall at the top level are its defaults."""


class NetworkPump(_Link):
    """A pump or a fan: a `pump_curve`, a fixed `head`, `pressure_rise` or `hydraulic_power`, or none, to be found."""

    pump_curve = Items("The points of its data sheet.", PumpCurvePoint(), 1, 50)
    curve_shape = Choice("How the points are joined. Default: `smooth`.", "CurveShape", ("smooth", "linear"))
    speed_ratio = Number("Its speed over that of `pump_curve`. Default: 1.", 0.01, 10)
    head = Quantity("The head that it adds at any flow.", "length", 0, HIGHEST)
    pressure_rise = _difference("The pressure that it adds at any flow.")
    hydraulic_power = Quantity("The power that it gives the fluid at any flow.", "power", 1e-9, 1e10)
    pump_efficiency = groups.fraction("Its efficiency, for `shaft_power`: 0.75 for 75%.", positive=True)


class NetworkValve(_Link):
    """A valve and its setting. `k`, `kv` or `cv` gives a throttle's loss, and another's when fully open."""

    type = Choice("What the valve does.", "ValveType", VALVE_SETTINGS, required=True)
    gauge_pressure = _gauge(
        "The most that a `pressure_reducing` valve allows after it, or the least that a `pressure_sustaining` one "
        "keeps before it."
    )
    flow_rate = groups.flow_rate("The most that a `flow_control` valve lets pass.", 0)
    pressure_drop = _difference("By how much a `pressure_breaker` keeps `to_node` below `from_node`.")
    k = Number("Its loss coefficient, on the velocity in `inner_diameter`.", 0, 1e9)
    inner_diameter = Quantity("The bore that `k` refers to.", "bore", SMALLEST_BORE, LARGEST_BORE)
    kv = _FITTING["kv"]
    cv = _FITTING["cv"]


class _Terminal(_Link):
    pressure_drop = _difference("What it loses itself at its design flow, without a balancing valve. Default: 0.")


class NetworkTerminal(_OwnDifference, groups.Draw, _Terminal):  # type: ignore[misc]
    """A radiator, a coil or a substation. It takes its design flow from the supply, `from_node`, to the return."""

    flow_rate = _described(_FLOW_RATE, "Its design flow, as an actual volume.")


class NetworkOptions(groups.UnitSystem):
    """How the answer is given. With an EPANET file they go in the address."""

    output_units = output_units_field(NetworkResponse())


class _Lists(Request):
    nodes = _LongList(
        "Sources, draws, and junctions that have more than a name.", NetworkNode(), 0, limits.NETWORK_NODES
    )
    pipes = _LongList("Pipes and ducts.", NetworkPipe(), 0, limits.NETWORK_LINKS)
    pumps = _LongList("Pumps and fans. None passes flow backwards.", NetworkPump(), 0, limits.NETWORK_LINKS)
    valves = _LongList("Control valves and throttles.", NetworkValve(), 0, limits.NETWORK_LINKS)
    terminals = _LongList("What takes a design flow from supply to return.", NetworkTerminal(), 0, limits.NETWORK_LINKS)
    size_pipes = Flag("Pick each missing `nominal_size` from its `pipe_standard`, by the limits or by `application`.")
    max_velocity = _SIZING["max_velocity"]
    max_hydraulic_gradient = _SIZING["max_hydraulic_gradient"]
    max_pressure_gradient = _SIZING["max_pressure_gradient"]


class NetworkRequest(
    NetworkOptions, groups.Design, groups.Friction, groups.Heat, groups.Fluid, groups.Wall, groups.Bore, _Lists
):
    """Nodes and the links between them, with one fluid. One source or one pump may be left to be found."""
