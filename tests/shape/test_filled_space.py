"""A shape is the space that it fills, and a change to it is given in measures."""

import math
import struct
from pathlib import Path

import pytest
from shape.draft import (
    BOX_FACES,
    Draft,
    axes,
    block,
    box_corners,
    brep,
    cut,
    extrusion,
    fans,
    ifc,
    literal,
    mapped,
    paint,
    placed,
    point,
    polygon,
    polyline,
    solo,
    triangles,
)

CASES = Path(__file__).parents[2] / "fixtures" / "cases"


def case(name):
    return CASES / name / "old.ifc", CASES / name / "new.ifc"


def ring(sides, radius, turn=0):
    angles = [math.radians(turn + 360 * i / sides) for i in range(sides)]
    return [(radius * math.cos(a), radius * math.sin(a)) for a in angles]


def prism(outline, height=3):
    """A mesh; the outline must be visible from its first corner."""
    n = len(outline)
    corners = [(x, y, z) for z in (0, height) for x, y in outline]
    sides = [(i, (i + 1) % n, (i + 1) % n + n, i + n) for i in range(n)]
    return triangles(corners, fans([*sides, (0, *range(n - 1, 0, -1)), tuple(range(n, 2 * n))]))


def column(radius, height=3, position=None):
    profile = ifc.CircleProfileDef(literal("AREA"), None, None, float(radius))
    return extrusion(profile, height, position)


def dented(outline, by):
    return [
        *outline[:5],
        tuple(c * (1 - by / math.hypot(*outline[5])) for c in outline[5]),
        *outline[6:],
    ]


def ball(steps, radius=1):
    n = 2 * steps
    levels = [math.pi * k / steps for k in range(steps + 1)]
    corners = [(*xy, -radius * math.cos(a)) for a in levels for xy in ring(n, radius * math.sin(a))]
    cells = [(i, i - i % n + (i + 1) % n) for i in range(n * steps)]
    return triangles(corners, fans([(a, b, b + n, a + n) for a, b in cells]))


def hill(rise=0, flipped=None):
    corners = [(x, y, -0.04 * (x * x + y * y + x * y)) for x in range(-3, 4) for y in range(-3, 4)]
    corners[24] = (0, 0, rise)
    cells = [(i, i + 7, i + 8, i + 1) for i in range(42) if (i + 1) % 7]
    return triangles(corners, [t for c in cells for t in fans([c], int(c[0] == flipped))])


def hole_at(x):
    return block(0.1, 1, 0.1, (x, -0.5, 1))


def radial_hole(y):
    return block(2, 0.1, 0.1, (0.5, y, 1))


ROOF = [(0, 0), (10, 0), (10, 2), (5, 2.5), (0, 2)]
PLOT = [(0, 0), (30, 0), (30, 10), (21, 13), (9, 14), (0, 10)]
WALL = block(4, 0.3, 3)
LAYERS = [block(4, 0.1, 3), block(4, 0.2, 3, (0, 0.1, 0))]

SAME = {
    "a solid and its layers": ([WALL], LAYERS),
    "layers with noise between them": ([WALL], [block(4, 0.09998, 3), LAYERS[1]]),
    "overlapping items": ([WALL], [block(3, 0.3, 3), block(3, 0.3, 3, (1, 0, 0))]),
    "a union": ([WALL], [ifc.BooleanResult(literal("UNION"), *LAYERS)]),
    "a cut and its result": (
        [cut(block(), block(1, 1, 9, (3, 1, -1)))],
        [prism([(3, 1), (3, 2), (0, 2), (0, 0), (4, 0), (4, 1)])],
    ),
    "a column in two lengths": ([column(0.3)], [column(0.3, 1), column(0.3, 2, axes((0, 0, 1)))]),
}

REMESHED = {
    "a column and 12 sides": ([column(0.2)], [prism(ring(12, 0.2))], 0.0068),
    "a wide column and 16 sides": ([column(2)], [prism(ring(16, 2, 7))], 0.038),
    "a rod and 8 sides": ([column(0.006)], [prism(ring(8, 0.006))], 0.00046),
    "12 and 24 sides": ([prism(ring(12, 1))], [prism(ring(24, 1))], 0.034),
    "12 and 17 sides": ([prism(ring(12, 1))], [prism(ring(17, 1, 3))], 0.033),
    "a ball": ([ball(6)], [ball(12)], 0.065),
    "a hole cut after meshing": (
        [cut(column(1), radial_hole(0.2))],
        [cut(prism(ring(12, 1)), radial_hole(0.2))],
        0.034,
    ),
    "a round hole": (
        [cut(block(), column(0.5, 3, axes((1, 1, 0))))],
        [cut(block(), prism([(x + 1, y + 1) for x, y in ring(12, 0.5)]))],
        0.017,
    ),
}

