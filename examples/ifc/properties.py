"""What a pipe's property sets state, in SI."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import ifcopenshell.util.element
import ifcopenshell.util.unit
from exporters import DIMENSIONS, FLOW, LENGTH, UNITS, VELOCITY, Dimension, Place, Table

Entity = Any
_NAMED = {"LENGTHUNIT": (1, 0), "AREAUNIT": (2, 0), "VOLUMEUNIT": (3, 0), "TIMEUNIT": (0, 1)}
_KINDS = {LENGTH: "length", VELOCITY: "velocity", FLOW: "volume flow"}
# 1,250 and 1.250 could each be a thousand times the other, so they do not fit.
_WRITTEN = re.compile(r"(?![1-9]\d{0,2}[.,]\d{3}(?!\d))(\d+(?:[.,]\d+)?) *(\S*)")


class Stated(NamedTuple):
    value: float | None = None
    # Why a property that is there cannot be used.
    problem: str = ""
    on_type: bool = False


class UnusableError(Exception):
    pass


class Properties:
    def __init__(self, pipe: Entity, tables: list[Table]) -> None:
        self.tables = tables
        kind = ifcopenshell.util.element.get_type(pipe)
        self.own, self.of_type = _index([pipe]), _index([kind] if kind else [])
        self.holders = (self.own, self.of_type, _index(ports(pipe)))

    def texts(self, field: str) -> list[str]:
        """From the nearest holder that has any, as a pipe's own value replaces its type's."""
        for holder in self.holders:
            places = (place for table in self.tables for place in table.places.get(field, ()))
            values = (value for at in places for _, found in holder.get(squash(at.name), ()) for value in _raw(found))
            if texts := [value.strip() for value in values if isinstance(value, str) and value.strip()]:
                return list(dict.fromkeys(texts))
        return []

    def number(self, field: str) -> Stated:
        """Exporters write 0 for what was never filled in, so a 0 counts only if nothing else is stated."""
        result = Stated()
        for table in self.tables:
            for holder in self.holders:
                problems = []
                for place in table.places.get(field, ()):
                    try:
                        value = _agreed(holder.get(squash(place.name), []), place, field)
                    except UnusableError as error:
                        problems.append(str(error))
                        continue
                    if value:
                        return Stated(value, on_type=holder is self.of_type)
                    if value == 0:
                        result = Stated(0.0)
                if problems:
                    return Stated(problem=problems[0])
        return result


@cache
def squash(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def ports(pipe: Entity) -> list[Entity]:
    nested = [part for relation in getattr(pipe, "IsNestedBy", ()) for part in relation.RelatedObjects]
    return [part for part in nested if part.is_a("IfcPort")] + [relation.RelatingPort for relation in pipe.HasPorts]


def property_sets(holder: Entity) -> Iterator[Entity]:
    yield from getattr(holder, "HasPropertySets", None) or ()
    for relation in getattr(holder, "IsDefinedBy", ()):
        if relation.is_a("IfcRelDefinesByProperties") and (sets := relation.RelatingPropertyDefinition):
            # IFC4 lets one relation carry several sets.
            sets = getattr(sets, "wrappedValue", sets)
            yield from sets if isinstance(sets, tuple) else [sets]


def _members(group: Entity) -> Iterator[Entity]:
    for member in getattr(group, "HasProperties", None) or getattr(group, "Quantities", None) or ():
        yield from _members(member) if member.is_a("IfcComplexProperty") else [member]


def _index(holders: list[Entity]) -> dict[str, list[tuple[str, Entity]]]:
    """Each property with its full name, under both ways to name its place."""
    index = defaultdict(list)
    for group in (group for holder in holders for group in property_sets(holder)):
        set_name = group.Name or ""
        for member in _members(group):
            name = member.Name or ""
            for key in {squash(name), squash(set_name + name)}:
                index[key].append((f"{set_name}.{name}", member))
    return index


def _raw(found: Entity) -> list[Any]:
    """A range counts by its set point alone: its bounds are what the pipe may carry."""
    if found.is_a("IfcQuantityLength"):
        return [found.LengthValue]
    for attribute in ("NominalValue", "SetPointValue", "ListValues", "EnumerationValues"):
        if (held := getattr(found, attribute, None)) is not None:
            return [measure.wrappedValue for measure in (held if isinstance(held, tuple) else [held])]
    return []


def _agreed(candidates: list[tuple[str, Entity]], place: Place, field: str) -> float | None:
    values = [
        (_in_si(raw, name, found, place, field), name)
        for name, found in candidates
        for raw in _raw(found)
        # A word, such as a Flow of "Supply", is some other property of the same name.
        if re.search(r"\d", str(raw))
    ]
    filled = [(value, name) for value, name in values if value]
    if any(not math.isclose(abs(value), abs(filled[0][0]), rel_tol=0.01) for value, _ in filled):
        raise UnusableError(f"There are different values in {' and '.join(sorted({name for _, name in filled}))}.")
    return (filled or values)[0][0] if values else None


def _in_si(raw: Any, name: str, found: Entity, place: Place, field: str) -> float:
    dimension = DIMENSIONS[field]
    units = UNITS[dimension]
    if isinstance(raw, str):
        written = _WRITTEN.fullmatch(raw.strip())
        symbol = written and (written[2].replace("³", "3").replace("l/", "L/") or place.unit)
        if not written or (symbol and symbol not in units):
            raise UnusableError(f"{name} is text that is not plainly a {_KINDS[dimension]}.")
        if symbol:
            return float(written[1].replace(",", ".")) * units[symbol]
    elif not isinstance(raw, int | float):
        raise UnusableError(f"{name} is not a number.")
    elif place.unit:
        return raw * units[place.unit]
    unit = None if isinstance(raw, str) else ifcopenshell.util.unit.get_property_unit(found, found.file)
    if unit and _dimension(unit) == dimension:
        return raw * float(ifcopenshell.util.unit.get_unit_scale(unit))
    fault = f"is declared in a unit that is no {_KINDS[dimension]}" if unit else "has no unit"
    raise UnusableError(
        f'{name} {fault}. Say its unit in an --exporters file, under [places]: {field} = [{{ place = "{name}", '
        f'unit = "..." }}], with one of {", ".join(units)}.'
    )


def _dimension(unit: Entity) -> Dimension | None:
    """From the unit's parts, not from what it claims to be: some exporters call mm/s a volume flow."""
    if unit.is_a("IfcDerivedUnit"):
        length = time = 0
        for element in unit.Elements:
            if (part := _dimension(element.Unit)) is None:
                return None
            length, time = length + part[0] * element.Exponent, time + part[1] * element.Exponent
        return length, time
    if unit.is_a("IfcConversionBasedUnit"):
        return _dimension(unit.ConversionFactor.UnitComponent)
    return _NAMED.get(unit.UnitType) if unit.is_a("IfcSIUnit") else None
