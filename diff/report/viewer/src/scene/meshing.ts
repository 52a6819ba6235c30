// Runs the mesher, and replaces it when a shape makes it crash or hang: that costs one shape.

import { readBlock, scriptAddress } from "../blocks";
import type { Answer, Job, Mesh } from "../mesher/messages";

/** How long one shape, and opening a geometry file, may take. */
const TIMEOUT_MS = { shape: 20_000, open: 300_000 };
const MOST_RESTARTS = 25;

export class Mesher {
  private constructor(
    private readonly script: string,
    private readonly wasm: ArrayBuffer,
  ) {}

  static async create(): Promise<Mesher> {
    return new Mesher(await scriptAddress("block-mesher"), await readBlock("block-wasm"));
  }

  /** Calls `take` once for each number, in order, without a mesh if there is none to be had. */
  async mesh(block: string, numbers: number[], take: (mesh?: Mesh) => void): Promise<void> {
    const ifc = await readBlock(block);
    let done = 0;
    const next = (mesh?: Mesh) => {
      done++;
      take(mesh);
    };
    for (let run = 0; run <= MOST_RESTARTS && done < numbers.length; run++) {
      const opened = await this.run({ wasm: this.wasm, ifc, numbers: numbers.slice(done) }, next);
      if (!opened) break;
      if (done < numbers.length) next();
    }
    while (done < numbers.length) next();
  }

  /** Works until the job ends or the worker fails. Gives whether it could open the file. */
  private run(job: Job, take: (mesh?: Mesh) => void): Promise<boolean> {
    return new Promise((resolve) => {
      const worker = new Worker(this.script);
      let opened = false;
      let left = job.numbers.length;
      const stop = () => {
        clearTimeout(watchdog);
        worker.onmessage = null;
        worker.terminate();
        resolve(opened);
      };
      let watchdog = setTimeout(stop, TIMEOUT_MS.open);
      worker.onerror = stop;
      worker.onmessage = ({ data }: MessageEvent<Answer>) => {
        clearTimeout(watchdog);
        watchdog = setTimeout(stop, TIMEOUT_MS.shape);
        if (data.is === "open") opened = true;
        if (data.is === "mesh") take(data.mesh);
        if (data.is === "broken" || (data.is === "mesh" && --left === 0)) stop();
      };
      worker.postMessage(job);
    });
  }
}
