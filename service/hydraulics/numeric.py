"""The few operations that differ between a float and a column.

NumPy takes a microsecond for each operation on a single number, so floats stay with `math`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.optimize.elementwise import find_root

from service.pacing import Pacer

Column = NDArray[np.float64]
Number = float | Column
Mask = bool | NDArray[np.bool_]

# A value that sits on a limit may be off by a rounding once its unit is converted.
_ROUNDING = 1e-12


def log10(value: Number) -> Number:
    return math.log10(value) if isinstance(value, float) else np.log10(value)


def log(value: Number) -> Number:
    return math.log(value) if isinstance(value, float) else np.log(value)


def exp(value: Number) -> Number:
    return math.exp(value) if isinstance(value, float) else np.exp(value)


def larger(first: Number, second: Number) -> Number:
    return where(first < second, second, first)


def magnitude(value: Number) -> Number:
    """`abs`, whose type stubs lose the union."""
    return value.__abs__()


def where(mask: Mask, chosen: Number, otherwise: Number) -> Number:
    if mask is False:
        return otherwise
    return chosen if mask is True else np.where(mask, chosen, otherwise)


def only_where(mask: Mask, value: Number) -> Number | None:
    """No value outside the mask: `None` for one pipe, NaN (written as null) in a column."""
    return None if mask is False else where(mask, value, math.nan)


def any_row(mask: Mask) -> bool:
    return mask if isinstance(mask, bool) else bool(mask.any())


def opposite(mask: Mask) -> Mask:
    return mask ^ True


def first_row(mask: Mask) -> int:
    return int(np.argmax(mask))


def at_row(value: Any, row: int) -> Any:
    return value.item(row) if isinstance(value, np.ndarray) else value


def pick(table: Sequence[Any], index: Any) -> Any:
    """The entry at a place, or the entries at a column of places. A place past either end gives that end."""
    if isinstance(index, np.ndarray):
        return np.array(table, dtype=float if type(table[0]) is float else object).take(index.astype(int), mode="clip")
    return table[min(max(int(index), 0), len(table) - 1)]


def each(function: Callable[..., Any], *arguments: Any) -> Any:
    """A function that takes floats only, row by row. One that gives several numbers then gives several columns."""
    if np.ndarray not in map(type, arguments):
        return function(*arguments)
    pace = Pacer()
    results = []
    for row in zip(*(column.tolist() for column in np.broadcast_arrays(*arguments)), strict=True):
        pace()
        results.append(function(*row))
    return np.array(results).T


def root(function: Callable[[Number], Number], first: Number, last: Number, tolerance: float, rows: Mask) -> Number:
    """Where the function changes its sign between two ends, in these `rows`. The others keep the first end."""
    if isinstance(rows, bool):
        return float(brentq(function, first, last, xtol=tolerance, maxiter=500)) if rows else first
    found = np.array(np.broadcast_to(first, rows.shape))
    places = np.flatnonzero(rows)
    pace = Pacer()

    def unsettled(at: Column, active: NDArray[np.intp]) -> Column:
        pace()
        trial = found.copy()
        trial[active] = at
        return np.asarray(function(trial))[active]

    if len(places):
        ends = np.sort([found[places], np.broadcast_to(last, rows.shape)[places]], axis=0)
        found[places] = find_root(unsettled, tuple(ends), args=(places,), tolerances={"xatol": tolerance}).x
    return found


def within(value: Number, span: tuple[float, float]) -> Mask:
    return (value >= span[0]) & (value <= span[1])


def above(value: Number, limit: float) -> Mask:
    return value > limit * (1 + _ROUNDING)


def below(value: Number, limit: float) -> Mask:
    return value < limit * (1 - _ROUNDING)


def outside(value: Number, low: float, high: float) -> Mask:
    return (value < low * (1 - _ROUNDING)) | (value > high * (1 + _ROUNDING))
