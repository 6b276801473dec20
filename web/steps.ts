// Worked steps as cards.

import type { Fact, Step } from "../mod.ts";
import { type Block, toBlocks } from "../src/explain/blocks.ts";
import { html } from "./dom.ts";

/** Below this width, 32 columns of bits do not fit. */
const narrowScreen = matchMedia("(max-width: 44rem)");
/** Rows of more digits than this, and figures of more characters, need a wide card. */
const [LONG_ROW, LONG_FIGURE] = [24, 32];

const shown = new WeakMap<Element, [steps: readonly Step[], count: number]>();

function blockTable({ caption, lines }: Block): HTMLElement {
  const rows = lines.map(({ label, role = "", hasRule, value, cells }) => {
    const digits = cells.map(({ digit, isMarked, startsGroup }) =>
      html(isMarked ? "mark" : "span", startsGroup ? { class: "group" } : {}, digit)
    );
    return html(
      "tr",
      { class: hasRule ? `${role} ruled` : role },
      html("th", { scope: "row" }, label),
      html("td", { class: "digits" }, ...digits),
      html("td", { class: "value" }, value === undefined ? "" : `= ${value}`),
    );
  });
  const table = html("table", {}, ...caption ? [html("caption", {}, caption)] : [], ...rows);
  // The style sheet makes the type as large as a line of this length allows.
  const longest = (cell: string): number =>
    Math.max(...rows.map((row) => row.querySelector(cell)!.textContent!.length));
  table.style.setProperty(
    "--length",
    `${longest("th") * 0.8 + longest(".digits") * 1.15 + longest(".value") + 3}`,
  );
  return table;
}

function factList(facts: readonly Fact[]): HTMLElement[] {
  const items = facts.flatMap(({ label, value }) => [html("dt", {}, label), html("dd", {}, value)]);
  const isLong = facts.some(({ value }) => value.length > LONG_FIGURE);
  return items.length > 0 ? [html("dl", isLong ? { class: "long" } : {}, ...items)] : [];
}

function stepCard(step: Step): HTMLElement {
  const { blocks, facts } = toBlocks(step, narrowScreen.matches ? 16 : 32);
  const outcome = facts.find(({ label }) => label === "outcome")?.value ?? "";
  return html(
    "li",
    { class: "card", "data-step": step.id, "data-outcome": outcome },
    html("h3", {}, step.title),
    html("p", {}, step.text),
    ...blocks.map(blockTable),
    ...factList(facts),
  );
}

/** It keeps a hidden step's place, so that the other cards do not move when that is revealed. */
function hiddenCard(): HTMLElement {
  return html("li", { class: "card hidden-step" }, "Hidden");
}

/** Fills a list of class `steps`. Steps after the first `count` are hidden. */
export function showSteps(list: Element, steps: readonly Step[], count: number = Infinity): void {
  shown.set(list, [steps, count]);
  list.replaceChildren(...steps.map((step, i) => i < count ? stepCard(step) : hiddenCard()));
  list.classList.toggle("three-sums", steps[0]?.id === "encodings" && steps.length === 5);
  list.classList.toggle(
    "wide",
    steps.some(({ rows }) => rows.some(({ digits }) => digits.length > LONG_ROW)),
  );
}

narrowScreen.addEventListener("change", () => {
  for (const list of document.querySelectorAll(".steps")) {
    const [steps = [], count] = shown.get(list) ?? [];
    showSteps(list, steps, count);
  }
});
