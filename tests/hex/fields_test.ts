// Frames that a person grouped by field, and the times, labels and offsets that look like fields.

import { Buffer } from "node:buffer";
import { test } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { IS_QUICK } from "../support/depth.ts";
import { seededBytes } from "../support/property.js";
import { assertReads, assertRefuses, inPieces, outcome } from "./outcome.ts";

const digitsOf = (text: string): string => text.replace(/0x|\W/g, "");

test("a frame may be grouped by field with any mix of separators", () => {
  for (
    const text of [
      "ff:ff:ff:ff:ff:ff 00:11:22:33:44:55 0806",
      "00:11:22:33:44:55 0806 00:11:22",
      "00:01 08:00 06 04 0001",
      "0011.2233.4455 0800 45 00",
      "01-00-5e-00-00-01, 08 00, 45",
      "02 - 01 03 - c5cd",
      "0x02; 0x01 0x03:0x04",
      "a1:a2\nde ad",
      "0d47 - 8a - 492b",
    ]
  ) assertReads(digitsOf(text), [text]);
});

test("seeded frames are read, or refused for a field that may be a time or a date", () => {
  const runs = IS_QUICK ? 200 : 3000;
  let refused = 0;
  for (let seed = 1; seed <= runs; seed++) {
    const [count, outer, ...dice] = seededBytes(16, seed * 7919);
    const text = dice.slice(0, 2 + count % 5).map((roll, i) => {
      const bytes = seededBytes([1, 2, 3, 4, 6][roll % 5], Math.imul(seed * 8 + i, 0x9e3779b1));
      return Buffer.from(bytes).toString("hex").match(/../g)!.join(["", ":", "-"][roll % 3]);
    }).join([" ", ", ", "; ", "\n"][outer % 4]);
    const result = outcome(text);
    assertEquals(outcome(text, inPieces(1 + seed % 4)), result);
    if (result === digitsOf(text)) continue;
    assert(/may be a (time|dump's offset)/.test(result), `${text}\n${result}`);
    refused++;
  }
  assert(refused < runs / 20, `${refused} frames were refused`);
});

test("a time, a date or a decimal number beside the bytes is refused", () => {
  assertRefuses([
    ["de ad be ef 12:34:56", "1:21", '"12:34:56" may be a time'],
    ["de:ad:be:ef\n12:34:56 be:ef", "2:15", '"12:34:56"'],
    ["12:34:56\nde ad", "2:4", '"12:34:56"'],
    ["12:34:56,de,ad", "1:13", '"12:34:56"'],
    ["01-15 12:34:56.123456 de ad", "1:26", '"12:34:56"'],
    ["12:34 ff ff", "1:10", '"12:34"'],
    ["15.01.2024 de ad", "1:15", '"15.01.2024"'],
    ["01-15-2024 de ad", "1:15", '"01-15-2024"'],
    ["12.345678 de ad", "1:14", '"12.345678"'],
    ["de ad 10.0.0.1", "1:15", '"10.0.0.1"'],
    ["de ad 10.20.30.1", "1:17", '"10.20.30.1"'],
  ]);
  for (const text of ["12:34:56", "ff 12:34 ff", "34:00:00 de", "2024-13-01 de", "12:34 de:ad"]) {
    assertReads(digitsOf(text), [text]);
  }
});

test("a label or a key that is made of hex digits is refused", () => {
  assertRefuses([
    ['{"be": "0102"}', "1:6", "key of an object"],
    ['[{"be":"01"}]', "1:7", "key of an object"],
    ["{ be: 12 }", "1:5", "key of an object"],
    ['"be": "0102"', "1:8", "a key"],
    ['"be":"01","ef":"02"', "1:12", "a key"],
    ["be: 0102", "1:5", "a label"],
    ["ab: de:ad:be", "1:8", "a label"],
    ["10. de ad", "1:8", "a number"],
    ["1. de\n2. ad", "1:4", "a number"],
  ]);
  assertReads("bd0d", ["bd. 0d", "bd: 0d", '"bd": "0d"', '"bd" . "0d"', "{bd:0d}"]);
  assertReads("bd0d", ["TX data = [0xbd, 0x0d]", "a: bytes = [0xbd, 0x0d]"]);
});

test("dumps in binary, in words or with bare offsets are refused", () => {
  assertRefuses([
    ["00000000: 01001000 01101001\n", "1:11", "binary"],
    ["00000000: 01001000 01101001\n00000002: 01001000", "1:11", "binary"],
    ["0x08000000: 20005000 080001c1 \n", "1:13", "words"],
    ["0x08000000: 5000 2000", "1:13", "words"],
    ["ffff888000001000: 0000000020005000", "1:19", "words"],
    [" 1000 f30f1efa 4883ec08\n 1008 85c07402", "1:2", "offset"],
    ["0012ff7c  004011d0 0012ffc0\n0012ff84  004011d0", "1:1", "offset"],
    ["0x1000 0xde 0xad 0xbe 0xef\n0x1004 0x01", "1:1", "offset"],
    ["1000 01001000 01101001 01001000 01101001\n1004 01001000", "1:1", "offset"],
    ["1008 dead beef\n1012 0102", "1:1", "offset"],
    ["1a3f:0100  de ad be ef", "1:1", "offset"],
    ["7ff0:de ad be ef", "1:1", "offset"],
    ["1000 - de ad be ef", "1:1", "offset"],
  ]);
  // These are what xxd -g 4 prints, with its text column cut off or blank.
  assertReads("0100100001020304", ["00000000: 01001000\n00000004: 01020304"]);
  assertReads("48656c6c", ["00000000: 48656c6c"]);
  assertReads("20202020", ["08000000: 20202020"]);
});

test("where the notation is unknown, a refusal says what was found and which forms are read", () => {
  const cases = [
    ["key=2A28", 'found "2A28" after "="'],
    ["SGVsbG8=", "found a name"],
    ["< 01 03", 'found "<"'],
    ["< 01 0a\n> 02 0b", "only some values are in brackets"],
    ["    0:d=0  hl=2 l=  23 prim: OCTET STRING", '"=" is not a hex digit'],
    ["      0000 - 80 64 65    .de", "may be a dump's offset"],
  ];
  for (const [text, found] of cases) {
    assertStringIncludes(outcome(text), found);
    assertStringIncludes(outcome(text), "these forms are read");
  }
  assertRefuses([
    ["12:30:45.123 -> 01 02", "1:1", "time of day"],
    ["12:30:45 -> 01 02", "1:1", "time of day"],
    ["[12:30:45.123] 01 02", "1:2", "time of day"],
  ]);
  assertEquals(outcome("12g4"), '1:3 "g" is not a hex digit');
});
