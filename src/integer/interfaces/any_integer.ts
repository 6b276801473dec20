// The members of an integer value that do not depend on its type, with their documentation.

import type { ByteDestination } from "../../shared/byte_source.ts";

/** Options for {@linkcode AnyInteger.toHex}. */
export interface ToHexOptions {
  /** Whether to write `A` to `F` instead of `a` to `f`. Defaults to `false`. */
  upperCase?: boolean;
  /** Text to put before the digits, or `true` for `0x`. By default there is no prefix. */
  prefix?: string | boolean;
}

/** Options for {@linkcode AnyInteger.toBinary}. */
export interface ToBinaryOptions {
  /**
   * Puts a space between groups of this many bits, counted from the least significant bit. By
   * default there are no spaces.
   */
  groupSize?: number;
}

/**
 * The options of `toBigEndian` and `toLittleEndian`. Users cannot import this name, so the tuple
 * keeps it out of the types that `tsc --declaration` infers.
 *
 * @internal
 */
export type LengthOptions = [{
  /** The number of bytes, from 0 to 65536, or `"shortest"` for the fewest, but at least one. */
  length: number | "shortest";
  /**
   * Whether the bytes hold an unsigned number, and so need no sign bit. Defaults to `true` for an
   * unsigned type, and to `false` for a signed type.
   */
  isUnsigned?: boolean;
}][0];

/**
 * An integer value of any width, signed or unsigned. Use this type for a parameter that accepts
 * them all.
 *
 * It has the methods that write bytes, count bits and convert to text or numbers. Arithmetic,
 * shifts, rotations and comparisons are in {@linkcode BinaryInteger}, and the static members are in
 * {@linkcode IntegerType}.
 *
 * @example A function for every integer type
 * ```ts
 * import { type AnyInteger, Int8, UInt32 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * function describe(value: AnyInteger): string {
 *   return `${value} is ${value.toHex()} in ${value.bits} bits`;
 * }
 *
 * assertEquals(describe(Int8.from(-2)), "-2 is fe in 8 bits");
 * assertEquals(describe(UInt32.from(255)), "255 is 000000ff in 32 bits");
 * ```
 */
export interface AnyInteger {
  /** The width of the type in bits. */
  readonly bits: number;
  /** The width of the type in bytes, rounded up to a whole byte. */
  readonly byteCount: number;
  /** Whether the type can hold negative values. */
  readonly signed: boolean;

  /**
   * Writes the value into existing memory, most significant byte first (network byte order).
   *
   * @param destination A `Uint8Array`, any other view, or a buffer.
   * @param offset The index of the first byte to write. Defaults to 0.
   * @returns The number of bytes written, which is always `byteCount`.
   * @throws {RangeError} If the bytes do not fit at `offset`. Nothing is written in that case.
   *
   * @example Writing at an offset
   * ```ts
   * import { UInt16 } from "@fixint/fixint";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * const bytes = new Uint8Array(3);
   * assertEquals(UInt16.from(0x1234).writeBigEndian(bytes, 1), 2);
   * assertEquals(bytes, Uint8Array.of(0x00, 0x12, 0x34));
   * assertThrows(() => UInt16.MAX.writeBigEndian(bytes, 2), RangeError);
   * ```
   */
  writeBigEndian(destination: ByteDestination, offset?: number): number;

  /**
   * Writes the value into existing memory, least significant byte first.
   *
   * @param destination A `Uint8Array`, any other view, or a buffer.
   * @param offset The index of the first byte to write. Defaults to 0.
   * @returns The number of bytes written, which is always `byteCount`.
   * @throws {RangeError} If the bytes do not fit at `offset`. Nothing is written in that case.
   *
   * @example A small value still fills the whole width
   * ```ts
   * import { Int32 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const bytes = new Uint8Array(4);
   * assertEquals(Int32.from(-2).writeLittleEndian(bytes), 4);
   * assertEquals(bytes, Uint8Array.of(0xfe, 0xff, 0xff, 0xff));
   * ```
   */
  writeLittleEndian(destination: ByteDestination, offset?: number): number;

  /**
   * Writes the value like {@linkcode AnyInteger.writeBigEndian}, but reports a lack of room instead
   * of throwing.
   *
   * @returns `true` if the value was written. `false` if the bytes do not fit at `offset`, in which
   * case nothing is written.
   * @throws {RangeError} If `offset` is not a whole number.
   *
   * @example The second write has room for only one byte
   * ```ts
   * import { UInt16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const bytes = new Uint8Array(3);
   * assertEquals(UInt16.from(0x1234).tryWriteBigEndian(bytes), true);
   * assertEquals(UInt16.from(0x5678).tryWriteBigEndian(bytes, 2), false);
   * assertEquals(bytes, Uint8Array.of(0x12, 0x34, 0x00));
   * ```
   */
  tryWriteBigEndian(destination: ByteDestination, offset?: number): boolean;

