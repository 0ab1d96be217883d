"""Weighs a batch against the limits on work."""

from collections.abc import Iterable
from typing import Any

from service import limits
from service.faults import refusal
from service.pacing import Pacer
from service.schemas.base import Loaded

_HEAVY = frozenset(("segments", "explain", "pump_curve", "include_system_curve"))


def refuse_too_much(defaults: Loaded, items: Iterable[Any]) -> None:
    """Weighs the items before any is computed. They are still unchecked, so any shape may turn up."""
    pipes = fittings = 0
    pace = Pacer()
    light = _HEAVY.isdisjoint(defaults)
    usual = _listed(defaults.get("fittings"))
    for item in items:
        pace()
        if type(item) is not dict:
            continue
        own = item.get("fittings")
        fittings += len(_listed(own) if own else usual)
        if light and _HEAVY.isdisjoint(item):
            pipes += 1
        else:
            segments = _listed(item.get("segments") or defaults.get("segments"))
            weight = limits.CURVE_ITEM_WEIGHT if _wants_curves(item) or _wants_curves(defaults) else 1
            weight *= limits.EXPLAINED_ITEM_WEIGHT if item.get("explain") or defaults.get("explain") else 1
            pipes += weight * max(len(segments), 1)
            fittings += sum(len(_listed(segment.get("fittings"))) for segment in segments if type(segment) is dict)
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
