"""Newton's method on all heads and flows at once: the global gradient method (Todini and Pilati, 1988)."""

from collections import Counter

import numpy as np

from service.hydraulics.network.equations import Equations
from service.hydraulics.network.model import (
    ACTIVE,
    CLOSED,
    NOWHERE,
    Flags,
    Indices,
    Network,
    NotConvergedError,
    Pace,
    State,
)
from service.hydraulics.network.statuses import Rules, Statuses, Tolerance
from service.hydraulics.numeric import Column

_MOST_ITERATIONS = 400
_MOST_ITERATIONS_UNCHANGED = 100
# Statuses are revised at each of the first steps. Later they wait for the heads, lest they chase each other.
_EAGER_ITERATIONS = range(2, 9)
_NEARLY = 1e4
_MOST_RETURNS = 8
# A link's error may be these shares of its own loss, of the largest loss, and of the largest head.
_OWN_SHARE, _LOSS_SHARE, _ROUNDING = 1e-8, 1e-10, 1e-14
_FLOW_SHARE = 1e-10
# No slope is taken as less than these shares of the link's own chord, and of the median one.
_OWN_FLOOR, _COMMON_FLOOR = 1e-5, 1e-8
# A pump of fixed power keeps this share of its flow in any step. It stops if next to none can pass, or past this head.
_KEPT_FLOW, _STALLED_FLOW, _STALLED_HEAD = 0.1, 1e-6, 1e5


