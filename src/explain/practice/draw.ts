// Which values a seed gives. A link or a printed sheet must mean the same set for ever, so nothing
// here may change what is drawn, or in what order. It is all bigint, so that every runtime agrees.

import type { Question } from "./types.ts";

type Kind = Question["kind"];
/** Gives a number from 0 to `2 ** bits - 1`. */
type Random = (bits: number) => bigint;

/** The kinds that a mixed set goes round. */
export const KINDS: readonly Kind[] = ["to-bits", "from-bits", "to-hex", "add", "extend"];

/** Lone values have at most this many bits before their sign is extended, to be done by hand. */
const MOST_VALUE_BITS = 11;
/** After so many draws, what is wanted is taken to be used up. */
const MOST_TRIES = 100;

/** The cases that come up equally often. A plain draw would give too few overflows and negatives. */
const VALUE_CASES = ["negative", "negative", "negative", "positive"];
const SUM_CASES = ["neither", "carry", "overflow", "both"];

/** SplitMix64, started from the 64-bit FNV-1a hash of the seed's UTF-8. */
function randomFrom(seed: string): Random {
  const low64 = (value: bigint): bigint => BigInt.asUintN(64, value);
  let state = new TextEncoder().encode(seed)
    .reduce((hash, byte) => low64((hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n);
  function next(): bigint {
    let z = state = low64(state + 0x9e3779b97f4a7c15n);
    z = low64((z ^ z >> 30n) * 0xbf58476d1ce4e5b9n);
    z = low64((z ^ z >> 27n) * 0x94d049bb133111ebn);
    return z ^ z >> 31n;
  }
  return (bits) => BigInt.asUintN(bits, bits > 64 ? next() << 64n | next() : next());
}

function caseOf(values: readonly bigint[], bits: number): string {
  const [a, b] = values as [bigint, bigint?];
  if (b === undefined) return a < 0n ? "negative" : a > 0n ? "positive" : "dull";
  if (a === 0n || b === 0n) return "dull";
  const carry = (BigInt.asUintN(bits, a) + BigInt.asUintN(bits, b)) >> BigInt(bits);
  const overflow = BigInt.asIntN(bits, a + b) !== a + b;
  return SUM_CASES[Number(carry) + 2 * Number(overflow)]!;
}

/** One kind's share of a set. */
interface Pile {
  /** How many values a question has, and their width. */
  readonly count: number;
  readonly bits: number;
  readonly cases: readonly string[];
  /** The cases still to come in this round. */
  readonly due: string[];
  readonly asked: Set<string>;
}

function pileFor(kind: Kind, bits: number, isMixed: boolean): Pile {
  const fresh = { due: [], asked: new Set<string>() };
  if (kind === "add") return { count: 2, bits, cases: SUM_CASES, ...fresh };
  // A mixed set has too few questions on hex to spend one on a value that is its own answer.
  const cases = isMixed && kind === "to-hex" ? ["negative"] : VALUE_CASES;
  return { count: 1, bits: Math.min(bits, MOST_VALUE_BITS), cases, ...fresh };
}

/**
 * Values that the pile has not asked about, until it has asked about all. If possible they are of a
 * case that is due, and then not `used` by another kind, whose question would give them away.
 */
function deal(
  { count, bits, cases, due, asked }: Pile,
  used: Set<string>,
  random: Random,
): bigint[] {
  if (BigInt(asked.size) === 1n << BigInt(count * bits)) asked.clear();
  if (due.length === 0) due.push(...cases);
  const [wanted] = due.splice(Number(random(32)) % due.length, 1);
  for (let tries = 0;; tries++) {
    const values = Array.from({ length: count }, () => BigInt.asIntN(bits, random(bits)));
    const key = `${values}`;
    if (asked.has(key) || tries < MOST_TRIES && used.has(key)) continue;
    if (tries < 2 * MOST_TRIES && caseOf(values, bits) !== wanted) continue;
    asked.add(key);
    used.add(key);
    return values;
  }
}

/** The kind and the values of each question. A longer set starts with the shorter one. */
export function draw(
  seed: string,
  bits: number,
  kind: Kind | "mixed",
  count: number,
): [kind: Kind, values: bigint[]][] {
  const random = randomFrom(`${bits} ${kind} ${seed}`);
  const kinds = kind === "mixed" ? KINDS : [kind];
  const piles = kinds.map((each) => pileFor(each, bits, kind === "mixed"));
  const used = new Set<string>();
  return Array.from({ length: count }, (_, i) => {
    const turn = i % kinds.length;
    return [kinds[turn]!, deal(piles[turn]!, used, random)];
  });
}
