// Solving problems by hand in the lab, and handing them in.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";

import { ADDRESS, cpmtrace, example, labTests } from "./lab_support.mjs";

const test = labTests({ first: "ferry" });

function assertFullMarks(problem, worksheet) {
  const { correct, finished, score, student } = JSON.parse(cpmtrace("check", problem, worksheet, "--format", "json"));
  assert.deepEqual(
    { correct, finished, score, student },
    { correct: true, finished: true, score: "1", student: "s001" },
  );
}

const mistake = (lab) => lab.page.locator("#feedback [data-mistake]").first().getAttribute("data-mistake");

/** Takes the steps that the hints give, until only the answer is left. */
async function followHints(lab) {
  while (!(await lab.page.getByRole("radio", { name: "Answer" }).isChecked())) {
    await lab.press("Hint");
    await lab.press("Show me a step");
    await lab.press("Check step");
    assert.match(await lab.text("#feedback"), /^Right/);
  }
}

test("Kobayashi's method is solved by clicking, by a route of the student's own", async (lab) => {
  await lab.press("Solve it yourself");
  await lab.rightStep("Path: augment", [1, 2, 3, 4, 5], { "Amount to send": "1" });
  await lab.rightStep("Cut: compress", [1, 2, 3], { "Move by δ": "M" });
  await lab.step("Cut: compress", [1, 2, 3, 4], { "Move by δ": "M" });
  assert.equal(await mistake(lab), "delta-overshoots");
  assert.equal(await lab.count("#steps li"), 2);
  await lab.rightStep("Cut: compress", [], { "Move by δ": "M-4" });
  await lab.rightStep("Cut: compress", [1], { "Move by δ": "M" });
  await lab.rightStep("Path: augment", [1, 3, 5], { "Amount to send": "1" });
  await lab.rightStep("Cut: compress", [1, 2], { "Move by δ": "M-10.5" });
  const parts = {
    "Part at 1-2": "0",
    "Part at 1-3": "21/2",
    "Part at 2-3": "21/2",
    "Part at 3-4": "0",
    "Part at 4-5": "4",
  };
  await lab.step("Answer", [], { Duration: "14.5", ...parts });
  assert.match(await lab.text("#done"), /^Solved/);
  assertFullMarks(example("ferry"), await lab.handIn("s001"));
});

test("Jewell's method is solved by clicking, starting procedure and all", async (lab) => {
  await lab.press("Solve it yourself");
  await lab.choose("Jewell");
  await lab.rightStep("Cut: shift", [2, 3], { "Move by δ": "4" });
  await lab.rightStep("Cycle: cover", [1, 2, 4, 5, 1]);
  await lab.rightStep("Cut: shift", [3], { "Move by δ": "1" });
  for (const cycle of [
    [1, 3, 5],
    [2, 3, 5, 1, 4],
    [3, 4, 5],
  ])
    await lab.rightStep("Cycle: cover", cycle);
  assert.match(await lab.text("#standing"), /Minimal flow.*Flow Q 3/s);
  await lab.rightStep("Path: reduce", [5, 4, 1], { "Amount to send": "1" });
  await lab.rightStep("Cut: stretch", [3, 5], { "Move by δ": "4" });
  await lab.rightStep("Cut: stretch", [3, 4, 5], { "Move by δ": "3/2" });
  assertFullMarks(example("ferry"), await lab.handIn("s001"));
});

test("crashing is solved by clicking, and the greedy step is diagnosed", async (lab) => {
  await lab.pickExample("footbridge");
  await lab.press("Solve it yourself");
  await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
  await lab.step("Crash", ["A", "E"], { "Time saved": "1" });
  assert.equal(await mistake(lab), "not-lengthened");
  await lab.click("B", "B");
  assert.equal(await lab.text("#chosen"), "shorten A, E");
  await lab.choose("↑ Lengthen again");
  await lab.rightStep("Crash", ["C"], { "Time saved": "1" });

  await lab.reload();
  assert.equal(await lab.count("#steps li"), 2);
  await lab.press("Start again");
  assert.equal(await lab.count("#steps li"), 0);
  await lab.press("Bring them back");
  await lab.press("Undo");
  assert.match(await lab.text("#standing"), /Duration T 11.*176/s);

  await followHints(lab);
  const { duration, cost } = JSON.parse(cpmtrace("solve", example("footbridge"), "--format", "json"));
  await lab.step("Answer", [], { Duration: duration, "Direct cost": `${Number(cost) + 1}` });
  assert.equal(await mistake(lab), "not-optimal");
  await lab.step("Answer", [], { "Direct cost": cost });
  assertFullMarks(example("footbridge"), await lab.handIn("s001"));
});

test("the two passes are made event by event, or by activity", async (lab) => {
  await lab.pickExample("kitchen");
  await lab.press("Solve it yourself");
  await lab.rightStep("Event", [1], { "Early time": "0" });
  assert.match(await lab.step("Activity", ["E"], { "Early start": "4" }), /^(?!Right)/);
  assert.equal(await mistake(lab), "max-min-swapped");
  await lab.rightStep("Activity", [], { "Early start": "5", "Total float": "0" });
  await followHints(lab);
  await lab.step("Answer", ["A", "D", "E", "F", "H"], { Duration: "13" });
  assertFullMarks(example("kitchen"), await lab.handIn("s001"));
});

