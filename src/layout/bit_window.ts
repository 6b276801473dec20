import type { ByteOrder } from "../byte_source.ts";
import { byteOf, bytesFor } from "./spec.ts";

/**
 * Bits that lie within four bytes. In big-endian order they fill each byte from its most significant
 * bit, and in little-endian order from its least.
 */
export class BitWindow {
  // The bytes, from the least significant. Where there are fewer than four, the last one repeats and
  // is shifted out, so that one branch-free read serves every width and both orders.
  readonly byte0: number;
  readonly byte1: number;
  readonly byte2: number;
  readonly byte3: number;
  /** How many bits of the window lie below the field. */
  readonly shift: number;
  /** How many bits of a word the field leaves unused. */
  readonly unused: number;
  readonly signed: boolean;

  /** Whether `width` bits from `start` fit one window. */
  static covers(start: number, width: number): boolean {
    return start % 8 + width <= 32;
  }

  constructor(order: ByteOrder, start: number, width: number, signed: boolean = false) {
    const span = bytesFor(start % 8 + width) | 0;
    const byte = (i: number): number =>
      byteOf(start) + (order === "big" ? Math.max(span - 1 - i, 0) : Math.min(i, span - 1)) | 0;
    this.byte0 = byte(0);
    this.byte1 = byte(1);
    this.byte2 = byte(2);
    this.byte3 = byte(3);
    this.shift = (order === "big" ? span * 8 - width - start % 8 : start % 8) | 0;
    this.unused = 32 - width | 0;
    this.signed = signed;
  }

  read(bytes: Uint8Array, at: number): number {
    const top = this.#load(bytes, at) << this.unused - this.shift;
    return this.signed ? top >> this.unused : top >>> this.unused;
  }

  /** Writes the low bits of `value`, and keeps the bits around them. */
  write(bytes: Uint8Array, at: number, value: number): void {
    const mask = -1 >>> this.unused << this.shift;
    const word = this.#load(bytes, at) & ~mask | value << this.shift & mask;
    // From the top down, so that a repeated index ends with its true byte.
    bytes[at + this.byte3] = word >> 24;
    bytes[at + this.byte2] = word >> 16;
    bytes[at + this.byte1] = word >> 8;
    bytes[at + this.byte0] = word;
  }

  #load(bytes: Uint8Array, at: number): number {
    return bytes[at + this.byte3] << 24 | bytes[at + this.byte2] << 16 |
      bytes[at + this.byte1] << 8 | bytes[at + this.byte0];
  }
}

/** Whole bytes at any bit position: each is the next eight bits. */
export class ByteRun {
  readonly #first: number;
  /** Absent where the bytes are aligned. */
  readonly #window?: BitWindow;

  constructor(order: ByteOrder, start: number) {
    this.#first = byteOf(start);
    if (start % 8 !== 0) this.#window = new BitWindow(order, start, 8);
  }

  /** Copies `count` bytes out of the source. */
  read(source: Uint8Array, at: number, into: Uint8Array, count: number): void {
    const window = this.#window;
    const first = at + this.#first;
    if (window) { for (let i = 0; i < count; i++) into[i] = window.read(source, at + i); }
    else copy(source, first, into, 0, count);
  }

  /** Copies `count` bytes into the destination. */
  write(destination: Uint8Array, at: number, from: Uint8Array, count: number): void {
    const window = this.#window;
    if (window) { for (let i = 0; i < count; i++) window.write(destination, at + i, from[i]); }
    else copy(from, 0, destination, at + this.#first, count);
  }
}

/** Copies bytes. A loop beats making a view for a few. */
export function copy(
  from: Uint8Array,
  fromAt: number,
  to: Uint8Array,
  toAt: number,
  count: number,
): void {
  if (count > 64) return to.set(from.subarray(fromAt, fromAt + count), toAt);
  for (let i = 0; i < count; i++) to[toAt + i] = from[fromAt + i];
}
