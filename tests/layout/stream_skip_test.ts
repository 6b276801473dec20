import { Buffer } from "node:buffer";
import { test } from "node:test";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  array,
  bytes,
  choice,
  computed,
  constant,
  cString,
  type FieldLike,
  type Layout,
  LayoutDecoderStream,
  type LayoutError,
  littleEndian,
  mapped,
  peek,
  rest,
  sized,
  struct,
  swapWords,
  text,
  uint,
  word,
} from "../../mod.ts";
import { Fault } from "../../src/layout/engine/fault.ts";
import { Splitter } from "../../src/layout/engine/splitter.ts";
import { rootOf } from "../../src/layout/layout.ts";
import { seededBytes } from "../support/property.js";
import { sameType } from "../support/type_checks.ts";
import { bothForms, chunksOf, hex, skipped, sourceOf } from "./support.ts";

const [u8, u16] = [uint(8), uint(16)];
const Frame = struct({ start: constant(u8, 0x3e), data: bytes(littleEndian(u16)) });
const frame = (data: string) => ({ start: 0x3e, data: hex(data) });

/** The events of a stream, which must be the same for both forms and for any split. */
async function eventsOf(layout: Layout<unknown, never>, source: Uint8Array, maxBytes?: number) {
  const events = await skipped(layout, [source], maxBytes);
  for (const form of bothForms(layout)) {
    for (const size of [1, 2, 3, 7, 64]) {
      assertEquals(await skipped(form, chunksOf(source, size), maxBytes), events);
    }
  }
  return events;
}

const outline = (events: Awaited<ReturnType<typeof eventsOf>>) =>
  events.map(({ run, value }) => run ?? value);

test("a false start is dropped, whether maxBytes or the end of the input shows it up", async () => {
  const source = hex("3e 20 6f 6b  3e 01 00 aa  3e 01 00 bb");
  for (
    const [maxBytes, cause] of [[300, "maxBytes is 300"], [undefined, "ended too soon"]] as const
  ) {
    const events = await eventsOf(Frame, source, maxBytes);
    assertEquals(outline(events), [[0, 4], frame("aa"), frame("bb")]);
    assertEquals([events[0].error?.path, events[0].error?.message.includes(cause)], ["data", true]);
  }
});

test("each unbroken run is reported once, in its turn, with its first error", async () => {
  const events = await eventsOf(Frame, hex("3e0000  01 3effff 02  3e0100aa  03  3e0000  3e05"), 9);
  assertEquals(outline(events), [frame(""), [3, 5], frame("aa"), [12, 1], frame(""), [16, 2]]);
  const errors = events.flatMap(({ error }) => error ? [[error.path, error.byteOffset]] : []);
  assertEquals(errors, [["start", 3], ["start", 12], ["data", 17]]);
  assertEquals(await eventsOf(Frame, hex("")), []);
});

test("a message of exactly maxBytes is kept, and a longer one is dropped", async () => {
  const source = hex("3e0200aabb 3e0100cc");
  assertEquals(outline(await eventsOf(Frame, source, 5)), [frame("aabb"), frame("cc")]);
  assertEquals(outline(await eventsOf(Frame, source, 4)), [[0, 5], frame("cc")]);
});

test("nothing that was read at a false start gets into the next value", async () => {
  const layout = struct({ id: u8, magic: constant(u8, 0x7e) });
  assertEquals(outline(await eventsOf(layout, hex("01 02 03 04 7e"))), [[0, 3], {
    id: 4,
    magic: 0x7e,
  }]);
});

/** What trying `decodeAt` at each offset gives. */
function naive(layout: Layout<unknown, never>, source: Uint8Array, maxBytes: number) {
  const events: unknown[] = [];
  let run: number[] | undefined;
  for (let at = 0; at < source.length;) {
    try {
      const { value, end } = layout.decodeAt(source.subarray(0, at + maxBytes), at);
      events.push(value);
      [at, run] = [end, undefined];
    } catch {
      if (!run) events.push(run = [at, 0]);
      run[1]++;
      at++;
    }
  }
  return events;
}

