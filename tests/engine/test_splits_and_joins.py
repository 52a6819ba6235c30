"""Which elements are said to be split or joined, and above all which are not."""

import math

import pytest
from shape.draft import (
    BOX_FACES,
    block,
    box_corners,
    extrusion,
    fans,
    ifc,
    literal,
    mapped,
    polygon,
    triangles,
)
from support.walls import Walls, gid, saved

WHOLE, WEST, EAST = ("whole", 0, 10), ("west", 0, 4), ("east", 4, 10)
SPLIT = [(["whole"], ["east", "west"])]
FAR = {"site": (2_600_000.123, 5_400_000.456, 410), "turn": 37}


@pytest.fixture
def regrouped(ifcrev, tmp_path):
    """The groupings by name. The other direction must give their reverse."""

    def groups(old, new, flags):
        return sorted(
            tuple([each.rstrip("_") for each in group[key]] for key in ("old_ids", "new_ids"))
            for group in ifcrev.json("diff", old, new, *flags)["regrouped"]
        )

    def find(old, new, *flags):
        paths = saved(tmp_path, old, new)
        forward = groups(*paths, flags)
        assert groups(*reversed(paths), flags) == sorted(group[::-1] for group in forward)
        return forward

    return find


def pipe(length, radius=0.1):
    return extrusion(ifc.CircleProfileDef(literal("AREA"), None, None, radius), length)


def meshed_pipe(length, radius=0.1, n=24):
    angles = [2 * math.pi * i / n for i in range(n)]
    corners = [(radius * math.cos(a), radius * math.sin(a), z) for z in (0, length) for a in angles]
    sides = [(i, (i + 1) % n, (i + 1) % n + n, i + n) for i in range(n)]
    return triangles(corners, fans([*sides, (0, *range(n - 1, 0, -1)), tuple(range(n, 2 * n))]))


@pytest.mark.parametrize("where", [{}, FAR], ids=["at the origin", "far and turned"])
def test_parts_with_new_ids(regrouped, where):
    assert regrouped(Walls(WHOLE, **where), Walls(WEST, EAST, **where)) == SPLIT


@pytest.mark.parametrize("flags", [[], ["--strict"]])
def test_one_part_keeps_the_id(regrouped, flags):
    new = Walls(("a", 0, 2), ("whole", 2, 7), ("b", 7, 10))
    assert regrouped(Walls(WHOLE), new, *flags) == [(["whole"], ["a", "b", "whole"])]


def test_a_part_that_was_paired_by_its_name(ifcrev, tmp_path):
    new = Walls(("long", 0, 8), ("short", 8, 10))
    new.named["long"].values[2] = "whole"
    paths = saved(tmp_path, Walls(WHOLE), new)
    changes = ifcrev.json("diff", *paths)
    assert [pair["new_id"] for pair in changes["reidentified"]] == [gid("long")]
    assert changes["regrouped"] == [
        {"old_ids": [gid("whole")], "new_ids": [gid("long"), gid("short")]}
    ]
    assert f'"whole", split into 2   {gid("long")}' in ifcrev("diff", *paths).stdout


@pytest.mark.parametrize("where", [{}, FAR], ids=["at the origin", "far and turned"])
@pytest.mark.parametrize(
    "parts",
    [
        pytest.param([WEST, ("east", 4.01, 10)], id="gap of 10 mm"),
        pytest.param([WEST, ("east", 4.001, 10)], id="gap of 1 mm"),
        pytest.param([WEST, ("east", 3.99, 10)], id="overlap of 10 mm"),
        pytest.param([WEST, ("east", 3.999, 10)], id="overlap of 1 mm"),
        pytest.param([WEST, ("east", 4, 10.01)], id="sticks out"),
        pytest.param([WEST, ("east", 4, 9.99)], id="falls short"),
        pytest.param([WEST, (*EAST, 0.01)], id="stands aside"),
        pytest.param([WEST, (*EAST, 0, 2.99)], id="lower"),
        pytest.param([WEST, (*EAST, 0, 3, "Column")], id="another class"),
        pytest.param([WEST, EAST, ("twin", 4, 10)], id="a part twice"),
        pytest.param([WEST, EAST, ("chip", 5, 5.01)], id="a part within a part"),
        pytest.param([WEST, EAST, ("whole", 0, 12, 5)], id="the whole went elsewhere"),
        pytest.param([("whole", 0, 4), ("east", 4, 10, 0.2)], id="a neighbour"),
    ],
)
def test_near_misses(regrouped, parts, where):
    assert regrouped(Walls(WHOLE, **where), Walls(*parts, **where)) == []


