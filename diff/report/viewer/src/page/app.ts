// Joins the filters, the list, the details and the view, and keeps them in step.

import { at } from "../lists";
import type { Entry, Report } from "../report";
import type { Selection, ViewState } from "../view";
import { entryDetails, objectDetails } from "./details";
import { button, byId, counted, h, numeral } from "./dom";
import { Filters } from "./filters";
import { EntryList } from "./list";
import { Panel, splitter } from "./panel";
import { printedList } from "./print";
import { Finder, type Group, group } from "./query";
import { ViewPanel } from "./view_panel";

export class App {
  private readonly state: ViewState = {
    entries: [],
    selection: undefined,
    level: -1,
    time: 0.5,
    context: true,
    nonPhysical: true,
  };
  private readonly finder: Finder;
  private readonly filters: Filters;
  private readonly list: EntryList;
  private readonly viewPanel: ViewPanel | undefined;
  private readonly panel: Panel;
  private readonly count = h("span", { role: "status" });
  private readonly reset = button("Clear filters", "List everything", () => {
    this.filters.reset();
  });
  private groups: Group[] = [];

  constructor(private readonly report: Report) {
    this.finder = new Finder(report);
    this.filters = new Filters(report, () => {
      this.filter();
    });
    this.list = new EntryList(report, (entry) => {
      this.select({ entry });
    });
    if (report.shapes.length > 0) this.viewPanel = this.makeViewPanel();
    this.panel = new Panel(this.viewPanel !== undefined, this.dismiss.bind(this));
  }

  async start(): Promise<void> {
    this.layOut();
    this.filter();
    this.followAddress();
    addEventListener("hashchange", this.followAddress.bind(this));
    addEventListener("keydown", this.press.bind(this));
    addEventListener("beforeprint", this.preparePrint.bind(this));
    await this.viewPanel?.start(this.state);
    this.showDetails();
  }

  private makeViewPanel(): ViewPanel {
    return new ViewPanel(this.report, {
      picked: (object) => {
        this.select(object === undefined ? undefined : this.selectionOf(object));
      },
      describe: (index) => {
        const { name, class: ifcClass } = at(this.report.objects, index);
        const entry = this.entryAbout(index);
        return `${ifcClass} ${name}${entry ? ` (${entry.status})` : ""}`;
      },
      set: this.set.bind(this),
    });
  }

  private layOut(): void {
    const fold = button("Fold all", "Fold or unfold every group", () => {
      this.list.foldAll();
    });
    const side = h(
      "nav",
      { "aria-label": `Find ${this.report.noun}s` },
      this.filters.element,
      h("div", { class: "found" }, this.count, this.reset, fold),
      this.list.element,
    );
    const content = h("div", { class: "content" });
    if (this.viewPanel) content.append(this.viewPanel.element, splitter(content));
    content.append(this.panel.element);
    byId("main").replaceChildren(side, content);
    document.body.classList.add("app");
  }

  private set(part: Partial<ViewState>): void {
    Object.assign(this.state, part);
    this.viewPanel?.view?.show(this.state);
  }

  private filter(): void {
    const { query } = this.filters;
    const entries = this.finder.find(query);
    const all = counted(this.report.entries.length, this.report.noun);
    const complete = entries.length === this.report.entries.length;
    this.count.textContent = complete ? all : `${numeral(entries.length)} of ${all}`;
    this.reset.hidden = complete && query.level < 0;
    this.groups = group(this.report, entries, query.grouping);
    this.list.setGroups(this.groups);

    const { selection, level } = this.state;
    const stays = selection && "entry" in selection && entries.includes(selection.entry);
    if (selection && !stays) this.select(undefined);
    this.set({ entries, level: query.level });
    if (level !== query.level) this.viewPanel?.view?.zoom();
  }

  private entryAbout(object: number): Entry | undefined {
    return this.state.entries.find(({ objects }) => objects.includes(object));
  }

  /** An object stands for the entry about it, or else for one that affects it. */
  private selectionOf(object: number): Selection {
    const entry =
      this.entryAbout(object) ?? this.state.entries.find(({ affects }) => affects.includes(object));
    return entry ? { entry } : { object };
  }

  private select(selection: Selection | undefined): void {
    this.list.select(selection && "entry" in selection ? selection.entry : undefined);
    this.set({ selection });
    this.showDetails();
    if (selection) this.viewPanel?.view?.zoom();
  }

  private dismiss(): void {
    this.select(undefined);
    this.viewPanel?.view?.zoom();
  }

  private showDetails(): void {
    const { selection } = this.state;
    if (!selection) {
      this.panel.show();
    } else if ("object" in selection) {
      this.panel.show(objectDetails(this.report, at(this.report.objects, selection.object)));
    } else {
      const loaded = this.viewPanel?.element.ariaBusy === "false";
      const unseen = loaded && this.viewPanel.view?.draws(selection) === false;
      const notice = unseen && h("p", { class: "aside" }, "It has no shape in the 3D view.");
      this.panel.show(entryDetails(this.report, selection.entry), notice);
    }
  }

  /** A link that ends in #GlobalId opens at that object. */
  private followAddress(): void {
    const id = location.hash.slice(1).replaceAll("%24", "$");
    const entry = id === "" ? undefined : this.report.entries.find((each) => each.id === id);
    if (!entry) return;
    this.filters.reset();
    this.select({ entry });
  }

  private press(event: KeyboardEvent): void {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target === this.filters.search) {
      if (key !== "ArrowDown" && key !== "Enter") return;
      this.list.enter();
    } else if (key === "Escape") this.dismiss();
    else if (target instanceof HTMLSelectElement) return;
    else if (key === "/") this.filters.search.focus();
    else if (key === "f") this.viewPanel?.view?.zoom();
    else if (["1", "2", "3"].includes(key)) this.viewPanel?.setTime((Number(key) - 1) / 2);
    else return;
    event.preventDefault();
  }

  private preparePrint(): void {
    const list = printedList(this.report, this.groups, this.state.entries.length);
    const picture = this.viewPanel?.view?.picture();
    byId("main").append(list);
    if (picture) {
      picture.className = "printed";
      this.viewPanel?.element.prepend(picture);
    }
    const tidy = () => {
      list.remove();
      picture?.remove();
    };
    addEventListener("afterprint", tidy, { once: true });
  }
}
