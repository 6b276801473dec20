import { type ByteDestination, type ByteSource, holds } from "../../shared/byte_source.ts";
import { refuseComparison } from "../convert.ts";
import { carryIn, IntegerArithmetic } from "../members/arithmetic.ts";
import { calledOn, type ClassOf } from "../members/statics.ts";
import { type Division, type ReadAt, WORD } from "../primitives.ts";
import { readWords, viewHolds } from "../quick_bytes.ts";
import { read } from "../read.ts";
import { shiftCount } from "../shift_counts.ts";
import type { Operand, ReadOptions } from "../types.ts";
import {
  countOnes,
  loadBig,
  loadLittle,
  productHigh,
  shiftRight,
  storeBig,
  storeLittle,
} from "../words.ts";

/**
 * The two types of 32 bits.
 *
 * @internal
 */
export abstract class Integer32<T extends Integer32<T>> extends IntegerArithmetic<T> {
  /** The bit pattern, as an int32. */
  declare protected readonly word: number;

  /** A value of this type from the low bits of a number. */
  protected abstract make(word: number): T;
  /**
   * An operand's word. A number that fits needs no object. Nor does a value that was just made, as
   * long as the load of `constructor` has seen no bigint.
   */
  protected abstract wordOf(other: Operand<T>): number;

  [WORD](index: number): number {
    return index === 0 ? this.word : this.isNegative() ? -1 : 0;
  }

  protected operand(other: Operand<T>): T {
    return this.make(this.wordOf(other));
  }

  carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean } {
    const sum = (this.word >>> 0) + (this.wordOf(other) >>> 0) + carryIn(carry);
    return { value: this.make(sum), carry: sum >= 2 ** 32 };
  }

  overflowingMul(other: Operand<T>): { value: T; overflow: boolean } {
    const factor = this.operand(other);
    const value = this.mul(factor);
    // The product of two doubles is rounded only far beyond the type.
    return { value, overflow: this.toNumber() * factor.toNumber() !== value.toNumber() };
  }

  protected divide(divisor: T): Division<T> {
    const quotient = this.toNumber() / divisor.toNumber() | 0;
    return {
      quotient: this.make(quotient),
      remainder: this.make(this.word - Math.imul(quotient, divisor.word)),
    };
  }

  protected unsignedProductHigh(other: T): T {
    return this.make(productHigh(this.word, other.word));
  }

  not(): T {
    return this.make(~this.word);
  }

  shrLogical(count: number): T {
    return this.make(shiftRight(this.word, shiftCount(count)));
  }

  protected mirror(mirrorWord: (word: number) => number): T {
    return this.make(mirrorWord(this.word));
  }

  popCount(): number {
    return countOnes(this.word);
  }

  leadingZeroCount(): number {
    return Math.clz32(this.word);
  }

  compare(other: Operand<T>): -1 | 0 | 1 {
    try {
      const a = this.toNumber();
      const b = this.operand(other).toNumber();
      return a < b ? -1 : a > b ? 1 : 0;
    } catch {
      return refuseComparison(this.type, other);
    }
  }

  isZero(): boolean {
    return this.word === 0;
  }

  isNegative(): boolean {
    return this.signed && this.word < 0;
  }

  toNumber(): number {
    return this.signed ? this.word : this.word >>> 0;
  }

  toBigInt(): bigint {
    return BigInt(this.toNumber());
  }

  protected override setIn(view: DataView, offset: number, little: boolean): void {
    view.setInt32(offset, this.word, little);
  }

  static override readBigEndian<T extends Integer32<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 4)) return read(type, source, at, false);
    return type.ZERO.make(loadBig(source, at));
  }

  static override readLittleEndian<T extends Integer32<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 4)) return read(type, source, at, true);
    return type.ZERO.make(loadLittle(source, at));
  }

  protected override load(source: unknown, at: ReadAt, little: boolean): T | undefined {
    if (typeof at !== "number" || !viewHolds(source, at, 4)) {
      const w = readWords(this.bits, this.signed, source, at, little);
      return w && this.make(w[0]!);
    }
    return this.make(source.getInt32(at, little));
  }

  writeBigEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 4)) return this.store(destination, offset, false);
    storeBig(destination, offset, this.word);
    return 4;
  }

  writeLittleEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 4)) return this.store(destination, offset, true);
    storeLittle(destination, offset, this.word);
    return 4;
  }
}
