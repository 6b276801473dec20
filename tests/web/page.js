// The page in a real browser. Run on Node by `npm run test:web`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/tools.js";
import {
  bits,
  browser,
  field,
  messageOf,
  notations,
  openOwnAddress,
  pageTest,
  title,
  url,
} from "./support.js";
import "./accessibility.js";
import "./first_lesson.js";
import "./lessons.js";
import "./policy.js";
import "./practice.js";
import "./revealing.js";

pageTest("every view follows each way of giving the value", "", async (page) => {
  assert.deepEqual(await notations(page), ["-2", "FE", "1111 1110"]);
  await page.getByRole("button", { name: "Bit 7, worth -128", pressed: true }).click();
  assert.deepEqual(await notations(page), ["126", "7E", "0111 1110"]);
  await field(page, "Hex").fill("0x80");
  assert.deepEqual(await notations(page), ["-128", "0x80", "1000 0000"]);
  await field(page, "Binary").fill("101");
  assert.equal(await title(page), "0000 0101 as Int8 is 5");
  await field(page, "Decimal").fill("-3");
  assert.equal(await bits(page), "11111101");
  assert.match(
    await page.locator("[data-step=place-values]").textContent(),
    /-128 \+ 64 \+ 32 \+ 16 \+ 8 \+ 4 \+ 1/,
  );
  await page.getByRole("radio", { name: "UInt128" }).check();
  assert.equal(await field(page, "Decimal").inputValue(), `${2n ** 128n - 3n}`);
  assert.equal(await bits(page), `${"1".repeat(126)}01`);
  assert.match(await page.getByRole("status").textContent(), /^-3 does not fit UInt128/);
});

pageTest(
  "the wheel puts values, and the wrap, where they belong",
  "?value=64&view=operation&operand=64",
  async (page) => {
    const place = (selector) =>
      page.locator(selector).evaluate((shape) => {
        const { x, y, width, height } = shape.getBBox();
        return [x + width / 2, y + height / 2].map((middle) => Math.round(middle / 100) + 0);
      });
    assert.deepEqual([
      await place("circle.start"),
      await place("circle.end"),
      await place("path.seam"),
    ], [[1, 0], [0, 1], [0, 1]]);
    await page.getByRole("img", { name: "from 64 to -128. One step past 127 is -128." }).waitFor();
    await page.getByRole("radio", { name: "UInt8", exact: true }).check();
    assert.deepEqual(await place("path.seam"), [0, -1]);
  },
);

pageTest("an operation or a conversion can be shared by its address", "", async (page) => {
  await field(page, "Decimal").fill("100");
  await page.getByRole("radio", { name: "operation" }).check();
  await field(page, "Right side").fill("50");
  await openOwnAddress(page);
  assert.equal(await title(page), "100 + 50 as Int8 is -106");
  assert.match(
    await page.locator("[data-step=flags] dl").innerText(),
    /carry out\s+no\s+signed overflow\s+yes/,
  );
  await field(page, "Operator").selectOption("&");
  await openOwnAddress(page);
  assert.equal(await title(page), "100 & 50 as Int8 is 32");
  await page.getByRole("radio", { name: "conversion" }).check();
  await field(page, "To type").selectOption("Int64");
  await openOwnAddress(page);
  assert.equal(await title(page), "100 from Int8 to Int64 is 100");
});

pageTest(
  "bad input gets a message beside its field, and changes nothing",
  "?view=operation",
  async (page) => {
    for (
      const [label, text, message] of [["Decimal", "200", /-128 to 127\.$/], [
        "Hex",
        "1FF",
        /more than 8 bits/,
      ], ["Binary", "12", /"2" at index 1/]]
    ) {
      await field(page, label).fill(text);
      assert.match(await messageOf(page, label), message);
      assert.equal(await field(page, label).getAttribute("aria-invalid"), "true");
      assert.equal(await title(page), "-2 + 1 as Int8 is -1");
    }
    await field(page, "Decimal").fill("7");
    assert.equal(await messageOf(page, "Hex"), "");
    await field(page, "Operator").selectOption("/");
    await field(page, "Right side").fill("0");
    assert.equal(await messageOf(page, "Right side"), "Cannot divide 7 by zero");
    assert.equal(await page.locator("#steps li").count(), 0);
  },
);

const MARKUP = '<img src=x onerror="alert(1)">';
const hostile = new URLSearchParams({
  type: MARKUP,
  value: MARKUP,
  view: "operation",
  operator: MARKUP,
  operand: MARKUP,
  to: "__proto__",
});
pageTest("what comes from the address stays text", `?${hostile}`, async (page) => {
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await field(page, "Decimal").inputValue(), MARKUP);
  assert.match(await messageOf(page, "Decimal"), /<img src=x/);
  assert.match(
    await page.getByRole("status").textContent(),
    /unknown type, "<img.*unknown operator.*"__proto__"/,
  );
});

pageTest("the keyboard reaches everything", "", async (page) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press(
    "Tab",
    "ArrowRight",
    "Tab",
    "Tab",
    "Tab",
    "Tab",
    "End",
    "Space",
    "ArrowLeft",
    "Enter",
  );
  assert.equal(await title(page), "1111 1101 as UInt8 is 253");
  await press("Tab", "ArrowRight", "Tab", "ArrowDown", "Tab", "3");
  assert.equal(await title(page), "253 - 3 as UInt8 is 250");
});

for (const width of [320, 390, 768, 1024, 1360]) {
  pageTest(`nothing spills out at ${width} pixels`, "", async (page) => {
    for (const type of ["Int8", "Int16", "Int32", "Int64", "Int128"]) {
      const least = -(2n ** BigInt(type.slice(3) - 1));
      for (const view of ["value", "operation&operator=-", "conversion&to=UInt32"]) {
        await page.goto(`${url}?type=${type}&value=${least}&view=${view}`);
        const spills = await page.locator("html, .card").evaluateAll((all) =>
          all.filter((it) => it.scrollWidth > it.clientWidth).length
        );
        assert.equal(spills, 0, `${type}, ${view}`);
      }
    }
  }, { viewport: { width, height: 800 } });
}

for (const colorScheme of ["light", "dark"]) {
  pageTest(`text has enough contrast in ${colorScheme} mode`, "", async (page) => {
    const luminance = async (name) => {
      const hex = await page.evaluate(
        (it) => getComputedStyle(document.documentElement).getPropertyValue(it),
        `--${name}`,
      );
      const [r, g, b] = hex.match(/\w\w/g).map((pair) =>
        ((parseInt(pair, 16) / 255 + 0.055) / 1.055) ** 2.4
      );
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    };
    const card = await luminance("card");
    assert.equal(card < 0.1, colorScheme === "dark");
    for (const name of ["ink", "quiet", "positive", "negative", "result", "error"]) {
      const ratio = (await luminance(name) + 0.05) / (card + 0.05);
      assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, name);
    }
  }, { colorScheme });
}

test("the build works from the disk", async () => {
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(`${ROOT}web/dist/index.html`)}?value=5`);
  await field(page, "Hex").fill("06");
  await page.reload();
  assert.equal(await title(page), "0x06 as Int8 is 6 (0000 0110)");
  await page.close();
});
