// PERT in the lab.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { cpmtrace, labTests } from "./lab_support.mjs";

const test = labTests();

async function watchKettle(lab) {
  await lab.pickExample("kettle");
  await lab.press("Watch");
  await lab.choose("PERT");
}

test("the date has a slider", async (lab) => {
  await watchKettle(lab);
  assert.match(await lab.page.locator("#answer").textContent(), /within 19 weeks is 88\.5%/);
  await lab.page.locator("#target-slider").press("ArrowRight");
  await lab.settled();
  assert.match(await lab.text("#answer"), /within 20 weeks is 96\.4%/);
  assert.match(await lab.page.locator("#curve").textContent(), /by 20: 96\.4%/);
});

test("a seed gives the same simulation as in the program", async (lab) => {
  await watchKettle(lab);
  for (const [name, value] of [
    ["runs", "500"],
    ["seed", "7"],
  ]) {
    await lab.page.locator(`#watch-own [name=${name}]`).fill(value);
    await lab.page.locator(`#watch-own [name=${name}]`).blur();
    await lab.settled();
  }
  await lab.page.locator("#downloads summary").click();
  const [download] = await Promise.all([
    lab.page.waitForEvent("download"),
    lab.page.locator("#downloads [data-format=trace]:visible").first().click(),
  ]);
  const native = cpmtrace("trace", "kettle", "--algorithm", "pert", "--runs", "500", "--seed", "7");
  assert.equal(readFileSync(await download.path(), "utf8"), native);
});

test("a usual mistake is named, and the right answer accepted", async (lab) => {
  await lab.pickExample("kettle");
  await lab.press("Do it yourself");
  await lab.choose("PERT");
  await lab.rightStep("Activity", ["A"], { Mean: "5", Variance: "1.78" });
  assert.match(await lab.step("Answer", ["A", "B", "C", "G"], { "Chance by the date": "11.5%" }), /wrong tail/);
  await lab.step("Answer", [], { "Chance by the date": "88.5%" });
  assert.match(await lab.text("#practise"), /Solved/);
});
