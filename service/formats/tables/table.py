"""A file as a table: its grid, how each column is read, and its rows as items."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from service.calculations.batch import Outcome
from service.calculations.registry import Calculation
from service.faults import Fault, RefusedError, refusal
from service.formats.tables.columns import Column, Planner
from service.formats.tables.csv_reader import read_csv
from service.formats.tables.grid import Grid, Row, Stored
from service.formats.tables.headings import NO_UNIT, SIZE_UNITS, is_known, name_and_unit
from service.formats.tables.mapping import Mapping, name_key
from service.formats.tables.result_columns import earlier_results
from service.formats.tables.rows import Reading, RowReader
from service.formats.tables.totals import rows_to_skip
from service.formats.tables.vocabulary import FLOWS
from service.formats.tables.words import loose_unit, tidy
from service.formats.tables.xlsx_reader import read_workbook
from service.pacing import Pacer
from service.schemas.base import Loaded
from service.schemas.fields import Number
from service.schemas.quantity import Quantity
from service.units.systems import KINDS
from service.units.text import DecimalMark, decimal_mark_of, read_quantity

DECIMAL_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_SAMPLED_ROWS = 200
_GROUPING_POINTS = re.compile(r"\.[0-9]{3}\.")


@dataclass
class Table:
    calculation: Calculation
    defaults: Loaded
    mapping: Mapping
    grid: Grid
    columns: list[Column]
    # None if nothing settles it.
    decimal_mark: DecimalMark | None
    # The positions of an earlier answer's results, which this answer's replace.
    stale: set[int]
    # What each row is that is not calculated, by its number.
    skipped: dict[int, str]
    # One for each of `rows` that `items` has reached.
    readings: list[Reading] = field(default_factory=list)

    @cached_property
    def rows(self) -> list[Row]:
        """Those that are calculated."""
        return [row for row in self.grid.rows if row.number not in self.skipped]

    @cached_property
    def reader(self) -> RowReader:
        return RowReader(self.columns, self.decimal_mark, self.mapping.aliases, self.defaults)

    def items(self) -> Iterator[Loaded | Outcome]:
        """Each row as JSON would hold it, or its problem. A row is read when it is first asked for, and only then."""
        readings, read, width = self.readings, self.reader.read, len(self.columns)
        for index, (_, cells) in enumerate(self.rows):
            if index == len(readings):
                readings.append(read(cells))
            reading = readings[index]
            item, unread = reading.item, reading.unread
            if len(cells) > width and any(map(str.strip, cells[width:])):
                message = f"It has {len(cells)} cells and the header has {width}. "
                message += "A cell that holds the separator needs quotes."
                yield _failed(reading, refusal("", "unreadable", message))
            elif unread and (faults := [fault for cell in unread if cell.column.firm for fault in cell.faults]):
                yield _failed(reading, RefusedError(faults))
            else:
                yield item


def _failed(reading: Reading, error: RefusedError) -> Outcome:
    """Its lists are let go, since a failed row is not weighed against the limits of a batch."""
    reading.item = {name: value for name, value in reading.item.items() if type(value) is not list}
    return Outcome(reading.item.get("id"), error)


def read_table(
    source: str | bytes, calculation: Calculation, defaults: Loaded, mapping: Mapping, mark: DecimalMark | None
) -> Table:
    """From the text of a CSV file, or the bytes of a workbook."""
    schema, mapped = calculation.batch.item, mapping.headings()

    def is_heading(cell: str) -> bool:
        if mapped and (name_key(tidy(cell)) in mapped or name_and_unit(tidy(cell))[0] in mapped):
            return True
        return is_known(cell, schema)

    def score(cells: list[str]) -> int:
        return sum(is_heading(cell) for cell in cells if cell)

    if isinstance(source, bytes):
        grid = read_workbook(source, mapping.sheet, score)
    elif mapping.sheet is not None:
        raise RefusedError([Fault("sheet", "conflict", "The file is CSV, which has no sheets.")])
    else:
        grid = read_csv(source, score)

    header = grid.header.cells
    earlier = earlier_results(header, calculation.response)
    planner = Planner(schema, mapping, defaults, lambda position: _units_in_cells(grid.rows, position))
    columns = planner.plan(header, {}, earlier)
    if grid.rows and (below := _units_below(grid.rows[0].cells, columns)) is not None:
        del grid.rows[0]
        columns = planner.plan(header, below, earlier)
        for column in columns:
            column.heading = column.heading if column.status == "read" else header[column.position]
    mark = mark or _proven_mark(grid, columns) or _proven_mark(grid, [column for column in columns if column.firm])
    stale = {position for position, own in earlier.items() if own and not columns[position].mapped}
    skipped = rows_to_skip(header, grid.rows, columns, mark)
    return Table(calculation, defaults, mapping, grid, columns, mark, stale, skipped)


def _units_in_cells(rows: list[Row], position: int) -> set[str]:
    units = set()
    for _, cells in rows[:_SAMPLED_ROWS]:
        with suppress(RefusedError):
            units.add(read_quantity(cells[position].strip(), ".")[1])
    return units - {""}


def _units_below(cells: list[str], columns: list[Column]) -> dict[int, str] | None:
    """The units by position, if this row holds nothing but units under the quantities."""
    units = {}
    proven = False
    pace = Pacer()
    if any(isinstance(column.field, Quantity) and cells[column.position].lstrip()[:1].isdigit() for column in columns):
        return None
    for column in columns:
        pace()
        text = cells[column.position].strip()
        # A heading that is merged over both rows stands in both.
        if text in NO_UNIT or text == column.heading.strip():
            continue
        text = text[1:-1].strip() if text[0] in "[(" else text
        is_unit = any(loose_unit(text, kind) for kind in KINDS.values())
        if isinstance(column.field, Quantity):
            if column.firm and not _is_unit_of(column, column.field, text):
                return None
            proven = proven or is_unit
        elif column.status == "read":
            is_size = column.name == "nominal_size" and text.lower() in SIZE_UNITS
            is_unit = is_size or (text == "%" and isinstance(column.field, Number) and column.field.is_fraction)
        if is_unit and not name_and_unit(tidy(column.heading))[1]:
            units[column.position] = text
    return units if proven else None


def _is_unit_of(column: Column, field: Quantity, text: str) -> bool:
    """A unit that contradicts the heading's is left to be an error."""
    if unit := loose_unit(text, field.unit.kind):
        return column.unit in ("", unit.symbol) or not name_and_unit(tidy(column.heading))[1]
    return column.name == "flow_rate" and not column.unit and any(loose_unit(text, KINDS[name]) for name in FLOWS)


def _proven_mark(grid: Grid, columns: list[Column]) -> DecimalMark | None:
    """The decimal mark, where the cells that show one agree."""
    numeric = [column.position for column in columns if isinstance(column.field, Quantity | Number)]
    marks: set[DecimalMark | None] = set()
    commas = False
    pace = Pacer()
    for position in numeric:
        pace()
        texts = {cell for _, cells in grid.rows if type(cell := cells[position]) is not Stored}
        joined = "\n".join(texts)
        commas = commas or "," in joined
        # With no comma and no points between thousands, a column can only prove a point, and once is enough.
        one_sided = "," not in joined and not _GROUPING_POINTS.search(joined)
        for cell in texts:
            if one_sided and "." in marks:
                break
            if "," in cell or "." in cell:
                pace()
                marks.add(decimal_mark_of(cell))
    marks.discard(None)
    if not marks and not commas and grid.separator == ",":
        # No spreadsheet that writes decimal commas puts commas between its cells.
        return "."
    return marks.pop() if len(marks) == 1 else None
