"""Fittings by name. Valves are fully open."""

from typing import NamedTuple

from fluids.fittings import Darby, Hooper

from service.hydraulics.minor_losses import Resistance, three_k, two_k

ENTRANCE, EXIT, BORE_CHANGE, ORIFICE = "entrance_sharp", "exit", "bore_change", "orifice"


class FittingType(NamedTuple):
    description: str
    source: str
    # None where the request gives what decides K.
    resistance: Resistance | None


def _darby(description: str, key: str) -> FittingType:
    source = "Darby's 3-K method (Chemical Engineering, July 1999 and April 2001), as tabled in fluids"
    return FittingType(description, source, three_k(*Darby[key]))


def _crane(description: str, coefficient: float) -> FittingType:
    return FittingType(description, f"Crane TP-410: K = {coefficient:g}", Resistance(constant=coefficient))


FITTINGS = {
    "elbow_90": _darby("90° elbow, flanged or welded, r/D 1", "Elbow, 90°, flanged, welded, bends, (r/D = 1)"),
    "elbow_90_threaded": _darby("90° elbow, threaded, r/D 1", "Elbow, 90°, threaded, standard, (r/D = 1)"),
    "elbow_90_long_radius": _darby("90° elbow, r/D 1.5", "Elbow, 90°, threaded, long radius, (r/D = 1.5)"),
    "elbow_45": _darby("45° elbow, r/D 1", "Elbow, 45°, threaded standard, (r/D = 1)"),
    "return_bend": _darby("180° bend, flanged, r/D 1", "Elbow, 180°, flanged, (r/D = 1)"),
    "tee_run": _darby("Tee, flanged, through the run", "Tee, Run-through, flanged, (r/D = 1)"),
    "tee_run_threaded": _darby("Tee, threaded, through the run", "Tee, Run-through, threaded, (r/D = 1)"),
    "tee_branch": _darby("Tee, flanged, through the branch", "Tee, Through-branch, (as elbow), flanged, (r/D = 1)"),
    "tee_branch_threaded": _darby(
        "Tee, threaded, through the branch", "Tee, Through-branch, (as elbow), threaded, (r/D = 1)"
    ),
    "gate_valve": _darby("Gate valve", "Valve, Gate valve, standard, β = 1"),
    "globe_valve": _darby("Globe valve", "Valve, Globe valve, standard, β = 1"),
    "angle_valve": _darby("Angle valve, 90°", "Valve, Angle valve, 90°, full line size, β = 1"),
    "ball_valve": _darby("Ball valve, full bore", "Valve, Ball valve, standard, β = 1"),
    "plug_valve": _darby("Plug valve, straight through", "Valve, Plug valve, straight through"),
    "diaphragm_valve": _darby("Diaphragm valve, weir type", "Valve, Diaphragm, dam type"),
    "butterfly_valve": FittingType(
        "Butterfly valve",
        "Hooper's 2-K method (Chemical Engineering, August 1981), as tabled in fluids",
        two_k(*Hooper["Valve, Butterfly,"]),
    ),
    "swing_check_valve": _darby("Swing check valve", "Valve, Swing check"),
    "lift_check_valve": _darby("Lift check valve", "Valve, Lift check"),
    ENTRANCE: _crane("Entrance from a tank, sharp and flush", 0.5),
    EXIT: _crane("Exit into a tank", 1.0),
    BORE_CHANGE: FittingType("Reducer or expander, from `from_diameter`", "Crane TP-410, formulas 1 to 4", None),
    ORIFICE: FittingType("Square-edged plate of `orifice_diameter`", "ISO 5167-2, permanent loss, by fluids", None),
}
