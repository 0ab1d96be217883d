"""The answer of /network. What no open path joins to a source has null results."""

from service.schemas.output import Measure, Output, Part, Response
from service.schemas.responses import Assumption, ResultWarning


def _measure(description: str, kind: str) -> Measure:
    return Measure(description, kind, nullable=True)


class NetworkNodeResult(Response):
    """The head and the pressure at a node."""

    id = Output("The node's `id`.", "string")
    head = _measure("Its elevation plus its pressure as a head. Velocity heads are left out.", "length")
    gauge_pressure = _measure(
        "Its pressure above the air's. In a loop with no source, above the pump's inlet.", "pressure"
    )
    flow_rate = _measure("What is drawn here. What a source supplies is negative.", "flow_rate")
    excess_pressure = _measure("Its pressure above `min_gauge_pressure`. Null without one.", "pressure")
    elevation = Measure("Its height.", "length")
    x = Output("As it was sent.", "number", nullable=True)
    y = Output("As it was sent.", "number", nullable=True)


class _LinkResult(Response):
    id = Output("The link's `id`.", "string")
    from_node = Output("The node at its start.", "string")
    to_node = Output("The node at its end.", "string")
    status = Output(
        "`open`; `closed`, as sent or by itself; or `active`, for a valve that holds its setting.", "string"
    )
    flow_rate = _measure("The flow towards `to_node`.", "flow_rate")


class NetworkPipeResult(_LinkResult):
    """What /headloss gives at the pipe's flow."""

    nominal_size = Output("The size given or picked, as its standard names it.", "string", nullable=True)
    inner_diameter = Measure("The bore; for a duct, its hydraulic diameter.", "bore")
    velocity = _measure("The mean velocity.", "velocity")
    reynolds = Output("The Reynolds number. Null without a viscosity.", "number", nullable=True)
    friction_factor = Output("Darcy's f. Null at zero flow.", "number", nullable=True)
    head_loss = _measure("Friction plus minor loss, with the sign of the flow.", "length")
    pressure_drop = _measure("density × gravity × `head_loss`.", "pressure")
    pressure_gradient = _measure("Friction pressure drop per length.", "pressure_gradient")


class NetworkPumpResult(_LinkResult):
    """A pump's duty."""

    head = _measure("The head that it adds.", "length")
    pressure_rise = _measure("The same as a pressure.", "pressure")
    hydraulic_power = _measure("The power that reaches the fluid.", "power")
    shaft_power = _measure("The power at its shaft. Null without an efficiency.", "power")


class NetworkValveResult(_LinkResult):
    """What a valve takes."""

    head_loss = _measure("The head at `from_node` less that at `to_node`.", "length")
    pressure_drop = _measure("The same as a pressure.", "pressure")


class NetworkTerminalResult(_LinkResult):
    """What a terminal gets, and how to balance it."""

    available_pressure = _measure("The pressure that drives flow from its supply to its return.", "pressure")
    excess_pressure = _measure("That less its own `pressure_drop`: what its balancing valve must take.", "pressure")
    balancing_kv = Output("The Kv, in m³/h, that takes the excess. Null where there is none.", "number", nullable=True)


class NetworkWarning(ResultWarning):
    """A reason to doubt some numbers. Each code comes once."""

    ids = Output("The nodes or links that it concerns.", "string", many=True)


class NetworkResponse(Response):
    """Every flow and pressure of a network, with its sizes, its duty and its balancing."""

    critical = Output(
        "The terminal or node with the least excess. Null where none has a need.", "string", nullable=True
    )
    critical_path = Output(
        "The links to `critical` along the largest flows: from the source, or from the pump and round to it again.",
        "string",
        many=True,
    )
    iterations = Output("How many Newton steps were taken.", "integer")
    head_residual = Measure("The largest difference left between a link's loss and the heads at its ends.", "length")
    warnings = Part("Empty for an ordinary network.", NetworkWarning(), many=True)
    assumptions = Part("Every physical value that the service supplied.", Assumption(), many=True)
    nodes = Part("Those of `nodes`, then those that only links name.", NetworkNodeResult(), many=True)
    pipes = Part("In the order sent.", NetworkPipeResult(), many=True)
    pumps = Part("In the order sent.", NetworkPumpResult(), many=True)
    valves = Part("In the order sent.", NetworkValveResult(), many=True)
    terminals = Part("In the order sent.", NetworkTerminalResult(), many=True)
