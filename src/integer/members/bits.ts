import { checkBoolean, checkWhole } from "../../shared/arguments.ts";
import { OverflowError } from "../../shared/errors.ts";
import type { InstanceDocs } from "../interfaces/inherited_docs.ts";
import { WORD } from "../primitives.ts";
import { rangeText } from "../range.ts";
import type { BinaryInteger, Operand } from "../types.ts";
import { countTrailingZeros, reverseWordBits, swapWordBytes } from "../words.ts";
import { IntegerBytesAndText } from "./bytes_and_text.ts";

/**
 * Counting, reordering and picking bits.
 *
 * @internal
 */
export abstract class IntegerBits<T extends BinaryInteger<T>> extends IntegerBytesAndText<T>
  implements InstanceDocs {
  abstract and(other: Operand<T>): T;
  abstract or(other: Operand<T>): T;
  abstract xor(other: Operand<T>): T;
  abstract not(): T;
  abstract shl(count: number): T;
  abstract shr(count: number): T;
  abstract shrLogical(count: number): T;
  abstract rotateLeft(count: number): T;
  abstract rotateRight(count: number): T;
  abstract popCount(): number;
  abstract leadingZeroCount(): number;

  trailingZeroCount(): number {
    const { bits } = this;
    for (let low = 0; low < bits; low += 32) {
      const word = this[WORD](low >> 5);
      if (word !== 0) return low + countTrailingZeros(word);
    }
    return bits;
  }

  leadingOneCount(): number {
    return this.not().leadingZeroCount();
  }

  trailingOneCount(): number {
    return this.not().trailingZeroCount();
  }

  shortestBitLength(): number {
    return this.bits - (this.isNegative() ? this.leadingOneCount() - 1 : this.leadingZeroCount());
  }

  isPowerOfTwo(): boolean {
    return this.popCount() === 1 && !this.isNegative();
  }

  swapBytes(): T {
    return this.mirror(swapWordBytes);
  }

  reverseBits(): T {
    return this.mirror(reverseWordBits);
  }

  bit(index: number): boolean {
    checkWhole("read a bit", "the index", index, 0, this.bits - 1);
    return (this[WORD](index >> 5) >>> index & 1) === 1;
  }

  withBit(index: number, on: boolean): T {
    const mask = this.type.ONE.shl(checkWhole("set a bit", "the index", index, 0, this.bits - 1));
    return checkBoolean("set a bit", "on", on) ? this.or(mask) : this.and(mask.not());
  }

  extractBits(low: number, width: number): T {
    const above = checkField("extract bits", this.bits, low, width);
    return this.shl(above).shrLogical(above + low);
  }

  withBits(low: number, width: number, value: Operand<T>): T {
    checkField("replace bits", this.bits, low, width);
    const field = this.operand(value);
    if (!field.shrLogical(width).isZero()) throw tooWide(field, width);
    return this.xor(this.extractBits(low, width).xor(field).shl(low));
  }

  signExtend(width: number): T {
    checkWhole("extend the sign", "the width", width, 1, this.bits);
    const above = this.type.ZERO.not().shl(width);
    return this.bit(width - 1) ? this.or(above) : this.and(above.not());
  }
}

/** Returns how many of `bits` lie above a field, and throws unless the field lies within them. */
export function checkField(action: string, bits: number, low: number, width: number): number {
  const areWhole = Number.isInteger(low) && Number.isInteger(width) && low >= 0 && width >= 0;
  if (!areWhole || low + width > bits) {
    checkWhole(action, "the low bit", low, 0, bits);
    checkWhole(action, "the width", width, 0, bits - low);
  }
  return bits - low - width;
}

/** The error for a value that does not fit its field. */
export function tooWide(field: unknown, width: number): OverflowError {
  const range = rangeText({ bits: width, signed: false });
  return new OverflowError(`Cannot put ${field} in a ${width}-bit field: it is outside ${range}`);
}
