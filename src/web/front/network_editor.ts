// Drawing a network of arrows by mouse, touch or keyboard. The core judges it; this only edits.

import { byId, chosen, element, field, onSubmit } from "./dom";
import { Sketch, type SketchData, type Spot } from "./sketch";
import { keep, recall } from "./storage";

const RADIUS = 20;
const DUMMY = "";

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

const distance = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);

function towards(from: Spot, to: Spot, length: number): Spot {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export class NetworkEditor {
  private readonly canvas = document.querySelector("#canvas") as SVGSVGElement;
  private readonly label = byId<HTMLSelectElement>("arrow-activity");
  private sketch = new Sketch();
  private history: string[] = [];
  private activities: string[] = [];
  private key = "";
  /** The event from which the next arrow starts, once it has been tapped. */
  private tail?: string;
  private drag?: { event?: string; start: Spot; at: Spot; before: string };

  constructor(private readonly onCheck: (network: Record<string, string>) => void) {
    this.canvas.addEventListener("pointerdown", (event) => this.press(event));
    this.canvas.addEventListener("pointermove", (event) => this.move(event));
    this.canvas.addEventListener("pointerup", (event) => this.release(event));
    this.canvas.addEventListener("pointercancel", () => {
      this.drag = undefined;
      this.paint();
    });
    // A finger on an event draws. Anywhere else it scrolls the page.
    this.canvas.addEventListener("touchstart", (event) => this.drag?.event && event.preventDefault(), {
      passive: false,
    });
    byId("pens").addEventListener("change", () => this.edit(() => undefined));
    onSubmit("arrow-form", () => {
      const [from, to] = [field("arrow-from").value.trim(), field("arrow-to").value.trim()];
      if (from === to) return this.tell("An arrow needs two different events.");
      this.edit(() => this.join(from, to));
      field("arrow-from").value = field("arrow-to").value = "";
      field("arrow-from").focus();
    });
    byId("tidy").addEventListener("click", () => this.edit(() => this.sketch.tidy()));
    byId("drawing-undo").addEventListener("click", () => this.undo());
    byId("drawing-clear").addEventListener("click", () => this.edit(() => (this.sketch = new Sketch())));
    byId("drawing-check").addEventListener("click", () =>
      this.onCheck(
        Object.fromEntries(
          this.sketch.arrows.map(({ from, to, activity }, index) => [activity || `dummy ${index + 1}`, `${from} -> ${to}`]),
        ),
      ),
    );
  }

  /** A draft is kept under `key`, so that it outlives a reload. */
  open(key: string, activities: string[]): void {
    if (key === this.key) return;
    this.key = key;
    this.activities = activities;
    this.sketch = new Sketch(recall<SketchData>(key));
    this.history = [];
    this.tail = undefined;
    this.label.replaceChildren(
      ...activities.map((id) => element("option", { value: id }, id)),
      element("option", { value: DUMMY }, "a dummy"),
    );
    this.offerNextActivity();
    this.show();
  }

  undo(): void {
    const last = this.history.pop();
    if (last === undefined) return;
    this.sketch = new Sketch(JSON.parse(last));
    this.offerNextActivity();
    this.saveAndShow();
  }

  private edit(change: () => unknown, before = JSON.stringify(this.sketch)): void {
    change();
    if (JSON.stringify(this.sketch) !== before) this.history.push(before);
    this.saveAndShow();
  }

  private saveAndShow(): void {
    this.tail = undefined;
    keep(this.key, this.sketch.events.length > 0 ? this.sketch : undefined);
    this.show();
  }

  private join(from: string, to: string): void {
    const activity = this.label.value;
    this.sketch.join({ from, to, activity });
    this.tell(`${activity || "A dummy"} runs from ${from} to ${to}.`);
    this.offerNextActivity();
  }

  private offerNextActivity(): void {
    const isDrawn = (id: string) => this.sketch.arrows.some(({ activity }) => activity === id);
    this.label.value = this.activities.find((id) => !isDrawn(id)) ?? DUMMY;
  }

  private tell(words: string): void {
    byId("drawing-status").textContent = words;
  }

  private spotOf({ clientX, clientY }: PointerEvent): Spot {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.canvas.getScreenCTM()?.inverse());
    return { x: Math.max(RADIUS + 2, Math.round(x)), y: Math.max(RADIUS + 2, Math.round(y)) };
  }

  private eventAt(spot: Spot): string | undefined {
    return this.sketch.events.find((event) => distance(event, spot) < RADIUS * 1.6)?.name;
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const at = this.spotOf(event);
    const name = this.eventAt(at);
    if (chosen("pen") !== "erase") {
      this.drag = { event: name, start: at, at, before: JSON.stringify(this.sketch) };
      this.canvas.setPointerCapture(event.pointerId);
      return;
    }
    const arrow = (event.target as Element).closest("[data-arrow]")?.getAttribute("data-arrow");
    if (name) this.edit(() => this.sketch.removeEvent(name));
    else if (arrow) this.removeArrow(Number(arrow));
  }

  private move(event: PointerEvent): void {
    if (!this.drag?.event) return;
    this.drag.at = this.spotOf(event);
    if (chosen("pen") === "move") Object.assign(this.sketch.event(this.drag.event), this.drag.at);
    this.paint();
  }

  private release(event: PointerEvent): void {
    const { drag } = this;
    this.drag = undefined;
    if (!drag) return;
    if (chosen("pen") === "move") return this.edit(() => undefined, drag.before);
    const at = this.spotOf(event);
    const isTap = distance(at, drag.start) < RADIUS;
    const under = this.eventAt(at);
    if (isTap && under && (this.tail ?? under) === under) {
      this.tail = this.tail ? undefined : under;
      this.tell(this.tail ? `From ${under}: now pick the event where the arrow ends.` : "");
      return this.paint();
    }
    this.edit(() => {
      const from = isTap ? this.tail : (drag.event ?? this.sketch.addEvent(drag.start));
      const to = this.eventAt(at) ?? this.sketch.addEvent(at);
      if (from && from !== to) this.join(from, to);
    });
  }

  private removeArrow(index: number): void {
    this.edit(() => this.sketch.arrows.splice(index, 1));
    this.offerNextActivity();
  }

  private show(): void {
    const { arrows, events } = this.sketch;
    // While a pointer is down the canvas keeps its size, or the point under it would move.
    const width = Math.max(this.canvas.clientWidth < 520 ? 480 : 760, ...events.map(({ x }) => x + 70));
    const height = Math.max(340, ...events.map(({ y }) => y + 70));
    this.canvas.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.paint();
    byId("arrows").replaceChildren(
      ...arrows.map(({ from, to, activity }, index) => {
        const words = `${activity || "dummy"}: ${from} → ${to}`;
        const onclick = () => {
          this.removeArrow(index);
          field("arrow-from").focus();
        };
        return element("li", {}, words, element("button", { type: "button", ariaLabel: `Remove ${words}`, onclick }, "×"));
      }),
    );
    field("drawing-undo").disabled = this.history.length === 0;
    field("drawing-check").disabled = field("tidy").disabled = arrows.length === 0;
    field("drawing-clear").disabled = events.length === 0;
  }

  private paint(): void {
    const { drag, sketch } = this;
    const band = drag?.event && chosen("pen") === "draw" ? sketch.event(drag.event) : undefined;
    byId("canvas-content").replaceChildren(
      ...sketch.arrows.map((_, index) => this.arrowShape(index)),
      ...(band && drag ? [shape("path", { class: "band", d: `M${band.x},${band.y} ${drag.at.x},${drag.at.y}` })] : []),
      ...sketch.events.map(({ name, x, y }) =>
        shape(
          "g",
          { class: name === this.tail ? "event chosen" : "event", "data-event": name },
          shape("circle", { cx: x, cy: y, r: RADIUS }),
          shape("text", { x, y }, name),
        ),
      ),
    );
  }

  /** An arrow bends to miss its twins, and any event in its way. */
  private arrowShape(index: number): Element {
    const { arrows, events } = this.sketch;
    const { from, to, activity } = arrows[index];
    const [a, b] = [this.sketch.event(from), this.sketch.event(to)];
    const span = distance(a, b) || 1;
    const twins = arrows.slice(0, index).filter((other) => other.from === from && other.to === to).length;
    const isBlocked = events.some((c) => c !== a && c !== b && distance(a, c) + distance(c, b) < span + 4);
    const turn = twins + Number(isBlocked);
    const bend = (Math.ceil(turn / 2) * (turn % 2 === 0 ? -80 : 80)) / span;
    const off = (share: number) => ({
      x: (a.x + b.x) / 2 + (b.y - a.y) * bend * share,
      y: (a.y + b.y) / 2 - (b.x - a.x) * bend * share,
    });
    const [start, control, end] = [towards(a, off(1), RADIUS), off(1), towards(b, off(1), RADIUS + 2)];
    const d = `M${start.x},${start.y} Q${control.x},${control.y} ${end.x},${end.y}`;
    return shape(
      "g",
      { class: activity ? "arrow" : "arrow dummy", "data-arrow": index },
      shape("path", { class: "hit", d }),
      shape("path", { d, "marker-end": "url(#canvas-head)" }),
      shape("text", off(0.5), activity),
    );
  }
}
