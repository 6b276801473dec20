// The ways to write an integer in as many bytes as it needs, on bigints.

import type { Width } from "../../../integer/range.ts";

export interface Encoding {
  /** The values that it can write at all. */
  readonly signed: boolean;
  readonly mostBits: number;
  /** How many bytes a value of this many bits can need. */
  sizeFor(bits: number): number;
  /** How many more bytes must follow these, of which there is at least one. */
  lacking(bytes: readonly number[]): number;
  /** `bits` is the width of the field. */
  decode(bytes: readonly number[], bits: number): bigint;
  encode(value: bigint): number[];
}

/** The value of groups of seven bits, the least significant first. */
function joinGroups(bytes: readonly number[]): bigint {
  return bytes.reduceRight((high, byte) => high << 7n | BigInt(byte & 0x7f), 0n);
}

/** The fewest groups of seven bits that hold a value, the least significant first. */
function groupsOf(value: bigint, signed: boolean): number[] {
  const groups: number[] = [];
  for (let left = value;;) {
    const group = Number(left & 0x7fn);
    groups.push(group);
    left >>= 7n;
    if (left === (signed && group >= 0x40 ? -1n : 0n)) return groups;
  }
}

/** Sets the top bit of every byte but the last. */
function chained(groups: number[]): number[] {
  return groups.map((group, i) => i < groups.length - 1 ? group | 0x80 : group);
}

const leb128: Encoding = {
  signed: false,
  mostBits: Infinity,
  sizeFor: (bits) => Math.ceil(bits / 7),
  lacking: (bytes) => bytes[bytes.length - 1]! >> 7,
  decode: joinGroups,
  encode: (value) => chained(groupsOf(value, false)),
};

/** RFC 9000: the top two bits say whether there are 1, 2, 4 or 8 bytes. */
const quic: Encoding = {
  signed: false,
  mostBits: 62,
  sizeFor: (bits) => [1, 2, 4].find((size) => bits <= size * 8 - 2) ?? 8,
  lacking: (bytes) => (1 << (bytes[0]! >> 6)) - bytes.length,
  decode: (bytes) =>
    bytes.reduce((high, byte, i) => high << 8n | BigInt(i === 0 ? byte & 0x3f : byte), 0n),
  encode(value) {
    const size = quic.sizeFor(value.toString(2).length);
    const marked = value | BigInt(Math.log2(size)) << BigInt(size * 8 - 2);
    return Array.from(
      { length: size },
      (_, i) => Number(marked >> BigInt((size - 1 - i) * 8) & 0xffn),
    );
  },
};

export const ENCODINGS = {
  leb128,
  sleb128: {
    ...leb128,
    signed: true,
    decode: (bytes) => BigInt.asIntN(bytes.length * 7, joinGroups(bytes)),
    encode: (value) => chained(groupsOf(value, true)),
  },
  zigzag: {
    ...leb128,
    signed: true,
    decode: (bytes) => joinGroups(bytes) >> 1n ^ -BigInt(bytes[0]! & 1),
    encode: (value) => leb128.encode(value < 0n ? ~(value << 1n) : value << 1n),
  },
  // A negative value is its 64-bit two's complement. For an int32, some writers use only 32 bits.
  protobuf: {
    ...leb128,
    signed: true,
    sizeFor: () => 10,
    decode(bytes, bits) {
      const pattern = joinGroups(bytes);
      const width = pattern >> BigInt(bits) === 0n ? bits : 64;
      return pattern >> 64n === 0n ? BigInt.asIntN(width, pattern) : pattern;
    },
    encode: (value) => leb128.encode(BigInt.asUintN(64, value)),
  },
  vlq: {
    ...leb128,
    decode: (bytes) => joinGroups([...bytes].reverse()),
    encode: (value) => chained(groupsOf(value, false).reverse()),
  },
  quic,
} satisfies Record<string, Encoding>;

/** The values of a width that an encoding can write. */
export function writable({ bits, signed }: Width, encoding: Encoding): Width {
  if (signed && encoding.signed) return { bits, signed };
  return { bits: Math.min(signed ? bits - 1 : bits, encoding.mostBits), signed: false };
}
