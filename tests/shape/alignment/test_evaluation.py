"""Where things are on alignments, in the forms that IfcOpenShell does not write."""

import math

import pytest
from shape.draft import (
    FALSE,
    TRUE,
    Draft,
    axes,
    axes2d,
    direction,
    ifc,
    literal,
    placed,
    point,
    polyline,
    solo,
    typed,
)
from shape.track import LINE, RAMPS, Track, arc, curve_segment, metres, starts, straight, track_4x1


@pytest.fixture
def locate(compare):
    """The world placement of "part"."""

    def locate(draft):
        elsewhere = solo(placement=placed((-9, -9, -9)), schema=draft.schema)
        return compare(elsewhere, draft).changes["part"][0]["new"]

    return locate


def on(curve, along, lateral=None, fallback=None, **options):
    where = ifc.PointByDistanceExpression(along, lateral, None, None, curve)
    placement = ifc.LinearPlacement(None, ifc.Axis2PlacementLinear(where, None, None), fallback)
    return solo(placement=placement, schema="IFC4X3_ADD2", **options)


def on_4x1(draft, distance, in_plan=TRUE):
    where = ifc.DistanceExpression(float(distance), None, None, None, in_plan)
    draft.element("part", ifc.LinearPlacement(draft.curve, where, None, None))
    return draft


def parameter(value):
    return typed("ParameterValue", float(value))


@pytest.mark.parametrize("kind", RAMPS)
def test_the_transitions_of_ifc4x1_end_where_small_steps_lead(locate, kind):
    plan = [straight(50), (kind, 120, -900, -250)]
    x, y, heading = starts(plan)[-1]
    found = locate(on_4x1(track_4x1(plan), 170))
    assert found["origin"]["value"] == pytest.approx([x, y, 0], abs=1e-6)
    assert found["x_axis"] == pytest.approx([math.cos(heading), math.sin(heading), 0], abs=1e-8)


def test_a_cubic_parabola_has_its_equation(locate):
    x, y, _ = locate(on_4x1(track_4x1([("CUBIC", 100, 0, 200)]), 100))["origin"]["value"]
    assert y == pytest.approx(x**3 / (6 * 200 * 100), abs=1e-8)
    assert x == pytest.approx(100 - 100**3 / (40 * 200**2), abs=0.05)


def test_a_distance_that_is_not_along_the_horizontal_follows_the_slope(locate):
    draft = on_4x1(track_4x1([straight(100)], [(30, 0, 0), (70, 0.75, 0.75)]), 80, FALSE)
    assert locate(draft)["origin"]["value"] == pytest.approx([70, 0, 40])


def test_a_vertical_clothoid_is_the_same_by_its_design_and_by_its_curve(report):
    x, y, heading = starts([("CLOTHOID", 200, 0, 2000)])[-1]

    def by_design(end_gradient):
        track = Track([straight(x)], [(x, 0, end_gradient)], curve=False)
        track.design["V1"].values[-1] = literal("CLOTHOID")
        return track

    by_curve = Track([straight(x)], [(x, 0, 0)], design=False)
    spiral = ifc.Clothoid(axes2d(), math.sqrt(200 * 2000))
    by_curve.curve.values[0] = [curve_segment((0, 10, 0), 0, 200, spiral)]

    def differences(design):
        changes = [c for o in report(design, by_curve)["objects"] for c in o["changes"]]
        return [c["alignment"]["vertical"] for c in changes if "alignment" in c]

    assert differences(by_design(math.tan(heading))) == []
    assert differences(by_design(math.tan(heading) * 1.001)) == [pytest.approx(y / 1000, rel=0.01)]


def test_cant_lifts_the_centre_line_and_tilts_what_stands_on_it(locate):
    track = Track([straight(200)], cant=[(100, 0, 0.15), (100, 0.15, 0.15)])
    track.element("part", track.on(150, -0.75))
    found = locate(track)
    assert found["origin"]["value"] == pytest.approx([150, -0.75 * math.sqrt(0.99), 0.15])
    assert found["z_axis"] == pytest.approx([0, 0.1, math.sqrt(0.99)])


