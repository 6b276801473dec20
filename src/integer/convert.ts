// Numbers, bigints and values of other types, on their way into a type.

import { wrongKind } from "../arguments.ts";
import { describe, OverflowError, withArticle } from "../errors.ts";
import { IntegerCore, WORD } from "./core.ts";
import { type Exact, fits, rangeText } from "./range.ts";
import type { AnyInteger, IntegerType } from "./types.ts";
import { WORD_RANGE } from "./words.ts";

/** Whether `value` is of one of the ten types. */
export function isInteger(value: unknown): value is AnyInteger & IntegerCore<unknown> {
  return value instanceof IntegerCore;
}

/** The exact value of a safe integer, a bigint or a value of the ten types. */
export function exactValue(type: IntegerType<unknown>, value: unknown): Exact {
  if (Number.isSafeInteger(value) || typeof value === "bigint") return value as Exact;
  if (isInteger(value)) return value.bits > 32 ? value.toBigInt() : value.toNumber();
  if (typeof value !== "number") {
    const text = typeof value === "string" ? ` (for text, use ${type.name}.parse)` : "";
    const kind = `a number, a bigint or a fixed-width integer${text}`;
    throw wrongKind(`convert to ${type.name}`, "the value", kind, value);
  }
  const cause = Number.isInteger(value)
    ? "a number beyond 2**53 - 1 may have been rounded already (pass a bigint)"
    : "it is not a whole number";
  throw new RangeError(`Cannot convert ${value} to ${type.name}: ${cause}`);
}

/** The same value in `type`, or an error that says why not. */
export function convert<T>(type: IntegerType<T>, value: unknown): T {
  const exact = exactValue(type, value);
  if (fits(type, exact)) return type.wrap(exact);
  throw new OverflowError(
    `Cannot convert ${isInteger(value) ? value : describe(value)} to ${type.name}: it is outside ` +
      `${rangeText(type)} (to keep the low bits, use ${type.name}.wrap)`,
  );
}

/** An operand that is not already of `type`: a number or a bigint is converted, all else refused. */
export function convertOperand<T>(type: IntegerType<T>, value: unknown): T {
  if (typeof value === "number" || typeof value === "bigint") return type.from(value);
  const { name } = type;
  const wayOut = isInteger(value)
    ? `convert it with ${name}.from or ${name}.wrap`
    : `pass ${withArticle(name)}, a number or a bigint`;
  throw new TypeError(`Cannot use ${describe(value)} as an operand of ${name}: ${wayOut}`);
}

// Engines move 64 bits in and out of a bigint fastest through a view.
const halves = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const words = /* @__PURE__ */ new Int32Array(4);

/** The low words of a value, least significant first. Valid until the next call. */
export function lowWords(type: IntegerType<unknown>, value: unknown): Int32Array {
  if (typeof value === "bigint") {
    splitHalf(value, 0);
    if (type.bits > 64) splitHalf(value >> 64n, 2);
  } else if (typeof value === "object" && isInteger(value)) {
    for (let i = 0; i * 32 < type.bits; i++) words[i] = value[WORD](i);
  } else {
    const safe = exactValue(type, value) as number;
    words[0] = safe;
    words[1] = Math.floor(safe / WORD_RANGE);
    words[2] = words[3] = words[1] >> 31;
  }
  return words;
}

/** The low word of a value. */
export function lowWord(type: IntegerType<unknown>, value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) | 0 : lowWords(type, value)[0];
}

function splitHalf(value: bigint, index: number): void {
  halves.setBigUint64(0, value, true);
  words[index] = halves.getInt32(0, true);
  words[index + 1] = halves.getInt32(4, true);
}

/** Two words as a 64-bit bigint. */
export function joinWords(low: number, high: number, signed: boolean): bigint {
  halves.setInt32(0, low, true);
  halves.setInt32(4, high, true);
  return signed ? halves.getBigInt64(0, true) : halves.getBigUint64(0, true);
}
