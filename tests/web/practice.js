// Practice and its worksheet. Imported by page.js.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ROOT } from "../../scripts/tools.js";
import { field, openOwnAddress, pageTest, press, spills, title, url } from "./support.js";

/** The set that tests/explain/practice_test.ts pins on Deno and Bun. */
const MONDAY = "?view=practice&seed=monday";
const GIVEN = "-3,1010,-5,0101 + 0101,0001,-4,1001,-8,1101 + 1010,1110".split(",");

const card = (page, number) => page.locator("#questions > li").nth(number - 1);
const feedback = (page, number) => card(page, number).locator(".feedback").textContent();
const steps = (page, number) => card(page, number).getByRole("heading").allTextContents();
const score = (page) => page.locator("#score").textContent();
const given = (page, part = "#questions") =>
  page.locator(`${part} .given`).evaluateAll((all) =>
    all.map((it) => it.ariaLabel ?? it.textContent)
  );

async function answer(page, number, text) {
  await card(page, number).getByRole("textbox").fill(text);
  await card(page, number).getByRole("button", { name: "Check" }).click();
}

/** A PDF's page objects are not compressed, so they can be counted as text. */
const pageCount = async (page, format) =>
  `${await page.pdf({ format })}`.match(/\/Type \/Page\b/g).length;

pageTest("a seed gives the browser the set that it gives everywhere", MONDAY, async (page) => {
  assert.deepEqual(await given(page), GIVEN);
  assert.equal(await title(page), "4 bits · Mixed · 10 questions · seed monday");
});

pageTest("the links of an earlier release give the questions that they gave", "", async (page) => {
  const rows = readFileSync(`${ROOT}tests/fixtures/release2/practice.jsonl`, "utf8");
  for (const { link, sheet } of rows.trimEnd().split("\n").map((row) => JSON.parse(row))) {
    await page.goto(url + link);
    assert.deepEqual(await given(page), sheet.map(([, shown]) => shown), link);
  }
});

pageTest("the address holds a set, with a seed that the page made up", "", async (page) => {
  await page.getByRole("link", { name: "Practice" }).click();
  await field(page, "Width").selectOption("12");
  await field(page, "Kind").selectOption("Add");
  await field(page, "Questions").selectOption("3");
  const first = await given(page);
  assert.match(`${first}`, /^([01 ]{14} \+ [01 ]{14},?){3}$/);
  await openOwnAddress(page);
  assert.deepEqual(await given(page), first);
  const seed = await field(page, "Seed").inputValue();
  await page.getByRole("button", { name: "New set" }).click();
  assert.notDeepEqual(await given(page), first);
  await field(page, "Seed").fill(` ${seed} `);
  await press(page, "Enter");
  assert.deepEqual(await given(page), first);
});

pageTest("a wrong answer is told its mistake, and the steps follow", MONDAY, async (page) => {
  await answer(page, 1, "11");
  assert.equal(await feedback(page, 1), "Not marked yet. Write exactly 4 bits. You have 2.");
  assert.deepEqual([await steps(page, 1), await score(page)], [[], ""]);
  await answer(page, 1, "1100");
  assert.match(await feedback(page, 1), /Not quite.*forgot to add one.*The answer is 1101/);
  assert.deepEqual(await steps(page, 1), [
    "Write the magnitude in binary",
    "Invert every bit",
    "Add one",
  ]);
  await answer(page, 1, "1101");
  assert.equal(await feedback(page, 1), "✓ Right.");
  assert.equal(await score(page), "0 of 1 right first time, 9 to go");
});

pageTest("the keyboard works through a set", `${MONDAY}&count=4`, async (page) => {
  await press(page, ...Array(10).fill("Tab"));
  for (const text of ["1101", "-6", "b"]) {
    await page.keyboard.type(text);
    // Past the button and the worked steps.
    await press(page, "Enter", "Tab", "Tab", "Tab");
  }
  await page.keyboard.type("1010");
  await press(page, "Tab", "Space", "Tab", "Enter");
  assert.equal(await score(page), "Finished: 4 of 4 right first time");
  assert.deepEqual(await steps(page, 4), []);
  await press(page, "Tab", "Enter");
  assert.equal((await steps(page, 4))[0], "Add in columns");
});

pageTest("answers and the example outlast a look at the other mode", "?value=5", async (page) => {
  await page.getByRole("link", { name: "Practice" }).focus();
  await press(page, "Enter");
  await answer(page, 1, "0000");
  const marked = await feedback(page, 1);
  await page.getByRole("link", { name: "Explore" }).click();
  assert.equal(await title(page), "5 as Int8 is 0x05 (0000 0101)");
  await page.goBack();
  await card(page, 1).waitFor();
  assert.match(marked, /The answer is/);
  assert.equal(await feedback(page, 1), marked);
});

const MARKUP = "<img src=x>";
const hostile = new URLSearchParams({
  view: "practice",
  seed: MARKUP,
  bits: 1,
  kind: "constructor",
  count: 1e9,
});
pageTest(
  "a seed and an answer stay text, and bad settings are named",
  `?${hostile}`,
  async (page) => {
    await answer(page, 1, MARKUP);
    assert.equal(await page.locator("img").count(), 0);
    assert.equal(await title(page), `4 bits · Mixed · 10 questions · seed ${MARKUP}`);
    assert.match(
      await page.getByRole("status").textContent(),
      /bits, "1": use 2 to 128.*kind, "constructor".*count.*1 to 50/,
    );
  },
);

pageTest(
  "printing gives a worksheet, and the answers on a page of their own",
  MONDAY,
  async (page) => {
    await page.evaluate(() => addEventListener("beforeprint", () => document.title = "printed"));
    await page.getByRole("button", { name: "Print worksheet" }).click();
    assert.equal(await page.title(), "printed");
    await answer(page, 1, "1100");
    assert.equal(await page.locator("#worksheet").isVisible(), false);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await given(page, ".sheet"), GIVEN);
    assert.equal(
      await page.locator("main").innerText(),
      await page.locator("#worksheet").innerText(),
    );
    assert.equal(await page.locator(".sheet li").nth(4).locator(".box").count(), 8);
    assert.deepEqual((await page.locator(".key b").allTextContents()).slice(0, 5), [
      "1101",
      "-6",
      "B",
      "1010, with overflow",
      "0000 0001",
    ]);
    for (const settings of ["count=1", "bits=4", "bits=8", "bits=8&kind=add"]) {
      await page.goto(`${url}${MONDAY}&${settings}`);
      assert.deepEqual(
        [await pageCount(page, "A4"), await pageCount(page, "Letter")],
        [2, 2],
        settings,
      );
    }
  },
  { colorScheme: "dark" },
);

for (const width of [320, 1360]) {
  pageTest(`no question spills out at ${width} pixels`, "", async (page) => {
    for (const bits of [4, 16, 128]) {
      await page.goto(`${url}${MONDAY}&bits=${bits}&count=5`);
      await answer(page, 1, "0".repeat(bits));
      await answer(page, 2, "0");
      assert.equal(await page.locator("details[open]").count(), 2);
      assert.equal(await spills(page), 0, `${bits} bits`);
    }
  }, { viewport: { width, height: 800 } });
}
