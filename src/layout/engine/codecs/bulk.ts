// Many numbers in a row, each loop made for one width.

import type { ByteOrder } from "../../../shared/byte_source.ts";
import type { BitWindow } from "../bit_window.ts";
import { copyOf } from "../byte_run.ts";
import type { Bulk } from "./elements.ts";

export interface TypedArrayClass {
  readonly BYTES_PER_ELEMENT: number;
  new (source: ArrayBuffer | ArrayLike<never>): ArrayBufferView;
}

/** Apart from `readWords`, whose doubles would make a runtime slow with these small integers. */
function readShorts(
  window: BitWindow,
  size: number,
  bytes: Uint8Array,
  at: number,
  count: number,
): number[] {
  const values = new Array<number>(count);
  const { byte0, byte1, unused } = window;
  const above = unused - window.shift;
  const mask = window.signed ? -1 : (1 << size * 8) - 1;
  for (let i = 0; i < count; i++, at += size) {
    values[i] = (bytes[at + byte1]! << 8 | bytes[at + byte0]!) << above >> unused & mask;
  }
  return values;
}

function readWords(
  window: BitWindow,
  size: number,
  bytes: Uint8Array,
  at: number,
  count: number,
): number[] {
  const values = new Array<number>(count);
  for (let i = 0; i < count; i++, at += size) values[i] = window.read(bytes, at);
  return values;
}

/** Elements that each fill a window. */
export function windowBulk(window: BitWindow, size: number): Bulk {
  return {
    read: (bytes, at, count) =>
      (size <= 2 && window.byte1 === window.byte2 ? readShorts : readWords)(
        window,
        size,
        bytes,
        at,
        count,
      ),
    write(values, bytes, at) {
      for (let i = 0; i < values.length; i++, at += size) {
        const bits = window.bitsOf(values[i]);
        if (bits === undefined) return false;
        window.write(bytes, at, bits);
      }
      return true;
    },
  };
}

function machineOrder(): ByteOrder {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? "little" : "big";
}

/** Two elements at a time. */
function swapShorts(buffer: ArrayBuffer): void {
  const words = new Int32Array(buffer, 0, Math.floor(buffer.byteLength / 4));
  const { length } = words;
  for (let i = 0; i < length; i++) {
    const word = words[i]!;
    words[i] = word << 8 & 0xff00ff00 | word >>> 8 & 0x00ff00ff;
  }
  new Uint8Array(buffer, length * 4).reverse();
}

/** A view swaps a word in one machine instruction, so that the loop itself would cost the most. */
function swappedWords(view: DataView, isLittle: boolean): Int32Array<ArrayBuffer> {
  const words = new Int32Array(view.byteLength / 4);
  const { length } = words;
  // As far as `at` is an int32.
  const inEights = isLittle ? 0 : Math.min(length, 1 << 29) & ~7;
  for (let i = 0, at = 0; i < inEights; i += 8, at += 32) {
    words[i] = view.getInt32(at);
    words[i | 1] = view.getInt32(at | 4);
    words[i | 2] = view.getInt32(at | 8);
    words[i | 3] = view.getInt32(at | 12);
    words[i | 4] = view.getInt32(at | 16);
    words[i | 5] = view.getInt32(at | 20);
    words[i | 6] = view.getInt32(at | 24);
    words[i | 7] = view.getInt32(at | 28);
  }
  for (let i = inEights; i < length; i++) words[i] = view.getInt32(i * 4, isLittle);
  return words;
}

function swapPairs(words: Int32Array): void {
  for (let i = 0; i < words.length; i += 2) {
    const first = words[i]!;
    words[i] = words[i + 1]!;
    words[i + 1] = first;
  }
}

/** Elements that are stored just as the typed array has them, or in the other byte order. */
export function wholeBulk(type: TypedArrayClass, order: ByteOrder): Bulk {
  const size = type.BYTES_PER_ELEMENT;
  const isSwapped = size > 1 && order !== machineOrder();
  function converted(bytes: Uint8Array, at: number, length: number): ArrayBuffer {
    if (isSwapped && size > 2) {
      const view = new DataView(bytes.buffer, bytes.byteOffset + at, length);
      const words = swappedWords(view, order === "little");
      if (size === 8) swapPairs(words);
      return words.buffer;
    }
    const { buffer } = copyOf(bytes, at, length);
    if (isSwapped) swapShorts(buffer);
    return buffer;
  }
  return {
    read: (bytes, at, count) => new type(converted(bytes, at, count * size)),
    write(values, bytes, at) {
      if (!(values instanceof type)) return false;
      const own = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
      bytes.set(isSwapped ? new Uint8Array(converted(own, 0, own.length)) : own, at);
      return true;
    },
  };
}

/** Four elements from three words at a time. `mask` takes the sign off unsigned ones. */
function readBigTriples(view: DataView, values: Int32Array, count: number, mask: number): void {
  for (let i = 0, at = 0; i < count; i += 4, at += 12) {
    const a = view.getInt32(at), b = view.getInt32(at + 4), c = view.getInt32(at + 8);
    values[i] = a >> 8 & mask;
    values[i | 1] = (a << 24 >> 8 | b >>> 16) & mask;
    values[i | 2] = (b << 16 >> 8 | c >>> 24) & mask;
    values[i | 3] = c << 8 >> 8 & mask;
  }
}

function readLittleTriples(view: DataView, values: Int32Array, count: number, mask: number): void {
  for (let i = 0, at = 0; i < count; i += 4, at += 12) {
    const a = view.getInt32(at, true),
      b = view.getInt32(at + 4, true),
      c = view.getInt32(at + 8, true);
    values[i] = a << 8 >> 8 & mask;
    values[i | 1] = (b << 16 >> 8 | a >>> 24) & mask;
    values[i | 2] = (c << 24 >> 8 | b >>> 16) & mask;
    values[i | 3] = c >> 8 & mask;
  }
}

/** Elements of 24 bits, as 32-bit words. */
export function readThreeBytes(
  bytes: Uint8Array,
  at: number,
  count: number,
  order: ByteOrder,
  signed: boolean,
): ArrayBuffer {
  const values = new Int32Array(count);
  const view = new DataView(bytes.buffer, bytes.byteOffset + at, count * 3);
  const mask = signed ? -1 : 0xffffff;
  const isLittle = order === "little";
  const inFours = Math.min(count, 1 << 30) & ~3;
  (isLittle ? readLittleTriples : readBigTriples)(view, values, inFours, mask);
  for (let i = inFours; i < count; i++) {
    const high = view.getInt8(i * 3 + (isLittle ? 2 : 0)) << 16;
    values[i] = (high | view.getUint16(i * 3 + (isLittle ? 0 : 1), isLittle)) & mask;
  }
  return values.buffer;
}
