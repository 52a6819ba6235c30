#!/usr/bin/env python3
"""Checks the volumes that ifcrev measures against those of IfcOpenShell's meshes, on any models.

Only bodies whose mesh is closed count. Both sides take the openings out.
"""

import argparse
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import numpy as np
from check_shapes import GEOMETRY, changes_to_stripped_copy

TOLERANCE = 0.01


def closed_volume(product: Any, body: Any, settings: Any) -> float | None:
    """None unless each edge of the mesh is run through as often one way as the other."""
    mesh = GEOMETRY.create_shape(settings, product, body).geometry
    points, welded = np.unique(
        np.reshape(mesh.verts, (-1, 3)).round(7), axis=0, return_inverse=True
    )
    faces = welded.reshape(-1)[np.reshape(mesh.faces, (-1, 3)).astype(int)]
    edges = Counter((f[i], f[i - 1]) for f in faces.tolist() for i in range(3))
    if not edges or any(edges[b, a] != count for (a, b), count in edges.items()):
        return None
    volume = abs(float(np.linalg.det((points - points.mean(axis=0))[faces]).sum())) / 6
    return volume if volume > 1e-9 else None


def volumes(ifcrev: str, path: Path, most: int) -> Iterator[tuple[Any, float | None, float]]:
    """Each product, with our volume and theirs."""
    changes = changes_to_stripped_copy(ifcrev, path)
    settings = GEOMETRY.settings()
    # By default a circle has so few sides that it lacks several per cent of its area.
    settings.set("mesher-angular-deflection", 0.15)
    model: Any = ifcopenshell.open(path)
    products = [product for product in model.by_type("IfcProduct") if product.Representation]
    uses = Counter(product.GlobalId for product in products)
    for product in products[:: len(products) // most + 1]:
        shapes = product.Representation.Representations
        bodies = [shape for shape in shapes if shape.RepresentationIdentifier == "Body"]
        if len(bodies) != 1 or uses[product.GlobalId] > 1:
            continue
        try:
            theirs = closed_volume(product, bodies[0], settings)
        except (RuntimeError, ValueError):
            continue
        if theirs is not None:
            size = changes.get((product.GlobalId, "Body"), {}).get("old_size") or {}
            yield product, size.get("volume"), theirs


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ifcrev")
    parser.add_argument("models", nargs="+", type=Path)
    parser.add_argument("--most", type=int, default=100, help="products to try in each model")
    options = parser.parse_args()
    models = tried = agree = 0
    for path in options.models:
        try:
            found = list(volumes(options.ifcrev, path, options.most))
        except (
            ifcopenshell.Error,
            OSError,
            RuntimeError,
            IndexError,
            subprocess.CalledProcessError,
        ):
            print(f"{path}: cannot be read or written", flush=True)
            continue
        models += bool(found)
        tried += len(found)
        for product, ours, theirs in found:
            if ours is not None and abs(ours - theirs) <= TOLERANCE * theirs:
                agree += 1
            else:
                print(
                    f"{path}: {product.is_a()} {product.GlobalId}: {ours} against {theirs:.6g} m3",
                    flush=True,
                )
    print(f"volumes: {agree} of {tried} closed bodies in {models} models agree within 1 %")
    return 0 if tried and agree >= 0.98 * tried else 1


if __name__ == "__main__":
    sys.exit(main())
