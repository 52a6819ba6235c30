"""The triangles and lines that an HTML report holds for each kind of shape."""

import math

import pytest
from pytest import approx
from shape.draft import (
    FALSE,
    TRUE,
    Draft,
    axes,
    block,
    composite,
    cut,
    half_space,
    ifc,
    literal,
    mapped,
    placed,
    point,
    polyline,
    solo,
)
from shape.track import Track, arc, straight

BOX_AREA, BOX_EDGES = 52, 36  # of a block of 4 x 2 x 3


def wall_with(hole, at=(0, 0, 0)):
    draft = Draft()
    wall = draft.element("part", placed(at), block())
    shape = ifc.ProductDefinitionShape(None, None, [draft.representation(hole)])
    opening = draft.root("OpeningElement", "hole", None, None, placed(at), shape, None, None)
    draft.root("RelVoidsElement", "voids", None, wall, opening)
    return draft


def test_a_block_on_the_map_keeps_its_place_and_has_twelve_edges(drawn):
    x, y = 4_500_000.1234, 9_900_000.4567
    for draft in (
        solo(block(), placement=placed((x, y, 7))),
        solo(block(at=(x, y, 7))),
        solo(block(4000, 2000, 3000, (1000 * x, 1000 * y, 7000)), prefix="MILLI"),
    ):
        box = drawn(draft)
        assert box.bounds == approx([x, y, 7, x + 4, y + 2, 10], abs=1e-4, rel=0)
        assert (len(box.triangles), len(box.lines)) == (12, 12)


def test_a_small_part_keeps_its_size(drawn):
    assert drawn(solo(block(0.0042, 0.0001, 0.003))).bounds[3:] == approx(
        [0.0042, 1e-4, 0.003], abs=2e-5
    )


def test_an_opening_is_taken_out_and_leaves_no_line_across_a_face(drawn):
    wall = drawn(wall_with(block(1, 4, 1, (1.2, -1, 0.7)), at=(30, 40, 0)))
    assert wall.area == approx(BOX_AREA - 2 + 8, abs=1e-2)
    middles = wall.lines.mean(axis=1) - (30, 40, 0)
    for middle in middles.tolist():
        planes = zip(middle, [(0, 1.2, 2.2, 4), (0, 2), (0, 0.7, 1.7, 3)], strict=True)
        on = [any(abs(value - plane) < 1e-3 for plane in each) for value, each in planes]
        assert sum(on) >= 2, middle
    assert BOX_EDGES + 16 - 0.01 < wall.length


def test_a_cut_that_takes_too_long_is_left_out(drawn):
    draft = wall_with(block(1, 4, 1, (1, -1, 1)))
    assert drawn(draft, "part", "--limit", "shape-work=100").area == approx(BOX_AREA)


def test_a_body_that_is_all_opening_and_a_box_show_their_edges(drawn):
    box = solo(ifc.BoundingBox(point(0, 0, 0), 4.0, 2.0, 3.0))
    for draft in wall_with(block(6, 4, 5, (-1, -1, -1))), box:
        assert (drawn(draft).area, drawn(draft).length) == (0, approx(BOX_EDGES))


def test_a_clipping_is_cut_and_one_without_an_operator_is_not(drawn):
    clipping = cut(block(), half_space((0, 0, 1), (0, 0, 1)))
    assert drawn(solo(clipping)).bounds == approx([0, 0, 0, 4, 2, 1], abs=1e-3)
    clipping.values[0] = None
    assert drawn(solo(clipping)).area == approx(BOX_AREA)
    clipping.values[1] = clipping
    assert drawn(solo(clipping)).meshes == []


def test_an_item_that_fails_costs_no_other(drawn):
    assert drawn(solo(block(), ifc.FutureSolid(1.0))).area == approx(BOX_AREA)
    assert drawn(solo(ifc.FutureSolid(1.0))).meshes == []


def test_a_repeated_body_is_in_the_page_once(compared):
    draft = Draft()
    source = draft.map(block())
    draft.element("mapped", placed((10, 0, 0), turn=90), mapped(source), mapped(source, (0, 0, 5)))
    draft.element("copied", placed(), block(at=(20, 0, 0)))
    draft.element("scaled", placed(), mapped(source, scale=1000.0))
    report = compared(Draft(), draft)
    twice, copied, scaled = (report.drawn(name)["new"] for name in ("mapped", "copied", "scaled"))
    assert twice.meshes == 2 * copied.meshes != 2 * scaled.meshes
    assert twice.bounds == approx([8, 0, 0, 10, 4, 8], abs=1e-4)
    assert copied.bounds == approx([20, 0, 0, 24, 2, 3], abs=1e-4)
    assert scaled.bounds == approx([0, 0, 0, 4000, 2000, 3000], abs=1e-3)


def test_a_bar_has_lines_only_at_its_ends(drawn):
    bar = drawn(solo(ifc.SweptDiskSolid(polyline((0, 0, 0), (5, 0, 0)), 0.05, None, None, None)))
    assert bar.area == approx(2 * math.pi * 0.05 * 5, rel=0.04)
    assert bar.length == approx(4 * math.pi * 0.05, rel=0.04)


@pytest.mark.parametrize(
    ("item", "bounds"),
    [
        (polyline((0, 0), (3, 0), (3, 4)), [0, 0, 0, 3, 4, 0]),
        (ifc.Circle(axes((1, 0, 0)), 2.0), [-1, -2, 0, 3, 2, 0]),
        (point(1, 2, 3), [0.9, 1.9, 2.9, 1.1, 2.1, 3.1]),
        (ifc.TextLiteral("A", axes((1, 2, 3)), literal("RIGHT")), [0.9, 2, 3, 1.1, 2.2, 3]),
    ],
)
def test_curves_points_and_text_are_lines(drawn, item, bounds):
    lines = drawn(solo(item))
    assert (lines.area, lines.bounds) == (0, approx(bounds, abs=1e-3))


def test_a_grid_without_a_representation_shows_its_axes(drawn):
    draft = Draft()
    u, v = (ifc.GridAxis("A", polyline((0, 0), end), TRUE) for end in ((7, 0), (0, 5)))
    draft.root("Grid", "grid", None, None, placed((0, 0, 2)), None, [u], [v], None, None)
    assert drawn(draft, "grid").bounds == approx([0, 0, 2, 7, 5, 2], abs=1e-3)


@pytest.mark.parametrize("curve", [True, False])
def test_an_alignment_and_its_segments_lie_on_one_line(compared, curve):
    plan, profile = [straight(100), arc(50, 200)], [(40, 0.01, 0.01), (110, 0.01, 0.01)]
    report = compared(Draft("IFC4X3_ADD2"), Track(plan, profile, curve=curve, origin=(0, 500, 0)))
    end = [100 + 200 * math.sin(0.25), 700 - 200 * math.cos(0.25), 11.5]
    expected = {
        "track": [0, 500, 10, *end],
        "H2": [100, 500, 11, *end],
        "V1": [0, 500, 10, 40, 500, 10.4],
    }
    for name, bounds in expected.items():
        assert report.drawn(name)["new"].bounds == approx(bounds, abs=1e-3), name


def test_a_gradient_that_cannot_be_evaluated_shows_its_plan(drawn):
    plan = composite(polyline((0, 0), (30, 0)))
    gradient = ifc.GradientCurve([ifc.FutureSegment()], FALSE, plan, None)
    assert drawn(solo(gradient, schema="IFC4X3_ADD2")).length == approx(30, abs=1e-3)
