"""The linear equations of one Newton step, for one set of statuses."""

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from service.hydraulics.network import graph
from service.hydraulics.network.model import ACTIVE, NOWHERE, OPEN, Flags, Indices, Network, Pace
from service.hydraulics.numeric import Column

# The diagonal dominates each column, so no pivoting is needed, and panels only cost time on so sparse a matrix.
_FACTORING = {"diag_pivot_thresh": 0.0, "relax": 1, "panel_size": 1, "options": {"SymmetricMode": True}}
# Nodes that join the unknowns later are eliminated last. More of them than this are worth a new order.
_LATE_NODES = 50


def reach(network: Network, status: Indices) -> Flags:
    """The nodes from which a surplus could pass to a fixed head. From a held node it passes only through its valve."""
    start, end = network.start[status == OPEN], network.end[status == OPEN]
    _, held, partner = _holds(network, status)
    passes = np.ones(network.node_count, bool)
    passes[held] = False
    givers, takers = np.append(start, end), np.append(end, start)
    givers, takers = np.append(givers[passes[givers]], held), np.append(takers[passes[givers]], partner)
    return graph.search(~np.isnan(network.fixed_head), takers, givers, directed=True)[1] >= 0


def _holds(network: Network, status: Indices) -> tuple[Indices, Indices, Indices]:
    """The active pressure valves, the nodes that they hold, and their other ends."""
    valves = np.flatnonzero((status == ACTIVE) & (network.held_node != NOWHERE))
    held = network.held_node[valves]
    return valves, held, network.start[valves] + network.end[valves] - held


class Equations:
    """Continuity at each node, in the changes of the heads (Todini and Pilati, 1988).

    A held node has no unknown head but an unknown flow, that of its valve. Adding its equation to that of the valve's
    other end cancels the flow, so the valve is solved with the rest and does not lag.
    """

    def __init__(self, network: Network, status: Indices, reached: Flags, rank: Indices, pace: Pace) -> None:
        """`rank` is each node's place in the order of elimination, or NOWHERE. It is kept up to date."""
        self._network, self._rank, self._pace = network, rank, pace
        self.conducting = (status == OPEN) & reached[network.start]
        self.balanced = reached & np.isnan(network.fixed_head)
        self.valves, self.held, partner = _holds(network, status)
        free = self.balanced.copy()
        free[self.held] = False
        self._free = np.flatnonzero(free)
        # Each node's equation goes to the far end of its chain of valves.
        self._owner = np.arange(network.node_count)
        self._owner[self.held] = partner
        self._chain = 1
        while not np.array_equal(further := self._owner[self._owner], self._owner):
            self._owner, self._chain = further, 2 * self._chain
        self._ordered = int(np.count_nonzero(rank[self._free] == NOWHERE)) <= min(_LATE_NODES, len(self._free) - 1)
        self._number()

    def _number(self) -> None:
        network = self._network
        if self._ordered:
            rank = self._rank[self._free]
            self._free = self._free[np.argsort(np.where(rank == NOWHERE, network.node_count, rank), kind="stable")]
        column = np.full(network.node_count, NOWHERE, np.int32)
        column[self._free] = np.arange(len(self._free))
        self._row = column[self._owner]
        links = np.flatnonzero(self.conducting)
        start, end = network.start[links], network.end[links]
        rows = self._row[np.concatenate((start, end, start, end))]
        columns = column[np.concatenate((start, end, end, start))]
        kept = (rows != NOWHERE) & (columns != NOWHERE)
        size = len(self._free)
        cells, self._cells = np.unique(columns[kept].astype(np.intp) * size + rows[kept], return_inverse=True)
        firsts = np.searchsorted(cells, np.arange(size + 1) * size)
        pattern = ((cells % max(size, 1)).astype(np.int32), firsts.astype(np.int32))
        self._matrix = csc_array((np.zeros(len(cells)), *pattern), shape=(size, size))
        self._links = np.tile(links, 4)[kept]
        self._signs = np.repeat((1.0, -1.0), 2 * len(links))[kept]

    def head_changes(self, conductance: Column, surplus: Column) -> Column:
        """What drives each node's surplus away. Raises `RuntimeError` if the matrix is singular."""
        changes, size = np.zeros(len(surplus)), len(self._free)
        if not size:
            return changes
        self._matrix.data = np.bincount(self._cells, conductance[self._links] * self._signs)
        self._pace()
        factors = splu(self._matrix, permc_spec="NATURAL" if self._ordered else "MMD_AT_PLUS_A", **_FACTORING)
        self._pace()
        changes[self._free] = factors.solve(np.bincount(self._row + 1, surplus, size + 1)[1:])
        if not self._ordered:
            self._rank[:] = NOWHERE
            self._rank[self._free] = factors.perm_c
            self._ordered = True
            self._number()
        return changes

    def pass_through_valves(self, flow: Column) -> None:
        """Gives each active pressure valve the flow that balances the node it holds."""
        network = self._network
        outward = np.where(network.start[self.valves] == self.held, 1.0, -1.0)
        for _ in range(self._chain if len(self.valves) else 0):
            self._pace()
            flow[self.valves] += outward * (network.inflow(flow) - network.demand)[self.held]
