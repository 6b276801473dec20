import { IntegerBase } from "./base.ts";
import { WORD } from "./core.ts";
import { shiftCount } from "./counts.ts";
import type { Operand } from "./types.ts";
import {
  countOnes,
  loadBig,
  loadLittle,
  productHigh,
  shiftRight,
  storeBig,
  storeLittle,
} from "./words.ts";

/**
 * The two types of 32 bits.
 *
 * @internal
 */
export abstract class Integer32<T extends Integer32<T>> extends IntegerBase<T> {
  /** The bit pattern, as an int32. */
  declare protected readonly word: number;

  protected abstract override make(word: number): T;
  /** An operand's word. A number that fits needs no object. */
  protected abstract wordOf(other: Operand<T>): number;

  [WORD](index: number): number {
    return index === 0 ? this.word : this.isNegative() ? -1 : 0;
  }

  protected operand(other: Operand<T>): T {
    return this.make(this.wordOf(other));
  }

  protected quotient(divisor: T): T {
    return this.make(this.toNumber() / divisor.toNumber());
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

  popCount(): number {
    return countOnes(this.word);
  }

  leadingZeroCount(): number {
    return Math.clz32(this.word);
  }

  compare(other: Operand<T>): -1 | 0 | 1 {
    const a = this.toNumber();
    const b = this.operand(other).toNumber();
    return a < b ? -1 : a > b ? 1 : 0;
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

  protected loadBig(bytes: Uint8Array, at: number): T {
    return this.make(loadBig(bytes, at));
  }

  protected loadLittle(bytes: Uint8Array, at: number): T {
    return this.make(loadLittle(bytes, at));
  }

  protected storeBig(bytes: Uint8Array, at: number): void {
    storeBig(bytes, at, this.word);
  }

  protected storeLittle(bytes: Uint8Array, at: number): void {
    storeLittle(bytes, at, this.word);
  }
}
