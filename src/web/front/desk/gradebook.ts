// A class's marks: the table, each student's feedback, and the forms that settle what needs a look.

import { byId, element, exposeOverflow, fill, sentence } from "../dom";
import type { ClassMarks, Grade, Ruling } from "./protocol";

const STATUSES: Record<string, string> = {
  entered: "your mark",
  review: "needs a look",
  blank: "blank",
  unreadable: "unreadable",
  missing: "nothing handed in",
};

const labelOf = ({ id, name }: Grade): string => (name ? `${name} (${id})` : id);

export class Gradebook {
  private readonly dialog = byId<HTMLDialogElement>("feedback-page");

  constructor(private readonly onRuling: (ruling: Ruling) => void) {}

  show(marks: ClassMarks): void {
    const hasPractice = marks.grades.some(({ tries }) => tries !== undefined);
    byId("gradebook").classList.toggle("has-practice", hasPractice);
    byId("gradebook-rows").replaceChildren(...marks.grades.map((grade) => this.row(grade)));
    const doubtful = marks.grades.filter(({ status, notes }) => status !== "entered" && notes.length > 0);
    const items = [
      ...marks.headings.map((heading) => this.headingItem(heading, marks.roles)),
      ...marks.unmatched.map(([path, why]) => this.fileItem(path, why, marks.grades)),
      ...doubtful
        .sort((a, b) => Number(a.percent !== "") - Number(b.percent !== ""))
        .map((grade) => this.gradeItem(grade)),
    ];
    byId("mark-look-title").textContent = items.length > 0 ? `Needs a look (${items.length})` : "Nothing needs a look";
    byId("mark-look").replaceChildren(...items);
    byId("mark-settled").replaceChildren(...marks.settled.map((settled) => this.settledItem(...settled)));
  }

  private row(grade: Grade): HTMLElement {
    const { id, name, percent, status, result, tries, hints } = grade;
    const open = element("button", { className: "link", onclick: () => this.open(grade) }, name || id);
    const cell = (text: unknown, className = "") => element("td", { className }, String(text ?? ""));
    return element(
      "tr",
      { className: percent === "" ? "unscored" : "" },
      element("th", { scope: "row" }, open, element("small", {}, name && id)),
      cell(percent && `${percent}%`, "figure"),
      cell(STATUSES[status] ?? result),
      cell(tries, "figure for-practice"),
      cell(hints, "figure for-practice"),
    );
  }

  private open(grade: Grade): void {
    byId("feedback-title").textContent = labelOf(grade);
    byId("feedback-file").textContent = grade.file;
    byId("feedback-mark").replaceChildren(this.markForm(grade));
    fill(byId("feedback-text"), grade.feedback);
    this.dialog.showModal();
    exposeOverflow(byId("feedback-text"));
  }

  private rule(ruling: Ruling): void {
    this.dialog.close();
    this.onRuling(ruling);
  }

  private form(
    label: string,
    control: HTMLInputElement | HTMLSelectElement,
    verb: string,
    option: Ruling[0],
    subject: string,
  ): HTMLElement {
    const onsubmit = (event: Event) => {
      event.preventDefault();
      this.rule([option, `${subject}=${control.value}`]);
    };
    control.required = true;
    return element(
      "form",
      { className: "bar", onsubmit },
      element("label", {}, `${label} `, control),
      element("button", {}, verb),
    );
  }

  private markForm(grade: Grade): HTMLElement {
    const percent = element("input", { type: "number", min: "0", max: "100", className: "percent" });
    const form = this.form("Your own mark, in %", percent, "Set mark", "mark", grade.id);
    const accept = () => this.rule(["mark", `${grade.id}=read`]);
    if (grade.status === "review" && grade.wasRead)
      form.append(element("button", { type: "button", onclick: accept }, "Accept what was read"));
    return form;
  }

  private menu(choices: [value: string, label: string][]): HTMLSelectElement {
    return element(
      "select",
      {},
      ...[["", "Choose…"], ...choices].map(([value, label]) => element("option", { value }, label)),
    );
  }

  private item(heading: string, why: string, ...controls: HTMLElement[]): HTMLElement {
    return element("li", {}, element("strong", {}, heading), element("p", {}, why), ...controls);
  }

  private headingItem(heading: string, roles: string[]): HTMLElement {
    const named = roles.map((role): [string, string] => [
      role,
      role === "by" ? "time saved" : role.replaceAll("_", " "),
    ]);
    const form = this.form(
      "It holds",
      this.menu([["skip", "nothing to mark"], ...named]),
      "Settle for the class",
      "column",
      heading,
    );
    return this.item(`The column “${heading}”`, "Its heading was not understood.", form);
  }

  private fileItem(path: string, why: string, grades: Grade[]): HTMLElement {
    const form = this.form(
      "It is by",
      this.menu(grades.map((grade) => [grade.id, labelOf(grade)])),
      "Mark it",
      "file",
      path,
    );
    return this.item(path, sentence(why.replace(/; rename [^(]*/, " ").trim()), form);
  }

  private gradeItem(grade: Grade): HTMLElement {
    const form = this.markForm(grade);
    form.append(
      element("button", { type: "button", className: "link", onclick: () => this.open(grade) }, "See the feedback"),
    );
    return this.item(
      `${labelOf(grade)}: ${grade.percent ? `${grade.percent}%` : "no mark yet"}`,
      sentence(grade.notes.join("; ")),
      form,
    );
  }

  private settledItem(option: Ruling[0], subject: string, value: string): HTMLElement {
    const text = {
      column: `The column “${subject}” is read as ${value}.`,
      mark: `${subject} gets ${value === "read" ? "the score of what was read" : `${value}%`}.`,
      file: `${subject} is by ${value}.`,
    }[option];
    return element(
      "li",
      {},
      `${text} `,
      element("button", { className: "link", onclick: () => this.rule([option, `${subject}=`]) }, "Take it back"),
    );
  }
}
