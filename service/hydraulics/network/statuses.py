"""When a link opens, closes or starts to regulate."""

from typing import NamedTuple

import numpy as np

from service.hydraulics.network import graph
from service.hydraulics.network.equations import reach
from service.hydraulics.network.model import ACTIVE, CLOSED, NOWHERE, OPEN, Flags, Indices, Network
from service.hydraulics.numeric import Column

# The head of a part that nothing holds: it runs away upwards with a surplus, and downwards without one.
_RUNAWAY = 1e30


class Statuses(NamedTuple):
    status: Indices
    # The way in which a link with a jump is taken to flow: 1, -1, or 0 before it has moved.
    direction: Column


class Tolerance(NamedTuple):
    flow: float
    head: float


class Rules:
    def __init__(self, network: Network, loss_at_rest: Column) -> None:
        self._network = network
        self._shut = network.closed | ~(network.forward | network.backward)
        self._holding = (network.held_node != NOWHERE) & ~self._shut
        self._limiting = ~np.isnan(network.set_flow) & ~network.terminal & ~self._shut
        self._guarded = ~(network.forward & network.backward & (network.jump == 0)) & ~self._shut & ~network.terminal
        self.any_can_change = bool((self._guarded | self._limiting).any())
        # The differences of head past which a closed link starts to flow.
        forward = np.where(network.powered, -_RUNAWAY / 4, loss_at_rest + network.jump)
        self._opens_forward = np.where(network.forward, forward, np.inf)
        self._opens_backward = np.where(network.backward, loss_at_rest - network.jump, -np.inf)

    def at_first(self) -> Statuses:
        status = np.where(self._shut, CLOSED, np.where(self._holding | self._network.terminal, ACTIVE, OPEN))
        return Statuses(status, np.zeros(len(status)))

    def release(self, status: Indices, before: Indices) -> Flags:
        """Stops the pressure valves from regulating whose flow could not change their head. Gives what is reached."""
        while True:
            reached = reach(self._network, status)
            powerless = self._holding & (status == ACTIVE) & ~reached[self._network.held_node]
            if not powerless.any():
                return reached
            # One that set out to throttle goes all the way.
            status[powerless] = np.where(before[powerless] == OPEN, CLOSED, OPEN)

    def revised(
        self, now: Statuses, head: Column, flow: Column, loss: Column, reached: Flags, tolerance: Tolerance
    ) -> Statuses:
        """What the heads and flows call for. `loss` is each link's by its law, at that flow."""
        if reached.all():
            return self._revised(now, head, flow, loss, reached, tolerance)
        network = self._network
        joins = (now.status == OPEN) & ~reached[network.start]
        part = graph.parts(network.node_count, network.start[joins], network.end[joins])
        surplus = np.bincount(part, network.inflow(np.where(joins, 0.0, flow)) - network.demand)[part]
        still = ~reached & (np.abs(surplus) <= tolerance.flow)
        runaway = np.where(reached, head, np.where(still, -1, np.where(surplus > 0, 2, -2)) * _RUNAWAY)
        # A pump of fixed power stays off while it has nowhere to deliver, but would open any way that it found.
        idle = network.powered & ~self._shut & (still[network.start] | still[network.end])
        runaway[still & np.isin(part, part[network.end[idle & reached[network.start]]])] = _RUNAWAY
        revised = self._revised(now, runaway, flow, loss, reached, tolerance, idle)
        if still.any() and np.array_equal(revised.status, now.status):
            # No way into a still part opens, so it takes its head from a way out.
            runaway[still] = _RUNAWAY
            sustaining = network.held_node == network.start
            return self._revised(now, runaway, flow, loss, reached, tolerance, idle | sustaining)
        return revised

    def _revised(
        self,
        now: Statuses,
        head: Column,
        flow: Column,
        loss: Column,
        reached: Flags,
        tolerance: Tolerance,
        left_alone: Flags | bool = False,
    ) -> Statuses:
        network = self._network
        before, after = head[network.start], head[network.end]
        drop = before - after
        judged = (reached[network.start] | reached[network.end] | (drop != 0)) & ~np.asarray(left_alone)
        is_open, is_closed, is_active = (judged & (now.status == status) for status in (OPEN, CLOSED, ACTIVE))
        forwards, backwards = flow > tolerance.flow, flow < -tolerance.flow
        status, direction = now.status.copy(), now.direction.copy()

        # How far the held end is on the side of its setting that the valve guards against, and the other end too.
        reducing = network.held_node == network.end
        held_past = np.where(reducing, after - network.held_head, network.held_head - before)
        other_past = np.where(reducing, before - network.held_head, network.held_head - after)
        status[is_open & self._holding & (held_past > tolerance.head)] = ACTIVE
        status[is_open & self._limiting & (flow > network.set_flow + tolerance.flow)] = ACTIVE
        status[is_active & (self._holding | self._limiting) & (drop < loss - tolerance.head)] = OPEN

        wrong_way = (backwards & (~network.backward | (direction > 0))) | (
            forwards & (~network.forward | (direction < 0))
        )
        status[(is_open | is_active) & self._guarded & wrong_way] = CLOSED
        starts = is_open & (network.jump > 0) & (direction == 0) & (forwards | backwards)
        direction[starts] = np.sign(flow[starts])

        pushed = (drop > self._opens_forward + tolerance.head) * 1 - (drop < self._opens_backward - tolerance.head)
        opens = is_closed & self._guarded & (pushed != 0) & (~self._holding | (held_past < -tolerance.head))
        status[opens] = np.where(self._holding & (other_past > 0), ACTIVE, OPEN)[opens]
        direction[opens] = (pushed * (network.jump > 0))[opens]
        return Statuses(status, direction)
