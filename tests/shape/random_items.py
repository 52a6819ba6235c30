"""A builder for each profile, operator, curve and sweep. Each takes a RandomModel."""

import math

ITEMS = {}  # by name: the builder, and the class that a schema must have for it


def item(needs="Curve", name=None):
    def register(build):
        ITEMS[name or build.__name__] = build, needs
        return build

    return register


def profile(m, kind, **values):
    position = m.maybe(m.axes2d())
    return m.make(kind + "ProfileDef", **{"ProfileType": "AREA", "Position": position, **values})


def swept(m, kind, area, **values):
    return m.make(kind, SweptArea=area, Position=m.maybe(m.axes()), **values)


def extruded(m, area, kind="ExtrudedAreaSolid", **values):
    ratios = m.number(-1, 1), m.number(-1, 1), m.number(1, 2) * (1 if m.flag() else -1)
    # IfcOpenShell multiplies a taper's depth by the length of its direction.
    way = m.way(*(ratio / (math.hypot(*ratios) if values else 1) for ratio in ratios))
    return swept(m, kind, area, ExtrudedDirection=way, Depth=m.size(1, 3), **values)


def small_section(m):
    """Off its origin, so that its bounds show how it is turned."""
    position = m.make("Axis2Placement2D", Location=m.at(m.length(0.05, 0.1), m.length(0.1, 0.2)))
    return profile(m, "Rectangle", Position=position, XDim=m.size(0.3, 0.4), YDim=m.size(0.1, 0.2))


WIDE, THIN, ROUND, SLOPE = (0.6, 0.9), (0.08, 0.1), (0.01, 0.02), (1, 4)
# For each class: its sizes, its optional lengths and its optional angles.
STANDARD_PROFILES = {
    "Rectangle": (dict(XDim=WIDE, YDim=WIDE), "", ""),
    "RoundedRectangle": (dict(XDim=WIDE, YDim=WIDE, RoundingRadius=THIN), "", ""),
    "RectangleHollow": (
        dict(XDim=WIDE, YDim=WIDE, WallThickness=THIN),
        "InnerFilletRadius OuterFilletRadius",
        "",
    ),
    "Circle": (dict(Radius=WIDE), "", ""),
    "CircleHollow": (dict(Radius=WIDE, WallThickness=THIN), "", ""),
    "Ellipse": (dict(SemiAxis1=WIDE, SemiAxis2=(0.3, 1.2)), "", ""),
    "Trapezium": (dict(BottomXDim=WIDE, TopXDim=WIDE, YDim=WIDE, TopXOffset=(-1, 1)), "", ""),
    "IShape": (
        dict(OverallWidth=WIDE, OverallDepth=WIDE, WebThickness=THIN, FlangeThickness=THIN),
        "FilletRadius FlangeEdgeRadius",
        "FlangeSlope",
    ),
    "LShape": (dict(Depth=WIDE, Thickness=THIN), "FilletRadius EdgeRadius", "LegSlope"),
    "UShape": (
        dict(Depth=WIDE, FlangeWidth=WIDE, WebThickness=THIN, FlangeThickness=THIN),
        "FilletRadius EdgeRadius",
        "FlangeSlope",
    ),
    "TShape": (
        dict(Depth=WIDE, FlangeWidth=WIDE, WebThickness=THIN, FlangeThickness=THIN),
        "FilletRadius FlangeEdgeRadius WebEdgeRadius",
        "WebSlope FlangeSlope",
    ),
    "CShape": (
        dict(Depth=WIDE, Width=WIDE, WallThickness=THIN, Girth=(0.2, 0.25)),
        "InternalFilletRadius",
        "",
    ),
    "ZShape": (
        dict(Depth=WIDE, FlangeWidth=WIDE, WebThickness=THIN, FlangeThickness=THIN),
        "FilletRadius EdgeRadius",
        "",
    ),
    "CraneRailAShape": (
        dict(OverallHeight=WIDE, BaseWidth2=(1, 1.2), HeadWidth=(0.3, 0.4), WebThickness=THIN)
        | dict(HeadDepth2=(0.15, 0.2), HeadDepth3=THIN, BaseWidth4=(0.4, 0.5))
        | dict(BaseDepth1=THIN, BaseDepth2=(0.25, 0.3), BaseDepth3=(0.12, 0.15)),
        "",
        "",
    ),
    "CraneRailFShape": (
        dict(OverallHeight=WIDE, HeadWidth=WIDE, WebThickness=THIN, HeadDepth2=(0.15, 0.2))
        | dict(HeadDepth3=THIN, BaseDepth1=THIN, BaseDepth2=(0.15, 0.2)),
        "Radius",
        "",
    ),
}


