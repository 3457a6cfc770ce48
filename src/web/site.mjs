// usage: node site.mjs LAB.html FOLDER
// Writes the project's site: the lab, the course and the manual, with relative links alone.

import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

import { pagesIn, rendered, ROOT } from "./pages.mjs";

const [lab, folder] = process.argv.slice(2);
const MANUAL = "docs/index.html";
const MENU = { cpmtrace: "index.html", "Open the lab": "lab.html", Course: "tutorials/index.html", Manual: MANUAL };
const SHEETS = ["src/web/controls.css", "src/document/assets/document.css", "src/web/prose.css"];
const FRAME = `.top { gap: 0 1.5rem; } .top a { color: var(--cpm-cut); font-weight: 600; padding: 0.9rem 0; text-decoration: none; }
html { background: var(--cpm-paper); }`;

const pages = ["README.md", ...pagesIn("tutorials"), ...pagesIn("docs")];
const placeOf = (path) => path.replace(/README\.md$/, "index.md").replace(/\.md$/, ".html");
const address = (from, to) => posix.relative(posix.dirname(from), to);

function put(place, content) {
  mkdirSync(dirname(join(folder, place)), { recursive: true });
  writeFileSync(join(folder, place), content);
}

function putPage(place, title, html) {
  const menu = Object.entries(MENU).map(([label, to]) => `<a href="${address(place, to)}">${label}</a>`);
  put(
    place,
    `<!DOCTYPE html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replaceAll("<", "&lt;")}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${address(place, "site.css")}">
<nav class="top">${menu.join("")}</nav>
<main><article class="prose">${html.replace(/<(pre|table)>/g, '<$1 tabindex="0">')}</article></main>
</html>
`,
  );
}

/** A file that a page links to comes along. A link to a folder of sources becomes plain words. */
function linkFrom(place, target, anchor) {
  const page = pages.find((path) => path === target || path === posix.join(target, "README.md"));
  if (page) return `href="${address(place, placeOf(page))}${anchor}"`;
  const source = join(ROOT, target);
  if (!existsSync(source) || !statSync(source).isFile()) return "";
  put(target, readFileSync(source));
  return `href="${address(place, target)}"`;
}

rmSync(folder, { recursive: true, force: true });
const contents = [];
for (const path of pages) {
  const place = placeOf(path);
  const { title, html } = rendered(path, (target, anchor) => linkFrom(place, target, anchor));
  putPage(place, title, html);
  if (path.startsWith("docs/")) contents.push(`<li><a href="${address(MANUAL, place)}">${title}</a></li>`);
}
putPage(MANUAL, "The manual", `<h1>The manual</h1><ul>${contents.join("")}</ul>`);
put("site.css", SHEETS.map((path) => readFileSync(join(ROOT, path), "utf8")).join("") + FRAME);
copyFileSync(lab, join(folder, "lab.html"));
console.log(`The site is in ${folder}`);
