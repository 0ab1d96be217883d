"""Resolves the wall and friction groups."""

from typing import Literal

from service.calculations.inputs.choices import conflict
from service.calculations.inputs.refusals import refuse_rows
from service.catalog.materials import MATERIALS
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.faults import Fault, refusal
from service.hydraulics.friction import GIVEN, HAZEN_WILLIAMS, LAMINAR_LIMIT, FrictionModel
from service.hydraulics.numeric import Number
from service.hydraulics.pipe import PipeFlow
from service.review.report import Report
from service.review.unused import review_wall_inputs
from service.schemas.inputs import Inputs

_NEEDS = "needs a wall: roughness or material, or a known friction_factor."
NO_WALL = Fault("roughness", "missing_input", f"Unless the flow is laminar, it {_NEEDS}")


def friction_options(inputs: Inputs, method: str | None) -> FrictionModel:
    return FrictionModel(
        method,
        inputs.get("laminar_limit", LAMINAR_LIMIT),
        inputs.get("transition", "cubic"),
        inputs.get("clamp", "auto"),
    )


def read_wall(inputs: Inputs, report: Report, *, optional: bool = False) -> FrictionModel:
    method = inputs.get("method", "colebrook")
    review_wall_inputs(inputs, report, method)
    model = friction_options(inputs, method)
    if "friction_factor" in inputs:
        if method == HAZEN_WILLIAMS:
            raise conflict(("friction_factor", "method"), "Hazen-Williams takes no friction factor.")
        model.method, model.given_factor = GIVEN, inputs["friction_factor"]
    elif method == HAZEN_WILLIAMS:
        model.hazen_williams_c = _given_or_typical(inputs, report, "hazen_williams_c")
        if model.hazen_williams_c is None and not optional:
            message = f"The method {method} needs a wall: hazen_williams_c or material."
            raise refusal("hazen_williams_c", "missing_input", message)
        model.method = None if model.hazen_williams_c is None else method
    else:
        model.roughness = _given_or_typical(inputs, report, "roughness")
        if model.roughness is None and method == "blasius":
            report.assume("roughness", "The wall is smooth, as Blasius's formula takes it.")
            model.roughness = 0.0
        elif model.roughness is None and optional:
            model.method = None
        elif model.roughness is None:
            model.roughness, model.laminar_only = 0.0, True
    return model


def need_wall(flow: PipeFlow) -> None:
    model = flow.pipe.model
    if model.laminar_only and flow.reynolds is not None:
        template = "Re is {:,.0f}, so the flow is not laminar, and it " + _NEEDS
        refuse_rows(flow.reynolds > model.laminar_limit, {}, "roughness", "missing_input", template, flow.reynolds)


def _given_or_typical(inputs: Inputs, report: Report, field: Literal["roughness", "hazen_williams_c"]) -> Number | None:
    if field in inputs:
        return inputs[field]
    name = inputs.get("material")
    if name is None:
        if "pipe_standard" not in inputs:
            return None
        name = PIPE_STANDARDS[inputs["pipe_standard"]].material
        report.assume("material", "The material is {}, which {} implies.", name, inputs["pipe_standard"])
    value: float = getattr(MATERIALS[name], field)
    shown = "roughness of {} is {:bore}" if field == "roughness" else "Hazen-Williams C of {} is {:g}"
    report.assume(field, f"The {shown}, a typical handbook value.", name, value)
    return value
