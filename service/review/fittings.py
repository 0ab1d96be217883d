"""Fittings outside their data, and those that are missing."""

import math
from collections.abc import Sequence
from itertools import pairwise

from service.hydraulics.minor_losses import ORIFICE_REYNOLDS, BoreChange, Orifice
from service.hydraulics.numeric import below, outside
from service.hydraulics.pipe import PipeFlow
from service.review.report import Report


def check_fittings(report: Report, flow: PipeFlow) -> None:
    for index, fitting in enumerate(flow.pipe.fittings if flow.pipe.restrictions else ()):
        if isinstance(fitting.restriction, Orifice) and flow.reynolds is not None:
            ratio = fitting.restriction.ratio(flow.bore.area)
            beyond = outside(ratio, 0.1, 0.75) | outside(flow.bore.diameter, 0.05, 1.0)
            report.warn(
                (flow.reynolds > 0.0) & (beyond | below(flow.reynolds, ORIFICE_REYNOLDS)),
                "method_range",
                f"fittings.{index}",
                "The orifice is {:.3g} of a bore of {:bore}, at Re {:,.0f}. ISO 5167-2 holds for 0.1 to 0.75 of "
                "{:bore} to {:bore}, from Re 5,000. Treat its loss as an estimate, or send the maker's k.",
                ratio,
                flow.bore.diameter,
                flow.reynolds,
                0.05,
                1.0,
            )
    pipe = flow.pipe
    if pipe.gas_model and (pipe.from_tank or pipe.to_tank):
        report.assume("gas_model", "Pressures are those of the moving gas. An entrance or an exit counts as its K.")


def note_bore_changes(report: Report, flows: Sequence[PipeFlow]) -> None:
    left_out = [
        (
            index,
            BoreChange(before.bore.area).coefficient(0.0, flow.bore.area, flow.velocity >= 0.0) * flow.velocity_head,
        )
        for index, (before, flow) in enumerate(pairwise(flows), start=1)
        if not math.isclose(flow.bore.area, before.bore.area, rel_tol=1e-6)
        and not (before.pipe.to_tank or flow.pipe.from_tank)
        and not any(isinstance(fitting.restriction, BoreChange) for fitting in flow.pipe.restrictions)
    ]
    if left_out:
        report.assume(
            "segments",
            "The bore changes at segment {}{} with no bore_change fitting, so that loss is left out unless a k "
            "stands for it. Sudden changes would lose {:length}.",
            left_out[0][0],
            f" and {len(left_out) - 1} more" if len(left_out) > 1 else "",
            sum(loss for _, loss in left_out),
        )
