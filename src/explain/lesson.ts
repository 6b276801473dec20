// What the page and the command show of an explanation. Programs rely on an explanation's title and
// steps, so a better headline or choice of steps belongs here, and leaves that data as it is.

import type { SomeInteger, SomeType } from "../integer/all.ts";
import { explainConversion } from "./conversion.ts";
import { grouped } from "./digits.ts";
import { endAroundApart, explainEncodings } from "./encodings.ts";
import { fromBitsSteps, fromHexStep } from "./from_bits.ts";
import { explainOperation } from "./operation.ts";
import type { Explanation, Operator, Step } from "./types.ts";
import { explain } from "./value.ts";

/** How a value was entered. Hex and binary give its bits, from which the steps then start. */
export type Notation = "decimal" | "hex" | "binary";

export interface Lesson {
  readonly explanation: Explanation;
  /** One line or two, with the bits wherever they fit in lines of `room` characters. */
  headline(room: number): string[];
  /** The headline without its answer. */
  question(room: number): string;
  readonly steps: readonly Step[];
}

const bitsOf = (value: SomeInteger): string => grouped(value.toBinary());
const asked = (statement: string): string => statement.replace(/ is .*/, " is ?");

/** The first of some lines that fits, if any does. */
function fitting(room: number, ...lines: string[]): string[] {
  return lines.filter(({ length }) => length <= room).slice(0, 1);
}

/** Bytes that are the same in either order say nothing about byte order. */
function teaches({ id, facts }: Step): boolean {
  return id !== "bytes" || facts[0]!.value !== facts[1]!.value;
}

export function valueLesson(value: SomeInteger, given: Notation): Lesson {
  const explanation = explain(value);
  const [bits, hex] = [bitsOf(value), value.toHex({ upperCase: true, prefix: true })];
  const { name } = value.type;
  const reading = `as ${name} is ${value}`;
  const plain = given === "decimal" ? explanation.title : `${hex} ${reading}`;
  const withBits = given === "binary" ? `${bits} ${reading}` : `${plain} (${bits})`;
  const line = (room: number): string => fitting(room, withBits)[0] ?? plain;
  const kept = (...ids: string[]): Step[] => explanation.steps.filter(({ id }) => ids.includes(id));
  const steps = given === "decimal" ? explanation.steps : [
    ...given === "hex" ? [fromHexStep(value)] : [],
    ...fromBitsSteps(value),
    ...given === "hex" ? [] : kept("hex"),
    ...kept("other-signedness", "bytes"),
  ];
  return {
    explanation,
    headline: (room) => [line(room)],
    question: (room) =>
      given === "decimal" ? `Which bits store ${value} as ${name}?` : asked(line(room)),
    steps: steps.filter(teaches),
  };
}

/** A lesson whose second line says the same in bits, or at least gives the bits of the result. */
function workedLesson(explanation: Explanation, type: SomeType, start: string): Lesson {
  const { title, result, steps } = explanation;
  const end = bitsOf(type.parse(result));
  return {
    explanation,
    headline: (room) => [title, ...fitting(room, `${start} ${end}`, `${result} is ${end}`)],
    question: () => asked(title),
    steps,
  };
}

/** `right` is a bigint where it is the count of a shift. */
export function operationLesson(
  left: SomeInteger,
  operator: Operator,
  right: SomeInteger | bigint,
): Lesson {
  const operand = typeof right === "bigint" ? right : bitsOf(right);
  const start = `${bitsOf(left)} ${operator} ${operand} is`;
  return workedLesson(explainOperation(left, operator, right), left.type, start);
}

export function conversionLesson(value: SomeInteger, type: SomeType): Lesson {
  return workedLesson(explainConversion(value, type), type, `${bitsOf(value)} becomes`);
}

/** Its headline has no bits, because each encoding has its own. */
export function encodingsLesson(value: SomeInteger, addend?: SomeInteger): Lesson {
  const explanation = explainEncodings(value, addend);
  const { title, steps } = explanation;
  return {
    explanation,
    headline: () => [title],
    question: () => title,
    steps: steps.flatMap(endAroundApart),
  };
}
