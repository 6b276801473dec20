// Installs the package in each way that a user would, outside the checkout. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { after, test } from "node:test";
import { ROOT, tool } from "../../scripts/tools.js";

const [deno, bun, node] = [tool("deno"), tool("bun"), process.execPath];
const binary = (name) => join(ROOT, "node_modules/.bin", name);
const scratch = mkdtempSync(join(tmpdir(), "fixint-"));
after(() => rmSync(scratch, { recursive: true }));

const PATH = `${join(ROOT, "node_modules/.bin")}:${process.env.PATH}`;
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, PATH, NO_COLOR: "1" },
  });

// A repository of the files as they are now, committed or not.
const repository = join(scratch, "fixint");
for (
  const file of run(ROOT, "git", "ls-files", "-zco", "--exclude-standard").split("\0").filter(
    Boolean,
  )
) {
  if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
}
run(repository, "git", "init", "-q");
run(repository, "git", "add", ".");
run(
  repository,
  "git",
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.invalid",
  "commit",
  "-qm",
  "Test",
);

const tarball = join(
  scratch,
  run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch).trim(),
);

function project(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  cpSync(join(ROOT, "tests/release/program.ts"), join(folder, "program.ts"));
  return folder;
}

function assertProgramRuns(folder, ...command) {
  assert.equal(
    run(folder, ...command),
    "UInt16(443) 18446744073709551614 fe -128 as Int8 is 0x80\n",
  );
}

function assertCommandRuns(folder, ...command) {
  const args = [
    "read",
    join(ROOT, "tests/fixtures/image.png"),
    "--type",
    "u32",
    "--offset",
    "16",
    "--count",
    "2",
  ];
  assert.equal(run(folder, ...command, ...args), "320\n200\n");
}

function assertWorksOnNode(folder) {
  run(
    folder,
    binary("tsc"),
    "--strict",
    "--noUncheckedIndexedAccess",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.ts",
  );
  assertProgramRuns(folder, node, "--disallow-code-generation-from-strings", "program.js");
  assertCommandRuns(folder, join(folder, "node_modules/.bin/fixint"));
}

test("the tarball passes publint and arethetypeswrong", () => {
  run(scratch, binary("publint"), "run", "--strict", tarball);
  run(scratch, binary("attw"), "--profile", "esm-only", tarball);
});

test("the tarball works on Node, Deno and Bun", () => {
  const folder = project("tarball");
  run(folder, "npm", "install", tarball);
  assertWorksOnNode(folder);
  assertProgramRuns(folder, deno, "run", "--check", "program.ts");
  assertCommandRuns(folder, deno, "run", "--allow-read", "npm:@fixint/fixint");
  assertProgramRuns(folder, bun, "program.ts");
  assertCommandRuns(folder, bun, "--bun", "run", "--silent", "fixint");
});

test("npm installs from git", () => {
  const folder = project("npm");
  run(folder, "npm", "install", `git+file://${repository}`);
  assertWorksOnNode(folder);
});

test("Bun installs from git", () => {
  const folder = project("bun");
  run(folder, bun, "add", `git+file://${repository}`);
  // Nothing is built here, so the types are the source's own.
  const options = [
    "--strict",
    "--noEmit",
    "--module",
    "preserve",
    "--target",
    "esnext",
    "--allowImportingTsExtensions",
  ];
  run(
    folder,
    binary("tsc"),
    ...options,
    "--noImplicitOverride",
    "--verbatimModuleSyntax",
    "program.ts",
  );
  assertProgramRuns(folder, bun, "program.ts");
  assertCommandRuns(folder, bun, "run", "--silent", "fixint");
});

test("Deno links to a checkout", () => {
  const folder = project("deno");
  rmSync(join(folder, "package.json"));
  writeFileSync(join(folder, "deno.json"), JSON.stringify({ links: ["../fixint"] }));
  assertProgramRuns(folder, deno, "run", "--check", "program.ts");
  assertCommandRuns(
    folder,
    deno,
    "run",
    "--allow-read",
    join(repository, JSON.parse(readFileSync(join(ROOT, "deno.json"))).exports["./cli"]),
  );
});
