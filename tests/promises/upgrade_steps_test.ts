// The steps of docs/upgrading.md that change code: each symptom appears, and its step mends it.

import { test } from "node:test";
import {
  array,
  bytes,
  type ByteSource,
  type Infer,
  type InferInput,
  intType,
  type Layout,
  struct,
  uint,
} from "@fixint/fixint";
import { assertEquals, assertThrows } from "@std/assert";

test("give a value that is read the type Infer", () => {
  const List = struct({ count: uint(8), items: array(uint(8), "count") });

  function _before(list: InferInput<typeof List>): number[] {
    // @ts-expect-error: `count` may be undefined, and `items` may have no `map`.
    return list.items.map((item) => item / list.count);
  }

  function after(list: Infer<typeof List>): number[] {
    return list.items.map((item) => item / list.count);
  }

  assertEquals(after({ count: 2, items: [4, 6] }), [2, 3]);
});

test("write the type of a variable that holds different layouts", () => {
  const InBytes = struct({ size: uint(8), data: bytes("size") });
  const InWords = struct({ size: uint(8), data: bytes(({ size }) => size * 2) });

  let _before = InBytes;
  // @ts-expect-error: InBytes can encode a value that has no `size`, and InWords cannot.
  _before = InWords;

  let after: Layout<{ size: number; data: Uint8Array }, { size: number; data: ByteSource }> =
    InBytes;
  after = InWords;

  assertEquals(after.encode({ size: 1, data: [7, 8] }), Uint8Array.of(1, 7, 8));
});

test("give a struct the length that it has", () => {
  // In the first release, this read one byte wherever it was used.
  const Before = struct({ data: bytes(({ size = 1 }) => size) });
  assertThrows(() => Before.decode([7, 8]), TypeError);
  assertEquals(struct({ size: uint(8), item: Before }).decode([2, 7, 8]).item.data.length, 2);

  const After = struct({ data: bytes(1) });
  assertEquals(struct({ size: uint(8), item: After }).decode([2, 7, 8]).item.data.length, 1);
});

test("declare the name of a length as a string", () => {
  function _before<Name extends string>(name: Name): Uint8Array {
    const Blob = struct({ size: uint(8), data: bytes(name) });
    // @ts-expect-error: the input type depends on Name.
    return Blob.encode({ size: 1, data: [7] });
  }

  function after(name: string): Uint8Array {
    const Blob = struct({ size: uint(8), data: bytes(name) });
    return Blob.encode({ size: 1, data: [7] });
  }

  assertEquals(after("size"), Uint8Array.of(1, 7));
});

test("replace a class of another width with intType", () => {
  const Int24 = intType(24);
  assertEquals(Int24.MAX.add(1), Int24.MIN);
});

test("annotate a lambda that is chained on a callback's field", () => {
  const sizes = array(uint(8), 2);
  // @ts-expect-error: `sum` and `size` implicitly have the type any.
  const _before = bytes(({ sizes }) => sizes.reduce((sum, size) => sum + size));
  const after = bytes(({ sizes }) => sizes.reduce((sum: number, size: number) => sum + size));
  assertEquals(struct({ sizes, data: after }).decode([1, 1, 7, 8]).data, Uint8Array.of(7, 8));
});
