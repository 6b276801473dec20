// The explorer: one value, its wheel and its steps. Change anything, and the rest follows.

import type { Explanation, Operator } from "../../mod.ts";
import { OPERATORS } from "../../src/explain/operation.ts";
import { type SomeInteger, type SomeType, typeNamed } from "../../src/integer/all.ts";
import { keepAddress } from "../address.ts";
import {
  addChoices,
  checked,
  input,
  onChange,
  option,
  showChoice,
  showMessage,
} from "../controls.ts";
import { byId, setText } from "../dom.ts";
import { showSteps } from "../steps.ts";
import { widthOptions } from "../widths.ts";
import { onBitFlip, showBits } from "./bit_buttons.ts";
import {
  explanationOf,
  fromAddress,
  inType,
  operationOf,
  type State,
  toAddress,
  VIEWS,
} from "./state.ts";
import { onTypeChoice, showType, typeNames } from "./type_chooser.ts";
import { onWheelPick, showWheel } from "./wheel.ts";

interface Notation {
  read(type: SomeType, text: string): SomeInteger;
  write(value: SomeInteger): string;
}

/** The three fields that hold the value, by their ids. */
const NOTATIONS: Record<string, Notation> = {
  decimal: { read: (type, text) => type.parse(text), write: (value) => `${value}` },
  hex: {
    read: (type, text) => type.fromHex(text),
    write: (value) => value.toHex({ upperCase: true }),
  },
  binary: {
    read: (type, text) => type.fromBinary(text),
    write: (value) => value.toBinary({ groupSize: 4 }),
  },
};

let state: State;

/** Fills the controls. The field being typed in, if any, is left as it is. */
function showControls(typing?: string): void {
  const { value, view, target } = state;
  for (const [id, { write }] of Object.entries(NOTATIONS)) {
    if (id === typing) continue;
    input(id).value = write(value);
    showMessage(id, "");
  }
  byId("notations").style.setProperty("--bits", `${value.bits}`);
  showBits(value);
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

function showOnWheel(explanation?: Explanation): void {
  const { value } = state;
  const operation = operationOf(state);
  if (!operation || !explanation) return showWheel(value);
  const { operator, operand } = operation;
  const walks = operator === "+" || operator === "-";
  const walk = walks ? { by: value.type.parse(operand), isBackward: operator === "-" } : undefined;
  showWheel(value, value.type.parse(explanation.result), walk);
}

function show(notice: string, typing?: string): void {
  const { value, view } = state;
  setText("notice", notice);
  showControls(typing);
  const lacksSign = view === "encodings" && !value.signed;
  const explanation = checked("operand", () => lacksSign ? undefined : explanationOf(state));
  const obstacle = lacksSign
    ? `${value.type.name} has no sign to encode: choose a signed type`
    : "The right side needs correcting";
  setText("title", explanation?.title ?? obstacle);
  showSteps(byId("steps"), explanation?.steps ?? []);
  showOnWheel(explanation);
}

function change(changes: Partial<State>, notice: string = "", typing?: string): void {
  state = { ...state, ...changes };
  show(notice, typing);
  keepAddress(byId("explore-link"), toAddress(state));
}

export function openExplorer(parameters: URLSearchParams): void {
  const { state: asked, valueText, problems } = fromAddress(parameters);
  const { type } = asked.value;
  input("decimal").value = valueText;
  state = { ...asked, value: checked("decimal", () => type.parse(valueText)) ?? asked.value };
  showType(type);
  show(problems, "decimal");
}

addChoices("views", VIEWS);
byId("operator").append(...OPERATORS.map((operator) => option(operator)));
byId("target").append(...widthOptions((bits) => typeNames(bits).map((name) => option(name))));

onTypeChoice((type) => change(...inType(state, type)));
onChange("views", (view) => change({ view: view as State["view"] }));
onChange("operator", (operator) => change({ operator: operator as Operator }));
onChange("target", (name) => change({ target: typeNamed(name)! }));
onBitFlip((index) => change({ value: state.value.withBit(index, !state.value.bit(index)) }));
onWheelPick((text) => change({ value: state.value.type.parse(text) }));
input("operand").addEventListener(
  "input",
  () => change({ operand: input("operand").value }, "", "operand"),
);
for (const [id, { read }] of Object.entries(NOTATIONS)) {
  input(id).addEventListener("input", () => {
    const value = checked(id, () => read(state.value.type, input(id).value));
    if (value) change({ value }, "", id);
  });
}
