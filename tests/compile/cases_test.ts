// Inputs on which generated code could differ from the interpreter without any error.

import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as f from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { directWriterFor } from "../../src/compile/units.ts";
import { rootOf } from "../../src/layout/layout.ts";
import { bothForms, hex, streamed } from "../layout/support.ts";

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
