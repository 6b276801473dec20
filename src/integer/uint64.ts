import { convert, lowWords } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { Integer64 } from "./integer64.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<UInt64>(function (low, high) {
  this.low = low;
  this.high = high;
});

/**
 * An unsigned 64-bit integer: C's `uint64_t`, C#'s `ulong`, Rust's `u64`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { UInt64 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UInt64.ZERO.sub(1), UInt64.MAX);
 * assertEquals(UInt64.MAX.wideningMul(16).high, UInt64.from(15));
 * ```
 */
export class UInt64 extends Integer64<UInt64> {
  static {
    setUpClass(this, "UInt64", Value);
  }

  /** The width in bits. */
  static readonly bits = 64;
  /** The width in bytes. */
  static readonly byteCount = 8;
  /** Whether the type has negative values. */
  static readonly signed = false;
  /** The least value, 0. */
  static readonly MIN: UInt64 = new Value(0, 0);
  /** The greatest value, 2 ** 64 - 1. */
  static readonly MAX: UInt64 = new Value(-1, -1);
  /** The value 0. */
  static readonly ZERO: UInt64 = new Value(0, 0);
  /** The value 1. */
  static readonly ONE: UInt64 = new Value(1, 0);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): UInt64 {
    return typeof value === "number" && value >>> 0 === value
      ? new Value(value | 0, 0)
      : convert(UInt64, value);
  }

  /** The low 64 bits of the value. */
  static wrap(value: IntegerLike): UInt64 {
    const words = lowWords(UInt64, value);
    return new Value(words[0], words[1]);
  }

  /** The class. */
  get type(): typeof UInt64 {
    return UInt64;
  }

  /** @internal */
  protected make(low: number, high: number): UInt64 {
    return new Value(low, high);
  }

  /** @internal */
  protected operand(other: Operand<UInt64>): UInt64 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<UInt64>): other is UInt64 {
    return other?.constructor === UInt64;
  }
}
