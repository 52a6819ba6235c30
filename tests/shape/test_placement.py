"""Who moved, who was carried along, and how far."""

import math

import pytest
from shape.draft import (
    FALSE,
    TRUE,
    Draft,
    axes,
    axes2d,
    block,
    direction,
    heading,
    ifc,
    literal,
    placed,
    point,
    polyline,
    solo,
    typed,
)


def tower(storey=(0, 0, 3), wall=(1, 0, 0), door=(2, 0, 0), turn=0, flat=False, body=(0, 0, 0)):
    """A storey that carries a wall that carries a door; if `flat`, each is placed in the world."""
    draft, parent, reached = Draft(), None, (0, 0, 0)
    for name, at in (("storey", storey), ("wall", wall), ("door", door)):
        reached = tuple(a + b for a, b in zip(reached, at, strict=True))
        parent = placed(reached) if flat else placed(at, parent, turn if name == "storey" else 0)
        draft.element(name, parent, block(at=body if name == "wall" else (0, 0, 0)))
    return draft


def test_a_move_is_given_in_the_world_and_exactly_at_map_coordinates(compare):
    def version(at, turn):
        return solo(placement=placed(at, placed((5_432_100.123, 6_543_210.987, 0), turn=90), turn))

    change = compare(version((1, 0, 0), 0), version((1.0003, 0, 0.0004), 30)).only()
    assert change["distance"] == pytest.approx(0.0005, abs=1e-8)
    assert change["translation"] == pytest.approx([0, 0.0003, 0.0004], abs=1e-8)
    assert change["rotation"] == pytest.approx(30)
    assert change["old"]["origin"]["unit"] == "m"
    assert change["old"]["origin"]["value"] == pytest.approx(
        [5_432_100.123, 6_543_211.987, 0], abs=1e-8
    )
    assert (change["old"]["x_axis"], change["old"]["z_axis"]) == ([0, 1, 0], [0, 0, 1])


@pytest.mark.parametrize("old_flat", [False, True])
def test_a_move_is_reported_once_whatever_the_trees(compare, old_flat):
    for new_flat in {not old_flat, False}:
        outcome = compare(tower(flat=old_flat), tower(storey=(0, 0, 3.5), flat=new_flat))
        assert outcome.only("storey")["distance"] == pytest.approx(0.5)
        assert outcome.affected("storey") == ["door", "wall"]


def test_the_cause_is_the_nearest_object_that_moved(compare):
    outcome = compare(tower(), tower(storey=(0, 0, 4), wall=(2, 0, 0)))
    assert sorted(outcome.changes) == ["storey", "wall"]
    assert (outcome.affected("storey"), outcome.affected("wall")) == ([], ["door"])


def test_an_object_that_stays_in_the_world_is_unchanged(compare):
    outcome = compare(tower(), tower(storey=(0, 0, 4), wall=(1, 0, -1)))
    assert (list(outcome.changes), outcome.affected("storey")) == (["storey"], [])
    assert outcome.ignored["same-position"] == 2
    assert compare(tower(), tower(flat=True)).changes == {}


def test_an_origin_may_shift_within_the_geometry(compare):
    shifted = {"wall": (0, 0, 0), "body": (1, 0, 0)}
    assert compare(tower(), tower(**shifted, door=(3, 0, 0))).changes == {}
    assert compare(tower(), tower(**shifted)).only("door")["distance"] == pytest.approx(1)
    outcome = compare(tower(), tower(**shifted, door=(3, 0, 0), turn=90))
    assert outcome.only("storey")["rotation"] == pytest.approx(90)
    assert outcome.affected("storey") == ["door", "wall"]


def test_a_slight_turn_is_a_move_if_it_throws_what_it_carries(compare):
    assert compare(tower(), tower(turn=0.0005)).changes == {}
    outcome = compare(tower(wall=(90, 0, 0)), tower(wall=(90, 0, 0), turn=0.0005))
    assert outcome.only("storey")["rotation"] == pytest.approx(0.0005)
    assert outcome.affected("storey") == ["door", "wall"]


