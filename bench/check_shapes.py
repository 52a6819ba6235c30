#!/usr/bin/env python3
"""Checks ifcrev's placements and bounds against IfcOpenShell's, on any models.

ifcrev is asked for a diff against a copy in which every product has lost its shape and stands
somewhere else, so that the old side of the report holds each position and each box.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import numpy as np

# Their type hints are incomplete.
GEOMETRY: Any = ifcopenshell.geom
KERNEL: Any = ifcopenshell.ifcopenshell_wrapper

LENGTH = 1e-4
# IfcOpenShell's boxes are those of a mesh, which falls short of a curved face by up to this.
DEFLECTION = 2e-3


def stripped_copy(path: Path, copy: Path) -> None:
    model: Any = ifcopenshell.open(path)
    for number, product in enumerate(model.by_type("IfcProduct")):
        point = model.createIfcCartesianPoint((-7e7 - 1e4 * number, 1e4 * number**0.5, 0.0))
        axes = model.createIfcAxis2Placement3D(point)
        product.ObjectPlacement = model.createIfcLocalPlacement(None, axes)
        product.Representation = None
    model.write(copy)


def changes_to_stripped_copy(ifcrev: str, path: Path) -> dict[tuple[str, str], Any]:
    """By GlobalId, and "placement" or the identifier of a representation."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch) / "stripped.ifc"
        stripped_copy(path, copy)
        command = [ifcrev, "diff", str(path), str(copy), "--format", "json"]
        report = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    return {
        (entry["id"], change.get("representation", change["kind"])): change
        for entry in report["objects"]
        for change in entry["changes"]
        if change["kind"] in ("placement", "geometry")
    }


def judge_placement(ours: Any, placement: Any, settings: Any) -> str:
    if not ours or "origin" not in ours:
        return "not evaluated"
    theirs = np.array(KERNEL.map_shape(settings, placement).components)
    columns = np.array([ours["x_axis"], ours["z_axis"], ours["origin"]["value"]]).T
    return "agree" if np.abs(columns - theirs[:3, [0, 2, 3]]).max() <= LENGTH else "differ"


def judge_bounds(ours: Any, product: Any, body: Any, settings: Any) -> str:
    shape = GEOMETRY.create_shape(settings, product, body)
    points = np.array(shape.geometry.verts).reshape(-1, 3)
    low, high = points.min(axis=0), points.max(axis=0)
    if not ours or not ours["bounds"]:
        return "not evaluated"
    margins = np.concatenate([low - ours["bounds"]["min"], ours["bounds"]["max"] - high])
    if margins.min() < -DEFLECTION:
        return "differ"
    return "agree" if margins.max() <= DEFLECTION else "larger"


def verdicts(ifcrev: str, path: Path, most: int) -> Iterator[tuple[str, str, str]]:
    ours = {key: change["old"] for key, change in changes_to_stripped_copy(ifcrev, path).items()}
    settings = GEOMETRY.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", True)
    model: Any = ifcopenshell.open(path)
    products = model.by_type("IfcProduct")
    uses = Counter(product.GlobalId for product in products)
    for product in products[:: len(products) // most + 1]:
        key = product.GlobalId
        if uses[key] > 1 or not product.ObjectPlacement:
            continue
        shapes = product.Representation.Representations if product.Representation else ()
        bodies = [shape for shape in shapes if shape.RepresentationIdentifier == "Body"]
        try:
            position = ours.get((key, "placement"))
            yield "placements", judge_placement(position, product.ObjectPlacement, settings), key
            if len(bodies) == 1:
                yield (
                    "bounds",
                    judge_bounds(ours.get((key, "Body")), product, bodies[0], settings),
                    key,
                )
        except (RuntimeError, ValueError):
            yield "products", "that IfcOpenShell cannot evaluate", key


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ifcrev")
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--most", type=int, default=100, help="products to try in each model")
    options = parser.parse_args()
    total: Counter[str] = Counter()
    for path in options.models:
        try:
            found = list(verdicts(options.ifcrev, path, options.most))
        except (ifcopenshell.Error, OSError, RuntimeError, IndexError) as error:
            print(f"{path}: IfcOpenShell cannot read or write it: {error}")
            continue
        except subprocess.CalledProcessError as error:
            print(f"{path}: {error.stderr.decode().strip()}")
            continue
        counts = Counter(f"{subject} {verdict}" for subject, verdict, _ in found)
        examples = {f"{subject} {verdict}": key for subject, verdict, key in found}
        for name, count in sorted(counts.items()):
            if not name.endswith("agree"):
                print(f"{path}: {count} {name}, such as {examples[name]}", flush=True)
        total += counts + Counter(models=1)
    for name, count in sorted(total.items()):
        print(f"{count:7} {name}")
    return 1 if total["placements differ"] or total["bounds differ"] else 0


if __name__ == "__main__":
    sys.exit(main())