@pytest.mark.parametrize("start", [3.99992, 4.00008])
def test_a_joint_within_the_tolerance(regrouped, start):
    assert regrouped(Walls(WHOLE), Walls(WEST, ("east", start, 10))) == SPLIT


def test_the_tolerance_can_be_widened(regrouped):
    new = Walls(WEST, ("east", 4.001, 10))
    assert regrouped(Walls(WHOLE), new, "--tolerance", "2mm") == SPLIT


def test_two_wholes_on_one_spot_are_no_claim(regrouped):
    assert regrouped(Walls(WHOLE, ("twin", 0, 10)), Walls(WEST, EAST)) == []


def test_a_joint_that_moved_is_no_claim(regrouped):
    new = Walls(("west", 0, 2), ("middle", 2, 5), ("east", 5, 10))
    assert regrouped(Walls(WEST, EAST), new) == []


def test_a_new_neighbour_within_the_box_of_the_whole_is_no_part(regrouped):
    corner = extrusion(polygon((0, 0), (10, 0), (10, 2), (2, 2), (2, 10), (0, 10)), 3)
    new = Walls().product("west", (0, 0, 0), block(2, 10, 3))
    new.product("east", (2, 0, 0), block(8, 2, 3)).product("other", (2, 2, 0), block(3, 3, 3))
    assert regrouped(Walls().product("whole", (0, 0, 0), corner), new) == SPLIT


@pytest.mark.parametrize(
    ("openings", "expected"),
    [
        pytest.param([(3.5, "west"), (3.5, "east"), (7, "east")], SPLIT, id="the same holes"),
        pytest.param([(3.5, "west"), (7, "east")], [], id="half a hole is filled"),
        pytest.param([(3.5, "west"), (3.5, "east"), (7.01, "east")], [], id="a hole moved"),
    ],
)
def test_openings_are_taken_out(regrouped, openings, expected):
    old = Walls(WHOLE).opening("across", 3.5, "whole").opening("window", 7, "whole")
    new = Walls(WEST, EAST)
    for number, (x, host) in enumerate(openings):
        new.opening(f"hole{number}", x, host)
    assert regrouped(old, new) == expected


def test_mapped_and_meshed_parts(regrouped):
    new = Walls().product("west", (0, 0, 0), triangles(box_corners(4, 0.2, 3), fans(BOX_FACES)))
    new.product("east", (0, 0, 0), mapped(new.map(block(3, 0.1, 1.5)), (4, 0, 0), scale=2.0))
    assert regrouped(Walls(WHOLE), new) == SPLIT


@pytest.mark.parametrize("part", [pipe, meshed_pipe])
@pytest.mark.parametrize(("radius", "expected"), [(0.1, SPLIT), (0.098, [])])
def test_curved_parts(regrouped, part, radius, expected):
    new = Walls().product("west", (0, 0, 0), part(1)).product("east", (0, 0, 1), part(2, radius))
    assert regrouped(Walls().product("whole", (0, 0, 0), pipe(3)), new) == expected


def test_one_class_in_two_schemas(regrouped):
    old = Walls((*WHOLE, 0, 3, "WallStandardCase"), schema="IFC2X3")
    assert regrouped(old, Walls(WEST, EAST)) == SPLIT


def test_spaces(regrouped):
    whole, west, east = ((*span, 0, 3, "Space") for span in (WHOLE, WEST, EAST))
    assert regrouped(Walls(whole), Walls(west, east)) == SPLIT


def test_many_give_the_same_on_any_number_of_cores(ifcrev, tmp_path):
    old = Walls(*[(f"w{i}", 0, 10, i, 3 + i) for i in range(40)])
    spans = [("a", 0, 4), ("b", 4, 10)]
    new = Walls(*[(f"{n}{i}", x, to, i, 3 + i) for i in range(40) for n, x, to in spans])
    paths = saved(tmp_path, old, new)
    one, three = (ifcrev.json("diff", *paths, "--threads", count) for count in (1, 3))
    assert len(one["regrouped"]) == 40
    assert one == three


def test_past_the_limit_nothing_is_claimed_and_a_warning_says_so(ifcrev, tmp_path):
    paths = saved(tmp_path, Walls(WHOLE), Walls(WEST, EAST))
    changes = ifcrev.json("diff", *paths, "--limit", "shape-work=5000")
    assert changes["regrouped"] == []
    assert "whether 1 element was split or joined" in changes["warnings"][-1]
