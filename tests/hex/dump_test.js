import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { hexDump, parseHex, parseHexDump } from "../../mod.ts";
import { ByteBuffer } from "../../src/shared/byte_buffer.ts";
import { dumpShape } from "../../src/hex/dump/styles.ts";
import { DumpWriter } from "../../src/hex/dump/writer.ts";
import { IS_QUICK } from "../support/depth.ts";
import { forAll } from "../support/property.js";
import { anyBytes, bytesOf, fromBase64, RECORDED, utf8 } from "./support.js";

const STYLES = ["canonical", "xxd", "table"];
const anyStyle = fc.constantFrom(...STYLES);
const SAMPLE = fromBase64(RECORDED.sample);

function assertRefused(text, cause, type = SyntaxError) {
  for (const parse of [parseHexDump, parseHex]) assertThrows(() => parse(text), type, cause);
}

test("hexDump prints what hexdump -C, xxd and Netty print", () => {
  for (const dump of RECORDED.dumps) {
    for (const style of STYLES) {
      assertEquals(hexDump(fromBase64(dump.input), { style }), dump[style]);
    }
  }
  for (const bytesPerLine of [1, 5, 32]) {
    assertEquals(
      hexDump(SAMPLE, { style: "xxd", bytesPerLine }),
      RECORDED.variants[`xxd -c ${bytesPerLine}`],
    );
  }
  assertEquals(
    hexDump(SAMPLE, { style: "xxd", startOffset: 4294967280 }),
    RECORDED.variants["xxd -o 4294967280"],
  );
  assertEquals(hexDump([0xd2, 0x7f, 0x7e]), `00000000  d2 7f 7e${" ".repeat(42)}|..~|\n00000003\n`);
});

test("hexDump refuses bad options", () => {
  for (
    const options of [{ style: "od" }, { bytesPerLine: 0 }, { bytesPerLine: 257 }, {
      startOffset: -1,
    }, { startOffset: 2 ** 53 - 1 }]
  ) {
    assertThrows(() => hexDump([1], options), RangeError, Object.keys(options)[0]);
  }
});

test("a dump written in pieces is the same dump", () => {
  forAll([anyBytes, anyStyle, fc.integer({ min: 1, max: 40 })], (bytes, style, step) => {
    const output = new ByteBuffer();
    const writer = new DumpWriter(dumpShape(style, 16), 0, output);
    for (let at = 0; at < bytes.length; at += step) writer.write(bytes.subarray(at, at + step));
    writer.end();
    assertEquals(output.take(), utf8(hexDump(bytes, { style })));
  });
});

test("the real tools' dumps read back, also trimmed, indented and with CRLF", () => {
  const edits = [
    (text) => text,
    (text) => `\n\n${text.replace(/^/gm, "    ")}`,
    (text) => `\ufeff${text.replace(/ *$/gm, "").replaceAll("\n", "\r\n")}`,
    (text) => text.replaceAll(" ", "\u00a0"),
  ];
  for (const { input, ...dumps } of RECORDED.dumps.slice(IS_QUICK ? -11 : 0)) {
    for (const text of Object.values(dumps).flatMap((dump) => edits.map((edit) => edit(dump)))) {
      assertEquals(parseHexDump(text), fromBase64(input), text);
      // od's dump of nothing is "000000", which is plain hex too.
      if (input) assertEquals(parseHex(text), fromBase64(input), text);
    }
  }
});

test("the tools' other forms are read or refused, never misread", () => {
  const refused = {
    "xxd -e": "little-endian words",
    "xxd -b": "neither hex nor the text",
    "hexdump": "unknown byte order",
  };
  for (const [command, text] of Object.entries(RECORDED.variants)) {
    if (command in refused) assertRefused(text, refused[command]);
    else assertEquals(parseHex(text), SAMPLE, command);
  }
});

test("Wireshark's copied dumps", () => {
  const pairs = "47 45 54 20 2f 20 48 54 54 50 2f 31 2e 31 0d 0a";
  const split = `${pairs.slice(0, 23)}  ${pairs.slice(24)}`;
  const texts = [
    `0000   ${pairs}   GET / HTTP/1.1..\n0010   61 62${" ".repeat(45)}ab\n`,
    `0000   ${pairs}\n0010   61 62\n`,
    `0000  ${split}   GET / HT TP/1.1··\n0010  61 62${" ".repeat(46)}ab`,
    `\t0x0000:  4745 5420 2f20 4854 5450 2f31 2e31 0d0a  GET./.HTTP/1.1..\n\t0x0010:  6162    ab`,
    `ffff888000000000: ${pairs}\nffff888000000010: 61 62`,
  ];
  for (const text of texts) assertEquals(parseHex(text), utf8("GET / HTTP/1.1\r\nab"));
  assertEquals(parseHex("0000   de ad be ef"), bytesOf("deadbeef"));
});

