// What the step player shows: a document's runs, and a pane for each.

/* exported copyOf, makeElement, readRuns, StepPane */

/**
 * @typedef {object} PlayerStep
 * @property {number} number
 * @property {HTMLElement} section
 * @property {Element[]} lead The sections that lead up to it.
 *
 * @typedef {object} PlayerRun
 * @property {Element | null} outline Its name and pseudocode.
 * @property {PlayerStep[]} steps
 */

const WIDEST_BESIDE_WORDS = 800; // Pixels.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function makeElement(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {Element} element */
const copyOf = (element) => /** @type {Element} */ (element.cloneNode(true));

/**
 * The sections that introduce a run's first step: a heading, with a paragraph at most.
 * @param {Element[]} sections
 */
function introductions(sections) {
  const isBrief = (/** @type {Element} */ section) =>
    section.children.length <= 2 && !section.querySelector("figure, table, ol, ul");
  let first = sections.length;
  while (first > 0 && isBrief(sections[first - 1])) first -= 1;
  return sections.slice(first);
}

/** @param {HTMLElement} root */
function readRuns(root) {
  /** @type {Map<string, PlayerRun>} */
  const runs = new Map();
  /** @type {Element[]} */
  let between = [];
  for (const section of root.querySelectorAll(":scope > section")) {
    if (!(section instanceof HTMLElement) || section.dataset.run === undefined) {
      between.push(section);
      continue;
    }
    const key = section.dataset.run;
    const outline = root.querySelector(`:scope > [data-outline="${key}"]`);
    const run = runs.get(key) ?? { outline, steps: [] };
    const lead = runs.has(key) ? between : introductions(between);
    run.steps.push({ number: Number(section.dataset.step), section, lead });
    runs.set(key, run);
    between = [];
  }
  return [...runs.values()];
}

/** One run's part of the stage. */
class StepPane {
  /**
   * @param {PlayerRun} run
   * @param {boolean} isAlone
   */
  constructor(run, isAlone) {
    this.run = run;
    this.isAlone = isAlone;
    this.name = run.outline?.querySelector("p")?.textContent ?? "";
    this.head = makeElement("div", {});
    this.network = makeElement("div", {});
    this.otherFigures = makeElement("div", { class: "cpm-other-figures" });
    this.words = makeElement("div", {});
    this.tables = makeElement("div", { class: "cpm-tables" });
    this.code = makeElement("details", { open: "" }, makeElement("summary", {}, "Pseudocode"));
    const lines = run.outline?.querySelector("ol");
    if (lines) this.code.append(copyOf(lines));
    this.code.hidden = !lines?.children.length;
    this.element = makeElement("div", { class: isAlone ? "cpm-pane cpm-alone" : "cpm-pane" });
    this.element.append(this.head, ...this.arrange());
  }

  /** A network goes beside the words, or above them if it is wide. */
  arrange() {
    const column = (/** @type {Element[]} */ ...parts) =>
      makeElement("div", { class: "cpm-column" }, ...parts);
    const width = Number(this.run.steps[0].section.querySelector("svg")?.getAttribute("width"));
    if (width <= WIDEST_BESIDE_WORDS) {
      return [column(this.network, this.otherFigures), column(this.words, this.code, this.tables)];
    }
    return [this.network, column(this.words, this.tables), column(this.otherFigures, this.code)];
  }

  /** @param {PlayerStep} step */
  fill(step) {
    const pictures = () => [...this.element.querySelectorAll(".cpm-picture")];
    const scrolled = pictures().map((picture) => picture.scrollLeft);
    const blocks = [...step.section.querySelectorAll(":scope > :not(.cpm-prompt)")].map(copyOf);
    const only = (/** @type {string} */ selector) =>
      blocks.filter((block) => block.matches(selector));
    // A heading with nothing under it only names the run.
    const lead = step.lead
      .filter((section) => section.children.length > 1)
      .map((section) => makeElement("div", { class: "cpm-lead" }, ...copyOf(section).children));

    this.head.replaceChildren(...only("h2, h3"));
    this.network.replaceChildren(...only("figure").slice(0, 1));
    this.otherFigures.replaceChildren(...only("figure").slice(1));
    this.tables.replaceChildren(...only(".cpm-table, .cpm-note"));
    this.words.replaceChildren(...lead, ...blocks.filter((block) => !block.parentNode));
    pictures().forEach((picture, k) => (picture.scrollLeft = scrolled[k] ?? 0));
    this.code.querySelectorAll("li").forEach((line, k) => {
      if (k === Number(step.section.dataset.line)) line.setAttribute("aria-current", "step");
      else line.removeAttribute("aria-current");
    });
  }

  /**
   * Shows the run's last step up to a number, and gives words that announce it.
   * @param {number} number
   */
  show(number) {
    const { steps } = this.run;
    const step = steps.filter((other) => other.number <= number).pop() ?? steps[0];
    this.fill(step);
    const title = this.head.textContent || `Step ${step.number}`;
    if (this.isAlone) return title;
    const state = makeElement(
      "span",
      {},
      step.number < number ? ` (ended at step ${step.number})` : "",
    );
    this.head.prepend(makeElement("p", { class: "cpm-run-name" }, this.name, state));
    return `${this.name}: ${title}`;
  }
}
