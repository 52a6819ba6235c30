"""Shapes that would take no end of work."""

from shape.draft import Draft, block, composite, cut, half_space, mapped, placed, polyline


def nested_maps(levels, copies, depth):
    draft = Draft()
    source = draft.map(block(z=depth))
    for _ in range(levels):
        source = draft.map(*[mapped(source, (i, 0, 0)) for i in range(copies)])
    draft.element("part", placed(), mapped(source))
    return draft


def test_mapped_items_beyond_the_limit_are_refused(ifcrev, written):
    run = ifcrev("diff", *written(nested_maps(30, 10, 1), nested_maps(30, 10, 2)), status=2)
    assert "--limit mapped-items=" in run.stderr
    paths = written(nested_maps(2, 10, 1), nested_maps(2, 10, 2))
    ifcrev("diff", *paths, "--limit", "mapped-items=99", status=2)
    ifcrev("diff", *paths, "--limit", "mapped-items=100")


def endless_shapes(depth):
    """Shapes that nest deeply, contain themselves, or double at each level."""
    draft = Draft()
    source = draft.map(block(z=depth))
    source.values[1].values[3].append(mapped(source))
    draft.element("map", placed(), mapped(source))
    loop = cut(None, block(z=depth))
    loop.values[1] = loop
    draft.element("loop", placed(), loop)
    draft.element(
        "chain", placed(), cut(block(z=depth), *[half_space((0, 0, 2), (1, 0, 2))] * 3000)
    )
    solid, curve = block(z=depth), polyline((0, 0), (depth, 0))
    for _ in range(40):
        solid, curve = cut(solid, solid), composite(curve, curve)
    draft.element("solid", placed(), solid)
    draft.element("curve", placed(), curve)
    return draft


def test_endless_shapes_are_compared_by_definition(compare):
    changes = compare(endless_shapes(1), endless_shapes(2), "--limit", "shape-work=500000").changes
    assert sorted(changes) == ["chain", "curve", "loop", "map", "solid"]
    assert compare(endless_shapes(1), endless_shapes(1.00001)).changes == {}
    assert compare(nested_maps(500, 1, 1), nested_maps(500, 1, 2)).only()["kind"] == "geometry"