  /**
   * Writes the value like {@linkcode AnyInteger.writeLittleEndian}, but reports a lack of room
   * instead of throwing.
   *
   * @returns `true` if the value was written. `false` if the bytes do not fit at `offset`, in which
   * case nothing is written.
   * @throws {RangeError} If `offset` is not a whole number.
   *
   * @example A negative offset does not count from the end
   * ```ts
   * import { UInt16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const bytes = new Uint8Array(2);
   * assertEquals(UInt16.from(0x1234).tryWriteLittleEndian(bytes), true);
   * assertEquals(UInt16.from(0x5678).tryWriteLittleEndian(bytes, -2), false);
   * assertEquals(bytes, Uint8Array.of(0x34, 0x12));
   * ```
   */
  tryWriteLittleEndian(destination: ByteDestination, offset?: number): boolean;

  /**
   * Returns the value as a new array of bytes, most significant byte first.
   *
   * @param options Without them there are `byteCount` bytes. `length` is a number of bytes from 0
   * to 65536, or `"shortest"`. `isUnsigned` describes the bytes, as it does in a read, and defaults
   * to the signedness of the type.
   * @throws {OverflowError} If the value does not fit those bytes.
   *
   * @example The sign fills the unused bits, and 131 needs a second byte for its sign
   * ```ts
   * import { Int32, intType, UInt16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt16.from(0x1234).toBigEndian(), Uint8Array.of(0x12, 0x34));
   * assertEquals(intType(12).from(-2).toBigEndian(), Uint8Array.of(0xff, 0xfe));
   * assertEquals(Int32.from(131).toBigEndian({ length: "shortest" }), Uint8Array.of(0x00, 0x83));
   * ```
   */
  toBigEndian(options?: LengthOptions): Uint8Array<ArrayBuffer>;
  /** The same without options. This form lets you pass the bound method as any callback. */
  toBigEndian(): Uint8Array<ArrayBuffer>;

  /**
   * Returns the value as a new array of bytes, least significant byte first.
   *
   * @param options The same as for {@linkcode AnyInteger.toBigEndian}.
   * @throws {OverflowError} If the value does not fit the bytes that the options describe.
   *
   * @example High zero bytes are kept, and a longer length extends the sign
   * ```ts
   * import { Int16, UInt32 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt32.from(0x1234).toLittleEndian(), Uint8Array.of(0x34, 0x12, 0, 0));
   * assertEquals(Int16.from(-2).toLittleEndian({ length: 3 }), Uint8Array.of(0xfe, 0xff, 0xff));
   * ```
   */
  toLittleEndian(options?: LengthOptions): Uint8Array<ArrayBuffer>;
  /** The same without options. This form lets you pass the bound method as any callback. */
  toLittleEndian(): Uint8Array<ArrayBuffer>;

  /**
   * Counts the bits that are 1 (the population count, or Hamming weight).
   *
   * @example A negative value is counted in two's complement
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int8.from(0b0001_0110).popCount(), 3);
   * assertEquals(Int8.from(-1).popCount(), 8);
   * ```
   */
  popCount(): number;

  /**
   * Counts the 0 bits above the highest 1 bit.
   *
   * @example Zero gives the width of the type
   * ```ts
   * import { UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt8.from(0b0001_0110).leadingZeroCount(), 3);
   * assertEquals(UInt8.ZERO.leadingZeroCount(), 8);
   * ```
   */
  leadingZeroCount(): number;

  /**
   * Counts the 0 bits below the lowest 1 bit.
   *
   * @example Zero gives the width of the type
   * ```ts
   * import { UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt8.from(0b0010_1000).trailingZeroCount(), 3);
   * assertEquals(UInt8.ZERO.trailingZeroCount(), 8);
   * ```
   */
  trailingZeroCount(): number;

  /**
   * Counts the 1 bits above the highest 0 bit.
   *
   * @example A value with every bit set gives the width of the type
   * ```ts
   * import { Int8, UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt8.from(0b1110_0010).leadingOneCount(), 3);
   * assertEquals(Int8.from(-1).leadingOneCount(), 8);
   * ```
   */
  leadingOneCount(): number;

  /**
   * Counts the 1 bits below the lowest 0 bit.
   *
   * @example An even value has none
   * ```ts
   * import { UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt8.from(0b0101_0111).trailingOneCount(), 3);
   * assertEquals(UInt8.from(0b1111_1110).trailingOneCount(), 0);
   * ```
   */
  trailingOneCount(): number;

  /**
   * Returns the smallest number of bits that can hold the value. As in .NET, the count includes a
   * sign bit only if the value is negative.
   *
   * @example Zero needs no bits, and -1 needs only the sign bit
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int8.from(127).shortestBitLength(), 7);
   * assertEquals(Int8.from(-128).shortestBitLength(), 8);
   * assertEquals(Int8.from(0).shortestBitLength(), 0);
   * assertEquals(Int8.from(-1).shortestBitLength(), 1);
   * ```
   */
  shortestBitLength(): number;

  /**
   * Returns whether one bit of the value is 1.
   *
   * @param index The position of the bit, where 0 is the least significant.
   * @throws {RangeError} If `index` is not a whole number from 0 to `bits - 1`.
   *
   * @example The highest bit of a signed type is the sign
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Int8.from(0b10).bit(0), false);
   * assertEquals(Int8.MIN.bit(7), true);
   * assertThrows(() => Int8.MIN.bit(8), RangeError);
   * ```
   */
  bit(index: number): boolean;

