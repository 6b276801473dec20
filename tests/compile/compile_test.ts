// The suites in tests/layout and tests/examples run each layout compiled as well, and fail if valid
// input falls back on the interpreter.

import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  bytes,
  choice,
  type FieldLike,
  flag,
  int,
  type Layout,
  pad,
  rest,
  struct,
  uint,
  when,
} from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { assertCodes, assertUnreadable, bothForms, hex, outcomeOf } from "../layout/support.ts";
import { IS_QUICK } from "../support/depth.ts";
import { seededBytes } from "../support/property.js";

const u8 = uint(8);

test("field names stay data, whatever they hold", () => {
  const names = [
    'a"b',
    "a'b",
    "a`${b}`",
    "back\\",
    "\\u0041",
    "line\nend",
    "cr\r",
    "\u2028\u2029",
    "*/",
    "</script>",
    '"]; throw new Error("ran"); //',
    "",
    "constructor",
    "toString",
    "value",
    "bytes",
    "v0",
    "\ud800",
    "$&",
  ];
  for (const name of names) {
    const layout = struct({
      [name]: u8,
      data: bytes(name),
      more: bytes((e) => e[name]),
      body: choice(name, { 1: u8 }),
    });
    assertCodes(
      layout,
      "01 07 08 09",
      { [name]: 1, data: hex("07"), more: hex("08"), body: 9 } as never,
    );
    assertEquals(assertUnreadable(layout, "", RangeError, "needs 1 byte").path, name);
  }
});

test("good input never falls back on the ordinary layout", () => {
  let calls = 0;
  const layout = compile(
    struct({ on: flag, n: int(7), data: bytes(({ n }) => (calls++, n)), last: u8 }),
  );
  // A bigint and an array take the slower checks, but are not done again.
  assertEquals(
    layout.decode(layout.encode({ on: true, n: 1n as never, data: [5], last: 2 })).last,
    2,
  );
  assertEquals(calls, 2);
  assertThrows(() => layout.decode([1, 5]), RangeError, "field last");
  assertEquals(calls, 4);
});

test("a callback that destructures its fields gets them without a proxy, compiled or not", () => {
  const proxiesFor = (length: (earlier: Record<string, number>) => number) => {
    const original = globalThis.Proxy;
    let count = 0;
    globalThis.Proxy = new original(original, {
      construct: (_, [target, handler]) => (count++, new original(target, handler)),
    });
    try {
      const layout = struct({ n: u8, data: bytes(length), extra: when(length, u8) });
      assertCodes(layout, "01 07 08", { n: 1, data: hex("07"), extra: 8 });
    } finally {
      globalThis.Proxy = original;
    }
    return count;
  };
  assertEquals([proxiesFor(({ n }) => n), proxiesFor(({ n: size }) => size)], [0, 0]);
  assert(proxiesFor((earlier) => earlier.n) > 0);
});

test("the methods of a compiled layout reach every function that was generated for it", () => {
  const original = globalThis.Function;
  const calls: number[] = [];
  // Generated code is a function that returns the function to run.
  globalThis.Function = Object.assign(function (...text: string[]) {
    return (...values: unknown[]) => {
      const built = new original(...text)(...values);
      if (typeof built !== "function") return built;
      const index = calls.push(0) - 1;
      return (...args: unknown[]) => (calls[index]++, built(...args));
    };
  }, { prototype: original.prototype }) as never;
  try {
    assertCodes(struct({ n: u8, data: bytes("n") }), "01 07", { n: 1, data: hex("07") });
    assertCodes(struct({ n: u8, body: choice("n", { 1: u8 }) }), "01 07", { n: 1, body: 7 });
  } finally {
    globalThis.Function = original;
  }
  assert(calls.length >= 4 && !calls.includes(0), `calls of each function: ${calls}`);
});

test("a function sees the same fields however it is written", () => {
  type Earlier = Record<string, number>;
  const functions = [
    ({ a, b: other }: Earlier) => a + other,
    ({ a, ...others }: Earlier) => a + others.b,
    ({ a = 9, ["b"]: b }: Earlier) => a + b,
    (earlier: Earlier) => earlier.a + earlier.b,
    function ({ a }: Earlier) {
      return a + arguments[0].b;
    },
    (({ a, b }: Earlier) => a + b).bind(null),
  ];
  for (const length of functions) {
    assertCodes(struct({ a: u8, b: u8, data: bytes(length) }), "01 01 07 08", {
      a: 1,
      b: 1,
      data: hex("07 08"),
    });
  }
});