def standard(m, kind):
    sizes, radii, slopes = STANDARD_PROFILES[kind]
    values = {name: m.size(*limits) for name, limits in sizes.items()}
    values |= {name: m.maybe(m.length(*ROUND)) for name in radii.split()}
    values |= {name: m.maybe(m.angle(*SLOPE)) for name in slopes.split()}
    return profile(m, kind, Width=values.pop("Width", m.maybe(m.length(*WIDE))), **values)


for _kind in STANDARD_PROFILES:
    item(_kind + "ProfileDef", _kind)(lambda m, kind=_kind: extruded(m, standard(m, kind)))


@item()
def asymmetric_i(m):
    width, flange, fillet = m.size(*WIDE), m.size(*THIN), m.maybe(m.length(*ROUND))
    values = dict(OverallWidth=width, FlangeThickness=flange, FilletRadius=fillet)
    values |= dict(BottomFlangeWidth=width, BottomFlangeThickness=flange)
    values |= dict(BottomFlangeFilletRadius=fillet, TopFlangeThickness=m.maybe(m.length(*THIN)))
    values |= dict(OverallDepth=m.size(*WIDE), WebThickness=m.size(*THIN))
    return extruded(m, profile(m, "AsymmetricIShape", TopFlangeWidth=m.size(0.3, 0.5), **values))


@item()
def axis_alone(m):
    position = m.make("Axis2Placement3D", Location=m.point(), Axis=m.direction())
    values = dict(ExtrudedDirection=m.way(0, 0, 1), Depth=m.size(1, 2))
    return m.make("ExtrudedAreaSolid", SweptArea=small_section(m), Position=position, **values)


def operator2d(m, omitted):
    """Its axes are square to each other, and it lacks one of the sets in `omitted`."""
    turn, side = m.number(0, 2 * math.pi), 1 if m.flag() else -1
    x, y = math.cos(turn), math.sin(turn)
    kind = "CartesianTransformationOperator2D" + ("nonUniform" if m.flag() else "")
    axes = dict(Axis1=m.way(x, y), Axis2=m.way(-y * side, x * side))
    axes |= dict.fromkeys(m.random.choice(omitted).split())
    scales = dict(Scale=m.maybe(m.number(0.5, 2)), Scale2=m.maybe(m.number(0.5, 2)))
    return m.make(kind, LocalOrigin=m.point(2), **axes, **scales)


def triangle(m):
    corners = [(0, 0), (m.size(1, 2), 0), (m.length(2, 3), m.size(1, 2)), (0, 0)]
    return profile(m, "ArbitraryClosed", OuterCurve=m.polyline(corners))


def derived(m, parent, omitted=("", "Axis2", "Axis1 Axis2")):
    operator = operator2d(m, omitted)
    return extruded(m, profile(m, "Derived", ParentProfile=parent, Operator=operator))


@item()
def derived_profile(m):
    return derived(m, triangle(m))


@item()
def derived_by_axis2_alone(m):
    return derived(m, triangle(m), ["Axis1"])


@item()
def derived_from_a_placed_profile(m):
    return derived(m, small_section(m))


@item("MirroredProfileDef")
def mirrored_profile(m):
    return extruded(m, profile(m, "Mirrored", ParentProfile=triangle(m)))


