// The README's two ways to start, in one fresh clone. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { tool } from "../../scripts/tools.js";
import { repository, runner, scratch } from "./checkout.js";
import "./registry.js";

// The user's own Deno, which is not the one that npm installs in the clone.
const bin = join(scratch, "bin");
mkdirSync(bin);
symlinkSync(tool("deno"), join(bin, "deno"));
const run = (...command) => runner(bin)(repository, ...command);

function assertStarts(...command) {
  assert.match(run(...command), /320 by 200 pixels/);
  assert.match(run(...command, "show", "-2", "--type", "int8"), /hex +0xfe/);
}

test("deno task test passes on a machine that has only Deno", () => {
  const tools = join(scratch, "tools");
  mkdirSync(tools);
  for (const name of readdirSync("/usr/bin")) {
    if (!/^(node|npm|npx|bun|deno|python|java)/.test(name)) {
      symlinkSync(join("/usr/bin", name), join(tools, name));
    }
  }
  const output = execFileSync(join(bin, "deno"), ["task", "test"], {
    cwd: repository,
    env: { ...process.env, PATH: `${bin}:${tools}`, NO_COLOR: "1" },
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 26,
  });
  assert.match(output, /ok \| [1-9]\d{3,} passed/);
  assert.match(output, /\(skipped: it needs node\)/);
  assert.ok(!existsSync(join(repository, "node_modules")));
});

test("deno task start works before and after npm start", () => {
  assertStarts("deno", "task", "start");
  assertStarts("npm", "start", "--");
  assert.ok(existsSync(join(repository, "scripts/runtimes/node_modules/.bin/deno")));
  assertStarts("deno", "task", "start");
});

test("what an install from git downloads has neither runtime in it", () => {
  const { packages } = JSON.parse(readFileSync(join(repository, "package-lock.json"), "utf8"));
  assert.ok("node_modules/typescript" in packages);
  assert.deepEqual(Object.keys(packages).filter((path) => /\/@?(deno|bun|oven)\b/.test(path)), []);
});

test("deno task test works after npm start too", () => {
  // One test shows that all were found and loaded.
  const flags = ["--no-check", "--filter=a C string"];
  assert.match(run("deno", "task", "test", ...flags), /ok \| [1-9]\d* passed/);
});

test("deno bench finds a workload by its name", () => {
  const flags = ["--no-check", "--filter", "SplitMix"];
  assert.match(run("deno", "task", "bench", ...flags), /SplitMix64.*: fixint +\|/);
});
