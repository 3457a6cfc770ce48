// Small helpers for the page.

import type { FileBytes, Markup } from "./protocol";

const MOST_FILE_BYTES = 5 * 2 ** 20;

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page lacks #${id}`);
  return found as Type;
}

export const field = (id: string): HTMLInputElement => byId(id);

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The only way in which markup enters the page. */
export function fill<Type extends Element>(target: Type, markup: Markup | ""): Type {
  target.innerHTML = markup;
  return target;
}

/** Shows a drawing. As in a walkthrough, it shrinks while it stays legible and then scrolls. */
export function fillPicture(target: HTMLElement, svg: Markup | ""): void {
  const { scrollLeft } = target;
  fill(target, svg);
  target.style.setProperty("--cpm-width", `${target.querySelector("svg")?.getAttribute("width") ?? 0}px`);
  target.scrollLeft = scrollLeft;
  exposeOverflow(target);
}

/** Lets the keyboard reach whatever scrolls sideways, within `root` or as it. */
export function exposeOverflow(root: HTMLElement): void {
  for (const box of [root, ...root.querySelectorAll<HTMLElement>(".cpm-picture, .cpm-table, pre, table")]) {
    if (box.id !== "board" && box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}

/** The core's messages are clauses. One that starts with a file's name must not be capitalised. */
export function sentence(message: unknown, isCapitalised = true): string {
  const text = message instanceof Error ? message.message : String(message);
  return text === ""
    ? ""
    : (isCapitalised ? text[0].toUpperCase() : text[0]) + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

export function fillNotices(target: HTMLElement, notices: string[]): void {
  target.replaceChildren(...notices.map((notice) => element("li", {}, notice)));
}

export function alertUser(message: unknown, isCapitalised = true): void {
  byId("alert-text").textContent = sentence(message, isCapitalised);
  byId("alert").hidden = message === "";
}

/** The value of the checked one of a group of radio buttons. */
export function chosen(name: string): string {
  return document.querySelector<HTMLInputElement>(`input[name="${name}"]:checked`)?.value ?? "";
}

export function choose(name: string, value: string): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`))
    radio.checked = radio.value === value;
}

/** Fills a group of radio buttons, which is hidden if it leaves no choice. */
export function offerChoices(name: string, choices: { name: string; label: string }[], value: string): void {
  const group = byId(name);
  const key = JSON.stringify(choices);
  // Making the buttons again would take the focus from them.
  if (group.dataset.choices !== key) {
    group.dataset.choices = key;
    group.replaceChildren(
      ...choices.map((choice) =>
        element("label", {}, element("input", { type: "radio", name, value: choice.name }), choice.label),
      ),
    );
  }
  group.hidden = choices.length < 2;
  choose(name, value);
}

export function onSubmit(id: string, action: () => Promise<void> | void): void {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    void action();
  });
}

export function download(name: string, content: BlobPart): void {
  const link = element("a", {
    href: URL.createObjectURL(new Blob([content], { type: "application/octet-stream" })),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function fileStem(title: string): string {
  return (
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "problem"
  );
}

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export async function bytesOf(file: File): Promise<FileBytes> {
  if (file.size > MOST_FILE_BYTES)
    throw new Error(`${file.name} is over 5 MB, too large for this page; use the cpmtrace program`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Makes a button open a file through the hidden input `<id>-file`. */
export function onFileChosen(id: string, action: (file: FileBytes) => Promise<void>): void {
  const input = field(`${id}-file`);
  byId(id).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    alertUser("");
    if (file) bytesOf(file).then(action).catch(alertUser);
    input.value = "";
  });
}
