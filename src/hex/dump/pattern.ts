import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { nibble } from "../digits.ts";
import { type DumpLine, shown } from "./line.ts";
import { shownAs } from "./styles.ts";

/** How many of an offset's last digits are tracked as a number. The rest must not change. */
const LOW_DIGITS = 7;

const table = (entry: (index: number) => number): Int8Array =>
  new Int8Array(256).map((_, i) => entry(i));
const VALUES = /* @__PURE__ */ table(nibble);
const SHOWN = /* @__PURE__ */ table(shownAs);
const encoder = /* @__PURE__ */ new TextEncoder();

/**
 * Returns one byte for each character, because bytes are faster to index than a string. Characters
 * outside ASCII become DEL.
 */
export function codesOf(text: string, room: ByteBuffer = new ByteBuffer(0)): Uint8Array {
  room.extend(text.length);
  const codes = room.take();
  if (encoder.encodeInto(text, codes).read !== text.length) {
    encoder.encodeInto(text.replace(/[\x80-\uffff]/g, "\x7f"), codes);
  }
  return codes;
}

/**
 * The columns of a line that has been read. Later lines mostly differ only in their offset, digits
 * and text, so comparing them with the pattern is many times as fast as parsing each line.
 */
export class LinePattern {
  /** The length of a line, including its line ending. */
  readonly length: number;
  readonly #line: Uint8Array;
  readonly #radix: number;
  readonly #highDigits: string;
  readonly #offsetStart: number;
  readonly #offsetEnd: number;
  readonly #hexColumns: Int32Array;
  /** Where the text column starts, or -1 if the line has none. */
  readonly #textColumn: number;
  readonly #fixedColumns: Int32Array;
  #nextOffset = 0;

  constructor(line: string, read: DumpLine, radix: number) {
    const { offset, bytes, hasText } = read;
    const columns = read.columns();
    this.#line = codesOf(`${line}\n`);
    this.length = this.#line.length;
    this.#radix = radix;
    this.#highDigits = offset.slice(0, -LOW_DIGITS);
    this.#offsetEnd = line.indexOf(offset) + offset.length;
    this.#offsetStart = this.#offsetEnd - Math.min(offset.length, LOW_DIGITS);
    this.#hexColumns = Int32Array.from(columns);
    const text = this.#textColumn = hasText ? line.lastIndexOf(shown(bytes)) : -1;
    const isFixed = new Array(this.length).fill(true).fill(
      false,
      this.#offsetStart,
      this.#offsetEnd,
    );
    for (const column of columns) isFixed.fill(false, column, column + 2);
    if (hasText) isFixed.fill(false, text, text + bytes.length);
    this.#fixedColumns = Int32Array.from([...isFixed.keys()].filter((column) => isFixed[column]));
  }

  /** Returns the pattern of a line, or `undefined` if the line has no bytes or unusual text. */
  static of(line: string, read: DumpLine, radix: number): LinePattern | undefined {
    const hexEnd = read.columns().at(-1);
    if (hexEnd === undefined) return undefined;
    const isUsual = !read.hasText || line.includes(shown(read.bytes), hexEnd + 2);
    return isUsual ? new LinePattern(line, read, radix) : undefined;
  }

  /** Sets the offset that the next line must have, from the line that was just read. */
  follow({ offset, bytes }: DumpLine): void {
    // Where the other digits have moved on, no line is the next.
    const isNear = offset.slice(0, -LOW_DIGITS) === this.#highDigits;
    this.#nextOffset = isNear
      ? parseInt(offset.slice(-LOW_DIGITS), this.#radix) + bytes.length
      : -1;
  }

  /**
   * Appends the bytes of the lines from `start` that match the pattern, and returns the number of
   * those lines.
   */
  read(codes: Uint8Array, start: number, output: ByteBuffer): number {
    const { length } = this;
    const [line, fixed, columns] = [this.#line, this.#fixedColumns, this.#hexColumns];
    const [radix, textColumn] = [this.#radix, this.#textColumn];
    const most = Math.floor((codes.length - start) / length);
    output.reserve(most * columns.length);
    const { bytes } = output;
    let count = 0;
    for (; count < most; count++, start += length) {
      // Any bit that is set here means that the line differs.
      let differs = 0;
      for (let i = 0; i < fixed.length; i++) {
        differs |= codes[start + fixed[i]!]! ^ line[fixed[i]!]!;
      }
      let offset = 0;
      for (let i = this.#offsetStart; i < this.#offsetEnd; i++) {
        const digit = VALUES[codes[start + i]!]!;
        if (digit < 0 || digit >= radix) differs = 1;
        offset = offset * radix + digit;
      }
      const at = output.length;
      for (let i = 0; i < columns.length; i++) {
        const column = start + columns[i]!;
        const byte = VALUES[codes[column]!]! << 4 | VALUES[codes[column + 1]!]!;
        differs |= byte >> 8;
        if (textColumn >= 0) differs |= codes[start + textColumn + i]! ^ SHOWN[byte & 255]!;
        bytes[at + i] = byte;
      }
      if (differs !== 0 || offset !== this.#nextOffset) break;
      output.length += columns.length;
      this.#nextOffset += columns.length;
    }
    return count;
  }
}
