"""What liquids and gases share in asking CoolProp for a state."""

import threading
from functools import cache
from typing import Any, NamedTuple

import CoolProp

from service.faults import RefusedError, refusal
from service.hydraulics.fluid import Fluid
from service.units.dimensions import ATMOSPHERE
from service.units.systems import phrase

ROOM_TEMPERATURE = 293.15
TRIPLE_POINT = 273.16
# Converting 32 °F or 212 °F can land a rounding outside the range.
SLACK = 1e-9
# Properties change without bound at the critical point, so liquids stop short of it.
CRITICAL_MARGIN = 0.1

# A CoolProp state is updated and then read, so only one caller may hold it at a time.
LOCK = threading.Lock()


class Conditions(NamedTuple):
    """`None` means not given. Only glycols have a fraction, and only natural gas a gravity."""

    temperature: float | None = None
    absolute_pressure: float | None = None
    mass_fraction: float | None = None
    volume_fraction: float | None = None
    gas_gravity: float | None = None
    atmosphere: float = ATMOSPHERE

    @property
    def pressure(self) -> float:
        return self.absolute_pressure or self.atmosphere


@cache
def state_of(backend: str, coolprop_name: str) -> Any:
    return CoolProp.AbstractState(backend, coolprop_name)


def read_state(name: str, state: Any, temperature: float, pressure: float, **more: Any) -> Fluid:
    density, viscosity = state.rhomass(), state.viscosity()
    return Fluid(
        name, density, viscosity, viscosity / density, temperature, pressure, specific_heat=state.cpmass(), **more
    )


def update_in_phase(state: Any, phase: int, temperature: float, other: float, pair: int = CoolProp.PT_INPUTS) -> None:
    """Naming the phase lets a state lie on the saturation line, and water at 0 °C."""
    state.specify_phase(phase)
    try:
        state.update(pair, other, temperature)
    finally:
        state.unspecify_phase()


def saturation_pressure(state: Any, temperature: float, quality: int = 0) -> float:
    state.update(CoolProp.QT_INPUTS, quality, temperature)
    return float(state.p())


def degrees(temperature: float) -> str:
    metric, us = (phrase("{:temperature}", (round(temperature, 2),), system) for system in ("metric", "us"))
    return f"{metric} ({us})"


def wrong_temperature(subject: str, temperature: float, low: float, high: float, hint: str = "") -> RefusedError:
    message = f"{subject} from {degrees(low)} to {degrees(high)}; got {degrees(temperature)}.{hint}"
    return refusal("temperature", "fluid_state", message)


def require_temperature(subject: str, temperature: float, low: float, high: float) -> None:
    if not low - SLACK <= temperature <= high + SLACK:
        raise wrong_temperature(subject, temperature, low, high)


def lowest_temperature(state: Any, pressure: float) -> float:
    try:
        return float(max(state.Tmin(), state.melting_line(CoolProp.iT, CoolProp.iP, pressure)))
    except ValueError:  # There is no melting line below the triple point's pressure.
        return float(state.Tmin())
