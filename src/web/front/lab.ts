// What the parts of the page share: the problem, and the work done on it.

import { type Core, CoreError } from "./core";
import { alertUser } from "./dom";
import { type Terms, termsInRemark } from "./link";
import { WORKED_OPTIONS } from "./method_options";
import type { FileBytes, MarkRequest, Method, Practice, Problem, Reading, Work } from "./protocol";
import { emptySheet, lineWithoutEvents, type Sheet, sheetOf, sheetTree } from "./sheet";
import { keep, recall } from "./storage";

export const PARTS = ["home", "learn", "enter", "watch", "practise", "hand-in", "set", "mark", "sign-in"] as const;
export type Part = (typeof PARTS)[number];

/** What Back and Forward return to. */
export interface Place {
  part: Part;
  lesson?: string;
}

export type Source = { sheet: Sheet } | { name: string; text: string; columns: string };

interface Session extends Terms, Place {
  source: Source;
  student?: string;
  /** On a class page, it keeps apart the work of students who share a problem and a computer. */
  owner?: string;
  /** Where the problem came from, until it is edited. */
  origin?: { example?: string; seed?: string };
}

const MOST_EARLIER = 20;

export class Lab {
  session: Session = {
    source: { sheet: emptySheet() },
    part: "enter",
    algorithm: "",
    big_m: "",
    assigned: false,
  };
  /** The sessions whose problems were replaced, the latest first. */
  earlier: Session[] = [];
  reading: Reading = {};
  /** What the reader said of the file that was opened last. */
  notices: string[] = [];

  private readonly works = new Map<string, Work>();
  private readonly practices = new Map<string, Practice>();
  private readonly listeners: (() => void)[] = [];
  private readonly read;
  private readonly readFile;

  /** A page that carries its own exercise leaves the stored session to the plain page. */
  constructor(
    readonly core: Core,
    readonly catalogue: Method[],
    private readonly keepsSession: boolean,
  ) {
    this.read = core.channel("read");
    this.readFile = core.channel("read");
  }

  get problem(): Problem | undefined {
    return this.reading.problem;
  }

  /** Those that suit the problem. */
  get methods(): Method[] {
    return this.catalogue.filter(({ name }) => this.problem?.methods.includes(name));
  }

  /** The session's method if it suits the problem, else the usual one. */
  get chosenMethod(): Method | undefined {
    const { methods } = this;
    return methods.find(({ name }) => name === this.session.algorithm) ?? methods.find(({ isUsual }) => isUsual);
  }

  /** The method and M, as links and saved work name them. */
  get method(): Pick<Terms, "algorithm" | "big_m"> {
    const method = this.chosenMethod;
    return {
      algorithm: !method || method.isImplied ? "" : method.name,
      big_m: method?.hasM ? this.session.big_m.trim() : "",
    };
  }

