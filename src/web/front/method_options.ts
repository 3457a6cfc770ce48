// The fields for a method's own options, which the core's registry describes.

import { byId, element } from "./dom";
import type { Method } from "./protocol";

type Control = HTMLInputElement | HTMLSelectElement;

/** Those that decide which schedule is right by hand. */
export const WORKED_OPTIONS = ["rule", "levelled"];

function controlFor({ name, sample, help, choices }: Method["options"][number]): Control {
  if (choices.length === 0) return element("input", { name, title: help, placeholder: sample, autocomplete: "off" });
  const usual = element("option", { value: "" }, "the usual");
  return element("select", { name, title: help }, usual, ...choices.map((value) => element("option", { value }, value)));
}

/** Shows a method's fields in a box. What was typed stays while the method does. */
export function offerOptions(id: string, method: Method | undefined): void {
  const box = byId(id);
  if (box.dataset.method === (method?.name ?? "")) return;
  box.dataset.method = method?.name ?? "";
  box.replaceChildren(
    ...(method?.options ?? []).map((option) =>
      element("label", {}, `${option.name[0].toUpperCase()}${option.name.slice(1)} `, controlFor(option)),
    ),
  );
  box.hidden = box.childElementCount === 0;
}

/** Those that are filled in; undefined if none is. */
export function optionsIn(id: string): Record<string, string> | undefined {
  const filled = [...byId(id).querySelectorAll<Control>("[name]")].filter(({ value }) => value.trim() !== "");
  return filled.length > 0 ? Object.fromEntries(filled.map(({ name, value }) => [name, value.trim()])) : undefined;
}