def test_the_cant_of_the_first_release_candidate_tilts_a_placement(locate):
    draft = Draft("IFC4X3_RC1")
    ramp = ifc.Alignment2DCantSegLine(None, None, None, 0.0, 100.0, -0.075, None, 0.075, None)
    where = ifc.DistanceExpression(50.0, None, None, None, TRUE)
    values = (
        None,
        track_4x1([straight(100)]).curve,
        where,
        None,
        None,
        ifc.Alignment2DCant([ramp], 1.5),
    )
    draft.element("part", ifc.LinearPlacementWithInclination(*values))
    assert locate(draft)["z_axis"] == pytest.approx([0, 0.1, math.sqrt(0.99)])


def offset_by_distances(basis, *offsets):
    points = [
        ifc.PointByDistanceExpression(metres(d), float(y), None, None, basis) for d, y in offsets
    ]
    return ifc.OffsetCurveByDistances(basis, points, None)


BEND = Track([arc(100 * math.pi, 100)]).curve
ROAD = polyline((0, 0, 0), (100, 0, 0))
QUARTER = 50 * math.pi
OFFSETS = {
    "constant": (offset_by_distances(BEND, (0, 10)), QUARTER, [90, 100, 0], [0, 1, 0]),
    "widening": (offset_by_distances(ROAD, (20, 0), (60, 30)), 40, [40, 15, 0], [0.8, 0.6, 0]),
    "beyond the last": (offset_by_distances(ROAD, (20, 0), (60, 30)), 80, [80, 30, 0], [1, 0, 0]),
    "2D": (ifc.OffsetCurve2D(BEND, -10.0, FALSE), QUARTER, [110, 100, 0], [0, 1, 0]),
    "3D": (ifc.OffsetCurve3D(ROAD, 2.0, FALSE, direction(0, 1, 0)), 40, [40, 0, -2], [1, 0, 0]),
}


@pytest.mark.parametrize("case", OFFSETS)
def test_a_place_on_an_offset_curve(locate, case):
    curve, distance, origin, x_axis = OFFSETS[case]
    found = locate(on(curve, metres(distance)))
    assert found["origin"]["value"] == pytest.approx(origin, abs=1e-6)
    assert found["x_axis"] == pytest.approx(x_axis, abs=1e-6)


def test_a_profile_may_lie_over_a_polyline(locate):
    slope = curve_segment((0, 5, math.atan(0.1)), 0, 300, LINE)
    curve = ifc.GradientCurve([slope], FALSE, polyline((0, 0), (100, 0), (100, 100)), None)
    assert locate(on(curve, metres(150)))["origin"]["value"] == pytest.approx([100, 50, 20])


def test_a_distance_along_a_spline(locate):
    corners = [point(0, 0, 0), point(100, 0, 0), point(100, 100, 0)]
    form, knots = literal("UNSPECIFIED"), ([3, 3], [0.0, 1.0])
    weights = [1.0, math.sqrt(0.5), 1.0]
    quarter = ifc.RationalBSplineCurveWithKnots(
        2, corners, form, FALSE, FALSE, *knots, form, weights
    )
    origin = locate(on(quarter, metres(50)))["origin"]["value"]
    assert origin == pytest.approx([100 * math.sin(0.5), 100 - 100 * math.cos(0.5), 0], abs=1e-4)


PARAMETERS = {
    "polyline": (polyline((0, 0, 0), (10, 0, 0), (10, 100, 0)), 1.25, [10, 25, 0]),
    "circle": (ifc.Circle(axes(), 5.0), math.pi / 2, [0, 5, 0]),
    "line": (ifc.Line(point(0, 0, 0), ifc.Vector(direction(1, 0, 0), 4.0)), 3, [12, 0, 0]),
    "alignment": (BEND, QUARTER, [100, 100, 0]),
    "a length beyond the last point": (ROAD, 40, [40, 0, 0]),
}


