// What the page and the command show of an explanation, against arithmetic on strings of digits.

import { test } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { explain, type Step } from "../../mod.ts";
import {
  conversionLesson,
  encodingsLesson,
  type Lesson,
  operationLesson,
  valueLesson,
} from "../../src/explain/lesson.ts";
import { inRoomierType, likelyBits } from "../../src/explain/slips.ts";
import {
  addColumns,
  checkColumns,
  edgePatterns,
  everyPattern,
  factOf,
  idsOf,
  inverted,
  rowOf,
  stepOf,
  typeOf,
  valueOf,
} from "./support.ts";

const shown = ({ explanation, steps }: Lesson) => ({ ...explanation, steps });
const int = (bits: number, value: number) => typeOf(bits, true).from(value);

function checkReading(digits: string, signed: boolean) {
  const [value, expected] = [
    typeOf(digits.length, signed).fromBinary(digits),
    valueOf(digits, signed),
  ];
  const lesson = valueLesson(value, "binary");
  const reading = shown(lesson);
  const start = ["sign-bit", ...expected < 0n ? ["invert", "add-one"] : [], "place-values", "hex"];
  assertEquals(idsOf(reading).slice(0, start.length), start);
  assertStringIncludes(reading.steps[0].text, signed ? `top bit is ${digits[0]}` : "unsigned");
  assertEquals(reading.steps[0].rows.map((row) => [row.digits, row.value]), [[digits, undefined]]);
  assertEquals(factOf(stepOf(reading, "place-values"), "sum"), `${expected}`);
  if (expected < 0n) {
    assertEquals(stepOf(reading, "invert").rows.map((row) => row.digits), [
      digits,
      inverted(digits),
    ]);
    checkColumns(stepOf(reading, "add-one"));
    const magnitude = rowOf(stepOf(reading, "add-one"), "magnitude");
    assertEquals([valueOf(magnitude.digits, false), magnitude.value], [-expected, `${-expected}`]);
  }
  const [fromHex, ...rest] = valueLesson(value, "hex").steps;
  assertEquals(BigInt(`0x${fromHex.rows[0].digits.replaceAll(" ", "")}`), valueOf(digits, false));
  assertEquals(fromHex.rows[1].digits, digits);
  assertEquals(rest, lesson.steps.filter(({ id }) => id !== "hex"));
  assertEquals(lesson.explanation, explain(value));
}

test("the steps go from the bits to the value, at any width", () => {
  for (const bits of [1, 2, 4, 5, 8, 33, 128, 4096]) {
    for (const digits of bits <= 8 ? everyPattern(bits) : edgePatterns(bits)) {
      for (const signed of bits > 1 ? [true, false] : [false]) checkReading(digits, signed);
    }
  }
});

test("a headline has the bits exactly when they fit, and its question has no answer", () => {
  const cases: [Lesson, string, string[], string[]][] = [
    [valueLesson(int(4, -5), "decimal"), "Which bits store -5 as Int4?", [
      "-5 as Int4 is 0xB (1011)",
    ], ["-5 as Int4 is 0xB"]],
    [valueLesson(int(8, -5), "binary"), "1111 1011 as Int8 is ?", ["1111 1011 as Int8 is -5"], [
      "0xFB as Int8 is -5",
    ]],
    [valueLesson(int(4, -5), "hex"), "0xB as Int4 is ?", ["0xB as Int4 is -5 (1011)"], [
      "0xB as Int4 is -5",
    ]],
    [operationLesson(int(4, 5), "+", int(4, 4)), "5 + 4 as Int4 is ?", [
      "5 + 4 as Int4 is -7",
      "0101 + 0100 is 1001",
    ], ["5 + 4 as Int4 is -7", "-7 is 1001"]],
    [conversionLesson(int(4, -5), typeOf(6, false)), "-5 from Int4 to UInt6 is ?", [
      "-5 from Int4 to UInt6 is 59",
      "1011 becomes 11 1011",
    ], ["-5 from Int4 to UInt6 is 59", "59 is 11 1011"]],
  ];
  for (const [{ headline, question }, asked, roomy, cramped] of cases) {
    const room = roomy.at(-1)!.length;
    assertEquals([question(room), headline(room), headline(room - 1)], [asked, roomy, cramped]);
  }
  assertEquals(operationLesson(int(4, 5), "<<", 1n).headline(80)[1], "0101 << 1 is 1010");
  assertEquals(operationLesson(int(128, 5), "<<", 1n).headline(80), ["5 << 1 as Int128 is 10"]);
});

test("the bytes are shown only where their order matters", () => {
  const hasBytes = ([bits, value]: number[]) =>
    idsOf(shown(valueLesson(int(bits, value), "decimal"))).includes("bytes");
  assertEquals([[4, -5], [8, -2], [16, -1], [9, 2], [16, -2]].filter(hasBytes), [[9, 2], [16, -2]]);
});

test("in ones' complement, each outcome is that of the last row above it", () => {
  const read = (digits: string) =>
    digits[0] === "1" ? -valueOf(inverted(digits), false) : valueOf(digits, false);
  const last = ({ rows }: Step) => rows.at(-1)!.digits;
  let mended = 0;
  for (let a = -7; a <= 7; a++) {
    for (let b = Math.max(-7, -7 - a); b <= Math.min(7, 7 - a); b++) {
      const [sum, carry] = encodingsLesson(int(4, a), int(4, b)).steps.slice(3, -1);
      assertEquals(factOf(sum, "outcome") === "wrong", read(last(sum)) !== BigInt(a + b));
      assertEquals(carry !== undefined, factOf(sum, "outcome") === "wrong");
      if (!carry) continue;
      assertEquals(last(carry), addColumns(last(sum), "0001").sum);
      assertEquals([read(last(carry)), factOf(carry, "outcome")], [BigInt(a + b), "right"]);
      assertEquals(sum.facts.length, 1);
      mended++;
    }
  }
  assert(mended > 40);
});

test("digits are taken for bits only where that is likely, and they fit", () => {
  const inByte = (text: string) => likelyBits(text, typeOf(8, true));
  assertEquals(["00000101", "01", "1011", " 1111 1011", "1111_1011"].map(inByte), [
    "00000101",
    "01",
    "1011",
    "11111011",
    "11111011",
  ]);
  assertEquals(
    ["", "0", "1", "10", "101", "0102", "-1000", "0b01", "111110110"].filter(inByte),
    [],
  );
  assertEquals(likelyBits("101", typeOf(3, true)), "101");
});

test("a value that does not fit gets the nearest type that holds it", () => {
  const typeFor = ([text, bits, signed]: [string, number, boolean]) =>
    inRoomierType(typeOf(bits, signed), (type) => type.parse(text), 128)?.type.name;
  const cases: [string, number, boolean][] = [
    ["200", 8, true],
    ["-1", 8, false],
    ["-129", 8, true],
    ["-1", 1, false],
    ["40", 5, true],
    [`${2n ** 128n - 1n}`, 24, true],
    [`${2n ** 128n}`, 24, true],
  ];
  assertEquals(cases.map(typeFor), [
    "UInt8",
    "Int8",
    "Int16",
    "Int8",
    "UInt8",
    "UInt128",
    undefined,
  ]);
});
