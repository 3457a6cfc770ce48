// Starts the lab, and shows one of its four parts at a time.

import { Core } from "./core";
import { alertUser, byId, onFileChosen, sentence } from "./dom";
import { EnterPart, openExample } from "./enter";
import { offerFreshExercises } from "./fresh";
import { HandInPart } from "./hand_in";
import { Lab, type Part } from "./lab";
import { readLink } from "./link";
import { PractisePart } from "./practise";
import { emptySheet } from "./sheet";
import { WatchPart } from "./watch";

const PARTS: Part[] = ["enter", "watch", "practise", "hand-in"];
// Quick work should not make the notice flicker. In milliseconds.
const BUSY_NOTICE_DELAY = 700;

function showParts(lab: Lab, pristine: HTMLElement): void {
  const enter = new EnterPart(lab);
  const solving = {
    watch: new WatchPart(lab),
    practise: new PractisePart(lab),
    "hand-in": new HandInPart(lab, pristine),
  };
  for (const button of document.querySelectorAll<HTMLElement>("[data-go]")) {
    button.addEventListener("click", () => {
      alertUser("");
      lab.update({ part: button.dataset.go as Part });
      if (button.closest("nav")) return;
      byId("main").focus({ preventScroll: true });
      scrollTo(0, 0);
    });
  }
  lab.onChange(() => {
    const { problem, session } = lab;
    const part = session.assigned && session.part !== "hand-in" ? "practise" : session.part;
    document.body.classList.toggle("assigned", session.assigned);
    for (const other of PARTS) {
      byId(other).hidden = other !== part || (part !== "enter" && !problem);
      byId(`go-${other}`).ariaCurrent = other === part ? "page" : null;
    }
    byId("open-other").hidden = !problem;
    byId("no-problem").hidden = part === "enter" || problem !== undefined;
    if (part === "enter") enter.refresh();
    else if (problem) solving[part].refresh(problem);
  });
}

function showLongWork(core: Core): void {
  let timer = 0;
  core.onBusy = (isBusy) => {
    document.body.dataset.busy = String(isBusy);
    if (isBusy) {
      timer ||= window.setTimeout(() => (byId("busy").hidden = false), BUSY_NOTICE_DELAY);
      return;
    }
    clearTimeout(timer);
    timer = 0;
    byId("busy").hidden = true;
  };
  byId("stop").addEventListener("click", () => core.stop());
}

/** Gives whether the fragment was a link, and could be followed. */
async function follow(lab: Lab, fragment: string): Promise<boolean> {
  try {
    const link = readLink(fragment, lab.catalogue);
    if (!link) return false;
    if (link.student) lab.setStudent(link.student);
    const session = { ...link.terms, part: link.terms.assigned ? "practise" : "enter" } as const;
    await (link.file ? lab.open(link.file, session) : lab.replace({ ...session, source: { sheet: emptySheet() } }));
    // Left in the address, the link would undo later edits at each reload.
    if (location.hash && lab.save()) history.replaceState(null, "", location.href.split("#")[0]);
    return true;
  } catch (error) {
    alertUser(error);
    return false;
  }
}

async function start(): Promise<void> {
  const pristine = document.documentElement.cloneNode(true) as HTMLElement;
  const carried = byId<HTMLMetaElement>("carried").content;
  const core = await Core.load();
  const catalogue = await core.channel("catalogue")({});
  const lab = new Lab(core, catalogue?.methods ?? [], carried === "");
  showParts(lab, pristine);
  offerFreshExercises(lab);
  byId("alert-close").addEventListener("click", () => alertUser(""));
  byId("leave").addEventListener("click", () => {
    const own = lab.earlier.find(({ assigned }) => !assigned);
    (own ? lab.goBack(own) : openExample(lab)).catch(alertUser);
  });
  byId("open-other").addEventListener("click", () => byId("open-own-file").click());
  onFileChosen("open-own", (file) => lab.open(file, { assigned: true, big_m: lab.session.big_m }));
  addEventListener("hashchange", () => void follow(lab, location.hash));
  showLongWork(lab.core);
  // The stored session comes first even under a link, so that the user can go back to it.
  const isRestored = carried === "" && (await lab.restore());
  const isLinked = (await follow(lab, location.hash)) || (await follow(lab, carried));
  if (!isRestored && !isLinked) await openExample(lab);
  byId("loading").hidden = true;
}

start().catch((error: unknown) => {
  byId("loading").textContent = `The lab could not start. ${sentence(error)} It needs a browser from 2023 or later.`;
});
