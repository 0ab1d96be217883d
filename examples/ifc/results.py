"""Writes the service's answers into the model, as the property set Gradeline_Results."""

from collections.abc import Iterator
from typing import Any

import ifcopenshell.api.pset
import ifcopenshell.guid
from properties import Entity, property_sets
from segments import Pipe

RESULTS = "Gradeline_Results"


def write_results(model: Entity, pipes: list[Pipe], results: dict[int, Any]) -> None:
    """`results` are keyed by the pipe's number in the file, since GlobalIds do repeat."""
    units = _si_units(model) if results else {}
    for pipe in pipes:
        element = pipe.element
        # Results of an earlier run must not outlive the data that they came from.
        for stale in [group for group in property_sets(element) if group.Name == RESULTS]:
            ifcopenshell.api.pset.remove_pset(model, element, stale)
        if result := results.get(element.id()):
            # IFC2X3 requires an owner, and ifcopenshell's add_pset fails there unless it is given a user.
            owner, values = element.OwnerHistory, list(_properties(model, pipe, result, units))
            written = model.createIfcPropertySet(ifcopenshell.guid.new(), owner, RESULTS, None, values)
            model.createIfcRelDefinesByProperties(ifcopenshell.guid.new(), owner, None, None, [element], written)


def _si_units(model: Entity) -> dict[str, Entity]:
    """Each result carries its own unit, so it is right whatever the project's units are."""
    meter = model.createIfcSIUnit(UnitType="LENGTHUNIT", Name="METRE")
    second = model.createIfcSIUnit(UnitType="TIMEUNIT", Name="SECOND")
    parts = [model.createIfcDerivedUnitElement(meter, 1), model.createIfcDerivedUnitElement(second, -1)]
    return {
        "m": meter,
        "m/s": model.createIfcDerivedUnit(parts, "LINEARVELOCITYUNIT"),
        "Pa": model.createIfcSIUnit(UnitType="PRESSUREUNIT", Name="PASCAL"),
    }


def _properties(model: Entity, pipe: Pipe, result: dict[str, Any], units: dict[str, Entity]) -> Iterator[Entity]:
    for name, field, measure in (
        ("HeadLoss", "head_loss", "IfcLengthMeasure"),
        ("PressureDrop", "pressure_drop", "IfcPressureMeasure"),
        ("Velocity", "velocity", "IfcLinearVelocityMeasure"),
    ):
        value = model.create_entity(measure, float(result[field]["value"]))
        yield model.createIfcPropertySingleValue(name, None, value, units[result[field]["unit"]])
    for name, of_the_model in (("Warnings", pipe.warnings.values()), ("Assumptions", pipe.assumptions)):
        text = " ".join([*of_the_model, *(entry["message"] for entry in result[name.lower()])])
        yield model.createIfcPropertySingleValue(name, None, model.createIfcText(text))
