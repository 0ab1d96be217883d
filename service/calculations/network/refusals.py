"""Why a network cannot be solved, with the names of what is at fault."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain, compress
from operator import eq

import numpy as np

from service import limits
from service.calculations.network.layout import LINK_LISTS, Layout
from service.calculations.network.pipes import Run
from service.calculations.network.system import System
from service.faults import Fault, RefusedError, refusal, shorten
from service.hydraulics.network import graph
from service.hydraulics.network.model import ACTIVE, NOWHERE, Flags, NotConvergedError, State
from service.review.network_notes import named


def check_names(layout: Layout) -> None:
    count = sum(len(entries.ids) for entries in layout.links.values())
    if not count:
        raise refusal("pipes", "missing_input", f"Needs a link: one or more in {', '.join(LINK_LISTS)}; got none.")
    if count > limits.NETWORK_LINKS:
        raise refusal("pipes", "too_much_work", f"A network has at most {limits.NETWORK_LINKS:,} links; got {count:,}.")
    faults = []
    for kind, lists in (("node", {"nodes": layout.nodes}), ("link", layout.links)):
        ids = list(chain.from_iterable(entries.ids for entries in lists.values()))
        if len(set(ids)) < len(ids):
            seen: Counter[str] = Counter()
            for name, entries in lists.items():
                for row, identifier in enumerate(entries.ids):
                    seen[identifier] += 1
                    if seen[identifier] == 2:
                        message = f"Another {kind} already has the id {shorten(identifier)!r}."
                        faults.append(Fault(f"{name}.{row}.id", "conflict", message))
    for name, entries in layout.links.items():
        for row in compress(range(len(entries.ids)), map(eq, entries.from_nodes, entries.to_nodes)):
            message = f"{shorten(entries.ids[row])!r} starts and ends at {shorten(entries.to_nodes[row])!r}."
            faults.append(Fault(f"{name}.{row}.to_node", "conflict", f"{message} A link joins two nodes."))
    if faults:
        raise RefusedError(faults)


def check_links(system: System) -> None:
    network, nodes = system.network, system.nodes
    if len(against := np.flatnonzero(network.terminal & (network.set_flow < 0))):
        message = (
            "The design flow of {} is negative. It runs from from_node to to_node, so give a cooling load as a size."
        )
        raise system.refusal(against, "conflict", message)
    found = [f"nodes.{node}.source" for node in nodes.to_be_found] + list(map(system.path_of, system.pumps_to_be_found))
    if len(found) > 1:
        names = named(nodes.names(nodes.to_be_found) + system.names(system.pumps_to_be_found))
        message = f"Only one source or pump can be left to be found; got {names}. Give the others a head."
        raise RefusedError(Fault(field, "conflict", message) for field in found)
    valves = np.flatnonzero((network.held_node != NOWHERE) & ~network.closed)
    held = network.held_node[valves]
    if len(idle := valves[nodes.is_source[held]]):
        message = "The pressure that {} should hold is that of a source, which is fixed. Put a pipe between them."
        raise system.refusal(idle, "conflict", message)
    if len(shared := held[np.bincount(held)[held] > 1]):
        message = (
            f"{{}} all set the pressure at {shorten(nodes.ids[shared[0]])!r}. Close all but one, or put a pipe between."
        )
        raise system.refusal(valves[held == shared[0]], "conflict", message)


def anchor_closed_loops(system: System) -> None:
    """Fixes the head at a pump's inlet in each closed loop that has no source."""
    network, nodes = system.network, system.nodes
    pumps = [link for link in range(len(system.link_ids))[system.spans["pumps"]] if not network.closed[link]]
    if pumps and not system.reader.layout.file:
        links = np.flatnonzero(~network.closed)
        start, end = network.start[links], network.end[links]
        part = graph.parts(network.node_count, start, end)
        sealed = ~np.isin(part, part[~np.isnan(network.fixed_head) | (network.demand != 0)])
        if sealed.any():
            seeds = sealed & np.isin(np.arange(len(part)), np.unique(part, return_index=True)[1])
            looped = set(links[graph.branches(seeds, network.demand, start, end, system.reader.pace).looped].tolist())
            # Which pump it is must not depend on the order of the list.
            ranked = sorted(
                looped.intersection(pumps),
                key=lambda link: (link not in system.pumps_to_be_found, system.link_ids[link]),
            )
            first = list({part[network.start[link]]: link for link in reversed(ranked)}.values())
            inlets = network.start[first]
            network.fixed_head[inlets], system.anchors[inlets] = nodes.datum[inlets], True
            system.in_closed_loop = np.isin(part, part[inlets])[: len(nodes.ids)]
            if first:
                template = "A closed loop has no source, so its pressures are measured from the inlet of {}."
                system.reader.report.assume("nodes", template, named(system.names(first)))
    feeding = system.anchors[nodes.start] | system.anchors[nodes.end]
    if not feeding.any() and not (len(nodes.emitting) and (nodes.demand < 0).any()):
        message = (
            f"Nothing feeds {named(nodes.names(nodes.demand != 0) or nodes.ids)}. It needs a link to a source (a "
            "node with a head, a gauge_pressure or source: true; in a file, a reservoir or a tank), or a pump in a "
            f"closed loop from which nothing is drawn.{_dead_ends(system)}"
        )
        raise refusal("nodes", "missing_input", message)


