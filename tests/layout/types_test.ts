// The compiler makes most of these checks: `deno test` fails if one stops holding.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  array,
  bytes,
  constant,
  enumeration,
  flag,
  type Infer,
  int,
  Int64,
  type Layout,
  littleEndian,
  pad,
  rest,
  struct,
  text,
  uint,
  UInt8,
  word,
} from "../../mod.ts";
import { sameType } from "../support/type_checks.ts";

enum Color {
  Red,
  Green,
}

test("Infer gives each field's type", () => {
  const All = struct({
    version: constant(uint(3), 4),
    narrow: int(53),
    wide: uint(54),
    on: flag,
    unused: pad(1),
    typed: littleEndian(Int64),
    byName: enumeration(uint(2), { tcp: 1, udp: 2 }),
    byCode: enumeration(uint(2), { 1: "one" }),
    byIndex: enumeration(uint(2), ["zero"]),
    color: enumeration(uint(2), Color),
    inner: word({ bits: array(flag, 8) }),
    name: text(rest),
  });
  sameType<Infer<typeof All>, {
    version: 4;
    narrow: number;
    wide: bigint;
    on: boolean;
    typed: Int64;
    byName: "tcp" | "udp" | number;
    byCode: "one" | number;
    byIndex: "zero" | number;
    color: "Red" | "Green" | number;
    inner: { bits: boolean[] };
    name: string;
  }>(true);
  const wide = All.field("wide").get(new Uint8Array(14));
  sameType<typeof wide, bigint>(true);
  assertEquals(wide, 0n);
});

test("lengths from earlier fields are typed", () => {
  const Message = struct({
    count: uint(8),
    size: UInt8,
    items: array(struct({ id: uint(8) }), "count"),
    first: bytes(({ count }) => {
      sameType<typeof count, number>(true);
      return count - 1;
    }),
    second: text(({ size }: { size: UInt8 }) => size.shr(1)),
  });
  sameType<
    Infer<typeof Message>,
    { count: number; size: UInt8; items: { id: number }[]; first: Uint8Array; second: string }
  >(true);
  assertEquals(Message.decode([1, 2, 9, 65]).second, "A");
});

test("encode takes the value, with constants optional", () => {
  interface Header {
    version: 4;
    size: number;
  }
  const inferred = struct({ version: constant(uint(4), 4), size: uint(3), unused: pad(1) });
  const written: Layout<Header> = inferred;
  assertEquals(inferred.encode({ size: 1 }), written.encode(written.decode([0x42])));
  // @ts-expect-error: a field is missing
  assertThrows(() => inferred.encode({}), TypeError);
  // @ts-expect-error: a field has the wrong type
  assertThrows(() => inferred.encode({ size: "1" }), TypeError);
  // @ts-expect-error: padding is not a field of the value
  assertThrows(() => inferred.field("unused"), RangeError);
  // @ts-expect-error: the written type must match the fields
  const _wrong: Layout<{ size: bigint }> = inferred;
  // @ts-expect-error: not a field
  assertThrows(() => struct({ size: 8 }), TypeError);
});
