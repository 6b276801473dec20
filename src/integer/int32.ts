import { convert, lowWord } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { Integer32 } from "./integer32.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<Int32>(function (word) {
  this.word = word;
});

/**
 * A signed 32-bit integer: C's `int32_t`, Java's and C#'s `int`, Rust's `i32`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { Int32 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Int32.MAX.add(1), Int32.MIN);
 * assertEquals(Int32.from(-7).divRem(2, "floor").quotient, Int32.from(-4));
 * ```
 */
export class Int32 extends Integer32<Int32> {
  static {
    setUpClass(this, "Int32", Value);
  }

  /** The width in bits. */
  static readonly bits = 32;
  /** The width in bytes. */
  static readonly byteCount = 4;
  /** Whether the type has negative values. */
  static readonly signed = true;
  /** The least value, -2147483648. */
  static readonly MIN: Int32 = new Value(-0x80000000);
  /** The greatest value, 2147483647. */
  static readonly MAX: Int32 = new Value(0x7fffffff);
  /** The value 0. */
  static readonly ZERO: Int32 = new Value(0);
  /** The value 1. */
  static readonly ONE: Int32 = new Value(1);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): Int32 {
    return typeof value === "number" && (value | 0) === value
      ? new Value(value | 0)
      : convert(Int32, value);
  }

  /** The low 32 bits of the value. */
  static wrap(value: IntegerLike): Int32 {
    return new Value(lowWord(Int32, value));
  }

  /** The class. */
  get type(): typeof Int32 {
    return Int32;
  }

  /** @internal */
  protected make(word: number): Int32 {
    return new Value(word);
  }

  /** @internal */
  protected operand(other: Operand<Int32>): Int32 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<Int32>): other is Int32 {
    return other?.constructor === Int32;
  }
}
