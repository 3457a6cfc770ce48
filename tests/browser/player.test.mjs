import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { launch, Scratch, WORKED_EXAMPLE } from "./support.mjs";

const PHONE = { viewport: { width: 360, height: 740 } };

const chain = (count, id = (k) => `A${k}`) =>
  JSON.stringify({
    activities: Array.from({ length: count }, (_, k) => ({
      id: id(k),
      duration: 3,
      after: k ? [id(k - 1)] : [],
    })),
  });

describe("the step player", () => {
  const scratch = new Scratch();
  let browser, walkthrough, comparison;

  before(async () => {
    walkthrough = scratch.page("render", WORKED_EXAMPLE, "--algorithm", "jewell");
    comparison = scratch.page("compare", WORKED_EXAMPLE);
    browser = await launch();
  });

  after(async () => {
    await browser?.close();
    scratch.remove();
  });

  /** Also checks that the page raises no error and loads nothing but itself. */
  async function visit(address, options, test) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 800 }, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
    await page.clock.install();
    await page.goto(address);
    await test(page);
    await page.close();
    assert.deepEqual(faults, []);
  }

  const titles = (page) => page.locator(".cpm-pane > div > h3").allTextContents();
  const markedLine = (page) => page.locator(".cpm-stage [aria-current]").textContent();
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
  const visibleSteps = (page) => page.locator("section[data-step]:visible").count();
  const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  it("keeps figure, table, narration and pseudocode in step", () =>
    visit(walkthrough, {}, async (page) => {
      assert.equal(await visibleSteps(page), 0);
      await press(page, "Next");
      assert.match((await titles(page))[0], /^Step 1: shift/);
      assert.match(await markedLine(page), /shift/);
      assert.match(await page.locator(".cpm-lead").textContent(), /starting procedure/);
      await page.getByRole("slider").fill("8");
      assert.match(await markedLine(page), /stretch/);
      assert.ok(await page.getByRole("img", { name: "The network in step 8" }).isVisible());
      assert.deepEqual(
        await page.locator(".cpm-stage table").first().locator("mark").allTextContents(),
        ["9", "13"],
      );
      await press(page, "Previous");
      assert.match(await markedLine(page), /reduce/);
    }));

  it("follows the arrow keys, one step a press, and stops at the ends", () =>
    visit(walkthrough, {}, async (page) => {
      const slider = page.getByRole("slider");
      for (const key of ["ArrowLeft", "ArrowRight", "ArrowRight", "Shift+ArrowRight"])
        await page.keyboard.press(key);
      assert.equal(await slider.inputValue(), "2");
      await slider.press("ArrowRight");
      assert.equal(await slider.inputValue(), "3");
      await slider.press("End");
      await page.getByRole("button", { name: "Next" }).press("Enter");
      assert.equal(await slider.getAttribute("aria-valuetext"), "Step 9 of 9");
    }));

  it("plays, pauses, and stops at the last step", () =>
    visit(`${walkthrough}#step-6`, {}, async (page) => {
      const slider = page.getByRole("slider");
      await page.clock.pauseAt(Date.now() + 3600e3);
      await press(page, "Play");
      await page.clock.runFor(3100);
      await press(page, "Pause");
      await page.clock.runFor(9000);
      assert.equal(await slider.inputValue(), "7");
      await press(page, "Play");
      await page.clock.runFor(30000);
      assert.equal(await slider.inputValue(), "9");
      await press(page, "Play");
      assert.equal(await slider.inputValue(), "0");
    }));

  it("has a link to each step", () =>
    visit(`${walkthrough}#step-4`, {}, async (page) => {
      assert.match((await titles(page))[0], /^Step 4/);
      const { y } = await page.locator(".cpm-stage").boundingBox();
      assert.ok(y > 0 && y < 200, `the step stands at ${y}`);
      await press(page, "Next");
      assert.ok(page.url().endsWith("#step-5"));
      assert.equal(
        await page.getByRole("link", { name: "Step 5 of 9" }).getAttribute("href"),
        "#step-5",
      );
      await page.getByRole("link", { name: "Go to the steps" }).click();
      await page.getByRole("link", { name: "Step 0 of 9" }).waitFor();
    }));

  it("shows a comparison's runs side by side", () =>
    visit(`${comparison}#run-2-step-5`, {}, async (page) => {
      const [left, right] = await Promise.all(
        [0, 1].map((k) => page.locator(".cpm-pane").nth(k).boundingBox()),
      );
      assert.equal(left.y, right.y);
      assert.ok(left.x + left.width <= right.x);
      assert.match((await titles(page)).join("|"), /^Step 5: cover.*\|Step 5: augment/);
      await page.getByRole("slider").fill("9");
      assert.match((await titles(page)).join("|"), /^Step 9: .*29\/2\|Step 6: .*29\/2/);
      assert.match(await page.locator(".cpm-run-name").nth(1).textContent(), /ended at step 6/);
    }));

  it("goes to the run that a link names, on a phone too", () =>
    visit(`${comparison}#run-2-step-5`, { viewport: { width: 360, height: 740 } }, async (page) => {
      const { y } = await page.locator(".cpm-pane").nth(1).boundingBox();
      assert.ok(y > 0 && y < 200, `the second run starts at ${y}`);
    }));

  it("plays a range of steps", () =>
    visit(
      scratch.page("render", WORKED_EXAMPLE, "--steps", "3-4", "--no-figures"),
      {},
      async (page) => {
        assert.match((await titles(page))[0], /^Step 3/);
        await press(page, "Next");
        assert.ok(page.url().endsWith("#step-4"));
      },
    ));

  it("reads in full without JavaScript", () =>
    visit(comparison, { javaScriptEnabled: false }, async (page) => {
      assert.equal(await visibleSteps(page), 10 + 7);
      assert.equal(await page.locator(".cpm-code:visible").count(), 2);
      assert.equal(await page.getByRole("button").count(), 0);
    }));

  it("shows every step on request, and on paper", () =>
    visit(walkthrough, { colorScheme: "dark" }, async (page) => {
      await press(page, "All steps");
      assert.equal(await visibleSteps(page), 10);
      await press(page, "One step at a time");
      await page.emulateMedia({ media: "print" });
      assert.equal(await visibleSteps(page), 10);
      assert.equal(await page.locator(".cpm-player:visible").count(), 0);
      assert.equal(
        await page.locator("h1").evaluate((h1) => getComputedStyle(h1).color),
        "rgb(27, 31, 36)",
      );
    }));

  for (const colorScheme of ["light", "dark"]) {
    it(`has enough contrast in ${colorScheme} mode, in figures too`, () =>
      visit(`${walkthrough}#step-8`, { colorScheme }, async (page) => {
        const least = await page.evaluate(() => {
          const luminance = (colour) => {
            const [r, g, b] = colour.match(/\d+/g).map((c) => ((c / 255 + 0.055) / 1.055) ** 2.4);
            return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
          };
          const all = (selector, property) =>
            [...document.querySelectorAll(selector)].map((element) =>
              luminance(getComputedStyle(element)[property]),
            );
          const grounds = [
            ...all("html, .cpm-stage mark", "backgroundColor"),
            ...all(".cpm-stage .fill-cut-wash", "fill"),
          ];
          const inks = [
            ...all(".cpm-stage text", "fill"),
            ...all(".cpm-stage :is(p, figcaption)", "color"),
          ];
          return Math.min(...grounds.flatMap((a) => inks.map((b) => Math.max(a / b, b / a))));
        });
        assert.ok(least >= 4.2, `the least contrast is ${least}`);
      }));
  }

  it("speaks to a screen reader", () =>
    visit(comparison, {}, async (page) => {
      await press(page, "Next");
      assert.match(
        await page.getByRole("status").textContent(),
        /Jewell.*Step 1: shift.*Kobayashi.*Step 1: augment/,
      );
      const session = await page.context().newCDPSession(page);
      const { nodes } = await session.send("Accessibility.getFullAXTree");
      const heard = nodes.filter(
        (node) => !node.ignored && ["image", "button", "slider", "link"].includes(node.role.value),
      );
      assert.ok(heard.every((node) => node.name.value));
      const figure = heard.find((node) => node.name.value === "The network in step 1");
      assert.match(figure.description.value, /Event 2: time 0, new time 4, labelled/);
      const ids = await page.locator("[id]").evaluateAll((all) => all.map((element) => element.id));
      assert.equal(new Set(ids).size, ids.length);
    }));

  it("fits a phone, where a wide figure scrolls rather than shrinks", async () => {
    await visit(`${comparison}#run-1-step-8`, PHONE, async (page) =>
      assert.equal(await overflow(page), 0),
    );
    const wide = scratch.page(
      "render",
      chain(5, (k) => `A_very_long_name_without_any_space_to_break_at_${k}`),
    );
    await visit(`${wide}#step-3`, PHONE, async (page) => {
      assert.equal(await overflow(page), 0);
      const picture = page.locator(".cpm-stage .cpm-picture");
      const scale = await picture
        .locator("svg")
        .evaluate((svg) => svg.clientWidth / svg.width.baseVal.valueInSpecifiedUnits);
      assert.ok(scale >= 0.79, `the figure is at ${scale}`);
      assert.equal(await picture.getAttribute("tabindex"), "0");
      await picture.evaluate((box) => (box.scrollLeft = 120));
      await press(page, "Next");
      assert.equal(await picture.evaluate((box) => box.scrollLeft), 120);
    });
  });

  it("can be mounted on an element of another page, again and again", () =>
    visit(walkthrough, {}, async (page) => {
      const outcome = await page.evaluate(() => {
        /* global mountPlayer */
        const main = document.querySelector("main");
        mountPlayer(main).destroy();
        const host = main.appendChild(document.createElement("div"));
        const steps = [...main.querySelectorAll("[data-step], [data-outline]")].map(
          (part) => part.outerHTML,
        );
        host.className = "cpm-document";
        host.innerHTML = steps.join("");
        mountPlayer(host);
        mountPlayer(host).show(7);
        const shown = [...document.querySelectorAll(".cpm-controls a")].map(
          (link) => link.textContent,
        );
        host.innerHTML = "<section><p>No steps.</p></section>";
        return [shown, location.hash, mountPlayer(host), host.className];
      });
      assert.deepEqual(outcome, [["Step 7 of 9"], "", null, "cpm-document"]);
    }));
});
