// Random layouts, compiled and not, on good input and on bad. For a wider search, set MODEL_SEED.

import process from "node:process";
import { test } from "node:test";
import { inspect } from "node:util";
import { assert } from "@std/assert";
import type { Layout } from "../../mod.ts";
import { outcomeOf } from "../layout/support.ts";
import { IS_FULL } from "../support/depth.ts";
import {
  compareDecoding,
  compareEncoding,
  compareOverlapping,
  compareStreams,
} from "./agreement.ts";
import { edgeLayout } from "./edge_model.ts";
import { variationsOf, withGetters } from "./variations.ts";

const FIRST = Number(process.env.MODEL_SEED ?? 0) * 100_000;

interface Sample {
  layout: Layout<unknown>;
  input: unknown;
  bytes: Uint8Array;
  code: string;
  seed: number;
}

/** Checks a valid sample of each of `count` layouts. A failure shows the shortest layouts that fail. */
function forSamples(first: number, count: number, check: (sample: Sample) => void) {
  const failures: string[] = [];
  // The mutation test gets no fewer, because these are what it judges.
  const cases = IS_FULL ? count : count / 4;
  let checked = 0;
  const { stackTraceLimit } = Error;
  // Most cases end in an expected error, and stack traces would be most of their time.
  Error.stackTraceLimit = 0;
  for (let i = 0; i < cases && failures.length < 20; i++) {
    const seed = FIRST + first + i;
    const { layout, code, draw } = edgeLayout(seed);
    let input: unknown;
    try {
      for (let tries = 0; tries < 4; tries++) {
        const bytes = compareEncoding(layout, input = draw());
        if (!bytes) continue;
        check({ layout, input, bytes, code, seed });
        checked++;
        break;
      }
    } catch (error) {
      const shown = inspect(input, { depth: 9, breakLength: Infinity });
      failures.push(`seed ${seed}: ${code}\n${shown}\n${(error as Error).message.slice(0, 700)}`);
    }
  }
  Error.stackTraceLimit = stackTraceLimit;
  const shortest = failures.sort((a, b) => a.indexOf("\n") - b.indexOf("\n")).slice(0, 4);
  assert(failures.length === 0, `${failures.length} layouts failed:\n${shortest.join("\n\n")}`);
  assert(checked > cases / 2, `only ${checked} layouts had a valid input`);
}

test("valid input, also from getters and callbacks that reuse a buffer", () => {
  forSamples(0, 4000, ({ layout, input, bytes }) => {
    compareDecoding(layout, bytes);
    compareEncoding(layout, withGetters(input));
    compareEncoding(layout, outcomeOf(() => layout.decode(bytes)).value);
  });
});

test("each value at and past its limits, of each length and of each wrong type", () => {
  forSamples(10_000, 400, ({ layout, input, code, seed }) => {
    const options = { goesLong: seed % 8 === 0, mayPad: /text\(["(].*padding/.test(code) };
    for (const changed of variationsOf(input, layout.encode, options)) {
      const bytes = compareEncoding(layout, changed);
      if (bytes) compareDecoding(layout, bytes);
    }
  });
});

test("the bytes cut at every length, and with each byte changed", () => {
  forSamples(20_000, 1000, ({ layout, bytes }) => {
    for (let i = 0; i < bytes.length; i++) {
      compareDecoding(layout, bytes.subarray(0, i));
      compareDecoding(layout, bytes.with(i, [bytes[i] + 1, bytes[i] - 1, 0x80, 0xff][i % 4]));
    }
  });
});

test("a stream that is split at every position", () => {
  forSamples(30_000, 800, ({ layout, bytes }) => compareStreams(layout, bytes));
});

test("a source that overlaps the destination", () => {
  forSamples(40_000, 800, ({ layout, bytes }) => compareOverlapping(layout, bytes));
});
