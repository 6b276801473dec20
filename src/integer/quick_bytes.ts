// What the quick paths for bytes share. They need no bigint and no second view of the memory.

import { holds } from "../shared/byte_source.ts";
import type { ReadAt } from "./primitives.ts";

const words = /* @__PURE__ */ new Int32Array(4);

/** Like `holds`, for a `DataView`, whose length throws once it has lost its memory. */
export function viewHolds(value: unknown, offset: number, count: number): value is DataView {
  try {
    return value instanceof DataView && Number.isInteger(offset) && offset >= 0 &&
      offset + count <= value.byteLength;
  } catch {
    return false;
  }
}

/**
 * Reads up to a type's width from a `Uint8Array`, as words from the least significant. They are valid
 * until the next call. It gives up on any other read, and on any fault.
 */
export function readWords(
  bits: number,
  signed: boolean,
  source: unknown,
  at: ReadAt,
  little: boolean,
): Int32Array | undefined {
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
  let word = words[1] = words[2] = words[3] = isUnsigned ? 0 : top;
  for (const step = little ? -1 : 1; length-- > 0; index += step) {
    words[length >> 2] = word = word << 8 | source[index]!;
  }
  return words;
}
