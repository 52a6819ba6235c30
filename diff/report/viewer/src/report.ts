// What a page carries. html/viewer_data.cc writes it, worded: the viewer only arranges text.

export type Status = "added" | "removed" | "modified" | "affected" | "error" | "warning" | "info";

/** One line of an entry's table. It has both values, or neither. */
export interface Line {
  kind: string;
  subject: string;
  old?: string;
  new?: string;
  note?: string;
}

/** A changed or affected object, or a finding of an audit. */
export interface Entry {
  status: Status;
  title: string;
  class: string;
  /** The GlobalId, or empty if the entry is not about one object. */
  id: string;
  place: string;
  /** What happened, in a few words. */
  summary: string;
  kinds: string[];
  lines: Line[];
  facts: [label: string, text: string][];
  /** How far the object moved, if it did. */
  move?: { metres: number; text: string };
  /** Positions in `Report.objects`: what the entry is about, and what that carries along. */
  objects: number[];
  affects: number[];
}

/** An object that is drawn, is named by an entry, or holds one that is. */
export interface SceneObject {
  id: string;
  class: string;
  name: string;
  /** Positions in `Report.objects` and `Report.levels`, or -1. */
  parent: number;
  level: number;
  /** A space, zone or opening, which must not hide what is built. */
  nonPhysical: boolean;
}

/** The version or versions in which an object looks as a shape shows it. */
export type Side = "old" | "new" | "both";

export interface Shape {
  object: number;
  side: Side;
  context: boolean;
  /** It is only the part of a reshaped object that the other version lacks. */
  highlight: boolean;
}

export interface Report {
  /** What an entry and its place are called: "change" and "place", or "finding" and "topic". */
  noun: string;
  placeNoun: string;
  /** The entries come by place, in an order to be kept. */
  placesInOrder: boolean;
  /** Most important first. */
  statuses: { name: Status; symbol: string }[];
  entries: Entry[];
  objects: SceneObject[];
  /** Storeys and parts of facilities, lowest first. */
  levels: string[];
  /** In the order in which the geometry block holds them. */
  shapes: Shape[];
}
