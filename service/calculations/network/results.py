"""The columns of a network's answer, from its solved state."""

import numpy as np

from service.calculations.network.duty import Requirements
from service.calculations.network.pipes import Pipes
from service.calculations.network.system import System
from service.hydraulics.minor_losses import valve_by_kv
from service.hydraulics.network import graph
from service.hydraulics.network.design import EXCESS_SHARE, critical_path
from service.hydraulics.network.model import ACTIVE, CLOSED, OPEN, STATUSES, Indices, State
from service.hydraulics.numeric import Column
from service.hydraulics.pipe import PipeFlow
from service.schemas import network_types as types

_STATUS_NAMES = np.array(STATUSES, object)
_PIPE_RESULTS = ("velocity", "reynolds", "friction_factor", "head_loss", "pressure_drop", "pressure_gradient")


class Solved:
    """Heads and flows, which are NaN where no open path leads from a source."""

    def __init__(self, system: System, state: State, requirements: Requirements) -> None:
        self._system, self._state, self._requirements = system, state, requirements
        network, count = system.network, len(system.nodes.ids)
        # An emitter fixes a head too, but feeds nothing.
        joins = (state.status != CLOSED) & ~(network.terminal & (network.set_flow == 0))
        feeds = system.anchors | (network.demand < 0)
        fed = state.reached & graph.joined_to(feeds, network.start[joins], network.end[joins])
        self.head: Column = np.where(fed, state.head, np.nan)[:count]
        closed = state.status == CLOSED
        self.flow: Column = np.where(closed | fed[network.start], state.flow, np.nan)
        self.drop: Column = self.head[system.nodes.start] - self.head[system.nodes.end]
        # Smaller differences of head are the solver's own.
        self.tolerance = EXCESS_SHARE * float(np.nanmax(np.abs(self.head), initial=0.0))
        excess = requirements.needs.excess(self.head)
        self.excess: Column = np.where(np.abs(excess) <= self.tolerance, 0.0, excess)

    def nodes(self) -> types.NodeColumns:
        system, requirements = self._system, self._requirements
        nodes, weight = system.nodes, system.reader.weight
        drawn = nodes.demand.copy()
        drawn[nodes.emitting] += self.flow[system.outlets]
        taken = system.network.inflow(np.nan_to_num(self.flow))[: len(drawn)]
        excess = np.full(len(drawn), np.nan)
        excess[requirements.nodes] = weight * self.excess[: len(requirements.nodes)]
        return {
            "id": nodes.ids,
            "head": self.head,
            "gauge_pressure": weight * (self.head - nodes.datum),
            "flow_rate": np.where(np.isnan(self.head), np.nan, np.where(nodes.is_source, taken, drawn)) + 0.0,
            "excess_pressure": excess,
            "elevation": nodes.elevation,
            "x": nodes.x,
            "y": nodes.y,
        }

    def _links(self, name: str) -> types.LinkColumns:
        entries, span = self._system.lists[name], self._system.spans[name]
        status = self._state.status[span]
        if name == "valves":
            breaking = (status == OPEN) & (self.drop[span] <= self._system.least_loss[span] + self.tolerance)
            status = np.where(breaking, ACTIVE, status)
        elif name == "terminals":
            status = np.where(status == CLOSED, CLOSED, OPEN)
        return {
            "id": entries.ids,
            "from_node": entries.from_nodes,
            "to_node": entries.to_nodes,
            "status": _STATUS_NAMES[status],
            "flow_rate": self.flow[span],
        }

    def pipes(self, pipes: Pipes, flows: list[tuple[Indices, PipeFlow]]) -> types.PipeColumns:
        flow = self.flow[self._system.spans["pipes"]]
        diameter, columns = np.zeros(len(flow)), np.full((len(_PIPE_RESULTS), len(flow)), np.nan)
        for rows, result in flows:
            diameter[rows] = result.bore.diameter
            for column, name in zip(columns, _PIPE_RESULTS, strict=True):
                if (value := getattr(result, name)) is not None:
                    column[rows] = value
        columns[:, np.isnan(flow)] = np.nan
        velocity, reynolds, friction_factor, head_loss, pressure_drop, pressure_gradient = columns
        return {
            **self._links("pipes"),
            "nominal_size": pipes.nominal_sizes,
            "inner_diameter": diameter,
            "velocity": velocity,
            "reynolds": reynolds,
            "friction_factor": friction_factor,
            "head_loss": head_loss,
            "pressure_drop": pressure_drop,
            "pressure_gradient": pressure_gradient,
        }

    def pumps(self) -> types.PumpColumns:
        system, span = self._system, self._system.spans["pumps"]
        flow, weight = self.flow[span], system.reader.weight
        head = np.where(self._state.status[span] == CLOSED, 0.0, 0.0 - self.drop[span])
        head[np.abs(head) <= self.tolerance] = 0.0
        efficiency = system.efficiency.copy()
        for link, curve in system.curves.items():
            system.reader.pace()
            efficiency[link] = curve.efficiency(self.flow.item(link)) or efficiency[link]
        power = weight * flow * np.maximum(head, 0.0)
        return {
            **self._links("pumps"),
            "head": head,
            "pressure_rise": weight * head,
            "hydraulic_power": power,
            "shaft_power": power / efficiency[span],
        }

    def valves(self) -> types.ValveColumns:
        drop = self.drop[self._system.spans["valves"]]
        return {**self._links("valves"), "head_loss": drop, "pressure_drop": self._system.reader.weight * drop}

    def terminals(self) -> types.TerminalColumns:
        system, requirements, span = self._system, self._requirements, self._system.spans["terminals"]
        excess = np.full(len(self.drop), np.nan)
        excess[requirements.terminals] = self.excess[len(requirements.nodes) :]
        # A valve of Kv 1 would take this head at the same flow, and one of Kv n takes 1/n² of it.
        unit_loss = valve_by_kv(1.0).valve * self.flow[span] ** 2 / (2 * system.reader.gravity)
        return {
            **self._links("terminals"),
            "available_pressure": system.reader.weight * self.drop[span],
            "excess_pressure": system.reader.weight * excess[span],
            "balancing_kv": np.sqrt(unit_loss / np.where(excess[span] > 0, excess[span], np.nan)),
        }

    def critical(self) -> tuple[str | None, list[str]]:
        """The need with the least excess, and the links that lead to it."""
        system, requirements = self._system, self._requirements
        if np.isnan(self.excess).all():
            return None, []
        need = min(np.flatnonzero(self.excess == np.nanmin(self.excess)).tolist(), key=requirements.ids.__getitem__)
        terminal = (
            int(requirements.terminals[need - len(requirements.nodes)]) if need >= len(requirements.nodes) else None
        )
        node = requirements.nodes[need] if terminal is None else system.network.start[terminal]
        path = critical_path(system.network, self._state, system.anchors, int(node), terminal)
        path = [link for link in path if link < len(system.link_ids)]
        pumps = [link for link in path if link in range(len(system.link_ids))[system.spans["pumps"]]]
        ends = np.append(system.network.start[path], system.network.end[path])
        if pumps and (np.bincount(ends)[ends] == 2).all():
            # A ring is told from its pump.
            first = path.index(min(pumps, key=lambda link: link not in system.pumps_to_be_found))
            path = path[first:] + path[:first]
        return requirements.ids[need], system.names(path)
