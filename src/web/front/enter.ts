// Enter: examples, the table and text editors, pasting and opening.

import {
  alertUser,
  byId,
  bytesOf,
  choose,
  chosen,
  element,
  field,
  fill,
  fillNotices,
  fillPicture,
  onFileChosen,
  sentence,
} from "./dom";
import { Grid } from "./grid";
import type { Lab, Part, Source } from "./lab";
import type { FileBytes, Reading } from "./protocol";
import {
  emptySheet,
  hiddenValues,
  inTableWords,
  isFilled,
  type Kind,
  KINDS,
  settingLine,
  type Sheet,
  sheetOf,
} from "./sheet";

/** From tutorials/examples, by bundle.mjs. The lab opens on the first. */
declare const EXAMPLES: (FileBytes & { title: string })[];

export const exampleNamed = (wanted?: string) => EXAMPLES.find(({ name }) => name === wanted);

export function openExample(lab: Lab, example = EXAMPLES[0], part: Part = "enter"): Promise<void> {
  return lab.open(example, { part, origin: { example: example.name } });
}

function isBlank(source: Source): boolean {
  return "sheet" in source
    ? !source.sheet.rows.some((row) => Object.values(row).some(isFilled))
    : !isFilled(source.text);
}

function faultOf(source: Source, { fault }: Reading): { line: number; message: string } {
  if (!fault || isBlank(source)) return { line: 0, message: "" };
  // The core's mend is for a file or the command line.
  if ("sheet" in source && fault.message.includes("--work"))
    return { line: settingLine("work"), message: "fill in the divisible work U" };
  return "sheet" in source ? { ...fault, message: inTableWords(fault.message) } : fault;
}

export class EnterPart {
  private readonly grid = new Grid(() => this.edited());
  private readonly text = byId<HTMLTextAreaElement>("text");
  private shownSource?: Source;

  constructor(private readonly lab: Lab) {
    byId("kind").append(...Object.entries(KINDS).map(([value, label]) => element("option", { value }, label)));
    const examples = byId<HTMLSelectElement>("examples");
    examples.append(...EXAMPLES.map(({ name, title }) => element("option", { value: name }, title)));
    examples.addEventListener("change", () => {
      const example = exampleNamed(examples.value);
      if (example) openExample(lab, example).catch(alertUser);
    });
    onFileChosen("open", (file) => lab.open(file));
    byId("blank").addEventListener("click", async () => {
      await lab.replace({ source: { sheet: emptySheet() } });
      this.grid.focus(0, "id");
    });
    byId("back").addEventListener("click", () => void lab.goBack());
    byId("editors").addEventListener("change", () => this.switchEditor());
    byId("shape").addEventListener("change", () => this.reshape());
    byId("text-editor").addEventListener("input", () => {
      Object.assign(lab.session.source, { text: this.text.value, columns: field("columns").value });
      this.edited();
    });
    this.text.addEventListener("scroll", () => (byId("gutter").scrollTop = this.text.scrollTop));
    document.addEventListener("paste", (event) => this.paste(event));
    document.addEventListener(
      "dragover",
      (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    );
    document.addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      if (!lab.session.assigned)
        bytesOf(file)
          .then((read) => lab.open(read, { part: "enter" }))
          .catch(alertUser);
    });
  }

  refresh(): void {
    const { session, reading, problem } = this.lab;
    const { source } = session;
    if (source !== this.shownSource) this.showSource(source);
    byId("back").hidden = this.lab.earlier.length === 0;
    byId<HTMLSelectElement>("examples").value = session.origin?.example ?? "";

    const blank = isBlank(source);
    const { line, message } = faultOf(source, reading);
    const isAtRow = "sheet" in source && this.grid.showFault(line, sentence(message));
    if ("text" in source) this.showLines(line);
    byId("fault").textContent = isAtRow
      ? ""
      : "text" in source && line > 0
        ? `Line ${line}: ${message}`
        : sentence(message);
    const hidden = "sheet" in source ? hiddenValues(source.sheet) : [];
    const notices = [...new Set([...this.lab.notices, ...(problem?.notices ?? [])])];
    if (hidden.length > 0)
      notices.push(`these are hidden, and do not count until you change back: ${hidden.join(", ")}`);
    fillNotices(byId("notices"), notices);

    // While a row is half typed, the last network stays in view.
    byId("preview").classList.toggle("stale", !problem);
    byId("preview-empty").hidden = problem !== undefined || (!blank && byId("question").hasChildNodes());
    for (const button of byId("preview").querySelectorAll("button")) button.disabled = !problem;
    if (!problem && !blank) return;
    byId("preview-title").textContent = problem?.title ?? "Your network";
    fillPicture(byId("network"), problem?.svg ?? "");
    fill(byId("question"), problem?.question ?? "");
  }

  private showSource(source: Source): void {
    this.shownSource = source;
    const isSheet = "sheet" in source;
    choose("editor", isSheet ? "sheet" : "text");
    byId("sheet").hidden = byId("shape").hidden = !isSheet;
    byId("text-editor").hidden = isSheet;
    fillPicture(byId("network"), "");
    fill(byId("question"), "");
    byId("preview-title").textContent = "Your network";
    if (isSheet) {
      field("kind").value = source.sheet.kind;
      field("form").value = source.sheet.form;
      this.grid.show(source.sheet);
    } else {
      this.text.value = source.text;
      field("columns").value = source.columns;
    }
  }

  private showLines(faulty: number): void {
    const numbers = Array.from({ length: this.text.value.split("\n").length }, (_, index) => `${index + 1}\n`);
    const marked = element("mark", {}, numbers[faulty - 1] ?? "");
    byId("gutter").replaceChildren(
      numbers.slice(0, Math.max(faulty - 1, 0)).join(""),
      marked,
      numbers.slice(faulty).join(""),
    );
    if (faulty > 0 && document.activeElement !== this.text)
      this.text.scrollTop = marked.offsetTop - this.text.clientHeight / 2;
    byId("gutter").scrollTop = this.text.scrollTop;
  }

  private edited(): void {
    this.lab.notices = [];
    this.lab.session.origin = {};
    void this.lab.reread();
  }

  private reshape(): void {
    const { source } = this.lab.session;
    if (!("sheet" in source)) return;
    Object.assign(source.sheet, {
      kind: field("kind").value as Kind,
      form: field("form").value as Sheet["form"],
      extra: [],
    });
    this.grid.show(source.sheet);
    this.edited();
  }

  private switchEditor(): void {
    const { problem, reading, session } = this.lab;
    const table = isBlank(session.source) ? emptySheet() : (problem?.table ?? reading.table);
    if (chosen("editor") === "text") {
      void this.lab.replace({ source: { name: "text", text: problem?.yaml ?? "", columns: "" } });
    } else if (table) {
      void this.lab.replace({ source: { sheet: sheetOf(table) } });
    } else {
      choose("editor", "text");
      alertUser(
        problem
          ? "this problem has too many rows for the table; edit it as text"
          : "mend the text first, or start a blank table",
      );
    }
  }

  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isOurs =
      !byId("enter").hidden &&
      !(event.target instanceof Element && event.target.closest("#text-editor, #settings, dialog"));
    if (!isOurs || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    if (!this.grid.spread(event.target, text)) this.lab.open({ name: "pasted", bytes: text }).catch(alertUser);
  }
}
