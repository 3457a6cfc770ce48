// The drawing as a control: its events and activities answer to clicks and keys.

import { byId, fillPicture } from "./dom";
import type { Markup } from "./protocol";
import type { Subject } from "./tools";

const ATTRIBUTES = { events: "data-node", activities: "data-arc" };
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** A box has one target for the whole, and then one for each cell. */
const BOX_CELLS = 6;

interface Target {
  part: SVGElement;
  subject: Subject;
  index: number;
}

export interface Offer {
  subject: Subject;
  /** Dummies have the indices beyond this, and cannot be picked. */
  count: number;
  picked: number[];
}

export class Board {
  private readonly root = byId("board");
  private targets: Target[] = [];

  /** `cell` is the place of the part that was clicked, among the six of a box. */
  constructor(onPick: (subject: Subject, index: number, cell?: number) => void) {
    this.root.addEventListener("click", (event) => {
      const target = this.targetOf(event.target);
      const cells: EventTarget[] = [...(target?.part.querySelectorAll("rect.hit") ?? [])];
      const cell = cells.length > BOX_CELLS && event.target ? cells.indexOf(event.target) - 1 : undefined;
      if (target) onPick(target.subject, target.index, cell);
    });
    this.root.addEventListener("keydown", (event) => {
      const target = this.targetOf(event.target);
      const way = ARROWS[event.key];
      if (!target || !(way || event.key === "Enter" || event.key === " ")) return;
      event.preventDefault();
      if (way) this.moveTo(this.targets.at((this.targets.indexOf(target) + way) % this.targets.length), true);
      else onPick(target.subject, target.index);
    });
  }

  /** The drawing is one stop for the Tab key, and the focus stays where it was. */
  show(svg: Markup | "", offers: Offer[]): void {
    const focused = this.targetOf(document.activeElement);
    fillPicture(this.root, svg);
    this.root.querySelector("svg")?.setAttribute("role", "group");
    this.targets = offers.flatMap(({ subject, count, picked }) =>
      [...this.root.querySelectorAll<SVGElement>(`[${ATTRIBUTES[subject]}]`)].flatMap((part) => {
        const index = Number(part.getAttribute(ATTRIBUTES[subject]));
        if (!(index < count)) return [];
        part.setAttribute("role", "button");
        part.setAttribute("aria-pressed", String(picked.includes(index)));
        return [{ part, subject, index }];
      }),
    );
    const same = this.targets.find(({ subject, index }) => subject === focused?.subject && index === focused.index);
    this.moveTo(same ?? this.targets[0], same !== undefined);
  }

  focus(): void {
    this.targets.find(({ part }) => part.tabIndex === 0)?.part.focus({ preventScroll: true });
  }

  private moveTo(target: Target | undefined, takesFocus: boolean): void {
    for (const { part } of this.targets) part.tabIndex = part === target?.part ? 0 : -1;
    if (takesFocus) target?.part.focus();
  }

  private targetOf(node: EventTarget | null): Target | undefined {
    return this.targets.find(({ part }) => node instanceof Node && part.contains(node));
  }
}
