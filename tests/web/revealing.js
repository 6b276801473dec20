// Hiding the answer and revealing the steps one by one. Imported by page.js.

import assert from "node:assert/strict";
import {
  bits,
  button,
  choose,
  field,
  isInSight,
  notations,
  openOwnAddress,
  pageTest,
  PHONE,
  press,
  stepIds,
  tabTo,
  title,
  url,
} from "./support.js";

/** All that a class or a screen reader can get from the page. */
async function everything(page) {
  const body = page.locator("body");
  const address = await page.evaluate(() => location.search);
  const parts = [page.title(), body.innerText(), body.ariaSnapshot(), bits(page), address];
  return (await Promise.all(parts)).join("\n").replaceAll(" ", "");
}

pageTest("nothing gives a hidden answer away", "", async (page) => {
  const cases = {
    "value=-83": ["10101101", "AD", "173", "[pressed]"],
    "type=Int4&value=-5": ["1011", "0xB", "[pressed]"],
    "binary=10101101": ["83", "AD", "173"],
    "hex=AD": ["83", "10101101", "[pressed]"],
    "value=127&view=operation&operand=2": ["-127", "10000001", "129"],
    "type=UInt4&value=14&view=operation&operand=1": ["15", "1111"],
    "type=UInt8&value=200&view=conversion&to=Int8": ["-56"],
    "value=-20&view=encodings&operand=-33": ["-53", "wrong"],
  };
  for (const [query, answers] of Object.entries(cases)) {
    const found = async () => {
      const text = await everything(page);
      return answers.filter((answer) => text.includes(answer));
    };
    await page.goto(`${url}?${query}`);
    assert.deepEqual(await found(), answers, query);
    await button(page, "Hide the answer").click();
    assert.deepEqual(await found(), [], query);
    await openOwnAddress(page);
    assert.deepEqual(await found(), [], query);
    assert.equal(await page.locator("#wheel :is(circle, .walk)").count(), 0);
  }
});

pageTest("nor does a notice or an offer", "?binary=10101101&step=0", async (page) => {
  await choose(page, "UInt8");
  assert.doesNotMatch(await everything(page), /83|173/);
  await field(page, "Decimal").fill("300");
  await button(page, "Show how it wraps").click();
  assert.equal(await title(page), "300 from UInt16 to UInt8 is ?");
  assert.doesNotMatch(await everything(page), /(?<!Int)44/);
});

pageTest("the keyboard alone reveals each step", "?type=Int4&value=-5", async (page) => {
  const all = await stepIds(page);
  await tabTo(page, button(page, "Hide the answer"));
  await press(page, "Enter");
  assert.deepEqual([await title(page), await stepIds(page)], ["Which bits store -5 as Int4?", []]);
  const keys = { Space: 1, Enter: 2, ArrowRight: 3, ArrowLeft: 2, PageUp: 1, PageDown: 2 };
  for (const [key, count] of Object.entries(keys)) {
    await press(page, key);
    assert.deepEqual(await stepIds(page), all.slice(0, count), key);
  }
  assert.equal(await page.locator("#progress").textContent(), "Step 2 of 6: Invert every bit");
  await openOwnAddress(page);
  assert.deepEqual([await stepIds(page), await bits(page)], [all.slice(0, 2), "????"]);
  await press(page, ...Array(6).fill("ArrowRight"));
  assert.deepEqual([await stepIds(page), await notations(page)], [all, ["-5", "B", "1011"]]);
  assert.equal(await title(page), "-5 as Int4 is 0xB (1011)");
  await press(page, "ArrowLeft");
  assert.deepEqual(await notations(page), ["-5", "", ""]);
  await tabTo(page, button(page, "Show all"));
  await press(page, "Enter", "ArrowLeft");
  assert.deepEqual(await stepIds(page), all);
  assert.equal(await page.evaluate(() => location.search), "?type=Int4&value=-5&view=value");
});

pageTest("a new example starts hidden", "?type=Int4&binary=1011&step=99", async (page) => {
  assert.equal(await title(page), "1011 as Int4 is -5");
  await page.getByRole("button", { name: "Bit 0" }).click();
  // In the bits and in a field, the arrow keys keep their own jobs.
  await press(page, "ArrowLeft", "ArrowRight");
  await field(page, "Binary").press("ArrowRight");
  assert.deepEqual([await title(page), await stepIds(page)], ["1010 as Int4 is ?", []]);
  await press(page, "PageDown");
  await button(page, "Next step").click();
  await page.locator(".hidden-step").last().click();
  await button(page, "Back").click();
  assert.deepEqual(await stepIds(page), ["sign-bit", "invert"]);
});

pageTest(
  "a hidden bit cannot be flipped into sight",
  "?type=Int4&value=-5&step=0",
  async (page) => {
    await tabTo(page, button(page, "? -8. Bit 3, worth -8"));
    await press(page, "Space");
    assert.deepEqual([await bits(page), await notations(page)], ["????", ["-5", "", ""]]);
  },
);

pageTest("a bad step is named, and the answer stays hidden", "?step=-1", async (page) => {
  assert.match(await page.getByRole("status").textContent(), /step, "-1": use 0 or more/);
  assert.deepEqual(await stepIds(page), []);
});

for (const viewport of [PHONE, { width: 1024, height: 768 }, { width: 1280, height: 720 }]) {
  const name = `the question and the newest step stay in sight at ${viewport.width} pixels`;
  pageTest(name, "?value=-5&step=0", async (page) => {
    for (let step = 1; step <= 6; step++) {
      await press(page, "PageDown");
      for (const part of ["#title", "#next", `#steps li:nth-child(${step})`]) {
        assert.ok(await isInSight(page, part), `${part} at step ${step}`);
      }
    }
  }, { viewport });
}
