// Times the workloads whose names match the argument, on whichever runtime runs this, as JSON.

import process from "node:process";
import type { Measured, Workload } from "./workload.ts";
import workloads from "./workloads.ts";

const WARM_UP_MS = 250;
const ROUND_MS = 25;
const ROUNDS = 11;
/** A workload that is one of ten in a mean gets this share of those times. */
const SHARE_IN_MEAN = 1 / 8;

/** Results are stored where the runtime cannot prove them unused. */
export const results: unknown[] = [];

function millisecondsPerCall(run: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) results[0] = run();
  return (performance.now() - start) / calls;
}

/** Warms a function up, and finds how many calls fill a round. */
function callsPerRound(run: () => unknown, share: number): number {
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS * share; performance.now() < end;) {
    calls = Math.min(calls * 8, Math.ceil(ROUND_MS * share / millisecondsPerCall(run, calls)));
  }
  return calls;
}

/** The contenders take turns, so that noise falls on all alike. Each gets its median round. */
function measure({ contenders, steps, ...rest }: Workload): Measured {
  const share = rest.mean ? SHARE_IN_MEAN : 1;
  const entries = Object.entries(contenders)
    .map(([name, run]) => ({
      name,
      run,
      calls: callsPerRound(run, share),
      rounds: [] as number[],
    }));
  for (let round = 0; round < ROUNDS; round++) {
    // A fixed order would let the garbage collector's rhythm fall on the same contender each time.
    for (let turn = 0; turn < entries.length; turn++) {
      const { run, calls, rounds } = entries[(round + turn) % entries.length];
      // Untimed, to absorb the garbage that the contender before left behind.
      millisecondsPerCall(run, Math.ceil(calls / 2));
      rounds.push(millisecondsPerCall(run, calls));
    }
  }
  const median = (rounds: number[]): number => rounds.sort((a, b) => a - b)[ROUNDS >> 1];
  const times = entries.map(({ name, rounds }) => [name, median(rounds) * 1e6 / steps]);
  return { ...rest, nanoseconds: Object.fromEntries(times) };
}

// Loading leaves the optimizing compiler a long queue. Timed behind it, code runs a tier too low.
await new Promise((resolve) => setTimeout(resolve, 2000));

const filter = new RegExp(process.argv[2] ?? "", "i");
const chosen = workloads.filter(({ name, mean = name }) => filter.test(name) || filter.test(mean));
console.log(JSON.stringify(chosen.map(measure)));
