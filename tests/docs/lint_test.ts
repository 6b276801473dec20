// `deno lint` does not read the code in Markdown or in comments, so this hands it over.

import { readdirSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { denoLint, testOnDeno } from "../lint/deno_lint.ts";
import { fromRoot } from "../support/process.js";
import { blocksIn, PAGES, read } from "./markdown.ts";

testOnDeno("the lint rules raise no false alarm in the code of the docs", () => {
  const sources = (readdirSync(fromRoot("src"), { recursive: true }) as string[])
    .filter((name) => name.endsWith(".ts")).map((name) => `src/${name}`);
  const files = [...PAGES, "mod.ts", ...sources].flatMap((path) =>
    blocksIn(read(path).replace(/^ *\* ?/gm, ""), "[jt]s")
      .map((code, i) => [`${path.replace(/\W/g, "_")}_${i}.ts`, code])
  );
  assert(files.length > 200);
  const reports = Object.entries(denoLint(Object.fromEntries(files)))
    .flatMap(([name, found]) => found.map((report) => `${name}: ${report}`));
  // The examples of the three shifts show on purpose what a count of the width gives.
  const isDeliberate = (report: string) => /binary_integer.*no-shift-past-width/.test(report);
  assertEquals(reports.filter((report) => !isDeliberate(report)), []);
  assertEquals(reports.length, 3);
});
