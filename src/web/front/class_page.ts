// The page that a whole class opens: an id leads to that student's problem.
// src/exercise/class_page.cpp writes what it carries.

import { alertUser, byId, field, onSubmit } from "./dom";
import type { Lab } from "./lab";
import { keep, recall } from "./storage";

export interface ClassData {
  title: string;
  /** What sort of id to type. */
  asks: string;
  salt: string;
  isAssessment: boolean;
  algorithm: string;
  big_m: string;
  parameters: Record<string, string>;
  problems: { keys: string[]; yaml: string }[];
}

export function carriedClass(): ClassData | undefined {
  const json = byId("class-data").textContent;
  return json ? JSON.parse(json) : undefined;
}

/** The id is kept for this tab alone, so the next student at the computer starts afresh. */
export async function admitStudents(lab: Lab, data: ClassData): Promise<void> {
  const { title, asks, salt, isAssessment, algorithm, big_m, parameters, problems } = data;
  const findKeys = lab.core.channel("keys");
  const shelfKey = `class/${salt}`;
  const input = field("class-id");

  const enter = async (id: string) => {
    const { keys = [] } = (await findKeys({ salt, id })) ?? {};
    const owner = keys.find((key) => problems.some((problem) => problem.keys.includes(key))) ?? "";
    const problem = problems.find((other) => other.keys.includes(owner));
    input.ariaInvalid = problem ? null : "true";
    byId("class-fault").textContent = problem
      ? ""
      : `“${id}” is not on this exercise’s class list. Check it for a slip; if it is right, tell your lecturer.`;
    if (!problem) return input.select();
    keep(shelfKey, id, "sessionStorage");
    const terms = { assigned: true, isAssessment, algorithm, big_m, parameters, owner };
    await lab.open({ name: "problem.yaml", bytes: problem.yaml }, { ...terms, student: id, part: "practise" });
  };
  const ask = () => {
    keep(shelfKey, undefined, "sessionStorage");
    input.value = "";
    lab.update({ part: "sign-in", assigned: true, isAssessment, student: "" });
    input.focus();
  };

  document.title = byId("sign-in-title").textContent = title;
  document.body.classList.add("for-class");
  field("student").readOnly = true;
  byId("class-asks").textContent = `Your ${asks}`;
  onSubmit("class-form", () => enter(input.value.trim()).catch(alertUser));
  byId("class-leave").addEventListener("click", ask);
  const earlier = recall<string>(shelfKey, "sessionStorage");
  if (earlier) await enter(earlier);
  if (!lab.problem) ask();
}
