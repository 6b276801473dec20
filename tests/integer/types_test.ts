// The compiler makes most of these checks: `deno test` fails if one stops holding.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  type BinaryInteger,
  Int128,
  Int16,
  Int32,
  Int64,
  Int8,
  type IntegerType,
  UInt128,
  UInt16,
  UInt32,
  UInt64,
  UInt8,
} from "../../mod.ts";
import { sameType } from "../support/type_checks.ts";

test("mixing two types does not compile", () => {
  // @ts-expect-error: another signedness
  assertThrows(() => Int8.ONE.add(UInt8.ONE), TypeError);
  // @ts-expect-error: another width
  assertThrows(() => Int8.ONE.lt(Int16.ONE), TypeError);
  // @ts-expect-error: another signedness
  assertThrows(() => UInt32.ONE.xor(Int32.ONE), TypeError);
  // @ts-expect-error: another signedness
  assertThrows(() => Int64.ONE.mul(UInt64.ONE), TypeError);
  // @ts-expect-error: another signedness
  assertThrows(() => UInt128.ONE.equals(Int128.ONE), TypeError);
  // @ts-expect-error: the constructor is not public
  assertThrows(() => new Int8(), TypeError);
});

test("a generic function takes all ten types", () => {
  function sum<T extends BinaryInteger<T>>(type: IntegerType<T>, values: T[]): T {
    return values.reduce((total, value) => total.add(value), type.ZERO);
  }
  function three<T extends BinaryInteger<T>>(type: IntegerType<T>): T {
    return sum(type, [type.parse("1").mul(1), type.from(type.ONE).type.wrap(2)]);
  }
  const narrow = [three(Int8), three(UInt8), three(Int16), three(UInt16), three(Int32)] as const;
  const wide = [three(UInt32), three(Int64), three(UInt64), three(Int128), three(UInt128)] as const;
  sameType<typeof narrow, readonly [Int8, UInt8, Int16, UInt16, Int32]>(true);
  sameType<typeof wide, readonly [UInt32, Int64, UInt64, Int128, UInt128]>(true);
  assertEquals([...narrow, ...wide].join(""), "3333333333");
});

test("inherited statics give the class they are called on", () => {
  const results = [
    Int64.parse("1"),
    UInt8.tryReadBigEndian([1]),
    Int8.ONE.type.saturate(1),
  ] as const;
  sameType<typeof results, readonly [Int64, UInt8 | undefined, Int8]>(true);
  assertEquals(results, [Int64.ONE, UInt8.ONE, Int8.ONE]);
});
