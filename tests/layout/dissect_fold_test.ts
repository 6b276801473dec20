// A large dissection makes the fields of most elements only when a program asks for them.

import { test } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as f from "../../mod.ts";
import { Trace } from "../../src/layout/engine/trace.ts";
import { seededBytes } from "../support/property.js";

const [u8, i16, u32] = [f.uint(8), f.int(16), f.uint(32)];
const COUNT = 12_000;

/** How many entries a call records. */
function entriesFor(call: () => unknown): number {
  const { part } = Trace.prototype;
  let entries = 0;
  Trace.prototype.part = function (...args) {
    entries++;
    return part.apply(this, args);
  };
  try {
    call();
    return entries;
  } finally {
    Trace.prototype.part = part;
  }
}

/** Fields of one element, each with the value and the size in bits of element `i`. */
const ELEMENTS: [f.FieldLike, (i: number) => [value: unknown, bits: number]][] = [
  [i16, (i) => [i - 5000, 16]],
  [f.uint(12), (i) => [i & 0xfff, 12]],
  [f.float(32), (i) => [i / 4, 32]],
  [f.varint(32), (i) => [i % 200, i % 200 < 128 ? 8 : 16]],
  [f.enumeration(u8, ["off"]), (i) => [i % 3 || "off", 8]],
  [f.mapped(i16, (n) => n / 2, (x: number) => x * 2), (i) => [i / 2, 16]],
  [f.struct({ left: i16, right: u8 }), (i) => [{ left: i, right: 1 }, 24]],
  [f.array(u8, 2), (i) => [[i & 255, 0], 16]],
];

test("a long array has every field on request, whole or cut short, and draws without them", () => {
  for (const [element, sample] of ELEMENTS) {
    const layout = f.struct({ list: f.array(element, u32) });
    const samples = Array.from({ length: COUNT }, (_, i) => sample(i));
    const bytes = layout.encode({ list: samples.map(([value]) => value) as never });
    let next = 8 + 32;
    const all = samples.map((
      [value, bits],
      i,
    ) => [`list[${i}]`, (next += bits) - bits, bits, value]);
    for (const [cut, missing] of [[0, 0], [1, 1]]) {
      const source = Uint8Array.of(9, ...bytes.subarray(0, bytes.length - cut));
      const dissection = f.dissect(layout, source, 1);
      source.fill(0);
      dissection.bytes.fill(0);
      let picture = "";
      assertEquals(entriesFor(() => picture = f.renderDissection(dissection)), 0);
      const { fields } = dissection.fields[0];
      assert(dissection.fields[0].fields === fields);
      assertEquals(
        fields.slice(1, COUNT + 1 - missing)
          .map(({ path, bitOffset, bitLength, value }) => [path, bitOffset, bitLength, value]),
        all.slice(0, COUNT - missing),
      );
      assertStringIncludes(picture, `… ${fields.length - 10} more`);
      assertEquals(f.renderDissection(dissection), picture);
    }
  }
});

test("the entries of a dissection do not grow with its arrays", () => {
  const lists = [
    f.typedArray(i16, f.rest),
    f.sized(400_000, f.typedArray(i16, f.rest)),
    f.array(u8, { before: 0xff }),
    f.array(f.array(i16, 1000), f.rest),
    ...ELEMENTS.map(([element]) => f.array(element, f.rest)),
  ];
  const bytes = seededBytes(240_000).map((byte) => byte & 0x3f);
  for (const [i, list] of lists.entries()) {
    for (const source of [bytes, bytes.subarray(1)]) {
      const entries = entriesFor(() => f.renderDissection(f.dissect(f.layoutOf(list), source)));
      assert(entries < 40_000, `${entries} entries for list ${i}`);
    }
  }
});

test("a conversion is not run again, and what it was given is still shown", () => {
  let calls = 0;
  const halves = f.mapped(u8, (n) => (calls++, n / 2), (x: number) => x * 2);
  const { fields } = f.dissect(f.layoutOf(f.array(halves, f.rest)), new Uint8Array(COUNT).fill(3));
  assertEquals([calls, fields.length, fields[COUNT - 5].value, fields[COUNT - 5].stored], [
    COUNT,
    COUNT,
    1.5,
    3,
  ]);
});

test("a bad element far into an array is marked, and a copy of the dissection draws alike", () => {
  const Zeros = f.layoutOf(f.array(f.constant(u8, 0), f.rest));
  const dissection = f.dissect(Zeros, new Uint8Array(COUNT).with(11_000, 1));
  const picture = f.renderDissection(dissection);
  assertStringIncludes(picture.replace(/ +/g, " "), "… 10992 more\n! 11000 [11000]\n");
  assertEquals(f.renderDissection({ ...dissection }), picture);
  assertEquals(JSON.parse(JSON.stringify(dissection)).fields.length, 11_001);
});
