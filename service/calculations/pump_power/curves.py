"""/pump-power: whether a given pump suits the duty, by its suction and its curve."""

from itertools import pairwise
from typing import NamedTuple

from service.calculations.inputs.fluid import read_vapor_pressure
from service.calculations.single_pipe import review
from service.faults import refusal
from service.hydraulics.fluid import Fluid
from service.hydraulics.pumps import (
    CurvePoint,
    PumpCurve,
    System,
    hydraulic_power,
    npsh_available,
    operating_flow,
    system_curve,
)
from service.review.codes import WARNING_CODES
from service.review.report import Report
from service.schemas.base import Loaded
from service.schemas.output import Answer
from service.units.dimensions import ATMOSPHERE

_ZERO_BY_DEFAULT = {
    "suction_head": "The source's surface is level with the pump.",
    "suction_head_loss": "The suction line loses nothing.",
}


class Duty(NamedTuple):
    fluid: Fluid
    # Density times gravity.
    weight: float
    flow_rate: float
    head: float
    system: System | None


def suction(inputs: Loaded, report: Report, duty: Duty) -> Answer:
    if inputs.keys().isdisjoint((*_ZERO_BY_DEFAULT, "suction_absolute_pressure", "npsh_required", "vapor_pressure")):
        return {}
    vapor_pressure = read_vapor_pressure(inputs, report, duty.fluid)
    if vapor_pressure is None:
        raise refusal("vapor_pressure", "missing_input", "NPSH needs a vapor_pressure, or a named liquid.")
    pressure = inputs.get("suction_absolute_pressure")
    if pressure is None:
        # A higher pressure may be the pump's own doing, so only a lower one is taken for the source's.
        pressure = min(ATMOSPHERE, inputs.get("absolute_pressure", ATMOSPHERE))
        report.assume("suction_absolute_pressure", "The source's surface is at {:absolute_pressure}.", pressure)
    for name, assumption in _ZERO_BY_DEFAULT.items():
        if name not in inputs:
            report.assume(name, assumption)
    head, loss = (inputs.get(name, 0.0) for name in _ZERO_BY_DEFAULT)
    available = npsh_available(duty.weight, pressure, vapor_pressure, head, loss)
    required = inputs.get("npsh_required")
    margin = None if required is None else available - required
    report.warn(
        available < (required or 0.0),
        "cavitation_risk",
        "npsh_available",
        "NPSH available is {:length}, and must be above {:length}. Lower the pump, widen the suction line, or cool "
        "the liquid. For a closed tank, give suction_absolute_pressure.",
        available,
        required or 0.0,
    )
    if sheet := report.worksheet:
        sheet.know(p_s=pressure, p_v=vapor_pressure, z_s=head, h_s=loss, NPSH_r=required)
        sheet.show("npsh_available", "NPSH_a = (p_s - p_v) / (rho * g) + z_s - h_s", available, "m")
        sheet.show("npsh_margin", "NPSH_margin = NPSH_a - NPSH_r", margin, "m")
    return {"npsh_available": available, "npsh_margin": margin}


def wants_curves(inputs: Loaded) -> bool:
    return bool(inputs.get("pump_curve") or inputs.get("include_system_curve"))


