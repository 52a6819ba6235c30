"""Holds random geometry to IfcOpenShell's reading of it, and to itself in other units."""

import itertools
import os
import random

import ifcopenshell.geom
import numpy as np
import pytest
from shape.random_items import ITEMS
from shape.random_model import ANGLE_UNITS, LENGTH_UNITS, RandomModel

SCHEMAS = ["IFC2X3", "IFC4", "IFC4X3_ADD2"]
UNITS = list(itertools.product(LENGTH_UNITS, ANGLE_UNITS))
# Under the sanitizers a model takes thirty times as long.
SEEDS = [0] if "IFCREV_SANITIZED" in os.environ else range(2)
# Both boxes are those of meshes, which fall short of a curved face.
DEFLECTION = 2e-3

# Where IfcOpenShell 0.9.0 gives another box or none, and why ifcrev does not follow it. The right
# values of these are tested against formulas, in tessellation/ and test_specification.py.
EXCEPTIONS = {
    "axis_alone": "IfcFirstProjAxis projects (1, 0, 0) for a missing RefDirection, not (0, 0, 1)",
    "derived_by_axis2_alone": "IfcBaseAxis derives Axis1 from Axis2; IfcOpenShell takes (1, 0)",
    "derived_from_a_placed_profile": "the operator applies to the parent with its Position",
    "centre_line_profile": "the Thickness makes an area; IfcOpenShell extrudes the bare line",
    "trimmed_polyline": "a polyline's parameter counts its edges",
    "disk_on_part_of_a_curve": "StartParam and EndParam trim the sweep; IfcOpenShell ignores them",
    "sweep_with_any_reference": "the profile's x axis follows FixedReference, which it ignores",
    "tapered_revolution": "it ends in EndSweptArea, which IfcOpenShell ignores",
    **dict.fromkeys(
        ["CraneRailFShape", "RightCircularCone", "RightCircularCylinder"]
        + ["disk_on_a_line", "filleted_disk", "offset_curve"],
        "valid, but IfcOpenShell builds nothing",
    ),
}


def build(schema, seed, units, edits=None):
    """Gives the model, and for each product how many sizes it has."""
    model, sizes = RandomModel(schema, *units), {}
    for kind, (builder, needs) in ITEMS.items():
        if model.has(needs):
            name = f"{kind} {schema} {seed}"
            sizes[name] = model.add_product(name, builder, edits and edits[name])
    return model.file, sizes


def two_units(schema, seed):
    """Every length unit meets both angle units, and the second pair differs from the first."""
    index = SCHEMAS.index(schema) * len(SEEDS) + seed
    return UNITS[index % len(UNITS)], UNITS[(index + 3) % len(UNITS)]


@pytest.fixture
def changes_between(ifcrev, tmp_path):
    def compare(old, new):
        paths = tmp_path / "old.ifc", tmp_path / "new.ifc"
        for path, model in zip(paths, (old, new), strict=True):
            model.write(str(path))
        return {o["name"]: o["changes"] for o in ifcrev.json("diff", *paths)["objects"]}

    return compare


def stripped(model):
    """A diff against this copy tells where each product was, and its box."""
    copy = ifcopenshell.file.from_string(model.to_string())
    for number, product in enumerate(copy.by_type("IfcProduct")):
        far = copy.createIfcAxis2Placement3D(copy.createIfcCartesianPoint((1e6, 1e4 * number, 0.0)))
        product.ObjectPlacement = copy.createIfcLocalPlacement(None, far)
        product.Representation = None
    return copy


def their_box(settings, product):
    try:
        shape = ifcopenshell.geom.create_shape(settings, product)
    except RuntimeError:
        return np.full((2, 3), np.inf)
    points = np.array(shape.geometry.verts).reshape(-1, 3)
    return np.array([points.min(axis=0), points.max(axis=0)])


def other_boxes(changes_between, schema, seed):
    """The products whose box is not IfcOpenShell's. All placements must agree."""
    model, _ = build(schema, seed, two_units(schema, seed)[0])
    changes = changes_between(model, stripped(model))
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)
    for product in model.by_type("IfcProduct"):
        ours = {change["kind"]: change["old"] for change in changes[product.Name]}
        place = ours["placement"]
        matrix = ifcopenshell.ifcopenshell_wrapper.map_shape(settings, product.ObjectPlacement)
        columns = np.array(matrix.components)[:3, [0, 2, 3]].T
        found = [place["x_axis"], place["z_axis"], place["origin"]["value"]]
        assert np.abs(columns - found).max() < 1e-6, product.Name
        box = ours["geometry"]["bounds"]
        assert box, product.Name
        if np.abs(their_box(settings, product) - [box["min"], box["max"]]).max() > DEFLECTION:
            yield product.Name


def test_placements_and_bounds_are_those_of_ifcopenshell(changes_between):
    draws = itertools.product(SCHEMAS, SEEDS)
    differ = [name for draw in draws for name in other_boxes(changes_between, *draw)]
    assert [name for name in differ if name.split()[0] not in EXCEPTIONS] == []
    assert {name.split()[0] for name in differ} == set(EXCEPTIONS)


def meshed(model):
    """A copy in which each body that IfcOpenShell builds as specified is its mesh of that body."""
    copy = ifcopenshell.file.from_string(model.to_string())
    settings = ifcopenshell.geom.settings()
    settings.set("convert-back-units", True)
    for product in copy.by_type("IfcProduct"):
        (body,) = product.Representation.Representations
        if body.RepresentationIdentifier == "Body" and product.Name.split()[0] not in EXCEPTIONS:
            shape = ifcopenshell.geom.create_shape(settings, product)
            points = np.array(shape.geometry.verts).reshape(-1, 3).tolist()
            faces = (np.array(shape.geometry.faces).reshape(-1, 3) + 1).tolist()
            mesh = copy.createIfcTriangulatedFaceSet(copy.createIfcCartesianPointList3D(points))
            mesh.CoordIndex = faces
            body.Items, body.RepresentationType = [mesh], "Tessellation"
    return copy


def test_each_body_is_the_same_as_its_mesh_by_ifcopenshell(changes_between):
    model, _ = build("IFC4", 0, UNITS[0])
    assert changes_between(model, meshed(model)) == {}


@pytest.mark.parametrize("schema", SCHEMAS)
@pytest.mark.parametrize("seed", SEEDS)
def test_other_units_are_no_change_and_ten_millimetres_are(changes_between, schema, seed):
    first, second = two_units(schema, seed)
    model, sizes = build(schema, seed, first)
    assert changes_between(model, build(schema, seed, second)[0]) == {}
    edits = {name: random.Random(name).randrange(count) for name, count in sizes.items()}
    found = changes_between(model, build(schema, seed, second, edits)[0])
    assert set(sizes) - set(found) == set()
