// Reads every shape, within a budget of triangles, and hands the result over in batches.

import { readBlock } from "../blocks";
import type { Shape } from "../report";
import type { Progress } from "../view";
import { type Batch, Batcher, boundsOf, boxMesh } from "./batches";
import { union } from "./framing";
import { GeometryReader, placedMesh, totalLength, type Use } from "./geometry";
import type { ShapeIndex } from "./shape_index";

/** Bounds the memory and the time for a frame. Context and listed objects each get this many. */
const MOST_TRIANGLES = 5_000_000;
const FLUSH_MS = 300;

export class Loader {
  private readonly batcher = new Batcher();
  private readonly undrawn = new Set<number>();
  private readonly progress: Progress;
  private readonly triangles = { context: 0, listed: 0 };

  constructor(
    private readonly index: ShapeIndex,
    private readonly arrived: (batches: Batch[], progress: Progress) => void,
  ) {
    const total = index.shapes.length;
    this.progress = { done: 0, total, undrawn: this.undrawn, leftOut: 0, boxed: 0 };
  }

  async load(): Promise<void> {
    const reader = new GeometryReader(await readBlock("block-geometry"));
    let lastFlush = performance.now();
    for (const [number, shape] of this.index.shapes.entries()) {
      const uses = reader.shape();
      if (uses.length > 0) this.keep(number, shape, uses);
      else this.undrawn.add(shape.object);
      this.progress.done++;
      if (performance.now() - lastFlush < FLUSH_MS) continue;
      this.arrived(this.batcher.flush(), this.progress);
      await new Promise((resume) => setTimeout(resume));
      lastFlush = performance.now();
    }
    this.arrived(this.batcher.flush(), this.progress);
  }

  private keep(number: number, { context, highlight }: Shape, uses: Use[]): void {
    const share = context ? "context" : "listed";
    // A line of a drawing that has no faces counts as a triangle.
    const cost = totalLength(uses, "triangles") / 3 || totalLength(uses, "lines") / 2;
    const fits = this.triangles[share] + cost <= MOST_TRIANGLES;
    if (fits) {
      this.triangles[share] += cost;
    } else if (context) {
      this.progress.leftOut++;
      return;
    } else if (highlight) {
      return;
    } else {
      this.progress.boxed++;
    }
    const mesh = fits
      ? placedMesh(uses)
      : boxMesh(union(uses.map((use) => use.mesh.box.clone().applyMatrix4(use.place))));
    this.index.boxes.set(number, boundsOf(mesh));
    this.batcher.add(number, mesh);
  }
}
