// Hand in: the worksheet, and the links and pages that carry a problem.

import { CoreError } from "./core";
import { alertUser, byId, chosen, download, element, field, fileStem, fill, onFileChosen, onSubmit } from "./dom";
import type { Lab } from "./lab";
import { type Terms, writeLink } from "./link";
import type { FileBytes, Marking, MarkRequest, Problem } from "./protocol";

const pageAddress = (): string => location.href.split("#")[0];

function progress({ steps, answer, correct, finished }: Marking, isAssessment = false): string {
  const hasAnswer = answer.verdict !== "missing";
  if (steps.length === 0 && !hasAnswer) return "There is no work yet. What you do under Do it yourself appears here.";
  const written = `${steps.length} ${steps.length === 1 ? "step" : "steps"}${hasAnswer ? " and the answer" : ", but no answer yet"}`;
  if (isAssessment) return `${written}. Your lecturer will mark it.`;
  return `${written}. ${correct ? `All correct${hasAnswer && finished ? "" : " so far"}.` : "There is a mistake in it."}`;
}

export class HandInPart {
  private readonly mark;
  private readonly markToSave;
  private readonly readWorksheet;

  /** `pristine` is the page as it was before any script changed it. */
  constructor(
    private readonly lab: Lab,
    private readonly pristine: HTMLElement,
  ) {
    this.mark = lab.core.channel("mark");
    this.markToSave = lab.core.channel("mark");
    this.readWorksheet = lab.core.channel("worksheet");
    byId("class-method").append(
      ...lab.catalogue
        .filter(({ isImplied }) => !isImplied)
        .map(({ name, topic, label }) => element("option", { value: name }, `${topic}: ${label}`)),
    );
    lab.onChange(() => (byId("saved").textContent = ""));
    field("student").addEventListener("input", () => lab.update({ student: field("student").value }));
    for (const button of document.querySelectorAll(".save-now"))
      button.addEventListener("click", () => this.save().catch(alertUser));
    byId("assigned-mode").addEventListener("change", () => lab.update({}));
    onSubmit("save-work", () => this.save().catch(alertUser));
    onFileChosen("resume", (file) => this.resume(file));
    byId("save-problem").addEventListener("click", () => download(`${this.stem}.yaml`, lab.problem?.yaml ?? ""));
    byId("save-page").addEventListener("click", () => this.savePage());
    byId("class-terms").addEventListener("input", () => this.showClassLink());
    for (const id of ["link", "assigned-link", "class-link"])
      byId(`copy-${id}`).addEventListener("click", () => void this.copy(id));
  }

  refresh(problem: Problem): void {
    if (field("student").value !== this.lab.student) field("student").value = this.lab.student;
    const page = pageAddress();
    const fitsInLink = problem.network !== undefined;
    field("link").value = fitsInLink
      ? `${page}#${writeLink({ ...this.lab.session, ...this.lab.method }, problem.yaml)}`
      : "";
    field("assigned-link").value = fitsInLink ? `${page}#${this.assignedFragment}` : "";
    for (const id of ["copy-link", "copy-assigned-link", "save-page"]) field(id).disabled = !fitsInLink;
    this.showClassLink();
    byId("local-link").hidden = location.protocol !== "file:";
    const { methodName } = this.lab;
    byId("assigned-method").textContent = methodName && ` It asks for ${methodName}, as chosen under Do it yourself.`;
    byId("hand-in-title").textContent = problem.title;
    this.mark(this.request).then((marking) => {
      if (!marking) return;
      byId("progress").textContent = progress(marking, this.lab.session.isAssessment);
      if (marking.answer.verdict === "right" && !marking.finished)
        byId("progress").append(" ", fill(element("b"), marking.hint));
      byId("worksheet").textContent = marking.yaml;
    }, alertUser);
  }

  private showClassLink(): void {
    const algorithm = field("class-method").value;
    const hasM = this.lab.catalogue.some((method) => method.name === algorithm && method.hasM);
    byId("class-m-label").hidden = !hasM;
    const terms = { algorithm, big_m: hasM ? field("class-m").value.trim() : "", ...this.assignedTerms };
    field("class-link").value = `${pageAddress()}#${writeLink(terms)}`;
  }

  private get stem(): string {
    return fileStem(this.lab.problem?.title ?? "");
  }

  private get assignedTerms(): Pick<Terms, "assigned" | "isAssessment"> {
    return { assigned: true, isAssessment: chosen("assigned-mode") === "assessment" };
  }

  private get request(): MarkRequest {
    const request = this.lab.markRequest();
    return {
      ...request,
      worksheet: { ...request.worksheet, ...(this.lab.practice && { practice: this.lab.practice }) },
    };
  }

  private get assignedFragment(): string {
    return writeLink({ ...this.lab.session, ...this.lab.method, ...this.assignedTerms }, this.lab.problem?.yaml);
  }

  private async save(): Promise<void> {
    const marking = await this.markToSave(this.request);
    if (!marking) return;
    const name = `${this.lab.student.trim().replace(/[^\p{L}\p{N}_@-]+/gu, "-")}.yaml`;
    download(name, marking.yaml);
    byId("saved").textContent =
      `Saved as ${name}. ${progress(marking, this.lab.session.isAssessment)} Now hand in that file on your course’s site.`;
  }

  private async resume(file: FileBytes): Promise<void> {
    const { lab } = this;
    const worksheet = await this.readWorksheet({ ...file, problem: lab.problem?.yaml ?? "" }).catch(
      (error: unknown) => {
        throw error instanceof CoreError && error.line > 0
          ? new Error(`line ${error.line} of ${file.name}: ${error.message}`)
          : error;
      },
    );
    if (!worksheet) return;
    const { student, algorithm, big_m, steps, answer, practice } = worksheet;
    if (lab.methods.length > 1) {
      const isOtherMethod = algorithm !== lab.chosenMethod?.name || big_m !== lab.method.big_m;
      if (isOtherMethod && lab.session.assigned)
        throw new Error("this worksheet is for another method, or another M, than the exercise");
      lab.update({ algorithm, big_m });
    }
    if (lab.work.steps.length > 0 && !confirm("Replace the steps in this page with those in the file?")) return;
    if (student && !lab.session.owner) lab.update({ student });
    lab.count("wrong_tries", practice?.wrong_tries ?? 0);
    lab.count("hints", practice?.hints ?? 0);
    lab.work = { steps, answer };
    lab.go({ part: "practise" });
  }

  private savePage(): void {
    const copy = this.pristine.cloneNode(true) as HTMLElement;
    copy.querySelector("#carried")?.setAttribute("content", this.assignedFragment);
    download(`${this.stem}-exercise.html`, `<!DOCTYPE html>\n${copy.outerHTML}`);
  }

  private async copy(id: string): Promise<void> {
    const button = byId(`copy-${id}`);
    field(id).select();
    try {
      await navigator.clipboard.writeText(field(id).value);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy link"), 2000);
    } catch {
      alertUser("the browser would not copy the link; it is selected, so copy it yourself");
    }
  }
}
