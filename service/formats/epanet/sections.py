"""Splits an EPANET file into its sections, and reads their words and numbers."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from service import limits
from service.faults import RefusedError, refusal, shorten
from service.formats.text import decode
from service.hydraulics.network.model import Indices
from service.hydraulics.numeric import Column
from service.pacing import Pacer
from service.schemas.fields import TINIEST

_READ = {
    *("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE"),
    *("STATUS", "CONTROLS", "PATTERNS", "CURVES", "TIMES", "OPTIONS", "COORDINATES"),
}
# These play no part in the flows at time zero. Rules are first tested after it.
_PASSED_OVER = {
    *("TITLE", "RULES", "ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "REPORT", "ROUGHNESS"),
    *("TAGS", "VERTICES", "LABELS", "BACKDROP"),
}
_HEADING = re.compile(r"\n[ \t]*\[([^\]\n]{0,40})\]")
_COMMENT = re.compile(r";[^\n]*")
_WORD = re.compile(r'"([^";]*)"?|(\S+)')
_BLOCK_CHARACTERS = 2**16
_SIZE = 1e15


def unreadable(section: str, line: int, message: str, code: str = "unreadable") -> RefusedError:
    return refusal(f"[{section}]", code, f"Line {line}: {message}")


@dataclass(slots=True)
class Row:
    """One line of a section."""

    section: str
    line: int
    words: list[str]

    def fault(self, message: str, code: str = "unreadable") -> RefusedError:
        return unreadable(self.section, self.line, message, code)

    def word(self, place: int, name: str) -> str:
        if place >= len(self.words):
            raise self.fault(f"The {name} is missing.")
        return self.words[place]

    def keyword(self, place: int) -> str:
        return self.words[place].upper() if place < len(self.words) else ""

    def choice(self, place: int, name: str, choices: tuple[str, ...]) -> str:
        word = self.word(place, name)
        for choice in choices:
            if word.upper().startswith(choice):
                return choice
        raise self.fault(f"The {name} needs to be one of {', '.join(choices)}; got {shorten(word)!r}.")

    def number(
        self, place: int, name: str, low: float = -_SIZE, high: float = _SIZE, default: float | None = None
    ) -> float:
        if place >= len(self.words) and default is not None:
            return default
        word = self.word(place, name)
        value = as_number(word)
        if value is None:
            hint = " Write it with a decimal point, and no comma." if "," in word else ""
            raise self.fault(f"The {name} needs to be a number; got {shorten(word)!r}.{hint}")
        if not low <= value <= high:
            raise self.fault(f"The {name} needs to be from {low:g} to {high:g}; got {value:g}.", "out_of_bounds")
        return value if abs(value) >= TINIEST else 0.0


def as_number(word: str) -> float | None:
    try:
        value = float(word)
    except ValueError:
        return None
    return value if math.isfinite(value) and "_" not in word else None


def as_numbers(words: list[str]) -> Column:
    """NaN for a word that is no number."""
    with suppress(ValueError):
        if "_" not in "".join(words):
            values = np.fromiter(map(float, words), float, len(words))
            return np.where(np.isfinite(values), values, np.nan)
    return np.array(list(map(as_number, words)), float)


class Section:
    """Its words stand in one array, from which a column is taken at once. No row has an object of its own."""

    def __init__(self, name: str, words: NDArray[Any], starts: Indices, lengths: Indices, lines: Indices) -> None:
        self.name, self._words, self._starts, self.lengths, self.lines = name, words, starts, lengths, lines

    def __len__(self) -> int:
        return len(self.lines)

    def __iter__(self) -> Iterator[Row]:
        pace = Pacer()
        for line, start, length in zip(self.lines.tolist(), self._starts.tolist(), self.lengths.tolist(), strict=True):
            pace()
            yield Row(self.name, line, self._words[start : start + length].tolist())

    def where(self, rows: Any) -> "Section":
        return Section(self.name, self._words, self._starts[rows], self.lengths[rows], self.lines[rows])

    @cached_property
    def _by_name(self) -> tuple[dict[str, int], Indices, Indices]:
        """A number for each name, the rows in the order of those numbers, and the numbers in that order."""
        numbers: dict[str, int] = {}
        of_rows = np.fromiter(map(numbers.setdefault, self.words(0, "id"), count()), np.intp, len(self))
        order = np.argsort(of_rows, kind="stable")
        return numbers, order, of_rows[order]

    def named(self, name: str) -> "Section":
        """The rows that start with this name: a pattern, or a curve."""
        numbers, order, ordered = self._by_name
        first, last = np.searchsorted(ordered, np.arange(2) + numbers.get(name, -2))
        return self.where(order[first:last])

    def row(self, index: int) -> Row:
        return next(iter(self.where([index])))

    def words(self, place: int, name: str, default: str | None = None) -> list[str]:
        short = self.lengths <= place
        if default is None and short.any():
            self.row(int(short.argmax())).word(place, name)
        column = self._words[np.where(short, 0, self._starts + place)]
        column[short] = default
        words: list[str] = column.tolist()
        return words

    def numbers(
        self, place: int, name: str, low: float = -_SIZE, high: float = _SIZE, default: float | None = None
    ) -> Column:
        values = as_numbers(self.words(place, name, None if default is None else str(default)))
        for index in np.flatnonzero(~((values >= low) & (values <= high)))[:1].tolist():
            self.row(index).number(place, name, low, high)
        return np.where(np.abs(values) >= TINIEST, values, 0.0)


class Sections(dict[str, Section]):
    """A section that the file lacks is empty, and one that it repeats goes on."""

    def __init__(self, body: bytes, content_type: str) -> None:
        # The first line of each section that is not EPANET's.
        self.unknown: dict[str, int] = {}
        # A semicolon is part of no word, so one stands for each line's end.
        self._words: dict[str, list[str]] = {name: [] for name in _READ}
        self._lines: dict[str, list[range]] = {name: [] for name in _READ}
        self._count, self._pace = 0, Pacer()
        text = "\n" + _text(body, content_type)
        name, start, line = "TITLE", 0, 0
        for heading in _HEADING.finditer(text):
            self._pace()
            self._read(name, text[start : heading.start()], line)
            line += text.count("\n", start, heading.end())
            name, start = heading[1].strip().upper(), heading.end()
            if name == "END":
                break
        else:
            self._read(name, text[start:], line)
        for name in _READ:
            self._pace()
            self[name] = self._section(name)

    def _read(self, name: str, text: str, line: int) -> None:
        if name not in _READ:
            if name not in _PASSED_OVER and text.strip() and len(self.unknown) < limits.LISTED_FAULTS:
                self.unknown.setdefault(name, line)
            return
        # Whatever follows the heading on its own line is no data.
        start = text.find("\n") + 1 or len(text)
        while start < len(text):
            self._pace()
            end = start + _BLOCK_CHARACTERS
            end = text.rfind("\n", start, end) if end < len(text) else len(text)
            if end < 0:
                raise unreadable(name, line + 1, f"It is longer than {_BLOCK_CHARACTERS:,} characters.")
            block = _COMMENT.sub("", text[start:end])
            words = (_quoted_words if '"' in block else str.split)(block.replace("\n", " ; ") + " ;")
            lines = range(line + 1, line + block.count("\n") + 2)
            self._words[name] += words
            self._lines[name].append(lines)
            start, line, self._count = end + 1, lines[-1], self._count + len(words)
            if self._count > limits.NETWORK_FILE_WORDS:
                raise unreadable(name, line, "The file holds more data than a network may.", "too_much_work")

    def _section(self, name: str) -> Section:
        listed = self._words.pop(name)
        words = np.fromiter(listed, object, len(listed))
        ends = np.flatnonzero(words == ";")
        lengths = np.diff(ends, prepend=-1) - 1
        lines = np.fromiter(chain.from_iterable(self._lines[name]), np.intp, len(ends))
        return Section(name, words, ends - lengths, lengths, lines).where(lengths > 0)


def _quoted_words(text: str) -> list[str]:
    return [word for quoted, bare in _WORD.findall(text) if (word := quoted or bare)]


def _text(body: bytes, content_type: str) -> str:
    try:
        text = decode(body, content_type)
    except RefusedError:
        # EPANET reads bytes, so a comment may be in any encoding. Every byte is a letter in this one.
        text = body.decode("latin-1")
    # Editors have padded files with NUL, and ended them with Ctrl-Z.
    for mark in "\0\x1a\ufeff":
        text = text.replace(mark, "")
    return text.replace("\r\n", "\n").replace("\r", "\n") if text.count("\r") > 2 * text.count("\n") else text
