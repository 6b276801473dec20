// Builds dist/: JavaScript and declarations for Node, and for Deno when it installs from npm.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import process from "node:process";
import { transformSync } from "esbuild";
import { rollup } from "rollup";
import { ROOT, run } from "./tools.js";

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
run([process.execPath, tsc, "--project", "scripts/tsconfig.build.json"]);

// tsc rewrites the extensions of imports in JavaScript, but not in declarations.
for (const name of readdirSync(dist, { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join(dist, name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/("\.\.?\/[^"]+)\.ts"/g, '$1.js"'));
}

// Node takes half a millisecond to load a file, so it gets the same code joined into a few chunks,
// which all the entry points share. Bundlers for browsers get the separate files, because they can
// leave out a whole file but not much of a chunk.
//
// esbuild cannot do the joining: it would turn each top-level `const` into a `var`, which V8 does not
// fold away, and it would rename classes.
const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.values(exports)
  .filter((entry) => entry.node)
  .map((entry) => [basename(entry.node, ".js"), join(ROOT, entry.default)]);
const library = await import("../dist/mod.js");
const joined = await rollup({ input: Object.fromEntries(entries), external: /^node:/ });
await joined.write({
  dir: join(dist, "node"),
  chunkFileNames: "chunks/[name].js",
  plugins: [{ name: "finish", renderChunk: finishChunk }],
});

function finishChunk(code) {
  // Where two files use one name, Rollup makes `bytes` into `bytes$1`. Only classes keep their name.
  const names = [...code.matchAll(/^function ((\w+)\$\w+)\(/gm)]
    .filter(([, , name]) => name in library)
    .map(([, renamed, name]) => `Object.defineProperty(${renamed}, "name", { value: "${name}" });`);
  // This drops the comments. Editors read them in the declarations, so Node need not load them.
  return transformSync([code, ...names].join("\n")).code;
}
