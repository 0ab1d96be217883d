"""Resolves the fluid group: a name and its state, or the caller's own properties."""

from dataclasses import fields

import numpy as np

from service import limits
from service.calculations.inputs.choices import (
    FRACTION_FIELDS,
    NAMED_FLUID_FIELDS,
    PROPERTY_FIELDS,
    one_of,
    refuse_both,
)
from service.catalog.fluids import GLYCOLS, ROOM_TEMPERATURE, Conditions, named_fluid
from service.faults import Fault, RefusedError, refusal
from service.hydraulics.fluid import REFERENCE_DENSITY, Fluid
from service.hydraulics.numeric import Number, any_row
from service.pacing import Pacer
from service.review.fluid import check_viscosity
from service.review.report import Report
from service.schemas.base import Loaded
from service.units.dimensions import ATMOSPHERE

_NEVER_TOPPED_UP = "Given properties are never topped up with water's."


def read_fluid(inputs: Loaded, report: Report) -> Fluid:
    if inputs.keys().isdisjoint(PROPERTY_FIELDS):
        return _named(inputs, report)
    refuse_both(inputs, NAMED_FLUID_FIELDS, PROPERTY_FIELDS, "Name a fluid and its state, or give its properties.")
    density = inputs.get("density")
    if one_of(inputs, ("density", "specific_gravity")) == "specific_gravity":
        density = inputs["specific_gravity"] * REFERENCE_DENSITY
        report.assume("specific_gravity", "It is relative to water at 60 °F, {:density}.", REFERENCE_DENSITY)
    one_of(inputs, ("dynamic_viscosity", "kinematic_viscosity"))
    dynamic, kinematic = inputs.get("dynamic_viscosity"), inputs.get("kinematic_viscosity")
    if density is not None and dynamic is not None:
        kinematic = dynamic / density
    elif density is not None and kinematic is not None:
        dynamic = kinematic * density
    fluid = Fluid(None, density, dynamic, kinematic, None, inputs.get("absolute_pressure"))
    check_viscosity(report, fluid)
    return fluid


def need_density(fluid: Fluid, purpose: str) -> Number:
    if fluid.density is None:
        raise refusal("density", "missing_input", f"{purpose} needs density or specific_gravity. {_NEVER_TOPPED_UP}")
    return fluid.density


def need_viscosity(fluid: Fluid) -> None:
    if fluid.kinematic_viscosity is not None:
        return
    if fluid.dynamic_viscosity is not None:
        need_density(fluid, "With dynamic_viscosity, the Reynolds number")
    message = f"The Reynolds number needs dynamic_viscosity or kinematic_viscosity. {_NEVER_TOPPED_UP}"
    raise refusal("dynamic_viscosity", "missing_input", message)


def read_vapor_pressure(inputs: Loaded, report: Report, fluid: Fluid) -> float | None:
    if "vapor_pressure" in inputs:
        return float(inputs["vapor_pressure"])
    if fluid.vapor_pressure is None:
        return None
    how = "by Raoult's law" if fluid.name in (*GLYCOLS, "seawater") else "at its temperature"
    report.assume("vapor_pressure", "That of {}, {}: {:absolute_pressure}.", fluid.name, how, fluid.vapor_pressure)
    return float(fluid.vapor_pressure)


def _named(inputs: Loaded, report: Report) -> Fluid:
    name = inputs.get("fluid", "water")
    fraction = one_of(inputs, FRACTION_FIELDS)
    if name in GLYCOLS and fraction is None:
        raise refusal("mass_fraction", "missing_input", f"{name} needs a mass_fraction or a volume_fraction.")
    if name not in GLYCOLS and fraction is not None:
        raise refusal(fraction, "conflict", f"Only {' and '.join(GLYCOLS)} take a fraction; the fluid is {name}.")
    conditions = Conditions(*map(inputs.get, Conditions._fields))
    fluid = _for_columns(name, conditions) if np.ndarray in map(type, conditions) else named_fluid(name, conditions)

    if "fluid" not in inputs:
        report.assume("fluid", "The fluid is water.")
    if name == "seawater":
        report.assume("fluid", "The salinity is 35 g/kg.")
    if fluid.speed_of_sound is not None and "flow_rate" in inputs:
        report.assume("flow_rate", "It is the actual volume in the pipe, not free air or a standard volume.")
    if name == "steam":
        for field in ("temperature", "absolute_pressure"):
            if field not in inputs:
                report.assume(field, "The steam is dry and saturated.")
        return fluid
    if conditions.temperature is None:
        report.assume("temperature", "The temperature is {:temperature}.", ROOM_TEMPERATURE)
    if conditions.absolute_pressure is None:
        if any_row(fluid.absolute_pressure != ATMOSPHERE):
            report.assume("absolute_pressure", "Water too hot to be liquid at 1 atm is at its saturation pressure.")
        else:
            report.assume("absolute_pressure", "The fluid's properties are those at 1 atm.")
    return fluid


def _for_columns(name: str, conditions: Conditions) -> Fluid:
    """Look up each different state once, and spread the properties over the rows."""
    varying = {field: value for field, value in conditions._asdict().items() if isinstance(value, np.ndarray)}
    table = np.column_stack(list(varying.values()))
    states, first_rows, state_of_row = np.unique(table, axis=0, return_index=True, return_inverse=True)
    if len(states) > limits.COLUMN_FLUID_STATES:
        message = f"Needs at most {limits.COLUMN_FLUID_STATES:,} different fluid states; got {len(states):,}."
        raise refusal(next(iter(varying)), "too_much_work", f"{message} Round the values, or send fewer rows.")
    pace = Pacer()
    fluids = []
    faults = []
    for state, row in zip(states.tolist(), first_rows.tolist(), strict=True):
        pace()
        try:
            fluids.append(named_fluid(name, conditions._replace(**dict(zip(varying, state, strict=True)))))
        except RefusedError as error:
            field, code, message = error.faults[0]
            faults.append(Fault(f"{field}.values.{row}" if field in varying else field, code, f"Row {row}: {message}"))
            if len(faults) == limits.LISTED_FAULTS:
                break
    if faults:
        raise RefusedError(faults)
    properties = {
        field.name: np.array([getattr(fluid, field.name) for fluid in fluids])[state_of_row.ravel()]
        for field in fields(Fluid)
        if isinstance(getattr(fluids[0], field.name), float)
    }
    return Fluid(name, **properties)
