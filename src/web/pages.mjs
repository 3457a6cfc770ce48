// The course and the manual, from Markdown to HTML, for the lab and for the site.

import { readdirSync, readFileSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

import { Marked } from "marked";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PICTURES = { ".svg": "image/svg+xml", ".png": "image/png" };

/** The Markdown files in a folder and below it, by their paths from the root. */
export function pagesIn(folder) {
  const names = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(".md"));
  return names.sort().map((name) => `${folder}/${name}`);
}

/**
 * Pictures go inside the page. `linkTo` gives the attributes of a link to another of the project's
 * files, or nothing if its words should stand alone. Headings go down by `demotion` levels.
 */
export function rendered(path, linkTo, demotion = 0) {
  const markdown = readFileSync(join(ROOT, path), "utf8");
  const resolved = (address) => posix.join(posix.dirname(path), address);
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-");
      return `<h${depth + demotion}${demotion ? "" : ` id="${id}"`}>${this.parser.parseInline(tokens)}</h${depth + demotion}>`;
    },
    image({ href, text }) {
      const data = readFileSync(join(ROOT, resolved(href))).toString("base64");
      return `<img alt="${text.replaceAll('"', "&quot;")}" src="data:${PICTURES[extname(href)]};base64,${data}">`;
    },
    link({ href, tokens }) {
      if (/^https?:/.test(href)) return false;
      const [file, anchor] = href.split("#");
      const attributes = linkTo(file ? resolved(file) : path, anchor ? `#${anchor}` : "");
      const words = this.parser.parseInline(tokens);
      return attributes ? `<a ${attributes}>${words}</a>` : words;
    },
  };
  return { markdown, title: markdown.match(/^# (.*)/m)?.[1] ?? path, html: new Marked({ renderer }).parse(markdown) };
}

export function lessons() {
  const isLesson = (path) => /^tutorials\/(?!README|answers)[^/]*$/.test(path);
  const paths = [...pagesIn("tutorials").filter(isLesson), "tutorials/answers.md"];
  const nameOf = (path) => posix.basename(path, ".md");
  return paths.map((path) => {
    const { markdown, title, html } = rendered(
      path,
      (to) => paths.includes(to) && `href="#" data-lesson="${nameOf(to)}"`,
      1,
    );
    const example = markdown.match(/^\$ cpmtrace \w+ ([a-z-]+)/m)?.[1];
    return { name: nameOf(path), title, html, example: example && `${example}.yaml` };
  });
}
