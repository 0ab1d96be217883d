"""Writes a batch's answer as CSV that Excel opens as it is."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import Any

from service.calculations.batch import Outcome
from service.faults import RefusedError
from service.formats.tables.table import Table
from service.review.wording import warning_codes
from service.schemas.output import Measure, OutputUnits, Response, value_at

_FORMULA = re.compile(r"[\t\r\n]|[\s\0]*[=+\-@＝＋－＠]")
_SIGNED_NUMBER = re.compile(r"[+-][0-9][0-9.,]*(?:[Ee][+-]?[0-9]+)?")


def as_text(cell: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell) else cell


def as_csv(table: Table, outcomes: Iterable[Outcome], response: Response, units: OutputUnits) -> Iterator[bytes]:
    mark = table.decimal_mark or ("," if table.separator == ";" else ".")
    paths = dict(response.walk(lists=False))
    taken = {heading.strip().lower() for heading in table.header}
    headings = [
        ".".join(path) + (f" [{units.of(path[-1], field.kind).symbol}]" if isinstance(field, Measure) else "")
        for path, field in paths.items()
    ] + ["assumptions", "warnings", "error"]
    # Power Query and pandas need headings to differ.
    headings = [f"result_{heading}" if heading.lower() in taken else heading for heading in headings]

    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=table.separator)

    def line(cells: list[str]) -> bytes:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow(cells)
        return buffer.getvalue().encode()

    # Without the mark, Excel takes UTF-8 for the local code page.
    yield codecs.BOM_UTF8 + line([*map(as_text, table.header), *headings])
    width = len(table.header)
    for (_, cells), (_, answer) in zip(table.rows, outcomes, strict=True):
        row = [*map(as_text, cells[:width]), *[""] * (width - len(cells))]
        if isinstance(answer, RefusedError):
            row += [*[""] * (len(paths) + 2), " ".join(fault.message for fault in answer.faults)]
        else:
            row += [_cell(value_at(answer, path), mark) for path in paths]
            row.append(" ".join(f"{entry['field']}: {entry['message']}" for entry in answer["assumptions"]))
            row += [" ".join(warning_codes(answer)), ""]
        yield line(row)


def _cell(value: Any, mark: str) -> str:
    if isinstance(value, float):
        return repr(value).replace(".", mark)
    if isinstance(value, str):
        # Excel would turn the nominal size 3/4 into a date.
        return f"{value} in" if "/" in value else value
    return "" if value is None else str(value).upper()
