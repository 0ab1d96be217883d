"""/pump-power: the head, the power, the motor, and what it costs to run."""

import math

from service.calculations.inputs.choices import BORE_FIELDS, ONE_PIPE_FIELDS, SYSTEM_FIELDS, WALL_FIELDS, refuse_both
from service.calculations.inputs.fluid import need_density
from service.calculations.inputs.pipe import (
    note_unused,
    read_bore,
    read_flow_rate,
    read_fluid_and_flow_field,
    read_gravity,
    solve_pipe,
)
from service.calculations.pipeline import segment_results, show_total, solve_segments
from service.calculations.pump_power.curves import Duty, curves, suction
from service.calculations.single_pipe import pipe_result, review
from service.catalog.motors import MOTOR_RATINGS, next_motor
from service.faults import Collector, refusal
from service.hydraulics.pipeline import total
from service.hydraulics.pumps import System, hydraulic_power
from service.review.report import Report
from service.schemas.base import Loaded
from service.schemas.output import Answer
from service.units.dimensions import ENERGY

_HOUR = 3600.0


def pump_power(inputs: Loaded, report: Report) -> Answer:
    refuse_both(inputs, ("head",), SYSTEM_FIELDS, "head is the total: give it, or the system that makes it up.")
    result: Answer = {}
    duty = _given_head(inputs, report) if "head" in inputs else _system_head(inputs, report, result)
    result |= {"total_dynamic_head": duty.head, "flow_rate": duty.flow_rate, "density": duty.fluid.density}
    result |= _power(inputs, report, duty)
    result |= _running_cost(inputs, report, result["motor_power"])
    result |= suction(inputs, report, duty)
    return result | curves(inputs, report, duty, result["motor_rating"])


def _given_head(inputs: Loaded, report: Report) -> Duty:
    faults = Collector()
    fluid, given = read_fluid_and_flow_field(inputs, report, faults)
    bore = None
    if given == "velocity":
        with faults:
            bore = read_bore(inputs, report)
    faults.refuse_if_any()
    note_unused(inputs, report, WALL_FIELDS if bore else (*BORE_FIELDS, *WALL_FIELDS), "head was given")
    density, gravity = need_density(fluid, "The power"), read_gravity(inputs, report)
    if report.worksheet:
        report.worksheet.know(rho=density, g=gravity, H=inputs["head"])
    return Duty(fluid, float(density * gravity), float(read_flow_rate(inputs, fluid, bore)), inputs["head"], None)


def _system_head(inputs: Loaded, report: Report, result: Answer) -> Duty:
    refuse_both(inputs, ("segments",), ONE_PIPE_FIELDS, "With segments, each has its own length and losses.")
    refuse_both(inputs, ("static_head",), ("elevation_change",), "A rise is given once.")
    segments = inputs.get("segments", [])
    rising = [index for index, segment in enumerate(segments) if "elevation_change" in segment]
    if rising and "static_head" in inputs:
        message = f"Got static_head and segments.{rising[0]}.elevation_change. A rise is given once."
        raise refusal("static_head", "conflict", message)
    if segments:
        if "flow_rate" in segments[0] and not math.isclose(segments[0]["flow_rate"], inputs.get("flow_rate", -1)):
            message = "The first segment carries the pump's flow, which is given at the top level."
            raise refusal("segments.0.flow_rate", "conflict", message)
        for index, segment in enumerate(segments):
            if segment.get("flow_rate", 0) < 0:
                raise refusal(f"segments.{index}.flow_rate", "conflict", "A pumped flow cannot be negative.")
        flows = solve_segments(inputs, report)
        result["segments"] = segment_results(inputs, flows)
    elif "length" in inputs:
        flow, given = solve_pipe(inputs, report)
        review(inputs, report, flow, given)
        flows = [flow]
        result["hydraulics"] = pipe_result(flow)
    else:
        message = "Needs the total head, or a system: a pipe with its length, or segments."
        raise refusal("length" if inputs.keys() & {*SYSTEM_FIELDS, *BORE_FIELDS} else "head", "missing_input", message)

    pipe = flows[0].pipe
    weight = float(need_density(pipe.fluid, "The power") * pipe.gravity)
    if not (rising or inputs.keys() & {"static_head", "elevation_change"}):
        report.assume("static_head", "The delivery is level with the source.")
    if "pressure_difference" not in inputs:
        report.assume("pressure_difference", "The delivery is at the pressure of the source.")
    rise = inputs.get("static_head", sum(flow.pipe.elevation_change for flow in flows))
    difference = inputs.get("pressure_difference", 0.0)
    system = System(flows, rise, difference / weight, inputs.get("friction_margin", 0.0))
    head_loss = total(flows, "head_loss") or 0.0
    head = system.total_head(head_loss)
    result |= {"static_head": rise, "pressure_head": system.pressure_head, "head_loss": head_loss}
    if sheet := report.worksheet:
        if segments:
            show_total(sheet, flows, "head_loss", head_loss)
        sheet.know(H_static=rise, p_difference=difference, margin=system.friction_margin)
        sheet.show("pressure_head", "H_p = p_difference / (rho * g)", system.pressure_head, "m")
        sheet.show("total_dynamic_head", "H = H_static + H_p + (1 + margin) * h", head, "m")
    return Duty(pipe.fluid, weight, float(flows[0].flow_rate), head, system)


