import { isDeepStrictEqual } from "node:util";

/** By peer, the least that (its time / fixint's time) must be. A pair gives Deno's and Bun's. */
export type Aims = Record<string, number | readonly [number, number] | undefined>;

/** One comparison, ready to time. */
export interface Workload {
  readonly name: string;
  /** The name of the row that gives the geometric mean of this workload and others like it. */
  readonly mean?: string;
  /** How many units of work one call does. Times are reported per unit. */
  readonly steps: number;
  readonly contenders: Record<string, () => unknown>;
  readonly targets: Aims;
}

/** A workload with each contender's nanoseconds for one step. */
export interface Measured extends Pick<Workload, "name" | "mean" | "targets"> {
  readonly nanoseconds: Record<string, number>;
}

interface Description extends Partial<Omit<Workload, "contenders">> {
  readonly name: string;
  readonly fixint: () => unknown;
  readonly peers: Record<string, () => unknown>;
  /** Makes the contenders' results comparable. It is not timed. */
  normalize?(result: unknown, contender: string): unknown;
}

/** Describes one comparison, and checks that every peer computes what fixint does. */
export function workload(description: Description): Workload {
  const { name, mean, steps = 1, fixint, peers, targets = {}, normalize = (x) => x } = description;
  const expected = normalize(fixint(), "fixint");
  for (const [peer, run] of Object.entries(peers)) {
    if (isDeepStrictEqual(normalize(run(), peer), expected)) continue;
    throw new Error(`${name}: ${peer} gives another result`);
  }
  return { name, mean, steps, contenders: { fixint, ...peers }, targets };
}
