import { joinWords } from "./convert.ts";
import { WORD } from "./core.ts";
import { rotationCount, shiftCount } from "./counts.ts";
import type { Operand } from "./types.ts";
import { WideInteger } from "./wide.ts";
import {
  below,
  countOnes,
  funnelLeft,
  funnelRight,
  loadBig,
  loadLittle,
  productHigh,
  storeBig,
  storeLittle,
  WORD_RANGE,
} from "./words.ts";

/**
 * The two types of 64 bits.
 *
 * @internal
 */
export abstract class Integer64<T extends Integer64<T>> extends WideInteger<T> {
  // The bit pattern, as two int32s.
  declare protected readonly low: number;
  declare protected readonly high: number;

  protected abstract override make(low: number, high: number): T;

  [WORD](index: number): number {
    return index === 0 ? this.low : index === 1 ? this.high : this.signWord();
  }

  /** What lies above the top bit: all ones for a negative value, else zeros. */
  private signWord(): number {
    return this.signed ? this.high >> 31 : 0;
  }

  add(other: Operand<T>): T {
    const b = this.operand(other);
    const low = this.low + b.low | 0;
    return this.make(low, this.high + b.high + below(low, b.low) | 0);
  }

  sub(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.low - b.low | 0, this.high - b.high - below(this.low, b.low) | 0);
  }

  mul(other: Operand<T>): T {
    const b = this.operand(other);
    const x = this.low;
    const y = b.low;
    const low = Math.imul(x, y);
    return this.make(
      low,
      productHigh(x, y, low) + Math.imul(x, b.high) + Math.imul(this.high, y) | 0,
    );
  }

  protected unsignedProductHigh(other: T): T {
    const lows = this.wordProduct(this.low, other.low);
    const inner = this.wordProduct(this.high, other.low).add(this.make(lows.high, 0));
    const outer = this.wordProduct(this.low, other.high).add(this.make(inner.low, 0));
    return this.wordProduct(this.high, other.high)
      .add(this.make(inner.high, 0))
      .add(this.make(outer.high, 0));
  }

  private wordProduct(a: number, b: number): T {
    const low = Math.imul(a, b);
    return this.make(low, productHigh(a, b, low));
  }

  and(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.low & b.low, this.high & b.high);
  }

  or(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.low | b.low, this.high | b.high);
  }

  xor(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.low ^ b.low, this.high ^ b.high);
  }

  not(): T {
    return this.make(~this.low, ~this.high);
  }

  shl(count: number): T {
    const { low, high } = this;
    if (shiftCount(count) < 32) return this.make(low << count, funnelLeft(high, low, count));
    return this.make(0, count < 64 ? low << count : 0);
  }

  shr(count: number): T {
    return this.shiftRight(shiftCount(count), this.signWord());
  }

  shrLogical(count: number): T {
    return this.shiftRight(shiftCount(count), 0);
  }

  private shiftRight(count: number, fill: number): T {
    const top = funnelRight(fill, this.high, count);
    if (count < 32) return this.make(funnelRight(this.high, this.low, count), top);
    return this.make(count < 64 ? top : fill, fill);
  }

  rotateLeft(count: number): T {
    const turn = rotationCount(count);
    const a = funnelLeft(this.low, this.high, turn);
    const b = funnelLeft(this.high, this.low, turn);
    return this.make(turn & 32 ? b : a, turn & 32 ? a : b);
  }

  popCount(): number {
    return countOnes(this.low) + countOnes(this.high);
  }

  leadingZeroCount(): number {
    return this.high === 0 ? 32 + Math.clz32(this.low) : Math.clz32(this.high);
  }

  protected isBelow(other: T): boolean {
    return this.high === other.high
      ? this.low >>> 0 < other.low >>> 0
      : this.high >>> 0 < other.high >>> 0;
  }

  isZero(): boolean {
    return (this.low | this.high) === 0;
  }

  isNegative(): boolean {
    return this.signed && this.high < 0;
  }

  toBigInt(): bigint {
    return joinWords(this.low, this.high, this.signed);
  }

  protected approximate(): number {
    return (this.high >>> 0) * WORD_RANGE + (this.low >>> 0);
  }

  protected fromDouble(whole: number): T {
    return this.make(whole | 0, whole / WORD_RANGE | 0);
  }

  protected loadBig(bytes: Uint8Array, at: number): T {
    return this.make(loadBig(bytes, at + 4), loadBig(bytes, at));
  }

  protected loadLittle(bytes: Uint8Array, at: number): T {
    return this.make(loadLittle(bytes, at), loadLittle(bytes, at + 4));
  }

  protected storeBig(bytes: Uint8Array, at: number): void {
    storeBig(bytes, at, this.high);
    storeBig(bytes, at + 4, this.low);
  }

  protected storeLittle(bytes: Uint8Array, at: number): void {
    storeLittle(bytes, at, this.low);
    storeLittle(bytes, at + 4, this.high);
  }
}
