// Two's complement beside the two encodings that it displaced.

import type { BinaryInteger, Operand } from "../integer/types.ts";
import { addBits, type Sum } from "./adder.ts";
import { binary, magnitudeOf } from "./digits.ts";
import { checkInteger, checkOperand, explanation, step, topBit } from "./parts.ts";
import type { BitRow, Explanation, Step } from "./types.ts";

/** A way to store signed numbers. All three agree where the top bit is clear. */
export interface Encoding {
  readonly id: string;
  readonly name: string;
  /** The pattern of minus `magnitude`, where `top` is the top bit's weight. */
  negative(magnitude: bigint, top: bigint): bigint;
  /** The reverse: the magnitude in a pattern whose top bit is set. */
  magnitude(pattern: bigint, top: bigint): bigint;
}

export const SIGN_MAGNITUDE: Encoding = {
  id: "sign-magnitude",
  name: "sign-magnitude",
  negative: (magnitude, top) => top + magnitude,
  magnitude: (pattern, top) => pattern - top,
};
const ONES_COMPLEMENT: Encoding = {
  id: "ones-complement",
  name: "ones' complement",
  negative: (magnitude, top) => 2n * top - 1n - magnitude,
  magnitude: (pattern, top) => 2n * top - 1n - pattern,
};
const TWOS_COMPLEMENT: Encoding = {
  id: "twos-complement",
  name: "two's complement",
  negative: (magnitude, top) => 2n * top - magnitude,
  magnitude: (pattern, top) => 2n * top - pattern,
};
const ENCODINGS = [SIGN_MAGNITUDE, ONES_COMPLEMENT, TWOS_COMPLEMENT];

const topOf = (bits: number): bigint => 1n << BigInt(bits - 1);

/** A value's pattern, or `undefined` where the encoding has none for it. */
export function encode(encoding: Encoding, value: bigint, bits: number): bigint | undefined {
  const top = topOf(bits);
  const least = encoding === TWOS_COMPLEMENT ? -top : 1n - top;
  if (value < least || value >= top) return undefined;
  return value < 0n ? encoding.negative(-value, top) : value;
}

/** A pattern's value. It is text, because it may be `-0`. */
export function decode(encoding: Encoding, pattern: bigint, bits: number): string {
  const top = topOf(bits);
  return pattern < top ? `${pattern}` : `-${encoding.magnitude(pattern, top)}`;
}

function encodedRow(label: string, encoding: Encoding, pattern: bigint, bits: number): BitRow {
  return { label, digits: binary(pattern, bits), value: decode(encoding, pattern, bits) };
}

/** The value and its negation, since the encodings differ only in the negative one. */
function patternsStep(value: bigint, bits: number): Step {
  const magnitude = magnitudeOf(value);
  const isLeast = magnitude === topOf(bits);
  const negatives = ENCODINGS.flatMap((encoding) => {
    const pattern = encode(encoding, -magnitude, bits);
    if (pattern === undefined || value === 0n) return [];
    return [{ ...encodedRow(encoding.name, encoding, pattern, bits), marked: topBit(bits) }];
  });
  const text = "All three write a positive value in plain binary. To negate it, sign-magnitude " +
    "sets the top bit, ones' complement inverts every bit, and two's complement inverts and adds one." +
    (isLeast ? ` Only two's complement reaches ${value} in ${bits} bits.` : "");
  const subject = isLeast || value === 0n ? value : `${value} and ${-value}`;
  return step("encodings", `Write ${subject} in three ways`, text, [
    ...isLeast ? [] : [encodedRow("all three", TWOS_COMPLEMENT, magnitude, bits)],
    ...negatives,
  ]);
}

function zerosStep(bits: number): Step {
  const top = topOf(bits);
  const text =
    "Negating zero gives the other two a second pattern for it, which every comparison " +
    `has to allow for. Two's complement has one zero, and uses the spare pattern for -${top}.`;
  return step("zeros", "Count the zeros", text, [
    encodedRow("all three", TWOS_COMPLEMENT, 0n, bits),
    ...[SIGN_MAGNITUDE, ONES_COMPLEMENT].map((encoding) =>
      encodedRow(encoding.name, encoding, encoding.negative(0n, top), bits)
    ),
  ]);
}

