// Integers to any number of bytes.

import { checkBoolean, checkOptions, checkWhole } from "../shared/arguments.ts";
import { counted, describe, OverflowError } from "../shared/errors.ts";
import type { AnyInteger, LengthOptions } from "./interfaces/any_integer.ts";
import { type IntegerPrimitives, WORD } from "./primitives.ts";
import { fits, rangeText } from "./range.ts";

/** The greatest `length`. The widest type needs 513 bytes. */
const MOST_BYTES = 65536;

/**
 * Whether the arguments of `toBigEndian` are its options. As a callback it gets other arguments,
 * which it must ignore, and an array or a string among them has a `length` too.
 */
export function areOptions(given: unknown[]): given is [LengthOptions] {
  const first = given[0] as object;
  return given.length === 1 && describe(first) === "an Object" &&
    ("length" in first || "isUnsigned" in first);
}

/** The bytes that the options describe, least significant first. */
export function bytesOfLength(
  value: IntegerPrimitives<unknown> & Pick<AnyInteger, "isNegative" | "shortestBitLength">,
  options: LengthOptions,
): Uint8Array<ArrayBuffer> {
  const action = `write ${value.type.name}`;
  const { isUnsigned = !value.signed, length } = checkOptions(action, options, [
    "isUnsigned",
    "length",
  ]);
  checkBoolean(action, "isUnsigned", isUnsigned);
  // The shortest bit length lacks the sign bit of a positive value.
  const count = length === "shortest"
    ? value.shortestBitLength() + (isUnsigned || value.isNegative() ? 7 : 8) >> 3 || 1
    : checkWhole(action, 'a length other than "shortest"', length, 0, MOST_BYTES);
  const width = { bits: count * 8, signed: !isUnsigned && count > 0 };
  if (!fits(width, value.toBigInt())) {
    throw new OverflowError(
      `Cannot ${action} as ${counted(count, isUnsigned ? "unsigned byte" : "signed byte")}: ` +
        `${value} is outside ${rangeText(width)}`,
    );
  }
  return new Uint8Array(count).map((_, i) => value[WORD](i >> 2) >> i * 8);
}