def test_at_map_coordinates_even_rounding_throws_things(compare):
    outcome = compare(tower(wall=(5e6, 0, 0)), tower(wall=(5e6, 0, 0), turn=math.degrees(1e-7)))
    assert outcome.only("wall")["distance"] == pytest.approx(0.5)


def test_of_objects_that_share_a_placement_the_whole_carries_its_parts(compare):
    def version(at):
        draft, shared = Draft(), placed(at)
        parts = [draft.element("a", shared), draft.element("b", placed((1, 0, 0), shared))]
        draft.root("RelAggregates", "parts", None, draft.element("whole", shared), parts)
        return draft

    outcome = compare(version((0, 0, 0)), version((0, 1, 0)))
    assert (list(outcome.changes), outcome.affected("whole")) == (["whole"], ["a", "b"])


def test_an_object_is_carried_through_one_that_was_removed(compare):
    new, storey = Draft(), placed((0, 0, 4))
    new.element("storey", storey, block())
    new.element("door", placed((3, 0, 4)), block())
    assert compare(tower(), new).affected("storey") == ["door"]


@pytest.mark.parametrize("threads", [1, 2])
def test_objects_that_swap_places_in_the_tree_have_one_cause(compare, threads):
    def version(names, x):
        draft, top = Draft(), placed((x, 0, 0))
        draft.element(names[0], top)
        draft.element(names[1], placed(on=top))
        return draft

    outcome = compare(version("ab", 0), version("ba", 1), "--threads", threads)
    assert (list(outcome.changes), outcome.affected("a")) == (["a"], ["b"])


def test_a_deep_chain_is_followed(compare):
    def version(x):
        draft, step, placement = Draft(), axes((0, 0, 1)), placed((x, 0, 0))
        draft.element("top", placement)
        for _ in range(30_000):
            placement = ifc.LocalPlacement(placement, step)
        draft.element("end", placement)
        return draft

    assert compare(version(0), version(1)).affected("top") == ["end"]


def test_a_cycle_is_compared_by_its_definition(compare):
    def version(x):
        first = placed((x, 0, 0))
        first.values[0] = placed(on=first)
        return solo(placement=first)

    assert compare(version(0), version(1)).only()["kind"] == "placement"
    assert compare(version(0), version(1e-6)).changes == {}


def origin_of(compare, draft):
    """Where "part" is, as a diff with a version that has it elsewhere says."""
    (change,) = compare(solo(placement=placed((-9, -9, -9)), schema=draft.schema), draft).changes[
        "part"
    ]
    return change["new"]


def on_grid(second_axis, offsets, grid_at=(100, 0, 0)):
    draft = Draft()
    first = ifc.GridAxis("A", polyline((0, 3), (1, 3)), TRUE)
    second = ifc.GridAxis("1", second_axis, TRUE)
    draft.root("Grid", "grid", None, None, placed(grid_at), None, [first], [second], None, None)
    draft.element(
        "part", ifc.GridPlacement(ifc.VirtualGridIntersection([first, second], offsets), None)
    )
    return draft


def test_a_grid_placement_is_where_the_offset_axes_meet(compare):
    straight = on_grid(polyline((8, 0), (8, 1)), [0.5, 1.0, 2.0])
    assert origin_of(compare, straight)["origin"]["value"] == pytest.approx([107, 3.5, 2])
    curved = on_grid(ifc.Circle(axes2d(), 5.0), [0.0, 0.0])
    assert origin_of(compare, curved)["origin"]["value"] == pytest.approx([104, 3, 0])


def length(value):
    return typed("LengthMeasure", float(value))


def segment(at, degrees, run, parent):
    start = axes2d(at, heading(degrees)[:2])
    return ifc.CurveSegment(literal("CONTINUOUS"), start, length(0), length(run), parent)


