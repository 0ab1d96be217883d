"""What sets a file's links before time zero is solved, and what may once it is."""

from typing import NamedTuple

from service.formats.epanet.links import Links, Setting, keywords
from service.formats.epanet.nodes import HEAD_TOLERANCE, Nodes
from service.formats.epanet.options import DAY, Options, Patterns, seconds, start_of_clock
from service.formats.epanet.sections import Row, Sections, as_number
from service.hydraulics.numeric import Column
from service.pacing import Pacer


class PressureControl(NamedTuple):
    row: Row
    link: int
    setting: Setting
    node: int
    head: float
    above: bool

    def acts(self, heads: Column) -> bool:
        past = float(heads[self.node]) - self.head
        # A junction that is cut off has no head, and no pressure.
        return past >= -HEAD_TOLERANCE if self.above else not past > HEAD_TOLERANCE


def apply_statuses(sections: Sections, links: Links, patterns: Patterns) -> None:
    """[STATUS], and then the pumps' speed patterns, which override it."""
    pace = Pacer()
    for row in sections["STATUS"]:
        pace()
        word = min(len(row.words), 3) - 1 or 1
        places = [_settable(links, row, 0)] if word == 1 else _range(links, row)
        for place in places:
            pace()
            setting = links.setting(place, row, word)
            # A number means nothing to a pipe here, though it does in a control.
            if place in links.pumps or place in links.valves or as_number(row.words[word]) is None:
                links.settings[place] = setting
    for place, row in links.pumps.items():
        if "PATT" in (given := keywords(row)):
            speed = patterns.factor(row.words[given["PATT"]], row)
            if not 0 <= speed <= 100:
                raise row.fault(f"Its pattern gives the pump a speed of {speed:g}.", "out_of_bounds")
            links.settings[place] = Setting(not speed, speed)


def _settable(links: Links, row: Row, word: int) -> int:
    place = links.place(row, word)
    if links.is_check_valve(place):
        raise row.fault("A pipe with a check valve cannot be opened or closed.", "conflict")
    return place


def _range(links: Links, row: Row) -> list[int]:
    """Two ids stand for all between them: by number if both are numbers, and otherwise by the alphabet."""
    first, last = row.words[:2]
    low, high = as_number(first), as_number(last)
    if low is None or high is None:
        chosen = [first <= name <= last for name in links.ids]
    else:
        chosen = [(number := as_number(name)) is not None and low <= number <= high for name in links.ids]
    places = [place for place, within in enumerate(chosen) if within and not links.is_check_valve(place)]
    if not places:
        raise row.fault("Needs a link and its status, or the first and the last of a range of links and theirs.")
    return places


def apply_controls(sections: Sections, options: Options, nodes: Nodes, links: Links) -> list[PressureControl]:
    """Applies those on the time and on tanks' levels. Gives those that wait for a junction's pressure."""
    waiting = []
    clock = None
    for row in sections["CONTROLS"]:
        if row.keyword(len(row.words) - 1) == "DISABLED":
            continue
        link = _settable(links, row, 1)
        setting = links.setting(link, row, 2)
        if row.keyword(4).startswith("TIME"):
            acts = seconds(row, 5) == 0
        elif row.keyword(4).startswith("CLOCKTIME"):
            clock = start_of_clock(sections) if clock is None else clock
            acts = seconds(row, 5) % DAY == clock
        else:
            node = nodes.place(row, 5)
            above = row.choice(6, "condition", ("ABOVE", "BELOW")) == "ABOVE"
            value = row.number(7, "level or pressure")
            if node not in nodes.stores:
                head = nodes.elevation[node] + value * options.pressure / options.weight
                waiting.append(PressureControl(row, link, setting, node, head, above))
                continue
            # EPANET compares volumes, and so finds any condition on a reservoir true.
            level = nodes.stores[node].level
            acts = level is None or (level >= value if above else level <= value)
        if acts:
            links.settings[link] = setting
    return waiting
