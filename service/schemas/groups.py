"""The input groups that requests are made of. Bounds are in SI: wide for real work, too tight to overflow."""

from collections.abc import Callable
from typing import Any

from service import limits
from service.catalog.applications import APPLICATIONS
from service.catalog.fittings import FITTINGS
from service.catalog.fluids import FLUIDS
from service.catalog.gases import HEAVIEST_GAS, LIGHTEST_GAS
from service.catalog.materials import MATERIALS
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.hydraulics.correlations import CORRELATIONS
from service.hydraulics.friction import CLAMPS, HAZEN_WILLIAMS, LAMINAR_LIMIT, TRANSITIONS
from service.hydraulics.gas import GAS_MODELS
from service.hydraulics.inverse import LARGEST_BORE, SMALLEST_BORE
from service.schemas.base import Request
from service.schemas.fields import TINIEST, Choice, Count, Flag, Items, Number, Text
from service.schemas.quantity import Quantity
from service.units.dimensions import VOLUME_FLOW, Unit
from service.units.systems import UNIT_SYSTEMS

LARGEST_FLOW, LARGEST_MASS_FLOW, FASTEST = 1e6, 1e9, 1e4
LONGEST, HIGHEST = 1e8, 1e5
LARGEST_HEAD, LARGEST_PRESSURE_DROP = 1e12, 1e16
HIGHEST_PRESSURE = 1e8
IDENTIFIER_CHARACTERS = 200
SIZE_CHARACTERS = 40
# Hardly anyone measures a liquid in cubic feet a minute or an hour.
_GAS_UNITS = {unit.factor for unit in map(VOLUME_FLOW.find, ("ft3/min", "ft3/h")) if unit}


def flow_rate(description: str, low: float, *, required: bool = False) -> Quantity:
    return Quantity(description, "flow_rate", low, LARGEST_FLOW, required=required)


def _has_reference(unit: Unit) -> bool:
    return unit.gauge or unit.absolute


def absolute_pressure(description: str, low: float) -> Quantity:
    return Quantity(description, "absolute_pressure", low, HIGHEST_PRESSURE, _has_reference)


def head_loss(description: str) -> Quantity:
    return Quantity(description, "length", -LARGEST_HEAD, LARGEST_HEAD)


def pressure_drop(description: str) -> Quantity:
    return Quantity(description, "pressure", -LARGEST_PRESSURE_DROP, LARGEST_PRESSURE_DROP)


def length(description: str, *, required: bool = False) -> Quantity:
    return Quantity(description, "length", 0, LONGEST, required=required)


def height(description: str) -> Quantity:
    return Quantity(description, "length", -HIGHEST, HIGHEST)


def fraction(description: str, *, positive: bool = False, required: bool = False) -> Number:
    return Number(description, 0, 1, positive=positive, required=required)


def _across(description: str) -> Quantity:
    return Quantity(description, "bore", SMALLEST_BORE, LARGEST_BORE)


def _flows(description: str, least: float | None, *, gas_units: bool = True) -> type[Request]:
    """A flow in each of its forms, from `least` up or else of either sign."""

    def form(text: str, kind: str, most: float, stated: Callable[[Unit], bool] | None = None) -> Quantity:
        return Quantity(text, kind, -most if least is None else least, most, stated)

    standard = "A named gas's volume at the standard state of its unit, in place of `flow_rate`."
    fields = {
        "flow_rate": form(description, "flow_rate", LARGEST_FLOW, _is_for_gas if gas_units else None),
        "mass_flow_rate": form("The mass flow, in place of `flow_rate`.", "mass_flow_rate", LARGEST_MASS_FLOW),
        "standard_flow_rate": form(standard, "standard_flow_rate", LARGEST_FLOW, lambda unit: True),
        "heat_load": form("The heat that the flow carries across `temperature_difference`.", "heat_load", 1e12),
    }
    return type("Flows", (Request,), fields)


def _is_for_gas(unit: Unit) -> bool:
    return unit.factor in _GAS_UNITS


class Heat(Request):
    temperature_difference = Quantity(
        "Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.",
        "temperature_difference",
        1e-6,
        2500,
    )
    specific_heat = Quantity("For `heat_load`. A named fluid supplies it.", "specific_heat", 1, 1e6)


class Velocity(Request):
    velocity = Quantity("The mean velocity, in place of `flow_rate`.", "velocity", -FASTEST, FASTEST)


class ForwardVelocity(Request):
    velocity = Quantity("The mean velocity in the first pipe, in place of `flow_rate`.", "velocity", 0, FASTEST)


Draw: Any = _flows("The flow from here on, after a take-off.", None, gas_units=False)
_Signed: Any = _flows("The actual volume flow in the pipe. Negative is against the pipe's direction.", None)
_Forward: Any = _flows("The actual volume flow.", 0)
_Positive: Any = _flows("The actual volume flow.", TINIEST)


class Flow(Heat, Velocity, _Signed):  # type: ignore[misc]
    pass


class ForwardFlow(Heat, ForwardVelocity, _Forward):  # type: ignore[misc]
    pass


class PositiveFlow(Heat, _Positive):  # type: ignore[misc]
    pass


class Standard(Request):
    pipe_standard = Choice(
        "A range of pipes from GET /pipe-standards. It implies its material.",
        "PipeStandardName",
        PIPE_STANDARDS,
    )


class Bore(Standard):
    nominal_size = Text("A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.", SIZE_CHARACTERS)
    inner_diameter = _across("The true bore, in place of `pipe_standard` with `nominal_size`.")
    outer_diameter = _across("The outside diameter, with `wall_thickness`, in place of `inner_diameter`.")
    wall_thickness = Quantity("The thickness of the wall, with `outer_diameter`.", "bore", 0, LARGEST_BORE)
    width = _across("The inside width of a rectangular duct, with `height`.")
    height = _across("The inside height of a rectangular duct, with `width`.")


