"""The entries of /network's request, and what it hands over to be written. A test holds these to the schemas.

A `Number` may be a column. Each list of the answer is a set of columns, in which NaN is null.
"""

from typing import Any, TypedDict

from numpy.typing import NDArray

from service.hydraulics.numeric import Column, Number
from service.schemas.inputs import CurvePointInputs
from service.schemas.output import Answer
from service.schemas.quantity import Stated


class _Draw(TypedDict, total=False):
    flow_rate: Number
    mass_flow_rate: Number
    standard_flow_rate: Stated
    heat_load: Number
    temperature_difference: Number


class NodeInputs(_Draw, total=False):
    elevation: Number
    x: Number
    y: Number
    head: Number
    gauge_pressure: Number | Stated
    source: bool
    min_gauge_pressure: Number | Stated
    rated_flow_rate: Number
    rated_pressure: Number
    emitter_exponent: Number


class LinkInputs(TypedDict, total=False):
    closed: bool


class PipeFlags(LinkInputs, total=False):
    """The rest of a pipe is typed with the other routes' `Inputs`."""

    check_valve: bool


class PumpInputs(LinkInputs, total=False):
    pump_curve: list[CurvePointInputs]
    curve_shape: str
    speed_ratio: Number
    head: Number
    pressure_rise: Number
    hydraulic_power: Number
    pump_efficiency: Number


class ValveInputs(LinkInputs, total=False):
    type: str
    gauge_pressure: Number | Stated
    flow_rate: Number
    pressure_drop: Number
    k: Number
    inner_diameter: Number
    kv: Any
    cv: Any


class TerminalInputs(LinkInputs, _Draw, total=False):
    pressure_drop: Number


class NodeColumns(TypedDict):
    id: list[str]
    head: Column
    gauge_pressure: Column
    flow_rate: Column
    excess_pressure: Column
    elevation: Column
    x: Column
    y: Column


class LinkColumns(TypedDict):
    id: list[str]
    from_node: list[str]
    to_node: list[str]
    status: NDArray[Any]
    flow_rate: Column


class PipeColumns(LinkColumns):
    nominal_size: NDArray[Any]
    inner_diameter: Column
    velocity: Column
    reynolds: Column
    friction_factor: Column
    head_loss: Column
    pressure_drop: Column
    pressure_gradient: Column


class PumpColumns(LinkColumns):
    head: Column
    pressure_rise: Column
    hydraulic_power: Column
    shaft_power: Column


class ValveColumns(LinkColumns):
    head_loss: Column
    pressure_drop: Column


class TerminalColumns(LinkColumns):
    available_pressure: Column
    excess_pressure: Column
    balancing_kv: Column


class NetworkResult(TypedDict):
    critical: str | None
    critical_path: list[str]
    iterations: int
    head_residual: float
    warnings: list[Answer]
    assumptions: list[Answer]
    nodes: NodeColumns
    pipes: PipeColumns
    pumps: PumpColumns
    valves: ValveColumns
    terminals: TerminalColumns
