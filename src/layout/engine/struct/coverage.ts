// The bytes that a computed field covers, alike for reading and for writing.

import { ByteRun, clearBits, viewOf } from "../byte_run.ts";
import type { Member } from "../contract.ts";
import { callUser } from "../fault.ts";
import { byteOf } from "../position.ts";
import type { Computation } from "../scope.ts";
import { borrow, giveBack } from "../writing.ts";

/** A struct's members at their places. */
export interface Shape {
  readonly members: readonly Member[];
  /** The members that have values. */
  readonly byName: ReadonlyMap<string, Member>;
  /** The bit after the members' fixed sizes. */
  readonly end: number;
}

/** The `at` of each segment of a struct, counted from the struct's own. */
export type Anchors = readonly number[];

/** How many bytes a member took beyond its `bits`. */
export function variableBytesOf({ varies, segment }: Member, anchors: Anchors): number {
  return varies ? anchors[segment + 1]! - anchors[segment]! : 0;
}

/** The members at the two ends of what a computation covers. Padding can be one. */
export function endsOf({ members }: Shape, { first, last }: Computation): [Member, Member] {
  return [members.find(({ name }) => name === first)!, members.find(({ name }) => name === last)!];
}

/** Whether a member lies between those two ends. */
export function isCovered({ index }: Member, first: Member, last: Member): boolean {
  return index >= first.index && index <= last.index;
}

/** Runs the computation of the member `own` on the bytes that it covers. */
export function compute(
  computation: Computation,
  own: Member,
  shape: Shape,
  anchors: Anchors,
  bytes: Uint8Array,
  at: number,
): unknown {
  const [first, last] = endsOf(shape, computation);
  const bitsTo = ({ start, segment }: Member): number =>
    start - first.start + 8 * (anchors[segment]! - anchors[first.segment]!);
  const size = byteOf(bitsTo(last) + last.bits) + variableBytesOf(last, anchors);
  const from = at + anchors[first.segment]!;
  const isInside = isCovered(own, first, last);
  const { compute, copies } = computation;
  if (!copies && !isInside && first.start % 8 === 0) {
    return callUser(compute, viewOf(bytes, from + byteOf(first.start), size));
  }
  const scratch = copies ? undefined : borrow(size);
  const copy = scratch ? viewOf(scratch.bytes, 0, size) : new Uint8Array(size);
  new ByteRun(first.order, first.start).read(bytes, from, copy, size);
  if (isInside) {
    clearBits(copy, own.order, bitsTo(own), own.bits + 8 * variableBytesOf(own, anchors));
  }
  const result = callUser(compute, copy);
  // An object may hold the view.
  if (scratch && typeof result !== "object") giveBack(scratch);
  return result;
}
