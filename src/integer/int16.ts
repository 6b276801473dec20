import { convert, lowWord } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { NarrowInteger } from "./narrow.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<Int16>(function (word) {
  this.word = word;
});

/**
 * A signed 16-bit integer: C's `int16_t`, Java's and C#'s `short`, Rust's `i16`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { Int16 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Int16.readLittleEndian([0x00, 0x80]), Int16.MIN);
 * assertEquals(Int16.saturate(40_000), Int16.MAX);
 * ```
 */
export class Int16 extends NarrowInteger<Int16> {
  static {
    setUpClass(this, "Int16", Value);
  }

  /** The width in bits. */
  static readonly bits = 16;
  /** The width in bytes. */
  static readonly byteCount = 2;
  /** Whether the type has negative values. */
  static readonly signed = true;
  /** The least value, -32768. */
  static readonly MIN: Int16 = new Value(-0x8000);
  /** The greatest value, 32767. */
  static readonly MAX: Int16 = new Value(0x7fff);
  /** The value 0. */
  static readonly ZERO: Int16 = new Value(0);
  /** The value 1. */
  static readonly ONE: Int16 = new Value(1);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): Int16 {
    return typeof value === "number" && (value << 16 >> 16) === value
      ? new Value(value | 0)
      : convert(Int16, value);
  }

  /** The low 16 bits of the value. */
  static wrap(value: IntegerLike): Int16 {
    return new Value(lowWord(Int16, value) << 16 >> 16);
  }

  /** The class. */
  get type(): typeof Int16 {
    return Int16;
  }

  /** @internal */
  protected make(word: number): Int16 {
    return new Value(word << 16 >> 16);
  }

  /** @internal */
  protected operand(other: Operand<Int16>): Int16 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<Int16>): other is Int16 {
    return other?.constructor === Int16;
  }
}
