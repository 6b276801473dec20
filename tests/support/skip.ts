// Tests that cannot run everywhere. Deno does not print why a test was skipped, so the name says it.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { IS_FULL } from "./depth.ts";

type Test = (name: string, run: () => unknown) => void;

/** A `test` function whose tests are skipped if there is a reason. */
export function skippedIf(reason: string | false): Test {
  return (name, run) =>
    void test(
      reason ? `${name} (skipped: ${reason})` : name,
      { skip: Boolean(reason), timeout: 300_000 },
      async () => void await run(),
    );
}

function isOnPath(program: string): boolean {
  return process.env.PATH!.split(delimiter)
    // Where there is no Node, Deno puts itself on the path under that name.
    .filter((folder) => !folder.endsWith("node_compat_bin"))
    .some((folder) => existsSync(join(folder, program)));
}

/** Which of some programs a test has to do without. A full run skips nothing, and so fails instead. */
export function lacking(...programs: string[]): string | false {
  const missing = IS_FULL ? [] : programs.filter((program) => !isOnPath(program));
  return missing.length > 0 && `it needs ${missing.join(" and ")}`;
}

/** A `test` function for tests that run programs other than a POSIX shell and its utilities. */
export function needing(...programs: string[]): Test {
  return skippedIf(lacking(...programs));
}

/** For slow tests of the compiler, to which the runtime makes no difference. */
export const testOnBun: Test = skippedIf(
  !process.versions.bun && "it runs on Bun, in `npm test -- --all`",
);
