"""A liquid's pressure against boiling, along a line."""

from collections.abc import Sequence

from service.catalog.liquids import GLYCOLS
from service.hydraulics.fluid import Fluid
from service.hydraulics.numeric import Number, any_row, larger, opposite
from service.hydraulics.pipe import PipeFlow
from service.hydraulics.pipeline import grade_line, lowest_pressure
from service.hydraulics.pumps import Duty, lowest_behind_pump
from service.review.report import Report
from service.schemas.groups import DRIVE_FIELDS
from service.schemas.inputs import Inputs

# A line that starts at its boiling point ends there too, give or take a rounding.
_ROUNDING = 1e-9
_FALLS = (
    "The pressure falls to {:absolute_pressure} at {:length} from the inlet, and the liquid boils below "
    "{:absolute_pressure}, so the line will not run as computed. "
)


def note_vapor_pressure(inputs: Inputs, report: Report, fluid: Fluid) -> None:
    if fluid.vapor_pressure is None:
        report.assume("vapor_pressure", "It is unknown, so only a pressure below zero counts as cavitation.")
    elif "vapor_pressure" not in inputs:
        how = "by Raoult's law" if fluid.name in (*GLYCOLS, "seawater") else "at its temperature"
        report.assume("vapor_pressure", "That of {}, {}: {:absolute_pressure}.", fluid.name, how, fluid.vapor_pressure)


def _boiling(fluid: Fluid) -> Number:
    return 0.0 if fluid.vapor_pressure is None else fluid.vapor_pressure


def check_boiling(inputs: Inputs, report: Report, flows: Sequence[PipeFlow]) -> None:
    """From the pressure that was given at the inlet."""
    pipe = flows[0].pipe
    fluid, liquid = pipe.fluid, opposite(pipe.fluid.is_gas)
    if fluid.absolute_pressure is None or fluid.density is None or flows[0].head_loss is None or not any_row(liquid):
        return
    pumped, stations = "pump_efficiency" in inputs and "pipe_costs" not in inputs, "segments" in inputs
    if stations or fluid.vapor_pressure is None:
        note_vapor_pressure(inputs, report, fluid)
    lowest, boiling = lowest_pressure(flows, fluid.absolute_pressure), _boiling(fluid)
    field = "gauge_pressure" if "gauge_pressure" in inputs else "absolute_pressure"
    report.warn(
        liquid & (lowest.pressure < boiling * (1 - _ROUNDING)),
        "cavitation_risk",
        f"grade_line.{lowest.station:.0f}.absolute_pressure" if stations and not pumped else field,
        _FALLS + "{:length} more head at the inlet would clear it; or lower the pipe, or use a larger bore. {}",
        lowest.pressure,
        lowest.distance,
        boiling,
        (boiling - lowest.pressure) / (fluid.density * pipe.gravity),
        f"{field} is taken at the pipe's inlet. For a filled loop or a closed tank, send it as "
        f"suction_absolute_pressure."
        if pumped
        else f"For a filled loop, send the pressure that it holds at the inlet as {field}.",
    )


def check_crest(inputs: Inputs, report: Report, flows: Sequence[PipeFlow]) -> None:
    """With no pressure known: whether the line would boil if the end of lower pressure were open to the air."""
    pipe = flows[0].pipe
    fluid, atmosphere = pipe.fluid, pipe.atmosphere
    if fluid.density is None or flows[0].head_loss is None or fluid.is_gas:
        return
    outlet = grade_line(flows, atmosphere)[-1].absolute_pressure
    assert outlet is not None
    inlet = larger(atmosphere, 2 * atmosphere - outlet)
    lowest, boiling = lowest_pressure(flows, inlet), _boiling(fluid)
    if boiling >= atmosphere or lowest.pressure >= boiling:
        return
    template = (
        "No pressure was given. The liquid boils at {:length} from the inlet, and the line will not run as computed, "
        "unless the inlet holds a gauge pressure of {:pressure} or more. Send gauge_pressure to have it checked."
    )
    values = (lowest.distance, inlet - atmosphere + boiling - lowest.pressure)
    # A flow that was given is known to run. One that was found from a fall may be that of an impossible siphon.
    if inputs.keys().isdisjoint(DRIVE_FIELDS):
        report.assume("gauge_pressure", template, *values)
    else:
        report.warn(True, "cavitation_risk", "gauge_pressure", template, *values)


def check_boiling_behind_pump(
    report: Report, duty: Duty, flows: Sequence[PipeFlow], source: float, head: float
) -> None:
    """From the pressure of the source, plus the pump's head."""
    if duty.system is None or duty.fluid.is_gas:
        return
    start, boiling = source + duty.weight * max(head, 0.0), float(_boiling(duty.fluid))
    lowest = lowest_behind_pump(duty.system, flows, duty.weight, start)
    report.warn(
        lowest.pressure < boiling - _ROUNDING * start,
        "cavitation_risk",
        "total_dynamic_head",
        _FALLS
        + "From a source at {:absolute_pressure}, the pump needs a head of {:length} to clear that point, and its "
        "motor more power. For a filled, closed loop, send the fill pressure as suction_absolute_pressure.",
        lowest.pressure,
        lowest.distance,
        boiling,
        source,
        max(head, 0.0) + (boiling - lowest.pressure) / duty.weight,
    )
