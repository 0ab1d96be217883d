"""Each way in which an answer may differ from that of a release, with its reason."""

from collections.abc import Callable
from typing import NamedTuple


class Correction(NamedTuple):
    reason: str
    # A pattern for the end of a difference's path: `grade_line.1.energy_grade.value`, or `new warning input_ignored`.
    difference: str
    # Given the text of the request.
    applies: Callable[[str], bool]


CORRECTIONS = {"1.0.0": []}
