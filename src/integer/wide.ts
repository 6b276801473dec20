import { OverflowError } from "../errors.ts";
import { IntegerBase } from "./base.ts";
import type { Operand } from "./types.ts";

/** Takes an estimate below the truth, whatever the few roundings that went into it. */
const JUST_UNDER_ONE = 1 - 2 ** -49;

/**
 * What the types of 64 and 128 bits share.
 *
 * @internal
 */
export abstract class WideInteger<T extends WideInteger<T>> extends IntegerBase<T> {
  /** The bit pattern, read as unsigned and rounded to a double. Exact below 2 ** 53. */
  protected abstract approximate(): number;
  /** The bit pattern of a whole double below 2 ** bits. */
  protected abstract fromDouble(whole: number): T;
  /** Whether this bit pattern is below the other, both read as unsigned. */
  protected abstract isBelow(other: T): boolean;

  compare(other: Operand<T>): -1 | 0 | 1 {
    const b = this.operand(other);
    if (this.isNegative() !== b.isNegative()) return this.isNegative() ? -1 : 1;
    return this.isBelow(b) ? -1 : b.isBelow(this.self) ? 1 : 0;
  }

  /**
   * Long division with doubles for digits. Each round estimates what is left of the quotient from
   * below, and so gains about 48 bits. `abs` leaves `MIN` as it is, which is right once unsigned.
   */
  protected quotient(divisor: T): T {
    const by = divisor.abs();
    const reciprocal = JUST_UNDER_ONE / by.approximate();
    let left = this.abs();
    let quotient = this.type.ZERO;
    while (!left.isBelow(by)) {
      const step = this.fromDouble(Math.floor(left.approximate() * reciprocal) || 1);
      quotient = quotient.add(step);
      left = left.sub(step.mul(by));
    }
    return this.isNegative() === divisor.isNegative() ? quotient : quotient.neg();
  }

  toNumber(): number {
    const magnitude = this.abs().approximate();
    if (magnitude <= Number.MAX_SAFE_INTEGER) return this.isNegative() ? -magnitude : magnitude;
    throw new OverflowError(
      `Cannot convert ${this} to a number: it is beyond ±(2**53 - 1) (use toBigInt)`,
    );
  }
}
