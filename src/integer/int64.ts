import { convert, lowWords } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { Integer64 } from "./integer64.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<Int64>(function (low, high) {
  this.low = low;
  this.high = high;
});

/**
 * A signed 64-bit integer: C's `int64_t`, Java's and C#'s `long`, Rust's `i64`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { Int64 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Int64.parse("9007199254740993").toBigInt(), 2n ** 53n + 1n);
 * assertEquals(JSON.stringify(Int64.MIN), '"-9223372036854775808"');
 * ```
 */
export class Int64 extends Integer64<Int64> {
  static {
    setUpClass(this, "Int64", Value);
  }

  /** The width in bits. */
  static readonly bits = 64;
  /** The width in bytes. */
  static readonly byteCount = 8;
  /** Whether the type has negative values. */
  static readonly signed = true;
  /** The least value, -(2 ** 63). */
  static readonly MIN: Int64 = new Value(0, -0x80000000);
  /** The greatest value, 2 ** 63 - 1. */
  static readonly MAX: Int64 = new Value(-1, 0x7fffffff);
  /** The value 0. */
  static readonly ZERO: Int64 = new Value(0, 0);
  /** The value 1. */
  static readonly ONE: Int64 = new Value(1, 0);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): Int64 {
    return typeof value === "number" && (value | 0) === value
      ? new Value(value | 0, value >> 31)
      : convert(Int64, value);
  }

  /** The low 64 bits of the value. */
  static wrap(value: IntegerLike): Int64 {
    const words = lowWords(Int64, value);
    return new Value(words[0], words[1]);
  }

  /** The class. */
  get type(): typeof Int64 {
    return Int64;
  }

  /** @internal */
  protected make(low: number, high: number): Int64 {
    return new Value(low, high);
  }

  /** @internal */
  protected operand(other: Operand<Int64>): Int64 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<Int64>): other is Int64 {
    return other?.constructor === Int64;
  }
}
