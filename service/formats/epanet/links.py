"""A file's pipes, pumps and valves, and the statuses and settings that they may be given."""

from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from service import limits
from service.calculations.network.layout import Entries
from service.calculations.shapes import Shape
from service.faults import shorten
from service.formats.epanet.nodes import HIGHEST, Nodes
from service.formats.epanet.options import Options, unsupported
from service.formats.epanet.sections import Row, Section, Sections, as_number
from service.hydraulics.network.model import Indices
from service.hydraulics.numeric import Column
from service.pacing import Pacer
from service.units.dimensions import FOOT, POWER

LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
_PIPE_STATUSES = ("OPEN", "CLOSED", "CV")
_OPEN, _CLOSED, _CHECK_VALVE = range(3)
_VALVES = {
    "PRV": ("pressure_reducing", "gauge_pressure"),
    "PSV": ("pressure_sustaining", "gauge_pressure"),
    "PBV": ("pressure_breaker", "pressure_drop"),
    "FCV": ("flow_control", "flow_rate"),
}
_VALVE_TYPES = (*_VALVES, "TCV", "PCV", "GPV")
# Designs mark a pipe that is not laid with a bore of 0.0001, and models a valve with no loss with one of 1,000.
_BORES = (1e-6, 1e6)
# In EPANET a horsepower lifts a cubic foot a second by 8.814 ft, whatever the specific gravity.
_LIFT_PER_WATT = 8.814 * FOOT**4 / POWER.units["hp"].factor
_FASTEST = 100.0


class Setting(NamedTuple):
    closed: bool
    # A pump's speed or a valve's setting. A valve without one is held open.
    value: float | None = None


