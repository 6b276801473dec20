// The headline and the steps, which a teacher can hide and then reveal one at a time.

import type { Lesson } from "../../src/explain/lesson.ts";
import { byId, setText } from "../dom.ts";
import { showSteps } from "../steps.ts";

/** The width of a character of the headline, as a share of its font size. */
const CHARACTER_WIDTH = 0.61;
/** A presenter's remote control sends Page Down and Page Up. */
const MOVES = new Map([["ArrowRight", 1], ["PageDown", 1], ["ArrowLeft", -1], ["PageUp", -1]]);

const section = byId("working");
let current: Lesson | string = "";
/** How many steps are revealed, unless all are simply shown. */
let count: number | undefined;
let total = 0;

function headlineLines(): string[] {
  if (typeof current === "string") return [current];
  const size = parseFloat(getComputedStyle(byId("title")).fontSize);
  const room = section.clientWidth / (size * CHARACTER_WIDTH);
  return (count ?? total) < total ? [current.question(room)] : current.headline(room);
}

function showHeadline(): void {
  const [first = "", second = ""] = headlineLines();
  section.style.setProperty("--characters", `${first.length}`);
  setText("title", first);
  setText("title-bits", second);
}

/** Shows a lesson, or in its place a sentence that says why there is none. */
export function showWorking(lesson: Lesson | string, revealed: number | undefined): void {
  const steps = typeof lesson === "string" ? [] : lesson.steps;
  [current, total] = [lesson, steps.length];
  count = revealed === undefined ? undefined : Math.min(revealed, total);
  showHeadline();
  showSteps(byId("steps"), steps, count);
  section.classList.toggle("stepping", count !== undefined);
  setText("hide", count === undefined ? "Hide the answer" : "Show all");
  setText("progress", count ? `Step ${count} of ${total}: ${steps[count - 1]!.title}` : "");
  // A disabled button would lose the focus.
  for (const [id, end] of [["back", 0], ["next", total]] as const) {
    Object.assign(byId(id), { hidden: count === undefined, ariaDisabled: `${count === end}` });
  }
}

/** Calls `reveal` with the number of steps to show, or with `undefined` to stop hiding them. */
export function onReveal(reveal: (count: number | undefined) => void): void {
  function move(by: number): boolean {
    if (count === undefined || count + by < 0 || count + by > total) return false;
    reveal(count + by);
    byId("steps").children[Math.max(count - 1, 0)]!.scrollIntoView({ block: "nearest" });
    return true;
  }
  byId("back").addEventListener("click", () => move(-1));
  byId("next").addEventListener("click", () => move(1));
  byId("steps").addEventListener("click", ({ target }) => {
    if ((target as Element).matches(".hidden-step")) move(1);
  });
  byId("hide").addEventListener("click", () => {
    reveal(count === undefined ? 0 : undefined);
    if (count !== undefined) byId("next").focus();
  });
  addEventListener("keydown", (event) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!MOVES.has(key) || section.hidden || altKey || ctrlKey || metaKey || shiftKey) return;
    const owners = key.startsWith("Arrow") ? "input, select, #bits" : "select";
    if (!(target as Element).closest(owners) && move(MOVES.get(key)!)) event.preventDefault();
  });
}

addEventListener("resize", showHeadline);
