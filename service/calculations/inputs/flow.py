"""Resolves the flow group into a volume flow."""

from service.calculations.inputs.choices import HEAT_FIELDS
from service.calculations.inputs.fluid import UNREAD_FLUID, need_density, standard_density
from service.faults import Collector, Fault, refusal
from service.hydraulics.fluid import Fluid
from service.hydraulics.numeric import Number
from service.hydraulics.pipe import Bore
from service.review.gas import note_standard_state
from service.review.report import Report
from service.review.unused import note_unused
from service.schemas.inputs import Inputs
from service.schemas.quantity import number_of


def read_flow_rate(inputs: Inputs, report: Report, fluid: Fluid, bore: Bore | None = None) -> Number:
    """From the one flow field that was given. A velocity needs the bore."""
    if "flow_rate" in inputs:
        return number_of(inputs["flow_rate"])
    if "velocity" in inputs:
        assert bore is not None
        return inputs["velocity"] * bore.area
    formula = None
    if "mass_flow_rate" in inputs:
        mass, purpose = inputs["mass_flow_rate"], "A mass_flow_rate"
    elif "heat_load" in inputs:
        mass, purpose, formula = _mass_for_load(inputs, report, fluid), "A heat_load", "m = P / (c_p * dT)"
    else:
        mass, purpose, formula = _mass_of_standard_volume(inputs, report, fluid), "", "m = Q_standard * rho_standard"
    density = need_density(fluid, purpose)
    flow_rate = mass / density
    if sheet := report.worksheet:
        sheet.know(m=mass, rho=density)
        if formula:
            sheet.show("mass_flow_rate", formula, density * flow_rate, "kg/s")
        sheet.show("flow_rate", "Q = m / rho", flow_rate, "m3/s")
    return flow_rate


def note_unused_heat(inputs: Inputs, report: Report) -> None:
    given = "temperature_difference" in inputs or "specific_heat" in inputs
    if given and not any("heat_load" in part for part in (inputs, *inputs.get("segments", ()))):
        note_unused(inputs, report, HEAT_FIELDS, "no heat_load was given", "Send heat_load in place of the flow.")


def _mass_for_load(inputs: Inputs, report: Report, fluid: Fluid) -> Number:
    if fluid.name == "steam":
        message = (
            "Steam gives up its heat by condensing, which is not modelled. Send the load over its latent heat as "
            "mass_flow_rate."
        )
        raise refusal("heat_load", "conflict", message)
    specific_heat = inputs.get("specific_heat", fluid.specific_heat)
    faults = Collector()
    if "temperature_difference" not in inputs:
        message = "A heat_load needs the temperature_difference between supply and return."
        fuel = " For the gas that a burner takes, send its input over the heating value as standard_flow_rate."
        faults.append(
            Fault("temperature_difference", "missing_input", message + (fuel if fluid.name and fluid.is_gas else ""))
        )
    if specific_heat is None:
        faults.append(
            Fault("specific_heat", "missing_input", "With given properties, a heat_load needs a specific_heat.")
        )
    with faults:
        need_density(fluid, "A heat_load")
    faults.refuse_if_any()
    assert specific_heat is not None
    if "specific_heat" not in inputs:
        template = "That of {} at {:temperature}: {:specific_heat}."
        report.assume("specific_heat", template, fluid.name, fluid.temperature, specific_heat)
    if report.worksheet:
        report.worksheet.know(P=inputs["heat_load"], c_p=specific_heat, dT=inputs["temperature_difference"])
    return inputs["heat_load"] / (specific_heat * inputs["temperature_difference"])


def _mass_of_standard_volume(inputs: Inputs, report: Report, fluid: Fluid) -> Number:
    volume, unit = inputs["standard_flow_rate"]
    assert unit.temperature is not None
    density = 1.0 if fluid is UNREAD_FLUID else standard_density(inputs, fluid, unit.temperature)
    if density is None:
        what = "steam, which is water there" if fluid.name == "steam" else fluid.name or "given by its properties"
        message = (
            f"A standard volume needs a named gas, and the fluid is {what}. "
            'Send a fluid such as "air" or "natural_gas", or else flow_rate or mass_flow_rate.'
        )
        raise refusal("standard_flow_rate", "conflict", message)
    note_standard_state(report, unit, density)
    if report.worksheet:
        report.worksheet.know(Q_standard=volume, rho_standard=density)
    return volume * density