class Links:
    """Pipes come first, then pumps. Pumps and valves are few, and are read one at a time."""

    def __init__(self, sections: Sections, options: Options, nodes: Nodes) -> None:
        self._options = options
        pipes = sections["PIPES"]
        self.ids = [name for section in LINK_SECTIONS for name in sections[section].words(0, "id")]
        self._ends = {name: _ends(sections[name], nodes) for name in LINK_SECTIONS}
        self._curves = sections["CURVES"]
        self._pump_curves: dict[str, dict[str, Any]] = {}

        self._pipe_statuses, losses = _statuses_and_losses(pipes)
        bore = pipes.numbers(4, "diameter", *_BORES) * options.bore
        self._pipe_columns = {
            "length": pipes.numbers(3, "length", 0, 1e8) * options.length,
            "inner_diameter": bore,
            "minor_loss_coefficient": losses,
        }
        if options.hazen_williams:
            self._pipe_columns["hazen_williams_c"] = pipes.numbers(5, "roughness", 1e-6, 1e9)
        else:
            self._pipe_columns["roughness"] = pipes.numbers(5, "roughness", 0, 1e9) * options.length / 1000

        self.pumps = dict(enumerate(sections["PUMPS"], len(pipes)))
        self.valves = dict(enumerate(sections["VALVES"], len(pipes) + len(self.pumps)))
        # What differs from an open pipe, by place.
        self.settings = {place: Setting(True) for place in np.flatnonzero(self._pipe_statuses == _CLOSED).tolist()}
        for place, row in self.pumps.items():
            word = keywords(row).get("SPEE")
            speed = 1.0 if word is None else row.number(word, "speed", 0, _FASTEST)
            self.settings[place] = Setting(not speed, speed)
        for place, row in self.valves.items():
            curved = row.choice(4, "valve type", _VALVE_TYPES) == "GPV"
            self.settings[place] = Setting(False) if curved else self._setting_of_valve(place, row, 5)

    @cached_property
    def places(self) -> dict[str, int]:
        return dict(zip(self.ids, range(len(self.ids)), strict=True))

    def place(self, row: Row, word: int) -> int:
        name = row.word(word, "link")
        if name not in self.places:
            raise row.fault(f"No pipe, pump or valve is called {shorten(name)!r}.")
        return self.places[name]

    def is_check_valve(self, place: int) -> bool:
        return place < len(self._pipe_statuses) and bool(self._pipe_statuses[place] == _CHECK_VALVE)

    def setting(self, place: int, row: Row, word: int) -> Setting:
        """What a word of [STATUS] or [CONTROLS] means for this link. OPEN also puts a pump at full speed."""
        if as_number(row.word(word, "status")) is None:
            closed = row.choice(word, "status", ("OPEN", "CLOSED")) == "CLOSED"
            return Setting(closed, float(not closed) if place in self.pumps else None)
        if place in self.valves:
            return self._setting_of_valve(place, row, word)
        value = row.number(word, "speed", 0, _FASTEST)
        return Setting(not value, value if place in self.pumps else None)

    def _setting_of_valve(self, place: int, row: Row, word: int) -> Setting:
        signed = self.valves[place].keyword(4).startswith(("PRV", "PSV"))
        return Setting(False, row.number(word, "setting", -1e15 if signed else 0, 1e15))

    def entries(self) -> dict[str, Entries]:
        statuses = self._pipe_statuses.copy()
        for place, setting in self.settings.items():
            if place < len(statuses):
                statuses[place] = _CLOSED if setting.closed else _OPEN
        shapes = []
        for status, flags in ((_OPEN, {}), (_CLOSED, {"closed": True}), (_CHECK_VALVE, {"check_valve": True})):
            if len(rows := np.flatnonzero(statuses == status)):
                columns = {name: column[rows] for name, column in self._pipe_columns.items()}
                shapes.append(Shape(rows.tolist(), {**columns, **flags}))
        entries = {"pipes": Entries(self.ids[: len(statuses)], shapes, *self._ends["PIPES"])}
        pace = Pacer()
        for name, listed, read in (("pumps", self.pumps, self._pump), ("valves", self.valves, self._valve)):
            loaded = []
            for place, row in listed.items():
                pace()
                ends = dict(zip(("id", "from_node", "to_node"), row.words, strict=False))
                loaded.append(ends | read(row, self.settings[place]))
            entries[name] = Entries.of(loaded)
        return entries | {"terminals": Entries([], [])}

    def _pump(self, row: Row, setting: Setting) -> dict[str, Any]:
        options, places, speed = self._options, keywords(row), setting.value or 1.0
        if "HEAD" in places:
            return {"closed": setting.closed, "speed_ratio": speed} | self._pump_curve(row, places["HEAD"])
        if "POWE" not in places:
            raise row.fault("A pump needs HEAD and a curve, or POWER and a number.")
        power = row.number(places["POWE"], "power", 1e-9, 1e9) * POWER.units["hp" if options.is_us else "kW"].factor
        return {"closed": setting.closed, "hydraulic_power": power * _LIFT_PER_WATT * options.weight * speed**3}

    def _pump_curve(self, row: Row, word: int) -> dict[str, Any]:
        name = row.words[word]
        if name not in self._pump_curves:
            points = self._points(row, word)
            first_flow, first_head = points[0]
            if any(after[1] >= before[1] for before, after in pairwise(points)) or first_head <= 0:
                raise row.fault(f"The heads of curve {shorten(name)!r} need to start above zero, and to fall.")
            if len(points) == 1 and not first_flow:
                raise row.fault(f"The one point of curve {shorten(name)!r} needs a flow above zero.")
            smooth = len(points) == 1 or (len(points) == 3 and not first_flow)
            if first_flow and not smooth:
                # EPANET stops a pump that meets more head than its first point has.
                points.insert(0, (0.0, first_head * (1 + 1e-6)))
            flow, length = self._options.flow, self._options.length
            self._pump_curves[name] = {
                "pump_curve": [{"flow_rate": x * flow, "head": y * length} for x, y in points],
                "curve_shape": "smooth" if smooth else "linear",
            }
        return self._pump_curves[name]

    def _points(self, user: Row, word: int) -> list[tuple[float, float]]:
        name = user.words[word]
        rows = self._curves.named(name)
        if not rows:
            raise user.fault(f"[CURVES] has no curve {shorten(name)!r}.")
        if len(rows) > limits.NETWORK_FILE_CURVE_POINTS:
            message = f"Curve {shorten(name)!r} has more than {limits.NETWORK_FILE_CURVE_POINTS} points."
            raise user.fault(message, "too_much_work")
        points: list[tuple[float, float]] = []
        for row in rows:
            points.append((row.number(1, "x value", 0), row.number(2, "y value", -HIGHEST, HIGHEST)))
            if len(points) > 1 and points[-1][0] <= points[-2][0] * (1 + 1e-12):
                raise row.fault("The x values of a curve need to rise.")
        return points

    def _valve(self, row: Row, setting: Setting) -> dict[str, Any]:
        options, kind, value = self._options, row.choice(4, "valve type", _VALVE_TYPES), setting.value
        open_loss = row.number(6, "minor loss coefficient", 0, 1e15, 0.0)
        valve = {
            "type": "throttle",
            "closed": setting.closed,
            "inner_diameter": row.number(3, "diameter", *_BORES) * options.bore,
            "k": open_loss,
        }
        if kind == "GPV" and not setting.closed:
            raise unsupported(row, "A general-purpose valve (GPV)", "Replace it with a TCV or a PBV.")
        if value is None or setting.closed or (kind == "PBV" and not value):
            return valve
        if kind == "TCV":
            return valve | {"k": value}
        if kind == "PCV":
            share = self._open_share(row, value)
            return valve | ({"k": open_loss / share**2} if share > 1e-9 else {"closed": True})
        name, field = _VALVES[kind]
        return valve | {"type": name, field: value * (options.flow if kind == "FCV" else options.pressure)}

    def _open_share(self, row: Row, percent: float) -> float:
        """A positional valve's flow coefficient, as a share of that when it is fully open."""
        inner = [point for point in self._points(row, 7) if 0 < point[0] < 100] if len(row.words) > 7 else []
        openings, shares = np.array([(0.0, 0.0), *inner, (100.0, 100.0)]).T
        return min(float(np.interp(percent, openings, shares)) / 100, 1.0)


