import { checkBoolean, checkOptions, checkString, checkWhole } from "../../shared/arguments.ts";
import {
  type ByteDestination,
  hasRoom,
  holds,
  noRoom,
  toDestination,
} from "../../shared/byte_source.ts";
import type { InstanceDocs } from "../interfaces/inherited_docs.ts";
import { viewHolds } from "../quick_bytes.ts";
import type { AnyInteger, ToBinaryOptions, ToHexOptions } from "../types.ts";
import { areOptions, bytesOfLength } from "../write.ts";
import { IntegerStatics } from "./statics.ts";

/** The text of each byte in hex, and in binary. An entry is made when it is first needed. */
const DIGITS: string[][] = [[], []];

/** The hex or binary digits of the low byte of a word. */
export function byteDigits(word: number, bitsPerDigit: 1 | 4): string {
  const byte = word & 255;
  return DIGITS[bitsPerDigit & 1]![byte] ??= (256 + byte).toString(1 << bitsPerDigit).slice(1);
}

/** An array of each length, to format a value in. Node 20 has no `toHex`. */
const scratch: (Uint8Array & { toHex?(): string })[] = [];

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
  /** The quick path of a write into a `DataView` that has room. Only the ten types have one. */
  protected setIn?(view: DataView, offset: number, little: boolean): void;
  abstract isNegative(): boolean;
  abstract shortestBitLength(): number;

  tryWriteBigEndian(destination: ByteDestination, offset: number = 0): boolean {
    return this.store(destination, offset, false, true) > 0;
  }

  tryWriteLittleEndian(destination: ByteDestination, offset: number = 0): boolean {
    return this.store(destination, offset, true, true) > 0;
  }

  /** Writes into any destination. Where there is no room, a `try` form gets 0. */
  protected store(into: ByteDestination, offset: number, little: boolean, isTry?: true): number {
    if (!this.setIn || !viewHolds(into, offset, this.byteCount)) {
      return this.storeBytes(into, offset, little, isTry);
    }
    this.setIn(into, offset, little);
    return this.byteCount;
  }

  /** The rest of `store`, kept apart so that `store` can be inlined. */
  private storeBytes(into: ByteDestination, offset: number, little: boolean, isTry?: true): number {
    const count = this.byteCount;
    if (!holds(into, offset, count)) {
      const action = `write ${this.type.name}`;
      const bytes = into = toDestination(action, into);
      if (!hasRoom(action, bytes.length, offset, count)) {
        if (isTry) return 0;
        throw noRoom(action, bytes.length, offset, count);
      }
    }
    return little ? this.writeLittleEndian(into, offset) : this.writeBigEndian(into, offset);
  }

  protected ["toBigEndian" as string](...given: unknown[]): Uint8Array<ArrayBuffer> {
    if (areOptions(given)) return bytesOfLength(this, given[0]).reverse();
    const bytes = new Uint8Array(this.byteCount);
    this.writeBigEndian(bytes);
    return bytes;
  }

  protected ["toLittleEndian" as string](...given: []): Uint8Array<ArrayBuffer> {
    return this.toBigEndian(...given).reverse();
  }

  override toString(radix: number = 10): string {
    if (radix !== 10) checkWhole("format", "the radix", radix, 2, 36);
    return (this.bits > 32 ? this.toBigInt() : this.toNumber()).toString(radix);
  }

  protected ["toLocaleString" as string](locales?: Intl.LocalesArgument, options?: object): string {
    return this.toBigInt().toLocaleString(locales, options);
  }

  toJSON(): string {
    return this.toString();
  }

  toHex(options?: ToHexOptions): string {
    if (options === undefined) return this.pattern(4);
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
    const count = this.byteCount;
    const bytes = scratch[count] ??= new Uint8Array(count);
    this.writeBigEndian(bytes);
    if (bitsPerDigit === 4 && bytes.toHex) return bytes.toHex();
    let digits = "";
    for (let i = 0; i < count; i++) digits += byteDigits(bytes[i]!, bitsPerDigit);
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
