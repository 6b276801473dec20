// Runs the real `deno lint`.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { assertEquals } from "@std/assert";
import { fromRoot, inTemporaryFolder } from "../support/process.js";
import { skippedIf } from "../support/skip.ts";
import { report } from "./cases.ts";

export const testOnDeno = skippedIf(!process.versions.deno && "it runs on Deno");

interface Diagnostic {
  filename: string;
  code: string;
  range: { start: { line: number } };
}

/** The plugin's reports for each of some files, in sorted order. */
export function denoLint(files: Record<string, string>): Record<string, string[]> {
  const { diagnostics, errors } = inTemporaryFolder((folder: string) => {
    const plugins = [pathToFileURL(fromRoot("src/lint/mod.ts")).href];
    const config = JSON.stringify({ lint: { plugins, rules: { tags: [] } } });
    for (const [name, code] of Object.entries({ ...files, "deno.json": config })) {
      writeFileSync(join(folder, name), code);
    }
    const options = { cwd: folder, encoding: "utf8" } as const;
    return JSON.parse(spawnSync(process.execPath, ["lint", "--json"], options).stdout);
  });
  assertEquals(errors, []);
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      (diagnostics as Diagnostic[]).filter(({ filename }) => basename(filename) === name)
        .map(({ code, range }) => report(text, range.start.line, code)).sort(),
    ]),
  );
}
