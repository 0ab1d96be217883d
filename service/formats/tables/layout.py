"""The columns of an answer, for any writer: the caller's own, the results, and what is said about them."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from service.calculations.batch import Outcome
from service.faults import RefusedError
from service.formats.tables.grid import to_width
from service.formats.tables.result_columns import NOTE_COLUMNS, RESULT_PREFIX, results_of
from service.formats.tables.table import Table
from service.review.wording import warning_codes
from service.schemas.output import Answer, Measure, Output, OutputUnits, Response, value_at

# The `warnings` column has only codes, and these say little without the message that names the column.
_SPELT_OUT = ("input_ignored", "input_suspicious")


class Line(NamedTuple):
    cells: list[str]
    # One for each result: a number, a text, a flag or None.
    results: list[Any]
    # One for each of `NOTE_COLUMNS`.
    notes: list[str]


class Layout:
    def __init__(self, table: Table, response: Response, units: OutputUnits) -> None:
        self.table = table
        self.columns = [column for column in table.columns if column.position not in table.stale]
        self.own_headings = [column.heading for column in self.columns]
        results = results_of(response)
        self.paths = [path for path, _ in results]
        taken = {heading.strip().lower() for heading in self.own_headings}
        self.headings = []
        for heading in (*(_heading(path, field, units) for path, field in results), *NOTE_COLUMNS):
            # Power Query and pandas need headings to differ.
            while heading.lower() in taken:
                heading = RESULT_PREFIX + heading
            self.headings.append(heading)

    def lines(self, outcomes: Iterable[Outcome]) -> Iterator[Line]:
        """One for each row of the file. The outcomes are those of the rows that are calculated."""
        table, width = self.table, len(self.columns)
        positions = [column.position for column in self.columns]
        nothing = [None] * len(self.paths)
        answers = (outcome.answer for outcome in outcomes)
        for number, cells in table.grid.rows:
            own = [cells[position] for position in positions] if table.stale else to_width(cells, width)
            if number in table.skipped:
                yield Line(own, nothing, [f"rows: Not calculated: it is {table.skipped[number]}.", "", ""])
            elif isinstance(answer := next(answers), RefusedError):
                yield Line(own, nothing, ["", "", " ".join(fault.message for fault in answer.faults)])
            else:
                yield Line(own, [value_at(answer, path) for path in self.paths], notes_of(answer))
        # The outcomes are counted when they end.
        next(answers, None)


def notes_of(answer: Answer) -> list[str]:
    notes = [*answer["assumptions"], *(warning for warning in answer["warnings"] if warning["code"] in _SPELT_OUT)]
    return [" ".join(f"{note['field']}: {note['message']}" for note in notes), " ".join(warning_codes(answer)), ""]


def _heading(path: tuple[str, ...], field: Output, units: OutputUnits) -> str:
    return ".".join(path) + (f" [{units.of(path[-1], field.kind).symbol}]" if isinstance(field, Measure) else "")
