import { allocator } from "../allocator.ts";
import { convert } from "../convert.ts";
import { lowWords } from "../low_words.ts";
import * as counts from "../shift_counts.ts";
import type { BinaryInteger, IntegerLike, Operand, Rounding } from "../types.ts";
import * as operands from "../widths/multiword_operand.ts";
import { Integer64 } from "../widths/width64.ts";
import * as words from "../words.ts";
import { setUpClass } from "./set_up.ts";

// V8 checks an import on every call, but folds a constant away.
const shiftCount = counts.shiftCount;
const below = words.below;
const carryOut = words.carryOut;
const columnCarry = words.columnCarry;
const fallen = words.fallen;
const funnelLeft = words.funnelLeft;
const shiftLeft = words.shiftLeft;
const shiftRight = words.shiftRight;
const convertMultiword = operands.convertMultiword;
const view = operands.view;
const { imul } = Math;
const { isSafeInteger } = Number;

const Value = allocator<UInt64>(function (low, high) {
  this.low = low;
  this.high = high;
});

/**
 * An unsigned 64-bit integer, from 0 to `2 ** 64 - 1`. It corresponds to C's `uint64_t`, C#'s
 * `ulong` and Rust's `u64`.
 *
 * This page shows only a few of the members. All the integer types share the full list:
 *
 * - {@linkcode IntegerType}: static methods that convert numbers, parse text and read bytes.
 * - {@linkcode BinaryInteger}: arithmetic, shifts, rotations, bit fields and comparisons.
 * - {@linkcode AnyInteger}: writing bytes, counting bits, and converting to hex, text or numbers.
 *
 * @example Bytes, bits and hex
 * ```ts
 * import { encodeHex, UInt64 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const value = UInt64.fromHex("0123456789abcdf0");
 *
 * // Write and read bytes in either order.
 * const bytes = new Uint8Array(8);
 * value.writeBigEndian(bytes);
 * assertEquals(encodeHex(bytes), "0123456789abcdf0");
 * assertEquals(UInt64.readBigEndian(bytes), value);
 * value.writeLittleEndian(bytes);
 * assertEquals(encodeHex(bytes), "f0cdab8967452301");
 * assertEquals(UInt64.readLittleEndian(bytes), value);
 *
 * // Rotate and count bits.
 * assertEquals(value.rotateLeft(8).toHex(), "23456789abcdf001");
 * assertEquals(value.popCount(), 29);
 * assertEquals(value.leadingZeroCount(), 7);
 * assertEquals(value.trailingZeroCount(), 4);
 *
 * // Arithmetic wraps around.
 * assertEquals(UInt64.MAX.add(1), UInt64.ZERO);
 * assertEquals(UInt64.ZERO.sub(2).toHex(), "fffffffffffffffe");
 * ```
 */
export class UInt64 extends Integer64<UInt64> implements BinaryInteger<UInt64> {
  /** A `UInt64` is 64 bits wide. */
  static readonly bits = 64;
  /** A `UInt64` is written as 8 bytes. */
  static readonly byteCount = 8;
  /** Always `false`, because a `UInt64` cannot be negative. */
  static readonly signed = false;

  /** The smallest `UInt64`, which is 0. */
  declare static readonly MIN: UInt64;
  /** The largest `UInt64`, which is `2 ** 64 - 1`. */
  declare static readonly MAX: UInt64;
  /** The value 0 as a `UInt64`. */
  declare static readonly ZERO: UInt64;
  /** The value 1 as a `UInt64`. */
  declare static readonly ONE: UInt64;

  declare readonly type: typeof UInt64;

  /**
   * Converts a whole number to a `UInt64`, and throws if the number does not fit. See
   * {@linkcode IntegerType.from}.
   */
  static override from(value: IntegerLike | { toBigInt(): bigint }): UInt64 {
    return typeof value === "number" && value >>> 0 === value
      ? new Value(value | 0, 0)
      : convert(Self, value);
  }

  /**
   * Converts a whole number to a `UInt64` by keeping its low 64 bits, like a cast in C. See
   * {@linkcode IntegerType.wrap}.
   */
  static override wrap(value: IntegerLike | { toBigInt(): bigint }): UInt64 {
    const parts = lowWords(Self, value);
    return new Value(parts[0]!, parts[1]!);
  }

  /** @ignore */
  protected make(low: number, high: number): UInt64 {
    return new Value(low, high);
  }

  // Int64 and UInt64 each have a copy of the hot operations: shared, they run at half the speed.

  add(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    return new Value(low, this.high + other.high + below(low, other.low) | 0);
  }

  sub(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    return new Value(
      this.low - other.low | 0,
      this.high - other.high - below(this.low, other.low) | 0,
    );
  }

  override checkedAdd(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    const high = this.high + other.high + below(low, other.low) | 0;
    if (carryOut(this.high, other.high, high)) this.overflowedWith("add", other);
    return new Value(low, high);
  }

