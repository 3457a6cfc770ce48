// Boxes, drawn networks and planted slips in the lab.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { cpmtrace, example, labTests } from "./lab_support.mjs";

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

  await lab.assertAccessible("drawing");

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
    await lab.assertAccessible("drawing");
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

test("paths are clicked in order, after the grid has asked for them", async (lab) => {
  await lab.open("plan.csv", "id,after,duration\nA,,3\nB,,2\nC,A,2\nD,A B,1\n");
  await lab.page.click("#more-fields");
  await lab.type("Paths to list", "2");
  await lab.page.selectOption("#settings [name=first_day]", "1");
  await lab.settled();
  await lab.assertAccessible("further-questions");
  await lab.press("Do it yourself");
  await lab.rightStep("Activity", ["C"], { "Early start": "4" });
  await lab.rightStep("Path", ["A", "C"], { Length: "5" });
  assert.match(await lab.step("Path", ["B", "C"], { Length: "4" }), /no path/);
  await lab.assertAccessible("paths");
});

test("boxes are crashed by clicking them", async (lab) => {
  await practise(lab, "plan.yaml", `diagram: nodes\n${readFileSync(example("footbridge"), "utf8")}`);
  await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
  await lab.click("A", "E");
  await lab.choose("↑ Lengthen again");
  await lab.click("C");
  await lab.assertAccessible("crashing-boxes");
  await lab.type("Time saved", "1");
  await lab.press("Check step");
  await lab.rightStep("Crash", ["A", "E"], { "Time saved": "1" });
  await lab.step("Answer", [], { Duration: "9", "Direct cost": "189" });
  assert.match(await lab.text("#done"), /^Solved/);
  assert.doesNotMatch(await lab.text("#practise"), /\bevents?\b|dumm/i);
});

test("in an assessment a box shows what was written, and no verdict", async (lab) => {
  await lab.open("plan.csv", "id,after,duration\nA,,10\nB,A FF+1,6\n");
  await lab.press("Hand in");
  await lab.choose("Assessment: no verdicts");
  await lab.visit(await lab.page.inputValue("#assigned-link"));
  assert.match(await lab.step("Activity", ["B"], { "Early start": "77" }), /^Added/);
  assert.match(await lab.page.locator("#board desc").textContent(), /B: early start 77/);
  await lab.assertAccessible("assessed-boxes");
});

test("a dummy's reason is two activities", async (lab) => {
  await practise(lab, "plan.yaml", DRAW.replace("draw-network", "explain-dummies"));
  assert.match(await lab.step("Dummy d1", ["A", "C"]), /not what the dummy is for/);
  await lab.assertAccessible("dummies");
  await lab.press("Clear");
  await lab.rightStep("Dummy d1", ["A", "D"]);
  assert.match(await lab.text("#done"), /^Solved/);
});

test("the bars of a Gantt chart start at 0, and are moved to their places", async (lab) => {
  await practise(lab, "plan.yaml", DRAW.replace("draw-network", "early-gantt"));
  const floats = { "Float of A": "0", "Float of B": "2", "Float of C": "0", "Float of D": "1" };
  assert.match(await lab.step("The chart", [], floats), /early start of C/);
  await lab.page.locator('#bars [data-arc="0"]').focus();
  for (const way of "Down Down Right Right Right Down Right Right Right".split(" ")) {
    await lab.page.keyboard.press(`Arrow${way}`);
    await lab.settled();
  }
  await lab.assertAccessible("gantt");
  await lab.step("The chart", [], floats);
  assert.match(await lab.text("#done"), /^Solved/);
});

test("the slip in a crashing table is named by its duration", async (lab) => {
  await practise(lab, "plan.yaml", `task: find-slip\n${readFileSync(example("footbridge"), "utf8")}`);
  assert.match(await lab.text("#practise-data"), /185/);
  assert.equal(await lab.count("#board [data-arc]"), 5);
  await lab.assertAccessible("crashing-slip");
  await lab.step("The slip", [], { Duration: "9", "Direct cost": "189" });
  assert.match(await lab.text("#done"), /^Solved/);
});

test("a fresh exercise sets each of its questions", async (lab) => {
  await lab.press("Do it yourself");
  for (const [question, sign] of [
    ["Links with lags", /its links allow/],
    ["What a delay does", /takes \d+ days? longer/],
    ["Explain the dummies", /What is each one for/],
    ["Gantt chart, at late starts", /at its late start/],
    ["Draw the network first", /The network is ready/],
    ["Find the slip", /made one slip/],
  ]) {
    await lab.press("Fresh exercise…");
    await lab.page.selectOption("#fresh-question", question);
    await lab.page.selectOption("#fresh-level", "medium");
    await lab.type("Seed", "7");
    await lab.press("Make it");
    await lab.page.locator("#fresh").waitFor({ state: "hidden" });
    await lab.settled();
    assert.match(await lab.text("#practise"), sign);
  }
});
