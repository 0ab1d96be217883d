"""Words a report's warnings and assumptions in the caller's units."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from service.hydraulics.numeric import at_row, first_row
from service.review.codes import WARNING_CODES
from service.review.report import Finding, Report
from service.schemas.output import Answer
from service.units.systems import phrase


def worded_warning(finding: Finding, values: tuple[Any, ...], unit_system: str) -> Answer:
    return {
        "code": finding.code,
        "severity": WARNING_CODES[finding.code].severity,
        "message": phrase(finding.template, values, unit_system),
        "field": finding.field,
    }


def worded_warnings(report: Report, unit_system: str) -> tuple[Answer, ...]:
    if not report.findings:
        return ()
    return tuple(worded_warning(finding, finding.values, unit_system) for finding in dict.fromkeys(report.findings))


def worded_assumptions(report: Report, unit_system: str) -> tuple[Answer, ...]:
    """Each once: a thousand steel segments make one. One that differs by row gives the values of its first."""
    findings: Any = tuple(report.assumptions)
    try:
        return (_remembered if len(findings) <= _REMEMBERED else _all_worded)(findings, unit_system)
    except TypeError:
        # A column cannot be hashed.
        return _all_worded(map(_for_first_row, findings), unit_system)


def _all_worded(findings: Iterable[Finding], unit_system: str) -> tuple[Answer, ...]:
    return tuple(worded_assumption(finding, finding.values, unit_system) for finding in dict.fromkeys(findings))


# Most requests make the same few.
_remembered, _REMEMBERED = lru_cache(maxsize=512)(_all_worded), 16


def _for_first_row(finding: Finding) -> Finding:
    if not varies(finding):
        return finding
    row = first_row(finding.rows)
    values = (row, *(at_row(value, row) for value in finding.values))
    return finding._replace(template="Row {}: " + finding.template, values=values, rows=True)


def varies(finding: Finding) -> bool:
    return finding.rows is not True or np.ndarray in map(type, finding.values)


@lru_cache(maxsize=4096)
def _worded(field: str, template: str, values: tuple[Any, ...], unit_system: str) -> Answer:
    return {"field": field, "message": phrase(template, values, unit_system)}


def worded_assumption(finding: Finding, values: tuple[Any, ...], unit_system: str) -> Answer:
    return _worded(finding.field, finding.template, values, unit_system)


def worded_by_row(
    findings: Iterable[Finding], word: Callable[[Finding, tuple[Any, ...], str], Answer], count: int, unit_system: str
) -> list[tuple[Answer, ...]]:
    """What each row of a column would have been told alone. Rows that are told the same share one tuple."""
    rows: list[tuple[Answer, ...]] = [()] * count
    shared = True
    for finding in findings:
        shared = shared and not varies(finding)
        if shared:
            worded = word(finding, finding.values, unit_system)
            rows = rows if worded in rows[0] else [(*rows[0], worded)] * count
            continue
        places = np.flatnonzero(np.broadcast_to(finding.rows, count))
        columns = [
            value[places].tolist() if isinstance(value, np.ndarray) else [value] * len(places)
            for value in finding.values
        ]
        grown: dict[tuple[int, tuple[Any, ...]], tuple[Answer, ...]] = {}
        # Kept, so that no tuple's id is used again within the loop.
        before = list(rows)
        for place, values in zip(
            places.tolist(), zip(*columns, strict=True) if columns else [()] * len(places), strict=True
        ):
            key = (id(before[place]), values)
            if key not in grown:
                worded = word(finding, values, unit_system)
                grown[key] = before[place] if worded in before[place] else (*before[place], worded)
            rows[place] = grown[key]
    return rows


def warning_codes(warnings: Iterable[Answer]) -> list[str]:
    return list(dict.fromkeys(warning["code"] for warning in warnings))
