// Decides how each shape looks, from the entries, the selection and the slider.

import { at } from "../lists";
import type { Side, Status } from "../report";
import type { ViewState } from "../view";
import { HIGHLIGHT_PATTERN } from "./shaders";
import type { ShapeIndex } from "./shape_index";

export type ColourName = Status | "context" | "highlight";
export type Rgb = readonly [number, number, number];

/** Faces are drawn in this order. Faint ones come first, so that they never dull a colour. */
export const Pass = { hidden: 0, faint: 1, solid: 2, translucent: 3 } as const;

export interface Appearance {
  colourName: ColourName;
  pass: number;
  face: readonly [...Rgb, number];
  line: readonly [...Rgb, number];
  /** Tells the statuses apart without their colours: 1 is stripes, 2 is dots, and 3 a grid. */
  pattern: number;
  /** Of the shapes under the pointer, one of the highest rank is picked. */
  rank: number;
}

export const TOP_RANK = 3;
const PATTERNS: Partial<Record<ColourName, number>> = {
  removed: 1,
  error: 1,
  added: 2,
  info: 2,
  highlight: HIGHLIGHT_PATTERN,
};

/** The style sheet has the colours, as #rrggbb. */
export function colourOf(name: ColourName | "accent" | "canvas"): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

function rgbOf(name: ColourName | "accent", brightness = 1): Rgb {
  const hex = colourOf(name);
  const channel = (start: number) => (brightness * parseInt(hex.slice(start, start + 2), 16)) / 255;
  return [channel(1), channel(3), channel(5)];
}

interface Traits {
  colourName: ColourName;
  side: Side;
  nonPhysical: boolean;
  focus: "none" | "selected" | "affected" | "other";
}

/** How much of a shape is there at the slider's position. */
function presence(side: Side, time: number): number {
  if (side === "both") return 1;
  return Math.min(1, 2 * (side === "old" ? 1 - time : time));
}

function faceOpacity({ colourName, side, nonPhysical, focus }: Traits, time: number): number {
  if (focus === "selected" && colourName === "context") return 0.5;
  if (colourName === "context") return focus === "none" ? 0.055 : 0.03;
  if (focus === "other") return nonPhysical ? 0 : 0.025;
  if (focus === "affected") return nonPhysical ? 0 : 0.2;
  if (nonPhysical) return focus === "selected" ? 0.45 : 0.1;
  // Where an object was is translucent beside where it is, and turns solid as the other fades.
  const former = side === "old" && colourName !== "removed" && colourName !== "error";
  return former ? 1 - (colourName === "highlight" ? 0.55 : 0.75) * presence("new", time) : 1;
}

function appearanceOf(shapeState: Traits, state: ViewState): Appearance {
  const { colourName, side, nonPhysical, focus } = shapeState;
  const selected = focus === "selected";
  const isContext = colourName === "context" && !selected;
  const hidden =
    !selected &&
    ((isContext && !state.context) || (nonPhysical && (isContext || !state.nonPhysical)));
  // An old shape that the filters leave out would be a second faint copy of the same object.
  const there =
    hidden || (isContext && side === "old" && state.time >= 0.5) ? 0 : presence(side, state.time);
  const opacity = faceOpacity(shapeState, state.time) * there;
  const faint = isContext || focus === "other" || focus === "affected";
  return {
    colourName,
    pass:
      there === 0 ? Pass.hidden : faint ? Pass.faint : opacity < 1 ? Pass.translucent : Pass.solid,
    face: [...rgbOf(colourName), opacity],
    line: [
      ...(selected && colourName !== "highlight" ? rgbOf("accent") : rgbOf(colourName, 0.55)),
      there * (faint ? 0.14 : 0.8),
    ],
    pattern: faint ? 0 : (PATTERNS[colourName] ?? 0),
    rank: isContext ? 1 : nonPhysical || faint ? 2 : TOP_RANK,
  };
}

/** Each object takes the most important status of the entries about it. */
function colourNamesOf({ report }: ShapeIndex, state: ViewState): ColourName[] {
  const colourNames = report.objects.map((): ColourName => "context");
  for (const entry of state.entries)
    for (const object of entry.affects) colourNames[object] = "affected";
  for (const { name } of [...report.statuses].reverse()) {
    for (const entry of state.entries) {
      if (entry.status === name) for (const object of entry.objects) colourNames[object] = name;
    }
  }
  return colourNames;
}

/** One for each shape of the index. */
export function appearancesOf(index: ShapeIndex, state: ViewState): Appearance[] {
  const colourNames = colourNamesOf(index, state);
  const { selection } = state;
  const selected = new Set(selection ? index.selected(selection) : []);
  const affected = new Set(selection && "entry" in selection ? selection.entry.affects : []);
  const focusOn = (shape: number, object: number): Traits["focus"] => {
    if (selected.size === 0) return "none";
    return selected.has(shape) ? "selected" : affected.has(object) ? "affected" : "other";
  };
  const known = new Map<string, Appearance>();
  return index.shapes.map(({ object, side, highlight }, shape) => {
    const { nonPhysical, level } = at(index.report.objects, object);
    const isListed = at(colourNames, object) !== "context";
    const colourName = highlight ? "highlight" : at(colourNames, object);
    const focus = focusOn(shape, object);
    // A highlight fades with its object, and would be a stain on what is left of that.
    const hidden =
      (state.level >= 0 && level !== state.level) ||
      (highlight && (!isListed || focus === "other"));
    const key = `${colourName} ${side} ${nonPhysical} ${focus} ${hidden}`;
    let appearance = known.get(key);
    if (!appearance) {
      appearance = appearanceOf({ colourName, side, nonPhysical, focus }, state);
      if (hidden) appearance.pass = Pass.hidden;
      known.set(key, appearance);
    }
    return appearance;
  });
}
