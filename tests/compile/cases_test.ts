// Inputs on which generated code could differ from the interpreter without any error.

import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as f from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { directWriterFor } from "../../src/compile/units.ts";
import { rootOf } from "../../src/layout/layout.ts";
import { assertCodes, bothForms, hex, streamed } from "../layout/support.ts";
import { compareEncoding } from "./agreement.ts";
import { compileStrictly } from "./support.ts";

const u8 = f.uint(8);
const Ids = f.struct({ ids: f.array(u8, { until: (x) => x === 0 }), gap: f.align(4) });

test("the padding of align must be there, even in a struct with no fixed bits", async () => {
  for (const form of bothForms(Ids)) assertThrows(() => form.decodeAt([1, 0], 0), RangeError);
  const { values } = await streamed(compile(Ids), [hex("01 00"), hex("00 00 02 00 00 00")]);
  assertEquals(values, [{ ids: [1, 0] }, { ids: [2, 0] }]);
});

test("encodeInto takes a callback's bytes before the next callback reuses them", () => {
  const shared = new Uint8Array(200);
  const name = f.mapped(
    f.bytes(u8),
    (bytes) => new TextDecoder().decode(bytes),
    (text: string) => shared.subarray(0, new TextEncoder().encodeInto(text, shared).written),
  );
  const Aligned = f.struct({ a: name, b: name });
  const Shifted = f.struct({ high: f.pad(4), a: name, b: name, low: f.pad(4) });
  assert(directWriterFor(rootOf("test", Aligned)) && directWriterFor(rootOf("test", Shifted)));
  for (const size of [0, 1, 16, 17, 48, 49, 64, 65, 200]) {
    const input = { a: "a".repeat(size), b: "b".repeat(size) };
    const bytes = Uint8Array.of(size, ...Array(size).fill(97), size, ...Array(size).fill(98));
    const written = (form: f.Layout<unknown, typeof input>) => {
      const destination = new Uint8Array(500);
      return f.encodeHex(destination.subarray(0, form.encodeInto(input, destination)));
    };
    for (const form of bothForms(Aligned)) assertEquals(written(form), f.encodeHex(bytes));
    for (const form of bothForms(Shifted)) {
      assertEquals(written(form), `0${f.encodeHex(bytes)}0`);
    }
  }
});

test("a callback may call the encodeInto that called it, also after a failure", () => {
  interface Tunnel {
    id: Uint8Array;
    inner: Tunnel | null;
  }
  let calls = 0;
  const Tunnel: f.Layout<Tunnel> = compile(f.struct({
    id: f.bytes(u8),
    inner: f.mapped(f.bytes(u8), (): Tunnel | null => null, (inner: Tunnel | null) => {
      calls++;
      const room = new Uint8Array(20);
      return room.subarray(0, inner ? Tunnel.encodeInto(inner, room) : 0);
    }),
  }));
  const destination = new Uint8Array(9);
  assertThrows(() => Tunnel.encodeInto({ id: new Uint8Array(256), inner: null }, destination));
  const inner = { id: hex("02"), inner: { id: hex("03"), inner: null } };
  Tunnel.encodeInto({ id: hex("01"), inner }, destination);
  assertEquals([destination, calls], [hex("01 01 06 01 02 03 01 03 00"), 3]);
});

test("as the manual warns, the second try finds an iterator empty", () => {
  const list = f.mapped(f.array(u8, u8), (all): Iterable<number> => all, (each) => [...each]);
  const List = f.layoutOf(list);
  assertThrows(() => List.encode([1, 256].values()), RangeError);
  assertEquals(compile(List).encode([1, 256].values()), hex("00"));
  assertThrows(() => compile(List).encode([1, 256]), RangeError);
});

test("bytes that their own length's callback detaches are refused, and nothing is written", () => {
  for (const last of [{}, { last: f.constant(u8, 1) }] as Record<string, f.FieldLike>[]) {
    let data: Uint8Array<ArrayBuffer>;
    const length = ({ n }: { n: number }) => (
      data.length && structuredClone(data, { transfer: [data.buffer] }), n
    );
    const layout = f.struct({ n: f.constant(u8, 20), data: f.bytes(length), ...last });
    assert(directWriterFor(rootOf("test", layout)));
    for (const form of bothForms(layout as f.Layout<unknown>)) {
      const destination = new Uint8Array(30).fill(9);
      const encodes = [() => form.encode({ data }), () => form.encodeInto({ data }, destination)];
      for (const encode of encodes) {
        data = new Uint8Array(20);
        assertThrows(encode, RangeError, "while it was being encoded");
      }
      assertEquals(destination, new Uint8Array(30).fill(9));
    }
  }
});

