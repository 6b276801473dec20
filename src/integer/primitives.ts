import type { InstanceDocs } from "./interfaces/inherited_docs.ts";
import type { IntegerType, Operand, ReadOptions } from "./types.ts";

/**
 * The two results of a division.
 *
 * @internal
 */
export interface Division<T> {
  quotient: T;
  remainder: T;
}

/**
 * Where a read takes place: at an offset, or as its options say.
 *
 * @internal
 */
export type ReadAt = number | ReadOptions;

/** The key of the method that gives a value's words to other modules, but not to users. */
export const WORD: unique symbol = Symbol("word");

/**
 * What each width implements on its own words. Everything else is written once on top of these.
 *
 * @internal
 */
export abstract class IntegerPrimitives<T> implements InstanceDocs {
  declare readonly type: IntegerType<T>;
  declare readonly bits: number;
  declare readonly byteCount: number;
  declare readonly signed: boolean;

  protected constructor() {
    const { name } = new.target;
    throw new TypeError(`Cannot construct ${name} with new: use ${name}.from`);
  }

  /** Word `index` of the value, counted from the least significant and extended by its sign. */
  abstract [WORD](index: number): number;
  /** An operand as a value of this type. */
  protected abstract operand(other: Operand<T>): T;

  /** The quick paths of a read, which only the ten types have. They give up on any fault. */
  protected load?(source: unknown, at: ReadAt, little: boolean): T | undefined;

  /** Truncating division by a divisor that is not zero. */
  protected abstract divide(divisor: T): Division<T>;
  /** The high half of the product of the two bit patterns, read as unsigned. */
  protected abstract unsignedProductHigh(other: T): T;
  /** The bit pattern end for end: its words in the opposite order, each turned by `mirrorWord`. */
  protected abstract mirror(mirrorWord: (word: number) => number): T;

  abstract toBigInt(): bigint;
  abstract toNumber(): number;
  // Declared in a subclass alone, it would inherit the documentation of `Object`'s `toString`.
  abstract toString(radix?: number): string;
}
