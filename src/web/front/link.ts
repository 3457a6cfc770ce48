// A problem in the #fragment of an address. docs/lab.md gives the form, which must stay readable.

import type { FileBytes, Method } from "./protocol";

export interface Terms {
  /** Empty, or one that does not suit the problem, stands for the usual method. */
  algorithm: string;
  big_m: string;
  /** The method's own options. */
  parameters?: Record<string, string>;
  /** The solution is hidden. */
  assigned: boolean;
  /** Nothing is judged either. */
  isAssessment?: boolean;
}

/** Without a problem, the link asks each student for a file of their own. */
export function writeLink(terms: Terms, yaml?: string): string {
  const link = new URLSearchParams({ lab: "1" });
  if (terms.assigned) link.set("assigned", "1");
  if (terms.isAssessment) link.set("assessment", "1");
  if (terms.algorithm) link.set("algorithm", terms.algorithm);
  if (terms.big_m) link.set("big_m", terms.big_m);
  for (const [name, value] of Object.entries(terms.parameters ?? {})) if (value) link.set(`with.${name}`, value);
  if (yaml === undefined) return link.toString();
  const binary = Array.from(new TextEncoder().encode(yaml), (byte) => String.fromCharCode(byte)).join("");
  link.set("problem", btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
  // Mail programs cut long links short, and what is left may still be a problem.
  link.set("size", String(binary.length));
  return link.toString();
}

const DAMAGED = "this link is damaged or cut short; copy the whole of it, or ask for it again";

function fileIn(link: URLSearchParams): FileBytes {
  let binary: string;
  try {
    binary = atob((link.get("problem") ?? "").replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    throw new Error(DAMAGED);
  }
  if (link.get("size") !== String(binary.length)) throw new Error(DAMAGED);
  return { name: "link", bytes: Uint8Array.from(binary, (character) => character.charCodeAt(0)) };
}

/** Undefined if the fragment is not one of ours. Throws if it is damaged. */
export function readLink(
  fragment: string,
  methods: Method[],
): { file?: FileBytes; terms: Terms; student: string } | undefined {
  const link = new URLSearchParams(fragment.replace(/^#/, ""));
  const version = link.get("lab");
  if (version === null) return undefined;
  if (version !== "1")
    throw new Error("this link is from a later version of the lab; ask for the page that goes with it");
  const terms = {
    algorithm: link.get("algorithm") ?? "",
    big_m: link.get("big_m") ?? "",
    parameters: Object.fromEntries(
      [...link].flatMap(([key, value]) => (key.startsWith("with.") ? [[key.slice(5), value]] : [])),
    ),
    assigned: link.get("assigned") === "1",
    isAssessment: link.get("assigned") === "1" && link.get("assessment") === "1",
  };
  if (terms.algorithm && !methods.some(({ name }) => name === terms.algorithm)) throw new Error(DAMAGED);
  return {
    file: terms.assigned && !link.has("problem") ? undefined : fileIn(link),
    terms,
    student: link.get("student") ?? "",
  };
}

/** The method that the first line of a student's own problem file names, if it does. */
export function termsInRemark(text: string): Partial<Terms> {
  const remark = text.match(/^# Solve this with (.*)/)?.[1] ?? "";
  const options = [...remark.matchAll(/--(\S+) (\S+)/g)].map(([, name, value]) => [name, value]);
  const { algorithm, "big-m": big_m = "", ...parameters } = Object.fromEntries(options);
  return algorithm ? { algorithm, big_m, parameters } : {};
}
