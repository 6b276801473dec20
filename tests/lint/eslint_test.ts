import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { type ESLint, Linter } from "eslint";
import tseslint from "typescript-eslint";
import plugin from "../../src/lint/mod.ts";
import { fromRoot } from "../support/process.js";
import { CASES, expectedIn, report } from "./cases.ts";

plugin satisfies ESLint.Plugin;

const linter = new Linter({ cwd: fromRoot("") });
const TYPESCRIPT = { files: ["**/*.{js,ts}"], languageOptions: { parser: tseslint.parser } };

function messagesFor(code: string, path: string, ...settings: Linter.Config[]) {
  return linter.verify(code, [...settings, plugin.configs.recommended], fromRoot("") + path);
}

for (const [name, code] of Object.entries(CASES)) {
  test(`ESLint: ${name}`, () => {
    for (const parser of name.endsWith(".ts") ? [TYPESCRIPT] : [TYPESCRIPT, {}]) {
      const reports = messagesFor(code, `some/other/project/${name}`, parser)
        .map(({ line, ruleId, message }) => report(code, line, ruleId ?? message));
      assertEquals(reports.sort(), expectedIn(code));
    }
  });
}

test("a relative path counts if it leads into the clone that the plugin is in", () => {
  const reportsFor = (path: string, specifier: string) =>
    messagesFor(`import { Int8 } from "${specifier}"; !Int8.ONE;`, path).length;
  assertEquals(reportsFor("examples/a.js", "../mod.ts"), 1);
  assertEquals(reportsFor("50% #1?/b c/a.js", "../../src/integer/mod.ts"), 1);
  assertEquals(reportsFor("examples/a.js", "./mod.ts"), 0);
  assertEquals(reportsFor("a.js", "mod.ts"), 0);
});

test("each report points at the mistake and says what to write", () => {
  const code = `import { UInt8 } from "@fixint/fixint";
    const x = UInt8.ONE;
    if (ready && x.and(1)) use(x !== x, [x].sort(), x.shl(12));
    switch (x) { case 1: }`;
  const found = messagesFor(code, "a.js").map(({ line, column, endColumn, message }) => [
    code.split("\n")[line - 1].slice(column - 1, endColumn! - 1),
    message,
  ]);
  const advice = ["isZero() or bit(i)", "equals()", "a.compare(b)", "wider type", "equals()"];
  assertEquals(found.map(([text]) => text), [
    "x.and(1)",
    "x !== x",
    "[x].sort()",
    "x.shl(12)",
    "x",
  ]);
  for (const [i, [, message]] of found.entries()) assert(message.includes(advice[i]), message);
});
