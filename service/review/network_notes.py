"""What is said about a network: each warning once, with the ids that it concerns."""

import re
from collections.abc import Iterable, Sequence
from itertools import compress
from typing import Any

import numpy as np

from service.faults import shorten
from service.hydraulics.numeric import at_row, first_row
from service.review.report import Finding, Report
from service.review.wording import varies, worded_assumption, worded_warning
from service.schemas.output import Answer

_SENTENCE_END = re.compile(r"(?<=\.) ")
_NAMED = 8
_MESSAGES = 4
# Enough for each size of a standard.
_ALIKE_ASSUMPTIONS = 40


def named(ids: Sequence[str]) -> str:
    """The first few, for a sentence."""
    names = [repr(shorten(name)) for name in ids[:_NAMED]]
    if len(ids) > _NAMED:
        names.append(f"{len(ids) - _NAMED:,} more")
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


class Notes:
    def __init__(self, report: Report) -> None:
        # It holds what is said until that is given its ids.
        self.report = report
        self._findings: dict[str, dict[str, Finding]] = {}
        self._ids: dict[str, dict[str, None]] = {}
        self._assumptions: dict[tuple[str, str], dict[Finding, None]] = {}

    def warn(self, ids: Sequence[str], code: str, field: str, template: str, *values: Any) -> None:
        """The template's first place takes the names."""
        if ids:
            self._keep(Finding(code, field, template, (named(ids), *values), True), ids)

    def claim(self, name: str, ids: Sequence[str], rows: Sequence[int]) -> None:
        """The report's findings are about these rows of the list `name`."""

        def for_first_row(finding: Finding) -> Finding:
            row = first_row(finding.rows)
            values = (shorten(ids[rows[row]]), *(at_row(value, row) for value in finding.values))
            return Finding(
                finding.code, f"{name}.{rows[row]}.{finding.field}", "'{}': " + finding.template, values, True
            )

        for finding in self.report.findings:
            concerned = compress(rows, np.broadcast_to(finding.rows, len(rows)).tolist())
            self._keep(for_first_row(finding), map(ids.__getitem__, concerned))
        for finding in self.report.assumptions:
            self._assume(for_first_row(finding)._replace(field=finding.field) if varies(finding) else finding)
        self.report.findings.clear()
        self.report.assumptions.clear()

    def claim_as_general(self) -> None:
        """The report's findings are about the whole network."""
        for finding in self.report.findings:
            self._keep(finding, ())
        for finding in self.report.assumptions:
            self._assume(finding)
        self.report.findings.clear()
        self.report.assumptions.clear()

    def _assume(self, finding: Finding) -> None:
        alike = self._assumptions.setdefault((finding.field, finding.template), {})
        if len(alike) < _ALIKE_ASSUMPTIONS:
            alike[finding] = None

    def assumptions(self, unit_system: str) -> list[Answer]:
        self.claim_as_general()
        findings = (finding for alike in self._assumptions.values() for finding in alike)
        return [worded_assumption(finding, finding.values, unit_system) for finding in findings]

    def _keep(self, finding: Finding, ids: Iterable[str]) -> None:
        self._findings.setdefault(finding.code, {}).setdefault(finding.template, finding)
        self._ids.setdefault(finding.code, {}).update(dict.fromkeys(ids))

    def warnings(self, unit_system: str) -> list[Answer]:
        self.claim_as_general()
        warnings = []
        for code, findings in self._findings.items():
            worded = [worded_warning(one, one.values, unit_system) for one in list(findings.values())[:_MESSAGES]]
            # A remedy that they share is given once, at the end.
            sentences = [sentence for warning in worded for sentence in _SENTENCE_END.split(warning["message"])]
            message = " ".join(reversed(dict.fromkeys(reversed(sentences))))
            warnings.append(worded[0] | {"message": message, "ids": list(self._ids[code])})
        return warnings
