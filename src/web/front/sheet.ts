// The table that is being edited: which columns and settings it shows, and how it goes to the core.

import type { Table } from "./protocol";
import { type Tree, treeOf } from "./wire";

/** The kinds of problem, which differ in their columns and settings. */
export const KINDS = {
  "critical-path": "Critical path",
  "time-cost": "Crashing",
  divisible: "Divisible activity",
  resources: "Resources",
  uncertain: "Uncertain times",
};
export type Kind = keyof typeof KINDS;

export interface Sheet extends Table {
  kind: Kind;
  form: "after" | "arrows";
  /** Keys that came with values, though they are unusual for the kind. */
  extra: string[];
}

export interface Field {
  key: string;
  label: string;
  /** With "more", it is shown once it has a value or has been asked for. */
  only?: Kind | Sheet["form"] | "more";
  /** Each value with its label, for a setting that is picked. */
  choices?: [value: string, label: string][];
  /** A further kind that has it. */
  also?: Kind;
}

export const COLUMNS: Field[] = [
  { key: "id", label: "Id" },
  { key: "name", label: "Name" },
  { key: "after", label: "After", only: "after" },
  { key: "from", label: "From", only: "arrows" },
  { key: "to", label: "To", only: "arrows" },
  { key: "duration", label: "Time" },
  { key: "variance", label: "Variance", only: "uncertain" },
  { key: "optimistic", label: "or optimistic", only: "uncertain" },
  { key: "likely", label: "Likely", only: "uncertain" },
  { key: "pessimistic", label: "Pessimistic", only: "uncertain" },
  { key: "demand", label: "Demand", only: "resources" },
  { key: "divisible", label: "Divisible", only: "divisible" },
  { key: "crash_duration", label: "Crash time", only: "time-cost" },
  { key: "cost", label: "Cost", only: "time-cost" },
  { key: "crash_cost", label: "Crash cost", only: "time-cost" },
  { key: "slope", label: "or slope", only: "time-cost" },
  { key: "not_before", label: "Not before", only: "more" },
  { key: "delay", label: "Late by", only: "more" },
];

export const SETTINGS: Field[] = [
  { key: "title", label: "Title" },
  { key: "unit", label: "Unit of time" },
  { key: "resources", label: "Resources, as workers=9, cranes", only: "resources" },
  { key: "work", label: "Divisible work U", only: "divisible" },
  { key: "deadline", label: "Deadline", only: "time-cost", also: "uncertain" },
  { key: "indirect_cost", label: "Indirect cost", only: "time-cost" },
  { key: "fixed_cost", label: "Fixed cost", only: "time-cost" },
  { key: "due", label: "Due date", only: "time-cost" },
  { key: "penalty", label: "Penalty", only: "time-cost" },
  { key: "bonus", label: "Bonus", only: "time-cost" },
  {
    key: "diagram",
    label: "Diagram",
    only: "after",
    choices: [["", "Arrows, if they can"], ["nodes", "Boxes"], ["arrows", "Arrows"], ["strict-arrows", "Strict arrows"]],
  },
  { key: "first_day", label: "Starts", only: "more", choices: [["", "Count from 0"], ["1", "Numbered days"]] },
  { key: "floats", label: "Floats", only: "more", choices: [["", "Total and free"], ["all", "All"]] },
  { key: "paths", label: "Paths to list", only: "more" },
  {
    key: "task",
    label: "Task",
    only: "more",
    choices: [
      ["", "Solve it"],
      ["draw-network", "Draw the network"],
      ["explain-dummies", "Explain the dummies"],
      ["early-gantt", "Gantt chart, early starts"],
      ["late-gantt", "Gantt chart, late starts"],
      ["find-slip", "Find the slip"],
    ],
  },
];

/** Rows are lines 1, 2 and so on, and settings have lines far beyond, so that a fault tells its place. */
export const settingLine = (key: string): number => 1_000_000 + SETTINGS.findIndex((setting) => setting.key === key);

export const isFilled = (value?: string | string[]): boolean => String(value ?? "").trim() !== "";

export function shown(fields: Field[], sheet: Sheet): Field[] {
  // Divisible work is always on arrows, and so is a network that the student draws or explains.
  const needsArrows = sheet.kind === "divisible" || ["draw-network", "explain-dummies"].includes(sheet.settings.task);
  const cannotApply = (key: string) => key === "diagram" && needsArrows && sheet.settings.diagram === "nodes";
  return fields.filter(
    ({ key, only, also }) =>
      !cannotApply(key) &&
      (!only || only === sheet.kind || also === sheet.kind || only === sheet.form || sheet.extra.includes(key)),
  );
}

/** The core names a file's keys, where the table has headings. What the user typed stands in quotes. */
export function inTableWords(message: string): string {
  return message.replace(/'[^']*'|\b(?:duration|\w+_\w+)\b/g, (word) => {
    const named = [...COLUMNS, ...SETTINGS].find(({ key }) => key === word || `'${key}'` === word);
    return named ? `“${named.label.replace(/^or /, "")}”` : word;
  });
}

const holds = (table: Table, key: string): boolean =>
  isFilled(table.settings[key]) || table.rows.some((row) => isFilled(row[key]));

export function sheetOf(table: Table): Sheet {
  const has = (key: string) => holds(table, key);
  const plain = has("likely") || has("variance") ? "uncertain" : "critical-path";
  return {
    ...structuredClone(table),
    kind: has("resources") ? "resources" : has("divisible") ? "divisible" : has("crash_duration") ? "time-cost" : plain,
    form: has("from") ? "arrows" : "after",
    extra: [...COLUMNS, ...SETTINGS].map(({ key }) => key).filter(has),
  };
}

export const emptySheet = (): Sheet => sheetOf({ settings: { diagram: "nodes" }, rows: [] });

/** The first row that is in use but names no event, where the form needs them. Else 0. */
export function lineWithoutEvents(sheet: Sheet): number {
  const lacksEvents = (row: Sheet["rows"][number]) =>
    shown(COLUMNS, sheet).some(({ key }) => isFilled(row[key])) && !isFilled(row.from) && !isFilled(row.to);
  return sheet.form === "arrows" ? sheet.rows.findIndex(lacksEvents) + 1 : 0;
}

/** The labels of the columns and settings that hold values, but that this kind or form leaves out. */
export function hiddenValues(sheet: Sheet): string[] {
  const fields = [...COLUMNS, ...SETTINGS];
  const visible = shown(fields, sheet);
  return fields.filter((field) => !visible.includes(field) && field.key !== "diagram" && holds(sheet, field.key)).map(({ label }) => label);
}

/** Only what is shown counts. The rest is kept in case the kind is changed back. */
export function sheetTree(sheet: Sheet): Tree {
  const trimmed = (value: string | string[]) => (typeof value === "string" ? value.trim() : value);
  const activities = sheet.rows.flatMap((row, index) => {
    let keys = shown(COLUMNS, sheet)
      .map(({ key }) => key)
      .filter((key) => isFilled(row[key]));
    if (keys.includes("divisible")) keys = keys.filter((key) => key !== "duration");
    return keys.length === 0
      ? []
      : [treeOf(Object.fromEntries(keys.map((key) => [key, trimmed(row[key])])), index + 1)];
  });
  const settings = shown(SETTINGS, sheet)
    .filter(({ key }) => isFilled(sheet.settings[key]))
    .map(({ key }) => [key, treeOf(trimmed(sheet.settings[key]), settingLine(key))]);
  return treeOf({ ...Object.fromEntries(settings), activities });
}
