// What the tests of files need from the machine, and whether this machine allows it.

import process from "node:process";
import { commandFor, inTemporaryFolder, runCommand, shell } from "../support/process.js";
import { lacking } from "../support/skip.ts";

export const IS_ROOT = process.getuid?.() === 0;

/** A line of script that takes rights such as `chown` from root when it runs `fixint`. */
export function without(right: string): string {
  // The script asks, because on a small disk every user is root.
  return `[ "$(id -u)" != 0 ] || RUN_AS='setpriv --bounding-set=-${right}'`;
}

/** What a script prints in an empty folder, errors included. */
export function printed(script: string): string {
  return inTemporaryFolder((folder: string) => shell(`exec 2>&1; ${script}`, folder).stdout);
}

/**
 * The same, but the script starts on an empty disk of 1 MiB, and `..` is an ordinary folder. Only
 * the script sees what it mounts, and the mounts end with it.
 */
export function printedOnSmallDisk(script: string): string {
  const command = commandFor("src/cli/main.ts").map((word: string) => `'${word}'`).join(" ");
  const whole = `exec 2>&1; fixint() { $RUN_AS ${command} "$@"; }
    mkdir disk && mount -t tmpfs -o size=1m tmpfs disk && cd disk || exit
    ${script}`;
  const unshare = ["unshare", "--mount", ...IS_ROOT ? [] : ["--map-root-user"]];
  return inTemporaryFolder((cwd: string) =>
    runCommand([...unshare, "sh", "-c", whole], { cwd } as object).stdout
  );
}

/** Why a small disk cannot be mounted here, if it cannot. */
export function cannotMount(): string | false {
  if (printedOnSmallDisk("echo mounted") === "mounted\n") return false;
  // A missing program must fail a full run, but a machine may forbid mounting.
  const isInstalled =
    runCommand(["sh", "-c", "command -v unshare && command -v mount"]).status === 0;
  return isInstalled ? "this machine forbids mounting" : lacking("unshare", "mount");
}
