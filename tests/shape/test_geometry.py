"""Which shapes are the same, and what is said of those that are not."""

import math
import random

import pytest
from shape.draft import (
    BOX_FACES,
    FALSE,
    TRUE,
    Draft,
    area,
    axes,
    axes2d,
    block,
    box_corners,
    brep,
    composite,
    cut,
    direction,
    extrusion,
    fans,
    half_space,
    ifc,
    literal,
    mapped,
    placed,
    point,
    polygon,
    polyline,
    reals,
    rectangle,
    solo,
    triangles,
    typed,
)

AREA = literal("AREA")
CORNERS = box_corners()


def box_mesh(start=0):
    return triangles(CORNERS, fans(BOX_FACES, start))


def polygonal_set(corners, faces, holes=()):
    def indices(loop):
        return [i + 1 for i in loop]

    made = [ifc.IndexedPolygonalFace(indices(face)) for face in faces]
    if holes:
        made[0] = ifc.IndexedPolygonalFaceWithVoids(indices(faces[0]), [indices(h) for h in holes])
    points = ifc.CartesianPointList3D([reals(corner) for corner in corners])
    return ifc.PolygonalFaceSet(points, None, made, None)


def surface_model(faces):
    (shell,) = brep(CORNERS, faces).values
    return ifc.FaceBasedSurfaceModel([ifc.ConnectedFaceSet(*shell.values)])


def indexed(corners, *segments):
    points = ifc.CartesianPointList2D([reals(corner) for corner in corners])
    chosen = [typed("ArcIndex" if len(s) == 3 else "LineIndex", s) for s in segments]
    return ifc.IndexedPolyCurve(points, chosen or None, None)


def trimmed(basis, start, end, sense=TRUE):
    ends = [
        [typed("ParameterValue", float(t)) if not isinstance(t, tuple) else point(*t)]
        for t in (start, end)
    ]
    return ifc.TrimmedCurve(basis, *ends, sense, literal("UNSPECIFIED"))


def circle(radius=1):
    return ifc.Circle(axes2d(), float(radius))


def half_disc(end=math.pi):
    return area(composite(trimmed(circle(), 0, end), polyline((-1, 0), (1, 0))))


def tube(*corners, radius=0.1):
    return ifc.SweptDiskSolid(polyline(*corners), radius, None, None, None)


def spline(middle):
    points = [point(0, 0, 0), point(*middle), point(2, 0, 0)]
    free = literal("UNSPECIFIED")
    return ifc.BSplineCurveWithKnots(2, points, free, FALSE, FALSE, [3, 3], [0.0, 1.0], free)


def i_section(fillet=None):
    return ifc.IShapeProfileDef(AREA, None, None, 2.0, 4.0, 0.5, 1.0, fillet, None, None)


I_HALF = [(1, -2), (1, -1), (0.25, -1), (0.25, 1), (1, 1), (1, 2)]
SQUARE = [(0, 0, 0), (9, 0, 0), (9, 9, 0), (0, 9, 0)]
HOLE = [(1, 1, 0), (1.01, 1, 0), (1.01, 1.01, 0), (1, 1.01, 0)]
FRAME = [(i, (i + 1) % 4, (i + 1) % 4 + 4, i + 4) for i in range(4)]
ROOF = half_space((0, 0, 2), (1, 0, 2))

