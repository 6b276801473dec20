import fc from "fast-check";
import { IS_QUICK } from "./depth.ts";

/** Checks a property with a fixed seed: `forAll(arbitraries, predicate, runs?)`. */
export function forAll(arbitraries, predicate, numRuns = 200) {
  const property = fc.property(...arbitraries, (...values) => void predicate(...values));
  fc.assert(property, {
    seed: 0x5eed,
    numRuns: IS_QUICK ? Math.ceil(numRuns / 20) : numRuns,
    endOnFailure: IS_QUICK,
  });
}

/** The same bytes for the same seed, from a linear congruential generator. */
export function seededBytes(length, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    bytes[i] = seed >>> 24;
  }
  return bytes;
}
