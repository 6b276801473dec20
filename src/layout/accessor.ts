import { checkString } from "../shared/arguments.ts";
import { type ByteSource, toDestination } from "../shared/byte_source.ts";
import { quote } from "../shared/errors.ts";
import type { BitWindow } from "./engine/bit_window.ts";
import { copy } from "./engine/byte_run.ts";
import type { Member } from "./engine/contract.ts";
import { Fault, reported, shortage, within } from "./engine/fault.ts";
import { checkPlace, openAt, refuseAsCallback } from "./engine/open_source.ts";
import { readPart } from "./engine/parts.ts";
import { byteOf } from "./engine/position.ts";
import { Reading } from "./engine/reading.ts";
import { NO_SCOPE } from "./engine/scope.ts";
import { borrow, giveBack } from "./engine/writing.ts";
import type { FieldAccessor } from "./types.ts";

type Getter = (source: ByteSource, offset?: number, surplus?: unknown) => unknown;

/**
 * `BitWindow.read` and `holds` once more, on a closure's constants. A runtime that inlines this folds
 * them, and is left with the arithmetic that one would write for the field.
 */
function quickGetter(window: BitWindow, end: number, slowly: Getter): Getter {
  const { byte0, byte1, byte2, byte3, unused, signed, isFlag } = window;
  const above = unused - window.shift;
  const isShort = byte1 === byte2;
  const Bytes = Uint8Array;
  return (source, at = 0, surplus) => {
    const isQuick = surplus === undefined && source instanceof Bytes && typeof at === "number" &&
      at >>> 0 === at &&
      at <= source.length - end;
    if (!isQuick) return slowly(source, at, surplus);
    const low = source[at + byte1]! << 8 | source[at + byte0]!;
    const top = (isShort ? low : source[at + byte3]! << 24 | source[at + byte2]! << 16 | low) <<
      above;
    return isFlag ? top < 0 : signed ? top >> unused : top >>> unused;
  };
}

/** The member of that name, if its position, its size and its meaning are fixed. */
function findMember(members: readonly Member[] | undefined, name: string): Member {
  const cannot = `Cannot access field ${quote(checkString("access a field", "the name", name))}`;
  if (!members) {
    throw new RangeError(`${cannot}: the layout is not a struct or a word (use decode)`);
  }
  const member = members.find((member) => member.name === name && member.hasValue);
  if (!member) throw new RangeError(`${cannot}: the layout has no field of that name`);
  const varying = members.slice(0, member.index + 1).find(({ varies }) => varies);
  if (varying) {
    throw new RangeError(
      `${cannot} in place: the size of ${quote(varying.name)} varies (use decode)`,
    );
  }
  const { readsOuterFields, looksAhead, links } = member.spec;
  if (readsOuterFields || looksAhead || links.some(({ role }) => role !== "cover")) {
    throw new RangeError(`${cannot} in place: it depends on other fields (use decode)`);
  }
  return member;
}

/** Access in place to one member of a struct. */
export function accessorFor(
  members: readonly Member[] | undefined,
  name: string,
): FieldAccessor<unknown> {
  const member = findMember(members, name);
  const { start, bits, end, codec, feeds } = member;
  const { window } = codec;
  const first = byteOf(start);

  function get(source: ByteSource, offset: number = 0, surplus?: unknown): unknown {
    if (surplus !== undefined) refuseAsCallback("get");
    const { bytes, at, base } = openAt("read a field", source, offset, end);
    try {
      return readPart(member, bytes, at, new Reading(bytes.length, bytes), NO_SCOPE);
    } catch (thrown) {
      throw reported(within(thrown, name, at + first), "read", base, at);
    }
  }

  return {
    get: window ? quickGetter(window, end, get) : get,
    set(destination, value, offset = 0) {
      const bytes = toDestination("write a field", destination);
      checkPlace("write a field", bytes.length, offset, 0);
      // On a copy, so that a failure part of the way through writes nothing. The codec counts from
      // the layout's start, which lies `first` bytes before the copy.
      const output = borrow(end - first);
      try {
        if (feeds !== undefined) {
          const cause = feeds === name ? "it is computed" : `${quote(feeds)} is computed from it`;
          throw new Fault(RangeError, `${cause} (decode, change the value and encode)`);
        }
        if (offset + end > bytes.length) {
          throw new Fault(RangeError, shortage(offset, start, bits, bytes.length).cause);
        }
        copy(bytes, offset + first, output.bytes, 0, end - first);
        codec.write(value, output, -first, NO_SCOPE);
      } catch (thrown) {
        throw reported(within(thrown, name, 0), "write", offset + first, 0);
      }
      copy(output.bytes, 0, bytes, offset + first, end - first);
      giveBack(output);
    },
  };
}
