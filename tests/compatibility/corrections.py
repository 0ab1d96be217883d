"""Each way in which an answer may differ from that of a release, with its reason."""

from typing import NamedTuple


class Correction(NamedTuple):
    reason: str
    # A pattern for the end of a difference's path: `grade_line.1.energy_grade.value`, or `new warning input_ignored`.
    difference: str
    # Patterns that the text of the request must all hold.
    request: tuple[str, ...]


CORRECTIONS = {
    "1.0.0": [
        Correction(
            "A pump's line, and the pipe that /pipe-size finds, were never checked against boiling.",
            "new warning cavitation_risk",
            ("^/pump-power|^/pipe-size", "elevation_change"),
        ),
        Correction(
            "NPSH was checked at the duty only, and not where the pump runs.",
            "new warning cavitation_risk",
            ("pump_curve", "suction_head_loss"),
        ),
        Correction(
            "Liquid beside an entrance or an exit was taken to move, which put a tank's grade off by a velocity head.",
            r"grade_line\.\d+\.(absolute_pressure|\w+_grade)(\.result)?\.value|warning cavitation_risk",
            ("^/pipeline", "entrance_sharp|exit"),
        ),
        Correction(
            "A fan was made to lift the whole weight of its air.",
            r"(total_dynamic_head|_power|motor_rating)\.value",
            ("^/pump-power", '"air"', "elevation_change"),
        ),
        Correction("A compressor was sized as a pump.", "new warning compressibility", ("^/pump-power", '"air"')),
        Correction(
            "A gas given by its properties was missed if it was dense.",
            "new warning compressibility",
            ("density", "dynamic_viscosity", "absolute_pressure"),
        ),
        Correction(
            "Three points follow the power law. A monotone cubic through them understated a flow by 12%.",
            r"(operating_point\.\w+|pump_head)\.value|lost warning duty_not_met",
            (r'"pump_curve": \[(\{"flow_rate": [^}]*\}, "head": [^}]*\}\}(, )?){3}\]',),
        ),
        Correction(
            "A C that the method does not use dropped the default material.",
            r"results\.0\.result\..*",
            ('"items": \\[{"hazen_williams_c"',),
        ),
        Correction(
            "An application's rule of thumb overrode the caller's own limit on loss.",
            r"\.(required_diameter|governing_limit|hydraulics|selected|candidates|assumptions\.max_hyd).*|gradient_high",
            ("^/pipe-size", "fire_sprinkler", "max_pressure_drop"),
        ),
        Correction(
            "Sprinkler codes prescribe Hazen-Williams for every bore and velocity.",
            "lost warning hazen_williams_range",
            ("fire_sprinkler",),
        ),
        Correction("Only water was ever too fast.", "new warning velocity_high", ("glycol|density",)),
        Correction(
            "An input that did not count was only listed among the assumptions.",
            "new warning input_ignored",
            ("hazen_williams_c|^/flow-rate.*elevation_change|annual_operating_hours|energy_price_per_kwh",),
        ),
        Correction(
            "A likely slip was computed in silence: an f that no such flow has, a gas's gravity against water, a gauge "
            "reading as absolute, an application for another phase, a duct of water, or DN read as inches.",
            "new warning input_suspicious",
            ("friction_factor|specific_gravity|inH2O|application|width|nominal_size",),
        ),
        Correction(
            "Copper or plastic was given the bore of a steel standard in silence, and the reverse.",
            "new warning input_suspicious",
            ("material", "pipe_standard"),
        ),
    ]
}
