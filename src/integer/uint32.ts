import { convert, lowWord } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { Integer32 } from "./integer32.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<UInt32>(function (word) {
  this.word = word;
});

/**
 * An unsigned 32-bit integer: C's `uint32_t`, C#'s `uint`, Rust's `u32`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { UInt32 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UInt32.fromHex("8000 0001").rotateLeft(1).toNumber(), 3);
 * assertEquals(UInt32.MAX.popCount(), 32);
 * ```
 */
export class UInt32 extends Integer32<UInt32> {
  static {
    setUpClass(this, "UInt32", Value);
  }

  /** The width in bits. */
  static readonly bits = 32;
  /** The width in bytes. */
  static readonly byteCount = 4;
  /** Whether the type has negative values. */
  static readonly signed = false;
  /** The least value, 0. */
  static readonly MIN: UInt32 = new Value(0);
  /** The greatest value, 4294967295. */
  static readonly MAX: UInt32 = new Value(-1);
  /** The value 0. */
  static readonly ZERO: UInt32 = new Value(0);
  /** The value 1. */
  static readonly ONE: UInt32 = new Value(1);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): UInt32 {
    return typeof value === "number" && value >>> 0 === value
      ? new Value(value | 0)
      : convert(UInt32, value);
  }

  /** The low 32 bits of the value. */
  static wrap(value: IntegerLike): UInt32 {
    return new Value(lowWord(UInt32, value));
  }

  /** The class. */
  get type(): typeof UInt32 {
    return UInt32;
  }

  /** @internal */
  protected make(word: number): UInt32 {
    return new Value(word);
  }

  /** @internal */
  protected operand(other: Operand<UInt32>): UInt32 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<UInt32>): other is UInt32 {
    return other?.constructor === UInt32;
  }
}
