// Writes reports with the command that IFCREV names, and opens them in the Chromium on PATH.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ pixels: number, x: number, y: number }} Patch A colour's area, and a point in it. */

export const root = fileURLToPath(new URL("../../../..", import.meta.url));
const command = resolve(root, process.env.IFCREV ?? "build/ifcrev");

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const path = names.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
  assert.ok(path, "the browser tests need Chromium on PATH");
  return path;
}

export async function startBrowser() {
  const folder = mkdtempSync(join(tmpdir(), "ifcrev-viewer-"));
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--enable-unsafe-swiftshader",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  let files = 0;
  return {
    /** @param {string} text */
    file(text) {
      const path = join(folder, `${++files}.ifc`);
      writeFileSync(path, text);
      return path;
    },

    /**
     * Runs `check` on the report that these arguments write, once it has loaded. Fails if the page
     * asked for anything but itself, or reported an error.
     * @param {string[]} commandLine
     * @param {(page: Page) => Promise<void>} check
     */
    async withReport(commandLine, check) {
      const path = join(folder, `${++files}.html`);
      const run = spawnSync(command, [...commandLine, "-o", path], { encoding: "utf8" });
      assert.ok(run.status === 0 || run.status === 1, run.error?.message ?? run.stderr);
      const address = pathToFileURL(path).href;
      const viewport = { width: 1100, height: 700 };
      const page = await browser.newPage({ viewport, reducedMotion: "reduce" });
      /** @type {string[]} */
      const faults = [];
      page.on("request", (request) => {
        const url = request.url();
        if (url !== address && !url.startsWith("blob:")) faults.push(`request for ${url}`);
      });
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      try {
        await page.goto(address);
        await page.waitForSelector("body.app:not(:has([aria-busy=true]))");
        await check(page);
      } finally {
        await page.close();
        assert.deepEqual(faults, []);
      }
    },

    async stop() {
      await browser.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/**
 * A picture of the 3D view, without the controls and the legend along its edges.
 * @param {Page} page
 */
async function viewPicture(page) {
  const box = await page.locator("#view-panel").boundingBox();
  assert.ok(box);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const clip = { ...box, y: box.y + 60, height: box.height - 100 };
  return { clip, png: (await page.screenshot({ clip })).toString("base64") };
}

/**
 * Where the 3D view on screen has each strong colour.
 * @param {Page} page
 * @returns {Promise<Record<"green" | "red" | "amber" | "blue" | "violet", Patch>>}
 */
export async function colours(page) {
  return page.evaluate(
    async ({ clip, png }) => {
      const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
      const picture = await createImageBitmap(new Blob([bytes]));
      const pen = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      pen?.drawImage(picture, 0, 0);
      const data = pen?.getImageData(0, 0, picture.width, picture.height).data ?? [];
      /** @param {(r: number, g: number, b: number) => boolean} matches */
      const patch = (matches) => {
        const found = [];
        for (let i = 0; i < data.length; i += 4) {
          if (matches(data[i] ?? 0, data[i + 1] ?? 0, data[i + 2] ?? 0)) found.push(i / 4);
        }
        /** @param {number[]} values */
        const median = (values) => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;
        return {
          pixels: found.length,
          x: clip.x + median(found.map((i) => i % picture.width)),
          y: clip.y + median(found.map((i) => Math.floor(i / picture.width))),
        };
      };
      return {
        green: patch((r, g, b) => g > 2 * r && g > 1.4 * b),
        red: patch((r, g, b) => r > 2 * g && r > 2 * b),
        amber: patch((r, g, b) => r > 1.2 * g && r < 1.7 * g && g > 2.5 * b),
        violet: patch((r, g, b) => r > 1.8 * g && b > 2 * g && b > r),
        blue: patch((r, g, b) => b > 2 * g && b > 3 * r),
      };
    },
    await viewPicture(page),
  );
}
