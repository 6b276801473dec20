// axe-core on each view, in both colour schemes. Imported by page.js.

import assert from "node:assert/strict";
import axe from "axe-core";
import { button, pageTest, PHONE, url } from "./support.js";

const VIEWS = [
  "",
  "type=Int4&binary=1011",
  "type=UInt5&hex=1B",
  "type=Int64&value=-5",
  "type=Int4&value=-5&step=0",
  "type=Int64&value=-5&step=1",
  "type=Int4&binary=1011&step=2",
  "value=-100&view=operation&operand=-50",
  "value=-13&view=operation&operator=*&operand=11",
  "value=13&view=operation&operator=/&operand=0",
  "view=conversion",
  "type=Int4&view=encodings&operand=-3",
  "value=1000&to=nothing",
  "value=0101",
];
/** Rules that axe-core leaves off by default. */
const rules = {
  "label-content-name-mismatch": { enabled: true },
  "target-size": { enabled: true },
};

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate((rules) => axe.run({ rules }), rules);
  assert.ok(results.passes.length > 20);
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`)
  );
}

for (const colorScheme of ["light", "dark"]) {
  for (const viewport of [PHONE, { width: 1366, height: 768 }]) {
    const name = `axe-core finds nothing in ${colorScheme} mode at ${viewport.width} pixels`;
    pageTest(name, "?view=practice&seed=monday&count=5", async (page) => {
      assert.deepEqual(await violations(page), [], "practice");
      for (const [i, answer] of ["1100", "-6", "?"].entries()) {
        await page.locator("#questions").getByRole("textbox").nth(i).fill(answer);
        await button(page, "Check").nth(i).click();
      }
      assert.deepEqual(await violations(page), [], "marked practice");
      for (const view of VIEWS) {
        await page.goto(`${url}?${view}`);
        assert.deepEqual(await violations(page), [], view);
      }
    }, { colorScheme, viewport });
  }
}

pageTest("a bit's name starts with its visible text", "?type=Int4&value=4", async (page) => {
  await button(page, "0 -8. Bit 3, worth -8").click();
  assert.equal(await button(page, "1 -8. Bit 3, worth -8").getAttribute("aria-pressed"), "true");
});
