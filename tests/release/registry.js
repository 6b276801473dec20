// Starts the stand-in for JSR, and points every Deno that the test file runs at it.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { after } from "node:test";
import { ROOT, tool } from "../../scripts/tools.js";
import { scratch } from "./checkout.js";

// It is a process of its own, because the tests block while their commands run.
const script = join(ROOT, "tests/release/registry_server.js");
const server = spawn(process.execPath, [script, join(scratch, "registry")], {
  stdio: ["ignore", "pipe", "inherit"],
});
after(() => server.kill());
const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
process.env.JSR_URL = `${line}`.trim();
// An earlier run may have cached other files under the same version.
process.env.DENO_DIR = join(scratch, "deno_cache");

/** Publishes the package in a folder. */
export function publish(cwd) {
  const flags = ["--token", "none", "--no-provenance", "--allow-dirty"];
  execFileSync(tool("deno"), ["publish", ...flags], { cwd, stdio: "pipe" });
}

// `deno init` and `deno task test` ask for @std/assert. They get the adapter under that name.
const adapter = join(scratch, "assert");
mkdirSync(adapter);
cpSync(join(ROOT, "tests/support/assert.ts"), join(adapter, "mod.ts"));
writeFileSync(
  join(adapter, "deno.json"),
  JSON.stringify({
    name: "@std/assert",
    version: "1.0.19",
    license: "MIT",
    exports: { ".": "./mod.ts" },
  }),
);
publish(adapter);
