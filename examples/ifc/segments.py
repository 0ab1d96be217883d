"""Turns each pipe of a model into the service's fields, and says what is missing or doubtful."""

import math
import re
from dataclasses import dataclass, field

import ifcopenshell.util.element
import ifcopenshell.util.unit
from exporters import Table, fits, identify
from properties import Entity, Properties, ports, property_sets
from shapes import Drawn, measure

_OUTSIDE_THE_WALL = re.compile(r"insulat|dämm|isolier|coating|jacket", re.IGNORECASE)


@dataclass
class Pipe:
    element: Entity
    systems: list[str]
    # The name that shows that it carries no water, or is a drain.
    skipped_for: str | None = None
    # Under the service's field names: numbers in SI, and names.
    values: dict[str, float | str] = field(default_factory=dict)
    # What to add, by field.
    gaps: dict[str, str] = field(default_factory=dict)
    # Why a result may be wrong, by kind.
    warnings: dict[str, str] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)


def is_untyped(segment: Entity) -> bool:
    kind = ifcopenshell.util.element.get_type(segment)
    return bool(segment.is_a() == "IfcFlowSegment" and not (kind and kind.is_a("IfcFlowSegmentType")))


def is_pipe(segment: Entity) -> bool:
    """In IFC2X3 only its type, or else its sets, tell a pipe from a duct or a cable tray."""
    if is_untyped(segment):
        names = {group.Name for group in property_sets(segment)}
        return "Pset_FlowSegmentPipeSegment" in names and "Pset_FlowSegmentDuctSegment" not in names
    kind = ifcopenshell.util.element.get_type(segment)
    return bool(segment.is_a("IfcPipeSegment") or (kind and kind.is_a("IfcPipeSegmentType")))


def read_pipes(model: Entity, tables: list[Table]) -> list[Pipe]:
    unit = ifcopenshell.util.unit.get_project_unit(model, "LENGTHUNIT") if model.by_type("IfcProject") else None
    meters = float(ifcopenshell.util.unit.get_unit_scale(unit)) if unit else None
    segments = sorted(filter(is_pipe, model.by_type("IfcFlowSegment")), key=lambda segment: segment.id())
    return [_read(segment, tables, meters) for segment in segments]


def _read(element: Entity, tables: list[Table], meters: float | None) -> Pipe:
    stated = Properties(element, tables)
    groups = [link.RelatingGroup for link in element.HasAssignments if link.is_a("IfcRelAssignsToGroup")]
    systems = [group for group in groups if group.is_a("IfcSystem")]
    pipe = Pipe(element, _attributes(systems, "Name") or stated.texts("system")[:1])
    kind = ifcopenshell.util.element.get_type(element)
    signs = [
        *_attributes(systems, "Name", "LongName", "ObjectType", "PredefinedType"),
        *stated.texts("system"),
        *_attributes(ports(element), "SystemType"),
        *_attributes([element, kind], "PredefinedType"),
    ]
    pipe.skipped_for = _sign_of_no_water(signs, tables)
    if pipe.skipped_for:
        return pipe
    drawn = measure(element, meters) if meters else Drawn()
    if _is_drawn_at_nominal_size(element, tables):
        drawn = Drawn(drawn.length)
    materials = _wall_names([stated.texts("material"), _material_names(element)], tables)
    products = [*stated.texts("product"), *_attributes([element, kind], "Description", "Name"), *materials]
    _read_bore(pipe, stated, drawn, identify(tables, "pipe_standards", products))
    _read_length(pipe, stated, drawn)
    _read_wall(pipe, stated, materials, tables)
    _read_flow(pipe, stated)
    return pipe


def _attributes(entities: list[Entity], *names: str) -> list[str]:
    return [text for entity in entities for name in names if (text := getattr(entity, name, None))]


def _sign_of_no_water(signs: list[str], tables: list[Table]) -> str | None:
    for table in tables:
        systems = table.patterns["systems"]
        if any(fits(systems.get("water", ()), sign) for sign in signs):
            return None
        if found := next((sign for sign in signs if fits(systems.get("skipped", ()), sign)), None):
            return found
    return None


