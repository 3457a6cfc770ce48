// YAML to a Tree, by the same conventions as src/system/yaml.hpp: nothing is converted.

import { isAlias, isMap, isScalar, isSeq, LineCounter, parseAllDocuments, type ParsedNode } from "yaml";

import { Tree } from "../front/wire";

// As in src/base/limits.hpp.
const MOST_NESTING = 64;
const MOST_ALIASED_VALUES = 500_000;
const NULL_WORDS = ["", "~", "null", "Null", "NULL"];

class Refusal extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

class TreeBuilder {
  private readonly anchors = new Map<string, Tree>();
  private aliased = 0;

  constructor(private readonly lineAt: (offset: number) => number) {}

  /** An item of a map has the line of its key. */
  build(node: ParsedNode | null, depth = 0, keyLine = 0): Tree {
    if (node === null) return new Tree("null", keyLine);
    const line = keyLine || this.lineAt(node.range[0]);
    this.checkNesting(depth, line);
    if (isAlias(node)) {
      const original = this.anchors.get(node.source);
      if (!original) throw new Refusal(line, "this alias stands for no value above it; write the value out");
      this.charge(original, depth, line);
      return new Tree(original.shape, line, original.text, original.items);
    }
    let tree = new Tree("null", line);
    if (isScalar(node)) {
      const isNull = node.type === "PLAIN" && NULL_WORDS.includes(node.source);
      tree = new Tree(isNull ? "null" : "scalar", line, node.source);
    } else if (isSeq<ParsedNode>(node)) {
      tree = new Tree(
        "list",
        line,
        "",
        node.items.map((item) => ["", this.build(item, depth + 1)]),
      );
    } else if (isMap(node)) {
      tree = new Tree("map", line, "", this.pairs(node.items, depth + 1));
    }
    if (node.anchor) this.anchors.set(node.anchor, tree);
    return tree;
  }

  private pairs(written: { key: ParsedNode; value: ParsedNode | null }[], depth: number): [string, Tree][] {
    const pairs = new Map<string, Tree>();
    for (const pair of written) {
      const { shape, line, text } = this.build(pair.key, depth);
      if (shape === "list" || shape === "map") {
        throw new Refusal(line, "a list or map stands where a key should; is a comma or 'key:' missing?");
      }
      const key = String(text);
      const first = pairs.get(key);
      if (first) throw new Refusal(line, `the key '${key}' is repeated (first on line ${first.line}); keep one`);
      pairs.set(key, this.build(pair.value, depth, line));
    }
    // A map's own keys win over merged ones, and earlier merged maps over later.
    const merged = pairs.get("<<");
    if (!merged) return [...pairs];
    pairs.delete("<<");
    for (const donor of merged.shape === "list" ? merged.items.map(([, item]) => item) : [merged]) {
      if (donor.shape !== "map")
        throw new Refusal(merged.line, "'<<' merges maps; give it an alias of one, as '<<: *name'");
      for (const [key, value] of donor.items) if (!pairs.has(key)) pairs.set(key, value);
    }
    return [...pairs];
  }

  /** Counts a copy of a tree against the limits, long texts as several values. */
  private charge(tree: Tree, depth: number, line: number): void {
    this.checkNesting(depth, line);
    this.aliased += 1 + (tree.text.length >> 6);
    if (this.aliased > MOST_ALIASED_VALUES) {
      throw new Refusal(
        line,
        `aliases expand to more than the limit of ${MOST_ALIASED_VALUES} values; write the values out`,
      );
    }
    for (const [key, item] of tree.items) {
      this.aliased += key.length >> 6;
      this.charge(item, depth + 1, line);
    }
  }

  private checkNesting(depth: number, line: number): void {
    if (depth <= MOST_NESTING) return;
    throw new Refusal(
      line,
      `values are nested deeper than the limit of ${MOST_NESTING}; is a closing bracket missing?`,
    );
  }
}

function parse(text: string): Tree {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number) => lineCounter.linePos(offset).line;
  // Editors indent with tabs, and web pages with no-break spaces.
  const plain = text.replace(/^[-\t \u00A0]+|:\u00A0/gm, (start) =>
    start.replaceAll("\u00A0", " ").replace(/[- ]?\t/g, (tab) => tab.slice(0, -1).padEnd(2)),
  );
  let root = new Tree("null", 1);
  for (const document of parseAllDocuments(plain, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  })) {
    const [error] = document.errors;
    if (error) throw new Refusal(lineAt(error.pos[0]), `this is not valid YAML: ${error.message}`);
    const tree = new TreeBuilder(lineAt).build(document.contents);
    if (tree.shape === "null") continue;
    if (root.shape !== "null")
      throw new Refusal(tree.line, "a second YAML document starts here; keep one document in a file");
    root = tree;
  }
  return root;
}

export function yamlTree(text: string): { root: Tree } | { error: Tree } {
  try {
    return { root: parse(text) };
  } catch (error) {
    const line = error instanceof Refusal ? error.line : 0;
    return {
      error: new Tree(
        "scalar",
        line,
        error instanceof Refusal ? error.message : `this YAML cannot be read: ${String(error)}`,
      ),
    };
  }
}