def curves(inputs: Loaded, report: Report, duty: Duty, motor_rating: float | None) -> Answer:
    if not wants_curves(inputs):
        return {}
    field = "pump_curve" if "pump_curve" in inputs else "include_system_curve"
    system = duty.system
    if system is None:
        raise refusal(field, "conflict", "A system curve needs a pipe or segments; head is only one point of it.")
    taken_off = any(flow.flow_rate != duty.flow_rate for flow in system.flows)
    if duty.flow_rate == 0 and (taken_off or field != "pump_curve"):
        raise refusal(field, "conflict", "This system curve is scaled from the duty flow, which is zero.")
    if taken_off:
        report.assume("segments", "Along the system curve, each take-off keeps its share of the pump's flow.")
    curve = _read_curve(inputs["pump_curve"]) if field == "pump_curve" else None
    points = system_curve(system, curve)
    result: Answer = {
        "system_curve": [
            {
                "flow_rate": rate,
                "head": head,
                "pump_head": curve.head(rate) if curve and curve.covers(rate) else None,
            }
            for rate, head, _ in points
        ]
    }
    if curve is None:
        return result
    flow_rate = operating_flow(system, curve, points)
    if flow_rate is None:
        _warn_of_no_crossing(report, system, curve)
        return result
    point = _operating_point(inputs, report, duty, curve, flow_rate)
    _review_operating_point(inputs, report, system, point, motor_rating)
    return result | {"operating_point": point}


def _read_curve(points: list[Loaded]) -> PumpCurve:
    for index, (before, point) in enumerate(pairwise(points), start=1):
        if point["flow_rate"] <= before["flow_rate"] * (1 + 1e-9):
            message = "Needs a higher flow than the point before it: a pump curve runs from low flow to high."
            raise refusal(f"pump_curve.{index}.flow_rate", "conflict", message)
    return PumpCurve([CurvePoint(**point) for point in points])


def _warn_of_no_crossing(report: Report, system: System, curve: PumpCurve) -> None:
    first, last = curve.flow_rates[0], curve.flow_rates[-1]
    stronger = curve.head(last) > system.head_at(last)
    at = last if stronger else first
    report.warn(
        True,
        "no_operating_point",
        "pump_curve",
        "The curves do not cross between {:flow_rate} and {:flow_rate}. At {:flow_rate} the pump gives "
        "{:length} and the system needs {:length}. {}",
        first,
        last,
        at,
        curve.head(at),
        system.head_at(at),
        "Give points at higher flows, or choose a smaller pump." if stronger else "Choose a pump with more head.",
    )


def _operating_point(inputs: Loaded, report: Report, duty: Duty, curve: PumpCurve, flow_rate: float) -> Answer:
    head, efficiency = curve.head(flow_rate), curve.efficiency(flow_rate)
    if efficiency is None:
        report.assume("pump_curve", "The curve gives no efficiency at the operating point, so pump_efficiency holds.")
        efficiency = inputs["pump_efficiency"]
    power = hydraulic_power(duty.weight, flow_rate, head) / efficiency if efficiency > 0 else None
    if sheet := report.worksheet:
        sheet.know(Q_o=flow_rate, H_o=head, eta_o=efficiency)
        sheet.show("operating_point.shaft_power", "P_o = rho * g * Q_o * H_o / eta_o", power, "W")
    return {"flow_rate": flow_rate, "head": head, "efficiency": efficiency, "shaft_power": power}


def _review_operating_point(
    inputs: Loaded, report: Report, system: System, point: Answer, motor_rating: float | None
) -> None:
    there = Report()
    for flow in system.flows_at(point["flow_rate"]):
        review(inputs, there, flow)
    doubts = [finding for finding in there.findings if WARNING_CODES[finding.code].severity == "warning"]
    report.adopt_new(doubts, "operating_point", "At the operating point: ")
    duty_flow = system.flows[0].flow_rate
    report.warn(
        point["flow_rate"] < 0.99 * duty_flow,
        "duty_not_met",
        "operating_point",
        "This pump delivers {:flow_rate}, and the duty is {:flow_rate}. Choose a stronger pump, or a larger bore.",
        point["flow_rate"],
        duty_flow,
    )
    if motor_rating and point["shaft_power"]:
        report.warn(
            point["shaft_power"] > motor_rating,
            "motor_overload",
            "motor_rating",
            "Unthrottled, this pump runs at {:flow_rate} and draws {:power}, above the {:power} motor that the "
            "duty needs. Throttle or trim the pump, or buy the larger motor.",
            point["flow_rate"],
            point["shaft_power"],
            motor_rating,
        )
