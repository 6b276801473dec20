// Between whole numbers of any kind and int32 words.

import { exactValue, isInteger } from "./convert.ts";
import { WORD } from "./primitives.ts";
import type { IntegerType } from "./types.ts";
import { WORD_RANGE } from "./words.ts";

// Runtimes move 64 bits in and out of a bigint fastest through a view.
const halves = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const words = /* @__PURE__ */ new Int32Array(4);

/** The low words of a value, least significant first. Valid until the next call. */
export function lowWords(type: IntegerType<unknown>, value: unknown): Int32Array {
  if (typeof value === "bigint") {
    splitHalf(value, 0);
    if (type.bits > 64) splitHalf(value >> 64n, 2);
  } else if (typeof value === "object" && isInteger(value)) {
    for (let i = 0; i * 32 < type.bits; i++) words[i] = value[WORD](i);
  } else {
    const safe = exactValue(type, value);
    if (typeof safe === "bigint") return lowWords(type, safe);
    words[0] = safe;
    words[1] = Math.floor(safe / WORD_RANGE);
    words[2] = words[3] = words[1] >> 31;
  }
  return words;
}

/** The low word of a value. */
export function lowWord(type: IntegerType<unknown>, value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) | 0 : lowWords(type, value)[0]!;
}

/** The low word of a bigint. */
export function bigIntWord(value: bigint): number {
  halves.setBigUint64(0, value, true);
  return halves.getInt32(0, true);
}

function splitHalf(value: bigint, index: number): void {
  words[index] = bigIntWord(value);
  words[index + 1] = halves.getInt32(4, true);
}

/** Two words as a 64-bit bigint. */
export function joinWords(low: number, high: number, signed: boolean): bigint {
  halves.setInt32(0, low, true);
  halves.setInt32(4, high, true);
  return signed ? halves.getBigInt64(0, true) : halves.getBigUint64(0, true);
}
