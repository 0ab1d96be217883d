"""What /network hands over to be written. Each list is a set of columns, in which NaN is null."""

from typing import Any, TypedDict

from numpy.typing import NDArray

from service.hydraulics.numeric import Column
from service.schemas.output import Answer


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
