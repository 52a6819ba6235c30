// Draws the batches with WebGL, and tells which shape is at a pixel.

import {
  DataTexture,
  DoubleSide,
  GreaterDepth,
  LineSegments,
  Mesh,
  type PerspectiveCamera,
  Scene,
  ShaderMaterial,
  type ShaderMaterialParameters,
  WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import { at } from "../lists";
import type { Batch } from "./batches";
import { colourOf, type Appearance, Pass, TOP_RANK } from "./appearance";
import { fragmentShader, APPEARANCES_PER_ROW, TEXELS_PER_SHAPE, vertexShader } from "./shaders";

/** The side of the square around the pointer that picking looks at, so that a curve can be hit. */
const PICK_SIZE = 7;

export class Renderer {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly pickScene = new Scene();
  private readonly pickTarget = new WebGLRenderTarget(PICK_SIZE, PICK_SIZE);
  private readonly pickRank = { value: 0 };
  private readonly pixelRatio = { value: 1 };
  private readonly texels: Uint8Array;
  private readonly texture: DataTexture;
  private readonly faceMaterials: ShaderMaterial[];
  private readonly lineMaterial: ShaderMaterial;
  private readonly pickMaterial: ShaderMaterial;

  constructor(canvas: HTMLCanvasElement, shapes: number) {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
    if (!context) throw new Error("this browser has no WebGL 2, or it is switched off");
    this.renderer = new WebGLRenderer({ canvas, context });

    const [width, height] = [
      APPEARANCES_PER_ROW * TEXELS_PER_SHAPE,
      Math.ceil(shapes / APPEARANCES_PER_ROW),
    ];
    this.texels = new Uint8Array(4 * width * height);
    this.texture = new DataTexture(this.texels, width, height);
    // Solids step back a little, so that the lines and translucent faces on them show.
    const behind = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 };
    this.faceMaterials = [
      this.material({ value: Pass.faint }, {}),
      this.material({ value: Pass.solid }, { ...behind, depthWrite: true }),
      // What was added, removed or reshaped shines through what stands before it.
      this.material({ value: Pass.solid }, { defines: { THROUGH: 1 }, depthFunc: GreaterDepth }),
      this.material({ value: Pass.translucent }, {}),
    ];
    this.lineMaterial = this.material({ value: 0 }, { defines: { LINES: 1 } });
    const opaque = { transparent: false, depthWrite: true };
    this.pickMaterial = this.material(this.pickRank, { ...opaque, defines: { PICK: 1 } });
  }

  add({ origin, faces, lines }: Batch): void {
    const drawn = [
      ...this.faceMaterials.map((material) => new Mesh(faces, material)),
      new LineSegments(lines, this.lineMaterial),
    ];
    drawn.forEach((object, order) => (object.renderOrder = order));
    const picked = [new Mesh(faces, this.pickMaterial), new LineSegments(lines, this.pickMaterial)];
    for (const object of [...drawn, ...picked]) object.position.copy(origin);
    this.scene.add(...drawn);
    this.pickScene.add(...picked);
  }

  setAppearances(appearances: Appearance[]): void {
    const packed = new Map<Appearance, number[]>();
    appearances.forEach((appearance, shape) => {
      let bytes = packed.get(appearance);
      if (!bytes) {
        const colours = [...appearance.face, ...appearance.line].map((value) =>
          Math.round(255 * value),
        );
        packed.set(
          appearance,
          (bytes = [...colours, appearance.pass, appearance.pattern, appearance.rank]),
        );
      }
      this.texels.set(bytes, 4 * TEXELS_PER_SHAPE * shape);
    });
    this.texture.needsUpdate = true;
  }

  resize(width: number, height: number): void {
    this.pixelRatio.value = Math.min(devicePixelRatio, 2);
    this.renderer.setDrawingBufferSize(width, height, this.pixelRatio.value);
  }

  draw(camera: PerspectiveCamera): void {
    this.renderer.setClearColor(colourOf("canvas"));
    this.renderer.render(this.scene, camera);
  }

  /** The shape at a point of the canvas, in CSS pixels. */
  pick(camera: PerspectiveCamera, x: number, y: number): number | undefined {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    const narrow = camera.clone();
    const [left, top] = [x - PICK_SIZE / 2, y - PICK_SIZE / 2];
    narrow.setViewOffset(clientWidth, clientHeight, left, top, PICK_SIZE, PICK_SIZE);
    const pixels = new Uint8Array(4 * PICK_SIZE * PICK_SIZE);
    let shape: number | undefined;
    this.renderer.setRenderTarget(this.pickTarget);
    this.renderer.setClearColor(0);
    for (let rank = TOP_RANK; rank > 0 && shape === undefined; rank--) {
      this.pickRank.value = rank;
      this.renderer.render(this.pickScene, narrow);
      this.renderer.readRenderTargetPixels(this.pickTarget, 0, 0, PICK_SIZE, PICK_SIZE, pixels);
      shape = centralShape(pixels);
    }
    this.renderer.setRenderTarget(null);
    return shape;
  }

  private material(wanted: { value: number }, settings: ShaderMaterialParameters): ShaderMaterial {
    return new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { appearances: { value: this.texture }, pixelRatio: this.pixelRatio, wanted },
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      depthWrite: false,
      ...settings,
    });
  }
}

/** The shape nearest the middle of the picked square. A pixel holds its number plus one. */
function centralShape(pixels: Uint8Array): number | undefined {
  const middle = (PICK_SIZE - 1) / 2;
  let nearest = Infinity;
  let shape: number | undefined;
  for (let i = 0; i < PICK_SIZE * PICK_SIZE; i++) {
    const value = at(pixels, 4 * i) | (at(pixels, 4 * i + 1) << 8) | (at(pixels, 4 * i + 2) << 16);
    const distance = Math.hypot((i % PICK_SIZE) - middle, Math.floor(i / PICK_SIZE) - middle);
    if (value !== 0 && distance < nearest) [nearest, shape] = [distance, value - 1];
  }
  return shape;
}
