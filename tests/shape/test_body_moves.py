"""A move is the body's, wherever the file puts the origin."""

import math
import random

import pytest
from shape.draft import (
    BOX_FACES,
    Draft,
    axes,
    block,
    box_corners,
    brep,
    extrusion,
    heading,
    mapped,
    placed,
    polygon,
    polyline,
    solo,
    triangles,
)

SIGN = [(10, 20, 0), (10.3, 20, 0), (10, 20.1, 0), (10, 20, 3)]
SIGN_FACES = [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)]


def case(ifcrev, fixtures, name):
    """The changes of the objects, and the report in words."""
    files = [fixtures / "cases" / name / side for side in ("old.ifc", "new.ifc")]
    report = ifcrev.json("diff", *files)
    changes = [change for entry in report["objects"] for change in entry["changes"]]
    return changes, ifcrev("diff", "old.ifc", "new.ifc", cwd=files[0].parent).stdout


def kinds(outcome, name="part"):
    return [change["kind"] for change in outcome.changes[name]]


def shifted(corners, by):
    return [tuple(a + b for a, b in zip(corner, by, strict=True)) for corner in corners]


def turned(corners, degrees, about):
    c, s, _ = heading(degrees)
    local = shifted(corners, [-a for a in about])
    return shifted([(c * x - s * y, s * x + c * y, z) for x, y, z in local], about)


def reordered(corners, faces, seed):
    order = random.Random(seed).sample(range(len(corners)), len(corners))
    return triangles(
        [corners[i] for i in order], [[order.index(i) for i in f] for f in faces[::-1]]
    )


def prism(sides, phase=0.0, at=(5, 5, 0)):
    ring = [heading(phase + 360 * i / sides)[:2] for i in range(sides)]
    corners = shifted([(0.3 * x, 0.3 * y, z) for z in (0, 3) for x, y in ring], at)
    walls = [(i, (i + 1) % sides, (i + 1) % sides + sides, i + sides) for i in range(sides)]
    return brep(corners, [*walls, range(sides)[::-1], range(sides, 2 * sides)])


def test_a_sign_in_world_coordinates_moved_and_kept_its_shape(ifcrev, fixtures):
    [change], text = case(ifcrev, fixtures, "move-in-body-called-reshape")
    assert (change["kind"], change["distance"], change["rotation"]) == ("placement", 0, 0)
    assert change["body_distance"] == pytest.approx(math.hypot(0.8, 1.6))
    assert change["body_translation"] == pytest.approx([0.8, -1.6, 0])
    assert "moved 1.7889 m (x +0.8, y -1.6)" in text


def test_a_wall_that_was_shortened_at_its_origin_did_not_move(ifcrev, fixtures):
    [change], text = case(ifcrev, fixtures, "shortened-wall-called-moved")
    assert change["kind"] == "geometry"
    assert [change[side]["bounds"]["max"][0] for side in ("old", "new")] == [5, 3]
    assert "moved" not in text.replace("removed", "")


def test_a_bed_that_turned_on_the_spot_did_not_move(ifcrev, fixtures):
    [change], text = case(ifcrev, fixtures, "turn-in-place-called-moved")
    assert (change["distance"], change["body_distance"], change["rotation"]) == (2.5, 0, 180)
    assert "turned 180 deg" in text
    assert "moved" not in text.replace("removed", "")


def test_a_repeated_body_is_no_added_shape(ifcrev, fixtures):
    assert case(ifcrev, fixtures, "duplicate-body-called-added")[0] == []


def test_a_second_body_that_differs_is_added_or_removed(compare):
    def version(*heights):
        draft = Draft()
        bodies = [draft.representation(block(z=height)) for height in heights]
        draft.element("part", placed(), representations=bodies)
        return draft

    assert compare(version(3, 3), version(3)).changes == {}
    assert compare(version(3), version(3, 3.001)).only()["old"] is None
    assert compare(version(3, 3.001), version(3)).only()["new"] is None


