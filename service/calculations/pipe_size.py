"""/pipe-size."""

from service.calculations.inputs.fluid import need_density
from service.calculations.inputs.pipe import read_flow_rate, read_fluid_and_flow_field, read_pipe
from service.calculations.single_pipe import pipe_result, pipe_values, review
from service.catalog.applications import APPLICATIONS
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.faults import Collector, Fault, refusal
from service.hydraulics.inverse import LIMITED_RESULTS, NoSolutionError, Sizing, meets, smallest_bore
from service.hydraulics.pipe import Pipe, pipe_flow, round_bore
from service.review.friction import warn_of_jump
from service.review.report import Report
from service.schemas.base import Loaded
from service.schemas.output import Answer
from service.units.systems import phrase

_NEIGHBOURS = 2


def pipe_size(inputs: Loaded, report: Report) -> Answer:
    faults = Collector()
    limits = _read_limits(inputs, report, faults)
    fluid, _ = read_fluid_and_flow_field(inputs, report, faults, ("flow_rate", "mass_flow_rate"))
    pipe = read_pipe(inputs, report, faults, fluid, optional_wall=limits.keys() <= {"max_velocity"})
    for name in ("max_pressure_drop", "max_pressure_gradient"):
        if name in limits:
            need_density(fluid, name)
    flow_rate = float(read_flow_rate(inputs, fluid))
    try:
        sizing = smallest_bore(pipe, flow_rate, limits)
    except NoSolutionError as error:
        raise refusal(error.limit if error.limit in inputs else "application", "no_solution", error.reason) from None

    flow = pipe_flow(pipe, round_bore(sizing.diameter), flow_rate)
    if report.worksheet and sizing.governing_limit == "max_velocity":
        report.worksheet.know(Q=flow_rate, V_max=limits["max_velocity"])
        report.worksheet.show("required_diameter", "D = sqrt(4 * Q / (pi * V_max))", sizing.diameter, "m")
    if sizing.in_jump:
        warn_of_jump(report, flow)
    review(inputs, report, flow)
    result = {
        "required_diameter": sizing.diameter,
        "governing_limit": sizing.governing_limit,
        "hydraulics": pipe_result(flow),
    }
    if "pipe_standard" in inputs:
        result |= _select(inputs, report, pipe, flow_rate, limits, sizing)
    return result


def _read_limits(inputs: Loaded, report: Report, faults: Collector) -> dict[str, float]:
    given = dict(inputs)
    if "application" in inputs:
        guideline = APPLICATIONS[inputs["application"]]
        for kind in ("velocity", "hydraulic_gradient"):
            advised = getattr(guideline, kind)
            if advised and f"max_{kind}" not in given:
                given[f"max_{kind}"] = advised[1]
                report.assume(f"max_{kind}", f"{{:{kind}}}, the most advised for {{}}.", advised[1], guideline.name)
    limits = {name: given[name] for name in LIMITED_RESULTS if name in given}
    if not limits:
        message = f"Needs a limit: one or more of {', '.join(LIMITED_RESULTS)}, application; got none."
        faults.append(Fault("max_velocity", "missing_input", message))
    for name in ("max_head_loss", "max_pressure_drop"):
        if name in limits and "length" not in inputs:
            faults.append(Fault("length", "missing_input", f"{name} needs a length."))
    return limits


def _select(
    inputs: Loaded, report: Report, pipe: Pipe, flow_rate: float, limits: dict[str, float], sizing: Sizing
) -> Answer:
    sizes = PIPE_STANDARDS[inputs["pipe_standard"]].sizes
    # Each size is judged on its own results; the required bore only says where to look.
    start = sum(size.inner_diameter < sizing.diameter * (1 - 1e-9) for size in sizes)
    roughness = pipe.model.roughness or 0
    flows = [
        pipe_flow(pipe, round_bore(size.inner_diameter, size.nominal_size), flow_rate)
        for size in sizes[max(start - _NEIGHBOURS, 0) : start + _NEIGHBOURS + 2]
        if size.inner_diameter >= 2 * roughness
    ]
    candidates = [pipe_values(flow) | {"meets_limits": meets(flow, limits)} for flow in flows]
    chosen = next((index for index, candidate in enumerate(candidates) if candidate["meets_limits"]), None)
    if chosen is None:
        message = phrase(
            "The limits need a bore of {:bore}, and the largest size of {}, {}, has {:bore}. "
            "Choose another standard, relax a limit, or split the flow.",
            (sizing.diameter, inputs["pipe_standard"], sizes[-1].nominal_size, sizes[-1].inner_diameter),
            inputs.get("unit_system", "si"),
        )
        raise refusal("pipe_standard", "no_solution", message)

    # The pipe that is bought can be in another regime than the exact bore.
    about_selected = Report()
    review(inputs, about_selected, flows[chosen])
    report.adopt_new(about_selected.findings, "selected", "In the selected size: ")
    return {
        "selected": candidates[chosen],
        "candidates": candidates[max(chosen - _NEIGHBOURS, 0) : chosen + _NEIGHBOURS + 1],
    }
