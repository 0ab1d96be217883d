"""Many pipes are columns: requests that differ only in their numbers are joined into one.

A batch, a file and a network all reach the physics this way.
"""

from collections.abc import Collection, Hashable, Mapping, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from service.calculations.inputs.choices import FLOW_FIELDS
from service.catalog.fittings import BORE_CHANGE, ORIFICE
from service.hydraulics.numeric import Number
from service.pacing import Pacer
from service.schemas.quantity import Stated, number_of

_NAMES = ("id", "from_node", "to_node")
_PACED_ROWS = 256


class Shape(NamedTuple):
    # The places of its requests in the list.
    rows: list[int]
    # One request, in which each number that varies is a column.
    inputs: Any


def group_by_shape(requests: Sequence[Mapping[str, Any]], ignored: Collection[str] = _NAMES) -> list[Shape]:
    """The `ignored` fields are left out."""
    return [Shape(rows, stacked([requests[row] for row in rows], ignored)) for rows in alike(requests, ignored)]


def alike(requests: Sequence[Mapping[str, Any]], ignored: Collection[str] = _NAMES) -> list[list[int]]:
    """The places of the requests that have the same fields and names, and the same kinds of fittings."""
    groups: dict[Hashable, list[int]] = {}
    # By names and types: the fields that are no numbers.
    others: dict[Hashable, list[str]] = {}
    frozen: dict[int, Hashable] = {}
    pace = Pacer()
    for row, request in enumerate(requests):
        if not row % _PACED_ROWS:
            pace()
        form = (*request, *map(type, request.values()))
        names = others.get(form)
        if names is None:
            names = others[form] = [
                name for name in request if type(request[name]) is not float and name not in ignored
            ]
        key: list[Hashable] = [id(names)]
        for name in names:
            value = request[name]
            if type(value) is Stated:
                value = value.unit.symbol
            elif type(value) is list or type(value) is dict:
                # Most lists come from the defaults, and are one object.
                value = frozen.get(id(value)) or frozen.setdefault(id(value), _frozen(name, value))
            key.append(value)
        groups.setdefault(tuple(key), []).append(row)
    return list(groups.values())


def _frozen(name: str, value: Any) -> Hashable:
    """Fittings are alike but for their numbers, unless one is none at all or gives a restriction its form."""
    if name != "fittings":
        return repr(value)
    return tuple(
        [
            (*entry.items(),)
            if entry.get("type") in (BORE_CHANGE, ORIFICE)
            else (entry.get("type"), *entry, *map(bool, entry.values()))
            for entry in value
        ]
    )


def stacked(requests: Sequence[Mapping[str, Any]], ignored: Collection[str] = _NAMES) -> Any:
    """Requests that are `alike`, as one."""
    joined = {name: value for name, value in requests[0].items() if name not in ignored}
    if len(requests) > 1:
        for name, first in joined.items():
            if type(first) is float or type(first) is int:
                joined[name] = _column(list(map(itemgetter(name), requests)))
            elif type(first) is Stated:
                joined[name] = Stated(_column([request[name].value for request in requests]), first.unit)
            elif name == "fittings":
                joined[name] = [stacked(entries) for entries in zip(*map(itemgetter(name), requests), strict=True)]
    return joined


def _column(values: list[float]) -> Number:
    return values[0] if values.count(values[0]) == len(values) else np.array(values)


def some_rows(shape: Shape, places: NDArray[np.intp] | int) -> Shape:
    """Those at these places within the shape. A single place gives plain numbers."""

    def taken(value: Any) -> Any:
        if isinstance(value, Stated):
            return value._replace(value=taken(value.value))
        if isinstance(value, list):
            return [{name: taken(member) for name, member in entry.items()} for entry in value]
        if not isinstance(value, np.ndarray):
            return value
        return value.item(places) if isinstance(places, int) else value[places]

    rows = [shape.rows[place] for place in np.atleast_1d(places).tolist()]
    return Shape(rows, {name: taken(value) for name, value in shape.inputs.items()})


def with_full_flow(inputs: Mapping[str, Any], count: int) -> Any:
    """With the flow as a full column, so is everything that depends on it."""
    flows = {name: inputs[name] for name in FLOW_FIELDS if name in inputs}
    for name, flow in flows.items():
        column = np.broadcast_to(number_of(flow), count)
        flows[name] = Stated(column, flow.unit) if isinstance(flow, Stated) else column
    return {**inputs, **flows}
