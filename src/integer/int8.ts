import { convert, lowWord } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { NarrowInteger } from "./narrow.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<Int8>(function (word) {
  this.word = word;
});

/**
 * A signed 8-bit integer: C's `int8_t`, Java's `byte`, C#'s `sbyte`, Rust's `i8`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { Int8 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Int8.from(-2).toHex(), "fe");
 * assertEquals(Int8.from(100).add(50), Int8.from(-106));
 * ```
 */
export class Int8 extends NarrowInteger<Int8> {
  static {
    setUpClass(this, "Int8", Value);
  }

  /** The width in bits. */
  static readonly bits = 8;
  /** The width in bytes. */
  static readonly byteCount = 1;
  /** Whether the type has negative values. */
  static readonly signed = true;
  /** The least value, -128. */
  static readonly MIN: Int8 = new Value(-0x80);
  /** The greatest value, 127. */
  static readonly MAX: Int8 = new Value(0x7f);
  /** The value 0. */
  static readonly ZERO: Int8 = new Value(0);
  /** The value 1. */
  static readonly ONE: Int8 = new Value(1);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): Int8 {
    return typeof value === "number" && (value << 24 >> 24) === value
      ? new Value(value | 0)
      : convert(Int8, value);
  }

  /** The low 8 bits of the value. */
  static wrap(value: IntegerLike): Int8 {
    return new Value(lowWord(Int8, value) << 24 >> 24);
  }

  /** The class. */
  get type(): typeof Int8 {
    return Int8;
  }

  /** @internal */
  protected make(word: number): Int8 {
    return new Value(word << 24 >> 24);
  }

  /** @internal */
  protected operand(other: Operand<Int8>): Int8 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<Int8>): other is Int8 {
    return other?.constructor === Int8;
  }
}
