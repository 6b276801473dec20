// The shape that docs/architecture.md describes. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { ROOT } from "../../scripts/tools.js";

/** What each file imports from the project, for its types too. */
const imports = new Map(
  ["src", "web", "examples"]
    .flatMap((top) =>
      readdirSync(join(ROOT, top), { recursive: true }).map((name) => join(top, name))
    )
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [
      file,
      ts.preProcessFile(readFileSync(join(ROOT, file), "utf8")).importedFiles
        .filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => join(dirname(file), fileName)),
    ]),
);

test("no file imports one that imports it, however indirectly", () => {
  const cleared = new Set();
  function visit(file, trail) {
    assert.ok(!trail.includes(file), [...trail, file].join(" → "));
    if (cleared.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    cleared.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  assert.ok(cleared.size > 100);
});

test("the lint plugin and the rest import nothing from each other", () => {
  const isLint = (file) => file.startsWith("src/lint/");
  assert.ok(imports.get("src/lint/mod.ts").length > 0);
  for (const [file, used] of imports) {
    assert.deepEqual(used.filter((other) => isLint(other) !== isLint(file)), [], file);
  }
});

test("the parts import only those below them", () => {
  const parts = ["shared", "integer", "hex", "layout", "compile", "explain", "cli"];
  const rank = (file) => parts.indexOf(file.split("/")[1]);
  for (const [file, used] of imports) {
    if (!file.startsWith("src/")) continue;
    const upward = (other) =>
      rank(other) > rank(file) || (other.includes("/compile/") && rank(other) < rank(file));
    assert.deepEqual(used.filter(upward), [], file);
  }
});
