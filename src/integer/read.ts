// Bytes to integers, in every case but the fast one: a full width within a Uint8Array.

import { checkBoolean, checkOptions, checkWhole } from "../shared/arguments.ts";
import { hasRoom, noRoom, openSource, sliceSource } from "../shared/byte_source.ts";
import { counted, OverflowError } from "../shared/errors.ts";
import type { IntegerPrimitives } from "./primitives.ts";
import { fits, rangeText } from "./range.ts";
import type { IntegerType, ReadOptions } from "./types.ts";

/** A message shows a value of up to this many bytes, even where the type has fewer. */
const SHOWN_BYTES = 17;

/** The number that `bytes` hold, or `undefined` if it needs more than `limit` of them. */
export function numberIn(
  bytes: Uint8Array,
  little: boolean,
  isUnsigned: boolean,
  limit: number,
): bigint | undefined {
  const { length } = bytes;
  const fromTop = (i: number): number => bytes[little ? length - 1 - i : i]!;
  const negative = !isUnsigned && length > 0 && fromTop(0) > 0x7f;
  let i = 0;
  while (i < length && fromTop(i) === (negative ? 0xff : 0)) i++;
  if (length - i > limit) return undefined;
  let value = negative ? -1n : 0n;
  // Whole words where they are left: each step copies the bigint.
  while (i < length) {
    const count = Math.min(length - i, 4);
    let word = 0;
    for (const end = i + count; i < end; i++) word = word << 8 | fromTop(i);
    value = value << BigInt(count * 8) | BigInt(word >>> 0);
  }
  return value;
}

/** See {@linkcode IntegerType.readBigEndian}. With `isTry`, bad data gives `undefined`. */
export function read<T>(
  type: IntegerType<T>,
  source: unknown,
  at: number | ReadOptions,
  little: boolean,
  isTry?: true,
): T {
  return (type.ZERO as IntegerPrimitives<T>)["load"]?.(source, at, little) ??
    attempt(type, source, at, little, isTry)!;
}

/** Reads from any source, and makes every error. It is kept apart so that `read` can be inlined. */
function attempt<T>(
  type: IntegerType<T>,
  source: unknown,
  at: number | ReadOptions,
  little: boolean,
  isTry?: true,
): T | undefined {
  const action = `read ${type.name}`;
  const opened = openSource(action, source);
  // Another view or a buffer is now a `Uint8Array`, which has a quick path.
  if (opened !== source && opened.length) return read(type, opened, at, little, isTry);
  const { isUnsigned, offset = 0, length } = typeof at === "object"
    ? checkReadOptions(action, at)
    : { isUnsigned: !type.signed, offset: at, length: type.byteCount };
  if (!hasRoom(action, opened.length, offset, length ?? 0)) {
    if (isTry) return undefined;
    throw noRoom(action, opened.length, offset, length ?? 0);
  }
  const count = length ?? opened.length - offset;
  const bytes = sliceSource(action, opened, offset, count);
  if (typeof at !== "object" && count * 8 === type.bits) {
    return little ? type.readLittleEndian(bytes) : type.readBigEndian(bytes);
  }
  const value = numberIn(bytes, little, isUnsigned, Math.max(type.byteCount, SHOWN_BYTES));
  if (value !== undefined && fits(type, value)) return type.wrap(value);
  if (isTry) return undefined;
  throw new OverflowError(
    `Cannot ${action} from ${counted(count, isUnsigned ? "unsigned byte" : "signed byte")}: ` +
      `${value ?? "the value"} is outside ${rangeText(type)}`,
  );
}

function checkReadOptions(action: string, options: ReadOptions): ReadOptions {
  const { isUnsigned, length } = checkOptions(action, options, ["isUnsigned", "offset", "length"]);
  checkBoolean(action, "isUnsigned", isUnsigned);
  if (length !== undefined) checkWhole(action, "the length", length);
  return options;
}
