"""/reynolds, /friction-factor, /headloss and /flow-rate."""

from service.calculations.inputs.choices import DIMENSIONAL_FIELDS, DIMENSIONLESS_FIELDS, refuse_both
from service.calculations.inputs.fluid import need_density, need_viscosity
from service.calculations.inputs.pipe import (
    friction_options,
    read_bore,
    read_flow_rate,
    read_fluid_and_flow_field,
    read_pipe_and_bore,
    solve_pipe,
)
from service.catalog.applications import APPLICATIONS
from service.faults import Collector, refusal
from service.hydraulics.fluid import STANDARD_GRAVITY
from service.hydraulics.friction import ROUND_LAMINAR_CONSTANT, darcy_friction, regime_of
from service.hydraulics.inverse import NoSolutionError, flow_for
from service.hydraulics.pipe import Pipe, PipeFlow, fitting_loss, pipe_flow
from service.review import steps
from service.review.friction import check_correlation, check_factor, check_friction, check_regime, warn_of_jump
from service.review.pipe import review_pipe
from service.review.pressure import check_outlet_pressure
from service.review.report import Report
from service.schemas.base import Loaded
from service.schemas.output import Answer


def pipe_values(flow: PipeFlow) -> Answer:
    """The results that are single values, for one pipe or for a column of them."""
    fluid, model = flow.pipe.fluid, flow.pipe.model
    return {
        **vars(flow),
        "regime": flow.regime,
        "nominal_size": flow.bore.nominal_size,
        "inner_diameter": flow.bore.diameter,
        "density": fluid.density,
        "dynamic_viscosity": fluid.dynamic_viscosity,
        "kinematic_viscosity": fluid.kinematic_viscosity,
        "temperature": fluid.temperature,
        "absolute_pressure": fluid.absolute_pressure,
        "method": model.method,
        "roughness": model.roughness,
        "hazen_williams_c": model.hazen_williams_c,
    }


def pipe_result(flow: PipeFlow) -> Answer:
    result = pipe_values(flow)
    result["fittings"] = listed = []
    for fitting in flow.pipe.fittings:
        coefficient, loss = fitting_loss(flow, fitting)
        listed.append({"type": fitting.type, "count": fitting.number, "k": coefficient, "head_loss": loss})
    return result


def review(inputs: Loaded, report: Report, flow: PipeFlow, given: str = "flow_rate") -> None:
    """Give one pipe its warnings and its steps."""
    review_pipe(report, flow, APPLICATIONS.get(inputs.get("application", "")))
    if report.worksheet:
        steps.explain_head_loss(report.worksheet, flow, given)


def review_alone(inputs: Loaded, report: Report, flow: PipeFlow, given: str = "flow_rate") -> None:
    """As `review`, where the pipe is the whole system, so that the given pressure must carry it."""
    review(inputs, report, flow, given)
    if "absolute_pressure" in inputs:
        check_outlet_pressure(report, flow)


def reynolds(inputs: Loaded, report: Report) -> Answer:
    faults = Collector()
    fluid, given = read_fluid_and_flow_field(inputs, report, faults)
    with faults:
        bore = read_bore(inputs, report)
    faults.refuse_if_any()
    need_viscosity(fluid)
    pipe = Pipe(fluid, friction_options(inputs, None))
    flow = pipe_flow(pipe, bore, read_flow_rate(inputs, fluid, bore), inputs.get("velocity"))
    check_friction(report, flow)
    if report.worksheet:
        steps.explain_reynolds(report.worksheet, flow, given)
    return pipe_values(flow)


def friction_factor(inputs: Loaded, report: Report) -> Answer:
    if not inputs.keys().isdisjoint(DIMENSIONLESS_FIELDS):
        return _dimensionless_friction_factor(inputs, report)
    # Gravity plays no part here, so it is no assumption either.
    flow, given = solve_pipe({"gravity": STANDARD_GRAVITY, **inputs}, report)
    check_friction(report, flow)
    if report.worksheet:
        steps.explain_reynolds(report.worksheet, flow, given)
        steps.explain_pipe_friction(report.worksheet, flow)
    return pipe_values(flow)


def _dimensionless_friction_factor(inputs: Loaded, report: Report) -> Answer:
    advice = "Give reynolds with relative_roughness, or else describe the pipe."
    refuse_both(inputs, DIMENSIONLESS_FIELDS, DIMENSIONAL_FIELDS, advice)
    model = friction_options(inputs, inputs.get("method", "colebrook"))
    if model.method == "blasius" and "relative_roughness" not in inputs:
        report.assume("relative_roughness", "The wall is smooth, as Blasius's formula takes it.")
        inputs = {**inputs, "relative_roughness": 0.0}
    for name in DIMENSIONLESS_FIELDS:
        if name not in inputs:
            raise refusal(name, "missing_input", f"{name} is missing. {advice}")
    number, relative_roughness = inputs["reynolds"], inputs["relative_roughness"]
    friction = darcy_friction(number, relative_roughness, model)
    check_regime(report, number, relative_roughness, model)
    check_correlation(report, number, relative_roughness, model)
    check_factor(report, friction)
    if report.worksheet:
        report.worksheet.know(Re=number, e_D=relative_roughness, f_Re=ROUND_LAMINAR_CONSTANT)
        steps.explain_darcy(report.worksheet, number, friction, model)
    return {
        "friction_factor": friction.factor,
        "fanning_friction_factor": friction.factor / 4,
        "unclamped_friction_factor": friction.unclamped,
        "reynolds": number,
        "relative_roughness": relative_roughness,
        "regime": regime_of(number, model.laminar_limit),
        "method": model.method,
    }


def headloss(inputs: Loaded, report: Report) -> Answer:
    flow, given = solve_pipe(inputs, report)
    review_alone(inputs, report, flow, given)
    return pipe_result(flow)


def flow_rate(inputs: Loaded, report: Report) -> Answer:
    faults = Collector()
    fluid, given = read_fluid_and_flow_field(inputs, report, faults, ("head_loss", "pressure_drop"))
    pipe, bore = read_pipe_and_bore(inputs, report, faults, fluid)
    if given == "pressure_drop":
        need_density(fluid, "A pressure_drop")
    try:
        solution = flow_for(pipe, bore, given, inputs[given])
    except NoSolutionError as error:
        raise refusal(error.limit, "no_solution", error.reason) from None
    if pipe.elevation_change:
        template = "{} is all lost to friction and fittings. The rise counts only in total_pressure_drop."
        report.assume("elevation_change", template, given)
    flow = pipe_flow(pipe, bore, solution.value)
    if solution.in_jump:
        warn_of_jump(report, flow)
    review_alone(inputs, report, flow)
    return pipe_result(flow)
