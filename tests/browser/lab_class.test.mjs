// A class's round in the lab, from the platform's list to the platform's marks, against the program.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe } from "node:test";
import { pathToFileURL } from "node:url";

import { ADDRESS, cpmtrace, example, labTests } from "./lab_support.mjs";
import { launch, launchFirefox, requirePackage } from "./support.mjs";

const { unzipSync, zipSync } = requirePackage("fflate");
const { parse } = requirePackage("yaml");

const MARKUP = "<img src=x onerror=alert(1)> Third";
const STUDENTS = [
  { number: "71", name: "Première Right", email: "right@example.org" },
  { number: "72", name: "Second Slip", email: "slip@example.org" },
  { number: "73", name: MARKUP, email: "guess@example.org" },
];
const WORKSHEET = [
  'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)"',
  ...[...STUDENTS, { number: "74", name: "Fourth Absent", email: "absent@example.org" }].map(
    ({ number, name, email }) => `"Participant ${number}","${name}",${email},,,20.00,-`,
  ),
].join("\n");

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

function unpack(zip, folder) {
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) write(join(folder, path), bytes);
  return folder;
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();

function assertSameFiles(ours, theirs, isCompared = () => true) {
  assert.deepEqual(filesIn(ours), filesIn(theirs));
  for (const path of filesIn(ours).filter(isCompared))
    assert.equal(readFileSync(join(ours, path), "latin1"), readFileSync(join(theirs, path), "latin1"), path);
}

async function signIn(lab, id) {
  await lab.page.fill("#class-id", id);
  await lab.press("Open my problem");
}

async function addStep(lab, tool, picks, values) {
  await lab.choose(tool);
  for (const name of picks) await lab.page.locator("#chips").getByRole("button", { name, exact: true }).click();
  return lab.step(tool, [], values);
}

/** Enters a key's crashing steps and its answer. `slip` is added to the cost. */
async function crashAs(lab, { steps, answer }, slip) {
  for (const { shorten, by } of steps) await addStep(lab, "Crash", shorten, { "Time saved": String(by) });
  await addStep(lab, "Answer", [], { Duration: String(answer.duration), "Direct cost": String(answer.cost + slip) });
}

async function wholeRound(lab) {
  const at = (...path) => join(lab.folder, ...path);
  const list = write(at("grades.csv"), WORKSHEET);
  await lab.door("Set work for a class");
  await lab.drop("#set", list);
  assert.match(await lab.text("#set-class"), /^4 students from Moodle/);
  await lab.page.selectOption("#set-method", "fulkerson");
  await lab.page.selectOption("#set-level", "easy");
  await lab.page.click("#set summary");
  await lab.page.selectOption("#set-features [name=lengthening]", "without");
  await lab.type("Seed", "41");
  await lab.page.check("#set [value=assessment]");
  await lab.choose("Key");
  assert.match(await lab.text("#set-paper"), /In brief/);
  const kept = await lab.save("Make the exercise");
  const page = await lab.save("Download the class page");

  const ours = unpack(kept, at("ours"));
  const choices = "--kind time-cost --level easy --without lengthening --seed 41 --assessment".split(" ");
  cpmtrace("exercise", ...choices, "--roster", list, "-o", at("theirs"));
  // Two versions of Graphviz may lay a network out differently.
  assertSameFiles(ours, at("theirs"), (path) => !/\.html$|exercise\.yaml$|-files$/.test(path));
  const carried = (path) => readFileSync(path, "utf8").match(/id="class-data">(.*?)<\/script>/s)[1];
  assert.equal(carried(page), carried(at("theirs/lab.html")));
  assert.doesNotMatch(carried(page), /example\.org|Slip|Participant|seed|shorten/);

  await lab.visit(pathToFileURL(page).href);
  await signIn(lab, "rihgt@example.org");
  assert.match(await lab.text("#class-fault"), /is not on/);
  const uploads = {};
  for (const [index, { number, name, email }] of STUDENTS.entries()) {
    await signIn(lab, index === 0 ? email.toUpperCase() : email);
    const key = parse(readFileSync(join(ours, `lecturer/solved/${number}-solved.yaml`), "utf8"));
    assert.match(await lab.text("#practise-question"), new RegExp(`\\b${key.answer.duration}\\b`));
    await crashAs(lab, index === 2 ? { ...key, steps: [] } : key, index);
    assert.doesNotMatch(await lab.text("#desk .next"), /Right|Solved|Hint|mistake/);
    assert.equal(await lab.text("#standing"), "");
    const saved = await lab.save("Save my work to hand in");
    uploads[`${name}_${number}_assignsubmission_file/${basename(saved)}`] = readFileSync(saved);
    await lab.press("Not you?");
    assert.equal(await lab.page.inputValue("#class-id"), "");
  }

  const download = write(at("download.zip"), zipSync(uploads));
  await lab.visit(ADDRESS);
  await lab.press("Mark work");
  await lab.drop("#mark", download, kept);
  const [right, slip, guess, absent] = await lab.page.locator("#gradebook td:nth-child(2)").allInnerTexts();
  assert.deepEqual([right, absent], ["100%", ""]);
  assert.ok(parseInt(slip) >= 70 && parseInt(slip) < 100, slip);
  assert.ok(parseInt(guess) <= 10, guess);
  await lab.press(MARKUP);
  assert.equal(await lab.count("main img"), 0);
  await lab.page.keyboard.press("Escape");
  assert.match(
    await lab.saved("Marks for Moodle"),
    /Participant 71,.*,20,20\.00,-\r\n.*Participant 74,[^\d]*,,20\.00,-/s,
  );
  cpmtrace("grade", ours, download, "-o", at("graded"));
  assertSameFiles(join(unpack(await lab.save("Everything, as a zip"), at("results")), "marks"), at("graded"));
}

