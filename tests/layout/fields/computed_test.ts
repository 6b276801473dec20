import { test } from "node:test";
import { crc32 } from "node:zlib";
import { assertEquals, assertThrows } from "@std/assert";
import {
  array,
  bigEndian,
  bytes,
  choice,
  computed,
  empty,
  enumeration,
  flag,
  layoutOf,
  littleEndian,
  mapped,
  OverflowError,
  rest,
  sized,
  struct,
  swapWords,
  uint,
  varint,
  when,
} from "../../../mod.ts";
import { assertCodes, assertUnreadable, assertUnwritable, bothForms, hex } from "../support.ts";

const u8 = uint(8);
const size = (covered: Uint8Array) => covered.length;
const sum = (covered: Uint8Array) => covered.reduce((a, b) => a + b, 0) & 255;

test("a computed field is checked when read, and worked out anew when written", () => {
  const Chunk = struct({
    length: uint(32),
    type: enumeration(uint(32), { header: 0x49484452, end: 0x49454e44 }),
    data: sized(
      "length",
      choice("type", { header: struct({ width: uint(32) }), end: empty }, bytes(rest)),
    ),
    crc: computed(uint(32), ["type", "data"], (covered) => crc32(covered)),
  });
  const end = { length: 0, type: "end", data: undefined, crc: 0xae426082 } as const;
  assertCodes(Chunk, "00000000 49454e44 ae426082", end, { type: "end", crc: 5 });
  assertUnreadable(
    Chunk,
    "00000000 49454e44 ae426083",
    RangeError,
    "field crc at byte 8: the value computed from type to data is 2923585666, not 2923585667 (0xae426082, not 0xae426083)",
  );

  const lenient = struct({ a: u8, sum: computed(u8, "a", sum, { check: false }) });
  for (const form of bothForms(lenient)) {
    assertEquals(form.decode([1, 9]), { a: 1, sum: 9 });
    assertEquals(form.encode({ a: 1, sum: 9 }), hex("01 01"));
  }
  const narrow = struct({ n: computed(u8, "a", size), a: bytes(rest) });
  assertUnwritable(narrow, { a: new Uint8Array(256) }, OverflowError, "field n at byte 0");
});

test("compute gets a copy, with its own bits as zeros", () => {
  const mirror = computed(bytes(2), "a", (covered) => covered.reverse());
  const source = hex("01 02 02 01");
  assertCodes(struct({ a: bytes(2), mirror }), source, { a: hex("01 02"), mirror: hex("02 01") });
  const parity = computed(uint(3), ["a", "b"], (covered) => covered[0] % 7);
  assertCodes(struct({ a: uint(2), parity, b: uint(3) }), "f3", { a: 3, parity: 0xc3 % 7, b: 3 });
});

test("what compute returns outlasts the bytes that it was given", () => {
  const layout = struct({
    a: bytes(2),
    copy: computed(bytes(varint(8)), "a", (covered) => covered),
  });
  assertCodes(layout, "0102 02 0102", { a: hex("0102"), copy: hex("0102") }, { a: [1, 2] });
});

test("computed fields may cover each other, be optional, and decide what is there", () => {
  const layout = struct({
    outer: computed(u8, ["inner", "data"], sum),
    inner: bigEndian(mapped(computed(u8, "data", size), (n) => `${n}`, Number)),
    checked: flag,
    code: uint(7),
    data: bytes(2),
    sum: when("checked", swapWords(computed(uint(32), "data", sum))),
  });
  const input = { checked: true, code: 0, data: hex("03 04") };
  assertCodes(
    layout,
    "89 02 80 0304 0007 0000",
    { ...input, outer: 0x89, inner: "2", sum: 7 },
    input,
  );

  const versioned = struct({
    size: computed(u8, "body", size),
    body: struct({ a: u8, extra: when(({ size }) => size > 1, u8) }),
    tail: when(({ size }) => size > 1, computed(u8, "body", sum)),
  });
  const body = { a: 1, extra: 2 };
  assertCodes(versioned, "02 01 02 03", { size: 2, body, tail: 3 }, { body });
  assertCodes(versioned, "01 01", { size: 1, body: { a: 1, extra: undefined }, tail: undefined }, {
    body: { a: 1 },
  });
  const odd = struct({
    size: computed(u8, "body", size),
    body: when(({ size }) => size === 0, u8),
  });
  assertUnwritable(odd, {}, TypeError, "field body at byte 1: a value must be given");
  assertUnwritable(odd, { body: 1 }, RangeError, "its condition is false");
  const knot = struct({
    a: computed(u8, "c", sum),
    b: choice("a", { 1: u8 }),
    c: computed(u8, "b", sum),
  });
  assertUnwritable(knot, { b: 1 }, RangeError, "depends on itself");
});

test("cases may be computed from different fields", () => {
  const sum = choice("tag", { 0: computed(u8, "a", size), 1: computed(u8, "b", size) });
  const layout = struct({ tag: u8, a: u8, b: uint(16), sum });
  assertCodes(layout, "01 00 0000 02", { tag: 1, a: 0, b: 0, sum: 2 }, { tag: 1, a: 0, b: 0 });
  for (const name of ["a", "b"] as const) {
    assertThrows(
      () => layout.field(name).set(new Uint8Array(5), 1),
      RangeError,
      '"sum" is computed',
    );
  }
});

