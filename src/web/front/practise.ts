// Do it yourself. In practice a step joins the work only once the checker has passed it. In assessment
// any step does that can be read, and the core tells nothing more.

import { Bars } from "./bars";
import { Board } from "./board";
import { byId, chosen, element, field, fill, offerChoices, onSubmit, sentence } from "./dom";
import type { Lab } from "./lab";
import { offerOptions, optionsIn, WORKED_OPTIONS } from "./method_options";
import { NetworkEditor } from "./network_editor";
import type { MarkedStep, Marking, NetworkNames, Problem } from "./protocol";
import { StepForm } from "./step_form";
import { type Subject, subjectOf } from "./tools";
import { diagnosis, isRight, listed, note, paragraph } from "./verdicts";

const PHASES: Record<string, string> = {
  "forward-pass": "Forward pass",
  "backward-pass": "Backward pass",
  "starting-procedure": "Starting procedure",
  "minimal-flow": "Minimal flow",
};

const BOX_KEYS = ["early_start", "", "early_finish", "late_start", "total_float", "late_finish"];

/** On a phone the table scrolls, which the keyboard must be able to do too. */
function showData(data: Problem["data"]): void {
  for (const table of fill(byId("practise-data"), data).querySelectorAll<HTMLElement>(".cpm-table")) table.tabIndex = 0;
}

export class PractisePart {
  private readonly mark;
  private readonly judge;
  private readonly draw;
  private readonly bars;
  private readonly form = new StepForm(() => void this.redraw());
  private readonly board = new Board((subject, index, cell) => this.pick(subject, index, cell));
  private readonly editor = new NetworkEditor((arrows) => void this.checkNetwork(arrows).catch((error) => this.fail(error)));
  private marking?: Marking;
  private network?: NetworkNames;
  private shownWork = "";
  private shownKey = "";
  /** The work for which the last hint was counted. */
  private hinted = "";
  private wantsBoardFocus = false;

