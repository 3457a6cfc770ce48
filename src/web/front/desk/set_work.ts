// Set work: from a class list and some choices to an exercise folder and its class page.

import { CoreError } from "../core";
import {
  alertUser,
  byId,
  bytesOf,
  choose,
  chosen,
  counted,
  download,
  element,
  exposeOverflow,
  field,
  fileStem,
  fill,
  fillNotices,
  onFileChosen,
  onSubmit,
  sentence,
} from "../dom";
import { byTopic, methodLabel } from "../fresh";
import type { Lab } from "../lab";
import { offerOptions, optionsIn } from "../method_options";
import type { FileBytes, Method, Problem } from "../protocol";
import { type Dropped, onDropped } from "./drops";
import { Packer } from "./packer";
import type { Preference, Preview, Setting } from "./protocol";

// The preview waits this long for typing to end. In milliseconds.
const REST = 300;
const FEATURES: Record<string, string> = {
  ties: "Ties between choices",
  lengthening: "Something is lengthened again",
  "give-back": "A location gives work back",
  "backward-label": "A label against an arc",
  "every-step": "Every kind of step",
  overpaying: "The rule pays too much",
  lags: "Links with lags",
  "reverse-critical": "A reverse-critical activity",
  "early-date": "A deadline below the mean",
  "riskier-path": "A shorter path is riskier",
  "fractional-optimum": "A fraction as the optimum",
};

// By key, and by key and value. An empty label leaves out a value that repeats the usual one.
const PREFERENCES: Record<string, string> = {
  diagram: "Activities are drawn",
  "diagram=arrows": "On arrows",
  "diagram=nodes": "In boxes",
  "diagram=strict-arrows": "On arrows, none parallel",
  first_day: "Time is counted",
  "first_day=": "From 0",
  "first_day=0": "",
  "first_day=1": "In days from 1",
  paths: "Paths to list",
  "paths=": "The critical ones",
  floats: "Floats to find",
  "floats=": "Total and free",
  "floats=usual": "",
  "floats=all": "All four",
  "task=": "Solve the problem",
  "task=solve": "",
  "task=draw-network": "Draw the network first",
  "task=find-slip": "Find the slip",
  "task=explain-dummies": "Explain the dummies",
  "task=early-gantt": "Gantt chart, at early starts",
  "task=late-gantt": "Gantt chart, at late starts",
};

/** The core's messages name the command's options. */
export function inDeskWords(error: unknown): string {
  const isPlaced = error instanceof CoreError && error.placed !== "" && error.placed !== error.message;
  return (isPlaced ? sentence(error.placed, false) : sentence(error))
    .replace(/--with(out)? ([\w-]+)/g, (_, out, name) => `“${FEATURES[name] ?? name}: ${out ? "never" : "always"}”`)
    .replace(/--(iterations|level|spread|seed|count|goal)\b/g, "$1");
}

const labelFor = (name: string): string => sentence(name.replace(/[-_]/g, " ")).slice(0, -1);

function preferenceMenu({ key, values, help }: Preference): HTMLElement {
  const options = ["", ...values.split("|").filter((value) => value !== "N")].flatMap((value) => {
    const label = PREFERENCES[`${key}=${value}`] ?? labelFor(value || "as usual");
    return label ? [element("option", { value }, label)] : [];
  });
  const menu = element("select", { name: key, title: help }, ...options);
  return element("label", {}, PREFERENCES[key] ?? labelFor(key), menu);
}

export class SetWorkPart {
  private readonly readList;
  private readonly readProblem;
  private readonly makePreview;
  private readonly makeExercise;
  private list?: FileBytes;
  private own?: Problem;
  private preview?: Preview;
  private student = 0;
  private shown = "";
  private timer = 0;
  private made?: { stem: string; zip: Blob; page: BlobPart };

  /** `labHtml` gives this page as it was before any script changed it. */
  constructor(
    private readonly lab: Lab,
    preferences: Preference[],
    private readonly labHtml: () => string,
    private readonly onMade: (exercise: Dropped) => void,
  ) {
    this.readList = lab.core.channel("list");
    this.readProblem = lab.core.channel("read");
    this.makePreview = lab.core.channel("preview");
    this.makeExercise = lab.core.channel("set");
    field("set-seed").value = String(1 + Math.floor(Math.random() * 999_999));
    byId("set-preferences").append(...preferences.map(preferenceMenu));
    onDropped("set-list", byId("set"), (dropped) => this.takeList(dropped));
    onFileChosen("set-own", (file) => this.takeProblem(file));
    byId("set-use-open").addEventListener("click", () => this.useProblem(lab.problem));
    byId("set-no-list").addEventListener("click", () => {
      this.list = undefined;
      byId("set-list").focus();
      this.changed();
    });
    byId("set-form").addEventListener("input", () => this.changed(REST));
    byId("set-next").addEventListener("click", () => {
      this.student = (this.student + 1) % (this.preview?.size ?? 1);
      this.refresh();
    });
    byId("set-view").addEventListener("change", () => this.showPreview());
    onSubmit("set-form", () => this.make());
    byId("set-page").addEventListener("click", () => this.made && download(`${this.made.stem}.html`, this.made.page));
    byId("set-zip").addEventListener("click", () => this.saveZip());
  }

