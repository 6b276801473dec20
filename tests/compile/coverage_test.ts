// Which layouts run as generated code throughout, and which leave a struct to the interpreter.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import dnsPacket from "dns-packet";
import mqttPacket from "mqtt-packet";
import { DnsMessage } from "../../examples/formats/dns.ts";
import { MqttPacket } from "../../examples/formats/mqtt.ts";
import { Png } from "../../examples/formats/png.ts";
import { Frame } from "../../examples/formats/websocket.ts";
import * as f from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { directWriterFor } from "../../src/compile/units.ts";
import { ArrayCodec } from "../../src/layout/engine/codecs/array.ts";
import { StructCodec } from "../../src/layout/engine/struct/codec.ts";
import { rootOf } from "../../src/layout/layout.ts";
import { DNS_ANSWER, MQTT_PACKETS } from "../examples/samples.ts";
import { assertCodes, chunksOf, hex, streamed } from "../layout/support.ts";

const u8 = f.uint(8);
const size = (covered: Uint8Array) => covered.length;

/** How many structs and arrays the interpreter reads and writes during some work. */
async function interpreted(work: () => unknown) {
  const counts = { read: 0, write: 0 };
  const restores = [StructCodec.prototype, ArrayCodec.prototype].flatMap((prototype) =>
    (["read", "write"] as const).map((name) => {
      const method = prototype[name] as (...args: unknown[]) => unknown;
      Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
        counts[name]++;
        return method.apply(this, args);
      });
      return () => Reflect.set(prototype, name, method);
    })
  );
  try {
    await work();
  } finally {
    for (const restore of restores) restore();
  }
  return counts;
}

/** The same for every method of a compiled layout, on bytes that it must give back. */
function interpretedFor(layout: f.Layout<unknown, never>, sample: Uint8Array) {
  const compiled = compile(layout) as f.Layout<unknown>;
  const bytes = new Uint8Array(sample);
  return interpreted(() => {
    assertEquals(compiled.encode(compiled.decode([...bytes])), bytes);
    assertEquals(compiled.encode(compiled.decode(bytes)), bytes);
    const again = new Uint8Array(bytes.length);
    compiled.encodeInto(compiled.decodeAt(bytes, 0).value, again);
    assertEquals(again, bytes);
  });
}

const NONE = { read: 0, write: 0 };

test("real formats run no interpreted struct or array", async () => {
  const samples: [f.Layout<unknown, never>, Uint8Array][] = [
    [DnsMessage, dnsPacket.encode(DNS_ANSWER)],
    ...MQTT_PACKETS.map((packet): typeof samples[0] => [MqttPacket, mqttPacket.generate(packet)]),
    [Png, readFileSync(new URL("../fixtures/image.png", import.meta.url))],
    [Frame, Uint8Array.of(0x82, 126, 1, 0, ...new Uint8Array(256))],
  ];
  for (const [layout, sample] of samples) assertEquals(await interpretedFor(layout, sample), NONE);
});

test("every kind of field runs no interpreted struct or array", async () => {
  const Tree: f.Layout<unknown, never> = f.struct({ children: f.array(f.lazy(() => Tree), u8) });
  const inner = f.struct({ x: u8 });
  const cases: [Record<string, f.FieldLike>, string][] = [
    [{ a: f.int(3), b: f.flag, c: f.pad(4), d: f.uint(40), e: f.UInt64 }, `10 ${"01".repeat(13)}`],
    [
      { a: f.float(16), b: f.float(32), c: f.varint(64), d: f.cString() },
      "3c00 3f800000 8001 6100",
    ],
    [{ a: f.uint(4), b: f.text(u8), c: f.array(f.uint(2), 2) }, "10 16 1f"],
    [{ a: f.typedArray(f.int(16), u8), b: f.array(f.varint(32), 1) }, "01 0102 8001"],
    [{ n: f.varint(32), a: f.sized("n", inner) }, "01 07"],
    [{ a: f.text(u8), gap: f.align(4), b: f.constant(f.bytes(2), [1, 2]) }, "01 61 0000 0102"],
    [
      { a: f.swapWords(f.struct({ x: f.uint(32) })), b: f.word({ x: u8 }, { bitOrder: "lsb" }) },
      "01020304 05",
    ],
    [{ n: f.computed(f.varint(32), "a", size), a: f.sized(({ n }) => n, inner) }, "01 07"],
    [{ v: f.peek(u8), a: f.choice("v", { 7: inner }) }, "07"],
    [{ a: f.array(inner, { before: 0 }), end: f.constant(u8, 0) }, "07 00"],
    [
      { a: f.array(inner, { until: ({ x }) => x === 0 }), b: f.when(f.rest, inner), c: u8 },
      "07 00 01 02",
    ],
    [{ n: u8, a: f.when((earlier) => earlier.n, inner), tree: Tree }, "01 07 02 00 00"],
  ];
  for (const [fields, bytes] of cases) {
    assertEquals(await interpretedFor(f.struct(fields), hex(bytes)), NONE, bytes);
  }
});

