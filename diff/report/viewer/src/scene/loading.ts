// Meshes every geometry file, within a budget of triangles, and hands the result over in batches.

import { at } from "../lists";
import type { Mesh } from "../mesher/messages";
import type { Progress } from "../view";
import { type Batch, Batcher, boundsOf, boxMesh } from "./batches";
import type { ShapeIndex } from "./shape_index";
import { Mesher } from "./meshing";

/** Bounds the memory and the time for a frame. Context and listed objects each get this many. */
const MOST_TRIANGLES = 5_000_000;
const FLUSH_MS = 700;

export class Loader {
  private readonly batcher = new Batcher();
  private readonly undrawn = new Set<number>();
  private readonly progress: Progress;
  private readonly triangles = { context: 0, listed: 0 };
  private lastFlush = performance.now();

  constructor(
    private readonly index: ShapeIndex,
    private readonly arrived: (batches: Batch[], progress: Progress) => void,
  ) {
    const total = index.shapes.length;
    this.progress = { done: 0, total, undrawn: this.undrawn, leftOut: 0, boxed: 0 };
  }

  async load(): Promise<void> {
    const mesher = await Mesher.create();
    let end = this.index.shapes.length;
    // The old version's geometry files come last in the report. They have no context to wait for.
    for (const { block, shapes } of [...this.index.report.geometryFiles].reverse()) {
      const first = (end -= shapes.length);
      const queue: number[] = [];
      shapes.forEach(({ number }, index) => {
        if (number === 0) this.take(first + index);
        else queue.push(first + index);
      });
      const numbers = queue.map((shape) => at(this.index.shapes, shape).number);
      let next = 0;
      await mesher.mesh(block, numbers, (mesh) => {
        this.take(at(queue, next++), mesh);
      });
    }
    this.flush();
  }

  private take(shape: number, mesh?: Mesh): void {
    if (mesh) this.keep(shape, mesh);
    else this.undrawn.add(at(this.index.shapes, shape).object);
    this.progress.done++;
    if (performance.now() - this.lastFlush > FLUSH_MS) this.flush();
  }

  private keep(shape: number, mesh: Mesh): void {
    const share = at(this.index.shapes, shape).context ? "context" : "listed";
    const fits = this.triangles[share] + mesh.triangles.length / 3 <= MOST_TRIANGLES;
    if (fits) {
      this.triangles[share] += mesh.triangles.length / 3;
    } else if (share === "context") {
      this.progress.leftOut++;
      return;
    } else {
      this.progress.boxed++;
    }
    const box = boundsOf(mesh);
    this.index.boxes.set(shape, box);
    this.batcher.add(shape, fits ? mesh : boxMesh(box));
  }

  private flush(): void {
    this.arrived(this.batcher.flush(), this.progress);
    this.lastFlush = performance.now();
  }
}