  refresh(rest = 0): void {
    this.showChoices();
    const request = { ...this.setting(), student: this.student };
    const key = JSON.stringify({ ...request, list: byId("set-class").textContent });
    if (key === this.shown) return;
    this.shown = key;
    clearTimeout(this.timer);
    const lacksProblem = this.isOwn && !this.own;
    byId("set-fault").textContent = "";
    byId("set-preview").hidden = lacksProblem;
    byId("set-preview").ariaBusy = String(!lacksProblem);
    if (!lacksProblem) this.timer = window.setTimeout(() => void this.fetchPreview(request, key), rest);
  }

  private get isOwn(): boolean {
    return chosen("set-source") === "own";
  }

  private get methods(): Method[] {
    const isOffered = ({ name, invents }: Method) => (this.isOwn ? this.own?.methods.includes(name) : invents);
    return byTopic(this.lab.catalogue.filter(isOffered));
  }

  private get method(): Method | undefined {
    return this.methods.find(({ name }) => name === field("set-method").value);
  }

  private changed(rest = 0): void {
    this.student = 0;
    this.made = undefined;
    this.refresh(rest);
  }

  private showChoices(): void {
    const { methods, isOwn } = this;
    const menu = byId<HTMLSelectElement>("set-method");
    if (methods.map(({ name }) => name).join() !== [...menu.options].map(({ value }) => value).join()) {
      menu.replaceChildren(...methods.map((method) => element("option", { value: method.name }, methodLabel(method))));
      menu.selectedIndex = Math.max(
        0,
        methods.findIndex(({ isUsual }) => isUsual),
      );
    }
    const { method } = this;
    const isVaried = !isOwn || field("set-varied").checked;
    const shown = {
      "set-topic": methods.length > 0,
      "set-own-choices": isOwn,
      "set-use-open": this.lab.problem !== undefined,
      "set-spread-label": isOwn && isVaried,
      "set-level-label": !isOwn,
      "set-goal-label": !isOwn && method?.hasGoals,
      "set-m-label": method?.hasM,
      "set-iterations-label": isVaried && method?.hasIterations,
      "set-features": isVaried,
      "set-count-label": !this.list,
      "set-listed": this.list,
      "set-made": this.made,
      "set-make": !this.made,
    };
    for (const [id, isShown] of Object.entries(shown)) byId(id).hidden = !isShown;
    byId("set-use-open").textContent = `Use “${this.lab.problem?.title}”`;
    byId("set-own-name").textContent = this.own
      ? `The problem is “${this.own.title}”.`
      : "Open or drop a table, a problem file or a scheduler’s file.";
    fillNotices(byId("set-own-notices"), this.own?.notices ?? []);
    offerOptions("set-options", method);
    this.showFeatures(method?.features ?? []);
  }

  private showFeatures(features: string[]): void {
    const box = byId("set-features");
    if (box.dataset.features === features.join()) return;
    box.dataset.features = features.join();
    const options = () =>
      Object.entries({ "": "May occur", with: "Always", without: "Never" }).map(([value, label]) =>
        element("option", { value }, label),
      );
    box.replaceChildren(
      ...features.map((name) =>
        element("label", {}, FEATURES[name] ?? labelFor(name), element("select", { name }, ...options())),
      ),
    );
  }

  private setting(): Setting {
    const typed = (name: string) => (byId(`set-${name}-label`).hidden ? "" : field(`set-${name}`).value);
    const menus = byId("set-features").hidden ? [] : [...byId("set-features").querySelectorAll("select")];
    const wished = (sense: string) => menus.filter(({ value }) => value === sense).map(({ name }) => name);
    return {
      list: this.list,
      count: typed("count"),
      algorithm: this.method?.name ?? "",
      big_m: typed("m"),
      preferences: Object.fromEntries(
        [...byId("set-preferences").querySelectorAll("select")].map(({ name, value }) => [name, value]),
      ),
      parameters: optionsIn("set-options"),
      level: typed("level"),
      goal: typed("goal"),
      iterations: typed("iterations"),
      spread: typed("spread"),
      seed: field("set-seed").value,
      title: field("set-title").value,
      with: wished("with"),
      without: wished("without"),
      problem: this.isOwn ? this.own?.yaml : undefined,
    };
  }

