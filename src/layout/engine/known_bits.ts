// Bits that are the same in every valid value: working them out, and looking for them.

import type { Codec, KnownBits } from "./contract.ts";
import { byteOf, bytesFor } from "./position.ts";
import { NO_SCOPE } from "./scope.ts";
import { borrow } from "./writing.ts";

/** More known bits than this would hardly rule out more noise. */
export const MOST_KNOWN_BYTES = 8;

/** The bits that writing a value sets are those that come out alike over zeros and over ones. */
export function bitsOf(codec: Codec, value: unknown, start: number, bits: number): KnownBits[] {
  const first = byteOf(start);
  const [low, high] = [0, 0xff].map((junk) => {
    const output = borrow(bytesFor(start + bits) - first);
    output.bytes.fill(junk, 0, output.length);
    codec.write(value, output, -first, NO_SCOPE);
    return output.take();
  }) as [Uint8Array, Uint8Array];
  return Array.from(
    low,
    (value, i) => ({ byte: first + i, mask: ~(value ^ high[i]!) & 0xff, value }),
  );
}

/** How many bytes from `at` cannot start a value, because a known bit would be wrong. */
export function noiseAt(
  bytes: Uint8Array,
  at: number,
  length: number,
  known: readonly KnownBits[],
): number {
  let start = at;
  for (let i = 0; i < known.length && start < length;) {
    const { byte, mask, value } = known[i++]!;
    const from = start;
    while (start + byte < length && (bytes[start + byte]! & mask) !== value) start++;
    if (start > from && i > 1) i = 0;
  }
  return start - at;
}
