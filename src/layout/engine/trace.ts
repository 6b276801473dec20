import { isInteger } from "../../integer/convert.ts";
import type { ByteOrder } from "../../shared/byte_source.ts";
import type { BitRange } from "./bit_window.ts";
import { Fault } from "./fault.ts";
import { byteOf } from "./position.ts";

/** Some bits of the source, as `describe` shows them. */
export interface Span {
  readonly byte: number;
  readonly bit: number;
  readonly width: number;
  /** The first bits, as they stand in the value. */
  readonly pattern: string;
  /** For a number: the order in which its bits fill their bytes. */
  readonly order: ByteOrder | undefined;
}

/** A member, an element or a prefix that was read, or whose reading was begun. */
export interface Entry {
  readonly step: string;
  parts: Entry[];
  /** Its place in the source, in bits. It has a `width` once it has been read. */
  position: number;
  width?: number;
  /** The bits that belong to none of its parts. */
  own?: Span;
  value?: unknown;
  /** The integer that its value was converted from, if any. */
  stored?: unknown;
  /** Set if it stands for many elements of an array, which were read without a trace. */
  readonly fold?: Fold;
}

/** Elements in a row. Their entries are made from bytes that start at offset `base` of the source. */
export interface Fold {
  readonly count: number;
  all(bytes: Uint8Array, base: number): Entry[];
  last(bytes: Uint8Array, base: number): Entry;
}

/** Where the bytes that are being read are in the source. They may be a rearranged copy. */
export interface Origin {
  byteOf(byte: number): number;
  /** The first bit of `width` bits from `position`. */
  positionOf(position: number, width: number): number;
}

const LONGEST_PATTERN = 32;

/** Records a decode field by field, for `describe` and `dissect`. */
export class Trace {
  readonly root: Entry;
  origin: Origin;
  /** The decode is stopped at the first element that starts at this bit or later. */
  limit = Infinity;
  /** Only if long arrays are folded: the `origin` of the source itself. */
  foldsIn: Origin | undefined;
  /** How many entries it has. */
  size = 0;
  /** The field that is being read. */
  current: Entry;

  /** The decode starts at index `at` of bytes that start at offset `base` of the source. */
  constructor(base: number, at: number) {
    this.root = this.current = { step: "", parts: [], position: (base + at) * 8 };
    this.origin = { byteOf: (byte) => base + byte, positionOf: (position) => base * 8 + position };
  }

  /** Records a part of the current field. `read` returns its value and its width. */
  part(step: string, position: number, read: () => [unknown, number]): unknown {
    const outer = this.current;
    const entry: Entry = { step, parts: [], position: this.origin.positionOf(position, 1) };
    if (entry.position >= this.limit && step[0] === "[") throw new Fault(RangeError, "stopped");
    this.size++;
    outer.parts.push(this.current = entry);
    [entry.value, entry.width] = read();
    entry.position = this.origin.positionOf(position, entry.width);
    this.current = outer;
    return entry.value;
  }

  /** Notes the value that is about to be converted. Of several conversions, the innermost counts. */
  converted(value: unknown): void {
    const isNumber = typeof value === "number" || typeof value === "bigint" || isInteger(value);
    if (isNumber) this.current.stored ??= value;
  }

  /** A number is shown from its most significant bit, and bytes and text from their first byte. */
  bits({ order, start, width }: BitRange, isNumber: boolean, bytes: Uint8Array, at: number): void {
    const position = (i: number): number => order === "big" ? i : isNumber ? width - 1 - i : i ^ 7;
    const digits = new Array<number>(Math.min(width, LONGEST_PATTERN));
    for (let i = 0; i < digits.length; i++) {
      const bit = start + position(i);
      digits[i] = 0x30 | bytes[at + byteOf(bit)]! >> (order === "big" ? 7 - bit % 8 : bit % 8) & 1;
    }
    this.current.own = {
      byte: this.origin.byteOf(at + byteOf(start)),
      bit: start % 8,
      width,
      pattern: String.fromCharCode(...digits),
      order: isNumber ? order : undefined,
    };
  }
}
