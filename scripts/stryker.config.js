// The mutation test, which is too slow for CI. PART is integer, hex, layout or fields:
//   npx -y -p @stryker-mutator/core@9 stryker run scripts/stryker.config.js
// Stryker cannot change the code inside the generator's strings. scripts/mutate.js does.

import process from "node:process";
import { tool } from "./tools.js";

const PARTS = {
  integer: {
    mutate: [
      "src/integer/{shift_counts,words}.ts",
      "src/integer/members/{arithmetic,bits,roots}.ts",
      "src/integer/widths/*.ts",
      "src/integer/classes/{int32,uint32,int64,uint64}.ts",
    ],
    tests: "tests/integer/operations tests/integer/bytes tests/integer/convert tests/integer/text",
  },
  hex: {
    mutate: [
      "src/hex/{strict,decode}.ts",
      "src/hex/dump/{line,offsets,pattern,reader,tools}.ts",
      "src/hex/pasted/*.ts",
    ],
    tests:
      "tests/hex/forms tests/hex/pattern tests/hex/pasted tests/hex/corpus tests/hex/dump tests/hex/codec",
  },
  layout: {
    mutate: ["src/layout/engine/**/*.ts"],
    tests: "--timeout=60000 tests/layout",
  },
  fields: {
    mutate: ["src/compile/**/*.ts", "src/layout/fields/*.ts"],
    // Bun keeps the order of paths, and the first are the likeliest to fail.
    tests:
      "--timeout=60000 ./tests/compile/*_test.ts ./tests/layout/fields/*_test.ts ./tests/layout/*_test.ts",
  },
};
const { mutate, tests } = PARTS[process.env.PART];

export default {
  mutate,
  commandRunner: { command: `QUICK_TESTS=1 "${tool("bun")}" test --bail ${tests}` },
  // Nearly all string literals are the wording of messages.
  mutator: { excludedMutations: ["StringLiteral"] },
  concurrency: 2,
  reporters: ["clear-text", "json", "progress-append-only"],
  jsonReporter: { fileName: `reports/${process.env.PART}.json` },
};