SAME = {
    "extrusion as B-rep": ([block()], [brep(CORNERS, BOX_FACES)]),
    "extrusion as triangles": ([block()], [box_mesh()]),
    "B-rep as polygonal faces": ([brep(CORNERS, BOX_FACES)], [polygonal_set(CORNERS, BOX_FACES)]),
    "other diagonals": ([box_mesh()], [box_mesh(1)]),
    "a point within a flat face": (
        [box_mesh()],
        [
            triangles(
                [*CORNERS, (1, 1, 3)],
                fans([BOX_FACES[0], *BOX_FACES[2:]]) + [(4, 5, 8), (5, 7, 8), (7, 6, 8), (6, 4, 8)],
            )
        ],
    ),
    "a point on one side of an edge": (
        [box_mesh()],
        [brep([*CORNERS, (1, 0, 3)], [BOX_FACES[0], (4, 8, 5, 7, 6), *BOX_FACES[2:]])],
    ),
    "a hole as a ring of faces": (
        [polygonal_set(SQUARE + HOLE, [(0, 1, 2, 3)], [(4, 5, 6, 7)])],
        [triangles(SQUARE + HOLE, fans(FRAME))],
    ),
    "a mesh split into items": (
        [box_mesh()],
        [triangles(CORNERS, fans(BOX_FACES[:2])), polygonal_set(CORNERS, BOX_FACES[2:])],
    ),
    "rectangle as polyline": ([block()], [extrusion(polygon((4, 2), (4, 0), (0, 0), (0, 2)), 3)]),
    "polyline as indexed curve": (
        [block()],
        [extrusion(area(indexed([(0, 0), (4, 0), (4, 2), (0, 2), (0, 0)])), 3)],
    ),
    "extruded from the other end": (
        [block()],
        [extrusion(rectangle(4, 2), 3, axes((0, 0, 3)), (0, 0, -1))],
    ),
    "extruded along another axis": (
        [block()],
        [extrusion(rectangle(2, 3), 4, axes(z=(1, 0, 0), x=(0, 1, 0)))],
    ),
    "extrusion as block": ([block()], [ifc.CsgSolid(ifc.Block(axes(), 4.0, 2.0, 3.0))]),
    "I section as polygon": (
        [extrusion(i_section(), 5)],
        [extrusion(polygon(*I_HALF, *[(-x, -y) for x, y in I_HALF]), 5)],
    ),
    "circle as two arcs": (
        [extrusion(ifc.CircleProfileDef(AREA, None, None, 1.0), 2)],
        [extrusion(area(indexed([(0, 1), (1, 0), (0, -1), (-1, 0)], (1, 2, 3), (3, 4, 1))), 2)],
    ),
    "trimmed by points": (
        [extrusion(half_disc(), 1)],
        [
            extrusion(
                area(
                    composite(trimmed(circle(), (-1, 0), (1, 0), FALSE), polyline((1, 0), (-1, 0)))
                ),
                1,
            )
        ],
    ),
    "items in another order": (
        [block(at=(5 * i, 0, 0)) for i in range(30)],
        [block(at=(5 * (7 * i % 30), 1e-6, 0)) for i in range(30)],
    ),
    "a line in two items": (
        [polyline((0, 0), (4, 0))],
        [polyline((4, 0), (1, 0)), polyline((0, 0), (1, 0))],
    ),
    "cuts in another order": (
        [cut(block(), ROOF, block(1, 1, 1))],
        [cut(box_mesh(), block(1, 1, 1), ROOF)],
    ),
    "a plane from another point and side": (
        [cut(block(), ROOF)],
        [cut(block(), half_space((2, 7, 1), (-1, 0, -2), TRUE))],
    ),
    "a clipped solid as its result": (
        [cut(block(), ROOF, half_space((3, 0, 0), (1, 0, 0)))],
        [extrusion(polygon((0, 0), (3, 0), (3, 0.5), (0, 2)), 2, axes((0, 2, 0), (0, -1, 0)))],
    ),
    "a surface model without an outside": (
        [block()],
        [surface_model([face[::-1] for face in BOX_FACES[:2]] + BOX_FACES[2:])],
    ),
    "a directrix with a needless point": (
        [tube((0, 0, 0), (2, 0, 0))],
        [tube((0, 0, 0), (1, 0, 0), (2, 0, 0))],
    ),
    "noise across a grid line": (
        [block(z=3.00005 - 1e-9)],
        [brep(box_corners(z=3.00005 + 1e-9), BOX_FACES)],
    ),
    "turned outwards when meshed": ([brep(CORNERS, [f[::-1] for f in BOX_FACES])], [box_mesh()]),
    "an item twice": ([block()], [block(), box_mesh()]),
    "just within the tolerance": ([block()], [block(z=3.00009)]),
    "a spline within the tolerance": ([spline((1, 1, 0))], [spline((1, 1.00001, 0))]),
}

