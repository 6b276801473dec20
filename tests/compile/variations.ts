// Inputs that differ from a valid one in one place.

import { Int8, UInt16 } from "../../mod.ts";

/** Makes a copy of the input with another value in one place. */
type Replace = (value: unknown) => unknown;

/** Each place in an input, with its value. Of a list, only the two ends are visited. */
function* placesIn(value: unknown, replace: Replace = (it) => it): Generator<[unknown, Replace]> {
  yield [value, replace];
  if (Array.isArray(value)) {
    for (const i of new Set(value.length > 0 ? [0, value.length - 1] : [])) {
      yield* placesIn(value[i], (part) => replace(value.with(i, part)));
    }
  } else if (value?.constructor === Object) {
    for (const [name, old] of Object.entries(value)) {
      yield* placesIn(old, (part) => replace({ ...value, [name]: part }));
    }
  }
}

const OF_EACH_TYPE = [undefined, null, true, 1, 1n, "1", [1], Uint8Array.of(1), {}, Int8.ONE];
const NUMBERS = [
  0,
  -0,
  -1,
  2,
  0.5,
  NaN,
  Infinity,
  127,
  128,
  2 ** 31,
  2 ** 53,
  65520,
  3.5e38,
  UInt16.ONE,
];
/** Both sides of the sizes at which a length, a varint or a way of copying changes. */
const LENGTHS = [0, 1, 2, 3, 16, 17, 63, 64, 127, 128, 129, 255, 256, 257];
const LONG_LENGTHS = [16_383, 16_384];

/** The integers at and just past the limits, which the ordinary layout's message gives away. */
function limitsAt(replace: Replace, encode: (input: unknown) => unknown): unknown[] {
  try {
    encode(replace(1n << 200n));
  } catch (error) {
    const [, min, max] = /outside (-?\d+)\.\.(\d+)/.exec((error as Error).message) ?? [];
    const limits = max ? [BigInt(min) - 1n, BigInt(min), BigInt(max), BigInt(max) + 1n] : [];
    return [...limits, ...limits.map(Number)];
  }
  return [];
}

function othersLike(value: unknown, lengths: number[]): unknown[] {
  if (typeof value === "string") {
    return [
      ...lengths.map((length) => "a".repeat(length)),
      "é",
      "\x80",
      "\x7f",
      "Ā",
      "\ud800",
      "a ",
      "\0",
      "n2",
    ];
  }
  if (value instanceof Uint8Array) {
    const odd = [
      [...value],
      [...value].fill(-1, -1),
      [...value].fill(256, -1),
      new DataView(value.slice().buffer),
    ];
    return [...lengths.map((length) => new Uint8Array(length).fill(1)), ...odd];
  }
  if (!Array.isArray(value)) return value?.constructor === Object ? [] : NUMBERS;
  const isPlain = typeof value[0] !== "object";
  return [
    ...lengths.filter((length) => isPlain || length < 4).map((length) =>
      Array(length).fill(value[0] ?? 1)
    ),
    ...typeof value[0] === "number" ? [Int16Array.from(value)] : [],
  ];
}

const isHuge = (value: unknown) =>
  ["number", "bigint"].includes(typeof value) && value as number > 1e5;

/** `encode` is that of the ordinary layout. `mayPad` says that a number may be a length to pad text to. */
export function* variationsOf(
  input: unknown,
  encode: (input: unknown) => unknown,
  { goesLong, mayPad }: { goesLong: boolean; mayPad: boolean },
) {
  const lengths = goesLong ? [...LENGTHS, ...LONG_LENGTHS] : LENGTHS;
  for (const [value, replace] of placesIn(input)) {
    const others = [...OF_EACH_TYPE, ...othersLike(value, lengths), ...limitsAt(replace, encode)];
    yield* others.filter((other) => !mayPad || !isHuge(other)).map(replace);
  }
}

/** The same input, but each array of bytes comes from a getter, and all getters share one buffer. */
export function withGetters(input: unknown, shared = new Uint8Array(64)): unknown {
  if (Array.isArray(input)) return input.map((element) => withGetters(element, shared));
  if (input?.constructor !== Object) return input;
  const getters = Object.entries(input).map(([name, value]) => [name, {
    enumerable: true,
    get() {
      shared.fill(0xcc);
      if (!(value instanceof Uint8Array) || value.length > 64) return withGetters(value, shared);
      shared.set(value);
      return shared.subarray(0, value.length);
    },
  }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}