  override checkedSub(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    const low = this.low - other.low | 0;
    const high = this.high - other.high - below(this.low, other.low) | 0;
    if (carryOut(~this.high, other.high, ~high)) this.overflowedWith("sub", other);
    return new Value(low, high);
  }

  override saturatingAdd(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    const low = this.low + other.low | 0;
    const high = this.high + other.high + below(low, other.low) | 0;
    const ones = 0 - carryOut(this.high, other.high, high);
    return new Value(low | ones, high | ones);
  }

  override saturatingSub(other: Operand<UInt64>): UInt64 {
    other = termOf(classOf(other), other);
    const low = this.low - other.low | 0;
    const high = this.high - other.high - below(this.low, other.low) | 0;
    const kept = carryOut(~this.high, other.high, ~high) - 1;
    return new Value(low & kept, high & kept);
  }

  mul(other: Operand<UInt64>): UInt64 {
    other = factorOf(classOf(other), other);
    const a = this.low;
    const b = other.low;
    const low = imul(a, b);
    return new Value(
      low,
      (columnCarry((a >>> 0) * (b >>> 0), low) | 0) + imul(a, other.high) + imul(this.high, b) | 0,
    );
  }

  override divRem(
    other: Operand<UInt64>,
    rounding?: Rounding,
  ): { quotient: UInt64; remainder: UInt64 } {
    other = valueOf(classOf(other), other);
    return rounding === undefined && !other.isZero()
      ? this.divideUnsigned(other)
      : Integer64.prototype.divRem.call(this, other, rounding);
  }

  and(other: Operand<UInt64>): UInt64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low & low, this.high & high);
  }

  or(other: Operand<UInt64>): UInt64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low | low, this.high | high);
  }

  xor(other: Operand<UInt64>): UInt64 {
    let low = other as number, high = 0;
    if (!isWord(other)) ({ low, high } = valueOf(classOf(other), other));
    return new Value(this.low ^ low, this.high ^ high);
  }

  shl(count: number): UInt64 {
    const n = shiftCount(count);
    const { low } = this;
    return new Value(
      shiftLeft(low, n),
      n < 32 ? funnelLeft(this.high, low, n) : shiftLeft(low, n - 32),
    );
  }

  shr(count: number): UInt64 {
    const high = shiftCount(count) < 64 ? this.high : 0;
    return new Value(shiftRight(this.low, count) | fallen(high, count), shiftRight(high, count));
  }

  /** @ignore */
  protected operand(other: Operand<UInt64>): UInt64 {
    return valueOf(classOf(other), other);
  }
}

// The methods use neither the class's name nor `super`. Either would make each use of a constant
// longer in bytecode.
const Self = UInt64;
setUpClass(Self, Value);
const { ZERO } = Self;

// An operand is checked in two steps, `valueOf(classOf(other), other)`, because V8 inlines a function
// for nothing if it has at most 30 bytes of bytecode and inlines no other.

/** Seeing objects alone, the load folds away, and an operand that was just made is not allocated. */
function classOf(other: Operand<UInt64>): unknown {
  if (typeof other === "number" || typeof other === "bigint") return undefined;
  return other?.constructor;
}

function valueOf(type: unknown, other: Operand<UInt64>): UInt64 {
  return type === Self ? other as UInt64 : convertMultiword(ZERO, other);
}

// A call of `convertMultiword` costs as much as an operation, so each kind of operation has an
// inlined path for its usual operands. V8's budget has no room for every path in every operation.

/** Whether a mask is a number that fits the low word, and so needs no object. */
function isWord(other: Operand<UInt64>): boolean {
  return typeof other === "number" && other >>> 0 === other;
}

/** Like `valueOf`, with a path for the small numbers that counters add. */
function termOf(type: unknown, other: Operand<UInt64>): UInt64 {
  return type === Self ? other as UInt64 : convertTerm(other);
}

function convertTerm(other: Operand<UInt64>): UInt64 {
  return typeof other === "number" && other >>> 0 === other
    ? new Value(other | 0, 0)
    : convertMultiword(ZERO, other);
}

/** Like `valueOf`, with a path for the large constants that hashes multiply by. */
function factorOf(type: unknown, other: Operand<UInt64>): UInt64 {
  return type === Self ? other as UInt64 : convertFactor(other);
}

function convertFactor(other: Operand<UInt64>): UInt64 {
  if (typeof other === "number" && isSafeInteger(other) && other >= 0) {
    return new Value(other | 0, other / 2 ** 32 | 0);
  }
  if (typeof other !== "bigint" || other < 0n || other > 0xffffffffffffffffn) {
    return convertMultiword(ZERO, other);
  }
  view.setBigUint64(0, other, true);
  return new Value(view.getInt32(0, true), view.getInt32(4, true));
}
