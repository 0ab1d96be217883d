"""Writes a batch's answer as CSV that Excel opens as it is."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from service.calculations.batch import Outcome
from service.formats.tables.grid import Stored
from service.formats.tables.layout import Layout

_FORMULA = re.compile(r"[\t\r\n]|[\s\0]*[=+\-@＝＋－＠]")
_SIGNED_NUMBER = re.compile(r"[+-][0-9][0-9.,]*(?:[Ee][+-]?[0-9]+)?")


def as_text(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell) else cell


def as_csv(layout: Layout, outcomes: Iterable[Outcome]) -> Iterator[bytes]:
    grid = layout.table.grid
    mark = layout.table.decimal_mark or ("," if grid.separator == ";" else ".")
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=grid.separator or (";" if mark == "," else ","))

    def written(cells: list[str]) -> bytes:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow(cells)
        return buffer.getvalue().encode()

    # Without the mark, Excel takes UTF-8 for the local code page.
    yield codecs.BOM_UTF8 + written([*map(as_text, layout.own_headings), *layout.headings])
    for cells, results, notes in layout.lines(outcomes, partial(_cell, mark)):
        if grid.separator is None and mark == ",":
            cells = [cell.replace(".", mark) if type(cell) is Stored else cell for cell in cells]
        yield written([*map(as_text, cells), *results, *notes])


def _cell(mark: str, value: Any) -> str:
    if isinstance(value, float):
        return repr(value).replace(".", mark)
    if isinstance(value, str):
        # Excel would turn the nominal size 3/4 into a date.
        return f"{value} in" if "/" in value else value
    return "" if value is None else str(value).upper()
