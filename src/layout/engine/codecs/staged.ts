import type { ByteOrder } from "../../../shared/byte_source.ts";
import { ByteRun } from "../byte_run.ts";
import type { Codec, Placed } from "../contract.ts";
import { relocated, shortage } from "../fault.ts";
import { byteOf, bytesFor } from "../position.ts";
import type { Origin } from "../trace.ts";
import { borrow, giveBack, writeAside, type Writing } from "../writing.ts";

/** Whole bytes at a place in a layout. */
export interface Stage {
  readonly order: ByteOrder;
  readonly start: number;
  readonly bits: number;
  /** The size in bytes of the units whose order is reversed, if any is. */
  readonly reversedBy?: 1 | 2;
}

export interface StagedPlan {
  readonly kind: "staged";
  readonly field: Placed;
  readonly stage: Stage;
  /** Fills a buffer with the bytes of the stage at `at`, in the order that its field wants them. */
  readonly copyOut: (bytes: Uint8Array, at: number, copy: Writing) => Writing;
  /** Puts the bytes of such a copy, which starts at `from`, in their places. */
  readonly copyIn: (copy: Uint8Array, from: number, bytes: Uint8Array, at: number) => void;
}

/**
 * Runs a codec of fixed size, made for position 0, on a copy of some bytes. That is how a field
 * gets a byte order of its own at any bit position, and how bytes or words are taken in reverse.
 */
export function staged(field: Placed, stage: Stage): Codec {
  const inner = field.codec;
  const { order, start, bits, reversedBy: unit } = stage;
  const size = byteOf(bits);
  const end = bytesFor(start + bits);
  const run = new ByteRun(order, start);
  /** Where a byte of the copy is in the run, and so also the other way round. */
  const twinOf = (byte: number): number =>
    unit ? Math.max(size - unit - byte + 2 * (byte % unit), 0) : byte;

  const trueByteFrom = (at: number) => (byte: number): number => at + byteOf(start) + twinOf(byte);
  /** Where bits of the copy are in the run. With its bytes reversed, they count from the other end. */
  function twinBit(position: number, width: number): number {
    if (unit !== 2) return unit ? bits - position - width : position;
    const [first, last] = [position >> 4, position + Math.max(width, 1) - 1 >> 4];
    return bits - 16 * (last + 1) + (first === last ? position % 16 : 0);
  }
  const originOfCopy = (outer: Origin, at: number): Origin => ({
    byteOf: (byte) => outer.byteOf(trueByteFrom(at)(byte)),
    positionOf: (position, width) =>
      outer.positionOf(at * 8 + start + twinBit(position, width), width),
  });
  function copyOut(bytes: Uint8Array, at: number, copy: Writing): Writing {
    for (let i = 0; i < size; i++) copy.bytes[i] = run.get(bytes, at + twinOf(i));
    return copy;
  }
  function copyIn(copy: Uint8Array, from: number, bytes: Uint8Array, at: number): void {
    for (let i = 0; i < size; i++) run.set(bytes, at + twinOf(i), copy[from + i]!);
  }

  const plan: StagedPlan = { kind: "staged", field, stage, copyOut, copyIn };
  return {
    plan,
    checksOwnBounds: inner.checksOwnBounds,
    knownBits: () =>
      start % 8 !== 0 ? [] : (inner.knownBits?.() ?? [])
        .map((known) => ({ ...known, byte: byteOf(start) + twinOf(known.byte) })),
    // Each member stages the whole, so that it can be read and written alone.
    members: inner.members?.map((member) => (
      { ...member, order, start, bits, end, codec: staged(member, stage) }
    )),
    read(bytes, at, reading, scope) {
      const { end: outerEnd, trace } = reading;
      if (at + end > outerEnd) throw shortage(at, start, bits, outerEnd);
      const copy = copyOut(bytes, at, borrow(size));
      const origin = trace?.origin;
      if (trace) trace.origin = originOfCopy(trace.origin, at);
      reading.end = size;
      try {
        return inner.read(copy.bytes, 0, reading, scope);
      } catch (thrown) {
        throw relocated(thrown, trueByteFrom(at));
      } finally {
        reading.end = outerEnd;
        if (trace) trace.origin = origin!;
        giveBack(copy);
      }
    },
    write: (value, output, at, scope) =>
      writeAside(output, size, trueByteFrom(at), (copy) => {
        inner.write(value, copyOut(output.bytes, at, copy), 0, scope);
        copyIn(copy.bytes, 0, output.bytes, at);
      }),
  };
}
