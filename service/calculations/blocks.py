"""The results of batch items that were computed together, kept as columns until they are written."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
import orjson

from service.schemas.output import Answer, Measure, OutputUnits, Response
from service.schemas.rows import json_rows

Path = tuple[str, ...]


class Block:
    """One item, or several of one shape. Whatever is asked for one row is made for all of them, once."""

    __slots__ = ("_made", "count", "result", "units")

    def __init__(self, result: Mapping[str, Any], count: int, units: OutputUnits) -> None:
        self.result, self.count, self.units = result, count, units
        self._made: Sequence[Any] | None = None

    def json(self, row: int, schema: Response) -> bytes:
        if self.count == 1:
            return orjson.dumps(schema.dump(self.result, units=self.units))
        if self._made is None:
            self._made = json_rows(schema, self.result, self.count, self.units)
        written: bytes = self._made[row]
        return written

    def cells(self, row: int, results: Sequence[tuple[Path, Any]], write: Callable[[Any], Any]) -> Sequence[Any]:
        """`results` are paths with their fields. `write` is given each value in the caller's units, or None."""
        if self.count == 1:
            return [write(self._column(path, field)) for path, field in results]
        if self._made is None:
            self._made = list(
                zip(*(self._each(self._column(path, field), write) for path, field in results), strict=True)
            )
        cells: Sequence[Any] = self._made[row] if results else ()
        return cells

    def _each(self, column: Any, write: Callable[[Any], Any]) -> Iterable[Any]:
        if isinstance(column, np.ndarray):
            column = (np.where(np.isnan(column), None, column) if column.dtype == float else column).tolist()  # type: ignore[call-overload]
        return map(write, column) if isinstance(column, list) else repeat(write(column), self.count)

    def _column(self, path: Path, field: Any) -> Any:
        value: Any = self.result
        for name in path:
            if (value := value.get(name)) is None:
                return None
        if type(field) is not Measure:
            return value
        unit = self.units.of(path[-1], field.kind)
        return (value - unit.offset) / unit.factor


@dataclass(slots=True)
class Answered:
    """An item's place among the results, and what is said about it."""

    block: Block
    row: int
    warnings: tuple[Answer, ...]
    assumptions: tuple[Answer, ...]

    def pipe_result(self, name: str) -> float | None:
        """A number of the one pipe, or of the first, in SI."""
        result = self.block.result
        for part in (result, result.get("hydraulics", {}), result.get("segments", [{}])[0]):
            if part.get(name) is not None:
                return float(np.broadcast_to(part[name], self.block.count)[self.row])
        return None
