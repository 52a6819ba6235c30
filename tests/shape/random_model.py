"""Draws geometry at random, and writes it in any schema and units with IfcOpenShell."""

import math
import random
from dataclasses import dataclass

import ifcopenshell
import ifcopenshell.guid

LENGTH_UNITS = {"metre": 1.0, "millimetre": 1e-3, "foot": 0.3048}
ANGLE_UNITS = {"radian": 1.0, "degree": math.pi / 180}
EDIT = 0.01  # metres


@dataclass
class Option:
    """A value that is left out if `omitted` and the schema allows it."""

    value: object
    omitted: bool


class RandomModel:
    """The draws depend on a product's name alone, so other units give the same geometry."""

    def __init__(self, schema, length_unit, angle_unit):
        self.file = ifcopenshell.file(schema=schema)
        self.schema = ifcopenshell.schema_by_name(schema)
        self.metres, self.radians = LENGTH_UNITS[length_unit], ANGLE_UNITS[angle_unit]
        self.random, self.sizes, self.edited = random.Random(0), 0, None
        self.context = self.make(
            "GeometricRepresentationContext",
            ContextType="Model",
            CoordinateSpaceDimension=3,
            Precision=1e-6 / self.metres,
            WorldCoordinateSystem=self.origin(),
        )
        units = [
            self.unit("LENGTHUNIT", "METRE", "IfcLengthMeasure", length_unit, self.metres),
            self.unit("PLANEANGLEUNIT", "RADIAN", "IfcPlaneAngleMeasure", angle_unit, self.radians),
        ]
        self.root(
            "Project",
            "project",
            RepresentationContexts=[self.context],
            UnitsInContext=self.make("UnitAssignment", Units=units),
        )

    def unit(self, kind, si_name, measure, name, factor):
        prefix = "MILLI" if name == "millimetre" else None
        si = self.make("SIUnit", UnitType=kind, Prefix=prefix, Name=si_name)
        if factor == 1 or prefix:
            return si
        exponents = self.file.createIfcDimensionalExponents(int(si_name == "METRE"), *[0] * 6)
        value = self.file.createIfcMeasureWithUnit(self.file.create_entity(measure, factor), si)
        return self.file.createIfcConversionBasedUnit(exponents, kind, name.upper(), value)

    def has(self, name):
        return any(entity.name() == "Ifc" + name for entity in self.schema.entities())

    def make(self, class_name, **values):
        """Drops the attributes that this schema lacks."""
        given = {}
        for attribute in self.schema.declaration_by_name("Ifc" + class_name).all_attributes():
            value = values.get(attribute.name())
            if isinstance(value, Option):
                value = None if value.omitted and attribute.optional() else value.value
            if value is not None:
                given[attribute.name()] = value
        return self.file.create_entity("Ifc" + class_name, **given)

    def root(self, class_name, name, **values):
        global_id = ifcopenshell.guid.compress(f"{random.Random(name).getrandbits(128):032x}")
        return self.make(class_name, GlobalId=global_id, Name=name, **values)

    def representation(self, item):
        curve = item.is_a("IfcCurve")
        return self.make(
            "ShapeRepresentation",
            ContextOfItems=self.context,
            RepresentationIdentifier="Axis" if curve else "Body",
            RepresentationType="Curve3D" if curve else "SolidModel",
            Items=[item],
        )

    def add_product(self, name, build, edited=None):
        """Gives how many sizes were drawn. The one numbered `edited` is 10 mm larger."""
        self.random, self.sizes, self.edited = random.Random(name), 0, edited
        parent = self.make("LocalPlacement", RelativePlacement=self.axes())
        place = self.make("LocalPlacement", PlacementRelTo=parent, RelativePlacement=self.axes())
        shapes = [self.representation(build(self))]
        shape = self.make("ProductDefinitionShape", Representations=shapes)
        self.root("BuildingElementProxy", name, ObjectPlacement=place, Representation=shape)
        return self.sizes

    def maybe(self, value):
        return Option(value, self.random.random() < 0.4)

    def flag(self):
        return self.random.random() < 0.5

    def number(self, low, high):
        return self.random.uniform(low, high)

    def length(self, low, high):
        return self.number(low, high) / self.metres

    def size(self, low, high):
        """A length that the shape depends on."""
        self.sizes += 1
        return self.length(low, high) + (EDIT / self.metres if self.sizes - 1 == self.edited else 0)

    def angle(self, low, high):
        """Between two angles in degrees."""
        return math.radians(self.number(low, high)) / self.radians

    def at(self, *coordinates):
        return self.make("CartesianPoint", Coordinates=[float(c) for c in coordinates])

    def point(self, dimensions=3):
        return self.at(*(self.length(-2, 2) for _ in range(dimensions)))

    def way(self, *ratios):
        return self.make("Direction", DirectionRatios=[float(ratio) for ratio in ratios])

    def direction(self, dimensions=3):
        """Of any length."""
        return self.way(*(self.number(-2, 2) for _ in range(dimensions)))

    def origin(self):
        return self.make("Axis2Placement3D", Location=self.at(0, 0, 0))

    def axes(self):
        """An Axis without a RefDirection is square to x: see `axis_alone` among the items."""
        x = self.maybe(self.direction())
        z = self.maybe(self.way(0 if x.omitted else self.number(-2, 2), *self.direction(2)[0]))
        return self.make("Axis2Placement3D", Location=self.point(), Axis=z, RefDirection=x)

    def axes2d(self):
        x = self.maybe(self.direction(2))
        return self.make("Axis2Placement2D", Location=self.point(2), RefDirection=x)

    def polyline(self, corners):
        return self.make("Polyline", Points=[self.at(*corner) for corner in corners])

    def trimmed(self, basis, start, end, forward=True):
        """Each end is a parameter or a point."""
        by_point = not isinstance(start, float)
        first, second = (
            [trim if by_point else self.file.createIfcParameterValue(trim)] for trim in (start, end)
        )
        return self.make(
            "TrimmedCurve",
            BasisCurve=basis,
            Trim1=first,
            Trim2=second,
            SenseAgreement=forward,
            MasterRepresentation="CARTESIAN" if by_point else "PARAMETER",
        )

    def composite(self, *curves):
        """Of pairs of a curve and its sense."""
        segments = [
            self.make("CompositeCurveSegment", Transition="CONTINUOUS", SameSense=s, ParentCurve=c)
            for c, s in curves
        ]
        return self.make("CompositeCurve", Segments=segments, SelfIntersect=False)
