"""What a calculation says beside its numbers: warnings, assumptions and steps."""

from typing import Any, NamedTuple

from service.hydraulics.numeric import Mask, any_row, opposite
from service.review.steps.worksheet import Worksheet


class Finding(NamedTuple):
    """A message that still waits for the caller's units (see `units.systems.phrase`). An assumption has no code."""

    code: str
    field: str
    template: str
    values: tuple[Any, ...]
    rows: Mask


# A named tuple's own constructor takes three times as long, and every pipe makes several assumptions.
_new_finding = tuple.__new__


class Report:
    __slots__ = ("assumptions", "findings", "worksheet")

    def __init__(self, explain: bool = False) -> None:
        self.findings: list[Finding] = []
        self.assumptions: list[Finding] = []
        self.worksheet = Worksheet() if explain else None

    def warn(self, rows: Mask, code: str, field: str, template: str, *values: Any) -> None:
        if rows is not False and any_row(rows):
            self.findings.append(Finding(code, field, template, values, rows))

    def assume(self, field: str, template: str, *values: Any, rows: Mask = True) -> None:
        if rows is True or (rows is not False and any_row(rows)):
            self.assumptions.append(_new_finding(Finding, ("", field, template, values, rows)))

    def part(self) -> "Report":
        """For warnings that this report will `adopt`. Assumptions are shared at once."""
        report = Report()
        report.assumptions = self.assumptions
        return report

    def adopt(self, findings: list[Finding], path: str) -> None:
        """Take the warnings about a part of the answer, such as one segment."""
        self.findings += [finding._replace(field=f"{path}.{finding.field}") for finding in findings]

    def adopt_new(self, findings: list[Finding], field: str, lead: str) -> None:
        """Take the warnings about a second view of the same pipe, less the codes that it already has."""
        for code, _, template, values, rows in findings:
            for known in self.findings:
                rows = rows & opposite(known.rows) if known.code == code else rows
            self.warn(rows, code, field, lead + template, *values)
