// The step player. It shows copies of a document's step sections, one step at a time, and leaves
// the sections themselves for print and for reading in full. It needs pane.js and presentation.js.

/* global makeElement, SlideShow, readRuns, StepPane */
/* exported mountPlayer */

/**
 * @typedef {object} PlayerOptions
 * @property {boolean} [ownsPage] Whether the player may use the address's #fragment, and arrow
 *   keys pressed outside it.
 * @property {number} [interval] Milliseconds for each step while playing.
 *
 * @typedef {object} Player
 * @property {(step: number) => void} show Goes to a step by its number.
 * @property {() => void} present Fills the screen, from the step that is shown if one was chosen.
 * @property {() => void} destroy Removes the player and its listeners.
 */

/**
 * Lets the keyboard reach figures and tables that scroll.
 * @param {Element} root
 */
function exposeScrollers(root) {
  for (const box of root.querySelectorAll(".cpm-picture, .cpm-table")) {
    if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }
}

/** @implements {Player} */
class StepPlayer {
  /**
   * @param {HTMLElement} root
   * @param {PlayerRun[]} runs
   * @param {PlayerOptions} options
   */
  constructor(root, runs, options) {
    this.root = root;
    this.options = options;
    this.steps = runs.flatMap((run) => run.steps);
    this.numbers = [...new Set(this.steps.map((step) => step.number))].sort((a, b) => a - b);
    this.stepWord = runs[0].outline?.getAttribute("data-step-word") ?? "Step";
    this.position = 0;
    this.timer = 0;
    this.listeners = new AbortController();
    this.panes = runs.map((run) => new StepPane(run, runs.length === 1));

    const button = (/** @type {string} */ label, kind = "cpm-stepper") =>
      makeElement("button", { type: "button", class: kind }, label);
    this.previous = button("Previous");
    this.play = button("Play");
    this.next = button("Next");
    this.all = button("All steps", "cpm-all");
    this.presenter = button("Present", "cpm-present");
    this.hasMoved = false;
    /** @type {SlideShow | null} */
    this.presentation = null;
    this.slider = makeElement("input", {
      type: "range",
      class: "cpm-stepper",
      "aria-label": "Step",
      max: `${this.numbers.length - 1}`,
    });
    this.link = makeElement("a", { class: "cpm-stepper" });
    this.controls = makeElement(
      "div",
      { class: "cpm-controls" },
      this.previous,
      this.play,
      this.next,
      this.slider,
      this.link,
      this.all,
      this.presenter,
    );
    this.status = makeElement("p", { class: "cpm-unseen", role: "status" });
    this.stage = makeElement(
      "div",
      { class: "cpm-stage", "data-runs": `${runs.length}` },
      ...this.panes.map((pane) => pane.element),
    );
    this.element = makeElement(
      "div",
      { class: "cpm-player", role: "region", "aria-label": "Step player" },
      makeElement("h2", {}, "Step by step"),
      this.controls,
      this.status,
      this.stage,
    );

    this.played = [
      ...this.steps.flatMap((step) => [...step.lead, step.section]),
      ...runs.flatMap((run) => run.outline ?? []),
    ];
    for (const section of this.played) section.classList.add("cpm-played");
    (this.steps[0].lead[0] ?? runs[0].outline ?? this.steps[0].section).before(this.element);
    root.classList.add("cpm-playing");
    this.listen();
    this.render();
    if (options.ownsPage) this.followAddress();
  }

