// Drives the lab in $CPMTRACE_LAB from file://, as a user would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch, requirePackage, ROOT, Scratch } from "./support.mjs";

const PROGRAM = resolve(process.env.CPMTRACE ?? join(ROOT, "build", "cpmtrace"));
export const LAB = resolve(process.env.CPMTRACE_LAB ?? join(ROOT, "build", "cpmtrace-lab.html"));
export const ADDRESS = pathToFileURL(LAB).href;

export const example = (name) => join(ROOT, "tutorials", "examples", `${name}.yaml`);

/** Throws unless the program exits with 0. */
export const cpmtrace = (...words) =>
  execFileSync(PROGRAM, words, { encoding: "utf8", stdio: "pipe", env: { ...process.env, CPMTRACE_LAB: LAB } });

export class LabPage {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
  }

  /** Waits until the core has answered everything, and the page shows it. */
  async settled() {
    await this.page.waitForFunction(
      () =>
        document.querySelector("#loading").hidden &&
        document.body.dataset.busy === "false" &&
        !document.querySelector("section:not([hidden]) [aria-busy=true]"),
    );
  }

  async visit(address) {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.settled();
  }

  async door(name) {
    await this.page.locator(".doors").getByText(name, { exact: true }).click();
    await this.settled();
  }

  /** Drops files from the disk on a part of the page. */
  async drop(selector, ...paths) {
    const files = paths.map((path) => [basename(path), readFileSync(path).toString("base64")]);
    await this.page.locator(selector).evaluate((target, dropped) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of dropped)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      return new Promise((done) => setTimeout(done, 300));
    }, files);
    await this.settled();
  }

  /** A script cannot make up a folder, so Chromium itself drops these, as from a file manager. */
  async dropFolders(selector, ...files) {
    const { x, y } = await this.page.locator(selector).boundingBox();
    const browser = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browser.send("Input.dispatchDragEvent", { type, x: x + 9, y: y + 9, data });
    await this.page.waitForSelector("#mark-results:not([hidden]), #alert:not([hidden])");
    await this.settled();
  }

  /** Runs axe, and keeps a screenshot in $SCREENSHOTS if that is set. */
  async assertAccessible(name) {
    const { SCREENSHOTS } = process.env;
    const { width } = this.page.viewportSize();
    if (SCREENSHOTS) await this.page.screenshot({ path: join(SCREENSHOTS, `${name}-${width}.png`), fullPage: true });
    if (await this.page.evaluate(() => !window.axe)) await this.page.evaluate(requirePackage("axe-core").source);
    const { violations } = await this.page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    assert.deepEqual(
      serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`),
      [],
    );
    assert.ok((await this.page.evaluate(() => document.documentElement.scrollWidth)) <= width, `${name} is too wide`);
  }

  async choose(name) {
    await this.page.getByRole("radio", { name, exact: true }).check();
    await this.settled();
  }

  async type(name, text) {
    await this.page.getByRole("textbox", { name, exact: true }).fill(text);
    await this.settled();
  }

  async pickExample(name) {
    if (await this.page.isVisible("#home")) await this.door("My own problem");
    else await this.press("Enter");
    await this.page.selectOption("#examples", `${name}.yaml`);
    await this.settled();
  }

  async open(name, content, button = "open") {
    await this.page.setInputFiles(`#${button}-file`, { name, mimeType: "text/plain", buffer: Buffer.from(content) });
    // Reading the file takes a turn before the core hears of it.
    await this.page.evaluate(() => new Blob(["."]).text().then(() => new Promise((done) => setTimeout(done, 100))));
    await this.settled();
  }

  async paste(text, selector = "body") {
    await this.page.locator(selector).evaluate((target, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
    await this.settled();
  }

  /** Clicks events, given as numbers, or activities, given as letters, with the mouse on the drawing. */
  async click(...names) {
    for (const name of names) {
      const isEvent = typeof name === "number";
      const part = isEvent ? `[data-node="${name - 1}"]` : `[data-arc="${name.charCodeAt(0) - 65}"]`;
      await this.page.locator(`#board ${part} rect.hit`).first().click();
      await this.settled();
    }
  }

  /** Gives the feedback. */
  async step(tool, picks, values = {}) {
    await this.choose(tool);
    await this.click(...picks);
    for (const [label, text] of Object.entries(values)) await this.type(label, text);
    await this.page.click("#check");
    await this.settled();
    return this.text("#feedback");
  }

  async rightStep(...step) {
    assert.match(await this.step(...step), /^Right/);
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  count(selector) {
    return this.page.locator(selector).count();
  }

  /** Presses a button, and gives the path of the file that it saves. */
  async save(name) {
    if (this.page.context().browser().browserType().name() !== "chromium") return this.intercept(name);
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    const path = join(this.folder, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  async intercept(name) {
    // Firefox tells its driver nothing of downloads, so the page's own link is followed instead.
    await this.page.evaluate(() => {
      window.downloaded = undefined;
      const create = (window.createAddress ??= URL.createObjectURL);
      let latest;
      URL.createObjectURL = (blob) => create((latest = blob));
      HTMLAnchorElement.prototype.click = function () {
        const reader = new FileReader();
        reader.onload = () => (window.downloaded = [this.download, reader.result.split(",")[1] ?? ""]);
        reader.readAsDataURL(latest);
      };
    });
    await this.press(name);
    await this.page.waitForFunction(() => window.downloaded);
    const [file, base64] = await this.page.evaluate(() => window.downloaded);
    const path = join(this.folder, file);
    writeFileSync(path, base64, "base64");
    return path;
  }

  async saved(name) {
    return readFileSync(await this.save(name), "utf8");
  }

  async handIn(student) {
    await this.press("Hand in");
    await this.type("Student id", student);
    return this.save("Save worksheet");
  }
}

/** Gives a `test` whose body gets a fresh lab, on the `first` example if one is named.
 * It fails on any page error or network request. */
export function labTests({ first, start = launch } = {}) {
  let browser;
  before(async () => (browser = await start()));
  after(() => browser.close());
  return (name, body, options = {}) =>
    test(name, async () => {
      const scratch = new Scratch();
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
      context.setDefaultTimeout(60_000);
      const faults = [];
      context.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      try {
        const lab = new LabPage(await context.newPage(), scratch.folder);
        await lab.visit(ADDRESS);
        if (first) await lab.pickExample(first);
        await body(lab, faults);
        assert.deepEqual(faults, []);
      } finally {
        await context.close();
        scratch.remove();
      }
    });
}