test("a length's callback may reuse the buffer of the bytes that it measures", () => {
  const shared = new Uint8Array(4);
  const through = (byte: number) => shared.fill(byte).subarray(0, 1);
  const length = f.mapped(u8, (n) => n, (n) => through(n)[0]);
  const layout = f.layoutOf(f.sized(length, f.mapped(f.bytes(f.rest), ([byte]) => byte, through)));
  assert(directWriterFor(rootOf("test", layout)));
  assertCodes(layout, "01 07", 7);
});

test("a callback that changes a constant which it reads cannot change the next message", () => {
  const layout = f.struct({
    magic: f.constant(f.bytes(1), [2]),
    data: f.bytes(({ magic }: { magic: Uint8Array }) => magic[0]++),
  });
  const compiled = compileStrictly(layout);
  for (let i = 0; i < 2; i++) assertEquals(compiled.encode({ data: [7, 8] }), hex("02 07 08"));
});

test("a callback sees what a lazy field finds by looking ahead, however it is written", () => {
  type Earlier = { head: { next: number } };
  for (const length of [({ head }: Earlier) => head.next, (all: Earlier) => all.head.next]) {
    const head = f.lazy(() => f.struct({ id: u8, next: f.peek(u8) }));
    const layout = f.struct({ head, n: u8, data: f.bytes(length) });
    const value = { head: { id: 9, next: 1 }, n: 1, data: hex("07") };
    assertCodes(layout, "09 01 07", value, { ...value, head: { id: 9 } });
  }
});

test("the second try has all the depth and the empty elements that the first had", () => {
  const Nest: f.Layout<unknown> = f.struct({
    n: u8,
    next: f.when(({ n }) => n, f.lazy(() => Nest)),
  }) as f.Layout<unknown>;
  const Empties = f.struct({ list: f.array(f.bytes(() => 0), 1 << 16), last: u8 });
  const cases: [f.Layout<unknown, never>, number[]][] = [
    [f.struct({ nest: Nest, last: u8 }), [...Array(100).fill(1), 0]],
    [Empties, []],
  ];
  for (const [layout, bytes] of cases) {
    for (const form of bothForms(layout)) {
      const value = form.decode([...bytes, 0]) as object;
      assertThrows(() => form.decode(bytes), RangeError, "field last");
      assertThrows(() => form.encode({ ...value, last: 256 } as never), RangeError, "field last");
    }
  }
});

test("an integer of every width takes its limits in each form, and nothing beyond them", () => {
  for (let bits = 2; bits <= 128; bits++) {
    for (const signed of [false, true]) {
      const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n;
      const min = signed ? -max - 1n : 0n;
      const n = (signed ? f.int : f.uint)(bits);
      const layout = f.struct({ n, gap: f.pad(-bits & 7) }) as f.Layout<unknown>;
      for (const exact of [min - 1n, min, 1n, max, max + 1n]) {
        for (const n of [exact, ...[Number(exact)].filter(Number.isSafeInteger)]) {
          assertEquals(compareEncoding(layout, { n }) !== undefined, exact >= min && exact <= max);
        }
      }
    }
  }
});

test("bytes are stored before their length reads back a field whose encoder shares their buffer", () => {
  const shared = new Uint8Array(2);
  const twice = (length: f.Length) =>
    f.mapped(f.bytes(length), ([byte]) => [byte], ([byte]) => shared.fill(byte));
  const layout = f.struct({
    head: f.struct({ magic: f.constant(twice(2), [3]), id: f.bytes(1) }),
    data: twice(({ head }) => head ? 2 : 0),
  });
  const value = { head: { magic: [3], id: hex("09") }, data: [7] };
  assertCodes(layout, "03 03 09 07 07", value);
});