  /** The method's title, with M. Empty where it goes without saying. */
  get methodName(): string {
    const { algorithm, big_m } = this.method;
    return algorithm && `${this.chosenMethod?.title.replaceAll("'", "’")}${big_m && ` with M = ${big_m}`}`;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  update(change: Partial<Session>): void {
    Object.assign(this.session, change);
    this.save();
    for (const listener of this.listeners) listener();
  }

  /** A move that the browser's Back undoes. */
  go(place: Place): void {
    const { part, lesson } = this.session;
    if (place.part !== part || (place.lesson ?? lesson) !== lesson) {
      history.replaceState({ part, lesson }, "");
      history.pushState({ lesson, ...place }, "");
    }
    alertUser("");
    this.update(place);
    scrollTo(0, 0);
  }

  /** Gives whether a reload will bring the session back. */
  save(): boolean {
    if (!this.keepsSession) return true;
    // Each tab reloads its own session, and a new tab starts from the latest, as nobody.
    keep("session", { ...this.session, student: undefined });
    return keep("session", this.session, "sessionStorage");
  }

  /** Gives whether there was a session to restore. */
  async restore(): Promise<boolean> {
    const stored = recall<Session>("session", "sessionStorage") ?? recall<Session>("session");
    this.earlier = recall<Session[]>("earlier", "sessionStorage") ?? [];
    if (stored?.source) await this.adopt(stored);
    return stored?.source !== undefined;
  }

  /** To be called after each edit of the source. */
  async reread(): Promise<void> {
    const { source } = this.session;
    this.save();
    let reading: Reading | undefined;
    try {
      reading = await this.read(
        "sheet" in source ? { table: sheetTree(source.sheet) } : { ...source, bytes: source.text },
      );
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      reading = { fault: { message: error.message, line: error.line } };
    }
    if (!reading) return;
    // The core would take such rows for activities without predecessors.
    const line = "sheet" in source ? lineWithoutEvents(source.sheet) : 0;
    this.reading = line > 0 ? { fault: { line, message: "fill in From and To, the events at its two ends" } } : reading;
    this.update({});
  }

  async replace(change: Partial<Session>, notices: string[] = []): Promise<void> {
    if (this.reading.problem || this.reading.fault) this.remember([this.session, ...this.earlier]);
    const afresh = { assigned: false, isAssessment: false, big_m: "", parameters: undefined, student: "", origin: {} };
    await this.adopt({ ...this.session, ...afresh, ...change }, notices);
  }

  /** A file that has a fault opens as text, where the fault can be mended. */
  async open(file: FileBytes, change: Partial<Session> = {}): Promise<void> {
    const reading = await this.readFile(file);
    if (!reading) return;
    if (reading.text === undefined || (change.assigned && reading.fault)) throw new Error(reading.fault?.message);
    // Nobody edits a class page's problem, so it stays as it was set.
    const table = change.owner ? undefined : (reading.problem?.table ?? reading.table);
    const name = reading.isConverted ? "problem.yaml" : file.name;
    const source = table ? { sheet: sheetOf(table) } : { name, text: reading.text, columns: "" };
    const algorithm = reading.problem?.preferred;
    const terms = { ...(algorithm && { algorithm }), ...change, ...termsInRemark(reading.text) };
    await this.replace({ ...terms, source }, table ? reading.problem?.notices : []);
  }

  /** The present problem joins the far end, so that going back again and again reaches every one. */
  async goBack(session: Session | undefined = this.earlier[0]): Promise<void> {
    if (!session) return;
    this.remember([...this.earlier.filter((other) => other !== session), this.session]);
    await this.adopt({ ...session, part: "enter" });
  }

  /** Work is kept apart for each problem and method, so that changing either loses none. */
  get work(): Work {
    return this.works.get(this.workKey) ?? recall<Work>(this.workKey) ?? { steps: [], answer: {} };
  }

  set work(work: Work) {
    const isEmpty = work.steps.length === 0 && Object.keys(work.answer).length === 0;
    const isKept = keep(this.workKey, isEmpty ? undefined : work);
    if (isKept) {
      this.works.delete(this.workKey);
    } else {
      if (this.works.size === 0)
        alertUser("this browser keeps nothing over a reload; save your worksheet under Hand in before you leave");
      this.works.set(this.workKey, work);
    }
    this.update({});
  }

  get workKey(): string {
    const { isAssessment, owner } = this.session;
    const further = [...(isAssessment ? ["assessment"] : []), ...(owner ? [owner] : [])];
    return ["work", this.method.algorithm, this.method.big_m, this.problem?.essence, ...further].join("/");
  }

  /** What assigned practice has counted. Starting again does not clear it. */
  get practice(): Practice | undefined {
    if (!this.session.assigned || this.session.isAssessment) return undefined;
    const key = `practice/${this.workKey}`;
    return this.practices.get(key) ?? recall<Practice>(key) ?? { wrong_tries: 0, hints: 0 };
  }

  /** Raises a count by one, or to `least`. */
  count(what: keyof Practice, least?: number): void {
    const { practice } = this;
    if (!practice) return;
    const raised = { ...practice, [what]: Math.max(practice[what], least ?? practice[what] + 1) };
    if (!keep(`practice/${this.workKey}`, raised)) this.practices.set(`practice/${this.workKey}`, raised);
  }

  get student(): string {
    return this.session.student ?? "";
  }

  markRequest(work = this.work): MarkRequest {
    const { assigned, isAssessment, parameters } = this.session;
    const options = this.chosenMethod?.options
      .filter(({ name }) => WORKED_OPTIONS.includes(name) && parameters?.[name])
      .map(({ name }) => `${name}=${parameters?.[name]}`)
      .join("; ");
    const worksheet = { ...work, ...this.method, ...(options && { options }), student: this.student.trim() };
    return { problem: this.problem?.yaml ?? "", worksheet, assigned, isAssessment, parameters };
  }

  private remember(sessions: Session[]): void {
    const distinct = new Map(sessions.map((session) => [JSON.stringify([session.source, session.assigned]), session]));
    this.earlier = [...distinct.values()].slice(0, MOST_EARLIER);
    if (this.keepsSession) keep("earlier", this.earlier, "sessionStorage");
  }

  private async adopt(session: Session, notices: string[] = []): Promise<void> {
    this.session = session;
    this.notices = notices;
    await this.reread();
  }
}
