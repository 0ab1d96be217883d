"""What one heading says, taken alone: which fields it may name, and in what unit."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from service.formats.tables import vocabulary
from service.formats.tables.vocabulary import ALIASES, AMBIGUOUS, BY_UNIT, FIRM_ALIASES, FLOWS, PRESSURES
from service.formats.tables.words import loose_unit, splits, squash, tidy
from service.schemas.base import Field, Request
from service.schemas.fields import Items, Number
from service.schemas.quantity import Quantity

SIZE_UNITS = ("mm", "in", "inch", "dn", "nps")
NO_UNIT = ("", "-", "1", "–")
INDEXED = re.compile(r"([a-z_ ]+)\.([0-9]{1,3})\.(.+)", re.IGNORECASE)
_BRACKETED = re.compile(r"([^\[(]*)(?:\[(.*)\]|\((.*)\))")
_LAST_BRACKET = re.compile(r".*[\[({]([^\[({]*)[\])}]")
_SHORTEST_JOINED = 4

Path = tuple[str | int, ...]


class Meaning(NamedTuple):
    # The list entry that holds the field, if any: `("segments", 0)`.
    within: Path
    # The unit picks among them; with none, the first holds.
    fields: dict[str, Field]
    unit: str
    firm: bool


@cache
def firm_names(schema: Request) -> dict[str, str]:
    later = vocabulary.FIRM_ONLY_WITHOUT_FLOW if "flow_rate" in schema.inputs else ()
    fields = [name for name in schema.inputs if name in vocabulary.FIRM_FIELDS and name not in later]
    return {squash(spelling): name for name in fields for spelling in (name, *FIRM_ALIASES.get(name, ()))}


@cache
def names(schema: Request) -> dict[str, str]:
    found = {squash(spelling): name for name in schema.inputs for spelling in (name, *ALIASES.get(name, ()))}
    return found | firm_names(schema)


def name_and_unit(heading: str) -> tuple[str, str]:
    """The squashed name, and what stands in brackets after it."""
    bracketed = _BRACKETED.fullmatch(heading)
    return (squash(bracketed[1]), (bracketed[2] or bracketed[3] or "").strip()) if bracketed else (squash(heading), "")


def unit_for(name: str, field: Field, text: str) -> str | None:
    """The unit's symbol, or empty for a mark that means none. None if the field has no such unit."""
    if isinstance(field, Quantity):
        unit = loose_unit(text, field.unit.kind)
        return unit.symbol if unit else None if text else ""
    if name == "nominal_size" and text.lower() in SIZE_UNITS:
        return text
    if isinstance(field, Number) and field.is_fraction and text.lower() in ("%", "pct", "percent"):
        return "%"
    return "" if text in NO_UNIT else None


def fitting_field(fields: dict[str, Field], units: Iterable[str]) -> str | None:
    """The first of the fields that takes one of these units."""
    return next((name for name, field in fields.items() if any(unit_for(name, field, unit) for unit in units)), None)


def unit_in(heading: str, name: str, field: Field) -> str:
    """The unit of this field that ends a heading in any language, if one does."""
    last = _LAST_BRACKET.fullmatch(heading)
    if last:
        return unit_for(name, field, name_and_unit(heading)[1]) or unit_for(name, field, last[1].strip()) or ""
    return next((unit for _, rest in reversed(splits(heading)) if (unit := _run_on_unit(name, field, rest))), "")


def _run_on_unit(name: str, field: Field, text: str) -> str | None:
    # T_R is a return temperature far more often than one in Rankine.
    return None if text.lower() == "r" else unit_for(name, field, text)


