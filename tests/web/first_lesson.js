// The explorer as a beginner meets it, and the manual's lesson. Imported by page.js.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ROOT } from "../../scripts/tools.js";
import {
  button,
  choose,
  field,
  isInSight,
  messageOf,
  openOwnAddress,
  pageTest,
  PHONE,
  press,
  rowsOf,
  spills,
  stepIds,
  tabTo,
  title,
  url,
} from "./support.js";

async function useByKeyboard(page, name) {
  await tabTo(page, button(page, name));
  await press(page, "Enter");
}

pageTest("the page says what it is about, and what signed means", "", async (page) => {
  assert.match(await page.locator("main > header").innerText(), /negative numbers.*Flip a bit/);
  assert.match(await page.locator("#type-hint").innerText(), /^Int8 .* signed: it can be negative/);
  await choose(page, "UInt4");
  assert.match(await page.locator("#type-hint").innerText(), /^UInt4 .* unsigned: it cannot be/);
});

pageTest("a button copies the link, in both modes", "", async (page) => {
  const copied = async () => {
    await useByKeyboard(page, "Copy link");
    await button(page, "Copied").waitFor();
    return await page.evaluate(() => navigator.clipboard.readText());
  };
  await field(page, "Decimal").fill("7");
  assert.equal(await copied(), `${url}?type=Int8&value=7&view=value`);
  await page.goto(`${url}?view=practice&seed=a`);
  assert.equal(await copied(), `${url}?view=practice&bits=4&kind=mixed&count=10&seed=a`);
}, { permissions: ["clipboard-read", "clipboard-write"] });

pageTest("without a clipboard, the link is shown selected", "?value=7", async (page) => {
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await useByKeyboard(page, "Copy link");
  const selected = await field(page, "Link to copy").evaluate((it) =>
    it === document.activeElement && it.value.slice(it.selectionStart, it.selectionEnd)
  );
  assert.equal(selected, `${url}?value=7`);
});

pageTest("the steps start from what was entered", "?type=Int4&value=-5", async (page) => {
  const start = async () => (await stepIds(page)).slice(0, 4).join(" ");
  assert.equal(await start(), "magnitude invert add-one hex");
  await field(page, "Binary").fill("1011");
  await openOwnAddress(page);
  assert.equal(await title(page), "1011 as Int4 is -5");
  assert.equal(await start(), "sign-bit invert add-one place-values");
  assert.equal((await rowsOf(page, "add-one")).at(-1), "magnitude 0101 = 5");
  await field(page, "Hex").fill("c");
  await openOwnAddress(page);
  assert.equal(await start(), "from-hex sign-bit invert add-one");
  await field(page, "Decimal").fill("-5");
  assert.equal(await start(), "magnitude invert add-one hex");
});

pageTest("the headline has the bits where they fit", "?type=Int16&value=-5", async (page) => {
  assert.equal(await title(page), "-5 as Int16 is 0xFFFB (1111 1111 1111 1011)");
  await page.setViewportSize(PHONE);
  await page.getByRole("heading", { name: "-5 as Int16 is 0xFFFB", exact: true }).waitFor();
  await page.goto(`${url}?type=Int4&value=5&view=operation&operand=4`);
  assert.equal(await page.locator("#title-bits").innerText(), "0101 + 0100 is 1001");
});

