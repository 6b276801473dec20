import { Buffer } from "node:buffer";
import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { hexDump, parseHex } from "../../mod.ts";
import { pastedHexReader } from "../../src/hex/pasted/parse.ts";
import { IS_QUICK } from "../support/depth.ts";
import { forAll, seededBytes } from "../support/property.js";
import { anyBytes, bytesOf } from "./support.js";

const pairs = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));
const lines = (text, width) => text.replace(new RegExp(`.{${width}}`, "g"), "$&\r\n");

/** Ways that programs print bytes. */
const WRITERS = [
  (hex) => hex.join(""),
  (hex) => `0x${hex.join("").toUpperCase()}`,
  (hex) => hex.join(" "),
  (hex) => lines(hex.join(""), 60).replaceAll("a", "\x1b[32ma\x1b[0m"),
  (hex) => lines(hex.join(":"), 45),
  (hex) => lines(hex.join(""), 60),
  (hex) => hex.map((pair) => `0x${pair}`).join(""),
  (hex) => `<Buffer ${hex.join(" ")}>`,
  (hex) => `b'\\x${hex.join("\\x")}'`,
  (hex) => `%${hex.join("%")}`,
  (hex) =>
    `uint8_t data[] = {\n  0x${
      hex.join(", /* ab */\n  0x")
    }\n};\nunsigned int data_len = ${hex.length};\n`,
];

test("parseHex reads de ad be ef in every form", () => {
  const forms = [
    "DEADBEEF",
    "0xDEADBEEF",
    "0XDEAD_BEEF",
    "de ad be ef",
    "dead beef",
    "dead  beef",
    "dead be ef",
    "DE:AD:BE:EF",
    "DE-AD-BE-EF",
    "de - ad - be - ef",
    "dead.beef",
    "0xde, 0xad, 0xbe, 0xef,",
    "{ 0xDE, 0xAD, 0xBE, 0xEF };",
    "[de, ad, be, ef]",
    '["de", "ad", \'be\', `ef`]',
    "[[0xde, 0xad], (0xbe, 0xef)]",
    "<Buffer de ad be ef>",
    "\\xde\\xad\\xbe\\xef",
    "\\xde \\xad \\xbe \\xef",
    '"deadbeef"',
    "“deadbeef”",
    "‘deadbeef’",
    "b'\\xde\\xad\\xbe\\xef'",
    'b"\\xde\\xad"\nb"\\xbe\\xef"',
    "%DE%AD%BE%EF",
    "dead\r\nbeef\r\n",
    "0xdead\rbeef",
    "de:ad:\n    be:ef",
    "\tde\u00a0ad\u2003be\u3000ef",
    "\ufeffdeadbeef",
    "\x1b[1;33mde\x1b[0m ad be ef",
    "\u200ede ad b\u200be ef",
    "/* key\n 00 */ 0xde, 0xad, // first = 2\n0xbe, 0xef // end",
    "// header\nstatic const unsigned char pkt1[4] =\n{\n0xde, 0xad, 0xbe, 0xef /* .... */\n};",
    'char s[] = "\\xde\\xad\\xbe\\xef";',
    "byte[] a = new byte[] { (byte) 0xde, (byte) 0xad, (byte) 0xbe, (byte) 0xef };",
    "key := []byte{0xde, 0xad, 0xbe, 0xef}",
  ];
  for (const form of forms) assertEquals(parseHex(form), bytesOf("deadbeef"), form);
});

test("parseHex reads single digits, digits without letters, and nothing", () => {
  const cases = {
    "0:1b:3": "001b03",
    "{0x1, 0, 0xff}": "0100ff",
    "1\n2\n3": "010203",
    "1b 3\n 4": "1b0304",
    "10 20": "1020",
    "<Buffer 10 20>": "1020",
    "[10, 2a]": "102a",
    "0b11": "0b11",
    "00000000 11111111": "0000000011111111",
    "00000000 ca": "00000000ca",
    "": "",
    " \n": "",
    "[]": "",
    "b''": "",
    "<Buffer >": "",
  };
  for (const [text, hex] of Object.entries(cases)) assertEquals(parseHex(text), bytesOf(hex), text);
});

