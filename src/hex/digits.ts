import { checkString } from "../shared/arguments.ts";

/** The standard hex digits, in lower case. */
export const HEX_DIGITS = "0123456789abcdef";

/**
 * Makes a table of the two digits for each byte. An entry holds two ASCII codes, with the first
 * digit in the low byte, so that a little-endian `setUint16` writes both.
 */
export function pairTable(alphabet: string): Uint16Array {
  return new Uint16Array(256)
    .map((_, byte) => alphabet.charCodeAt(byte >> 4) | alphabet.charCodeAt(byte & 15) << 8);
}

export const LOWER_PAIRS: Uint16Array = /* @__PURE__ */ pairTable(HEX_DIGITS);
export const UPPER_PAIRS: Uint16Array = /* @__PURE__ */ pairTable("0123456789ABCDEF");

function valueTable(): Int8Array {
  return new Int8Array(128)
    .map((_, code) => HEX_DIGITS.indexOf(String.fromCharCode(code).toLowerCase()));
}

const VALUES = /* @__PURE__ */ valueTable();

/** Returns 0 to 15 for the character code of a hex digit, and -1 for any other code or `NaN`. */
export function nibble(code: number): number {
  return code < 128 ? VALUES[code]! : -1;
}

/**
 * Returns the value of one hex digit, in either case.
 *
 * @example Anything but a single digit gives undefined
 * ```ts
 * import { hexDigitValue } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hexDigitValue("F"), 15);
 * assertEquals(hexDigitValue("g"), undefined);
 * assertEquals(hexDigitValue("10"), undefined);
 * ```
 *
 * @returns A number from 0 to 15, or `undefined` if the string is not exactly one ASCII hex digit.
 */
export function hexDigitValue(character: string): number | undefined {
  const { length } = checkString("read a hex digit", "the character", character);
  const value = length === 1 ? nibble(character.charCodeAt(0)) : -1;
  return value < 0 ? undefined : value;
}
