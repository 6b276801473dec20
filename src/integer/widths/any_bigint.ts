import { holds } from "../../shared/byte_source.ts";
import { allocator } from "../allocator.ts";
import { beyondSafe, convertOperand, exactValue, refuseComparison } from "../convert.ts";
import { calledOn, type ClassOf } from "../members/statics.ts";
import { type Division, WORD } from "../primitives.ts";
import { fits } from "../range.ts";
import { numberIn, read } from "../read.ts";
import { shiftCount } from "../shift_counts.ts";
import type { IntegerType, Operand, ReadOptions } from "../types.ts";
import { AnyWidthInteger, type Maker, sharePrototype } from "./any_width.ts";

const Value = allocator<BigInteger, [value: bigint, code: number]>(function (value, code) {
  this.value = code < 0 ? BigInt.asIntN(-code, value) : BigInt.asUintN(code, value);
  this.code = code;
});

/**
 * Any width above 32 bits but 64 and 128.
 *
 * @internal
 */
export class BigInteger extends AnyWidthInteger<BigInteger> {
  declare readonly type: IntegerType<BigInteger>;
  declare private readonly value: bigint;

  /** The static members of the class of one width. */
  static maker(type: IntegerType<BigInteger>, code: number): Maker<BigInteger> {
    const reader = (little: boolean) =>
      function (this: ClassOf<BigInteger>, source: unknown, at: number | ReadOptions = 0) {
        const count = calledOn(this).byteCount;
        if (typeof at === "number" && holds(source, at, count)) {
          const value = numberIn(source.subarray(at, at + count), little, !type.signed, count)!;
          if (fits(type, value)) return new Value(value, code);
        }
        return read(type, source, at, little);
      };
    return {
      wrap: (value) => new Value(BigInt(exactValue(type, value)), code),
      readBigEndian: reader(false),
      readLittleEndian: reader(true),
    };
  }

  [WORD](index: number): number {
    return Number(BigInt.asIntN(32, this.value >> BigInt(index * 32)));
  }

  protected operand(other: Operand<BigInteger>): BigInteger {
    return other instanceof BigInteger && other.code === this.code
      ? other
      : convertOperand(this.type, other);
  }

  add(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value + this.operand(other).value, this.code);
  }

  sub(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value - this.operand(other).value, this.code);
  }

  mul(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value * this.operand(other).value, this.code);
  }

  protected divide({ value }: BigInteger): Division<BigInteger> {
    return {
      quotient: new Value(this.value / value, this.code),
      remainder: new Value(this.value % value, this.code),
    };
  }

  and(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value & this.operand(other).value, this.code);
  }

  or(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value | this.operand(other).value, this.code);
  }

  xor(other: Operand<BigInteger>): BigInteger {
    return new Value(this.value ^ this.operand(other).value, this.code);
  }

  not(): BigInteger {
    return new Value(~this.value, this.code);
  }

  shl(count: number): BigInteger {
    return new Value(this.value << this.distance(count), this.code);
  }

  shr(count: number): BigInteger {
    return new Value(this.value >> this.distance(count), this.code);
  }

  shrLogical(count: number): BigInteger {
    return new Value(this.unsigned >> this.distance(count), this.code);
  }

  /** A shift count, cut to the width: more changes nothing, and would build a huge bigint. */
  private distance(count: number): bigint {
    return BigInt(Math.min(shiftCount(count), this.bits));
  }

  compare(other: Operand<BigInteger>): -1 | 0 | 1 {
    try {
      const { value } = this.operand(other);
      return this.value < value ? -1 : this.value > value ? 1 : 0;
    } catch {
      return refuseComparison(this.type, other);
    }
  }

  isZero(): boolean {
    return this.value === 0n;
  }

  isNegative(): boolean {
    return this.value < 0n;
  }

  toNumber(): number {
    const value = Number(this.value);
    if (Number.isSafeInteger(value)) return value;
    throw beyondSafe(this);
  }

  toBigInt(): bigint {
    return this.value;
  }
}

sharePrototype(BigInteger, Value);