DIFFERENT = {
    "inside out": ([box_mesh()], [triangles(CORNERS, [f[::-1] for f in fans(BOX_FACES)])]),
    "one face turned over": ([block()], [brep(CORNERS, [BOX_FACES[0][::-1], *BOX_FACES[1:]])]),
    "one vertex moved inward": (
        [box_mesh()],
        [triangles([*CORNERS[:7], (4, 2, 2.9997)], fans(BOX_FACES))],
    ),
    "a surface model inside out": ([block()], [surface_model([f[::-1] for f in BOX_FACES])]),
    "a surface model with a gap": (
        [block()],
        [surface_model([BOX_FACES[1][::-1], *BOX_FACES[2:]])],
    ),
    "a clipped solid and the whole": ([cut(block(), ROOF)], [box_mesh()]),
    "one face missing": ([box_mesh()], [triangles(CORNERS, fans(BOX_FACES)[1:])]),
    "a small hole": (
        [triangles(SQUARE, fans([(0, 1, 2, 3)]))],
        [triangles(SQUARE + HOLE, fans(FRAME))],
    ),
    "the other diagonal of a bent face": tuple(
        [triangles([*SQUARE[:3], (0, 9, 1)], fans([(0, 1, 2, 3)], start))] for start in (0, 1)
    ),
    "the same box and volume": (
        [extrusion(polygon((0, 0), (4, 0), (0, 2)), 3)],
        [extrusion(polygon((0, 0), (4, 0), (4, 2)), 3)],
    ),
    "just beyond the tolerance": ([block()], [brep(box_corners(z=3.00011), BOX_FACES)]),
    "a gap in a line": (
        [polyline((0, 0), (9, 0))],
        [polyline((0, 0), (1, 0)), polyline((1.01, 0), (9, 0))],
    ),
    "the other arc": ([trimmed(circle(), 0, 1)], [trimmed(circle(), 0, 1, FALSE)]),
    "a fillet": ([extrusion(i_section(), 5)], [extrusion(i_section(0.1), 5)]),
    "operands swapped": ([cut(block(), block(1, 1, 1))], [cut(block(1, 1, 1), block())]),
    "the other half-space": (
        [cut(block(), ROOF)],
        [cut(block(), half_space((0, 0, 2), (1, 0, 2), TRUE))],
    ),
    "a thicker tube": ([tube((0, 0, 0), (2, 0, 0))], [tube((0, 0, 0), (2, 0, 0), radius=0.11)]),
    "a spline's control point": ([spline((1, 1, 0))], [spline((1, 1.001, 0))]),
}


@pytest.mark.parametrize("case", SAME)
def test_the_same_shape_is_no_change_and_is_counted(compare, case):
    for old, new in (SAME[case], SAME[case][::-1]):
        outcome = compare(solo(*old), solo(*new))
        assert outcome.changes == {}
        assert outcome.ignored.keys() & {"same-shape", "tolerance"}


@pytest.mark.parametrize("case", DIFFERENT)
def test_another_shape_is_a_change(compare, case):
    for old, new in (DIFFERENT[case], DIFFERENT[case][::-1]):
        change = compare(solo(*old), solo(*new)).only()
        assert (change["kind"], change["representation"]) == ("geometry", "Body")


@pytest.mark.parametrize("seed", range(8))
def test_a_terrain_is_the_same_in_any_order_until_one_point_rises(compare, seed):
    rng, size = random.Random(seed), 9
    corners = [
        (x + 5e6, y + 6e6, rng.choice((0, 0, 0, 1))) for x in range(size) for y in range(size)
    ]
    cells = [(i, i + size, i + size + 1, i + 1) for i in range(size * (size - 1)) if (i + 1) % size]
    old = triangles(corners, fans(cells))

    order = rng.sample(range(len(corners)), len(corners))
    faces = []
    for cell in cells:
        flat = len({corners[i][2] for i in cell}) == 1
        faces += fans([tuple(map(order.index, cell))], rng.randrange(4) if flat else 2)
    rng.shuffle(faces)
    noisy = [[c + rng.uniform(-2e-5, 2e-5) for c in corners[i]] for i in order]
    assert compare(solo(old), solo(triangles(noisy, faces))).changes == {}
    rng.choice(noisy)[2] += 3e-4
    assert compare(solo(old), solo(triangles(noisy, faces))).only()["kind"] == "geometry"


def test_trims_are_read_in_the_angle_unit(compare):
    radians = solo(extrusion(half_disc(), 1))
    assert compare(radians, solo(extrusion(half_disc(180), 1), degrees=True)).changes == {}
    arc = trimmed(circle(), 0, 3)
    assert compare(solo(arc), solo(arc, degrees=True)).only()["kind"] == "geometry"


def test_trims_of_a_line_scale_with_its_vector(compare):
    def line(magnitude, end):
        return trimmed(ifc.Line(point(0, 0), ifc.Vector(direction(1, 0), magnitude)), 0, end)

    for same in (line(1.0, 2000), line(1000.0, 2)):
        assert compare(solo(line(1.0, 2)), solo(same, prefix="MILLI")).changes == {}
    assert (
        compare(solo(line(1.0, 2)), solo(line(1.0, 2), prefix="MILLI")).only()["kind"] == "geometry"
    )


