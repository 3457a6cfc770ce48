// Boxes, drawn networks and planted slips in the lab.
import assert from "node:assert/strict";

import { cpmtrace, labTests } from "./lab_support.mjs";

const test = labTests({ first: "ferry" });

const DRAW = `task: draw-network
activities:
  - {id: A, duration: 3}
  - {id: B, duration: 2}
  - {id: C, after: [A], duration: 2}
  - {id: D, after: [A, B], duration: 1}
`;

async function practise(lab, name, text) {
  await lab.open(name, text);
  await lab.press("Do it yourself");
}

/** A point of the canvas, in hundredths of its size. */
async function spot(lab, [x, y]) {
  await lab.page.locator("#canvas").scrollIntoViewIfNeeded();
  const box = await lab.page.locator("#canvas").boundingBox();
  return [box.x + (box.width * x) / 100, box.y + (box.height * y) / 100];
}

async function drag(lab, from, to) {
  await lab.page.mouse.move(...(await spot(lab, from)));
  await lab.page.mouse.down();
  await lab.page.mouse.move(...(await spot(lab, to)), { steps: 3 });
  await lab.page.mouse.up();
}

test("a table with lags opens as boxes, which are filled in cell by cell", async (lab) => {
  await practise(lab, "plan.csv", "id,after,duration\nA,,10\nB,A FF+1,6\nC,B SS,10\n");
  assert.equal(await lab.count("#board [data-node]"), 0);
  await lab.page.locator('#board [data-arc="1"] rect.hit').nth(3).click();
  await lab.settled();
  await lab.page.keyboard.type("11");
  await lab.type("Early start", "4");
  await lab.press("Check step");
  assert.equal(await lab.count('[data-mistake="lag-ignored"]'), 1);
  await lab.type("Early start", "5");
  await lab.press("Check step");
  assert.match(await lab.page.locator("#board desc").textContent(), /B: early start 5, duration 6, early finish 11/);
});

test("a network is drawn by mouse and keyboard, and timed on its own events", async (lab) => {
  await practise(lab, "plan.yaml", DRAW);
  const [first, upper, lower, last] = [[10, 45], [40, 20], [40, 70], [75, 45]];
  for (const [from, to] of [[first, upper], [first, lower], [upper, last], [lower, last]]) await drag(lab, from, to);
  await lab.press("The network is ready");
  assert.match(await lab.text("#feedback"), /D must wait for A/);

  await lab.reload();
  await lab.type("From event", "2");
  await lab.type("To event", "3");
  await lab.page.keyboard.press("Enter");
  await lab.press("The network is ready");
  assert.match(await lab.text("#feedback"), /^Right/);
  await lab.rightStep("Event", [3], { "Early time": "3" });

  const problem = await lab.press("Hand in").then(() => lab.save("Save the problem as YAML"));
  assert.equal(JSON.parse(cpmtrace("check", problem, await lab.handIn("s1"), "--format", "json")).correct, true);
});

test(
  "a network is drawn by touch",
  async (lab) => {
    await practise(lab, "plan.yaml", DRAW);
    for (const place of [[15, 40], [15, 40], [60, 40]]) await lab.page.touchscreen.tap(...(await spot(lab, place)));
    assert.match(await lab.text("#arrows"), /A: 1 → 2/);
  },
  { hasTouch: true, viewport: { width: 390, height: 800 } },
);

test("the slip is found by clicking its box", async (lab) => {
  await practise(lab, "plan.yaml", DRAW.replace("draw-network", "find-slip"));
  await lab.press("Hand in");
  const solved = cpmtrace("worksheet", await lab.save("Save the problem as YAML"), "--solved");
  const [, activity, when, end, value] = /activity: (\w)\s+(early|late)_(start|finish): (\d+)/.exec(solved);
  await lab.press("Do it yourself");
  await lab.page.locator(`#board [data-arc="${"ABCD".indexOf(activity)}"] rect.hit`).first().click();
  await lab.settled();
  await lab.type(`${when === "early" ? "Early" : "Late"} ${end}`, value);
  await lab.press("Check answer");
  assert.match(await lab.text("#done"), /Solved/);
});
