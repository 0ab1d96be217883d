"""Resolves the fluid group: a name and its state, or the caller's own properties."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from service import limits
from service.calculations.inputs.choices import (
    FRACTION_FIELDS,
    NAMED_FLUID_FIELDS,
    PROPERTY_FIELDS,
    one_of,
    refuse_both,
)
from service.calculations.inputs.pressures import read_absolute, read_atmosphere, read_inlet_pressure
from service.calculations.inputs.refusals import RowsRefusedError
from service.catalog.fluids import named_fluid
from service.catalog.gases import GAS_GRAVITY, NATURAL_GAS_MAKEUP
from service.catalog.liquids import GLYCOLS
from service.catalog.states import ROOM_TEMPERATURE, Conditions
from service.faults import Collector, Fault, RefusedError, refusal
from service.hydraulics.fluid import REFERENCE_DENSITY, Fluid
from service.hydraulics.numeric import Number, opposite
from service.pacing import Pacer
from service.review.fluid import review_fluid
from service.review.report import Report
from service.schemas.inputs import Inputs
from service.units.dimensions import ATMOSPHERE

_NEVER_TOPPED_UP = "Given properties are never topped up with water's."
# Stands in for a fluid that was refused, so that the other groups can name their faults too.
UNREAD_FLUID = Fluid(None, 1.0, 1e-5, 1e-5, absolute_pressure=ATMOSPHERE, specific_heat=1e3)


def read_fluid(inputs: Inputs, report: Report) -> Fluid:
    pressure = read_inlet_pressure(inputs)
    if inputs.keys().isdisjoint(PROPERTY_FIELDS):
        fluid = _named(inputs, report, pressure)
    else:
        fluid = _by_properties(inputs, report, pressure)
    if "altitude" in inputs:
        report.assume(
            "altitude", "The atmosphere is ISO's standard one, {:absolute_pressure}.", read_atmosphere(inputs)
        )
    elif "gauge_pressure" in inputs:
        report.assume(
            "altitude", "The gauge reads against the atmosphere at sea level, {:absolute_pressure}.", ATMOSPHERE
        )
    if "vapor_pressure" in inputs:
        fluid = replace(fluid, vapor_pressure=read_absolute(inputs, "vapor_pressure"))
    review_fluid(inputs, report, fluid)
    return fluid


def try_fluid(inputs: Inputs, report: Report, faults: Collector) -> Fluid:
    with faults:
        return read_fluid(inputs, report)
    return UNREAD_FLUID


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


def standard_density(inputs: Inputs, fluid: Fluid, temperature: float) -> Number | None:
    """At 1 atm and the temperature of a standard volume. Only a named gas has one, and steam would be water."""
    if fluid.name is None or fluid.speed_of_sound is None or fluid.name == "steam":
        return None
    return _look_up(fluid.name, temperature, ATMOSPHERE, None, None, inputs.get("gas_gravity"), ATMOSPHERE).density


def _by_properties(inputs: Inputs, report: Report, pressure: Number | None) -> Fluid:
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
    return Fluid(None, density, dynamic, kinematic, None, pressure, pressure_given=pressure is not None)


def _named(inputs: Inputs, report: Report, pressure: Number | None) -> Fluid:
    name, get = inputs.get("fluid", "water"), inputs.get
    fraction = one_of(inputs, FRACTION_FIELDS)
    if name in GLYCOLS and fraction is None:
        raise refusal("mass_fraction", "missing_input", f"{name} needs a mass_fraction or a volume_fraction.")
    if name not in GLYCOLS and fraction is not None:
        raise refusal(fraction, "conflict", f"Only {' and '.join(GLYCOLS)} take a fraction; the fluid is {name}.")
    if "gas_gravity" in inputs and name != "natural_gas":
        raise refusal("gas_gravity", "conflict", f"Only natural_gas takes a gas_gravity; the fluid is {name}.")
    atmosphere = read_atmosphere(inputs)
    makeup = (get("mass_fraction"), get("volume_fraction"), get("gas_gravity"))
    try:
        fluid = _look_up(name, get("temperature"), pressure, *makeup, atmosphere)
    except RefusedError as error:
        if "gauge_pressure" in inputs:
            error.faults = [fault._replace(field=fault.field.replace("absolute_", "gauge_")) for fault in error.faults]
        raise
    _note_defaults(inputs, report, fluid, atmosphere)
    return fluid


def _note_defaults(inputs: Inputs, report: Report, fluid: Fluid, atmosphere: Number) -> None:
    if "fluid" not in inputs:
        report.assume("fluid", "The fluid is water.")
    if fluid.name == "seawater":
        report.assume("fluid", "The salinity is 35 g/kg.")
    if fluid.name == "natural_gas":
        report.assume("fluid", "Natural gas is {}, by CoolProp's GERG-2008 mixture model.", NATURAL_GAS_MAKEUP)
        report.assume("gas_gravity", "The gravity against air is {:g}.", GAS_GRAVITY, rows="gas_gravity" not in inputs)
    if fluid.speed_of_sound is not None and "flow_rate" in inputs:
        report.assume("flow_rate", "It is the actual volume in the pipe. Free air goes in standard_flow_rate.")
    if fluid.name == "steam":
        report.assume("temperature", "The steam is dry and saturated.", rows="temperature" not in inputs)
        report.assume("absolute_pressure", "The steam is dry and saturated.", rows=not fluid.pressure_given)
        return
    if "temperature" not in inputs:
        report.assume("temperature", "The temperature is {:temperature}.", ROOM_TEMPERATURE)
    if not fluid.pressure_given:
        open_air = "the atmosphere's pressure" if "altitude" in inputs else "1 atm"
        boils = fluid.absolute_pressure != atmosphere
        report.assume(
            "absolute_pressure", "Water too hot to be liquid at {} is at its saturation pressure.", open_air, rows=boils
        )
        report.assume("absolute_pressure", "The fluid's properties are those at {}.", open_air, rows=opposite(boils))


def _look_up(name: str, *conditions: Any) -> Fluid:
    """In the order of `Conditions`. For columns, each different state is looked up once."""
    state = Conditions(*conditions)
    if np.ndarray not in map(type, conditions):
        return named_fluid(name, state)
    varying = {field: value for field, value in state._asdict().items() if isinstance(value, np.ndarray)}
    table = np.column_stack(list(varying.values()))
    states, first_rows, state_of_row = np.unique(table, axis=0, return_index=True, return_inverse=True)
    if len(states) > limits.COLUMN_FLUID_STATES:
        message = f"Needs at most {limits.COLUMN_FLUID_STATES:,} different fluid states; got {len(states):,}."
        raise refusal(next(iter(varying)), "too_much_work", f"{message} Round the values, or send fewer rows.")
    pace = Pacer()
    fluids = []
    faults: dict[int, Fault] = {}
    for place, (values, row) in enumerate(zip(states.tolist(), first_rows.tolist(), strict=True)):
        pace()
        try:
            fluids.append(named_fluid(name, state._replace(**dict(zip(varying, values, strict=True)))))
        except RefusedError as error:
            field, code, message = error.faults[0]
            faults[place] = Fault(f"{field}.values.{row}" if field in varying else field, code, f"Row {row}: {message}")
            if len(faults) == limits.LISTED_FAULTS:
                break
    if faults:
        raise RowsRefusedError(list(faults.values()), np.isin(state_of_row.ravel(), list(faults)))
    properties: dict[str, Any] = {
        field.name: np.array([getattr(fluid, field.name) for fluid in fluids])[state_of_row.ravel()]
        for field in fields(Fluid)
        if isinstance(getattr(fluids[0], field.name), float) or callable(getattr(fluids[0], field.name))
    }
    return replace(fluids[0], **properties)
