"""Where the pressure leaves the model: boiling, and a gas that expands."""

from service.hydraulics.fluid import Fluid
from service.hydraulics.numeric import Number, magnitude
from service.hydraulics.pipe import PipeFlow
from service.review.report import Report

# No liquid in a pipe is this light, so given properties below it describe a gas.
_GAS_DENSITY = 50.0


def check_gas_pressure(report: Report, fluid: Fluid, pressure_drop: Number | None) -> None:
    if fluid.name is not None and fluid.speed_of_sound is None:
        return
    if pressure_drop is None or fluid.absolute_pressure is None or fluid.density is None:
        return
    share = magnitude(pressure_drop) / fluid.absolute_pressure
    report.warn(
        (share > 0.1) & (fluid.name is not None or fluid.density < _GAS_DENSITY),
        "compressibility",
        "pressure_drop",
        "The gas loses {:.1%} of its absolute pressure; constant density holds up to 10%. "
        "Work in shorter lengths, each at its own pressure, or use a compressible-flow method.",
        share,
    )


def check_outlet_pressure(report: Report, flow: PipeFlow) -> None:
    """For a liquid whose inlet pressure was given."""
    fluid = flow.pipe.fluid
    if fluid.absolute_pressure is None or fluid.density is None or flow.total_pressure_drop is None:
        return
    outlet = fluid.absolute_pressure - flow.total_pressure_drop
    boiling = 0.0 if fluid.vapor_pressure is None else fluid.vapor_pressure
    report.warn(
        (outlet < boiling) & (fluid.speed_of_sound is None and fluid.density >= _GAS_DENSITY),
        "cavitation_risk",
        "absolute_pressure",
        "The pressure falls to {:absolute_pressure} at the outlet, and the liquid boils below {:absolute_pressure}. "
        "Raise the inlet pressure, or use a larger bore.",
        outlet,
        boiling,
    )
