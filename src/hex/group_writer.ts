import type { ByteBuffer } from "../shared/byte_buffer.ts";
import { writePairs } from "./encode.ts";
import { toUtf8 } from "../shared/text.ts";

/** The size of a group of bytes, and the text around and between the groups. */
export interface Grouping {
  readonly delimiter: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly groupSize: number;
}

/** Writes bytes as groups of digits, in UTF-8. The bytes may come in any number of pieces. */
export class GroupWriter {
  readonly #pairs: Uint16Array;
  readonly #groupSize: number;
  readonly #prefix: Uint8Array;
  readonly #between: Uint8Array;
  readonly #suffix: Uint8Array;

  constructor({ delimiter, prefix, suffix, groupSize }: Grouping, pairs: Uint16Array) {
    this.#pairs = pairs;
    this.#groupSize = groupSize;
    this.#prefix = toUtf8("format hex", prefix);
    this.#between = toUtf8("format hex", suffix + delimiter + prefix);
    this.#suffix = toUtf8("format hex", suffix);
  }

  /** Returns the most output, in bytes, that `count` input bytes can need. */
  room(count: number): number {
    return count * 2 + (Math.ceil(count / this.#groupSize) + 1) * this.#between.length;
  }

  /** Writes the next piece. `done` is the number of bytes in the earlier pieces. */
  write(bytes: Uint8Array, done: number, output: ByteBuffer): void {
    if (bytes.length === 0) return;
    output.reserve(this.room(bytes.length));
    if (done === 0) output.append(this.#prefix);
    const view = new DataView(output.bytes.buffer);
    const pairs = this.#pairs;
    const between = this.#between;
    const groupSize = this.#groupSize;
    let at = output.length;
    if (between.length === 0) {
      writePairs(bytes, pairs, view, at);
      at += bytes.length * 2;
    } else {
      let left = done === 0 ? groupSize : (groupSize - done % groupSize) % groupSize;
      for (let i = 0; i < bytes.length; i++, left--, at += 2) {
        if (left === 0) {
          for (let j = 0; j < between.length; j++) view.setUint8(at++, between[j]!);
          left = groupSize;
        }
        view.setUint16(at, pairs[bytes[i]!]!, true);
      }
    }
    output.length = at;
  }

  /** Writes the suffix of the last group. `done` is the number of bytes in all the pieces. */
  end(done: number, output: ByteBuffer): void {
    if (done > 0) output.append(this.#suffix);
  }
}
