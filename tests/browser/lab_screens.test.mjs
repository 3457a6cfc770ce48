// Finding one's way round the lab, on a desktop and on a phone, and the site beside it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";

import { ADDRESS, cpmtrace, example, LAB, labTests } from "./lab_support.mjs";
import { requirePackage, ROOT } from "./support.mjs";

const test = labTests();
const SECOND_LESSON = readFileSync(join(ROOT, "tutorials/2-crashing.md"), "utf8").match(/^# (.*)/)[1];
const PHONE = { viewport: { width: 360, height: 740 } };

async function everyScreen(lab) {
  await lab.assertAccessible("home");
  await lab.door("Learn");
  await lab.page.waitForSelector("#lesson img");
  await lab.assertAccessible("learn");
  await lab.press("Set work");
  await lab.page.click("#set summary");
  await lab.assertAccessible("set");
  await lab.press("Mark work");
  await lab.assertAccessible("mark-empty");
  await lab.press("Start");
  await lab.pickExample("footbridge");
  for (const part of ["Enter", "Watch", "Do it yourself", "Hand in"]) {
    await lab.press(part);
    await lab.assertAccessible(part);
  }
  cpmtrace("exercise", "--kind", "time-cost", "--assessment", "-o", join(lab.folder, "set"));
  await lab.visit(pathToFileURL(join(lab.folder, "set/lab.html")).href);
  await lab.assertAccessible("sign-in");
  await lab.page.fill("#class-id", "s001");
  await lab.press("Open my problem");
  await lab.step("Crash", ["A"], { "Time saved": "1" });
  await lab.assertAccessible("assessment");
}

test("axe finds nothing serious on a desktop", everyScreen);
test("axe finds nothing serious on a phone, in the dark", everyScreen, { ...PHONE, colorScheme: "dark" });

test("a lesson leads to its example, and Back returns to it", async (lab) => {
  await lab.door("Learn");
  await lab.press(SECOND_LESSON);
  await lab.press("Watch it solved");
  assert.equal(await lab.text("#watch-title"), "Building a footbridge");
  await lab.page.goBack();
  assert.equal(await lab.text("#lesson h2"), SECOND_LESSON);
  await lab.page.goBack();
  await lab.page.goBack();
  assert.equal(await lab.page.isVisible("#home"), true);
});

test("typing on through the table deletes nothing, and a removed row comes back", async (lab) => {
  await lab.door("My own problem");
  await lab.press("Blank table");
  for (const text of ["A", "Dig a hole", "", "3", "B", "Fill it in", "A"]) {
    await lab.page.keyboard.type(text);
    await lab.page.keyboard.press("Tab");
  }
  await lab.settled();
  assert.match(await lab.text("#row-fault"), /'B' has no “Time”/);
  await lab.page.keyboard.press("Alt+Delete");
  await lab.press("Bring it back");
  assert.equal(await lab.page.getByLabel("Name, row 2").inputValue(), "Fill it in");
});

test("a problem opens from a workbook", async (lab) => {
  const { zipSync } = requirePackage("fflate");
  const row = (...cells) =>
    `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`;
  const parts = {
    "_rels/.rels":
      '<Relationships><Relationship Id="r" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>',
    "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="Plan" r:id="s"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="s" Type="x/worksheet" Target="s.xml"/></Relationships>',
    "xl/s.xml": `<worksheet><sheetData>${row("id", "name", "duration")}${row("A", "R&amp;D é", 3)}</sheetData></worksheet>`,
  };
  await lab.door("My own problem");
  await lab.open(
    "plan.xlsx",
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]))),
  );
  assert.equal(await lab.page.getByLabel("Name, row 1").inputValue(), "R&D é");
});

test("a scheduler's XML, records and legacy code pages open as in the program", async (lab) => {
  const first = '<task id="0" name="Dig" duration="3"><depend id="1" type="1" difference="2"/></task>';
  const shiftJis = Buffer.from([0x90, 0xdd, 0x8c, 0x76]);
  await lab.door("My own problem");
  for (const [name, content, expected] of [
    ["plan.gan", `<project><tasks>${first}<task id="1" duration="4"/></tasks></project>`, "Dig"],
    ["plan.json", '{"tasks": [{"ID": "A", "Description": "Pour", "Days": 3}]}', "Pour"],
    ["plan.jsonl", '{"id": "A", "name": "Wire", "days": 3}\n{"id": "B", "name": "Test", "days": 1}\n', "Wire"],
    ["plan.csv", Buffer.concat([Buffer.from("id,duration,name\nA,3,"), shiftJis]), "設計"],
  ]) {
    await lab.open(name, content);
    assert.equal(await lab.page.getByLabel("Name, row 1").inputValue(), expected);
  }
});

test("the next student's link does not show the last one's id", async (lab) => {
  for (const [student, link] of [
    ["s007", "&student=s007"],
    ["", ""],
  ]) {
    await lab.visit(`${ADDRESS}#lab=1&assigned=1${link}`);
    await lab.open("own.yaml", readFileSync(example("kitchen")), "open-own");
    await lab.press("Hand in");
    assert.equal(await lab.page.inputValue("#student"), student);
  }
});

test(
  "on a phone the two methods' figures are within one screen",
  async (lab) => {
    await lab.pickExample("ferry");
    await lab.press("Watch");
    await lab.choose("Both");
    await lab.press("Next");
    const [first, second] = await lab.page
      .locator(".cpm-pane")
      .evaluateAll((panes) => panes.map((pane) => pane.querySelector("svg").getBoundingClientRect().top));
    await lab.assertAccessible("both");
    assert.ok(second - first < 500, `${second - first} px apart`);
  },
  PHONE,
);

test("the site has the lab, the course and the manual, and no broken link", async (lab, faults) => {
  const site = join(lab.folder, "site");
  execFileSync(process.execPath, [join(ROOT, "src/web/site.mjs"), LAB, site]);
  const pages = readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html") && path !== "lab.html");
  for (const path of pages) {
    for (const [, target] of readFileSync(join(site, path), "utf8").matchAll(
      /<(?:a|link)[^>]* href="(?!https?:|data:)([^"#]+)/g,
    ))
      assert.ok(existsSync(join(site, dirname(path), target)), `${path} links to ${target}`);
  }
  // As a static host serves it, below some folder.
  const server = createServer(({ url }, response) => {
    const path = join(lab.folder, url);
    response.writeHead(existsSync(path) ? 200 : 404, { "Content-Type": `text/${extname(path).slice(1)}` });
    response.end(existsSync(path) ? readFileSync(path) : "");
  }).unref();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${server.address().port}/site/`;
  await lab.page.goto(`${address}index.html`);
  for (const name of ["Course", "Manual", "The lab"])
    await lab.page.getByRole("link", { name, exact: true }).first().click();
  await lab.assertAccessible("site");
  await lab.page.getByRole("link", { name: "Open the lab" }).click();
  await lab.page.waitForSelector("#home");
  const folder = join(lab.folder, "set");
  cpmtrace("exercise", "--problem", example("kitchen"), "-o", folder);
  await lab.press("Mark work");
  await lab.dropFolders("#mark .drop", folder, join(folder, "lecturer/solved"));
  assert.equal(await lab.text("#gradebook td:nth-child(2)"), "100%");
  faults.splice(0, Infinity, ...faults.filter((fault) => !fault.startsWith(address)));
  server.close();
});
