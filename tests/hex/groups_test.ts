// What `fixint hex --group` writes must read back, whatever else it resembles.

import { Buffer } from "node:buffer";
import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { parseHex } from "../../mod.ts";
import { IS_QUICK } from "../support/depth.ts";
import { seededBytes } from "../support/property.js";

/** Bytes that look like offsets, like a blank text column, or like the text of the bytes before. */
const POOLS = [[0x20], [0x20, 0], [0], [0x31, 0x11], [0x61, 0xaa], [0, 1, 0x10]];

test("groups of any size are never taken for a dump or an address", () => {
  for (let seed = 1; seed <= (IS_QUICK ? 500 : 10_000); seed++) {
    const [size, length, pool, start, delimiter, ...dice] = seededBytes(64, seed * 7919);
    const group = 1 + size % (seed % 3 ? 8 : 20);
    const values = POOLS[pool % POOLS.length];
    const bytes = Uint8Array.from(
      dice.slice(0, 1 + length % 48),
      (roll, i) => i < group && start % 3 < 2 ? roll * (start % 3) : values[roll % values.length],
    );
    const groups = Buffer.from(bytes).toString("hex").match(new RegExp(`.{1,${2 * group}}`, "g"))!;
    const text = `${groups.join("  \t:-,"[delimiter % 6])}\n`;
    assertEquals(parseHex(text), bytes, text);
  }
});

test("four bytes between dots are read where a leading zero shows that they are no address", () => {
  assertEquals(parseHex("10.00.21.30"), Uint8Array.of(0x10, 0, 0x21, 0x30));
});

test("lone bytes may follow a group that is no time or date", () => {
  for (
    const text of [
      "01:bb ff ff ff",
      "0a-00-27-00-00-01 08 00",
      "0a:01 0b:02 08 00\n45 00",
      "0a:01 15",
      "0a:01 10 1500",
    ]
  ) {
    assertEquals(parseHex(text), new Uint8Array(Buffer.from(text.replace(/\W/g, ""), "hex")));
  }
  const doubtful = [
    "12:34 ff ff ff",
    "24-01-15 de ad",
    "0a:01 de ad 12:34:56",
  ];
  for (const text of doubtful) assertThrows(() => parseHex(text), SyntaxError);
});
