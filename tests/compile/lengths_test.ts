// Every way to state a length, on both sides of each size at which its prefix grows.

import { test } from "node:test";
import { assertEquals } from "@std/assert";
import varint from "varint";
import * as f from "../../mod.ts";
import { assertCodes } from "../layout/support.ts";
import { compareEncoding } from "./agreement.ts";

const u8 = f.uint(8);
const ones = (size: number) => new Uint8Array(size).fill(0x31);

/** Fields that take a length, each with its value for `size` bytes of "1". */
const MEASURED: [(length: f.Length | f.FieldLike) => f.FieldLike, (size: number) => unknown][] = [
  [(length) => f.bytes(length as never), ones],
  [(length) => f.text(length as never), (size) => "1".repeat(size)],
  [(length) => f.array(u8, length as never), (size) => [...ones(size)]],
  [(length) => f.typedArray(u8, length as never), ones],
  [(length) => f.sized(length as never, f.bytes(f.rest)), ones],
  [(length) => f.sized(length as never, f.text(f.rest)), (size) => "1".repeat(size)],
];

test("a varint length has the bytes that the varint package gives it", () => {
  for (const [measured, valueOf] of MEASURED) {
    const prefixed = f.struct({ first: u8, body: measured(f.varint(32)), last: u8 });
    const named = f.struct({ first: u8, n: f.varint(32), body: measured("n"), last: u8 });
    for (const n of [0, 1, 126, 127, 128, 129, 16_383, 16_384]) {
      const bytes = Uint8Array.of(7, ...varint.encode(n), ...ones(n), 9);
      const value = { first: 7, body: valueOf(n), last: 9 };
      assertCodes(prefixed as f.Layout<unknown>, bytes, value);
      assertCodes(named as f.Layout<unknown>, bytes, { ...value, n }, value);
    }
  }
});

test("a length is refused from one past the most that its field holds", () => {
  const counters = [[f.varint(5), 31], [f.varint(7), 127], [f.varint(8), 255], [
    f.int(8),
    127,
  ]] as const;
  for (const [measured, valueOf] of MEASURED) {
    for (const [n, most] of counters) {
      for (const fields of [{ body: measured(n) }, { n, body: measured("n") }]) {
        const layout = f.struct(fields as Record<string, f.FieldLike>) as f.Layout<unknown>;
        const fits = (size: number) =>
          compareEncoding(layout, { body: valueOf(size) }) !== undefined;
        assertEquals([fits(most), fits(most + 1)], [true, false]);
      }
    }
  }
});
