// Starts the lab, and shows one of its parts at a time.

import { admitStudents, carriedClass } from "./class_page";
import { Core } from "./core";
import { MarkClassPart } from "./desk/mark_class";
import type { Preference } from "./desk/protocol";
import { SetWorkPart } from "./desk/set_work";
import { alertUser, byId, onFileChosen, sentence } from "./dom";
import { EnterPart, openExample } from "./enter";
import { offerFreshExercises } from "./fresh";
import { HandInPart } from "./hand_in";
import { Lab, type Part, PARTS, type Place } from "./lab";
import { LearnPart } from "./lessons";
import { readLink } from "./link";
import { PractisePart } from "./practise";
import { emptySheet } from "./sheet";
import { WatchPart } from "./watch";

// Quick work should not make the notice flicker. In milliseconds.
const BUSY_NOTICE_DELAY = 700;

function showParts(lab: Lab, pristine: HTMLElement, preferences: Preference[]): void {
  const marking = new MarkClassPart(lab);
  const labHtml = () => `<!DOCTYPE html>\n${pristine.outerHTML}`;
  const free: Partial<Record<Part, { refresh(): unknown }>> = {
    enter: new EnterPart(lab),
    learn: new LearnPart(lab),
    set: new SetWorkPart(lab, preferences, labHtml, (exercise) => void marking.take([exercise])),
  };
  const solving: Partial<Record<Part, WatchPart | PractisePart | HandInPart>> = {
    watch: new WatchPart(lab),
    practise: new PractisePart(lab),
    "hand-in": new HandInPart(lab, pristine),
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-go]")) {
    button.addEventListener("click", () => {
      lab.go({ part: button.dataset.go as Part });
      if (!button.closest("nav") || !button.offsetParent) byId("main").focus({ preventScroll: true });
    });
  }
  addEventListener("popstate", ({ state }: { state: Place | null }) => {
    if (state && lab.session.part !== "sign-in") lab.update(state);
  });
  lab.onChange(() => {
    const { problem, session } = lab;
    const part = session.assigned && !["hand-in", "sign-in"].includes(session.part) ? "practise" : session.part;
    const lacksProblem = part in solving && !problem;
    document.body.dataset.part = part;
    document.body.classList.toggle("assigned", session.assigned);
    document.body.classList.toggle("assessment", session.assigned && session.isAssessment === true);
    for (const other of PARTS) byId(other).hidden = other !== part || lacksProblem;
    for (const tab of document.querySelectorAll<HTMLElement>(".top [data-go]"))
      tab.ariaCurrent = tab.dataset.go === part ? "page" : null;
    byId("open-other").hidden = !problem;
    byId("no-problem").hidden = !lacksProblem;
    byId("class-student").textContent = lab.student;
    free[part]?.refresh();
    if (problem) solving[part]?.refresh(problem);
  });
}

function showLongWork(core: Core): void {
  const bar = byId("busy-bar");
  let timer = 0;
  core.onBusy = (isBusy) => {
    document.body.dataset.busy = String(isBusy);
    if (isBusy) {
      timer ||= window.setTimeout(() => (byId("busy").hidden = false), BUSY_NOTICE_DELAY);
      return;
    }
    clearTimeout(timer);
    timer = 0;
    byId("busy").hidden = bar.hidden = true;
    byId("busy-text").textContent = "Working…";
  };
  core.onProgress = ({ stage, done, total }) => {
    byId("busy-text").textContent = `${stage}…`;
    Object.assign(bar, { hidden: total < 2, max: total || 1, value: done });
  };
  byId("stop").addEventListener("click", () => core.stop());
}

/** Gives whether the fragment was a link, and could be followed. */
async function follow(lab: Lab, fragment: string): Promise<boolean> {
  try {
    const link = readLink(fragment, lab.catalogue);
    if (!link) return false;
    const session = { ...link.terms, student: link.student, part: link.terms.assigned ? "practise" : "enter" } as const;
    await (link.file ? lab.open(link.file, session) : lab.replace({ ...session, source: { sheet: emptySheet() } }));
    // Left in the address, the link would undo later edits at each reload.
    if (location.hash && lab.save()) history.replaceState(history.state, "", location.href.split("#")[0]);
    return true;
  } catch (error) {
    alertUser(error);
    return false;
  }
}

async function start(): Promise<void> {
  const pristine = document.documentElement.cloneNode(true) as HTMLElement;
  const carried = byId<HTMLMetaElement>("carried").content;
  const classData = carriedClass();
  const core = await Core.load();
  const catalogue = await core.channel("catalogue")({});
  const lab = new Lab(core, catalogue?.methods ?? [], carried === "" && !classData);
  showParts(lab, pristine, catalogue?.preferences ?? []);
  offerFreshExercises(lab);
  byId("alert-close").addEventListener("click", () => alertUser(""));
  byId("leave").addEventListener("click", () => {
    const own = lab.earlier.find(({ assigned }) => !assigned);
    (own ? lab.goBack(own) : openExample(lab)).catch(alertUser);
  });
  byId("open-other").addEventListener("click", () => byId("open-own-file").click());
  onFileChosen("open-own", (file) => {
    const { big_m, parameters, isAssessment, student } = lab.session;
    return lab.open(file, { assigned: true, big_m, parameters, isAssessment, student: lab.problem ? "" : student });
  });
  showLongWork(lab.core);
  await (classData ? admitStudents(lab, classData) : openFirst(lab, carried));
  byId("loading").hidden = true;
}

async function openFirst(lab: Lab, carried: string): Promise<void> {
  addEventListener("hashchange", () => void follow(lab, location.hash));
  // The stored session comes first even under a link, so that the user can go back to it.
  const isRestored = carried === "" && (await lab.restore());
  const isLinked = (await follow(lab, location.hash)) || (await follow(lab, carried));
  if (!isRestored && !isLinked) await openExample(lab, undefined, "home");
}

start().catch((error: unknown) => {
  byId("loading").textContent = `The lab could not start. ${sentence(error)} It needs a browser from 2023 or later.`;
});
