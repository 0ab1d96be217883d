"""Resolves pressures against the local atmosphere."""

from typing import Literal

from service.calculations.inputs.choices import PRESSURE_FIELDS, one_of
from service.calculations.inputs.refusals import refuse_rows
from service.hydraulics.fluid import atmosphere_at
from service.hydraulics.numeric import Number, each
from service.schemas.inputs import Inputs
from service.schemas.quantity import Stated
from service.units.dimensions import ATMOSPHERE

Level = Literal["absolute_pressure", "gauge_pressure", "suction_absolute_pressure", "vapor_pressure"]


def read_atmosphere(inputs: Inputs) -> Number:
    atmosphere: Number = each(atmosphere_at, inputs["altitude"]) if "altitude" in inputs else ATMOSPHERE
    return atmosphere


def read_absolute(inputs: Inputs, name: Level) -> Number:
    """A unit that says gauge or absolute wins over the field's name."""
    given, gauge = inputs[name], name == "gauge_pressure"
    if isinstance(given, Stated):
        if "altitude" not in inputs and not gauge:
            return given.value
        gauge, given = given.unit.gauge, given.value - given.unit.offset
    atmosphere = read_atmosphere(inputs)
    pressure = given + atmosphere if gauge else given
    template = (
        "It comes to {:absolute_pressure} absolute, where the atmosphere is {:absolute_pressure}. No vacuum is "
        "that deep."
    )
    refuse_rows(pressure < (name != "vapor_pressure"), inputs, name, "out_of_bounds", template, pressure, atmosphere)
    return pressure


def read_inlet_pressure(inputs: Inputs) -> Number | None:
    if "absolute_pressure" not in inputs and "gauge_pressure" not in inputs:
        return None
    name = one_of(inputs, PRESSURE_FIELDS)
    return read_absolute(inputs, "gauge_pressure" if name == "gauge_pressure" else "absolute_pressure")
