// Starts from what each tool's `init` makes, and follows the README. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { ROOT } from "../../scripts/tools.js";
import { repository } from "./checkout.js";
import { assertCommandRuns, assertProgramRuns, project, run } from "./projects.js";
import { publish } from "./registry.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const PINNED = JSON.parse(read(ROOT, "package.json")).devDependencies.typescript;
const STRICTEST = [
  "noUncheckedIndexedAccess",
  "exactOptionalPropertyTypes",
  "erasableSyntaxOnly",
  "noImplicitOverride",
];

/** The code in the README's install step for a project that `init` has made. */
function stepsAfter(init) {
  const row = read(ROOT, "README.md").split("\n").find((line) => line.startsWith(`| \`${init}\``));
  return [...row.split("|")[2].matchAll(/`(.*?)`/g)]
    .map(([, code]) => code.replace("/path/to/fixint", repository));
}

function addToDenoJson(folder, settings) {
  const config = { ...JSON.parse(read(folder, "deno.json")), ...settings };
  writeFileSync(join(folder, "deno.json"), JSON.stringify(config));
}

/** The program passes with the options of `deno init`, and then with those of Deno std. */
function assertWorksOnDeno(folder) {
  assertProgramRuns(folder, "deno", "run", "--check", "program.ts");
  addToDenoJson(folder, {
    compilerOptions: Object.fromEntries(STRICTEST.map((name) => [name, true])),
  });
  run(folder, "deno", "check");
}

test("deno init, and a link to the clone", () => {
  const folder = project("deno", "deno init");
  addToDenoJson(folder, JSON.parse(`{ ${stepsAfter("deno init")[0]} }`));
  assertWorksOnDeno(folder);
  const main = JSON.parse(read(ROOT, "deno.json")).exports["./cli"];
  assertCommandRuns(folder, "deno", "run", "--allow-read", join(repository, main));
});

test("deno init, and deno add from JSR", () => {
  publish(ROOT);
  const folder = project("jsr", "deno init", "deno add jsr:@fixint/fixint");
  assertWorksOnDeno(folder);
  assertCommandRuns(folder, "deno", "run", "--allow-read", "jsr:@fixint/fixint/cli");
  const resolved = run(folder, "deno", "info", "--json", "program.ts");
  assert.ok(resolved.includes(`${process.env.JSR_URL}@fixint/fixint/`));
});

for (const version of [PINNED, "latest"]) {
  test(`bun init, with TypeScript ${version}`, () => {
    const folder = project(`bun_${version}`, "bun init -y", ...stepsAfter("bun init"));
    // Nothing is built here, so the types are the source's own.
    run(folder, "bun", "run", "typecheck");
    run(folder, "bun", "remove", "typescript");
    run(folder, "bun", "add", "--dev", `typescript@${version}`);
    run(folder, "node_modules/.bin/tsc");
    run(folder, "node_modules/.bin/tsc", ...STRICTEST.map((name) => `--${name}`));
    assertProgramRuns(folder, "bun", "program.ts");
    assertCommandRuns(folder, "bun", "run", "--silent", "fixint");
  });

  test(`npm init and tsc --init, with TypeScript ${version}`, () => {
    const folder = project(
      `npm_${version}`,
      "npm init -y",
      `npm install --save-dev typescript@${version}`,
      "node_modules/.bin/tsc --init",
      ...stepsAfter("npm init"),
    );
    run(folder, "node_modules/.bin/tsc");
    assertProgramRuns(folder, "node", "program.js");
    assertProgramRuns(folder, "node", "--disallow-code-generation-from-strings", "program.js");
    assertCommandRuns(folder, "node_modules/.bin/fixint");
  });
}
