"""Advice on an unusual design."""

from service.catalog.applications import WATER_GUIDELINE, Guideline
from service.hydraulics.numeric import Mask, above, below, magnitude
from service.hydraulics.pipe import PipeFlow
from service.review.fluid import LIQUID_WATER, is_water
from service.review.report import Report


def check_design(report: Report, flow: PipeFlow, guideline: Guideline | None) -> None:
    applies: Mask = True
    if guideline is None:
        guideline, applies = WATER_GUIDELINE, is_water(flow.pipe.fluid, LIQUID_WATER)
    if guideline.velocity:
        low, high = guideline.velocity
        speed = magnitude(flow.velocity)
        values = (speed, low, high, guideline.name)
        report.warn(
            applies & below(speed, low) & (speed > 0.0),
            "velocity_low",
            "velocity",
            "The velocity is {:velocity}, below the {:velocity} to {:velocity} advised for {}. "
            "Solids may settle and air collect; consider a smaller bore.",
            *values,
        )
        report.warn(
            applies & above(speed, high),
            "velocity_high",
            "velocity",
            "The velocity is {:velocity}, above the {:velocity} to {:velocity} advised for {}. "
            "Expect noise, wear and surges; consider a larger bore.",
            *values,
        )
    if guideline.hydraulic_gradient and flow.hydraulic_gradient is not None:
        gradient = magnitude(flow.hydraulic_gradient)
        report.warn(
            above(gradient, guideline.hydraulic_gradient[1]),
            "gradient_high",
            "hydraulic_gradient",
            "The gradient is {:hydraulic_gradient}, above the {:hydraulic_gradient} to {:hydraulic_gradient} "
            "advised for {}. Consider a larger bore.",
            gradient,
            *guideline.hydraulic_gradient,
            guideline.name,
        )
