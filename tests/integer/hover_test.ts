// Hovers over every member of the integer classes with TypeScript's language service, as an editor
// does. The runtime makes no difference to that, so only Bun does it.

import { assert, assertEquals } from "@std/assert";
import ts from "typescript";
import { fromRoot } from "../support/process.js";
import { testOnBun } from "../support/skip.ts";

const PROBE = fromRoot("probe.ts");
const TEN = [8, 16, 32, 64, 128].flatMap((bits) => [`Int${bits}`, `UInt${bits}`]);
const CLASSES = [...TEN, "intType(24)", "uintType(256)"].map((name) => `fixint.${name}`);
const HEAD = `import * as fixint from "./src/integer/mod.ts";
declare const type: fixint.IntegerType<fixint.Int8>;
declare const value: fixint.BinaryInteger<fixint.Int8>;
`;

/** A language service for a file of expressions, and the offset at which each expression ends. */
function editorWith(expressions: string[]): { service: ts.LanguageService; ends: number[] } {
  let text = HEAD;
  const ends = expressions.map((expression) => (text += `${expression};\n`).length - 2);
  const read = (path: string) => path === PROBE ? text : ts.sys.readFile(path);
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [PROBE],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
    getCurrentDirectory: () => fromRoot(""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
  });
  return { service, ends };
}

/** The names that an editor offers after `owner.`. */
function membersOf(owner: string): string[] {
  const { service, ends } = editorWith([`${owner}.`]);
  return service.getCompletionsAtPosition(PROBE, ends[0], {})!.entries.map(({ name }) => name);
}

/** What an editor shows for the last name in each expression, whether or not the name is called. */
function hovers(expressions: string[]): Map<string, { text: string; tags: string[] }> {
  const { service, ends } = editorWith(expressions);
  return new Map(expressions.map((expression, i) => {
    const info = service.getQuickInfoAtPosition(
      PROBE,
      ends[i] - (expression.endsWith("()") ? 3 : 1),
    );
    const tags = info?.tags?.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
    return [expression, { text: ts.displayPartsToString(info?.documentation), tags: tags ?? [] }];
  }));
}

/** Hovers over each member of `model` on each of `owners`, and pairs the two results. */
function* compared(model: string, owners: string[]) {
  const uses = membersOf(model).flatMap((name) => [`.${name}`, `.${name}()`]);
  const shown = hovers([model, ...owners].flatMap((owner) => uses.map((use) => owner + use)));
  for (const owner of owners) {
    for (const use of uses) {
      yield {
        use: owner + use,
        actual: shown.get(owner + use)!,
        expected: shown.get(model + use)!,
      };
    }
  }
}

testOnBun("every method of a value shows the interface's text, tags and example", () => {
  const results = [...compared("value", CLASSES.map((name) => `${name}.ONE`))];
  assert(results.length > 12 * 2 * 80);
  for (const { use, actual, expected } of results) {
    assert(actual.text, `${use} has no text`);
    assertEquals(actual.tags, expected.tags, use);
    if (!/\.type\b/.test(use)) assertEquals(actual.text, expected.text, use);
  }
});

testOnBun("every static member has text, and the interface's tags and example", () => {
  // A class has `name` from `Function`.
  const results = [...compared("type", CLASSES)].filter(({ use }) => !/\.name\b/.test(use));
  assert(results.filter(({ expected }) => expected.tags.length > 0).length >= 12 * 2 * 12);
  for (const { use, actual, expected } of results) {
    assert(actual.text, `${use} has no text`);
    assertEquals(actual.tags, expected.tags, use);
  }
});