test("parseHex names the line, the column and the cause of what it refuses", () => {
  const cases = [
    ["abc", 1, 1, "a run of 3 digits is odd"],
    ["\n\nde ad\r\n be eff", 4, 5, "odd"],
    ["0x123", 1, 1, "odd"],
    ["deadbeef\nc", 2, 1, "half a byte"],
    ["c dead", 1, 3, "half a byte"],
    ["de:ad:b\ne:ef", 2, 1, "one byte or two"],
    ["\n [10, 20]", 2, 3, "may be decimal"],
    ["{1, 2}", 1, 2, "may be decimal"],
    ["[10, 255]", 1, 6, "may be decimal"],
    ["{0x10, 20}", 1, 8, "only some values have 0x"],
    ["20, 0x10", 1, 5, "only some values have 0x"],
    ["[0b10, 0b11]", 1, 2, "may be binary"],
    [" 10.0.0.1\n", 1, 2, "IPv4"],
    ["[-2, 1a]", 1, 2, "minus sign"],
    ["1a -2", 1, 4, "minus sign"],
    ["<Buffer 01 02 ... 50 more bytes>", 1, 15, "cut short"],
    ["dead…", 1, 5, "cut short"],
    ["{ 0x01, 0x02", 1, 13, '"}" is missing'],
    ["b'\\x01", 1, 7, '"\'" is missing'],
    ["de:ad:", 1, 7, "no value follows"],
    ["[de:]", 1, 5, "no value follows"],
    ["de /* ad", 1, 9, "comment is not closed"],
    ["de]", 1, 3, "closes nothing"],
    ["[de}", 1, 4, "closes nothing"],
    ["\"de'", 1, 4, "does not match"],
    ["de,,ad", 1, 4, "no value stands before"],
    ["fe80::01", 1, 6, "no value stands before"],
    ["'\\xde\\xadAB'", 1, 10, "literal character"],
    ["'\\xde \\xad'", 1, 6, "literal character"],
    ['"\\xde,\\xad"', 1, 6, "literal character"],
    ['" \\xde"', 1, 3, "literal characters"],
    ["%DE-%AD", 1, 4, "literal character"],
    ["ab%20", 1, 3, "literal characters"],
    ["b'deadbeef'", 1, 3, "drop the b"],
    ["\\xd", 1, 1, "two hex digits"],
    ["0x", 1, 1, "no digits"],
    ["123g4", 1, 4, '"g" is not a hex digit'],
    ["de_", 1, 3, '"_" is not a hex digit'],
    ["d_e", 1, 2, '"_" is not a hex digit'],
    ["ab 😀", 1, 4, '"😀"'],
    ["ab\x1b[2J", 1, 3, '"\\u001b"'],
    ["ab \ufffd", 1, 4, "not valid in its encoding"],
    ["00000000 de ad be ef", 1, 1, "may be a dump's offset"],
    ["7ffe1000  de ad be ef", 1, 1, "may be a dump's offset"],
    ["00: 86 80 37 12\n10: 00 00", 1, 1, "may be a dump's offset"],
    ["dead: beef", 1, 1, "may be a dump's offset"],
    ["cafe\n00000000: 0102", 2, 1, "may be a dump's offset"],
    ["char a[] = {0x01};\nunsigned int a_len = 2;", 2, 1, "says 2 bytes, but the list has 1"],
    ["[".repeat(100), 1, 33, "too deeply"],
  ];
  for (const [text, line, column, cause] of cases) {
    const { message } = assertThrows(() => parseHex(text), SyntaxError, cause);
    assertEquals(message.match(/line \d+, column \d+/)[0], `line ${line}, column ${column}`, text);
  }
  assertThrows(() => parseHex(Uint8Array.of(1)), TypeError);
});

test("every way to print bytes reads back", () => {
  forAll(
    [anyBytes.filter((bytes) => bytes.length > 0), fc.constantFrom(...WRITERS)],
    (bytes, write) => {
      assertEquals(parseHex(write(pairs(bytes))), bytes);
    },
    1000,
  );
});

test("text may arrive in pieces of any size", { skip: IS_QUICK }, () => {
  const bytes = seededBytes(6000);
  const dumps = ["canonical", "xxd"].map((style) =>
    hexDump(bytes, { style }).replaceAll("\n", "\r\n")
  );
  for (const text of [...WRITERS.map((write) => write(pairs(bytes))), ...dumps]) {
    for (const step of [1, 7, 513, 9001]) {
      const read = (whole) => {
        const output = [];
        const reader = pastedHexReader((piece) => output.push(...piece), 0);
        for (let at = 0; at < whole.length; at += step) reader.write(whole.slice(at, at + step));
        reader.end();
        return Uint8Array.from(output);
      };
      assertEquals(read(text), bytes);
      assertThrows(
        () => read(`\r\n${text}\r\n z`),
        SyntaxError,
        `line ${text.split("\n").length + 2}, column 2`,
      );
    }
  }
});

test("bytes are passed on before the end, unless they may be decimal", { skip: IS_QUICK }, () => {
  const passedOn = (text) => {
    let count = 0;
    pastedHexReader((piece) => count += piece.length, 0).write(text);
    return count > 0;
  };
  const long = "10 ".repeat(100_000);
  assertEquals([long, `[0a ${long}`, `[${long}`, `[${"10".repeat(100_000)}`].map(passedOn), [
    true,
    true,
    false,
    false,
  ]);
  assertEquals(parseHex(`[${long} 0a]`).length, 100_001);
  assertEquals(passedOn(hexDump(seededBytes(70_000))), true);
});

test("a stray character gives an error or the right bytes", () => {
  const stray = fc.constantFrom(..."gzx_\\%'\"[]{}()<>/*#=+\u200b\ufffd");
  const bytes = fc.uint8Array({ minLength: 3, maxLength: 30 });
  forAll(
    [bytes, fc.constantFrom(...WRITERS), stray, fc.noBias(fc.nat())],
    (expected, write, character, place) => {
      const text = write(pairs(expected));
      const at = place % (text.length + 1);
      const damaged = text.slice(0, at) + character + text.slice(at);
      // In a bytes literal any character is data. "0x" and "//" mean something of their own.
      if (text.startsWith("b'")) return;
      if (/0x|\/\//.test(damaged.slice(Math.max(at - 1, 0), at + 2))) return;
      let actual;
      try {
        actual = parseHex(damaged);
      } catch (error) {
        return assertEquals(error.name, "SyntaxError");
      }
      assertEquals(actual, expected, damaged);
    },
    5000,
  );
});

test("long hostile text ends", { skip: IS_QUICK }, () => {
  for (
    const unit of [
      " ",
      "\n",
      "/*",
      "a=",
      "0000  ",
      "+-",
      "a \n",
      "'",
      "0x",
      "x".repeat(199) + "\n",
      "[]",
      "> #\n",
    ]
  ) {
    try {
      const bytes = parseHex(unit.repeat(1_000_000 / unit.length));
      assertEquals(bytes.length <= 500_000, true);
    } catch (error) {
      assertEquals(error.name, "SyntaxError");
    }
  }
  assertEquals(Buffer.from(parseHex(`${" ".repeat(100_000)}ab`)).toString("hex"), "ab");
});
