// What the explorer shows, and how that is kept in the address.

import { Int64, type Operator } from "../../mod.ts";
import {
  conversionLesson,
  encodingsLesson,
  type Lesson,
  type Notation,
  operationLesson,
  valueLesson,
} from "../../src/explain/lesson.ts";
import { isShift, OPERATORS } from "../../src/explain/operation.ts";
import { type SomeInteger, type SomeType, typeNamed } from "../../src/integer/all.ts";
import { AddressReader } from "../address.ts";
import { WIDTH_RANGE, WIDTHS } from "../widths.ts";
import { NOTATIONS } from "./notations.ts";

export const VIEWS = ["value", "operation", "conversion", "encodings"] as const;

/** The parameter that holds the value. Bits stay bits, so that the address hides their value too. */
const PARAMETERS: Record<Notation, string> = { decimal: "value", binary: "binary", hex: "hex" };

export interface State {
  readonly value: SomeInteger;
  /** How the value was entered, which decides the way that its steps go. */
  readonly given: Notation;
  /** How many steps are shown while a teacher reveals them one by one. Otherwise all are. */
  readonly revealed: number | undefined;
  readonly view: (typeof VIEWS)[number];
  readonly operator: Operator;
  /** As it was typed, if it was, because whether it is good depends on the type and the operator. */
  readonly operand: string | undefined;
  readonly target: SomeType;
}

/** The operator and the right side, in the views that have them. Encodings are compared on a sum. */
export function operationOf(
  { view, operator, operand }: State,
): { operator: Operator; operand: string } | undefined {
  if (view === "operation") return { operator, operand: operand ?? "1" };
  if (view === "encodings") return { operator: "+", operand: operand ?? "-1" };
}

function offeredType(name: string): SomeType | undefined {
  const type = typeNamed(name);
  return type && WIDTHS.includes(type.bits) ? type : undefined;
}

/** The state that an address asks for, and what in it could not be used. The value comes as text. */
export function fromAddress(
  parameters: URLSearchParams,
): { state: State; valueText: string; problems: string } {
  const address = new AddressReader(parameters);
  const types = `a name such as Int8 or UInt24, of ${WIDTH_RANGE} bits`;
  const notations = Object.keys(PARAMETERS) as Notation[];
  const given = notations.find((name) => parameters.has(PARAMETERS[name])) ?? "decimal";
  const count = (text: string): number | undefined => /^\d+$/.test(text) ? Number(text) : undefined;
  const state: State = {
    value: address.read("type", "Int8", offeredType, types).wrap(-2),
    given,
    revealed: parameters.has("step") ? address.read("step", "0", count, "0 or more") : undefined,
    view: address.choice("view", VIEWS),
    operator: address.choice("operator", OPERATORS),
    operand: parameters.get("operand") ?? undefined,
    target: address.read("to", "UInt32", offeredType, types),
  };
  const valueText = parameters.get(PARAMETERS[given]) ?? `${state.value}`;
  return { state, valueText, problems: address.problems };
}

export function toAddress(state: State): Record<string, string> {
  const { value, given, revealed, view, target } = state;
  return {
    type: value.type.name,
    [PARAMETERS[given]]: NOTATIONS[given].write(value).replaceAll(" ", ""),
    view,
    ...view === "conversion" ? { to: target.name } : operationOf(state),
    ...revealed === undefined ? {} : { step: `${revealed}` },
  };
}

/** The lesson that the state asks for. Throws where the right side of an operation is bad. */
export function lessonOf(state: State): Lesson {
  const { value, given, view, target } = state;
  const operation = operationOf(state);
  if (!operation) {
    return view === "value" ? valueLesson(value, given) : conversionLesson(value, target);
  }
  const { operator, operand } = operation;
  if (isShift(operator)) return operationLesson(value, operator, Int64.parse(operand).toBigInt());
  const right = value.type.parse(operand);
  return view === "encodings"
    ? encodingsLesson(value, right)
    : operationLesson(value, operator, right);
}

/** The state in another type, and a notice of what had to wrap to fit it. */
export function inType(state: State, type: SomeType): [changes: Partial<State>, notice: string] {
  const notices: string[] = [];
  function wrap(before: SomeInteger): SomeInteger {
    const after = type.wrap(before);
    if (after.toBigInt() !== before.toBigInt()) {
      notices.push(`${before} does not fit ${type.name}, so it wrapped to ${after}.`);
    }
    return after;
  }
  const value = wrap(state.value);
  const operation = operationOf(state);
  const isValue = operation && !isShift(operation.operator) && state.operand !== undefined;
  const right = isValue ? state.value.type.tryParse(operation.operand) : undefined;
  const operand = right && !type.tryFrom(right) ? `${wrap(right)}` : state.operand;
  return [{ value, operand }, notices.join(" ")];
}
