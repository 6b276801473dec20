// Compares the chunks that Node loads with the separate files that they were made of. The install
// tests copy this beside the installed package, and run it on Node.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const manifest = import.meta.resolve("@fixint/fixint/package.json");
const { exports } = JSON.parse(readFileSync(new URL(manifest), "utf8"));
const root = await import("@fixint/fixint");

/** Each export's name, with the name of the class or function that it is. */
const namesOf = (module) => Object.entries(module).map(([key, value]) => [key, value.name]);

for (const [path, entry] of Object.entries(exports)) {
  if (path === "./package.json") continue;
  const specifier = `@fixint/fixint${path.slice(1)}`;
  assert.match(import.meta.resolve(specifier), /\/dist\/node\/\w+\.js$/);
  // To import the command is to run it.
  if (path === "./cli") continue;
  const joined = await import(specifier);
  assert.deepEqual(namesOf(joined), namesOf(await import(new URL(entry.default, manifest))));
  if (path === "./compile" || path === "./lint") continue;
  for (const [key, value] of Object.entries(joined)) assert.equal(value, root[key], key);
}

const { compile } = await import("@fixint/fixint/compile");
const { UInt16 } = await import("@fixint/fixint/integer");
const Header = compile(root.struct({ port: UInt16 }));
assert.deepEqual(Header.decode(Uint8Array.of(1, 187)), { port: root.UInt16.from(443) });
assert.throws(() => Header.decode(Uint8Array.of(1)), root.LayoutError);
