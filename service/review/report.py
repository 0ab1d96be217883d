"""What a calculation says beside its numbers: warnings, assumptions and steps."""

from typing import Any, NamedTuple

from service.hydraulics.numeric import Mask, any_row
from service.review.worksheet import Worksheet


class Finding(NamedTuple):
    """A warning whose message still waits for the caller's units (see `units.systems.phrase`)."""

    code: str
    field: str
    template: str
    values: tuple[Any, ...]
    rows: Mask


# A field, a template and its values.
Assumption = tuple[str, str, tuple[Any, ...]]


class Report:
    __slots__ = ("assumptions", "findings", "worksheet")

    def __init__(self, explain: bool = False) -> None:
        self.findings: list[Finding] = []
        # An ordered set: a thousand steel segments make one assumption.
        self.assumptions: dict[Assumption, None] = {}
        self.worksheet = Worksheet() if explain else None

    def warn(self, rows: Mask, code: str, field: str, template: str, *values: Any) -> None:
        if rows is not False and any_row(rows):
            self.findings.append(Finding(code, field, template, values, rows))

    def assume(self, field: str, template: str, *values: Any) -> None:
        self.assumptions[field, template, values] = None

    def adopt(self, findings: list[Finding], path: str) -> None:
        """Take the warnings about a part of the answer, such as one segment."""
        self.findings += [finding._replace(field=f"{path}.{finding.field}") for finding in findings]

    def adopt_new(self, findings: list[Finding], field: str, lead: str) -> None:
        """Take the warnings about a second view of the same pipe, less the codes that it already has."""
        for finding in findings:
            if all(finding.code != known.code for known in self.findings):
                self.findings.append(finding._replace(field=field, template=lead + finding.template))
