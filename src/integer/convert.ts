// Numbers, bigints and values of other types, on their way into a type.

import { describe, OverflowError, withArticle } from "../shared/errors.ts";
import { IntegerPrimitives } from "./primitives.ts";
import { type Exact, fits, rangeText } from "./range.ts";
import type { AnyInteger, IntegerType } from "./types.ts";

/** Whether `value` is an integer of any width, from this copy of fixint. */
export function isInteger(value: unknown): value is AnyInteger & IntegerPrimitives<unknown> {
  return value instanceof IntegerPrimitives;
}

/** Whether `value` is an integer of any library's that can give its exact value. */
function hasToBigInt(value: unknown): value is { toBigInt(): unknown } {
  return typeof (value as AnyInteger | undefined)?.toBigInt === "function";
}

/** Like `describe`, but tells a value from another copy of fixint from one that looks the same. */
export function describeOperand(value: unknown): string {
  const words = describe(value);
  const isTwin = hasToBigInt(value) && !isInteger(value) && /^an? U?Int\d+$/.test(words);
  return isTwin ? `${words} from another copy of fixint` : words;
}

function tryExactValue(value: unknown): Exact | undefined {
  if (Number.isSafeInteger(value) || typeof value === "bigint") return value as Exact;
  if (isInteger(value) && value.bits <= 32) return value.toNumber();
  const exact = hasToBigInt(value) && value.toBigInt();
  return typeof exact === "bigint" ? exact : undefined;
}

/** The exact value of a safe integer, a bigint or anything with `toBigInt`. */
export function exactValue(type: IntegerType<unknown>, value: unknown): Exact {
  // `convert` refuses all else, and says why.
  return tryExactValue(value) ?? convert(type, value) as never;
}

/** The same value in `type`, or an error that says why not. */
export function convert<T>(type: IntegerType<T>, value: unknown): T {
  return convertOperand(type, value, false);
}

/**
 * Like `convert`, but an operand may not be of another integer type. `wayOut` replaces the advice
 * to use `wrap`.
 *
 * Every hot method falls back on this, so it is deliberately one function, too long for V8 to inline
 * (over 460 bytes of bytecode). Inlined, it would use up the budget that lets a chain of operations
 * run without allocating.
 */
export function convertOperand<T>(
  type: IntegerType<T>,
  value: unknown,
  isOperand: boolean = true,
  wayOut?: string,
): T {
  const isPrimitive = typeof value === "number" || typeof value === "bigint";
  const exact = isOperand && !isPrimitive ? undefined : tryExactValue(value);
  if (exact !== undefined && fits(type, exact)) return type.wrap(exact);

  const shown = isPrimitive || exact === undefined
    ? describeOperand(value)
    : describe(exact).replace(/n$/, "");
  const cannot = isOperand
    ? `Cannot use ${shown} as an operand of ${type.name}`
    : `Cannot convert ${shown} to ${type.name}`;
  if (exact !== undefined) {
    wayOut ??= `to keep the low bits, use ${type.name}.wrap`;
    throw new OverflowError(`${cannot}: it is outside ${rangeText(type)} (${wayOut})`);
  }
  if (Number.isInteger(value)) {
    throw new RangeError(`${cannot}: a number beyond 2**53 - 1 may be rounded (pass a bigint)`);
  }
  if (Number.isFinite(value)) {
    throw new RangeError(
      `${cannot}: it is not a whole number (round it first, as with Math.trunc)`,
    );
  }
  if (isPrimitive) throw new RangeError(`${cannot}: it is not a finite number`);
  if (hasToBigInt(value)) {
    throw new TypeError(
      isOperand
        ? `${cannot}: convert it with ${type.name}.from ${
          wayOut ? `(${wayOut})` : `or ${type.name}.wrap`
        }`
        : `${cannot}: its toBigInt gives no bigint`,
    );
  }
  const kinds = `${
    isOperand ? withArticle(type.name) : "a fixed-width integer"
  }, a number or a bigint`;
  const forText = typeof value === "string" ? ` (for text, use ${type.name}.parse)` : "";
  throw new TypeError(`${cannot}: pass ${kinds}${forText}`);
}

/** Refuses a comparison's operand, without the advice to wrap it, which would change the answer. */
export function refuseComparison(type: IntegerType<unknown>, value: unknown): never {
  return convertOperand(type, value, true, "to compare, widen the type or use toBigInt()") as never;
}

/** The error of `toNumber`. */
export function beyondSafe(value: AnyInteger): OverflowError {
  return new OverflowError(
    `Cannot convert ${value} to a number: it is beyond ±(2**53 - 1) (use toBigInt)`,
  );
}
