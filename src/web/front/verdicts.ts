// Shows what the checker said.

import { element, fill, sentence } from "./dom";
import type { MarkedStep, Markup } from "./protocol";

/** The form's words for a worksheet's keys. */
const PLACES: Record<string, string> = {
  by: "the time saved",
  delta: "δ",
  shorten: "the activities picked",
  labelled: "the events picked",
  critical: "the critical activities",
  allocation: "the parts",
};

export const isRight = ({ verdict }: MarkedStep): boolean => verdict === "right" || verdict === "follows";

export const paragraph = (markup: Markup): HTMLElement => fill(element("p"), markup);

export function note(mood: "right" | "wrong" | "hint", heading: string, ...details: (Node | string)[]): HTMLElement {
  return element("div", { className: `note ${mood}` }, element("strong", {}, heading), ...details);
}

/** What would have been right stays folded, so that the student can try again first. */
export function diagnosis(step: MarkedStep): HTMLElement[] {
  if (step.findings.length === 0) return [note("wrong", "This is not a step of the method.")];
  return step.findings.map(({ mistake, title, rule, where, why, instead }) => {
    const box = note("wrong", sentence(title));
    box.dataset.mistake = mistake;
    // One step may hold the values of many activities.
    if (why && where.includes(" of ")) box.append(element("p", {}, sentence(`Look at: ${where.replaceAll("_", " ")}`)));
    if (why) box.append(paragraph(why));
    else if (where) box.append(element("p", {}, `Look again at: ${PLACES[where] ?? where.replaceAll("_", " ")}.`));
    if (rule) box.append(element("p", { className: "rule" }, rule));
    if (instead) box.append(element("details", {}, element("summary", {}, "What would be right?"), paragraph(instead)));
    return box;
  });
}

/** A step in the list of work. Only an opened worksheet can hold a wrong one. */
export function listed(step: MarkedStep, prefix = ""): HTMLElement {
  const item = element("li", { className: isRight(step) ? "right" : "wrong" }, prefix + step.summary);
  if (!isRight(step)) item.append(...diagnosis(step));
  return item;
}