def _power(inputs: Loaded, report: Report, duty: Duty) -> Answer:
    report.warn(
        duty.head <= 0,
        "no_pump_needed",
        "total_dynamic_head",
        "The total head is {:length}, and a pump is needed only above zero. "
        "The flow runs by itself; a valve may have to hold it back.",
        duty.head,
    )
    hydraulic = hydraulic_power(duty.weight, duty.flow_rate, duty.head)
    shaft = hydraulic / inputs["pump_efficiency"]
    drive = inputs.get("drive_efficiency", 1.0)
    motor = None
    if "motor_efficiency" in inputs:
        motor = shaft / (inputs["motor_efficiency"] * drive)
        if "drive_efficiency" not in inputs:
            report.assume("drive_efficiency", "The motor drives the pump directly, with no loss.")
    else:
        unused = ("drive_efficiency", "annual_operating_hours", "energy_price_per_kwh")
        note_unused(inputs, report, unused, "the electrical input needs a motor_efficiency")

    standard = inputs.get("motor_standard", "iec")
    rating = next_motor(standard, shaft) if shaft else None
    if rating and "motor_standard" not in inputs:
        report.assume("motor_standard", 'The motor is of the IEC series, rated in kW. "nema" gives one rated in hp.')
    report.warn(
        shaft > 0 and rating is None,
        "no_standard_motor",
        "motor_rating",
        "The shaft power is {:power}, and the {} series ends at {:power}. Ask a maker, or use pumps in parallel.",
        shaft,
        standard,
        MOTOR_RATINGS[standard][-1],
    )
    if sheet := report.worksheet:
        sheet.know(Q=duty.flow_rate, eta_pump=inputs["pump_efficiency"])
        sheet.know(eta_motor=inputs.get("motor_efficiency"), eta_drive=drive)
        sheet.show("hydraulic_power", "P_h = rho * g * Q * max(H, 0)", hydraulic, "W")
        sheet.show("shaft_power", "P_s = P_h / eta_pump", shaft, "W")
        sheet.show("motor_power", "P_m = P_s / (eta_motor * eta_drive)", motor, "W")
    return {"hydraulic_power": hydraulic, "shaft_power": shaft, "motor_power": motor, "motor_rating": rating}


def _running_cost(inputs: Loaded, report: Report, motor_power: float | None) -> Answer:
    if motor_power is None:
        return {}
    if "annual_operating_hours" not in inputs:
        note_unused(inputs, report, ("energy_price_per_kwh",), "the cost needs annual_operating_hours")
        return {}
    hours, price = inputs["annual_operating_hours"], inputs.get("energy_price_per_kwh")
    energy = motor_power * hours * _HOUR
    cost = None if price is None else energy / ENERGY.units["kWh"].factor * price
    if sheet := report.worksheet:
        sheet.know(hours=hours, price=price)
        sheet.show("annual_energy", "E = P_m * hours * 3600", energy, "J")
        sheet.show("annual_cost", "cost = E / 3600000 * price", cost)
    return {"annual_energy": energy, "annual_cost": cost}
