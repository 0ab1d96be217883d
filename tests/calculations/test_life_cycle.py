import math

import pytest

from tests.support.api import answer, close, codes, errors, post, value

PRICES = [{"nominal_size": size, "cost_per_meter": cost} for size, cost in (("DN50", 10), ("3", 20), ("4", 900))]
JOB = {"pipe_standard": "steel_sch40", "flow_rate": "10 L/s", "length": "100 m", "pipe_costs": PRICES}
JOB |= {"density": "1000 kg/m3", "friction_factor": 0.02, "pump_efficiency": 0.8, "motor_efficiency": 0.5}
JOB |= {"annual_operating_hours": 100, "energy_price_per_kwh": 0.2, "service_life_years": 10}


@pytest.mark.parametrize(("rate", "worth"), [(None, 10), (0.05, 7.7217)])
def test_each_size_against_the_closed_form(rate, worth):
    """7.7217 is from the annuity tables."""
    result = answer("/pipe-size", JOB, discount_rate=rate, max_velocity="9 m/s")
    for cost, bore, price in zip(result["life_cycle_costs"], (0.05248, 0.07792, 0.10226), (10, 20, 900), strict=True):
        annual = 8 * 0.02 * 100 * 1000 * 0.01**3 / (math.pi**2 * bore**5) / 0.4 / 1000 * 100 * 0.2
        assert (cost["pipe_cost"], cost["annual_cost"]) == close((price * 100, annual))
        assert cost["life_cycle_cost"] == close(price * 100 + annual * worth, 1e-5)


@pytest.mark.parametrize(("limit", "size"), [("9 m/s", "2"), ("3 m/s", "3"), ("1.5 m/s", "4"), ("1 m/s", None)])
def test_the_economic_size_meets_the_limits(limit, size):
    result = answer("/pipe-size", JOB, max_velocity=limit, annual_operating_hours=10)
    assert (result["economic"] and result["economic"]["nominal_size"]) == size
    assert ("input_ignored" in codes(result)) == (size is None)


def test_with_no_limit_the_cost_decides():
    result = answer("/pipe-size", JOB)
    assert (result["governing_limit"], value(result, "selected.nominal_size")) == ("pipe_costs", "3")
    assert value(result, "required_diameter") == value(result, "selected.inner_diameter")


def test_faults_name_their_fields():
    absent = {"length": None, "service_life_years": None, "motor_efficiency": None}
    assert errors(post("/pipe-size", JOB, absent), 422).keys() == absent.keys()
    prices = [*PRICES, {"nominal_size": "2", "cost_per_meter": 1}, {"nominal_size": "7", "cost_per_meter": 1}]
    assert errors(post("/pipe-size", JOB, pipe_costs=prices), 422).keys() == {
        f"pipe_costs.{index}.nominal_size" for index in (3, 4)
    }
