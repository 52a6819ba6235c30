"""Holds the evaluation of alignments to IfcOpenShell's, on random ones that it lays out itself."""

import math
import random

import ifcopenshell
import ifcopenshell.api.alignment as layouts
import ifcopenshell.geom
import numpy as np
import pytest
from ifcopenshell import ifcopenshell_wrapper
from shape.draft import Draft

# The transition in plan, and that of the cant over it.
TRANSITIONS = {
    "CLOTHOID": "LINEARTRANSITION",
    "CUBIC": "LINEARTRANSITION",
    "BLOSSCURVE": "BLOSSCURVE",
    "COSINECURVE": "COSINECURVE",
    "SINECURVE": "SINECURVE",
    "HELMERTCURVE": "HELMERTCURVE",
    "VIENNESEBEND": "VIENNESEBEND",
}
# A Viennese bend has no meaning without cant.
KINDS = [
    (kind, cant) for kind in TRANSITIONS for cant in (True, False) if cant or "VIEN" not in kind
]


def evaluator(curve):
    settings = ifcopenshell.geom.settings()
    function = ifcopenshell_wrapper.map_shape(settings, curve)
    along = ifcopenshell_wrapper.function_item_evaluator(settings, function)
    return lambda distance, keep=(settings, function): np.array(along.evaluate(distance))


def lay_out(kind, rng, with_cant):
    """A straight, a transition, an arc and a transition, over a crest and a sag."""
    model = ifcopenshell.file.from_string(Draft("IFC4X3_ADD2").text())
    alignment = layouts.create(model, "track", include_vertical=True, include_cant=with_cant)
    radius = rng.uniform(300, 900)
    lengths = [rng.uniform(60, 120) for _ in range(4)]
    starts = [sum(lengths[:i]) for i in range(5)]
    if with_cant:  # IfcOpenShell takes the right rail to be the one that is raised
        high = rng.uniform(0.05, 0.15)
        ramp = TRANSITIONS[kind]
        cants = [(0.0, 0.0), (0.0, high), (high, high), (high, 0.0)]
        layout = layouts.get_cant_layout(alignment)
        layout.RailHeadDistance = 1.5
        for start, length, (first, last) in zip(starts, lengths, cants, strict=False):
            values = (
                start,
                length,
                0.0,
                0.0,
                first,
                last,
                "CONSTANTCANT" if first == last else ramp,
            )
            segment = model.createIfcAlignmentCantSegment(None, None, *values)
            layouts.create_layout_segment(model, layout, segment)
    else:
        radius *= rng.choice([-1, 1])

    at, heading = (rng.uniform(-500, 500), rng.uniform(-500, 500)), rng.uniform(-1.2, 0.2)
    plan = [
        (0.0, 0.0, "LINE"),
        (0.0, radius, kind),
        (radius, radius, "CIRCULARARC"),
        (radius, 0.0, kind),
    ]
    for length, (first, last, name) in zip(lengths, plan, strict=True):
        height = 1.8 if name == "VIENNESEBEND" else None
        values = (model.createIfcCartesianPoint(at), heading, first, last, length, height, name)
        segment = model.createIfcAlignmentHorizontalSegment(None, None, *values)
        end = layouts.create_layout_segment(
            model, layouts.get_horizontal_layout(alignment), segment
        )
        at, heading = (float(end[0, 3]), float(end[1, 3])), math.atan2(end[1, 0], end[0, 0])

    height, run = rng.uniform(0, 100), starts[-1] / 3
    up, down = rng.uniform(0.005, 0.04), rng.uniform(-0.04, -0.005)
    profile = [(up, up, "CONSTANTGRADIENT"), (up, down, "PARABOLICARC"), (down, up, "CIRCULARARC")]
    for i, (first, last, name) in enumerate(profile):
        values = (i * run, run, height, first, last, None, name)
        segment = model.createIfcAlignmentVerticalSegment(None, None, *values)
        layouts.create_layout_segment(model, layouts.get_vertical_layout(alignment), segment)
        height += run * (first + last) / 2
    return model, alignment, starts[-1]