def keywords(pump: Row) -> dict[str, int]:
    """Where the value of each keyword stands. In the first version's files, a lone number is the power."""
    if len(pump.words) == 4 and as_number(pump.words[3]) is not None:
        return {"POWE": 3}
    places = {}
    for place in range(3, len(pump.words), 2):
        name = pump.choice(place, "keyword of a pump", ("HEAD", "POWER", "SPEED", "PATTERN"))
        pump.word(place + 1, f"value of {name}")
        places[name[:4]] = place + 1
    return places


def _ends(section: Section, nodes: Nodes) -> tuple[list[str], list[str]]:
    ends = section.words(1, "first node"), section.words(2, "second node")
    for word, names in enumerate(ends, 1):
        if not all(map(nodes.places.__contains__, names)):
            nodes.place(section.row(int(nodes.find(names).argmin())), word)
    return ends


def _statuses_and_losses(pipes: Section) -> tuple[Indices, Column]:
    """Each pipe's place in `_PIPE_STATUSES`, and its minor loss. The status may stand in the place of that."""
    words = pipes.words(7, "status", "OPEN")
    has_loss = np.ones(len(pipes), bool)
    short = np.flatnonzero(pipes.lengths == 7)
    for index, word in zip(short.tolist(), pipes.where(short).words(6, "status"), strict=True):
        if word.upper().startswith(_PIPE_STATUSES):
            words[index], has_loss[index] = word, False
    meanings = {}
    for word in dict.fromkeys(words):
        if not word.upper().startswith(_PIPE_STATUSES):
            pipes.row(words.index(word)).choice(7, "status", _PIPE_STATUSES)
        meanings[word] = [word.upper().startswith(status) for status in _PIPE_STATUSES].index(True)
    losses = np.zeros(len(pipes))
    losses[has_loss] = pipes.where(has_loss).numbers(6, "minor loss coefficient", 0, 1e15, 0.0)
    return np.fromiter(map(meanings.__getitem__, words), np.intp, len(words)), losses
