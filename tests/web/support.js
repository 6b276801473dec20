// One browser for all the tests of the page, and the ways in which they look at it.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startBrowser } from "./browser.js";

const { browser, url, stop } = await startBrowser();
after(stop);
export { browser, url };

/** A test that also fails on any error in the page, or any request that leaves it. */
export function pageTest(name, query, run, options) {
  test(name, async () => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(5000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(url + query);
    await run(page);
    await page.close();
    assert.deepEqual(faults, []);
  });
}

/** Asks the page for its address, because `page.url()` can lag behind `history.replaceState`. */
export const openOwnAddress = async (page) => page.goto(await page.evaluate(() => location.href));
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const title = (page) => page.getByRole("heading", { level: 2 }).textContent();
export const notations = (page) =>
  Promise.all(["Decimal", "Hex", "Binary"].map((label) => field(page, label).inputValue()));
export const bits = async (page) => (await page.locator("#bits b").allTextContents()).join("");
export const messageOf = async (page, label) =>
  page.locator(`#${await field(page, label).getAttribute("aria-describedby")}`).textContent();

export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
export const rowsOf = async (page, id) =>
  (await page.locator(`[data-step=${id}] tr`).allInnerTexts()).map((row) =>
    row.replace(/\s+/g, " ").trim()
  );
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const stepIds = (page) =>
  page.locator("#steps [data-step]").evaluateAll((all) => all.map((it) => it.dataset.step));

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** How many parts of the page are too narrow for what they hold. */
export const spills = (page) =>
  page.locator("html, .card").evaluateAll((all) =>
    all.filter((it) => it.scrollWidth > it.clientWidth).length
  );

export const PHONE = { width: 390, height: 844 };

/** Presses Tab until an element has the focus. */
export async function tabTo(page, locator) {
  for (let presses = 0; presses < 40; presses++) {
    if (await locator.evaluate((it) => it === document.activeElement)) return;
    await press(page, "Tab");
  }
  assert.fail(`The Tab key does not reach ${locator}`);
}

/** Whether all of an element is on the screen. */
export async function isInSight(page, selector) {
  const { y, height } = await page.locator(selector).boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height;
}