class Solver:
    """`solve` may be called again after a head has been changed, and goes on from where it was."""

    def __init__(self, network: Network, pace: Pace) -> None:
        self._network, self._pace = network, pace
        self._iterations = 0
        self._typical = np.zeros(len(network.start))
        for law in network.laws:
            self._typical[law.rows] = law.typical_flow
        self._flow = np.zeros(len(network.start))
        self._head = np.full(network.node_count, np.nanmax(network.fixed_head))
        self._rank = np.full(network.node_count, NOWHERE)
        self._statuses: Statuses | None = None

    def solve(self) -> State:
        # A wild step may overflow. What is not finite never passes for converged.
        with np.errstate(all="ignore"):
            self._prepare()
            return self._iterate()

    def _prepare(self) -> None:
        network = self._network
        at_rest = self._losses(np.zeros(len(self._flow)))[0]
        loss, slope = self._losses(self._typical)
        self._chord = np.where(network.powered, slope, np.abs(loss - at_rest) / np.maximum(self._typical, 1e-300))
        resisting = self._chord[self._chord > 0]
        common = float(np.median(resisting)) if len(resisting) else 1.0
        self._floor = np.maximum(_OWN_FLOOR * self._chord, _COMMON_FLOOR * common)
        self._rules = Rules(network, at_rest)
        self._head = np.where(np.isnan(network.fixed_head), self._head, network.fixed_head)
        if self._statuses is None:
            first = self._rules.at_first()
            self._adopt(first, first.status.copy())

    def _losses(self, flow: Column) -> tuple[Column, Column]:
        loss, slope = np.zeros(len(flow)), np.zeros(len(flow))
        for law in self._network.laws:
            self._pace()
            loss[law.rows], slope[law.rows] = law.loss_and_slope(flow[law.rows])
        return loss, slope

    def _adopt(self, statuses: Statuses, before: Indices) -> None:
        network, status = self._network, statuses.status
        self._statuses = statuses
        self._reached = self._rules.release(status, before)
        self._equations = equations = Equations(network, status, self._reached, self._rank, self._pace)
        self._head[equations.held] = network.held_head[equations.valves]
        self._flow = np.where((status == ACTIVE) & (network.held_node == NOWHERE), network.set_flow, self._flow)
        self._flow[status == CLOSED] = 0.0
        starting = network.powered & equations.conducting & (self._flow <= 0)
        self._flow[starting] = self._typical[starting]

    def _iterate(self) -> State:
        network = self._network
        visits: Counter[int] = Counter()
        switched = np.zeros(len(self._flow))
        loss, slope = self._losses(self._flow)
        balanced, unchanged = False, 0
        for iteration in range(1, _MOST_ITERATIONS + 1):
            assert self._statuses is not None
            self._iterations += 1
            unchanged += 1
            loss, slope, stalled = self._step(loss, slope, balanced)
            error = self._errors(loss)
            tolerance = self._tolerance(loss)
            shares = np.abs(error) / (tolerance.head + _OWN_SHARE * np.abs(loss))
            surplus = np.abs(network.inflow(self._flow) - network.demand) * self._equations.balanced
            worst, balanced = shares.max(), bool(surplus.max() <= tolerance.flow)
            if not np.isfinite(worst) or unchanged > _MOST_ITERATIONS_UNCHANGED:
                raise NotConvergedError(self._at_fault(shares, surplus), switching=False)
            due = iteration in _EAGER_ITERATIONS or (balanced and worst <= _NEARLY) or stalled.any()
            if self._rules.any_can_change and (due or unchanged % 20 == 0):
                changed = self._revise(loss, tolerance, stalled, visits)
                if changed.any():
                    switched = 0.8 * switched + changed
                    if max(visits.values()) > _MOST_RETURNS:
                        break
                    loss, slope = self._losses(self._flow)
                    balanced, unchanged = False, 0
                    continue
            if balanced and worst <= 1:
                noise = (np.abs(self._flow) <= tolerance.flow) & ((np.abs(loss) <= tolerance.head) | (loss < 0))
                noise &= (self._flow > -tolerance.flow) & np.isnan(network.set_flow) | (self._statuses.status != ACTIVE)
                flow, residual = np.where(noise, 0.0, self._flow), float(np.abs(error).max())
                return State(self._head.copy(), flow, self._statuses.status, self._reached, self._iterations, residual)
        raise NotConvergedError(_largest(switched), switching=True)

    def _errors(self, loss: Column) -> Column:
        """By how much each link's ends differ more than it loses."""
        assert self._statuses is not None
        network = self._network
        drop = self._head[network.start] - self._head[network.end]
        return np.where(self._equations.conducting, drop - loss - network.jump * self._statuses.direction, 0.0)

    def _tolerance(self, loss: Column) -> Tolerance:
        conducting = self._equations.conducting
        largest_loss = np.abs(loss[conducting]).max(initial=0.0)
        head = _LOSS_SHARE * largest_loss + _ROUNDING * max(np.abs(self._head[self._reached]).max(), 1e-6)
        # In a network at rest, the flows are those that a rounding of the heads drives.
        least = np.median(self._typical) * _OWN_FLOOR
        return Tolerance(_FLOW_SHARE * max(np.abs(self._flow).max(), least, 1e-30), float(head))

    def _step(self, loss: Column, slope: Column, balanced: bool) -> tuple[Column, Column, Flags]:
        """Moves the heads and flows. Gives the new losses and slopes, and the pumps of fixed power that stall."""
        network, equations, flow = self._network, self._equations, self._flow
        # From rest the chord is a far better guide than the tangent, and it sets no loop circulating.
        slope = np.maximum(np.where(flow == 0, self._chord if not balanced else slope, slope), self._floor)
        conductance = np.where(equations.conducting, 1 / slope, 0.0)
        change = conductance * self._errors(loss)
        try:
            rise = equations.head_changes(conductance, network.inflow(flow + change) - network.demand)
        except RuntimeError:
            extreme = np.abs(np.log(slope / np.median(slope))) * equations.conducting
            raise NotConvergedError(_largest(extreme), switching=False) from None
        self._head += rise
        change += conductance * (rise[network.start] - rise[network.end])
        moved = flow + change
        equations.pass_through_valves(moved)
        running = network.powered & equations.conducting
        stalled = running & ((np.abs(moved) <= _STALLED_FLOW * flow) | ((moved < 0) & (loss < -_STALLED_HEAD)))
        self._flow = np.where(running, np.maximum(moved, _KEPT_FLOW * flow), moved)
        loss, new_slope = self._losses(self._flow)
        if balanced and not (running & (self._flow != moved)).any():
            # Between two balanced states the solution is the least of a convex function (Collins and others, 1978).
            # Where that rises again steeply at the step's end, the step has overshot.
            falling, rising = np.sum(slope * change**2), -np.sum(self._errors(loss) * change)
            if rising > 0.5 * falling:
                self._flow = flow + (moved - flow) * max(falling / (falling + rising), 0.1)
                loss, new_slope = self._losses(self._flow)
        return loss, new_slope, stalled

    def _revise(self, loss: Column, tolerance: Tolerance, stalled: Flags, visits: Counter[int]) -> Flags:
        """Gives the links whose status it changed."""
        now = self._statuses
        assert now is not None
        # Wider than the solver's own, so that its errors switch nothing.
        wide = Tolerance(10 * tolerance.flow, 100 * tolerance.head)
        status, direction = self._rules.revised(now, self._head, self._flow, loss, self._reached, wide)
        status[stalled] = CLOSED
        changed: Flags = (status != now.status) | (direction != now.direction)
        if not changed.any():
            return changed
        key = hash(now.status.tobytes() + now.direction.tobytes())
        visits[key] += 1
        if visits[key] > 1:
            # It has been here before. Changing one link at a time, each in turn, breaks the circle.
            links = np.flatnonzero(changed)
            changed = np.arange(len(status)) == links[(visits[key] - 2) % len(links)]
        revised = Statuses(np.where(changed, status, now.status), np.where(changed, direction, now.direction))
        self._adopt(revised, now.status)
        return changed

    def _at_fault(self, shares: Column, surplus: Column) -> Indices:
        if not np.isfinite(shares).all():
            return _largest(np.where(np.isfinite(shares), 0.0, 1.0))
        return _largest(shares if shares.max() > 1 else surplus[self._network.start] + surplus[self._network.end])


def _largest(values: Column) -> Indices:
    """The places of the largest value and of those near it, in falling order."""
    rows = np.flatnonzero(values >= 0.1 * values.max())
    return rows[np.argsort(-values[rows], kind="stable")]