LINE = ifc.Line(point(0, 0), ifc.Vector(direction(1, 0), 1.0))


def along(bend, distance, lateral=0.0, profile=None):
    """100 m straight and then `bend`, in IFC4X3."""
    curve = ifc.CompositeCurve([segment((0, 0), 0, 100, LINE), segment((100, 0), 0, *bend)], FALSE)
    if profile:
        curve = ifc.GradientCurve(profile, FALSE, curve, None)
    where = ifc.PointByDistanceExpression(length(distance), lateral, None, None, curve)
    placement = ifc.LinearPlacement(None, ifc.Axis2PlacementLinear(where, None, None), None)
    return solo(placement=placement, schema="IFC4X3_ADD2")


def along_4x1(bend, distance, vertical=None):
    segments = [ifc.LineSegment2D(point(0, 0), 0.0, 100.0), bend]
    plan = [ifc.Alignment2DHorizontalSegment(None, None, None, s) for s in segments]
    profile = vertical and ifc.Alignment2DVertical([vertical])
    curve = ifc.AlignmentCurve(ifc.Alignment2DHorizontal(None, plan), profile, None)
    where = ifc.DistanceExpression(float(distance), None, None, None, TRUE)
    return solo(placement=ifc.LinearPlacement(curve, where, None, None), schema="IFC4X1")


RIGHT_TURN = (-200, ifc.Circle(axes2d(), 100.0))
QUARTER = 100 + 50 * math.pi
# The Fresnel integrals at 1, for a clothoid of 100 m that turns by a right angle.
CLOTHOID_END = [177.98934004, 43.82591474, 0]
CREST = ifc.PolynomialCurve(axes2d(), [0.0, 1.0], [0.0, 0.0, -0.001], None)
SPIRAL = (point(100, 0), 0.0, 100.0, None, 100 / math.pi, TRUE, TRUE, literal("CLOTHOIDCURVE"))
ARC = ifc.CircularArcSegment2D(point(100, 0), 0.0, 200.0, 100.0, FALSE)
SAG = ifc.Alignment2DVerSegParabolicArc(None, None, None, 0.0, 300.0, 10.0, 0.01, 1000.0, FALSE)

STATIONS = {
    "line": (along(RIGHT_TURN, 40, 2.0), [40, 2, 0]),
    "arc": (along(RIGHT_TURN, QUARTER, 2.0), [202, -100, 0]),
    "clothoid": (along((100, ifc.Clothoid(axes2d(), 100 / math.sqrt(math.pi))), 200), CLOTHOID_END),
    "parabola": (along(RIGHT_TURN, 50, profile=[segment((0, 7), 0, 300, CREST)]), [50, 0, 4.5]),
    "vertical arc": (
        along(RIGHT_TURN, 60, profile=[segment((0, 0), 0, *RIGHT_TURN)]),
        [60, 0, -20],
    ),
    "IFC4X1 arc": (along_4x1(ARC, QUARTER), [200, -100, 0]),
    "IFC4X1 clothoid": (along_4x1(ifc.TransitionCurveSegment2D(*SPIRAL), 200), CLOTHOID_END),
    "IFC4X1 parabola": (along_4x1(ARC, 100, SAG), [100, 0, 16]),
}


@pytest.mark.parametrize("case", STATIONS)
def test_a_linear_placement_is_evaluated(compare, case):
    draft, origin = STATIONS[case]
    assert origin_of(compare, draft)["origin"]["value"] == pytest.approx(origin, abs=1e-7)


def test_a_linear_placement_faces_along_its_curve_unless_it_gives_a_direction(compare):
    draft = along(RIGHT_TURN, QUARTER)
    assert origin_of(compare, draft)["x_axis"] == [0, -1, 0]
    draft.roots[-1].values[5].values[1].values[2] = direction(1, 0, 0)
    assert origin_of(compare, draft)["x_axis"] == [1, 0, 0]


