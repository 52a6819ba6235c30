#!/usr/bin/env python3
"""Times a diff of models against copies that are meshed throughout, as a Reference View has them.

IfcOpenShell makes the copies. The diff is set against the time that it needs to mesh both files.
All times are of the processor, and include reading.
"""

import argparse
import json
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.unit

Mesh = tuple[list[float], list[int]]


def meshes_of(model: Any) -> list[tuple[Any, Any, Mesh]]:
    """Each element that has a body, that body, and its mesh with the openings cut in."""
    found = []
    geom: Any = ifcopenshell.geom
    settings = geom.settings()
    for element in model.by_type("IfcElement"):
        if element.is_a("IfcFeatureElement") or not element.Representation:
            continue
        for body in element.Representation.Representations:
            if body.RepresentationIdentifier != "Body":
                continue
            try:
                shape = geom.create_shape(settings, element, body)
            except RuntimeError:
                continue
            found.append((element, body, (list(shape.geometry.verts), list(shape.geometry.faces))))
    return found


def item_of(model: Any, mesh: Mesh, metres: float) -> Any:
    numbers, indices = mesh
    points = [[x / metres for x in numbers[i : i + 3]] for i in range(0, len(numbers), 3)]
    triangles = [indices[i : i + 3] for i in range(0, len(indices), 3)]
    if model.schema != "IFC2X3":
        return model.createIfcTriangulatedFaceSet(
            Coordinates=model.createIfcCartesianPointList3D(points),
            CoordIndex=[[i + 1 for i in triangle] for triangle in triangles],
        )
    vertices = [model.createIfcCartesianPoint(point) for point in points]
    faces = []
    for triangle in triangles:
        loop = model.createIfcPolyLoop([vertices[i] for i in triangle])
        faces.append(model.createIfcFace([model.createIfcFaceOuterBound(loop, True)]))
    return model.createIfcFacetedBrep(model.createIfcClosedShell(faces))


def write_meshed(source: Path, target: Path) -> tuple[int, float]:
    """Returns the number of bodies, and the time to mesh those of both files."""
    start = time.process_time()
    model: Any = ifcopenshell.open(source)
    meshes = [each for each in meshes_of(model) if each[2][1]]
    seconds = time.process_time() - start
    metres = ifcopenshell.util.unit.calculate_unit_scale(model)
    for element, body, mesh in meshes:
        kind = "Brep" if model.schema == "IFC2X3" else "Tessellation"
        items = [item_of(model, mesh, metres)]
        meshed = model.createIfcShapeRepresentation(body.ContextOfItems, "Body", kind, items)
        rest = [each for each in element.Representation.Representations if each != body]
        element.Representation = model.createIfcProductDefinitionShape(None, None, [*rest, meshed])
    model.write(target)
    start = time.process_time()
    meshes_of(ifcopenshell.open(target))
    return len(meshes), seconds + time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ifcrev")
    parser.add_argument("models", nargs="+", type=Path)
    options = parser.parse_args()
    print("| model | bodies | called changed | ifcrev | IfcOpenShell | ratio |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        meshed = Path(folder) / "meshed.ifc"
        for path in options.models:
            bodies, theirs = write_meshed(path, meshed)
            command = [options.ifcrev, "diff", path, meshed, "--format", "json"]
            before = os.times()
            report = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
            after = os.times()
            ours = sum(after[2:4]) - sum(before[2:4])
            changed = sum(
                any(change["kind"] in ("geometry", "placement") for change in each["changes"])
                for each in report["objects"]
            )
            print(
                f"| {path.parent.name}/{path.name} | {bodies} | {changed} | {ours:.2f} s "
                f"| {theirs:.1f} s | {ours / theirs:.3f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
