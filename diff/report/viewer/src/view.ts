// The seam between the page and the 3D view, which is a script of its own so that a page without
// models need not carry it.

import type { Entry, Report } from "./report";

/** An entry, or an object that no entry is about. */
export type Selection = { entry: Entry } | { object: number };

export interface ViewState {
  /** The entries that pass the filters. The objects of the others become context. */
  entries: readonly Entry[];
  selection: Selection | undefined;
  /** The level to isolate, or -1. */
  level: number;
  /** 0 is the old version, 1 the new one, and 0.5 both. */
  time: number;
  context: boolean;
  nonPhysical: boolean;
}

export interface Progress {
  done: number;
  total: number;
  /** Objects with a shape that gave nothing to draw. */
  undrawn: ReadonlySet<number>;
  /** Shapes that there was no room for: context is left out, and any other becomes a box. */
  leftOut: number;
  boxed: number;
}

export interface ViewEvents {
  picked(object: number | undefined): void;
  hovered(object: number | undefined): void;
  progressed(progress: Progress): void;
}

export interface View {
  /** Reads the meshes, and shows them as they come. */
  load(): Promise<void>;
  show(state: ViewState): void;
  /** Zooms to the selection, or else to the entries. */
  zoom(): void;
  /** Looks at the same from above, or from the side. */
  turn(to: "plan" | "oblique"): void;
  /** Whether there is anything to see of it. */
  draws(selection: Selection): boolean;
  picture(): HTMLCanvasElement;
}

export type CreateView = (
  host: HTMLElement,
  report: Report,
  state: ViewState,
  events: ViewEvents,
) => View;

declare global {
  var ifcrevCreateView: CreateView | undefined;
}
