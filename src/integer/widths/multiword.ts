import { IntegerArithmetic } from "../members/arithmetic.ts";
import { type Division, WORD } from "../primitives.ts";
import type { Operand } from "../types.ts";

/** Takes an estimate below the truth, whatever the few roundings that went into it. */
export const JUST_UNDER_ONE = 1 - 2 ** -49;

/**
 * What the types of 64 and 128 bits share.
 *
 * @internal
 */
export abstract class MultiwordInteger<T extends MultiwordInteger<T>> extends IntegerArithmetic<T> {
  /** Divides the bit patterns, read as unsigned: long division, with doubles to estimate digits. */
  protected abstract divideUnsigned(divisor: T): Division<T>;

  /** The value, rounded to a double. */
  protected abstract rounded(): number;

  overflowingMul(other: Operand<T>): { value: T; overflow: boolean } {
    const factor = this.operand(other);
    const value = this.mul(factor);
    const wrapped = value.rounded();
    // Wrapping moves a product by more than its new size, and rounding by next to nothing.
    const moved = Math.abs(this.rounded() * factor.rounded() - wrapped);
    return { value, overflow: moved > Math.abs(wrapped) / 2 };
  }

  protected override setIn(view: DataView, offset: number, little: boolean): void {
    for (let i = 0, last = this.byteCount - 4; i <= last; i += 4) {
      view.setInt32(offset + (little ? i : last - i), this[WORD](i >> 2), little);
    }
  }

  protected divide(divisor: T): Division<T> {
    if (!this.signed) return this.divideUnsigned(divisor);
    // `abs` leaves MIN as it is, which is right once it is read as unsigned.
    const { quotient, remainder } = this.abs().divideUnsigned(divisor.abs());
    return {
      quotient: this.isNegative() === divisor.isNegative() ? quotient : quotient.neg(),
      remainder: this.isNegative() ? remainder.neg() : remainder,
    };
  }
}
