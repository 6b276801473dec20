// Runs what docs/mistakes.md says outside its code blocks. tests/release/lint.js tries its set-up.

import process from "node:process";
import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import * as fixint from "../../src/integer/mod.ts";
import { denoLint, testOnDeno } from "../lint/deno_lint.ts";
import { skippedIf } from "../support/skip.ts";
import { tableIn } from "./markdown.ts";

const { Int8, Int32, Int64 } = fixint;
const ROWS = tableIn("docs/mistakes.md", "Mistake").map((cells) => cells.flat());
const run = (code: string) =>
  `${new Function(...Object.keys(fixint), `return ${code}`)(...Object.values(fixint))}`;

test("each mistake gives what the table says, and its replacement gives the right answer", () => {
  for (const [mistake, result] of ROWS) assertEquals(run(mistake), result);
  assertEquals(ROWS.map(([, , right]) => run(right)), [
    "even",
    "true",
    "9,10,100",
    `${0x7e << 12}`,
  ]);
});

testOnDeno("each mistake is reported by its rule, and its replacement by none", () => {
  const lines = ROWS.flatMap(([mistake, , right]) => [mistake, right]).map((code) =>
    `use(${code});`
  );
  const header = 'import { Int32, UInt8, UInt32, UInt64 } from "@fixint/fixint";';
  assertEquals(
    denoLint({ "a.ts": header + lines.join("\n") })["a.ts"].map((text) => text.split(":")[0]),
    ROWS.map(([, , , rule], i) => `fixint/${rule} at ${2 * i + 1}`).sort(),
  );
});

test("the shortest bit length of 131 suggests a byte that reads back as -125", () => {
  const value = Int32.from(131);
  const bytes = value.toBigEndian().slice(-Math.ceil(value.shortestBitLength() / 8));
  assertEquals(Int8.readBigEndian(bytes).toNumber(), -125);
});

// The names are in variables because the type checker does not know these modules everywhere.
const [NODE_SQLITE, BUN_SQLITE] = ["node:sqlite", "bun:sqlite"];

testOnDeno("node:sqlite refuses an integer", async () => {
  const database = new (await import(NODE_SQLITE)).DatabaseSync(":memory:");
  assertThrows(() => database.prepare("SELECT ?").get(Int64.MAX));
  assertThrows(() => database.prepare("SELECT ?, ?").get(1, Int64.MAX));
  database.close();
});

skippedIf(!process.versions.bun && "it runs on Bun")(
  "bun:sqlite does as the table says",
  async () => {
    const database = new (await import(BUN_SQLITE)).Database(":memory:", { safeIntegers: true });
    const select = database.query("SELECT ? AS value");
    assertEquals(select.get(Int64.MAX).value, null);
    assertThrows(() => database.query("SELECT ?, ?").get(1, Int64.MAX));
    assertEquals(Int64.from(select.get(Int64.MAX.toBigInt()).value), Int64.MAX);
    database.close();
  },
);
