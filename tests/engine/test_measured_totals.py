"""Totals of the volumes that are measured from bodies."""

import csv
import io
import math

import pytest
from shape.draft import (
    BOX_FACES,
    axes,
    block,
    box_corners,
    brep,
    cut,
    extrusion,
    fans,
    half_space,
    ifc,
    literal,
    mapped,
    polygon,
    rectangle,
    triangles,
)
from support.walls import Walls, saved

FIELDS = ["old", "new", "added", "removed", "edited", "unmeasured"]
CUBE = box_corners(1, 1, 1)
TUBE = ifc.CircleHollowProfileDef(literal("AREA"), None, None, 0.5, 0.1)
ROUNDED = ifc.RoundedRectangleProfileDef(literal("AREA"), None, None, 2.0, 1.0, 0.25)


@pytest.fixture
def volumes(ifcrev, tmp_path):
    """The rows of volumes, by group and by whether they are measured."""

    def find(old, new, *flags):
        rows = ifcrev.json("diff", *saved(tmp_path, old, new), *flags)["totals"]
        return {
            (row["group"], row["measured"]): pytest.approx([row[f] for f in FIELDS if f in row])
            for row in rows
            if row["unit"] == "m3"
        }

    return find


def test_only_changed_elements_are_summed(volumes):
    old = Walls(("same", 0, 10), ("longer", 0, 5, 2), ("gone", 0, 2, 4))
    new = Walls(("same", 0, 10), ("longer", 0, 6, 2), ("fresh", 0, 3, 40))
    assert volumes(old, new) == {("IfcWall", True): [4.2, 5.4, 1.8, 1.2, 0.6, 0]}


@pytest.mark.parametrize(
    ("items", "volume"),
    [
        pytest.param([extrusion(TUBE, 2)], 2 * math.pi * 0.09, id="tube"),
        pytest.param([extrusion(ROUNDED, 1)], 2 - (4 - math.pi) / 16, id="rounded"),
        pytest.param([extrusion(rectangle(1, 2), 5, way=(0, 0.6, 0.8))], 8, id="oblique"),
        pytest.param([brep(CUBE, BOX_FACES)], 1, id="brep"),
        pytest.param([triangles(CUBE, fans([f[::-1] for f in BOX_FACES]))], 1, id="inside out"),
        pytest.param([block(1, 1, 1), block(1, 1, 1, (1, 0, 0))], 2, id="touching"),
        pytest.param([block(1, 1, 1), block(1, 1, 1, (0.5, 0, 0))], 1.5, id="overlapping"),
        pytest.param([cut(block(1, 1, 3), half_space((0, 0, 2), (0, 0, 1)))], 2, id="clipped"),
    ],
)
def test_bodies(volumes, items, volume):
    new = Walls(site=(2_600_000, 5_400_000, 0), turn=30).product("wall", (0, 0, 0), *items)
    assert volumes(Walls(), new) == {("IfcWall", True): [0, volume, volume, 0, 0, 0]}


def test_a_map_counts_at_each_of_its_sizes(volumes):
    new = Walls()
    cube = new.map(block(1, 1, 1))
    for name, scale in [("a", 2.0), ("b", 1.0), ("c", 3.0)]:
        new.product(name, (0, 0, 0), mapped(cube, scale=scale))
    assert volumes(Walls(), new) == {("IfcWall", True): [0, 36, 36, 0, 0, 0]}


def test_an_open_body_is_counted_and_not_summed(volumes):
    new = Walls(("closed", 0, 10)).product("open", (0, 5, 0), triangles(CUBE, fans(BOX_FACES[1:])))
    assert volumes(Walls(), new) == {("IfcWall", True): [0, 6, 6, 0, 0, 1]}


def test_past_the_limit_a_body_is_counted_and_not_summed(volumes):
    new = Walls().product("wall", (0, 0, 0), block(1, 1, 1), block(1, 1, 1, (0.5, 0, 0)))
    found = volumes(Walls(), new, "--limit", "shape-work=5000")
    assert found == {("IfcWall", True): [0, 0, 0, 0, 0, 1]}


def test_equal_walls_are_net_of_their_own_openings(volumes):
    new = Walls(("a", 0, 10), ("b", 20, 30), ("c", 40, 50), ("d", 60, 70))
    new.opening("within", 2, "a").opening("half", 29.5, "b")
    new.opening("first", 42, "c").opening("second", 42.5, "c")
    new.opening("wedge", 62, "d", extrusion(polygon((0, 0), (1, 0), (0, 0.4)), 1, axes()))
    net = 24 - 0.2 - 0.1 - 0.3 - 0.1
    assert volumes(Walls(), new) == {("IfcWall", True): [0, net, net, 0, 0, 0]}


def test_an_opening_that_grew_edits_its_host_and_one_that_moved_does_not(volumes):
    old = Walls(("wall", 0, 10)).opening("hole", 2, "wall")
    wider = Walls(("wall", 0, 10)).opening("hole", 2, "wall", block(2, 0.4, 1))
    assert volumes(old, wider) == {("IfcWall", True): [5.8, 5.6, 0, 0, -0.2, 0]}
    assert volumes(old, Walls(("wall", 0, 10)).opening("hole", 3, "wall")) == {}


def test_a_new_material_is_an_edit_in_both_rows(volumes):
    old, new = (Walls(("wall", 0, 10)).made_of(name, "wall") for name in ("Brick", "Oak"))
    assert volumes(old, new) == {
        ("Brick", True): [6, 0, 0, 0, -6, 0],
        ("Oak", True): [0, 6, 0, 0, 6, 0],
    }


def test_stated_and_measured_have_rows_of_their_own(volumes):
    new = Walls(("stated", 0, 10), ("bare", 0, 5, 2)).states("stated", 7)
    assert volumes(Walls(), new) == {
        ("IfcWall", False): [0, 7, 7, 0, 0],
        ("IfcWall", True): [0, 3, 3, 0, 0, 0],
    }


def test_a_volume_that_one_version_states_is_no_difference(volumes):
    bare, stating = Walls(("wall", 0, 10)), Walls(("wall", 0, 10)).states("wall", 7)
    assert volumes(bare, stating) == volumes(stating, bare) == {}
    longer = Walls(("wall", 0, 11), ("other", 0, 1, 5)).states("wall", 7).states("other", 2)
    assert volumes(bare, longer) == {
        ("IfcWall", False): [0, 2, 2, 0, 0],
        ("IfcWall", True): [6, 6.6, 0, 0, 0.6, 0],
    }


def test_every_format_says_that_it_is_measured(ifcrev, tmp_path):
    paths = saved(tmp_path, Walls(), Walls(("wall", 0, 10)))
    for flags in (["--summary"], ["--format", "markdown"], ["--format", "html", "--no-3d"]):
        assert "Measured volumes by class" in ifcrev("diff", *paths, *flags).stdout
    sheet = ifcrev("diff", *paths, "--summary", "--format", "csv").stdout
    assert [
        (row["quantity"], row["new"], row["source"], row["unmeasured"])
        for row in csv.DictReader(io.StringIO(sheet))
    ] == [("count", "1", "stated", ""), ("MeasuredVolume", "6", "measured", "0")]
