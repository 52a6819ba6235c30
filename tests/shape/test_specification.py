"""Defaults and parameters mean what the schema's functions and documentation say."""

import math

import pytest
from shape.draft import (
    FALSE,
    TRUE,
    Draft,
    area,
    axes,
    axes2d,
    composite,
    direction,
    extrusion,
    ifc,
    literal,
    placed,
    point,
    polygon,
    polyline,
    rectangle,
    solo,
    typed,
)

AREA = literal("AREA")


def trimmed(basis, start, end):
    trims = [[typed("ParameterValue", float(trim))] for trim in (start, end)]
    return ifc.TrimmedCurve(basis, *trims, TRUE, literal("PARAMETER"))


def tube(directrix, start=None, end=None):
    return ifc.SweptDiskSolid(directrix, 0.05, None, start, end)


def line(magnitude):
    return ifc.Line(point(0, 0, 0), ifc.Vector(direction(1, 0, 0), float(magnitude)))


@pytest.fixture
def case(ifcrev, fixtures):
    folder = fixtures / "cases"
    return lambda name: ifcrev.json("diff", folder / name / "old.ifc", folder / name / "new.ifc")


@pytest.fixture
def box_of(compare):
    def measure(item, **options):
        empty = Draft(**options)
        empty.element("part", placed())
        box = compare(solo(item, **options), empty).only()["old"]["bounds"]
        return pytest.approx(box["min"] + box["max"], abs=1e-3)

    return measure


@pytest.mark.parametrize("name", ["pipe-reversed", "trapezium-centre", "whole-turn-short-degree"])
def test_one_shape_written_in_two_ways_is_no_change(case, name):
    report = case(name)
    assert (report["objects"], report["model"]) == ([], [])


def test_a_bend_in_degrees_and_in_radians_changes_only_the_units(case):
    report = case("sweep-trimmed-angle-unit")
    assert (report["objects"], [change["kind"] for change in report["model"]]) == ([], ["units"])


@pytest.mark.parametrize(
    ("name", "axis", "before", "after"),
    [
        ("operator3d-default-axis2", 1, [1, 2], [-2, -1]),
        ("line-magnitude-sweep", 2, [0, 2], [0, 5]),
    ],
)
def test_a_default_or_a_vector_changes_the_body(case, ifcrev, fixtures, name, axis, before, after):
    (entry,) = case(name)["objects"]
    assert [change["kind"] for change in entry["changes"]] == ["geometry"]
    for side, expected in (("old", before), ("new", after)):
        # Against a model without the element's shape, the change has its bounds.
        path = fixtures / "cases" / name / f"{side}.ifc"
        bare = path.read_text().replace(",#8,#11,", ",#8,$,")
        (entry,) = ifcrev.json("diff", path, "-", input=bare)["objects"]
        box = entry["changes"][0]["old"]["bounds"]
        assert [box["min"][axis], box["max"][axis]] == pytest.approx(expected)


def test_a_reversed_structural_edge_is_a_change(case):
    (entry,) = case("structural-edge-reversed")["objects"]
    assert [(c["kind"], c["representation"]) for c in entry["changes"]] == [
        ("geometry", "Reference")
    ]


def test_a_reversed_pipe_that_is_longer_is_a_change(compare):
    pipe = solo(tube(polyline((0, 0, 0), (2, 0, 0), (2, 1, 0))))
    assert compare(pipe, solo(tube(polyline((2, 1, 0), (2, 0, 0), (0, 0, 0))))).changes == {}
    assert compare(pipe, solo(tube(polyline((2, 1.01, 0), (2, 0, 0), (0, 0, 0))))).only()


def test_a_reversed_sweep_of_an_area_is_mirrored(compare):
    def sweep(*corners):
        values = rectangle(0.2, 0.1), None, polyline(*corners), None, None, direction(0, 0, 1)
        return solo(ifc.FixedReferenceSweptAreaSolid(*values))

    assert compare(sweep((0, 0, 0), (2, 0, 0)), sweep((2, 0, 0), (0, 0, 0))).only()


@pytest.mark.parametrize(("end", "whole"), [(6.2832, True), (6.283, True), (6.27, False)])
def test_a_turn_with_few_digits_is_whole(compare, end, whole):
    circle = ifc.Circle(axes2d(), 1.0)
    assert (compare(solo(circle), solo(trimmed(circle, 0, end))).changes == {}) == whole


def test_a_short_arc_of_a_huge_circle_is_no_whole_turn(box_of):
    arc = trimmed(ifc.Circle(axes2d((-1e6, 0)), 1e6), 0, 5e-7)
    assert box_of(arc) == [0, 0, 0, 0, 0.5, 0]


def test_a_line_is_the_same_with_another_vector_and_parameters_to_suit(compare):
    assert compare(solo(tube(line(2), 1.0, 3.0)), solo(tube(line(4), 0.5, 1.5))).changes == {}
    on_line = [solo(ifc.PointOnCurve(line(m), t)) for m, t in ((2, 3.0), (3, 2.0), (3, 3.0))]
    assert compare(on_line[0], on_line[1]).changes == {}
    assert compare(on_line[0], on_line[2]).only()["kind"] == "geometry"


def test_equal_parameters_on_a_composite_curve_with_other_spans_are_a_change(compare):
    old, new = (composite(trimmed(line(m), 0, 4 / m)) for m in (1, 2))
    assert compare(solo(tube(old, 0.0, 1.5)), solo(tube(new, 0.0, 1.5))).only()
    assert compare(solo(tube(old, 0.0, 3.0)), solo(tube(new, 0.0, 1.5))).changes == {}


