// Reads the page's triangles and lines. html/geometry_block.h gives the format.

import { Box3, Matrix3, Matrix4, Vector3 } from "three";
import { at } from "../lists";

interface Indexed {
  positions: Float32Array<ArrayBuffer>;
  triangles: Uint32Array<ArrayBuffer>;
  /** Pairs of vertices: creases, outlines and curves. */
  lines: Uint32Array<ArrayBuffer>;
}

/** In metres, with y up. */
export interface Mesh extends Indexed {
  /** Positions are relative to this, so that map coordinates survive as 32-bit numbers. */
  origin: [number, number, number];
}

/** A mesh that many shapes may share, and where one of them has it. */
export interface Use {
  mesh: Indexed & { box: Box3 };
  place: Matrix4;
}

const COARSEST_GRID = 5e-4;
const ORIGIN_GRID = 1e-4;
const Z_UP_TO_Y_UP = new Matrix4().set(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

export class GeometryReader {
  private readonly bytes: DataView;
  private readonly meshes: Use["mesh"][] = [];
  private next = 0;

  constructor(block: ArrayBuffer) {
    this.bytes = new DataView(block);
  }

  /** The next shape. It has no uses if it could not be drawn. */
  shape(): Use[] {
    return Array.from({ length: this.unsigned() }, () => {
      const number = this.unsigned();
      if (number === this.meshes.length) this.meshes.push(this.mesh());
      const axes = new Matrix3().fromArray(Array.from({ length: 9 }, () => this.float()));
      const origin = new Vector3(this.signed(), this.signed(), this.signed());
      const place = new Matrix4().setFromMatrix3(axes);
      place.setPosition(origin.multiplyScalar(ORIGIN_GRID)).premultiply(Z_UP_TO_Y_UP);
      return { mesh: at(this.meshes, number), place };
    });
  }

  private mesh(): Use["mesh"] {
    const step = COARSEST_GRID / 2 ** this.unsigned();
    const positions = new Float32Array(3 * this.unsigned());
    const triangles = new Uint32Array(3 * this.unsigned());
    const lines = new Uint32Array(2 * this.unsigned());
    for (let axis = 0; axis < 3; axis++) {
      let steps = 0;
      for (let i = axis; i < positions.length; i += 3)
        positions[i] = (steps += this.signed()) * step;
    }
    let unused = 0;
    for (const corners of [triangles, lines]) {
      for (let i = 0; i < corners.length; i++) {
        const back = this.unsigned();
        corners[i] = back === 0 ? unused++ : unused - back;
      }
    }
    return { positions, triangles, lines, box: new Box3().setFromArray(positions) };
  }

  /** Without shifts, which would cut it to 32 bits. */
  private unsigned(): number {
    for (let [number, weight] = [0, 1]; ; weight *= 128) {
      const byte = this.bytes.getUint8(this.next++);
      number += (byte & 127) * weight;
      if (byte < 128) return number;
    }
  }

  private signed(): number {
    const number = this.unsigned();
    return number % 2 === 0 ? number / 2 : -(number + 1) / 2;
  }

  private float(): number {
    return this.bytes.getFloat32((this.next += 4) - 4, true);
  }
}

export function totalLength(items: readonly { mesh: Indexed }[], part: keyof Indexed): number {
  return items.reduce((sum, { mesh }) => sum + mesh[part].length, 0);
}

/** The corners of meshes whose positions are put one after the other. */
export function joinedIndices(items: readonly { mesh: Indexed }[], part: "triangles" | "lines") {
  const indices = new Uint32Array(totalLength(items, part));
  let [next, vertex] = [0, 0];
  for (const { mesh } of items) {
    for (const index of mesh[part]) indices[next++] = vertex + index;
    vertex += mesh.positions.length / 3;
  }
  return indices;
}

/** One mesh of all the uses, of which there is at least one. */
export function placedMesh(uses: readonly Use[]): Mesh {
  const origin = new Vector3().setFromMatrixPosition(at(uses, 0).place);
  const positions = new Float32Array(totalLength(uses, "positions"));
  const point = new Vector3();
  let first = 0;
  for (const { mesh, place } of uses) {
    for (let i = 0; i < mesh.positions.length; i += 3) {
      point.fromArray(mesh.positions, i).applyMatrix4(place).sub(origin);
      point.toArray(positions, first + i);
    }
    first += mesh.positions.length;
  }
  const [triangles, lines] = [joinedIndices(uses, "triangles"), joinedIndices(uses, "lines")];
  return { origin: origin.toArray(), positions, triangles, lines };
}