def test_a_mapped_item_is_its_inlined_copy(compare):
    wedge = [(0, 0), (2, 0), (0, 1)]
    old = Draft()
    item = mapped(old.map(extrusion(polygon(*wedge), 1)), (5, 0, 0), (-1, 0, 0), (0, 1, 0), 2.0)
    old.element("part", placed(), item)
    assert compare(old, solo(extrusion(polygon((5, 0), (1, 0), (5, 2)), 2))).changes == {}
    assert compare(old, solo(extrusion(polygon((5, 0), (1, 0), (5, -2)), 2))).changes != {}


def test_a_scale_enlarges_a_difference_within_a_map(compare):
    def version(height):
        draft = Draft()
        draft.element(
            "part",
            placed(),
            mapped(draft.map(brep(box_corners(z=height), BOX_FACES)), scale=1000.0),
        )
        return draft

    assert compare(version(0.003), version(0.00305)).only()["kind"] == "geometry"


def test_the_one_parameter_that_changed_is_named(compare):
    millimetres = solo(block(4000, 2000, 2750), block(1000, 1000, 1000), prefix="MILLI")
    change = compare(solo(block(1, 1, 1), block(z=2.7)), millimetres).only()
    assert (change["path"], change["unit"]) == ("Depth", "m")
    assert (change["old"], change["new"]) == pytest.approx((2.7, 2.75))


def test_otherwise_the_bounds_are_given_in_the_world(compare):
    place = placed((5e6, 10, 0), turn=90)
    change = compare(
        solo(block(), placement=place), solo(cut(block(5), ROOF), placement=place)
    ).only()
    assert change["old"] == {
        "shape": "extrusion of a rectangle",
        "bounds": {"min": [5e6 - 2, 10, 0], "max": [5e6, 14, 3]},
    }
    assert change["new"]["shape"] == "extrusion of a rectangle with 1 cut"
    assert change["new"]["bounds"]["max"] == pytest.approx([5e6, 14, 2], abs=1e-6)


def test_a_representation_that_is_absent_is_null(compare):
    new = Draft()
    axis = new.representation(polyline((0, 0), (4, 0)), identifier="Axis")
    new.element("part", placed(), representations=[axis, new.representation(block())])
    change = compare(solo(block()), new).only()
    assert (change["representation"], change["old"], change["new"]["shape"]) == (
        "Axis",
        None,
        "line",
    )


def test_the_direction_of_an_axis_matters(compare):
    def version(identifier, *corners):
        draft = Draft()
        line = draft.representation(polyline(*corners), identifier=identifier)
        draft.element("part", placed(), representations=[line])
        return draft

    ends = (0, 0), (4, 0)
    assert (
        compare(version("Axis", *ends), version("Axis", *ends[::-1])).only()["kind"] == "geometry"
    )
    assert compare(version("FootPrint", *ends), version("FootPrint", *ends[::-1])).changes == {}


def test_strict_shows_what_the_tolerance_hides(compare):
    assert compare(solo(block()), solo(block(z=3.000001)), "--strict").only()["path"] == "Depth"
    assert compare(solo(block()), solo(box_mesh()), "--strict").changes == {}


def test_shapes_with_one_description_and_box_are_told_apart(compare):
    dented = triangles([*CORNERS[:7], (4, 2, 2)], fans(BOX_FACES))
    small = block(1, 1, 1, (-5, 0, 0))
    change = compare(solo(small, box_mesh()), solo(small, dented)).only()
    assert change["old"]["part"]["bounds"] == {"min": [0, 0, 0], "max": [4, 2, 3]}
    assert (change["old"]["area"]["value"], change["old"]["volume"]["value"]) == (52, 24)
    assert change["new"]["volume"]["value"] == pytest.approx(24 - 8 / 3)


def test_a_trim_parameter_is_reported_as_the_angle_that_it_is(compare):
    def arc(end, degrees):
        draft = Draft(degrees=degrees)
        trims = [[typed("ParameterValue", angle)] for angle in (0.0, end)]
        curve = ifc.TrimmedCurve(ifc.Circle(axes2d(), 5.0), *trims, TRUE, literal("PARAMETER"))
        draft.element("part", placed(), curve)
        return draft

    change = compare(arc(math.pi / 2, degrees=False), arc(91.0, degrees=True)).only()
    assert (change["path"], change["unit"]) == ("Trim2", "rad")
    assert [change["old"], change["new"]] == pytest.approx([math.pi / 2, math.radians(91)])
