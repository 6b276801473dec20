import { type ByteDestination, type ByteSource, holds } from "../../shared/byte_source.ts";
import { convertOperand, refuseComparison } from "../convert.ts";
import { borrowIn, carryIn, IntegerArithmetic } from "../members/arithmetic.ts";
import { checkField, tooWide } from "../members/bits.ts";
import { byteDigits } from "../members/bytes_and_text.ts";
import { calledOn, type ClassOf } from "../members/statics.ts";
import { type Make, parsePattern, plainPattern } from "../parse.ts";
import { type Division, type ReadAt, WORD } from "../primitives.ts";
import { readWords, viewHolds } from "../quick_bytes.ts";
import { read } from "../read.ts";
import * as counts from "../shift_counts.ts";
import type { Operand, ReadOptions } from "../types.ts";
import * as words from "../words.ts";

// V8 checks an import on every call, but folds a constant away.
const rotationCount = counts.rotationCount;
const shiftCount = counts.shiftCount;
const countOnes = words.countOnes;

/**
 * The four types of 8 and 16 bits. Runtimes slow down sharply where one function sees more than four
 * classes, so the 32-bit types have their own copy of these operations.
 *
 * @internal
 */
export abstract class NarrowInteger<T extends NarrowInteger<T>> extends IntegerArithmetic<T> {
  /** The value itself. */
  declare protected readonly word: number;

  /** A value of this type from the low bits of a number. */
  protected abstract make(word: number): T;

  [WORD](index: number): number {
    return index === 0 ? this.word : this.word >> 31;
  }

  /** The bit pattern as an unsigned number. */
  private get unsigned(): number {
    return this.word & (1 << this.bits) - 1;
  }

  protected operand(other: Operand<T>): T {
    return this.make(this.wordOf(other));
  }

  /** An operand's word. A number that fits needs no object. */
  private wordOf(other: Operand<T>): number {
    if (typeof other === "number") {
      if (this.make(other).word === other) return other | 0;
    } else if (other?.constructor === this.constructor) return (other as T).word;
    return convertOperand<T>(this.type, other).word;
  }

  add(other: Operand<T>): T {
    return this.make(this.word + this.wordOf(other));
  }

  sub(other: Operand<T>): T {
    return this.make(this.word - this.wordOf(other));
  }

  mul(other: Operand<T>): T {
    return this.make(Math.imul(this.word, this.wordOf(other)));
  }

  carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean } {
    const sum = this.unsigned + this.operand(other).unsigned + carryIn(carry);
    return { value: this.make(sum), carry: sum >> this.bits !== 0 };
  }

  override borrowingSub(other: Operand<T>, borrow: boolean): { value: T; borrow: boolean } {
    const difference = this.unsigned - this.operand(other).unsigned - +borrowIn(borrow);
    return { value: this.make(difference), borrow: difference < 0 };
  }

  overflowingMul(other: Operand<T>): { value: T; overflow: boolean } {
    const exact = this.word * this.wordOf(other);
    const value = this.make(exact);
    return { value, overflow: value.word !== exact };
  }

  protected divide({ word }: T): Division<T> {
    return { quotient: this.make(this.word / word), remainder: this.make(this.word % word) };
  }

  protected unsignedProductHigh(other: T): T {
    return this.make(this.unsigned * other.unsigned >>> this.bits);
  }

  and(other: Operand<T>): T {
    return this.make(this.word & this.wordOf(other));
  }

  or(other: Operand<T>): T {
    return this.make(this.word | this.wordOf(other));
  }

  xor(other: Operand<T>): T {
    return this.make(this.word ^ this.wordOf(other));
  }

  not(): T {
    return this.make(~this.word);
  }

  shl(count: number): T {
    return this.make(shiftCount(count) < 32 ? this.word << count : 0);
  }

  shr(count: number): T {
    return this.make(this.word >> (shiftCount(count) < 32 ? count : 31));
  }

  shrLogical(count: number): T {
    return this.make(shiftCount(count) < 32 ? this.unsigned >>> count : 0);
  }

  rotateLeft(count: number): T {
    const { bits, unsigned } = this;
    const turn = rotationCount(count) & (bits - 1);
    return this.make(unsigned << turn | unsigned >>> (bits - turn));
  }

  rotateRight(count: number): T {
    return this.rotateLeft(0 - rotationCount(count));
  }

  override extractBits(low: number, width: number): T {
    checkField("extract bits", this.bits, low, width);
    return this.make(this.word >> low & ~(-1 << width));
  }

  override withBits(low: number, width: number, value: Operand<T>): T {
    checkField("replace bits", this.bits, low, width);
    const field = this.operand(value);
    if (field.unsigned >> width) throw tooWide(field, width);
    return this.make(this.word & ~(~(-1 << width) << low) | field.word << low);
  }

  protected mirror(mirrorWord: (word: number) => number): T {
    return this.make(mirrorWord(this.word) >> 32 - this.bits);
  }

  popCount(): number {
    return countOnes(this.unsigned);
  }

  leadingZeroCount(): number {
    return Math.clz32(this.unsigned) - (32 - this.bits);
  }

  compare(other: Operand<T>): -1 | 0 | 1 {
    try {
      const word = this.wordOf(other);
      return this.word < word ? -1 : this.word > word ? 1 : 0;
    } catch {
      return refuseComparison(this.type, other);
    }
  }

  isZero(): boolean {
    return this.word === 0;
  }

  isNegative(): boolean {
    return this.word < 0;
  }

  toNumber(): number {
    return this.word;
  }

  toBigInt(): bigint {
    return BigInt(this.word);
  }

  protected override pattern(bitsPerDigit: 1 | 4): string {
    const low = byteDigits(this.word, bitsPerDigit);
    return this.bits > 8 ? byteDigits(this.word >> 8, bitsPerDigit) + low : low;
  }

  protected override setIn(view: DataView, offset: number, little: boolean): void {
    if (this.bits > 8) view.setInt16(offset, this.word, little);
    else view.setInt8(offset, this.word);
  }

  // For so few digits, the shared method spends most of its time finding the class's members.
  static override fromHex<T>(this: ClassOf<T>, text: string): T {
    const type = calledOn(this);
    return plainPattern(type.bits, (type.ZERO as { make: Make<T> }).make, text, 16) ??
      parsePattern(type, text, 16);
  }

  // For 8 bits the two indexes are one: the byte is read twice, and the low byte is written last.

  static override readBigEndian<T extends NarrowInteger<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, type.byteCount)) {
      return read(type, source, at, false);
    }
    return type.ZERO.make(source[at]! << 8 | source[at + type.byteCount - 1]!);
  }

  static override readLittleEndian<T extends NarrowInteger<T>>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T {
    const type = calledOn(this);
    if (typeof at !== "number" || !holds(source, at, type.byteCount)) {
      return read(type, source, at, true);
    }
    return type.ZERO.make(source[at + type.byteCount - 1]! << 8 | source[at]!);
  }

  protected override load(source: unknown, at: ReadAt, little: boolean): T | undefined {
    if (typeof at !== "number" || !viewHolds(source, at, this.byteCount)) {
      const w = readWords(this.bits, this.signed, source, at, little);
      return w && this.make(w[0]!);
    }
    return this.make(this.bits > 8 ? source.getInt16(at, little) : source.getInt8(at));
  }

  writeBigEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, this.byteCount)) {
      return this.store(destination, offset, false);
    }
    destination[offset] = this.word >> 8;
    destination[offset + this.byteCount - 1] = this.word;
    return this.byteCount;
  }

  writeLittleEndian(destination: ByteDestination, offset: number = 0): number {
    if (!holds(destination, offset, this.byteCount)) {
      return this.store(destination, offset, true);
    }
    destination[offset + this.byteCount - 1] = this.word >> 8;
    destination[offset] = this.word;
    return this.byteCount;
  }
}
