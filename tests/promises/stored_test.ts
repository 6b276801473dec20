// What commits d5e0def, dd9d7c5 and a234467 wrote, today's code opens whole and writes the same.
// If a test here fails, mend the code: the fixtures stand for users' files, and are never updated.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  decodeHex,
  encodeHex,
  type Explanation,
  HexCodec,
  hexDump,
  type HexDumpOptions,
  HexFormat,
  type HexFormatOptions,
  parseHex,
  parseHexDump,
} from "@fixint/fixint";
import { releasedCommands } from "./released_api.ts";
import { FOLDER, formsOf, fromBase64, LAYOUTS, runFixint, toJson, TYPES } from "./stored.ts";
import { SECOND_FOLDER, SECOND_LAYOUTS, SECOND_TYPES, sheetOf } from "./stored_second.ts";
import { THIRD_FOLDER, THIRD_LAYOUTS } from "./stored_third.ts";

const CHECKSUMS = {
  [FOLDER]: "1fb337ba99d3604d21ef0c7d7e3b655d2b848d262d31ec626146776fddbfaa75",
  [SECOND_FOLDER]: "586b4e10e249d2dc5e64e98dd53d9a8256e0cf469eb138e8c80feef38ab7ec25",
  [THIRD_FOLDER]: "492aefa0aec27721e3b88088f4037968ae2d0c046375dac5be2e3ba71c67c972",
};

/** The rows of a fixture, from each release that has it. */
function rowsOf<Row>(name: string): Row[] {
  const lines = Object.keys(CHECKSUMS).map((folder) => join(folder, `${name}.jsonl`))
    .filter((path) => existsSync(path))
    .flatMap((path) => readFileSync(path, "utf8").trimEnd().split("\n"));
  assert(lines.length > 0, name);
  return lines.map((line) => JSON.parse(line));
}

const outputOf = (args: string[], input?: Uint8Array): string =>
  new TextDecoder().decode(runFixint(args, input));
const COMMANDS = rowsOf<{ args: string[]; input: string; output: string }>("commands");
const EXPLANATIONS = rowsOf<{ args: string[]; output: Explanation }>("explanations");

