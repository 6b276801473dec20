import { checkBoolean, checkOptions } from "../shared/arguments.ts";
import {
  type ByteDestination,
  type ByteSource,
  checkRoom,
  mayOverlap,
  toBytes,
  toDestination,
} from "../shared/byte_source.ts";
import { LOWER_PAIRS, UPPER_PAIRS } from "./digits.ts";
import { checkLength, fromUtf8, toUtf8 } from "../shared/text.ts";

/** Options for {@linkcode encodeHex} and {@linkcode HexEncoderStream}. */
export interface EncodeHexOptions {
  /** Whether to write `A` to `F` instead of `a` to `f`. Defaults to `false`. */
  upperCase?: boolean;
}

/** Options for {@linkcode encodeHexInto}. */
export interface EncodeHexIntoOptions extends EncodeHexOptions {
  /** The index in the destination at which to write the first digit. Defaults to 0. */
  offset?: number;
}

const ACTION = "encode hex";

/** Returns the bytes of a source, or the UTF-8 bytes of a string. */
function bytesToEncode(source: ByteSource | string): Uint8Array {
  return typeof source === "string" ? toUtf8(ACTION, source) : toBytes(ACTION, source);
}

/** Checks the options, and returns their `upperCase` setting. */
export function wantsUpperCase(options: EncodeHexOptions | undefined): boolean {
  const { upperCase = false } = checkOptions(ACTION, options, ["upperCase"]);
  return checkBoolean(ACTION, "upperCase", upperCase);
}

/** Writes two digits for each byte, four bytes of output at a time. */
export function writePairs(
  bytes: Uint8Array,
  pairs: Uint16Array,
  output: DataView,
  at: number,
): void {
  const { length } = bytes;
  let i = 0;
  for (; i + 1 < length; i += 2, at += 4) {
    output.setInt32(at, pairs[bytes[i]!]! | pairs[bytes[i + 1]!]! << 16, true);
  }
  if (i < length) output.setUint16(at, pairs[bytes[i]!]!, true);
}

/** Converts bytes to lower-case hex on runtimes without `Uint8Array.prototype.toHex`. */
export function encodeWithTable(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  writePairs(bytes, LOWER_PAIRS, new DataView(digits.buffer), 0);
  return fromUtf8(digits);
}

/**
 * Converts bytes to hex, with two digits for each byte and nothing between them. For separators or
 * prefixes, use {@linkcode HexFormat}.
 *
 * @example Bytes, signed bytes and text
 * ```ts
 * import { encodeHex } from "@fixint/fixint";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(encodeHex(Uint8Array.of(0, 0xca, 0xfe)), "00cafe");
 * assertEquals(encodeHex([-2, 2]), "fe02");
 * assertEquals(encodeHex("é", { upperCase: true }), "C3A9");
 * assertThrows(() => encodeHex([256]), RangeError);
 * ```
 *
 * @param source The bytes, or a string to encode as UTF-8 first. An array may hold numbers from
 * -128 to 255.
 * @throws {RangeError} If a number in an array is not a byte, or the result would be longer than
 * the runtime's longest string.
 * @throws {SyntaxError} If a string has half of a surrogate pair.
 */
export function encodeHex(source: ByteSource | string, options?: EncodeHexOptions): string {
  const bytes: Uint8Array & { toHex?(): string } = bytesToEncode(source);
  const upperCase = options !== undefined && wantsUpperCase(options);
  checkLength(ACTION, bytes.length * 2);
  const text = bytes.toHex ? bytes.toHex() : encodeWithTable(bytes);
  return upperCase ? text.toUpperCase() : text;
}

/**
 * Converts bytes to hex as {@linkcode encodeHex} does, and writes the digits into an existing
 * buffer as ASCII. If this function throws, the buffer is unchanged.
 *
 * @example Nothing is written unless everything fits
 * ```ts
 * import { encodeHexInto } from "@fixint/fixint";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const line = new TextEncoder().encode("id=....");
 * assertEquals(encodeHexInto([0xca, 0xfe], line, { offset: 3 }), 4);
 * assertThrows(() => encodeHexInto([1, 2, 3], line, { offset: 3 }), RangeError);
 * assertEquals(new TextDecoder().decode(line), "id=cafe");
 * ```
 *
 * @param source The bytes, or a string to encode as UTF-8 first.
 * @param destination The buffer to write to. It may share memory with `source`.
 * @returns The number of digits written, which is twice the number of bytes.
 * @throws {RangeError} If the digits do not fit in the destination at the offset, or a number in an
 * array is not a byte.
 * @throws {SyntaxError} If a string has half of a surrogate pair.
 */
export function encodeHexInto(
  source: ByteSource | string,
  destination: ByteDestination,
  options?: EncodeHexIntoOptions,
): number {
  let bytes = bytesToEncode(source);
  const output = toDestination(ACTION, destination);
  const { offset = 0, upperCase = false } = checkOptions(ACTION, options, ["offset", "upperCase"]);
  const pairs = checkBoolean(ACTION, "upperCase", upperCase) ? UPPER_PAIRS : LOWER_PAIRS;
  checkRoom(ACTION, output.length, offset, bytes.length * 2);
  // Digits written in place would overtake the bytes still to be read.
  if (mayOverlap(bytes.buffer, output.buffer)) bytes = new Uint8Array(bytes);
  if (bytes.length > 64) {
    writePairs(bytes, pairs, new DataView(output.buffer, output.byteOffset), offset);
  } else {
    // Making a view costs more than it saves on so little.
    for (let i = 0, at = offset; i < bytes.length; i++) {
      output[at++] = pairs[bytes[i]!]!;
      output[at++] = pairs[bytes[i]!]! >> 8;
    }
  }
  return bytes.length * 2;
}
