// Drives the HTML report as a reviewer would.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { colours, root, startBrowser } from "./browser.js";
import { globalId, model } from "./models.js";

/** @typedef {import("./models.js").Box} Box */
/** @typedef {import("./browser.js").Page} Page */

/** More pixels than an outline or a badge has. */
const AREA = 400;

/** @type {Box[]} */
const OLD = [
  { name: "Gone", x: 0 },
  { name: "Kept", x: 6 },
  { name: "Retagged", x: 12, tag: "A" },
];
/** @type {Box[]} */
const NEW = [
  { name: "Kept", x: 6 },
  { name: "Retagged", x: 12, tag: "B" },
  { name: "Built", x: 6, storey: 1 },
];

/** @param {Page} page */
const selectedRow = (page) => page.locator("[aria-selected=true] strong").allTextContents();
/** @param {Page} page */
const listed = (page) => page.locator(".entry strong").allTextContents();
/** @param {Page} page */
async function coloursShown(page) {
  const patches = Object.entries(await colours(page));
  return patches
    .filter(([name, { pixels }]) => name !== "blue" && pixels > AREA)
    .map(([name]) => name);
}

void describe("the HTML report", () => {
  /** @type {Awaited<ReturnType<typeof startBrowser>>} */
  let browser;
  before(async () => (browser = await startBrowser()));
  after(() => browser.stop());

  /**
   * @param {string} oldModel
   * @param {string} newModel
   * @param {(page: Page) => Promise<void>} check
   */
  const withDiff = (oldModel, newModel, check, flags = /** @type {string[]} */ ([])) =>
    browser.withReport(["diff", browser.file(oldModel), browser.file(newModel), ...flags], check);

  void it("shows three colours, and selects from the view and from the list", () =>
    withDiff(model(OLD), model(NEW), async (page) => {
      assert.deepEqual(await coloursShown(page), ["green", "red", "amber"]);
      const overview = await colours(page);

      await page.mouse.click(overview.amber.x, overview.amber.y);
      assert.deepEqual(await selectedRow(page), ["Retagged"]);
      assert.deepEqual(await page.locator("#details :is(.old, .new)").allTextContents(), [
        '"A"',
        '"B"',
      ]);

      await page.locator(".entry", { hasText: "Built" }).click();
      assert.deepEqual(await coloursShown(page), ["green"]);
      assert.ok((await colours(page)).green.pixels > 1.5 * overview.green.pixels, "it zooms");
    }));

  void it("goes from old to new, filters, isolates a storey and prints, by keyboard", () =>
    withDiff(model(OLD), model(NEW), async (page) => {
      await page.keyboard.press("1");
      assert.deepEqual(await coloursShown(page), ["red", "amber"]);
      await page.keyboard.press("3");
      assert.deepEqual(await coloursShown(page), ["green", "amber"]);
      await page.keyboard.press("2");

      await page.keyboard.type("/ground");
      assert.deepEqual(await listed(page), ["Gone", "Retagged"]);
      await page.keyboard.press("ArrowDown");
      assert.deepEqual(await selectedRow(page), ["Gone"]);
      await page.keyboard.press("ArrowDown");
      assert.deepEqual(await selectedRow(page), ["Retagged"]);
      await page.keyboard.press("ArrowLeft");
      assert.deepEqual(await listed(page), []);
      await page.keyboard.press("ArrowRight");
      await page.keyboard.press("Escape");
      assert.deepEqual(await selectedRow(page), []);

      await page.getByRole("button", { name: "removed" }).press("Space");
      assert.deepEqual(await listed(page), ["Retagged"]);
      await page.getByRole("button", { name: "Clear filters" }).press("Enter");
      await page.getByLabel("Storey").selectOption("First floor");
      assert.deepEqual(await listed(page), ["Built"]);
      assert.deepEqual(await coloursShown(page), ["green"]);

      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await page.emulateMedia({ media: "print" });
      assert.match(await page.locator("section.printed").innerText(), /1 of 3 changes[^]*Built/);
      assert.ok(await page.locator("canvas.printed").isVisible());
      assert.ok(!(await page.locator("#list").isVisible()));
    }));

  void it("finds an object that was carried along, and names its cause", () =>
    withDiff(model(OLD), model(OLD, [0, 2]), async (page) => {
      await page.keyboard.type("/kept");
      assert.deepEqual(await listed(page), ["Kept"]);
      await page.keyboard.press("Enter");
      assert.match(await page.locator("#details").innerText(), /carried by .*"Ground floor"/);
      await page.getByRole("button", { name: "Clear filters" }).press("Enter");
      await page.getByLabel("Class", { exact: true }).selectOption("IfcWall");
      assert.deepEqual(await listed(page), ["Gone", "Kept", "Retagged"]);
      await page.getByRole("button", { name: "affected" }).press("Space");
      assert.deepEqual(await listed(page), []);
    }));

  void it("draws the same on the map as at the origin, and shows where a move came from", async () => {
    /** @type {Awaited<ReturnType<typeof colours>>[]} */
    const seen = [];
    for (const site of /** @type {[number, number][]} */ ([
      [0, 0],
      [4_500_000.123, 9_900_000.456],
    ])) {
      const [from, to] = [0, 6.3].map((x) => model([{ name: "Moved", x }], site));
      await withDiff(from ?? "", to ?? "", async (page) => {
        const both = await colours(page);
        await page.keyboard.press("1");
        const { amber: old } = await colours(page);
        assert.ok(old.x < both.blue.x && both.blue.x < both.amber.x, "an arrow joins the two");
        seen.push(both);
      });
    }
    const [near, far] = seen.map(({ amber }) => amber);
    assert.ok(near && far && near.pixels > AREA);
    assert.ok(Math.abs(near.pixels - far.pixels) < near.pixels / 200);
    assert.ok(Math.hypot(near.x - far.x, near.y - far.y) <= 1.5);
  });

  void it("highlights the part of a reshaped wall that differs, while it is listed", () => {
    const raised = [
      { name: "Raised", x: 0 },
      { name: "Retagged", x: 6, tag: "A" },
    ];
    const after = [
      { name: "Raised", x: 0, height: 4 },
      { name: "Retagged", x: 6, tag: "B" },
    ];
    return withDiff(model(raised), model(after), async (page) => {
      assert.match(await page.locator(".legend").innerText(), /part that differs/);
      await page.keyboard.press("3");
      const { violet, amber } = await colours(page);
      assert.ok(violet.pixels > AREA && violet.y < amber.y && violet.x < amber.x);
      await page.mouse.click(violet.x, violet.y);
      assert.deepEqual(await selectedRow(page), ["Raised"]);
      await page.keyboard.press("Escape");
      await page.keyboard.press("f");
      await page.getByLabel("Search").fill("retagged");
      assert.deepEqual(await coloursShown(page), ["amber"]);
    });
  });

  void it("draws a text as a marker, with no highlight in the legend", () =>
    withDiff(model([]), model([{ name: "Label", x: 0, shape: "text" }]), async (page) => {
      assert.equal(await page.locator(".status").innerText(), "");
      assert.doesNotMatch(await page.locator(".legend").innerText(), /differs/);
      // From above, the stem of the letter T passes through the middle of the view.
      await page.getByRole("button", { name: "Plan" }).click();
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.locator("canvas[role=application]").click();
      assert.deepEqual(await selectedRow(page), ["Label"]);
    }));

  void it("keeps hostile names as text, and counts what it cannot draw", () => {
    const name = `</script><img src=x onerror="alert(1)"><!--`;
    /** @type {Box[]} */
    const boxes = [...OLD, { name, x: 18, tag: "<b>" }, { name: "Odd", x: 24, shape: "unknown" }];
    return withDiff(model(OLD), model(boxes), async (page) => {
      await page.evaluate((id) => (location.hash = id), globalId(name));
      await page.waitForSelector("#details h3");
      assert.deepEqual(await selectedRow(page), [name]);
      assert.ok((await page.locator("#details h3").innerText()).includes(name));
      assert.equal(await page.locator("img").count(), 0);
      assert.equal(
        await page.locator(".status summary").innerText(),
        "1 object could not be drawn",
      );
    });
  });

  void it("draws an IFC4X2 deck along its alignment, in an audit", () =>
    browser.withReport(
      ["audit", join(root, "fixtures/html/curved-deck.ifc"), "--to", "IFC4X3_ADD2"],
      async (page) => {
        assert.equal(await page.locator(".status").innerText(), "");
        const { red } = await colours(page);
        assert.ok(red.pixels > AREA);
        await page.locator(".entry", { hasText: "IfcDistanceExpression" }).first().click();
        assert.match(await page.locator("#details").innerText(), /IfcSlab "Deck"/);
      },
    ));

  void it("keeps only the rows in sight of 100,000 changes", () => {
    const boxes = Array.from(
      { length: 100_000 },
      (_, i) => /** @type {Box} */ ({ name: `Wall ${100_000 + i}`, x: 0, shape: "none" }),
    );
    const check = async (/** @type {Page} */ page) => {
      assert.equal(await page.locator(".found [role=status]").innerText(), "100,000 changes");
      await page.locator("#list").press("End");
      assert.deepEqual(await selectedRow(page), ["Wall 199999"]);
      assert.ok((await page.locator("*").count()) < 500);
      await page.getByLabel("Search").fill("wall 154321");
      assert.deepEqual(await listed(page), ["Wall 154321"]);
    };
    return withDiff(model([]), model(boxes), check, ["--no-3d"]);
  });
});
