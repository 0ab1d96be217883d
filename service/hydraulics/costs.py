"""What pumping costs."""

import math

from service.units.dimensions import ENERGY

_HOUR = 3600.0


def annual_energy(power: float, hours: float) -> float:
    return power * hours * _HOUR


def energy_cost(energy: float, price_per_kwh: float) -> float:
    return energy / ENERGY.units["kWh"].factor * price_per_kwh


def present_worth_factor(years: float, discount_rate: float) -> float:
    """(1 - (1 + r)^-n) / r: what 1 a year for n years is worth today."""
    return -math.expm1(-years * math.log1p(discount_rate)) / discount_rate if discount_rate else years
