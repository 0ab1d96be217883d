"""Loads exporters.toml, and a user's additions to it."""

import re
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

BUILT_IN = Path(__file__).with_name("exporters.toml")
# Powers of length and of time.
Dimension = tuple[int, int]
LENGTH, VELOCITY, FLOW = (1, 0), (1, -1), (3, -1)
DIMENSIONS = {
    **dict.fromkeys(("inner_diameter", "outer_diameter", "wall_thickness", "nominal_size"), LENGTH),
    "length": LENGTH,
    "roughness": LENGTH,
    "velocity": VELOCITY,
    "flow_rate": FLOW,
}
TEXTS = ("material", "product", "system")
# The units that a table may name, in SI.
UNITS = {
    LENGTH: {"mm": 0.001, "cm": 0.01, "m": 1, "in": 0.0254, "ft": 0.3048},
    VELOCITY: {"m/s": 1, "ft/s": 0.3048},
    FLOW: {
        "m3/s": 1,
        "m3/h": 1 / 3600,
        "L/s": 0.001,
        "L/min": 0.001 / 60,
        "L/h": 0.001 / 3600,
        "gpm": 0.003785411784 / 60,
        "cfs": 0.3048**3,
    },
}


class Place(NamedTuple):
    name: str
    unit: str | None = None


class Table(NamedTuple):
    places: dict[str, list[Place]]
    # For each section, each name with its patterns.
    patterns: dict[str, dict[str, list[re.Pattern[str]]]]
    drawn_at_nominal_size: list[re.Pattern[str]]


def load(path: Path) -> Table:
    """Raises ValueError for anything that would otherwise be passed over."""
    content = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    sections = ("materials", "pipe_standards", "systems")
    _require_known(content, ("drawn_at_nominal_size", "places", *sections))
    if not all(isinstance(content.get(section, {}), dict) for section in ("places", *sections)):
        raise ValueError("places, materials, pipe_standards and systems are sections, such as [places].")
    _require_known(content.get("places", {}), (*DIMENSIONS, *TEXTS))
    _require_known(content.get("systems", {}), ("water", "skipped"))
    return Table(
        {field: [_place(field, entry) for entry in _listed(at)] for field, at in content.get("places", {}).items()},
        {part: {name: _compiled(texts) for name, texts in content.get(part, {}).items()} for part in sections},
        _compiled(content.get("drawn_at_nominal_size", [])),
    )


def fits(patterns: Iterable[re.Pattern[str]], text: str) -> bool:
    return any(pattern.search(text) or pattern.search(text.replace("_", " ")) for pattern in patterns)


def identify(tables: list[Table], section: str, texts: list[str]) -> str | None:
    """The one name that the texts fit, in the first table where they fit any."""
    for table in tables:
        names = [name for name, patterns in table.patterns[section].items() if any(fits(patterns, t) for t in texts)]
        if names:
            return names[0] if len(names) == 1 else None
    return None


def _require_known(given: Iterable[str], known: Iterable[str]) -> None:
    for name in given:
        if name not in known:
            raise ValueError(f"{name!r} is not one of {', '.join(known)}.")


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _place(field: str, entry: Any) -> Place:
    if isinstance(entry, str):
        return Place(entry)
    if field in TEXTS or not isinstance(entry, dict) or set(entry) != {"place", "unit"}:
        raise ValueError(f'A place is "Set.Property", or for a number {{ place = "...", unit = "..." }}; got {entry}.')
    _require_known([str(entry["unit"])], UNITS[DIMENSIONS[field]])
    return Place(str(entry["place"]), entry["unit"])


def _compiled(texts: Any) -> list[re.Pattern[str]]:
    try:
        return [re.compile(str(text), re.IGNORECASE) for text in _listed(texts)]
    except re.error as error:
        raise ValueError(f"{error.pattern!r} is not a regular expression: {error}.") from None
