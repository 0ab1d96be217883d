"""Reads CSV text as a table, and its rows as requests."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any

from service import limits
from service.calculations.batch import Outcome
from service.faults import Fault, RefusedError, refusal, shorten
from service.formats.fittings_text import read_fittings_text
from service.formats.tables.headings import Column, count_known, read_header, squash, unread_quantities
from service.pacing import Pacer
from service.schemas.base import Loaded, Request
from service.schemas.fields import Choice, Count, Flag, Items, Number
from service.schemas.quantity import Quantity
from service.units.text import DecimalMark, decimal_mark_of, read_quantity

DECIMAL_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_SEPARATORS = ",;\t"
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[\r\n]+', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]+")
_HEADER_WITHIN_ROWS, _HEADER_WITHIN_CHARACTERS = 30, 100_000
_LISTED_UNREAD = 10
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


@dataclass
class Table:
    separator: str
    # None if nothing settles it.
    decimal_mark: DecimalMark | None
    header: list[str]
    columns: list[Column]
    # Each row that is not empty, with the number that a spreadsheet shows beside it.
    rows: list[tuple[int, list[str]]]
    unread: list[str]

    def items(self) -> Iterator[Loaded | Outcome]:
        """Each row as JSON would hold it, or its problem."""
        for _, cells in self.rows:
            item: Loaded = {}
            faults = []
            for column in self.columns:
                text = cells[column.position].strip() if column.position < len(cells) else ""
                if text:
                    try:
                        _place(item, column.path, _as_json(column, text, self.decimal_mark))
                    except RefusedError as error:
                        faults += error.under(".".join(map(str, column.path)))
            if any(map(str.strip, cells[len(self.header) :])):
                message = (
                    f"It has {len(cells)} cells and the header has {len(self.header)}. "
                    "A cell that holds the separator needs quotes."
                )
                faults = [Fault("", "unreadable", message)]
            yield Outcome(item.get("id"), RefusedError(faults)) if faults else item

    def located(self, outcomes: Iterator[Outcome]) -> Iterator[Outcome]:
        """The same outcomes, with the row and the column in each message, and a note of unread columns."""
        names = ", ".join(repr(shorten(heading)) for heading in self.unread[:_LISTED_UNREAD])
        more = " and more" if len(self.unread) > _LISTED_UNREAD else ""
        notes = [{"field": "columns", "message": f"Passed through and not used: {names}{more}."}] if names else []
        headings = {".".join(map(str, column.path)): shorten(column.heading) for column in self.columns}
        for (number, _), outcome in zip(self.rows, outcomes, strict=True):
            if not isinstance(outcome.answer, RefusedError):
                outcome.answer["assumptions"] += notes
                yield outcome
                continue
            faults = []
            for field, code, message in outcome.answer.faults:
                name = field.removesuffix(".value").removesuffix(".unit")
                heading = headings.get(name) or headings.get(name.partition(".")[0])
                place = f", column {heading!r}" if heading else f", {field}" if field else ""
                hint = " A column with another name passes through." if heading and code == "conflict" else ""
                faults.append(Fault(field, code, f"Row {number}{place}: {message}{hint}"))
            yield Outcome(outcome.id, RefusedError(faults))


def read_table(text: str, schema: Request, decimal_mark: DecimalMark | None = None) -> Table:
    if "\n" not in text and "\r" not in text:
        raise refusal("", "unreadable", "The file is one line, so it has no rows. With curl, use --data-binary.")
    declared = _SEPARATOR_LINE.match(text)
    if declared:
        text = text[declared.end() :]
    separator, header_number = _find_header(text, declared[1] if declared else _SEPARATORS, schema)
    if max(text.count("\n"), text.count("\r")) > limits.CSV_LINES or text.count(separator) > limits.CSV_CELLS:
        message = f"A file holds at most {limits.CSV_LINES:,} lines and {limits.CSV_CELLS:,} cells. Send it in parts."
        raise refusal("", "body_too_large", message)

    header: list[str] = []
    rows = []
    number = 0
    pace = Pacer()
    try:
        for number, cells in enumerate(_reader(text, separator), start=1):
            pace()
            if number == header_number:
                header = cells
            elif number > header_number and any(map(str.strip, cells)):
                _refuse_swallowed_rows(cells, number, separator, len(header))
                rows.append((number, cells))
                if len(rows) > limits.BATCH_ITEMS:
                    message = f"A file holds at most {limits.BATCH_ITEMS:,} rows. Send it in parts."
                    raise refusal("", "too_much_work", message)
    except csv.Error:
        raise _unclosed_quote(number + 1) from None
    if len(header) > limits.CSV_COLUMNS:
        raise refusal("", "too_much_work", f"A file holds at most {limits.CSV_COLUMNS} columns; got {len(header):,}.")
    columns = read_header(header, header_number, schema)
    if rows and (units := _units_in(rows[0][1], columns)):
        header = [f"{heading} [{units[at]}]" if at in units else heading for at, heading in enumerate(header)]
        columns = read_header(header, header_number, schema)
        del rows[0]
    table = Table(separator, decimal_mark, header, columns, rows, unread_quantities(header, columns, schema))
    table.decimal_mark = decimal_mark or _proven_mark(table, pace)
    return table


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    # Not through StringIO, which would copy the text at four bytes a character.
    return csv.reader((line[0] for line in _LINE.finditer(text)), delimiter=separator, skipinitialspace=True)


def _units_in(cells: list[str], columns: list[Column]) -> dict[int, str]:
    """The units by position, if this row holds nothing but units under the quantities."""
    units = {}
    for position, _, _, field, unit in columns:
        text = cells[position].strip() if position < len(cells) else ""
        if text and isinstance(field, Quantity):
            units[position] = text[1:-1] if text[0] in "[(" else text
            if unit or not field.unit.kind.find(units[position]):
                return {}
    return units


def _refuse_swallowed_rows(cells: list[str], number: int, separator: str, width: int) -> None:
    """A quote that is never closed takes in the rows below it, and their pipes would go missing."""
    for cell in cells:
        if "\n" in cell or "\r" in cell:
            lines = cell.splitlines()[1:]
            if any(line.count(separator) >= max(width - 1, 1) for line in lines):
                raise _unclosed_quote(number)


def _unclosed_quote(number: int) -> RefusedError:
    return refusal("", "unreadable", f"Row {number}: a quote is not closed, or a cell is far too long.")


def _find_header(text: str, separators: str, schema: Request) -> tuple[str, int]:
    """The separator and the row that make the most known headings; the earliest wins a tie."""
    best = (0, separators[0], 0)
    for separator in separators:
        rows = islice(_reader(text[:_HEADER_WITHIN_CHARACTERS], separator), _HEADER_WITHIN_ROWS)
        for number, row in enumerate(rows, start=1):
            known = count_known(row[: limits.CSV_COLUMNS], schema)
            if known > best[0]:
                best = (known, separator, number)
    if not best[0]:
        message = (
            f"No header in the first {_HEADER_WITHIN_ROWS} rows. It needs field names, such as "
            "'flow_rate [m3/h]', with commas, semicolons or tabs between them."
        )
        raise refusal("", "unreadable", message)
    return best[1], best[2]


def _proven_mark(table: Table, pace: Pacer) -> DecimalMark | None:
    """The decimal mark, where the cells that show one agree."""
    numeric = [column.position for column in table.columns if isinstance(column.field, Quantity | Number)]
    marks = set()
    commas = False
    for _, cells in table.rows:
        pace()
        for cell in (cells[position] for position in numeric if position < len(cells)):
            if "," in cell or "." in cell:
                marks.add(decimal_mark_of(cell))
                commas = commas or "," in cell
    marks.discard(None)
    if not marks and not commas and table.separator == ",":
        # No spreadsheet that writes decimal commas puts commas between its cells.
        return "."
    return marks.pop() if len(marks) == 1 else None


@cache
def _squashed_choices(field: Choice) -> dict[str, str]:
    return {squash(name): name for name in field.choices}


def _as_json(column: Column, text: str, mark: DecimalMark | None) -> object:
    field = column.field
    if isinstance(field, Quantity):
        value, unit = read_quantity(text, mark)
        if not (unit or column.unit):
            symbol = field.unit.kind.defaults["metric"].symbol
            message = f"{shorten(text)!r} has no unit. Put one in the cell, or in the heading, such as [{symbol}]."
            raise refusal("", "invalid_type", message)
        return {"value": value, "unit": unit or column.unit}
    if isinstance(field, Number | Count):
        value, unit = read_quantity(text, mark)
        if (unit or column.unit) == "%" and isinstance(field, Number) and field.is_fraction:
            if not unit and 0 < value <= 1:
                message = f"{shorten(text)!r} is ambiguous under a heading in %. Write {value:g}% or {value * 100:g}."
                raise refusal("", "ambiguous", message)
            return value / 100
        return text if unit else value
    if isinstance(field, Choice):
        return _squashed_choices(field).get(squash(text), text)
    if isinstance(field, Flag):
        return _FLAGS.get(text.lower(), text)
    if isinstance(field, Items):
        return read_fittings_text(text, mark)
    if column.unit.isalpha() and text[0].isdigit() and text[-1].isdigit():
        # A bare nominal size, which its heading says how to read.
        return f"{column.unit} {text}" if column.unit.lower() in ("dn", "nps") else f"{text} {column.unit}"
    return text


def _place(target: Any, path: tuple[str | int, ...], value: object) -> None:
    while len(path) > 1:
        name, index, path = path[0], path[1], path[2:]
        assert isinstance(index, int)
        entries = target.setdefault(name, [])
        # Gaps stay null, which the list then refuses by its index.
        entries += [None] * (index + 1 - len(entries))
        entries[index] = entries[index] or {}
        target = entries[index]
    target[path[-1]] = value
