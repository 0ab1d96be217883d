"""The one review that every pipe, and every line of pipes, goes through."""

from collections.abc import Sequence

from service.catalog.applications import APPLICATIONS, Guideline
from service.hydraulics.inverse import Solution
from service.hydraulics.pipe import PipeFlow
from service.hydraulics.pipeline import pressure_drop, total_pressure_drop
from service.pacing import Pacer
from service.review.boiling import check_boiling, check_crest
from service.review.design import check_design, check_nominal_size, check_rise
from service.review.fittings import check_fittings, note_bore_changes
from service.review.friction import check_friction, warn_of_jump
from service.review.gas import check_gas, check_gas_drop, warn_of_choke
from service.review.report import Report
from service.review.steps.pipe import explain_head_loss
from service.review.unused import note_unused
from service.schemas.inputs import Inputs


def review_pipe(report: Report, flow: PipeFlow, guideline: Guideline | None) -> None:
    """What holds for a pipe wherever it stands."""
    check_friction(report, flow, guideline)
    check_design(report, flow, guideline)
    check_rise(report, flow.pipe)
    check_fittings(report, flow)
    check_gas(report, flow)


def review_line(inputs: Inputs, report: Report, flows: Sequence[PipeFlow], *, from_source: bool = False) -> None:
    """The warnings and the steps of one pipe, or of `segments`. A pump's line may get its pressure `from_source`."""
    guideline, fluid, sheet = APPLICATIONS.get(inputs.get("application", "")), flows[0].pipe.fluid, report.worksheet
    if "segments" in inputs:
        pace = Pacer()
        for index, (segment, flow) in enumerate(zip(inputs["segments"], flows, strict=True)):
            pace()
            about_segment = report.part()
            review_pipe(about_segment, flow, guideline)
            if flow.bore.nominal_size:
                check_nominal_size(inputs | segment, about_segment, flow)
            report.adopt(about_segment.findings, f"segments.{index}")
            if sheet:
                sheet.path = f"segments.{index}."
                explain_head_loss(sheet, flow, by_velocity=False)
                sheet.path = ""
        note_bore_changes(report, flows)
        if len(flows) > 1 and not flows[0].expansion:
            check_gas_drop(report, fluid, pressure_drop(flows), total_pressure_drop(flows))
    else:
        review_pipe(report, flows[0], guideline)
        check_nominal_size(inputs, report, flows[0])
        if sheet:
            explain_head_loss(sheet, flows[0], by_velocity="velocity" in inputs)
    if from_source:
        return
    if fluid.pressure_given:
        check_boiling(inputs, report, flows)
        return
    if len(flows) > 1:
        check_crest(inputs, report, flows)
    if "vapor_pressure" in inputs:
        remedy = "Send gauge_pressure or absolute_pressure."
        note_unused(inputs, report, ("vapor_pressure",), "the inlet's pressure is unknown", remedy)


def review_solution(report: Report, flows: Sequence[PipeFlow], solution: Solution, field: str) -> None:
    """A flow or a bore that was searched for may stop short of what was asked."""
    warn_of_jump(report, flows, solution.in_jump)
    warn_of_choke(report, flows, solution.choked, field)


def review_other_size(inputs: Inputs, report: Report, flow: PipeFlow, field: str) -> None:
    """The pipe that is bought can be in another regime than the exact bore."""
    about_size = Report()
    review_line(inputs, about_size, [flow])
    report.adopt_new(about_size.findings, field, f"In the {field} size: ")
