// A document on a projector. Each step is one slide, after its question if it has one. Any other
// section takes as many slides as it needs, which is found by filling a slide until it overflows.
// It needs pane.js.

/* global copyOf, makeElement, readRuns */
/* exported SlideShow */

/**
 * @typedef {object} Slide
 * @property {() => Element[]} content
 * @property {number} [step]
 */

// Clickers send the page keys, a full stop or B to blank the screen, and F5 to start.
const FORWARD_KEYS = ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter"];
const BACKWARD_KEYS = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace"];
const LONGEST_SHORT_STEP = 200; // Letters.
const SMALLEST_TYPE = 0.3; // Of the usual size.

/**
 * @param {Element} parent
 * @param {string} selector
 */
const childrenOf = (parent, selector) => [...parent.querySelectorAll(`:scope > :is(${selector})`)];

/** @param {Element} box */
const overflows = (box) =>
  box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;

/** @param {Element} source A step's section, or its prompt. */
const figureOf = (source) => source.querySelector(":scope > figure svg");

/** @param {Element} source */
function hasWideFigure(source) {
  const size = (/** @type {string} */ name) => Number(figureOf(source)?.getAttribute(name));
  return size("height") * 4 <= size("width") * 3;
}

/**
 * A step's words, parted before its arithmetic.
 * @param {Element} source
 */
function wordsOf(source) {
  const all = childrenOf(source, "p:not(.cpm-note), ul, .cpm-formula");
  const arithmetic = Math.max(all.findIndex((block) => block.matches(".cpm-formula")), 0);
  return { all, reason: all.slice(0, arithmetic), result: all.slice(arithmetic) };
}

/**
 * One run's share of a step's slide. The figure has the values of the tables, so they appear only
 * in its stead.
 * @param {Element} source
 * @param {Element[]} words
 * @param {string} name Of the run, if there are two.
 */
function stepOnSlide(source, words, name = "") {
  const figure = figureOf(source);
  const title = childrenOf(source, "h2, h3").flatMap((heading) => [...copyOf(heading).childNodes]);
  return makeElement(
    "div",
    { class: hasWideFigure(source) ? "cpm-slide-step cpm-wide" : "cpm-slide-step" },
    makeElement("h2", {}, name && `${name}. `, ...title),
    figure
      ? makeElement("div", { class: "cpm-slide-figure" }, copyOf(figure))
      : makeElement("div", { class: "cpm-fitted" }, ...childrenOf(source, ".cpm-table").map(copyOf)),
    makeElement("div", { class: "cpm-fitted" }, ...words.map(copyOf)),
  );
}

/**
 * The question, if there is one, and the step. Below a wide network there is room for its reason or
 * its result, so they come in turn.
 * @param {PlayerStep} step
 * @returns {Slide[]}
 */
function stepSlides({ section, number }) {
  const slide = (/** @type {Element} */ source, /** @type {Element[]} */ words) => ({
    step: number,
    content: () => [stepOnSlide(source, words)],
  });
  const { all, reason, result } = wordsOf(section);
  const isLong =
    reason.length > 0 && all.map((block) => block.textContent).join("").length > LONGEST_SHORT_STEP;
  return [
    ...childrenOf(section, ".cpm-prompt").map((prompt) => slide(prompt, wordsOf(prompt).all)),
    ...(hasWideFigure(section) && isLong ? [reason, result] : [all]).map((words) => slide(section, words)),
  ];
}

/**
 * The same for two runs side by side, without the reasons. One that has ended keeps its last step.
 * @param {PlayerRun[]} runs
 * @param {number} number
 * @returns {Slide[]}
 */
