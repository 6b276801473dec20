import { joinWords } from "./convert.ts";
import { WORD } from "./core.ts";
import { rotationCount, shiftCount } from "./counts.ts";
import { JUST_UNDER_ONE, WideInteger } from "./wide.ts";
import {
  below,
  countOnes,
  crossTerms,
  funnelLeft,
  funnelRight,
  loadBig,
  loadLittle,
  productHigh,
  shiftRight,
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
    return index === 0 ? this.low : index === 1 ? this.high : this.isNegative() ? -1 : 0;
  }

  /** The long division that `WideInteger` describes, on bare words. */
  protected unsignedQuotient(divisor: T): T {
    const { low: byLow, high: byHigh } = divisor;
    const reciprocal = JUST_UNDER_ONE / divisor.approximate();
    let { low, high } = this;
    let quotientLow = 0;
    let quotientHigh = 0;
    while (!(high === byHigh ? below(low, byLow) : below(high, byHigh))) {
      const step = Math.floor(((high >>> 0) * WORD_RANGE + (low >>> 0)) * reciprocal) || 1;
      const stepLow = step | 0;
      const stepHigh = step / WORD_RANGE | 0;
      quotientLow = quotientLow + stepLow | 0;
      quotientHigh = quotientHigh + stepHigh + below(quotientLow, stepLow) | 0;
      const takenLow = Math.imul(stepLow, byLow);
      const takenHigh = productHigh(stepLow, byLow) + crossTerms(stepLow, stepHigh, byLow, byHigh);
      high = high - takenHigh - below(low, takenLow) | 0;
      low = low - takenLow | 0;
    }
    return this.make(quotientLow, quotientHigh);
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
    return this.make(Math.imul(a, b), productHigh(a, b));
  }

  not(): T {
    return this.make(~this.low, ~this.high);
  }

  shrLogical(count: number): T {
    const n = shiftCount(count);
    const { low, high } = this;
    return this.make(
      n < 32 ? funnelRight(high, low, n) : shiftRight(high, n - 32),
      shiftRight(high, n),
    );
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
