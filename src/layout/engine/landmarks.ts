// A value cannot start where a constant or a terminator that it must contain does not follow. One
// search rules out all such starts, where a decode from each of them would take quadratic time.

import type { ArrayPlan } from "./codecs/array.ts";
import type { BranchPlan } from "./codecs/branch.ts";
import type { Codec, KnownBits, Placed } from "./contract.ts";
import { MOST_KNOWN_BYTES, noiseAt } from "./known_bits.ts";
import { byteOf } from "./position.ts";
import { place } from "./spec.ts";

/** Bits that occur where their `byte` says, or any whole number of bytes later. */
interface Pattern {
  readonly bits: readonly KnownBits[];
  /** Whether the end of the input can stand in for them, as it can for an array's mark. */
  readonly isMark: boolean;
}

/** Every value contains one of these patterns. */
type Landmark = readonly Pattern[];

/** The most landmarks of a field, and the most patterns of a landmark. Each costs one search. */
const MOST = 16;

const found = /* @__PURE__ */ new WeakMap<Codec, Landmark[]>();

function exactly(bits: readonly KnownBits[] = [], isMark = false): Landmark[] {
  return bits.length > 0 ? [[{ bits: bits.slice(0, MOST_KNOWN_BYTES), isMark }]] : [];
}

/** The landmarks of a field, in the order of their bytes. Shared parts are visited once. */
function landmarksOf({ codec }: Placed): Landmark[] {
  if (!found.has(codec)) found.set(codec, landmarksIn(codec).slice(-MOST));
  return found.get(codec)!;
}

function landmarksIn(codec: Codec): Landmark[] {
  const { plan } = codec;
  switch (plan?.kind) {
    case "struct":
      return codec.members!.flatMap(landmarksOf);
    case "array": {
      const { counter: { fixed, start }, first, until, mark } = (plan as ArrayPlan).elements;
      if (!mark || start % 8 !== 0) return fixed || until ? landmarksOf(first) : [];
      const bits = Array.from(
        mark.bytes,
        (value, i) => ({ byte: byteOf(start) + i, mask: 0xff, value }),
      );
      return exactly(bits, true);
    }
    case "branch": {
      const lasts = (plan as BranchPlan).branches.map((branch) => landmarksOf(branch).at(-1));
      const patterns = new Map(lasts.flat().map((each) => [JSON.stringify(each), each!]));
      return lasts.includes(undefined) || patterns.size > MOST ? [] : [[...patterns.values()]];
    }
    case "sized":
      // Its length ends an array whose mark is missing.
      return landmarksOf((plan as WrapperPlan).field)
        .filter((landmark) => !landmark.some(({ isMark }) => isMark));
    case "mapped":
    case "computed":
      return landmarksOf((plan as WrapperPlan).field);
    default:
      return exactly(codec.terminator?.() ?? codec.knownBits?.());
  }
}

type WrapperPlan = NonNullable<Codec["plan"]> & { readonly field: Placed };

/** The search for one pattern. It only moves forwards, so a whole stream takes linear time. */
interface Search extends Pattern {
  /** How many bytes a value needs to hold the pattern. */
  readonly size: number;
  /** The offset in the stream before which it has been ruled out. */
  next: number;
}

/** Looks through a stream for the landmarks of a layout. */
export class Lookout {
  readonly #landmarks: Search[][];

  constructor(root: Placed) {
    // A compiled layout's own codec has no plan.
    this.#landmarks = landmarksOf(place(root.spec, root)).map((landmark) =>
      landmark.map((pattern) => (
        { ...pattern, size: Math.max(...pattern.bits.map(({ byte }) => byte)) + 1, next: 0 }
      ))
    );
  }

  /**
   * The index that a value from `at` or later must reach to hold every landmark. It is beyond
   * `length` if one is missing. `passed` is the offset of `at` in the stream.
   */
  reach(bytes: Uint8Array, at: number, length: number, passed: number, isEnd: boolean): number {
    let furthest = at;
    for (const searches of this.#landmarks) {
      let nearest = Infinity;
      for (const search of searches) {
        let next = at + Math.max(search.next - passed, 0);
        next += noiseAt(bytes, next, length, search.bits);
        search.next = passed + next - at;
        nearest = Math.min(nearest, isEnd && search.isMark ? at : next + search.size);
      }
      furthest = Math.max(furthest, nearest);
    }
    return furthest;
  }
}
