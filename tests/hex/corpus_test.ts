// Text from real tools and as people type it. pasted_tools.jsonl is recorded by
// tests/oracles/record_pasted.js. In pasted_cases.jsonl, each row names the tool that printed it;
// those marked [typed] were written by a model in that tool's style, and their bytes are model-labelled.

import { readFileSync } from "node:fs";
import process from "node:process";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { fromRoot } from "../support/process.js";
import { IS_QUICK } from "../support/depth.ts";
import { inPieces, outcome } from "./outcome.ts";

interface Case {
  from: string;
  must: "read" | "read or refuse";
  text: string;
  bytes: string;
}

const FILES = ["cases", "tools"].map((name) => fromRoot(`tests/fixtures/pasted_${name}.jsonl`));
const CASES: Case[] = (process.env.PASTED_CASES ? [process.env.PASTED_CASES] : FILES)
  .flatMap((path) => readFileSync(path, "utf8").trimEnd().split("\n"))
  .map((line) => JSON.parse(line));

const ended = (text: string): string => text.replace(/\n?$/, "\n");
const WRAPPERS: ((text: string) => string)[] = [
  (text) => `~~~text\n${ended(text)}~~~\n`,
  (text) => text.replace(/^/gm, "> "),
  (text) => `me@box:~/src$ tool a.bin\n${ended(text)}me@box:~/src$ `,
  (text) => `\ufeff${text.replace(/\r?\n/g, "\r\n")}`,
  (text) => `\`\`\`console\n$ tool a.bin\n${ended(text)}$\n\`\`\``.replace(/^/gm, "> > "),
];

function check({ from, must, bytes }: Case, text: string): void {
  const result = outcome(text);
  if (must === "read" || !result.includes(":")) {
    assertEquals(result, bytes, `${from}: ${text}\n${result}`);
  }
}

test("each case is read, or where it may be, refused", () => {
  assert(CASES.length > 100);
  for (const row of CASES) check(row, row.text);
});

test("so it is in a fence, in a quotation and beside prompts", { skip: IS_QUICK }, () => {
  for (const row of CASES.filter(({ from }) => !/fence|quoted|prompt/.test(from))) {
    for (const wrap of WRAPPERS) check(row, wrap(row.text));
  }
});

test("where the pieces are cut changes neither bytes nor errors", () => {
  for (const [i, { text }] of CASES.entries()) {
    if (IS_QUICK && i % 8 > 0) continue;
    for (const whole of [text, WRAPPERS[i % WRAPPERS.length](text)]) {
      assertEquals(outcome(whole, inPieces(1 + i % 5)), outcome(whole), whole);
    }
  }
});
