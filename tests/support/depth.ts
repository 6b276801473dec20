// How much of the suite runs. Every depth has every assertion; they differ in the number of cases.

import process from "node:process";

/** `npm test -- --all` sets this. Sweeps have their full length, and a missing program is a failure. */
export const IS_FULL: boolean = process.env.FULL_TESTS === "1";

/** The mutation test runs the suite thousands of times, so it asks for fewer cases in each. */
export const IS_QUICK: boolean = process.env.QUICK_TESTS === "1";

/** How many cases to try in a long sweep that has `count` of them in a full run. */
export function sweep(count: number): number {
  return Math.ceil(count / (IS_QUICK ? 8 : IS_FULL ? 1 : 4));
}
