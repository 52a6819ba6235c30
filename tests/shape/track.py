"""Writes a railway track from a list of segments, in each of the forms that IFC has for one."""

import math

import numpy as np
from shape.draft import (
    FALSE,
    TRUE,
    Draft,
    axes,
    axes2d,
    block,
    direction,
    ifc,
    literal,
    placed,
    point,
    rectangle,
    typed,
)

# How far each transition has come at x, from 0 to 1.
RAMPS = {
    "CLOTHOID": lambda x: x,
    "BLOSSCURVE": lambda x: 3 * x**2 - 2 * x**3,
    "COSINECURVE": lambda x: (1 - np.cos(np.pi * x)) / 2,
    "SINECURVE": lambda x: x - np.sin(2 * np.pi * x) / (2 * np.pi),
    "HELMERTCURVE": lambda x: np.where(x < 0.5, 2 * x**2, 1 - 2 * (1 - x) ** 2),
}
LINE = ifc.Line(point(0, 0), ifc.Vector(direction(1, 0), 1.0))


def straight(length):
    return ("LINE", length, 0, 0)


def arc(length, radius):
    return ("CIRCULARARC", length, radius, radius)


def curvature(radius):
    return 1 / radius if radius else 0


def starts(plan, at=(0, 0), heading=0):
    """The point and the heading at the start of each segment and at the end, by small steps."""
    poses, steps = [(*at, heading)], 4000
    for kind, length, first, last in plan:
        ramp = RAMPS.get(kind, RAMPS["CLOTHOID"])((np.arange(2 * steps) + 0.5) / (2 * steps))
        bends = curvature(first) + (curvature(last) - curvature(first)) * ramp
        x, y, start = poses[-1]
        headings = start + np.cumsum(bends) * length / (2 * steps)
        way = np.exp(1j * headings[::2]).sum() * length / steps
        poses.append((x + way.real, y + way.imag, headings[-1]))
    return [tuple(float(value) for value in pose) for pose in poses]


def metres(value):
    return typed("LengthMeasure", float(value))


def curve_segment(pose, first, length, parent):
    start = axes2d(pose[:2], (math.cos(pose[2]), math.sin(pose[2])))
    return ifc.CurveSegment(literal("CONTINUOUS"), start, metres(first), metres(length), parent)


def plan_curve(plan, poses):
    """Of straights, arcs and clothoids."""
    segments = []
    for (kind, length, first, last), pose in zip(plan, poses, strict=False):
        if kind == "LINE":
            segments.append(curve_segment(pose, 0, length, LINE))
        elif kind == "CIRCULARARC":
            circle = ifc.Circle(axes2d(), float(abs(first)))
            segments.append(curve_segment(pose, 0, math.copysign(length, first), circle))
        else:
            rate = (curvature(last) - curvature(first)) / length
            spiral = ifc.Clothoid(axes2d(), math.copysign(abs(rate) ** -0.5, rate))
            segments.append(curve_segment(pose, curvature(first) / rate, length, spiral))
    return ifc.CompositeCurve(segments, FALSE)


def heights(profile):
    """`profile` has (length, start gradient, end gradient). Adds the distance and the height."""
    distance, height = 0.0, 10.0
    for length, first, last in profile:
        yield distance, float(length), height, float(first), float(last)
        distance, height = distance + length, height + length * (first + last) / 2


def gradient_curve(profile, base):
    segments = []
    for distance, length, height, first, last in heights(profile):
        parent = ifc.PolynomialCurve(
            axes2d(), [0.0, 1.0], [0.0, first, (last - first) / 2 / length], None
        )
        segments.append(curve_segment((distance, height, math.atan(first)), 0, 0, parent))
        segments[-1].values[3] = typed("ParameterValue", length)
    return ifc.GradientCurve(segments, FALSE, base, None)


def ramps(cant):
    """`cant` has (length, start, end) of the right rail. Adds the distance."""
    distance = 0.0
    for length, first, last in cant:
        yield distance, float(length), float(first), float(last)
        distance += length


def cant_curve(cant, base):
    def place(distance, height):
        return axes(
            (distance, height / 2, 0), (0, height, math.sqrt(1.5**2 - height**2)), (1, 0, 0)
        )

    segments = []
    for distance, length, first, last in ramps(cant):
        parent = LINE if first == last else ifc.Clothoid(axes2d(), 100.0)
        values = (place(distance, first), metres(0), metres(length), parent)
        segments.append(ifc.CurveSegment(literal("CONTINUOUS"), *values))
    return ifc.SegmentedReferenceCurve(segments, FALSE, base, place(distance + length, last))


