"""Advice on an unusual design."""

from service.catalog.applications import WATER_GUIDELINE, Guideline
from service.catalog.nominal_sizes import find_size
from service.hydraulics.numeric import Mask, above, below, magnitude, opposite
from service.hydraulics.pipe import Pipe, PipeFlow
from service.review.fluid import LIQUID_WATER, is_water
from service.review.report import Report
from service.schemas.inputs import Inputs

_FASTEST_LIQUID, _TRICKLE = 9.0, 0.05


def check_design(report: Report, flow: PipeFlow, guideline: Guideline | None) -> None:
    fluid = flow.pipe.fluid
    applies: Mask = True
    applies_fast: Mask = True
    if guideline is None:
        guideline, applies = WATER_GUIDELINE, is_water(fluid, LIQUID_WATER)
        # Every named liquid is much like water. Others run faster, though not without end.
        liquid = opposite(fluid.is_gas)
        applies_fast = liquid if fluid.name else applies | (liquid & above(magnitude(flow.velocity), _FASTEST_LIQUID))
    if guideline.velocity:
        low, high = guideline.velocity
        speed = magnitude(flow.velocity)
        values = (speed, low, high, guideline.name)
        report.warn(
            applies & below(speed, low) & (speed > 0.0),
            "velocity_low",
            "velocity",
            "The velocity is {:velocity}, below the {:velocity} to {:velocity} advised for {}. "
            "Solids may settle and air collect. A smaller bore is faster, and loses more.",
            *values,
        )
        report.warn(
            applies_fast & above(speed, high),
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


def check_rise(report: Report, pipe: Pipe) -> None:
    if pipe.length is not None:
        # A riser's two figures may be rounded differently.
        report.warn(
            magnitude(pipe.elevation_change) > 1.01 * pipe.length,
            "rise_exceeds_length",
            "elevation_change",
            "The elevation_change is {:length}, and the pipe is only {:length} long. Check both, and their units.",
            pipe.elevation_change,
            pipe.length,
        )


def check_nominal_size(inputs: Inputs, report: Report, flow: PipeFlow) -> None:
    """A bare 20 in schedule 40 is inches, and a trickle through it was meant for DN20."""
    if "nominal_size" in inputs and "pipe_standard" in inputs:
        size, choice = find_size(inputs["pipe_standard"], inputs["nominal_size"])
        speed = magnitude(flow.velocity)
        report.warn(
            (choice is not None and inputs["nominal_size"].strip() == size.nominal_size and "inches" in size.numbers)
            & (speed < _TRICKLE)
            & (speed > 0.0),
            "input_suspicious",
            "nominal_size",
            'The size is read as {}, where the velocity is only {:velocity}. For millimeters, send "DN{}".',
            choice,
            speed,
            size.nominal_size,
        )


def review_direction(report: Report, field: str, asked: float, at_rest: float, flow_rate: float) -> None:
    report.warn(
        flow_rate < 0 <= asked < at_rest,
        "input_suspicious",
        field,
        "The rise alone takes {:pressure}, and the gauges differ by only {:pressure}, so the flow runs backwards. "
        "With a check valve, none flows. Check the sign of elevation_change: it is the outlet minus the inlet.",
        at_rest,
        asked,
    )
