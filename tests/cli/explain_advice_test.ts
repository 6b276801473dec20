// `explain` for a beginner. Every command that it suggests is pasted into a shell.

import { test } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { fixint, inTemporaryFolder, shell } from "../support/process.js";
import { assertFails, outputOf } from "./support.js";

const commandIn = (text: string) => /(?:run: |^ {3})(fixint explain .*)/m.exec(text)?.[1];

/** The first line that each command prints. */
function pasted(commands: (string | undefined)[]): string[] {
  const script = commands.map((command) => `{ ${command}\n} | sed -n 1p`).join("\n");
  const { stdout, stderr } = inTemporaryFolder((folder: string) =>
    // With a file here, a * that lacks its quotes would be expanded.
    shell(`: > file\n${script}`, folder)
  );
  assertEquals(stderr, "");
  return stdout.trimEnd().split("\n");
}

/** Checks that each line of arguments ends with `status`, and what its suggestion then prints. */
function checkSuggestions(status: number, cases: Record<string, string>) {
  const commands = Object.keys(cases).map((line) => {
    const outcome = fixint(`explain ${line}`);
    assertEquals([outcome.status, status ? outcome.stdout : outcome.stderr], [status, ""], line);
    return commandIn(outcome.stdout + outcome.stderr);
  });
  assertEquals(pasted(commands), Object.values(cases));
}

test("a value that does not fit fails, with a command that shows it wrapping", () => {
  assertFails("explain 200 --type i8", 1, "outside -128..127. To see how it wraps to -56, run: ");
  checkSuggestions(1, {
    "200 --type i8": "200 from UInt8 to Int8 is -56",
    "\u22121 --type uint8_t --json": "-1 from Int8 to UInt8 is 255",
    "1 + -129 --type i8": "-129 from Int16 to Int8 is 127",
    "9 --type i4 --encodings": "9 from UInt4 to Int4 is -7",
    "1FF --type i8 --pattern": "511 from UInt16 to Int8 is -1",
    "1000 --type i8": "1000 from UInt16 to Int8 is -24",
    "0xFFFF_FFFF": "4294967295 from UInt32 to Int32 is -1",
  });
  assertFails("explain 1000 --type i8", 1, "write 0b1000 and add --pattern");
});

test("bits that were read as a number get a note, with a command that reads them as bits", () => {
  assertStringIncludes(outputOf("explain 00000101 --type i8"), "00000101 was read as decimal");
  assertStringIncludes(outputOf("explain 1011 --pattern"), "1011 was read as hex");
  checkSuggestions(0, {
    "00000101 --type i8": "0000 0101 as Int8 is 5",
    "0101 * -12 --type i8": "5 * -12 as Int8 is -60",
    "0011 >> 1 --type i8": "3 >> 1 as Int8 is 1",
    "0011 + 0001 --type i8 --encodings": "3 + 1 in three encodings of 8 bits",
    "1011 --type i16 --pattern --to u8": "11 from Int16 to UInt8 is 11",
  });
});

test("bits that are refused get that command too", () => {
  checkSuggestions(1, {
    "1011 --type i4": "1011 as Int4 is -5",
    "1011 --type i4 --pattern": "1011 as Int4 is -5",
    "1011 | 0100 --type i4": "-5 | 4 as Int4 is -1",
  });
  assertFails("explain 1011 --type i4 --pattern", 1, "1011 was read as hex");
  checkSuggestions(2, { "1111 1011 --type i8": "1111 1011 as Int8 is -5" });
  assertFails(["explain", "1111 1011"], 1, "run: fixint explain 0b11111011 --type int32 --pattern");
});

test("ordinary numbers, other text and huge numbers get no command", () => {
  for (
    const words of [
      "100 + 10",
      "1 << 0010",
      "0b0101",
      "FE --pattern",
      "1;ls",
      "$(ls)",
      "9".repeat(2000),
    ]
  ) {
    const { stdout, stderr } = fixint(`explain ${words}`);
    assert(stdout + stderr);
    assertEquals(commandIn(stdout + stderr), undefined, words);
  }
});

test("bits are explained from the bits, and the JSON stays that of the value", () => {
  const headings = (words: string) => outputOf(`explain ${words} --type i4`).match(/^\S.*/gm)!;
  assertEquals(headings("0b1011 --pattern").slice(0, 5), [
    "1011 as Int4 is -5",
    "1. Look at the sign bit",
    "2. Invert every bit",
    "3. Add one",
    "4. Or add up the place values",
  ]);
  assertEquals(headings("B --pattern")[1], "1. Turn each hex digit into four bits");
  assertEquals(headings("0b101")[0], "0101 as Int4 is 5");
  const json = (words: string) => outputOf(`explain ${words} --type i8 --json`);
  assertEquals([json("0b11111011 --pattern"), json("00000101")], [json("-5"), json("101")]);
});

test("the bits of every Int32 fit in the headline, and those of an Int64 are left out", () => {
  const headline = (words: string) => outputOf(`explain ${words}`).split("\n\n")[0];
  assertEquals(
    headline("-2147483648"),
    `-2147483648 as Int32 is 0x80000000 (1000${" 0000".repeat(7)})`,
  );
  assertEquals(headline("1 --type i64"), "1 as Int64 is 0x0000000000000001");
});

test("a ones' complement sum says which result is wrong and which is right", () => {
  const text = outputOf("explain -2 + -3 --type i4 --encodings").replace(/\s+/g, " ");
  assertStringIncludes(text, "result 1001 -6 outcome wrong");
  assertStringIncludes(text, "right sum 1010 -5 outcome right");
});
