// `npm test`: the whole suite on Deno, with the examples in the docs, and then on Bun.

import { run, tool } from "./tools.js";

const importMap = "--import-map=tests/support/import_map.json";
run([
  tool("deno"),
  "test",
  "-A",
  "--parallel",
  "--doc",
  importMap,
  "tests",
  "src",
  "mod.ts",
  "README.md",
  "docs",
]);
run([tool("bun"), "test", "--timeout=120000"]);
