"""The cheapest bore over a service life."""

from collections.abc import Mapping
from typing import NamedTuple

from service.calculations.pipe_size.selection import narrowest
from service.catalog.nominal_sizes import find_size
from service.faults import Collector, Fault, RefusedError, refusal
from service.hydraulics.costs import annual_energy, energy_cost, present_worth_factor
from service.hydraulics.inverse import meets
from service.hydraulics.numeric import Number
from service.hydraulics.pipe import Pipe, PipeFlow, pipe_flow, round_bore
from service.review.costs import review_costs
from service.review.pipe import review_other_size
from service.review.report import Report
from service.review.steps.pump import explain_cost
from service.review.unused import note_unused
from service.schemas.inputs import Inputs
from service.schemas.results import LifeCycleCost

_ECONOMY = (
    "pump_efficiency",
    "motor_efficiency",
    "annual_operating_hours",
    "energy_price_per_kwh",
    "service_life_years",
)


class Priced(NamedTuple):
    flow: PipeFlow
    cost: LifeCycleCost


def check_cost_inputs(inputs: Inputs, report: Report, faults: Collector) -> None:
    if "pipe_costs" not in inputs:
        note_unused(inputs, report, (*_ECONOMY, "discount_rate"), "no size has a price", "Send pipe_costs.")
        return
    needed = ("pipe_standard", "length", *_ECONOMY)
    faults += (Fault(name, "missing_input", f"pipe_costs needs {name}.") for name in needed if name not in inputs)
    if "discount_rate" not in inputs:
        report.assume("discount_rate", "Later costs are not discounted.")


def price(inputs: Inputs, report: Report, pipe: Pipe, flow_rate: Number, limits: Mapping[str, Number]) -> list[Priced]:
    flows: dict[str, PipeFlow] = {}
    faults = Collector()
    for index, entry in enumerate(inputs["pipe_costs"]):
        try:
            size, choice = find_size(inputs["pipe_standard"], entry["nominal_size"])
            if size.nominal_size in flows:
                raise refusal("nominal_size", "conflict", f"Size {size.nominal_size} is priced twice.")
            if size.inner_diameter < narrowest(pipe):
                raise refusal("nominal_size", "conflict", "This size has no room for the roughness or the orifice.")
        except RefusedError as error:
            faults += error.under(f"pipe_costs.{index}")
            continue
        report.assume(f"pipe_costs.{index}.nominal_size", "The size is read as {}.", choice, rows=choice is not None)
        flows[size.nominal_size] = pipe_flow(pipe, round_bore(size.inner_diameter, size.nominal_size), flow_rate)
    faults.refuse_if_any()
    return [
        Priced(flow, _cost(inputs, flow, entry["cost_per_meter"], bool(meets(flow, limits))))
        for flow, entry in zip(flows.values(), inputs["pipe_costs"], strict=True)
    ]


def _worth(inputs: Inputs) -> float:
    return present_worth_factor(inputs["service_life_years"], inputs.get("discount_rate", 0.0))


def _drop(flow: PipeFlow) -> float:
    """With a negative k a large size may seem to gain, which earns nothing."""
    return max(float(flow.pressure_drop or 0.0), 0.0)


def _cost(inputs: Inputs, flow: PipeFlow, cost_per_meter: float, meets_limits: bool) -> LifeCycleCost:
    pipe_cost = cost_per_meter * float(inputs["length"])
    power = _drop(flow) * float(flow.flow_rate) / (inputs["pump_efficiency"] * inputs["motor_efficiency"])
    annual = energy_cost(annual_energy(power, inputs["annual_operating_hours"]), inputs["energy_price_per_kwh"])
    return {
        "nominal_size": flow.bore.nominal_size,
        "pipe_cost": pipe_cost,
        "annual_cost": None if flow.choked else annual,
        "life_cycle_cost": None if flow.choked else pipe_cost + annual * _worth(inputs),
        "meets_limits": meets_limits,
    }


def _cheapest(priced: list[Priced]) -> Priced | None:
    fit = (size for size in priced if size.cost["meets_limits"])
    return min(fit, key=lambda size: size.cost["life_cycle_cost"] or 0.0, default=None)


def cheapest_bore(priced: list[Priced]) -> Number:
    best = _cheapest(priced)
    if best is None:
        raise refusal("pipe_costs", "no_solution", "The gas chokes in every size that has a price. Price larger ones.")
    return best.flow.bore.diameter


def conclude(inputs: Inputs, report: Report, priced: list[Priced], selected: str) -> LifeCycleCost | None:
    best = _cheapest(priced)
    if best:
        review_other_size(inputs, report, best.flow, "economic")
    economic = best.cost if best else None
    review_costs(report, economic, max(priced, key=lambda size: float(size.flow.bore.diameter)).cost, selected)
    for index, size in enumerate(priced):
        if report.worksheet:
            explain_cost(report.worksheet, inputs, index, _drop(size.flow), _worth(inputs), size.cost)
    return economic