DIFFERENT = {
    "a gap between layers": ([WALL], [block(4, 0.099, 3), LAYERS[1]]),
    "a hole that moved in a large wall": (
        [cut(block(80, 0.2, 20), hole_at(30))],
        [cut(block(80, 0.2, 20), hole_at(30.01))],
    ),
    "a thin plate": ([block(z=0.001)], [block(z=0.0005), block(z=0.0007, at=(0, 0, 0.0005))]),
    "a box in a cylinder": ([column(0.2)], [prism(ring(4, 0.2))]),
    "a box in a thin rod": ([column(0.004)], [prism(ring(4, 0.004))]),
    "a hexagon in a cylinder": ([column(0.2)], [prism(ring(6, 0.2))]),
    "a hexagon turned": ([prism(ring(6, 0.2))], [prism(ring(6, 0.2, 30))]),
    "a hexagon made octagonal": ([prism(ring(6, 0.2))], [prism(ring(8, 0.2))]),
    "a larger radius": ([column(2)], [column(2.0003)]),
    "a mesh of a larger radius": ([column(1)], [prism(ring(12, 1.01))]),
    "a mesh of a smaller radius": ([column(1)], [prism(ring(12, 0.99))]),
    "a finer mesh of a larger radius": ([prism(ring(12, 1))], [prism(ring(24, 1.01))]),
    "a finer mesh of a smaller radius": ([prism(ring(12, 1))], [prism(ring(17, 0.99, 3))]),
    "a finer mesh with a dent": ([prism(ring(12, 1))], [prism(dented(ring(24, 1), 0.01))]),
    "a taller mesh": ([column(1)], [prism(ring(12, 1), 3.001)]),
    "a larger ball": ([ball(6)], [ball(12, 1.01)]),
    "a hole that moved in a coarse mesh": (
        [cut(column(1), radial_hole(0.2))],
        [cut(prism(ring(12, 1)), radial_hole(0.21))],
    ),
    "a terrain point that rose": ([hill()], [hill(0.01)]),
    "another diagonal in a terrain": ([hill()], [hill(flipped=24)]),
    "a kink in a roof": ([prism(ROOF)], [prism([*ROOF[:3], (7.5, 2.26), *ROOF[3:]])]),
    "another corner in a gentle outline": (
        [extrusion(polygon(*PLOT), 1)],
        [extrusion(polygon(*PLOT[:4], (15, 13.55), *PLOT[4:]), 1)],
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_what_fills_the_same_space_is_no_change(compare, name):
    for old, new in (SAME[name], SAME[name][::-1]):
        outcome = compare(solo(*old), solo(*new))
        assert (outcome.changes, outcome.ignored) == ({}, {"same-shape": 1})


@pytest.mark.parametrize("name", REMESHED)
def test_meshings_of_one_surface_are_counted_with_their_gap(ifcrev, written, name):
    *shapes, gap = REMESHED[name]
    for old, new in (shapes, shapes[::-1]):
        report = ifcrev.json("diff", *written(solo(*old), solo(*new)))
        assert (report["objects"], report["ignored"]) == ([], {"remeshed": 1})
        assert report["remeshed_gap"] == pytest.approx(gap, rel=0.1)


@pytest.mark.parametrize("name", DIFFERENT)
def test_a_near_miss_is_a_change_with_a_deviation(compare, name):
    for old, new in (DIFFERENT[name], DIFFERENT[name][::-1]):
        assert compare(solo(*old), solo(*new)).only()["deviation"] > 1e-4


@pytest.mark.parametrize(
    ("name", "gap"), [("round-column-tessellated", "1.7 mm"), ("tessellation-level", "6.8 mm")]
)
def test_strict_lists_what_is_remeshed(ifcrev, name, gap):
    metres = float(gap.split()[0]) / 1000
    report = ifcrev.json("diff", *case(name))
    assert (report["objects"], report["ignored"]) == ([], {"remeshed": 1})
    assert report["remeshed_gap"] == pytest.approx(metres, rel=0.05)
    assert f"1 shape remeshed (gaps up to {metres:g} m)" in ifcrev("diff", *case(name)).stdout
    ((change,),) = [o["changes"] for o in ifcrev.json("diff", *case(name), "--strict")["objects"]]
    assert (change["note"], change["deviation"]) == ("remeshed", pytest.approx(metres, rel=0.05))


def test_single_precision_is_no_change(compare):
    def mesh(rounded, rise=0):
        corners = [(x + 9000.1234, y + 0.4321, z + rise) for x, y, z in box_corners()]
        if rounded:
            corners = [struct.unpack("3f", struct.pack("3f", *corner)) for corner in corners]
        return solo(triangles(corners, fans(BOX_FACES)))

    assert compare(mesh(False), mesh(True)).changes == {}
    assert compare(mesh(False), mesh(True, 0.01)).changes != {}


def wall(body, opening_at=None, identifier="Body"):
    draft = Draft()
    place = placed((10, 20, 0), turn=30)
    host = draft.element("wall", place, *body)
    if opening_at is not None:
        hole = draft.representation(block(1, 1, 1, (0, -0.5, 1)), identifier=identifier)
        shape = ifc.ProductDefinitionShape(None, None, [hole])
        where = placed((opening_at, 0, 0), place)
        opening = draft.root("OpeningElement", "opening", None, None, where, shape, None, None)
        draft.root("RelVoidsElement", "voids", None, host, opening)
    return draft


def pierced(x, width=1, wall=WALL):
    return [cut(wall, block(width, 1, 1, (x, -0.5, 1)))]


def kinds(outcome):
    return {name: [c["kind"] for c in changes] for name, changes in outcome.changes.items()}


@pytest.mark.parametrize("identifier", ["Body", "Reference"])
def test_an_opening_may_be_cut_in(compare, identifier):
    assert compare(wall(LAYERS, 1), wall(pierced(1), 1, identifier)).changes == {}
    assert compare(wall(pierced(1), 1, identifier), wall([WALL], 1)).changes == {}
    change = compare(wall([WALL], 1), wall(pierced(1.01), 1, identifier)).only("wall")
    assert change["deviation"] == pytest.approx(0.01)


def test_a_parameter_whose_effect_an_opening_hides_is_reported(compare):
    def version(height):
        return wall([block(0.5, 0.3, height, (1.2, 0, 0))], 1)

    change = compare(version(1.5), version(1.6)).only("wall")
    assert (change["path"], change["deviation"]) == ("Depth", 0)
    assert change["note"] == "only within an opening"


def test_the_case_of_an_opening_cut_into_its_host(ifcrev):
    assert ifcrev.json("diff", *case("opening-cut-into-host"))["objects"] == []


def test_an_opening_that_is_cut_in_may_leave_the_file(compare):
    gone = {"opening": [], "wall": ["relationship"]}
    assert kinds(compare(wall([WALL], 1), wall(pierced(1)))) == gone
    assert "geometry" in kinds(compare(wall([WALL], 1), wall(pierced(1, 0.99))))["wall"]


def test_a_new_opening_that_is_cut_in_is_no_change_of_shape(compare):
    outcome = compare(wall([WALL]), wall(pierced(1), 1, "Reference"))
    assert kinds(outcome) == {"opening": [], "wall": ["relationship"]}


@pytest.mark.parametrize("old", [wall([WALL], 1), wall(pierced(1), 1, "Reference")])
def test_a_moved_opening_is_one_change(compare, old):
    assert kinds(compare(old, wall(pierced(1.5), 1.5, "Reference"))) == {"opening": ["placement"]}
    higher = wall(pierced(1.5, wall=block(4, 0.3, 3.01)), 1.5, "Reference")
    (change,) = compare(old, higher).changes["wall"]
    assert change["deviation"] == pytest.approx(0.01)
    assert [change[v]["volume"] for v in ("old_size", "new_size")] == pytest.approx([3.3, 3.312])


def test_styles_follow_the_parts_however_they_are_cut(compare):
    def version(layers, colours="rg"):
        draft = wall(layers, 1)
        for layer, colour in zip(layers, colours, strict=True):
            draft.styled(layer, paint(colour, colour == "r", colour == "g", 0))
        return draft

    cut_in = [pierced(1, wall=layer)[0] for layer in LAYERS]
    assert compare(version(LAYERS), version(cut_in)).changes == {}
    assert compare(version(LAYERS), version(cut_in, "gr")).only("wall")["kind"] == "style"


def test_layers_may_be_representations_of_their_own(compare):
    def version(*layers):
        draft = Draft()
        draft.element("part", placed(), representations=[draft.representation(x) for x in layers])
        return draft

    assert compare(version(WALL), version(*LAYERS)).changes == {}
    assert compare(version(LAYERS[0]), version(*LAYERS)).only()["old"] is None
    assert compare(version(WALL), version(LAYERS[0], block(4, 0.21, 3, (0, 0.1, 0)))).changes != {}


def test_a_mapped_body_may_become_a_mesh_of_its_own(compare):
    def version(own=None):
        draft = Draft()
        source = draft.map(column(0.2))
        draft.type("type", [source], draft.element("part", placed(), own or mapped(source)))
        return draft

    outcome = compare(version(), version(prism(ring(16, 0.2))))
    assert (outcome.changes, outcome.ignored) == ({}, {"remeshed": 1})
    assert compare(version(), version(prism(ring(16, 0.21)))).only()["kind"] == "geometry"


def test_what_cannot_be_evaluated_is_not_assumed_equal(compare):
    def text(words, size):
        return ifc.TextLiteral(words, axes((size, 0, 0)), literal("LEFT"))

    change = compare(solo(WALL, text("a", 0)), solo(*LAYERS, text("b", 0))).only()
    assert (change["deviation"], change["note"]) == (
        None,
        "not measured, as an item cannot be evaluated",
    )
    mesh = prism(ring(16, 0.2))
    assert compare(solo(column(0.2), text("a", 0)), solo(mesh, text("a", 0))).changes == {}


def test_past_the_limit_on_work_a_shape_has_changed(ifcrev, written):
    paths = written(solo(column(0.2)), solo(prism(ring(16, 0.2))))
    words = ifcrev("diff", *paths, "--limit", "shape-work=1000").stdout
    assert "1 modified" in words
    assert "more than 1000 steps; raise that with --limit shape-work=" in " ".join(words.split())


def test_a_mesh_that_turned_inside_out_says_so(compare):
    change = compare(solo(block()), solo(brep(box_corners(), [f[::-1] for f in BOX_FACES]))).only()
    assert (change["deviation"], change["note"]) == (0, "faces turned inside out")


@pytest.mark.parametrize("form", ["text", "markdown", "csv"])
def test_a_change_within_the_same_bounds_is_measured(ifcrev, form):
    paths = case("same-bounds-says-nothing")
    words = ifcrev("diff", *paths, "--format", form).stdout
    assert "deviates by up to 1 m at" in words
    assert "13.6" in words
    assert "14.4 m3" in words


def test_a_named_parameter_is_measured_too(compare):
    place = placed((100, 0, 0))
    change = compare(
        solo(block(z=2.7), placement=place), solo(block(z=2.75), placement=place)
    ).only()
    assert (change["path"], change["deviation"]) == ("Depth", pytest.approx(0.05))
    x, _, z = change["deviation_at"]
    assert (100 <= x <= 104, z) == (True, 2.75)
    assert change["old_size"] == pytest.approx({"volume": 21.6, "area": 48.4})
    assert change["new_size"] == pytest.approx({"volume": 22, "area": 49})


def test_surfaces_have_an_area_and_curves_a_length(compare):
    def sheet(y):
        return solo(triangles(box_corners(y=y)[:4], fans(BOX_FACES[:1])))

    change = compare(sheet(2), sheet(3)).only()
    assert (change["deviation"], change["old_size"], change["new_size"]) == (
        1,
        {"area": 8},
        {"area": 12},
    )
    change = compare(solo(polyline((0, 0), (8, 0))), solo(polyline((0, 0), (4, 3), (8, 0)))).only()
    assert (change["deviation"], change["old_size"], change["new_size"]) == (
        3,
        {"length": 8},
        {"length": 10},
    )
    assert compare(solo(point(0, 0, 0), WALL), solo(point(0, 0, -2), WALL)).only()["deviation"] == 2


def test_like_edits_fold_with_their_total_volume(ifcrev, written):
    def version(height):
        draft = Draft()
        for length in (1, 2, 3):
            draft.element(f"wall{length}", placed(), block(length, 1, height))
        return draft

    words = ifcrev("diff", *written(version(2), version(2.5))).stdout
    assert "deviates by up to 0.5 m; total volume 12 -> 15 m3" in words
