import { Buffer } from "node:buffer";
import process from "node:process";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import {
  decodeHex,
  decodeHexInto,
  encodeHex,
  encodeHexInto,
  HexCodec,
  hexDigitValue,
  hexDump,
  HexFormat,
} from "../../mod.ts";
import { forAll, seededBytes } from "../support/property.js";
import { anyBytes, bytesOf, fromBase64, RECORDED, testBothPaths, utf8 } from "./support.js";

testBothPaths("encodeHex and decodeHex agree with Buffer", () => {
  const check = (bytes) => {
    const hex = Buffer.from(bytes).toString("hex");
    assertEquals(encodeHex(bytes), hex);
    assertEquals(encodeHex(bytes, { upperCase: true }), hex.toUpperCase());
    for (const text of [hex, hex.toUpperCase(), utf8(hex)]) assertEquals(decodeHex(text), bytes);
  };
  forAll([anyBytes], check);
  check(seededBytes(100_001));
});

testBothPaths("encodeHex keeps leading zeros and high bytes, from any source", () => {
  assertEquals(encodeHex([-2, 2]), "fe02");
  assertEquals(encodeHex([0, 0, 134, 0, 61]), "000086003d");
  assertEquals(encodeHex("A\nB"), "410a42");
  assertEquals(encodeHex("é😀"), "c3a9f09f9880");
  assertEquals(encodeHex(new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1)), "02");
  assertEquals(encodeHex(runInNewContext("Uint8Array.of(1, 2).subarray(1)")), "02");
  assertThrows(() => encodeHex("a\ud800"), SyntaxError, "at index 1 is half a character");
  assertThrows(() => encodeHex([256]), RangeError, "index 0");
  assertThrows(() => encodeHex(5), TypeError);
  assertThrows(() => encodeHex([1], { upperCase: 1 }), TypeError);
});

testBothPaths("decodeHex is strict, and says when parseHex would help", () => {
  const cases = [
    ["abc", "index 2", false],
    ["0xff", '"x" at index 1', true],
    ["12 34", '" " at index 2', true],
    ["12\n", '"\\n" at index 2', true],
    ["zz", '"z" at index 0', false],
    ["ＡＢ", '"Ａ" at index 0', false],
    ["0\u0161", "index 1", false],
  ];
  for (const [text, cause, hinted] of cases) {
    for (const input of [text, utf8(text)]) {
      const { message } = assertThrows(() => decodeHex(input), SyntaxError, cause);
      assertEquals(message.includes("parseHex"), hinted);
    }
  }
  assertThrows(() => decodeHex(null), TypeError);
  const shared = new SharedArrayBuffer(2);
  new Uint8Array(shared).set(utf8("ff"));
  assertEquals(decodeHex(shared), Uint8Array.of(255));
});

testBothPaths("decodeHex finds any one damaged character", () => {
  const bad = fc.integer({ min: 0, max: 0x2ff }).map(String.fromCharCode).filter((c) =>
    /[^0-9a-f]/i.test(c)
  );
  forAll([fc.nat(199), bad], (index, character) => {
    const text = "a".repeat(index) + character + "7".repeat(199 - index);
    assertThrows(() => decodeHex(text), SyntaxError, `at index ${index} `);
  });
});

testBothPaths("the Into forms write at an offset, all or nothing", () => {
  forAll([anyBytes, fc.nat(5), fc.boolean()], (bytes, offset, upperCase) => {
    const hex = Buffer.from(bytes).toString("hex");
    const calls = [
      [
        utf8(upperCase ? hex.toUpperCase() : hex),
        (into) => encodeHexInto(bytes, into, { offset, upperCase }),
      ],
      [bytes, (into) => decodeHexInto(hex, into, { offset })],
    ];
    for (const [expected, call] of calls) {
      const all = new Uint8Array(offset + expected.length + 2).fill(7);
      if (expected.length > 0) assertThrows(() => call(all.subarray(1, -2)), RangeError);
      assert(all.every((byte) => byte === 7));
      assertEquals(call(all.subarray(1, -1)), expected.length);
      assertEquals(all, Uint8Array.of(...Array(offset + 1).fill(7), ...expected, 7));
    }
  });
  const destination = new Uint8Array(4);
  assertThrows(() => decodeHexInto("ffffzz", destination), SyntaxError);
  assertEquals(destination, new Uint8Array(4));
});