test("a compiled layout has every member of a layout, and is a field", () => {
  const plain = struct({ a: uint(4), b: uint(12) });
  const quick = compile(compile(plain));
  assert(quick !== plain && compile(quick) === quick);
  assertEquals([quick.byteLength, quick.diagram(), quick.field("b").get([1, 2])], [
    2,
    plain.diagram(),
    258,
  ]);
  assertCodes(struct({ quick }, { byteOrder: "little" }), "21 00", { quick: { a: 1, b: 2 } });
  assertThrows(() => compile(u8 as never), TypeError, "the layout must be");
});

/** A random struct of only numbers, flags, padding, views and such structs, which compiles to one function. */
function flatStruct(roll: (sides: number) => number, depth: number): Layout<unknown, never> {
  const n = `n${depth}`;
  const fields: Record<string, FieldLike> = {
    [n]: uint(2),
    [`m${depth}`]: uint(2),
    gap: pad(3),
    on: flag,
  };
  for (let i = roll(4); i >= 0; i--) {
    const split = 1 + roll(15);
    const length = [roll(12), u8, n, ({ m0 }: Record<string, number>) => m0 * 3][roll(4)];
    fields[`a${i}`] = int(split);
    fields[`b${i}`] = uint(16 - split);
    fields[`c${i}`] = depth < 2 && roll(3) === 0
      ? flatStruct(roll, depth + 1)
      : bytes(length, { copy: false });
  }
  if (depth === 0 && roll(2) === 0) fields.tail = bytes(rest, { copy: false });
  return struct(fields, { byteOrder: roll(2) ? "big" : "little" });
}

test("a flat struct is written over its own source, wherever that lies, or not at all", () => {
  for (let seed = 1; seed <= (IS_QUICK ? 10 : 150); seed++) {
    const dice = seededBytes(500, seed);
    let thrown = 0;
    const [plain, quick] = bothForms(flatStruct((sides) => dice[thrown++] % sides, 0));
    const start = seededBytes(1200, -seed).map((byte) => byte & 0x1f);
    const decoded = plain.decodeAt(start.subarray(0, 1000), 20);
    const expected = plain.encode(decoded.value as never);
    assertEquals(
      [quick.decode(start.subarray(0, 1000), 20), quick.encode(decoded.value as never)],
      [decoded.value, expected],
    );
    for (const at of [0, 17, 20, 21, 100]) {
      const memory = start.slice();
      const value = quick.decode(memory.subarray(0, 1000), 20) as Record<string, unknown>;
      for (const changes of [{ on: 1 }, { a0: 1 << 15 }, { c0: "text" }]) {
        assertThrows(() => quick.encodeInto({ ...value, ...changes } as never, memory, at));
      }
      assertThrows(
        () => quick.encodeInto(value as never, memory.subarray(0, at + expected.length - 1), at),
        RangeError,
        "needs",
      );
      assertEquals(memory, start);
      assertEquals(quick.encodeInto(value as never, memory, at), expected.length);
      assertEquals(
        memory,
        Uint8Array.of(
          ...start.subarray(0, at),
          ...expected,
          ...start.subarray(at + expected.length),
        ),
      );
    }
  }
});

test("a flat struct fills in and checks its lengths", () => {
  const layout = struct({
    n: uint(4),
    m: uint(4),
    a: bytes("n"),
    b: bytes("n"),
    c: bytes(({ m }) => m),
  });
  const destination = new Uint8Array(4);
  assertEquals(compile(layout).encodeInto({ m: 1, a: [7], b: [8], c: [9] }, destination), 4);
  assertEquals(destination, hex("11 07 08 09"));
  for (
    const changes of [{ b: [] }, { n: 2 }, { c: [] }, {
      a: new Uint8Array(16),
      b: new Uint8Array(16),
    }]
  ) {
    const value = { m: 1, a: [7], b: [8], c: [9], ...changes };
    const [plain, quick] = bothForms(layout).map((form) =>
      outcomeOf(() => form.encodeInto(value, new Uint8Array(50)))
    );
    assert(plain.error);
    assertEquals(quick, plain);
  }
});

test("two shared buffers over the same memory count as one", () => {
  const memory = new Uint8Array(new SharedArrayBuffer(4));
  memory.set([7, 8, 9]);
  const twin = new Uint8Array(structuredClone(memory.buffer));
  compile(struct({ a: u8, data: bytes(rest) })).encodeInto(
    { a: 1, data: twin.subarray(0, 3) },
    memory,
  );
  assertEquals([...memory], [1, 7, 8, 9]);
});
