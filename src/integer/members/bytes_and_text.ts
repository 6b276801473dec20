import { checkBoolean, checkOptions, checkString, checkWhole } from "../../shared/arguments.ts";
import {
  type ByteDestination,
  checkRoom,
  hasRoom,
  toDestination,
} from "../../shared/byte_source.ts";
import type { InstanceDocs } from "../interfaces/inherited_docs.ts";
import { WORD } from "../primitives.ts";
import type { AnyInteger, ToBinaryOptions, ToHexOptions } from "../types.ts";
import { areOptions, bytesOfLength } from "../write.ts";
import { IntegerStatics } from "./statics.ts";

/**
 * A method with overloads would not inherit its documentation. So the class takes these from the
 * interface, and implements them under names that the compiler does not see.
 *
 * @internal
 */
export interface IntegerBytesAndText<T>
  extends Pick<AnyInteger, "toBigEndian" | "toLittleEndian" | "toLocaleString"> {}

/**
 * A value as bytes and as text.
 *
 * @internal
 */
export abstract class IntegerBytesAndText<T> extends IntegerStatics<T> implements InstanceDocs {
  abstract writeBigEndian(destination: ByteDestination, offset?: number): number;
  abstract writeLittleEndian(destination: ByteDestination, offset?: number): number;
  abstract isNegative(): boolean;
  abstract shortestBitLength(): number;

  tryWriteBigEndian(destination: ByteDestination, offset: number = 0): boolean {
    return this.hasRoom(destination, offset) && this.writeBigEndian(destination, offset) > 0;
  }

  tryWriteLittleEndian(destination: ByteDestination, offset: number = 0): boolean {
    return this.hasRoom(destination, offset) && this.writeLittleEndian(destination, offset) > 0;
  }

  /** The destination as bytes, once it is known to have room. */
  protected room(destination: ByteDestination, offset: number): Uint8Array {
    const action = `write ${this.type.name}`;
    const bytes = toDestination(action, destination);
    checkRoom(action, bytes.length, offset, this.byteCount);
    return bytes;
  }

  private hasRoom(destination: ByteDestination, offset: number): boolean {
    const action = `write ${this.type.name}`;
    return hasRoom(action, toDestination(action, destination).length, offset, this.byteCount);
  }

  private ["toBigEndian" as string](...given: unknown[]): Uint8Array<ArrayBuffer> {
    if (areOptions(given)) return bytesOfLength(this, given[0]).reverse();
    const bytes = new Uint8Array(this.byteCount);
    this.writeBigEndian(bytes);
    return bytes;
  }

  private ["toLittleEndian" as string](...given: []): Uint8Array<ArrayBuffer> {
    return this.toBigEndian(...given).reverse();
  }

  override toString(radix: number = 10): string {
    if (radix !== 10) checkWhole("format", "the radix", radix, 2, 36);
    return (this.bits > 32 ? this.toBigInt() : this.toNumber()).toString(radix);
  }

  private ["toLocaleString" as string](locales?: Intl.LocalesArgument, options?: object): string {
    return this.toBigInt().toLocaleString(locales, options);
  }

  toJSON(): string {
    return this.toString();
  }

  toHex(options?: ToHexOptions): string {
    const action = "format as hex";
    const { upperCase = false, prefix = "" } = checkOptions(action, options, [
      "upperCase",
      "prefix",
    ]);
    const digits = this.pattern(4);
    return (prefix === true
      ? "0x"
      : prefix === false
      ? ""
      : checkString(action, "prefix", prefix)) +
      (checkBoolean(action, "upperCase", upperCase) ? digits.toUpperCase() : digits);
  }

  toBinary(options?: ToBinaryOptions): string {
    const action = "format as binary";
    const { groupSize = this.bits } = checkOptions(action, options, ["groupSize"]);
    checkWhole(action, "groupSize", groupSize, 1);
    let digits = this.pattern(1);
    for (let end = digits.length - groupSize; end > 0; end -= groupSize) {
      digits = `${digits.slice(0, end)} ${digits.slice(end)}`;
    }
    return digits;
  }

  /** The bit pattern at full width. */
  protected pattern(bitsPerDigit: 1 | 4): string {
    let digits = "";
    for (let low = this.bits - bitsPerDigit; low >= 0; low -= bitsPerDigit) {
      digits += "0123456789abcdef"[this[WORD](low >> 5) >>> low & (1 << bitsPerDigit) - 1];
    }
    return digits;
  }

  /**
   * Always throws, so that `a + b` and `a < b` cannot silently work on text or on rounded numbers.
   * Use methods such as `add` and `lt`, or convert with `toBigInt` or `toNumber`.
   *
   * @throws {TypeError} On every call.
   */
  override valueOf(): never {
    throw new TypeError(
      `Cannot use an operator on ${this.type.name}: use add, compare and the like, ` +
        "or convert with toBigInt, toNumber or toString",
    );
  }

  /** What `console.log` shows in Deno, Bun and Node. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.type.name}(${this})`;
  }
}