class Wall(Request):
    material = Choice("A wall from GET /materials. It supplies roughness and C.", "MaterialName", MATERIALS)
    roughness = Quantity("The wall's absolute roughness. It wins over the material's.", "bore", 0, 1)
    friction_factor = Number("A known Darcy friction factor. It is used as it is.", 0, 1e6, positive=True)
    hazen_williams_c = Number("The C of Hazen-Williams. It wins over the material's.", 0, 1000, positive=True)


class Fluid(Request):
    fluid = Choice("A fluid from GET /fluids. Default: `water`.", "FluidName", FLUIDS)
    temperature = Quantity("The temperature of a named fluid. Default: 20 °C.", "temperature", 1, 2500)
    absolute_pressure = absolute_pressure(
        "The fluid's pressure, at the pipe's inlet. A gauge unit adds the atmosphere. Default: the atmosphere.", 1
    )
    gauge_pressure = Quantity(
        "The pressure above the atmosphere, in place of `absolute_pressure`.",
        "pressure",
        -2e5,
        HIGHEST_PRESSURE,
        _has_reference,
    )
    altitude = Quantity(
        "The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.", "length", -600, 20_000
    )
    gas_gravity = Number("The molar mass of `natural_gas` over that of air. Default: 0.6.", LIGHTEST_GAS, HEAVIEST_GAS)
    mass_fraction = fraction("The share of glycol by mass: 0.3 for 30%.")
    volume_fraction = fraction("The share of glycol by volume, in place of `mass_fraction`.")
    density = Quantity("The density, in place of a named fluid.", "density", 1e-6, 3e4)
    specific_gravity = Number("The density over 999.0 kg/m³, in place of `density`.", 0, 30, positive=True)
    dynamic_viscosity = Quantity("The viscosity, in place of a named fluid.", "dynamic_viscosity", 1e-8, 1e10)
    kinematic_viscosity = Quantity(
        "The viscosity over the density, in place of `dynamic_viscosity`.", "kinematic_viscosity", 1e-10, 1e7
    )


class LaminarLimit(Request):
    laminar_limit = Number("The highest Reynolds number that is laminar. Default: 2000.", LAMINAR_LIMIT, 2300)


class DarcyFriction(LaminarLimit):
    method = Choice("The formula for turbulent flow. Default: `colebrook`.", "DarcyMethod", CORRELATIONS)
    transition = Choice(
        "How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.",
        "Transition",
        TRANSITIONS,
    )
    clamp = Choice(
        "When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.",
        "Clamp",
        CLAMPS,
    )
    gravity = Quantity("The acceleration of gravity. Default: 9.80665 m/s².", "acceleration", 0.01, 1000)


class Friction(DarcyFriction):
    method = Choice("The friction formula. Default: `colebrook`.", "Method", (*CORRELATIONS, HAZEN_WILLIAMS))


class GasModel(Request):
    gas_model = Choice(
        "How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet's density.",
        "GasModel",
        GAS_MODELS,
    )


# The numbers by which a fitting may be given, in place of its type.
FITTING_MEMBERS = ("k", "kv", "cv", "equivalent_length", "length_ratio", "pressure_drop", "head_loss")
# What may be given in place of a flow, to have that found.
DRIVE_FIELDS = ("head_loss", "pressure_drop", "gauge_pressure_drop")


class Fitting(Request):
    """A fitting, a valve or equipment, by one of: `type`, `k`, `kv`, `cv`, a length, or its own loss."""

    type = Choice("A fitting from GET /fittings. Its K follows the size and Re.", "FittingName", FITTINGS)
    k = Number("A known loss coefficient. It may be negative, while the pipe's whole loss is not.", -1000, 1e9)
    kv = Number("A valve's Kv: m³/h of water at a drop of 1 bar.", 0, 1e9, positive=True)
    cv = Number("A valve's Cv: US gpm of water at a drop of 1 psi.", 0, 1e9, positive=True)
    equivalent_length = length("The length of this pipe that loses as much.")
    length_ratio = Number("That length in bores: L/D.", 0, 1e9)
    pressure_drop = Quantity(
        "What equipment loses at any flow, or at `rated_flow_rate`.", "pressure", 0, HIGHEST_PRESSURE
    )
    head_loss = Quantity("The same as a head, in place of `pressure_drop`.", "length", 0, HIGHEST)
    rated_flow_rate = flow_rate(
        "The flow at which equipment loses that. The loss then goes by the flow's square.", TINIEST
    )
    from_diameter = _across("The bore before a `bore_change`. Default in a segment: that of the one before.")
    angle_degrees = Number("The full angle of a `bore_change`'s cone. Default: 180, sudden.", 0, 180, positive=True)
    orifice_diameter = _across("The hole of an `orifice`.")
    count = Count("How many. Default: 1.", 1_000_000)


class Losses(Request):
    minor_loss_coefficient = Number("A sum of loss coefficients K. It adds to `fittings`.", 0, 1e9)
    fittings = Items("Fittings and valves.", Fitting(), 0, limits.FITTINGS)
    elevation_change = height("The height of the outlet minus that of the inlet. Default: level.")


class Design(Request):
    application = Choice(
        "A use from GET /applications. It picks the advised velocity and gradient.",
        "ApplicationName",
        APPLICATIONS,
    )


class UnitSystem(Request):
    unit_system = Choice(
        "The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).",
        "UnitSystem",
        UNIT_SYSTEMS,
    )


class Presentation(UnitSystem):
    explain = Flag("Add the `steps` of the calculation.")
