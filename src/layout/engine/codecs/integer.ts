// Integers of a fixed width, as numbers and bigints or as values of a class.

import type { SomeInteger, SomeType } from "../../../integer/all.ts";
import { convert, describeOperand } from "../../../integer/convert.ts";
import { type Exact, fits, rangeText, type Width } from "../../../integer/range.ts";
import { describe, OverflowError, withArticle } from "../../../shared/errors.ts";
import { type BitRange, BitWindow } from "../bit_window.ts";
import type { Codec, Place, Spec } from "../contract.ts";
import { delegate, Fault, wrongValue } from "../fault.ts";
import { byteOf } from "../position.ts";
import { defineSpec } from "../spec.ts";

/** Three bytes' worth fits one window at any bit position. */
const PIECE_BITS = 24;

export interface IntegerPlan {
  readonly kind: "integer";
  readonly range: BitRange;
  /** Unless it is a flag. */
  readonly width?: Width;
  /** If its values are of a class. */
  readonly type?: SomeType | undefined;
}

type Access = Omit<Codec, "checksOwnBounds">;

/** Returns a number or a bigint that fits. */
export function checkValue(width: Width, value: unknown): Exact {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw wrongValue(width.bits > 53 ? "a bigint" : "a number", value);
  }
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new Fault(RangeError, `${value} is not a safe integer`);
  }
  if (fits(width, value)) return value;
  throw new Fault(OverflowError, `${describe(value)} is outside ${rangeText(width)}`);
}

/** Returns a value of `type`, from one or from a number or a bigint that fits. */
export function checkInstance(type: SomeType, value: unknown): SomeInteger {
  if (value?.constructor === type as unknown) return value as SomeInteger;
  if (typeof value === "number" || typeof value === "bigint") {
    return delegate(() => convert(type, value));
  }
  if (value === undefined) throw wrongValue(withArticle(type.name), value);
  throw new Fault(
    TypeError,
    `the value must be ${withArticle(type.name)}, not ${describeOperand(value)}`,
  );
}

function narrowCodec(width: Width, { order, start }: Place): Access {
  const meaning = width.signed ? "signed" : "unsigned";
  const window = new BitWindow({ order, start, width: width.bits, meaning });
  return {
    window,
    read: (bytes, at) => window.read(bytes, at),
    write(value, output, at) {
      window.write(output.bytes, at, window.bitsOf(value) ?? Number(checkValue(width, value)));
      // Adding zero takes the sign off -0.
      return typeof value === "number" ? value + 0 : undefined;
    },
  };
}

/** Works in pieces, the least significant first. Only the last, which is the top, has a sign. */
function wideCodec(width: Width, { order, start }: Place): Access {
  const { bits, signed } = width;
  const pieces: BitWindow[] = [];
  for (let low = 0; low < bits; low += PIECE_BITS) {
    const size = Math.min(PIECE_BITS, bits - low);
    const from = start + (order === "big" ? bits - low - size : low);
    const meaning = signed && low + size === bits ? "signed" : "unsigned";
    pieces.push(new BitWindow({ order, start: from, width: size, meaning }));
  }
  return {
    read: bits > 53
      ? (bytes, at) =>
        pieces.reduceRight((high, piece) => high << 24n | BigInt(piece.read(bytes, at)), 0n)
      : (bytes, at) =>
        pieces.reduceRight((high, piece) => high * 2 ** 24 + piece.read(bytes, at), 0),
    write(value, output, at) {
      let left = BigInt(checkValue(width, value));
      for (const piece of pieces) {
        piece.write(output.bytes, at, Number(left & 0xffffffn));
        left >>= 24n;
      }
    },
  };
}

function integerCodec(width: Width, place: Place): Access {
  return (BitWindow.covers(place.start, width.bits) ? narrowCodec : wideCodec)(width, place);
}

function classCodec(type: SomeType, place: Place): Access {
  const first = byteOf(place.start);
  if (place.start % 8 !== 0 || type.bits % 8 !== 0) {
    const { read, write } = integerCodec(type, place);
    return {
      read: (bytes, at, reading, scope) => type.wrap(read(bytes, at, reading, scope) as Exact),
      write: (value, output, at, scope) =>
        void write(checkInstance(type, value).toBigInt(), output, at, scope),
    };
  }
  return place.order === "big"
    ? {
      read: (bytes, at) => type.readBigEndian(bytes, at + first),
      write(value, output, at) {
        checkInstance(type, value).writeBigEndian(output.bytes, at + first);
      },
    }
    : {
      read: (bytes, at) => type.readLittleEndian(bytes, at + first),
      write(value, output, at) {
        checkInstance(type, value).writeLittleEndian(output.bytes, at + first);
      },
    };
}

function specFor(width: Width, type?: SomeType): Spec {
  return defineSpec({
    category: "scalar",
    bits: width.bits,
    numeric: width,
    isOneToOne: true,
    fromCount: (count) => count,
    codecAt(place) {
      const { order, start } = place;
      const range = {
        order,
        start,
        width: width.bits,
        meaning: width.signed ? "signed" : "unsigned",
      } as const;
      const plan: IntegerPlan = { kind: "integer", range, width, type };
      return {
        ...type ? classCodec(type, place) : integerCodec(width, place),
        plan,
        checksOwnBounds: false,
        storedAs: start % 8 === 0 ? order : undefined,
      };
    },
  });
}

export function integerSpec(width: Width): Spec {
  return specFor(width);
}

/** A subclass stands for the class that it extends, whose values its statics make. */
export function classSpec({ ZERO: { type } }: SomeType): Spec {
  return specFor(type, type);
}
