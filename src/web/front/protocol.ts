// The operations of src/web/bridge. Numbers are exact, so they travel as text.

import type { DeskOperations, Preference } from "./desk/protocol";
import type { Tree } from "./wire";

/** Markup that the core wrote, in which all of a user's text is escaped. */
export type Markup = string & { readonly fromTheCore: unique symbol };

/** A method of the core's registry. */
export interface Method {
  name: string;
  title: string;
  /** A word or two, for a button. */
  label: string;
  kind: string;
  /** Its kind, for a menu. */
  topic: string;
  isUsual: boolean;
  /** Links and saved work leave its name out. */
  isImplied: boolean;
  /** Its own, apart from M. */
  options: { name: string; sample: string; help: string; choices: string[] }[];
  /** It has a slider for the deadline, whatever the kind of problem. */
  asksOfDates: boolean;
  hasM: boolean;
  hasLabels: boolean;
  invents: boolean;
  hasGoals: boolean;
  hasIterations: boolean;
  /** What an exercise can be asked to teach. */
  features: string[];
}

/** What a fresh exercise asks beyond its method. */
export interface Question {
  with?: string;
  preferences?: Record<string, string>;
  isDelayed?: boolean;
}

/** A way to write a step by pointing. */
export interface Tool {
  label: string;
  prompt: string;
  /** The key that takes what is picked. A cycle is a path that ends where it starts. */
  picks?: "path" | "cycle" | "labelled" | "shorten" | "event" | "activity" | "critical" | "path_lengths" | "serves";
  /** The step's activity, if the tool is for one alone. */
  activity?: string;
  /** A key with a space in it is one name within a map. */
  fields: [key: string, label: string][];
  /** Whether any one field will do. */
  isPartial: boolean;
  isAnswer: boolean;
}

export interface Table {
  settings: Record<string, string>;
  rows: Record<string, string | string[]>[];
}

export interface NetworkNames {
  events: string[];
  activities: string[];
}

export interface Problem {
  yaml: string;
  /** The same without titles and names. */
  essence: string;
  kind: string;
  /** The names of the methods that suit it. */
  methods: string[];
  /** One of them that can do more with it than the usual one. */
  preferred?: string;
  /** The setting that moves its answer along a curve, if there is one. */
  slider?: { key: "work" | "deadline"; label: string };
  title: string;
  question: Markup;
  /** Whether the work cannot be done from the drawing alone. */
  showsData: boolean;
  data: Markup;
  svg: Markup;
  notices: string[];
  /** These two are absent from a very long problem. */
  table?: Table;
  network?: NetworkNames;
}

export interface Reading {
  /** A file's text, once decoded. */
  text?: string;
  /** The text is not the file's, but its problem as YAML. */
  isConverted?: boolean;
  problem?: Problem;
  fault?: { message: string; line: number };
  /** Of a problem that was read but is not valid. */
  table?: Table;
}

export interface Run {
  problem: string;
  algorithm?: string;
  big_m?: string;
  work?: string;
  deadline?: string;
  labels?: boolean;
  parameters?: Record<string, string>;
}

/** A step or an answer, with the keys of a worksheet. */
export type Entry = Record<string, string | string[] | string[][] | Record<string, string>>;

export interface Work {
  steps: Entry[];
  answer: Entry;
}

export interface Practice {
  wrong_tries: number;
  hints: number;
}

export interface Worksheet extends Work {
  practice?: Practice;
  student: string;
  algorithm: string;
  big_m: string;
}

export interface MarkedStep {
  summary: string;
  verdict: "right" | "follows" | "missing" | "unreadable" | "wrong";
  findings: { mistake: string; title: string; rule: string; where: string; why: Markup; instead: Markup }[];
  remarks: Markup[];
}

export interface Marking {
  steps: MarkedStep[];
  answer: MarkedStep;
  phase: string;
  /** No further step is needed. */
  complete: boolean;
  correct: boolean;
  finished: boolean;
  hint: Markup;
  nextStep?: Entry;
  standing: [name: Markup, value: Markup][];
  tools: Tool[];
  /** The work is a schedule, whose bars the student moves. */
  movesBars: boolean;
  /** In place of the problem's, where the method asks something else. */
  question?: Markup;
  data?: Markup;
  /** The student is to draw the network first. */
  needsNetwork: boolean;
  /** Those of the drawn network, if there is one. */
  events: string[];
  method: Markup;
  /** What an assigned exercise asks for. */
  task: Markup;
  yaml: string;
}

export interface MarkRequest {
  problem: string;
  worksheet: Worksheet;
  assigned: boolean;
  isAssessment?: boolean;
  parameters?: Record<string, string>;
}

/** What to show as chosen, by index. */
export interface Highlight {
  events?: number[];
  route?: boolean;
  cut?: boolean;
  activities?: number[];
  shorten?: number[];
  lengthen?: number[];
}

export interface FileBytes {
  name: string;
  bytes: Uint8Array | string;
}

/** Files that were dropped or chosen together. */
export type Drop = { path: string; blob: Blob }[];
export type Drops = Record<string, Drop | undefined>;

export interface Call {
  message: Uint8Array;
  drops: Drops;
}

export interface Progress {
  stage: string;
  done: number;
  /** 0 if it is not known. */
  total: number;
}

export interface SentFile {
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export type Report = Progress | SentFile;

export interface Operations extends DeskOperations {
  keys: [{ salt: string; id: string }, { keys: string[] }];
  catalogue: [object, { methods: Method[]; preferences: Preference[] }];
  read: [{ table: Tree } | (FileBytes & { columns?: string }), Reading];
  exercise: [{ level: string; seed: string; algorithm: string } & Question, { yaml: string }];
  optimum: [Run, { answer: Markup; svg: Markup; now: string; stops: string[] }];
  narrate: [Run, { html: Markup; notices: string[] }];
  export: [Run & { format: string; show?: string }, { text: string }];
  mark: [MarkRequest, Marking];
  bars: [
    { problem: string; isAssessment?: boolean; starts: Record<string, string>; index: number; by: number },
    { starts: Record<string, string>; standing: Marking["standing"]; faults: string[]; stepWidth: string; svg: Markup },
  ];
  draw: [MarkRequest & { choice: Highlight }, { svg: Markup }];
  worksheet: [FileBytes & { problem: string }, Worksheet];
}
