"""What the formulas know about the fluid, and about the air outside."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from fluids.atmosphere import ATMOSPHERE_1976

from service.hydraulics.numeric import Mask, Number
from service.units.dimensions import ATMOSPHERE

STANDARD_GRAVITY = 9.80665
# Water at 60 °F: the reference of specific gravity and of Cv.
REFERENCE_DENSITY = 999.0
# Dry air at 20 °C and 1 atm.
AIR_DENSITY = 1.204
# No liquid in a pipe is lighter or thinner. Water at 350 °C has 6.6e-5 Pa·s, and methane at 200 bar 2e-5.
GAS_DENSITY, GAS_VISCOSITY = 50.0, 5e-5
_EARTH_RADIUS = 6_356_766.0


@dataclass(slots=True)
class Fluid:
    """A property is `None` where the caller described the fluid without it."""

    name: str | None = None
    density: Number | None = None
    dynamic_viscosity: Number | None = None
    kinematic_viscosity: Number | None = None
    temperature: Number | None = None
    absolute_pressure: Number | None = None
    vapor_pressure: Number | None = None
    specific_heat: Number | None = None
    # Known for named gases only.
    speed_of_sound: Number | None = None
    # A named gas's `gas.Equation`, or a column of them.
    equation: Any = None
    # The pressure is the caller's, and not only a default for looking up the properties.
    pressure_given: bool = False

    @property
    def is_gas(self) -> Mask:
        if self.name is not None:
            return self.speed_of_sound is not None
        light = self.density is not None and self.density < GAS_DENSITY
        return light | (self.dynamic_viscosity is not None and self.dynamic_viscosity < GAS_VISCOSITY)


@lru_cache(maxsize=256)
def atmosphere_at(altitude: float) -> float:
    """ISO 2533. Its tables go by geopotential height, and `fluids` takes the geometric one."""
    return float(ATMOSPHERE_1976(_EARTH_RADIUS * altitude / (_EARTH_RADIUS - altitude)).P)


def air_density(atmosphere: Number) -> Number:
    return AIR_DENSITY / ATMOSPHERE * atmosphere
