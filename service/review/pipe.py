"""The one review that every pipe goes through."""

from service.catalog.applications import Guideline
from service.hydraulics.numeric import magnitude
from service.hydraulics.pipe import PipeFlow
from service.review.design import check_design
from service.review.friction import check_friction
from service.review.pressure import check_gas_pressure
from service.review.report import Report


def review_pipe(report: Report, flow: PipeFlow, guideline: Guideline | None) -> None:
    check_friction(report, flow)
    check_design(report, flow, guideline)
    fluid, length, rise = flow.pipe.fluid, flow.pipe.length, flow.pipe.elevation_change
    if length is not None:
        # A riser's two figures may be rounded differently.
        report.warn(
            magnitude(rise) > 1.01 * length,
            "rise_exceeds_length",
            "elevation_change",
            "The elevation_change is {:length}, and the pipe is only {:length} long. Check both, and their units.",
            rise,
            length,
        )
    if fluid.speed_of_sound is not None:
        mach = magnitude(flow.velocity) / fluid.speed_of_sound
        report.warn(
            mach > 0.3,
            "compressibility",
            "velocity",
            "The gas moves at Mach {:.3g}; constant density holds up to Mach 0.3. "
            "Use a larger bore or a compressible-flow method.",
            mach,
        )
    check_gas_pressure(report, fluid, flow.pressure_drop)