def _is_drawn_at_nominal_size(element: Entity, tables: list[Table]) -> bool:
    application = element.OwnerHistory and element.OwnerHistory.OwningApplication
    names = [*_attributes([application], "ApplicationFullName"), element.file.header.file_name.originating_system]
    return any(fits(table.drawn_at_nominal_size, name or "") for table in tables for name in names)


def _millimeters(length: float) -> str:
    return f"{length * 1000:.5g} mm"


def _nominal_size(diameter: float) -> str:
    """No DN is a whole number of eighths of an inch."""
    eighths = diameter / 0.0254 * 8
    return f"{round(eighths) / 8:g} in" if abs(eighths - round(eighths)) < 1e-4 else f"DN{diameter * 1000:.5g}"


def _read_bore(pipe: Pipe, stated: Properties, drawn: Drawn, standard: str | None) -> None:
    """Gives one way to the bore, as the service takes only one."""
    found = [stated.number(name) for name in ("inner_diameter", "outer_diameter", "wall_thickness", "nominal_size")]
    inner, outer, wall, nominal = (entry.value for entry in found)
    problem = next((entry.problem for entry in found if entry.problem), "")
    if drawn.outer_diameter and _same(drawn.outer_diameter, nominal) and not _same(nominal, outer):
        drawn = Drawn()
    outside = outer or drawn.outer_diameter
    if inner and outer and inner >= outer:
        problem = f"Its inner diameter, {_millimeters(inner)}, is not below its outer, {_millimeters(outer)}."
        pipe.warnings["bore"] = f"{problem} Neither is used."
        inner = outer = outside = None
        drawn = Drawn()
    if inner:
        pipe.values["inner_diameter"] = inner
        _check_against_shape(pipe, inner, drawn)
    elif outside and wall:
        pipe.values |= {"outer_diameter": outside, "wall_thickness": wall}
    elif nominal and standard:
        pipe.values |= {"nominal_size": _nominal_size(nominal), "pipe_standard": standard}
        pipe.assumptions.append(f"The bore is that of {_nominal_size(nominal)} in {standard}, which the model names.")
    elif outside and drawn.wall_thickness and _same(outside, drawn.outer_diameter):
        pipe.values |= {"outer_diameter": outside, "wall_thickness": drawn.wall_thickness}
        pipe.assumptions.append("The bore is that of the drawn hollow section.")
    else:
        if nominal:
            pipe.values["nominal_size"] = _nominal_size(nominal)
            need = "A nominal size alone is none: add its pipe_standard, or an InnerDiameter to the model."
            pipe.assumptions += [f"Its outside is {_millimeters(outside)}."] if outside else []
        elif outside:
            pipe.values["outer_diameter"] = outside
            need = "Only the outside is known: add its wall_thickness, or an InnerDiameter to the model."
        else:
            need = "Add an InnerDiameter to the model."
        pipe.gaps["inner_diameter"] = " ".join(filter(None, ("Needs a bore.", problem, need)))


def _same(first: float | None, second: float | None) -> bool:
    return bool(first and second and math.isclose(first, second, rel_tol=0.002))


def _check_against_shape(pipe: Pipe, inner: float, drawn: Drawn) -> None:
    """The stated bore stands, since shapes are often simplified."""
    outside, wall = drawn.outer_diameter, drawn.wall_thickness
    if outside and inner > outside * 1.002:
        conflict = f"is larger than the drawn outside, {_millimeters(outside)}"
    elif outside and wall and not math.isclose(inner, outside - 2 * wall, rel_tol=0.01):
        conflict = f"is not the drawn bore, {_millimeters(outside - 2 * wall)}"
    else:
        return
    pipe.warnings["bore"] = f"The stated bore, {_millimeters(inner)}, is used, but it {conflict}. Check which is right."


