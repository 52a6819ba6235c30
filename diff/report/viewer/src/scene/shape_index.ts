// The shapes of a report, and which of them belong to an object or an entry.

import type { Box3 } from "three";
import { at, groupBy } from "../lists";
import type { Report, Shape } from "../report";
import type { Selection } from "../view";

export class ShapeIndex {
  /** A position in this list names a shape everywhere in the view. */
  readonly shapes: Shape[];
  /** Of each shape that has been drawn. */
  readonly boxes = new Map<number, Box3>();
  private readonly byObject: Map<number, number[]>;
  private readonly children: Map<number, number[]>;

  constructor(readonly report: Report) {
    this.shapes = report.shapes;
    this.byObject = groupBy(this.shapes.keys(), (shape) => [at(this.shapes, shape).object]);
    this.children = groupBy(report.objects.keys(), (object) => [at(report.objects, object).parent]);
  }

  /** The drawn shapes of these objects. */
  shapesOf(objects: readonly number[]): number[] {
    return objects
      .flatMap((object) => this.byObject.get(object) ?? [])
      .filter((shape) => this.boxes.has(shape));
  }

  /** What stands for a selection: its own shapes, or else those it affects, or else its contents. */
  selected(selection: Selection): number[] {
    if ("object" in selection) return this.shapesOf([selection.object]);
    const { objects, affects } = selection.entry;
    const shapes = [objects, affects].map((each) => this.shapesOf(each));
    return shapes.find(({ length }) => length > 0) ?? this.shapesOf(this.within(objects));
  }

  boxesOf(shapes: readonly number[]): Box3[] {
    return shapes.flatMap((shape) => this.boxes.get(shape) ?? []);
  }

  private within(objects: readonly number[]): number[] {
    const found = new Set(objects);
    for (const object of found)
      for (const child of this.children.get(object) ?? []) found.add(child);
    return [...found];
  }
}
