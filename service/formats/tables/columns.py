"""Decides once for each column how it is read, or why it is not."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from service.faults import Collector, Fault, RefusedError, shorten
from service.formats.fittings_text import SYNTAX
from service.formats.tables import vocabulary
from service.formats.tables.fitting_columns import EQUIPMENT_KINDS, field_of, likely_kinds
from service.formats.tables.headings import (
    INDEXED,
    Meaning,
    Path,
    ambiguous_name,
    firm_names,
    fitting_field,
    meaning_of,
    name_and_unit,
    unit_for,
    unit_in,
)
from service.formats.tables.likeness import misspelt, resembled
from service.formats.tables.mapping import FITTING_PREFIX, Mapping, keys_of, parameter, parameter_for, positions_of
from service.formats.tables.rivals import is_settled
from service.formats.tables.words import squash, tidy
from service.pacing import Pacer
from service.schemas.base import Field, Loaded, Request
from service.schemas.fields import Items
from service.schemas.quantity import Quantity
from service.schemas.tables import FOR_THE_WHOLE_FILE, can_be_a_column

_LISTED_HEADINGS = 40

Status = Literal["read", "unused", "doubtful", "refused"]


@dataclass
class Column:
    position: int
    heading: str
    # What names it in a parameter.
    key: str
    status: Status = "unused"
    path: Path = ()
    field: Field | None = None
    unit: str = ""
    # See `vocabulary`. A column that the caller mapped is firm.
    firm: bool = False
    mapped: bool = False
    ignored: bool = False
    # Why it is not read, with the code of the fault if it is refused.
    note: str = ""
    code: str = ""
    candidates: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """Its field, as a dotted path."""
        return ".".join(map(str, self.path))

    @property
    def fitting(self) -> str:
        """What its numbers say of a fitting, if it is a `fitting_column`."""
        return str(self.path[1]) if len(self.path) == 2 else ""

    @property
    def label(self) -> str:
        return repr(shorten(tidy(self.heading) or self.key))

    def leave(self, status: Status, note: str, candidates: tuple[str, ...] = (), code: str = "") -> None:
        self.status, self.note, self.candidates, self.code = status, note, candidates, code
        self.path, self.field, self.unit = (), None, ""
        if status != "unused":
            ways = " or ".join(parameter_for(name, self.key) for name in candidates)
            if candidates == ("fittings",):
                counts = parameter_for(FITTING_PREFIX, self.key)
                ways += f" if its cells are lists such as {SYNTAX!r}, or {counts}<type> if they are counts"
            if ways:
                self.note += f" To read it, add {ways}."
            self.note += f" To pass it through, add {parameter('ignore', self.key)}."


def listed(header: list[str]) -> str:
    headings = [repr(shorten(tidy(heading))) for heading in header if heading.strip()]
    return ", ".join(headings[:_LISTED_HEADINGS]) + (" and more" if len(headings) > _LISTED_HEADINGS else "")


@dataclass
class Planner:
    schema: Request
    mapping: Mapping
    defaults: Loaded
    # The units that the first cells of a column carry.
    units_in_cells: Callable[[int], set[str]]

    def plan(self, header: list[str], below: dict[int, str], earlier: dict[int, bool]) -> list[Column]:
        """`below` has the units of a row beneath the header, and `earlier` the results of an earlier answer."""
        columns = [
            Column(at, f"{heading} [{below[at]}]" if at in below else heading, key)
            for at, (heading, key) in enumerate(zip(header, keys_of(header), strict=True))
        ]
        self._follow_address(columns, header)
        pace = Pacer()
        for column in columns:
            pace()
            if column.position in earlier and not column.mapped:
                column.leave("unused", "It is a result of an earlier calculation.")
            elif not column.mapped and not column.note and (meaning := self._meaning(column)):
                self._read_as(column, meaning)
        self._drop_repeats(columns)
        for column in columns:
            pace()
            if column.status == "unused" and not column.note:
                self._judge_stranger(column, columns)
        return columns

    def _follow_address(self, columns: list[Column], header: list[str]) -> None:
        faults = Collector()
        references = [(f"columns.{name}", text) for name, text in self.mapping.columns.items()]
        references += [(FITTING_PREFIX + kind, text) for text, kind in self.mapping.fittings]
        pace = Pacer()
        for target, reference in [*references, *(("ignore", text) for text in self.mapping.ignored)]:
            pace()
            name = "fitting_column" if target.startswith(FITTING_PREFIX) else target
            found = [columns[at] for at in positions_of(reference, header)]
            if not found:
                message = f"No column is headed {shorten(reference)!r}. The headings are {listed(header)}."
                faults.append(Fault(name, "unreadable", message))
            elif any(column.mapped for column in found):
                faults.append(Fault(name, "conflict", f"Another parameter already names {found[0].label}."))
            elif name == "ignore":
                for column in found:
                    column.leave("unused", "The address says to ignore it.")
                    column.ignored = True
            elif len(found) > 1:
                field = target.removeprefix("columns.")
                ways = " or ".join(parameter_for(field, f"#{each.position + 1}") for each in found[:_LISTED_HEADINGS])
                faults.append(Fault(name, "conflict", f"Several columns are headed {found[0].label}. Add {ways}."))
            elif name != "fitting_column":
                self._map(found[0], name.removeprefix("columns."))
            elif "fittings" in self.schema.inputs:
                _map_fitting(found[0], target.removeprefix(FITTING_PREFIX))
            else:
                faults.append(Fault(name, "conflict", "This calculation takes no list of fittings."))
        faults.refuse_if_any()

    def _map(self, column: Column, name: str) -> None:
        column.status, column.path, column.field = "read", (name,), self.schema.inputs[name]
        column.unit = self.mapping.units.get(name) or unit_in(tidy(column.heading), name, column.field)
        column.firm = column.mapped = True

    def _meaning(self, column: Column) -> Meaning | None:
        """By the heading; or, where that needs a unit to mean anything, with the unit of the cells or the address."""
        heading = tidy(column.heading)
        if meaning := meaning_of(heading, self.schema):
            return meaning
        squashed, unit = name_and_unit(heading)
        if squashed in vocabulary.BY_UNIT and not unit:
            stated = {self.mapping.units.get(name) for name in vocabulary.BY_UNIT[squashed] if len(squashed) > 1}
            units = sorted(unit for unit in self.units_in_cells(column.position) or stated if unit)
            meanings = [meaning_of(f"{heading} [{unit}]", self.schema) for unit in units]
            if meanings and all(
                meaning and meanings[0] and meaning.fields == meanings[0].fields for meaning in meanings
            ):
                return meanings[0] and meanings[0]._replace(unit="")
        return None

    def _read_as(self, column: Column, meaning: Meaning) -> None:
        name = next(iter(meaning.fields))
        if len(meaning.fields) > 1:
            units = {meaning.unit} if meaning.unit else self.units_in_cells(column.position)
            name = fitting_field(meaning.fields, units) or name
        field = meaning.fields[name]
        stated = None if meaning.within else self.mapping.units.get(name)
        unit = stated or unit_for(name, field, meaning.unit)
        status: Status = "refused" if meaning.firm else "doubtful"
        if name in FOR_THE_WHOLE_FILE:
            column.leave(status, f"A result column has one unit, so {name} goes in the address.", code="invalid_type")
        elif not can_be_a_column(name, field):
            example = next(iter(field.entry_schema.inputs)) if isinstance(field, Items) else ""
            note = f"A list takes a column for each value, such as {name}.0.{example}."
            column.leave(status, note, code="invalid_type")
        elif unit is None and name == "id" and not meaning.firm:
            column.leave("unused", "It names no field.")
        elif unit is None:
            candidates = () if meaning.within else (name,)
            column.leave(status, _wrong_unit(name, field, meaning.unit), candidates, "unknown_unit")
        else:
            column.status, column.path, column.field = "read", (*meaning.within, name), field
            column.firm, column.unit = meaning.firm, unit
            if name == "nominal_size" and (naming := name_and_unit(tidy(column.heading))[0]) in ("dn", "nps"):
                column.unit = unit or naming

    def _drop_repeats(self, columns: list[Column]) -> None:
        """Of the columns for one field, a mapped one is read; or else a firm one, or the first."""
        kept: list[Column] = []
        read = [column for column in columns if column.status == "read" and not column.fitting]
        for column in sorted(read, key=lambda each: (not each.mapped, not each.firm, squash(each.heading) != "id")):
            other = next((other for other in kept if _overlap(other.path, column.path)), None)
            if other is None:
                kept.append(column)
                continue
            note, candidates = f"{other.label} already gives {other.name}.", (column.name,) * (len(column.path) == 1)
            # A schedule may have an ID, a Mark and a Tag.
            if other.mapped or column.path == ("id",) or other.firm != column.firm:
                column.leave("unused", note, candidates)
            else:
                column.leave("refused" if column.firm else "doubtful", note, candidates, "duplicate_field")
        for column in columns:
            if column.code == "unknown_unit" and column.candidates:
                name = column.candidates[0]
                if name in self.mapping.columns or (column.status == "doubtful" and is_settled(name, _given(kept))):
                    column.leave("unused", "Another column gives what it would.", column.candidates)

    def _judge_stranger(self, column: Column, columns: list[Column]) -> None:
        """A column that names no field passes through; with a warning or a refusal if it was probably meant for one."""
        heading, given = tidy(column.heading), _given(columns)
        indexed = INDEXED.fullmatch(heading)
        kinds = likely_kinds(heading) if "fittings" in self.schema.inputs else ()
        if kinds and (kinds[0] in EQUIPMENT_KINDS or not is_settled("fittings", given)):
            column.leave("doubtful", "It looks like a fitting.", tuple(FITTING_PREFIX + kind for kind in kinds))
        elif ambiguous := ambiguous_name(heading, self.schema):
            self._judge_ambiguous(column, ambiguous, given)
        elif squash(heading).startswith("outputunits"):
            note = "A result column has one unit, so output_units goes in the address."
            column.leave("refused", note, code="invalid_type")
        elif indexed and (listing := firm_names(self.schema).get(squash(indexed[1]))):
            column.leave("refused", f"{listing} has no field {shorten(indexed[3])!r}.", code="unknown_field")
        elif (name := misspelt(heading, self.schema)) and name not in given:
            column.leave("refused", f"No such field. Did you mean {name}?", self._mappable((name,)), "unknown_field")
        elif fields := self._mappable(resembled(heading, self.schema)):
            if any(is_settled(name, given) for name in fields):
                column.leave("unused", "Another column gives what it would.", fields)
            else:
                column.leave("doubtful", f"It looks like {' or '.join(fields)}.", fields)
        else:
            column.leave("unused", "It names no input of this calculation.")

    def _judge_ambiguous(self, column: Column, name: str, given: set[str]) -> None:
        readings, reason = vocabulary.AMBIGUOUS[name]
        fields = self._mappable(readings)
        open_fields = [field for field in fields if not is_settled(field, given)]
        # A K beside a roughness may still be a loss coefficient, where a Size beside a bore adds nothing.
        if not open_fields or (name[0] != "k" and len(open_fields) < len(fields)):
            column.leave("unused", "Another column gives what it would.", fields)
        elif "nominal_size" in fields and self._is_nominal(column, name, given):
            self._map(column, "nominal_size")
            column.mapped = False
        else:
            refused = name in vocabulary.REFUSED_IF_AMBIGUOUS and name == name_and_unit(tidy(column.heading))[0]
            note = f"The heading is ambiguous: it may be {reason}."
            column.leave("refused" if refused else "doubtful", note, tuple(open_fields), "ambiguous")

    def _is_nominal(self, column: Column, name: str, given: set[str]) -> bool:
        """`Size (DN)` says so itself, and a Size beside a standard can be nothing else."""
        if name_and_unit(tidy(column.heading))[1].lower() in ("dn", "nps"):
            return name in vocabulary.REFUSED_IF_AMBIGUOUS
        return name in vocabulary.SIZES and ("pipe_standard" in given or "pipe_standard" in self.defaults)

    def _mappable(self, fields: tuple[str, ...]) -> tuple[str, ...]:
        inputs = self.schema.inputs
        return tuple(name for name in fields if name in inputs and can_be_a_column(name, inputs[name]))


def _map_fitting(column: Column, kind: str) -> None:
    column.status, column.path, column.field = "read", ("fittings", kind), field_of(kind)
    column.unit = unit_in(tidy(column.heading), kind, column.field)
    column.firm = column.mapped = True


def _given(columns: list[Column]) -> set[str]:
    return {str(column.path[0]) for column in columns if column.path and not column.fitting}


def _overlap(first: Path, second: Path) -> bool:
    return first[: len(second)] == second[: len(first)]


def _wrong_unit(name: str, field: Field, unit: str) -> str:
    if isinstance(field, Quantity):
        try:
            field.unit.read(unit)
        except RefusedError as error:
            return f"{error.faults[0].message} units.{name} replaces a heading's unit."
    return f"{name} takes no unit; got {shorten(unit)!r}."
