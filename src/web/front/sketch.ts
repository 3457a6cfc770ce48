// A network as a student is drawing it: events at their places, and arrows between them.

export interface Spot {
  x: number;
  y: number;
}

interface SketchEvent extends Spot {
  name: string;
}

interface Arrow {
  from: string;
  to: string;
  /** Empty for a dummy. */
  activity: string;
}

export interface SketchData {
  events: SketchEvent[];
  arrows: Arrow[];
}

const GRID = { x: 130, y: 95, margin: 55 };

export class Sketch implements SketchData {
  events: SketchEvent[];
  arrows: Arrow[];

  constructor({ events, arrows }: SketchData = { events: [], arrows: [] }) {
    this.events = events;
    this.arrows = arrows;
  }

  /** One that is named for the first time takes a free place in the column that starts at `x`. */
  event(name: string, x = GRID.margin): SketchEvent {
    const found = this.events.find((event) => event.name === name);
    if (found) return found;
    const made = { name, x, y: GRID.margin };
    while (this.events.some((other) => Math.hypot(other.x - x, other.y - made.y) < GRID.y * 0.7)) made.y += GRID.y;
    this.events.push(made);
    return made;
  }

  /** Gives its name, the least number that is free. */
  addEvent(spot: Spot): string {
    let number = 1;
    while (this.events.some(({ name }) => name === String(number))) ++number;
    this.events.push({ name: String(number), ...spot });
    return String(number);
  }

  removeEvent(name: string): void {
    this.events = this.events.filter((event) => event.name !== name);
    this.arrows = this.arrows.filter(({ from, to }) => from !== name && to !== name);
  }

  /** An activity has one arrow, so drawing it again moves it. */
  join(arrow: Arrow): void {
    this.event(arrow.to, this.event(arrow.from).x + GRID.x);
    this.arrows = this.arrows.filter(({ activity }) => activity === "" || activity !== arrow.activity);
    this.arrows.push(arrow);
  }

  /** Sets the events in columns, numbers them forwards, and drops those without an arrow. */
  tidy(): void {
    const column = new Map(this.arrows.flatMap(({ from, to }) => [from, to]).map((name) => [name, 0]));
    const of = (name: string) => column.get(name) ?? 0;
    // The bound keeps a loop from pushing its events on for ever.
    for (let round = 0; round < column.size; ++round) {
      for (const { from, to } of this.arrows) column.set(to, Math.min(Math.max(of(to), of(from) + 1), column.size));
    }
    const used = this.events.filter(({ name }) => column.has(name));
    used.sort((a, b) => of(a.name) - of(b.name) || a.y - b.y);
    const numbers = new Map(used.map(({ name }, index) => [name, String(index + 1)]));
    const mates = (event: SketchEvent) => used.filter(({ name }) => of(name) === of(event.name));
    const rows = Math.max(3, ...used.map((event) => mates(event).length));
    this.events = used.map((event, index) => ({
      name: String(index + 1),
      x: GRID.margin + GRID.x * of(event.name),
      y: GRID.margin + GRID.y * (mates(event).indexOf(event) + (rows - mates(event).length) / 2),
    }));
    this.arrows = this.arrows.map(({ from, to, activity }) => ({
      from: numbers.get(from) ?? from,
      to: numbers.get(to) ?? to,
      activity,
    }));
  }
}
