import pytest

from tests.support.api import OIL, PIPE, answer, codes

SLOW = {"flow_rate": None, "velocity": "0.03 m/s"}
HAZEN = {"method": "hazen_williams"}
AIR = {"fluid": "air", "flow_rate": None, "length": "1 m"}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        (HAZEN, set()),
        ({"method": "swamee_jain"}, set()),
        ({"flow_rate": "0 L/s"}, set()),
        ({"flow_rate": "0 L/s"} | HAZEN, set()),
        ({"flow_rate": None, "velocity": "3 m/s"}, set()),
        ({"flow_rate": "-30 L/s"}, {"velocity_high"}),
        ({"flow_rate": "30 L/s", "density": "998 kg/m3", "dynamic_viscosity": "1 cP"}, {"velocity_high"}),
        ({"flow_rate": "60 L/s", "density": "850 kg/m3", "dynamic_viscosity": "3 cP"}, set()),
        ({"application": "pump_suction"}, {"velocity_high"}),
        ({"application": "fire_sprinkler", "flow_rate": "30 L/s"}, {"gradient_high"}),
        (SLOW, {"transitional_flow", "velocity_low"}),
        (SLOW | {"friction_factor": 0.03}, {"transitional_flow", "velocity_low"}),
        (SLOW | {"method": "swamee_jain"}, {"transitional_flow", "velocity_low", "swamee_jain_reynolds_range"}),
        (OIL | {"method": "swamee_jain", "roughness": "0 mm"}, {"friction_factor_out_of_range"}),
        (OIL | {"clamp": "always"}, {"friction_factor_clamped"}),
        ({"friction_factor": 0.2, "clamp": "always"}, {"friction_factor_out_of_range"}),
        ({"roughness": "10 mm"}, {"method_range", "friction_factor_clamped"}),
        ({"method": "blasius", "material": "pvc"}, {"method_range"}),
        ({"method": "blasius", "flow_rate": "5 L/s"}, {"method_range"}),
        ({"method": "blasius", "flow_rate": "5 L/s", "material": "pvc"}, set()),
        (HAZEN | {"temperature": "40 degF", "inner_diameter": "2 in", "flow_rate": "3 L/s"}, set()),
        (HAZEN | {"temperature": "39 degF"}, {"hazen_williams_range"}),
        (HAZEN | {"inner_diameter": "25 mm", "flow_rate": "1 L/s"}, {"hazen_williams_range"}),
        (HAZEN | {"hazen_williams_c": 170}, {"hazen_williams_range"}),
        (HAZEN | {"fluid": "seawater"}, {"hazen_williams_range"}),
        (HAZEN | OIL, {"hazen_williams_range"}),
        (
            {"density": "998 kg/m3", "dynamic_viscosity": "0.9 Pa*s"},
            {"viscosity_suspicious", "friction_factor_out_of_range"},
        ),
        ({"elevation_change": "-250 m"}, set()),
        ({"elevation_change": "-300 m"}, {"rise_exceeds_length"}),
        ({"absolute_pressure": "2 bar", "elevation_change": "11 m"}, set()),
        ({"absolute_pressure": "2 bar", "elevation_change": "12 m"}, {"cavitation_risk"}),
        (AIR | {"velocity": "20 m/s"}, set()),
        (AIR | {"velocity": "110 m/s"}, {"compressibility"}),
        (AIR | {"velocity": "20 m/s", "length": "500 m"}, {"compressibility"}),
    ],
)
def test_warning_codes(change, expected):
    assert codes(answer("/headloss", PIPE, change)) == expected


def test_a_gas_by_its_properties_is_checked_against_a_given_pressure():
    gas = {"density": "1.2 kg/m3", "dynamic_viscosity": "0.018 cP", "absolute_pressure": "1 bar"}
    assert codes(answer("/headloss", PIPE, gas, flow_rate="300 L/s")) == {"compressibility"}


def test_a_message_has_the_value_and_the_range_in_the_callers_units():
    (warning,) = answer("/headloss", PIPE, flow_rate=None, velocity="12 ft/s", unit_system="us")["warnings"]
    assert (warning["severity"], warning["field"]) == ("advice", "velocity")
    assert "12 ft/s" in warning["message"]
    assert "9.84252 ft/s" in warning["message"]


def test_messages_give_the_other_friction_factor():
    """Both by mpmath."""
    (transitional,) = answer("/friction-factor", reynolds=3000, relative_roughness=1e-4)["warnings"]
    assert "0.04361" in transitional["message"]
    (clamped,) = answer("/friction-factor", reynolds=1e8, relative_roughness=1e-6)["warnings"]
    assert "0.0064326" in clamped["message"]
