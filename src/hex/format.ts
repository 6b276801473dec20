import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkString,
  checkWhole,
} from "../shared/arguments.ts";
import { BYTE_ORDERS, type ByteOrder, type ByteSource, toBytes } from "../shared/byte_source.ts";
import { quote, quoteCharacter } from "../shared/errors.ts";
import { isInteger } from "../integer/convert.ts";
import type { AnyInteger } from "../integer/types.ts";
import { ByteBuffer } from "../shared/byte_buffer.ts";
import { HEX_DIGITS, nibble, pairTable } from "./digits.ts";
import { GroupWriter } from "./group_writer.ts";
import { checkLength, checkWellFormed, fromUtf8 } from "../shared/text.ts";

/** The settings of a {@linkcode HexFormat}. */
export interface HexFormatOptions {
  /** The text between two groups, such as `":"`. Defaults to `""`. */
  delimiter?: string;
  /** The text before each group, such as `"0x"`. Defaults to `""`. */
  prefix?: string;
  /** The text after each group, such as `"h"`. Defaults to `""`. */
  suffix?: string;
  /**
   * Whether to write the digits in upper case. The prefix, suffix and delimiter keep their case.
   * Defaults to `false`.
   */
  upperCase?: boolean;
  /** The number of bytes in a group. The last group may be shorter. Defaults to 1. */
  groupSize?: number;
  /**
   * `"little"` reverses all the bytes before they are grouped, so that the last byte is written
   * first. Defaults to `"big"`, which keeps their order.
   */
  byteOrder?: ByteOrder;
  /** The 16 distinct characters to use for the digits 0 to 15. Defaults to `"0123456789abcdef"`. */
  alphabet?: string;
}

const ACTION = "make a HexFormat";
const NAMES = [
  "delimiter",
  "prefix",
  "suffix",
  "upperCase",
  "groupSize",
  "byteOrder",
  "alphabet",
] as const;

function checkText(name: string, value: unknown): string {
  return checkWellFormed(ACTION, checkString(ACTION, name, value));
}

function digitsOf(alphabet: string, upperCase: boolean): string[] {
  const digits = alphabet.length > 32 ? [] : [...upperCase ? alphabet.toUpperCase() : alphabet];
  if (digits.length === 16 && new Set(digits).size === 16) return digits;
  const inCase = upperCase ? " in upper case" : "";
  throw new RangeError(
    `Cannot ${ACTION}: the alphabet must be 16 distinct characters${inCase}, not ${
      quote(alphabet)
    }`,
  );
}

function unexpected(text: string, index: number, expected: string): SyntaxError {
  const found = index < text.length ? quoteCharacter(text, index) : "the end";
  return new SyntaxError(
    `Cannot parse hex: expected ${expected} at index ${index}, found ${found}`,
  );
}

/** Returns the index after `literal`. Throws unless the text has `literal` at `index`. */
function skip(text: string, index: number, literal: string, name: string): number {
  if (text.startsWith(literal, index)) return index + literal.length;
  throw unexpected(text, index, `the ${name} ${quote(literal)}`);
}

/**
 * A style of hex, such as `CA:FE` or `0xca, 0xfe`. A format writes bytes and integers in its style,
 * and reads exactly that style back. To read hex whose style you do not know, use {@linkcode
 * parseHex}.
 *
 * A format is immutable, so you can create it once and share it.
 *
 * @example Bytes with colons between them
 * ```ts
 * import { HexFormat, Int32 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const colons = new HexFormat({ delimiter: ":", upperCase: true });
 * assertEquals(colons.format([0xca, 0xfe]), "CA:FE");
 * assertEquals(colons.parse("ca:fe"), Uint8Array.of(0xca, 0xfe));
 * assertEquals(colons.with({ byteOrder: "little" }).format(Int32.from(-2)), "FE:FF:FF:FF");
 * ```
 */
export class HexFormat {
  /** The text between two groups. */
  readonly delimiter: string;
  /** The text before each group. */
  readonly prefix: string;
  /** The text after each group. */
  readonly suffix: string;
  /** Whether the digits are written in upper case. */
  readonly upperCase: boolean;
  /** The number of bytes in a group. The last group may be shorter. */
  readonly groupSize: number;
  /** `"big"` if the bytes are written in order, or `"little"` if the last byte is written first. */
  readonly byteOrder: ByteOrder;
  /** The 16 characters for the digits 0 to 15, before `upperCase` is applied. */
  readonly alphabet: string;
  readonly #digits: readonly string[];
  /** The fast writer. It is absent if the alphabet has a character outside ASCII. */
  readonly #writer?: GroupWriter;

  /**
   * Creates a format. Without options, the format writes plain lower-case hex.
   *
   * @example The default format, and an impossible one
   * ```ts
   * import { HexFormat } from "@fixint/fixint";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(new HexFormat().format([0xca, 0xfe]), "cafe");
   * assertThrows(() => new HexFormat({ groupSize: 0 }), RangeError);
   * ```
   *
   * @throws {RangeError} If `groupSize` is not a whole number from 1 up, `byteOrder` is unknown, or
   * `alphabet` is not 16 distinct characters.
   * @throws {TypeError} If an option is unknown or has the wrong type.
   */
  constructor(options?: HexFormatOptions) {
    const {
      delimiter = "",
      prefix = "",
      suffix = "",
      upperCase = false,
      groupSize = 1,
      byteOrder = "big",
      alphabet = HEX_DIGITS,
    } = checkOptions(ACTION, options, NAMES);
    this.delimiter = checkText("delimiter", delimiter);
    this.prefix = checkText("prefix", prefix);
    this.suffix = checkText("suffix", suffix);
    this.upperCase = checkBoolean(ACTION, "upperCase", upperCase);
    this.groupSize = checkWhole(ACTION, "groupSize", groupSize, 1);
    this.byteOrder = checkChoice(ACTION, "byteOrder", byteOrder, BYTE_ORDERS);
    this.alphabet = checkText("alphabet", alphabet);
    this.#digits = digitsOf(alphabet, upperCase);
    if (this.#digits.every((digit) => digit < "\x80")) {
      this.#writer = new GroupWriter(this, pairTable(this.#digits.join("")));
    }
    Object.freeze(this);
  }

