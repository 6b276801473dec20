// Runs the project's pinned tools, and installs them first where they are missing.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const installed = (name) => join(ROOT, "node_modules", name);

/** Installs the development dependencies unless each is there at its pinned version. */
export function install() {
  const isPresent = ([name, version]) =>
    existsSync(join(installed(name), "package.json")) &&
    manifest(installed(name)).version === version;
  if (Object.entries(manifest(ROOT).devDependencies).every(isPresent)) return;
  console.error("Installing the pinned tools…");
  // npm's report goes to stderr, so that the output of `npm start` stays clean.
  run(["npm", "ci", "--include=dev", "--no-audit", "--no-fund"], {
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
}

/** The path of the pinned `deno` or `bun` binary. */
export function tool(name) {
  install();
  const extension = name === "bun" || process.platform === "win32" ? ".exe" : "";
  return join(installed(name), name === "bun" ? "bin" : "", name + extension);
}

/** Runs a command in the project's root. If it fails, exits with its status. */
export function run([command, ...args], options = {}) {
  const result = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (result.error) console.error(`Cannot run ${command}: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result;
}

/** Like `run`, but returns the output. */
export function capture(command, options = {}) {
  const stdio = ["ignore", "pipe", "inherit"];
  return run(command, { stdio, encoding: "utf8", maxBuffer: 1 << 28, ...options }).stdout;
}