@pytest.mark.parametrize("case", PARAMETERS)
def test_a_distance_along_may_be_a_parameter(locate, case):
    curve, value, origin = PARAMETERS[case]
    assert locate(on(curve, parameter(value)))["origin"]["value"] == pytest.approx(origin, abs=1e-6)


def test_at_a_kink_the_segment_before_gives_the_direction(locate):
    corner = polyline((0, 0, 0), (100, 0, 0), (100, 100, 0))
    for distance, origin in [
        (100, [100, 5, 0]),
        (100.000005, [100, 5, 0]),
        (100.001, [95, 0.001, 0]),
    ]:
        assert locate(on(corner, metres(distance), 5.0))["origin"]["value"] == pytest.approx(origin)


CLOTHOID = ifc.Clothoid(axes2d(), 100.0)
SEGMENTS = {
    "an angle": (ifc.Circle(axes2d(), 100.0), 0.5, arc(50, 100)),
    "a short arc's length": (ifc.Circle(axes2d(), 100.0), 5, arc(5, 100)),
    "a clothoid's parameter": (CLOTHOID, 0.5 / math.sqrt(math.pi), ("CLOTHOID", 50, 0, 200)),
    "a clothoid's length": (CLOTHOID, 50, ("CLOTHOID", 50, 0, 200)),
    "a line's parameter": (
        ifc.Line(point(0, 0), ifc.Vector(direction(1, 0), 10.0)),
        5,
        straight(50),
    ),
}


@pytest.mark.parametrize("case", SEGMENTS)
def test_a_segment_length_may_be_a_parameter(compare, case):
    parent, value, segment = SEGMENTS[case]
    plan = [segment, straight(20)]
    written = Track(plan, design=False)
    written.curve.values[0][0].values[2:] = [parameter(0), parameter(value), parent]
    assert compare(Track(plan, design=False), written).changes == {}
    written.curve.values[0][0].values[3] = parameter(value * 1.001)
    change = compare(Track(plan, design=False), written).only("track")
    assert change["alignment"]["new_length"] == pytest.approx(segment[1] * 1.001 + 20)


def test_a_length_that_is_written_as_a_parameter_is_one_where_nothing_is_evaluated(compare):
    def version(length):
        circle = ifc.Circle(axes2d(), 300.0)
        trimmed = ifc.TrimmedCurve(
            circle, [parameter(0)], [parameter(1)], TRUE, literal("PARAMETER")
        )
        track = Track([arc(250, 300)], design=False)
        track.curve.values[0][0].values[3:] = [length, trimmed]
        return track

    assert compare(version(parameter(250)), version(metres(250))).changes == {}
    change = compare(version(parameter(250)), version(metres(251))).only("track")
    assert (change["old"], change["new"]) == (250, {"value": 251, "unit": "m"})


ELLIPSE = ifc.Ellipse(axes(), 9.0, 4.0)


def test_the_cartesian_position_stands_in_for_a_curve_that_is_not_evaluated(compare):
    def version(distance, at):
        return on(ELLIPSE, metres(distance), fallback=at and axes(at))

    assert compare(version(1, (8, 1, 0)), version(3, (8, 3, 0))).only()["distance"] == 2
    assert compare(version(1, None), version(1, (8, 1, 0))).changes == {}
    stale = compare(version(1, (8, 1, 0)), version(3, (8, 1, 0))).only()
    assert stale["new"]["distance_along"]["value"] == 3


def test_offset_curves_that_are_defined_on_each_other_are_compared_by_definition(compare):
    def version(distance):
        curve = ifc.OffsetCurve2D(None, 1.0, FALSE)
        curve.values[0] = ifc.OffsetCurve2D(curve, distance, FALSE)
        return on(curve, metres(1))

    assert compare(version(1.0), version(2.0)).only()["kind"] == "placement"
