// Where to put the camera so that it sees some boxes.

import { Box3, Matrix4, type PerspectiveCamera, Vector3 } from "three";
import { at } from "../lists";

const UP = new Vector3(0, 1, 0);

export function union(boxes: readonly Box3[]): Box3 {
  return boxes.reduce((all, box) => all.union(box), new Box3());
}

export function diagonal(box: Box3): number {
  return box.getSize(new Vector3()).length();
}

function median(values: number[]): number {
  return at(Float64Array.from(values).sort(), values.length >> 1);
}

/** Leaves out outliers, such as one object at the map's origin, which would shrink all to a dot. */
export function withoutOutliers(boxes: Box3[]): Box3[] {
  if (boxes.length < 3) return boxes;
  const centres = boxes.map((box) => box.getCenter(new Vector3()));
  const middle = new Vector3().fromArray(
    [0, 1, 2].map((axis) => median(centres.map((centre) => centre.getComponent(axis)))),
  );
  const reaches = boxes.map((box, i) => at(centres, i).distanceTo(middle) + diagonal(box) / 2);
  const limit = Math.max(25 * median(reaches), 100);
  return boxes.filter((_, i) => at(reaches, i) <= limit);
}

/** From the south-east and above; a long model, such as a bridge, is seen from its side. */
export function obliqueDirection(boxes: readonly Box3[]): Vector3 {
  const middle = union(boxes).getCenter(new Vector3());
  let [xx, xz, zz] = [0, 0, 0];
  for (const box of boxes) {
    const { x, z } = box.getCenter(new Vector3()).sub(middle);
    const size = box.getSize(new Vector3());
    xx += x * x + size.x ** 2 / 12;
    zz += z * z + size.z ** 2 / 12;
    xz += x * z;
  }
  const isLong = Math.hypot(xx - zz, 2 * xz) > 0.6 * (xx + zz);
  const heading = isLong ? -Math.atan2(2 * xz, xx - zz) / 2 : 0;
  return new Vector3().setFromSphericalCoords(1, 1.08, heading + 0.62);
}

export interface Viewpoint {
  target: Vector3;
  position: Vector3;
}

/** Looks against `direction`, from where the boxes take up the share `fill` of the picture. */
export function frame(
  camera: PerspectiveCamera,
  boxes: readonly Box3[],
  direction: Vector3,
  fill: number,
): Viewpoint {
  const centre = union(boxes).getCenter(new Vector3());
  const toWorld = new Matrix4().lookAt(direction, new Vector3(), UP);
  const toCamera = toWorld.clone().transpose();
  const slopeY = fill * Math.tan((camera.fov * Math.PI) / 360);
  const slopeX = slopeY * camera.aspect;
  // Each side of the pyramid of sight is pushed out until it touches a corner.
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  const corner = new Vector3();
  for (const { min, max } of boxes) {
    for (let bits = 0; bits < 8; bits++) {
      corner.set((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z);
      const { x, y, z } = corner.sub(centre).applyMatrix4(toCamera);
      [left, right] = [Math.min(left, x - slopeX * z), Math.max(right, x + slopeX * z)];
      [bottom, top] = [Math.min(bottom, y - slopeY * z), Math.max(top, y + slopeY * z)];
    }
  }
  const distance = Math.max((right - left) / (2 * slopeX), (top - bottom) / (2 * slopeY), 1);
  const target = new Vector3((left + right) / 2, (bottom + top) / 2, 0);
  target.applyMatrix4(toWorld).add(centre);
  return { target, position: target.clone().addScaledVector(direction, distance) };
}
