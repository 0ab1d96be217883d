"""The states of named gases, and their equations of state."""

from functools import lru_cache

import CoolProp
import numpy as np

from service.catalog.states import (
    CRITICAL_MARGIN,
    LOCK,
    ROOM_TEMPERATURE,
    SLACK,
    TRIPLE_POINT,
    Conditions,
    lowest_temperature,
    read_state,
    require_temperature,
    saturation_pressure,
    state_of,
    update_in_phase,
    wrong_temperature,
)
from service.faults import refusal
from service.hydraulics.fluid import Fluid
from service.hydraulics.gas import Equation
from service.units.systems import phrase

GAS_GRAVITY, LIGHTEST_GAS, HEAVIEST_GAS = 0.6, 0.55, 1.0
NATURAL_GAS_MAKEUP = (
    "methane, with as much of a blend (60% ethane, 20% propane, 15% nitrogen, 5% CO₂) as its gravity needs"
)
_AIR_MOLAR_MASS = 28.965
_COMPONENTS = "Methane&Ethane&Propane&Nitrogen&CarbonDioxide"
_MOLAR_MASSES, _BLEND = (16.0428, 30.069, 44.0956, 28.0135, 44.0098), (0.0, 0.6, 0.2, 0.15, 0.05)
# A mixture's flash is slow and can fail, so its phase envelope was traced once, with CoolProp 8. By gravity: the
# temperature above which it is a gas at any pressure, and its dew point at 5 bar.
_GRAVITIES = (0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1.0)
_CRICONDENTHERMS = (194.0, 216.0, 237.0, 251.0, 271.0, 287.0, 300.0)
_DEW_POINTS, _DEW_POINT_PRESSURE = (163.0, 188.0, 200.0, 207.0, 218.0, 225.0, 232.0), 5e5
_HOTTEST_MIXTURE = 600.0


def _fractions(gas_gravity: float) -> list[float]:
    methane = _MOLAR_MASSES[0]
    # Methane's own gravity is 0.554, which people round to 0.55.
    share = max(gas_gravity * _AIR_MOLAR_MASS - methane, 1e-6) / (float(np.dot(_MOLAR_MASSES, _BLEND)) - methane)
    return [1 - share, *(share * part for part in _BLEND[1:])]


@lru_cache(maxsize=64)
def _equation(coolprop_name: str, gas_gravity: float | None = None) -> Equation:
    """The gas stays one below its dew point, as it does for a moment in fast flow."""
    state = state_of("HEOS", coolprop_name)
    fractions = gas_gravity and _fractions(gas_gravity)

    def equation(density: float, temperature: float) -> tuple[float, float, float]:
        with LOCK:
            if fractions:
                state.set_mole_fractions(fractions)
            update_in_phase(state, CoolProp.iphase_gas, temperature, density, CoolProp.DmassT_INPUTS)
            return (
                state.first_partial_deriv(CoolProp.iP, CoolProp.iDmass, CoolProp.iT),
                state.first_partial_deriv(CoolProp.iP, CoolProp.iT, CoolProp.iDmass),
                state.cvmass(),
            )

    return equation


def dew_point(coolprop_name: str, pressure: float) -> float:
    """Of a pure gas; zero where it has none at this pressure."""
    with LOCK:
        state = state_of("HEOS", coolprop_name)
        if not state.p_triple() < pressure < state.p_critical():
            return 0.0
        state.update(CoolProp.PQ_INPUTS, pressure, 1)
        return float(state.T())


def natural_gas(name: str, _: str, conditions: Conditions) -> Fluid:
    gravity, pressure = conditions.gas_gravity or GAS_GRAVITY, conditions.pressure
    temperature = conditions.temperature or ROOM_TEMPERATURE
    low = float(np.interp(gravity, _GRAVITIES, _CRICONDENTHERMS if pressure > _DEW_POINT_PRESSURE else _DEW_POINTS))
    subject = phrase("At {:absolute_pressure}, natural gas of gravity {:g} is sure to be a gas", (pressure, gravity))
    require_temperature(subject, temperature, low, _HOTTEST_MIXTURE)
    state = state_of("HEOS", _COMPONENTS)
    state.set_mole_fractions(_fractions(gravity))
    update_in_phase(state, CoolProp.iphase_gas, temperature, pressure)
    equation = _equation(_COMPONENTS, gravity)
    return read_state(name, state, temperature, pressure, speed_of_sound=state.speed_sound(), equation=equation)


def pure_gas(name: str, coolprop_name: str, conditions: Conditions) -> Fluid:
    state = state_of("HEOS", coolprop_name)
    temperature = conditions.temperature or ROOM_TEMPERATURE
    pressure = conditions.pressure
    low = lowest_temperature(state, pressure)
    if pressure >= state.p_critical():
        low = max(low, state.T_critical())
    elif pressure > state.p_triple():
        state.update(CoolProp.PQ_INPUTS, pressure, 1)
        low = max(low, state.T())
    if not low - SLACK <= temperature <= state.Tmax():
        subject = phrase("At {:absolute_pressure}, {} is a gas", (pressure, name))
        hint = " For saturated steam give only the pressure or only the temperature." if name == "steam" else ""
        raise wrong_temperature(subject, temperature, low, state.Tmax(), hint)
    if temperature < state.T_critical():
        update_in_phase(state, CoolProp.iphase_gas, temperature, pressure)
    else:
        state.update(CoolProp.PT_INPUTS, pressure, temperature)
    return read_state(
        name, state, temperature, pressure, speed_of_sound=state.speed_sound(), equation=_equation(coolprop_name)
    )


def steam(name: str, coolprop_name: str, conditions: Conditions) -> Fluid:
    temperature, pressure = conditions.temperature, conditions.absolute_pressure
    if temperature and pressure:
        return pure_gas(name, coolprop_name, conditions)
    state = state_of("HEOS", coolprop_name)
    hottest = state.T_critical() - CRITICAL_MARGIN
    if temperature:
        require_temperature("Saturated steam exists", temperature, TRIPLE_POINT, hottest)
        pressure = saturation_pressure(state, max(temperature, TRIPLE_POINT), quality=1)
    elif pressure:
        least, most = state.p_triple(), saturation_pressure(state, hottest)
        if not least <= pressure <= most:
            template = "Saturated steam exists from {:pressure} to {:pressure}, absolute; got {:pressure}."
            raise refusal("absolute_pressure", "fluid_state", phrase(template, (least, most, pressure)))
        state.update(CoolProp.PQ_INPUTS, pressure, 1)
    else:
        raise refusal("absolute_pressure", "missing_input", "Steam needs an absolute_pressure or a temperature.")
    speed = state.saturated_vapor_keyed_output(CoolProp.ispeed_sound)
    return read_state(
        name, state, temperature or state.T(), pressure, speed_of_sound=speed, equation=_equation(coolprop_name)
    )
