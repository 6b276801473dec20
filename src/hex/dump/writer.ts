import { WORD_RANGE } from "../../integer/words.ts";
import type { ByteBuffer } from "../../shared/byte_buffer.ts";
import { LOWER_PAIRS } from "../digits.ts";
import { type DumpShape, shownAs } from "./styles.ts";
import { toUtf8 } from "../../shared/text.ts";

const BLOCK_LINES = 64;

/** Makes a table with each byte's two digits in bits 0 to 15, and its text character above them. */
function cellTable(pairs: Uint16Array): Int32Array {
  return new Int32Array(256).map((_, byte) => pairs[byte]! | shownAs(byte) << 16);
}

const CELLS = /* @__PURE__ */ cellTable(LOWER_PAIRS);

const ascii = (text: string): Uint8Array => toUtf8("dump", text);

/** Writes a dump as ASCII. The bytes may come in any number of pieces. */
export class DumpWriter {
  readonly #shape: DumpShape;
  readonly #output: ByteBuffer;
  readonly #width: number;
  readonly #cells: Int32Array;
  readonly #columns: Int32Array;
  readonly #textColumn: number;
  /** A block of lines with nothing filled in but their `#lead`. */
  #blank: Uint8Array = new Uint8Array();
  #lead?: string;
  /** The start of a line that the last piece left unfinished. */
  readonly #partial: Uint8Array;
  #partialLength = 0;
  /** The last full line that was printed. */
  readonly #previous: Uint8Array;
  #state: "empty" | "printing" | "squeezing" = "empty";
  #offset: number;

  /** `pairs` are the digits for the bytes. Offsets are always in lower case, as with `xxd -u`. */
  constructor(
    shape: DumpShape,
    startOffset: number,
    output: ByteBuffer,
    pairs: Uint16Array = LOWER_PAIRS,
  ) {
    this.#cells = pairs === LOWER_PAIRS ? CELLS : cellTable(pairs);
    this.#shape = shape;
    this.#output = output;
    this.#offset = startOffset;
    this.#width = shape.hexColumns.length;
    this.#columns = Int32Array.from(shape.hexColumns);
    this.#textColumn = shape.textColumn;
    this.#partial = new Uint8Array(this.#width);
    this.#previous = new Uint8Array(this.#width);
  }

  write(bytes: Uint8Array): void {
    const width = this.#width;
    let at = 0;
    if (this.#partialLength > 0) {
      at = Math.min(width - this.#partialLength, bytes.length);
      this.#partial.set(bytes.subarray(0, at), this.#partialLength);
      this.#partialLength += at;
      if (this.#partialLength < width) return;
      this.#fullLines(this.#partial);
    }
    this.#partialLength = (bytes.length - at) % width;
    const end = bytes.length - this.#partialLength;
    if (end > at) this.#fullLines(bytes.subarray(at, end));
    this.#partial.set(bytes.subarray(end));
  }

  end(): void {
    const { template, textColumn, padsText, squeezes, footer } = this.#shape;
    if (this.#partialLength > 0) {
      this.#print(this.#partial, 0, 1, this.#partialLength);
      if (!padsText) {
        const closing = template.slice(textColumn + this.#width);
        this.#output.length -= closing.length + this.#width - this.#partialLength;
        this.#output.append(ascii(closing));
      }
    }
    if (this.#state === "empty") return;
    this.#output.append(
      ascii(squeezes ? `${this.#offset.toString(16).padStart(8, "0")}\n` : footer),
    );
  }

  /** Splits whole lines into runs to print and runs to replace with `*`. */
  #fullLines(bytes: Uint8Array): void {
    const width = this.#width;
    const { squeezes } = this.#shape;
    const repeats = (start: number): boolean =>
      start > 0
        ? repeatsLine(bytes, start, width)
        : this.#state !== "empty" && this.#previous.every((byte, i) => byte === bytes[i]);
    for (let start = 0, end; start < bytes.length; start = end) {
      const isRepeat = squeezes && repeats(start);
      end = squeezes ? start + width : bytes.length;
      while (end < bytes.length && repeatsLine(bytes, end, width) === isRepeat) end += width;
      if (!isRepeat) this.#print(bytes, start, (end - start) / width, width);
      else {
        if (this.#state === "printing") this.#output.append(Uint8Array.of(0x2a, 0x0a));
        this.#state = "squeezing";
        this.#offset += end - start;
      }
    }
    this.#previous.set(bytes.subarray(-width));
  }

  /** Prints lines of `count` bytes each, in blocks that stay in the processor's cache. */
  #print(bytes: Uint8Array, start: number, lines: number, count: number): void {
    const { header, opening, template } = this.#shape;
    const output = this.#output;
    if (this.#state === "empty") output.append(ascii(header));
    this.#state = "printing";
    while (lines > 0) {
      // Within a block, only the last eight digits of the offset change.
      const high = Math.floor(this.#offset / WORD_RANGE);
      const low = this.#offset % WORD_RANGE;
      const block = Math.min(lines, BLOCK_LINES, Math.ceil((WORD_RANGE - low) / count));
      const lead = opening + (high ? high.toString(16) : "");
      const lineLength = lead.length + 8 + template.length;
      if (lead !== this.#lead) {
        this.#blank = ascii(`${lead}00000000${template}`.repeat(BLOCK_LINES));
      }
      this.#lead = lead;
      const at = output.length + lead.length + 8;
      output.append(this.#blank.subarray(0, block * lineLength));
      for (let i = 0; i < block; i++) {
        this.#fill(
          output.bytes,
          at + i * lineLength,
          low + i * count | 0,
          bytes,
          start + i * count,
          count,
        );
      }
      this.#offset += block * count;
      start += block * count;
      lines -= block;
    }
  }

  /** Fills in a blank line whose offset ends at `at`. */
  #fill(
    line: Uint8Array,
    at: number,
    offset: number,
    bytes: Uint8Array,
    start: number,
    count: number,
  ): void {
    for (let i = 1; i <= 4; i++, offset >>= 8) {
      const cell = CELLS[offset & 0xff]!;
      line[at - 2 * i] = cell;
      line[at - 2 * i + 1] = cell >> 8;
    }
    const cells = this.#cells;
    const columns = this.#columns;
    const text = at + this.#textColumn;
    for (let i = 0; i < count; i++) {
      const cell = cells[bytes[start + i]!]!;
      const column = at + columns[i]!;
      line[column] = cell;
      line[column + 1] = cell >> 8;
      line[text + i] = cell >> 16;
    }
  }
}

/** Whether the line at `start` is the same as the one before. Most differ in their first byte. */
export function repeatsLine(bytes: Uint8Array, start: number, width: number): boolean {
  for (let i = start; i < start + width; i++) if (bytes[i] !== bytes[i - width]) return false;
  return true;
}
