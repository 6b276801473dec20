// The explorer at any width, with long workings and the other encodings. Imported by page.js.

import assert from "node:assert/strict";
import {
  choose,
  field,
  messageOf,
  notations,
  openOwnAddress,
  pageTest,
  press,
  rowsOf,
  spills,
  title,
  url,
} from "./support.js";

pageTest(
  "four bits are one click away, and the sum comes along",
  "?value=100&view=operation&operand=50",
  async (page) => {
    await choose(page, "Int4");
    assert.equal(await title(page), "4 + 2 as Int4 is 6");
    assert.match(
      await page.getByRole("status").textContent(),
      /wrapped to 4\. 50 .* wrapped to 2\./,
    );
    await page.getByRole("button", { name: "Bit 3, worth -8" }).click();
    assert.deepEqual(await notations(page), ["-4", "C", "1100"]);
  },
);

pageTest("the keyboard chooses any width, and the address keeps it", "?value=100", async (page) => {
  await press(page, "Tab", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  await field(page, "Decimal").fill("7");
  await page.getByRole("radio", { name: "Other" }).focus();
  await press(page, "Tab", "2", "4", "Enter", "Tab", "ArrowRight");
  await openOwnAddress(page);
  assert.equal(await title(page), "7 as UInt24 is 0x000007 (0000 0000 0000 0000 0000 0111)");
  assert.equal(await field(page, "Width in bits").inputValue(), "24");
  for (const width of ["1", "129", "2.5", ""]) {
    await field(page, "Width in bits").fill(width);
    await press(page, "Enter");
    assert.equal(await messageOf(page, "Width in bits"), "Choose a width from 2 to 128.");
    assert.equal(await title(page), "7 as UInt24 is 0x000007 (0000 0000 0000 0000 0000 0111)");
  }
  await choose(page, "conversion");
  await field(page, "To type").selectOption("Int3");
  assert.equal(await title(page), "7 from UInt24 to Int3 is -1");
});

pageTest("every width shows its bits", "?type=Int2&value=-2", async (page) => {
  const widths = Array.from({ length: 127 }, (_, i) => i + 2);
  const shown = await field(page, "Width in bits").evaluate(
    (input, widths) =>
      widths.map((width) => {
        input.value = width;
        input.dispatchEvent(new Event("change"));
        return [...document.querySelectorAll("#bits b")].map((bit) => bit.textContent).join("");
      }),
    widths,
  );
  assert.deepEqual(shown, widths.map((width) => "0".padStart(width, "1")));
});

pageTest("a width that the page lacks is named", "?type=Int256&to=UInt1", async (page) => {
  assert.match(await page.getByRole("status").textContent(), /"Int256".*2 to 128 bits.*"UInt1"/);
  assert.equal(await title(page), "-2 as Int8 is 0xFE (1111 1110)");
});

pageTest("up to five bits, the wheel labels every value with its pattern", "", async (page) => {
  for (const width of [2, 3, 4, 5, 6]) {
    for (const name of ["Int", "UInt"]) {
      await page.goto(`${url}?type=${name}${width}&value=1`);
      const size = 2 ** width;
      const places = await page.locator(".place").evaluateAll((all) =>
        all.map((place) => {
          const { e: x, f: y } = place.transform.baseVal[0].matrix;
          const texts = [".number", ".pattern"].map((it) => place.querySelector(it).textContent);
          return [
            ...texts,
            Math.round((Math.atan2(x, -y) / Math.PI / 2 + 1) * all.length) % all.length,
          ];
        })
      );
      const expected = Array.from({ length: width <= 5 ? size : 0 }, (_, i) => [
        `${name === "Int" && i >= size / 2 ? i - size : i}`,
        i.toString(2).padStart(width, "0"),
        i,
      ]);
      assert.deepEqual(places, expected);
    }
  }
  await choose(page, "Int4");
  await page.locator(".place", { hasText: "1011" }).click();
  assert.equal(await title(page), "-5 as Int4 is 0xB (1011)");
});

pageTest(
  "a product and a quotient go row by row",
  "?value=13&view=operation&operator=*&operand=5",
  async (page) => {
    assert.deepEqual((await rowsOf(page, "shift-and-add")).slice(2), [
      "left << 0 00001101 = 13",
      "+ left << 2 00110100 = 52",
      "total 01000001 = 65",
    ]);
    await field(page, "Operator").selectOption("/");
    assert.deepEqual((await rowsOf(page, "shift-and-subtract")).slice(2), [
      "- right << 1 00001010 = 10",
      "remains 00000011 = 3",
    ]);
  },
);

pageTest("the same sum goes wrong in the other encodings", "?type=Int4&value=5", async (page) => {
  await choose(page, "encodings");
  assert.equal(await title(page), "5 + -1 in three encodings of 4 bits");
  await field(page, "Right side").fill("-3");
  await openOwnAddress(page);
  const results = [];
  for (const id of ["sign-magnitude", "ones-complement", "twos-complement"]) {
    results.push((await rowsOf(page, `${id}-sum`))[3]);
  }
  assert.deepEqual(results, ["result 0000 = 0", "result 0001 = 1", "result 0010 = 2"]);
  await choose(page, "UInt4");
  assert.equal(await title(page), "UInt4 has no sign to encode: choose a signed type");
  await choose(page, "Int4");
  assert.equal(await title(page), "5 + -3 in three encodings of 4 bits");
});

for (const width of [320, 768, 1360]) {
  pageTest(`no working spills out at ${width} pixels`, "", async (page) => {
    for (const size of [2, 5, 16, 24, 33, 128]) {
      const value = 1n - 2n ** BigInt(size - 1);
      for (
        const view of [
          "value",
          "encodings",
          `operation&operator=*&operand=${value}`,
          "operation&operator=/",
        ]
      ) {
        await page.goto(`${url}?type=Int${size}&value=${value}&view=${view}`);
        assert.equal(await spills(page), 0, `${size} bits, ${view}`);
      }
    }
  }, { viewport: { width, height: 800 } });
}
