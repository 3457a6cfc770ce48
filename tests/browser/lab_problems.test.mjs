// Entering problems in the lab and watching them solved, against the native program.
import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

import { cpmtrace, example, LAB, labTests } from "./lab_support.mjs";

const test = labTests({ first: "ferry" });

async function watch(lab) {
  await lab.press("Watch");
  await lab.page.locator("#downloads, #result").evaluateAll((all) => all.forEach((details) => (details.open = true)));
}

test("the page is one small file, and its policy lets no request out", async (lab, faults) => {
  assert.ok(statSync(LAB).size < 5_000_000);
  assert.equal(await lab.count("#network [data-node]"), 5);
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${server.address().port}/`;
  const attempt = (url) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  const outcomes = await Promise.all(
    [lab.page, lab.page.workers()[0]].map((scope) => scope.evaluate(attempt, address)),
  ).finally(() => server.close());
  assert.deepEqual([outcomes, requests], [["refused", "refused"], 0]);
  assert.ok(faults.splice(0).every((fault) => fault.includes("Content Security Policy")));
});

test("the network follows the typing, and a fault stands at its row", async (lab) => {
  await lab.press("Blank table");
  for (const [cell, text] of [
    ["Id, row 1", "A"],
    ["Time, row 1", "3"],
    ["Id, row 3", "B"],
    ["Time, row 3", "7/2"],
  ])
    await lab.type(cell, text);
  await lab.type("After, row 3", "Z");
  assert.match(await lab.text("#grid-rows tr:nth-child(4)"), /'Z'/);
  await lab.type("After, row 3", "A");
  assert.equal(await lab.count("#row-fault"), 0);
  assert.equal(await lab.count("#network [data-arc]"), 2);
  await lab.paste("4\n5\n6\n", '[aria-label="Time, row 1"]');
  await lab.press("Remove row 2");
  await lab.reload();
  await watch(lab);
  assert.match(await lab.text("#answer"), /takes 10\b/);
});

test("no edit changes a problem unseen, and none is lost", async (lab) => {
  await lab.paste("id\tduration\tcrash time\tcost\tcrash cost\nA\t3\t5\t500\t900\n");
  assert.match(await lab.page.inputValue("#text"), /\t900/);
  await lab.pickExample("kitchen");
  await lab.pickExample("footbridge");
  await lab.page.selectOption("#form", "arrows");
  await lab.settled();
  assert.match(await lab.text("#row-fault"), /From and To/);
  assert.match(await lab.text("#notices"), /hidden.*After/);
  await lab.reload();
  await lab.press("Back to the previous problem");
  await lab.press("Back to the previous problem");
  assert.match(await lab.page.inputValue("#text"), /\t900/);
});

test("tables are pasted and opened through the program's own readers", async (lab) => {
  await lab.paste("Task\tDays\tDepends on\r\nA\t3,5\t-\r\nB\t4\tA\r\n");
  assert.equal(await lab.page.getByLabel("Time, row 1").inputValue(), "7/2");
  assert.match(await lab.text("#notices"), /id,duration,after/);
  await lab.press("Back to the previous problem");
  assert.match(await lab.text("#preview-title"), /ferry/);

  await lab.open("plan.csv", Buffer.from("\uFEFFid;name;duration\nA;Décor;2\n", "utf16le"));
  assert.equal(await lab.page.getByLabel("Name, row 1").inputValue(), "Décor");
  await lab.open("plan.csv", "id,duration,after\nA,2,\nB,soon,A\n");
  assert.match(await lab.text("#fault"), /^Line 3: .*soon/);
  assert.equal((await lab.text("#gutter mark")).trim(), "3");
  await lab.type("The problem as text", "id,duration,after\nA,2,\nB,1,A\n");
  assert.equal(await lab.count("#network [data-arc]"), 2);
  await lab.open("plan.xlsx", "PK\x03\x04");
  assert.match(await lab.text("#alert"), /workbook/);
});

test("YAML is read as the program reads it", async (lab) => {
  const path = join(lab.folder, "odd.yaml");
  writeFileSync(
    path,
    "activities:\n\t- &first {id: 007, duration: 1.10, name: 'a, b'}\n\t- {<<: *first, id: No, after: [007], name: }\n\t- id: Null\n\t\tduration: 123456789012345678901234567890\n",
  );
  await lab.open("odd.yaml", readFileSync(path));
  await watch(lab);
  assert.equal(await lab.saved("Trace"), cpmtrace("trace", path));

  await lab.press("Enter");
  const doubling = Array.from({ length: 30 }, (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]`).join("\n");
  for (const [yaml, fault] of [
    ["activities:\n  - id: A\n    duration: 1\n    duration: 2\n", /^Line 4: the key 'duration' is repeated/],
    ["activities:\n  - {id: A, duraton: 1}\n", /^Line 2: .*did you mean 'duration'/],
    ["activities:\n  - {id: A, duration: 1\n", /not valid YAML/],
    ["activities: &loop [*loop]\n", /alias/],
    [`a0: &a0 x\n${doubling}\n`, /aliases expand/],
    [`activities: ${"[".repeat(100)}${"]".repeat(100)}\n`, /nested deeper/],
  ]) {
    await lab.open("bad.yaml", yaml);
    assert.match(await lab.text("#fault"), fault);
  }
});

