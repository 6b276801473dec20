import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Int16, Int32, Int64, Int8, OverflowError, UInt16, UInt8 } from "../../mod.ts";
import { forAll } from "../support/property.js";
import { anyValue, boundaries, specsOf } from "../support/types.js";
import { TESTED } from "./widths.js";

for (const spec of TESTED) {
  const { type, name, min, max, size, pattern } = spec;

  test(`${name}: text in every radix`, () => {
    const checkText = (exact, radix) => {
      const [value, text] = [type.from(exact), exact.toString(radix)];
      assertEquals(value.toString(radix), text);
      assertEquals(type.parse(text, radix), value);
      assertEquals(type.tryParse(text.toUpperCase(), radix), value);
    };
    for (const exact of boundaries(spec)) checkText(exact, 10);
    forAll([anyValue(spec), fc.integer({ min: 2, max: 36 })], checkText);
    for (let radix = 2; radix <= 36; radix++) {
      for (const exact of [min, max]) checkText(exact, radix);
      for (const text of [min - 1n, max + 1n].map((exact) => exact.toString(radix))) {
        assertThrows(() => type.parse(text, radix), OverflowError, `${min}..${max}`);
        assertEquals(type.tryParse(text, radix), undefined);
      }
    }
  });

  test(`${name}: bit patterns`, () => {
    forAll([anyValue(spec)], (exact) => {
      const value = type.from(exact);
      assertEquals(type.fromHex(pattern(exact).toString(16)), value);
      assertEquals(type.fromHex(` 0X00${value.toHex({ upperCase: true })}\n`), value);
      assertEquals(type.fromBinary(`0b${pattern(exact).toString(2)}`), value);
      assertEquals(type.fromBinary(value.toBinary({ groupSize: 3 })), value);
    });
    assertThrows(() => type.fromHex(size.toString(16)), OverflowError, `than ${type.bits} bits`);
    assertThrows(() => type.fromBinary(size.toString(2)), OverflowError);
  });
}

test("decimal text at 64 bits, of every length and with any one character spoilt", () => {
  const digits = fc.stringMatching(/^-?(000|1844674407|922337203)?[0-9]{1,21}$/, { size: "max" });
  for (const { type, fits, min, max } of specsOf(64)) {
    const checkText = (text) => {
      const exact = BigInt(text);
      assertEquals(type.tryParse(text), fits(exact) ? type.from(exact) : undefined, text);
    };
    forAll([digits], checkText, 2000);
    for (let length = 1; length <= 21; length++) {
      for (const sign of ["", "-"]) {
        for (const digit of "019") checkText(sign + digit.repeat(length));
      }
    }
    for (const edge of [min, max, 2n ** 32n, -(2n ** 32n), 2n ** 64n + 2n ** 32n]) {
      for (let step = -2100n; step <= 2100n; step += 7n) checkText(`${edge + step}`);
    }
    const longest = `${max}`;
    for (let i = 0; i < longest.length; i++) {
      for (const character of "/:\u0130") {
        const text = longest.slice(0, i) + character + longest.slice(i + 1);
        assertThrows(() => type.parse(text), SyntaxError, `at index ${i}`);
      }
    }
    assertThrows(() => type.parse(1), TypeError, "must be a string");
    assertThrows(() => type.tryParse("1", null), TypeError, "the radix");
  }
});

test("parse reads values as people write them", () => {
  const cases = [
    ["9007199254740991 ", 9007199254740991n],
    [" +42\r\n", 42n],
    ["\ufeff\u00a07\t", 7n],
    ["\u22125", -5n],
    ["1_000", 1000n],
    ["-0x80", -128n],
    ["0XfF", 255n],
    ["0b1_01", 5n],
    ["-0B1", -1n],
    ["0o17", 15n],
    ["0O17", 15n],
    ["010", 10n],
    ["-0", 0n],
    ["126", 126n],
    ["0".repeat(5000) + "1", 1n],
    ["0x01", 1n, 16],
    ["0b1", 177n, 16],
    ["0b1", 1n, 2],
    ["0x1", 33n * 36n + 1n, 36],
  ];
  for (const [text, exact, radix] of cases) {
    assertEquals(Int64.parse(text, radix), Int64.from(exact));
  }
});