class Track(Draft):
    """An IfcAlignment named "track" in IFC4X3, with its curve, its design parameters or both."""

    def __init__(
        self,
        plan,
        profile=(),
        cant=(),
        *,
        curve=True,
        design=True,
        at=(0, 0),
        heading=0,
        origin=(0, 0, 0),
    ):
        super().__init__("IFC4X3_ADD2")
        self.poses, self.placement = starts(plan, at, heading), placed(origin)
        shape = None
        if curve:
            self.plan_curve = self.curve = plan_curve(plan, self.poses)
            self.curve = gradient_curve(profile, self.curve) if profile else self.curve
            self.curve = cant_curve(cant, self.curve) if cant else self.curve
            shape = self.axis(self.curve)
        self.alignment = self.root("Alignment", "track", None, None, self.placement, shape, None)
        self.design = {}
        if not design:
            return
        self.layout(
            "Horizontal",
            [
                (
                    point(*pose[:2]),
                    pose[2],
                    float(first),
                    float(last),
                    float(length),
                    None,
                    literal(kind),
                )
                for (kind, length, first, last), pose in zip(plan, self.poses, strict=False)
            ],
        )
        self.layout(
            "Vertical",
            [
                (*v, None, literal("CONSTANTGRADIENT" if v[3] == v[4] else "PARABOLICARC"))
                for v in heights(profile)
            ],
        )
        self.layout(
            "Cant",
            [
                (
                    at,
                    length,
                    0.0,
                    0.0,
                    a,
                    b,
                    literal("CONSTANTCANT" if a == b else "LINEARTRANSITION"),
                )
                for at, length, a, b in ramps(cant)
            ],
            1.5,
        )

    def axis(self, curve):
        return ifc.ProductDefinitionShape(
            None, None, [self.representation(curve, identifier="Axis")]
        )

    def layout(self, kind, segments, *more):
        if not segments:
            return
        layout = self.root("Alignment" + kind, kind, None, None, None, None, *more)
        parts = []
        for number, values in enumerate(segments, 1):
            name = f"{kind[0]}{number}"
            self.design[name] = getattr(ifc, f"Alignment{kind}Segment")(None, None, *values)
            parts.append(
                self.root("AlignmentSegment", name, None, None, None, None, self.design[name])
            )
        self.root("RelNests", "in" + kind, None, layout, parts)
        self.root("RelNests", "of" + kind, None, self.alignment, [layout])

    def position(self, distance, lateral=0.0, curve=None, z=None, x=None):
        where = ifc.PointByDistanceExpression(
            metres(distance), float(lateral), None, None, curve or self.curve
        )
        return ifc.Axis2PlacementLinear(where, z and direction(*z), x and direction(*x))

    def on(self, *position, fallback=None, **options):
        return ifc.LinearPlacement(self.placement, self.position(*position, **options), fallback)

    def with_masts(self, **distances):
        for name, distance in distances.items():
            self.element(name, self.on(distance, 3), block())
        return self

    def with_deck(self, name, first, last, width=4, curve=None):
        curve = curve or self.curve
        positions = [self.position(distance, curve=curve) for distance in (first, last)]
        solid = ifc.SectionedSolidHorizontal(curve, [rectangle(width, 1)] * 2, positions)
        self.element(name, self.placement, solid)
        return self

    def with_referent(self, name, distance, station):
        referent = self.root(
            "Referent", name, None, None, self.on(distance), None, literal("STATION")
        )
        value = ifc.PropertySingleValue("Station", None, metres(station), None)
        values = self.root("PropertySet", "p" + name, None, [value])
        values.values[2] = "Pset_Stationing"
        self.root("RelDefinesByProperties", "r" + name, None, [referent], values)
        return self


def track_4x1(plan, profile=(), start=None):
    """The same alignment in IFC4X1. Its curve is `curve`."""
    names = {
        "CLOTHOID": "CLOTHOIDCURVE",
        "HELMERTCURVE": "BIQUADRATICPARABOLA",
        "CUBIC": "CUBICPARABOLA",
    }
    draft, horizontal, vertical = Draft("IFC4X1"), [], []
    for (kind, length, first, last), pose in zip(plan, starts(plan), strict=False):
        common = (point(*pose[:2]), pose[2], float(length))
        sides = [TRUE if radius > 0 else FALSE for radius in (first, last)]
        radii = [float(abs(radius)) or None for radius in (first, last)]
        if kind == "LINE":
            geometry = ifc.LineSegment2D(*common)
        elif kind == "CIRCULARARC":
            geometry = ifc.CircularArcSegment2D(*common, radii[0], sides[0])
        else:
            geometry = ifc.TransitionCurveSegment2D(
                *common, *radii, *sides, literal(names.get(kind, kind))
            )
        horizontal.append(ifc.Alignment2DHorizontalSegment(None, None, None, geometry))
    for distance, length, height, first, last in heights(profile):
        common = (None, None, None, distance + (start or 0), length, height, first)
        if first == last:
            vertical.append(ifc.Alignment2DVerSegLine(*common))
        else:
            constant, convex = length / abs(last - first), TRUE if last < first else FALSE
            vertical.append(ifc.Alignment2DVerSegParabolicArc(*common, constant, convex))
    layouts = (
        ifc.Alignment2DHorizontal(start, horizontal),
        ifc.Alignment2DVertical(vertical) if vertical else None,
    )
    draft.curve = ifc.AlignmentCurve(*layouts, None)
    draft.root("Alignment", "track", None, None, placed(), None, draft.curve, None)
    return draft