test("the values and the runs are those of trying every offset", async () => {
  const sum = computed(u8, "data", (covered) => covered.reduce((a, b) => a ^ b, 0));
  const layouts: Layout<unknown, never>[] = [
    struct({ magic: constant(u16, 0x0101), data: bytes(u8), sum }),
    struct({ id: u8, magic: constant(bytes(2), [1, 2]), data: bytes(u8) }),
    struct({ high: uint(6), low: constant(uint(2), 1), data: bytes(u8) }),
    struct({ data: bytes(u8), sum }),
    struct({ next: peek(constant(u16, 0x0102)), first: u8 }),
    struct({
      start: constant(u8, 1),
      list: array(constant(u8, 2), { before: 0 }),
      end: constant(u8, 0),
    }),
  ];
  for (const [i, layout] of layouts.entries()) {
    for (const maxBytes of [5, 300]) {
      const source = seededBytes(400, i + maxBytes).map((byte) => byte > 250 ? byte : byte % 3);
      const expected = naive(layout, source, maxBytes);
      assert(expected.filter(Array.isArray).length > 3);
      assertEquals(outline(await eventsOf(layout, source, maxBytes)), expected);
    }
  }
});

/** How often a stream decodes and how many errors it builds, for noise before one message. */
async function workFor(layout: Layout<unknown>, message: Uint8Array, noise: Uint8Array) {
  const { codec } = rootOf("watch a layout", layout);
  const [{ read }, { toError }] = [codec, Fault.prototype];
  const work = { reads: 0, errors: 0 };
  codec.read = (...args) => (work.reads++, read.apply(codec, args));
  Fault.prototype.toError = function (...args) {
    work.errors++;
    return toError.apply(this, args);
  };
  try {
    const events = await skipped(layout, [Buffer.concat([noise, message])]);
    assertEquals([events.length, events[0].run], [2, [0, noise.length]]);
    return work;
  } finally {
    [codec.read, Fault.prototype.toError] = [read, toError];
  }
}

test("bytes that fail a leading constant are dropped with no decode and no error", async () => {
  const leads: Record<string, FieldLike>[] = [
    { magic: constant(uint(4), 0xa), more: uint(4) },
    { magic: constant(u8, 0xa5) },
    { magic: constant(u16, 0xa55a) },
    { magic: constant(uint(32), 0xa1b2c3d4) },
    { magic: constant(bytes(3), [0xa1, 0xb2, 0xc3]) },
    { magic: constant(text(4), "RIFF") },
    { magic: littleEndian(constant(u16, 0xa55a)) },
    { magic: swapWords(constant(uint(32), 0xa1b2c3d4)) },
    { head: word({ magic: constant(uint(4), 0xa), more: uint(12) }) },
    { head: struct({ magic: mapped(constant(u8, 0xa5), String, Number) }) },
  ];
  for (const [i, lead] of leads.entries()) {
    for (const byteOrder of ["big", "little"] as const) {
      const plain = struct({ ...lead, last: u8 }, { byteOrder }) as Layout<unknown>;
      const message = plain.encode({ more: 0, head: { more: 0 }, last: 0 });
      for (const layout of bothForms(plain)) {
        // Only the first byte of a run is decoded, for the error that is reported.
        const [few, many] = [8, 5000].map((length) =>
          seededBytes(length).map((byte) => byte & 0x33)
        );
        const work = await workFor(layout, message, many);
        assertEquals(work, await workFor(layout, message, few), `lead ${i}, ${byteOrder}`);
        assert(work.errors === 1 && work.reads >= 2 && work.reads < 10, JSON.stringify(work));
      }
    }
  }
});

const SLIP = { body: array(u8, { before: 0xc0 }), end: constant(u8, 0xc0) };

/** Frames, each with a byte on which a line can stick without ever completing one. */
const STUCK: [Record<string, FieldLike>, number][] = [
  [SLIP, 0],
  [{ name: cString() }, 0x41],
  [{ name: cString({ charset: "UTF-16LE" }) }, 0x41],
  [{ high: uint(4), name: cString(), low: uint(4) }, 0x41],
  [{ start: constant(u8, 0x7e), ...SLIP }, 0x7e],
  [{ start: constant(u8, 1), data: bytes(u16), end: constant(u16, 0x0103) }, 1],
  [{ inner: mapped(struct({ id: u8, name: cString() }), String, () => ({ id: 0, name: "" })) }, 9],
  [{ inner: sized(u16, struct({ list: array(u8, rest), end: constant(u8, 2) })) }, 1],
  [{ names: array(cString(), 2) }, 0x41],
  [{ tag: u8, body: choice("tag", { 1: struct(SLIP), 2: cString() }) }, 1],
];

/** How many decodes the stream starts from the beginning, and what it gives. */
async function triesFor(layout: Layout<unknown>, chunks: Iterable<Uint8Array>, maxBytes?: number) {
  const { codec } = rootOf("watch a layout", layout);
  const { read } = codec;
  let tries = 0;
  codec.read = (...args) => (tries += args[2].paused?.length ? 0 : 1, read.apply(codec, args));
  try {
    return { events: outline(await skipped(layout, chunks, maxBytes)), tries };
  } finally {
    codec.read = read;
  }
}

