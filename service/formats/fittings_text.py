"""`fittings` in a query or a cell: `4 elbow_90, globe_valve, 2 x kv=54`."""

import re

from service import limits
from service.catalog.fittings import FITTINGS
from service.faults import alike, refusal, shorten
from service.schemas.base import Loaded
from service.units.text import DecimalMark, read_quantity

SYNTAX = "4 elbow_90, globe_valve, 2 x kv=54"
_NUMBER = r"[0-9]*\.?[0-9]+"
_ENTRY = r"(?:([0-9]{{1,6}})(?: *[x×*] *| +))?(?:(kv|cv|k) *= *({})|([a-z][a-z0-9_ -]*))"
_POINT_ENTRY = re.compile(_ENTRY.format(_NUMBER))
_COMMA_ENTRY = re.compile(_ENTRY.format(r"[0-9.]*,?[0-9]+"))
_DECIMAL_COMMA = re.compile(r"(= *[0-9.]{0,20}),(?=[0-9])")


def read_fittings_text(text: str, mark: DecimalMark | None) -> list[Loaded]:
    # A comma within a coefficient is part of its number, so it is hidden while the list is split.
    entries = re.split("[,;]", _DECIMAL_COMMA.sub("\\1\0", text.lower()), maxsplit=limits.FITTINGS)
    fittings = []
    for entry in (entry.strip().replace("\0", ",") for entry in entries if entry.strip()):
        match = (_POINT_ENTRY if mark == "." else _COMMA_ENTRY).fullmatch(entry[:100])
        name = re.sub("[ -]+", "_", match[4]) if match and match[4] else None
        if len(entries) > limits.FITTINGS:
            raise refusal("", "unreadable", f"Needs at most {limits.FITTINGS} entries.")
        if not match or len(entry) > 100:
            raise refusal("", "unreadable", f"Needs a list written like {SYNTAX!r}; got {shorten(entry)!r}.")
        if name and name not in FITTINGS:
            message = f"/fittings has no {shorten(name)!r}; any other fitting can be given as k=2.5."
            raise refusal("", "unreadable", message + alike(name, FITTINGS))
        fitting: Loaded = {"type": name} if name else {match[2]: read_quantity(match[3], mark)[0]}
        fittings.append(fitting | {"count": int(match[1] or 1)})
    return fittings
