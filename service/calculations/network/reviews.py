"""Puts a solved network through every check."""

import numpy as np

from service.calculations.network.system import System
from service.catalog.applications import APPLICATIONS
from service.hydraulics.network.model import Indices
from service.hydraulics.pipe import PipeFlow
from service.review import network as checks
from service.schemas.network_types import NetworkResult


def review(system: System, result: NetworkResult, flows: list[tuple[Indices, PipeFlow]], tolerance: float) -> None:
    """`tolerance` is the head below which a difference is the solver's own."""
    reader, nodes, network, spans = system.reader, system.nodes, system.network, system.spans
    notes, columns = reader.notes, result["nodes"]
    linked = np.zeros(len(nodes.ids), bool)
    linked[nodes.start] = linked[nodes.end] = True
    checks.check_isolation(notes, columns, nodes.names(nodes.is_source & ~linked), nodes.names(nodes.dead_ends()))
    around = checks.Surroundings(reader.fluid, reader.is_gas, reader.atmosphere, reader.weight * tolerance)
    filled = bool(nodes.is_source.sum() == 1 and not nodes.demand.any() and not len(nodes.emitting))
    checks.check_pressures(notes, columns, ~nodes.is_tank & ~system.in_closed_loop, around, filled=filled)
    checks.check_terminals(notes, result)

    pumps = np.arange(len(system.link_ids))[spans["pumps"]]
    curves = {link - spans["pumps"].start: curve for link, curve in system.curves.items()}
    # A tank that is full or empty stops its pump, as it is meant to.
    running = ~network.closed[pumps] & network.forward[pumps]
    checks.check_pumps(notes, result["pumps"], running, curves, np.isin(pumps, system.pumps_to_be_found))
    checks.check_breakers(notes, result, np.isfinite(system.least_loss[spans["valves"]]))
    emitted = (columns["flow_rate"] - nodes.demand)[nodes.emitting]
    checks.check_inflows(notes, nodes.names(nodes.emitting[emitted < 0]))

    guideline = APPLICATIONS.get(reader.settings.get("application", ""))
    checks.review_pipes(notes, result, flows, guideline, in_file=bool(reader.layout.file))
    if not reader.layout.file:
        length = np.zeros(len(result["pipes"]["id"]))
        for rows, flow in flows:
            length[rows] = flow.pipe.length
        height = np.where(nodes.is_tank, np.nan, nodes.elevation)
        checks.check_rises(
            notes, result["pipes"]["id"], (height[nodes.end] - height[nodes.start])[spans["pipes"]], length
        )
    for name in reader.unused_heat_fields():
        reader.report.warn(True, "input_ignored", name, "{} counts only for a heat_load, and none needs it.", name)
    reader.report.assume("nodes", "Velocity heads are left out at the nodes.")
    if len(nodes.ids) > nodes.listed_count:
        reader.report.assume("nodes", "A node that only links name is a junction at elevation 0.")
