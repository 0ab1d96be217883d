"""Named fluids, from CoolProp. It is handed only the names in this table, never a caller's text."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from service.catalog.gases import natural_gas, pure_gas, steam
from service.catalog.liquids import glycol_solution, pure_liquid, seawater
from service.catalog.states import LOCK, Conditions
from service.faults import refusal
from service.hydraulics.fluid import Fluid


class NamedFluid(NamedTuple):
    description: str
    phase: str
    source: str
    state: Callable[[str, str, Conditions], Fluid]
    coolprop_name: str


@lru_cache(maxsize=4096)
def named_fluid(name: str, conditions: Conditions) -> Fluid:
    """The fluid's properties. The result is shared, so callers leave it unchanged."""
    entry = FLUIDS[name]
    with LOCK:
        try:
            fluid = entry.state(name, entry.coolprop_name, conditions)
        except ValueError:
            fluid = Fluid()
    if not (fluid.density and fluid.density > 0 and fluid.dynamic_viscosity and fluid.dynamic_viscosity > 0):
        message = f"The data for {name} do not reach this temperature and pressure. Give its properties instead."
        raise refusal("temperature", "fluid_state", message)
    fluid.pressure_given = conditions.absolute_pressure is not None
    return fluid


_IAPWS = "IAPWS-95 and the IAPWS 2008 viscosity, by CoolProp"
_REFERENCE = "CoolProp's reference equation of state"
_GLYCOL_DATA = "CoolProp's fits to Melinder (by mass) and to ASHRAE (by volume)"

FLUIDS = {
    "water": NamedFluid("Water", "liquid", _IAPWS, pure_liquid, "Water"),
    "seawater": NamedFluid("Seawater, 35 g/kg", "liquid", "CoolProp's fit to the MIT data", seawater, "MITSW"),
    "ethylene_glycol": NamedFluid("Ethylene glycol in water", "liquid", _GLYCOL_DATA, glycol_solution, ""),
    "propylene_glycol": NamedFluid("Propylene glycol in water", "liquid", _GLYCOL_DATA, glycol_solution, ""),
    "ethanol": NamedFluid("Ethanol", "liquid", _REFERENCE, pure_liquid, "Ethanol"),
    "air": NamedFluid("Air, dry", "gas", _REFERENCE, pure_gas, "Air"),
    "nitrogen": NamedFluid("Nitrogen", "gas", _REFERENCE, pure_gas, "Nitrogen"),
    "methane": NamedFluid("Methane", "gas", _REFERENCE, pure_gas, "Methane"),
    "carbon_dioxide": NamedFluid("Carbon dioxide", "gas", _REFERENCE, pure_gas, "CarbonDioxide"),
    "steam": NamedFluid("Steam, saturated or superheated", "gas", _IAPWS, steam, "Water"),
    "natural_gas": NamedFluid(
        "Natural gas, by its `gas_gravity`", "gas", "CoolProp's GERG-2008 mixture model", natural_gas, ""
    ),
    **{
        name: NamedFluid(name.title(), "gas", _REFERENCE, pure_gas, name.title())
        for name in ("propane", "oxygen", "hydrogen", "argon", "helium")
    },
}