def test_zero_to_one_is_the_whole_directrix_and_still_differs_from_its_true_range(compare, box_of):
    corner = polyline((0, 0, 0), (2, 0, 0), (2, 1, 0))
    assert box_of(tube(corner, 0.0, 1.0)) == [0, -0.05, -0.05, 2.05, 1, 0.05]
    assert compare(solo(tube(corner, 0.0, 2.0)), solo(tube(corner))).changes == {}
    change = compare(solo(tube(corner, 0.0, 1.0)), solo(tube(corner, 0.0, 2.0))).only()
    assert (change["path"], change["old"], change["new"]) == ("EndParam", 1, 2)


def test_the_parameters_of_a_cylinder_are_an_angle_and_a_length(compare):
    def spot(u, v, **units):
        radius = 1000.0 if units.get("prefix") else 1.0
        return solo(ifc.PointOnSurface(ifc.CylindricalSurface(axes(), radius), u, v), **units)

    other = dict(prefix="MILLI", degrees=True)
    assert compare(spot(math.pi / 2, 2.0), spot(90.0, 2000.0, **other)).changes == {}
    assert compare(spot(math.pi / 2, 2.0), spot(90.0, 2010.0, **other)).only()


def test_the_parameter_of_a_segment_on_a_trimmed_circle_is_its_length(compare):
    def segment(measure, length):
        parent = trimmed(ifc.Circle(axes2d(), 100.0), 0, 1)
        extent = typed(measure, 0.0), typed(measure, length)
        piece = ifc.CurveSegment(literal("DISCONTINUOUS"), axes2d(), *extent, parent)
        return solo(ifc.CompositeCurve([piece], FALSE), schema="IFC4X3_ADD2")

    assert compare(segment("ParameterValue", 50.0), segment("LengthMeasure", 50.0)).changes == {}
    assert compare(segment("ParameterValue", 50.0), segment("LengthMeasure", 50.01)).changes != {}


def derived(parent, x=None, y=None):
    axis1, axis2 = (ratios and direction(*ratios) for ratios in (x, y))
    operator = ifc.CartesianTransformationOperator2D(axis1, axis2, point(0, 0), None)
    return extrusion(ifc.DerivedProfileDef(AREA, None, parent, operator, None), 1)


def test_one_axis_of_a_flat_operator_turns_and_two_may_mirror(compare, box_of):
    assert box_of(derived(rectangle(2, 1), y=(1, 0))) == [0, -2, 0, 1, 0, 1]
    turned, mirrored = derived(rectangle(2, 1), (-1, 0)), derived(rectangle(2, 1), (-1, 0), (0, 1))
    assert box_of(turned) == [-2, -1, 0, 0, 0, 1]
    assert box_of(mirrored) == [-2, 0, 0, 0, 1, 1]
    assert compare(solo(turned), solo(mirrored)).only()


def test_an_axis_without_a_reference_direction_takes_x_from_the_x_axis(box_of):
    leaning = extrusion(rectangle(5, 1), 5, axes(z=(3, 0, 4)))
    assert box_of(leaning) == [0, 0, -3, 7, 1, 4]


def test_a_fixed_reference_is_the_x_axis_of_the_profile(box_of):
    values = rectangle(2, 1), None, polyline((0, 0, 0), (5, 0, 0)), None, None, direction(1, 1, 0)
    assert box_of(ifc.FixedReferenceSweptAreaSolid(*values)) == [0, 0, 0, 5, 2, 1]


def test_a_centre_line_profile_is_its_mitred_outline(compare):
    def bent(thickness):
        middle = polyline((0, 0), (2, 0), (2, 2))
        return solo(extrusion(ifc.CenterLineProfileDef(AREA, None, middle, thickness), 1))

    outline = polygon((0, -0.1), (2.1, -0.1), (2.1, 2), (1.9, 2), (1.9, 0.1), (0, 0.1))
    assert compare(bent(0.2), solo(extrusion(outline, 1))).changes == {}
    assert compare(bent(0.201), solo(extrusion(outline, 1))).only()


def test_a_rational_spline_is_the_arc_that_it_draws(compare):
    def quarter(weight):
        free, corners = literal("UNSPECIFIED"), [point(1, 0), point(1, 1), point(0, 1)]
        knots = [3, 3], [0.0, 1.0], free, [1.0, weight, 1.0]
        arc = ifc.RationalBSplineCurveWithKnots(2, corners, free, FALSE, FALSE, *knots)
        return solo(extrusion(area(arc), 1))

    circular = solo(extrusion(area(trimmed(ifc.Circle(axes2d(), 1.0), 0, math.pi / 2)), 1))
    assert compare(circular, quarter(math.sqrt(0.5))).changes == {}
    assert compare(circular, quarter(0.8)).only()["kind"] == "geometry"


def test_a_crane_rail_changes_with_the_radius_of_its_head(compare):
    def rail(radius):
        sizes = 0.8, 1.0, radius, 0.3, 0.2, 0.4, 0.1, 0.2, None
        profile = ifc.CraneRailFShapeProfileDef(AREA, None, axes2d(), *sizes)
        return solo(extrusion(profile, 1), schema="IFC2X3")

    assert compare(rail(0.05), rail(0.1)).only()["path"] == "SweptArea.Radius"
