// Writing a field after what follows it: a length, or a checksum.

import { isInteger } from "../../../integer/convert.ts";
import type { ByteOrder } from "../../../shared/byte_source.ts";
import { counted } from "../../../shared/errors.ts";
import { copy, leadingBits } from "../byte_run.ts";
import type { Placed } from "../contract.ts";
import { Fault } from "../fault.ts";
import { byteOf } from "../position.ts";
import { Reading } from "../reading.ts";
import type { ReadScope, WriteScope } from "../scope.ts";
import { showValue } from "../show_value.ts";
import { writeAside, type Writing } from "../writing.ts";

/** The room that was left for a field. */
export interface Gap {
  readonly field: Placed;
  readonly at: number;
  /** How many bytes it has beyond the field's `bits`. */
  readonly variableBytes: number;
  /** The bit after what has been written behind it, counted from the start of the output. */
  readonly written: number;
}

/** Writes a value into a gap, which is widened if need be. Returns by how many bytes. */
export function fill(gap: Gap, value: unknown, output: Writing, scope: WriteScope): number {
  const { field, at, variableBytes, written } = gap;
  const { order, start, bits, codec } = field;
  if (!field.varies && !field.checksOwnBounds) {
    codec.write(value, output, at, scope);
    return 0;
  }
  const first = at + byteOf(start);
  const least = field.end - byteOf(start);
  return writeAside(output, least, (byte) => first + byte, (aside) => {
    aside.bytes[0] = output.bytes[first]!;
    codec.write(value, aside, -byteOf(start), scope);
    const growth = aside.length - least - variableBytes;
    output.extend(growth);
    const { bytes } = output;
    // Only what has been written moves: the room for all that is still to come may be far larger.
    const from = at + byteOf(start + bits) + variableBytes;
    if (growth > 0) copyBits(bytes, from, bytes, from + growth, written - from * 8, order);
    copyBits(aside.bytes, 0, bytes, first, start % 8 + bits + (variableBytes + growth) * 8, order);
    return growth;
  });
}

/** Copies from the start of one byte to the start of another, and keeps the bits after the end. */
function copyBits(
  from: Uint8Array,
  fromAt: number,
  to: Uint8Array,
  toAt: number,
  bits: number,
  order: ByteOrder,
): void {
  const whole = byteOf(bits);
  if (bits % 8 !== 0) {
    const mask = leadingBits(order, bits % 8);
    to[toAt + whole] = to[toAt + whole]! & ~mask | from[fromAt + whole]! & mask;
  }
  if (from === to) to.copyWithin(toAt, fromAt, fromAt + whole);
  else copy(from, fromAt, to, toAt, whole);
}

/** A count, as the kind of value that a field takes. */
export function countFor(
  { spec, codec, start, end }: Placed,
  count: number,
  scope: ReadScope,
): unknown {
  return spec.fromCount!(count, (byte) => {
    const bytes = new Uint8Array(end - byteOf(start) + 256).fill(byte);
    return codec.read(bytes, -byteOf(start), new Reading(bytes.length), scope);
  });
}

/** Whether a decoded value is this count, as any kind of integer. */
export function isCount(value: unknown, count: number): boolean {
  return value === count || (isInteger(value) ? value.toBigInt() : value) === BigInt(count);
}

/** Like `fill`, for the length of something that has `count` of `noun`. */
export function fillCount(
  gap: Gap,
  count: number,
  noun: string,
  output: Writing,
  scope: WriteScope,
): number {
  const { field, at } = gap;
  try {
    if (field.spec.numeric) return fill(gap, count, output, scope);
    const growth = fill(gap, countFor(field, count, scope), output, scope);
    // A mapping may round.
    const found = field.codec.read(output.bytes, at, new Reading(output.length), scope);
    if (isCount(found, count)) return growth;
    throw new Fault(RangeError, `that length would be decoded as ${showValue(found)}`);
  } catch (thrown) {
    if (thrown instanceof Fault) {
      thrown.cause = `cannot write a length of ${counted(count, noun)}: ${thrown.cause}`;
    }
    throw thrown;
  }
}