test("the fixtures are as they were recorded", () => {
  for (const [folder, checksum] of Object.entries(CHECKSUMS)) {
    const hash = createHash("sha256");
    for (const name of readdirSync(folder).sort()) {
      // Git may have checked them out with CR LF.
      hash.update(readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n"));
    }
    assertEquals(hash.digest("hex"), checksum, `Restore ${folder}: it never changes`);
  }
});

test("integers as bytes, hex, binary and decimal JSON", () => {
  for (
    const { type: name, ...forms } of rowsOf<{ type: string } & ReturnType<typeof formsOf>>(
      "integers",
    )
  ) {
    const type = TYPES[name] ?? SECOND_TYPES[name];
    const opened = [
      type.parse(JSON.parse(forms.json)),
      type.readBigEndian(fromBase64(forms.big)),
      type.readLittleEndian(fromBase64(forms.little)),
      type.fromHex(forms.hex),
      type.fromHex(forms.prefixed),
      type.fromBinary(forms.binary),
      type.parse(forms.radix36, 36),
    ];
    for (const value of opened) {
      assertEquals([value.toBigInt(), formsOf(value)], [BigInt(JSON.parse(forms.json)), forms]);
    }
  }
});

test("encoded layouts", () => {
  for (
    const { name, bytes, json } of rowsOf<{ name: string; bytes: string; json: string }>("layouts")
  ) {
    const { value, encode, decode } = LAYOUTS[name] ?? SECOND_LAYOUTS[name] ?? THIRD_LAYOUTS[name];
    const opened = decode(fromBase64(bytes));
    assertEquals([opened, toJson(opened), encode()], [value, json, fromBase64(bytes)], name);
  }
});

test("plain hex", () => {
  for (const row of rowsOf<{ upperCase: boolean; bytes: string; text: string }>("plain_hex")) {
    const { upperCase, text } = row;
    const bytes = fromBase64(row.bytes);
    assertEquals([decodeHex(text), parseHex(text), encodeHex(bytes, { upperCase })], [
      bytes,
      bytes,
      text,
    ]);
  }
});

test("formatted hex", () => {
  for (
    const row of rowsOf<
      { options: HexFormatOptions; bytes: string; text: string; pasteable: boolean }
    >("formats")
  ) {
    const [format, bytes] = [new HexFormat(row.options), fromBase64(row.bytes)];
    assertEquals([format.parse(row.text), format.format(bytes)], [bytes, row.text]);
    if (row.pasteable) assertEquals(parseHex(row.text), bytes, row.text);
  }
});

test("hex in each charset", () => {
  for (
    const row of rowsOf<Record<"charset" | "text" | "hex" | "bytes" | "digits", string>>("charsets")
  ) {
    const codec = new HexCodec(row.charset);
    const [bytes, digits] = [fromBase64(row.bytes), fromBase64(row.digits)];
    assertEquals([codec.decodeText(row.hex), codec.encodeText(row.text)], [row.text, row.hex]);
    assertEquals([codec.decode(digits), codec.encode(bytes)], [bytes, digits]);
  }
});

test("dumps", () => {
  for (const row of rowsOf<{ options: HexDumpOptions; bytes: string; text: string }>("dumps")) {
    const { options, text } = row;
    const bytes = fromBase64(row.bytes);
    assertEquals([parseHexDump(text), parseHex(text), hexDump(bytes, options)], [
      bytes,
      bytes,
      text,
    ], text);
  }
});

test("the commands print the same", () => {
  for (const { args, input, output } of COMMANDS) {
    assertEquals(outputOf(args, fromBase64(input)), output, args.join(" "));
  }
});

test("unhex opens what hex and dump printed of a whole input", () => {
  const printed = COMMANDS.filter(({ args }) =>
    ["hex", "dump"].includes(args[0]) && !args.includes("--from") && !args.includes("--offset")
  );
  assertEquals(printed.length, 7);
  for (const { args, input, output } of printed) {
    const text = args.includes("--json") ? JSON.parse(output)[args[0]] : output;
    assertEquals(runFixint(["unhex"], new TextEncoder().encode(text)), fromBase64(input), text);
  }
});

test("explanations keep their result, and their steps' ids and bits", () => {
  // The sentences are for people and may improve, and steps may be added.
  for (const { args, output } of EXPLANATIONS) {
    const ids = output.steps.map(({ id }) => id);
    const outline = ({ title, type, result, steps }: Explanation) => ({
      title,
      type,
      result,
      steps: steps.filter(({ id }) => ids.includes(id)).map((
        { id, rows },
      ) => [id, rows.map(({ digits }) => digits)]),
    });
    assertEquals(outline(JSON.parse(outputOf(args))), outline(output));
  }
});

test("practice seeds give the same questions and answers", () => {
  // tests/web/practice.js opens the links.
  type Row = { options: Parameters<typeof sheetOf>[0]; sheet: string[][] };
  for (const { options, sheet } of rowsOf<Row>("practice")) assertEquals(sheetOf(options), sheet);
});

test("every released command and flag is run", () => {
  const runs = [...COMMANDS, ...EXPLANATIONS].map(({ args }) => args);
  for (const [command, ...flags] of releasedCommands(THIRD_FOLDER)) {
    const used = ["--help", "--version", ...runs.filter(([name]) => name === command).flat()];
    assertEquals(flags.filter((flag) => !used.includes(flag)), [], command);
    const help = outputOf([command, "--help"]);
    for (const flag of flags) assertStringIncludes(help, flag);
    assertEquals(/^(fixint )?\d+\.\d+\.\d+\S*\n$/.test(outputOf([command, "--version"])), true);
  }
  assertStringIncludes(
    outputOf(["explain", "100", "+", "50", "--type", "i8"]),
    "100 + 50 as Int8 is -106\n",
  );
});
