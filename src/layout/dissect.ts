import type { ByteSource } from "../shared/byte_source.ts";
import { copyOf } from "./engine/byte_run.ts";
import { PREFIX_LABEL } from "./engine/codecs/counter.ts";
import { joinPath, reported } from "./engine/fault.ts";
import { openAt } from "./engine/open_source.ts";
import { traceAsFarAsPossible } from "./engine/partial_trace.ts";
import { byteOf, bytesFor } from "./engine/position.ts";
import type { Entry, Span } from "./engine/trace.ts";
import { rootOf } from "./layout.ts";
import { outlineOf, withFields } from "./outline.ts";
import type { Layout, LayoutError } from "./types.ts";

/** One field of a {@linkcode Dissection}. */
export interface DissectedField {
  /** Its name in its struct, an index such as `"[2]"`, or `"(length)"` for a length prefix. */
  readonly name: string;
  /** Its whole path, as in an error: `"answers[2].name"`. */
  readonly path: string;
  /** Where it starts, in bits from the start of the source. Any length prefix is part of it. */
  readonly bitOffset: number;
  /** Its size in bits. For a field that was not finished, this is the size of what was read. */
  readonly bitLength: number;
  /** Its decoded value. It is `undefined` for padding, and for a field that was not finished. */
  readonly value: unknown;
  /** The number on the wire, if `enumeration` or `mapped` turned that into another value. */
  readonly stored?: unknown;
  /** For a number that shares a byte: its bits, with dots for the others, as in `"0100...."`. */
  readonly bits?: string;
  /** The fields inside it. Those of a very long array are made when you first read this. */
  readonly fields: readonly DissectedField[];
}

/** What {@linkcode dissect} found in some bytes. */
export interface Dissection {
  /** The fields that were read, in order. The field that failed is among them. */
  readonly fields: readonly DissectedField[];
  /** The offset of the first byte after the value, or after what could be read of it. */
  readonly end: number;
  /** The error that `decode` would throw, if any. Its `path` names the field that failed. */
  readonly error?: LayoutError;
  /** The offset at which the value starts. */
  readonly offset: number;
  /** A copy of the source from `offset` on. It stops at most 64 bytes after `end`. */
  readonly bytes: Uint8Array;
  /** How many bytes of the source come after `end`. */
  readonly unread: number;
}

const MOST_UNREAD = 64;

const isPrefix = ({ step }: Pick<Entry, "step">): boolean => step === PREFIX_LABEL;

/** The bits of a number among those of the bytes that it touches, the most significant first. */
function maskedBits({ bit, width, pattern, order }: Span): string | undefined {
  const spare = bytesFor(bit + width) * 8 - width;
  if (order === undefined || spare === 0 || width === 0 || pattern.length < width) return undefined;
  return (".".repeat(order === "big" ? bit : spare - bit) + pattern).padEnd(width + spare, ".");
}

/** The bit after an entry, or after what was read of it. */
function endOf({ position, width, parts }: Entry): number {
  if (width !== undefined) return position + width;
  return parts.reduce((end, part) => Math.max(end, endOf(part)), position);
}

/** Where the folded elements of a trace can be read again, whatever becomes of the source. */
type Kept = () => [bytes: Uint8Array, base: number];

function fieldOf(entry: Entry, outerPath: string, kept: Kept): DissectedField {
  const { step, parts, position, width, own, value, stored } = entry;
  const path = joinPath(outerPath, step);
  const fields = parts.map((part) => fieldOf(part.fold?.last(...kept()) ?? part, path, kept));
  const omitted = parts.reduce((sum, { fold }) => fold ? sum + fold.count - 1 : sum, 0);
  const isRead = width !== undefined;
  const isLength = isPrefix({ step });
  const bits = own && isRead ? maskedBits(own) : undefined;
  const field = {
    name: step,
    path,
    bitOffset: position,
    bitLength: endOf(entry) - position,
    value: isLength ? stored ?? value : value,
    ...isRead && !isLength && stored !== undefined && stored !== value && { stored },
    ...bits && { bits },
    fields,
  };
  return withFields(
    field,
    omitted,
    () =>
      parts.flatMap(({ fold }, i) =>
        fold?.all(...kept()).map((each) => fieldOf(each, path, kept)) ?? fields[i]!
      ),
  );
}

/**
 * Decodes as far as it can, and returns each field that it read with its place in the source. It
 * does not throw for bad data, so use it to find out why some bytes do not match your layout.
 * {@linkcode renderDissection} turns the result into text.
 *
 * If the source ends inside a `sized` field or an array, the result also has the fields inside it
 * that are complete, although `decode` stops at its length.
 *
 * @example A packet that is cut short
 * ```ts
 * import { dissect, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Ports = struct({ source: uint(16), destination: uint(16) });
 * const { fields, end, error } = dissect(Ports, [0, 80, 1]);
 * const source = fields[0]!;
 * assertEquals([source.name, source.bitLength, source.value], ["source", 16, 80]);
 * assertEquals([end, error?.path], [2, "destination"]);
 * ```
 *
 * @param layout The layout to decode with.
 * @param source A `Uint8Array`, any other view or buffer, or an array of bytes.
 * @param offset Where the value starts, in bytes. The default is 0.
 * @throws {TypeError} If `layout` is not a layout, or `source` is not bytes.
 * @throws {RangeError} If `offset` is not within the source.
 */
export function dissect(
  layout: Layout<unknown, never>,
  source: ByteSource,
  offset: number = 0,
): Dissection {
  const root = rootOf("dissect", layout);
  const opened = openAt("dissect", source, offset);
  const { bytes, at, base } = opened;
  const { entry, fault } = traceAsFarAsPossible(root, opened);
  const error = fault && reported(fault, "decode", base, at) as LayoutError;
  let copy: Uint8Array | undefined;
  const kept: Kept = () => [copy ??= copyOf(bytes, at, bytesFor(endOf(entry)) - offset), offset];
  const whole = fieldOf(entry, "", kept);
  const { fields, omitted } = outlineOf(whole);
  // A layout of a single field has no parts to list, except a prefix.
  const isSingle = entry.own || error?.path === "" && entry.parts.every(isPrefix);
  const end = byteOf(whole.bitOffset + whole.bitLength);
  const unread = base + bytes.length - end;
  const dissection = {
    fields: isSingle ? [whole] : fields,
    end,
    ...error && { error },
    offset,
    bytes: copyOf(bytes, at, end - offset + Math.min(unread, MOST_UNREAD)),
    unread,
  };
  return withFields(dissection, isSingle ? 0 : omitted, () => whole.fields);
}
