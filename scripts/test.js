// `npm test`: the suite on Deno, with the examples in the docs. CONTRIBUTING.md explains the options.
//   npm test -- [--all] [--coverage] [AREA...]

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { ROOT, run, tool } from "./tools.js";

const words = process.argv.slice(2);
const [isFull, hasCoverage] = ["--all", "--coverage"].map((flag) => words.includes(flag));
const areas = words.filter((word) => word !== "--all" && word !== "--coverage");

const AREAS = readdirSync(join(ROOT, "tests")).filter((name) =>
  !name.includes(".") &&
  readdirSync(join(ROOT, "tests", name)).some((file) => /_test\.[jt]s$/.test(file))
);

/** The tests of an area, and the files whose examples belong to it. */
function pathsOf(area) {
  if (area === "docs") return ["tests/docs", "README.md", "CONTRIBUTING.md", "docs"];
  if (AREAS.includes(area)) {
    return [`tests/${area}`, `src/${area}`].filter((path) => existsSync(join(ROOT, path)));
  }
  if (/_test\.[jt]s$/.test(area)) return [area];
  console.error(`Unknown area "${area}": use a test file, ${AREAS.join(", ")}`);
  process.exit(2);
}

const paths = areas.length > 0
  ? areas.flatMap(pathsOf)
  : ["tests", "src", "mod.ts", "README.md", "CONTRIBUTING.md", "docs"];
const tests = paths.filter((path) => path.startsWith("tests"));
const options = { env: { ...process.env, FULL_TESTS: isFull ? "1" : "" } };
const deno = [
  tool("deno"),
  "test",
  "-A",
  "--parallel",
  "--import-map=tests/support/import_map.json",
];

if (hasCoverage) {
  run([...deno, "--coverage=coverage", "--coverage-raw-data-only", "--clean", ...tests], options);
  run([tool("deno"), "coverage", "--include=/src/", "--exclude=/node_modules/", "coverage"]);
} else run([...deno, "--doc", ...paths], options);
if (isFull && !hasCoverage) {
  run([tool("bun"), "test", "--timeout=300000", ...tests.map((path) => `./${path}`)], options);
}