@item()
def composite_profile(m):
    far = m.make("Axis2Placement2D", Location=m.at(m.size(5, 6), 0))
    parts = [standard(m, "ZShape"), profile(m, "Circle", Position=far, Radius=m.size(*WIDE))]
    return extruded(m, profile(m, "Composite", Profiles=parts))


@item()
def centre_line_profile(m):
    line = m.polyline([(0, 0), (m.size(1, 2), 0), (m.length(2, 3), m.size(1, 2))])
    return extruded(m, profile(m, "CenterLine", Curve=line, Thickness=m.size(*THIN)))


def mapped(m, **axes):
    source = m.make(
        "RepresentationMap",
        MappingOrigin=m.axes(),
        MappedRepresentation=m.representation(extruded(m, small_section(m))),
    )
    kind = "CartesianTransformationOperator3D" + ("nonUniform" if m.flag() else "")
    scales = {name: m.maybe(m.number(0.5, 2)) for name in ("Scale", "Scale2", "Scale3")}
    target = m.make(kind, LocalOrigin=m.point(), **axes, **scales)
    return m.make("MappedItem", MappingSource=source, MappingTarget=target)


@item()
def operator_with_square_axes(m):
    turn, side = m.number(0, 2 * math.pi), 1 if m.flag() else -1
    x, y = math.cos(turn), math.sin(turn)
    up = m.maybe(m.way(0, 0, 1 if m.flag() else -1))
    return mapped(m, Axis1=m.way(2 * x, 2 * y, 0), Axis2=m.way(-y * side, x * side, 0), Axis3=up)


@item()
def operator_with_default_axes(m):
    x, y, z = (
        m.maybe(m.way(*(m.flag() * 2 * (i == k) - (i == k) for k in range(3)))) for i in range(3)
    )
    return mapped(m, Axis1=x, Axis2=y, Axis3=z)


@item()
def operator_with_oblique_axes(m):
    return mapped(m, Axis1=m.direction(), Axis2=m.maybe(m.direction()), Axis3=m.direction())


def conic(m, position):
    if m.flag():
        return m.make("Circle", Position=position, Radius=m.size(1, 2))
    return m.make("Ellipse", Position=position, SemiAxis1=m.size(2, 3), SemiAxis2=m.size(1, 2))


def line(m):
    pace = m.make("Vector", Orientation=m.direction(), Magnitude=m.size(1, 2))
    return m.make("Line", Pnt=m.point(), Dir=pace)


def zigzag(m, flat=False):
    """Three legs with room for a mitre or a fillet at each corner."""
    height = 0 if flat else m.size(2, 3)
    corners = [(0, 0, 0), (m.size(2, 3), 0, 0), (m.length(3, 4), m.size(2, 3), 0)]
    return [*corners, (m.size(6, 7), m.length(3, 4), height)]


def bend(m):
    """A line, and then a quarter circle that is written backwards."""
    radius, reach = m.size(1, 2), m.size(1, 2)
    position = m.make("Axis2Placement3D", Location=m.at(reach, radius, 0))
    circle = m.make("Circle", Position=position, Radius=radius)
    arc = m.trimmed(circle, 0.0, m.angle(270, 270), forward=False)
    return m.composite((m.polyline([(0, 0, 0), (reach, 0, 0)]), True), (arc, False))


def spline(m, corners):
    return m.make(
        "BSplineCurveWithKnots",
        Degree=3,
        ControlPointsList=[m.at(*corner) for corner in corners],
        CurveForm="UNSPECIFIED",
        ClosedCurve=False,
        SelfIntersect=False,
        KnotMultiplicities=[4, 4],
        Knots=[2.0, 5.0],
        KnotSpec="UNSPECIFIED",
    )


@item()
def trimmed_conic(m):
    return m.trimmed(conic(m, m.axes()), m.angle(0, 150), m.angle(200, 350), m.flag())


