import { type ByteDestination, type ByteSource, holds } from "../../shared/byte_source.ts";
import { beyondSafe, refuseComparison } from "../convert.ts";
import { joinWords } from "../low_words.ts";
import { carryIn } from "../members/arithmetic.ts";
import { calledOn, type ClassOf } from "../members/statics.ts";
import { type Division, type ReadAt, WORD } from "../primitives.ts";
import { readWords, viewHolds } from "../quick_bytes.ts";
import { read } from "../read.ts";
import * as counts from "../shift_counts.ts";
import type { Operand, ReadOptions } from "../types.ts";
import * as words from "../words.ts";
import { JUST_UNDER_ONE, MultiwordInteger } from "./multiword.ts";
import { convertMultiword } from "./multiword_operand.ts";

// V8 checks an import on every call, but folds a constant away.
const rotationCount = counts.rotationCount;
const shiftCount = counts.shiftCount;
const carryOut = words.carryOut;
const columnCarry = words.columnCarry;
const countOnes = words.countOnes;
const funnelRight = words.funnelRight;
const loadBig = words.loadBig;
const loadLittle = words.loadLittle;
const storeBig = words.storeBig;
const storeLittle = words.storeLittle;
const WORD_RANGE = words.WORD_RANGE;

/**
 * The two types of 128 bits.
 *
 * @internal
 */
export abstract class Integer128<T extends Integer128<T>> extends MultiwordInteger<T> {
  // The bit pattern, as four int32s from the least significant.
  declare protected readonly w0: number;
  declare protected readonly w1: number;
  declare protected readonly w2: number;
  declare protected readonly w3: number;

  /** A value of this type from four int32s. */
  protected abstract make(w0: number, w1: number, w2: number, w3: number): T;

  [WORD](index: number): number {
    return this.wordOr(index, this.isNegative() ? -1 : 0);
  }

  /** Word `index`, or `fill` beyond either end. */
  private wordOr(index: number, fill: number): number {
    if (index < 2) return index === 0 ? this.w0 : index === 1 ? this.w1 : fill;
    return index === 2 ? this.w2 : index === 3 ? this.w3 : fill;
  }

  protected operand(other: Operand<T>): T {
    return typeof other === "object" && other?.constructor === this.constructor
      ? other as T
      : convertMultiword(this.type.ZERO, other);
  }

  add(other: Operand<T>): T {
    const b = this.operand(other);
    return this.addWords(b.w0, b.w1, b.w2, b.w3, 0);
  }

  sub(other: Operand<T>): T {
    const b = this.operand(other);
    return this.addWords(~b.w0, ~b.w1, ~b.w2, ~b.w3, 1);
  }

  carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean } {
    const b = this.operand(other);
    const value = this.addWords(b.w0, b.w1, b.w2, b.w3, carryIn(carry));
    return { value, carry: carryOut(this.w3, b.w3, value.w3) === 1 };
  }

  private addWords(b0: number, b1: number, b2: number, b3: number, carry: number): T {
    const { w0, w1, w2, w3 } = this;
    const s0 = w0 + b0 + carry | 0;
    const s1 = w1 + b1 + carryOut(w0, b0, s0) | 0;
    const s2 = w2 + b2 + carryOut(w1, b1, s1) | 0;
    return this.make(s0, s1, s2, w3 + b3 + carryOut(w2, b2, s2) | 0);
  }

  mul(other: Operand<T>): T {
    const { w0: a0, w1: a1, w2: a2, w3: a3 } = this;
    const { w0: b0, w1: b1, w2: b2, w3: b3 } = this.operand(other);
    const { imul } = Math;
    const r0 = imul(a0, b0);
    const r1 = imul(a0, b1) + imul(a1, b0) | 0;
    const r2 = imul(a0, b2) + imul(a1, b1) + imul(a2, b0) | 0;
    const r3 = imul(a0, b3) + imul(a1, b2) + imul(a2, b1) + imul(a3, b0) | 0;
    // Those are the low words of the columns' sums. Each sum is also known roughly, as a double, and
    // the two give what it carries exactly. No column waits for another, which halves the latency.
    const x0 = a0 >>> 0, x1 = a1 >>> 0, y0 = b0 >>> 0, y1 = b1 >>> 0;
    const c0 = columnCarry(x0 * y0, r0) | 0;
    const c1 = columnCarry(x0 * y1 + x1 * y0, r1);
    const c2 = columnCarry(x0 * (b2 >>> 0) + x1 * y1 + (a2 >>> 0) * y0, r2) | 0;
    const s1 = r1 + c0 | 0;
    const s2 = r2 + (c1 | 0) + carryOut(r1, c0, s1) | 0;
    return this.make(r0, s1, s2, r3 + c2 + (c1 / WORD_RANGE | 0) + carryOut(r2, c1 | 0, s2) | 0);
  }

  /** Each round estimates what is left of the quotient from below, and so gains about 48 bits. */
  protected divideUnsigned(divisor: T): Division<T> {
    const reciprocal = JUST_UNDER_ONE / divisor.approximate();
    let left = this.self;
    let quotient = this.type.ZERO;
    while (!left.isBelow(divisor)) {
      const size = Math.floor(left.approximate() * reciprocal) || 1;
      const step = this.make(
        wordAt(size, 1),
        wordAt(size, 2 ** 32),
        wordAt(size, 2 ** 64),
        wordAt(size, 2 ** 96),
      );
      quotient = quotient.add(step);
      left = left.sub(step.mul(divisor));
    }
    return { quotient, remainder: left };
  }

  protected unsignedProductHigh(other: T): T {
    const product = BigInt.asUintN(128, this.toBigInt()) * BigInt.asUintN(128, other.toBigInt());
    return this.type.wrap(product >> 128n);
  }

  and(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.w0 & b.w0, this.w1 & b.w1, this.w2 & b.w2, this.w3 & b.w3);
  }

  or(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.w0 | b.w0, this.w1 | b.w1, this.w2 | b.w2, this.w3 | b.w3);
  }

  xor(other: Operand<T>): T {
    const b = this.operand(other);
    return this.make(this.w0 ^ b.w0, this.w1 ^ b.w1, this.w2 ^ b.w2, this.w3 ^ b.w3);
  }

  not(): T {
    return this.make(~this.w0, ~this.w1, ~this.w2, ~this.w3);
  }

  shl(count: number): T {
    return this.window(-shiftCount(count), 0);
  }

  shr(count: number): T {
    return this.window(shiftCount(count), this.isNegative() ? -1 : 0);
  }

  shrLogical(count: number): T {
    return this.window(shiftCount(count), 0);
  }

  /** The 128 bits from bit `low` up, where `fill` lies beyond both ends of the value. */
  private window(low: number, fill: number): T {
    const first = Math.floor(low / 32);
    const w1 = this.wordOr(first + 1, fill);
    const w2 = this.wordOr(first + 2, fill);
    const w3 = this.wordOr(first + 3, fill);
    return this.make(
      funnelRight(w1, this.wordOr(first, fill), low),
      funnelRight(w2, w1, low),
      funnelRight(w3, w2, low),
      funnelRight(this.wordOr(first + 4, fill), w3, low),
    );
  }

  rotateLeft(count: number): T {
    const turn = rotationCount(count) & 127;
    return this.shl(turn).or(this.shrLogical(128 - turn));
  }

  rotateRight(count: number): T {
    return this.rotateLeft(0 - rotationCount(count));
  }

  protected mirror(mirrorWord: (word: number) => number): T {
    const { w0, w1, w2, w3 } = this;
    return this.make(mirrorWord(w3), mirrorWord(w2), mirrorWord(w1), mirrorWord(w0));
  }

  popCount(): number {
    return countOnes(this.w0) + countOnes(this.w1) + countOnes(this.w2) + countOnes(this.w3);
  }

  leadingZeroCount(): number {
    if (this.w3 !== 0) return Math.clz32(this.w3);
    if (this.w2 !== 0) return 32 + Math.clz32(this.w2);
    return this.w1 !== 0 ? 64 + Math.clz32(this.w1) : 96 + Math.clz32(this.w0);
  }

  compare(other: Operand<T>): -1 | 0 | 1 {
    try {
      const b = this.operand(other);
      if (this.isNegative() !== b.isNegative()) return this.isNegative() ? -1 : 1;
      return this.isBelow(b) ? -1 : b.isBelow(this.self) ? 1 : 0;
    } catch {
      return refuseComparison(this.type, other);
    }
  }

  /** Whether this bit pattern is below the other, both read as unsigned. */
  private isBelow(other: T): boolean {
    if (this.w3 !== other.w3) return this.w3 >>> 0 < other.w3 >>> 0;
    if (this.w2 !== other.w2) return this.w2 >>> 0 < other.w2 >>> 0;
    if (this.w1 !== other.w1) return this.w1 >>> 0 < other.w1 >>> 0;
    return this.w0 >>> 0 < other.w0 >>> 0;
  }

  isZero(): boolean {
    return (this.w0 | this.w1 | this.w2 | this.w3) === 0;
  }

  isNegative(): boolean {
    return this.signed && this.w3 < 0;
  }

  toBigInt(): bigint {
    return joinWords(this.w2, this.w3, this.signed) << 64n | joinWords(this.w0, this.w1, false);
  }

  toNumber(): number {
    const value = this.rounded();
    if (Number.isSafeInteger(value)) return value;
    throw beyondSafe(this);
  }

  protected rounded(): number {
    return this.approximate(this.signed);
  }

  /** The bit pattern, rounded to a double. Exact within the safe integers. */
  private approximate(signed?: boolean): number {
    const high = (signed ? this.w3 : this.w3 >>> 0) * WORD_RANGE + (this.w2 >>> 0);
    return (high * WORD_RANGE + (this.w1 >>> 0)) * WORD_RANGE + (this.w0 >>> 0);
  }

  static override readBigEndian<T extends Integer128<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 16)) return read(type, source, at, false);
    return type.ZERO.make(
      loadBig(source, at + 12),
      loadBig(source, at + 8),
      loadBig(source, at + 4),
      loadBig(source, at),
    );
  }

  static override readLittleEndian<T extends Integer128<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, 16)) return read(type, source, at, true);
    return type.ZERO.make(
      loadLittle(source, at),
      loadLittle(source, at + 4),
      loadLittle(source, at + 8),
      loadLittle(source, at + 12),
    );
  }

  protected override load(source: unknown, at: ReadAt, little: boolean): T | undefined {
    if (typeof at !== "number" || !viewHolds(source, at, 16)) {
      const w = readWords(this.bits, this.signed, source, at, little);
      return w && this.make(w[0]!, w[1]!, w[2]!, w[3]!);
    }
    const a = source.getInt32(at, little), b = source.getInt32(at + 4, little);
    const c = source.getInt32(at + 8, little), d = source.getInt32(at + 12, little);
    return little ? this.make(a, b, c, d) : this.make(d, c, b, a);
  }

  writeBigEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 16)) return this.store(destination, offset, false);
    storeBig(destination, offset, this.w3);
    storeBig(destination, offset + 4, this.w2);
    storeBig(destination, offset + 8, this.w1);
    storeBig(destination, offset + 12, this.w0);
    return 16;
  }

  writeLittleEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, 16)) return this.store(destination, offset, true);
    storeLittle(destination, offset, this.w0);
    storeLittle(destination, offset + 4, this.w1);
    storeLittle(destination, offset + 8, this.w2);
    storeLittle(destination, offset + 12, this.w3);
    return 16;
  }
}

/** The word of a whole double whose lowest bit is worth `unit`. Runtimes are slow to truncate a huge one. */
function wordAt(whole: number, unit: number): number {
  const scaled = whole / unit;
  return scaled - Math.floor(scaled / WORD_RANGE) * WORD_RANGE | 0;
}
