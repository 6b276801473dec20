// Prints the table of ratios for Deno and Bun: npm run bench -- [PATTERN] [RUNS]

import process from "node:process";
import { capture, tool } from "../scripts/tools.js";
import { figure, printTable } from "./table.ts";
import type { Aims, Measured } from "./workload.ts";

const [pattern = "", runs = "3"] = process.argv.slice(2);
const RUNTIMES = { Deno: [tool("deno"), "run", "-A"], Bun: [tool("bun")] };

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Joins the workloads of each mean into one row. Where the pattern left some out, it does not. */
function withMeans(rows: Measured[]): Measured[] {
  return [...Map.groupBy(rows, (row) => row.mean ?? row)].flatMap(([name, parts]) => {
    if (parts.length < 10) return parts;
    const means = Object.keys(parts[0].nanoseconds).map((contender) => [
      contender,
      parts.reduce((mean, part) => mean * part.nanoseconds[contender] ** (1 / parts.length), 1),
    ]);
    return { name: `${name}`, targets: parts[0].targets, nanoseconds: Object.fromEntries(means) };
  });
}

// A runtime may compile the same code differently from one process to the next.
const measured: Measured[][][] = Object.values(RUNTIMES).map((command) =>
  Array.from(
    { length: Number(runs) },
    () => withMeans(JSON.parse(`${capture([...command, "bench/measure.ts", pattern])}`)),
  )
);

function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3
    ? [1, "ns"]
    : nanoseconds < 1e6
    ? [1e3, "µs"]
    : [1e6, "ms"];
  return `${figure(nanoseconds / scale)} ${unit}`;
}

/** An aim, and the runtimes that miss it. */
function verdict(aim: Aims[string], ratios: number[]): string {
  if (aim === undefined) return "";
  const aims = typeof aim === "number" ? [aim, aim] : aim;
  const missed = Object.keys(RUNTIMES).filter((_, i) => ratios[i] < aims[i]);
  const shown = [aim].flat().map((least) => Number(least.toFixed(2))).join(" / ");
  return missed.length ? `${shown}, **missed on ${missed.join(" and ")}**` : shown;
}

const rows = measured[0][0].flatMap(({ name, nanoseconds, targets }, index) => {
  const each = (pick: (time: Measured["nanoseconds"]) => number): number[] =>
    measured.map((all) => median(all.map((run) => pick(run[index].nanoseconds))));
  const times = each((time) => time.fixint).map(duration).join(" / ");
  return Object.keys(nanoseconds).slice(1).map((peer, i) => {
    const ratios = each((time) => time[peer] / time.fixint);
    const aim = verdict(targets[peer], ratios);
    return [i ? "" : name, i ? "" : times, peer, ...ratios.map(figure), aim];
  });
});
printTable(["Workload", "fixint, Deno / Bun", "Peer", "Deno", "Bun", "Target"], rows);
