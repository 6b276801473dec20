// The three encodings, against their definitions on strings of digits.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { explainEncodings, Int16, Int8, intType, OverflowError, UInt8 } from "../../mod.ts";
import {
  addColumns,
  checkColumns,
  digitsOf,
  edgePatterns,
  everyPattern,
  factOf,
  inverted,
  rowOf,
  stepOf,
  typeOf,
  valueOf,
} from "./support.ts";

const plain = (digits: string) => valueOf(digits, false);

/** How each encoding reads a pattern whose top bit is set, and writes minus a magnitude. */
const ENCODINGS = [{
  id: "sign-magnitude",
  name: "sign-magnitude",
  read: (digits: string) => `-${plain(digits.slice(1))}`,
  negate: (digits: string) => `1${digits.slice(1)}`,
}, {
  id: "ones-complement",
  name: "ones' complement",
  read: (digits: string) => `-${plain(inverted(digits))}`,
  negate: inverted,
}, {
  id: "twos-complement",
  name: "two's complement",
  read: (digits: string) => `${valueOf(digits, true)}`,
  negate: (digits: string) => addColumns(inverted(digits), "0".repeat(digits.length), 1).sum,
}];

function checkPair(bits: number, a: bigint, b: bigint) {
  const explanation = explainEncodings(typeOf(bits, true).from(a), b);
  for (const { id, name, read: readNegative, negate } of ENCODINGS) {
    const read = (digits: string) => digits[0] === "1" ? readNegative(digits) : `${plain(digits)}`;
    const write = (value: bigint) => {
      const digits = value < 0n ? negate(digitsOf(-value, bits)) : digitsOf(value, bits);
      return read(digits) === `${value}` ? digits : undefined;
    };
    const patterns = stepOf(explanation, "encodings");
    assertEquals(rowOf(patterns, name)?.digits, a === 0n ? undefined : write(a < 0n ? a : -a));
    assertEquals(rowOf(patterns, "all three")?.digits, write(a < 0n ? -a : a));

    const step = stepOf(explanation, `${id}-sum`);
    const [top, bottom] = [write(a), write(b)];
    if (!top || !bottom) {
      assertEquals([step.rows, factOf(step, "outcome")], [[], "no pattern"]);
      continue;
    }
    const { sum } = addColumns(top, bottom);
    checkColumns(step);
    assertEquals(
      step.rows.slice(1, 4).map(({ digits, value }) => [digits, value]),
      [[top, `${a}`], [bottom, `${b}`], [sum, read(sum)]],
    );
    const outcome = !write(a + b)
      ? "overflow"
      : read(sum) === `${a + b}`
      ? "right"
      : BigInt(read(sum)) === a + b
      ? "minus zero"
      : "wrong";
    assertEquals(factOf(step, "outcome"), outcome);
    const isMended = id === "ones-complement" && outcome === "wrong";
    assertEquals(rowOf(step, "plus carry")?.digits, isMended ? write(a + b) : undefined);
    assertEquals(factOf(step, "with the end-around carry"), isMended ? "right" : undefined);
  }
}

for (const bits of [2, 3, 4, 5, 8, 33, 128, 4096]) {
  test(`each encoding's patterns and sums hold at ${bits} bits`, () => {
    const patterns = bits <= 5 ? everyPattern(bits) : edgePatterns(bits).slice(bits > 128 ? 4 : 0);
    for (const a of patterns) {
      for (const b of patterns) checkPair(bits, valueOf(a, true), valueOf(b, true));
    }
  });
}

test("the other two have a second zero", () => {
  const { rows } = stepOf(explainEncodings(intType(4).from(3)), "zeros");
  assertEquals(rows.map(({ label, digits, value }) => [label, digits, value]), [
    ["all three", "0000", "0"],
    ["sign-magnitude", "1000", "-0"],
    ["ones' complement", "1111", "-0"],
  ]);
});

test("by default -1 is added, which goes wrong in the other two", () => {
  for (const value of [-2, 5]) {
    const { result, steps } = explainEncodings(Int8.from(value));
    assertEquals(result, `${value - 1}`);
    assertEquals(steps.slice(2).map((step) => factOf(step, "outcome")), [
      "wrong",
      "wrong",
      "right",
    ]);
  }
});

test("what has no encodings to compare is refused", () => {
  assertThrows(() => explainEncodings(UInt8.ONE), RangeError, "UInt8 is unsigned");
  assertThrows(() => explainEncodings(Int8.ONE, 200), OverflowError);
  // @ts-expect-error: two widths do not mix.
  assertThrows(() => explainEncodings(Int8.ONE, Int16.ONE), TypeError);
  // @ts-expect-error: a number has no width.
  assertThrows(() => explainEncodings(-2), TypeError, "Int8.from(-2)");
});
