// Decides how each shape looks, from the entries, the selection and the slider.

import { at } from "../lists";
import type { Side, Status } from "../report";
import type { ViewState } from "../view";
import type { Index } from "./shape_index";

export type ColourName = Status | "affected" | "context";
export type Rgb = readonly [number, number, number];

/** Faces are drawn in this order. Ghosts come first, so that they never dull a colour. */
export const Pass = { hidden: 0, ghost: 1, solid: 2, veil: 3 } as const;

export interface Appearance {
  tone: ColourName;
  pass: number;
  face: readonly [...Rgb, number];
  line: readonly [...Rgb, number];
  /** Tells the tones apart without their colours: 1 is stripes, and 2 is dots. */
  pattern: number;
  /** Of the shapes under the pointer, one of the highest rank is picked. */
  rank: number;
}

export const TOP_RANK = 3;
const PATTERNS: Partial<Record<ColourName, number>> = { removed: 1, error: 1, added: 2, info: 2 };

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
  tone: ColourName;
  side: Side;
  air: boolean;
  focus: "none" | "selected" | "affected" | "other";
}

/** How much of a shape is there at the slider's position. */
function presence(side: Side, time: number): number {
  if (side === "both") return 1;
  return Math.min(1, 2 * (side === "old" ? 1 - time : time));
}

function faceOpacity({ tone, side, air, focus }: Traits, time: number): number {
  if (focus === "selected" && tone === "context") return 0.5;
  if (tone === "context") return focus === "none" ? 0.055 : 0.03;
  if (focus === "other") return air ? 0 : 0.025;
  if (focus === "affected") return air ? 0 : 0.2;
  if (air) return focus === "selected" ? 0.45 : 0.1;
  // Where an object was is a veil beside where it is, and turns solid as the other fades.
  const former = side === "old" && tone !== "removed" && tone !== "error";
  return former ? 1 - 0.75 * presence("new", time) : 1;
}

function appearanceOf(shapeState: Traits, state: ViewState): Appearance {
  const { tone, side, air, focus } = shapeState;
  const selected = focus === "selected";
  const ghost = tone === "context" && !selected;
  const hidden = !selected && ((ghost && !state.context) || (air && (ghost || !state.air)));
  // An old shape that the filters leave out would be a second ghost of the same object.
  const there =
    hidden || (ghost && side === "old" && state.time >= 0.5) ? 0 : presence(side, state.time);
  const opacity = faceOpacity(shapeState, state.time) * there;
  const faint = ghost || focus === "other" || focus === "affected";
  return {
    tone,
    pass: there === 0 ? Pass.hidden : faint ? Pass.ghost : opacity < 1 ? Pass.veil : Pass.solid,
    face: [...rgbOf(tone), opacity],
    line: [...(selected ? rgbOf("accent") : rgbOf(tone, 0.55)), there * (faint ? 0.14 : 0.8)],
    pattern: faint ? 0 : (PATTERNS[tone] ?? 0),
    rank: ghost ? 1 : air || faint ? 2 : TOP_RANK,
  };
}

/** Each object takes the most important status of the entries about it. */
function colourNamesOf({ report }: Index, state: ViewState): ColourName[] {
  const tones = report.objects.map((): ColourName => "context");
  for (const entry of state.entries) for (const object of entry.affects) tones[object] = "affected";
  for (const { name } of [...report.statuses].reverse()) {
    for (const entry of state.entries) {
      if (entry.status === name) for (const object of entry.objects) tones[object] = name;
    }
  }
  return tones;
}

/** One for each shape of the index. */
export function appearancesOf(index: Index, state: ViewState): Appearance[] {
  const tones = colourNamesOf(index, state);
  const { selection } = state;
  const selected = new Set(selection ? index.selected(selection) : []);
  const affected = new Set(selection && "entry" in selection ? selection.entry.affects : []);
  const focusOn = (shape: number, object: number): Traits["focus"] => {
    if (selected.size === 0) return "none";
    return selected.has(shape) ? "selected" : affected.has(object) ? "affected" : "other";
  };
  const known = new Map<string, Appearance>();
  return index.shapes.map(({ object, side }, shape) => {
    const { air, level } = at(index.report.objects, object);
    const tone = at(tones, object);
    const focus = focusOn(shape, object);
    const elsewhere = state.level >= 0 && level !== state.level;
    const key = `${tone} ${side} ${air} ${focus} ${elsewhere}`;
    let appearance = known.get(key);
    if (!appearance) {
      appearance = appearanceOf({ tone, side, air, focus }, state);
      if (elsewhere) appearance.pass = Pass.hidden;
      known.set(key, appearance);
    }
    return appearance;
  });
}
