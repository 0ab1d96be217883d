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
_SPREAD, _VANISHING = 1e4, 1e-30
# A pump of fixed power stops if a step leaves it this share of its flow, or if it still slows past this head.
_STALLED_FLOW, _STALLED_HEAD = 1e-6, 1e4


class Solver:
    """`solve` may be called again after a head has been changed, and goes on from where it was."""

    def __init__(self, network: Network, pace: Pace) -> None:
        self._network, self._pace = network, pace
        self._iterations = 0
        self._typical = np.zeros(len(network.start))
        for law in network.laws:
            self._typical[law.rows] = law.typical_flow
        # In a network at rest, the flows are those that a rounding of the heads drives.
        self._least_flow = max(float(np.median(self._typical)) * _OWN_FLOOR, 1e-30)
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
        self._loss_at_rest = at_rest = self._losses(np.zeros(len(self._flow)))[0]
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
            worst, balanced = shares.max(), bool(surplus.max() <= _NEARLY * tolerance.flow)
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
            if worst <= 1 and surplus.max() <= tolerance.flow:
                return self._state(loss, tolerance, float(np.abs(error).max()))
        raise NotConvergedError(_largest(switched), switching=True)

    def _state(self, loss: Column, tolerance: Tolerance, residual: float) -> State:
        """A flow that is only the solver's error becomes none at all, unless it is what makes its link's loss."""
        assert self._statuses is not None
        status, wide = self._statuses.status, _widened(tolerance)
        lossless = (np.abs(loss - self._loss_at_rest) <= wide.head) | (self._network.held_node != NOWHERE)
        given = (status == ACTIVE) & ~np.isnan(self._network.set_flow)
        flow = np.where((np.abs(self._flow) <= wide.flow) & lossless & ~given, 0.0, self._flow)
        return State(self._head.copy(), flow, status, self._reached, self._iterations, residual)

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
        return Tolerance(_FLOW_SHARE * max(np.abs(self._flow).max(), self._least_flow), float(head))

    def _step(self, loss: Column, slope: Column, balanced: bool) -> tuple[Column, Column, Flags]:
        """Moves the heads and flows. Gives the new losses and slopes, and the pumps of fixed power that stall."""
        flow = self._flow
        # From rest the chord is a far better guide than the tangent, and it sets no loop circulating.
        slope = np.maximum(slope if balanced else np.where(flow == 0, self._chord, slope), self._floor)
        try:
            moved = self._moved(loss, slope)
        except RuntimeError:
            # After a wild step the slopes may lie too far apart for a float. Nearer ones still lead the right way.
            middle = np.median(slope[self._equations.conducting])
            try:
                moved = self._moved(loss, np.clip(slope, middle / _SPREAD, middle * _SPREAD))
            except RuntimeError:
                raise NotConvergedError(_largest(slope * self._equations.conducting), switching=False) from None
        # In a dead end each step leaves a rounding of the last, until its square underflows.
        moved[np.abs(moved) < _VANISHING * self._typical] = 0.0
        self._flow = moved.copy()
        stalled = self._steer_powered(flow, loss)
        loss, new_slope = self._losses(self._flow)
        if balanced and np.array_equal(self._flow, moved):
            # Between two balanced states the solution is the least of a convex function (Collins and others, 1978).
            # Where that rises again steeply at the step's end, the step has overshot.
            change = (moved - flow) * self._equations.conducting
            falling, rising = np.sum(slope * change**2), -np.sum(self._errors(loss) * change)
            if rising > 0.5 * falling:
                self._flow = flow + (moved - flow) * max(falling / (falling + rising), 0.1)
                loss, new_slope = self._losses(self._flow)
        return loss, new_slope, stalled

    def _moved(self, loss: Column, slope: Column) -> Column:
        """Moves the heads to where they would be if each loss were a line of this slope. Gives the flows there."""
        network, equations = self._network, self._equations
        conductance = np.where(equations.conducting, 1 / slope, 0.0)
        moved = self._flow + conductance * self._errors(loss)
        rise = equations.head_changes(conductance, network.inflow(moved) - network.demand)
        self._head += rise
        moved += conductance * (rise[network.start] - rise[network.end])
        equations.pass_through_valves(moved)
        return moved

    def _steer_powered(self, before: Column, loss: Column) -> Flags:
        """Far from its duty a hyperbola's tangent is a poor guide, so such a pump takes the flow of its head."""
        network, stalled = self._network, np.zeros(len(before), bool)
        pumps = np.flatnonzero(network.powered & self._equations.conducting)
        flow, moved, head = before[pumps], self._flow[pumps], -loss[pumps]
        by_head = flow * head / np.maximum(self._head[network.end[pumps]] - self._head[network.start[pumps]], 0.0)
        raised = np.maximum(moved, np.minimum(by_head, self._typical[pumps]))
        self._flow[pumps] = np.where(moved < flow / 2, by_head, np.where(moved > 1.5 * flow, raised, moved))
        stalled[pumps] = (np.abs(moved) <= _STALLED_FLOW * flow) | ((moved < flow) & (head > _STALLED_HEAD))
        return stalled

    def _revise(self, loss: Column, tolerance: Tolerance, stalled: Flags, visits: Counter[int]) -> Flags:
        """Gives the links whose status it changed."""
        now = self._statuses
        assert now is not None
        status, direction = self._rules.revised(now, self._head, self._flow, loss, self._reached, _widened(tolerance))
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


def _widened(tolerance: Tolerance) -> Tolerance:
    """So that the solver's own errors switch nothing."""
    return Tolerance(10 * tolerance.flow, 100 * tolerance.head)


def _largest(values: Column) -> Indices:
    """The places of the largest value and of those near it, in falling order."""
    rows = np.flatnonzero(values >= 0.1 * values.max())
    return rows[np.argsort(-values[rows], kind="stable")]
