import type { ByteOrder } from "../../shared/byte_source.ts";
import { BitWindow } from "./bit_window.ts";
import { byteOf } from "./position.ts";

/** Whole bytes at any bit position: each is the next eight bits. */
export class ByteRun {
  /** The byte that it starts in. */
  declare readonly first: number;
  /** Absent where the bytes are aligned. */
  declare readonly window: BitWindow | undefined;

  constructor(order: ByteOrder, start: number) {
    this.first = byteOf(start);
    this.window = start % 8 === 0 ? undefined : new BitWindow({ order, start, width: 8 });
  }

  /** The first byte of the run at `at`. */
  get(source: Uint8Array, at: number): number {
    return this.window === undefined ? source[at + this.first]! : this.window.read(source, at);
  }

  set(destination: Uint8Array, at: number, byte: number): void {
    if (this.window === undefined) destination[at + this.first] = byte;
    else this.window.write(destination, at, byte);
  }

  /** Copies `count` bytes out of the source. */
  read(source: Uint8Array, at: number, into: Uint8Array, count: number): void {
    if (this.window === undefined) return copy(source, at + this.first, into, 0, count);
    for (let i = 0; i < count; i++) into[i] = this.get(source, at + i);
  }

  /** Copies `count` bytes into the destination. */
  write(destination: Uint8Array, at: number, from: Uint8Array, count: number): void {
    if (this.window === undefined) return copy(from, 0, destination, at + this.first, count);
    for (let i = 0; i < count; i++) this.set(destination, at + i, from[i]!);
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
  if (count > 16 && count === from.length) return to.set(from, toAt);
  if (count > 48) return to.set(viewOf(from, fromAt, count), toAt);
  for (let i = 0; i < count; i++) to[toAt + i] = from[fromAt + i]!;
}

/** Some bytes in memory of their own. */
export function copyOf(bytes: Uint8Array, from: number, count: number): Uint8Array<ArrayBuffer> {
  if (count > 48 && bytes.constructor === Uint8Array) return bytes.slice(from, from + count);
  const own = new Uint8Array(count);
  copy(bytes, from, own, 0, count);
  return own;
}

/** A plain view, also of a `Buffer`, whose own `subarray` is slow and whose `slice` is no copy. */
export function viewOf(bytes: Uint8Array, from: number, count: number): Uint8Array {
  return bytes.constructor === Uint8Array
    ? bytes.subarray(from, from + count)
    : new Uint8Array(bytes.buffer, bytes.byteOffset + from, count);
}

/** Sets `bits` bits from bit `start` to zero. */
export function clearBits(bytes: Uint8Array, order: ByteOrder, start: number, bits: number): void {
  const end = start + bits;
  const [first, last] = [byteOf(start), byteOf(end)];
  const kept = bytes[first]! & leadingBits(order, start % 8);
  if (end % 8 !== 0) bytes[last]! &= ~leadingBits(order, end % 8);
  for (let i = first; i < last; i++) bytes[i] = 0;
  if (start % 8 !== 0) bytes[first]! |= kept;
}

/** A mask of the `count` bits that fill a byte first. */
export function leadingBits(order: ByteOrder, count: number): number {
  return order === "big" ? 0xff00 >> count & 0xff : (1 << count) - 1;
}
