// The 3D view's frame: its controls, legend and notices. It starts the view's script.

import { scriptAddress } from "../blocks";
import { at } from "../lists";
import type { Report } from "../report";
import type { Progress, View, ViewEvents, ViewState } from "../view";
import { badge } from "./details";
import { button, counted, h, numeral, toggle } from "./dom";

export interface ViewPanelEvents {
  picked: ViewEvents["picked"];
  /** The words for an object under the pointer. */
  describe(object: number): string;
  set(part: Partial<ViewState>): void;
}

const MOST_NAMED = 200;

export class ViewPanel {
  readonly element = h("section", {
    id: "view-panel",
    "aria-label": "3D view",
    "aria-busy": "true",
  });
  /** Absent until it has started, and if it cannot. */
  view: View | undefined;
  private readonly host = h("div", { class: "canvases" });
  private readonly status = h("div", { class: "status", role: "status" }, "Loading the 3D view…");
  private readonly slider = h("input", {
    type: "range",
    min: "0",
    max: "1",
    step: "0.05",
    value: "0.5",
    "aria-label": "From the old version to the new",
  });

  constructor(
    private readonly report: Report,
    private readonly events: ViewPanelEvents,
  ) {
    this.element.append(this.host, this.tools(), this.legend(), this.status);
    if (report.shapes.some(({ side }) => side !== "both")) this.element.append(this.timeline());
  }

  async start(state: ViewState): Promise<void> {
    try {
      const createView = await loadScript();
      this.view = createView(this.host, this.report, state, {
        picked: this.events.picked,
        hovered: (object) => {
          this.host.title = object === undefined ? "" : this.events.describe(object);
        },
        progressed: (progress) => {
          this.status.replaceChildren(...this.notices(progress));
        },
      });
      await this.view.load();
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      this.element.classList.add("failed");
      this.status.replaceChildren(`There is no 3D view: ${cause}. The list is complete.`);
    }
    this.element.ariaBusy = "false";
  }

  setTime(time: number): void {
    this.slider.valueAsNumber = time;
    this.slider.ariaValueText = time < 0.5 ? "old" : time > 0.5 ? "new" : "both";
    this.events.set({ time });
  }

  private tools(): HTMLElement {
    const option = (name: "context" | "nonPhysical", label: string, hint: string) =>
      toggle(h("button", { type: "button", title: hint }, label), (on) => {
        this.events.set({ [name]: on });
      });
    return h(
      "div",
      { class: "tools" },
      button("Fit", "Zoom to the selection, or to all that is listed (F)", () => this.view?.zoom()),
      button("Plan", "Look from above", () => this.view?.turn("plan")),
      button("3D", "Look from the side", () => this.view?.turn("oblique")),
      option("context", "Context", "Show the objects that are not listed"),
      this.report.objects.some(({ nonPhysical }) => nonPhysical) &&
        option("nonPhysical", "Spaces", "Show the listed spaces, zones and openings"),
    );
  }

  private timeline(): HTMLElement {
    const stop = (label: string, key: number) =>
      button(label, `Key ${key}`, () => {
        this.setTime((key - 1) / 2);
      });
    this.slider.addEventListener("input", () => {
      this.setTime(this.slider.valueAsNumber);
    });
    const stops = h("div", {}, stop("Old", 1), stop("Both", 2), stop("New", 3));
    return h("div", { class: "timeline" }, stops, this.slider);
  }

  private legend(): HTMLElement {
    const { statuses, entries, shapes } = this.report;
    const plain = (name: string, text: string) =>
      h("li", {}, h("span", { class: `badge ${name}` }), text);
    return h(
      "ul",
      { class: "legend", "aria-label": "Legend" },
      ...statuses.map(({ name }) => h("li", {}, badge(this.report, name), name)),
      !statuses.some(({ name }) => name === "affected") &&
        entries.some(({ affects }) => affects.length > 0) &&
        plain("affected", "affected"),
      shapes.some(({ highlight }) => highlight) && plain("highlight", "part that differs"),
      plain("context", "context"),
    );
  }

  private notices({ done, total, undrawn, leftOut, boxed }: Progress): HTMLElement[] {
    if (done < total) return [h("p", {}, `Drawing ${numeral(done)} of ${numeral(total)}…`)];
    const notices: HTMLElement[] = [];
    if (undrawn.size > 0) notices.push(this.undrawnList(undrawn));
    const crowded = (count: number, fate: string) => {
      if (count > 0) notices.push(h("p", {}, `Too many triangles: ${counted(count, fate)}.`));
    };
    crowded(leftOut, "hidden context object");
    crowded(boxed, "box-shaped stand-in");
    return notices;
  }

  private undrawnList(undrawn: ReadonlySet<number>): HTMLElement {
    const names = [...undrawn].slice(0, MOST_NAMED).map((index) => {
      const object = at(this.report.objects, index);
      return h("li", {}, `${object.class} ${object.name} ${object.id}`);
    });
    return h(
      "details",
      {},
      h("summary", {}, `${counted(undrawn.size, "object")} could not be drawn`),
      h("ul", {}, ...names, undrawn.size > MOST_NAMED && h("li", {}, "…")),
    );
  }
}

async function loadScript() {
  const script = h("script", { src: await scriptAddress("block-scene") });
  await new Promise((settle) => {
    script.onload = script.onerror = settle;
    document.head.append(script);
  });
  if (!globalThis.ifcrevCreateView) throw new Error("its script was not allowed to run");
  return globalThis.ifcrevCreateView;
}
