// One question on the screen: its blanks, its marking and then its worked steps.

import { markAnswer, type Marking, type Question } from "../../mod.ts";
import { radio } from "../controls.ts";
import { html } from "../dom.ts";
import { showSteps } from "../steps.ts";
import { givenFigures } from "./given.ts";

const LEADS: Record<Marking["verdict"], string> = {
  right: "✓ Right.",
  wrong: "✗ Not quite. ",
  unreadable: "Not marked yet. ",
};

function blankField(
  { label, notation, answer }: Question["blanks"][number],
  id: string,
): HTMLElement {
  if (notation === "yes-no") {
    const legend = html("legend", {}, label);
    return html("fieldset", { class: "choices" }, legend, radio(id, "yes"), radio(id, "no"));
  }
  const field = html("input", {
    id,
    name: id,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    // A phone's number pad may have no minus, so it is only for bits.
    inputmode: notation === "binary" ? "numeric" : "text",
  });
  const box = html("p", { class: "field" }, html("label", { for: id }, label), field);
  // The length of a decimal answer would be a hint.
  if (notation !== "decimal") box.style.setProperty("--digits", `${answer.length}`);
  return box;
}

/** `onMarked` hears of each answer that could be read. */
export function questionCard(
  question: Question,
  number: number,
  onMarked: (isRight: boolean) => void,
): HTMLElement {
  const ids = question.blanks.map((_, i) => `answer-${number}-${i}`);
  const blanks = html(
    "div",
    { class: "fields" },
    ...question.blanks.map((blank, i) => blankField(blank, ids[i]!)),
    html("p", { class: "actions" }, html("button", {}, "Check")),
  );
  const task = html(
    "div",
    { id: `task-${number}`, class: "task" },
    html("p", { class: "prompt" }, question.prompt),
    givenFigures(question),
  );
  const form = html("form", { "aria-label": `Question ${number}` }, task, blanks);
  const feedback = html("p", {
    id: `feedback-${number}`,
    class: "feedback",
    "aria-live": "polite",
  });
  const steps = html("ol", { class: "steps" });
  const working = html("details", { hidden: "" }, html("summary", {}, "Worked steps"), steps);
  const card = html("li", { class: "card" }, form, feedback, working);
  form.querySelector("input")!.setAttribute("aria-describedby", `${task.id} ${feedback.id}`);

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = new FormData(form);
    const { verdict, text } = markAnswer(question, ...ids.map((id) => `${typed.get(id) ?? ""}`));
    card.dataset.verdict = verdict;
    feedback.replaceChildren(html("b", {}, LEADS[verdict]), verdict === "right" ? "" : text);
    if (verdict === "unreadable") return;
    showSteps(steps, question.explanation.steps);
    Object.assign(working, { hidden: false, open: verdict === "wrong" });
    onMarked(verdict === "right");
  });
  // A verdict is on the answer as it was.
  form.addEventListener("input", () => delete card.dataset.verdict);
  return card;
}
