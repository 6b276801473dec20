import { allocator } from "../allocator.ts";
import { convert } from "../convert.ts";
import { lowWords } from "../low_words.ts";
import type { BinaryInteger, IntegerLike } from "../types.ts";
import { Integer128 } from "../widths/width128.ts";
import { setUpClass } from "./set_up.ts";

const Value = allocator<Int128>(function (w0, w1, w2, w3) {
  this.w0 = w0;
  this.w1 = w1;
  this.w2 = w2;
  this.w3 = w3;
});

/**
 * A signed 128-bit integer, from `-(2 ** 127)` to `2 ** 127 - 1`. It corresponds to C's `__int128`,
 * C#'s `Int128` and Rust's `i128`.
 *
 * This page shows only a few of the members. All the integer types share the full list:
 *
 * - {@linkcode IntegerType}: static methods that convert numbers, parse text and read bytes.
 * - {@linkcode BinaryInteger}: arithmetic, shifts, rotations, bit fields and comparisons.
 * - {@linkcode AnyInteger}: writing bytes, counting bits, and converting to hex, text or numbers.
 *
 * @example Bytes, bits and hex
 * ```ts
 * import { encodeHex, Int128 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const value = Int128.fromHex("0123456789abcdef0011223344556670");
 *
 * // Write and read bytes in either order.
 * const bytes = new Uint8Array(16);
 * value.writeBigEndian(bytes);
 * assertEquals(encodeHex(bytes), "0123456789abcdef0011223344556670");
 * assertEquals(Int128.readBigEndian(bytes), value);
 * value.writeLittleEndian(bytes);
 * assertEquals(encodeHex(bytes), "7066554433221100efcdab8967452301");
 * assertEquals(Int128.readLittleEndian(bytes), value);
 *
 * // Rotate and count bits.
 * const rotated = value.rotateLeft(8);
 * assertEquals(rotated.toHex(), "23456789abcdef001122334455667001");
 * assertEquals(value.popCount(), 53);
 * assertEquals(value.leadingZeroCount(), 7);
 * assertEquals(value.trailingZeroCount(), 4);
 *
 * // Arithmetic wraps around, and hex shows two's complement.
 * assertEquals(Int128.MAX.add(1), Int128.MIN);
 * assertEquals(Int128.from(-2).toHex(), "f".repeat(31) + "e");
 * ```
 */
export class Int128 extends Integer128<Int128> implements BinaryInteger<Int128> {
  /** An `Int128` is 128 bits wide. */
  static readonly bits = 128;
  /** An `Int128` is written as 16 bytes. */
  static readonly byteCount = 16;
  /** Always `true`, because an `Int128` can be negative. */
  static readonly signed = true;

  /** The smallest `Int128`, which is `-(2 ** 127)`. */
  declare static readonly MIN: Int128;
  /** The largest `Int128`, which is `2 ** 127 - 1`. */
  declare static readonly MAX: Int128;
  /** The value 0 as an `Int128`. */
  declare static readonly ZERO: Int128;
  /** The value 1 as an `Int128`. */
  declare static readonly ONE: Int128;

  static {
    setUpClass(this, Value);
  }

  declare readonly type: typeof Int128;

  /**
   * Converts a whole number to an `Int128`, and throws if the number does not fit. See
   * {@linkcode IntegerType.from}.
   */
  static override from(value: IntegerLike | { toBigInt(): bigint }): Int128 {
    return typeof value === "number" && (value | 0) === value
      ? new Value(value | 0, value >> 31, value >> 31, value >> 31)
      : convert(Int128, value);
  }

  /**
   * Converts a whole number to an `Int128` by keeping its low 128 bits, like a cast in C. See
   * {@linkcode IntegerType.wrap}.
   */
  static override wrap(value: IntegerLike | { toBigInt(): bigint }): Int128 {
    const words = lowWords(Int128, value);
    return new Value(words[0]!, words[1]!, words[2]!, words[3]!);
  }

  /** @ignore */
  protected make(w0: number, w1: number, w2: number, w3: number): Int128 {
    return new Value(w0, w1, w2, w3);
  }
}
