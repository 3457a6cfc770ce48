// What the worker does for the core. bridge/host.cpp is the other side.

import type { Viz } from "@viz-js/viz";

import type { Drops, Report } from "../front/protocol";
import { Tree } from "../front/wire";
import { type Archive, dropArchive, zipArchive } from "./archives";
import { xmlEvents } from "./xml_events";
import { yamlTree } from "./yaml_tree";

const MOST_LAYOUTS_KEPT = 16;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function orElse<Value>(attempt: () => Value, fallback?: Value): Value | undefined {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

export class Services {
  /** The files that came with the present call. */
  drops: Drops = {};
  private readonly layouts = new Map<string, string | undefined>();
  private readonly archives = new Map<number, Archive>();
  private handles = 0;

  constructor(
    private readonly graphviz: Viz,
    private readonly report: (report: Report) => void,
  ) {}

  /** A question is a service, a subject and some bytes, with a zero between each two. */
  answer(question: Uint8Array): unknown {
    const first = question.indexOf(0);
    const second = question.indexOf(0, first + 1);
    const subject = textOf(question.subarray(first + 1, second));
    const numbers = subject.split(" ").map(Number);
    const bytes = question.slice(second + 1);
    switch (textOf(question.subarray(0, first))) {
      case "yaml":
        return yamlTree(textOf(bytes));
      case "graphviz":
        return this.layOut(textOf(bytes));
      case "xml":
        return xmlEvents(bytes);
      case "decode":
        // Vietnamese comes with its tones apart from their vowels.
        return orElse(() => new TextDecoder(subject.replace(" ", "_"), { fatal: true }).decode(bytes).normalize());
      case "zip":
        return orElse(() => this.listing(zipArchive(bytes)));
      case "drop": {
        const drop = this.drops[subject];
        return drop && orElse<Tree | string>(() => this.listing(dropArchive(drop)), drop[0]?.path);
      }
      case "unpack":
        return orElse(() => this.archives.get(numbers[0])?.unpack(numbers[1]));
      case "close":
        return this.archives.delete(numbers[0]);
      case "file":
        return this.report({ path: subject, bytes });
      default:
        return this.report({ stage: textOf(bytes), done: numbers[0], total: numbers[1] });
    }
  }

  private layOut(dot: string): string | undefined {
    if (this.layouts.size > MOST_LAYOUTS_KEPT) this.layouts.clear();
    if (!this.layouts.has(dot)) this.layouts.set(dot, this.graphviz.render(dot, { format: "plain" }).output);
    return this.layouts.get(dot);
  }

  private listing(archive: Archive): Tree {
    this.archives.set(++this.handles, archive);
    const sizes = archive.files.map(({ path, size }): [string, Tree] => [path, new Tree("scalar", 0, String(size))]);
    return new Tree("list", 0, String(this.handles), sizes);
  }
}
