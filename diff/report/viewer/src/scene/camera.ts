// The camera, and moving it by pointer, by keyboard and in an animation.

import { Box3, PerspectiveCamera, Spherical, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { diagonal, frame, type Viewpoint } from "./framing";

const ANIMATION_MS = 350;
const ARROWS: Partial<Record<string, [right: number, up: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Partial<Record<string, number>> = { "+": 0.8, "=": 0.8, "-": 1.25 };

export class CameraController {
  readonly camera = new PerspectiveCamera(30);
  /** Around everything that is drawn. */
  readonly world = new Box3();
  /** Whether the reader has moved the camera. */
  touched = false;
  private readonly controls: OrbitControls;
  private transition: { from: Viewpoint; to: Viewpoint; start: number } | undefined;

  constructor(
    element: HTMLElement,
    private readonly moved: () => void,
  ) {
    this.camera.position.set(1, 1, 1);
    this.controls = new OrbitControls(this.camera, element);
    this.controls.zoomToCursor = true;
    this.controls.minDistance = 0.05;
    this.controls.addEventListener("change", moved);
    this.controls.addEventListener("start", () => {
      this.takeOver();
    });
    element.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && this.press(event)) event.preventDefault();
    });
  }

  /** From what the camera looks at, or is moving to look at, towards the camera. */
  get direction(): Vector3 {
    const { position, target } = this.transition?.to ?? this.viewpoint;
    return position.clone().sub(target).normalize();
  }

  look(boxes: readonly Box3[], direction: Vector3, fill: number, animated: boolean): void {
    if (boxes.length === 0) return;
    const smooth = animated && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const to = frame(this.camera, boxes, direction, fill);
    this.transition = { from: this.viewpoint, to, start: smooth ? performance.now() : -Infinity };
    this.moved();
  }

  /** Readies the camera for a frame. Asks for another while it moves. */
  advance(): void {
    if (this.transition) {
      const { from, to, start } = this.transition;
      const time = Math.min(1, (performance.now() - start) / ANIMATION_MS);
      const share = time * time * (3 - 2 * time);
      this.controls.target.lerpVectors(from.target, to.target, share);
      this.camera.position.lerpVectors(from.position, to.position, share);
      this.controls.update();
      if (time === 1) this.transition = undefined;
      else this.moved();
    }
    const distance = this.controls.getDistance();
    const depth = this.world.isEmpty() ? 0 : this.world.distanceToPoint(this.camera.position);
    this.camera.near = distance / 100;
    this.camera.far = 2 * (distance + depth + diagonal(this.world));
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  private get viewpoint(): Viewpoint {
    return { target: this.controls.target.clone(), position: this.camera.position.clone() };
  }

  private takeOver(): void {
    this.transition = undefined;
    this.touched = true;
  }

  /** Returns whether the key means anything here. */
  private press({ key, shiftKey }: KeyboardEvent): boolean {
    if (!ARROWS[key] && !ZOOMS[key]) return false;
    const [right, up] = ARROWS[key] ?? [0, 0];
    const { target } = this.controls;
    const orbit = new Spherical().setFromVector3(this.camera.position.clone().sub(target));
    orbit.radius *= ZOOMS[key] ?? 1;
    if (shiftKey) {
      const step = new Vector3(right, up, 0).applyQuaternion(this.camera.quaternion);
      target.addScaledVector(step, orbit.radius / 25);
    } else {
      orbit.theta += right * 0.15;
      orbit.phi -= up * 0.1;
    }
    this.takeOver();
    this.camera.position.setFromSpherical(orbit.makeSafe()).add(target);
    this.controls.update();
    return true;
  }
}
