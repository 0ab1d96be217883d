"""Doubts about the cheapest bore."""

from service.review.report import Report
from service.schemas.results import LifeCycleCost


def review_costs(report: Report, economic: LifeCycleCost | None, largest: LifeCycleCost, selected: str) -> None:
    report.assume("pipe_costs", "Only the energy of this pipe's own loss counts, paid at the end of each year.")
    if economic is largest:
        report.assume(
            "pipe_costs", "The cheapest is the largest size that was priced. A larger one may cost less still."
        )
    report.warn(
        economic is None,
        "input_ignored",
        "pipe_costs",
        "No priced size meets the limits, so none is economic. Add prices from size {} up.",
        selected,
    )
