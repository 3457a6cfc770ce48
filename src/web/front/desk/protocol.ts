// The operations of bridge/set_work.cpp and bridge/mark_class.cpp.

import type { FileBytes, Markup } from "../protocol";

/** What a problem may say of how it is shown or set. */
export interface Preference {
  key: string;
  /** With a bar between each two. */
  values: string;
  help: string;
}

/** As the options of `cpmtrace exercise`. */
export interface Setting {
  list?: FileBytes;
  count: string;
  algorithm: string;
  big_m: string;
  parameters?: Record<string, string>;
  preferences: Record<string, string>;
  level: string;
  goal: string;
  seed: string;
  iterations: string;
  with: string[];
  without: string[];
  /** The lecturer's own, as YAML. With a spread it is a pattern. */
  problem?: string;
  spread: string;
  title: string;
}

export interface Preview {
  title: string;
  student: string;
  size: number;
  workload: string;
  sheet: Markup;
  key: Markup;
  notices: string[];
}

export interface StoredExercise {
  title: string;
  size: number;
  /** Differs between any two exercises. */
  key: string;
}

/** An option of `cpmtrace grade` that is remembered, and its value. */
export type Ruling = [option: "column" | "mark" | "file", value: string];

export interface Grade {
  id: string;
  name: string;
  status: string;
  result: string;
  percent: string;
  file: string;
  wasRead: boolean;
  tries?: number;
  hints?: number;
  notes: string[];
  feedback: Markup;
}

export interface ClassMarks {
  summary: Markup;
  grades: Grade[];
  unmatched: [path: string, why: string][];
  /** Of columns that were not understood. */
  headings: string[];
  roles: string[];
  settled: [option: Ruling[0], subject: string, value: string][];
  handBack: {
    platform: string;
    /** The names of the two files for the platform, within the folder of marks. */
    file: string;
    feedback: string;
    item: string;
    items: string[];
    points: string;
    advice: string[];
    warnings: string[];
  };
}

export interface DeskOperations {
  list: [FileBytes, { platform: string; students: string[]; notices: string[] }];
  preview: [Setting & { student: number }, Preview];
  set: [
    Setting & { lab: string; version: string; moodle: boolean; isAssessment: boolean },
    { title: string; size: number; page: string; notices: string[] },
  ];
  /** Of the drop `files`. */
  recognise: [object, { role: "list" | "submissions" } | ({ role: "exercise" } & StoredExercise)];
  /** Of the drops `exercise`, `submissions` and `list`. */
  grade: [{ rulings: Ruling[]; requireSteps: boolean; item: string; points: string }, ClassMarks];
}
