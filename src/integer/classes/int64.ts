import { allocator } from "../allocator.ts";
import { convert } from "../convert.ts";
import { lowWords } from "../low_words.ts";
import * as counts from "../shift_counts.ts";
import type { BinaryInteger, IntegerLike, Operand } from "../types.ts";
import * as operands from "../widths/multiword_operand.ts";
import { Integer64 } from "../widths/width64.ts";
import * as words from "../words.ts";
import { setUpClass } from "./set_up.ts";

// V8 checks an import on every call, but folds a constant away.
const shiftCount = counts.shiftCount;
const below = words.below;
const columnCarry = words.columnCarry;
const funnelLeft = words.funnelLeft;
const funnelRight = words.funnelRight;
const shiftLeft = words.shiftLeft;
const shiftRightSigned = words.shiftRightSigned;
const sumOverflows = words.sumOverflows;
const convertMultiword = operands.convertMultiword;
const LEAST = operands.LEAST;
const view = operands.view;
const { imul } = Math;
const { isSafeInteger } = Number;

const Value = allocator<Int64>(function (low, high) {
  this.low = low;
  this.high = high;
});

/**
 * A signed 64-bit integer, from `-(2 ** 63)` to `2 ** 63 - 1`. It corresponds to C's `int64_t`,
 * Java's and C#'s `long` and Rust's `i64`.
 *
 * This page shows only a few of the members. All the integer types share the full list:
 *
 * - {@linkcode IntegerType}: static methods that convert numbers, parse text and read bytes.
 * - {@linkcode BinaryInteger}: arithmetic, shifts, rotations, bit fields and comparisons.
 * - {@linkcode AnyInteger}: writing bytes, counting bits, and converting to hex, text or numbers.
 *
 * @example Bytes, bits and hex
 * ```ts
 * import { encodeHex, Int64 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const value = Int64.fromHex("0123456789abcdf0");
 *
 * // Write and read bytes in either order.
 * const bytes = new Uint8Array(8);
 * value.writeBigEndian(bytes);
 * assertEquals(encodeHex(bytes), "0123456789abcdf0");
 * assertEquals(Int64.readBigEndian(bytes), value);
 * value.writeLittleEndian(bytes);
 * assertEquals(encodeHex(bytes), "f0cdab8967452301");
 * assertEquals(Int64.readLittleEndian(bytes), value);
 *
 * // Rotate and count bits.
 * assertEquals(value.rotateLeft(8).toHex(), "23456789abcdf001");
 * assertEquals(value.popCount(), 29);
 * assertEquals(value.leadingZeroCount(), 7);
 * assertEquals(value.trailingZeroCount(), 4);
 *
 * // Arithmetic wraps around, and hex shows two's complement.
 * assertEquals(Int64.MAX.add(1), Int64.MIN);
 * assertEquals(Int64.from(-2).toHex(), "fffffffffffffffe");
 * ```
 */
export class Int64 extends Integer64<Int64> implements BinaryInteger<Int64> {
  /** An `Int64` is 64 bits wide. */
  static readonly bits = 64;
  /** An `Int64` is written as 8 bytes. */
  static readonly byteCount = 8;
  /** Always `true`, because an `Int64` can be negative. */
  static readonly signed = true;

  /** The smallest `Int64`, which is `-(2 ** 63)`. */
  declare static readonly MIN: Int64;
  /** The largest `Int64`, which is `2 ** 63 - 1`. */
  declare static readonly MAX: Int64;
  /** The value 0 as an `Int64`. */
  declare static readonly ZERO: Int64;
  /** The value 1 as an `Int64`. */
  declare static readonly ONE: Int64;

  declare readonly type: typeof Int64;

  /**
   * Converts a whole number to an `Int64`, and throws if the number does not fit. See
   * {@linkcode IntegerType.from}.
   */
  static override from(value: IntegerLike | { toBigInt(): bigint }): Int64 {
    return typeof value === "number" && (value | 0) === value
      ? new Value(value | 0, value >> 31)
      : convert(Self, value);
  }

  /**
   * Converts a whole number to an `Int64` by keeping its low 64 bits, like a cast in C. See
   * {@linkcode IntegerType.wrap}.
   */
  static override wrap(value: IntegerLike | { toBigInt(): bigint }): Int64 {
    const parts = lowWords(Self, value);
    return new Value(parts[0]!, parts[1]!);
  }

  /** @ignore */
  protected make(low: number, high: number): Int64 {
    return new Value(low, high);
  }

  // Int64 and UInt64 each have a copy of the hot operations: shared, they run at half the speed.

  add(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    return new Value(low, this.high + other.high + below(low, other.low) | 0);
  }

  sub(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    return new Value(
      this.low - other.low | 0,
      this.high - other.high - below(this.low, other.low) | 0,
    );
  }

