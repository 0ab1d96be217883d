"""Fields that exclude each other, and how a request's own choice replaces a default."""

from collections.abc import Iterable, Mapping
from typing import Any

from service.catalog.materials import can_line
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.faults import Fault, RefusedError, refusal
from service.hydraulics.friction import HAZEN_WILLIAMS
from service.schemas import groups

TAKE_OFF_FIELDS = ("flow_rate", "mass_flow_rate", "standard_flow_rate", "heat_load")
FLOW_FIELDS = ("flow_rate", "velocity", *TAKE_OFF_FIELDS[1:])
HEAT_FIELDS = tuple(groups.Heat().fields)
DRIVE_FIELDS = groups.DRIVE_FIELDS
BORES = (
    ("inner_diameter",),
    ("pipe_standard", "nominal_size"),
    ("outer_diameter", "wall_thickness"),
    ("width", "height"),
)
BORE_FIELDS = tuple(groups.Bore().fields)
WALL_FIELDS = tuple(groups.Wall().fields)
LOSS_FIELDS = tuple(groups.Losses().fields)
FRACTION_FIELDS = ("mass_fraction", "volume_fraction")
MAKEUP_FIELDS = (*FRACTION_FIELDS, "gas_gravity")
NAMED_FLUID_FIELDS = ("fluid", "temperature", *MAKEUP_FIELDS)
PROPERTY_FIELDS = ("density", "specific_gravity", "dynamic_viscosity", "kinematic_viscosity")
PRESSURE_FIELDS = ("absolute_pressure", "gauge_pressure")
DIMENSIONLESS_FIELDS = ("reynolds", "relative_roughness")
DIMENSIONAL_FIELDS = (*FLOW_FIELDS, *HEAT_FIELDS, *BORE_FIELDS, *WALL_FIELDS, *groups.Fluid().fields)
ONE_PIPE_FIELDS = ("length", *LOSS_FIELDS)
HEAD_FIELDS = ("head", "pressure_rise")
SYSTEM_FIELDS = (*ONE_PIPE_FIELDS, "segments", "static_head", "pressure_difference", "friction_margin")

# Each row lists the alternatives of one choice.
_CHOICES: list[list[tuple[str, ...]]] = [
    [(name, *HEAT_FIELDS) if name == "heat_load" else (name,) for name in (*FLOW_FIELDS, *DRIVE_FIELDS)],
    list(BORES),
    [("material",), ("roughness", "hazen_williams_c"), ("friction_factor",)],
    [NAMED_FLUID_FIELDS, PROPERTY_FIELDS],
    [("density",), ("specific_gravity",)],
    [("dynamic_viscosity",), ("kinematic_viscosity",)],
    [(name,) for name in FRACTION_FIELDS],
    [(name,) for name in PRESSURE_FIELDS],
    [DIMENSIONLESS_FIELDS, DIMENSIONAL_FIELDS],
    [("head",), ("pressure_rise",), SYSTEM_FIELDS],
    [("segments",), ONE_PIPE_FIELDS],
    [("static_head",), ("elevation_change",)],
]
# By whether the method is Hazen-Williams: what counts only beside another field, or not at all.
_UNUSED_ALONE = {False: {*HEAT_FIELDS, "hazen_williams_c"}, True: {*HEAT_FIELDS, "roughness"}}


def _rivals(name: str) -> set[str]:
    choices = [choice for choice in _CHOICES if any(name in alternative for alternative in choice)]
    return {rival for choice in choices for other in choice if name not in other for rival in other}


_RIVALS = {name: _rivals(name) for choice in _CHOICES for alternative in choice for name in alternative}


def with_defaults(defaults: Mapping[str, Any], own: Mapping[str, Any]) -> Any:
    """`own`, and each default that it neither repeats nor rivals with a field that will be used."""
    used = own.keys() - _UNUSED_ALONE[own.get("method", defaults.get("method")) == HAZEN_WILLIAMS]
    merged = {name: value for name, value in defaults.items() if name not in _RIVALS or _RIVALS[name].isdisjoint(used)}
    if "fluid" in own and defaults.get("fluid", own["fluid"]) != own["fluid"]:
        # A fraction belongs to the glycol that it came with, and a gravity to its gas.
        for name in MAKEUP_FIELDS:
            merged.pop(name, None)
    standard = PIPE_STANDARDS.get(own.get("pipe_standard", ""))
    if standard and "material" in merged and not can_line(merged["material"], standard.material):
        # A copper pipe among steel defaults is copper; a steel one keeps a default of corroded steel.
        del merged["material"]
    if "friction_factor" in own:
        # Its own f needs no method, and a default one was not meant for it.
        merged.pop("method", None)
    merged.update(own)
    return merged


def conflict(names: Iterable[str], advice: str) -> RefusedError:
    listed = list(names)
    message = f"Got {' and '.join(listed)}, which exclude each other. {advice}"
    return RefusedError(Fault(name, "conflict", message) for name in listed)


def one_of(inputs: Mapping[str, object], names: tuple[str, ...]) -> str | None:
    """The one of these fields that was given, if any."""
    found = None
    for name in names:
        if name in inputs:
            if found:
                raise conflict((name for name in names if name in inputs), "Give only one.")
            found = name
    return found


def exactly_one_of(inputs: Mapping[str, object], names: tuple[str, ...]) -> str:
    name = one_of(inputs, names)
    if name is None:
        raise refusal(names[0], "missing_input", f"Needs one of {', '.join(names)}; got none.")
    return name


def refuse_both(inputs: Mapping[str, object], first: Iterable[str], second: Iterable[str], advice: str) -> None:
    given = inputs.keys()
    if not given.isdisjoint(first) and not given.isdisjoint(second):
        raise conflict((name for name in (*first, *second) if name in given), advice)