  private async takeList([dropped]: Dropped[]): Promise<void> {
    if (dropped?.files.length !== 1) throw new Error("a class list is one file: CSV, .xlsx, or one id a line");
    const list = await bytesOf(new File([dropped.files[0].blob], dropped.name));
    // No class list reads as a problem, so one drop serves for both.
    const problem = this.isOwn ? (await this.readProblem(list))?.problem : undefined;
    if (problem) return this.useProblem(problem);
    const read = await this.readList(list).catch((error: unknown) => alertUser(inDeskWords(error), false));
    if (!read) return;
    this.list = list;
    const { students, platform } = read;
    const names = students.slice(0, 3).join(", ") + (students.length > 3 ? " and others" : "");
    byId("set-class").textContent =
      `${counted(students.length, "student")}${platform && ` from ${platform}`}: ${names}.`;
    fillNotices(byId("set-list-notices"), read.notices);
    this.shown = "";
    this.changed();
  }

  private async takeProblem(file: FileBytes): Promise<void> {
    const reading = await this.readProblem(file);
    if (reading?.fault)
      throw new Error(
        `in ${file.name}${reading.fault.line ? `, line ${reading.fault.line}` : ""}: ${reading.fault.message}`,
      );
    this.useProblem(reading?.problem);
  }

  private useProblem(problem?: Problem): void {
    this.own = problem ?? this.own;
    choose("set-source", "own");
    this.changed();
  }

  private async fetchPreview(request: Setting & { student: number }, key: string): Promise<void> {
    try {
      const preview = await this.makePreview(request);
      if (!preview || key !== this.shown) return;
      this.preview = preview;
      this.showPreview();
    } catch (error) {
      if (key !== this.shown) return;
      this.shown = "";
      byId("set-fault").textContent = inDeskWords(error);
      byId("set-preview").hidden = true;
    }
    byId("set-preview").ariaBusy = "false";
  }

  private showPreview(): void {
    if (!this.preview) return;
    const { title, student, workload, size, notices, sheet, key } = this.preview;
    byId("set-preview-title").textContent = title;
    byId("set-workload").textContent = `For ${student}. Everyone has ${workload}.`;
    byId("set-next").hidden = size < 2;
    fillNotices(byId("set-notices"), notices.map(inDeskWords));
    const page = fill(element("div", { className: "cpm-document" }), chosen("set-view") === "key" ? key : sheet);
    byId("set-paper").replaceChildren(page);
    mountPlayer(page);
    exposeOverflow(page);
  }

  private async make(): Promise<void> {
    if (this.isOwn && !this.own) return alertUser("choose your problem first");
    const packer = new Packer();
    const pages = new Map<string, BlobPart>();
    const choices = byId<HTMLFieldSetElement>("set-choices");
    const request = {
      ...this.setting(),
      lab: this.labHtml(),
      version: document.documentElement.dataset.version ?? "",
      moodle: field("set-moodle").checked,
      isAssessment: chosen("set-mode") === "assessment",
    };
    alertUser("");
    choices.disabled = field("set-make").disabled = true;
    try {
      const made = await this.makeExercise(request, {
        onFile(file) {
          packer.add(file);
          if (!file.path.includes("/")) pages.set(file.path, file.bytes);
        },
      });
      if (!made) return;
      this.made = { stem: fileStem(made.title), zip: packer.finish(), page: pages.get(made.page) ?? "" };
      byId("set-made-text").textContent = `Ready for ${counted(made.size, "student")}.`;
      byId("set-zip-name").textContent = this.zipName;
      fillNotices(byId("set-notices"), made.notices.map(inDeskWords));
      this.showChoices();
      this.saveZip();
      byId("set-page").focus();
      this.onMade({ name: this.zipName, files: [{ path: this.zipName, blob: this.made.zip }] });
    } catch (error) {
      alertUser(inDeskWords(error), false);
    } finally {
      choices.disabled = field("set-make").disabled = false;
    }
  }

  private get zipName(): string {
    return `${this.made?.stem}-keep.zip`;
  }

  private saveZip(): void {
    if (this.made) download(this.zipName, this.made.zip);
  }
}
