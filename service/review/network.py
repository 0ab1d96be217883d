"""Warnings about a solved network."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from service.catalog.applications import Guideline
from service.hydraulics.fluid import Fluid
from service.hydraulics.network.model import Flags, Indices
from service.hydraulics.numeric import Column
from service.hydraulics.pipe import PipeFlow
from service.hydraulics.pump_curve import PumpCurve
from service.review.network_notes import Notes
from service.review.pipe import review_pipe
from service.review.report import Report
from service.schemas.network_types import NetworkResult, NodeColumns, PumpColumns

# Every real network has slow pipes, outside one formula's range or another. That is worth a warning once one of
# them loses this share of the range of the heads, or all of them together that share of all that the pipes lose.
_RANGE_CODES = (
    *("transitional_flow", "hazen_williams_range", "method_range", "friction_factor_clamped"),
    *("swamee_jain_reynolds_range", "swamee_jain_roughness_range"),
)
_ONE_SHARE, _ALL_SHARE = 0.01, 0.05
_GAS_SHARE = 0.1
# A remedy that an EPANET file cannot follow.
_OTHER_METHOD = re.compile(r', or use method "colebrook"| Use method "colebrook".*')


class Surroundings(NamedTuple):
    fluid: Fluid
    is_gas: bool
    atmosphere: float
    # Smaller pressures are the solver's own error.
    tolerance: float


def _worst_first(ids: Sequence[str], rows: Flags, badness: Column) -> tuple[list[str], int]:
    places = np.flatnonzero(rows)
    places = places[np.argsort(-badness[places], kind="stable")].tolist()
    return [ids[place] for place in places], places[0] if places else 0


def review_pipes(
    notes: Notes,
    result: NetworkResult,
    flows: Sequence[tuple[Indices, PipeFlow]],
    guideline: Guideline | None,
    in_file: bool,
) -> None:
    """Each pipe has the review of /headloss, less what is only noise among many."""
    losses = np.abs(np.nan_to_num(result["pipes"]["head_loss"]))
    heads = result["nodes"]["head"]
    one, together = _ONE_SHARE * (np.nanmax(heads) - np.nanmin(heads)), _ALL_SHARE * losses.sum()
    noise = {"friction_factor_out_of_range"} | (set() if guideline else {"velocity_low"})
    reviewed = []
    for rows, flow in flows:
        report = Report()
        review_pipe(report, flow, guideline)
        findings = [finding for finding in report.findings if finding.code not in noise]
        if in_file:
            findings = [one._replace(template=_OTHER_METHOD.sub("", one.template)) for one in findings]
        reviewed.append((rows, findings))
    flagged = {code: np.zeros(len(losses), bool) for code in _RANGE_CODES}
    for rows, findings in reviewed:
        for finding in findings:
            if finding.code in flagged:
                flagged[finding.code][rows] |= finding.rows
    slight = [
        code for code, rows in flagged.items() if losses[rows].max(initial=0) < one and losses[rows].sum() < together
    ]
    for rows, findings in reviewed:
        notes.report.findings += [finding for finding in findings if finding.code not in slight]
        notes.claim("pipes", result["pipes"]["id"], rows.tolist())


def check_rises(notes: Notes, ids: Sequence[str], rise: Column, length: Column) -> None:
    # A riser's two figures may be rounded differently.
    names, worst = _worst_first(ids, np.abs(rise) > 1.01 * length, np.abs(rise) - length)
    if names:
        template = (
            "The ends of {} differ in elevation by more than the length: by {:length} in {:length}. "
            "A node with no elevation is at 0."
        )
        notes.warn(names, "rise_exceeds_length", f"pipes.{worst}.length", template, abs(rise[worst]), length[worst])


def check_pressures(notes: Notes, nodes: NodeColumns, judged: Flags, around: Surroundings, *, filled: bool) -> None:
    """`judged` leaves out the sources, and the loops whose pressures are only measured from a pump.

    A `filled` system has one source and no draws, so that source only sets the level of its pressures.
    """
    ids, pressure, excess = nodes["id"], nodes["gauge_pressure"], nodes["excess_pressure"]
    names, worst = _worst_first(ids, excess < 0, -excess)
    template = "The pressure at {} is below the minimum, by up to {:pressure}. Use larger pipes, or more head."
    notes.warn(names, "pressure_low", f"nodes.{worst}.excess_pressure", template, -excess[worst])

    # An extract duct is below the air's pressure by design, and so is whatever says that it may be.
    meant = (around.is_gas & ~(nodes["flow_rate"] > 0)) | (excess >= 0)
    names, worst = _worst_first(ids, judged & ~meant & (pressure < -around.tolerance), -pressure)
    template = (
        "The pressure at {} is below zero, down to {:pressure}. A draw there would not get its flow, and air may "
        "enter. Check the elevations and the draws, or use larger pipes or more head."
    )
    if filled:
        template = "The pressure at {} is below zero, down to {:pressure}, and air may enter. Raise the fill pressure."
    notes.warn(names, "pressure_low", f"nodes.{worst}.gauge_pressure", template, pressure[worst])

    fluid, absolute = around.fluid, pressure + around.atmosphere
    if around.is_gas:
        # The caller's own density is taken to be that at the highest pressure.
        own = float(np.nanmax(absolute) if fluid.absolute_pressure is None else fluid.absolute_pressure)
        names, worst = _worst_first(ids, np.abs(absolute - own) > _GAS_SHARE * own, np.abs(absolute - own))
        template = (
            "At {} the absolute pressure is more than 10% from the {:absolute_pressure} at which the gas's one density "
            "was taken, and reaches {:absolute_pressure}. Solve each level of pressure as a network of its own."
        )
        notes.warn(names, "compressibility", f"nodes.{worst}.gauge_pressure", template, own, absolute[worst])
    elif fluid.vapor_pressure is not None:
        names, worst = _worst_first(ids, judged & (absolute < fluid.vapor_pressure), -absolute)
        template = "The liquid boils at {}, where the absolute pressure is below {:absolute_pressure}."
        notes.warn(names, "cavitation_risk", f"nodes.{worst}.gauge_pressure", template, fluid.vapor_pressure)


def check_terminals(notes: Notes, result: NetworkResult) -> None:
    excess = result["terminals"]["excess_pressure"]
    names, worst = _worst_first(result["terminals"]["id"], excess < 0, -excess)
    if names:
        template = (
            "The pressure across {} is short of the need, by up to {:pressure}, so the design flows are not reached. "
            "Use a stronger pump or larger pipes."
        )
        notes.warn(names, "pressure_low", f"terminals.{worst}.excess_pressure", template, -excess[worst])


def check_isolation(notes: Notes, nodes: NodeColumns, unlinked: Sequence[str], dead_ends: Sequence[str]) -> None:
    names = [nodes["id"][place] for place in np.flatnonzero(np.isnan(nodes["head"])).tolist()]
    template = "No open path leads from a source to {}. Nothing is drawn there, and the results are null."
    notes.warn(names, "isolated_nodes", "nodes", template)
    notes.warn(
        unlinked, "input_ignored", "nodes", "No link names the source {}. Check the spelling in from_node and to_node."
    )
    template = (
        "Only one link names {}, and nodes does not, so nothing flows there. If the name is not misspelt, "
        "list it in nodes."
    )
    notes.warn(dead_ends, "input_suspicious", "nodes", template)


def check_pumps(notes: Notes, pumps: PumpColumns, running: Flags, curves: dict[int, PumpCurve], found: Flags) -> None:
    """`running` are those that were not sent closed."""
    ids, flow = pumps["id"], pumps["flow_rate"]
    idle = running & (flow == 0)
    template = "No flow passes {}: the head against it is more than it gives, or the flow has nowhere to go."
    notes.warn([ids[row] for row in np.flatnonzero(idle).tolist()], "pump_off_curve", "pumps", template)
    # A point that lies on the end of the curve may be off by a rounding.
    off = [
        row
        for row, curve in curves.items()
        if flow[row] > 0 and not any(curve.covers(flow[row] * share) for share in (1 - 1e-6, 1 + 1e-6))
    ]
    if off:
        first, flows = off[0], curves[off[0]].flow_rates
        template = (
            "The flow of {} is off the curve, which was extended: {:flow_rate}, not {:flow_rate} to {:flow_rate}."
        )
        values = (flow[first], flows[0], flows[-1])
        notes.warn([ids[row] for row in off], "pump_off_curve", f"pumps.{first}.flow_rate", template, *values)
    needless = [ids[row] for row in np.flatnonzero(found & (pumps["head"] <= 0)).tolist()]
    notes.warn(needless, "no_pump_needed", "pumps", "Every need is met with no head from {}.")


def check_breakers(notes: Notes, result: NetworkResult, breakers: Flags) -> None:
    valves = result["valves"]
    names = [valves["id"][row] for row in np.flatnonzero(breakers & (valves["flow_rate"] < 0)).tolist()]
    template = "The flow runs backwards through the pressure breaker {}, which so acts as a pump. Swap its ends."
    notes.warn(names, "input_suspicious", "valves", template)


def check_inflows(notes: Notes, ids: Sequence[str]) -> None:
    template = "The emitter at {} draws water in, as EPANET lets it. BACKFLOW ALLOWED NO in [OPTIONS] stops that."
    notes.warn(ids, "input_suspicious", "nodes", template)