testBothPaths("the Into forms work in place", () => {
  const bytes = Uint8Array.of(0xca, 0xfe, 0, 0);
  encodeHexInto(bytes.subarray(0, 2), bytes);
  assertEquals(bytes, utf8("cafe"));
  decodeHexInto(bytes, bytes, { offset: 1 });
  assertEquals(bytes, Uint8Array.of(0x63, 0xca, 0xfe, 0x65));
});

test("hexDigitValue knows ASCII digits only", () => {
  for (let code = 0; code < 0x200; code++) {
    const character = String.fromCharCode(code);
    assertEquals(
      hexDigitValue(character),
      /[0-9a-f]/i.test(character) ? parseInt(character, 16) : undefined,
    );
  }
  assertEquals(["", "10", "Ａ"].map(hexDigitValue), [undefined, undefined, undefined]);
  assertThrows(() => hexDigitValue(1), TypeError);
});

test("a result too long for a string points to the streams", () => {
  // Untouched pages of a large buffer cost nothing.
  const huge = new Uint8Array(process.versions.bun ? 2 ** 30 + 1 : 2 ** 28);
  for (
    const run of [
      encodeHex,
      (bytes) => new HexFormat().format(bytes),
      (bytes) => hexDump(bytes, { style: "xxd" }),
    ]
  ) {
    assertThrows(() => run(huge), RangeError, "HexEncoderStream");
  }
});

testBothPaths("HexCodec gives Commons Codec's results in all six charsets", () => {
  for (const { input, charset, output } of RECORDED.digits) {
    assertEquals(new HexCodec(charset).encode(fromBase64(input)), fromBase64(output));
    assertEquals(new HexCodec(charset).decode(fromBase64(output)), fromBase64(input));
  }
  for (const { text, charset, hex } of RECORDED.texts) {
    assertEquals(new HexCodec(charset).encodeText(text), hex);
    assertEquals(new HexCodec(charset).decodeText(hex), text);
  }
  assertEquals(new Set(RECORDED.digits.map(({ charset }) => charset)).size, 6);
});

test("HexCodec reads either mark, and refuses what a charset cannot hold", () => {
  const utf16 = new HexCodec("utf16");
  assertEquals(["fffe6100", "feff0061", "0061"].map((hex) => utf16.decodeText(hex)), [
    "a",
    "a",
    "a",
  ]);
  assertEquals(utf16.decode(bytesOf("fffe61006200")), Uint8Array.of(0xab));
  assertEquals(utf16.decodeText(utf16.encodeText("é".repeat(200_000))).length, 200_000);
  assertEquals([`${utf16}`, new HexCodec().charset], ["HexCodec[charsetName=UTF-16]", "UTF-8"]);
  assertThrows(() => new HexCodec("windows-1252"), RangeError, "ISO-8859-1");
  assertThrows(
    () => new HexCodec("ascii").encodeText("a\u0080"),
    RangeError,
    "at index 1 in US-ASCII",
  );
  assertThrows(() => new HexCodec("latin1").encodeText("€"), RangeError, '"€"');
  assertThrows(() => new HexCodec("US-ASCII").decodeText("6180"), SyntaxError, "byte 1");
  assertThrows(() => new HexCodec().decodeText("c3"), SyntaxError);
  assertThrows(() => utf16.decodeText("006100"), SyntaxError, "odd");
  assertThrows(() => utf16.decodeText("d800"), SyntaxError, "half a character");
  assertThrows(() => utf16.encodeText("\ud800"), SyntaxError, "index 0");
});
