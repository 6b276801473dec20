// The methods that each width has its own copy of, at their edges and against bigint.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { OverflowError } from "../../mod.ts";
import { seededBytes } from "../support/property.js";
import { boundaries, SPECS, specsOf } from "../support/types.js";
import { without } from "./without.ts";

for (const spec of [...SPECS, ...specsOf(24, 65)]) {
  const { type, name, bits, size, min, max, wrap, fits, pattern } = spec;
  const mixed = wrap(seededBytes(16).reduce((high, byte) => high << 8n | BigInt(byte), 0n));

  // At 64 and 128 bits, doubles decide this, and they cannot tell neighbouring products apart.
  test(`${name}: a product overflows exactly where it passes a limit`, () => {
    const factors = [
      ...boundaries(spec),
      ...[1n, 3n, 5n].map((n) => mixed >> BigInt(bits) / 6n * n),
    ];
    const pairs: bigint[][] = factors.filter((a) => a !== 0n).flatMap((a) =>
      [min, max, size, -size].flatMap((limit) => [-1n, 0n, 1n].map((step) => limit / a + step))
        .filter(fits).map((b) => [a, b])
    );
    const results = without(
      Object.getPrototypeOf(type.ZERO),
      "wideningMul",
      () => pairs.map(([a, b]) => type.from(a).overflowingMul(type.from(b))),
    );
    assertEquals(
      results.map(({ value, overflow }) => `${value} ${overflow}`),
      pairs.map(([a, b]) => `${wrap(a * b)} ${!fits(a * b)}`),
    );
  });

  test(`${name}: a carry and a borrow pass through every word`, () => {
    const edges = [...boundaries(spec, (k = 0) => k % 32 === 0 || k >= bits - 1), mixed];
    for (const a of edges) {
      for (const b of edges) {
        for (const flag of [false, true]) {
          const sum = pattern(a) + pattern(b) + BigInt(flag);
          const difference = pattern(a) - pattern(b) - BigInt(flag);
          const added = type.from(a).carryingAdd(b, flag);
          const taken = type.from(a).borrowingSub(b, flag);
          assertEquals(
            `${added.value} ${added.carry} ${taken.value} ${taken.borrow}`,
            `${wrap(sum)} ${sum >= size} ${wrap(difference)} ${difference < 0n}`,
          );
        }
      }
    }
  });

  test(`${name}: fields that start or end at the edge of a word`, () => {
    const ends = [...Array(bits + 1).keys()]
      .filter((i) => bits <= 16 || i >= bits - 1 || [0, 1, 31].includes(i % 32));
    for (const exact of [mixed, wrap(~mixed)]) {
      const value = type.from(exact);
      for (const low of ends) {
        for (const width of ends.filter((end) => end >= low).map((end) => end - low)) {
          const ones = (1n << BigInt(width)) - 1n;
          const field = pattern(exact) >> BigInt(low) & ones;
          assertEquals(value.extractBits(low, width).toBigInt(), wrap(field));
          const inverted = value.withBits(low, width, wrap(field ^ ones));
          assertEquals(inverted.toBigInt(), wrap(exact ^ ones << BigInt(low)));
          if (width === bits) continue;
          assertThrows(() => value.withBits(low, width, wrap(ones + 1n)), OverflowError, "field");
        }
        const tooMany = bits - low + 1;
        assertThrows(() => value.extractBits(low, tooMany), RangeError, `0 to ${bits - low}, not`);
      }
    }
  });

  test(`${name}: a field's place must be two whole numbers`, () => {
    for (const wrong of [-1, 0.5, NaN, bits + 1, 2 ** 32, "1", 1n, null, undefined, type.ONE]) {
      const error = typeof wrong === "number" ? RangeError : TypeError;
      for (const method of ["extractBits", "withBits"]) {
        assertThrows(() => type.ONE[method](wrong, 0, 0), error, "bits: the low bit must be");
        assertThrows(() => type.ONE[method](1, wrong, 0), error, "bits: the width must be");
      }
    }
  });
}