def check_given_flows(system: System, reached: Flags, given: Flags) -> None:
    """A flow that is `given` needs a way to and from a fixed head."""
    network = system.network
    supplied, returned = reached[network.start], reached[network.end]
    given = given & (network.set_flow > 0)
    if len(valves := np.flatnonzero(given & ~network.terminal & (supplied != returned))):
        message = (
            "The flow that {} lets pass is not what is drawn or fed beyond it, and nothing else makes up the "
            "difference. Raise its flow_rate, or change the draws."
        )
        raise system.refusal(valves, "no_solution", message)
    for stuck, trouble in ((supplied & ~returned, "cannot return"), (returned & ~supplied, "has no supply")):
        if len(terminals := np.flatnonzero(given & stuck)):
            message = (
                f"The flow of {{}} {trouble}: no open path of pipes, pumps and valves joins that end to a source or to "
                "the pump. Mend the path, turn a pump or a check valve that faces the wrong way, or mark the terminal "
                f"closed.{_dead_ends(system)}"
            )
            raise system.refusal(terminals, "no_solution", message)


def check_solvable(system: System, runs: Sequence[Run]) -> None:
    network = system.network
    links = np.flatnonzero(~network.closed & ~network.terminal)
    graph_of_links = (~np.isnan(network.fixed_head), network.start[links], network.end[links])
    if system.reader.settings.get("transition") == "turbulent":
        fixed, start, end = graph_of_links
        looped = links[graph.branches(fixed, network.demand, start, end, system.reader.pace).looped]
        jumping = [rows for rows, pipe, _ in runs if pipe.model.roughness is not None]
        if jumping and len(pipes := np.intersect1d(looped, np.concatenate(jumping))):
            message = (
                f"With transition turbulent the friction jumps at the laminar limit, so a flow that its own loss "
                f"decides may have no solution, as in {named(system.names(pipes.tolist()))}. Use cubic or linear."
            )
            raise refusal("transition", "conflict", message)
    if graph.is_tangled(*graph_of_links, limits.NETWORK_WIDTH, system.reader.pace):
        message = "The links are joined more densely than any piping is, which would take too long to solve."
        raise refusal("pipes", "too_much_work", message)


def check_state(system: System, state: State) -> None:
    check_given_flows(system, state.reached, state.status == ACTIVE)


def not_converged(system: System, error: NotConvergedError) -> RefusedError:
    if error.switching:
        message = (
            "No steady state was found: the status of {} keeps changing. A valve may be set to hold a pressure or a "
            "flow that the draws beyond it, or another valve, do not allow."
        )
    else:
        message = (
            "No steady state was found: the loss in {} does not come to match the heads at its ends. Look for a path "
            "with no resistance between different heads, and for a size or a setting in the wrong unit."
        )
    return system.refusal(error.links, "no_solution", message)


def _dead_ends(system: System) -> str:
    names = system.nodes.names(system.nodes.dead_ends())
    return f" Only one link names {named(names)}: is a name misspelt?" if names else ""