@item()
def conic_trimmed_across_its_start(m):
    return m.trimmed(conic(m, m.axes()), m.angle(200, 350), m.angle(0, 150), m.flag())


@item()
def circle_trimmed_by_points(m):
    radius, turns = m.size(1, 2), (m.number(0, 2), m.number(3, 6))
    ends = [m.at(radius * math.cos(turn), radius * math.sin(turn), 0) for turn in turns]
    return m.trimmed(m.make("Circle", Position=m.origin(), Radius=radius), *ends, m.flag())


@item()
def trimmed_line(m):
    return m.trimmed(line(m), m.number(-2, -1), m.number(1, 2))


@item()
def trimmed_polyline(m):
    return m.trimmed(m.polyline(zigzag(m)), m.number(0.3, 0.6), m.number(2.4, 2.7))


@item()
def composite_curve(m):
    return bend(m)


@item("IndexedPolyCurve")
def indexed_curve(m):
    points = m.make("CartesianPointList3D", CoordList=[list(map(float, c)) for c in zigzag(m)])
    segments = [m.file.createIfcLineIndex((1, 2)), m.file.createIfcArcIndex((2, 3, 4))]
    return m.make("IndexedPolyCurve", Points=points, Segments=m.maybe(segments))


@item("BSplineCurveWithKnots")
def spline_profile(m):
    outline = spline(m, [(0, 0), (m.size(2, 3), 0), (m.size(1, 2), m.size(2, 3)), (0, 0)])
    return extruded(m, profile(m, "ArbitraryClosed", OuterCurve=outline))


@item()
def offset_curve(m):
    basis = m.polyline([corner[:2] for corner in zigzag(m, flat=True)])
    return m.make("OffsetCurve2D", BasisCurve=basis, Distance=m.size(*THIN), SelfIntersect=False)


def revolved(m, kind, area, **values):
    axis = m.make(
        "Axis1Placement", Location=m.at(m.size(1, 2), 0, 0), Axis=m.way(m.number(-0.3, 0.3), 1, 0)
    )
    return swept(m, kind, area, Axis=axis, Angle=m.angle(30, 330), **values)


@item()
def revolution(m):
    return revolved(m, "RevolvedAreaSolid", small_section(m))


@item("RevolvedAreaSolidTapered")
def tapered_revolution(m):
    return revolved(m, "RevolvedAreaSolidTapered", small_section(m), EndSweptArea=small_section(m))


@item("ExtrudedAreaSolidTapered")
def tapered_extrusion(m):
    return extruded(m, small_section(m), "ExtrudedAreaSolidTapered", EndSweptArea=small_section(m))


def disk(m, directrix, start, end, kind="SweptDiskSolid", **values):
    radii = dict(Radius=m.size(0.1, 0.2), InnerRadius=m.maybe(m.length(0.03, 0.06)))
    return m.make(kind, Directrix=directrix, StartParam=start, EndParam=end, **radii, **values)


@item()
def mitred_disk(m):
    return disk(m, m.polyline(zigzag(m)), m.maybe(0.0), m.maybe(3.0))


@item()
def disk_from_zero_to_one(m):
    return disk(m, bend(m), 0.0, 1.0)


@item()
def disk_on_a_composite_curve(m):
    return disk(m, bend(m), m.maybe(0.0), m.maybe(1 + m.angle(90, 90)))


@item()
def disk_on_part_of_a_curve(m):
    return disk(m, bend(m), m.number(0.3, 0.6), 1 + m.angle(30, 60))


@item()
def disk_on_a_line(m):
    return disk(m, line(m), m.number(-2, -1), m.number(1, 2))


@item("BSplineCurveWithKnots")
def disk_on_a_spline(m):
    return disk(m, spline(m, zigzag(m)), m.maybe(2.0), m.maybe(5.0))


@item("SweptDiskSolidPolygonal")
def filleted_disk(m):
    directrix = m.polyline(zigzag(m))
    return disk(m, directrix, None, None, "SweptDiskSolidPolygonal", FilletRadius=m.size(*WIDE))