@lru_cache(maxsize=4096)
def meaning_of(heading: str, schema: Request) -> Meaning | None:
    if indexed := INDEXED.fullmatch(heading):
        name = names(schema).get(squash(indexed[1]), "")
        field = schema.inputs.get(name)
        inner = meaning_of(indexed[3], field.entry_schema) if isinstance(field, Items) else None
        return inner and inner._replace(within=(name, int(indexed[2]), *inner.within), firm=True)
    squashed, unit = name_and_unit(heading)
    if by_unit := _by_unit(squashed, unit, schema):
        return by_unit
    if squashed in names(schema):
        return Meaning((), _named(squashed, schema), unit, squashed in firm_names(schema))
    if squashed == "k" and unit and unit in NO_UNIT and "minor_loss_coefficient" in schema.inputs:
        return Meaning((), _fields(("minor_loss_coefficient",), schema), "", False)
    if squashed in vocabulary.NO_TYPOS:
        return None
    return _run_on(heading, schema) or _bare_unit(heading, schema)


def _fields(wanted: Iterable[str], schema: Request) -> dict[str, Field]:
    return {name: schema.inputs[name] for name in wanted if name in schema.inputs}


def _named(squashed: str, schema: Request) -> dict[str, Field]:
    """A Flow may be a mass or a standard volume, as its unit will show."""
    name = names(schema).get(squashed, "")
    return _fields(FLOWS if name == "flow_rate" and "vol" not in squashed else (name,), schema)


def _by_unit(squashed: str, unit: str, schema: Request) -> Meaning | None:
    fields = _fields(BY_UNIT.get(squashed, ()), schema)
    name = fitting_field(fields, [unit]) if unit else None
    if name is None:
        return None
    field = fields[name]
    if name in PRESSURES and isinstance(field, Quantity):
        stated = loose_unit(unit, field.unit.kind)
        if not stated or not (stated.gauge or stated.absolute):
            return None
    return Meaning((), {name: field}, unit, False)


def _run_on(heading: str, schema: Request) -> Meaning | None:
    """A unit with no brackets: `length_m`, `massFlow_kghr`, `Flow in l/s`, `flowgpm`."""
    squashed = squash(heading)
    joined = [(squashed[:at], squashed[at:]) for at in range(len(squashed) - 1, _SHORTEST_JOINED - 1, -1)]
    for start, rest in (*splits(heading), *joined):
        if start in names(schema):
            for name, field in _named(start, schema).items():
                if _run_on_unit(name, field, rest):
                    return Meaning((), {name: field}, rest, start in firm_names(schema) and _is_plain(field, rest))
        if start in BY_UNIT and rest.lower() != "r" and (by_unit := _by_unit(start, rest, schema)):
            return by_unit
    return None


def _bare_unit(heading: str, schema: Request) -> Meaning | None:
    """An American schedule heads its flows GPM or CFM."""
    if heading.isalpha() and len(heading) > 2:
        for name, field in _fields(FLOWS, schema).items():
            if isinstance(field, Quantity) and field.unit.kind.find(heading):
                return Meaning((), {name: field}, heading, False)
    return None


def _is_plain(field: Field, unit: str) -> bool:
    """A length or a temperature, spelt properly, leaves nothing to guess."""
    if not isinstance(field, Quantity):
        return False
    return field.unit.kind.dimension.name in ("length", "temperature") and bool(field.unit.kind.find(unit))


def ambiguous_name(heading: str, schema: Request) -> str | None:
    """The key in `AMBIGUOUS` that the heading is, with or without a unit."""
    squashed = name_and_unit(heading)[0]
    if squashed in AMBIGUOUS:
        return squashed if AMBIGUOUS[squashed][0][0] in schema.inputs else None
    for start, rest in splits(heading):
        if start in AMBIGUOUS and fitting_field(_fields(AMBIGUOUS[start][0], schema), [rest]):
            return start
    return None


def is_known(cell: str, schema: Request) -> bool:
    """Whether a cell would make its row look like the header."""
    heading = tidy(cell)
    if not heading or (heading[0].isdigit() and heading[-1].isdigit()):
        return False
    return bool(meaning_of(heading, schema)) or name_and_unit(heading)[0] in vocabulary.ALWAYS_KNOWN
