// Calls every public member of the real classes, and compares what it gives with the plugin's table.

import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { MEMBERS } from "../../src/lint/library.ts";
import { fromRoot } from "../support/process.js";
import { SPECS, specsOf } from "../support/types.js";

/** The names of the public members of `Int8`, which all classes share. */
function namesOf(lead: "static " | ""): string[] {
  const listing = readFileSync(fromRoot("api.txt"), "utf8").replaceAll("\r\n", "\n");
  const block = listing.split("\n\n").find((block) => block.includes("class Int8;"))!;
  return block.match(new RegExp(`(?<=^ {2}${lead})\\w+(?=: )`, "gm"))!;
}

const ARGUMENTS = [
  [],
  [0],
  [1],
  [1, 1],
  [1, true],
  [1, 1, 1],
  ["1"],
  ["?"],
  [new Uint8Array(16)],
  [[]],
  [2n ** 200n],
];

/** What a method returns, for each list of arguments that it accepts. */
function resultsOf(owner: Record<string, unknown>, name: string): unknown[] {
  const method = owner[name];
  if (typeof method !== "function" || name === "type" || name === "valueOf") return [];
  const results = ARGUMENTS.flatMap((list) => {
    try {
      return [method.apply(owner, list)];
    } catch {
      return [];
    }
  });
  assert(results.length > 0, `${name} accepts none of the arguments`);
  return results;
}

for (const { type, name } of [...SPECS, ...specsOf(24, 72)]) {
  test(`${name}: the table has exactly the members that give a value of the same type`, () => {
    const [statics, methods] = [namesOf("static "), namesOf("")];
    const isInteger = (value: unknown) => value instanceof type;
    const always = (results: unknown[]) => results.length > 0 && results.every(isInteger);
    const sometimes = (results: unknown[]) => results.some(isInteger) && !always(results);
    const check = (table: RegExp, names: string[], holds: (name: string) => boolean) => {
      assert(names.some(holds));
      assertEquals(names.filter((name) => table.test(name)), names.filter(holds));
    };
    check(MEMBERS.constants, statics, (name) => isInteger(type[name]));
    check(MEMBERS.statics, statics, (name) => always(resultsOf(type, name)));
    check(MEMBERS.optionalStatics, statics, (name) => sometimes(resultsOf(type, name)));
    check(MEMBERS.methods, methods, (name) => always(resultsOf(type.ZERO, name)));
  });
}
