"""Solves a system, and finds the head of the source or the pump that was left open."""

import numpy as np

from service.calculations.network.refusals import check_state
from service.calculations.network.system import System
from service.faults import refusal
from service.hydraulics.network.design import Needs, UnmetNeedsError, least_head
from service.hydraulics.network.model import NOWHERE, State
from service.hydraulics.network.solver import Solver
from service.hydraulics.numeric import Column
from service.review.network_notes import named

_LEAST_SPAN = 10.0


class Requirements:
    """The needs of the nodes that have a least pressure, and then those of the open terminals."""

    def __init__(self, system: System) -> None:
        network, nodes, weight = system.network, system.nodes, system.reader.weight
        self.nodes = np.flatnonzero(~np.isnan(nodes.least_pressure))
        self.terminals = np.flatnonzero(network.terminal & ~network.closed)
        self.ids = nodes.names(self.nodes) + system.names(self.terminals.tolist())
        self.needs = Needs(
            np.append(self.nodes, network.start[self.terminals]),
            np.append(np.full(len(self.nodes), NOWHERE), network.end[self.terminals]),
            np.append(
                (nodes.datum + nodes.least_pressure / weight)[self.nodes], system.own_drop[self.terminals] / weight
            ),
        )


def solve(system: System, requirements: Requirements) -> State:
    network, nodes = system.network, system.nodes
    solver = Solver(network, system.reader.pace)
    fixed = network.fixed_head[~np.isnan(network.fixed_head)]
    levels = np.append(fixed, requirements.needs.least[: len(requirements.nodes)])
    span = max(
        _LEAST_SPAN, float(np.ptp(levels)), float(requirements.needs.least[len(requirements.nodes) :].max(initial=0.0))
    )
    if len(nodes.to_be_found):
        place = int(nodes.to_be_found[0])
        column, name, field = network.fixed_head, nodes.ids[place], f"nodes.{place}.source"
        first, lowest = float(levels.max()) + span, -np.inf
    elif system.pumps_to_be_found:
        link = system.pumps_to_be_found[0]
        place = int(np.searchsorted(system.head_pumps.rows, link))
        column, name, field = system.head_pumps.head, system.link_ids[link], system.path_of(link)
        first, lowest = 2 * span, 0.0
    else:
        return solver.solve()

    advice = "Give it a head, or give a terminal or a min_gauge_pressure that it serves."
    if not requirements.ids:
        raise refusal(field, "missing_input", f"Nothing decides the head of {named([name])}. {advice}")
    states: list[State] = []

    def excess_at(head: float) -> Column:
        column[place] = head
        states[:] = [solver.solve()]
        return requirements.needs.excess(np.where(states[0].reached, states[0].head, np.nan))

    try:
        least_head(excess_at, first, span, lowest)
    except UnmetNeedsError as error:
        check_state(system, states[0])
        if not len(error.needs):
            message = f"Every need is met whatever the head of {named([name])}. {advice}"
        else:
            short = named([requirements.ids[need] for need in error.needs.tolist()])
            message = (
                f"No head of {named([name])} meets the need of {short}. Look for a valve that limits the pressure "
                "there, a pump or a terminal that faces the wrong way, or a need on its inlet side."
            )
        raise refusal(field, "no_solution", message) from None
    return states[0]
