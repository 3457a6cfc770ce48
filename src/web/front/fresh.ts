// The dialogue that makes a fresh exercise.

import { byId, element, field, onSubmit, sentence } from "./dom";
import type { Lab } from "./lab";
import type { Method, Question } from "./protocol";

const teaches = (feature: string) => (method: Method) => method.features.includes(feature);
const isPasses = teaches("lags");
const hasPredecessors = (method: Method) => method.kind !== "divisible";
const inBoxes = { diagram: "nodes" };

/** Each with the methods that it suits. */
const QUESTIONS: [label: string, suits: (method: Method) => boolean, question: Question][] = [
  ["Work through it", () => true, {}],
  ["Work through it, in boxes", hasPredecessors, { preferences: inBoxes }],
  ["Links with lags", teaches("lags"), { with: "lags", preferences: inBoxes }],
  ["A reverse-critical activity", teaches("reverse-critical"), { with: "reverse-critical", preferences: inBoxes }],
  ["The rule misses the optimum", teaches("rule-misses-optimum"), { with: "rule-misses-optimum" }],
  ["All the floats, and the longest paths", isPasses, { preferences: { ...inBoxes, floats: "all", paths: "3" } }],
  ["What a delay does", isPasses, { isDelayed: true, preferences: inBoxes }],
  ["Numbered days", isPasses, { preferences: { ...inBoxes, first_day: "1" } }],
  ["Draw the network first", (method) => hasPredecessors(method) && method.isUsual, { preferences: { task: "draw-network" } }],
  ["Explain the dummies", isPasses, { preferences: { task: "explain-dummies" } }],
  ["Gantt chart, at early starts", isPasses, { preferences: { ...inBoxes, task: "early-gantt" } }],
  ["Gantt chart, at late starts", isPasses, { preferences: { ...inBoxes, task: "late-gantt" } }],
  ["Find the slip", (method) => hasPredecessors(method) && method.isUsual, { preferences: { ...inBoxes, task: "find-slip" } }],
];

export function methodLabel({ topic, title, isImplied }: Method): string {
  return isImplied ? topic : `${topic}: ${title.replace(/^The /, "the ").replaceAll("'", "’")}`;
}

/** The methods of one topic stand together. */
export function byTopic(methods: Method[]): Method[] {
  const topics = [...new Set(methods.map(({ topic }) => topic))];
  return topics.flatMap((topic) => methods.filter((method) => method.topic === topic));
}

export function offerFreshExercises(lab: Lab): void {
  const dialog = byId<HTMLDialogElement>("fresh");
  const generate = lab.core.channel("exercise");
  const reseed = () => (field("fresh-seed").value = String(1 + Math.floor(Math.random() * 9999)));

  const inventors = byTopic(lab.catalogue.filter(({ invents }) => invents));
  byId("fresh-kind").append(
    ...inventors.map((method) =>
      element(
        "option",
        { value: method.isImplied ? method.kind : `${method.kind} ${method.name}` },
        methodLabel(method),
      ),
    ),
  );

  const [kinds, questions] = [byId<HTMLSelectElement>("fresh-kind"), byId<HTMLSelectElement>("fresh-question")];
  const offerQuestions = () => {
    const method = inventors[kinds.selectedIndex];
    const suitable = QUESTIONS.filter(([, suits]) => method && suits(method));
    questions.replaceChildren(...suitable.map(([label]) => element("option", {}, label)));
  };
  kinds.addEventListener("change", offerQuestions);
  offerQuestions();

  for (const button of document.querySelectorAll(".open-fresh")) {
    button.addEventListener("click", () => {
      reseed();
      byId("fresh-fault").textContent = "";
      dialog.showModal();
    });
  }
  let isWorking = false;
  byId("fresh-cancel").addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => isWorking && lab.core.stop());
  onSubmit("fresh-form", async () => {
    const algorithm = inventors[kinds.selectedIndex].name;
    const question = QUESTIONS.find(([label]) => label === questions.value)?.[2];
    const [level, seed] = [field("fresh-level").value, field("fresh-seed").value];
    isWorking = field("fresh-make").disabled = true;
    try {
      const made = await generate({ level, seed, algorithm, ...question });
      const session = { algorithm, origin: { seed: `${level}, seed ${seed}` } };
      if (made) await lab.open({ name: "exercise.yaml", bytes: made.yaml }, session);
      if (made) lab.go({ part: "practise" });
      dialog.close();
    } catch (error) {
      byId("fresh-fault").textContent = sentence(error);
    }
    isWorking = field("fresh-make").disabled = false;
  });
}
