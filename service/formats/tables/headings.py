"""What the heading of a column means: a field and its unit, or a column to pass through."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from service.calculations.registry import CALCULATIONS
from service.faults import Fault, RefusedError, refusal, shorten
from service.schemas.base import Field, Request
from service.schemas.fields import Items, Number
from service.schemas.quantity import Quantity
from service.units.dimensions import DIMENSIONS

_LONGEST = 120
# The usual headings of a schedule.
ALIASES = {
    "id": ("Mark", "Tag"),
    "inner_diameter": ("Inside Diameter", "Internal Diameter", "Inside Dia", "Inner Dia", "Bore"),
    "flow_rate": ("Flow", "Volume Flow", "Volume Flow Rate", "Volumetric Flow", "Volumetric Flow Rate"),
    "mass_flow_rate": ("Mass Flow",),
    "length": ("Pipe Length",),
    "material": ("Pipe Material",),
    "roughness": ("Absolute Roughness",),
    "temperature": ("Temp", "Fluid Temperature", "Water Temperature", "Water Temp"),
    "fluid": ("Fluid Type",),
    "specific_gravity": ("SG",),
    "elevation_change": ("Rise",),
    "static_head": ("Lift", "Static Lift"),
    "density": ("Fluid Density",),
    "dynamic_viscosity": ("Fluid Dynamic Viscosity",),
    "reynolds": ("Reynolds Number",),
}
_BORE = (
    ("inner_diameter", "nominal_size"),
    "may be the nominal size or the bore, which differ. Name it inner_diameter, or nominal_size with a pipe_standard",
)
_VISCOSITY = (
    ("dynamic_viscosity", "kinematic_viscosity"),
    "may be dynamic or kinematic. Name it dynamic_viscosity or kinematic_viscosity",
)
# Headings that could be either of two fields. Beside a column for one of those, they pass through.
_AMBIGUOUS = dict.fromkeys(
    ("diameter", "dia", "pipediameter", "size", "pipesize", "nominaldiameter", "dn", "nps"), _BORE
) | dict.fromkeys(("viscosity", "fluidviscosity"), _VISCOSITY)
# Common in schedules, and one or two letters from a field by chance.
_NO_TYPOS = {"weight", "flowstate", "low"}
_FOR_THE_WHOLE_FILE = ("unit_system", "output_units")
_NO_UNIT = ("", "-", "1", "–")
_BRACKETED = re.compile(r"([^\[(]*)(?:\[(.*)\]|\((.*)\))")
_TRAILING = re.compile(r"(.*[^ ,_])[ ,_]+([^ ,_]+)")
_INDEXED = re.compile(r"([a-z_ ]+)\.([0-9]{1,3})\.(.+)", re.IGNORECASE)


class Column(NamedTuple):
    position: int
    heading: str
    path: tuple[str | int, ...]
    field: Field
    unit: str


def squash(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


@cache
def _names(schema: Request) -> dict[str, str]:
    return {squash(spelling): name for name in schema.inputs for spelling in (name, *ALIASES.get(name, ()))}


@cache
def _every_known_name() -> set[str]:
    """Fields of other routes, and results: a sheet made for or by another calculation holds those."""
    return {
        squash(name)
        for calculation in CALCULATIONS
        for name in (*calculation.request.fields, *calculation.response.fields)
    }


def _split(heading: str, schema: Request) -> tuple[str, str]:
    """The squashed name and the unit: `Length [m]`, `Length (m)`, `length_m`."""
    if bracketed := _BRACKETED.fullmatch(heading):
        return squash(bracketed[1]), (bracketed[2] or bracketed[3] or "").strip()
    trailing = _TRAILING.fullmatch(heading)
    if trailing and squash(heading) not in _names(schema):
        field = schema.inputs.get(_names(schema).get(squash(trailing[1]), ""))
        if isinstance(field, Quantity) and field.unit.kind.find(trailing[2]):
            return squash(trailing[1]), trailing[2]
    return squash(heading), ""


@lru_cache(maxsize=4096)
def _locate(heading: str, schema: Request) -> tuple[tuple[str | int, ...], Field, str] | None:
    indexed = _INDEXED.fullmatch(heading)
    if indexed:
        name = _names(schema).get(squash(indexed[1]), "")
        field = schema.inputs.get(name)
        if not isinstance(field, Items):
            return None
        inner = _locate(indexed[3], field.entry_schema)
        return inner and ((name, int(indexed[2]), *inner[0]), inner[1], inner[2])
    squashed, unit = _split(heading, schema)
    name = _names(schema).get(squashed, "")
    return ((name,), schema.inputs[name], unit) if name else None


def _tidy(heading: str) -> str:
    return " ".join(heading[:_LONGEST].split())


def count_known(row: list[str], schema: Request) -> int:
    """How much a row looks like the header."""
    headings = [_tidy(cell) for cell in row if cell]
    return sum(bool(_locate(heading, schema)) or _split(heading, schema)[0] in _AMBIGUOUS for heading in headings)


def read_header(row: list[str], number: int, schema: Request) -> list[Column]:
    located = {position: _locate(_tidy(heading), schema) for position, heading in enumerate(row)}
    found = [Column(position, row[position], *place) for position, place in located.items() if place]
    # A schedule may have an ID, a Mark and a Tag. The one called id names the row, or else the first.
    names = [column for column in found if column.path == ("id",) and not column.unit]
    spare = sorted(names, key=lambda column: squash(column.heading) != "id")[1:]
    columns = [column for column in found if column not in spare]
    faults = []
    for position, heading in enumerate(row):
        column = next((column for column in columns if column.position == position), None)
        try:
            if column:
                _check_column(column, columns)
            elif not located[position]:
                _check_stranger(_tidy(heading), schema, {column.path[0] for column in columns})
        except RefusedError as error:
            _, code, message = error.faults[0]
            faults.append(Fault(shorten(heading), code, f"Row {number}, column {shorten(heading)!r}: {message}"))
    if faults:
        raise RefusedError(faults)
    return columns


def unread_quantities(row: list[str], columns: list[Column], schema: Request) -> list[str]:
    """The headings that pass through although they have a unit, and so may have been meant as inputs."""
    read = {column.position for column in columns}
    units = {heading: _split(_tidy(heading), schema)[1] for position, heading in enumerate(row) if position not in read}
    return [heading for heading, unit in units.items() if unit and any(kind.find(unit) for kind in DIMENSIONS)]


def _check_column(column: Column, columns: list[Column]) -> None:
    field, unit, name = column.field, column.unit, column.path[-1]
    if name == "id" and unit:
        raise refusal("", "ambiguous", "ID with a unit is ambiguous. For the bore, name it inner_diameter.")
    for other in columns[: columns.index(column)]:
        shared = min(len(other.path), len(column.path))
        if other.path[:shared] == column.path[:shared]:
            raise refusal("", "duplicate_field", f"It gives {name}, as {shorten(other.heading)!r} already does.")
    if name in _FOR_THE_WHOLE_FILE:
        raise refusal("", "invalid_type", f"A result column has one unit, so {name} goes in the address.")
    if isinstance(field, Items) and name != "fittings":
        raise refusal("", "invalid_type", f"A list takes a column for each value, such as {name}.0.flow_rate.")
    if isinstance(field, Quantity):
        if unit:
            field.unit.read(unit)
    elif name == "nominal_size" and unit.lower() in ("mm", "in", "inch", "dn", "nps"):
        return
    elif unit not in _NO_UNIT and not (unit == "%" and isinstance(field, Number) and field.is_fraction):
        raise refusal("", "unknown_unit", f"{name} takes no unit; got {shorten(unit)!r}.")


def _check_stranger(heading: str, schema: Request, given: set[str | int]) -> None:
    """A column that names no field passes through, unless it was probably meant for one."""
    squashed, _ = _split(heading, schema)
    if squashed in _AMBIGUOUS:
        readings, reason = _AMBIGUOUS[squashed]
        if readings[0] in schema.inputs and given.isdisjoint(readings):
            raise refusal("", "ambiguous", f"The heading is ambiguous: it {reason}.")
        return
    indexed = _INDEXED.fullmatch(heading)
    if squashed.startswith("outputunits"):
        raise refusal("", "invalid_type", "A result column has one unit, so output_units goes in the address.")
    if indexed and squash(indexed[1]) in _names(schema):
        raise refusal("", "unknown_field", f"{shorten(indexed[1])} has no field {shorten(indexed[3])!r}.")
    if squashed in _NO_TYPOS or squashed in _every_known_name():
        return
    for spelling, name in _names(schema).items():
        allowed = 2 if len(spelling) >= 8 else 1 if len(spelling) >= 5 or spelling == "flow" else 0
        if _within_edits(squashed, spelling, allowed):
            message = f"No such field. Did you mean {name}? To pass the column through, name it less alike."
            raise refusal("", "unknown_field", message)


def _within_edits(first: str, second: str, allowed: int) -> bool:
    """Whether so many letters dropped, added, changed or swapped turn one into the other."""
    if abs(len(first) - len(second)) > allowed:
        return False
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    if not first or not second:
        return True
    if allowed == 0:
        return False
    rests = [(first[1:], second), (first, second[1:]), (first[1:], second[1:])]
    if first[:2] == second[1::-1]:
        rests.append((first[2:], second[2:]))
    return any(_within_edits(*rest, allowed - 1) for rest in rests)
