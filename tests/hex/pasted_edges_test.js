// The borders of the readers' rules: for each, text just inside it and text just outside.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { hexDump, parseHex, parseHexDump } from "../../mod.ts";
import { pastedHexReader } from "../../src/hex/pasted/parse.ts";
import { IS_QUICK } from "../support/depth.ts";
import { bytesOf } from "./support.js";

function assertReads(cases, parse = parseHex) {
  for (const [text, hex] of cases) assertEquals(parse(text), bytesOf(hex), text);
}

function assertRefuses(cases, parse = parseHex) {
  for (const [text, cause] of cases) assertThrows(() => parse(text), SyntaxError, cause);
}

test("a dump is told from a list by its offsets, its text column or its bars", () => {
  assertReads([
    ["|00000010| 61 62 |ab|", "6162"],
    ["7ff0 01 02\n7ff2 03", "010203"],
    ["7ff0 01 02\n  \n7ff2 03", "010203"],
    ["7ff0: 0102\n7ff2: 03", "010203"],
    ["7ff0 01\n * \n7ff3", "010101"],
    ["7ff0  61 7a  az", "617a"],
    ["7ff0 01 02\n7ff9 03", "7ff001027ff903"],
    ["dead 61 62  ab", "dead6162ab"],
    ["dead 61 62  ab   ", "dead6162ab"],
    ["0001 0203\n0003 0405", "0001020300030405"],
    ["0001:\n0203", "00010203"],
    ["0000  61 62\n0002  20 20", "61622020"],
  ]);
  assertRefuses([["1000000 0102", "odd"], ["dead be xy", '"x" is not a hex digit']]);
});

test("what may be an offset is refused, and what cannot be is read", () => {
  const offsets = [
    "000010 6162 63",
    "0x000010 6162 63",
    "0x10: 61 62",
    "0x7ffe: 61",
    "7ffe 01 02 03 04 05 06 07 08",
    "0x0010 61 62",
    "0010 6162    ab",
    "0010:6162 63",
    "0010:\n 6162 63",
    "de ad beef: 01",
  ];
  assertRefuses(offsets.map((text) => [`ff\n${text}`, "may be a dump's offset"]));
  assertReads([
    ["de: ad: be", "deadbe"],
    ["dead, beef", "deadbeef"],
    ["ff 0010 61 62", "ff00106162"],
    ["0011 2233 4455", "001122334455"],
  ]);
});

test("only a gap after a block of eight single bytes goes on with hex", () => {
  const eight = "61 62 20 63 64 20 65 66";
  assertReads([
    [`0000: ${eight}  ab cd ef`, "6162206364206566"],
    [`0000: ${eight}  ab cd`, "6162206364206566abcd"],
    [`0000: ${eight}   12 34 56`, "6162206364206566"],
    [`0000: ${eight}  1234 56`, "6162206364206566"],
    ["0000: 6162 2063 6420 6566  12 34 56", "6162206364206566"],
    ["0000: 61 62  12", "6162"],
    ["0000: 61 20 62 63  a. bc", "61206263"],
  ], parseHexDump);
  assertRefuses([
    ["0000: 61 20 62 63  a . b c", "neither hex nor"],
    ["0000: 61 62  x|a|", "neither hex nor"],
    ["0000: 61 62  |a|x", "neither hex nor"],
    ["0000: 61 62z", "neither hex nor"],
    ["0000: 6361 6665 2078 cafe x\n0006: 01", "cut short"],
    ["0000: 01\nat 0001: 02", "should start with an offset"],
    ["0000: 01\nand so on...", "should start with an offset"],
    ["0000: 01\n+---+ end", "should start with an offset"],
    [hexDump([1], { style: "table" }).split("\n").slice(0, 3).join("\n"), "not closed"],
  ], parseHexDump);
});

test("single digits are in doubt only as bare neighbours across a line ending", () => {
  assertReads([
    ["1b 0x3\n0x4", "1b0304"],
    ["1b 3\n44", "1b0344"],
    ["1b 33\n4", "1b3304"],
    ["1b 3,\n4", "1b0304"],
    ["1b 3 4", "1b0304"],
  ]);
});

test("separators, escapes and underscores at their edges", () => {
  assertReads([
    ["0xde_0f", "de0f"],
    ["0x10; 20", "1020"],
    ['"de:ad"', "dead"],
    ['"\\xde\n\\xad"', "dead"],
    ["de\u2028ad", "dead"],
    ["<de ad>", "dead"],
  ]);
  assertRefuses([
    ["0x_de", '"_"'],
    ["\\xde_ad", '"_"'],
    ["\\u00de", '"\\\\"'],
    ["1 x41", '"x"'],
    ["\\xdg", "two hex digits"],
    ["'\\xde'-'\\xad'", "minus sign"],
    ["'de'-\\xad", "minus sign"],
    ["- de", "minus sign"],
    ["[99, 19]", "may be decimal"],
    ["<10 20>", "may be decimal"],
    ["192.168.100.254", "IPv4"],
  ]);
  assertReads([["a0.10.20.30.40", "a010203040"], ["10.20.30.40.50", "1020304050"]]);
});

test("positions and counts hold across pieces", { skip: IS_QUICK }, () => {
  assertRefuses([[`${"ab".repeat(100_000)}z`, "line 1, column 200001"], [
    "\n[\n  10]",
    "line 3, column 3",
  ], ["/*\n*/ [10]", "line 2, column 5"]]);
  const list = `char a[] = {${"0x01,".repeat(70_000)}};\nunsigned int a_len = 70000;`;
  assertEquals(parseHex(list).buffer.byteLength, 70_000);
});

test("the limits stop a reader before it has taken all the text", { skip: IS_QUICK }, () => {
  const reader = (maxBytes = 0) => pastedHexReader(() => {}, maxBytes);
  assertThrows(() => reader().write(`0000: 01\n${"0".repeat(10_000)}`), SyntaxError, "too long");
  assertThrows(
    () => reader().write(`[${"10".repeat(2 ** 24 + 1000)}`),
    SyntaxError,
    "may be decimal",
  );
  const twoRuns = (maxBytes) => () => {
    const it = reader(maxBytes);
    it.write("0000: 01\n*\n0004: 02\n*\n0008");
    it.end();
  };
  twoRuns(6)();
  assertThrows(twoRuns(5), RangeError, "more than 5 bytes");
});
