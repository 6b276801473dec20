// LEB128 below 2 ** 32, without bigints. All else, and so every fault, is left to the general codec.

import type { Codec } from "../contract.ts";

export interface Leb128Plan {
  readonly kind: "leb128";
  /** The byte that it starts on. */
  readonly first: number;
  readonly limits: Limits;
}

/** What a varint field can hold. */
export interface Limits {
  readonly bits: number;
  readonly mostBytes: number;
  readonly toValue: (value: number) => unknown;
}

/** The value of the `size` bytes at `at`, of which there are at most five. */
function valueOf(bytes: Uint8Array, at: number, size: number): number {
  let low = 0;
  for (let i = 0; i < size && i < 4; i++) low |= (bytes[at + i]! & 0x7f) << 7 * i;
  return size < 5 ? low : low + bytes[at + 4]! * 0x10000000;
}

/** How many bytes after the first an int32 takes, as unsigned. 37 / 256 is near enough to 1 / 7. */
function moreBytesFor(word: number): number {
  return (31 - Math.clz32(word | 1)) * 37 >> 8;
}

/**
 * Writes five bytes, of which the value's own come first, and returns the index after those. A loop
 * would spend most of its time on guessing wrong where it ends.
 */
function putLoosely(word: number, bytes: Uint8Array, at: number): number {
  const extra = moreBytesFor(word);
  bytes[at] = word & 0x7f | 0 - extra >> 31 & 0x80;
  bytes[at + 1] = word >> 7 & 0x7f | 1 - extra >> 31 & 0x80;
  bytes[at + 2] = word >> 14 & 0x7f | 2 - extra >> 31 & 0x80;
  bytes[at + 3] = word >> 21 & 0x7f | 3 - extra >> 31 & 0x80;
  bytes[at + 4] = word >> 28 & 0x0f;
  return at + extra + 1;
}

/**
 * Adds values to `values` until it has `count`, or `end` comes. Returns where they end, or -1. It
 * takes four bytes at once, for the same reason, and ignores those after a value's last.
 */
function readAll(
  bytes: Uint8Array,
  at: number,
  end: number,
  values: number[],
  count: number,
): number {
  let i = 0;
  for (; i < count && at < end; i++) {
    const word = at + 4 <= end
      ? bytes[at]! | bytes[at + 1]! << 8 | bytes[at + 2]! << 16 | bytes[at + 3]! << 24
      : lastBytes(bytes, at, end);
    const stops = ~word & 0x80808080;
    // Ones up to the first stop, or everywhere if there is none.
    const mask = stops ^ stops - 1;
    const own = word & mask;
    const low = own & 0x7f | own >> 1 & 0x3f80 | own >> 2 & 0x1fc000 | own >> 3 & 0xfe00000;
    at += 4 - (Math.clz32(mask) >> 3);
    if (stops !== 0) values[i] = low;
    else if (at < end && bytes[at]! < 16) values[i] = low + bytes[at++]! * 0x10000000;
    else return -1;
  }
  return i < values.length ? -1 : at;
}

/** Fewer than four bytes as a word, filled up with bytes that end no value. */
function lastBytes(bytes: Uint8Array, at: number, end: number): number {
  let word = -1;
  for (let i = end - 1; i >= at; i--) word = word << 8 | bytes[i]!;
  return word;
}

/** `first` is the byte that the field starts on. */
export function quickLeb128(
  limits: Limits,
  first: number,
  general: Codec,
): Codec {
  const { bits, mostBytes, toValue } = limits;
  const plan: Leb128Plan = { kind: "leb128", first, limits };
  const most = 2 ** Math.min(bits, 32) - 1;
  const longest = Math.min(mostBytes, 5);
  const isNumber = toValue === Number;
  return {
    plan,
    checksOwnBounds: false,
    read(bytes, at, reading, scope) {
      const limit = Math.min(reading.end - at - first, longest);
      let extra = 0;
      while (extra < limit && bytes[at + first + extra]! >= 0x80) extra++;
      const value = extra < limit ? valueOf(bytes, at + first, extra + 1) : Infinity;
      if (value > most) return general.read(bytes, at, reading, scope);
      reading.variableBytes = extra;
      return isNumber ? value : toValue(value);
    },
    readMany(bytes, at, count, reading) {
      if (!isNumber || bits < 32) return undefined;
      const values = new Array<number>(count ?? 0);
      const end = readAll(bytes, at, reading.end, values, count ?? reading.end - at);
      reading.variableBytes = end - at;
      return end < 0 ? undefined : values;
    },
    write(value, output, at, scope) {
      if (typeof value !== "number" || value >>> 0 !== value || value > most) {
        return general.write(value, output, at, scope);
      }
      const extra = moreBytesFor(value);
      output.extend(extra);
      for (let i = 0; i <= extra; i++) {
        output.bytes[at + first + i] = value >>> 7 * i & 0x7f | (i < extra ? 0x80 : 0);
      }
    },
    writeMany(values, output, at) {
      if (!isNumber || bits < 32) return false;
      const count = values.length;
      // What follows has not been written yet, so nothing is lost under the loose bytes.
      output.reserve(count * 4);
      const { bytes } = output;
      let next = at;
      for (let i = 0; i < count; i++) {
        const value = values[i];
        if (typeof value !== "number" || value >>> 0 !== value) return false;
        next = putLoosely(value | 0, bytes, next);
      }
      output.length += next - at - count;
      return true;
    },
  };
}
