import { Buffer } from "node:buffer";
import process from "node:process";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { sweep } from "../support/depth.ts";
import { anyLayout } from "./model.ts";
import {
  assertCodes,
  assertSurvivesDamage,
  bothForms,
  chunksOf,
  outcomeOf,
  streamed,
} from "./support.ts";
import { anyWholeLayout } from "./whole_model.ts";

/** For a wider search, set MODEL_SEED to 1, 2 and so on. */
const FIRST = Number(process.env.MODEL_SEED ?? 0) * 100;

/** Shrinking a list of dice makes no simpler layout, so these are plain seeded samples. */
const layouts = (seed: number, count: number) =>
  fc.sample(anyWholeLayout, {
    seed: FIRST + seed,
    numRuns: sweep(count),
  });

test("random layouts of every kind decode and encode as the model says, compiled too", () => {
  for (const { layout, sample } of layouts(1, 700)) {
    const { value, input, bytes } = sample();
    if (outcomeOf(() => layout.encode(input)).error?.message.endsWith("must start on a byte")) {
      // A sized field that looks ahead and starts inside a byte can only be decoded.
      for (const form of bothForms(layout)) assertEquals(form.decode(bytes), value);
      continue;
    }
    assertCodes(layout, bytes, value, input);
    for (const form of bothForms(layout)) {
      const destination = new Uint8Array(bytes.length + 2).fill(0xff);
      assertEquals(form.encodeInto(input, destination, 1), bytes.length);
      assertEquals(destination, Uint8Array.of(0xff, ...bytes, 0xff));
      assertEquals(form.decode(Buffer.from(destination), 1), value);
    }
  }
});

test("compiled layouts pass the model of bit fields", () => {
  for (
    const { layout, sample } of fc.sample(anyLayout, { seed: 2, numRuns: sweep(500) })
  ) {
    const { value, bytes } = sample();
    assertCodes(layout, bytes, value);
  }
});

test("a cut source lacks at least one byte and at most the rest, and says so", () => {
  for (const { layout, sample } of layouts(3, 120)) {
    const { bytes } = sample();
    for (let length = 0; length < bytes.length; length += 1 + (length >> 4)) {
      const cut = bytes.subarray(0, length);
      const [plain, quick] = bothForms(layout).map((form) => outcomeOf(() => form.decode(cut)));
      const { needed = 0, path, message } = plain.error!;
      // A list ends where only fixed bits are left, so a cut element may stand where its mark should.
      const isMarkAmiss = path.endsWith(".end") && message.includes("it must be");
      assert(isMarkAmiss || needed >= 1 && needed <= bytes.length - length && path !== "", message);
      if (layout.byteLength !== undefined) assertEquals(needed, bytes.length - length);
      assertEquals(quick, plain);
    }
  }
});

test("damage gives a value or an error with a path", () => {
  for (const { layout, sample } of layouts(4, 200)) {
    assertSurvivesDamage(layout, sample().bytes, 12);
  }
});

/** The same value with the `index`th of its parts replaced. */
function withPart(value: unknown, index: { left: number }, part: unknown): unknown {
  if (index.left-- === 0) return part;
  if (Array.isArray(value)) return value.map((element) => withPart(element, index, part));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(([name, old]) => [name, withPart(old, index, part)]);
  return Object.fromEntries(entries);
}

test("whatever encodes decodes again, and a wrong input is refused alike by both forms", () => {
  const parts = [undefined, null, 0, 1, 2, -1, 1.5, 3n, true, false, "a", "b ", "\0", [], [1], {}];
  let refused = 0;
  layouts(5, 200).forEach(({ layout, sample }, i) => {
    const { input } = sample();
    for (let round = 0; round < 16; round++) {
      const changed = withPart(
        input,
        { left: (i + round * 7) % 23 },
        parts[(i + round) % parts.length],
      );
      const [plain, quick] = bothForms(layout).map((form) => outcomeOf(() => form.encode(changed)));
      assertEquals(quick, plain);
      if (!plain.value) refused++;
      else {
        const { value, end } = layout.decodeAt(plain.value, 0);
        assertEquals([end, layout.encode(value)], [plain.value.length, plain.value]);
      }
    }
  });
  assert(refused > 50);
});

test("a stream gives the same values however it is cut", async () => {
  for (const [i, { layout, sample }] of layouts(6, 120).entries()) {
    const samples = [sample(), sample(), sample()];
    const bytes = Buffer.concat(samples.map(({ bytes }) => bytes));
    const size = Math.max([1, 2, 7, 100][i % 4], bytes.length >> 7);
    assertEquals(
      await streamed(bothForms(layout)[i % 3 % 2], chunksOf(bytes, size)),
      { values: samples.map(({ value }) => value) },
    );
  }
});

test("describe accounts for every bit of every kind, and a diagram fits 65 columns", () => {
  for (const { layout, sample } of layouts(7, 150)) {
    const { bytes } = sample();
    const [plain, quick] = bothForms(layout).map((form) => form.describe(bytes));
    const widths = plain.split("\n").slice(1).map((row) => Number(row.trim().split(/ +/)[2]));
    assertEquals(widths.reduce((a, b) => a + b, 0), bytes.length * 8);
    assertEquals(quick, plain);
    assertEquals(layout.diagram().match(/^[|:+].{65,}/m), null);
  }
});