  /**
   * Returns a copy of this format with some settings changed. This format stays as it is.
   *
   * @example Use an empty string to remove a prefix
   * ```ts
   * import { HexFormat } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const list = new HexFormat({ prefix: "0x", delimiter: " " });
   * assertEquals(list.with({ prefix: "" }).format([1, 2]), "01 02");
   * assertEquals(list.with({ upperCase: true }).format([1, 171]), "0x01 0xAB");
   * ```
   *
   * @param options The settings to change. A setting that is left out or `undefined` keeps its
   * value.
   * @throws {RangeError | TypeError} If the constructor would refuse the new settings.
   */
  with(options: HexFormatOptions): HexFormat {
    const changes = checkOptions(ACTION, options, NAMES);
    const setting = (name: keyof HexFormatOptions): unknown =>
      changes[name] === undefined ? this[name] : changes[name];
    return new HexFormat(Object.fromEntries(NAMES.map((name) => [name, setting(name)])));
  }

  /**
   * Writes bytes or an integer in this format.
   *
   * @example A short last group, a negative integer, and no bytes
   * ```ts
   * import { HexFormat, Int16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const words = new HexFormat({ prefix: "0x", delimiter: " ", groupSize: 2 });
   * assertEquals(words.format([1, 2, 3]), "0x0102 0x03");
   * assertEquals(words.format(Int16.from(-2)), "0xfffe");
   * assertEquals(words.format([]), "");
   * ```
   *
   * @param source The bytes, or an integer such as an `Int32`. An integer is treated as its
   * big-endian bytes.
   * @returns The text, which is empty if there are no bytes.
   * @throws {RangeError} If a number in an array is not a byte, or the result would be longer than
   * the runtime's longest string.
   */
  format(source: ByteSource | AnyInteger): string {
    let bytes = isInteger(source) ? source.toBigEndian() : toBytes("format hex", source);
    const { delimiter, prefix, suffix, groupSize } = this;
    const groups = Math.ceil(bytes.length / groupSize);
    const widestDigit = this.alphabet.length > 16 ? 2 : 1;
    const around = groups * (prefix + suffix + delimiter).length - delimiter.length;
    checkLength("format hex", bytes.length * 2 * widestDigit + around);
    if (this.byteOrder === "little") bytes = new Uint8Array(bytes).reverse();
    if (!this.#writer) return this.#join(bytes, groups);
    const output = new ByteBuffer(this.#writer.room(bytes.length));
    this.#writer.write(bytes, 0, output);
    this.#writer.end(bytes.length, output);
    return fromUtf8(output.take());
  }

  #join(bytes: Uint8Array, groups: number): string {
    const pair = (byte: number): string => this.#digits[byte >> 4] + this.#digits[byte & 15]!;
    return Array.from({ length: groups }, (_, i) => {
      const group = bytes.subarray(i * this.groupSize, (i + 1) * this.groupSize);
      return this.prefix + Array.from(group, pair).join("") + this.suffix;
    }).join(this.delimiter);
  }

  /**
   * Reads text that is in exactly this format. The standard hex digits may be in either case. The
   * prefix, suffix, delimiter and a custom alphabet must be as {@linkcode HexFormat.format} writes
   * them.
   *
   * @example Another delimiter is an error
   * ```ts
   * import { HexFormat } from "@fixint/fixint";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * const colons = new HexFormat({ delimiter: ":" });
   * assertEquals(colons.parse("CA:fe"), Uint8Array.of(0xca, 0xfe));
   * assertThrows(() => colons.parse("ca-fe"), SyntaxError, 'the delimiter ":" at index 2');
   * ```
   *
   * @returns The bytes that `format` was given. A `"little"` format reverses them again.
   * @throws {SyntaxError} If the text differs from the format. The message gives the index and what
   * was expected there.
   */
  parse(text: string): Uint8Array<ArrayBuffer> {
    const { length } = checkString("parse hex", "the text", text);
    const { delimiter, prefix, suffix, groupSize } = this;
    const isUsual = this.alphabet.toLowerCase() === HEX_DIGITS;
    const bytes = new Uint8Array(length >>> 1);
    let count = 0;
    let index = 0;
    const readDigit = (): number => {
      const value = isUsual
        ? nibble(text.charCodeAt(index))
        : this.#digits.findIndex((digit) => text.startsWith(digit, index));
      if (value < 0) throw unexpected(text, index, "a hex digit");
      index += this.#digits[value]!.length;
      return value;
    };
    while (index < length) {
      if (count > 0) index = skip(text, index, delimiter, "delimiter");
      index = skip(text, index, prefix, "prefix");
      // Only the last group may be short, so even a suffix that looks like digits is unambiguous.
      do bytes[count++] = readDigit() << 4 | readDigit(); while (
        count % groupSize !== 0 && index + suffix.length < length
      );
      index = skip(text, index, suffix, "suffix");
    }
    const result = bytes.slice(0, count);
    return this.byteOrder === "little" ? result.reverse() : result;
  }
}
