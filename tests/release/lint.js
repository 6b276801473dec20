// Follows the lint set-up of docs/mistakes.md in new projects. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/tools.js";
import { repository } from "./checkout.js";
import { project, run } from "./projects.js";
import { publish } from "./registry.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const [DENO_JSON, PLAIN_CONFIG, TYPED_CONFIG] = [
  ...read(ROOT, "docs/mistakes.md").matchAll(/^```(?:json|js)\n(.*?)^```/gms),
].map(([, code]) => code);

const MISTAKES = `import { UInt8 } from "@fixint/fixint";
const x = UInt8.ONE;
export const wrong = [x ? 1 : 0, x === UInt8.MAX, [x].sort(), x.shl(8)];
// deno-lint-ignore fixint/no-truthiness
export const allowed = !x; // eslint-disable-line fixint/no-truthiness
`;
const RULES = ["truthiness", "identity-comparison", "default-sort", "shift-past-width"]
  .map((name) => `fixint/no-${name}`).sort();

/** What a linter prints as JSON when it fails. */
function findings(...command) {
  try {
    run(...command);
  } catch (error) {
    assert.equal(error.status, 1, error.stderr);
    return JSON.parse(error.stdout || assert.fail(error.stderr));
  }
  assert.fail("The linter found nothing");
}

function assertDenoLints(folder, settings) {
  const config = { ...JSON.parse(read(folder, "deno.json")), ...settings };
  writeFileSync(join(folder, "deno.json"), JSON.stringify(config));
  run(folder, "deno", "lint");
  writeFileSync(join(folder, "mistakes.ts"), MISTAKES);
  const { diagnostics } = findings(folder, "deno", "lint", "--json");
  assert.deepEqual(diagnostics.map(({ code }) => code).sort(), RULES);
}

test("deno lint, with a link to the clone", () => {
  // The clone is beside the project, and the registry does not have the package yet.
  assertDenoLints(project("linked", "deno init"), JSON.parse(DENO_JSON));
});

test("deno lint, with the plugin from JSR", () => {
  publish(ROOT);
  const folder = project("jsr", "deno init", "deno add jsr:@fixint/fixint");
  assertDenoLints(folder, { lint: JSON.parse(DENO_JSON).lint });
});

test("ESLint, alone and with typescript-eslint", () => {
  const { devDependencies } = JSON.parse(read(ROOT, "package.json"));
  const tools = ["eslint", "typescript", "typescript-eslint"].map((name) =>
    `${name}@${devDependencies[name]}`
  );
  const folder = project(
    "eslint",
    "npm init -y",
    "npm pkg set type=module",
    `npm install git+file://${repository} ${tools.join(" ")}`,
    "node_modules/.bin/tsc --init",
  );
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const rulesFor = (name, code) => {
    write(name, code);
    const [{ messages }] = findings(folder, "node_modules/.bin/eslint", "--format=json", name);
    rmSync(join(folder, name));
    return messages.map(({ ruleId, message }) => ruleId ?? message).sort();
  };

  write("eslint.config.js", PLAIN_CONFIG);
  assert.deepEqual(rulesFor("mistakes.js", MISTAKES), RULES);

  write("eslint.config.js", TYPED_CONFIG);
  const ours = rulesFor("mistakes.ts", MISTAKES).filter((rule) => rule.startsWith("fixint/"));
  assert.deepEqual(ours, RULES);
  const unseen = `import type { UInt8 } from "@fixint/fixint";
    export const wrong = (header: { a: UInt8; b: UInt8; c?: UInt8; all: UInt8[] }) =>
      [header.a ? 1 : 0, header.c ? 1 : 0, header.a === header.b, header.all.sort()];`;
  assert.deepEqual(rulesFor("unseen.ts", unseen), [
    "@typescript-eslint/require-array-sort-compare",
    "@typescript-eslint/strict-boolean-expressions",
  ]);

  write(
    "typed_config.ts",
    `import fixint from "@fixint/fixint/lint";
    import { defineConfig } from "eslint/config";
    import tseslint from "typescript-eslint";
    export default defineConfig(fixint.configs.recommended, { plugins: { fixint } });
    tseslint.config(fixint.configs.recommended, { plugins: { fixint } });`,
  );
  run(folder, "node_modules/.bin/tsc", "--noEmit");
});
