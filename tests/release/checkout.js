// A copy of the project outside the checkout, for one test file.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import process from "node:process";
import { after } from "node:test";
import { ROOT } from "../../scripts/tools.js";

export const scratch = mkdtempSync(join(tmpdir(), "fixint-"));
after(() => rmSync(scratch, { recursive: true }));

/** A function that runs a command in a folder, with `bin` first on the path, and returns its output. */
export function runner(bin) {
  return (cwd, command, ...args) => {
    // Read afresh each time, because `registry.js` adds to it.
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, NO_COLOR: "1" };
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  };
}

/** A repository of the files as they are now, committed or not. */
export const repository = join(scratch, "fixint");

const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
for (const file of git(ROOT, "ls-files", "-zco", "--exclude-standard").split("\0")) {
  if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
}
git(repository, "init", "-q");
git(repository, "add", ".");
git(
  repository,
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.invalid",
  "commit",
  "-qm",
  "Test",
);
