// Moving the bars of a schedule in the lab.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { cpmtrace, labTests } from "./lab_support.mjs";

const test = labTests();

async function begin(lab) {
  await lab.pickExample("stage");
  await lab.press("Solve it yourself");
  await lab.page.locator("#practise-method input[value=shortest]").check();
  await lab.settled();
}

const bar = (lab, index) => lab.page.locator(`#bars [data-arc="${index}"]`);

test("a dragged bar moves by whole days, and the histogram follows", async (lab) => {
  await begin(lab);
  assert.match(await lab.text("#standing"), /Peak of workers\s+10/);
  // C takes five days, so its own length is five steps.
  const box = await bar(lab, 2).locator("rect:not(.hit)").boundingBox();
  await lab.page.mouse.move(box.x + 5, box.y + box.height / 2);
  await lab.page.mouse.down();
  await lab.page.mouse.move(box.x + 5 + box.width, box.y, { steps: 5 });
  await lab.page.mouse.up();
  await lab.settled();
  assert.match(await bar(lab, 2).locator("title").textContent(), /from 5 to 10/);
  assert.match(await lab.text("#standing"), /Peak of workers\s+9/);
  await lab.press("Undo");
  assert.match(await lab.text("#standing"), /Peak of workers\s+10/);
});

test("the shortest schedule is built by keyboard, and an overload is named", async (lab) => {
  await begin(lab);
  await lab.step("Answer", [], { Duration: "8" });
  assert.equal(await lab.count("#feedback [data-mistake=overload]"), 1);
  const best = JSON.parse(cpmtrace("solve", "stage", "--algorithm", "shortest", "--format", "json"));
  await bar(lab, 0).focus();
  for (const { start, early_start } of best.activities) {
    for (let day = Number(early_start); day < Number(start); ++day) {
      await lab.page.keyboard.press("ArrowRight");
      await lab.settled();
    }
    await lab.page.keyboard.press("ArrowDown");
  }
  assert.equal(await lab.count("#bar-faults li"), 0);
  await lab.step("Answer", [], { Duration: best.duration });
  assert.match(await lab.text("#done"), /^Solved/);
  assert.equal(JSON.parse(cpmtrace("check", "stage", await lab.handIn("s001"), "--format", "json")).score, "1");
});

test("demands are typed into the grid, and each method is watched", async (lab) => {
  await lab.door("My own problem");
  await lab.open("plan.csv", "id,after,duration\nA,,3\nB,,2\nC,A,2\n");
  await lab.page.selectOption("#kind", "resources");
  await lab.type("Resources, as workers=9, cranes", "workers=5");
  for (const [row, demand] of [[1, "4"], [2, "9"], [3, "3"]]) await lab.type(`Demand, row ${row}`, demand);
  assert.match(await lab.text("#row-fault"), /'B' needs 9 of 'workers', above the limit of 5/);
  await lab.type("Demand, row 2", "3");
  await lab.assertAccessible("resource-grid");
  await lab.press("Watch it solved");
  for (const [method, sign] of [
    ["profile", /peak of workers is 7/],
    ["serial", /takes 7/],
    ["parallel", /takes 7/],
    ["burgess", /sum of squares/],
    ["least-peak", /least peak is 6/],
    ["shortest", /shortest schedule takes 7/],
  ]) {
    await lab.page.locator(`#watch-method input[value=${method}]`).check();
    await lab.settled();
    assert.match(await lab.page.locator("#walkthrough").textContent(), sign);
  }
  await lab.assertAccessible("resource-watch");
});

test(
  "a bar follows a finger",
  async (lab) => {
    await begin(lab);
    await bar(lab, 2).scrollIntoViewIfNeeded();
    const box = await bar(lab, 2).locator("rect:not(.hit)").boundingBox();
    const screen = await lab.page.context().newCDPSession(lab.page);
    const touch = (type, ...places) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints: places.map((x) => ({ x, y: box.y + box.height / 2 })) });
    await touch("touchStart", box.x + 5);
    for (const share of [0.3, 0.6, 1]) await touch("touchMove", box.x + 5 + box.width * share);
    await touch("touchEnd");
    await lab.settled();
    assert.match(await bar(lab, 2).locator("title").textContent(), /from 5 to 10/);
    await lab.assertAccessible("bars");
  },
  { hasTouch: true, viewport: { width: 390, height: 800 } },
);

test("the priority rule is chosen beside the method, and the worksheet keeps it", async (lab) => {
  await begin(lab);
  await lab.page.locator("#practise-method input[value=serial]").check();
  await lab.settled();
  assert.match(await lab.text("#practise-question"), /least late finish/);
  await lab.page.selectOption("#practise-own select", "longest");
  await lab.settled();
  assert.match(await lab.text("#practise-question"), /greatest duration/);
  await lab.assertAccessible("rule");
  assert.match(readFileSync(await lab.handIn("s001"), "utf8"), /rule=longest/);
});
