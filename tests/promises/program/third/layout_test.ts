// What the third release added to layouts. Nothing here looks at the wording of a message or a drawing.

import { test } from "node:test";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import {
  array,
  bytes,
  choice,
  computed,
  constant,
  dissect,
  type DissectedField,
  type Dissection,
  enumeration,
  LayoutDecoderStream,
  layoutOf,
  peek,
  renderDissection,
  rest,
  struct,
  uint,
  varint,
  when,
} from "@fixint/fixint/layout";
import { assertCodes, bothWays, hex } from "../second/checks.ts";
import * as root from "./root.ts";

const u8 = uint(8);

test("the main entry point gives the values of the third release", () => {
  assertStrictEquals(root.dissect, dissect);
  assertStrictEquals(root.peek, peek);
  assertStrictEquals(root.renderDissection, renderDissection);
});

test("footers, optional tails, marks, peek and protobuf's integers", () => {
  const sum = computed(u8, "body", (covered) => covered.length, { check: true, copy: false });
  assertCodes(struct({ body: bytes(rest), sum }), { body: [7, 8] }, "07 08 02", {
    body: hex("07 08"),
    sum: 2,
  });
  const Tail = struct({ id: u8, more: when(rest, u8) });
  assertCodes(Tail, { id: 1 }, "01", { id: 1, more: undefined });
  assertCodes(Tail, { id: 1, more: 2 }, "01 02", { id: 1, more: 2 });
  const Marked = struct({ list: array(u8, { before: 0xc0 }), end: constant(u8, 0xc0) });
  assertCodes(Marked, { list: [1] }, "01 c0", { list: [1], end: 0xc0 });
  const Ahead = struct({ first: peek(u8), body: choice("first", { 0: uint(16) }, u8) });
  assertCodes(Ahead, { first: 0, body: 9 }, "00 09", { first: 0, body: 9 });
  assertCodes(layoutOf(varint(32, { encoding: "protobuf" })), -1, `${"ff".repeat(9)}01`, -1);
});

test("dissect and renderDissection", () => {
  const Header = struct({
    kind: enumeration(uint(4), ["a", "b"]),
    size: uint(4),
    list: array(u8, 2),
  });
  const dissection: Dissection = dissect(Header, hex("ee 15 07"), 1);
  assertEquals(
    [
      dissection.offset,
      dissection.end,
      dissection.unread,
      dissection.bytes,
      dissection.error?.path,
    ],
    [1, 3, 0, hex("15 07"), "list"],
  );
  const kind: DissectedField = dissection.fields[0];
  assertEquals(
    [kind.name, kind.bitOffset, kind.bitLength, kind.value, kind.stored, kind.bits, kind.fields],
    ["kind", 8, 4, "b", 1, "0001....", []],
  );
  assertEquals(dissection.fields[2].fields.map((element) => element.path), ["list[0]"]);
  assert(renderDissection(dissection).includes("kind"));
  assert(renderDissection(dissection, { color: true }).includes("\x1b["));
});

test("onSkip", async () => {
  for (const layout of bothWays(struct({ start: constant(u8, 0x7e), level: u8 }))) {
    const seen: unknown[] = [];
    const frames = new LayoutDecoderStream(layout, {
      maxBytes: 2,
      onSkip: ({ offset, length, error }) => seen.push([offset, length, error.path]),
    });
    for await (const { level } of new Blob([hex("01 02 7e 09")]).stream().pipeThrough(frames)) {
      seen.push(level);
    }
    assertEquals(seen, [[0, 2, "start"], 9]);
  }
});
