import { test } from "node:test";
import { assertEquals } from "@std/assert";
import { explain, explainEncodings, Int8, renderExplanation } from "../../mod.ts";
import { assertFails, outputOf } from "./support.js";

const title = (args) => outputOf(args).split("\n")[0];

test("explain draws the library's explanation, without colour in a pipe", () => {
  const explanation = explain(Int8.from(-2));
  const shown = {
    ...explanation,
    title: "-2 as Int8 is 0xFE (1111 1110)",
    steps: explanation.steps.filter(({ id }) => id !== "bytes"),
  };
  assertEquals(outputOf("explain -2 --type int8"), `${renderExplanation(shown)}\n`);
  assertEquals(JSON.parse(outputOf("explain -2 --type int8 --json")), explanation);
});

test("explain takes an operation, in one argument or three, or a conversion", () => {
  for (const words of [["100", "+", "50"], ["100+50"], ["100 + 50"]]) {
    assertEquals(title(["explain", ...words, "--type", "int8"]), "100 + 50 as Int8 is -106");
  }
  assertEquals(title("explain -1 - -2 --type i8"), "-1 - -2 as Int8 is 1");
  assertEquals(title("explain -1 >>> 200 --type i8"), "-1 >>> 200 as Int8 is 0");
  assertEquals(title("explain -2 --type int8 --to uint32"), "-2 from Int8 to UInt32 is 4294967294");
});

test("explain tells bad usage from bad data", () => {
  assertFails("explain", 2, "needs a value");
  assertFails("explain 1 a.txt b.txt 2", 2, "put * in quotes");
  assertFails("explain 1 ** 2", 2, 'Unknown operator "**"');
  assertFails("explain 1 + 2 --to u8", 2, "not an operation");
  assertFails("explain 1 / 0", 1, "by zero");
  assertFails("explain 1 << -1", 1, "the count");
  assertFails("explain 1 + 1.5", 1, '"." at index 1');
});

test("explain says where to start on several operations", () => {
  assertFails("explain 1 + 2 + 3", 2, 'one operation at a time: give it "1 + 2", then');
  assertFails("explain 1+2*-3", 2, 'give it "2 * -3"');
  assertFails(["explain", "1 | 2 << 3", "-", "4"], 2, 'give it "3 - 4"');
  assertFails("explain (1+2)*3", 2, "no brackets");
});

test("explain takes any width", () => {
  assertEquals(title("explain 7 + 1 --type i4"), "7 + 1 as Int4 is -8");
  assertEquals(title("explain -3 --type i5 --to u24"), "-3 from Int5 to UInt24 is 16777213");
});

test("explain --encodings takes a value or a sum", () => {
  const json = (words) => JSON.parse(outputOf(`explain ${words} --type i8 --encodings --json`));
  assertEquals(json("-2"), explainEncodings(Int8.from(-2)));
  assertEquals(json("5 + -3"), explainEncodings(Int8.from(5), -3));
  assertFails("explain 5 - 3 --encodings", 2, "a sum such as 5 + -3");
  assertFails("explain 5 --encodings --to u8", 2, "do not go together");
  assertFails("explain 5 --encodings --type u8", 1, "UInt8 is unsigned");
});
