import { Buffer } from "node:buffer";
import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { inTemporaryFolder } from "../support/process.js";
import { seededBytes } from "../support/property.js";
import { assertFails, outputOf } from "./support.js";

test("show gives every view of a value", () => {
  assertEquals(JSON.parse(outputOf("--json show -260 --type=INT16")), {
    type: "Int16",
    decimal: "-260",
    hex: "fefc",
    binary: "1111111011111100",
    bigEndian: "fe fc",
    littleEndian: "fc fe",
    popCount: 13,
    leadingZeroCount: 0,
    trailingZeroCount: 2,
    leadingOneCount: 7,
    trailingOneCount: 0,
    shortestBitLength: 10,
  });
  assertStringIncludes(outputOf("show -2 --type i8"), "binary           11111110\n");
  assertEquals(outputOf("show -1 --type I128").match(/^.{81,}$/gm), null);
});

test("show tells values from bit patterns", () => {
  assertFails("show 0xFE --type int8", 1, "(to read a bit pattern, add --pattern)");
  assertFails("show -2 --pattern", 1, "leave out --pattern");
  for (const text of ["0xFE", "fe", "0b11111110"]) {
    assertEquals(outputOf(`show ${text} --type i8 --pattern`), outputOf("show --type i8 -- -2"));
  }
});

test("read finds a PNG's width and height", () => {
  const args = "read tests/fixtures/image.png --type uint32 --offset 16 --endian big --count 2";
  assertEquals(outputOf(args), "320\n200\n");
  assertEquals(JSON.parse(outputOf(`${args} --json`)), ["320", "200"]);
});

test("read takes standard input, across chunks", () => {
  const input = Buffer.from(seededBytes(300_003));
  const expected = Array.from({ length: 37_500 }, (_, i) => `${input.readBigInt64LE(3 + i * 8)}`);
  const args = "read - --type i64 --offset 0x3 --endian little --count 37500";
  assertEquals(outputOf(args, input), `${expected.join("\n")}\n`);
  assertEquals(JSON.parse(outputOf(`${args} --json`, input)), expected);
  assertEquals(outputOf("read --type u8 --count 0 --json"), "[]\n");
});

test("read seeks past 4 GiB", () =>
  inTemporaryFolder((folder) => {
    const path = join(folder, "sparse");
    const fd = openSync(path, "w");
    writeSync(fd, Uint8Array.of(0xff, 0xfe), 0, 2, 5e9);
    closeSync(fd);
    assertEquals(outputOf(["read", path, "--type", "i16", "--offset", "5_000_000_000"]), "-2\n");
  }));

test("read says what is missing", () => {
  assertFails("read --type u32 --count 2", 1, "needs 8 bytes, has 6", "abcdef");
  assertFails("read --type u8 --offset 9", 1, "at offset 9: it has 3 bytes", "abc");
  assertFails("read LICENSE --type u8 --offset 99999", 1, 'read "LICENSE" at offset 99999');
  assertFails("read tests --type u8", 1, "it is a directory");
});