@pytest.mark.parametrize("seed", range(4))
def test_a_turn_is_found_whatever_the_order_of_the_vertices(compare, seed):
    degrees = random.Random(seed).uniform(1, 179)
    far = shifted(SIGN, (500_000, 5_400_000, 0))
    new = shifted(turned(far, degrees, (500_010.15, 5_400_020.05, 0)), (0, 0, 2))
    change = compare(
        solo(triangles(far, SIGN_FACES)), solo(reordered(new, SIGN_FACES, seed))
    ).only()
    assert (change["kind"], change["rotation"]) == ("placement", pytest.approx(degrees, abs=1e-4))
    assert change["body_translation"] == pytest.approx([0, 0, 2], abs=1e-6)


def test_a_symmetric_body_takes_the_least_turn(compare):
    new = brep(turned(box_corners(), 170, (2, 1, 0)), BOX_FACES)
    change = compare(solo(block()), solo(new)).only()
    assert (change["rotation"], change["body_distance"]) == (pytest.approx(10), 0)


def test_a_mirrored_body_has_not_moved(compare):
    mirrored = triangles([(-x, y, z) for x, y, z in SIGN], [face[::-1] for face in SIGN_FACES])
    assert kinds(compare(solo(triangles(SIGN, SIGN_FACES)), solo(mirrored))) == ["geometry"]
    ell = [(1, 0), (5, 0), (5, 1), (2, 1), (2, 3), (1, 3)]
    slabs = [extrusion(polygon(*[(side * x, y) for x, y in ell]), 0.2) for side in (1, -1)]
    assert kinds(compare(*map(solo, slabs))) == ["geometry"]


@pytest.mark.parametrize(("sides", "phase"), [(12, 15), (7, 20), (9, 180)])
def test_a_round_mesh_that_starts_elsewhere_has_not_moved(compare, sides, phase):
    changes = compare(solo(prism(sides)), solo(prism(sides, phase))).changes
    assert "placement" not in [change["kind"] for change in changes.get("part", [])]
    change = compare(solo(prism(sides)), solo(prism(sides, at=(5.01, 5, 0)))).only()
    assert change["body_distance"] == pytest.approx(0.01)


def test_a_stretched_body_has_not_moved(compare):
    stretched = [(x * 1.001, y, z) for x, y, z in SIGN]
    old = solo(triangles(SIGN, SIGN_FACES))
    assert kinds(compare(old, solo(triangles(stretched, SIGN_FACES)))) == ["geometry"]
    assert kinds(compare(solo(block()), solo(block(x=4.01, at=(-0.005, 0, 0))))) == ["geometry"]


@pytest.mark.parametrize(
    "new",
    [
        solo(block(z=3.5, at=(0.3, 0, 0))),
        solo(block(z=3.5), placement=placed((0.3, 0, 0))),
        solo(block(z=3.5, at=(-49.7, 0, 0)), placement=placed((50, 0, 0))),
    ],
)
def test_a_body_that_moved_and_was_reshaped_has_both(compare, new):
    outcome = compare(solo(block()), new)
    assert kinds(outcome) == ["placement", "geometry"]
    assert outcome.changes["part"][0]["body_translation"] == pytest.approx([0.3, 0, 0])


def test_a_wall_that_moved_sideways_and_was_shortened_went_sideways(compare):
    move, _ = compare(solo(block()), solo(block(x=3), placement=placed((1, 0.5, 0)))).changes[
        "part"
    ]
    assert (move["translation"], move["body_translation"]) == ([1, 0.5, 0], [0, 0.5, 0])


def test_a_body_that_moves_carries_what_goes_with_it(compare):
    def version(wall, door):
        draft, origin = Draft(), placed()
        draft.element("wall", origin, block(at=(wall, 0, 0)))
        draft.element("door", placed(on=origin), block(1, 1, 2, at=(door, 0, 0)))
        return draft

    outcome = compare(version(0, 1), version(2, 3))
    assert (outcome.only("wall")["body_distance"], outcome.affected("wall")) == (2, ["door"])
    assert compare(version(0, 1), version(2, 1)).affected("wall") == []
    assert sorted(compare(version(0, 1), version(2, 3.001)).changes) == ["door", "wall"]


