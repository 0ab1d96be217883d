"""Where a gas leaves its model: it expands, chokes or condenses."""

from collections.abc import Sequence

from service.catalog.fluids import FLUIDS
from service.catalog.gases import dew_point
from service.hydraulics.fluid import AIR_DENSITY, Fluid
from service.hydraulics.gas import ADIABATIC
from service.hydraulics.numeric import Mask, Number, any_row, each, larger, magnitude
from service.hydraulics.pipe import PipeFlow
from service.hydraulics.pipeline import outlet_pressure
from service.review.report import Report
from service.units.dimensions import ATMOSPHERE, Unit

_SHARE, _MACH = 0.1, 0.3
# For the speed of sound of a gas that is known only by its properties. Most lie between 1.1 and 1.4.
_HEAT_CAPACITY_RATIO = 1.3
# Friction dries a steam main about as fast as expansion wets it, so a little below the dew point is no news.
_SUPERCOOLING = 5.0
_WAY_OUT = 'Send gas_model "isothermal" or "adiabatic" to /headloss, /flow-rate, /pipe-size or /pipeline.'


def _pressure(fluid: Fluid) -> tuple[Number, str]:
    if fluid.absolute_pressure is not None:
        return fluid.absolute_pressure, "its absolute pressure"
    assert fluid.density is not None
    return fluid.density * (ATMOSPHERE / AIR_DENSITY), "the pressure of air that dense (send its absolute_pressure)"


def check_gas(report: Report, flow: PipeFlow) -> None:
    fluid = flow.pipe.fluid
    if flow.expansion:
        _check_condensation(report, flow, flow.expansion.outlet.temperature)
    elif (gas := fluid.is_gas) is not False and fluid.density is not None and any_row(gas):
        sound = fluid.speed_of_sound
        if sound is None:
            sound = (_HEAT_CAPACITY_RATIO * _pressure(fluid)[0] / fluid.density) ** 0.5
        mach = magnitude(flow.velocity) / sound
        template = "The gas moves at Mach {:.3g}; constant density holds up to Mach 0.3. Use a larger bore. " + _WAY_OUT
        report.warn(gas & (mach > _MACH), "compressibility", "velocity", template, mach)
        check_gas_drop(report, fluid, flow.pressure_drop, flow.total_pressure_drop)


def check_gas_drop(report: Report, fluid: Fluid, level: Number | None, total: Number | None) -> None:
    if level is None or total is None or not any_row(gas := fluid.is_gas):
        return
    pressure, name = _pressure(fluid)
    share = larger(magnitude(level), magnitude(total)) / pressure
    template = "The gas loses {:.1%} of {}; constant density holds up to 10%. " + _WAY_OUT
    report.warn(gas & (share > _SHARE), "compressibility", "pressure_drop", template, share, name)


def check_compression(report: Report, fluid: Fluid, pressure_rise: float) -> None:
    if fluid.is_gas:
        pressure, name = _pressure(fluid)
        report.warn(
            pressure_rise > _SHARE * pressure,
            "compressibility",
            "total_dynamic_head",
            "The gas gains {:.1%} of {}. Past 10% that is the job of a blower or a compressor, whose power this "
            "is not. Size it by its pressure ratio, with its maker.",
            pressure_rise / pressure,
            name,
        )


def warn_of_choke(report: Report, flows: Sequence[PipeFlow], rows: Mask, field: str) -> None:
    if any_row(rows):
        report.warn(
            rows,
            "choked_flow",
            field,
            "The gas chokes, and leaves the pipe at {:absolute_pressure}. A lower pressure beyond it passes "
            "no more, so "
            "the rest of the drop is lost in a shock. For more flow, raise the inlet pressure or use a larger bore.",
            outlet_pressure(flows[-1]),
        )


def _check_condensation(report: Report, flow: PipeFlow, temperature: Number) -> None:
    name = flow.pipe.fluid.name
    if name and FLUIDS[name].coolprop_name and flow.pipe.gas_model == ADIABATIC:
        dew = each(dew_point, FLUIDS[name].coolprop_name, outlet_pressure(flow))
        report.warn(
            temperature < dew - _SUPERCOOLING,
            "method_range",
            "gas_model",
            "The gas cools to {:temperature}, below its dew point of {:temperature}. It is taken to stay dry, "
            "as condensation is not modelled. Allow a margin, or use a larger bore.",
            temperature,
            dew,
        )


def note_standard_state(report: Report, unit: Unit, density: Number) -> None:
    template = "{} is at {:temperature} and {:absolute_pressure}, where this gas has {:density}."
    report.assume("standard_flow_rate", template, unit.symbol, unit.temperature, ATMOSPHERE, density)