  listen() {
    const { signal } = this.listeners;
    this.previous.addEventListener("click", () => this.goTo(this.position - 1));
    this.next.addEventListener("click", () => this.goTo(this.position + 1));
    this.slider.addEventListener("input", () => this.goTo(this.slider.valueAsNumber));
    this.play.addEventListener("click", () => (this.timer ? this.pause() : this.start()));
    this.all.addEventListener("click", () =>
      this.showAll(this.root.classList.contains("cpm-playing")),
    );
    this.presenter.addEventListener("click", () => {
      this.present();
      this.presentation?.fillScreen();
    });
    const keyboard = this.options.ownsPage ? document.documentElement : this.element;
    keyboard.addEventListener("keydown", (event) => this.onKey(event), { signal });
    window.addEventListener("resize", () => exposeScrollers(this.root), { signal });
    if (!this.options.ownsPage) return;
    window.addEventListener("hashchange", () => this.followAddress(), { signal });
    // A link to the step that the address names already causes no hashchange.
    this.root.addEventListener(
      "click",
      ({ target }) => {
        if (target instanceof HTMLAnchorElement && target.hash === location.hash)
          this.followAddress();
      },
      { signal },
    );
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const usesArrows =
      event.target instanceof Element &&
      event.target.matches("input, select, textarea, [tabindex='0']");
    if (!way || usesArrows || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    if (!this.root.classList.contains("cpm-playing")) return;
    event.preventDefault();
    this.goTo(this.position + way);
    const { top, bottom } = this.element.getBoundingClientRect();
    if (top > window.innerHeight * 0.6 || bottom < 0) this.scrollToControls();
  }

  scrollToControls() {
    this.stage.style.scrollMarginTop = `${this.controls.offsetHeight + 6}px`;
    this.stage.scrollIntoView();
  }

  followAddress() {
    const step = this.steps.find(({ section }) => `#${section.id}` === location.hash);
    if (!step || !this.root.classList.contains("cpm-playing")) return;
    this.pause();
    this.position = this.numbers.indexOf(step.number);
    this.hasMoved = true;
    this.render();
    this.scrollToControls();
    // On a narrow screen the second run stands below the first.
    const pane = this.panes.find(({ run }) => run.steps.includes(step))?.element;
    if (pane && pane.getBoundingClientRect().top > window.innerHeight / 2) {
      pane.style.scrollMarginTop = this.stage.style.scrollMarginTop;
      pane.scrollIntoView();
    }
  }

  /** @param {boolean} all */
  showAll(all) {
    this.pause();
    this.root.classList.toggle("cpm-playing", !all);
    this.all.textContent = all ? "One step at a time" : "All steps";
    this.element.scrollIntoView({ block: "nearest" });
    exposeScrollers(this.root);
  }

  start() {
    if (this.position === this.numbers.length - 1) this.move(0);
    this.play.textContent = "Pause";
    this.timer = window.setInterval(() => {
      this.move(this.position + 1);
      if (this.position === this.numbers.length - 1) this.pause();
    }, this.options.interval ?? 3000);
  }

  pause() {
    window.clearInterval(this.timer);
    this.timer = 0;
    this.play.textContent = "Play";
  }

  /** @param {number} position */
  goTo(position) {
    this.pause();
    this.move(position);
  }

  /** @param {number} position */
  move(position) {
    this.position = Math.max(0, Math.min(position, this.numbers.length - 1));
    this.hasMoved = true;
    // A shorter step must not pull the page from under the reader.
    this.stage.style.minHeight = `${Math.min(this.stage.offsetHeight, window.innerHeight)}px`;
    this.status.textContent = this.render();
    if (this.element.getBoundingClientRect().bottom < window.innerHeight / 2)
      this.scrollToControls();
    if (!this.options.ownsPage) return;
    try {
      history.replaceState(null, "", this.link.hash);
    } catch {
      // Sandboxed frames refuse, as do browsers during a fast drag. The link still works.
    }
  }

  /** Gives words that announce the step. */
  render() {
    const number = this.numbers[this.position];
    const count = `${this.stepWord} ${number} of ${this.numbers[this.numbers.length - 1]}`;
    const titles = this.panes.map((pane) => pane.show(number));
    this.slider.value = `${this.position}`;
    this.slider.setAttribute("aria-valuetext", count);
    this.link.textContent = count;
    if (this.options.ownsPage) {
      this.link.href = `#${this.steps.find((step) => step.number === number)?.section.id}`;
      this.link.title = "A link to this step";
    }
    // Unlike `disabled`, this leaves the focus on the button.
    this.previous.setAttribute("aria-disabled", `${this.position === 0}`);
    this.next.setAttribute("aria-disabled", `${this.position === this.numbers.length - 1}`);
    exposeScrollers(this.stage);
    return titles.join(". ");
  }

  /** @param {number} step */
  show(step) {
    if (this.numbers.includes(step)) this.goTo(this.numbers.indexOf(step));
  }

  present() {
    this.pause();
    this.presentation?.close();
    this.presentation = new SlideShow(this.root, {
      step: this.hasMoved ? this.numbers[this.position] : undefined,
      onStep: (step) => this.show(step),
    });
  }

  destroy() {
    this.pause();
    this.presentation?.close();
    this.listeners.abort();
    this.element.remove();
    this.root.classList.remove("cpm-playing");
    for (const section of this.played) section.classList.remove("cpm-played");
  }
}

/** @type {WeakMap<HTMLElement, Player>} */
const mountedPlayers = new WeakMap();

/**
 * Adds a player to an element that holds a document's sections. After replacing the content, call
 * it again: that ends the element's earlier player.
 * @param {HTMLElement} root
 * @param {PlayerOptions} [options]
 * @returns {Player | null} Null if the document has no steps.
 */
function mountPlayer(root, options = {}) {
  mountedPlayers.get(root)?.destroy();
  mountedPlayers.delete(root);
  const runs = readRuns(root);
  const player = runs.length > 0 ? new StepPlayer(root, runs, options) : null;
  if (player) mountedPlayers.set(root, player);
  exposeScrollers(root);
  return player;
}
