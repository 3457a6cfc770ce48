// The dialogue that makes a fresh exercise.

import { byId, element, field, onSubmit, sentence } from "./dom";
import type { Lab } from "./lab";
import type { Method } from "./protocol";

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
    const algorithm = inventors[byId<HTMLSelectElement>("fresh-kind").selectedIndex].name;
    const [level, seed] = [field("fresh-level").value, field("fresh-seed").value];
    isWorking = field("fresh-make").disabled = true;
    try {
      const made = await generate({ level, seed, algorithm });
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
