// The wire format of Protocol Buffers: the records of a message, with no schema.

import {
  array,
  bytes,
  choice,
  empty,
  enumeration,
  layoutOf,
  mapped,
  peek,
  rest,
  struct,
  uint,
  varint,
} from "@fixint/fixint";

const TYPES = { varint: 0, i64: 1, len: 2, startGroup: 3, endGroup: 4, i32: 5 };

const Keyed = struct({
  // The low three bits of the key are the type, and a little-endian struct reads those first.
  type: peek(enumeration(uint(3), TYPES)),
  key: varint(32),
  value: choice("type", {
    // This suits int32 and int64. For a uint64, pass the value to BigInt.asUintN.
    varint: varint(64, { encoding: "protobuf" }),
    i64: uint(64),
    len: bytes(varint(31)),
    startGroup: empty,
    endGroup: empty,
    i32: uint(32),
  }),
}, { byteOrder: "little" });

/** Field numbers start at 1, which keeps a run of zeros from passing as a message. */
function checked(number: number): number {
  if (number === 0) throw new RangeError("no field has the number 0");
  return number;
}

const record = mapped(
  Keyed,
  ({ key, ...record }) => ({ number: checked(key >>> 3), ...record }),
  ({ number, ...record }) => ({ key: checked(number) * 8 + TYPES[record.type], ...record }),
);

/** Only a schema can say whether a `len` value is text, bytes or another of these. */
export const Message = layoutOf(array(record, rest));
