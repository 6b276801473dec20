import { type ByteDestination, type ByteSource, holds } from "../../shared/byte_source.ts";
import { beyondSafe, refuseComparison } from "../convert.ts";
import { joinWords } from "../low_words.ts";
import { borrowIn, carryIn } from "../members/arithmetic.ts";
import { calledOn, type ClassOf } from "../members/statics.ts";
import { parseValue, tryParseValue } from "../parse.ts";
import { type Division, type ReadAt, WORD } from "../primitives.ts";
import { readWords, viewHolds } from "../quick_bytes.ts";
import { read } from "../read.ts";
import * as counts from "../shift_counts.ts";
import type { IntegerType, Operand, ReadOptions } from "../types.ts";
import * as words from "../words.ts";
import { decimalWords } from "./decimal64.ts";
import { JUST_UNDER_ONE, MultiwordInteger } from "./multiword.ts";

// V8 checks an import on every call, but folds a constant away.
const rotationCount = counts.rotationCount;
const shiftCount = counts.shiftCount;
const below = words.below;
const carryOut = words.carryOut;
const countOnes = words.countOnes;
const fallen = words.fallen;
const funnelLeft = words.funnelLeft;
const funnelRight = words.funnelRight;
const loadBig = words.loadBig;
const loadLittle = words.loadLittle;
const productHigh = words.productHigh;
const shiftRight = words.shiftRight;
const storeBig = words.storeBig;
const storeLittle = words.storeLittle;
const WORD_RANGE = words.WORD_RANGE;
const { imul } = Math;
const { isSafeInteger } = Number;

// The methods use neither the class's name nor `super`. Either would make each use of a constant
// longer in bytecode.

/**
 * The two types of 64 bits.
 *
 * @internal
 */
export abstract class Integer64<T extends Integer64<T>> extends MultiwordInteger<T> {
  // The bit pattern, as two int32s.
  declare protected readonly low: number;
  declare protected readonly high: number;

  /** A value of this type from two int32s. */
  protected abstract make(low: number, high: number): T;

  [WORD](index: number): number {
    return index === 0 ? this.low : index === 1 ? this.high : this.isNegative() ? -1 : 0;
  }

  carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean } {
    const b = this.operand(other);
    const low = this.low + b.low + carryIn(carry) | 0;
    const high = this.high + b.high + carryOut(this.low, b.low, low) | 0;
    return { value: this.make(low, high), carry: carryOut(this.high, b.high, high) === 1 };
  }

  override borrowingSub(other: Operand<T>, borrow: boolean): { value: T; borrow: boolean } {
    const b = this.operand(other);
    const low = this.low - b.low - +borrowIn(borrow) | 0;
    const high = this.high - b.high - carryOut(~this.low, b.low, ~low) | 0;
    return { value: this.make(low, high), borrow: carryOut(~this.high, b.high, ~high) === 1 };
  }

  /** Long division with two digits of 32 bits, each of which a division of doubles gives. */
  protected divideUnsigned(divisor: T): Division<T> {
    const { low: byLow, high: byHigh } = divisor;
    const by = (byHigh >>> 0) * WORD_RANGE + (byLow >>> 0);
    // The high digit is exact, and 0 unless the divisor is one word.
    const upper = (this.high >>> 0) / by | 0;
    let high = this.high - imul(upper, byLow) | 0;
    // The low one is estimated from below, and is one short at most.
    let lower = ((high >>> 0) * WORD_RANGE + (this.low >>> 0)) / by * JUST_UNDER_ONE | 0;
    const taken = imul(lower, byLow);
    let low = this.low - taken | 0;
    high = high - productHigh(lower, byLow) - imul(lower, byHigh) - below(this.low, taken) | 0;
    if (!(high === byHigh ? below(low, byLow) : below(high, byHigh))) {
      lower = lower + 1 | 0;
      high = high - byHigh - below(low, byLow) | 0;
      low = low - byLow | 0;
    }
    return { quotient: this.make(lower, upper), remainder: this.make(low, high) };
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
    return this.make(imul(a, b), productHigh(a, b));
  }

  not(): T {
    return this.make(~this.low, ~this.high);
  }

  shrLogical(count: number): T {
    const high = shiftCount(count) < 64 ? this.high : 0;
    return this.make(shiftRight(this.low, count) | fallen(high, count), shiftRight(high, count));
  }

  rotateLeft(count: number): T {
    const turn = rotationCount(count);
    const a = funnelLeft(this.low, this.high, turn);
    const b = funnelLeft(this.high, this.low, turn);
    return this.make(turn & 32 ? b : a, turn & 32 ? a : b);
  }

  rotateRight(count: number): T {
    const turn = rotationCount(count);
    const a = funnelRight(this.high, this.low, turn);
    const b = funnelRight(this.low, this.high, turn);
    return this.make(turn & 32 ? b : a, turn & 32 ? a : b);
  }

  protected mirror(mirrorWord: (word: number) => number): T {
    return this.make(mirrorWord(this.high), mirrorWord(this.low));
  }

  popCount(): number {
    return countOnes(this.low) + countOnes(this.high);
  }

  leadingZeroCount(): number {
    return this.high === 0 ? 32 + Math.clz32(this.low) : Math.clz32(this.high);
  }

  compare(other: Operand<T>): -1 | 0 | 1 {
    try {
      const { low, high } = this.operand(other);
      if (this.high !== high) {
        return (this.signed ? this.high < high : this.high >>> 0 < high >>> 0) ? -1 : 1;
      }
      return this.low === low ? 0 : this.low >>> 0 < low >>> 0 ? -1 : 1;
    } catch {
      return refuseComparison(this.type, other);
    }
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

  protected rounded(): number {
    return (this.signed ? this.high : this.high >>> 0) * WORD_RANGE + (this.low >>> 0);
  }

  toNumber(): number {
    // The sum is rounded only beyond the safe integers, and then stays beyond them.
    const value = this.rounded();
    if (isSafeInteger(value)) return value;
    throw beyondSafe(this);
  }

  override toString(radix: number = 10): string {
    if (radix !== 10) return MultiwordInteger.prototype.toString.call(this, radix);
    return this.high === 0 ? `${this.low >>> 0}` : this.toBigInt().toString();
  }

  static override parse<T>(this: ClassOf<T>, text: string, radix?: number): T {
    const type = calledOn(this);
    return plainDecimal(type, text, radix) ?? parseValue(type, text, radix);
  }

  static override tryParse<T>(this: ClassOf<T>, text: string, radix?: number): T | undefined {
    const type = calledOn(this);
    return plainDecimal(type, text, radix) ?? tryParseValue(type, text, radix);
  }

  static override readBigEndian<T extends Integer64<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 8)) return read(type, source, at, false);
    return type.ZERO.make(loadBig(source, at + 4), loadBig(source, at));
  }

  static override readLittleEndian<T extends Integer64<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 8)) return read(type, source, at, true);
    return type.ZERO.make(loadLittle(source, at), loadLittle(source, at + 4));
  }

  protected override load(source: unknown, at: ReadAt, little: boolean): T | undefined {
    if (typeof at !== "number" || !viewHolds(source, at, 8)) {
      const w = readWords(this.bits, this.signed, source, at, little);
      return w && this.make(w[0]!, w[1]!);
    }
    const a = source.getInt32(at, little), b = source.getInt32(at + 4, little);
    return this.make(little ? a : b, little ? b : a);
  }

  writeBigEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 8)) return this.store(destination, offset, false);
    storeBig(destination, offset, this.high);
    storeBig(destination, offset + 4, this.low);
    return 8;
  }

  writeLittleEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 8)) return this.store(destination, offset, true);
    storeLittle(destination, offset, this.low);
    storeLittle(destination, offset + 4, this.high);
    return 8;
  }
}

/** The quick path of `parse`, or `undefined` where the text needs the full parser. */
function plainDecimal<T>(type: IntegerType<T>, text: unknown, radix: number = 10): T | undefined {
  const parts = typeof text === "string" && radix === 10 && decimalWords(text, type.signed);
  return parts ? (type.ZERO as Integer64<never>)["make"](parts[0]!, parts[1]!) : undefined;
}
