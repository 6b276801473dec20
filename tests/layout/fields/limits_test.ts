// What holds for every field of a kind, swept over all of its widths and bytes.

import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as f from "../../../mod.ts";
import { assertCodes, assertUnwritable, bothForms, hex, skipped } from "../support.ts";

const u8 = f.uint(8);

test("each size in a definition is taken up to its limits, and no further", () => {
  const limits: [(size: number) => unknown, number, number][] = [
    [f.uint, 1, 128],
    [f.int, 1, 128],
    [f.varint, 1, 128],
    [f.align, 1, 2 ** 30],
    [(bits) => f.typedArray(f.uint(bits), 8), 1, 64],
  ];
  for (const [define, least, most] of limits) {
    for (const size of [least, most]) assert(define(size));
    for (const size of [least - 1, most + 1]) {
      assertThrows(() => define(size), Error, "Cannot define");
    }
  }
});

test("a typed array of every width has the narrowest class, and refuses an element that is cut", () => {
  for (let bits = 2; bits <= 64; bits++) {
    for (const signed of [false, true]) {
      const size = [8, 16, 32, 64].find((size) => size >= bits)!;
      const name = `${size === 64 ? "Big" : ""}${signed ? "Int" : "Uint"}${size}Array`;
      const value = signed ? -1n : (1n << BigInt(bits)) - 1n;
      const expected = Reflect.get(globalThis, name).from(
        Array(8).fill(size === 64 ? value : Number(value)),
      );
      const layout = f.layoutOf(f.typedArray((signed ? f.int : f.uint)(bits), f.rest));
      assertCodes(layout, new Uint8Array(bits).fill(0xff), expected);
      for (const form of bits > 8 && bits % 8 === 0 ? bothForms(layout) : []) {
        for (let cut = 1; cut < bits / 8; cut++) {
          assertThrows(() => form.decode(new Uint8Array(bits - cut)), RangeError);
        }
      }
    }
  }
});

test("a byte on its own is UTF-8 only if it is ASCII", () => {
  for (const form of bothForms(f.layoutOf(f.text(1)))) {
    for (let byte = 0; byte < 256; byte++) {
      if (byte < 0x80) assertEquals(form.decode([byte]), String.fromCharCode(byte));
      else {
        assertThrows(() => form.decode([byte]), SyntaxError);
        assertThrows(() => form.encode(String.fromCharCode(byte)), RangeError);
      }
    }
  }
});

test("a constant that has several encodings is found in each, also after noise", async () => {
  const padded = f.struct({ a: f.uint(4), gap: f.pad(4) });
  const constants: [f.FieldLike, unknown, string][] = [
    [f.varint(32), 1, "81 00"],
    [f.array(f.varint(32), 1), [1], "81 00"],
    [f.array(u8, f.varint(32)), [1], "81 00 01"],
    [f.array(padded, 1), [{ a: 1 }], "1f"],
    [f.sized(1, padded), { a: 1 }, "1f"],
    [f.sized(f.varint(32), f.bytes(1)), [1], "81 00 01"],
    [f.bytes(f.varint(32)), [1], "81 00 01"],
    [f.text(3, { padding: "\0" }), "a", "61 00 62"],
    [f.text(4, { charset: "UTF-16" }), "a", "ff fe 61 00"],
    [f.mapped(u8, (n) => [n >> 1], ([n]) => n << 1), [1], "03"],
    [f.float(32), NaN, "7f c0 00 01"],
    [f.enumeration(f.varint(32), ["a"]), "a", "80 00"],
  ];
  for (const [field, value, other] of constants) {
    const layout = f.struct({ start: f.constant(u8, 0xee), it: f.constant(field, value as never) });
    for (const form of bothForms(layout)) {
      const events = await skipped(form, [hex(`00 ee ${other}`)]);
      assertEquals(events.map(({ run }) => run), [[0, 1], undefined], other);
    }
  }
});

test("a diagram has a box for each part whose place is known, and a note for each wrapper", () => {
  const pair = f.struct({ x: u8, y: u8 });
  const cases: [f.FieldLike, string[]][] = [
    [f.sized(2, pair), ["it.x", "it.y"]],
    [f.sized(u8, pair), ["it.(length)", "it.x", "it.y"]],
    [f.sized(4, f.text(f.rest)), ["it"]],
    [f.sized(u8, f.text(f.rest)), ["it.(length)", "it (varies)"]],
    [f.littleEndian(f.uint(16)), ["it", "it: little-endian"]],
    [f.bigEndian(f.uint(16)), ["it"]],
    [f.swapWords(f.uint(32)), ["it", "it: words swapped"]],
    [f.when(f.rest, f.uint(16)), ["it", "it: only if bytes are left"]],
    [f.when(() => true, f.uint(16)), ["it", "it: not always there"]],
    [f.peek(u8), []],
  ];
  for (const [it, labels] of cases) {
    const words = f.struct({ z: f.uint(32), it }).diagram().split(/[|\n]|^:| :$/m).map((word) =>
      word.trim()
    );
    assertEquals(words.filter((word) => word.includes("it")), labels);
  }
});

test("a wrapper around padding has no value either", () => {
  const wrapped: [f.FieldLike, string][] = [
    [f.sized(1, f.pad(8)), "00"],
    [f.sized(u8, f.pad(8)), "01 00"],
    [f.when(() => true, f.pad(8)), "00"],
    [f.littleEndian(f.pad(16)), "00 00"],
  ];
  for (const [gap, bytes] of wrapped) {
    assertCodes(f.struct({ gap, last: u8 }) as f.Layout<unknown>, `${bytes} 07`, { last: 7 });
  }
});

test("an option that is a switch takes only true or false", () => {
  const switches: Record<string, ((options: never) => unknown)[]> = {
    copy: [(options) => f.bytes(1, options), (options) => f.computed(u8, "a", () => 0, options)],
    check: [(options) => f.computed(u8, "a", () => 0, options)],
  };
  for (const [name, definers] of Object.entries(switches)) {
    for (const define of definers) {
      assertThrows(() => define({ [name]: "no" } as never), TypeError, `${name} must be true or`);
    }
  }
});

test("a value that is missing or of the wrong type is told what its field takes", () => {
  const fields: [f.FieldLike, string][] = [[f.bytes(1), "bytes"], [f.text(1), "a string"]];
  for (const [field, kind] of fields) {
    for (
      const [value, found] of [[undefined, "but it is missing"], [null, "not null"], [1, "not"]]
    ) {
      assertUnwritable(f.layoutOf(field), value, TypeError, `the value must be ${kind}, ${found}`);
    }
  }
});