function sharedSlides(runs, number) {
  const shown = runs.map(({ steps, outline }) => {
    const step = steps.filter((other) => other.number <= number).pop() ?? steps[0];
    const name = outline?.querySelector("p")?.textContent ?? "";
    const hasEnded = step.number < number;
    const prompt = hasEnded ? null : step.section.querySelector(".cpm-prompt");
    return { section: step.section, prompt, name: hasEnded ? `${name} has ended` : name };
  });
  const slide = (/** @type {boolean} */ asks) => ({
    step: number,
    content: () =>
      shown.map(({ section, prompt, name }) => {
        const source = (asks && prompt) || section;
        return stepOnSlide(source, wordsOf(source).result, name);
      }),
  });
  return shown.some(({ prompt }) => prompt) ? [slide(true), slide(false)] : [slide(false)];
}

class SlideShow {
  /**
   * @param {HTMLElement} root Holds a document's sections.
   * @param {{ step?: number, onStep?: (step: number) => void }} [options]
   */
  constructor(root, options = {}) {
    this.options = options;
    this.opener = document.activeElement;
    this.slide = makeElement("div", { class: "cpm-slide", "aria-live": "polite" });
    this.counter = makeElement("span", {});
    const button = (/** @type {string} */ label, /** @type {() => void} */ action) => {
      const element = makeElement("button", { type: "button" }, label);
      element.addEventListener("click", () => {
        action();
        this.element.focus();
      });
      return element;
    };
    this.element = makeElement(
      "div",
      { class: "cpm-document cpm-show", role: "dialog", "aria-label": "Presentation", tabindex: "-1" },
      this.slide,
      makeElement(
        "nav",
        {},
        button("Back", () => this.goTo(this.position - 1)),
        button("Forward", () => this.goTo(this.position + 1)),
        button("Full screen", () => this.fillScreen()),
        button("Leave", () => this.close()),
        this.counter,
      ),
    );
    this.behind = [...document.body.children].filter((other) => !other.hasAttribute("inert"));
    for (const other of this.behind) other.setAttribute("inert", "");
    document.body.append(this.element);

    this.slides = this.slidesOf(root);
    this.position = 0;
    this.watcher = new ResizeObserver(() => this.fit());
    this.watcher.observe(this.element);
    // A clicker must work wherever the focus is.
    this.listeners = new AbortController();
    const { signal } = this.listeners;
    window.addEventListener("keydown", (event) => this.onKey(event), { capture: true, signal });
    this.slide.addEventListener("click", () => this.goTo(this.position + 1));
    this.element.focus();
    const { step } = options;
    this.goTo(step === undefined ? 0 : this.slides.findIndex((slide) => slide.step === step));
  }

  /** @param {HTMLElement} root */
  slidesOf(root) {
    const runs = readRuns(root);
    const steps = runs.flatMap((run) => run.steps);
    const numbers = [...new Set(steps.map((step) => step.number))].sort((a, b) => a - b);
    const title = [...root.querySelectorAll(":scope > header > :is(h1, p)")];
    const titleSlide = () => [makeElement("header", { class: "cpm-fitted" }, ...title.map(copyOf))];
    /** @type {Slide[]} */
    const slides = title.length > 0 ? [{ content: titleSlide }] : [];
    // The steps of two runs share their slides, and what stands between them is left out.
    const leads = new Set(runs.length > 1 ? steps.flatMap((step) => step.lead) : []);
    for (const section of root.querySelectorAll(":scope > section, :scope > details > section")) {
      const step = steps.find((other) => other.section === section);
      if (!step) slides.push(...(leads.has(section) ? [] : this.sectionSlides(section)));
      else if (runs.length === 1) slides.push(...stepSlides(step));
      else if (step === steps[0]) slides.push(...numbers.flatMap((k) => sharedSlides(runs, k)));
    }
    return slides;
  }