test("parse names the character it cannot read", () => {
  const cases = [
    ["", "no digits"],
    ["  ", "no digits"],
    ["-", 'no digits follow "-"'],
    ["0x ", 'no digits follow "x"'],
    ["12abc", '"a" at index 2'],
    [" 1.5", '"." at index 2'],
    ["1e3", '"e" at index 1'],
    ["1,000", '"," at index 1'],
    ["1 000", '" " at index 1'],
    ["1__0", '"_" at index 1'],
    ["_1", '"_" at index 0'],
    ["1_", '"_" at index 1'],
    ["0x_1", '"_" at index 2'],
    ["１２", '"１" at index 0'],
    ["1😀", '"😀" at index 1'],
    ["--1", '"-" at index 1'],
    ["- 1", '" " at index 1'],
    ["0x-1", '"-" at index 2'],
    ["0b2", '"2" at index 2 is not a base-2 digit'],
    ["1x1", '"x" at index 1'],
    ["0x10", '"x" at index 1', 10],
    ...[..."/:@[`{"].map((character) => [character, "at index 0", 36]),
    ["1\u001b[2J", '"\\u001b" at index 1'],
    ["1\u202e", '"\\u{202e}" at index 1'],
  ];
  for (const [text, cause, radix] of cases) {
    assertThrows(() => Int64.parse(text, radix), SyntaxError, cause);
    assertEquals(Int64.tryParse(text, radix), undefined);
  }
});

test("parse never wraps, and points a bit pattern to fromHex", () => {
  assertThrows(() => Int64.parse("9223372036854775809"), OverflowError);
  const message = (text, radix) =>
    assertThrows(() => Int8.parse(text, radix), OverflowError).message;
  assertEquals(
    message("0xFE"),
    'Cannot parse "0xFE" as Int8: 254 is outside -128..127 (to read a bit pattern, use Int8.fromHex)',
  );
  assert(message("11111110", 2).endsWith("Int8.fromBinary)"));
  for (const text of ["254", "0x1FE", "-0xFE"]) assert(message(text).endsWith("-128..127"));
});

test("ten million digits get a short refusal", () => {
  const digits = "9".repeat(10_000_000);
  for (const run of [Int64.parse, Int64.fromHex]) {
    assert(assertThrows(() => run.call(Int64, digits), OverflowError).message.length < 160);
  }
  assertThrows(() => Int64.parse(`-${digits}`), OverflowError, ": it is outside");
});

test("bad arguments are refused by the try form too", () => {
  for (const method of ["parse", "tryParse"]) {
    assertThrows(() => Int8[method](5), TypeError, "must be a string");
    assertThrows(() => Int8[method]("5", "10"), TypeError, "the radix");
    for (const radix of [1, 37, 2.5]) assertThrows(() => Int8[method]("1", radix), RangeError);
  }
  assertThrows(() => Int8.ONE.toString(37), RangeError, "from 2 to 36");
});

test("fromHex and fromBinary read patterns, not values", () => {
  assertEquals(Int8.fromHex("FE"), Int8.from(-2));
  assertEquals(Int16.fromHex("FE"), Int16.from(254));
  assertEquals(UInt16.fromHex("de  ad"), UInt16.fromHex("de_ad"));
  assertEquals(UInt8.fromHex("0b1"), UInt8.from(0xb1));
  assertThrows(() => Int8.fromHex("-2"), SyntaxError, "use Int8.parse");
  for (const text of ["", "0x", "0x 1", "fg", "f_ e", "f _e"]) {
    assertThrows(() => Int8.fromHex(text), SyntaxError);
  }
  assertThrows(() => Int8.fromBinary("0x1"), SyntaxError, '"x" at index 1');
});

test("toHex and toBinary take options", () => {
  const value = Int16.from(-2);
  assertEquals(value.toHex({ upperCase: true, prefix: true }), "0xFFFE");
  assertEquals(value.toHex({ prefix: "#" }), "#fffe");
  assertEquals(value.toHex({ prefix: false }), "fffe");
  assertEquals(value.toBinary({ groupSize: 4 }), "1111 1111 1111 1110");
  assertEquals(value.toBinary({ groupSize: 7 }), "11 1111111 1111110");
  assertThrows(() => value.toHex({ uppercase: true }), TypeError, '"uppercase" is not an option');
  assertThrows(() => value.toHex(true), TypeError, "an object");
  assertThrows(() => value.toBinary({ groupSize: 0 }), RangeError);
});

test("toLocaleString gives what a bigint gives, for every way that a value is held", () => {
  const uses = [[], ["de-DE"], [["hi-IN"]], ["en-US", { style: "currency", currency: "EUR" }]];
  for (const { type, min, max } of TESTED) {
    for (const exact of [min, 0n, max]) {
      for (const use of uses) {
        assertEquals(type.from(exact).toLocaleString(...use), exact.toLocaleString(...use));
      }
    }
  }
  assertEquals([Int32.from(123456789)].toLocaleString("de-DE"), "123.456.789");
  assertThrows(() => Int32.ONE.toLocaleString("not a locale"), RangeError);
});