test("a choice may wait for a length that is filled in later", async () => {
  const layout = f.struct({ n: u8, it: f.choice("n", { 1: u8 }, f.uint(16)), data: f.bytes("n") });
  assertEquals(await interpretedFor(layout, hex("01 05 07")), NONE);
});

test("only a struct in which something waits for a later field is written by the interpreter", async () => {
  const waiting: [Record<string, f.FieldLike>, string][] = [
    [{ n: u8, a: f.when(({ n }) => n > 0, u8), data: f.bytes("n") }, "01 07 08"],
    [{ n: u8, a: f.bytes((earlier) => earlier.n), data: f.bytes("n") }, "01 07 08"],
    [{ n: u8, a: f.lazy(() => u8), data: f.bytes("n") }, "01 07 08"],
    [{ n: u8, data: f.text("n", { padding: " " }) }, "01 61"],
    [{ a: f.uint(4), data: f.sized(f.varint(32), u8), b: f.uint(4) }, "00 10 70"],
  ];
  for (const [fields, bytes] of waiting) {
    const layout = f.struct({ first: u8, inner: f.struct(fields) });
    // Each of the three encodes interprets the inner struct alone.
    assertEquals(await interpretedFor(layout, hex(`09 ${bytes}`)), { read: 0, write: 3 }, bytes);
  }
});

test("a stream interprets only a value that is cut by the end of a chunk", async () => {
  const packet = mqttPacket.generate({ cmd: "puback", messageId: 7 });
  const bytes = Buffer.concat(Array(100).fill(packet));
  const readsFor = async (chunk: number) => {
    const { read } = await interpreted(async () => {
      assertEquals(
        (await streamed(compile(MqttPacket), chunksOf(bytes, chunk))).values.length,
        100,
      );
    });
    return read;
  };
  assertEquals(await readsFor(40), 0);
  const reads = await readsFor(201);
  assert(reads > 0 && reads < 10, `${reads} reads`);
});

test("a layout with no loop or choice is stored straight into the destination", () => {
  const isDirect = (fields: Record<string, f.FieldLike>) =>
    directWriterFor(rootOf("test", f.struct(fields))) !== undefined;
  assert(isDirect({ n: u8, a: f.bytes("n"), b: f.sized(u8, f.struct({ c: f.text(f.rest) })) }));
  assert(!isDirect({ a: f.array(u8, u8) }));
});

test("a struct too long to repeat gets a function of its own, and still sees the outer fields", () => {
  const names = Array.from({ length: 300 }, (_, i) => `f${i}`);
  const long = f.struct({
    ...Object.fromEntries(names.map((name) => [name, f.bytes(({ n }) => n)])),
  });
  const part = Object.fromEntries(names.map((name) => [name, hex("07")]));
  assertCodes(f.struct({ n: u8, a: long, b: long }), `01${"07".repeat(600)}`, {
    n: 1,
    a: part,
    b: part,
  });
});

test("names of cases and of codes, and text constants, stay data", () => {
  for (const name of ['"; throw 1; "', "\\", "\u2028", "`${0}`", "*/", "default"]) {
    const layout = f.struct({
      kind: f.enumeration(u8, { [name]: 1 }),
      body: f.choice("kind", { [name]: f.constant(f.text(u8), name) }),
    });
    const text = Buffer.from(name);
    assertCodes(
      layout,
      Uint8Array.of(1, text.length, ...text),
      { kind: name, body: name } as never,
    );
  }
});