test("steps are taken and undone by keyboard alone", async (lab) => {
  const keys = async (...names) => {
    for (const name of names) {
      await lab.page.keyboard.press(name);
      await lab.settled();
    }
  };
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 30 && (await lab.count(`${selector}:focus`)) === 0; presses++) await keys("Tab");
    assert.equal(await lab.count(`${selector}:focus`), 1);
  };
  await lab.page.focus("#go-enter");
  await tabTo("#go-practise");
  await keys("Enter");
  await tabTo("#board [data-node]");
  await keys("Space", ...Array(4).fill(["ArrowRight", "Space"]).flat(), "1", "Enter");
  assert.match(await lab.text("#feedback"), /^Right: path 1 2 3 4 5 by 1/);
  await keys("Space", "Tab", "ArrowRight", "Shift+Tab", "Space", "M", "Enter");
  assert.match(await lab.text("#feedback"), /^Right: labelled \{1\} by M/);
  await keys("Control+z");
  assert.equal(await lab.count("#steps li"), 1);
});

test("a saved worksheet opens again, and its mistake is shown", async (lab) => {
  await lab.press("Hand in");
  await lab.open("slip.yaml", readFileSync(example("ferry-slip")), "resume");
  assert.equal(await lab.page.inputValue("#practise-m"), "100");
  assert.equal(await lab.count("#steps > li.wrong"), 1);
  assert.equal(await lab.count("#steps > li:nth-child(6).wrong"), 1);
});

test("an assigned link or page hides the solution, and keeps the work", async (lab) => {
  await lab.pickExample("footbridge");
  await lab.press("Hand in");
  const link = await lab.page.inputValue("#assigned-link");
  const handout = pathToFileURL(await lab.save("Save it as a page to hand out")).href;
  await lab.pickExample("kitchen");
  for (const address of [handout, link]) {
    await lab.visit(address);
    assert.equal(await lab.text("#practise-title"), "Building a footbridge");
    assert.deepEqual(await lab.page.locator(".top nav button:visible").allInnerTexts(), ["Do it yourself", "Hand in"]);
    await lab.step("Crash", ["A"], { "Time saved": "1" });
    assert.equal(await mistake(lab), "dearer-cut");
    assert.doesNotMatch(await lab.page.textContent("#feedback"), /\d|would be right/);
    await lab.press("Hint");
    assert.equal(await lab.count("#feedback button"), 0);
    await lab.press("Clear");
    await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
    await lab.reload();
    assert.equal(await lab.count("#steps li"), 1);
    assert.equal(await lab.page.isVisible("#go-watch"), false);
    await lab.press("Undo");
  }
  await lab.press("Leave it");
  await lab.visit(link.slice(0, -40));
  assert.match(await lab.text("#alert"), /cut short/);
});

test("steps outlive a change of name, and the class link has its own method", async (lab) => {
  await lab.pickExample("footbridge");
  await lab.press("Solve it yourself");
  await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
  await lab.press("Enter");
  await lab.type("Title", "A bridge");
  await lab.press("Do it yourself");
  assert.deepEqual([await lab.text("#practise-title"), await lab.count("#steps li")], ["A bridge", 1]);
  await lab.page.keyboard.press("Control+z");
  await lab.settled();
  assert.equal(await lab.count("#steps li"), 0);
  await lab.press("Hand in");
  await lab.page.selectOption("#class-method", "jewell");
  await lab.visit(await lab.page.inputValue("#class-link"));
  await lab.open("ferry.yaml", readFileSync(example("ferry")), "open-own");
  assert.equal(await lab.text("#terms"), "Jewell’s method");
  await lab.press("Leave it");
  assert.equal(await lab.text("#preview-title"), "A bridge");
});

test("an assigned critical path is done only with its floats", async (lab) => {
  await lab.visit(`${ADDRESS}#lab=1&assigned=1`);
  await lab.open("one.yaml", "activities: [{id: A, duration: 4}]", "open-own");
  assert.match(await lab.step("Answer", ["A"], { Duration: "4" }), /also asks for every total float/);
  assert.equal(await lab.page.isVisible("#done"), false);
  await lab.press("Hand in");
  assert.match(await lab.text("#progress"), /so far\. The task also asks/);
  await lab.press("Do it yourself");
  await lab.rightStep("Activity", ["A"], { "Total float": "0", "Free float": "0" });
  assert.equal(await lab.page.isVisible("#done"), true);
});

test("a student's own variant is solved in the lab, and graded", async (lab) => {
  const [set, inbox] = [join(lab.folder, "set"), join(lab.folder, "inbox")];
  cpmtrace(
    "exercise",
    "--kind",
    "divisible",
    "--algorithm",
    "jewell",
    "--level",
    "easy",
    "--seed",
    "3",
    "--count",
    "2",
    "-o",
    set,
  );
  await lab.visit(`${ADDRESS}#lab=1&assigned=1`);
  await lab.open("s002-problem.yaml", readFileSync(join(set, "students/s002/s002-problem.yaml")), "open-own");
  assert.equal(await lab.page.isVisible("#go-watch"), false);
  assert.equal(await lab.text("#terms"), "Jewell’s method");
  await lab.press("Hand in");
  await lab.open("solved.yaml", readFileSync(join(set, "lecturer/solved/s002-solved.yaml")), "resume");
  const worksheet = await lab.handIn("s002");
  mkdirSync(inbox);
  renameSync(worksheet, join(inbox, basename(worksheet)));
  assert.match(cpmtrace("grade", set, inbox, "-o", "-", "--plain-csv"), /^s002,.*\b100\b/m);
});