def _read_length(pipe: Pipe, stated: Properties, drawn: Drawn) -> None:
    length, problem, on_type = stated.number("length")
    if drawn.length and (not length or on_type):
        pipe.values["length"] = drawn.length
        pipe.assumptions.append("The length is that of the drawn shape.")
    elif length:
        pipe.values["length"] = length
        if on_type:
            pipe.warnings["type_length"] = "The length is its type's, which may be the length that it is sold in."
        # Shapes often stop short of a fitting's centre, or run into its socket.
        elif drawn.length and not math.isclose(length, drawn.length, rel_tol=0.05, abs_tol=0.05):
            message = f"The stated length, {length:.4g} m, is used, but it is drawn {drawn.length:.4g} m long."
            pipe.warnings["length"] = message
    else:
        pipe.gaps["length"] = problem or "Needs a Length in the model, as its shape shows none."


def _material_names(element: Entity) -> list[str]:
    """Of the parts that the water may touch."""
    held = ifcopenshell.util.element.get_material(element, should_skip_usage=True)
    lists = ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials")
    parts = next((parts for name in lists if (parts := getattr(held, name, None))), [held] if held else [])
    names, linings = [], []
    for part in parts:
        material = getattr(part, "Material", None)
        role = " ".join(_attributes([part, material], "Name", "Category"))
        name = _attributes([material, part, held], "Name", "LayerSetName")[:1]
        if re.search(r"\blining\b", role, re.IGNORECASE):
            linings += name
        elif len(parts) == 1 or not _OUTSIDE_THE_WALL.search(role):
            names += name
    return linings or names


def _wall_names(sources: list[list[str]], tables: list[Table]) -> list[str]:
    """Revit often associates a material that is only the system's colour, so a source that names a wall wins."""
    known = [names for names in sources if any(identify(tables, "materials", [name]) for name in names)]
    names = (name for source in known or sources for name in source)
    # Revit's stand-ins for no material are in angle brackets.
    return [name for name in dict.fromkeys(names) if not re.fullmatch(r"<.*>|", name.strip())]


def _read_wall(pipe: Pipe, stated: Properties, names: list[str], tables: list[Table]) -> None:
    roughness, problem, _ = stated.number("roughness")
    if roughness or (roughness == 0 and not names):
        pipe.values["roughness"] = roughness
        if not roughness:
            pipe.warnings["roughness"] = "The roughness is 0, which may mean that it was never filled in."
        return
    if problem:
        pipe.warnings["roughness"] = f"The stated roughness is not used. {problem}"
    materials = {identify(tables, "materials", [name]) for name in names}
    if len(materials) == 1 and (material := materials.pop()):
        pipe.values["material"] = material
        pipe.assumptions.append(f"The material {names[0]!r} is read as {material}.")
    elif names:
        # The service may know the name, and the schedule shows it.
        pipe.values["material"] = name = " + ".join(names)
        pipe.gaps["material"] = (
            f"{name!r} is not plainly one of /materials. Name it under [materials] in an --exporters file, "
            "or add an InteriorRoughnessCoefficient to the model."
        )
    elif "pipe_standard" not in pipe.values:
        pipe.gaps["material"] = "Needs a wall: add a material or an InteriorRoughnessCoefficient to the model."


def _read_flow(pipe: Pipe, stated: Properties) -> None:
    flow, problem, _ = stated.number("flow_rate")
    if flow is None:
        pipe.gaps["flow_rate"] = (
            problem or "Needs a flow: add it in the schedule, or a VolumetricFlowRate to the model."
        )
        return
    pipe.values["flow_rate"] = flow
    bore, velocity = pipe.values.get("inner_diameter"), stated.number("velocity").value
    if flow == 0:
        pipe.warnings["no_flow"] = "The flow is 0, so there is no loss. Exporters also write 0 for a flow never set."
    elif velocity and isinstance(bore, float):
        expected = abs(flow) / (math.pi / 4 * bore**2)
        if not math.isclose(abs(velocity), expected, rel_tol=0.1):
            pipe.warnings["velocity"] = (
                f"The flow and the bore give {expected:.3g} m/s, but the model states {velocity:.3g} m/s. "
                "Check the flow's unit."
            )
