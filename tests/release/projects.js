// A user's project outside the checkout, and what must work in it.

import assert from "node:assert/strict";
import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, RUNTIMES } from "../../scripts/tools.js";
import { runner, scratch } from "./checkout.js";

/** Runs a command in a folder, with the pinned Deno and Bun on the path. */
export const run = runner(join(RUNTIMES, "node_modules/.bin"));

/** A new folder in which some commands have run, with a copy of `program.ts`. */
export function project(name, ...commands) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const command of commands) run(folder, ...command.split(" "));
  cpSync(join(ROOT, "tests/release/program.ts"), join(folder, "program.ts"));
  return folder;
}

export function assertProgramRuns(folder, ...command) {
  assert.equal(
    run(folder, ...command),
    "UInt16(443) 18446744073709551614 fe -128 as Int8 is 0x80 true fixint\n",
  );
}

export function assertCommandRuns(folder, ...command) {
  const args = [
    "read",
    join(ROOT, "tests/fixtures/image.png"),
    "--type=u32",
    "--offset=16",
    "--count=2",
  ];
  assert.equal(run(folder, ...command, ...args), "320\n200\n");
}
