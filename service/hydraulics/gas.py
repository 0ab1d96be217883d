"""A gas that expands along a pipe: the balances of momentum and energy, integrated on its real properties."""

import math
from collections.abc import Callable
from typing import NamedTuple

from service.hydraulics.numeric import Number

INCOMPRESSIBLE, ISOTHERMAL, ADIABATIC = GAS_MODELS = ("incompressible", "isothermal", "adiabatic")
# A step changes the density by at most this share, and a change of bore the Mach number by at most this much.
_STEP = 0.06
_MOST_STEPS = 1000
_ARRIVED = 1e-12
# Of 1 - Mach², with the model's own speed of sound.
_CHOKED = 1e-5

# From a density and a temperature: dp/dρ at that temperature, dp/dT at that density, and the isochoric heat capacity.
Equation = Callable[[float, float], tuple[float, float, float]]


class Passage(NamedTuple):
    """The gas at the end of a stretch. Where it is `choked` (1, else 0) it never got there."""

    drop: Number
    density: Number
    temperature: Number
    speed_of_sound: Number
    choked: Number


def ideal_gas(pressure: float, density: float) -> Equation:
    """Enough for isothermal flow."""
    return lambda _density, _temperature: (pressure / density, 0.0, math.inf)


def passage(
    equation: Equation,
    adiabatic: bool,
    density: float,
    temperature: float,
    flux: float,
    friction_length: float = 0.0,
    fixed_drop: float = 0.0,
    lift: float = 0.0,
    flux_change: float = 0.0,
) -> Passage:
    """Along x from 0 to 1, with G = ρV the mass `flux`, N = f L/D + K the `friction_length`, and g dz the `lift`.

    Friction turns dq = (N V²/2 + fixed_drop/ρ) dx into heat. Momentum: dp + ρV dV + ρ dq + ρg dz = 0. Energy:
    T ds = dq (Fanno), or else dT = 0. Together they give (a² - V²) dρ, so dρ/dx is infinite at the choke. The steps are
    therefore taken, by Runge-Kutta, in a variable t with dx/dt = 1 - V²/a², in which nothing is.
    """

    def rates(place: float, density: float, temperature: float) -> tuple[float, float, float, float]:
        by_density, by_temperature, heat_capacity = equation(density, temperature)
        heating = by_temperature / heat_capacity if adiabatic else 0.0
        warming = temperature * heating / density**2
        sound_squared = by_density + by_temperature * warming
        if not sound_squared > 0.0:
            raise ValueError
        velocity = (flux + flux_change * place) / density
        heat = friction_length * velocity**2 / 2 + fixed_drop / density
        advance = 1.0 - velocity**2 / sound_squared
        push = (density + heating) * heat + density * lift + velocity * flux_change
        growth = -push / sound_squared
        warmth = warming * growth + heat * advance / heat_capacity if adiabatic else 0.0
        return advance, growth, warmth, push - heating * heat * advance

    choked = Passage(0.0, density, temperature, 1.0, 1.0)
    place = drop = 0.0
    try:
        for _ in range(_MOST_STEPS):
            slopes = [rates(place, density, temperature)]
            advance, growth, _, _ = slopes[0]
            if advance < _CHOKED:
                break
            if abs(1.0 - place) < _ARRIVED:
                by_density, by_temperature, heat_capacity = equation(density, temperature)
                sound = math.sqrt(by_density + temperature * by_temperature**2 / (density**2 * heat_capacity))
                return Passage(drop, density, temperature, sound, 0.0)
            step = min((1.0 - place) / advance, _STEP * density / abs(growth) if growth else math.inf)
            if flux_change:
                step = min(step, _STEP * density * math.sqrt(equation(density, temperature)[0]) / abs(flux_change))
            for part in (step / 2, step / 2, step):
                advance, growth, warmth, _ = slopes[-1]
                slopes.append(rates(place + part * advance, density + part * growth, temperature + part * warmth))
            moved, denser, warmer, lost = (step / 6 * (a + 2 * (b + c) + d) for a, b, c, d in zip(*slopes, strict=True))
            place, density, temperature, drop = place + moved, density + denser, temperature + warmer, drop + lost
    except (ValueError, ArithmeticError):
        # Past the end of the equation's data, where the speed of sound has fallen away.
        pass
    return choked
