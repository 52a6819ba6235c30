// The worker that turns a geometry file into meshes with web-ifc, away from the page's thread.

import { Matrix4, Vector3 } from "three";
import { GEOM_LINE_STRIP, GEOM_TRIANGLES, IfcAPI, LogLevel, type PlacedGeometry } from "web-ifc";
import { at } from "../lists";
import type { Answer, Job, Mesh } from "./messages";
import { curvePiece, type Piece, surfacePiece } from "./outline";

interface Placed {
  piece: Piece;
  matrix: Matrix4;
}

function answer(message: Answer, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

async function startWebIfc(wasm: ArrayBuffer): Promise<IfcAPI> {
  // web-ifc takes its module only by address, and the page may fetch nothing.
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = () => Promise.resolve(new Response(wasm, { headers }));
  const api = new IfcAPI();
  await api.Init(undefined, true);
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  return api;
}

function readPiece(api: IfcAPI, model: number, placed: PlacedGeometry): Piece {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  geometry.delete();
  return (placed.geomType === GEOM_TRIANGLES ? surfacePiece : curvePiece)(vertices, indices);
}

function readProduct(api: IfcAPI, model: number, number: number): Placed[] {
  const pieces: Placed[] = [];
  api.StreamMeshes(model, [number], ({ geometries }) => {
    for (let i = 0; i < geometries.size(); i++) {
      const placed = geometries.get(i);
      if (placed.geomType !== GEOM_TRIANGLES && placed.geomType !== GEOM_LINE_STRIP) continue;
      const matrix = new Matrix4().fromArray(placed.flatTransformation);
      pieces.push({ piece: readPiece(api, model, placed), matrix });
    }
  });
  return pieces.filter(({ piece }) => piece.triangles.length + piece.lines.length > 0);
}

function merge(pieces: Placed[]): Mesh | undefined {
  if (pieces.length === 0) return undefined;
  const origin = new Vector3().setFromMatrixPosition(at(pieces, 0).matrix);
  const point = new Vector3();
  const all: Piece = { positions: [], triangles: [], lines: [] };
  for (const { piece, matrix } of pieces) {
    const first = all.positions.length / 3;
    for (let i = 0; i < piece.positions.length; i += 3) {
      point.fromArray(piece.positions, i).applyMatrix4(matrix).sub(origin);
      all.positions.push(point.x, point.y, point.z);
    }
    for (const index of piece.triangles) all.triangles.push(first + index);
    for (const index of piece.lines) all.lines.push(first + index);
  }
  const positions = new Float32Array(all.positions);
  if (!positions.every(Number.isFinite)) return undefined;
  const [triangles, lines] = [new Uint32Array(all.triangles), new Uint32Array(all.lines)];
  return { origin: origin.toArray(), positions, triangles, lines };
}

async function work({ wasm, ifc, numbers }: Job): Promise<void> {
  const api = await startWebIfc(wasm);
  const model = api.OpenModel(new Uint8Array(ifc), { CIRCLE_SEGMENTS: 18, EXPORT_POLYLINES: true });
  if (model < 0) throw new Error("web-ifc cannot open the geometry file");
  answer({ is: "open" });
  for (const number of numbers) {
    const mesh = merge(readProduct(api, model, number));
    const arrays = mesh ? [mesh.positions, mesh.triangles, mesh.lines] : [];
    answer(
      { is: "mesh", mesh },
      arrays.map(({ buffer }) => buffer),
    );
  }
}

// web-ifc reports a shape that it cannot make on the console. The page counts those instead.
console.error = console.warn = console.log = () => undefined;

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  work(data).catch(() => {
    answer({ is: "broken" });
  });
});