  /**
   * Returns the base-2 logarithm, rounded down. This is the position of the highest 1 bit.
   *
   * @throws {RangeError} If the value is negative.
   *
   * @example Zero gives 0, as in .NET
   * ```ts
   * import { UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt8.from(255).log2(), 7);
   * assertEquals(UInt8.ZERO.log2(), 0);
   * ```
   */
  log2(): number;

  /**
   * Returns the base-10 logarithm, rounded down. This is one less than the number of decimal
   * digits.
   *
   * @throws {RangeError} If the value is negative.
   *
   * @example Zero gives 0, as in .NET
   * ```ts
   * import { UInt16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt16.from(999).log10(), 2);
   * assertEquals(UInt16.from(1000).log10(), 3);
   * assertEquals(UInt16.ZERO.log10(), 0);
   * ```
   */
  log10(): number;

  /**
   * Returns whether the value is a power of two: 1, 2, 4, 8 and so on.
   *
   * @example Zero and negative values are not powers of two
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int8.from(64).isPowerOfTwo(), true);
   * assertEquals(Int8.ZERO.isPowerOfTwo(), false);
   * assertEquals(Int8.fromBinary("1000 0000").isPowerOfTwo(), false);
   * ```
   */
  isPowerOfTwo(): boolean;

  /** Returns whether the value is 0. */
  isZero(): boolean;

  /** Returns whether the value is less than 0. This is always `false` for an unsigned type. */
  isNegative(): boolean;

  /** Returns -1 if the value is negative, 0 if it is zero, and 1 if it is positive. */
  sign(): -1 | 0 | 1;

  /** Returns the exact value as a bigint. */
  toBigInt(): bigint;

  /**
   * Returns the exact value as a number. The value is never rounded.
   *
   * @throws {OverflowError} If the value is not a safe integer, that is, beyond ±(2⁵³ - 1).
   *
   * @example Go through a bigint if rounding is acceptable
   * ```ts
   * import { OverflowError, UInt64 } from "@fixint/fixint";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(UInt64.from(42).toNumber(), 42);
   * assertThrows(() => UInt64.MAX.toNumber(), OverflowError);
   * assertEquals(Number(UInt64.MAX.toBigInt()), 2 ** 64);
   * ```
   */
  toNumber(): number;

  /**
   * Returns the value as text, with a minus sign if it is negative. For the bit pattern, use
   * {@linkcode AnyInteger.toHex} or {@linkcode AnyInteger.toBinary}.
   *
   * @param radix The base, from 2 to 36. Defaults to 10.
   * @throws {RangeError} If `radix` is outside that range.
   *
   * @example A negative value keeps its minus sign in every base
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int8.from(-26).toString(), "-26");
   * assertEquals(Int8.from(-26).toString(16), "-1a");
   * ```
   */
  toString(radix?: number): string;

  /**
   * Returns the value as text for a locale, exactly as a bigint's `toLocaleString` does.
   *
   * @param locales A language tag such as `"de-DE"`, or a list. Defaults to the runtime's locale.
   * @param options The options of `Intl.NumberFormat`.
   *
   * @example No digit is rounded
   * ```ts
   * import { UInt64 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(UInt64.MAX.toLocaleString("en-US"), "18,446,744,073,709,551,615");
   * ```
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
  /** The same for the runtime's locale. This is the form that every object has. */
  toLocaleString(): string;

  /**
   * Returns the value as a decimal string, so that `JSON.stringify` loses no digits.
   * {@linkcode IntegerType.parse} reads the string back.
   *
   * @example Small types become strings too
   * ```ts
   * import { UInt64, UInt8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * const json = JSON.stringify({ id: UInt64.MAX, flags: UInt8.ONE });
   * assertEquals(json, '{"id":"18446744073709551615","flags":"1"}');
   * ```
   */
  toJSON(): string;

  /**
   * Returns the bit pattern in hex, padded with zeros to the full width of the type.
   * {@linkcode IntegerType.fromHex} reads the text back.
   *
   * @param options The letter case and a prefix. The default is lower case with no prefix.
   *
   * @example A negative value is shown in two's complement
   * ```ts
   * import { Int16 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int16.from(10).toHex(), "000a");
   * assertEquals(Int16.from(-2).toHex({ upperCase: true, prefix: true }), "0xFFFE");
   * ```
   */
  toHex(options?: ToHexOptions): string;

  /**
   * Returns the bit pattern in binary, padded with zeros to the full width of the type.
   * {@linkcode IntegerType.fromBinary} reads the text back.
   *
   * @param options How to group the digits. By default there are no spaces.
   * @throws {RangeError} If `groupSize` is not a whole number of 1 or more.
   *
   * @example Groups are counted from the right
   * ```ts
   * import { Int8 } from "@fixint/fixint";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Int8.from(5).toBinary(), "00000101");
   * assertEquals(Int8.from(-2).toBinary({ groupSize: 3 }), "11 111 110");
   * ```
   */
  toBinary(options?: ToBinaryOptions): string;
}
