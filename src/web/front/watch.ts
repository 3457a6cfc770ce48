// Watch: the optimum on its curve, the step player and the downloads.

import {
  alertUser,
  byId,
  chosen,
  download,
  element,
  field,
  fileStem,
  fill,
  fillNotices,
  fillPicture,
  offerChoices,
  sentence,
} from "./dom";
import type { Lab } from "./lab";
import { offerOptions, optionsIn } from "./method_options";
import type { Markup, Method, Problem, Run } from "./protocol";

// The curve follows the slider at once, and the walkthrough when it comes to rest. In milliseconds.
const REST = 250;
const BOTH = "both";

export class WatchPart {
  private readonly findOptimum;
  private readonly narrate;
  private readonly exportFile;
  private readonly target = field("target");
  private readonly slider = field("target-slider");
  private problem?: Problem;
  /** The slider's values. */
  private stops: string[] = [];
  private isMoved = false;
  private shownRun = "";
  private timer = 0;

  constructor(private readonly lab: Lab) {
    this.findOptimum = lab.core.channel("optimum");
    this.narrate = lab.core.channel("narrate");
    this.exportFile = lab.core.channel("export");
    byId("watch-options").addEventListener("input", () => this.solve());
    byId("watch-own").addEventListener("change", () => this.solve());
    this.slider.addEventListener("input", () => this.move(this.stops[this.slider.valueAsNumber] ?? ""));
    this.target.addEventListener("input", () => this.move(this.target.value));
    byId("target-reset").addEventListener("click", () => {
      this.move("", false);
      this.slider.focus();
    });
    byId("watch-again").addEventListener("click", () => this.solve());
    byId("downloads").addEventListener("click", ({ target }) => {
      if (target instanceof HTMLButtonElement) this.save(target.dataset).catch(alertUser);
    });
  }

  refresh(problem: Problem): void {
    if (problem.yaml !== this.problem?.yaml) this.begin(problem);
    this.solve();
  }

  private begin(problem: Problem): void {
    this.problem = problem;
    this.stops = [];
    this.isMoved = false;
    this.target.value = "";
    byId("watch-title").textContent = problem.title;
    field("figure").value = "network";
    const { methods, chosenMethod } = this.lab;
    const both = { name: BOTH, label: methods.length > 2 ? "The first two" : "Both" };
    offerChoices("watch-method", methods.length > 1 ? [...methods, both] : methods, chosenMethod?.name ?? "");
    byId("both-traces").replaceChildren(
      ...methods.slice(0, 2).map(({ name, label }) => {
        const button = element("button", {}, `${label}’s trace`);
        Object.assign(button.dataset, { format: "trace", algorithm: name });
        return button;
      }),
    );
    field("watch-m").value = this.lab.session.big_m;
    fill(byId("answer"), "");
    fillPicture(byId("curve"), "");
    this.showWalkthrough("");
  }

  private move(value: string, isMoved = true): void {
    if (this.target.value !== value) this.target.value = value;
    this.isMoved = isMoved;
    byId<HTMLDetailsElement>("result").open = true;
    this.solve(REST);
  }

  private run(): Run {
    const run: Run = { problem: this.problem?.yaml ?? "", labels: field("watch-labels").checked };
    const shown = this.shownMethods();
    if (shown.length > 1 || !shown[0]?.isImplied) run.algorithm = chosen("watch-method");
    if (shown.some(({ hasM }) => hasM)) run.big_m = field("watch-m").value;
    const setting = this.setting();
    if (this.isMoved && setting) run[setting.key] = this.target.value;
    return { ...run, parameters: optionsIn("watch-own") };
  }

  /** What the slider moves. */
  private setting(): Problem["slider"] {
    const shown = this.shownMethods();
    return shown.length === 1 && shown[0].asksOfDates ? { key: "deadline", label: "Date" } : this.problem?.slider;
  }

  private shownMethods(): Method[] {
    const choice = chosen("watch-method");
    return choice === BOTH ? this.lab.methods.slice(0, 2) : this.lab.methods.filter(({ name }) => name === choice);
  }

