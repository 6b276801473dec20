// The ten types to and from bytes, with no bigint and no second view. These make no errors.

import type { Make } from "./primitives.ts";
import type { ReadOptions } from "./types.ts";

const { isInteger } = Number;

/** Like `holds`, for a `DataView`, whose length throws once it has lost its memory. */
export function viewHolds(value: unknown, offset: number, count: number): value is DataView {
  try {
    return isInteger(offset) && offset >= 0 && value instanceof DataView &&
      offset + count <= value.byteLength;
  } catch {
    return false;
  }
}

/** Reads from one byte to the full width of a `Uint8Array`, and gives up on all else. */
export function quickRead<T>(
  bits: number,
  signed: boolean,
  make: Make<T>,
  source: unknown,
  at: number | ReadOptions,
  little: boolean,
): T | undefined {
  if (!(source instanceof Uint8Array)) return;
  let offset = at as number, length = bits >> 3, isUnsigned = !signed;
  if (typeof at === "object" && at) {
    for (const name in at) {
      if (name !== "isUnsigned" && name !== "offset" && name !== "length") return;
    }
    ({ isUnsigned, offset = 0, length = isInteger(offset) ? source.length - offset : 0 } = at);
  }
  if (typeof isUnsigned !== "boolean" || !isInteger(offset) || !isInteger(length)) return;
  if (offset < 0 || offset + length > source.length || length < 1 || length * 8 > bits) return;
  let index = little ? offset + length - 1 : offset;
  const top = source[index]! << 24 >> 31;
  // A top bit that is a sign to only one of the two needs a signed type with a byte to spare.
  if (top && signed === isUnsigned && (!signed || length * 8 === bits)) return;
  let w0 = isUnsigned ? 0 : top, w1 = w0, w2 = w0, w3 = w0;
  for (; length > 0; length--, index += little ? -1 : 1) {
    if ((length & 3) === 0) w3 = w2, w2 = w1, w1 = w0;
    w0 = w0 << 8 | source[index]!;
  }
  return make(w0, w1, w2, w3);
}
