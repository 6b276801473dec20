import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { HexFormat, Int16, UInt128 } from "../../mod.ts";
import { forAll } from "../support/property.js";
import { anyBytes, bytesOf, fromBase64, RECORDED, utf8 } from "./support.js";

const affix = fc.constantFrom("", "", " ", ", ", "0x", "a", "00", "→", "😀", "\ufeff");
const anyOptions = fc.record({
  delimiter: affix,
  prefix: affix,
  suffix: affix,
  upperCase: fc.boolean(),
  groupSize: fc.constantFrom(1, 1, 2, 3, 16, 2 ** 40),
  byteOrder: fc.constantFrom("big", "little"),
  alphabet: fc.constantFrom("0123456789abcdef", "cbdefghijklnrtuv", "αβγδεζηθ😀😁😂😃wxyz"),
});

function model(bytes, { delimiter, prefix, suffix, upperCase, groupSize, byteOrder, alphabet }) {
  const digits = [...upperCase ? alphabet.toUpperCase() : alphabet];
  const groups = [];
  (byteOrder === "little" ? bytes.toReversed() : bytes).forEach((byte, i) => {
    (groups[Math.floor(i / groupSize)] ??= []).push(
      digits[Math.floor(byte / 16)],
      digits[byte % 16],
    );
  });
  return groups.map((group) => prefix + group.join("") + suffix).join(delimiter);
}

test("HexFormat gives Java's results", () => {
  for (const { input, options, text } of RECORDED.formats) {
    assertEquals(new HexFormat(options).format(fromBase64(input)), text);
    assertEquals(new HexFormat(options).parse(text), fromBase64(input));
  }
});

test("every format matches the model and reads its own text", () => {
  forAll([anyBytes, anyOptions], (bytes, options) => {
    const format = new HexFormat(options);
    assertEquals(format.format(bytes), model(bytes, options));
    assertEquals(format.parse(model(bytes, options)), bytes);
  }, 1000);
});

test("damaged text is refused, or is the format of what it gives", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", "0", " ", "x", "→"));
  forAll([anyBytes, anyOptions, damage], (bytes, options, [place, cut, added]) => {
    const text = model(bytes, options);
    const at = place % (text.length + 1);
    const damaged = text.slice(0, at) + added + text.slice(at + cut);
    let parsed;
    try {
      parsed = new HexFormat(options).parse(damaged);
    } catch (error) {
      return assertEquals(error.name, "SyntaxError");
    }
    assertEquals(model(parsed, options).toLowerCase(), damaged.toLowerCase());
  }, 1000);
});

test("groups, integers and `with`", () => {
  const words = new HexFormat({ groupSize: 2, delimiter: " ", upperCase: true });
  assertEquals(words.format(utf8("..DOOM..")), "2E2E 444F 4F4D 2E2E");
  assertEquals(words.parse("2e2E 4f"), bytesOf("2e2e4f"));
  assertEquals(
    words.with({ groupSize: 8, delimiter: undefined }).format(UInt128.ONE),
    "0000000000000000 0000000000000001",
  );
  assertEquals(words.with({ byteOrder: "little" }).format(Int16.from(-2)), "FEFF");
  assertEquals(words.byteOrder, "big");
  assertThrows(() => words.delimiter = ":", TypeError);
});

test("parse says what it expected and where", () => {
  const format = new HexFormat({ delimiter: ", ", prefix: "0x", suffix: "u" });
  assertThrows(
    () => format.parse("0x01u,0x02u"),
    SyntaxError,
    'the delimiter ", " at index 5, found ","',
  );
  assertThrows(
    () => format.parse("0x01u, "),
    SyntaxError,
    'the prefix "0x" at index 7, found the end',
  );
  assertThrows(() => format.parse("0x01"), SyntaxError, "the suffix");
  assertThrows(() => format.parse("0x1u"), SyntaxError, 'a hex digit at index 3, found "u"');
});

test("bad settings are refused", () => {
  for (const alphabet of ["abc", "0123456789abcdee", "0123456789abcdefg"]) {
    assertThrows(() => new HexFormat({ alphabet }), RangeError, "16 distinct");
  }
  assertThrows(() => new HexFormat({ alphabet: "0123456789abcABC", upperCase: true }), RangeError);
  assertThrows(() => new HexFormat({ groupSize: 0 }), RangeError);
  assertThrows(() => new HexFormat({ byteOrder: "LE" }), RangeError);
  assertThrows(() => new HexFormat({ delimiter: 1 }), TypeError);
  assertThrows(() => new HexFormat().with({ separator: ":" }), TypeError, "not an option");
  assertThrows(() => new HexFormat().format("ab"), TypeError);
});