test("a stuck line is dropped without a decode from each of its bytes", async () => {
  for (const [i, [fields, byte]] of STUCK.entries()) {
    for (const layout of bothForms(struct(fields) as Layout<unknown>)) {
      for (const [size, maxBytes] of [[8192], [100], [8192, 600], [100, 600]]) {
        const line = chunksOf(new Uint8Array(8192).fill(byte), size);
        const { events, tries } = await triesFor(layout, line, maxBytes);
        assertEquals(events, [[0, 8192]]);
        // These find the run's first error.
        assert(tries > 0 && tries < 30, `${tries} tries for layout ${i}`);
      }
    }
  }
});

test("a mark must come within maxBytes, unless the input ends there", async () => {
  const layout = struct({ body: array(u8, { before: 0xc0 }), last: u8 }) as Layout<unknown>;
  const { events, tries } = await triesFor(layout, chunksOf(new Uint8Array(5000), 7), 100);
  assertEquals(events, [[0, 4901], { body: Array(98).fill(0), last: 0 }]);
  assert(tries < 30, `${tries} tries`);
});

test("ruling out starts changes no value and no run, also at the edge of maxBytes", async () => {
  for (const [i, [fields, byte]] of STUCK.entries()) {
    const layout = struct(fields) as Layout<unknown>;
    const common = [0, 0, 1, 2, 3, 0x7e, 0xc0, byte];
    for (const maxBytes of [5, 6, 9, 300]) {
      const source = seededBytes(300, i * 1000 + maxBytes)
        .map((random, at) => at % 60 < 12 ? byte : common[random % 8]);
      assertEquals(
        outline(await eventsOf(layout, source, maxBytes)),
        naive(layout, source, maxBytes),
      );
    }
  }
});

test("a frame after noise is passed on as soon as its last byte comes", () => {
  const splitter = new Splitter(
    rootOf("test", struct({ start: constant(u8, 1), ...SLIP })),
    99,
    true,
  );
  const values: unknown[] = [];
  const counts = [9, 9, 1, 5, 5, 0xc0].map((byte) => {
    splitter.push(Uint8Array.of(byte), values);
    return values.length;
  });
  assertEquals(counts, [0, 0, 0, 0, 0, 2]);
});

test("what onSkip throws ends the stream and cancels the source, after the earlier values", async () => {
  const failure = new Error("too noisy");
  const cancelled = Promise.withResolvers<unknown>();
  const source = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(hex("3e0100aa 00 3e0100bb")),
    cancel: cancelled.resolve,
  });
  const reader = source.pipeThrough(
    new LayoutDecoderStream(Frame, {
      onSkip(run) {
        sameType<typeof run, { offset: number; length: number; error: LayoutError }>(true);
        throw failure;
      },
    }),
  ).getReader();
  assertEquals<unknown>((await reader.read()).value, frame("aa"));
  assertEquals(await assertRejects(() => reader.read()), failure);
  assertEquals(await cancelled.promise, failure);
});

test("a throw for the bytes that are held at the end fails the stream too", async () => {
  const stream = new LayoutDecoderStream(Frame, {
    onSkip({ error }) {
      throw error;
    },
  });
  const values = new Blob([hex("3e 05")]).stream().pipeThrough(stream);
  await assertRejects(() => Array.fromAsync(values), RangeError, "ended too soon");
});

test("onSkip must be a function, and does not hide a chunk that is not bytes", async () => {
  assertThrows(
    () => new LayoutDecoderStream(Frame, { onSkip: true as never }),
    TypeError,
    "onSkip",
  );
  await assertRejects(() => skipped(Frame, ["text" as never]), TypeError, "must be bytes");
});

test("frames behind a false start are lost if the source fails, and kept if it closes", async () => {
  function* failing() {
    yield hex("3e ff 00  3e 01 00 aa");
    throw new Error("unplugged");
  }
  const seen: unknown[] = [];
  await assertRejects(
    async () => {
      const stream = new LayoutDecoderStream(Frame, { onSkip() {} });
      for await (const value of sourceOf(failing()).pipeThrough(stream)) seen.push(value);
    },
    Error,
    "unplugged",
  );
  assertEquals(seen, []);
  assertEquals(outline(await skipped(Frame, [failing().next().value!])), [[0, 3], frame("aa")]);
});