def test_an_axis_that_stays_or_follows_is_no_change_of_shape(compare):
    def version(body, axis):
        draft = Draft()
        line = draft.representation(polyline((0, axis), (4, axis)), identifier="Axis")
        solid = draft.representation(block(at=(0, body, 0)))
        draft.element("part", placed(), representations=[line, solid])
        return draft

    for axis in (0, 1):
        assert kinds(compare(version(0, 0), version(1, axis))) == ["placement"]
    assert kinds(compare(version(0, 0), version(1, 2))) == ["placement", "geometry"]


def test_a_mapped_body_moves_by_its_target_and_not_by_its_type(compare):
    def version(target=(0, 0, 0), in_type=(0, 0, 0), origin=(0, 0, 0), width=4):
        draft = Draft()
        source = draft.map(block(x=width, at=in_type))
        draft.type("type", [source], draft.element("part", placed(origin), mapped(source, target)))
        return draft

    assert compare(version(), version(target=(0, 2, 0))).only()["body_distance"] == 2
    assert compare(version(), version(in_type=(0, 2, 0))).only("type")["kind"] == "geometry"
    assert list(compare(version(), version(width=5, origin=(-0.5, 0, 0))).changes) == ["type"]
    assert kinds(compare(version(), version(width=5, origin=(-0.2, 0, 0)))) == ["placement"]


def test_an_extrusion_that_is_turned_by_its_position_turned(compare):
    ell = polygon((0, 0), (4, 0), (4, 1), (1, 1), (1, 3), (0, 3))
    new = extrusion(ell, 1, axes((4, 3, 0), (0, 0, 1), heading(180)))
    change = compare(solo(extrusion(ell, 1)), solo(new)).only()
    assert (change["rotation"], change["body_distance"]) == (180, 0)


@pytest.mark.parametrize(
    ("new", "status"),
    [
        (solo(block(), placement=placed((4, 2, 0), turn=180)), 0),
        (solo(block(x=3), placement=placed((1, 0, 0))), 0),
        (solo(block(at=(0.04, 0, 0))), 0),
        (solo(block(at=(0.06, 0, 0))), 1),
        (solo(block(), placement=placed(turn=2)), 1),
    ],
)
def test_max_move_follows_the_body(ifcrev, written, tmp_path, new, status):
    (tmp_path / "policy.toml").write_text("[[rule]]\nmax_move = '50mm'\n")
    files = written(solo(block()), new)
    ifcrev("check", *files, "--policy", tmp_path / "policy.toml", status=status)


def test_max_move_passes_a_shortened_wall_that_had_world_axes(ifcrev, written, tmp_path):
    (tmp_path / "policy.toml").write_text("[[rule]]\nmax_move = '50mm'\n")
    in_world = block(8, 0.2, 3)
    in_world.values[1] = axes(z=(0, 0, 1), x=heading(30))
    for start, status in ((0, 0), (-4, 1)):
        new = solo(block(5, 0.2, 3, at=(start, 0, 0)), placement=placed(turn=30))
        files = written(solo(in_world), new)
        ifcrev("check", *files, "--policy", tmp_path / "policy.toml", status=status)


def test_a_shortened_wall_whose_turn_passes_into_its_placement_did_not_move(compare):
    in_world = block(8, 0.2, 3)
    in_world.values[1] = axes(z=(0, 0, 1), x=heading(30))

    def kinds(turn):
        new = solo(block(5, 0.2, 3), placement=placed(turn=turn))
        return sorted(change["kind"] for change in compare(solo(in_world), new).changes["part"])

    assert kinds(30) == ["geometry"]
    assert kinds(30.1) == ["geometry", "placement"]