  constructor(private readonly lab: Lab) {
    this.mark = lab.core.channel("mark");
    this.judge = lab.core.channel("mark");
    this.draw = lab.core.channel("draw");
    this.bars = new Bars(lab);
    byId("practise-options").addEventListener("change", () =>
      lab.update({ algorithm: chosen("practise-method"), big_m: field("practise-m").value }),
    );
    byId("practise-own").addEventListener("change", () => lab.update({ parameters: optionsIn("practise-own") }));
    onSubmit("step", () => this.check().catch((error) => this.fail(error)));
    byId("hint").addEventListener("click", () => this.hint());
    byId("undo").addEventListener("click", () => this.undo());
    byId("restart").addEventListener("click", () => {
      const { work } = lab;
      this.bars.restart();
      lab.work = { steps: [], answer: {} };
      const restore = () => {
        if (this.bars.canUndo) this.bars.undo();
        lab.work = work;
        this.say();
      };
      this.say(
        note(
          "hint",
          "Your steps were cleared.",
          element("button", { type: "button", onclick: restore }, "Bring them back"),
        ),
      );
    });
    document.addEventListener("keydown", (event) => {
      if (byId("practise").hidden) return;
      const isTyping =
        event.target instanceof HTMLInputElement && event.target.type === "text" && event.target.value !== "";
      if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || isTyping) return;
      event.preventDefault();
      if (this.marking?.needsNetwork) this.editor.undo();
      else this.undo();
    });
  }

  refresh(problem: Problem): void {
    const { assigned, origin } = this.lab.session;
    byId("terms").textContent = assigned ? this.lab.methodName : (origin?.seed ?? "");
    const request = this.lab.markRequest();
    if (JSON.stringify(request) === this.shownWork) return;
    this.shownWork = JSON.stringify(request);
    const key = this.lab.workKey + problem.yaml + assigned;
    const isNew = key !== this.shownKey;
    this.shownKey = key;
    if (isNew) this.begin(problem);
    byId("desk").hidden = !problem.network;
    byId("too-long").hidden = problem.network !== undefined;
    if (!problem.network) return;
    byId("desk").ariaBusy = "true";
    this.mark(request).then(
      (marking) => marking && this.show(marking, isNew),
      (error) => {
        this.shownWork = "";
        this.fail(error);
      },
    );
  }

  private get isAssessment(): boolean {
    return this.lab.session.isAssessment === true;
  }

  private begin(problem: Problem): void {
    this.marking = undefined;
    this.network = problem.network;
    this.form.verb = this.isAssessment ? "Add" : "Check";
    this.hinted = "";
    const { methods, chosenMethod } = this.lab;
    offerChoices("practise-method", methods, chosenMethod?.name ?? "");
    const options = chosenMethod?.options.filter(({ name }) => WORKED_OPTIONS.includes(name)) ?? [];
    offerOptions("practise-own", chosenMethod && { ...chosenMethod, options });
    for (const control of byId("practise-own").querySelectorAll<HTMLInputElement>("[name]"))
      control.value = this.lab.session.parameters?.[control.name] ?? "";
    byId("practise").classList.toggle("has-m", chosenMethod?.hasM === true);
    field("practise-m").value = this.lab.session.big_m;
    byId("practise-title").textContent = problem.title;
    fill(byId("practise-question"), problem.question);
    showData(problem.data);
    byId("practise-data").parentElement?.toggleAttribute("open", problem.showsData || this.isAssessment);
    byId("steps").replaceChildren();
    byId("standing").replaceChildren();
    byId("done").hidden = true;
    byId("step").hidden = false;
    this.board.show("", []);
    this.say();
  }

  private show(marking: Marking, isNew: boolean): void {
    if (!this.network) return;
    const wasComplete = this.marking?.complete;
    this.marking = marking;
    this.network = { ...this.network, events: marking.events };
    byId("desk").classList.toggle("is-drawing", marking.needsNetwork);
    if (marking.needsNetwork) this.editor.open(`${this.lab.workKey}/drawing`, this.network.activities);
    const hasAnswer = marking.answer.verdict !== "missing";
    const isSolved = (hasAnswer || !marking.tools.some((tool) => tool.isAnswer)) && marking.correct && marking.finished;
    const figures = marking.standing.map(([name, value]) =>
      element("span", {}, fill(element("span"), name), " ", fill(element("b"), value)),
    );
    const phase = marking.complete ? undefined : PHASES[marking.phase];
    byId("standing").replaceChildren(...(phase ? [element("span", { className: "phase" }, phase)] : []), ...figures);
    byId("steps").replaceChildren(
      ...marking.steps.map((step, index) => this.listed(step, index)),
      ...(hasAnswer ? [this.listed(marking.answer)] : []),
    );
    fill(byId("method"), marking.method);
    fill(byId("task"), marking.task);
    field("undo").disabled = field("restart").disabled = marking.steps.length === 0 && !hasAnswer;
    byId("step").hidden = byId("hint").hidden = isSolved;
    byId("done").hidden = !isSolved;
    byId("steps-lacking").hidden = marking.complete;
    if (isSolved && !isNew) byId("done").focus({ preventScroll: true });
    if (marking.question) fill(byId("practise-question"), marking.question);
    if (marking.data) showData(marking.data);
    this.bars.show(marking.movesBars);
    const place = marking.complete ? -1 : isNew || wasComplete ? 0 : undefined;
    if (marking.tools.length > 0) this.form.offer(marking.tools, this.network, place);
    else void this.redraw();
    if (marking.complete && this.wantsBoardFocus) this.form.focusField("duration");
    this.wantsBoardFocus &&= !marking.complete;
    byId("desk").ariaBusy = "false";
  }

  /** Without an index it is the answer. In assessment any one may be taken out again. */
  private listed(step: MarkedStep, index?: number): HTMLElement {
    const prefix = index === undefined ? "Answer: " : "";
    if (!this.isAssessment) return listed(step, prefix);
    const remove = () => {
      const { steps, answer } = this.lab.work;
      this.say();
      this.lab.work = { steps: steps.filter((_, other) => other !== index), answer: prefix ? {} : answer };
    };
    const ariaLabel = `Remove ${index === undefined ? "the answer" : `step ${index + 1}`}`;
    return element(
      "li",
      {},
      `${prefix}${step.summary} `,
      element("button", { className: "link", ariaLabel, onclick: remove }, "Remove"),
    );
  }

  private pick(subject: Subject, index: number, cell?: number): void {
    if (byId("step").hidden) return;
    const key = BOX_KEYS[cell ?? -1];
    const { choice } = this.form;
    // Another cell of the box that is being filled in only moves the focus.
    if (!(key && choice?.isSingle && choice.picked.includes(index))) this.form.pick(subject, index);
    if (key) this.form.focusField(key);
    if (this.marking?.phase === "backward-pass") this.form.focusField("late");
  }

  private async redraw(): Promise<void> {
    const { choice, tools } = this.form;
    const { network, shownKey } = this;
    if (!network || !this.marking || this.marking.needsNetwork || this.marking.movesBars) return;
    byId("board").ariaBusy = "true";
    try {
      const drawn = await this.draw({ ...this.lab.markRequest(), choice: choice?.highlight() ?? {} });
      if (!drawn || shownKey !== this.shownKey) return;
      const subjects = new Set(tools.flatMap((tool) => subjectOf(tool) ?? []));
      const picked = choice ? [...choice.picked, ...choice.lengthened] : [];
      this.board.show(
        drawn.svg,
        [...subjects].map((subject) => ({
          subject,
          count: network[subject].length,
          picked: choice && subject === subjectOf(choice.tool) ? picked : [],
        })),
      );
      if (this.wantsBoardFocus) this.board.focus();
      this.wantsBoardFocus = false;
    } catch (error) {
      this.fail(error);
    }
    byId("board").ariaBusy = "false";
  }

  private async check(): Promise<void> {
    // Until the last step is shown, the form still holds it.
    if (!this.marking || byId("desk").ariaBusy === "true") return;
    const entry = this.form.read();
    if (typeof entry === "string") return this.say(note("hint", entry));
    if (this.marking.movesBars) {
      await this.bars.settled();
      entry.starts = this.bars.starts;
    }
    const { work, workKey } = this.lab;
    const isAnswer = this.form.choice?.tool.isAnswer;
    const tried = isAnswer ? { ...work, answer: entry } : { ...work, steps: [...work.steps, entry] };
    const marking = await this.judge(this.lab.markRequest(tried));
    if (!marking || workKey !== this.lab.workKey) return;
    const step = isAnswer ? marking.answer : marking.steps[work.steps.length];
    if (!isRight(step)) {
      if (step.verdict === "wrong") this.lab.count("wrong_tries");
      // Typing then replaces the number that was refused.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
      return this.say(...diagnosis(step));
    }
    const ahead = marking.complete && marking.tools.some((tool) => tool.isAnswer) ? [element("p", {}, "Now give the answer.")] : [];
    const lacking = marking.finished ? [] : [note("hint", "Right, but not yet all.", paragraph(marking.hint))];
    if (this.isAssessment)
      this.say(
        note(
          "hint",
          isAnswer ? "Your answer is noted. Save your work, and hand in the file." : `Added: ${step.summary}.`,
        ),
      );
    else
      this.say(
        ...(isAnswer
          ? [...step.remarks.map(paragraph), ...lacking]
          : [note("right", `Right: ${step.summary}.`, ...step.remarks.map(paragraph), ...ahead)]),
      );
    this.wantsBoardFocus = !isAnswer;
    this.lab.work = tried;
  }

  private async checkNetwork(network: Record<string, string>): Promise<void> {
    const { work, workKey } = this.lab;
    const tried = { ...work, steps: [{ network }, ...work.steps] };
    const marking = await this.judge(this.lab.markRequest(tried));
    if (!marking || workKey !== this.lab.workKey) return;
    const [step] = marking.steps;
    if (!isRight(step)) {
      if (step.verdict === "wrong") this.lab.count("wrong_tries");
      return this.say(...diagnosis(step));
    }
    const right = note("right", "Right: the network has exactly the given precedences.", ...step.remarks.map(paragraph));
    this.say(this.isAssessment ? note("hint", "Your network is noted.") : right);
    this.wantsBoardFocus = true;
    this.lab.work = tried;
  }

  private hint(): void {
    if (!this.marking) return;
    if (this.hinted !== this.shownWork) this.lab.count("hints");
    this.hinted = this.shownWork;
    const { hint, nextStep } = this.marking;
    const box = note("hint", "Hint", hint ? paragraph(hint) : element("p", {}, "Give the answer."));
    const reveal = () => {
      if (!nextStep || !this.form.fillIn(nextStep)) return;
      this.say(note("hint", "One right step is filled in.", element("p", {}, "See why it is right, then check it.")));
      byId("check").focus();
    };
    if (nextStep && !this.marking.movesBars)
      box.append(element("button", { type: "button", onclick: reveal }, "Show me a step"));
    this.say(box);
  }

  private undo(): void {
    const { steps, answer } = this.lab.work;
    this.say();
    if (this.bars.canUndo && Object.keys(answer).length === 0) return this.bars.undo();
    this.lab.work = { steps: Object.keys(answer).length > 0 ? steps : steps.slice(0, -1), answer: {} };
  }

  private fail(error: unknown): void {
    this.say(note("wrong", sentence(error)));
  }

  private say(...notes: HTMLElement[]): void {
    byId("feedback").replaceChildren(...notes);
    if (notes.length > 0) byId("feedback").scrollIntoView({ block: "nearest" });
  }
}
