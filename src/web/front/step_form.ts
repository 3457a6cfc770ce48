// The form for the next step: the kind of step, what is picked, and the numbers.

import { byId, choose, chosen, element } from "./dom";
import type { Entry, NetworkNames, Tool } from "./protocol";
import { Choice, type Subject, subjectOf } from "./tools";

export class StepForm {
  tools: Tool[] = [];
  choice?: Choice;
  /** What its button does with a step. */
  verb = "Check";
  private network: NetworkNames = { events: [], activities: [] };
  private inputs: HTMLInputElement[] = [];

  constructor(private readonly onChoice: () => void) {
    byId("tools").addEventListener("change", () => this.take(this.tools[Number(chosen("tool"))]));
    byId("clear").addEventListener("click", () => this.choice && this.take(this.choice.tool));
    // A number typed while picking goes to its field.
    for (const id of ["board", "chips"]) {
      byId(id).addEventListener("keydown", (event) => {
        if (/^[0-9M]$/.test(event.key) && !event.ctrlKey && !event.metaKey) this.inputs[0]?.focus();
      });
    }
  }

  /** Starts a new step, with the tool in the same place as before unless `place` is given. */
  offer(tools: Tool[], network: NetworkNames, place = Number(chosen("tool"))): void {
    if (tools.map(({ label }) => label).join() !== this.tools.map(({ label }) => label).join()) {
      const radio = (index: number) => element("input", { type: "radio", name: "tool", value: String(index) });
      byId("tools").replaceChildren(...tools.map(({ label }, index) => element("label", {}, radio(index), label)));
    }
    this.tools = tools;
    this.network = network;
    this.take(tools.at(place) ?? tools[0]);
  }

  /** Pointing at the other sort of thing changes the tool, unless a step is under way. */
  pick(subject: Subject, index: number): void {
    if (this.choice && subjectOf(this.choice.tool) !== subject) {
      const tool = this.tools.find((other) => subjectOf(other) === subject);
      if (!tool || !(this.choice.isEmpty || this.choice.isSingle)) return;
      this.take(tool);
    }
    this.choice?.toggle(index, chosen("change") === "lengthen");
    this.showChoice();
    if (this.choice?.isSingle && !this.choice.isEmpty) this.inputs[0].focus({ preventScroll: true });
  }

  focusField(key: string): void {
    this.inputs.find(({ name }) => name === key)?.focus({ preventScroll: true });
  }

  /** Gives whether the step could be filled in. */
  fillIn(entry: Entry): boolean {
    const choice = Choice.of(entry, this.tools, this.network);
    if (!choice) return false;
    this.take(choice.tool, choice);
    for (const input of this.inputs) input.value = String(entry[input.name] ?? "");
    return true;
  }

  /** The step, or a sentence that says what it still lacks. */
  read(): Entry | string {
    const { choice } = this;
    if (!choice) return "There is nothing to check.";
    if (choice.tool.picks && choice.picked.length === 0) return choice.tool.prompt;
    const filled = this.inputs.filter(({ value }) => value.trim() !== "");
    const lacking = this.inputs.find((input) => !filled.includes(input));
    if (lacking && !(choice.tool.isPartial && filled.length > 0)) {
      lacking.focus();
      return `Fill in “${lacking.labels?.[0].textContent}”.`;
    }
    return choice.entry(filled.map(({ name, value }) => [name, value.trim()]));
  }

  private take(tool: Tool, choice = new Choice(tool, this.network)): void {
    const subject = subjectOf(tool);
    this.choice = choice;
    choose("tool", String(this.tools.indexOf(tool)));
    byId("prompt").textContent = tool.prompt;
    byId("check").textContent = `${this.verb} ${tool.isAnswer ? "answer" : "step"}`;
    byId("changes").hidden = tool.picks !== "shorten";
    choose("change", "shorten");
    byId("picking").hidden = !subject;
    byId("chips").replaceChildren(
      ...choice.names.map((name, index) =>
        element("button", { type: "button", onclick: () => subject && this.pick(subject, index) }, name),
      ),
    );
    this.inputs = tool.fields.map(([name]) => element("input", { name, autocomplete: "off", spellcheck: false }));
    byId("values").replaceChildren(
      ...tool.fields.map(([, label], index) => element("label", {}, label, this.inputs[index])),
    );
    this.showChoice();
  }

  private showChoice(): void {
    const { choice } = this;
    if (!choice) return;
    [...byId("chips").children].forEach((chip, index) => {
      chip.ariaPressed = choice.lengthened.includes(index) ? "mixed" : String(choice.picked.includes(index));
    });
    byId("chosen").textContent = choice.isEmpty ? "" : choice.describe();
    byId("clear").hidden = choice.isEmpty;
    this.onChoice();
  }
}