def test_a_curve_that_changes_elsewhere_moves_nothing(compare):
    wider = (-200, ifc.Circle(axes2d(), 150.0))
    assert compare(along(RIGHT_TURN, 40), along(wider, 40)).changes == {}
    assert compare(along(RIGHT_TURN, 140), along(wider, 140)).only()["distance"] > 1


def test_on_a_curve_that_is_not_evaluated_the_distance_along_is_given(compare):
    def wave(term):
        return (100, ifc.Ellipse(axes2d(), term, 50.0))

    change = compare(along(wave(500.0), 140), along(wave(500.0), 150, 1.0)).only()
    assert change["old"]["distance_along"] == {"value": 140, "unit": "m"}
    assert (change["new"]["distance_along"]["value"], change["new"]["offset_lateral"]["value"]) == (
        150,
        1,
    )
    assert compare(along(wave(500.0), 140), along(wave(500.0), 140.00001)).changes == {}
    assert (
        compare(along(wave(500.0), 140), along(wave(600.0), 140))
        .only()["path"]
        .endswith("SemiAxis1")
    )


def test_a_body_that_changes_where_it_stands_has_not_moved(compare):
    old = solo(block(), placement=placed((50, 0, 0)))
    assert compare(old, solo(block(z=3.1, at=(50, 0, 0)))).only()["kind"] == "geometry"
    kinds = [change["kind"] for change in compare(old, solo(block(z=3.1))).changes["part"]]
    assert sorted(kinds) == ["geometry", "placement"]


def test_an_alignment_curve_is_the_same_in_the_terms_of_another_schema(compare):
    def curve_of(draft, *steps):
        entity = draft.roots[-1].values[5]
        for step in steps:
            entity = entity.values[step]
        return solo(entity, schema=draft.schema)

    old = curve_of(along_4x1(ARC, 0), 0)
    assert compare(old, curve_of(along(RIGHT_TURN, 0), 1, 0, 4)).changes == {}
    wider = (-200, ifc.Circle(axes2d(), 100.01))
    assert compare(old, curve_of(along(wider, 0), 1, 0, 4)).only()["kind"] == "geometry"


def test_an_alignment_segments_radius_is_named(compare):
    def version(radius):
        arc = segment((100, 0), 0, 50, ifc.Circle(axes2d(), radius))
        return solo(
            ifc.CompositeCurve([segment((0, 0), 0, 100, LINE), arc], FALSE), schema="IFC4X3"
        )

    change = compare(version(300.0), version(350.0)).only()
    assert change["path"].endswith("ParentCurve.Radius")
    assert (change["old"], change["new"], change["unit"]) == (300, 350, "m")


def test_a_moved_grid_carries_what_is_placed_on_it(compare):
    axis = polyline((8, 0), (8, 1))
    outcome = compare(on_grid(axis, [0.0, 0.0]), on_grid(axis, [0.0, 0.0], grid_at=(102, 0, 0)))
    assert outcome.only("grid")["translation"] == [2, 0, 0]
    assert outcome.affected("grid") == ["part"]


def test_a_grid_axis_goes_by_its_tag_and_a_new_tag_is_no_geometry(compare):
    def grid(tag, y):
        draft = Draft()
        first = ifc.GridAxis(tag, polyline((0, 3), (1, y)), TRUE)
        second = ifc.GridAxis("1", polyline((8, 0), (8, 1)), TRUE)
        draft.root("Grid", "grid", None, None, placed(), None, [first], [second], None, None)
        return draft

    turned = compare(grid("A", 3), grid("A", 4)).only("grid")
    assert turned["kind"] == "geometry"
    assert turned["path"].startswith("UAxes[A].")
    renamed = compare(grid("A", 3), grid("B", 3)).only("grid")
    assert (renamed["kind"], renamed["old"], renamed["new"]) == ("resource", "A", "B")
