// Installs the tarball that npm publishes. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { ROOT, tool } from "../../scripts/tools.js";
import { scratch } from "./checkout.js";
import { assertCommandRuns, assertProgramRuns, project, run } from "./projects.js";

const [deno, bun, node] = [tool("deno"), tool("bun"), process.execPath];
const binary = (name) => join(ROOT, "node_modules/.bin", name);

const tarball = join(
  scratch,
  run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch).trim(),
);

function tarballProject(name) {
  return project(name, "npm init -y", "npm pkg set type=module", `npm install ${tarball}`);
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

test("the program uses every entry point, and both manifests have the same", () => {
  const [forJsr, forNpm] = ["deno.json", "package.json"]
    .map((name) => Object.keys(JSON.parse(readFileSync(join(ROOT, name))).exports));
  assert.deepEqual(forNpm, [...forJsr, "./package.json"]);
  const program = readFileSync(join(ROOT, "tests/release/program.ts"), "utf8");
  const unused = forJsr.filter((entry) => !program.includes(`"@fixint/fixint${entry.slice(1)}"`));
  // The command is run, not imported.
  assert.deepEqual(unused, ["./cli"]);
});

test("the tarball passes publint and arethetypeswrong", () => {
  run(scratch, binary("publint"), "run", "--strict", tarball);
  run(scratch, binary("attw"), "--profile", "esm-only", tarball);
});

test("the tarball works on Node, Deno and Bun", () => {
  const folder = tarballProject("tarball");
  assertWorksOnNode(folder);
  assertProgramRuns(folder, node, "program.js");
  const manifest = 'require("@fixint/fixint/package.json").name';
  assert.equal(run(folder, node, "--input-type=commonjs", "--print", manifest), "@fixint/fixint\n");
  assertProgramRuns(folder, deno, "run", "--check", "program.ts");
  assertCommandRuns(folder, deno, "run", "--allow-read", "npm:@fixint/fixint");
  assertProgramRuns(folder, bun, "program.ts");
  assertCommandRuns(folder, bun, "--bun", "run", "--silent", "fixint");
});

test("Node loads a few chunks, which export what the separate files do, and each thing once", () => {
  const folder = tarballProject("chunks");
  cpSync(join(ROOT, "tests/release/entry_points.js"), join(folder, "entry_points.js"));
  run(folder, node, "entry_points.js");
  const files = readdirSync(join(folder, "node_modules/@fixint/fixint/dist/node"), {
    recursive: true,
  });
  assert.ok(files.length < 25, `${files}`);
});

test("under Vitest, a test and a package that it imports share one copy", () => {
  const folder = tarballProject("vitest");
  run(folder, "npm", "install", "vitest@2.1.9");
  const other = join(folder, "node_modules/other");
  mkdirSync(other);
  writeFileSync(join(other, "package.json"), '{ "type": "module", "exports": "./index.js" }');
  writeFileSync(join(other, "index.js"), 'export { UInt32 } from "@fixint/fixint";');
  writeFileSync(
    join(folder, "copies.test.js"),
    `import { expect, test } from "vitest";
    import { UInt32 } from "@fixint/fixint";
    import * as other from "other";
    test("one copy", () => expect(UInt32.ONE.add(other.UInt32.ONE).toNumber()).toBe(2));`,
  );
  assert.match(run(folder, join(folder, "node_modules/.bin/vitest"), "run"), /1 passed/);
});

test("a bundler gets the separate files, though for Node it must ask for the source", () => {
  const folder = tarballProject("bundler");
  for (const platform of ["browser", "node", "neutral"]) {
    const { metafile } = buildSync({
      stdin: { contents: 'export { UInt32 } from "@fixint/fixint";', resolveDir: folder },
      absWorkingDir: folder,
      platform,
      conditions: platform === "node" ? ["bun"] : undefined,
      bundle: true,
      format: "esm",
      metafile: true,
      write: false,
    });
    const kept = Object.keys(Object.values(metafile.outputs)[0].inputs);
    assert.deepEqual(
      kept.filter((path) => /\/u?int\d+\.[jt]s$|\/dist\/node\//.test(path)),
      [
        platform === "node"
          ? "node_modules/@fixint/fixint/src/integer/classes/uint32.ts"
          : "node_modules/@fixint/fixint/dist/src/integer/classes/uint32.js",
      ],
    );
  }
});
