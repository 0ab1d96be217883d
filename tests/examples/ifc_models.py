"""Builds small IFC models, entity by entity, so that they can have the faults that exporters give them."""

import ifcopenshell
import ifcopenshell.guid


class Model:
    def __init__(self, schema="IFC4", prefix="MILLI", application="A modeller", flow_power=3):
        """With a `flow_power` of 1 the unit of flow is the project's length over seconds."""
        self.file = file = ifcopenshell.file(schema=schema)
        maker = file.createIfcOrganization(Name="Maker")
        user = file.createIfcPersonAndOrganization(file.createIfcPerson(FamilyName="User"), maker)
        program = file.createIfcApplication(maker, "1", application, application)
        self.owner = file.createIfcOwnerHistory(user, program, ChangeAction="NOCHANGE", CreationDate=0)
        self.meter = file.createIfcSIUnit(UnitType="LENGTHUNIT", Name="METRE")
        self.length_unit = file.createIfcSIUnit(UnitType="LENGTHUNIT", Prefix=prefix, Name="METRE")
        units = [
            self.length_unit,
            self.per_second(self.meter if flow_power == 3 else self.length_unit, flow_power, "VOLUMETRICFLOWRATEUNIT"),
            self.per_second(self.meter, 1, "LINEARVELOCITYUNIT"),
        ]
        self.context = file.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5, self.placement())
        self.rooted(
            "IfcProject",
            Name="Project",
            RepresentationContexts=[self.context],
            UnitsInContext=file.createIfcUnitAssignment(units),
        )

    def per_second(self, unit, power, kind):
        second = self.file.createIfcSIUnit(UnitType="TIMEUNIT", Name="SECOND")
        parts = [self.file.createIfcDerivedUnitElement(*part) for part in ((unit, power), (second, -1))]
        return self.file.createIfcDerivedUnit(parts, kind)

    def rooted(self, kind, **attributes):
        return self.file.create_entity(kind, GlobalId=ifcopenshell.guid.new(), OwnerHistory=self.owner, **attributes)

    def measure(self, value):
        """A bare number is a length, and a pair is a type with its value."""
        kind, value = value if isinstance(value, tuple) else ("IfcLengthMeasure", value)
        return self.file.create_entity(kind, value)

    def property(self, name, value):
        if isinstance(value, ifcopenshell.entity_instance):
            return value
        if isinstance(value, list):
            return self.file.createIfcPropertyListValue(name, None, [self.measure(entry) for entry in value])
        measure = self.file.createIfcText(value) if isinstance(value, str) else self.measure(value)
        return self.file.createIfcPropertySingleValue(name, None, measure)

    def sets(self, sets):
        return [
            self.rooted("IfcPropertySet", Name=name, HasProperties=[self.property(*pair) for pair in values.items()])
            for name, values in (sets or {}).items()
        ]

    def pipe(self, name, sets=None, type_sets=None, body=None, material=None, system=None, kind="IfcPipeSegmentType"):
        is_plain = self.file.schema == "IFC2X3" or not kind
        pipe = self.rooted("IfcFlowSegment" if is_plain else kind.removesuffix("Type"), Name=name)
        if kind:
            typed = self.rooted(kind, Name="Type", PredefinedType="NOTDEFINED")
            typed.HasPropertySets = self.sets(type_sets) or None
            self.rooted("IfcRelDefinesByType", RelatedObjects=[pipe], RelatingType=typed)
        for group in self.sets(sets):
            self.rooted("IfcRelDefinesByProperties", RelatedObjects=[pipe], RelatingPropertyDefinition=group)
        if body:
            pipe.ObjectPlacement = self.file.createIfcLocalPlacement(None, self.placement())
            pipe.Representation = self.file.createIfcProductDefinitionShape(Representations=[self.shape(body)])
        if material:
            self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[pipe], RelatingMaterial=material)
        if system:
            group = self.rooted("IfcSystem", Name=system) if isinstance(system, str) else system
            self.rooted("IfcRelAssignsToGroup", RelatedObjects=[pipe], RelatingGroup=group)
        return pipe

    def point(self, *coordinates):
        return self.file.createIfcCartesianPoint(tuple(map(float, coordinates)))

    def direction(self, *ratios):
        return self.file.createIfcDirection(tuple(map(float, ratios)))

    def placement(self, at=(0, 0, 0), axis=(0, 0, 1)):
        return self.file.createIfcAxis2Placement3D(self.point(*at), self.direction(*axis), self.direction(0, 1, 0))

    def shape(self, items):
        items = items if isinstance(items, list) else [items]
        return self.file.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", items)

    def tube(self, outside, length, wall=None, **placement):
        circle = ("AREA", None, self.file.createIfcAxis2Placement2D(self.point(0, 0)), outside / 2)
        kind, sizes = ("IfcCircleHollowProfileDef", (*circle, wall)) if wall else ("IfcCircleProfileDef", circle)
        profile = self.file.create_entity(kind, *sizes)
        return self.file.createIfcExtrudedAreaSolid(
            profile, self.placement(**placement), self.direction(0, 0, 1), length
        )

    def clipped(self, solid, at, normal, agreement):
        half = self.file.createIfcHalfSpaceSolid(self.file.createIfcPlane(self.placement(at, normal)), agreement)
        return self.file.createIfcBooleanClippingResult("DIFFERENCE", solid, half)

    def mapped(self, solid, scale, along_z=None):
        source = self.file.createIfcRepresentationMap(self.placement(), self.shape(solid))
        kind = "IfcCartesianTransformationOperator3D" + ("nonUniform" if along_z else "")
        more = {"Scale2": scale, "Scale3": along_z} if along_z else {}
        target = self.file.create_entity(kind, LocalOrigin=self.point(5, 6, 7), Scale=scale, **more)
        return self.file.createIfcMappedItem(source, target)

    def material(self, name):
        return self.file.createIfcMaterial(name)

    def layers(self, *names):
        layers = [self.file.createIfcMaterialLayer(self.material(name), 0.001) for name in names]
        layer_set = self.file.createIfcMaterialLayerSet(layers, "Layers")
        return self.file.createIfcMaterialLayerSetUsage(layer_set, "AXIS2", "POSITIVE", 0.0)

    def constituents(self, **roles):
        parts = [
            self.file.createIfcMaterialConstituent(role, None, self.material(name)) for role, name in roles.items()
        ]
        return self.file.createIfcMaterialConstituentSet(MaterialConstituents=parts)


def flow(cubic_meters_per_second):
    return ("IfcVolumetricFlowRateMeasure", cubic_meters_per_second)
