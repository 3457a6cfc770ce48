// usage: node bundle.mjs FOLDER_OF_THE_WEBASSEMBLY_BUILD OUTPUT.html
// Packs the core, the worker, the front, the examples and the lessons into one page.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { graphvizVersion } from "@viz-js/viz";
import { buildSync, transformSync } from "esbuild";
import { parse } from "yaml";

import { lessons } from "./pages.mjs";

const MOST_BYTES = 5_000_000;
const FIRST_EXAMPLE = "kitchen.yaml";
const HERE = fileURLToPath(new URL(".", import.meta.url));
const [coreFolder, output] = process.argv.slice(2);

/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(resolve(HERE, ...path), "utf8");
/** @type {(data: Buffer | string) => string} */
const packed = (data) => gzipSync(data, { level: 9 }).toString("base64");
/** @type {(template: string, values: Record<string, string>) => string} */
const filled = (template, values) => template.replace(/\{\{(\w+)\}\}/g, (_, name) => values[name]);

/** The examples' folder also holds worksheets. */
function examples() {
  const folder = join(HERE, "../../tutorials/examples");
  return [...new Set([FIRST_EXAMPLE, ...readdirSync(folder).sort()])].flatMap((name) => {
    const bytes = read(folder, name);
    const { title, activities } = parse(bytes);
    return activities ? [{ name, title, bytes }] : [];
  });
}

/** @type {(entry: string, options: import("esbuild").BuildOptions) => string} */
function bundled(entry, options) {
  const settings = { entryPoints: [join(HERE, entry)], bundle: true, minify: true, target: "es2022", ...options };
  return buildSync({ ...settings, write: false }).outputFiles[0].text;
}

const worker = bundled("worker/worker.ts", {
  alias: { "cpmtrace:core": resolve(coreFolder, "core.js") },
  define: { "import.meta.url": '""' },
});
const player = ["pane.js", "presentation.js", "player.js"].map((name) => read("../document/assets", name)).join("");
const script = player + bundled("front/main.ts", { define: { EXAMPLES: JSON.stringify(examples()) } });
const documentSheets = ["document", "player", "presentation"].map((name) => `../document/assets/${name}.css`);
const sheets = ["controls.css", ...documentSheets, "parts.css", "prose.css", "desk.css"];
const licences = filled(read("licences.txt"), {
  graphviz: graphvizVersion,
  yaml: read("node_modules/yaml/LICENSE"),
});

const page = filled(read("page.html"), {
  version: read("../../CMakeLists.txt").match(/^ *VERSION (\S+)/m)?.[1] ?? "",
  style: transformSync(sheets.map((name) => read(name)).join(""), { loader: "css", minify: true }).code,
  licences: licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  welcome: read("welcome.html"),
  desk: read("desk.html"),
  lessons: packed(JSON.stringify(lessons())),
  core: packed(readFileSync(join(coreFolder, "core.wasm"))),
  worker: packed(worker),
  script,
  scriptHash: `sha256-${createHash("sha256").update(script).digest("base64")}`,
});

const size = Buffer.byteLength(page);
if (size >= MOST_BYTES) throw new Error(`the page has ${size} bytes, and must stay under ${MOST_BYTES} to go by mail`);
writeFileSync(`${output}.part`, page);
renameSync(`${output}.part`, output);
console.log(`The lab is at ${output} (${(size / 1e6).toFixed(1)} MB)`);
