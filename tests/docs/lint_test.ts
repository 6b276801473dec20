// `deno lint` does not read the code in Markdown or in comments, so this hands it over.

import { readdirSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { denoLint, testOnDeno } from "../lint/deno_lint.ts";
import { fromRoot } from "../support/process.js";
import { blocksIn, PAGES, read } from "./markdown.ts";

testOnDeno("the lint rules report nothing in the code of the docs", () => {
  const sources = (readdirSync(fromRoot("src"), { recursive: true }) as string[])
    .filter((name) => name.endsWith(".ts")).map((name) => `src/${name}`);
  const files = [...PAGES, "mod.ts", ...sources].flatMap((path) =>
    blocksIn(read(path).replace(/^ *\* ?/gm, ""), "[jt]s")
      .map((code, i) => [`${path.replace(/\W/g, "_")}_${i}.ts`, code])
  );
  assert(files.length > 200);
  const reports = Object.entries(denoLint(Object.fromEntries(files)));
  assertEquals(reports.filter(([, found]) => found.length > 0), []);
});