test("traces are the native program's, byte for byte", async (lab) => {
  await watch(lab);
  await lab.choose("Both");
  assert.equal(await lab.count(".cpm-pane"), 2);
  assert.equal(await lab.saved("Jewell’s trace"), cpmtrace("trace", example("ferry"), "--algorithm", "jewell"));
  assert.equal(await lab.saved("Kobayashi’s trace"), cpmtrace("trace", example("ferry")));
  await lab.choose("Kobayashi");
  await lab.type("M", "100");
  await lab.type("Divisible work U", "37/3");
  assert.equal(await lab.saved("Trace"), cpmtrace("trace", example("ferry"), "--big-m", "100", "--work", "37/3"));
  for (const name of ["footbridge", "kitchen"]) {
    await lab.pickExample(name);
    await watch(lab);
    assert.equal(await lab.saved("Trace"), cpmtrace("trace", example(name)));
  }
});

test("the optimum follows the slider, the player steps, and documents are the program's", async (lab) => {
  await lab.pickExample("footbridge");
  await watch(lab);
  const curve = await lab.page.innerHTML("#curve");
  await lab.page.locator("#target-slider").press("End");
  await lab.settled();
  assert.match(await lab.text("#answer"), /12 weeks.*175/s);
  assert.notEqual(await lab.page.innerHTML("#curve"), curve);
  await lab.press("Reset");
  await lab.press("Next");
  assert.match(await lab.text(".cpm-controls"), /Step 1 of/);
  assert.match(await lab.saved("This step as SVG"), /^<svg[^>]*step 1/);

  // Two versions of Graphviz may lay a network out differently.
  const words = (page) =>
    page.replace(/<figure>.*?<\/figure>/gs, "").replace(/\\begin\{tikzpicture\}.*?\\end\{tikzpicture\}/gs, "");
  for (const [button, format] of [
    ["Walkthrough as LaTeX", "latex"],
    ["Walkthrough as a web page", "html"],
  ]) {
    assert.equal(words(await lab.saved(button)), words(cpmtrace("render", example("footbridge"), "--format", format)));
  }
  await lab.page.selectOption("#figure", "curve");
  assert.equal(await lab.saved("Download figure"), cpmtrace("figure", example("footbridge"), "--show", "curve"));
});

test("a seed gives the native program's exercise", async (lab) => {
  for (const [choice, level, seed] of [
    ["critical-path", "hard", "1"],
    ["time-cost", "medium", "12345678901234"],
    ["divisible jewell", "easy", "7"],
    ["divisible kobayashi", "medium", "7"],
  ]) {
    await lab.press("Enter");
    await lab.press("Fresh exercise…");
    await lab.page.selectOption("#fresh-kind", choice);
    await lab.page.selectOption("#fresh-level", level);
    await lab.type("Seed", seed);
    await lab.press("Make it");
    assert.equal(await lab.page.isVisible("#board svg"), true);
    await lab.press("Hand in");
    const [kind, algorithm] = choice.split(" ");
    const folder = join(lab.folder, choice);
    cpmtrace(
      "exercise",
      "--kind",
      kind,
      "--level",
      level,
      "--seed",
      seed,
      "-o",
      folder,
      ...(algorithm ? ["--algorithm", algorithm] : []),
    );
    assert.equal(
      await lab.saved("Save the problem as YAML"),
      readFileSync(join(folder, "lecturer/problems/s001.yaml"), "utf8"),
    );
  }
});

test("names with markup stay text, in every part and through a link", async (lab) => {
  const [title, id] = ['</script><img src=x onerror="alert(1)">&amp;', "<u>\"é'</u>"];
  const activities = [{ id, name: title, from: "<s>", to: "</svg>", duration: 3, crash_duration: 1, slope: 2 }];
  const path = join(lab.folder, "markup.json");
  writeFileSync(path, JSON.stringify({ title, unit: "<blink>", activities }));
  const assertShown = async (selector, text) => {
    assert.ok((await lab.page.textContent(selector)).includes(text), selector);
    assert.equal(await lab.count("main :is(img, u, s, blink, script)"), 0);
  };
  await lab.open("markup.json", readFileSync(path));
  await assertShown("#preview-title", title);
  await assertShown("#network", "<s>");
  await lab.press("Watch");
  await assertShown("#walkthrough", title);
  await lab.press("Hand in");
  await lab.visit(await lab.page.inputValue("#link"));
  await lab.press("Do it yourself");
  await lab.step("Crash", ["A"], { "Time saved": "5" });
  await assertShown("#feedback", id);
  await lab.rightStep("Crash", [], { "Time saved": "2" });
  await assertShown("#steps", id);
  assert.equal(JSON.parse(cpmtrace("check", path, await lab.handIn("<s>"), "--format", "json")).student, "<s>");
});

test("long work can be stopped, and does not hold up the next request", async (lab) => {
  const rows = Array.from(
    { length: 12_000 },
    (_, k) =>
      `${k},${k + 1 + (k % 3)},${50 + (k % 37)},1,${1 + ((k * 7919) % 1009)}\n${k},${k + 1},9,1,${1 + (k % 97)}`,
  );
  await lab.open("long.csv", `from,to,duration,crash_duration,slope\n${rows.join("\n")}\n`);
  await lab.page.click("#go-watch");
  await lab.page.click("#stop");
  assert.match(await lab.text("#watch-fault"), /^Stopped/);

  await lab.page.getByRole("button", { name: "Try again" }).click();
  await lab.page.waitForSelector("#stop");
  await lab.page.click("#go-enter");
  await lab.page.selectOption("#examples", "kitchen.yaml");
  await lab.page.waitForSelector("#network svg");
  assert.equal(await lab.page.getAttribute("body", "data-busy"), "true");
  await watch(lab);
  assert.match(await lab.text("#answer"), /13 days/);
});
