// The set on paper: the questions, and then the answers on a page of their own.

import type { Question } from "../../mod.ts";
import { grouped } from "../../src/explain/digits.ts";
import { rightAnswer } from "../../src/explain/practice/marking.ts";
import { html } from "../dom.ts";
import { givenFigures } from "./given.ts";
import { KIND_NAMES } from "./settings.ts";

/** Up to this width, two questions fit side by side. */
const MOST_BITS_IN_A_COLUMN = 8;

const box = (): HTMLElement => html("span", { class: "box" });
const boxes = (digits: string): HTMLElement =>
  html("span", { class: "boxes" }, ...Array.from(digits, box));

/** A box for each digit, a box to tick, or a line to write on. */
function blankSpace({ label, notation, answer }: Question["blanks"][number]): HTMLElement {
  const spaces = notation === "yes-no"
    ? [`${label}:`, box(), "yes", box(), "no"]
    : notation === "decimal"
    ? [`${label}:`, html("span", { class: "line" })]
    : grouped(answer).split(" ").map(boxes);
  return html("p", { class: `blank ${notation}` }, ...spaces);
}

function questionItem(question: Question): HTMLElement {
  const prompt = html("p", { class: "prompt" }, question.prompt);
  // The boxes for a sum stand under its columns.
  const blanks = question.blanks.slice(question.kind === "add" ? 1 : 0);
  return html("li", {}, prompt, givenFigures(question, boxes), ...blanks.map(blankSpace));
}

function answerRow(question: Question, index: number): HTMLElement {
  const { kind, given, values, explanation } = question;
  // Where both sides are bits, the values help whoever marks it.
  const note = kind === "add"
    ? `${values.join(" + ")} gives ${explanation.result}`
    : kind === "extend"
    ? `both are ${values[0]}`
    : "";
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, `${index + 1}`),
    html("td", {}, KIND_NAMES[kind]),
    html("td", { class: "figures" }, given.join(" + ")),
    html("td", { class: "figures" }, html("b", {}, rightAnswer(question)), html("small", {}, note)),
  );
}

export function worksheet(description: string, questions: readonly Question[]): HTMLElement[] {
  const heading = (title: string): HTMLElement =>
    html("header", {}, html("h2", {}, title), html("p", {}, description));
  const toFill = (name: string): HTMLElement =>
    html("span", {}, name, html("span", { class: "line" }));
  const isNarrow = questions[0]!.bits <= MOST_BITS_IN_A_COLUMN;
  const titles = ["", "Kind", "Given", "Answer"].map((title) =>
    html("th", { scope: "col" }, title)
  );
  return [
    html(
      "section",
      { class: "sheet" },
      heading("Two's complement"),
      html("p", { class: "student" }, toFill("Name"), toFill("Date")),
      html("ol", isNarrow ? { class: "columns" } : {}, ...questions.map(questionItem)),
    ),
    html(
      "section",
      { class: "key" },
      heading("Answers"),
      html(
        "table",
        {},
        html("thead", {}, html("tr", {}, ...titles)),
        html("tbody", {}, ...questions.map(answerRow)),
      ),
    ),
  ];
}
