"""Rows of cells, whichever kind of file they came from."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from service import limits
from service.faults import refusal

HEADER_WITHIN_ROWS = 30

Style = Literal["number", "percent", "date", "time", "flag"]
# How many of a row's cells are known headings.
Score = Callable[[list[str]], int]


class Stored(str):
    """A workbook's cell that is not text. It reads as the text that it would show, and keeps its number."""

    __slots__ = ("style", "value")
    style: Style
    value: float

    def __new__(cls, text: str, value: float, style: Style) -> "Stored":
        cell = super().__new__(cls, text)
        cell.value, cell.style = value, style
        return cell


class Row(NamedTuple):
    # As a spreadsheet shows it.
    number: int
    cells: list[str]


@dataclass
class Grid:
    header: Row
    # False if the header is only the likeliest row, with no known heading in it.
    recognized: bool
    # Those below the header that are not empty, each at least as long as the header.
    rows: list[Row]
    # None for a workbook.
    separator: str | None = None
    sheet: str | None = None
    sheets: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        width = len(self.header.cells)
        if width > limits.CSV_COLUMNS:
            raise refusal("", "too_much_work", f"A file holds at most {limits.CSV_COLUMNS} columns; got {width:,}.")
        for _, cells in self.rows:
            if len(cells) < width:
                cells += [""] * (width - len(cells))


def rank(cells: list[str], score: Score) -> tuple[int, int]:
    """Known headings make a header. With none, the likeliest is the row with the most words."""
    cells = cells[: limits.CSV_COLUMNS]
    if known := score(cells):
        return known, 0
    return 0, sum(cell.lstrip()[:1].isalpha() for cell in cells)


def refuse_too_many(rows: list[Row]) -> None:
    if len(rows) > limits.BATCH_ITEMS:
        raise refusal("", "too_much_work", f"A file holds at most {limits.BATCH_ITEMS:,} rows. Send it in parts.")
