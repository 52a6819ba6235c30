// Flat marks over the picture: an arrow for a move, and a badge on what is too small to see.

import { type Box3, type PerspectiveCamera, Vector2, Vector3 } from "three";
import { at } from "../lists";
import type { Entry } from "../report";
import type { ViewState } from "../view";
import { diagonal, union } from "./framing";
import type { ShapeIndex } from "./shape_index";
import { colourOf, type Appearance, Pass } from "./appearance";

/** With more entries than this, marks would bury the model, and only the selection gets them. */
const MOST_MARKED = 60;
const MOST_LABELLED = 5;
const SMALL_PIXELS = 16;
const SHORTEST_ARROW = 5;
const FONT = "600 12px system-ui, sans-serif";

interface Mark {
  box: Box3;
  symbol: string;
  colour: string;
  move?: { from: Vector3; to: Vector3; label: string };
}

export class Marks {
  readonly canvas = document.createElement("canvas");
  private marks: Mark[] = [];

  constructor(private readonly index: ShapeIndex) {}

  update({ entries, selection }: ViewState, appearances: Appearance[]): void {
    let marked = selection && "entry" in selection ? [selection.entry] : [];
    if (!selection) {
      const moves = entries.filter((entry) => entry.move !== undefined);
      // The mark of a cause stands for the objects that it affects.
      const own = entries.filter(({ status }) => status !== "affected");
      marked =
        [own.length > 0 ? own : entries, moves]
          .find(({ length }) => length <= MOST_MARKED)
          ?.slice() ?? [];
    }
    const labelled = marked.filter(({ move }) => move).length <= MOST_LABELLED;
    this.marks = marked.flatMap((entry) => this.markOf(entry, appearances, labelled) ?? []);
  }

  draw(camera: PerspectiveCamera): void {
    const size = new Vector2(this.canvas.clientWidth, this.canvas.clientHeight);
    this.canvas.width = size.x * devicePixelRatio;
    this.canvas.height = size.y * devicePixelRatio;
    const context = this.canvas.getContext("2d");
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(context, { font: FONT, textAlign: "center", textBaseline: "middle" });
    Object.assign(context, { lineCap: "round", lineJoin: "round" });
    const onScreen = (point: Vector3) => {
      const { x, y, z } = point.clone().project(camera);
      return Math.abs(z) < 1 ? new Vector2((1 + x) / 2, (1 - y) / 2).multiply(size) : undefined;
    };
    const focalLength = size.y / (2 * Math.tan((camera.fov * Math.PI) / 360));
    // The most important statuses come first, and are drawn on top.
    for (const mark of [...this.marks].reverse()) {
      const centre = mark.box.getCenter(new Vector3());
      const pixels = (focalLength * diagonal(mark.box)) / centre.distanceTo(camera.position);
      const spot = onScreen(centre);
      if (spot && pixels < SMALL_PIXELS) drawBadge(context, spot, mark);
      if (!mark.move) continue;
      const [from, to] = [onScreen(mark.move.from), onScreen(mark.move.to)];
      if (from && to && from.distanceTo(to) > SHORTEST_ARROW)
        drawArrow(context, from, to, mark.move.label);
    }
  }

  private markOf(entry: Entry, appearances: Appearance[], labelled: boolean): Mark | undefined {
    const { index } = this;
    const own = index.shapesOf(entry.objects);
    const shapes = own.length > 0 ? own : index.shapesOf(entry.affects);
    if (shapes.every((shape) => at(appearances, shape).pass === Pass.hidden)) return undefined;
    const symbol = index.report.statuses.find(({ name }) => name === entry.status)?.symbol;
    const box = union(index.boxesOf(shapes));
    const mark: Mark = { box, symbol: symbol ?? "", colour: colourOf(entry.status) };
    const [from, to] = ["old", "new"].map((side) => {
      const ofSide = shapes.filter((shape) => at(index.shapes, shape).side === side);
      return ofSide.length > 0 && union(index.boxesOf(ofSide)).getCenter(new Vector3());
    });
    if (entry.move && from && to) {
      // An object that was also reshaped or turned may have moved further than its middle did.
      const { metres, text } = entry.move;
      const matches = Math.abs(from.distanceTo(to) - metres) < metres / 4;
      mark.move = { from, to, label: labelled && matches ? text : "" };
    }
    return mark;
  }
}

function drawBadge(context: CanvasRenderingContext2D, { x, y }: Vector2, mark: Mark): void {
  context.beginPath();
  context.arc(x, y - 16, 8, 0.75 * Math.PI, 0.25 * Math.PI);
  context.lineTo(x, y - 4);
  context.closePath();
  Object.assign(context, { fillStyle: mark.colour, strokeStyle: "white", lineWidth: 3 });
  context.stroke();
  context.fill();
  context.fillStyle = "black";
  context.fillText(mark.symbol, x, y - 16);
}

function drawArrow(
  context: CanvasRenderingContext2D,
  from: Vector2,
  to: Vector2,
  label: string,
): void {
  const back = from.clone().sub(to).clampLength(0, 11);
  context.beginPath();
  context.arc(from.x, from.y, 2, 0, 2 * Math.PI);
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  for (const angle of [-0.45, 0.45]) {
    const barb = to.clone().add(back).rotateAround(to, angle);
    context.moveTo(barb.x, barb.y);
    context.lineTo(to.x, to.y);
  }
  Object.assign(context, { strokeStyle: "white", lineWidth: 5 }).stroke();
  Object.assign(context, { strokeStyle: colourOf("accent"), lineWidth: 2 }).stroke();
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2 - 16];
  Object.assign(context, { strokeStyle: "white", lineWidth: 4 }).strokeText(label, x, y);
  Object.assign(context, { fillStyle: colourOf("accent") }).fillText(label, x, y);
}
