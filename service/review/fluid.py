"""What a fluid's inputs show it to be, and the slips that they betray."""

from service.catalog.applications import APPLICATIONS
from service.hydraulics.fluid import GAS_DENSITY, GAS_VISCOSITY, Fluid
from service.hydraulics.numeric import Mask, opposite, within
from service.review.report import Report
from service.schemas.inputs import Inputs
from service.schemas.quantity import Stated
from service.units.dimensions import ATMOSPHERE

_WATER_DENSITY = (950.0, 1010.0)
# Kinematic viscosity from 100 °C to 0 °C, and from 75 °F to 40 °F.
LIQUID_WATER = (0.29e-6, 1.8e-6)
COLD_WATER = (0.91e-6, 1.55e-6)
# Fuel is never piped in a vacuum, and steam often is. The rest are suspect in a deep one.
_LOWEST_PRESSURES = {"methane": 0.9, "natural_gas": 0.9, "propane": 0.9, "steam": 0.0}
_LOWEST_PRESSURE = 0.1
# A gas is this dense only near its critical point, where it is also thicker than this.
_DENSE_GAS, _DENSE_GAS_VISCOSITY = 450.0, 2.5e-5


def is_water(fluid: Fluid, viscosity_range: tuple[float, float]) -> Mask:
    """Water by name, or a fluid whose given properties are all water's."""
    if fluid.name is not None:
        return fluid.name == "water"
    rows: Mask = True
    if fluid.density is not None:
        rows = within(fluid.density, _WATER_DENSITY)
    if fluid.kinematic_viscosity is not None:
        return rows & within(fluid.kinematic_viscosity, viscosity_range)
    if fluid.dynamic_viscosity is not None:
        return rows & within(fluid.dynamic_viscosity / 1000, viscosity_range)
    return rows


def review_fluid(inputs: Inputs, report: Report, fluid: Fluid) -> None:
    if fluid.name is None:
        _check_properties(inputs, report, fluid)
    elif "fluid" not in inputs:
        _check_default(inputs, report)
    if "absolute_pressure" in inputs and not isinstance(inputs["absolute_pressure"], Stated):
        lowest = _LOWEST_PRESSURES.get(fluid.name or "", _LOWEST_PRESSURE) * ATMOSPHERE
        report.warn(
            fluid.is_gas & (inputs["absolute_pressure"] < lowest),
            "input_suspicious",
            "absolute_pressure",
            "An absolute_pressure of {:absolute_pressure} is a vacuum. If a gauge shows it, send it as gauge_pressure. "
            "If it is a vacuum, send it in an absolute unit, such as bara or psia.",
            inputs["absolute_pressure"],
        )
    if "application" in inputs:
        guideline = APPLICATIONS[inputs["application"]]
        report.warn(
            opposite(fluid.is_gas) if guideline.for_gas else fluid.is_gas,
            "input_suspicious",
            "application",
            "The application {} is for a {}, and the fluid is {}. An application does not set the fluid: "
            "send fluid too, with its pressure.",
            guideline.name,
            "gas" if guideline.for_gas else "liquid",
            fluid.name or "not one, by its properties",
        )
        report.warn(
            guideline.name == "compressed_air" and fluid.speed_of_sound is not None and not fluid.pressure_given,
            "input_suspicious",
            "gauge_pressure",
            "The application is compressed_air, and with no pressure the gas is not compressed. Send gauge_pressure.",
        )


def _check_default(inputs: Inputs, report: Report) -> None:
    duct = "width" in inputs or ("segments" in inputs and any("width" in segment for segment in inputs["segments"]))
    if duct or isinstance(inputs.get("flow_rate"), Stated):
        report.warn(
            True,
            "input_suspicious",
            "fluid",
            'No fluid was named, so it is water, though {} usually means a gas. Send fluid "air", or "water" '
            "to confirm.",
            "a rectangular duct" if duct else "a flow in cubic feet a minute or an hour",
        )


def _check_properties(inputs: Inputs, report: Report, fluid: Fluid) -> None:
    density, viscosity = fluid.density, fluid.dynamic_viscosity
    if density is None or viscosity is None:
        return
    report.warn(
        within(density, _WATER_DENSITY) & within(viscosity / density / 1000, LIQUID_WATER),
        "viscosity_suspicious",
        "dynamic_viscosity",
        "A viscosity of {:.4g} Pa·s is about 1,000 times that of water (0.0003 to 0.0018 Pa·s), "
        "at water's density. If the figure is in cP, send it with that unit.",
        viscosity,
    )
    by_gravity = "specific_gravity" in inputs
    report.warn(
        (viscosity < GAS_VISCOSITY) & (density > GAS_DENSITY)
        if by_gravity
        else (viscosity < _DENSE_GAS_VISCOSITY) & (density > _DENSE_GAS),
        "input_suspicious",
        "specific_gravity" if by_gravity else "density",
        "A viscosity of {:dynamic_viscosity} is a gas's, and a density of {:density} a liquid's. {}",
        viscosity,
        density,
        'specific_gravity is against water. For a gravity against air, send fluid "natural_gas" with gas_gravity.'
        if by_gravity
        else "Check the units of both.",
    )
    report.warn(
        (density < GAS_DENSITY) & (viscosity > 4 * GAS_VISCOSITY),
        "input_suspicious",
        "density",
        "A density of {:density} is a gas's, and a viscosity of {:dynamic_viscosity} a liquid's. Check the "
        "units of both.",
        density,
        viscosity,
    )
