// Proves that scripts/hover.js can fail, on a small package with known gaps. It runs on Node whatever
// runs the tests, so only Bun does this.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { inTemporaryFolder, runCommand } from "./support/process.js";
import { testOnBun } from "./support/skip.ts";

/** Each `?` marks a comment that the check must ask for. */
const DECLARATIONS = `
?export declare const bare: number;
/** Text. */ export interface Shape {
  /** Text. */ inherited(): void;
  ?side: number;
}
declare class Base { ?fromBase(): void; ?static make(): void; }
/** Text. */ export declare class Square extends Base implements Shape {
  ?constructor();
  inherited(): void;
  /** Text. */ side: number;
  protected hidden(): void;
  private secret;
}
interface Unexported { ?result: number }
/** Text. */ export type Either = { ?left: 1 } | {
  /** Text. */ right: { ?nested: 1 };
};
/** Text. */ export declare function draw(options?: { ?color: string }): Unexported[];
/** Text. */ export declare function split(pair: { a: 1 }): { low: 1; high: 2 };
export {};
`;
const GAPS = [
  "Either.left",
  "Either.right.nested",
  "Shape.side",
  "Square()",
  "Square.fromBase",
  "Square.make",
  "Unexported.result",
  "bare",
  "draw(options).color",
];

const withGaps = DECLARATIONS.replace(/\?(?=\w)/g, "");
const complete = DECLARATIONS.replace(/\?(?=\w)/g, "\n/** Text. */ ");

/** The check's exit status, and each name that it reports with the file that declares the name. */
function check(source: string, built: string): [number | null, string[]] {
  return inTemporaryFolder((folder: string) => {
    const exports = { ".": { bun: "./source.ts", types: "./built.d.ts" } };
    writeFileSync(join(folder, "package.json"), JSON.stringify({ exports }));
    writeFileSync(join(folder, "source.ts"), source);
    writeFileSync(join(folder, "built.d.ts"), built);
    const { status, stderr } = runCommand(["node", "scripts/hover.js", folder]);
    const lines = stderr.split("\n").filter(Boolean);
    return [
      status,
      lines.map((line: string) => line.replace(/:\d+:| has no hover text/g, "")).sort(),
    ];
  });
}

testOnBun("the hover check passes a package that has every text", () => {
  assertEquals(check(complete, complete), [0, []]);
});

testOnBun("the hover check names each gap in the source", () => {
  assertEquals(check(withGaps, complete), [1, GAPS.map((name) => `source.ts ${name}`)]);
});

testOnBun("the hover check names each gap in the built package", () => {
  assertEquals(check(complete, withGaps), [1, GAPS.map((name) => `built.d.ts ${name}`)]);
});
