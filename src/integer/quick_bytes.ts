// What the quick paths for bytes share. They need no bigint and no second view of the memory.

import { holds } from "../shared/byte_source.ts";
import type { Make } from "./primitives.ts";
import type { ReadOptions } from "./types.ts";

/** Like `holds`, for a `DataView`, whose length throws once it has lost its memory. */
export function viewHolds(value: unknown, offset: number, count: number): value is DataView {
  try {
    return Number.isInteger(offset) && offset >= 0 && value instanceof DataView &&
      offset + count <= value.byteLength;
  } catch {
    return false;
  }
}

/** Reads up to the type's width from a `Uint8Array`. It gives up on all else, and on any fault. */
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
    // `checkOptions` would take twice as long.
    for (const name in at) {
      if (name !== "isUnsigned" && name !== "offset" && name !== "length") return;
    }
    ({ isUnsigned, offset = 0, length = Number.isInteger(offset) ? source.length - offset : 0 } =
      at);
  }
  if (typeof isUnsigned !== "boolean" || !Number.isInteger(length)) return;
  if (length < 1 || length * 8 > bits || !holds(source, offset, length)) return;
  let index = little ? offset + length - 1 : offset;
  const top = source[index]! << 24 >> 31;
  // Where the bytes and the type differ in sign, a top bit fits only a signed type that is wider.
  if (top && signed === isUnsigned && (!signed || length * 8 === bits)) return;
  let w0 = isUnsigned ? 0 : top, w1 = w0, w2 = w0, w3 = w0;
  for (; length > 0; length--, index += little ? -1 : 1) {
    if ((length & 3) === 0) w3 = w2, w2 = w1, w1 = w0;
    w0 = w0 << 8 | source[index]!;
  }
  return make(w0, w1, w2, w3);
}
