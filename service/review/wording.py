"""Words a report's warnings and assumptions in the caller's units."""

from functools import lru_cache
from typing import Any

from service.review.codes import WARNING_CODES
from service.review.report import Assumption, Finding, Report
from service.schemas.output import Answer
from service.units.systems import phrase


def worded_warning(finding: Finding, values: tuple[Any, ...], unit_system: str) -> Answer:
    return {
        "code": finding.code,
        "severity": WARNING_CODES[finding.code].severity,
        "message": phrase(finding.template, values, unit_system),
        "field": finding.field,
    }


def worded_assumptions(report: Report, unit_system: str) -> list[Answer]:
    return [_worded(assumption, unit_system) for assumption in report.assumptions]


@lru_cache(maxsize=4096)
def _worded(assumption: Assumption, unit_system: str) -> Answer:
    field, template, values = assumption
    return {"field": field, "message": phrase(template, values, unit_system)}


def warning_codes(answer: Answer) -> list[str]:
    return list(dict.fromkeys(warning["code"] for warning in answer["warnings"]))
