"""What a fluid's given properties show it to be."""

from service.hydraulics.fluid import Fluid
from service.hydraulics.numeric import Mask, Number
from service.review.report import Report

_WATER_DENSITY = (950.0, 1010.0)
# Kinematic viscosity from 100 °C to 0 °C, and from 75 °F to 40 °F.
LIQUID_WATER = (0.29e-6, 1.8e-6)
COLD_WATER = (0.91e-6, 1.55e-6)


def check_viscosity(report: Report, fluid: Fluid) -> None:
    if fluid.name is None and fluid.density is not None and fluid.kinematic_viscosity is not None:
        report.warn(
            _within(fluid.density, _WATER_DENSITY) & _within(fluid.kinematic_viscosity / 1000, LIQUID_WATER),
            "viscosity_suspicious",
            "dynamic_viscosity",
            "A viscosity of {:.4g} Pa·s is about 1,000 times that of water (0.0003 to 0.0018 Pa·s), "
            "at water's density. If the figure is in cP, send it with that unit.",
            fluid.dynamic_viscosity,
        )


def is_water(fluid: Fluid, viscosity_range: tuple[float, float]) -> Mask:
    """Water by name, or a fluid whose given properties are all water's."""
    if fluid.name is not None:
        return fluid.name == "water"
    rows: Mask = True
    if fluid.density is not None:
        rows = _within(fluid.density, _WATER_DENSITY)
    if fluid.kinematic_viscosity is not None:
        return rows & _within(fluid.kinematic_viscosity, viscosity_range)
    if fluid.dynamic_viscosity is not None:
        return rows & _within(fluid.dynamic_viscosity / 1000, viscosity_range)
    return rows


def _within(value: Number, span: tuple[float, float]) -> Mask:
    return (value >= span[0]) & (value <= span[1])
