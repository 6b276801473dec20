import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { crc32, inflateSync } from "node:zlib";
import { assert, assertEquals } from "@std/assert";
import protobuf from "protobufjs";
import { Png } from "../../examples/formats/png.ts";
import { Message } from "../../examples/formats/protobuf.ts";
import { WasmModule } from "../../examples/formats/wasm.ts";
import { Wav } from "../../examples/formats/wav.ts";
import { Entry, nameOf } from "../../examples/formats/zip.ts";
import {
  assertCodes,
  assertSurvivesDamage,
  assertUnreadable,
  assertUnwritable,
  hex,
} from "../layout/support.ts";
import { fromRoot } from "../support/process.js";

const fixture = (name: string) => readFileSync(fromRoot(`tests/fixtures/${name}`));

test("protobuf: what protobufjs writes is read, and it reads what is written", () => {
  const { root } = protobuf.parse(`
    syntax = "proto3";
    message Inner { string name = 1; }
    message Outer {
      int32 small = 1; sint64 folded = 2; double ratio = 15; fixed32 tag = 16;
      Inner inner = 2048; repeated uint32 list = 536870911;
    }`);
  const Outer = root.lookupType("Outer");
  const object = {
    small: -1,
    folded: -2,
    ratio: 1.5,
    tag: 7,
    inner: { name: "é" },
    list: [1, 300],
  };
  const bytes = Outer.encode(object).finish();
  const inner = Message.encode([{ number: 1, type: "len", value: Buffer.from("é") }]);
  assertCodes(Message, bytes, [
    { number: 1, type: "varint", value: -1n },
    { number: 2, type: "varint", value: 3n },
    { number: 15, type: "i64", value: 0x3ff8000000000000n },
    { number: 16, type: "i32", value: 7 },
    { number: 2048, type: "len", value: inner },
    { number: 536870911, type: "len", value: hex("01 ac 02") },
  ]);
  const edited = Message.encode([...Message.decode(bytes), { number: 16, type: "i32", value: 9 }]);
  assertEquals(Outer.toObject(Outer.decode(edited), { longs: Number }), { ...object, tag: 9 });
  assertSurvivesDamage(Message, bytes, 600);
});

test("protobuf: negative integers are what protobufjs writes, and a bad key is refused", () => {
  const Numbers = protobuf.parse(
    "message Numbers { optional int32 a = 1; optional int64 b = 300; }",
  )
    .root.lookupType("Numbers");
  for (
    const [a, b] of [[-15, -1n], [-(2 ** 31), -(2n ** 63n)], [2 ** 31 - 1, 2n ** 63n - 1n]] as const
  ) {
    assertCodes(Message, Numbers.encode(Numbers.fromObject({ a, b: `${b}` })).finish(), [
      { number: 1, type: "varint", value: BigInt(a) },
      { number: 300, type: "varint", value: b },
    ]);
  }
  assertUnreadable(Message, "0e 00", RangeError, "type is 6");
  assertUnreadable(Message, "00 00 00 00", RangeError, "the number 0");
  assertUnwritable(Message, [{ number: 0, type: "i32", value: 0 }], RangeError, "the number 0");
  for (const number of [-1, 1.5, 2 ** 29]) {
    assertUnwritable(Message, [{ number, type: "varint", value: 0n }], RangeError, "field [0].");
  }
});

test("WebAssembly: the engine sees the exports that are read, and those that are written", () => {
  const bytes = new Uint8Array(fixture("module.wasm"));
  const module = WasmModule.decode(bytes);
  const exports = module.sections.find((section) => section.id === "export")!.content;
  const assertEngineAgrees = (compiled: WebAssembly.Module) =>
    assertEquals(
      WebAssembly.Module.exports(compiled).map(({ name, kind }) => [name, kind as string | number]),
      exports.map(({ name, kind }) => [name, kind]),
    );
  assert(exports.length > 3);
  assertEngineAgrees(new WebAssembly.Module(bytes));
  assertCodes(WasmModule, bytes, module);
  assertSurvivesDamage(WasmModule, bytes, 400);

  exports[0].name = "é".repeat(100);
  module.sections.push({ id: "custom", content: { name: "note", data: hex("01 02") } });
  const compiled = new WebAssembly.Module(WasmModule.encode(module));
  assertEngineAgrees(compiled);
  assertEquals(
    new Uint8Array(WebAssembly.Module.customSections(compiled, "note")[0]),
    hex("01 02"),
  );
});

test("PNG: a real file encodes back, and an added chunk gets zlib's CRC", () => {
  const file = fixture("image.png");
  const png = Png.decode(file);
  assertCodes(Png, file, png);
  const { width, height } = png.header.data;
  const rows = inflateSync(
    Buffer.concat(png.chunks.flatMap((chunk) => chunk.type === "IDAT" ? [chunk.data] : [])),
  );
  assertEquals([width, height, rows.length % height], [320, 200, 0]);

  const title = { type: "tEXt", data: { keyword: "Title", text: "café" } } as const;
  const edited = Buffer.from(Png.encode({ ...png, chunks: [title, ...png.chunks] }));
  assertEquals(edited.toString("latin1", 33, 51), "\0\0\0\ntEXtTitle\0café");
  let count = 0;
  for (let at = 8, end; at < edited.length; at = end + 4, count++) {
    end = at + 8 + edited.readUInt32BE(at);
    assertEquals(edited.readUInt32BE(end), crc32(edited.subarray(at + 4, end)));
  }
  assertEquals(count, png.chunks.length + 2);
  assertUnreadable(Png, file.subarray(0, -12), RangeError, "it needs 4 bytes, but none are left");
  assertSurvivesDamage(Png, edited, 200);
});

test("WAV: a file from sox has the samples that sox reads in it, and encodes back", () => {
  const [file, raw] = [fixture("tone.wav"), fixture("tone.s32")];
  const wav = Wav.decode(file);
  const { chunks } = wav.form;
  const format = chunks.find((chunk) => chunk.id === "format")!.body;
  assertEquals([format.channels, format.sampleRate], [3, 8000]);
  const samples = Int32Array.from(
    { length: raw.length / 4 },
    (_, i) => raw.readInt32LE(4 * i) >> 8,
  );
  assertEquals(chunks.find((chunk) => chunk.id === "data")!.body, samples);
  assert(samples.some((sample) => sample < -1 << 16) && samples.length % 2 === 1);
  assertCodes(Wav, file, wav);
  assertSurvivesDamage(Wav, file, 400);
});

test("ZIP: an entry encodes back, and code page 437 is as Python has it", () => {
  const file = fixture("zip64.zip");
  const at = file.indexOf("PK\x01\x02");
  const { value, end } = Entry.decodeAt(file, at);
  assertCodes(Entry, file.subarray(at, end), value);
  assertSurvivesDamage(Entry, file.subarray(at, end), 200);
  const name = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
  assertEquals(nameOf({ name, isUtf8: false }), `${fixture("cp437.txt")}`);
});
