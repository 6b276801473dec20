// The explorer: one value, its wheel and its steps. Change anything, and the rest follows.

import type { Operator } from "../../mod.ts";
import type { Lesson, Notation } from "../../src/explain/lesson.ts";
import { isShift, OPERATORS } from "../../src/explain/operation.ts";
import { type SomeInteger, typeNamed } from "../../src/integer/all.ts";
import { keepAddress } from "../address.ts";
import { addChoices, checked, input, onChange, option, showChoice } from "../controls.ts";
import { byId, setText } from "../dom.ts";
import { widthOptions } from "../widths.ts";
import { clearAdvice, showAdvice } from "./advice.ts";
import { onBitFlip, showBits } from "./bit_buttons.ts";
import { NOTATIONS } from "./notations.ts";
import {
  fromAddress,
  inType,
  lessonOf,
  operationOf,
  type State,
  toAddress,
  VIEWS,
} from "./state.ts";
import { onTypeChoice, showType, typeNames } from "./type_chooser.ts";
import { onWheelPick, showBlankWheel, showWheel } from "./wheel.ts";
import { onReveal, showWorking } from "./working.ts";

/** The three fields that hold the value. Each has its notation for an id. */
const FIELDS = Object.keys(NOTATIONS) as Notation[];

let state: State;

/** Fills the controls. The field being typed in, if any, is left as it is. */
function showControls(isHidden: boolean, typing?: string): void {
  const { value, given, view, target } = state;
  // In the other views the value is part of the question, in every notation.
  const isAnswer = (notation: Notation): boolean =>
    isHidden && view === "value" && notation !== given;
  for (const id of FIELDS) {
    input(id).placeholder = isAnswer(id) ? "?" : "";
    if (id === typing) continue;
    input(id).value = isAnswer(id) ? "" : NOTATIONS[id].write(value);
    clearAdvice(id);
  }
  byId("notations").style.setProperty("--bits", `${value.bits}`);
  showBits(value, isAnswer("binary"));
  showChoice("views", view);
  for (const field of document.querySelectorAll<HTMLElement>("[data-views]")) {
    field.hidden = !field.dataset.views!.includes(view);
  }
  input("target").value = target.name;
  const operation = operationOf(state);
  if (!operation) return;
  Object.assign(input("operator"), { value: operation.operator, disabled: view === "encodings" });
  if (typing !== "operand") input("operand").value = operation.operand;
}

function showOnWheel(lesson?: Lesson): void {
  const { value } = state;
  const operation = operationOf(state);
  if (!operation || !lesson) return showWheel(value);
  const { operator, operand } = operation;
  const walks = operator === "+" || operator === "-";
  const walk = walks ? { by: value.type.parse(operand), isBackward: operator === "-" } : undefined;
  showWheel(value, value.type.parse(lesson.explanation.result), walk);
}

function show(notice: string, typing?: string): void {
  const { value, revealed, view } = state;
  const lacksSign = view === "encodings" && !value.signed;
  clearAdvice("operand");
  const lesson = checked("operand", () => lacksSign ? undefined : lessonOf(state));
  const isHidden = revealed !== undefined && (!lesson || revealed < lesson.steps.length);
  const obstacle = lacksSign
    ? `${value.type.name} has no sign to encode: choose a signed type`
    : "The right side needs correcting";
  setText("notice", notice);
  showControls(isHidden, typing);
  const operation = operationOf(state);
  if (operation && !lacksSign && !isShift(operation.operator)) advise("operand");
  showWorking(lesson ?? obstacle, revealed);
  if (isHidden) showBlankWheel(value.type);
  else showOnWheel(lesson);
}

/** While steps are revealed one by one, any other change is a new question and hides them again. */
function change(changes: Partial<State>, notice: string = "", typing?: string): void {
  state = { ...state, revealed: state.revealed && 0, ...changes };
  show(notice, typing);
  keepAddress(byId("explore-link"), toAddress(state));
}

/** Shows a value wrapping into the current type. The browser's Back button undoes that. */
function showWrapping(value: SomeInteger): void {
  history.pushState(null, "", location.href);
  showType(value.type);
  change({ value, given: "decimal", view: "conversion", target: state.value.type });
  byId("title").focus();
}

function advise(id: Notation | "operand"): void {
  showAdvice(id, state.value.type, state.revealed !== undefined, {
    wrap: showWrapping,
    useBits(value) {
      change(id === "operand" ? { operand: `${value}` } : { value, given: "binary" });
      byId(id === "operand" ? id : "binary").focus();
    },
  });
}

function readField(id: Notation): SomeInteger | undefined {
  const value = checked(id, () => NOTATIONS[id].read(state.value.type, input(id).value));
  advise(id);
  return value;
}

export function openExplorer(parameters: URLSearchParams): void {
  const { state: asked, valueText, problems } = fromAddress(parameters);
  state = asked;
  input(asked.given).value = valueText;
  state = { ...asked, value: readField(asked.given) ?? asked.value };
  showType(asked.value.type);
  show(problems, asked.given);
}

addChoices("views", VIEWS);
byId("operator").append(...OPERATORS.map((operator) => option(operator)));
byId("target").append(...widthOptions((bits) => typeNames(bits).map((name) => option(name))));

onTypeChoice((type) => {
  const [changes, notice] = inType(state, type);
  // The notice is in decimal, which is the answer where the question is in bits.
  const isAnswer = state.revealed !== undefined && state.view === "value" &&
    state.given !== "decimal";
  change(changes, isAnswer ? "" : notice);
});
onReveal((revealed) => change({ revealed }));
onChange("views", (view) => change({ view: view as State["view"] }));
onChange("operator", (operator) => change({ operator: operator as Operator }));
onChange("target", (name) => change({ target: typeNamed(name)! }));
onBitFlip((index) =>
  change({ value: state.value.withBit(index, !state.value.bit(index)), given: "binary" })
);
onWheelPick((text) => change({ value: state.value.type.parse(text), given: "decimal" }));
input("operand").addEventListener(
  "input",
  () => change({ operand: input("operand").value }, "", "operand"),
);
for (const id of FIELDS) {
  input(id).addEventListener("input", () => {
    const value = readField(id);
    if (value) change({ value, given: id }, "", id);
  });
}
