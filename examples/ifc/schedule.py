"""Writes the pipes as a CSV that POST /headloss/batch reads as it is."""

import csv
import re
from pathlib import Path

from segments import Pipe

# Each field, with its column's unit and that unit in SI.
COLUMNS = {
    "flow_rate": ("L/s", 0.001),
    "length": ("m", 1),
    "inner_diameter": ("mm", 0.001),
    "outer_diameter": ("mm", 0.001),
    "wall_thickness": ("mm", 0.001),
    "nominal_size": None,
    "pipe_standard": None,
    "roughness": ("mm", 0.001),
    "material": None,
}
_FORMULA = re.compile(r"[\s\0]*[=+\-@＝＋－＠]")


def as_text(text: str | None) -> str:
    """An apostrophe keeps a spreadsheet from running a model's text as a formula.

    Excel splits at semicolons in many countries, whatever the quotes, so none may start a new cell either.
    """
    parts = " ".join((text or "").split()).split(";")
    return ";".join(f"'{part}" if _FORMULA.match(part.lstrip(' "')) else part for part in parts)


def write_schedule(path: Path, pipes: list[Pipe], celsius: float | None) -> None:
    """Without `celsius` there is no column of temperatures, so that the address can give one."""
    temperature = {} if celsius is None else {"temperature [degC]": f"{celsius:g}"}
    headings = [f"{name} [{unit[0]}]" if unit else name for name, unit in COLUMNS.items()]
    # Without the mark, Excel takes UTF-8 for the local code page.
    with path.open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "name", "system", *headings, *temperature, "notes"])
        for pipe in pipes:
            labels = (pipe.element.GlobalId, pipe.element.Name, " + ".join(pipe.systems))
            # The empty cell already asks for a flow.
            gaps = [gap for gap in pipe.gaps.values() if not gap.startswith("Needs a flow")]
            notes = " ".join([*pipe.warnings.values(), *gaps, *pipe.assumptions])
            cells = [_cell(pipe.values.get(name), unit) for name, unit in COLUMNS.items()]
            writer.writerow([*map(as_text, labels), *cells, *temperature.values(), as_text(notes)])


def _cell(value: float | str | None, unit: tuple[str, float] | None) -> str:
    if value is None or isinstance(value, str) or unit is None:
        return as_text(str(value or ""))
    # Seven digits drop the noise of exporters that work in single precision, or in feet.
    return f"{value / unit[1]:.7g}"
