// `npm test`: the whole suite on Deno, with the examples in the docs, and then on Bun.
// With --coverage: the suite on Deno alone, and how much of src/ it reaches.

import process from "node:process";
import { run, tool } from "./tools.js";

const deno = [
  tool("deno"),
  "test",
  "-A",
  "--parallel",
  "--import-map=tests/support/import_map.json",
];

if (process.argv.includes("--coverage")) {
  run([...deno, "--coverage=coverage", "--coverage-raw-data-only", "--clean", "tests"]);
  run([tool("deno"), "coverage", "--include=/src/", "--exclude=/node_modules/", "coverage"]);
} else {
  run([...deno, "--doc", "tests", "src", "mod.ts", "README.md", "docs"]);
  run([tool("bun"), "test", "--timeout=120000"]);
}