pageTest("a number that does not fit is explained, and can be wrapped", "", async (page) => {
  const cases = [
    [
      "",
      "Decimal",
      "200",
      /^200 does not fit Int8.* 256 patterns.* -128 to 127/,
      "200 from UInt8 to Int8",
      -56,
    ],
    ["type=UInt8", "Decimal", "-1", /0 to 255/, "-1 from Int8 to UInt8", 255],
    ["", "Hex", "1FF", /more than 8 bits/, "511 from UInt16 to Int8", -1],
    ["type=Int4", "Binary", "10010", /more than 4 bits/, "18 from UInt8 to Int4", 2],
    ["view=operation", "Right side", "-129", /^-129 does not fit/, "-129 from Int16 to Int8", 127],
  ];
  for (const [query, label, text, why, conversion, wrapped] of cases) {
    await page.goto(`${url}?${query}`);
    const before = await title(page);
    await field(page, label).fill(text);
    assert.match(await messageOf(page, label), why);
    await useByKeyboard(page, `Show how it wraps to ${wrapped}`);
    assert.equal(await title(page), `${conversion} is ${wrapped}`);
    assert.equal(await page.locator(".offers button, [aria-invalid=true]").count(), 0);
    if (label === "Right side") continue;
    await page.goBack();
    await page.getByRole("heading", { name: before }).waitFor();
  }
  await page.goto(`${url}?value=${2n ** 128n}`);
  assert.match(await messageOf(page, "Decimal"), /^That number does not fit Int8/);
  assert.equal(await page.locator(".offers button").count(), 0);
});

pageTest("bits in a decimal field can be read as bits", "?value=00000101", async (page) => {
  assert.equal(await title(page), "101 as Int8 is 0x65 (0110 0101)");
  assert.match(await messageOf(page, "Decimal"), /reads 00000101 as decimal/);
  await useByKeyboard(page, "Read it as bits");
  assert.equal(await title(page), "0000 0101 as Int8 is 5");
  await choose(page, "operation");
  await field(page, "Right side").fill("1111 1110");
  await useByKeyboard(page, "Read it as bits");
  assert.equal(await title(page), "5 + -2 as Int8 is 3");
  await field(page, "Operator").selectOption("/");
  await field(page, "Right side").fill("0000");
  assert.match(await messageOf(page, "Right side"), /^Cannot divide 5 by zero\. This field/);
});

pageTest(
  "the end-around carry has its own card",
  "?type=Int4&view=encodings&operand=-3",
  async (page) => {
    const ending = async (id) =>
      (await page.locator(`[data-step=${id}]`).innerText()).split(/\s+/).slice(-5).join(" ");
    assert.equal(await ending("ones-complement-sum"), "1001 = -6 outcome wrong");
    assert.equal(await ending("end-around-carry"), "1010 = -5 outcome right");
  },
);

pageTest("on a phone, the bits and the first step are on the first screen", "", async (page) => {
  assert.ok(!(await stepIds(page)).includes("bytes"));
  for (const type of ["Int4", "UInt8", "Int8", "Int12", "Int16", "Int32", "Int128"]) {
    for (const view of ["value", "value&step=1", "operation", "conversion&to=Int8", "encodings"]) {
      if (type === "UInt8" && view === "encodings") continue;
      await page.goto(`${url}?type=${type}&view=${view}`);
      // The first step of a wider type may be long, but it starts on the first screen.
      const step = `#steps li:first-child${/Int[48]$/.test(type) ? "" : " h3"}`;
      assert.ok(await isInSight(page, "#bits") && await isInSight(page, step), `${type}, ${view}`);
      assert.equal(await spills(page), 0);
    }
  }
}, { viewport: PHONE });

pageTest("the manual's lesson leads from counting to overflow", "", async (page) => {
  const manual = readFileSync(`${ROOT}docs/twos-complement.md`, "utf8");
  const reached = [];
  for (const [, query] of manual.matchAll(/\]\(http:\/\/127\.0\.0\.1:8000\/(\?.*?)\)/g)) {
    await page.goto(url + query);
    assert.equal(await page.locator(".notice:not(:empty), .message:not(:empty)").count(), 0, query);
    assert.equal((await title(page)).endsWith("?"), query.includes("step=0"), query);
    await press(page, ...Array(8).fill("ArrowRight"));
    reached.push(await title(page));
  }
  assert.deepEqual(reached, [
    "0101 as UInt4 is 5",
    "1011 as UInt4 is 11",
    "1011 as Int4 is -5",
    "-3 as Int4 is 0xD (1101)",
    "0 as Int4 is 0x0 (0000)",
    "5 + -3 as Int4 is 2",
    "7 + 1 as Int4 is -8",
    "-8 + -1 as Int4 is 7",
    "4 bits · Mixed · 10 questions · seed first",
  ]);
});