def on_surface(m, directrix, surface):
    """From 0 to 1, which stands for the whole directrix."""
    ends = [0.0, 1.0]
    if m.has("DirectrixCurveSweptAreaSolid"):
        ends = [m.file.createIfcParameterValue(end) for end in ends]
    values = dict(Directrix=directrix, StartParam=ends[0], EndParam=ends[1])
    return swept(
        m, "SurfaceCurveSweptAreaSolid", small_section(m), ReferenceSurface=surface, **values
    )


@item()
def sweep_on_a_plane(m):
    plane = m.make(
        "Axis2Placement3D", Location=m.at(0, 0, 0), Axis=m.way(0, 0, 1 if m.flag() else -1)
    )
    directrix = bend(m) if m.flag() else m.polyline(zigzag(m, flat=True))
    return on_surface(m, directrix, m.make("Plane", Position=plane))


@item()
def sweep_on_an_extruded_surface(m):
    end = m.size(1, 2), m.size(1, 2)
    surface = m.make(
        "SurfaceOfLinearExtrusion",
        SweptCurve=profile(
            m, "ArbitraryOpen", ProfileType="CURVE", Curve=m.polyline([(0, 0), end])
        ),
        Position=m.origin(),
        ExtrudedDirection=m.way(0, 0, 1),
        Depth=m.length(1, 2),
    )
    return on_surface(m, m.polyline([(0, 0, 0), (*end, 0)]), surface)


def with_reference(m, directrix, reference):
    values = dict(Directrix=directrix, FixedReference=reference)
    return swept(m, "FixedReferenceSweptAreaSolid", small_section(m), **values)


@item("FixedReferenceSweptAreaSolid")
def sweep_with_an_upright_reference(m):
    return with_reference(m, m.polyline(zigzag(m, flat=True)), m.way(0, 0, 1))


@item("FixedReferenceSweptAreaSolid")
def sweep_with_any_reference(m):
    return with_reference(m, m.polyline([(0, 0, 0), (m.size(2, 3), 0, 0)]), m.direction())


@item("Axis2PlacementLinear")
def sectioned_solid(m):
    def length(value):
        return m.file.createIfcLengthMeasure(float(value))

    plan = m.make("Axis2Placement2D", Location=m.at(0, 0), RefDirection=m.way(1, 0))
    segment = m.make(
        "CurveSegment",
        Transition="DISCONTINUOUS",
        Placement=plan,
        SegmentStart=length(0),
        SegmentLength=length(m.length(5, 6)),
        ParentCurve=m.make("Circle", Position=plan, Radius=m.length(80, 100)),
    )
    curve = m.make("CompositeCurve", Segments=[segment], SelfIntersect=False)
    positions = []
    for distance in (m.size(0.5, 1), m.size(3, 4)):
        offsets = {name: m.maybe(m.length(-1, 1)) for name in ("OffsetLateral", "OffsetVertical")}
        point = m.make(
            "PointByDistanceExpression", DistanceAlong=length(distance), BasisCurve=curve, **offsets
        )
        positions.append(m.make("Axis2PlacementLinear", Location=point))
    values = dict(CrossSections=[small_section(m), small_section(m)], Directrix=curve)
    return m.make("SectionedSolidHorizontal", CrossSectionPositions=positions, **values)


PRIMITIVES = {
    "Block": "XLength YLength ZLength",
    "RectangularPyramid": "XLength YLength Height",
    "RightCircularCone": "Height BottomRadius",
    "RightCircularCylinder": "Height Radius",
    "Sphere": "Radius",
}


def primitive(m, kind):
    sizes = {name: m.size(0.2, 0.4) for name in PRIMITIVES[kind].split()}
    return m.make("CsgSolid", TreeRootExpression=m.make(kind, Position=m.axes(), **sizes))


for _kind in PRIMITIVES:
    item(name=_kind)(lambda m, kind=_kind: primitive(m, kind))
