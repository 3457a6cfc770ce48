// What is picked with one of the core's tools. They only fill in a worksheet's keys: the core judges them.

import type { Entry, Highlight, NetworkNames, Tool } from "./protocol";

export type Subject = "events" | "activities";

export function subjectOf({ picks }: Tool): Subject | undefined {
  return picks && (["shorten", "activity", "critical", "path_lengths", "serves"].includes(picks) ? "activities" : "events");
}

/** What is picked for the next step, by index and in order. */
export class Choice {
  picked: number[] = [];
  lengthened: number[] = [];
  readonly names: string[];

  constructor(
    readonly tool: Tool,
    network: NetworkNames,
  ) {
    const subject = subjectOf(tool);
    this.names = subject ? network[subject] : [];
  }

  get isEmpty(): boolean {
    return this.picked.length + this.lengthened.length === 0;
  }

  get isSingle(): boolean {
    return this.tool.picks === "event" || this.tool.picks === "activity";
  }

  /** A second click takes the first back. */
  toggle(index: number, lengthens = false): void {
    const { picks } = this.tool;
    const place = this.picked.indexOf(index);
    const wasLengthened = this.lengthened.includes(index);
    this.lengthened = this.lengthened.filter((other) => other !== index);
    if (lengthens) {
      this.picked = this.picked.filter((other) => other !== index);
      if (!wasLengthened) this.lengthened.push(index);
    } else if (place < 0) {
      this.picked = this.isSingle ? [index] : [...this.picked, index];
    } else if (!(picks === "cycle" && place === 0 && this.picked.length > 1)) {
      // A cycle is closed already, so clicking its first event again must not undo it.
      this.picked.splice(place, 1);
    }
  }

  highlight(): Highlight {
    const { picks } = this.tool;
    if (picks === "shorten") return { shorten: this.picked, lengthen: this.lengthened };
    if (subjectOf(this.tool) === "activities") return { activities: this.picked };
    return { events: this.walk(), route: picks === "path" || picks === "cycle", cut: picks === "labelled" };
  }

  describe(): string {
    const names = this.named(this.walk());
    const { picks } = this.tool;
    if (picks === "path" || picks === "cycle" || picks === "path_lengths") return names.join(" → ");
    if (picks === "labelled") return `{${names.join(", ")}}`;
    if (picks !== "shorten") return names.join(", ");
    const change = (verb: string, ids: string[]) => (ids.length > 0 ? [`${verb} ${ids.join(", ")}`] : []);
    return [...change("shorten", names), ...change("lengthen", this.named(this.lengthened))].join("; ");
  }

  entry(values: [key: string, text: string][]): Entry {
    const entry: Entry = this.tool.activity ? { activity: this.tool.activity } : {};
    for (const [field, text] of values) {
      const [key, ...name] = field.split(" ");
      entry[key] = name.length === 0 ? text : { ...(entry[key] as Record<string, string>), [name.join(" ")]: text };
    }
    const names = this.named(this.walk());
    const { picks } = this.tool;
    if (picks === "path_lengths") return { path_lengths: { [names.join(", ")]: String(entry.length) } };
    if (picks) entry[picks === "cycle" ? "path" : picks] = this.isSingle ? names[0] : names;
    if (this.lengthened.length > 0) entry.lengthen = this.named(this.lengthened);
    return entry;
  }

  /** The choice that writes a given step, if one of the tools can. */
  static of(entry: Entry, tools: Tool[], network: NetworkNames): Choice | undefined {
    for (const tool of tools) {
      const written = tool.picks && entry[tool.picks === "cycle" ? "path" : tool.picks];
      if (!written) continue;
      const choice = new Choice(tool, network);
      const indices = (names: unknown) =>
        [...new Set([names ?? []].flat().map((name) => choice.names.indexOf(String(name))))].filter(
          (index) => index >= 0,
        );
      return Object.assign(choice, { picked: indices(written), lengthened: indices(entry.lengthen) });
    }
    return undefined;
  }

  private walk(): number[] {
    const { picks } = this.tool;
    if (picks === "cycle" && this.picked.length > 1) return [...this.picked, this.picked[0]];
    return picks === "path" || picks === "path_lengths" ? this.picked : [...this.picked].sort((a, b) => a - b);
  }

  private named(indices: number[]): string[] {
    return indices.map((index) => this.names[index]);
  }
}
