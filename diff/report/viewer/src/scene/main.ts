// The 3D view. It draws a frame only when something has changed.

import { type Box3, Vector3 } from "three";
import { at } from "../lists";
import type { Report } from "../report";
import type { Selection, View, ViewEvents, ViewState } from "../view";
import { diagonal, obliqueDirection, union, withoutOutliers } from "./framing";
import { Index } from "./shape_index";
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
  private readonly inventory: Index;
  private readonly painter: Renderer;
  private readonly marks: Marks;
  private readonly rig: CameraController;
  private looks: Appearance[] = [];
  private frameWanted = false;

  constructor(
    private readonly host: HTMLElement,
    report: Report,
    private state: ViewState,
    private readonly events: ViewEvents,
  ) {
    this.inventory = new Index(report);
    this.painter = new Renderer(this.canvas, this.inventory.shapes.length);
    this.marks = new Marks(this.inventory);
    this.canvas.tabIndex = 0;
    this.canvas.role = "application";
    this.canvas.ariaLabel = "The model. Arrows turn it, Shift and arrows slide it, + and - zoom.";
    host.append(this.canvas, this.marks.canvas);
    this.rig = new CameraController(this.canvas, this.requestFrame.bind(this));
    this.canvas.addEventListener("webglcontextrestored", this.requestFrame.bind(this));
    new ResizeObserver(this.resize.bind(this)).observe(host);
    this.show(state);
    this.resize();
    this.listenToPointer();
  }

  load(): Promise<void> {
    return new Loader(this.inventory, (batches, progress) => {
      for (const batch of batches) this.painter.add(batch);
      this.rig.world.copy(union([...this.inventory.boxes.values()]));
      this.show(this.state);
      if (!this.rig.touched) this.aim(this.oblique(), false);
      this.events.progressed(progress);
    }).load();
  }

  show(state: ViewState): void {
    this.state = state;
    this.looks = appearancesOf(this.inventory, state);
    this.painter.setLooks(this.looks);
    this.marks.update(state, this.looks);
    this.requestFrame();
  }

  zoom(): void {
    this.aim(this.rig.direction, true);
  }

  turn(to: "plan" | "oblique"): void {
    this.aim(to === "plan" ? FROM_ABOVE : this.oblique(), true);
  }

  draws(selection: Selection): boolean {
    return this.inventory.selected(selection).length > 0;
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
    return obliqueDirection(withoutOutliers([...this.inventory.boxes.values()]));
  }

  private aim(direction: Vector3, glide: boolean): void {
    const { selection } = this.state;
    const selected = selection ? this.inventory.boxesOf(this.inventory.selected(selection)) : [];
    if (selected.length > 0) this.rig.look(withoutOutliers(selected), direction, 0.6, glide);
    else this.rig.look(this.overview(), direction, 0.84, glide);
  }

  /** The listed objects, with enough of their surroundings to tell where they are. */
  private overview(): Box3[] {
    const listed: Box3[] = [];
    const context: Box3[] = [];
    for (const [shape, box] of this.inventory.boxes) {
      const { pass, tone } = at(this.looks, shape);
      if (pass !== Pass.hidden) (tone === "context" ? context : listed).push(box);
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
    const shape = this.painter.pick(this.rig.camera, clientX - left, clientY - top);
    return shape === undefined ? undefined : at(this.inventory.shapes, shape).object;
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.host;
    if (clientWidth === 0 || clientHeight === 0) return;
    this.rig.camera.aspect = clientWidth / clientHeight;
    this.painter.resize(clientWidth, clientHeight);
    if (!this.rig.touched) this.aim(this.rig.direction, false);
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
    this.rig.advance();
    this.painter.draw(this.rig.camera);
    this.marks.draw(this.rig.camera);
  }
}

globalThis.ifcrevCreateView = (...given) => new SceneView(...given);