/** What a plain adder made of a sum that should be `exact`: in a word or two, and why. */
function judge(encoding: Encoding, sum: Sum, exact: bigint, bits: number): [string, string] {
  const read = decode(encoding, sum.pattern, bits);
  if (encode(encoding, exact, bits) === undefined) {
    return [
      "overflow",
      `The adder gives ${read}. No adder could give ${exact}, which does not fit in ${bits} bits.`,
    ];
  }
  if (read === "-0" && exact === 0n) {
    return [
      "minus zero",
      "The adder gives -0, the second zero, which a test for all zeros misses.",
    ];
  }
  if (read === `${exact}`) {
    return encoding === TWOS_COMPLEMENT
      ? ["right", `The adder gives ${read}. It is right whenever the sum fits, whatever the signs.`]
      : ["right", `The adder gives ${read}, which is right this time. Try other signs and sizes.`];
  }
  const cause = encoding === SIGN_MAGNITUDE
    ? "It takes the sign for a digit, and adds the magnitudes whatever the signs say. " +
      "This encoding needs a circuit that compares and subtracts as well."
    : "A carry out leaves the pattern one short. It has to be added back in at the bottom: " +
      "the end-around carry.";
  return ["wrong", `The adder gives ${read}, not ${exact}. ${cause}`];
}

function sumStep(encoding: Encoding, left: bigint, right: bigint, bits: number): Step {
  const [id, title] = [`${encoding.id}-sum`, `Add in ${encoding.name}`];
  const [a, b] = [encode(encoding, left, bits), encode(encoding, right, bits)];
  if (a === undefined || b === undefined) {
    const text = `There is no pattern for ${-topOf(bits)}, so the sum cannot even be written.`;
    return step(id, title, text, [], { outcome: "no pattern" });
  }
  const sum = addBits(bits, a, b);
  const [outcome, text] = judge(encoding, sum, left + right, bits);
  const needsEndAround = encoding === ONES_COMPLEMENT && outcome === "wrong";
  return step(id, title, text, [
    sum.carryRow,
    encodedRow("left", encoding, a, bits),
    encodedRow("+ right", encoding, b, bits),
    { ...encodedRow("result", encoding, sum.pattern, bits), role: "result" },
    ...needsEndAround ? [encodedRow("plus carry", encoding, sum.pattern + 1n, bits)] : [],
  ], { outcome, ...needsEndAround ? { "with the end-around carry": "right" } : {} });
}

/** A sum that needs the end-around carry as two steps, so that each result has its own outcome. */
export function endAroundApart(sum: Step): Step[] {
  const [, , , wrong, right] = sum.rows;
  if (sum.id !== `${ONES_COMPLEMENT.id}-sum` || !wrong || !right) return [sum];
  const text = `The carry turns ${wrong.value} into ${right.value}, which is the right ` +
    "sum. Ones' complement needs this second addition, and two's complement does not.";
  return [
    { ...sum, rows: sum.rows.slice(0, -1), facts: sum.facts.slice(0, 1) },
    step("end-around-carry", "Add the carry back in", text, [
      { label: "wrong sum", digits: wrong.digits, value: wrong.value! },
      { label: "+ carry", digits: "1" },
      { ...right, label: "right sum", role: "result" },
    ], { outcome: "right" }),
  ];
}

/**
 * Compares two's complement with two older ways to store a sign: sign-magnitude and ones'
 * complement. The steps show the value in all three encodings, the second zero that the older two
 * have, and what an ordinary binary adder gives for `value + addend` in each encoding.
 *
 * @param value A signed fixed-width integer.
 * @param addend An integer of the same type, or a number or bigint that fits it. The default is -1.
 * @returns The steps as plain data. Its `result` is the sum in two's complement.
 * @throws {TypeError} If `value` is not a fixed-width integer, or `addend` is of another type.
 * @throws {OverflowError} If `addend` does not fit the type of `value`.
 * @throws {RangeError} If `value` is unsigned, or `addend` is not a whole number.
 *
 * @example Only two's complement gets 5 + -3 right with an ordinary adder
 * ```ts
 * import { explainEncodings, Int8 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const { steps } = explainEncodings(Int8.from(5), -3);
 * const sumIn = (encoding: string) =>
 *   steps.find(({ id }) => id === `${encoding}-sum`)?.rows.find(({ role }) => role === "result");
 *
 * assertEquals(sumIn("sign-magnitude")?.value, "-8");
 * assertEquals(sumIn("ones-complement")?.value, "1");
 * assertEquals(sumIn("twos-complement")?.value, "2");
 * ```
 */
export function explainEncodings<T extends BinaryInteger<T>>(
  value: T,
  addend: Operand<NoInfer<T>> = -1,
): Explanation {
  const left = checkInteger("the value", value);
  const { type, bits } = left;
  if (!type.signed) {
    throw new RangeError(`Cannot compare encodings of the sign: ${type.name} is unsigned`);
  }
  const right = checkOperand(left, addend);
  return explanation(`${left} + ${right} in three encodings of ${bits} bits`, left.add(right), [
    patternsStep(left.toBigInt(), bits),
    zerosStep(bits),
    ...ENCODINGS.map((encoding) => sumStep(encoding, left.toBigInt(), right.toBigInt(), bits)),
  ]);
}
