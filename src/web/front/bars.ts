// A schedule as a control: its bars are dragged or moved by key, and the histogram follows. The core does all the
// arithmetic, so the starts stay exact. They join the work when the answer is given.

import { alertUser, byId, element, fill, fillPicture, sentence } from "./dom";
import type { Lab } from "./lab";
import { keep, recall } from "./storage";

type Starts = Record<string, string>;

/** In pixels. */
const FINGER = 16;
const SIDEWAYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -5, PageDown: 5 };
const UP_AND_DOWN: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

export class Bars {
  starts: Starts = {};
  private readonly root = byId("bars");
  private readonly ask;
  private earlier: Starts[] = [];
  private key = "";
  private stepWidth = 1;
  private current = 0;
  /** A move is reckoned from the starts before it, so a reply that is skipped loses nothing. */
  private move?: { from: Starts; index: number; by: number };
  private drag?: { x: number; pixels: number };
  private drawing = Promise.resolve();

  constructor(private readonly lab: Lab) {
    this.ask = lab.core.channel("bars");
    this.root.addEventListener("pointerdown", (event) => {
      const bar = this.barOf(event.target);
      const scale = this.root.querySelector("svg")?.getScreenCTM()?.a;
      if (!bar || !scale || event.button !== 0) return;
      // A finger on a bar moves it. In the rest of its row it scrolls the drawing.
      const block = bar.querySelector("rect:not(.hit)")?.getBoundingClientRect();
      const isBeside = block && (event.clientX < block.left - FINGER || event.clientX > block.right + FINGER);
      if (event.pointerType === "touch" && isBeside) return;
      event.preventDefault();
      // The bar itself is drawn anew at each step.
      this.root.setPointerCapture(event.pointerId);
      this.drag = { x: event.clientX, pixels: this.stepWidth * scale };
      this.move = undefined;
      this.focus(bar);
    });
    this.root.addEventListener("touchstart", (event) => this.drag && event.preventDefault(), { passive: false });
    this.root.addEventListener("pointermove", (event) => {
      if (!this.drag) return;
      const by = Math.round((event.clientX - this.drag.x) / this.drag.pixels);
      if (by !== (this.move?.by ?? 0)) this.moveTo(by);
    });
    this.root.addEventListener("lostpointercapture", () => (this.drag = undefined));
    this.root.addEventListener("keydown", (event) => {
      const bar = this.barOf(event.target);
      const [sideways, down] = [SIDEWAYS[event.key], UP_AND_DOWN[event.key]];
      if (!bar || !(sideways || down)) return;
      event.preventDefault();
      const bars = this.bars();
      if (down) return this.focus(bars.at((bars.indexOf(bar) + down) % bars.length));
      const index = Number(bar.dataset.arc);
      this.drawing = this.drawing.then(() => {
        [this.move, this.current] = [undefined, index];
        return this.draw(this.begun(sideways));
      });
    });
  }

  get canUndo(): boolean {
    return !this.root.hidden && this.earlier.length > 0;
  }

  /** Shows the bars as they were left, or hides them. */
  show(isWanted: boolean): void {
    for (const id of ["bars", "bar-keys", "bar-faults"]) byId(id).hidden = !isWanted;
    for (const id of ["board", "board-keys"]) byId(id).hidden = isWanted;
    if (!isWanted) return;
    const key = `${this.lab.workKey}/bars`;
    const { steps, answer } = this.lab.work;
    if (key !== this.key) [this.key, this.earlier, this.starts] = [key, [], recall<Starts>(key) ?? {}];
    // A worksheet that was opened may have a row for each activity.
    for (const { activity, starts } of [...steps, answer]) {
      const given = activity && starts ? { [String(activity)]: String(starts) } : (starts as Starts | undefined);
      this.starts = { ...this.starts, ...given };
    }
    // A move that has just cleared the answer must go on.
    if (!this.drag) this.showAt(this.starts);
  }

  undo(): void {
    this.showAt(this.earlier.pop() ?? this.starts);
  }

  restart(): void {
    if (this.root.hidden) return;
    this.earlier.push(this.starts);
    this.showAt({});
  }

  /** Resolves once the last move is in `starts`. */
  settled(): Promise<void> {
    return this.drawing;
  }

  private showAt(starts: Starts): void {
    this.starts = starts;
    this.drawing = this.draw({ from: starts, index: -1, by: 0 });
  }

  private begun(by: number): NonNullable<Bars["move"]> {
    if (!this.move) this.earlier.push(this.starts);
    this.move = { from: this.move?.from ?? this.starts, index: this.current, by };
    return this.move;
  }

  private moveTo(by: number): void {
    this.drawing = this.draw(this.begun(by));
  }

  private async draw({ from, index, by }: NonNullable<Bars["move"]>): Promise<void> {
    const { problem, isAssessment } = this.lab.markRequest();
    const { key } = this;
    const drawn = await this.ask({ problem, isAssessment, starts: from, index, by }).catch(alertUser);
    if (!drawn || key !== this.key || this.root.hidden) return;
    const hadFocus = this.root.contains(document.activeElement);
    this.starts = drawn.starts;
    this.stepWidth = Number(drawn.stepWidth);
    keep(key, drawn.starts);
    fillPicture(this.root, drawn.svg);
    this.root.querySelector("svg")?.setAttribute("role", "group");
    for (const bar of this.bars()) {
      bar.setAttribute("role", "button");
      bar.setAttribute("aria-roledescription", "movable bar");
    }
    const bars = this.bars();
    this.focus(bars.find((bar) => Number(bar.dataset.arc) === this.current) ?? bars[0], hadFocus);
    byId("standing").replaceChildren(
      ...drawn.standing.map(([name, value]) =>
        element("span", {}, fill(element("span"), name), " ", fill(element("b"), value)),
      ),
    );
    byId("bar-faults").replaceChildren(...drawn.faults.map((fault) => element("li", {}, sentence(fault))));
    for (const id of ["undo", "restart"]) if (this.canUndo) byId<HTMLButtonElement>(id).disabled = false;
    // An answer that was given belongs to the schedule as it was.
    const { steps, answer } = this.lab.work;
    if (index >= 0 && (steps.length > 0 || Object.keys(answer).length > 0)) this.lab.work = { steps: [], answer: {} };
  }

  private bars(): SVGElement[] {
    return [...this.root.querySelectorAll<SVGElement>("[data-arc]")];
  }

  private barOf(node: EventTarget | null): SVGElement | undefined {
    return this.bars().find((bar) => node instanceof Node && bar.contains(node));
  }

  /** The drawing is one stop for the Tab key. */
  private focus(bar: SVGElement | undefined, takesFocus = true): void {
    if (!bar) return;
    this.current = Number(bar.dataset.arc);
    for (const other of this.bars()) other.tabIndex = other === bar ? 0 : -1;
    if (takesFocus) bar.focus({ preventScroll: true });
  }
}
