// XML as a list of events for bridge/host.cpp. The parser fetches nothing and expands no entity.

import { SaxesParser } from "saxes";

import { Tree } from "../front/wire";

function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes).trimStart();
}

/** A fault is a scalar in place of the list. */
export function xmlEvents(bytes: Uint8Array): Tree {
  const events: Tree["items"] = [];
  const parser = new SaxesParser();
  const add = (shape: Tree["shape"], text = "", items: Tree["items"] = []) =>
    events.push(["", new Tree(shape, parser.line, text, items)]);
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    ++depth;
    add(
      "map",
      name,
      Object.entries(attributes).map(([key, value]) => [key, new Tree("scalar", 0, String(value))]),
    );
  });
  parser.on("closetag", () => {
    --depth;
    add("null");
  });
  parser.on("text", (text) => depth > 0 && add("scalar", text));
  parser.on("cdata", (text) => add("scalar", text));
  try {
    parser.write(decoded(bytes)).close();
  } catch (error) {
    return new Tree("scalar", parser.line, String(error).replace(/^Error: [\d:]* *|\.$/g, ""));
  }
  return new Tree("list", 0, "", events);
}
