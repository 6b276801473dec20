import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** A path from the project's root. */
export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The command line that runs a script on the runtime that is running the tests. */
export function commandFor(script, denoFlags = ["--allow-read", "--allow-write"]) {
  const flags = process.versions.bun ? [] : ["run", "--quiet", ...denoFlags];
  return [process.execPath, ...flags, fromRoot(script)];
}

/** Runs a command to its end. `bytes` is the output as it came; `stdout` is the same as text. */
export function runCommand(command, { input = "", ...options } = {}) {
  // The input comes through a real pipe: Deno's spawnSync deadlocks on a large one of its own.
  const { status, stdout, stderr } = inTemporaryFolder((folder) => {
    const path = join(folder, "input");
    writeFileSync(path, input);
    const settings = { cwd: fromRoot(""), maxBuffer: 1 << 28, timeout: 60_000, ...options };
    return spawnSync("sh", ["-c", 'cat "$0" | "$@"', path, ...command], settings);
  });
  return { status, bytes: new Uint8Array(stdout), stdout: `${stdout}`, stderr: `${stderr}` };
}

/** Runs `fixint`. A string of arguments is split at spaces. */
export function fixint(args, input) {
  const words = typeof args === "string" ? args.split(" ") : args;
  return runCommand([...commandFor("src/cli/main.ts"), ...words], { input });
}

/** Calls `use` with a folder that is removed afterwards. */
export function inTemporaryFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "fixint-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
