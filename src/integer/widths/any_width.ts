import { type ByteDestination, holds } from "../../shared/byte_source.ts";
import { carryIn, IntegerArithmetic } from "../members/arithmetic.ts";
import { WORD } from "../primitives.ts";
import type { Width } from "../range.ts";
import { rotationCount } from "../shift_counts.ts";
import type { IntegerType, Operand } from "../types.ts";
import { countOnes } from "../words.ts";

/** A width in one small integer: its bits, negated if it is signed. */
export function widthCode({ bits, signed }: Width): number {
  return signed ? -bits : bits;
}

/** Each class that has been made, by its {@linkcode widthCode}. */
export const classesByCode: Map<number, IntegerType<unknown>> = /* @__PURE__ */ new Map();

/**
 * What the widths beyond the ten share.
 *
 * Their values carry their width, and have one of just two prototypes. With a prototype for each
 * width, a program that used more than four would slow down all of them, and the ten as well.
 *
 * @internal
 */
export abstract class AnyWidthInteger<T extends AnyWidthInteger<T>> extends IntegerArithmetic<T> {
  /** The {@linkcode widthCode}. */
  declare protected readonly code: number;

  // What the ten have as constants.
  static {
    const getters: Record<PropertyKey, (this: AnyWidthInteger<never>) => unknown> = {
      type() {
        return classesByCode.get(this.code);
      },
      constructor() {
        return this.type;
      },
      bits() {
        return Math.abs(this.code);
      },
      byteCount() {
        return this.bits + 7 >> 3;
      },
      signed() {
        return this.code < 0;
      },
      [Symbol.toStringTag]() {
        return classesByCode.get(this.code)?.name;
      },
    };
    for (const key of Reflect.ownKeys(getters)) {
      Object.defineProperty(this.prototype, key, { get: getters[key]! });
    }
  }

  /** The bit pattern as an unsigned bigint. */
  protected get unsigned(): bigint {
    return BigInt.asUintN(this.bits, this.toBigInt());
  }

  carryingAdd(other: Operand<T>, carry: boolean): { value: T; carry: boolean } {
    const addend = this.operand(other);
    const value = this.add(addend).add(carryIn(carry));
    // Where the two top bits differ, they pass on what came in, which the sum's top bit shows.
    const top = this.bits - 1;
    return { value, carry: this.bit(top) === addend.bit(top) ? this.bit(top) : !value.bit(top) };
  }

  overflowingMul(other: Operand<T>): { value: T; overflow: boolean } {
    const factor = this.operand(other);
    const value = this.mul(factor);
    return { value, overflow: this.toBigInt() * factor.toBigInt() !== value.toBigInt() };
  }

  protected unsignedProductHigh(other: T): T {
    return this.type.wrap(this.unsigned * other.unsigned >> BigInt(this.bits));
  }

  rotateLeft(count: number): T {
    const { bits } = this;
    const turn = (rotationCount(count) % bits + bits) % bits;
    return this.shl(turn).or(this.shrLogical(bits - turn));
  }

  rotateRight(count: number): T {
    return this.rotateLeft(0 - rotationCount(count));
  }

  override swapBytes(): T {
    if (this.bits % 8 === 0) return super.swapBytes();
    throw new RangeError(
      `Cannot swap the bytes of ${this.type.name}: its width is not whole bytes`,
    );
  }

  protected mirror(mirrorWord: (word: number) => number): T {
    let mirrored = 0n;
    for (let i = 0; i * 32 < this.bits; i++) {
      mirrored = mirrored << 32n | BigInt(mirrorWord(this[WORD](i)) >>> 0);
    }
    // What filled the top word beyond the width is now at the bottom.
    return this.type.wrap(mirrored >> BigInt(-this.bits & 31));
  }

  popCount(): number {
    let count = 0;
    for (let low = 0; low < this.bits; low += 32) count += countOnes(this[WORD](low >> 5));
    // A negative value fills its top word beyond the width with ones.
    return this.isNegative() ? count - (-this.bits & 31) : count;
  }

  leadingZeroCount(): number {
    if (this.isNegative()) return 0;
    for (let low = this.bits - 1 & ~31; low >= 0; low -= 32) {
      const word = this[WORD](low >> 5);
      if (word !== 0) return this.bits - low - 32 + Math.clz32(word);
    }
    return this.bits;
  }

  protected override pattern(bitsPerDigit: 1 | 4): string {
    const length = Math.ceil(this.bits / bitsPerDigit);
    return this.unsigned.toString(1 << bitsPerDigit).padStart(length, "0");
  }

  writeBigEndian(destination: ByteDestination, offset: number = 0): number {
    return this.write(destination, offset, false);
  }

  writeLittleEndian(destination: ByteDestination, offset: number = 0): number {
    return this.write(destination, offset, true);
  }

  private write(bytes: ByteDestination, offset: number, little: boolean): number {
    const count = this.byteCount;
    if (!holds(bytes, offset, count)) return this.store(bytes, offset, little);
    for (let i = 0, word = 0; i < count; i++) {
      word = i & 3 ? word >> 8 : this[WORD](i >> 2);
      bytes[offset + (little ? i : count - 1 - i)] = word;
    }
    return count;
  }
}

/** The static members that depend on how a value is held. */
export type Maker<T> = Pick<IntegerType<T>, "wrap" | "readBigEndian" | "readLittleEndian">;

/** Ties an allocator to one of the two prototypes, whose `constructor` gives way to the getter. */
export function sharePrototype<T extends object>(
  { prototype }: { prototype: T },
  allocate: { prototype: T },
): void {
  allocate.prototype = prototype;
  Reflect.deleteProperty(prototype, "constructor");
}