  private solve(rest = 0): void {
    const shown = this.shownMethods();
    offerOptions("watch-own", shown.length === 1 ? shown[0] : undefined);
    const run = this.run();
    const setting = this.setting();
    const { classList } = byId("watch");
    classList.toggle("has-curve", setting !== undefined);
    byId<HTMLOptionElement>("figure-curve").disabled = !setting;
    byId("target-label").textContent = setting?.label ?? "";
    classList.toggle("has-two", run.algorithm === BOTH);
    classList.toggle("has-m", run.big_m !== undefined);
    classList.toggle("has-labels", shown.some(({ hasLabels }) => hasLabels));
    byId("target-reset").hidden = !this.isMoved;
    if (JSON.stringify(run) === this.shownRun) return;
    this.shownRun = JSON.stringify(run);
    this.showFault("");
    const fail = (error: unknown) => {
      this.shownRun = "";
      this.showFault(error);
    };
    this.showOptimum(run).catch(fail);
    byId("walkthrough").ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.tell(run).catch(fail), rest);
  }

  private showFault(error: unknown): void {
    byId("watch-fault-text").textContent = sentence(error);
    byId("watch-fault").hidden = error === "";
    byId("optimum").classList.toggle("stale", error !== "");
  }

  private async showOptimum(run: Run): Promise<void> {
    const optimum = await this.findOptimum(run);
    if (!optimum) return;
    fill(byId("answer"), optimum.answer);
    fillPicture(byId("curve"), optimum.svg);
    if (!this.isMoved) this.target.value = optimum.now;
    this.stops = optimum.stops;
    this.slider.max = String(this.stops.length - 1);
    this.slider.value = String(this.stops.indexOf(optimum.now));
    this.slider.ariaValueText = optimum.now;
  }

  private async tell(run: Run): Promise<void> {
    const told = await this.narrate(run);
    if (!told || JSON.stringify(run) !== this.shownRun) return;
    fillNotices(byId("watch-notices"), told.notices);
    this.showWalkthrough(told.html);
    byId("walkthrough").ariaBusy = "false";
  }

  /** The player comes first, and the theory that leads up to it is folded away. */
  private showWalkthrough(html: Markup | ""): void {
    const root = fill(byId("walkthrough"), html);
    mountPlayer(root);
    // On a phone the two runs are interleaved, and each one's words need its name again.
    for (const pane of root.querySelectorAll<HTMLElement>(".cpm-pane"))
      pane.style.setProperty(
        "--run",
        JSON.stringify(pane.querySelector(".cpm-run-name")?.firstChild?.textContent ?? ""),
      );
    const blocks = [...root.children];
    const theory = blocks.slice(
      0,
      Math.max(
        blocks.findIndex((block) => block.matches(".cpm-player")),
        0,
      ),
    );
    if (theory.length > 0)
      root.prepend(
        element(
          "details",
          { className: "theory" },
          element("summary", {}, "The problem and the method, in full"),
          ...theory,
        ),
      );
  }

  private async save({ format = "", algorithm, show }: DOMStringMap): Promise<void> {
    const run = { ...this.run(), ...(algorithm ? { algorithm } : {}) };
    const figure = format === "figure" ? field("figure").value : show;
    const chosenFormat = format === "figure" ? field("figure-format").value : format;
    const extension = { trace: "yaml", latex: "tex", tikz: "tex" }[chosenFormat] ?? chosenFormat;
    const name = [fileStem(this.problem?.title ?? ""), run.algorithm, figure, format === "trace" && "trace"]
      .filter(Boolean)
      .join("-");
    if (format === "step") {
      const drawn = document.querySelectorAll("#walkthrough .cpm-pane");
      const pictures = [...drawn].flatMap((pane) => pane.querySelector("svg") ?? []);
      if (pictures.length === 0) throw new Error("this step has no figure");
      pictures.forEach((svg, index) =>
        download(`${name}-step${index > 0 ? "-2" : ""}.svg`, new XMLSerializer().serializeToString(svg)),
      );
      return;
    }
    const file = await this.exportFile({ ...run, format: chosenFormat, show: figure });
    if (file) download(`${name}.${extension}`, file.text);
  }
}
