// Node runs neither this suite nor the source as they are, so this bundles what depends on the runtime.

import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { assert, assertEquals } from "@std/assert";
import { IS_FULL } from "../support/depth.ts";
import { fromRoot, inTemporaryFolder, runCommand } from "../support/process.js";
import { skippedIf } from "../support/skip.ts";

const TESTS = [
  "tests/cli/full_disk_test.ts",
  "tests/cli/options_test.ts",
  "tests/cli/output_file_test.ts",
  "tests/cli/paths_test.ts",
  "tests/cli/pipes_test.ts",
  "tests/cli/signals_test.ts",
  "tests/hex/buffers_test.ts",
  "tests/hex/corpus_test.ts",
  "tests/shared/byte_source_test.ts",
];

const test = skippedIf(
  process.versions.bun
    ? "it has run on Deno"
    : !IS_FULL && "it needs node and esbuild; use `npm test -- --all`",
);

test(
  "pipes, files, signals, buffers and pasted hex on Node",
  () =>
    inTemporaryFolder((folder: string) => {
      const build = runCommand([
        fromRoot("node_modules/.bin/esbuild"),
        "src/cli/main.ts",
        ...TESTS,
        ..."--bundle --platform=node --format=esm --out-extension:.js=.mjs --outbase=.".split(" "),
        "--alias:@std/assert=./tests/support/assert.ts",
        `--define:import.meta.url="${pathToFileURL(fromRoot("tests/support/process.js"))}"`,
        `--outdir=${folder}`,
      ]);
      assertEquals(build.status, 0, build.stderr);
      for (const name of TESTS) {
        const bundle = join(folder, name.replace(/ts$/, "mjs"));
        const { status, stdout } = runCommand([
          "env",
          `BUNDLES=${folder}`,
          "node",
          "--test-reporter=tap",
          bundle,
        ]);
        assert(status === 0 && /^# pass [1-9]/m.test(stdout), stdout);
      }
    }),
);
