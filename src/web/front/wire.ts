// Sends values to the core as the Tree of src/base/tree.hpp. bridge/exports.cpp reads them.

const SHAPES = ["null", "scalar", "list", "map"] as const;

export class Tree {
  constructor(
    readonly shape: (typeof SHAPES)[number],
    readonly line: number,
    readonly text: string | Uint8Array = "",
    readonly items: [key: string, value: Tree][] = [],
  ) {}
}

/** A Tree within `value` keeps its own lines. */
export function treeOf(value: unknown, line = 0): Tree {
  if (value instanceof Tree) return value;
  if (value === null || value === undefined) return new Tree("null", line);
  if (value instanceof Uint8Array) return new Tree("scalar", line, value);
  if (typeof value !== "object") return new Tree("scalar", line, String(value));
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([key, item]): [string, Tree] => [isList ? "" : key, treeOf(item, line)]);
  return new Tree(isList ? "list" : "map", line, "", items);
}

export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  let wire = new Uint8Array(1024);
  let size = 0;
  const putCount = (count: number, bytesToFollow = 0) => {
    if (size + 4 + bytesToFollow > wire.length) {
      const wider = new Uint8Array(2 * wire.length + bytesToFollow);
      wider.set(wire);
      wire = wider;
    }
    for (const shift of [24, 16, 8, 0]) wire[size++] = count >>> shift;
  };
  const putText = (text: string | Uint8Array) => {
    const bytes = typeof text === "string" ? encoder.encode(text) : text;
    putCount(bytes.length, bytes.length);
    wire.set(bytes, size);
    size += bytes.length;
  };
  const putTree = (key: string, tree: Tree) => {
    putCount(SHAPES.indexOf(tree.shape));
    putCount(tree.line);
    putText(key);
    putText(tree.text);
    putCount(tree.items.length);
    for (const item of tree.items) putTree(...item);
  };
  putTree("", treeOf(value));
  return wire.subarray(0, size);
}
