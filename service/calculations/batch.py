"""Runs many requests as one: each gets its own result or its own problem."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from service import limits
from service.calculations.inputs.choices import with_defaults
from service.calculations.registry import Calculation
from service.faults import RefusedError, refusal
from service.pacing import Pacer
from service.schemas.base import Loaded
from service.schemas.groups import IDENTIFIER_CHARACTERS
from service.schemas.output import Answer


class Outcome(NamedTuple):
    id: str | None
    answer: Answer | RefusedError


def refuse_too_much(defaults: Loaded, items: Iterable[Any]) -> None:
    """Weighs the items before any is computed. They are still unchecked, so any shape may turn up."""
    pipes = fittings = 0
    pace = Pacer()
    for item in items:
        pace()
        if type(item) is not dict:
            continue
        segments = _listed(item.get("segments") or defaults.get("segments"))
        weight = limits.CURVE_ITEM_WEIGHT if _wants_curves(item) or _wants_curves(defaults) else 1
        weight *= limits.EXPLAINED_ITEM_WEIGHT if item.get("explain") or defaults.get("explain") else 1
        pipes += weight * max(len(segments), 1)
        fittings += len(_listed(item.get("fittings") or defaults.get("fittings")))
        for segment in segments:
            fittings += len(_listed(segment.get("fittings"))) if type(segment) is dict else 0
        if pipes > limits.BATCH_ITEMS:
            message = (
                f"A batch holds at most {limits.BATCH_ITEMS:,} items. Each segment counts as one; a system curve "
                f"multiplies an item's count by {limits.CURVE_ITEM_WEIGHT}, and explain by "
                f"{limits.EXPLAINED_ITEM_WEIGHT}. Send it in parts."
            )
            raise refusal("items", "too_much_work", message)
        if fittings > limits.BATCH_FITTINGS:
            message = f"A batch holds at most {limits.BATCH_FITTINGS:,} entries of fittings. Send it in parts."
            raise refusal("items", "too_much_work", message)


def _wants_curves(item: Loaded) -> bool:
    return bool(item.get("pump_curve") or item.get("include_system_curve"))


def _listed(value: Any) -> list[Any]:
    return value if type(value) is list else []


def outcomes(calculation: Calculation, defaults: Loaded, items: Iterable[Any]) -> Iterator[Outcome]:
    """An item is a request as JSON has it, or the `Outcome` of one that could not be read at all."""
    pace = Pacer()
    for item in items:
        pace()
        yield item if isinstance(item, Outcome) else _outcome(calculation, defaults, item)


def _outcome(calculation: Calculation, defaults: Loaded, item: Any) -> Outcome:
    identifier = item.get("id") if type(item) is dict else None
    if type(identifier) is not str or len(identifier) > IDENTIFIER_CHARACTERS:
        identifier = None
    try:
        inputs = calculation.batch.item.load(item)
        if defaults:
            inputs = with_defaults(defaults, inputs)
        if absent := calculation.request.absent(inputs):
            raise calculation.incomplete(absent, inputs)
        return Outcome(identifier, calculation.answer(inputs))
    except RefusedError as error:
        return Outcome(identifier, error.with_traceback(None))
