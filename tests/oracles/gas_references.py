"""Gas lines by another way than the service's: in p and h along the pipe, with SciPy's integrator and CoolProp."""

import CoolProp
import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

GRAVITY = 9.80665


def outlet_pressure(coolprop_name, model, pressure, temperature, flux, friction_length, rise=0.0):
    """Momentum: dp + G² dv + N G² v/2 dx + g dz/v = 0. Energy: dh + G² v dv + g dz = 0, or dT = 0."""
    state = CoolProp.AbstractState("HEOS", coolprop_name)
    state.update(CoolProp.PT_INPUTS, pressure, temperature)

    def volume(pressure, enthalpy):
        if model == "isothermal":
            state.update(CoolProp.PT_INPUTS, pressure, temperature)
        else:
            state.update(CoolProp.HmassP_INPUTS, enthalpy, pressure)
        return 1 / state.rhomass()

    def slopes(_, at):
        p, h = at
        v = volume(p, h)
        by_p = (volume(p * 1.0001, h) - volume(p * 0.9999, h)) / (2e-4 * p)
        by_h = (volume(p, h + 50) - volume(p, h - 50)) / 100
        matrix = [[1 + flux**2 * by_p, flux**2 * by_h], [flux**2 * v * by_p, 1 + flux**2 * v * by_h]]
        return np.linalg.solve(matrix, [-friction_length * flux**2 * v / 2 - GRAVITY * rise / v, -GRAVITY * rise])

    return solve_ivp(slopes, (0, 1), [pressure, state.hmass()], rtol=1e-7).y[0, -1]


def compressibility_factor(gravity, psia, rankine):
    """Dranchuk and Abou-Kassem's fit (1975) to Standing and Katz, with Sutton's pseudo-critical point (1985)."""
    t = rankine / (169.2 + 349.5 * gravity - 74 * gravity**2)
    p = psia / (756.8 - 131 * gravity - 3.6 * gravity**2)

    def excess(z):
        r, middle = 0.27 * p / (z * t), -0.7361 / t + 0.1844 / t**2
        first = 0.3265 - 1.07 / t - 0.5339 / t**3 + 0.01569 / t**4 - 0.05165 / t**5
        last = 0.6134 * (1 + 0.721 * r**2) * r**2 / t**3 * np.exp(-0.721 * r**2)
        return 1 + first * r + (0.5475 + middle) * r**2 - 0.1056 * middle * r**5 + last - z

    return brentq(excess, 0.3, 1.5)
