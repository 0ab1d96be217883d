"""The states of named liquids."""

from typing import Any, NamedTuple

import CoolProp

from service.catalog.states import (
    CRITICAL_MARGIN,
    ROOM_TEMPERATURE,
    TRIPLE_POINT,
    Conditions,
    degrees,
    lowest_temperature,
    read_state,
    require_temperature,
    saturation_pressure,
    state_of,
    update_in_phase,
)
from service.faults import refusal
from service.hydraulics.fluid import Fluid
from service.units.systems import phrase

SEAWATER_SALINITY = 0.035
_FREEZING = 273.15
_WATER_MOLAR_MASS, _WATER_DENSITY = 18.015, 998.2


class Glycol(NamedTuple):
    by_mass: str
    by_volume: str
    molar_mass: float
    density: float


GLYCOLS = {
    "ethylene_glycol": Glycol("MEG", "AEG", 62.068, 1113.0),
    "propylene_glycol": Glycol("MPG", "APG", 76.095, 1036.0),
}


def _require_liquid(name: str, conditions: Conditions, temperature: float, vapor_pressure: float) -> float:
    pressure = conditions.pressure
    if pressure < vapor_pressure:
        message = phrase(
            "At {} and {:absolute_pressure}, {} boils. It is liquid from an absolute_pressure of "
            "{:absolute_pressure} up, or at a lower temperature.",
            (degrees(temperature), pressure, name, vapor_pressure),
        )
        raise refusal("absolute_pressure" if conditions.absolute_pressure else "temperature", "fluid_state", message)
    return pressure


def pure_liquid(name: str, coolprop_name: str, conditions: Conditions) -> Fluid:
    state = state_of("HEOS", coolprop_name)
    temperature = conditions.temperature or ROOM_TEMPERATURE
    water = name == "water"
    low = _FREEZING if water else lowest_temperature(state, conditions.pressure)
    require_temperature(f"{name} can be liquid", temperature, low, state.T_critical() - CRITICAL_MARGIN)
    vapor_pressure = saturation_pressure(state, max(temperature, state.Ttriple()))
    if water and conditions.absolute_pressure is None and vapor_pressure > conditions.atmosphere:
        return read_state(name, state, temperature, vapor_pressure, vapor_pressure=vapor_pressure)
    pressure = _require_liquid(name, conditions, temperature, vapor_pressure)
    update_in_phase(state, CoolProp.iphase_liquid, temperature, pressure)
    return read_state(name, state, temperature, pressure, vapor_pressure=vapor_pressure)


def _solution(name: str, state: Any, conditions: Conditions, low: float, water_share: float) -> Fluid:
    temperature = conditions.temperature or ROOM_TEMPERATURE
    require_temperature(f"The data for this {name} are liquid", temperature, low, state.Tmax())
    # Raoult's law, as CoolProp has no vapour pressure for glycols. Below 0 °C it errs on the safe side.
    vapor_pressure = water_share * saturation_pressure(state_of("HEOS", "Water"), max(temperature, TRIPLE_POINT))
    pressure = _require_liquid(name, conditions, temperature, vapor_pressure)
    # These fits ignore pressure, and a high one keeps clear of their own rougher test for boiling.
    state.update(CoolProp.PT_INPUTS, 1e6, min(max(temperature, low), state.Tmax()))
    return read_state(name, state, temperature, pressure, vapor_pressure=vapor_pressure)


def seawater(name: str, coolprop_name: str, conditions: Conditions) -> Fluid:
    state = state_of("INCOMP", coolprop_name)
    state.set_mass_fractions([SEAWATER_SALINITY])
    # Sea salt dissolves into particles of 31.4 g/mol on average.
    return _solution(name, state, conditions, state.Tmin(), _water_share(SEAWATER_SALINITY, 31.4))


def glycol_solution(name: str, _: str, conditions: Conditions) -> Fluid:
    glycol = GLYCOLS[name]
    by_mass = conditions.mass_fraction is not None
    field = "mass_fraction" if by_mass else "volume_fraction"
    fraction = getattr(conditions, field)
    state = state_of("INCOMP", glycol.by_mass if by_mass else glycol.by_volume)
    least, most = (state.keyed_output(key) for key in (CoolProp.ifraction_min, CoolProp.ifraction_max))
    if not least <= fraction <= most:
        message = f"The data for {name} cover a {field} from {least:g} to {most:g}; got {fraction:g}."
        raise refusal(field, "fluid_state", message)
    if by_mass:
        state.set_mass_fractions([fraction])
    else:
        state.set_volu_fractions([fraction])
        fraction = fraction * glycol.density / (fraction * glycol.density + (1 - fraction) * _WATER_DENSITY)
    low = max(state.Tmin(), state.keyed_output(CoolProp.iT_freeze))
    return _solution(name, state, conditions, low, _water_share(fraction, glycol.molar_mass))


def _water_share(mass_fraction: float, molar_mass: float) -> float:
    """The mole fraction of water in a solution."""
    water = (1 - mass_fraction) / _WATER_MOLAR_MASS
    return water / (water + mass_fraction / molar_mass)
