// Text to integers: values (`parse`) and bit patterns (`fromHex`, `fromBinary`).

import { checkString, checkWhole } from "../shared/arguments.ts";
import { OverflowError, quote, quoteCharacter } from "../shared/errors.ts";
import { type Exact, fits, rangeText } from "./range.ts";
import type { IntegerType } from "./types.ts";

/** Why text is not a number. It is returned, not thrown, so that `tryParse` builds no error. */
type Fault = string;

/** A chunk of digits ends before one more could pass 2 ** 53 in any radix. */
const CHUNK_LIMIT = 2 ** 47;
/** A message shows a value of up to this many bits. */
const SHOWN_BITS = 192;

/** For each ASCII code, 0 to 35 for a digit or a letter, and 36 for anything else. */
const DIGITS = /* @__PURE__ */ new Uint8Array(128)
  .map((_, code) => (parseInt(String.fromCharCode(code), 36) + 1 || 37) - 1);

function digitAt(text: string, index: number): number {
  // Past the end the code is NaN, and one such index would slow this load down for good.
  return DIGITS[text.charCodeAt(index) | 0] ?? 36;
}

/** The radix that a prefix at `index` names. */
function prefixRadix(text: string, index: number): number | undefined {
  if (text.charCodeAt(index) !== 0x30) return undefined;
  const letter = text.charCodeAt(index + 1) | 0x20;
  return letter === 0x78 ? 16 : letter === 0x62 ? 2 : letter === 0x6f ? 8 : undefined;
}

/**
 * Reads a magnitude from `start` to the end of the text, less any white space there. It stops at one
 * far beyond `bits`, so that a huge text costs no more than a long one.
 */
function scanDigits(
  text: string,
  start: number,
  radix: number,
  bits: number,
  spaced: boolean,
): Exact | Fault {
  const end = text.trimEnd().length;
  if (start >= end) {
    return end ? `no digits follow ${quoteCharacter(text, end - 1)}` : "there are no digits";
  }
  let total = 0n;
  let chunk = 0;
  let scale = 1;
  let afterDigit = false;
  for (let i = start; i < end; i++) {
    const digit = digitAt(text, i);
    if (digit < radix) {
      if (scale > CHUNK_LIMIT) {
        total = total * BigInt(scale) + BigInt(chunk);
        if (total >> BigInt(bits + SHOWN_BITS)) return total;
        chunk = 0;
        scale = 1;
      }
      chunk = chunk * radix + digit;
      scale *= radix;
    } else if (text[i] === "_") {
      if (!afterDigit || digitAt(text, i + 1) >= radix) {
        return `"_" at index ${i} is not between two digits`;
      }
    } else if (!(spaced && i > start && /\s/.test(text[i]!))) {
      return `${quoteCharacter(text, i)} at index ${i} is not a base-${radix} digit`;
    }
    afterDigit = digit < radix;
  }
  return total ? total * BigInt(scale) + BigInt(chunk) : chunk;
}

function leadingSpace(text: string): number {
  return checkString("parse", "the text", text).length - text.trimStart().length;
}

function scanValue(text: string, radix: number | undefined, bits: number): Exact | Fault {
  let start = leadingSpace(text);
  if (radix !== undefined) checkWhole("parse", "the radix", radix, 2, 36);
  // Plain decimal is most text, and the runtime reads it fastest.
  if ((radix ?? 10) === 10 && /^-?\d{1,40}$/.test(text)) {
    return text.length < 16 ? Number(text) : BigInt(text);
  }
  const negative = text[start] === "-" || text[start] === "\u2212";
  if (negative || text[start] === "+") start++;
  // With another radix, a prefix is digits: "0b1" in base 16 is 177.
  const named = prefixRadix(text, start);
  if (named !== undefined && (radix ??= named) === named) start += 2;
  const magnitude = scanDigits(text, start, radix ?? 10, bits, false);
  return negative && typeof magnitude !== "string" ? -magnitude : magnitude;
}

function cannotParse(type: IntegerType<unknown>, text: string, cause: string): string {
  return `Cannot parse ${quote(text)} as ${type.name}: ${cause}`;
}

/** See {@linkcode IntegerType.tryParse}. */
export function tryParseValue<T>(
  type: IntegerType<T>,
  text: string,
  radix?: number,
): T | undefined {
  const value = scanValue(text, radix, type.bits);
  return typeof value !== "string" && fits(type, value) ? type.wrap(value) : undefined;
}

/** See {@linkcode IntegerType.parse}. */
export function parseValue<T>(type: IntegerType<T>, text: string, radix?: number): T {
  const value = scanValue(text, radix, type.bits);
  if (typeof value === "string") throw new SyntaxError(cannotParse(type, text, value));
  if (fits(type, value)) return type.wrap(value);
  const shown = fits({ bits: SHOWN_BITS + 1, signed: true }, value) ? value : "it";
  const base = radix ?? prefixRadix(text.trimStart().replace("+", ""), 0);
  const wayOut = (base === 16 || base === 2) && fits({ bits: type.bits, signed: false }, value)
    ? ` (to read a bit pattern, use ${type.name}.from${base === 16 ? "Hex" : "Binary"})`
    : "";
  throw new OverflowError(
    cannotParse(type, text, `${shown} is outside ${rangeText(type)}${wayOut}`),
  );
}

/** The `make` of one of the ten types. It ignores the words beyond its width. */
export type Make<T> = (w0: number, w1: number, w2: number, w3: number) => T;

/** The quick path of `parsePattern`: up to the width in digits alone, after an optional prefix. */
export function plainPattern<T>(
  bits: number,
  make: Make<T> | undefined,
  text: string,
  radix: 2 | 16,
): T | undefined {
  if (!make || typeof text !== "string") return undefined;
  const step = radix === 2 ? 1 : 4;
  let index = prefixRadix(text, 0) === radix ? 2 : 0;
  let left = (text.length - index) * step;
  if (left < 1 || left > bits) return undefined;
  let w0 = 0, w1 = 0, w2 = 0, w3 = 0;
  while (left > 0) {
    // Each round reads one word, and moves the earlier ones up.
    w3 = w2, w2 = w1, w1 = w0, w0 = 0;
    do {
      const digit = digitAt(text, index++);
      if (digit >= radix) return undefined;
      w0 = w0 << step | digit;
    } while ((left -= step) & 31);
  }
  return make(w0, w1, w2, w3);
}

/** See {@linkcode IntegerType.fromHex}. */
export function parsePattern<T>(type: IntegerType<T>, text: string, radix: 2 | 16): T {
  const plain = plainPattern(type.bits, (type.ZERO as { make?: Make<T> }).make, text, radix);
  if (plain) return plain;
  const start = leadingSpace(text);
  const pattern = scanDigits(
    text,
    prefixRadix(text, start) === radix ? start + 2 : start,
    radix,
    type.bits,
    true,
  );
  if (typeof pattern === "string") {
    const wayOut = /^\s*[-+\u2212]/.test(text) ? ` (to read a value, use ${type.name}.parse)` : "";
    throw new SyntaxError(cannotParse(type, text, pattern + wayOut));
  }
  if (fits({ bits: type.bits, signed: false }, pattern)) return type.wrap(pattern);
  throw new OverflowError(cannotParse(type, text, `the pattern has more than ${type.bits} bits`));
}
