import type { ByteBuffer } from "./byte_buffer.ts";
import { LOWER_PAIRS } from "./digits.ts";
import { type DumpShape, shownAs } from "./dump_styles.ts";
import { toUtf8 } from "./text.ts";

/** An offset below 2 ** 53 has at most this many digits. */
const LONGEST_OFFSET = 14;

/** For each byte, its two digits and, above them, its character in the text column. */
function cellTable(): Int32Array {
  return new Int32Array(256).map((_, byte) => LOWER_PAIRS[byte] | shownAs(byte) << 16);
}

const CELLS = /* @__PURE__ */ cellTable();

const ascii = (text: string): Uint8Array => toUtf8("dump", text);

/** Writes a dump as ASCII. The bytes may come in any number of pieces. */
export class DumpWriter {
  readonly #shape: DumpShape;
  readonly #output: ByteBuffer;
  readonly #width: number;
  readonly #columns: Int32Array;
  /** The template, to be copied four characters at a time. */
  readonly #templateWords: Int32Array;
  /** The start of a line that the last piece left unfinished. */
  readonly #partial: Uint8Array;
  #partialLength = 0;
  /** The last full line that was printed. */
  readonly #previous: Uint8Array;
  #state: "empty" | "printing" | "squeezing" = "empty";
  #offset: number;

  constructor(shape: DumpShape, startOffset: number, output: ByteBuffer) {
    this.#shape = shape;
    this.#output = output;
    this.#offset = startOffset;
    this.#width = shape.hexColumns.length;
    this.#columns = Int32Array.from(shape.hexColumns);
    const padded = new DataView(ascii(`${shape.template}   `).buffer);
    this.#templateWords = new Int32Array(padded.byteLength >> 2).map((_, i) =>
      padded.getInt32(4 * i, true)
    );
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
      this.#fullLine(this.#partial, 0);
    }
    for (; at + width <= bytes.length; at += width) this.#fullLine(bytes, at);
    this.#partial.set(bytes.subarray(at));
    this.#partialLength = bytes.length - at;
  }

  end(): void {
    const { template, textColumn, padsText, squeezes, footer } = this.#shape;
    if (this.#partialLength > 0) {
      this.#line(this.#partial, 0, this.#partialLength);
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

  #fullLine(bytes: Uint8Array, start: number): void {
    if (this.#shape.squeezes && this.#repeats(bytes, start)) {
      if (this.#state === "printing") this.#output.append(Uint8Array.of(0x2a, 0x0a));
      this.#state = "squeezing";
      this.#offset += this.#width;
    } else this.#line(bytes, start, this.#width);
  }

  /** Whether a line is the same as the one before. Remembers it for the next. */
  #repeats(bytes: Uint8Array, start: number): boolean {
    const previous = this.#previous;
    let difference = 0;
    for (let i = 0; i < previous.length; i++) {
      difference |= previous[i] ^ bytes[start + i];
      previous[i] = bytes[start + i];
    }
    return difference === 0 && this.#state !== "empty";
  }

  #line(bytes: Uint8Array, start: number, count: number): void {
    const { header, opening, template, textColumn } = this.#shape;
    const output = this.#output;
    if (this.#state === "empty") output.append(ascii(header));
    this.#state = "printing";
    output.reserve(opening.length + LONGEST_OFFSET + template.length + 3);
    if (opening) output.push(opening.charCodeAt(0));
    const at = this.#writeOffset();
    const { view } = output;
    const words = this.#templateWords;
    const columns = this.#columns;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    for (let i = 0; i < count; i++) {
      const cell = CELLS[bytes[start + i]];
      view.setUint16(at + columns[i], cell, true);
      view.setUint8(at + textColumn + i, cell >> 16);
    }
    output.length = at + template.length;
    this.#offset += count;
  }

  /** Writes at least eight digits, and returns where they end. */
  #writeOffset(): number {
    const { view } = this.#output;
    const offset = this.#offset;
    let at = this.#output.length;
    if (offset > 0xffffffff) {
      for (const digit of Math.floor(offset / 2 ** 32).toString(16)) {
        view.setUint8(at++, digit.charCodeAt(0));
      }
    }
    view.setInt32(at, LOWER_PAIRS[offset >>> 24] | LOWER_PAIRS[offset >>> 16 & 255] << 16, true);
    view.setInt32(at + 4, LOWER_PAIRS[offset >>> 8 & 255] | LOWER_PAIRS[offset & 255] << 16, true);
    return at + 8;
  }
}
