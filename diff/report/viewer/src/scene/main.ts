// The 3D view. It draws a frame only when something has changed.

import { type Box3, Vector3 } from "three";
import { at } from "../lists";
import type { Report } from "../report";
import type { Selection, View, ViewEvents, ViewState } from "../view";
import { diagonal, obliqueDirection, union, withoutOutliers } from "./framing";
import { ShapeIndex } from "./shape_index";
import { Loader } from "./loading";
import { type Appearance, appearancesOf, Pass } from "./appearance";
import { Marks } from "./marks";
import { Renderer } from "./renderer";
import { CameraController } from "./camera";

const HOVER_MS = 300;
const CLICK_PIXELS = 4;
/** Metres around the listed objects within which context belongs in the overview. */
const SURROUNDINGS = 12;
/** Not quite straight down, so that north stays up. */
const FROM_ABOVE = new Vector3(0, 1, 1e-4).normalize();

class SceneView implements View {
  private readonly canvas = document.createElement("canvas");
  private readonly index: ShapeIndex;
  private readonly renderer: Renderer;
  private readonly marks: Marks;
  private readonly controller: CameraController;
  private appearances: Appearance[] = [];
  private frameWanted = false;

  constructor(
    private readonly host: HTMLElement,
    report: Report,
    private state: ViewState,
    private readonly events: ViewEvents,
  ) {
    this.index = new ShapeIndex(report);
    this.renderer = new Renderer(this.canvas, this.index.shapes.length);
    this.marks = new Marks(this.index);
    this.canvas.tabIndex = 0;
    this.canvas.role = "application";
    this.canvas.ariaLabel = "The model. Arrows turn it, Shift and arrows slide it, + and - zoom.";
    host.append(this.canvas, this.marks.canvas);
    this.controller = new CameraController(this.canvas, this.requestFrame.bind(this));
    this.canvas.addEventListener("webglcontextrestored", this.requestFrame.bind(this));
    new ResizeObserver(this.resize.bind(this)).observe(host);
    this.show(state);
    this.resize();
    this.listenToPointer();
  }

  load(): Promise<void> {
    return new Loader(this.index, (batches, progress) => {
      for (const batch of batches) this.renderer.add(batch);
      this.controller.world.copy(union([...this.index.boxes.values()]));
      this.show(this.state);
      if (!this.controller.touched) this.aim(this.oblique(), false);
      this.events.progressed(progress);
    }).load();
  }

  show(state: ViewState): void {
    this.state = state;
    this.appearances = appearancesOf(this.index, state);
    this.renderer.setAppearances(this.appearances);
    this.marks.update(state, this.appearances);
    this.requestFrame();
  }

  zoom(): void {
    this.aim(this.controller.direction, true);
  }

  turn(to: "plan" | "oblique"): void {
    this.aim(to === "plan" ? FROM_ABOVE : this.oblique(), true);
  }

  draws(selection: Selection): boolean {
    return this.index.selected(selection).length > 0;
  }

  picture(): HTMLCanvasElement {
    this.draw();
    const { width, height } = this.canvas;
    const copy = Object.assign(document.createElement("canvas"), { width, height });
    for (const layer of [this.canvas, this.marks.canvas]) {
      if (layer.width * layer.height > 0)
        copy.getContext("2d")?.drawImage(layer, 0, 0, width, height);
    }
    return copy;
  }

  private oblique(): Vector3 {
    return obliqueDirection(withoutOutliers([...this.index.boxes.values()]));
  }

  private aim(direction: Vector3, animated: boolean): void {
    const { selection } = this.state;
    const selected = selection ? this.index.boxesOf(this.index.selected(selection)) : [];
    if (selected.length > 0)
      this.controller.look(withoutOutliers(selected), direction, 0.6, animated);
    else this.controller.look(this.overview(), direction, 0.84, animated);
  }

  /** The listed objects, with enough of their surroundings to tell where they are. */
  private overview(): Box3[] {
    const listed: Box3[] = [];
    const context: Box3[] = [];
    for (const [shape, box] of this.index.boxes) {
      const { pass, colourName } = at(this.appearances, shape);
      if (pass !== Pass.hidden) (colourName === "context" ? context : listed).push(box);
    }
    if (listed.length === 0) return withoutOutliers(context);
    const kept = withoutOutliers(listed);
    const near = union(kept);
    near.expandByScalar(Math.max(SURROUNDINGS, diagonal(near) / 4));
    return kept.concat(context.filter((box) => near.containsBox(box)));
  }

  private listenToPointer(): void {
    let pressed: PointerEvent | undefined;
    let resting: ReturnType<typeof setTimeout> | undefined;
    this.canvas.addEventListener("pointerdown", (event) => (pressed = event));
    this.canvas.addEventListener("pointerup", (event) => {
      const travel = pressed ? Math.hypot(event.x - pressed.x, event.y - pressed.y) : Infinity;
      if (event.button === 0 && travel < CLICK_PIXELS) this.events.picked(this.objectAt(event));
    });
    this.canvas.addEventListener("pointerleave", () => {
      clearTimeout(resting);
    });
    this.canvas.addEventListener("pointermove", (event) => {
      clearTimeout(resting);
      if (event.buttons !== 0) return;
      resting = setTimeout(() => {
        this.events.hovered(this.objectAt(event));
      }, HOVER_MS);
    });
  }

  private objectAt({ clientX, clientY }: PointerEvent): number | undefined {
    const { left, top } = this.canvas.getBoundingClientRect();
    const shape = this.renderer.pick(this.controller.camera, clientX - left, clientY - top);
    return shape === undefined ? undefined : at(this.index.shapes, shape).object;
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.host;
    if (clientWidth === 0 || clientHeight === 0) return;
    this.controller.camera.aspect = clientWidth / clientHeight;
    this.renderer.resize(clientWidth, clientHeight);
    if (!this.controller.touched) this.aim(this.controller.direction, false);
    this.draw();
  }

  private requestFrame(): void {
    if (this.frameWanted) return;
    this.frameWanted = true;
    requestAnimationFrame(() => {
      this.frameWanted = false;
      this.draw();
    });
  }

  private draw(): void {
    this.controller.advance();
    this.renderer.draw(this.controller.camera);
    this.marks.draw(this.controller.camera);
  }
}

globalThis.ifcrevCreateView = (...given) => new SceneView(...given);
