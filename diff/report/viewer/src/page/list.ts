// The entries under headings that fold, as an ARIA tree. The selection follows the cursor.

import { at } from "../lists";
import type { Entry, Report } from "../report";
import { badge } from "./details";
import { h, numeral } from "./dom";
import type { Group } from "./query";
import { Scroller } from "./scroller";

/** A heading, or the entry at a position under it. */
interface Row {
  group: Group;
  entry?: Entry;
  position: number;
}

export class EntryList {
  readonly element = h("div", { id: "list", role: "tree", tabindex: "0" });
  private readonly scroller = new Scroller(this.element, (index) => this.makeRow(index));
  private readonly folded = new Set<string>();
  private groups: Group[] = [];
  private rows: Row[] = [];
  private cursor = -1;
  private selected: Entry | undefined;

  constructor(
    private readonly report: Report,
    private readonly chosen: (entry: Entry) => void,
  ) {
    this.element.setAttribute("aria-label", `List of ${report.noun}s`);
    this.element.addEventListener("keydown", (event) => {
      if (!event.altKey && !event.metaKey && this.press(event.key)) event.preventDefault();
    });
  }

  setGroups(groups: Group[]): void {
    this.groups = groups;
    this.element.scrollTop = 0;
    this.layOut((row) => this.isSelected(row));
  }

  /** Marks the entry, and brings it into sight. */
  select(entry: Entry | undefined): void {
    this.selected = entry;
    if (entry && this.rows[this.cursor]?.entry !== entry) {
      const group = this.groups.find(({ entries }) => entries.includes(entry));
      if (group) this.folded.delete(group.heading);
      this.layOut((row) => this.isSelected(row));
    }
    this.scroller.draw();
  }

  /** Folds every group, or unfolds them if all are folded. */
  foldAll(): void {
    if (this.groups.every(({ heading }) => this.folded.has(heading))) this.folded.clear();
    else for (const { heading } of this.groups) this.folded.add(heading);
    this.layOut(() => false);
  }

  /** Takes the focus, and selects the first entry. */
  enter(): void {
    this.element.focus();
    this.moveTo(this.rows.findIndex((row) => row.entry));
  }

  private isSelected(row: Row): boolean {
    return row.entry !== undefined && row.entry === this.selected;
  }

  private layOut(hasCursor: (row: Row) => boolean): void {
    this.rows = [];
    this.groups.forEach((group, position) => {
      this.rows.push({ group, position });
      if (this.folded.has(group.heading)) return;
      group.entries.forEach((entry, place) => this.rows.push({ group, entry, position: place }));
    });
    this.scroller.resize(this.rows.length);
    this.setCursor(this.rows.findIndex(hasCursor));
  }

  private setCursor(index: number): void {
    this.cursor = index;
    if (index < 0) {
      this.element.removeAttribute("aria-activedescendant");
      this.scroller.draw();
    } else {
      this.scroller.reveal(index);
      this.element.setAttribute("aria-activedescendant", `row-${index}`);
    }
  }

  private moveTo(index: number): void {
    if (this.rows.length === 0) return;
    this.setCursor(Math.max(0, Math.min(this.rows.length - 1, index)));
    const { entry } = at(this.rows, this.cursor);
    if (entry) this.chosen(entry);
  }

  private fold(group: Group, folded: boolean): void {
    if (folded) this.folded.add(group.heading);
    else this.folded.delete(group.heading);
    this.layOut((row) => row.group === group);
  }

  private activate(index: number): void {
    const { group, entry } = at(this.rows, index);
    if (entry) this.moveTo(index);
    else this.fold(group, !this.folded.has(group.heading));
  }

  /** Returns whether the key means anything here. */
  private press(key: string): boolean {
    const page = this.scroller.rowsInSight;
    const targets: Partial<Record<string, number>> = {
      ArrowDown: this.cursor + 1,
      ArrowUp: this.cursor - 1,
      PageDown: this.cursor + page,
      PageUp: this.cursor - page,
      Home: 0,
      End: this.rows.length,
    };
    const target = targets[key];
    const row = this.rows[this.cursor];
    if (target !== undefined) this.moveTo(target);
    else if (!row) return false;
    else if (key === "Enter" || key === " ") this.activate(this.cursor);
    else if (key === "ArrowLeft") this.fold(row.group, true);
    else if (key === "ArrowRight" && !row.entry) this.fold(row.group, false);
    else return false;
    return true;
  }

  private makeRow(index: number): HTMLElement {
    const row = at(this.rows, index);
    const element = row.entry ? this.entryRow(row.entry) : this.headingRow(row.group);
    element.id = `row-${index}`;
    element.role = "treeitem";
    element.ariaPosInSet = String(row.position + 1);
    element.ariaSetSize = String(row.entry ? row.group.entries.length : this.groups.length);
    element.classList.toggle("cursor", index === this.cursor);
    element.addEventListener("click", () => {
      this.activate(index);
    });
    return element;
  }

  private headingRow({ heading, entries }: Group): HTMLElement {
    const expanded = String(!this.folded.has(heading));
    return h(
      "div",
      { class: "row heading", "aria-level": "1", "aria-expanded": expanded, title: heading },
      h("span", { class: "text" }, h("bdi", {}, heading)),
      h("span", { class: "count" }, numeral(entries.length)),
    );
  }

  private entryRow(entry: Entry): HTMLElement {
    const selected = String(entry === this.selected);
    return h(
      "div",
      { class: "row entry", "aria-level": "2", "aria-selected": selected, title: entry.title },
      badge(this.report, entry.status),
      h(
        "span",
        { class: "text" },
        h("strong", {}, entry.title),
        h("small", {}, [entry.class, entry.summary].filter(Boolean).join(" · ")),
      ),
    );
  }
}
