// Runs the benchmarks of streams, which are asynchronous, on Deno and on Bun: npm run bench:streams

import { run, tool } from "../scripts/tools.js";

const RUNTIMES = {
  Deno: [tool("deno"), "run", "-A", "--v8-flags=--expose-gc"],
  Bun: [tool("bun")],
};

for (const [name, [binary, ...flags]] of Object.entries(RUNTIMES)) {
  for (const script of ["streams", "noise", "stuck"]) {
    console.log(`\n${name}, ${script}:\n`);
    run([binary, ...flags, `bench/layout/${script}.ts`]);
  }
}