def frames_by_ifcrev(ifcrev, tmp_path, model):
    """Where the members are, as a diff with a version that has them elsewhere says."""
    model.write(tmp_path / "new.ifc")
    elsewhere = ifcopenshell.file.from_string(model.to_string())
    far = elsewhere.createIfcAxis2Placement3D(elsewhere.createIfcCartesianPoint((9e3, 9e3, 9e3)))
    for member in elsewhere.by_type("IfcMember"):
        member.ObjectPlacement = elsewhere.createIfcLocalPlacement(None, far)
    elsewhere.write(tmp_path / "old.ifc")
    report = ifcrev.json("diff", tmp_path / "old.ifc", tmp_path / "new.ifc")
    return {entry["id"]: entry["changes"][0]["new"] for entry in report["objects"]}


@pytest.mark.parametrize(("kind", "with_cant"), KINDS)
def test_places_on_a_curve_agree(ifcrev, tmp_path, kind, with_cant):
    rng = random.Random(f"{kind} {with_cant}")
    model, alignment, length = lay_out(kind, rng, with_cant)
    curve = layouts.get_curve(alignment)
    distances = {}
    for i in range(16):
        distance = length * (i + rng.random()) / 16
        along = model.createIfcLengthMeasure(distance)
        point = model.createIfcPointByDistanceExpression(along, None, None, None, curve)
        placement = model.createIfcLinearPlacement(None, model.createIfcAxis2PlacementLinear(point))
        member = model.createIfcMember(ifcopenshell.guid.new(), ObjectPlacement=placement)
        distances[member.GlobalId] = distance
    found = frames_by_ifcrev(ifcrev, tmp_path, model)
    frame_at = evaluator(curve)
    for member, distance in distances.items():
        ours, theirs = found[member], frame_at(distance)[:3]
        assert ours["origin"]["value"] == pytest.approx(theirs[:, 3], abs=2e-6)
        if not with_cant:
            assert ours["x_axis"] == pytest.approx(theirs[:, 0], abs=1e-8)
            assert ours["z_axis"] == pytest.approx(theirs[:, 2], abs=1e-8)
            continue
        # Where a cant ramp lifts the centre line, IfcOpenShell turns the x axis by the ramp's slope
        # to the side and not upwards. So the tangent is taken from its points.
        chord = (frame_at(distance + 0.01) - frame_at(distance - 0.01))[:3, 3]
        assert ours["x_axis"] == pytest.approx(chord / np.linalg.norm(chord), abs=1e-5)
        # It also spreads the angle of the roll over a ramp, where the cant is its sine.
        rise_to_the_left = np.cross(ours["z_axis"], ours["x_axis"])[2]
        assert rise_to_the_left == pytest.approx(theirs[2, 1], abs=2e-4)


@pytest.mark.parametrize(("kind", "with_cant"), KINDS)
def test_design_parameters_run_as_the_curve_that_is_made_of_them(ifcrev, tmp_path, kind, with_cant):
    model, alignment, _ = lay_out(kind, random.Random(f"design {kind} {with_cant}"), with_cant)
    design = ifcopenshell.file.from_string(model.to_string())
    design.by_guid(alignment.GlobalId).Representation = None
    design.write(tmp_path / "design.ifc")
    for nest in model.by_type("IfcRelNests"):
        model.remove(nest)
    model.write(tmp_path / "curve.ifc")
    report = ifcrev.json("diff", tmp_path / "design.ifc", tmp_path / "curve.ifc")
    (entry,) = [o for o in report["objects"] if o["id"] == alignment.GlobalId]
    deviations = [change["deviation"] for change in entry["changes"] if "alignment" in change]
    # IfcOpenShell starts the second half of a Helmert curve in a direction that is up to 0.0001 rad
    # off. The tests of design parameters hold that curve to a fine integration.
    assert deviations == [] or (kind == "HELMERTCURVE" and deviations[0] < 0.005)
