// The fixtures that every release has. No file is ever overwritten.

import { constants, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { AnyInteger, IntegerType } from "@fixint/fixint";
import { fromRoot } from "../support/process.js";
import { formsOf, runFixint, toBase64, toJson } from "./stored.ts";

const output = (args: string[], input?: Uint8Array): string =>
  new TextDecoder().decode(runFixint(args, input));

/** Records the checkout that it runs in, and returns a function that saves further fixtures. */
export function recordRelease(
  folder: string,
  types: Record<string, IntegerType<AnyInteger>>,
  layouts: Record<string, { encode(): Uint8Array; decode(source: Uint8Array): unknown }>,
  commands: [line: string, input?: Uint8Array][],
  explanations: string[],
): (name: string, rows: object[]) => void {
  function save(name: string, rows: object[]): void {
    const lines = rows.map((row) => `${JSON.stringify(row)}\n`);
    if (lines.length > 0) {
      writeFileSync(join(folder, `${name}.jsonl`), lines.join(""), { flag: "wx" });
    }
  }

  mkdirSync(folder, { recursive: true });
  copyFileSync(fromRoot("api.txt"), join(folder, "api.txt"), constants.COPYFILE_EXCL);
  save(
    "integers",
    Object.entries(types).flatMap(([name, type]) =>
      [type.MIN, type.MAX, type.wrap(0xf0e1d2c3b4a5968778695a4b3c2d1e8fn)].map((value) => ({
        type: name,
        ...formsOf(value),
      }))
    ),
  );
  save(
    "layouts",
    Object.entries(layouts).map(([name, { encode, decode }]) => ({
      name,
      bytes: toBase64(encode()),
      json: toJson(decode(encode())),
    })),
  );
  save(
    "commands",
    commands.map(([line, input = new Uint8Array()]) => {
      const args = line.split(" ");
      return { args, input: toBase64(input), output: output(args, input) };
    }),
  );
  save(
    "explanations",
    explanations.map((line) => {
      const args = ["explain", ...line.split(" "), "--json"];
      return { args, output: JSON.parse(output(args)) };
    }),
  );
  return save;
}