describe("in Firefox", () => {
  labTests({ start: launchFirefox })("the whole round gives the program's marks", wholeRound);
});

describe("in Chromium", () => {
  const test = labTests({ start: launch });
  test("the whole round gives the program's marks", wholeRound);

  function setForAll(lab, problem, ...options) {
    const folder = join(lab.folder, "set");
    cpmtrace("exercise", "--problem", example(problem), "--count", "3", "-o", folder, ...options);
    return [folder, pathToFileURL(join(folder, "lab.html")).href];
  }

  test("practice counts tries and hints for the report, apart for each student", async (lab) => {
    const [folder, page] = setForAll(lab, "footbridge", "--lab");
    await lab.visit(page);
    await signIn(lab, "s001");
    await lab.step("Crash", ["A"], { "Time saved": "1" });
    await lab.press("Hint");
    await lab.press("Clear");
    await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
    await lab.press("Start again");
    await lab.reload();
    await lab.rightStep("Crash", ["C"], { "Time saved": "1" });
    const saved = await lab.save("Save my work to hand in");
    assert.match(cpmtrace("grade", folder, saved, "-o", "-", "--plain-csv"), /wrong_tries,hints\r\ns001,.*,1,1\r\n/);
    await lab.press("Not you?");
    await signIn(lab, "s002");
    assert.equal(await lab.count("#steps li"), 0);
  });

  test("assessment draws the student's own times, and refuses only what cannot be read", async (lab) => {
    await lab.visit(setForAll(lab, "kitchen", "--assessment")[1]);
    await signIn(lab, "s001");
    assert.match(await lab.text("#task"), /total float and free float/);
    assert.match(await lab.step("Event", [2], { "Early time": "77" }), /^Added/);
    assert.match(await lab.page.textContent('#board [data-node="1"]'), /77/);
    assert.doesNotMatch(await lab.step("Event", [3], { "Early time": "soon" }), /^Added/);
    await lab.press("Remove step 1");
    assert.equal(await lab.count("#steps li"), 0);
  });

  test("a class page has the method that was set, and its assessment follows a wrong shift", async (lab) => {
    await lab.visit(setForAll(lab, "ferry", "--algorithm", "jewell", "--assessment")[1]);
    await signIn(lab, "s003");
    assert.equal(await lab.text("#terms"), "Jewell’s method");
    await lab.step("Cut: shift", [2, 3], { "Move by δ": "37" });
    assert.match(await lab.page.textContent('#board [data-node="1"]'), /37/);
  });

  test("workbooks are marked, and doubts are settled in place as the program settles them", async (lab) => {
    const [folder] = setForAll(lab, "footbridge");
    const read = (path) => readFileSync(join(folder, path));
    const kept = write(
      join(lab.folder, "set.zip"),
      zipSync(Object.fromEntries(filesIn(folder).map((path) => [`set/${path}`, read(path)]))),
    );
    const download = write(
      join(lab.folder, "download.zip"),
      zipSync({
        "s001.zip": zipSync({ "work.xlsx": read("students/s001/s001-worksheet.xlsx") }),
        "s002.csv": Buffer.from("shorten,by,Hue\nC,1,4711\n"),
        "mine.yaml": Buffer.from(String(read("lecturer/solved/s003-solved.yaml")).replace(/^student.*\n/m, "")),
      }),
    );
    await lab.press("Mark work");
    await lab.drop("#mark", kept, download);
    const marks = () => lab.page.locator("#gradebook td:nth-child(2)").allInnerTexts();
    assert.deepEqual(await marks(), ["0%", "", ""]);
    await lab.assertAccessible("mark");
    await lab.page.getByLabel("It is by").selectOption("s003");
    await lab.press("Mark it");
    await lab.page.getByLabel("It holds").selectOption("skip");
    await lab.press("Settle for the class");
    await lab.press("s001");
    await lab.assertAccessible("feedback");
    await lab.page.locator("#feedback-mark input").fill("55");
    await lab.page.keyboard.press("Enter");
    await lab.settled();
    assert.match((await marks()).join(), /^55%,\d+%,100%$/);
    unpack(await lab.save("Everything, as a zip"), folder);
    assert.equal(cpmtrace("grade", folder, download, "-o", "-"), String(read("marks/gradebook.csv")));
    await lab.drop("#mark", write(join(lab.folder, "cut.zip"), readFileSync(download).subarray(0, 200)));
    assert.match(await lab.text("#alert"), /cut\.zip: the archive is damaged/);
  });

  test("the lecturer's own problem is varied, and folders are marked as zips are", async (lab) => {
    await lab.door("Set work for a class");
    await lab.choose("Bring my own");
    await lab.drop("#set", write(join(lab.folder, "own.csv"), "Task,Days,After\nDig,30,\nPour,40,Dig\nWire,20,Dig\n"));
    await lab.drop("#set", write(join(lab.folder, "class.csv"), "id,name\nu1,One\nu2,Two\nu3,Three\n"));
    assert.match(await lab.text("#set-own-notices"), /id,duration,after/);
    assert.match(await lab.text("#set-paper"), /Pour/);
    await lab.assertAccessible("set-own");
    const folder = unpack(await lab.save("Make the exercise"), join(lab.folder, "set"));
    await lab.assertAccessible("set-made");
    const problems = filesIn(folder).filter((path) => path.startsWith("lecturer/problems"));
    assert.equal(new Set(problems.map((path) => readFileSync(join(folder, path), "utf8"))).size, 3);
    await lab.visit(ADDRESS);
    await lab.press("Mark work");
    await lab.dropFolders("#mark .drop", folder, join(folder, "lecturer/solved"));
    assert.deepEqual(await lab.page.locator("#gradebook td:nth-child(2)").allInnerTexts(), ["100%", "100%", "100%"]);
  });

  test("a file that fails its checksum gets no mark", async (lab) => {
    const [folder] = setForAll(lab, "footbridge");
    const solved = (id) => readFileSync(join(folder, `lecturer/solved/${id}-solved.yaml`));
    const bytes = Buffer.from(zipSync({ "s001.yaml": solved("s001"), "s002.yaml": solved("s002") }, { level: 0 }));
    bytes.write("by: 7", bytes.indexOf("by: "));
    await lab.press("Mark work");
    await lab.dropFolders("#mark .drop", folder, write(join(lab.folder, "download.zip"), bytes));
    assert.deepEqual(await lab.page.locator("#gradebook td:nth-child(2)").allInnerTexts(), ["", "100%", ""]);
    assert.match(await lab.text("#mark-look"), /damaged/);
  });

  test("setting a large class shows progress, and can be stopped", async (lab) => {
    await lab.door("Set work for a class");
    await lab.page.fill("#set-count", "5000");
    await lab.settled();
    await lab.page.click("#set-make");
    await lab.page.waitForSelector("#busy-bar");
    await lab.press("Stop");
    assert.match(await lab.text("#alert"), /^Stopped/);
    assert.equal(await lab.page.isEnabled("#set-make"), true);
  });
});
