import type { ByteOrder } from "../../shared/byte_source.ts";
import { byteOf, bytesFor } from "./position.ts";

/** Where some bits are, and how to read them. */
export interface BitRange {
  readonly order: ByteOrder;
  readonly start: number;
  readonly width: number;
  /** A `"flag"` is a boolean. The default is `"unsigned"`. */
  readonly meaning?: "unsigned" | "signed" | "flag" | undefined;
}

/**
 * Bits that lie within four bytes. In big-endian order they fill each byte from its most significant
 * bit, and in little-endian order from its least.
 */
export class BitWindow {
  // The fields are only declared, because one that starts as undefined is never known to be an integer.
  declare readonly range: BitRange;
  // The bytes, from the least significant. Where there are fewer than four, the last one repeats and
  // is shifted out, so that one branch-free read serves every width and both orders.
  declare readonly byte0: number;
  declare readonly byte1: number;
  declare readonly byte2: number;
  declare readonly byte3: number;
  /** How many bits of the window lie below the field. */
  declare readonly shift: number;
  /** How many bits of a word the field leaves unused. */
  declare readonly unused: number;
  /** The field's bits within the window. */
  declare readonly mask: number;
  declare readonly signed: boolean;
  declare readonly isFlag: boolean;
  /** Whether it is the first, and the last, of the neighbours that share its bytes. */
  declare readonly opens: boolean;
  declare readonly closes: boolean;
  /** Whether those neighbours have every bit of the bytes, so that writing them need not keep any. */
  declare readonly isWhole: boolean;

  /** Whether `width` bits from `start` fit one window. */
  static covers(start: number, width: number): boolean {
    return start % 8 + width <= 32;
  }

  /** The window may take in a `group` of neighbours, so that all can share one load. */
  constructor(range: BitRange, group: readonly BitRange[] = [range]) {
    const [first, last] = [group[0]!, group.at(-1)!];
    const { order, start, width, meaning } = range;
    const base = byteOf(first.start);
    const span = bytesFor(last.start + last.width) - base;
    const byte = (i: number): number =>
      base + (order === "big" ? Math.max(span - 1 - i, 0) : Math.min(i, span - 1)) | 0;
    this.range = range;
    this.byte0 = byte(0);
    this.byte1 = byte(1);
    this.byte2 = byte(2);
    this.byte3 = byte(3);
    this.shift = (order === "big" ? (base + span) * 8 - width - start : start - base * 8) | 0;
    this.unused = 32 - width | 0;
    this.mask = -1 >>> this.unused << this.shift;
    this.signed = meaning === "signed";
    this.isFlag = meaning === "flag";
    this.opens = range === first;
    this.closes = range === last;
    this.isWhole = group.reduce((total, { width }) => total + width, 0) === span * 8;
  }

  read(bytes: Uint8Array, at: number): number {
    return this.extract(this.load(bytes, at));
  }

  /** Writes the low bits of `value`, and keeps the bits around them. */
  write(bytes: Uint8Array, at: number, value: number): void {
    this.store(bytes, at, this.insert(this.load(bytes, at), value | 0));
  }

  load(bytes: Uint8Array, at: number): number {
    return bytes[at + this.byte3]! << 24 | bytes[at + this.byte2]! << 16 |
      bytes[at + this.byte1]! << 8 | bytes[at + this.byte0]!;
  }

  store(bytes: Uint8Array, at: number, word: number): void {
    // From the top down, so that a repeated index ends with its true byte.
    bytes[at + this.byte3] = word >> 24;
    bytes[at + this.byte2] = word >> 16;
    bytes[at + this.byte1] = word >> 8;
    bytes[at + this.byte0] = word;
  }

  extract(word: number): number {
    const { unused, shift } = this;
    if (this.signed) return word << unused - shift >> unused;
    // Apart, because once a shift has given more than an int32, runtimes make all its results doubles.
    return unused === 0 ? word >>> 0 : (word & this.mask) >>> shift | 0;
  }

  /** `bits` is an int32. */
  insert(word: number, bits: number): number {
    return word & ~this.mask | bits << this.shift & this.mask;
  }

  /** The bits for a number, or for a flag a boolean, that the field holds. */
  bitsOf(value: unknown): number | undefined {
    if (this.isFlag) return value === true ? 1 : value === false ? 0 : undefined;
    if (typeof value !== "number") return undefined;
    const bits = value | 0;
    return this.extract(bits << this.shift) === value ? bits : undefined;
  }
}

/** The same windows, with neighbours that lie within the same four bytes sharing them. */
export function shareWindows(
  windows: readonly (BitWindow | undefined)[],
): (BitWindow | undefined)[] {
  const shared: (BitWindow | undefined)[] = [];
  while (shared.length < windows.length) {
    const group: BitRange[] = [];
    for (let next; (next = windows[shared.length + group.length]?.range);) {
      const first = group[0] ?? next;
      if (
        next.order !== first.order ||
        !BitWindow.covers(first.start, next.start + next.width - first.start)
      ) break;
      group.push(next);
    }
    if (group.length === 0) shared.push(undefined);
    for (const range of group) shared.push(new BitWindow(range, group));
  }
  return shared;
}
