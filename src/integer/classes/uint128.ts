import { allocator } from "../allocator.ts";
import { convert } from "../convert.ts";
import { lowWords } from "../low_words.ts";
import type { BinaryInteger, IntegerLike } from "../types.ts";
import { Integer128 } from "../widths/width128.ts";
import { setUpClass } from "./set_up.ts";

const Value = allocator<UInt128>(function (w0, w1, w2, w3) {
  this.w0 = w0;
  this.w1 = w1;
  this.w2 = w2;
  this.w3 = w3;
});

/**
 * An unsigned 128-bit integer, from 0 to `2 ** 128 - 1`. It corresponds to C's `unsigned __int128`,
 * C#'s `UInt128` and Rust's `u128`.
 *
 * This page shows only a few of the members. All the integer types share the full list:
 *
 * - {@linkcode IntegerType}: static methods that convert numbers, parse text and read bytes.
 * - {@linkcode BinaryInteger}: arithmetic, shifts, rotations, bit fields and comparisons.
 * - {@linkcode AnyInteger}: writing bytes, counting bits, and converting to hex, text or numbers.
 *
 * @example Bytes, bits and hex
 * ```ts
 * import { encodeHex, UInt128 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const value = UInt128.fromHex("0123456789abcdef0011223344556670");
 *
 * // Write and read bytes in either order.
 * const bytes = new Uint8Array(16);
 * value.writeBigEndian(bytes);
 * assertEquals(encodeHex(bytes), "0123456789abcdef0011223344556670");
 * assertEquals(UInt128.readBigEndian(bytes), value);
 * value.writeLittleEndian(bytes);
 * assertEquals(encodeHex(bytes), "7066554433221100efcdab8967452301");
 * assertEquals(UInt128.readLittleEndian(bytes), value);
 *
 * // Rotate and count bits.
 * const rotated = value.rotateLeft(8);
 * assertEquals(rotated.toHex(), "23456789abcdef001122334455667001");
 * assertEquals(value.popCount(), 53);
 * assertEquals(value.leadingZeroCount(), 7);
 * assertEquals(value.trailingZeroCount(), 4);
 *
 * // Arithmetic wraps around.
 * assertEquals(UInt128.MAX.add(1), UInt128.ZERO);
 * assertEquals(UInt128.ZERO.sub(2).toHex(), "f".repeat(31) + "e");
 * ```
 */
export class UInt128 extends Integer128<UInt128> implements BinaryInteger<UInt128> {
  /** A `UInt128` is 128 bits wide. */
  static readonly bits = 128;
  /** A `UInt128` is written as 16 bytes. */
  static readonly byteCount = 16;
  /** Always `false`, because a `UInt128` cannot be negative. */
  static readonly signed = false;

  /** The smallest `UInt128`, which is 0. */
  declare static readonly MIN: UInt128;
  /** The largest `UInt128`, which is `2 ** 128 - 1`. */
  declare static readonly MAX: UInt128;
  /** The value 0 as a `UInt128`. */
  declare static readonly ZERO: UInt128;
  /** The value 1 as a `UInt128`. */
  declare static readonly ONE: UInt128;

  static {
    setUpClass(this, Value);
  }

  declare readonly type: typeof UInt128;

  /**
   * Converts a whole number to a `UInt128`, and throws if the number does not fit. See
   * {@linkcode IntegerType.from}.
   */
  static override from(value: IntegerLike | { toBigInt(): bigint }): UInt128 {
    return typeof value === "number" && value >>> 0 === value
      ? new Value(value | 0, 0, 0, 0)
      : convert(UInt128, value);
  }

  /**
   * Converts a whole number to a `UInt128` by keeping its low 128 bits, like a cast in C. See
   * {@linkcode IntegerType.wrap}.
   */
  static override wrap(value: IntegerLike | { toBigInt(): bigint }): UInt128 {
    const words = lowWords(UInt128, value);
    return new Value(words[0]!, words[1]!, words[2]!, words[3]!);
  }

  /** @ignore */
  protected make(w0: number, w1: number, w2: number, w3: number): UInt128 {
    return new Value(w0, w1, w2, w3);
  }
}
