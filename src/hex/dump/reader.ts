import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { faultAt, LONGEST_LINE, PIECE_SIZE, type Sink, type TextReader } from "../reader.ts";
import { BOX, type DumpLine, readDumpLine } from "./line.ts";
import { Offsets } from "./offsets.ts";
import { codesOf, LinePattern } from "./pattern.ts";
import { type Tool, toolOf } from "./tools.ts";

/**
 * Making a pattern costs as much as parsing several lines, so a new pattern is made only once in
 * this many parsed lines.
 */
const LINES_PER_PATTERN = 64;

/** A `*` line whose bytes have not been passed on. */
interface Star {
  readonly lineNumber: number;
  /** The index in the pending output at which the repeated bytes belong. */
  readonly at: number;
  readonly repeated: readonly number[];
}

/** Makes the error for a dump that holds more than `maxBytes` bytes. */
export function tooLarge(maxBytes: number): RangeError {
  return new RangeError(
    `Cannot parse hex: the dump expands to more than ${maxBytes} bytes (raise maxBytes)`,
  );
}

/** Reads a dump line by line. */
export class DumpReader implements TextReader {
  readonly #sink: Sink;
  readonly #maxBytes: number;
  readonly #output = new ByteBuffer();
  readonly #codes = new ByteBuffer();
  #unfinished = "";
  #lineNumber: number;
  #tool?: Partial<Tool>;
  #offsets = new Offsets();
  #pattern: LinePattern | undefined;
  #slowLines = 0;
  /** The bytes of the last line with an offset. */
  #previous?: readonly number[];
  /** The error to throw unless the second offset follows from the first line. */
  #doubt: SyntaxError | undefined;
  #hadText = false;
  #isInBox = false;
  /** The line of a `*` that no offset has followed yet. */
  #starLine: number | undefined;
  readonly #stars: Star[] = [];
  readonly #block = new ByteBuffer();
  #repeatedCount = 0;

  /** `*` lines may stand for up to `maxBytes` in all. */
  constructor(sink: Sink, maxBytes: number, linesBefore: number) {
    this.#sink = sink;
    this.#maxBytes = maxBytes;
    this.#lineNumber = linesBefore;
  }

  write(piece: string): void {
    const text = this.#unfinished + piece;
    const codes = codesOf(text, this.#codes);
    let start = this.#readAlike(codes, 0);
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = this.#readAlike(codes, end + 1)) {
      this.#line(text.slice(start, end));
    }
    this.#unfinished = text.slice(start);
    if (this.#unfinished.length > LONGEST_LINE) this.#line(this.#unfinished);
    this.#flush(false);
  }

  end(): void {
    this.#line(this.#unfinished);
    if (this.#starLine) {
      const cause = 'the dump is cut short: no offset says how long "*" repeats';
      throw faultAt(this.#starLine, 1, cause);
    }
    if (this.#doubt) throw this.#doubt;
    if (this.#isInBox) throw this.#fault(0, "the dump is cut short: its box is not closed");
    if (this.#flush(this.#tool?.favorsFirst ?? false)) return;
    throw faultAt(
      this.#stars[0]!.lineNumber,
      1,
      'the offsets fit more than one radix, so "*" has no certain length (dump with -v)',
    );
  }

  #fault(index: number, cause: string): SyntaxError {
    return faultAt(this.#lineNumber, index + 1, cause);
  }

  /** Reads the lines that match the current pattern, and returns the index where they end. */
  #readAlike(codes: Uint8Array, start: number): number {
    const pattern = this.#starLine ? undefined : this.#pattern;
    const output = this.#output;
    const before = output.length;
    const lines = pattern?.read(codes, start, output);
    if (!lines) return start;
    this.#lineNumber += lines;
    const count = output.length - before;
    this.#offsets.advance(count);
    this.#previous = [...output.bytes.subarray(output.length - count / lines, output.length)];
    return start + lines * pattern!.length;
  }

  #line(raw: string): void {
    this.#lineNumber++;
    if (raw.length > LONGEST_LINE) {
      throw this.#fault(LONGEST_LINE, "the line is too long for a dump");
    }
    if (!this.#tool) {
      this.#tool = toolOf(raw) ?? {};
      this.#offsets = new Offsets(this.#tool.radixes);
    }
    const line = raw.replaceAll("\t", " ");
    const read = (this.#tool.readLine ?? readDumpLine)(line);
    if (!read) return this.#otherLine(line);
    if ("cause" in read) throw this.#fault(read.index, read.cause);
    // Once a line has had text, all must.
    if (read.hasText && !this.#hadText) this.#pattern = undefined;
    this.#bytesLine(line, read);
    const { radix } = this.#offsets;
    if (radix && read.hasText === this.#hadText && this.#slowLines++ % LINES_PER_PATTERN === 1) {
      this.#pattern = LinePattern.of(raw, read, radix) ?? this.#pattern;
    }
    this.#pattern?.follow(read);
  }

  #bytesLine(line: string, { offset, bytes, hasText }: DumpLine): void {
    if (this.#hadText && !hasText && bytes.some((byte) => byte !== 0x20)) {
      throw this.#fault(line.length, "the line is cut short");
    }
    const repeated = this.#starLine ? this.#previous! : [];
    const cause = this.#offsets.moveTo(offset, repeated.length);
    if (cause) throw this.#doubt ?? this.#fault(line.indexOf(offset), cause);
    const doubt = !this.#previous && this.#tool!.doubt;
    this.#doubt = doubt ? this.#fault(line.search(/(?<=: +)\w/), doubt) : undefined;
    if (this.#starLine) {
      this.#stars.push({ lineNumber: this.#starLine, at: this.#output.length, repeated });
    }
    this.#starLine = undefined;
    this.#hadText ||= hasText;
    this.#previous = bytes;
    this.#offsets.advance(bytes.length);
    for (const byte of bytes) this.#output.push(byte);
  }

  #otherLine(line: string): void {
    const text = line.trim();
    if (text === "") return;
    if (BOX.test(line)) this.#isInBox = !this.#previous;
    else if (text === "*" && this.#previous?.length) this.#starLine ??= this.#lineNumber;
    else {
      const cause = /^(\.\.\.|…)/.test(text)
        ? "the dump is cut short"
        : "a line of a dump should start with an offset";
      throw this.#fault(line.indexOf(text), cause);
    }
  }

  /**
   * Passes the pending bytes to the sink. Returns false, and passes nothing, while the first line
   * or the length of a `*` is in doubt.
   */
  #flush(takesFirstRadix: boolean): boolean {
    const gaps = !this.#doubt && this.#offsets.takeGaps(takesFirstRadix);
    if (!gaps) return false;
    const bytes = this.#output.take();
    let done = 0;
    for (const [i, { at, repeated }] of this.#stars.splice(0).entries()) {
      this.#repeatedCount += gaps[i]!;
      if (this.#repeatedCount > this.#maxBytes) throw tooLarge(this.#maxBytes);
      this.#sink(bytes.subarray(done, done = at));
      this.#repeat(repeated, gaps[i]!);
    }
    this.#sink(bytes.subarray(done));
    return true;
  }

  #repeat(line: readonly number[], count: number): void {
    this.#block.extend(Math.min(count, Math.ceil(PIECE_SIZE / line.length) * line.length));
    const block = this.#block.take();
    block.set(line);
    for (let filled = line.length; filled < block.length; filled *= 2) {
      block.copyWithin(filled, 0, filled);
    }
    for (let left = count; left > 0; left -= block.length) this.#sink(block.subarray(0, left));
  }
}