test("every dump reads back, at any width and offset", () => {
  const options = fc.record({
    style: anyStyle,
    bytesPerLine: fc.constantFrom(1, 2, 3, 7, 8, 9, 16, 24, 256),
    startOffset: fc.constantFrom(0, 5, 0xdeadbeef, 2 ** 32 - 8, 2 ** 52 - 8),
  });
  forAll([anyBytes, options], (bytes, settings) => {
    assertEquals(parseHexDump(hexDump(bytes, settings)), bytes);
    assertEquals(parseHex(hexDump(bytes, settings)), bytes);
  }, 2000);
});

test("a damaged dump gives an error or the right bytes", () => {
  const dumps = fc.constantFrom(...RECORDED.dumps.slice(1));
  const insert = (character) => (text, at) => text.slice(0, at) + character + text.slice(at);
  const damage = fc.constantFrom(
    (text, at) => text.slice(0, at) + text.slice(at + 1),
    (text) => text.replace(/ +/g, " "),
    (text) => text.replace(/(?<=^\|?0+10\W.*\n)\|?0+20\W.*\n(?=\|?0+30\W)/m, ""),
    ...[..."z 7|\n"].map(insert),
  );
  forAll(
    [dumps, fc.constantFrom(...STYLES, "od"), damage, fc.noBias(fc.nat())],
    (dump, style, harm, place) => {
      // The offset after a "*" is a count, which nothing else in the dump can vouch for.
      if (dump[style].includes("\n*\n")) return;
      const text = harm(dump[style], place % dump[style].length);
      for (const parse of [parseHexDump, parseHex]) {
        let bytes;
        try {
          bytes = parse(text);
        } catch (error) {
          assertEquals(error.name, "SyntaxError");
          continue;
        }
        assertEquals(bytes, fromBase64(dump.input), text);
      }
    },
    5000,
  );
});

test("a text column is never data, even with its spaces collapsed", () => {
  assertEquals(parseHex("00000000: 6361 6665 2078 cafe x"), utf8("cafe x"));
  assertEquals(parseHex("00000000 63 61 66 65 |cafe|"), utf8("cafe"));
  assertRefused(
    "00000000: 6361 6665 cafe",
    "column 21: this may be more bytes, or the text column",
  );
  assertEquals(parseHex("00000000: dead beef  cafe"), bytesOf("deadbeef"));
});

test("what is missing from a dump is named", () => {
  assertRefused(
    "0000: 01 02\n0004: 03",
    "line 2, column 1: a gap in the offsets: expected 0002, found 0004",
  );
  assertRefused("0000: 01 02\n  0001: 03", "line 2, column 3: an overlap");
  assertRefused("0000: 01 02\n*\n", "line 2, column 1: the dump is cut short");
  assertRefused("0000: 01 02\n*\n0005", "not a whole number of repeated lines");
  assertRefused("0000: 01 02\n*\n0002", "not a whole number of repeated lines");
  assertRefused("0000: 01 02\n...\n", "cut short");
  assertRefused("0000: 0102  ..\n0002: 03", "line 2, column 9: the line is cut short");
  assertRefused("0000: 0102\n0002:", "the line is cut short");
  assertRefused("0000: 0102\n0002: x", "column 7: pairs of hex digits should follow");
  assertRefused("0000: 0102\n$ ls\nfile", "should start with an offset");
  assertRefused(`0000: 0102\n0002: ${"00 ".repeat(100_000)}`, "too long");
  assertRefused(hexDump([1], { style: "table" }).replace(/\n.*$/, ""), "its box is not closed");
  assertThrows(() => parseHexDump("*\n0010"), SyntaxError, "should start with an offset");
});

test("* lines expand up to maxBytes", { skip: IS_QUICK }, () => {
  const zeros = new Uint8Array(200_001);
  const text = hexDump(zeros, { bytesPerLine: 7 });
  for (const parse of [parseHexDump, parseHex]) {
    assertEquals(parse(text, { maxBytes: 200_001 }), zeros);
    assertThrows(() => parse(text, { maxBytes: 200_000 }), RangeError, "more than 200000 bytes");
    assertThrows(() => parse(text, { maxBytes: -1 }), RangeError, "maxBytes must be");
  }
  assertRefused("00000000  00\n*\nffffffffffff", "more than 268435456 bytes", RangeError);
});
