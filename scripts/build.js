// Builds dist/: JavaScript and declarations for Node, and for Deno when it installs from npm.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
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
