// Bundles the viewer into the three pieces that html/assets.cc embeds: node bundle.js OUTPUT-FOLDER
//
//   script.js     the list, the filters and the details
//   policy.txt    the Content-Security-Policy directives that let this script and no other run
//   engine.html   the script of the 3D view, with its licence

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));

/** @param {string} path */
const read = (path) => readFileSync(join(here, path), "utf8");

/** @param {string} folder */
async function bundle(folder) {
  const { outputFiles } = await build({
    entryPoints: [join(here, "src", folder, "main.ts")],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    legalComments: "none",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

/**
 * @param {string} name
 * @param {string} content
 */
function block(name, content) {
  const base64 = gzipSync(content, { level: 9 }).toString("base64");
  return `<script type="application/gzip" id="block-${name}">${base64}</script>\n`;
}

/** @param {string} text */
const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/**
 * @param {string} name
 * @param {string} file
 */
function licence(name, file) {
  const version = /"version": "(.*?)"/.exec(read(`node_modules/${name}/package.json`))?.[1] ?? "";
  return `==== ${name} ${version} ====\n\n${read(`node_modules/${name}/${file}`)}`;
}

const output = process.argv[2];
if (!output) throw new Error("usage: node bundle.js OUTPUT-FOLDER");
const script = await bundle("page");
const digest = createHash("sha256").update(script).digest("base64");
const engine = [
  `<details id="licences"><summary>Licence of the 3D view</summary><pre>`,
  escape(`The 3D view holds three.js: https://github.com/mrdoob/three.js\n\n`),
  escape(licence("three", "LICENSE")),
  "</pre></details>\n",
  block("scene", await bundle("scene")),
];

mkdirSync(output, { recursive: true });
writeFileSync(join(output, "script.js"), script);
writeFileSync(join(output, "policy.txt"), `script-src 'sha256-${digest}' blob:`);
writeFileSync(join(output, "engine.html"), engine.join(""));
