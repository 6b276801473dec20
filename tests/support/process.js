import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { connect } from "./command_client.ts";
import { IS_FULL } from "./depth.ts";

/** A path from the project's root. */
export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * The command line that runs a script on the runtime that is running the tests. Node cannot run
 * TypeScript, so there it is the bundle that tests/cli/on_node_test.ts made of it.
 */
export function commandFor(script, denoFlags = ["--allow-read", "--allow-write"]) {
  if (!process.versions.bun && !process.versions.deno) {
    return [process.execPath, join(`${process.env.BUNDLES}`, script.replace(/ts$/, "mjs"))];
  }
  const flags = process.versions.bun ? [] : ["run", "--quiet", ...denoFlags];
  return [process.execPath, ...flags, fromRoot(script)];
}

/** Runs a command to its end. `bytes` is the output as it came; `stdout` is the same as text. */
export function runCommand(command, { input = "", ...options } = {}) {
  // The input comes through a real pipe: Deno's spawnSync deadlocks on a large one of its own.
  return outcomeOf(inTemporaryFolder((folder) => {
    const path = join(folder, "input");
    writeFileSync(path, input);
    const settings = { cwd: fromRoot(""), maxBuffer: 1 << 28, timeout: 60_000, ...options };
    return spawnSync("sh", ["-c", 'cat "$0" | "$@"', path, ...command], settings);
  }));
}

function outcomeOf({ status, stdout, stderr }) {
  return { status, bytes: new Uint8Array(stdout), stdout: `${stdout}`, stderr: `${stderr}` };
}

let shared;

/** Runs `fixint`. A string of arguments is split at spaces. A full run starts a process each time. */
export function fixint(args, input = "") {
  const words = typeof args === "string" ? args.split(" ") : args;
  if (!IS_FULL) shared ??= connect(commandFor("tests/support/command_server.ts"), fromRoot(""));
  const result = shared?.(words, input);
  return result
    ? outcomeOf(result)
    : runCommand([...commandFor("src/cli/main.ts"), ...words], { input });
}

/** Runs a shell script in a folder. In it, `fixint` is the command. */
export function shell(script, cwd, input = "") {
  const words = commandFor("src/cli/main.ts").map((word) => `'${word}'`).join(" ");
  return runCommand(["sh", "-c", `fixint() { $RUN_AS ${words} "$@"; }\n${script}`], { cwd, input });
}

/** Calls `use` with a folder that is removed afterwards, or once its promise has settled. */
export function inTemporaryFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "fixint-"));
  const remove = () => rmSync(folder, { recursive: true });
  let result;
  try {
    result = use(folder);
    return result instanceof Promise ? result.finally(remove) : result;
  } finally {
    if (!(result instanceof Promise)) remove();
  }
}
