// The quick way from a number or a bigint to a value of 64 or 128 bits.

import { convertOperand } from "../convert.ts";
import type { IntegerType } from "../types.ts";

/** The least `Int64`. Written in place, a negative bigint would be made anew on each use. */
export const LEAST = -0x8000000000000000n;

/** What the conversion uses of a value. A value of 64 bits ignores the last two words. */
interface Sample<T> {
  readonly type: IntegerType<T>;
  readonly bits: number;
  readonly signed: boolean;
  make(w0: number, w1: number, w2: number, w3: number): T;
}

/** Runtimes move 64 bits out of a bigint fastest through a view. */
export const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(16));

/**
 * Like `convertOperand`, for the type of `zero`. It sees only four classes, and so is several times
 * as fast. `convertOperand` still makes every error.
 *
 * This too is deliberately one function, too long for V8 to inline (over 460 bytes of bytecode).
 */
export function convertMultiword<T>(zero: T, value: unknown): T {
  const sample = zero as Sample<T>;
  const { signed } = sample;
  if (typeof value === "number" && (signed || value >= 0)) {
    // Bun is slow to apply a bitwise operator to a number beyond an int32, so both paths avoid that.
    if (Math.abs(value) <= 0x7fffffff && (value | 0) === value) {
      return sample.make(value | 0, value >> 31, value >> 31, value >> 31);
    }
    if (Number.isSafeInteger(value)) {
      const high = Math.floor(value / 2 ** 32) | 0;
      const low = (value - high * 2 ** 32 - 0x80000000) ^ -0x80000000;
      return sample.make(low, high, high >> 31, high >> 31);
    }
  } else if (typeof value === "bigint") {
    const least = signed ? LEAST : 0n;
    const most = signed ? 0x7fffffffffffffffn : 0xffffffffffffffffn;
    view.setBigUint64(0, value, true);
    const low = view.getInt32(0, true);
    const high = view.getInt32(4, true);
    if (value >= least && value <= most) {
      const fill = signed ? high >> 31 : 0;
      return sample.make(low, high, fill, fill);
    }
    const upper = value >> 64n;
    if (sample.bits > 64 && upper >= least && upper <= most) {
      view.setBigUint64(8, upper, true);
      return sample.make(low, high, view.getInt32(8, true), view.getInt32(12, true));
    }
  }
  return convertOperand(sample.type, value);
}
