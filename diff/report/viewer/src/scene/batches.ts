// Merges many meshes into few, so that a large model takes few draw calls.

import { Box3, BoxGeometry, BufferAttribute, BufferGeometry, Vector3 } from "three";
import { at } from "../lists";
import { joinedIndices, type Mesh, totalLength } from "./geometry";

/**
 * Meshes that lie near `origin`, relative to it. three.js subtracts the camera from the origin in
 * 64 bits, so the graphics card sees only small numbers and map coordinates do not jitter.
 */
export interface Batch {
  origin: Vector3;
  faces: BufferGeometry;
  lines: BufferGeometry;
}

interface ShapeMesh {
  shape: number;
  mesh: Mesh;
}

/** Metres. At this distance a 32-bit number still tells 0.06 mm. */
const CELL = 1000;

export function boundsOf(mesh: Mesh): Box3 {
  return new Box3().setFromArray(mesh.positions).translate(new Vector3(...mesh.origin));
}

/** The stand-in for a mesh that there is no room for. */
export function boxMesh(box: Box3): Mesh {
  const geometry = new BoxGeometry(...box.getSize(new Vector3()).toArray());
  return {
    origin: box.getCenter(new Vector3()).toArray(),
    positions: new Float32Array(geometry.getAttribute("position").array),
    triangles: new Uint32Array(geometry.index?.array ?? []),
    lines: new Uint32Array(),
  };
}

export class Batcher {
  private readonly cells = new Map<string, ShapeMesh[]>();

  add(shape: number, mesh: Mesh): void {
    const key = mesh.origin.map((coordinate) => Math.round(coordinate / CELL)).join();
    const members = this.cells.get(key) ?? [];
    members.push({ shape, mesh });
    this.cells.set(key, members);
  }

  /** Takes what was added since the last time. */
  flush(): Batch[] {
    const batches = [...this.cells.values()].map(merge);
    this.cells.clear();
    return batches;
  }
}

function merge(members: ShapeMesh[]): Batch {
  const { origin } = at(members, 0).mesh;
  const positions = new Float32Array(totalLength(members, "positions"));
  const shapes = new Float32Array(positions.length / 3);
  let first = 0;
  for (const { shape, mesh } of members) {
    const shift = mesh.origin.map((coordinate, axis) => coordinate - at(origin, axis));
    mesh.positions.forEach((value, i) => (positions[3 * first + i] = value + at(shift, i % 3)));
    shapes.fill(shape, first, first + mesh.positions.length / 3);
    first += mesh.positions.length / 3;
  }

  const position = new BufferAttribute(positions, 3);
  const shape = new BufferAttribute(shapes, 1);
  const geometry = (part: "triangles" | "lines") =>
    new BufferGeometry()
      .setAttribute("position", position)
      .setAttribute("shape", shape)
      .setIndex(new BufferAttribute(joinedIndices(members, part), 1));
  return { origin: new Vector3(...origin), faces: geometry("triangles"), lines: geometry("lines") };
}