test("a computed field that cannot work is refused when it is defined", () => {
  const crc = computed(u8, "a", sum);
  for (const [over, missing] of [[["x", "a"], "x"], [["a", "y"], "y"]] as const) {
    assertThrows(
      () => struct({ a: u8, b: computed(u8, over, size) }),
      RangeError,
      `covers "${missing}"`,
    );
  }
  assertThrows(() => struct({ b: u8, crc }), RangeError, 'covers "a", which is not in its struct');
  assertThrows(() => struct({ a: uint(4), b: uint(4), crc }), RangeError, "covers 4 bits");
  assertThrows(
    () => struct({ a: u8, b: u8, c: computed(u8, ["b", "a"], sum) }),
    RangeError,
    "in the opposite order",
  );
  assertThrows(
    () => struct({ x: computed(u8, "a", sum), a: computed(u8, "b", sum), b: crc }),
    RangeError,
    '"a" cannot be computed',
  );
  assertThrows(
    () => struct({ n: computed(u8, "a", size), a: choice("n", { 1: u8 }) }),
    RangeError,
    "until the case is chosen",
  );
  assertThrows(
    () => struct({ a: computed(varint(8), "a", size) }),
    RangeError,
    "its size must be fixed",
  );
  assertThrows(() => array(crc, 2), RangeError, "is computed");
  assertThrows(() => sized(1, crc), RangeError, "is computed");
  assertThrows(() => mapped(when("on", crc), Number, Number), RangeError, "is computed");
  assertThrows(() => computed(u8, ["a"] as never, sum), TypeError);
  assertThrows(() => computed(u8, "a", undefined as never), TypeError);
  assertThrows(() => computed(u8, "a", sum, { chekc: false } as never), TypeError);
});

test("compute gets memory of its own, which holds nothing else and which it may keep", () => {
  const kept: Uint8Array[] = [];
  const words = (covered: Uint8Array) => {
    kept.push(covered);
    return new Uint16Array(covered.buffer).reduce((a, b) => a + b, 0) & 0xffff;
  };
  const layout = struct({ d: bytes(4), sum: computed(uint(16), "d", words) });
  layoutOf(bytes(rest)).encode(new Uint8Array(200).fill(0x55));
  assertCodes(layout, "0101 0202 0303", { d: hex("0101 0202"), sum: 0x0303 });
  layoutOf(bytes(rest)).encode(new Uint8Array(200).fill(0x55));
  for (const copy of kept) assertEquals(new Uint8Array(copy.buffer), hex("0101 0202"));
});

test("a computed value in the input is ignored, also where the field has since become absent", () => {
  const short = computed(u8, "data", ({ length }) => Math.min(length, 3));
  const long = computed(uint(16), "data", size);
  for (
    const wide of [
      choice("short", { 3: long }, empty),
      when(({ short }) => short === 3, littleEndian(long)),
      choice("short", { 3: when(() => true, long) }, empty),
    ]
  ) {
    const layout = struct({ short, wide, data: bytes(rest) });
    const value = { short: 1, wide: undefined, data: hex("42") };
    assertCodes(layout, "01 42", value as never, { short: 3, wide: 200, data: [0x42] });
  }
  const mixed = struct({ tag: u8, a: choice("tag", { 0: empty, 1: long }, u8), data: bytes(0) });
  assertUnwritable(mixed, { tag: 0, a: 1, data: [] }, RangeError, "a value was given");
});

test("with copy: false, compute gets a view where it can, and the same bytes everywhere", () => {
  const source = hex("01 02 03");
  const views: boolean[] = [];
  const noting = (
    covered: Uint8Array,
  ) => (views.push(covered.buffer === source.buffer), sum(covered));
  const view = { copy: false };
  struct({ a: bytes(2), sum: computed(u8, "a", noting, view) }).decode(source);
  assertEquals(views, [true]);
  const inside = struct({ a: u8, sum: computed(u8, ["a", "b"], sum, view), b: u8 });
  assertCodes(inside, "01 03 02", { a: 1, sum: 3, b: 2 });
  const shifted = struct({ x: uint(4), a: uint(16), sum: computed(uint(4), "a", sum, view) });
  assertCodes(shifted, "f0 10 23", { x: 15, a: 258, sum: 3 });
});

test("a circle of computed fields is refused with each of their names, and the way out", () => {
  const covering = (first: string, last = first) => computed(u8, [first, last], size);
  assertThrows(
    () => struct({ length: covering("length", "sum"), body: u8, sum: covering("length", "body") }),
    RangeError,
    '"length" covers "sum", which covers "length" (have a total length cover only the body, and add',
  );
  assertThrows(
    () => struct({ outside: covering("a"), a: covering("b"), b: covering("c"), c: covering("a") }),
    RangeError,
    ': "a" covers "b", which covers "c", which covers "a" (',
  );
});
