"""Runs many requests as one: each gets its own result or its own problem."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from service.calculations.blocks import Answered, Block
from service.calculations.inputs.choices import with_defaults
from service.calculations.inputs.refusals import RowsRefusedError
from service.calculations.registry import Calculation
from service.calculations.shapes import alike, stacked, with_full_flow
from service.faults import RefusedError
from service.pacing import Pacer
from service.review.report import Report
from service.review.wording import worded_assumption, worded_assumptions, worded_by_row, worded_warning, worded_warnings
from service.schemas.base import Loaded
from service.schemas.groups import IDENTIFIER_CHARACTERS
from service.schemas.output import OutputUnits

# So many items are held as objects at a time, and no step on their columns keeps the worker long.
_CHUNK = 2500
# Each takes out the rows that one check refuses.
_ATTEMPTS = 4
_PACED_ITEMS = 32


class Outcome(NamedTuple):
    id: str | None
    answer: Answered | RefusedError


def outcomes(calculation: Calculation, defaults: Loaded, items: Iterable[Any]) -> Iterator[Outcome]:
    """An item is a request as JSON has it, or the `Outcome` of one that could not be read at all."""
    pace, waiting, load = Pacer(), iter(items), calculation.batch.item.load
    while chunk := list(islice(waiting, _CHUNK if calculation.fewest_joined else 1)):
        done: dict[int, Outcome] = {}
        loaded: list[Loaded] = []
        for place, item in enumerate(chunk):
            if not place % _PACED_ITEMS:
                pace()
            try:
                loaded.append({} if type(item) is Outcome else load(item))
            except RefusedError as error:
                loaded.append({})
                item = _unloaded(calculation, defaults, item, error)
            if type(item) is Outcome:
                done[place] = item
        if 0 < calculation.fewest_joined <= len(chunk):
            for places in alike(loaded):
                if len(places) >= calculation.fewest_joined:
                    pace()
                    _join(calculation, defaults, loaded, [place for place in places if place not in done], done)
        # A run of items is computed before any is written: each loop then stays in the processor's caches.
        for start in range(0, len(loaded), _PACED_ITEMS):
            run = range(start, min(start + _PACED_ITEMS, len(loaded)))
            for place in run:
                if place not in done:
                    pace()
                    inputs = with_defaults(defaults, loaded[place]) if defaults else loaded[place]
                    done[place] = Outcome(inputs.get("id"), _alone(calculation, inputs))
            yield from map(done.pop, run)


def _unloaded(calculation: Calculation, defaults: Loaded, item: Any, error: RefusedError) -> Outcome:
    identifier = item.get("id") if type(item) is dict else None
    if type(identifier) is not str or len(identifier) > IDENTIFIER_CHARACTERS:
        identifier = None
    return Outcome(identifier, calculation.with_all_missing(error, calculation.batch.item, item, defaults))


def _alone(calculation: Calculation, inputs: Any) -> Answered | RefusedError:
    if absent := calculation.request.absent(inputs):
        return calculation.incomplete(absent, inputs)
    try:
        result, report = calculation.run(inputs)
    except RefusedError as error:
        return RefusedError(error.faults)
    units = OutputUnits.chosen(inputs)
    block = Block(result, 1, units)
    return Answered(block, 0, worded_warnings(report, units.system), worded_assumptions(report, units.system))


def _join(
    calculation: Calculation, defaults: Loaded, loaded: list[Loaded], places: list[int], done: dict[int, Outcome]
) -> None:
    """Computes items of one shape as columns. Any that is refused is left to be run alone, which words its problem."""
    for _ in range(_ATTEMPTS):
        if len(places) < calculation.fewest_joined:
            return
        inputs = with_defaults(defaults, stacked([loaded[place] for place in places]))
        if calculation.request.absent(inputs) or not calculation.takes_columns(inputs):
            return
        count, report = len(places), Report()
        try:
            result = calculation.function(with_full_flow(inputs, count), report)
        except RowsRefusedError as error:
            places = np.array(places)[~np.broadcast_to(error.rows, count)].tolist()
            continue
        except RefusedError:
            return
        units = OutputUnits.chosen(inputs)
        block = Block(result, count, units)
        warnings = worded_by_row(report.findings, worded_warning, count, units.system)
        assumptions = worded_by_row(report.assumptions, worded_assumption, count, units.system)
        for row, place in enumerate(places):
            done[place] = Outcome(loaded[place].get("id"), Answered(block, row, warnings[row], assumptions[row]))
        return
