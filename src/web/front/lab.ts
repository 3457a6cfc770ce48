// What the four parts of the page share: the problem, and the work done on it.

import { type Core, CoreError } from "./core";
import { alertUser } from "./dom";
import type { Terms } from "./link";
import type { FileBytes, MarkRequest, Method, Problem, Reading, Work } from "./protocol";
import { emptySheet, lineWithoutEvents, type Sheet, sheetOf, sheetTree } from "./sheet";
import { keep, recall } from "./storage";

export type Part = "enter" | "watch" | "practise" | "hand-in";

export type Source = { sheet: Sheet } | { name: string; text: string; columns: string };

interface Session extends Terms {
  source: Source;
  part: Part;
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
  student = recall<string>("student") ?? "";

  private readonly works = new Map<string, Work>();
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
    return { algorithm: !method || method.isImplied ? "" : method.name, big_m: method?.hasM ? this.session.big_m.trim() : "" };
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

  /** Gives whether a reload will bring the session back. */
  save(): boolean {
    if (!this.keepsSession) return true;
    // Each tab reloads its own session, and a new tab starts from the latest.
    keep("session", this.session);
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
    await this.adopt({ ...this.session, assigned: false, big_m: "", origin: {}, ...change }, notices);
  }

  /** A file that has a fault opens as text, where the fault can be mended. */
  async open(file: FileBytes, change: Partial<Session> = {}): Promise<void> {
    const reading = await this.readFile(file);
    if (!reading) return;
    if (reading.text === undefined || (change.assigned && reading.fault)) throw new Error(reading.fault?.message);
    const table = reading.problem?.table ?? reading.table;
    const source = table ? { sheet: sheetOf(table) } : { name: file.name, text: reading.text, columns: "" };
    const algorithm = reading.problem?.preferred;
    await this.replace({ ...(algorithm && { algorithm }), ...change, source }, table ? reading.problem?.notices : []);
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
    return ["work", this.method.algorithm, this.method.big_m, this.problem?.essence].join("/");
  }

  setStudent(student: string): void {
    this.student = student;
    keep("student", student);
  }

  markRequest(work = this.work): MarkRequest {
    const worksheet = { ...work, ...this.method, student: this.student.trim() };
    return { problem: this.problem?.yaml ?? "", worksheet, assigned: this.session.assigned };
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
