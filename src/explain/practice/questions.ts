import { checkChoice, checkOptions, checkWhole, wrongKind } from "../../shared/arguments.ts";
import { type SomeInteger, typeOfWidth } from "../../integer/all.ts";
import { explainConversion } from "../conversion.ts";
import { grouped } from "../digits.ts";
import { explainOperation } from "../operation.ts";
import { bitsRow, explanation, row, step, yesOrNo } from "../parts.ts";
import type { Step } from "../types.ts";
import { binarySteps, hexStep, placeValueStep } from "../value.ts";
import { draw, KINDS } from "./draw.ts";
import type { Question } from "./types.ts";

/** The widths that are taught, here and on the page. */
export const LEAST_BITS = 2;
export const MOST_BITS = 128;
const MOST_QUESTIONS = 1000;

type Body = Pick<Question, "prompt" | "given" | "blanks" | "explanation">;

const shown = (value: SomeInteger): string => grouped(value.toBinary());

/** The other way to read a negative pattern, and the one in which adding one gets forgotten. */
function magnitudeStep(value: SomeInteger): Step {
  const magnitude = -value.toBigInt();
  const text = "The top bit is 1, so the value is negative. Inverting and adding one gives its " +
    `magnitude, ${magnitude}, so the value is ${value}.`;
  return step("read-magnitude", "Or invert and add one", text, [
    bitsRow("bits", value),
    bitsRow("inverted", value.not()),
    row("plus one", value.neg(), { role: "result", value: `${magnitude}` }),
  ]);
}

const BODIES: Record<Question["kind"], (...values: SomeInteger[]) => Body> = {
  "to-bits": (value) => ({
    prompt: `Write this value in ${value.bits}-bit two's complement.`,
    given: [`${value}`],
    blanks: [{ label: "Bits", notation: "binary", answer: value.toBinary() }],
    explanation: explanation(`${value} is ${shown(value)}`, value, binarySteps(value)),
  }),
  "from-bits": (value) => ({
    prompt: `Read this ${value.bits}-bit two's complement pattern.`,
    given: [shown(value)],
    blanks: [{ label: "Decimal value", notation: "decimal", answer: `${value}` }],
    explanation: explanation(`${shown(value)} is ${value}`, value, [
      placeValueStep(value),
      ...value.isNegative() ? [magnitudeStep(value)] : [],
    ]),
  }),
  "to-hex": (value) => {
    const answer = value.toHex({ upperCase: true });
    return {
      prompt: `Write this value in ${value.bits}-bit two's complement, as hex.`,
      given: [`${value}`],
      blanks: [{ label: "Hex digits", notation: "hex", answer }],
      explanation: explanation(`${value} is 0x${answer}`, value, [
        ...binarySteps(value),
        hexStep(value),
      ]),
    };
  },
  add: (left, right) => {
    const { value: sum, overflow } = left.overflowingAdd(right);
    return {
      prompt: `Add these in ${left.bits}-bit two's complement. Does the sum overflow?`,
      given: [shown(left), shown(right)],
      blanks: [
        { label: "Sum", notation: "binary", answer: sum.toBinary() },
        { label: "Overflow", notation: "yes-no", answer: yesOrNo(overflow) },
      ],
      explanation: explainOperation(left, "+", right),
    };
  },
  extend: (value) => {
    let bits = 8;
    while (bits <= value.bits) bits *= 2;
    const wide = typeOfWidth(bits, true);
    const conversion = explainConversion(value, wide);
    return {
      prompt: `Extend this ${value.bits}-bit two's complement pattern to ${bits} bits.`,
      given: [shown(value)],
      blanks: [{ label: "Bits", notation: "binary", answer: wide.from(value).toBinary() }],
      explanation: { ...conversion, steps: conversion.steps.slice(0, 1) },
    };
  },
};

/**
 * Makes a set of practice questions on two's complement. The same `bits`, `kind` and `seed` give the
 * same questions in every runtime and every release, so you can share a set by sharing its seed.
 *
 * @param options The width and the seed, and optionally the kind and the number of questions.
 * @returns The questions, each with its answer and worked steps. Pass a question and a student's
 * answer to {@linkcode markAnswer}.
 * @throws {RangeError} If `bits` or `count` is out of range, or `kind` is unknown.
 * @throws {TypeError} If an option is unknown, or `seed` is not a string or a whole number.
 *
 * @example A longer set starts with the questions of a shorter set
 * ```ts
 * import { practiceQuestions } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const three = practiceQuestions({ bits: 4, seed: "monday", count: 3 });
 * assertEquals(three[0]?.given, ["-3"]);
 * assertEquals(three[0]?.blanks[0]?.answer, "1101");
 *
 * const twenty = practiceQuestions({ bits: 4, seed: "monday", count: 20 });
 * assertEquals(twenty.slice(0, 3), three);
 * ```
 */
export function practiceQuestions(
  options: {
    /** The width of the integers in the questions, from 2 to 128. */
    bits: number;
    /** Chooses the questions. Letter case matters, and the number 7 is the same seed as `"7"`. */
    seed: string | number;
    /** The kind of question. The default, `"mixed"`, takes the five kinds in turn. */
    kind?: Question["kind"] | "mixed";
    /** The number of questions, from 1 to 1000. The default is 10. */
    count?: number;
  },
): Question[] {
  const action = "set questions";
  const given = checkOptions(action, options, ["bits", "seed", "kind", "count"]);
  const bits = checkWhole(action, "bits", given.bits, LEAST_BITS, MOST_BITS);
  const { seed, kind = "mixed", count = 10 } = given;
  if (typeof seed !== "string" && !Number.isSafeInteger(seed)) {
    throw wrongKind(action, "seed", "a string or a whole number", seed);
  }
  checkChoice(action, "kind", kind, ["mixed", ...KINDS]);
  checkWhole(action, "count", count, 1, MOST_QUESTIONS);
  const type = typeOfWidth(bits, true);
  return draw(`${seed}`, bits, kind, count).map(([kind, values]) => ({
    kind,
    bits,
    values: values.map(String),
    ...BODIES[kind](...values.map((value) => type.from(value))),
  }));
}