  override checkedAdd(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    const high = this.high + other.high + below(low, other.low) | 0;
    if (sumOverflows(this.high, other.high, high)) this.overflowedWith("add", other);
    return new Value(low, high);
  }

  override checkedSub(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    const low = this.low - other.low | 0;
    const high = this.high - other.high - below(this.low, other.low) | 0;
    if (sumOverflows(this.high, ~other.high, high)) this.overflowedWith("sub", other);
    return new Value(low, high);
  }

  override saturatingAdd(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    const high = this.high + other.high + below(low, other.low) | 0;
    const overflow = sumOverflows(this.high, other.high, high);
    const sign = this.high >> 31;
    return new Value(overflow ? ~sign : low, overflow ? sign ^ 0x7fffffff : high);
  }

  override saturatingSub(other: Operand<Int64>): Int64 {
    other = termOf(classOf(other), other);
    const low = this.low - other.low | 0;
    const high = this.high - other.high - below(this.low, other.low) | 0;
    const overflow = sumOverflows(this.high, ~other.high, high);
    const sign = this.high >> 31;
    return new Value(overflow ? ~sign : low, overflow ? sign ^ 0x7fffffff : high);
  }

  mul(other: Operand<Int64>): Int64 {
    other = factorOf(classOf(other), other);
    const a = this.low;
    const b = other.low;
    const low = imul(a, b);
    return new Value(
      low,
      (columnCarry((a >>> 0) * (b >>> 0), low) | 0) + imul(a, other.high) + imul(this.high, b) | 0,
    );
  }

  and(other: Operand<Int64>): Int64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low & low, this.high & high);
  }

  or(other: Operand<Int64>): Int64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low | low, this.high | high);
  }

  xor(other: Operand<Int64>): Int64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low ^ low, this.high ^ high);
  }

  shl(count: number): Int64 {
    const n = shiftCount(count);
    const { low } = this;
    return new Value(
      shiftLeft(low, n),
      n < 32 ? funnelLeft(this.high, low, n) : shiftLeft(low, n - 32),
    );
  }

  shr(count: number): Int64 {
    const n = shiftCount(count);
    const { high } = this;
    return new Value(
      n < 32 ? funnelRight(high, this.low, n) : shiftRightSigned(high, n - 32),
      shiftRightSigned(high, n),
    );
  }

  /** @ignore */
  protected operand(other: Operand<Int64>): Int64 {
    return valueOf(classOf(other), other);
  }
}

// The methods use neither the class's name nor `super`. Either would make each use of a constant
// longer in bytecode.
const Self = Int64;
setUpClass(Self, Value);
const { ZERO } = Self;

// An operand is checked in two steps, `valueOf(classOf(other), other)`, because V8 inlines a function
// for nothing if it has at most 30 bytes of bytecode and inlines no other.

/** Seeing objects alone, the load folds away, and an operand that was just made is not allocated. */
function classOf(other: Operand<Int64>): unknown {
  if (typeof other === "number" || typeof other === "bigint") return undefined;
  return other?.constructor;
}

function valueOf(type: unknown, other: Operand<Int64>): Int64 {
  return type === Self ? other as Int64 : convertMultiword(ZERO, other);
}

// A call of `convertMultiword` costs as much as an operation, so each kind of operation has an
// inlined path for its usual operands. V8's budget has no room for every path in every operation.

/** Whether a mask is a number that fits the low word, and so needs no object. */
function isWord(other: Operand<Int64>): boolean {
  // Without the test of the sign, Bun takes five times as long over a negative mask.
  return typeof other === "number" && other >= 0 && other >>> 0 === other;
}

/** Like `valueOf`, with a path for the small numbers that counters add. */
function termOf(type: unknown, other: Operand<Int64>): Int64 {
  return type === Self ? other as Int64 : convertTerm(other);
}

function convertTerm(other: Operand<Int64>): Int64 {
  return typeof other === "number" && (other | 0) === other
    ? new Value(other | 0, other >> 31)
    : convertMultiword(ZERO, other);
}

/** Like `valueOf`, with a path for the large constants that hashes multiply by. */
function factorOf(type: unknown, other: Operand<Int64>): Int64 {
  return type === Self ? other as Int64 : convertFactor(other);
}

function convertFactor(other: Operand<Int64>): Int64 {
  if (typeof other === "number" && isSafeInteger(other) && other >= 0) {
    return new Value(other | 0, other / 2 ** 32 | 0);
  }
  if (typeof other !== "bigint" || other < LEAST || other > 0x7fffffffffffffffn) {
    return convertMultiword(ZERO, other);
  }
  view.setBigUint64(0, other, true);
  return new Value(view.getInt32(0, true), view.getInt32(4, true));
}
