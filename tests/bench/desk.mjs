// usage: CPMTRACE_LAB=build/cpmtrace-lab.html node tests/bench/desk.mjs [STUDENTS]
// Seconds to set and to mark a class in the lab, in Chromium, from the click to the result.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { ADDRESS, LabPage } from "../browser/lab_support.mjs";
import { launch, requirePackage, Scratch } from "../browser/support.mjs";

const { unzipSync, zipSync } = requirePackage("fflate");
const students = process.argv[2] ?? "300";

async function timed(action) {
  const start = performance.now();
  const result = await action();
  return [((performance.now() - start) / 1000).toFixed(1), result];
}

const [browser, scratch] = [await launch(), new Scratch()];
const lab = new LabPage(await browser.newPage(), scratch.folder);
lab.page.setDefaultTimeout(600_000);
await lab.visit(ADDRESS);
await lab.press("Set work");
await lab.page.fill("#set-count", students);
await lab.page.click("#set summary");
await lab.type("Seed", "1");
console.log("| Topic | Setting | Marking |\n| --- | --- | --- |");
for (const label of await lab.page.locator("#set-method option").allTextContents()) {
  await lab.page.selectOption("#set-method", { label });
  await lab.settled();
  const [setting, kept] = await timed(() => lab.save("Make the exercise"));
  const download = join(scratch.folder, "download.zip");
  writeFileSync(download, zipSync(unzipSync(readFileSync(kept), { filter: ({ name }) => name.includes("/solved/") })));
  await lab.press("Mark work");
  const [marking] = await timed(() => lab.drop("#mark", download));
  if (!(await lab.text("#mark-summary")).includes(`${students} had full marks`)) throw new Error(`${label}: marks were lost`);
  console.log(`| ${label} | ${setting} | ${marking} |`);
  await lab.press("Set work");
}
await browser.close();
scratch.remove();
