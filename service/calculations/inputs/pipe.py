"""Resolves the flow, bore, wall, friction and losses groups into what the physics takes."""

from service.calculations.inputs.choices import FLOW_FIELDS, conflict, exactly_one_of
from service.calculations.inputs.fluid import need_density, need_viscosity, read_fluid
from service.catalog.fittings import FITTINGS
from service.catalog.materials import MATERIALS
from service.catalog.nominal_sizes import find_size
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.faults import Collector, RefusedError, refusal
from service.hydraulics.fluid import STANDARD_GRAVITY, Fluid
from service.hydraulics.friction import (
    GIVEN,
    HAZEN_WILLIAMS,
    LAMINAR_LIMIT,
    MAX_RELATIVE_ROUGHNESS,
    FrictionModel,
)
from service.hydraulics.minor_losses import Fitting, Resistance, combined, valve_by_cv, valve_by_kv
from service.hydraulics.numeric import Number, any_row, at_row, first_row
from service.hydraulics.pipe import Bore, Pipe, PipeFlow, pipe_flow, rectangular_bore, round_bore
from service.review.report import Report
from service.schemas.base import Loaded
from service.units.systems import phrase

_BORE_ADVICE = "inner_diameter, or pipe_standard with nominal_size, or width with height"
_RESISTANCES = {
    "type": lambda name: FITTINGS[name].resistance,
    "k": lambda coefficient: Resistance(constant=coefficient),
    "kv": valve_by_kv,
    "cv": valve_by_cv,
}


def read_flow_rate(inputs: Loaded, fluid: Fluid, bore: Bore | None = None) -> Number:
    given: dict[str, Number] = inputs
    if "flow_rate" in given:
        return given["flow_rate"]
    if "mass_flow_rate" in given:
        return given["mass_flow_rate"] / need_density(fluid, "A mass_flow_rate")
    assert bore is not None
    return given["velocity"] * bore.area


def read_bore(inputs: Loaded, report: Report) -> Bore:
    catalogued = "pipe_standard" in inputs or "nominal_size" in inputs
    rectangular = "width" in inputs or "height" in inputs
    if catalogued + rectangular + ("inner_diameter" in inputs) > 1:
        names = ("inner_diameter", "pipe_standard", "nominal_size", "width", "height")
        raise conflict((name for name in names if name in inputs), f"Give {_BORE_ADVICE}.")
    if rectangular:
        _need_pair(inputs, "width", "height")
        return rectangular_bore(inputs["width"], inputs["height"])
    if catalogued:
        _need_pair(inputs, "pipe_standard", "nominal_size")
        standard = inputs["pipe_standard"]
        size, choice = find_size(standard, inputs["nominal_size"])
        if choice:
            report.assume("nominal_size", "The size is read as {}.", choice)
        template = "Size {} of {} is {:bore} outside, with a wall of {:bore}."
        report.assume("inner_diameter", template, size.nominal_size, standard, size.outer_diameter, size.wall_thickness)
        return round_bore(size.inner_diameter, size.nominal_size)
    if "inner_diameter" not in inputs:
        raise refusal("inner_diameter", "missing_input", f"Needs a bore: {_BORE_ADVICE}; got none.")
    return round_bore(inputs["inner_diameter"])


def _need_pair(inputs: Loaded, first: str, second: str) -> None:
    for given, absent in ((first, second), (second, first)):
        if absent not in inputs:
            raise refusal(absent, "missing_input", f"{given} needs {absent} with it.")


def friction_options(inputs: Loaded, method: str | None) -> FrictionModel:
    get = inputs.get
    return FrictionModel(method, get("laminar_limit", LAMINAR_LIMIT), get("transition", "cubic"), get("clamp", "auto"))


def read_wall(inputs: Loaded, report: Report, *, optional: bool = False) -> FrictionModel:
    method = inputs.get("method", "colebrook")
    if "friction_factor" in inputs:
        if method == HAZEN_WILLIAMS:
            raise conflict(("friction_factor", "method"), "Hazen-Williams takes no friction factor.")
        note_unused(inputs, report, ("roughness", "hazen_williams_c"), "friction_factor was given")
        model = friction_options(inputs, GIVEN)
        model.given_factor = inputs["friction_factor"]
        return model

    needed, other = ("hazen_williams_c", "roughness") if method == HAZEN_WILLIAMS else ("roughness", "hazen_williams_c")
    if other in inputs:
        note_unused(inputs, report, (other,), f"the method is {method}")
    value = inputs.get(needed)
    if value is None:
        value = _from_material(inputs, report, needed)
    if value is None and method == "blasius":
        report.assume("roughness", "The wall is smooth, as Blasius's formula takes it.")
        value = 0.0
    if value is None:
        if optional:
            return friction_options(inputs, None)
        known = "" if method == HAZEN_WILLIAMS else ", or a known friction_factor"
        raise refusal(needed, "missing_input", f"The method {method} needs a wall: {needed} or material{known}.")
    model = friction_options(inputs, method)
    setattr(model, needed, value)
    return model


