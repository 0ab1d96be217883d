"""A network as its caller described it, whether in JSON or in a file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from service.calculations.shapes import Shape, group_by_shape
from service.hydraulics.numeric import Column

LINK_LISTS = ("pipes", "pumps", "valves", "terminals")


@dataclass
class Entries:
    """One of the request's lists, with its numbers as columns."""

    ids: list[str]
    shapes: list[Shape]
    from_nodes: list[str] = field(default_factory=list)
    to_nodes: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, entries: Sequence[Mapping[str, Any]]) -> "Entries":
        ends = [[entry[end] for entry in entries if end in entry] for end in ("from_node", "to_node")]
        return cls([entry["id"] for entry in entries], group_by_shape(entries), *ends)


@dataclass
class FileRules:
    """What an EPANET file can say and a JSON request cannot."""

    # The places among the nodes of the tanks that take no more, and of those that give no more.
    full: list[int]
    empty: list[int]
    emitters_draw_in: bool
    # Given the nodes' heads, the network as its pressure controls would leave it; `None` if none acts.
    controlled: Callable[[Column], "Layout | None"]


@dataclass
class Layout:
    # The request's fields beside its lists.
    settings: Any
    nodes: Entries
    links: dict[str, Entries]
    file: FileRules | None = None

    @classmethod
    def of(cls, inputs: Mapping[str, Any]) -> "Layout":
        settings = {name: value for name, value in inputs.items() if name not in ("nodes", *LINK_LISTS)}
        links = {name: Entries.of(inputs.get(name, ())) for name in LINK_LISTS}
        return cls(settings, Entries.of(inputs.get("nodes", ())), links)
