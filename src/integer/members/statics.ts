import type { ByteSource } from "../../shared/byte_source.ts";
import { exactValue } from "../convert.ts";
import type { StaticDocs } from "../interfaces/inherited_docs.ts";
import { parsePattern, parseValue, tryParseValue } from "../parse.ts";
import { IntegerPrimitives } from "../primitives.ts";
import { fits } from "../range.ts";
import { read } from "../read.ts";
import type { IntegerLike, IntegerType, ReadOptions } from "../types.ts";

/**
 * The `this` of a static member: the class that it was called on.
 *
 * @internal
 */
export interface ClassOf<T> {
  readonly ZERO: T;
}

/** Whether `value` is an integer class of any width. */
export function isIntegerType(value: unknown): value is IntegerType<unknown> {
  return typeof value === "function" && value.prototype instanceof IntegerPrimitives;
}

/** The class that a static member was called on. */
export function calledOn<T>(self: ClassOf<T>): IntegerType<T> {
  if (typeof self === "function") return self as IntegerType<T>;
  throw new TypeError(
    "Cannot call this method apart from its class: pass a function, as in (x) => Int8.parse(x)",
  );
}

/**
 * The static members that all the classes share.
 *
 * @internal
 */
export abstract class IntegerStatics<T> extends IntegerPrimitives<T> implements StaticDocs {
  // Each width or class implements these. They are declared here to inherit their documentation.
  declare static readonly from: unknown;
  declare static readonly wrap: unknown;
  declare static readonly readBigEndian: unknown;
  declare static readonly readLittleEndian: unknown;

  static tryFrom<T>(this: ClassOf<T>, value: IntegerLike | { toBigInt(): bigint }): T | undefined {
    const type = calledOn(this);
    if (typeof value === "number" && !Number.isSafeInteger(value)) return undefined;
    const exact = exactValue(type, value);
    return fits(type, exact) ? type.wrap(exact) : undefined;
  }

  static saturate<T>(this: ClassOf<T>, value: IntegerLike | { toBigInt(): bigint }): T {
    const type = calledOn(this);
    const exact = exactValue(type, value);
    return fits(type, exact) ? type.wrap(exact) : exact < 0 ? type.MIN : type.MAX;
  }

  static parse<T>(this: ClassOf<T>, text: string, radix?: number): T {
    return parseValue(calledOn(this), text, radix);
  }

  static tryParse<T>(this: ClassOf<T>, text: string, radix?: number): T | undefined {
    return tryParseValue(calledOn(this), text, radix);
  }

  static fromHex<T>(this: ClassOf<T>, text: string): T {
    return parsePattern(calledOn(this), text, 16);
  }

  static fromBinary<T>(this: ClassOf<T>, text: string): T {
    return parsePattern(calledOn(this), text, 2);
  }

  static tryReadBigEndian<T>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T | undefined {
    return read(calledOn(this), source, at, false, true);
  }

  static tryReadLittleEndian<T>(
    this: ClassOf<T>,
    source: ByteSource,
    at: number | ReadOptions = 0,
  ): T | undefined {
    return read(calledOn(this), source, at, true, true);
  }
}
