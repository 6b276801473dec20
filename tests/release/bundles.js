// What a bundler keeps of the package, and that it still works. Run by `npm run test:release`.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/tools.js";

// An export, the size that it must stay below, the files that it must not carry, and a use of it.
const CASES = [
  [
    "UInt32",
    8000,
    /^src\/(hex|layout|explain|cli)\/|\/u?int(8|16|64|128)\.ts$|\/(any_\w+|int_type)\.ts$/,
    "UInt32.MAX.add(2).type.name",
    "UInt32",
  ],
  [
    "uintType",
    14_600,
    /^src\/(hex|layout|explain|cli)\//,
    "uintType(24).MAX.add(2).type.name + uintType(256).name + uintType(64).name",
    "UInt24UInt256UInt64",
  ],
  [
    "encodeHex",
    1500,
    /^src\/(integer|layout|explain|cli)\/|dump|list|pasted|decode/,
    "encodeHex([-2])",
    "fe",
  ],
  [
    "struct",
    17_500,
    /^src\/(compile|explain|cli)\/|dissect|tree|partial_trace|splitter/,
    "struct({}).byteLength",
    0,
  ],
];

for (const [name, limit, foreign, expression, expected] of CASES) {
  test(`a bundle of ${name} alone`, (context) => {
    const { outputFiles: [output], metafile } = buildSync({
      stdin: { contents: `export { ${name} } from "./mod.ts";`, resolveDir: ROOT },
      absWorkingDir: ROOT,
      bundle: true,
      minify: true,
      format: "esm",
      metafile: true,
      write: false,
    });
    const kept = Object.entries(Object.values(metafile.outputs)[0].inputs)
      .flatMap(([path, { bytesInOutput }]) => bytesInOutput > 0 ? [path] : []);
    assert.deepEqual(kept.filter((path) => foreign.test(path)), []);
    const script = output.text.replace(/export\{(\S+) as (\w+)\}/, ";const $2=$1") + expression;
    assert.equal(runInNewContext(script, { TextEncoder, TextDecoder }), expected);
    const size = gzipSync(output.contents, { level: 9 }).length;
    context.diagnostic(`${name}: ${size} bytes minified and gzipped`);
    assert.ok(size < limit, `${size} bytes`);
  });
}

/** Loads a minified bundle of a module. Each `copy` is an instance of its own. */
function importBundle(path, copy) {
  const { outputFiles: [output] } = buildSync({
    entryPoints: [path],
    absWorkingDir: ROOT,
    alias: { "@std/assert": "./tests/support/assert.ts" },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(output.text)}#${copy}`);
}

const [fixint, twin, { GUARDS }] = await Promise.all(
  ["src/integer/mod.ts", "src/integer/mod.ts", "tests/integer/guards.ts"].map(importBundle),
);
for (const [name, check] of Object.entries(GUARDS)) {
  test(`minified, on Node: ${name}`, () => check(fixint, twin));
}
