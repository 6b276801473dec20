// A table of 16-bit values can have a first column that grows as a dump's offsets would.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { encodeHex, parseHex } from "../../mod.ts";

/** Two lines whose first values differ by the number of bytes that follow the first of them. */
function table(columns: number, radix: number): string {
  const line = (first: number) =>
    [first.toString(radix).padStart(4, "0"), ...Array(columns - 1).fill("0002")].join(" ");
  return `${line(1)}\n${line(1 + (columns - 1) * 2)}`;
}

test("the first column is taken for offsets only if it grows by a power of two from 8 up", () => {
  assertEquals(encodeHex(parseHex("0001 0002 0003\n0005 0006 0007")), "000100020003000500060007");
  for (let columns = 2; columns <= 34; columns++) {
    for (const text of [table(columns, 16), table(columns, 10)]) {
      if ([5, 9, 17, 33].includes(columns)) {
        assertThrows(() => parseHex(text), SyntaxError, "offset");
      } else assertEquals(encodeHex(parseHex(text)), text.replace(/\s/g, ""));
    }
  }
});