def _from_material(inputs: Loaded, report: Report, field: str) -> float | None:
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


def note_unused(inputs: Loaded, report: Report, names: tuple[str, ...], reason: str) -> None:
    for name in names:
        if name in inputs:
            report.assume(name, "It was not used, because {}.", reason)


def read_gravity(inputs: Loaded, report: Report) -> Number:
    gravity: Number | None = inputs.get("gravity")
    if gravity is None:
        report.assume("gravity", "Standard gravity, {:acceleration}.", STANDARD_GRAVITY)
        return STANDARD_GRAVITY
    return gravity


def _read_fittings(entries: list[Loaded]) -> tuple[Fitting, ...]:
    fittings = []
    faults = Collector()
    for index, entry in enumerate(entries):
        try:
            way = exactly_one_of(entry, tuple(_RESISTANCES))
            fittings.append(Fitting(entry.get("type"), entry.get("count", 1), _RESISTANCES[way](entry[way])))
        except RefusedError as error:
            faults += error.under(f"fittings.{index}")
    faults.refuse_if_any()
    return tuple(fittings)


def read_pipe(inputs: Loaded, report: Report, faults: Collector, fluid: Fluid, *, optional_wall: bool = False) -> Pipe:
    """Adds this pipe's faults to those that the caller has, and refuses if there are any."""
    fittings: tuple[Fitting, ...] = ()
    with faults:
        model = read_wall(inputs, report, optional=optional_wall)
    if "fittings" in inputs:
        with faults:
            fittings = _read_fittings(inputs["fittings"])
    faults.refuse_if_any()
    resistance = combined(fittings) if fittings else None
    if fluid.kinematic_viscosity is None:
        if optional_wall and model.roughness is not None:
            model = friction_options(inputs, None)
        if model.roughness is not None or any(fitting.resistance.laminar for fitting in fittings):
            need_viscosity(fluid)
    get = inputs.get
    return Pipe(
        fluid,
        model,
        get("length"),
        read_gravity(inputs, report),
        get("elevation_change", 0.0),
        get("minor_loss_coefficient", 0.0),
        fittings,
        resistance,
    )


def read_fluid_and_flow_field(
    inputs: Loaded, report: Report, faults: Collector, names: tuple[str, ...] = FLOW_FIELDS
) -> tuple[Fluid, str]:
    """Both are placeholders where `faults` grew."""
    fluid, given = None, ""
    with faults:
        given = exactly_one_of(inputs, names)
    with faults:
        fluid = read_fluid(inputs, report)
    return fluid or Fluid(), given


def read_pipe_and_bore(inputs: Loaded, report: Report, faults: Collector, fluid: Fluid) -> tuple[Pipe, Bore]:
    with faults:
        bore = read_bore(inputs, report)
    pipe = read_pipe(inputs, report, faults, fluid)
    roughness = pipe.model.roughness
    if roughness is not None and any_row(rows := roughness > MAX_RELATIVE_ROUGHNESS * bore.diameter):
        row = first_row(rows)
        template = "A roughness of {:bore} is more than half of the bore, {:bore}. Check the units of both."
        message = phrase(template, (at_row(roughness, row), at_row(bore.diameter, row)))
        if rows is True:
            raise refusal("roughness", "conflict", message)
        field = "roughness" if isinstance(roughness, float) else f"roughness.values.{row}"
        raise refusal(field, "conflict", f"Row {row}: {message}")
    return pipe, bore


def solve_pipe(inputs: Loaded, report: Report) -> tuple[PipeFlow, str]:
    """The flow that the request describes, and the field that gave it."""
    faults = Collector()
    fluid, given = read_fluid_and_flow_field(inputs, report, faults)
    pipe, bore = read_pipe_and_bore(inputs, report, faults, fluid)
    return pipe_flow(pipe, bore, read_flow_rate(inputs, fluid, bore), inputs.get("velocity")), given
