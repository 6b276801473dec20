import type { ByteOrder } from "../../../shared/byte_source.ts";
import { ByteRun } from "../byte_run.ts";
import { Fault, fromAhead, shortage } from "../fault.ts";
import { byteOf, bytesFor } from "../position.ts";
import type { Reading } from "../reading.ts";
import { showValue } from "../show_value.ts";
import { checkAhead, type Writing } from "../writing.ts";
import type { Counter } from "./counter.ts";

/** The bytes that end an array. They are left for the next field. */
export class Mark {
  readonly bytes: Uint8Array;
  readonly counter: Counter;
  readonly #run: ByteRun;
  readonly #start: number;

  /** `counter` is that of the array. */
  constructor(bytes: Uint8Array, order: ByteOrder, counter: Counter) {
    this.bytes = bytes;
    this.counter = counter;
    this.#start = counter.start % 8;
    this.#run = new ByteRun(order, this.#start);
  }

  /** Whether the array ends where an element would start at `byte`. In a stream or a draft, it may be too soon to tell. */
  endsAt(source: Uint8Array, byte: number, reading: Reading): boolean {
    const { end, paused, settled } = reading;
    const position = byte * 8 + this.#start;
    const isEnd = this.#isEnd(byte, end);
    if (isEnd && settled !== undefined) return true;
    let left = this.#left(byte, end);
    if (settled !== undefined) left = Math.min(left, byteOf(settled - position));
    const agreeing = this.#agreeing(source, byte, left);
    if (agreeing === this.bytes.length) return true;
    if (agreeing < left && !isEnd) return false;
    if (paused !== undefined || settled !== undefined) {
      throw fromAhead(shortage(byte, this.#start, (left + 1) * 8, end), position, end);
    }
    reading.searchedTo = end;
    return isEnd;
  }

  /** Refuses an element of `size` bytes that starts with the mark, which may run on into what follows. */
  checkElement(output: Writing, byte: number, size: number): void {
    if (this.#agreeing(output.bytes, byte, size) < Math.min(size, this.bytes.length)) return;
    checkAhead(output, byte, (bytes, byte, end) => {
      if (!this.#isAt(bytes, byte, end)) return;
      const cause = `it starts with the mark ${showValue(this.bytes)}, which would end the array`;
      throw new Fault(RangeError, cause);
    });
  }

  /** Refuses an array that is followed by neither the mark nor the end. It starts at `first` and ends at `byte`. */
  checkEnd(output: Writing, first: number, byte: number): void {
    checkAhead(output, first, (bytes, moved, end) => {
      const after = moved + byte - first;
      if (this.#isEnd(after, end) || this.#isAt(bytes, after, end)) return;
      const cause = `the mark ${showValue(this.bytes)} must follow it, or decoding would not stop`;
      throw new Fault(RangeError, cause);
    });
  }

  /** Whether only the footer is left. */
  #isEnd(byte: number, end: number): boolean {
    return end - byte <= this.counter.reserved - byteOf(this.counter.start);
  }

  #isAt(source: Uint8Array, byte: number, end: number): boolean {
    return this.#agreeing(source, byte, this.#left(byte, end)) === this.bytes.length;
  }

  #left(byte: number, end: number): number {
    return end - byte - bytesFor(this.#start);
  }

  /** How many of the next `count` bytes are the start of the mark. */
  #agreeing(source: Uint8Array, byte: number, count: number): number {
    let i = 0;
    while (
      i < count && i < this.bytes.length && this.#run.get(source, byte + i) === this.bytes[i]
    ) i++;
    return i;
  }
}
