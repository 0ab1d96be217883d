"""A network's nodes: those that are listed, and those that only links name."""

from itertools import chain, repeat

import numpy as np

from service.calculations.inputs.choices import TAKE_OFF_FIELDS, conflict, one_of, refuse_both
from service.calculations.network.reading import Reader
from service.calculations.shapes import Shape
from service.faults import refusal
from service.hydraulics.network.model import Flags, Indices
from service.schemas.network_types import NodeInputs

_EMITTER_FIELDS = ("rated_flow_rate", "rated_pressure", "emitter_exponent")


class Nodes:
    """Columns, with NaN for what a node does not have."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        listed, links = reader.layout.nodes, reader.layout.links.values()
        starts, ends = (
            [*chain(*lists)] for lists in zip(*((one.from_nodes, one.to_nodes) for one in links), strict=True)
        )
        self.listed_count = len(listed.ids)
        places = dict(zip(listed.ids, range(self.listed_count), strict=True))
        reader.pace()
        ends_of_links = np.array([np.fromiter(map(places.get, names, repeat(-1)), np.intp) for names in (starts, ends)])
        for link, side in np.argwhere(ends_of_links.T < 0).tolist():
            ends_of_links[side, link] = places.setdefault((starts, ends)[side][link], len(places))
        self.ids = list(places)
        self.start: Indices = ends_of_links[0]
        self.end: Indices = ends_of_links[1]

        count = len(self.ids)
        self.elevation, self.demand = np.zeros(count), np.zeros(count)
        self.x, self.y, self.least_pressure, self.head, self._pressure = np.full((5, count), np.nan)
        self.rated_flow, self.rated_pressure, self.exponent = np.full((3, count), np.nan)
        self.is_source: Flags = np.zeros(count, bool)
        reader.each("nodes", listed, self._read)
        # A tank given by its head alone has no height to compare with a pipe's length.
        self.is_tank: Flags = ~np.isnan(self.head)
        # The head at which a gauge shows zero.
        self.datum = self.elevation * reader.lifted_share
        self.head = np.where(self.is_tank, self.head, self.datum + self._pressure / reader.weight)
        self.to_be_found = np.flatnonzero(self.is_source & np.isnan(self.head))
        self.emitting = np.flatnonzero(~np.isnan(self.rated_flow))

    def names(self, places: Indices | Flags) -> list[str]:
        return [self.ids[place] for place in np.arange(len(self.ids))[places].tolist()]

    def dead_ends(self) -> Indices:
        """Those that one link names and `nodes` does not: what a misspelt name leaves."""
        links = np.bincount(np.append(self.start, self.end), minlength=len(self.ids))
        return np.flatnonzero(links[self.listed_count :] == 1) + self.listed_count

    def _read(self, shape: Shape) -> None:
        rows = np.array(shape.rows)
        inputs: NodeInputs = shape.inputs
        level = one_of(inputs, ("head", "gauge_pressure"))
        if level and inputs.get("source") is False:
            raise conflict((level, "source"), f"A node with a {level} is a source.")
        if source := level or (inputs.get("source") and "source"):
            advice = "A source gives what the network takes. Put the draw on a node of its own."
            if source == "gauge_pressure":
                advice += " The pressure that a draw needs is its min_gauge_pressure."
            refuse_both(inputs, (source,), (*TAKE_OFF_FIELDS, *_EMITTER_FIELDS), advice)
            self.is_source[rows] = True
        if not inputs.keys().isdisjoint(_EMITTER_FIELDS):
            for name in _EMITTER_FIELDS[:2]:
                if name not in inputs:
                    raise refusal(name, "missing_input", "An emitter needs rated_flow_rate and rated_pressure.")
            self.rated_flow[rows], self.rated_pressure[rows] = inputs["rated_flow_rate"], inputs["rated_pressure"]
            self.exponent[rows] = inputs.get("emitter_exponent", 0.5)
            if "emitter_exponent" not in inputs:
                self._reader.report.assume("emitter_exponent", "An emitter's flow grows with the root of its pressure.")
        if (drawn := self._reader.draw(inputs)) is not None:
            self.demand[rows] = drawn
        self.elevation[rows] = inputs.get("elevation", 0.0)
        self.x[rows], self.y[rows] = inputs.get("x", np.nan), inputs.get("y", np.nan)
        self.head[rows] = inputs.get("head", np.nan)
        self._pressure[rows] = self._reader.gauge(inputs.get("gauge_pressure", np.nan))
        self.least_pressure[rows] = self._reader.gauge(inputs.get("min_gauge_pressure", np.nan))
