// The usual mistakes, each with the answer that it leads to.

import { addBits } from "../adder.ts";
import { binary, hex } from "../digits.ts";
import { decode, encode, SIGN_MAGNITUDE } from "../encodings.ts";
import { yesOrNo } from "../parts.ts";
import type { Question } from "./types.ts";

type Mistake = [id: string, answer: string | undefined, text: string];

function writingMistakes(value: bigint, bits: number, write: typeof binary): Mistake[] {
  if (value >= 0n) {
    return [[
      "negated-positive",
      write(-value, bits),
      "It looks as if you inverted and added one. Only a negative value needs that.",
    ]];
  }
  const signMagnitude = encode(SIGN_MAGNITUDE, value, bits);
  return [[
    "forgot-add-one",
    write(value - 1n, bits),
    "It looks as if you inverted the bits, but forgot to add one.",
  ], [
    "sign-magnitude",
    signMagnitude === undefined ? undefined : write(signMagnitude, bits),
    "That is sign-magnitude: a 1, then the magnitude. Two's complement inverts the magnitude and adds one.",
  ], [
    "forgot-sign",
    write(-value, bits),
    `That is +${-value}. For a negative value, go on to invert the bits and add one.`,
  ]];
}

function hexMistakes(value: bigint, bits: number): Mistake[] {
  return [...writingMistakes(value, bits, hex), [
    "extended-hex",
    hex(value, Math.ceil(bits / 4) * 4),
    `It looks as if you filled the top digit with ones. The pattern has only ${bits} bits.`,
  ]];
}

function readingMistakes(value: bigint, bits: number): Mistake[] {
  if (value >= 0n) {
    return [[
      "negated-positive",
      `${value - (1n << BigInt(bits))}`,
      "It looks as if you inverted and added one. The top bit is 0, so the value is plain binary.",
    ]];
  }
  const pattern = BigInt.asUintN(bits, value);
  return [[
    "read-unsigned",
    `${pattern}`,
    "It looks as if you read it as unsigned. In two's complement the top bit's weight is negative.",
  ], [
    "forgot-add-one",
    `${value + 1n}`,
    "It looks as if you inverted the bits, but forgot to add one.",
  ], [
    "sign-magnitude",
    `${BigInt(decode(SIGN_MAGNITUDE, pattern, bits))}`,
    "It looks as if you read it as sign-magnitude. The bits after a sign of 1 are not the magnitude.",
  ], [
    "forgot-sign",
    `${-value}`,
    "That is the magnitude. The top bit is 1, so the value is negative.",
  ]];
}

function additionMistakes(left: bigint, right: bigint, bits: number): Mistake[][] {
  const { carryOut } = addBits(bits, left, right);
  return [[[
    "dropped-carries",
    binary(left ^ right, bits),
    "It looks as if you left out the carries. 1 + 1 is 0, with 1 carried into the next column.",
  ]], [[
    "carry-for-overflow",
    yesOrNo(carryOut),
    "It looks as if you took the carry for overflow. " +
    (carryOut
      ? "There is a carry out, but the signed sum still fits."
      : "There is no carry out, but two positive values gave a negative sum."),
  ]]];
}

function extensionMistakes(value: bigint, bits: number, wideBits: number): Mistake[] {
  const narrow = binary(value, bits);
  if (value >= 0n) {
    return [[
      "filled-with-ones",
      narrow.padStart(wideBits, "1"),
      "It looks as if you filled with ones. The new bits copy the sign bit, which is 0 here.",
    ]];
  }
  return [[
    "zero-extended",
    narrow.padStart(wideBits, "0"),
    "It looks as if you filled with zeros, as for an unsigned value. The new bits copy the sign bit.",
  ], [
    "sign-magnitude",
    `1${narrow.slice(1).padStart(wideBits - 1, "0")}`,
    "It looks as if you moved the sign to the top, as in sign-magnitude. Every new bit copies it.",
  ]];
}

/** For each blank, the mistakes that might be made in it, the likeliest first. */
export function mistakesIn({ kind, bits, values, blanks }: Question): Mistake[][] {
  const [value, other] = values.map(BigInt) as [bigint, bigint];
  switch (kind) {
    case "to-bits":
      return [writingMistakes(value, bits, binary)];
    case "to-hex":
      return [hexMistakes(value, bits)];
    case "from-bits":
      return [readingMistakes(value, bits)];
    case "add":
      return additionMistakes(value, other, bits);
    case "extend":
      return [extensionMistakes(value, bits, blanks[0]!.answer.length)];
  }
}
