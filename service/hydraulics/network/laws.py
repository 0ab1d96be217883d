"""The loss of each kind of link, and its slope against the flow."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.hydraulics.network.model import Indices, Pace
from service.hydraulics.numeric import Column
from service.hydraulics.pipe import Bore, Pipe, pipe_flow
from service.hydraulics.pump_curve import PumpCurve

TYPICAL_VELOCITY = 0.5
TYPICAL_HEAD = 30.0
_NUDGE = 1e-7


class Pipes:
    """The slope is a difference of two losses, so it follows every method, regime and fitting."""

    def __init__(self, rows: Indices, pipe: Pipe, bore: Bore) -> None:
        self.rows, self._pipe, self._bore = rows, pipe, bore
        self.typical_flow = np.full(len(rows), TYPICAL_VELOCITY) * bore.area

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        nudge = np.copysign(_NUDGE * (np.abs(flow) + _NUDGE * self.typical_flow), flow)
        loss = self._loss(flow)
        return loss, (self._loss(flow + nudge) - loss) / nudge

    def _loss(self, flow: Column) -> Column:
        return np.asarray(pipe_flow(self._pipe, self._bore, flow).head_loss)


@dataclass
class Valves:
    """h = resistance Q|Q|, and never less than `least_loss`, which is how a pressure breaker works."""

    rows: Indices
    typical_flow: Column
    resistance: Column
    least_loss: Column

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        rate = self.resistance * np.abs(flow)
        loss = rate * flow
        return np.maximum(loss, self.least_loss), np.where(loss < self.least_loss, 0.0, 2 * rate)


@dataclass
class Emitters:
    """Q = rated_flow (h / rated_head)^exponent, through a link from the node to the open air."""

    rows: Indices
    rated_flow: Column
    rated_head: Column
    exponent: Column

    def __post_init__(self) -> None:
        self.typical_flow = self.rated_flow * (TYPICAL_HEAD / self.rated_head) ** self.exponent

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        loss = self.rated_head * (np.abs(flow) / self.rated_flow) ** (1 / self.exponent)
        slope = loss / (self.exponent * np.maximum(np.abs(flow), np.finfo(float).tiny))
        return np.copysign(loss, flow), slope


class CurvePumps:
    def __init__(self, rows: Indices, curves: Sequence[PumpCurve], pace: Pace) -> None:
        self.rows, self._curves, self._pace = rows, curves, pace
        self.typical_flow = np.array([(curve.flow_rates[0] + curve.flow_rates[-1]) / 2 for curve in curves])
        # Backwards, the head climbs as fast as it falls over the whole curve, whatever its shape at shut-off.
        self._shut_off = np.array([curve.head(0.0) for curve in curves])
        self._back_slope = np.abs(self._shut_off) / self.typical_flow

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        loss, slope = self._back_slope * flow - self._shut_off, self._back_slope.copy()
        for row in np.flatnonzero(flow > 0).tolist():
            self._pace()
            curve, flow_rate = self._curves[row], flow.item(row)
            loss[row], slope[row] = -curve.head(flow_rate), -curve.slope(flow_rate)
        return loss, slope


@dataclass
class HeadPumps:
    rows: Indices
    typical_flow: Column
    head: Column

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        return -self.head, np.zeros(len(flow))


@dataclass
class PowerPumps:
    """H Q = `lift`, the power over the fluid's weight. The solver keeps their flow above zero."""

    rows: Indices
    lift: Column

    def __post_init__(self) -> None:
        self.typical_flow = self.lift / TYPICAL_HEAD

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]:
        moving = np.where(flow > 0, flow, self.typical_flow)
        return -self.lift / moving, self.lift / moving**2
