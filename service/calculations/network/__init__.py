"""/network."""

import numpy as np

from service.calculations.network import refusals
from service.calculations.network.duty import Requirements, solve
from service.calculations.network.layout import Layout
from service.calculations.network.pipes import Pipes, completed_shapes
from service.calculations.network.reading import Reader
from service.calculations.network.results import Solved
from service.calculations.network.reviews import review
from service.calculations.network.sizing import Sizer
from service.calculations.network.system import System
from service.hydraulics.network.model import NotConvergedError
from service.pacing import Pacer
from service.review.report import Report
from service.schemas.network_types import NetworkResult


def network(layout: Layout, report: Report, pace: Pacer) -> NetworkResult:
    """The answer in SI, with its lists as columns. `report` holds what a file's reader had to say."""
    refusals.check_names(layout)
    iterations = 0
    while True:
        # Only the last round of a file's pressure controls is reported.
        own = Report()
        own.findings, own.assumptions = report.findings.copy(), report.assumptions.copy()
        system = System(Reader(layout, own, pace))
        system.reader.faults.refuse_if_any()
        refusals.check_links(system)
        refusals.anchor_closed_loops(system)
        sizer = Sizer(system)
        pipes = Pipes(system, sizer.sized(completed_shapes(system)))
        refusals.check_solvable(system, pipes.runs)
        requirements = Requirements(system)
        try:
            state = solve(system, requirements)
        except NotConvergedError as error:
            raise refusals.not_converged(system, error) from None
        iterations += state.iterations
        solved = Solved(system, state, requirements)
        changed = layout.file and layout.file.controlled(solved.head)
        if not changed:
            break
        layout = changed

    refusals.check_state(system, state)
    sizer.confirm(solved.flow)
    flows = pipes.flows(np.nan_to_num(solved.flow))
    critical, path = solved.critical()
    unit_system = layout.settings.get("unit_system", "si")
    result: NetworkResult = {
        "critical": critical,
        "critical_path": path,
        "iterations": iterations,
        "head_residual": state.head_residual,
        "warnings": [],
        "assumptions": [],
        "nodes": solved.nodes(),
        "pipes": solved.pipes(pipes, flows),
        "pumps": solved.pumps(),
        "valves": solved.valves(),
        "terminals": solved.terminals(),
    }
    review(system, result, flows, solved.tolerance)
    result["warnings"] = system.reader.notes.warnings(unit_system)
    result["assumptions"] = system.reader.notes.assumptions(unit_system)
    return result
