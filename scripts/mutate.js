// Runs a seeded sample of mutants, including changes to the code inside the generator's strings:
//   PART=fields bun scripts/mutate.js SEED COUNT [ID...]
// It prints each mutant that survives. With ids, it runs only those mutants of the sample.

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { mutantsOf } from "./mutants.js";
import config from "./stryker.config.js";
import { capture, ROOT } from "./tools.js";

const [seed, count, ...only] = process.argv.slice(2);
const tracked = capture(["git", "ls-files"]).trim().split("\n");
const isMutated = (file) => config.mutate.some((glob) => new globalThis.Bun.Glob(glob).match(file));

/** A mutant keeps its id, and so its place in the sample, while other lines change. */
const idOf = ({ file, key }) =>
  createHash("sha256").update(`${seed} ${file} ${key}`).digest("hex").slice(0, 8);

const all = tracked.filter(isMutated)
  .flatMap((file) => mutantsOf(file, readFileSync(join(ROOT, file), "utf8")))
  .map((mutant) => ({ ...mutant, id: idOf(mutant) }))
  .sort((a, b) => a.id < b.id ? -1 : 1);
const sample = all.slice(0, Number(count)).filter(({ id }) => !only.length || only.includes(id));

/** Whether the tests pass in a folder. A mutant may loop for ever, which counts as a failure. */
function passes(cwd, timeout) {
  const child = spawn(config.commandRunner.command, {
    cwd,
    shell: true,
    stdio: "ignore",
    detached: true,
  });
  const timer = timeout && setTimeout(() => process.kill(-child.pid, "SIGKILL"), timeout);
  return new Promise((resolve) =>
    child.on("exit", (status) => (clearTimeout(timer), resolve(status === 0)))
  );
}

const queue = [...sample];
let survivors = 0;

async function work() {
  const folder = mkdtempSync(join(tmpdir(), "fixint-mutants-"));
  try {
    for (const file of tracked) cpSync(join(ROOT, file), join(folder, file));
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
    const start = performance.now();
    if (!await passes(folder)) throw new Error("The tests fail without any mutant");
    const timeout = (performance.now() - start) * 4;
    for (let mutant; (mutant = queue.shift());) {
      const { id, file, line, from, to, text } = mutant;
      const path = join(folder, file);
      const original = readFileSync(path, "utf8");
      writeFileSync(path, original.slice(0, from) + text + original.slice(to));
      if (await passes(folder, timeout)) {
        survivors++;
        const old = original.slice(from, to).replace(/\s+/g, " ").slice(0, 100);
        console.log(`${id} ${file}:${line}  ${old}  =>  ${text}`);
      }
      writeFileSync(path, original);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await Promise.all(Array.from({ length: config.concurrency }, work));
console.log(`Killed ${sample.length - survivors} of ${sample.length}, drawn from ${all.length}.`);
