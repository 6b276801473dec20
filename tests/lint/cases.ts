// The files that both linters are given.

import { readFileSync } from "node:fs";
import { fromRoot } from "../support/process.js";

const VALUES = "Int8, Int32, intType, UInt8, UInt32, UInt64, uintType";
const TYPES = "AnyInteger, BinaryInteger, Int, IntegerLike, IntegerType, Operand";

const OURS = [
  "@fixint/fixint",
  "@fixint/fixint/integer",
  "jsr:@fixint/fixint",
  "jsr:@fixint/fixint@^1.0.0/integer",
  "jsr:/@fixint/fixint@1",
  "npm:@fixint/fixint@1.0.0",
  "npm:@fixint/fixint/integer",
  "@jsr/fixint__fixint",
  "https://jsr.io/@fixint/fixint/1.0.0/mod.ts",
  "https://esm.sh/jsr/@fixint/fixint@1?target=es2022",
  "fixint",
  "../fixint/mod.ts",
  "./vendor/fixint/src/integer/mod.ts",
  "file:///home/me/fixint/dist/mod.js",
];
const OTHERS = [
  "@other/fixint",
  "npm:@other/fixint@1",
  "@fixint/other",
  "fixint-like",
  "unfixint",
  "./mod.ts",
  "../src/integer/mod.ts",
];

const written = readFileSync(fromRoot("tests/lint/cases.txt"), "utf8").split(/^== /m).slice(1)
  .map((text) => {
    const [name, code] = text.split(/\r?\n(.*)/s);
    const types = name.endsWith(".ts") ? TYPES.replace(/\w+/g, "type $&") : "";
    const header = `import { ${VALUES}, ${types} } from "@fixint/fixint";\n`;
    return [name, code.startsWith("import") ? code : header + code];
  });

const imported = [...OURS, ...OTHERS].map((specifier, i) => [
  `specifier_${i}.js`,
  `import { Int8 } from "${specifier}"; use(!Int8.ONE);${i < OURS.length ? " // truthiness" : ""}`,
]);

/** Each file's code, by its name. */
export const CASES: Record<string, string> = Object.fromEntries([...written, ...imported]);

const RULE_FOR: Record<string, string> = {
  truthiness: "fixint/no-truthiness",
  comparison: "fixint/no-identity-comparison",
  sort: "fixint/no-default-sort",
  shift: "fixint/no-shift-past-width",
};

/** A report in a form that is easy to compare and to find. Lines count from 1. */
export const report = (code: string, line: number, rule: string | null): string =>
  `${rule} at ${line}: ${code.split("\n")[line - 1]}`;

/** The reports that the comments in some code ask for, in sorted order. */
export function expectedIn(code: string): string[] {
  return code.split("\n").flatMap((text, i) =>
    (/ \/\/ ([a-z ]+)$/.exec(text.trimEnd())?.[1].split(" ") ?? [])
      .map((word) => report(code, i + 1, RULE_FOR[word]))
  ).sort();
}