  /**
   * @param {Element} section
   * @returns {Slide[]}
   */
  sectionSlides(section) {
    const title = childrenOf(section, "h2, h3")[0];
    /** @type {Element[]} */
    const pages = [];
    const newPage = (/** @type {Element} */ body) => {
      const heading = makeElement("h2", {}, ...(title ? copyOf(title).childNodes : []));
      pages.push(makeElement("div", { class: "cpm-slide-section" }, heading, body));
      this.slide.replaceChildren(...pages.slice(-1));
      return body;
    };
    const newWords = () => newPage(makeElement("div", { class: "cpm-fitted" }));
    /** @type {Element | null} */
    let body = null;
    for (const block of childrenOf(section, ":not(h2, h3)")) {
      const figures = [...block.querySelectorAll("svg")];
      for (const figure of figures) {
        newPage(makeElement("div", { class: "cpm-slide-figure" }, copyOf(figure)));
        body = null;
      }
      if (figures.length === 0) body = this.pour(block, body ?? newWords(), newWords);
    }
    return pages.map((page) => ({ content: () => [page] }));
  }

  /**
   * Adds a block to a slide's words, or to the next slide's. Tables and lists may be split.
   * @param {Element} block
   * @param {Element} body
   * @param {() => Element} newBody
   * @returns {Element} The words of the slide on which the block ends.
   */
  pour(block, body, newBody) {
    const isFull = () => body.scrollHeight > body.clientHeight + 1;
    let copy = body.appendChild(copyOf(block));
    if (isFull() && body.children.length > 1 && !block.matches(".cpm-note")) {
      // Words that end in a colon go with what they introduce.
      const lead = copy.previousElementSibling;
      const moved = lead?.textContent?.endsWith(":") ? [lead, copy] : [copy];
      if (moved.length < body.children.length) (body = newBody()).append(...moved);
    }
    const listIn = (/** @type {Element} */ element) =>
      element.matches("ul") ? element : element.querySelector("tbody");
    const rows = [...(listIn(copy)?.children ?? [])];
    if (!isFull() || rows.length < 2) return body;
    listIn(copy)?.replaceChildren();
    const empty = copyOf(copy);
    for (const row of rows) {
      listIn(copy)?.append(row);
      if (!isFull() || !row.previousElementSibling) continue;
      body = newBody();
      copy = body.appendChild(copyOf(empty));
      listIn(copy)?.append(row);
    }
    return body;
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    // The player behind listens to the arrow keys too.
    event.stopPropagation();
    const { key } = event;
    const pressesButton = event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(key);
    if (event.altKey || event.ctrlKey || event.metaKey || pressesButton) return;
    if (FORWARD_KEYS.includes(key)) this.goTo(this.position + 1);
    else if (BACKWARD_KEYS.includes(key)) this.goTo(this.position - 1);
    else if (key === "Home") this.goTo(0);
    else if (key === "End") this.goTo(this.slides.length - 1);
    else if (["b", "B", "."].includes(key)) this.element.classList.toggle("cpm-blank");
    else if (["f", "F", "F5"].includes(key)) this.fillScreen();
    else if (key === "Escape") this.close();
    else return;
    event.preventDefault();
  }

  fillScreen() {
    // A browser that refuses still shows the slides in the whole window.
    this.element.requestFullscreen?.().catch(() => {});
  }

  /** @param {number} position */
  goTo(position) {
    this.position = Math.max(0, Math.min(position, this.slides.length - 1));
    const { content, step } = this.slides[this.position];
    this.element.classList.remove("cpm-blank");
    this.slide.replaceChildren(...content());
    this.counter.textContent = `${this.position + 1} / ${this.slides.length}`;
    this.fit();
    if (step !== undefined) this.options.onStep?.(step);
  }

  fit() {
    for (const box of this.slide.querySelectorAll(".cpm-fitted, h2")) {
      if (!(box instanceof HTMLElement)) continue;
      box.style.setProperty("--cpm-fit", "1");
      for (let size = 0.95; overflows(box) && size > SMALLEST_TYPE; size -= 0.05)
        box.style.setProperty("--cpm-fit", `${size}`);
    }
  }

  close() {
    if (!this.element.isConnected) return;
    this.watcher.disconnect();
    this.listeners.abort();
    this.element.remove();
    for (const other of this.behind) other.removeAttribute("inert");
    if (this.opener instanceof HTMLElement) this.opener.focus({ preventScroll: true });
  }
}
