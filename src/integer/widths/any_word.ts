import * as byteSource from "../../shared/byte_source.ts";
import { allocator } from "../allocator.ts";
import { convertOperand, refuseComparison } from "../convert.ts";
import { lowWord } from "../low_words.ts";
import * as statics from "../members/statics.ts";
import * as primitives from "../primitives.ts";
import { read } from "../read.ts";
import * as counts from "../shift_counts.ts";
import type { IntegerType, Operand, ReadOptions } from "../types.ts";
import * as words from "../words.ts";
import { AnyWidthInteger, type Maker, sharePrototype } from "./any_width.ts";

// V8 checks an import on every call, but folds a constant away.
const holds = byteSource.holds;
const calledOn = statics.calledOn;
const shiftCount = counts.shiftCount;
const shiftLeft = words.shiftLeft;
const shiftRight = words.shiftRight;
const shiftRightSigned = words.shiftRightSigned;
const WORD: typeof primitives.WORD = primitives.WORD;

/** An int32 that none of these widths holds. */
const TOO_WIDE = 1 << 31;

/** The low bits of a number, as a value of a width. A shift by `-bits` is one by `32 - bits`. */
const narrowed = (word: number, code: number): number =>
  code < 0 ? word << code >> code : word & ~(-1 << code);

const Value = allocator<WordInteger>(function (word, code) {
  this.word = narrowed(word, code);
  this.code = code;
});

/**
 * Any width below 32 bits but 8 and 16.
 *
 * @internal
 */
export class WordInteger extends AnyWidthInteger<WordInteger> {
  declare readonly type: IntegerType<WordInteger>;
  /** The value itself. */
  declare private readonly word: number;

  /** The static members of the class of one width. */
  static maker(type: IntegerType<WordInteger>, code: number): Maker<WordInteger> {
    const count = Math.abs(code) + 7 >> 3;
    // `top` is where the most significant byte is, and `step` leads from there to the next.
    const reader = (little: boolean, top: number, step: number) =>
      function (this: statics.ClassOf<WordInteger>, source: unknown, at: number | ReadOptions = 0) {
        calledOn(this);
        let word = TOO_WIDE;
        if (typeof at === "number" && holds(source, at, count)) {
          const first = at + top;
          word = code < 0 ? source[first]! << 24 >> 24 : source[first]!;
          if (count > 1) word = word << 8 | source[first + step]!;
          if (count > 2) word = word << 8 | source[first + 2 * step]!;
          if (count > 3) word = word << 8 | source[first + 3 * step]!;
        }
        // One allocation for both paths: V8 cannot leave out a value that comes from either of two.
        if (narrowed(word, code) !== word) word = read(type, source, at, little).word;
        return new Value(word, code);
      };
    return {
      wrap: (value) => new Value(lowWord(type, value), code),
      readBigEndian: reader(false, 0, 1),
      readLittleEndian: reader(true, count - 1, -1),
    };
  }

  [primitives.WORD](index: number): number {
    return index === 0 ? this.word : this.word >> 31;
  }

  protected operand(other: Operand<WordInteger>): WordInteger {
    return new Value(this.wordOf(other), this.code);
  }

  /** An operand's word. A number that fits needs no object. */
  private wordOf(other: Operand<WordInteger>): number {
    if (typeof other === "number") {
      if (narrowed(other, this.code) === other) return other | 0;
    } else if (typeof other !== "bigint" && other?.[WORD] === this[WORD]) {
      // A call of its own, which a sound program never reaches, so that `other` need not be allocated.
      return other.code === this.code ? other.word : convertOperand(this.type, other).word;
    }
    return convertOperand(this.type, other).word;
  }

  add(other: Operand<WordInteger>): WordInteger {
    return new Value(this.word + this.wordOf(other), this.code);
  }

  sub(other: Operand<WordInteger>): WordInteger {
    return new Value(this.word - this.wordOf(other), this.code);
  }

  mul(other: Operand<WordInteger>): WordInteger {
    return new Value(Math.imul(this.word, this.wordOf(other)), this.code);
  }

  protected divide({ word }: WordInteger): primitives.Division<WordInteger> {
    return {
      quotient: new Value(this.word / word, this.code),
      remainder: new Value(this.word % word, this.code),
    };
  }

  and(other: Operand<WordInteger>): WordInteger {
    return new Value(this.word & this.wordOf(other), this.code);
  }

  or(other: Operand<WordInteger>): WordInteger {
    return new Value(this.word | this.wordOf(other), this.code);
  }

  xor(other: Operand<WordInteger>): WordInteger {
    return new Value(this.word ^ this.wordOf(other), this.code);
  }

  not(): WordInteger {
    return new Value(~this.word, this.code);
  }

  shl(count: number): WordInteger {
    return new Value(shiftLeft(this.word, shiftCount(count)), this.code);
  }

  shr(count: number): WordInteger {
    return new Value(shiftRightSigned(this.word, shiftCount(count)), this.code);
  }

  shrLogical(count: number): WordInteger {
    return new Value(shiftRight(narrowed(this.word, this.bits), shiftCount(count)), this.code);
  }

  compare(other: Operand<WordInteger>): -1 | 0 | 1 {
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
}

sharePrototype(WordInteger, Value);
