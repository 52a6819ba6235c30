"""The parts of a reshaped object that an HTML report highlights."""

import math

import pytest
from pytest import approx
from shape.draft import (
    BOX_FACES,
    Draft,
    block,
    box_corners,
    cut,
    extrusion,
    fans,
    ifc,
    literal,
    mapped,
    placed,
    polyline,
    solo,
    triangles,
)
from shape.track import Track, arc, straight


@pytest.mark.parametrize(
    "longer",
    [
        [block(5)],
        [triangles(box_corners(5), fans(BOX_FACES, start=1))],
        [block(5, 1), block(5, 1, at=(0, 1, 0))],
    ],
    ids=["solid", "mesh", "layers"],
)
def test_a_longer_wall_differs_in_its_last_metre_and_its_old_end(compared, longer):
    parts = compared(solo(block(4)), solo(*longer)).drawn("part")
    assert parts["only new"].bounds == approx([4, 0, 0, 5, 2, 3], abs=1e-3)
    assert parts["only new"].area == approx(6 + 10, abs=0.01)
    assert parts["only old"].bounds == approx([4, 0, 0, 4, 2, 3], abs=1e-3)
    assert parts["only old"].area == approx(6, abs=0.01)


def test_a_recess_differs_in_the_middle_of_a_face(compared):
    recessed = cut(block(), block(1, 0.5, 1, (1, 0, 1)))
    parts = compared(solo(block()), solo(recessed)).drawn("part")
    assert parts["only old"].bounds == approx([1, 0, 1, 2, 0, 2], abs=1e-3)
    assert parts["only new"].area == approx(1 + 4 * 0.5, abs=0.01)


def test_a_wall_that_also_moved_differs_only_where_it_grew(compared):
    moved = solo(block(5), placement=placed((10, 20, 0), turn=90))
    parts = compared(solo(block(4)), moved).drawn("part")
    assert parts["only new"].bounds == approx([8, 24, 0, 10, 25, 3], abs=1e-3)
    assert parts["only old"].bounds == approx([4, 0, 0, 4, 2, 3], abs=1e-3)


def test_a_wall_that_was_shortened_at_its_origin_differs_there(compared):
    shortened = solo(block(3), placement=placed((1, 0, 0)))
    parts = compared(solo(block(4)), shortened).drawn("part")
    assert parts["only old"].bounds == approx([0, 0, 0, 1, 2, 3], abs=1e-3)


def test_a_face_within_the_tolerance_does_not_differ(compared):
    drafts = solo(block(4, 2, 3)), solo(block(5, 2, 3.002))
    assert compared(*drafts).drawn("part")["only new"].bounds[0] == approx(0, abs=1e-3)
    tolerant = compared(*drafts, "--tolerance", "3mm").drawn("part")
    assert tolerant["only new"].bounds[0] == approx(4.003, abs=1e-3)


def column(radius, height):
    return solo(extrusion(ifc.CircleProfileDef(literal("AREA"), None, None, radius), height))


def test_a_round_column_differs_where_it_grew_and_all_round_if_it_is_thicker(compared):
    taller = compared(column(0.3, 3), column(0.3, 4)).drawn("part")["only new"]
    assert taller.bounds[2] == approx(3, abs=3e-3)
    thicker = compared(column(0.3, 3), column(0.31, 3)).drawn("part")["only new"]
    assert thicker.area == approx(2 * math.pi * 0.31 * 3, rel=0.02)


def test_a_curve_differs_where_it_leaves_the_old_one(compared):
    old, new = solo(polyline((0, 0), (10, 0))), solo(polyline((0, 0), (2, 0), (6, 0), (6, 3)))
    parts = compared(old, new).drawn("part")
    assert parts["only old"].bounds == approx([6, 0, 0, 10, 0, 0], abs=1e-3)
    assert parts["only new"].bounds == approx([6, 0, 0, 6, 3, 0], abs=1e-3)


@pytest.mark.parametrize("curve", [True, False])
def test_an_alignment_differs_from_where_its_radius_changed(compared, curve):
    old, new = (Track([straight(100), arc(50, radius)], curve=curve) for radius in (200, 100))
    parts = compared(old, new).drawn("track")
    assert parts["only new"].length == approx(50, abs=3)
    assert 100 <= parts["only old"].bounds[0] < 103


def test_each_occurrence_of_a_reshaped_type_has_the_same_highlight(compared):
    def fleet(length):
        draft = Draft()
        source = draft.map(block(length))
        made = [draft.element(f"m{i}", placed((0, 10 * i, 0)), mapped(source)) for i in range(2)]
        draft.type("kind", [source], *made)
        return draft

    report = compared(fleet(4), fleet(5))
    first, second = (report.drawn(name)["only new"] for name in ("m0", "m1"))
    assert first.meshes == second.meshes
    assert second.bounds == approx([4, 10, 0, 5, 12, 3], abs=1e-3)


def test_a_move_and_a_comparison_that_takes_too_long_have_no_highlight(compared):
    moved = solo(block(), placement=placed((1, 0, 0)))
    assert set(compared(solo(block()), moved).drawn("part")) == {"old", "new"}
    limited = compared(solo(block(4)), solo(block(5)), "--limit", "shape-work=100")
    assert set(limited.drawn("part")) == {"old", "new"}
