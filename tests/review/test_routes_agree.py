"""For one pipe, every route gives the same losses and the same warnings."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.api import answer, close, codes, value
from tests.support.strategies import named_fluids, pipes, quantity, si, without

RUN = ("length", "minor_loss_coefficient", "fittings", "elevation_change")
# What is said of a pump, and of a rise beside a loss that was given, is not about the pipe.
OWN = {"no_pump_needed", "no_standard_motor", "input_ignored"}


@st.composite
def one_pipe(draw):
    pipe = draw(pipes(ducts=False))
    if draw(st.booleans()):
        pipe = without(pipe, "density", "kinematic_viscosity") | draw(named_fluids)
    if not pipe.keys() & {"absolute_pressure", "gauge_pressure"} and "fluid" not in pipe and draw(st.booleans()):
        pipe["gauge_pressure"] = draw(quantity(9, 12, "bar") if "temperature" in pipe else quantity(0.1, 5, "bar"))
    extras = {
        "elevation_change": st.integers(-120, 120).map(lambda rise: si(rise, "m")),
        "application": st.sampled_from(("drinking_water", "fire_sprinkler", "steam")),
    }
    return pipe | draw(st.fixed_dictionaries({}, optional=extras))


def test_the_routes_agree_on_one_pipe():
    seen = set()

    @given(one_pipe())
    @settings(max_examples=150)
    def run(pipe):
        single = answer("/headloss", pipe)
        loss = single["head_loss"]
        segment = {name: pipe[name] for name in RUN if name in pipe}
        line = answer("/pipeline", without(pipe, *RUN), segments=[segment])
        pump = answer("/pump-power", pipe, pump_efficiency=0.7)
        back = answer("/flow-rate", without(pipe, "flow_rate"), head_loss=loss)
        size = answer(
            "/pipe-size",
            without(pipe, "inner_diameter"),
            max_velocity=single["velocity"],
            max_head_loss=si(loss["value"] * 2, "m"),
        )
        views = [(line, line), (pump, pump["hydraulics"]), (back, back), (size, size["hydraulics"])]
        for whole, part in views:
            for name in ("head_loss", "pressure_drop"):
                assert value(part, name) == close(value(single, name), 1e-9)
            # A fan's own pressure ratio counts too.
            more = {"compressibility"} if whole is pump and single["outlet_mach"] is not None else set()
            assert codes(single) <= codes(whole) <= codes(single) | OWN | more
        seen.update(codes(single))

    run()
    assert seen >= {"cavitation_risk", "compressibility", "transitional_flow", "velocity_high", "input_suspicious"}
