import { convert, lowWord } from "./convert.ts";
import { allocator, setUpClass } from "./core.ts";
import { NarrowInteger } from "./narrow.ts";
import type { IntegerLike, Operand } from "./types.ts";

const Value = allocator<UInt16>(function (word) {
  this.word = word;
});

/**
 * An unsigned 16-bit integer: C's `uint16_t`, Java's `char`, C#'s `ushort`, Rust's `u16`.
 * Its members are those of {@linkcode BinaryInteger} and {@linkcode IntegerType}.
 *
 * @example
 * ```ts
 * import { UInt16 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UInt16.readBigEndian([0x01, 0xbb]).toNumber(), 443);
 * assertEquals(UInt16.from(0x1234).swapBytes().toHex(), "3412");
 * ```
 */
export class UInt16 extends NarrowInteger<UInt16> {
  static {
    setUpClass(this, "UInt16", Value);
  }

  /** The width in bits. */
  static readonly bits = 16;
  /** The width in bytes. */
  static readonly byteCount = 2;
  /** Whether the type has negative values. */
  static readonly signed = false;
  /** The least value, 0. */
  static readonly MIN: UInt16 = new Value(0);
  /** The greatest value, 65535. */
  static readonly MAX: UInt16 = new Value(0xffff);
  /** The value 0. */
  static readonly ZERO: UInt16 = new Value(0);
  /** The value 1. */
  static readonly ONE: UInt16 = new Value(1);

  /** The same value, or an `OverflowError`. */
  static from(value: IntegerLike): UInt16 {
    return typeof value === "number" && (value & 0xffff) === value
      ? new Value(value | 0)
      : convert(UInt16, value);
  }

  /** The low 16 bits of the value. */
  static wrap(value: IntegerLike): UInt16 {
    return new Value(lowWord(UInt16, value) & 0xffff);
  }

  /** The class. */
  get type(): typeof UInt16 {
    return UInt16;
  }

  /** @internal */
  protected make(word: number): UInt16 {
    return new Value(word & 0xffff);
  }

  /** @internal */
  protected operand(other: Operand<UInt16>): UInt16 {
    if (this.isSameType(other)) return other;
    return this.convertOperand(other);
  }

  /** Kept apart from `operand`, so that engines find both small enough to inline. */
  private isSameType(other: Operand<UInt16>): other is UInt16 {
    return other?.constructor === UInt16;
  }
}
