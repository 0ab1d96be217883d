"""A network as columns over its nodes and links, and the state that solves it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from service.hydraulics.numeric import Column

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Pace = Callable[[], None]

STATUSES = ("open", "closed", "active")
OPEN, CLOSED, ACTIVE = range(3)
NOWHERE = -1


class Law(Protocol):
    """How some links of one kind lose head. A pump's loss is negative."""

    rows: Indices
    # Of the right order of size. The first step is taken with the chord up to it.
    typical_flow: Column

    def loss_and_slope(self, flow: Column) -> tuple[Column, Column]: ...


@dataclass
class Network:
    # Of each node. A head that is not fixed is NaN.
    fixed_head: Column
    demand: Column
    # Of each link.
    start: Indices
    end: Indices
    laws: list[Law]
    closed: Flags
    # The ways in which it lets flow pass.
    forward: Flags
    backward: Flags
    # A head lost at any flow, beside that of the law.
    jump: Column
    # A terminal takes its `set_flow` whatever the heads. A valve lets no more pass. Otherwise NaN.
    set_flow: Column
    terminal: Flags
    # The end of a pressure valve whose head it holds, or NOWHERE.
    held_node: Indices
    held_head: Column
    # Pumps of fixed power, whose head has no end as their flow stops.
    powered: Flags

    @classmethod
    def plain(cls, fixed_head: Column, demand: Column, start: Indices, end: Indices) -> "Network":
        """With every link open both ways, and still without its law."""
        count = len(start)
        return cls(
            fixed_head,
            demand,
            start,
            end,
            laws=[],
            closed=np.zeros(count, bool),
            forward=np.ones(count, bool),
            backward=np.ones(count, bool),
            jump=np.zeros(count),
            set_flow=np.full(count, np.nan),
            terminal=np.zeros(count, bool),
            held_node=np.full(count, NOWHERE),
            held_head=np.full(count, np.nan),
            powered=np.zeros(count, bool),
        )

    @property
    def node_count(self) -> int:
        return len(self.demand)

    def inflow(self, flow: Column) -> Column:
        """What these flows bring to each node, less what they take away."""
        count = self.node_count
        return np.subtract(np.bincount(self.end, flow, count), np.bincount(self.start, flow, count), dtype=float)


@dataclass
class State:
    head: Column
    flow: Column
    status: Indices
    # The nodes whose head follows from a fixed one. The others' heads, and the flows among them, mean nothing.
    reached: Flags
    iterations: int
    head_residual: float


class NotConvergedError(Exception):
    def __init__(self, links: Indices, switching: bool) -> None:
        # The worst first. `switching`: it is their statuses that do not settle.
        self.links, self.switching = links, switching
