"""Builds the solver's network from the nodes and every link but the physics of the pipes."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable
from itertools import accumulate, chain
from typing import Any

import numpy as np

from service import limits
from service.calculations.inputs.choices import TAKE_OFF_FIELDS, conflict, one_of
from service.calculations.inputs.pump_curve import read_pump_curve
from service.calculations.network.layout import LINK_LISTS
from service.calculations.network.nodes import Nodes
from service.calculations.network.reading import Reader
from service.faults import Fault, RefusedError, refusal
from service.hydraulics.minor_losses import valve_by_cv, valve_by_kv
from service.hydraulics.network import laws
from service.hydraulics.network.model import Flags, Indices, Network
from service.hydraulics.numeric import Column, Number
from service.hydraulics.pump_curve import PumpCurve
from service.review.network_notes import named
from service.review.report import Report
from service.schemas.network import VALVE_SETTINGS
from service.schemas.network_types import LinkInputs, PipeFlags, PumpInputs, TerminalInputs, ValveInputs

_DUTY_FIELDS = ("pump_curve", "head", "pressure_rise", "hydraulic_power")
# For a link whose loss does not grow with its flow, any flow is as typical as another.
_ANY_FLOW = 1e-3


class System:
    """The links are those of the lists, in turn, and then one from each emitter to a node in the open air."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.lists = reader, reader.layout.links
        self.nodes = nodes = Nodes(reader)
        self.link_ids = list(chain.from_iterable(self.lists[name].ids for name in LINK_LISTS))
        self._firsts = [0, *accumulate(len(self.lists[name].ids) for name in LINK_LISTS)]
        self.spans = {name: slice(*self._firsts[place : place + 2]) for place, name in enumerate(LINK_LISTS)}
        emitting = nodes.emitting
        self.outlets = np.arange(len(emitting)) + len(self.link_ids)
        self.network = network = Network.plain(
            np.append(np.where(nodes.is_source, np.nan_to_num(nodes.head), np.nan), nodes.datum[emitting]),
            np.append(nodes.demand, np.zeros(len(emitting))),
            np.append(nodes.start, emitting),
            np.append(nodes.end, np.arange(len(emitting)) + len(nodes.ids)),
        )
        # The sources, and the inlets from which the pressures of closed loops are measured.
        self.anchors: Flags = np.append(nodes.is_source, np.zeros(len(emitting), bool))
        self.in_closed_loop: Flags = np.zeros(len(nodes.ids), bool)
        # By link.
        self.curves: dict[int, PumpCurve] = {}
        self.efficiency, self.own_drop, self.pump_head, self._lift = np.full((4, len(self.link_ids)), np.nan)
        self._resistance, self.least_loss = np.zeros(len(self.link_ids)), np.full(len(self.link_ids), -np.inf)
        self.pumps_to_be_found: list[int] = []
        readers: tuple[Callable[[Indices, Any], None], ...] = (
            self._read_pipes,
            self._read_pumps,
            self._read_valves,
            self._read_terminals,
        )
        for name, read in zip(LINK_LISTS, readers, strict=True):
            self._read_list(name, read)
        self._add_laws()
        if rules := reader.layout.file:
            network.backward[self.outlets] = rules.emitters_draw_in
            for tanks, into, out_of in (
                (rules.full, network.end, network.start),
                (rules.empty, network.start, network.end),
            ):
                network.forward[np.isin(into, tanks)] = False
                network.backward[np.isin(out_of, tanks)] = False
        else:
            network.backward[self.outlets] = False

    def names(self, links: Iterable[int]) -> list[str]:
        """An emitter goes by its node's name."""
        listed = len(self.link_ids)
        return [self.link_ids[link] if link < listed else self.nodes.ids[self.network.start[link]] for link in links]

    def path_of(self, link: int) -> str:
        if link >= len(self.link_ids):
            return f"nodes.{self.network.start[link]}"
        place = bisect_right(self._firsts, link) - 1
        return f"{LINK_LISTS[place]}.{link - self._firsts[place]}"

    def _read_list(self, name: str, read: Callable[[Indices, Any], None]) -> None:
        first = self.spans[name].start
        self.reader.each(name, self.lists[name], lambda shape: read(np.array(shape.rows) + first, shape.inputs))

    def _read_link(self, rows: Indices, inputs: LinkInputs) -> None:
        self.network.closed[rows] = inputs.get("closed", False)

    def _read_pipes(self, rows: Indices, inputs: PipeFlags) -> None:
        self._read_link(rows, inputs)
        self.network.backward[rows] = not inputs.get("check_valve")

    def _read_pumps(self, rows: Indices, inputs: PumpInputs) -> None:
        self._read_link(rows, inputs)
        self.network.backward[rows] = False
        reader, duty = self.reader, one_of(inputs, _DUTY_FIELDS)
        self.efficiency[rows] = inputs.get("pump_efficiency", np.nan)
        for name in ("speed_ratio", "curve_shape"):
            ignored = name in inputs and duty != "pump_curve"
            reader.report.warn(ignored, "input_ignored", name, "{} acts only on a pump_curve.", name)
        if duty == "pump_curve":
            linear = inputs.get("curve_shape") == "linear"
            # A file's curves are read as EPANET reads them, which is said once for all.
            report = Report() if reader.layout.file else reader.report
            curve = read_pump_curve(inputs["pump_curve"], report, reader.weight, linear)
            speeds = np.broadcast_to(inputs.get("speed_ratio", 1.0), len(rows)).tolist()
            for link, speed in zip(rows.tolist(), speeds, strict=True):
                reader.pace()
                self.curves[link] = curve if speed == 1 else curve.scaled(speed, speed**2)
        elif duty == "hydraulic_power":
            self._lift[rows] = inputs["hydraulic_power"] / reader.weight
            self.network.powered[rows] = True
        else:
            self.pump_head[rows] = (
                inputs["head"] if duty == "head" else inputs.get("pressure_rise", 0.0) / reader.weight
            )
            if duty is None and not inputs.get("closed"):
                self.pumps_to_be_found += rows.tolist()

    def _read_valves(self, rows: Indices, inputs: ValveInputs) -> None:
        self._read_link(rows, inputs)
        network, weight, kind = self.network, self.reader.weight, inputs["type"]
        setting = VALVE_SETTINGS[kind]
        for name in filter(None, VALVE_SETTINGS.values()):
            if name in inputs and name != setting:
                raise conflict((name, "type"), f"A {kind} valve is set by {setting or 'k, kv or cv'}.")
        if setting and setting not in inputs:
            raise refusal(setting, "missing_input", f"A {kind} valve needs its {setting}.")
        self._resistance[rows] = self._valve_resistance(inputs) / (2 * self.reader.gravity)
        if setting == "gauge_pressure":
            network.held_node[rows] = held = (network.end if kind == "pressure_reducing" else network.start)[rows]
            network.held_head[rows] = self.nodes.datum[held] + self.reader.gauge(inputs["gauge_pressure"]) / weight
            network.backward[rows] = False
        elif setting == "flow_rate":
            network.set_flow[rows] = inputs["flow_rate"]
        elif setting == "pressure_drop":
            self.least_loss[rows] = inputs["pressure_drop"] / weight

    def _valve_resistance(self, inputs: ValveInputs) -> Number:
        """K over the square of the area."""
        way = one_of(inputs, ("k", "kv", "cv"))
        if way == "k":
            if "inner_diameter" not in inputs:
                raise refusal("inner_diameter", "missing_input", "k needs the inner_diameter that it refers to.")
            return inputs["k"] / (math.pi / 4 * inputs["inner_diameter"] ** 2) ** 2
        if way:
            return (valve_by_kv(inputs["kv"]) if way == "kv" else valve_by_cv(inputs["cv"])).valve
        if inputs["type"] == "throttle":
            raise refusal("kv", "missing_input", "A throttle needs kv, cv, or k with inner_diameter.")
        self.reader.report.assume("kv", "A control valve with no kv, cv or k loses nothing when it is fully open.")
        return 0.0

    def _read_terminals(self, rows: Indices, inputs: TerminalInputs) -> None:
        self._read_link(rows, inputs)
        flow = self.reader.draw(inputs)
        if flow is None:
            raise refusal("flow_rate", "missing_input", f"A terminal needs one of {', '.join(TAKE_OFF_FIELDS)}.")
        if "pressure_drop" not in inputs:
            self.reader.report.assume("pressure_drop", "A terminal with no pressure_drop loses nothing itself.")
        self.network.terminal[rows] = True
        self.network.set_flow[rows] = flow
        self.own_drop[rows] = inputs.get("pressure_drop", 0.0)

    def _add_laws(self) -> None:
        nodes, reader, emitting = self.nodes, self.reader, self.nodes.emitting
        valves = np.arange(len(self.link_ids))[self.spans["valves"]]
        resistance = self._resistance[valves]
        # What a metre of head drives through it.
        typical: Column = np.where(resistance > 0, resistance, _ANY_FLOW**-2) ** -0.5
        fixed, powered = (np.flatnonzero(~np.isnan(column)) for column in (self.pump_head, self._lift))
        self.head_pumps = laws.HeadPumps(fixed, np.full(len(fixed), _ANY_FLOW), self.pump_head[fixed])
        rated_head = nodes.rated_pressure[emitting] / reader.weight
        every = (
            laws.Valves(valves, typical, resistance, self.least_loss[valves]),
            laws.CurvePumps(np.array(list(self.curves), np.intp), list(self.curves.values()), reader.pace),
            laws.PowerPumps(powered, self._lift[powered]),
            laws.Emitters(self.outlets, nodes.rated_flow[emitting], rated_head, nodes.exponent[emitting]),
            self.head_pumps,
        )
        self.network.laws += [law for law in every if len(law.rows)]

    def refusal(self, links: Indices, code: str, template: str, field: str = "") -> RefusedError:
        """One fault for each link, with the same message. The template's `{}` takes their names."""
        message = template.replace("{}", named(self.names(links.tolist())), 1)
        listed = links[: limits.LISTED_FAULTS].tolist()
        return RefusedError(Fault(field, code, message).under(self.path_of(link)) for link in listed)
