"""/pipeline, and the segments that /pump-power shares with it."""

from service.calculations.inputs.choices import BORE_FIELDS, WALL_FIELDS, with_defaults
from service.calculations.inputs.fluid import read_vapor_pressure
from service.calculations.inputs.pipe import read_flow_rate, read_fluid_and_flow_field, read_pipe_and_bore
from service.calculations.single_pipe import pipe_result, review
from service.faults import Collector, RefusedError
from service.hydraulics.pipe import PipeFlow, pipe_flow
from service.hydraulics.pipeline import Station, grade_line, total
from service.pacing import Pacer
from service.review.pressure import check_gas_pressure
from service.review.report import Report
from service.review.worksheet import Worksheet
from service.schemas import groups
from service.schemas.base import Loaded
from service.schemas.output import Answer
from service.schemas.requests import Segment
from service.units.dimensions import ATMOSPHERE

_INHERITED = (*BORE_FIELDS, *WALL_FIELDS, *groups.Friction().fields)
_SEGMENT_FIELDS = frozenset(Segment().fields)
_TOTALS = {"head_loss": ("h", "m"), "pressure_drop": ("dp", "Pa"), "total_pressure_drop": ("dp_total", "Pa")}


def solve_segments(inputs: Loaded, report: Report) -> list[PipeFlow]:
    """The flow in each segment, with its warnings and its steps."""
    faults = Collector()
    fluid, given = read_fluid_and_flow_field(inputs, report, faults)
    faults.refuse_if_any()
    defaults = {name: inputs[name] for name in _INHERITED if name in inputs}
    runs = []
    pace = Pacer()
    for index, segment in enumerate(inputs["segments"]):
        pace()
        merged = with_defaults(defaults, segment)
        try:
            runs.append(read_pipe_and_bore(merged, report, Collector(), fluid))
        except RefusedError as error:
            for fault in error.faults:
                field = fault.field.partition(".")[0]
                from_top = field not in segment and (field in merged or field not in _SEGMENT_FIELDS)
                faults.append(fault if from_top else fault.under(f"segments.{index}"))
    faults.refuse_if_any()

    flow_rate = read_flow_rate(inputs, fluid, runs[0][1])
    if given == "velocity" and len(runs) > 1:
        report.assume("velocity", "The velocity is that in the first segment.")
    flows = []
    taken_off = False
    for index, (segment, (pipe, bore)) in enumerate(zip(inputs["segments"], runs, strict=True)):
        pace()
        if "flow_rate" in segment:
            flow_rate, taken_off = segment["flow_rate"], True
        elif taken_off:
            report.assume("segments", "A segment with no flow_rate carries the flow of the one before it.")
        flows.append(pipe_flow(pipe, bore, flow_rate))
        about_segment = Report()
        about_segment.worksheet = report.worksheet
        if report.worksheet:
            report.worksheet.path = f"segments.{index}."
        review(inputs, about_segment, flows[-1])
        report.adopt(about_segment.findings, f"segments.{index}")
    if report.worksheet:
        report.worksheet.path = ""
    if len(flows) > 1:
        check_gas_pressure(report, fluid, total(flows, "pressure_drop"))
    return flows


def segment_results(inputs: Loaded, flows: list[PipeFlow]) -> list[Answer]:
    return [
        pipe_result(flow) | {"id": segment.get("id")} for segment, flow in zip(inputs["segments"], flows, strict=True)
    ]


def show_total(sheet: Worksheet, flows: list[PipeFlow], name: str, value: float | None) -> None:
    symbol, unit = _TOTALS[name]
    sheet.show_sum(name, symbol, [getattr(flow, name) for flow in flows], value, unit)


def pipeline(inputs: Loaded, report: Report) -> Answer:
    flows = solve_segments(inputs, report)
    stations = grade_line(flows, inputs.get("absolute_pressure"))
    totals = {name: total(flows, name) for name in _TOTALS}
    if stations[-1].absolute_pressure is None:
        report.assume("absolute_pressure", "The hydraulic grade is zero at the inlet, so only differences count.")
    else:
        _check_boiling(inputs, report, flows, stations)
    if report.worksheet:
        for name, value in totals.items():
            show_total(report.worksheet, flows, name, value)
        _explain_grade_line(report.worksheet, flows, stations)
    return totals | {"segments": segment_results(inputs, flows), "grade_line": list(map(vars, stations))}


def _check_boiling(inputs: Loaded, report: Report, flows: list[PipeFlow], stations: list[Station]) -> None:
    fluid = flows[0].pipe.fluid
    if fluid.speed_of_sound is not None:
        return
    vapor_pressure = read_vapor_pressure(inputs, report, fluid)
    if vapor_pressure is None:
        report.assume("vapor_pressure", "It is unknown, so only a pressure below zero counts as cavitation.")
    # Where the bore narrows, the pressure drops just past a station, and may recover before the next.
    pressures = [(station.absolute_pressure or 0.0, index) for index, station in enumerate(stations)]
    weight = float((fluid.density or 0) * flows[0].pipe.gravity)
    for index, flow in enumerate(flows):
        head = stations[index].energy_grade - float(flow.velocity_head) - stations[index].elevation
        pressures.append((ATMOSPHERE + weight * head, index))
    lowest, index = min(pressures)
    report.warn(
        lowest < (vapor_pressure or 0.0),
        "cavitation_risk",
        f"grade_line.{index}.absolute_pressure",
        "The pressure falls to {:absolute_pressure} at {:length} from the inlet, and the liquid boils below "
        "{:absolute_pressure}. Raise the inlet pressure, lower the pipe, or use a larger bore.",
        lowest,
        stations[index].distance,
        vapor_pressure or 0.0,
    )


def _explain_grade_line(sheet: Worksheet, flows: list[PipeFlow], stations: list[Station]) -> None:
    sheet.know(p_atm=ATMOSPHERE, HGL=stations[0].hydraulic_grade, h_v=flows[0].velocity_head)
    if stations[-1].absolute_pressure is not None:
        sheet.know(p=stations[0].absolute_pressure)
        formula = "HGL = (p - p_atm) / (rho * g)"
        sheet.show("grade_line.0.hydraulic_grade", formula, stations[0].hydraulic_grade, "m")
    sheet.show("grade_line.0.energy_grade", "EGL = HGL + h_v", stations[0].energy_grade, "m")
    for index, (flow, station) in enumerate(zip(flows, stations[1:], strict=True)):
        path = f"grade_line.{index + 1}"
        sheet.know(
            EGL_before=stations[index].energy_grade,
            h=flow.head_loss,
            h_v=flow.velocity_head,
            z=station.elevation,
        )
        sheet.show(f"{path}.energy_grade", "EGL = EGL_before - h", station.energy_grade, "m")
        sheet.show(f"{path}.hydraulic_grade", "HGL = EGL - h_v", station.hydraulic_grade, "m")
        sheet.show(f"{path}.absolute_pressure", "p = p_atm + rho * g * (HGL - z)", station.absolute_pressure, "Pa")
