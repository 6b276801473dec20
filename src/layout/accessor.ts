import { type ByteSource, checkRoom, holds, toDestination } from "../byte_source.ts";
import { copy } from "./bit_window.ts";
import { checkBits, readChecked } from "./checked_read.ts";
import { reported, within } from "./fault.ts";
import { borrow, giveBack } from "./scratch.ts";
import { openAt } from "./source_window.ts";
import { byteOf, bytesFor, type Member, Reading } from "./spec.ts";
import type { FieldAccessor } from "./types.ts";

/** Access in place to a member whose position and size are fixed. */
export function accessorFor(member: Member): FieldAccessor<unknown> {
  const { name, spec, start, codec } = member;
  const { window } = codec;
  const first = byteOf(start);
  const end = bytesFor(start + spec.bits);

  function get(source: ByteSource, offset: number = 0): unknown {
    const { bytes, at, base } = openAt("read a field", source, offset, end);
    try {
      return readChecked(member, bytes, at, new Reading(), {});
    } catch (thrown) {
      throw reported(within(thrown, name, at + first), "read", base);
    }
  }

  return {
    get: window
      ? (source, offset = 0) =>
        holds(source, offset, end) ? window.read(source, offset) : get(source, offset)
      : get,
    set(destination, value, offset = 0) {
      const bytes = toDestination("write a field", destination);
      checkRoom("write a field", bytes.length, offset, 0);
      // On a copy, so that a failure part of the way through writes nothing. The codec counts from
      // the layout's start, which lies `first` bytes before the copy.
      const output = borrow(end - first);
      try {
        checkBits(bytes, offset, start, spec.bits);
        copy(bytes, offset + first, output.bytes, 0, end - first);
        codec.write(value, output, -first, {});
      } catch (thrown) {
        throw reported(within(thrown, name, 0), "write", offset + first);
      }
      copy(output.bytes, 0, bytes, offset + first, end - first);
      giveBack(output);
    },
  };
}
