import { test } from "node:test";
import { assertEquals } from "@std/assert";
import {
  array,
  bytes,
  flag,
  int,
  littleEndian,
  pad,
  rest,
  struct,
  text,
  uint,
  word,
} from "../../mod.ts";

const RULE = `${"+-".repeat(32)}+`;

test("a diagram is drawn as RFCs draw them", () => {
  const layout = struct({
    version: uint(4),
    urgent: flag,
    unused: pad(3),
    size: littleEndian(uint(16)),
    address: uint(72),
    data: bytes(rest),
  });
  assertEquals(layout.diagram().split("\n"), [
    " 0                   1                   2                   3",
    " 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1",
    RULE,
    "|version|U|  A  |             size              |       …       |",
    "+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+               +",
    "|                            address                            |",
    "+                                                               +",
    "|                                                               |",
    RULE,
    ":                         data (varies)                         :",
    RULE,
    "U: urgent",
    "A: unused",
    "size: little-endian",
  ]);
  assertEquals(struct({ all: bytes(1e9) }).diagram().split("\n").length, 5);
  assertEquals(struct({}).diagram(), "");
});

test("describe gives each field's position, bits and value", () => {
  const layout = struct({
    date: word({ month: uint(4), day: uint(5), year: uint(7) }),
    deltas: array(int(3), 2),
    unused: pad(2),
    name: text(rest),
  }, { byteOrder: "little" });
  assertEquals(
    layout.describe([9, 0x91, 0x13, 0b10_001_110, ...new TextEncoder().encode("\x1b[2Jab")], 1)
      .split("\n"),
    [
      "Byte  Bit  Width  Field       Bits                               Value",
      "   2    0      4  date.month  0001                               1",
      "   2    4      5  date.day    00111                              7",
      "   1    1      7  date.year   0010001                            17",
      "   3    0      3  deltas[0]   110                                -2",
      "   3    3      3  deltas[1]   001                                1",
      "   3    6      2  unused      10",
      '   4    0     48  name        00011011010110110011001001001010…  "\\u001b[2Jab"',
    ],
  );
});
