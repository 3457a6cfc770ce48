import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { launch, Scratch, WORKED_EXAMPLE } from "./support.mjs";

const LONG_TABLE = JSON.stringify({
  activities: Array.from({ length: 40 }, (_, k) => ({ id: `Job${k}`, duration: 1 + k })),
});

describe("the presentation", () => {
  const scratch = new Scratch();
  let browser, slides;

  before(async () => {
    slides = scratch.page("render", WORKED_EXAMPLE, "--algorithm", "jewell", "--layout", "slides");
    browser = await launch();
  });

  after(async () => {
    await browser?.close();
    scratch.remove();
  });

  async function visit(address, test, viewport = { width: 1280, height: 720 }) {
    const page = await browser.newPage({ viewport });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(address);
    await test(page);
    await page.close();
    assert.deepEqual(faults, []);
  }

  const titles = (page) => page.locator(".cpm-slide h2").allTextContents();

  /** What each slide holds, from the present one to the last. */
  const allSlides = (page) =>
    page.evaluate(() => {
      const show = document.querySelector(".cpm-show");
      const seen = [];
      for (let counter = ""; counter !== show.querySelector("nav span").textContent; ) {
        counter = show.querySelector("nav span").textContent;
        const boxes = [...show.querySelectorAll(".cpm-slide, .cpm-fitted, h2")];
        const words = [...show.querySelectorAll(".cpm-fitted")];
        const { x, y } = show.querySelector(".cpm-slide-step [data-node] .hit")?.getBoundingClientRect() ?? {};
        seen.push({
          text: show.querySelector(".cpm-slide").textContent,
          overflows: boxes.some((b) => b.scrollHeight > b.clientHeight + 1 || b.scrollWidth > b.clientWidth + 1),
          type: Math.min(...words.map((box) => parseFloat(getComputedStyle(box).fontSize))),
          firstEvent: x && `${x.toFixed(1)} ${y.toFixed(1)}`,
        });
        show.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
      }
      return seen;
    });

  it("asks before it answers, and follows a clicker", () =>
    visit(`${slides}#step-8`, async (page) => {
      assert.deepEqual(await titles(page), ["Step 8"]);
      assert.doesNotMatch(await page.locator(".cpm-slide").textContent(), /13/);
      await page.keyboard.press("PageDown");
      assert.deepEqual(await titles(page), ["Step 8: stretch to T = 13"]);
      for (const key of ["PageUp", "ArrowLeft"]) await page.keyboard.press(key);
      assert.match((await titles(page))[0], /^Step 7: reduce/);
      assert.ok(page.url().endsWith("#step-7"));
      await page.keyboard.press(".");
      assert.equal(await page.locator(".cpm-slide").isVisible(), false);
    }));

  for (const [width, height] of [[1920, 1080], [1024, 768]]) {
    it(`keeps the network in place, with large type and no overflow, at ${width} pixels`, () =>
      visit(slides, async (page) => {
        const seen = await allSlides(page);
        assert.deepEqual(seen.filter((slide) => slide.overflows), []);
        assert.equal(new Set(seen.flatMap((slide) => slide.firstEvent ?? [])).size, 1);
        assert.ok(Math.min(...seen.map((slide) => slide.type)) > width / 70);
      }, { width, height }));
  }

  it("splits a long table, and loses no row", () =>
    visit(scratch.page("render", LONG_TABLE, "--layout", "slides", "--detail", "summary", "--no-figures"), async (page) => {
      const seen = await allSlides(page);
      assert.deepEqual(seen.filter((slide) => slide.overflows), []);
      const statement = seen.filter((slide) => slide.text.startsWith("The problem"));
      assert.ok(statement.length > 2);
      assert.equal(statement.flatMap((slide) => slide.text.match(/Job/g) ?? []).length, 40);
    }));

  it("puts two methods on one slide", () =>
    visit(`${scratch.page("compare", WORKED_EXAMPLE, "--layout", "slides")}#run-1-step-8`, async (page) => {
      await page.keyboard.press("ArrowRight");
      assert.match((await titles(page)).join("|"), /^Jewell.*Step 8: stretch.*\|Kobayashi.*has ended/);
      assert.deepEqual((await allSlides(page)).filter((slide) => slide.overflows), []);
    }));

  it("fills the screen from the player, and gives the page back at the step reached", () =>
    visit(`${scratch.page("render", WORKED_EXAMPLE)}#step-2`, async (page) => {
      await page.getByRole("button", { name: "Present" }).click();
      await page.waitForFunction(() => document.fullscreenElement?.matches(".cpm-show"));
      while (!(await titles(page))[0].startsWith("Step 3")) await page.keyboard.press("Space");
      await page.keyboard.press("Escape");
      assert.equal(await page.locator(".cpm-show, [inert]").count(), 0);
      assert.equal(await page.getByRole("slider").inputValue(), "3");
    }));
});
