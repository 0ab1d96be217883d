import math

from hypothesis import given
from hypothesis import strategies as st

from tests.support.api import answer, assumed, close, codes, errors, post, value
from tests.support.strategies import pipes, si, without

LINE = {"flow_rate": "15 L/s", "inner_diameter": "100 mm", "material": "steel"}
RUN = {"length": "100 m"}


@given(pipes(), st.lists(st.integers(1, 9), min_size=1, max_size=5))
def test_a_pipe_cut_into_segments_loses_what_the_whole_does(request, shares):
    segments = [{"length": si(request["length"]["value"] * share / sum(shares), "m")} for share in shares]
    segments[0]["minor_loss_coefficient"] = request.get("minor_loss_coefficient", 0)
    for index, fitting in enumerate(request.get("fittings", ())):
        segments[index % len(segments)].setdefault("fittings", []).append(fitting)
    cut = answer("/pipeline", without(request, "length", "minor_loss_coefficient", "fittings"), segments=segments)
    whole = answer("/headloss", request)
    for name in ("head_loss", "pressure_drop", "total_pressure_drop"):
        assert value(cut, name) == close(value(whole, name))


def test_the_grade_line_follows_bernoulli():
    fluid = {"density": "1000 kg/m3", "gravity": "10 m/s2", "friction_factor": 0.02, "absolute_pressure": "5 barg"}
    segments = [RUN | {"elevation_change": "7 m"}, {"length": "10 m", "inner_diameter": "50 mm"}]
    result = answer("/pipeline", fluid, velocity="2 m/s", inner_diameter="100 mm", segments=segments)
    names = ("distance", "elevation", "energy_grade", "hydraulic_grade", "absolute_pressure")
    # Velocity heads are 0.2 m and 3.2 m, so the losses are 4 m and 12.8 m.
    assert [[value(station, name) for name in names] for station in result["grade_line"]] == [
        close([0, 0, 50.2, 50, 601_325]),
        close([100, 7, 46.2, 46, 491_325]),
        close([110, 7, 33.4, 30.2, 333_325]),
    ]


def test_without_an_inlet_pressure_the_grade_starts_at_zero():
    inlet, outlet = answer("/pipeline", LINE, segments=[RUN])["grade_line"]
    assert (value(inlet, "hydraulic_grade"), inlet["absolute_pressure"], outlet["absolute_pressure"]) == (0, None, None)


def test_a_take_off_holds_downstream():
    result = answer("/pipeline", LINE, segments=[RUN, RUN | {"flow_rate": "10 L/s"}, RUN | {"id": "last"}])
    assert [value(segment, "flow_rate") for segment in result["segments"]] == close([0.015, 0.01, 0.01])
    assert [segment["id"] for segment in result["segments"]] == [None, None, "last"]
    assert "segments" in assumed(result)


def test_a_segment_replaces_the_default_bore_and_wall():
    top = {"flow_rate": "15 L/s", "pipe_standard": "steel_sch40", "nominal_size": "4", "roughness": "1 mm"}
    segments = [RUN, RUN | {"nominal_size": "6"}, RUN | {"inner_diameter": "90 mm", "material": "pvc"}]
    result = answer("/pipeline", top, segments=segments)["segments"]
    assert [value(segment, "inner_diameter") for segment in result] == close([0.10226, 0.15408, 0.09])
    assert [value(segment, "roughness") for segment in result] == close([1e-3, 1e-3, 1.5e-6])


def test_warnings_and_errors_name_their_segment():
    result = answer("/pipeline", LINE, segments=[RUN, RUN | {"inner_diameter": "50 mm"}])
    assert [warning["field"] for warning in result["warnings"]] == ["segments.1.velocity"]
    response = post("/pipeline", LINE, inner_diameter=None, segments=[RUN | {"inner_diameter": "1 m"}, RUN])
    assert errors(response, 422).keys() == {"segments.1.inner_diameter"}
    response = post(
        "/pipeline", LINE, inner_diameter=None, pipe_standard="pex_sdr9", nominal_size="9", segments=[RUN] * 2
    )
    assert errors(response, 422).keys() == {"nominal_size"}


def test_a_summit_below_the_vapour_pressure_warns():
    def over(height):
        segments = [{"length": "10 m", "elevation_change": f"{rise} m"} for rise in (height, -height)]
        return codes(answer("/pipeline", LINE, absolute_pressure="1 atm", segments=segments))

    assert (over(9), over(10)) == (set(), {"cavitation_risk"})


def test_a_narrow_start_of_a_falling_segment_warns():
    throat = {"length": "20 m", "inner_diameter": "35 mm", "elevation_change": "-20 m"}
    request = LINE | {"absolute_pressure": "1 atm", "friction_factor": 0.001}
    result = answer("/pipeline", request, segments=[{"length": "1 m"}, throat])
    assert (0.015 / (math.pi / 4 * 0.035**2)) ** 2 * 998 / 2 > 101_325
    assert min(value(station, "absolute_pressure") for station in result["grade_line"]) > 50_000
    assert "cavitation_risk" in codes(result)


def test_a_gas_is_judged_on_its_total_drop():
    air = LINE | {"fluid": "air", "flow_rate": "200 L/s"}
    assert codes(answer("/pipeline", air, segments=[RUN])) == set()
    assert codes(answer("/pipeline", air, segments=[RUN] * 2)) == {"compressibility"}


def test_a_crest_with_no_pressure_given_says_what_the_inlet_must_hold():
    hill = [{"length": "600 m", "elevation_change": "15 m"}, {"length": "900 m", "elevation_change": "-40 m"}]
    siphon = LINE | {"flow_rate": None, "gauge_pressure_drop": "0 bar", "segments": hill, "unit_system": "metric"}
    (warning,) = answer("/pipeline", siphon)["warnings"]
    # Friction takes the fall of 25 m evenly, so the crest is 25 m above the grade: 244.7 kPa, less 101.3 - 2.3.
    assert (warning["code"], warning["field"]) == ("cavitation_risk", "gauge_pressure")
    assert "600 m from the inlet" in warning["message"]
    assert "145.6" in warning["message"]
    assert codes(answer("/pipeline", siphon, gauge_pressure="145 kPa")) == {"cavitation_risk"}
    assert codes(answer("/pipeline", siphon, gauge_pressure="147 kPa")) == set()

    given = answer("/pipeline", LINE, segments=hill, flow_rate="10 L/s")
    assert (codes(given), "gauge_pressure" in assumed(given)) == (set(), True)
    low = [{"length": "60 m", "elevation_change": "3 m"}, {"length": "90 m", "elevation_change": "-6 m"}]
    assert codes(answer("/pipeline", siphon, segments=low)) == set()
