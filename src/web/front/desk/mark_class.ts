// Mark work: from an exercise and its submissions to the gradebook and the platform's files.

import { alertUser, byId, counted, download, element, field, fileStem, fill, fillNotices } from "../dom";
import type { Lab } from "../lab";
import type { SentFile } from "../protocol";
import { keep, recall } from "../storage";
import { type Dropped, onDropped } from "./drops";
import { Gradebook } from "./gradebook";
import { Packer } from "./packer";
import type { ClassMarks, Ruling, StoredExercise } from "./protocol";
import { inDeskWords } from "./set_work";

/** Several files or folders count as one folder of submissions. */
function together(dropped: Dropped[]): Dropped {
  if (dropped.length === 1) return dropped[0];
  const files = dropped.flatMap(({ name, files }) =>
    files.map(({ path, blob }) => ({ path: path === name ? path : `${name}/${path}`, blob })),
  );
  return { name: counted(files.length, "file"), files };
}

export class MarkClassPart {
  private readonly recognise;
  private readonly grade;
  private readonly gradebook = new Gradebook((ruling) => void this.mark([...this.rulings, ruling]));
  private exercise?: Dropped & StoredExercise;
  private submissions?: Dropped;
  private list?: Dropped;
  private rulings: Ruling[] = [];
  private files: SentFile[] = [];

  constructor(lab: Lab) {
    this.recognise = lab.core.channel("recognise");
    this.grade = lab.core.channel("grade");
    onDropped("mark-open", byId("mark"), (dropped) => this.take(dropped));
    byId("mark-options").addEventListener("change", () => void this.mark());
    byId("mark-again").addEventListener("click", () => void this.mark());
    byId("mark-zip").addEventListener("click", () => {
      const packer = new Packer();
      for (const file of this.files) packer.add(file);
      download(`${fileStem(this.exercise?.title ?? "")}-marks.zip`, packer.finish());
    });
  }

  /** Tells by their content which is the exercise, which a class list, and which the submissions. */
  async take(dropped: Dropped[]): Promise<void> {
    const submissions: Dropped[] = [];
    // The exercise comes first, since a new one clears the rest.
    let list: Dropped | undefined;
    byId("mark-results").ariaBusy = "true";
    try {
      for (const item of dropped) {
        const found = await this.recognise({}, { drops: { files: item.files } });
        if (found?.role === "exercise") this.open({ ...item, ...found });
        else if (found?.role === "list") list = item;
        else submissions.push(item);
      }
    } catch (error) {
      alertUser(inDeskWords(error), false);
    }
    this.list = list ?? this.list;
    if (submissions.length > 0) this.submissions = together(submissions);
    await this.mark();
  }

  private open(exercise: Dropped & StoredExercise): void {
    if (this.exercise && exercise.key !== this.exercise.key) {
      this.submissions = this.list = undefined;
      field("mark-item").value = field("mark-points").value = "";
    }
    this.exercise = exercise;
    this.rulings = recall<Ruling[]>(`rulings/${exercise.key}`) ?? [];
  }

  private showSlots(): void {
    const { exercise, submissions, list } = this;
    const names = {
      exercise: exercise && `${exercise.title}, ${counted(exercise.size, "student")}`,
      submissions: submissions?.name,
      list: list?.name,
    };
    for (const [slot, name] of Object.entries(names)) {
      byId(`mark-${slot}`).textContent = name ?? "";
      byId(`mark-${slot}`).parentElement?.classList.toggle("filled", name !== undefined);
    }
  }

  /** Rulings are kept only once the core has taken them. */
  private async mark(rulings = this.rulings): Promise<void> {
    const { exercise, submissions, list } = this;
    const results = byId("mark-results");
    this.showSlots();
    byId("mark-failed").hidden = true;
    results.inert = Boolean(exercise && submissions);
    results.ariaBusy = String(results.inert);
    if (!exercise || !submissions) {
      results.hidden = true;
      return;
    }
    const files: SentFile[] = [];
    const [item, points] = [field("mark-item").value, field("mark-points").value];
    const focused = document.activeElement;
    try {
      const marks = await this.grade(
        { rulings, requireSteps: field("mark-steps").checked, item, points },
        {
          drops: { exercise: exercise.files, submissions: submissions.files, list: list?.files },
          onFile: (file) => files.push(file),
        },
      );
      if (!marks) return;
      [this.rulings, this.files] = [rulings, files];
      keep(`rulings/${exercise.key}`, rulings.length > 0 ? rulings : undefined);
      this.show(marks);
    } catch (error) {
      // A refused ruling changes nothing. After any other fault the marks in view would be stale.
      if (rulings !== this.rulings) alertUser(inDeskWords(error), false);
      else this.fail(error);
    }
    results.inert = false;
    results.ariaBusy = "false";
    if (focused instanceof HTMLElement)
      (focused.isConnected ? focused : byId("mark-look-title")).focus({ preventScroll: true });
  }

  private fail(error: unknown): void {
    byId("mark-results").hidden = true;
    byId("mark-failed").hidden = false;
    byId("mark-fault").textContent = inDeskWords(error);
  }

  private show(marks: ClassMarks): void {
    const { platform, file, feedback, item, items, points, advice, warnings } = marks.handBack;
    byId("mark-results").hidden = false;
    fill(byId("mark-summary"), marks.summary);
    this.gradebook.show(marks);
    const offers = { [file]: `Marks for ${platform}`, [feedback]: "Feedback for Moodle", "gradebook.csv": "Gradebook" };
    const buttons = Object.entries(offers).flatMap(([name, label]) => {
      const sent = this.files.find(({ path }) => path === `marks/${name}`);
      return sent ? [element("button", { onclick: () => download(name, sent.bytes) }, label)] : [];
    });
    buttons[0]?.classList.add("main");
    byId("mark-downloads").replaceChildren(...buttons);
    fillNotices(
      byId("mark-advice"),
      advice.map((clause) => `${clause}.`),
    );
    fillNotices(
      byId("mark-warnings"),
      warnings.map((clause) => `Note: ${clause}.`),
    );
    byId("mark-no-platform").hidden = platform !== "";
    byId("mark-item-label").hidden = byId("mark-points-label").hidden = file === "";
    byId("mark-items").replaceChildren(...items.map((value) => element("option", { value })));
    field("mark-item").placeholder = item;
    field("mark-points").placeholder = points;
  }
}
