import { checkBoolean, checkChoice, checkWhole } from "../../shared/arguments.ts";
import { OverflowError } from "../../shared/errors.ts";
import { rangeText } from "../range.ts";
import type { BinaryInteger, IntegerType, Operand, Rounding } from "../types.ts";
import { IntegerRoots } from "./roots.ts";

const ROUNDINGS: readonly Rounding[] = ["truncate", "floor", "euclid"];
const OPERATORS = { add: "+", sub: "-", mul: "*", div: "/" };

/** The carry of `carryingAdd`, as 0 or 1. */
export function carryIn(carry: boolean): number {
  return +checkBoolean("add", "the carry", carry);
}

/** The borrow of `borrowingSub`. */
export function borrowIn(borrow: boolean): boolean {
  return checkBoolean("subtract", "the borrow", borrow);
}

function limit<T>(type: IntegerType<T>, least: boolean): T {
  return least ? type.MIN : type.MAX;
}

/**
 * Comparison and arithmetic under every overflow policy: the last layer that all types share.
 *
 * @internal
 */
export abstract class IntegerArithmetic<T extends BinaryInteger<T>> extends IntegerRoots<T>
  implements BinaryInteger<T> {
  // With its class's own width, so that an `Int32` passes for an `Int<32>`.
  declare readonly type: IntegerType<T> & T["type"];

  abstract add(other: Operand<T>): T;
  abstract sub(other: Operand<T>): T;
  abstract mul(other: Operand<T>): T;
  abstract carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean };
  abstract overflowingMul(other: Operand<T>): { value: T; overflow: boolean };
  abstract compare(other: Operand<T>): -1 | 0 | 1;
  abstract isZero(): boolean;

  /** `this`, which every subclass guarantees to be a `T`. */
  protected get self(): T {
    return this as unknown as T;
  }

  equals(other: Operand<T>): boolean {
    return this.compare(other) === 0;
  }

  lt(other: Operand<T>): boolean {
    return this.compare(other) < 0;
  }

  le(other: Operand<T>): boolean {
    return this.compare(other) <= 0;
  }

  gt(other: Operand<T>): boolean {
    return this.compare(other) > 0;
  }

  ge(other: Operand<T>): boolean {
    return this.compare(other) >= 0;
  }

  sign(): -1 | 0 | 1 {
    return this.compare(this.type.ZERO);
  }

  min(other: Operand<T>): T {
    return this.le(other) ? this.self : this.operand(other);
  }

  max(other: Operand<T>): T {
    return this.ge(other) ? this.self : this.operand(other);
  }

  clamp(low: Operand<T>, high: Operand<T>): T {
    const raised = this.max(low);
    if (this.operand(low).gt(high)) {
      throw new RangeError(`Cannot clamp to ${low}..${high}: the low bound is above the high one`);
    }
    return raised.min(high);
  }

  neg(): T {
    return this.type.ZERO.sub(this.self);
  }

  abs(): T {
    return this.isNegative() ? this.neg() : this.self;
  }

  div(other: Operand<T>): T {
    return this.divRem(other).quotient;
  }

  rem(other: Operand<T>): T {
    return this.divRem(other).remainder;
  }

  divRem(other: Operand<T>, rounding: Rounding = "truncate"): { quotient: T; remainder: T } {
    const divisor = this.operand(other);
    if (divisor.isZero()) throw new RangeError(`Cannot divide ${this} by zero`);
    const truncated = this.divide(divisor);
    if (rounding === "truncate") return truncated;
    checkChoice("divide", "the rounding", rounding, ROUNDINGS);
    const { quotient, remainder } = truncated;
    // Truncation gave the remainder the dividend's sign. The other roundings want another.
    const wantsNegative = rounding === "floor" && divisor.isNegative();
    if (remainder.isZero() || remainder.isNegative() === wantsNegative) return truncated;
    return divisor.isNegative() === wantsNegative
      ? { quotient: quotient.sub(1), remainder: remainder.add(divisor) }
      : { quotient: quotient.add(1), remainder: remainder.sub(divisor) };
  }

  pow(exponent: number): T {
    return this.power(exponent, (a, b) => a.mul(b));
  }

  /** Square and multiply. No square is taken that the result does not use. */
  private power(exponent: number, multiply: (a: T, b: T) => T): T {
    let left = checkWhole("raise to a power", "the exponent", exponent);
    let result = this.type.ONE;
    for (let square = this.self;; square = multiply(square, square)) {
      if (left % 2 === 1) result = multiply(result, square);
      left = Math.floor(left / 2);
      if (left === 0) return result;
    }
  }

  wideningMul(other: Operand<T>): { high: T; low: T } {
    const factor = this.operand(other);
    // Read as unsigned, a negative factor is 2 ** bits too large: that adds the other one to `high`.
    let high = this.unsignedProductHigh(factor);
    if (this.isNegative()) high = high.sub(factor);
    if (factor.isNegative()) high = high.sub(this.self);
    return { high, low: this.mul(factor) };
  }

  borrowingSub(other: Operand<T>, borrow: boolean): { value: T; borrow: boolean } {
    // The complement of a difference is a sum: ~(a - b) is ~a + b.
    const { value, carry } = this.not().carryingAdd(this.operand(other), borrowIn(borrow));
    return { value: value.not(), borrow: carry };
  }

  overflowingAdd(other: Operand<T>): { value: T; overflow: boolean } {
    const addend = this.operand(other);
    const value = this.add(addend);
    // An exact sum is smaller exactly when the addend is negative.
    return { value, overflow: this.gt(value) !== addend.isNegative() };
  }

  overflowingSub(other: Operand<T>): { value: T; overflow: boolean } {
    const subtrahend = this.operand(other);
    const value = this.sub(subtrahend);
    return { value, overflow: this.lt(value) !== subtrahend.isNegative() };
  }

  saturatingAdd(other: Operand<T>): T {
    const { value, overflow } = this.overflowingAdd(other);
    return overflow ? limit(this.type, this.operand(other).isNegative()) : value;
  }

  saturatingSub(other: Operand<T>): T {
    const { value, overflow } = this.overflowingSub(other);
    return overflow ? limit(this.type, !this.operand(other).isNegative()) : value;
  }

  saturatingMul(other: Operand<T>): T {
    const { value, overflow } = this.overflowingMul(other);
    return overflow
      ? limit(this.type, this.isNegative() !== this.operand(other).isNegative())
      : value;
  }

  checkedAdd(other: Operand<T>): T {
    const { value, overflow } = this.overflowingAdd(other);
    return overflow ? this.overflowedWith("add", other) : value;
  }

  checkedSub(other: Operand<T>): T {
    const { value, overflow } = this.overflowingSub(other);
    return overflow ? this.overflowedWith("sub", other) : value;
  }

  checkedMul(other: Operand<T>): T {
    const { value, overflow } = this.overflowingMul(other);
    return overflow ? this.overflowedWith("mul", other) : value;
  }

  checkedDiv(other: Operand<T>): T {
    const value = this.div(other);
    // Only MIN / -1 makes a negative quotient of two negatives.
    const overflow = value.isNegative() && this.isNegative() && this.operand(other).isNegative();
    return overflow ? this.overflowedWith("div", other) : value;
  }

  checkedNeg(): T {
    const { value, overflow } = this.type.ZERO.overflowingSub(this.self);
    return overflow ? this.overflowed(`-(${this})`, "neg") : value;
  }

  checkedAbs(): T {
    const value = this.abs();
    return value.isNegative() ? this.overflowed(`abs(${this})`, "abs") : value;
  }

  checkedPow(exponent: number): T {
    return this.power(exponent, (a, b) => {
      const { value, overflow } = a.overflowingMul(b);
      return overflow ? this.overflowed(`${this} to the power ${exponent}`, "pow") : value;
    });
  }

  nextPowerOfTwo(): T {
    const value = this.type.ONE.shl(this.gt(1) ? this.sub(1).shortestBitLength() : 0);
    return value.gt(0) ? value : this.overflowed(`the next power of two from ${this}`);
  }

  nextMultipleOf(other: Operand<T>): T {
    const step = this.operand(other);
    const remainder = this.rem(step);
    const towardZero = this.sub(remainder);
    if (remainder.le(0)) return towardZero;
    const value = towardZero.add(step.abs());
    return this.lt(value) ? value : this.overflowed(`the next multiple of ${step} from ${this}`);
  }

  protected overflowedWith(method: keyof typeof OPERATORS, other: Operand<T>): never {
    this.overflowed(`${this} ${OPERATORS[method]} ${other}`, method);
  }

  private overflowed(expression: string, wrappingMethod?: string): never {
    throw new OverflowError(
      `Cannot compute ${expression} as ${this.type.name}: the result is outside ` +
        rangeText(this) + (wrappingMethod ? ` (to wrap, use ${wrappingMethod})` : ""),
    );
  }
}
