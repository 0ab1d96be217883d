"""Why a request is refused: the error codes, and the exception that carries them."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from service import limits


class FaultCode(NamedTuple):
    status: int
    meaning: str


FAULT_CODES = {
    "malformed_body": FaultCode(400, "The body is empty, cut off, broken gzip, or not JSON."),
    "required": FaultCode(400, "A field that the route always needs is absent."),
    "unknown_field": FaultCode(400, "No such field. The message names a near one, if there is one."),
    "duplicate_field": FaultCode(400, "A key, parameter or column appears twice."),
    "invalid_type": FaultCode(400, "The wrong kind of value, such as a bare number for a quantity."),
    "invalid_choice": FaultCode(400, "Not one of the field's names."),
    "invalid_length": FaultCode(400, "A list or a text is too long or too short."),
    "unknown_unit": FaultCode(400, "Not a unit of the field's dimension."),
    "out_of_range": FaultCode(400, "The wrong sign, or a plain number outside its range."),
    "ambiguous": FaultCode(400, "A CSV heading or number could mean two things."),
    "timeout": FaultCode(408, "The body stopped arriving."),
    "body_too_large": FaultCode(413, "The body is past a size limit."),
    "unsupported_media_type": FaultCode(415, "The route does not read that Content-Type."),
    "unsupported_encoding": FaultCode(415, "The Content-Encoding is not gzip."),
    "out_of_bounds": FaultCode(422, "A value is too large or too small to be real."),
    "missing_input": FaultCode(422, "The calculation needs something that was not given."),
    "conflict": FaultCode(422, "Two fields exclude or contradict each other."),
    "fluid_state": FaultCode(422, "The fluid is frozen, boiling, condensed or outside its data."),
    "unknown_size": FaultCode(422, "The pipe standard has no such size."),
    "no_solution": FaultCode(422, "No flow, bore or pipe meets what was asked."),
    "unreadable": FaultCode(422, "A CSV body is not a table, or a list of fittings cannot be read."),
    "too_much_work": FaultCode(422, "The request is past a limit on work. Split it."),
    "busy": FaultCode(503, "The worker has no memory to spare. Send the same request again after `Retry-After`."),
}


# What people call a field, where the spelling does not lead to it.
_OTHER_NAMES = {
    **dict.fromkeys(("deltat", "dt"), ("temperature_difference",)),
    **dict.fromkeys(("deltap", "dp", "pressureloss"), ("pressure_drop", "max_pressure_drop", "pressure_difference")),
    **dict.fromkeys(("diameter", "bore", "insidediameter"), ("inner_diameter",)),
    **dict.fromkeys(("pressure", "inletpressure"), ("gauge_pressure",)),
    **dict.fromkeys(("efficiency",), ("pump_efficiency",)),
    "temp": ("temperature",),
}


class Fault(NamedTuple):
    field: str
    code: str
    message: str

    def under(self, path: object) -> "Fault":
        """The same fault, seen from the object that holds `path`."""
        return self._replace(field=f"{path}.{self.field}" if self.field else str(path))


class RefusedError(Exception):
    """A request that gets a problem instead of an answer."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(dict.fromkeys(faults))[: limits.LISTED_FAULTS]

    @property
    def status(self) -> int:
        """Breaking the contract (400) outranks being impossible to compute (422)."""
        return min(FAULT_CODES[fault.code].status for fault in self.faults)

    def under(self, path: object) -> list[Fault]:
        return [fault.under(path) for fault in self.faults]


def refusal(field: str, code: str, message: str) -> RefusedError:
    return RefusedError([Fault(field, code, message)])


class Collector(list[Fault]):
    """Keeps the faults of each `with` block, so that one answer names every bad field."""

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, RefusedError):
            self.extend(error.faults)
            return True
        return False

    def refuse_if_any(self) -> None:
        if self:
            raise RefusedError(self)


def shorten(text: str) -> str:
    """As much of a caller's text as an error may repeat."""
    return text if len(text) <= limits.ECHOED_CHARACTERS else text[: limits.ECHOED_CHARACTERS] + "..."


def describe(value: object) -> str:
    """What the caller sent, in a few words."""
    if isinstance(value, str):
        return f"the text {shorten(value)!r}"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"the number {value:.12g}"
    if value is None:
        return "null"
    return "a list" if isinstance(value, list) else "an object"


def alike(text: str, known: Iterable[str]) -> str:
    """A sentence that offers the names that may be meant. A far-fetched one would invite a wrong answer."""
    typed, names = shorten(text).strip().lower(), list(known)
    matches = [name for name in names if typed == name] or [name for name in names if len(typed) > 2 and typed in name]
    matches = matches[:4] or get_close_matches(typed, names, n=1, cutoff=0.75)
    return f" Did you mean {' or '.join(map(repr, matches))}?" if matches else ""


def nearest(text: str, known: Iterable[str]) -> str:
    """A sentence that offers the field that may be meant, if one is near."""
    typed, names = re.sub(r"[\W_]", "", shorten(text).lower()), list(known)
    matches = [name for name in _OTHER_NAMES.get(typed, ()) if name in names]
    if not matches:
        squashed = {name.replace("_", ""): name for name in names}
        matches = [squashed[name] for name in get_close_matches(typed, squashed, n=1, cutoff=0.8)]
    matches = matches or [name for name in names if len(typed) > 3 and typed in name.split("_")]
    return f"The nearest known one is {matches[0]!r}." if matches else "No known one is like it; /docs lists them."
