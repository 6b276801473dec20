import { test } from "node:test";
import { inspect } from "node:util";
import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import Long from "long";
import { Int128, Int64, Int8, intType, OverflowError, UInt128, UInt64, UInt8 } from "../../mod.ts";
import { boundaries, SPECS } from "../support/types.js";
import { TESTED } from "./widths.js";

for (const { type, name, min, max, wrap, fits } of TESTED) {
  const isEdge = (k, bits) =>
    [bits, type.bits].some((width) => k === width - 1 || k === width) ||
    k <= 128 && (k % 8 === 0 || k % 8 === 7);
  const checkConversions = (input, exact) => {
    assertEquals(type.wrap(input).toBigInt(), wrap(exact));
    assertEquals(type.saturate(input).toBigInt(), exact < min ? min : exact > max ? max : exact);
    assertEquals(type.tryFrom(input)?.toBigInt(), fits(exact) ? exact : undefined);
    if (fits(exact)) assertEquals(type.from(input), type.wrap(exact));
    else assertThrows(() => type.from(input), OverflowError, `outside ${min}..${max}`);
  };

  test(`${name}: converts from every type, bigints and numbers`, () => {
    for (const source of TESTED) {
      for (const exact of boundaries(source, (k) => isEdge(k, source.bits))) {
        checkConversions(source.type.from(exact), exact);
      }
    }
    for (
      const exact of boundaries({
        bits: Math.max(type.bits, 128) + 3,
        wrap: (value) => value,
      })
    ) {
      checkConversions(exact, exact);
      checkConversions({ toBigInt: () => exact }, exact);
      if (Number.isSafeInteger(Number(exact))) checkConversions(Number(exact), exact);
    }
    checkConversions(-0, 0n);
  });

  test(`${name}: refuses what is not an exact integer`, () => {
    for (const number of [1.5, NaN, Infinity, 2 ** 53, -(2 ** 53)]) {
      for (const method of ["from", "wrap", "saturate"]) {
        assertEquals(assertThrows(() => type[method](number)).name, "RangeError");
      }
      assertEquals(type.tryFrom(number), undefined);
    }
    for (const value of ["1", null, undefined, true, {}, [1], Symbol(), () => 1]) {
      for (const method of ["from", "tryFrom", "wrap", "saturate"]) {
        assertThrows(() => type[method](value), TypeError, ` to ${name}: pass a`);
      }
    }
    assertThrows(() => new type(1), TypeError, `use ${name}.from`);
  });

  test(`${name}: deep equality tells values and types apart`, () => {
    assertEquals(type.wrap(3).sub(type.wrap(2)), type.ONE);
    assertNotEquals(type.ONE, type.ZERO);
    assertNotEquals(type.MAX, type.MAX.withBit(Math.max(type.bits - 2, 0), false));
    for (const other of TESTED) if (other.type !== type) assertNotEquals(other.type.ONE, type.ONE);
  });
}

for (const { type, name } of SPECS) {
  test(`${name}: is one object of int32 fields`, () => {
    const fields = Object.values(type.MAX);
    assertEquals(fields.length, Math.ceil(type.bits / 32));
    assertEquals(fields.map((field) => field | 0), fields);
  });
}

test("conversions that other libraries got wrong", () => {
  assertThrows(() => Int64.from(2 ** 63), RangeError, "pass a bigint");
  assertEquals(UInt64.from(4807549482).toString(), "4807549482");
  assertEquals(UInt64.from(0x80000000).toHex(), "0000000080000000");
  assertThrows(() => UInt8.from(256), OverflowError, "use UInt8.wrap");
  assertThrows(() => UInt8.from(-1), OverflowError, "Cannot convert -1 to UInt8");
  assertEquals(UInt64.saturate(Int128.from(2n ** 64n + 9n)), UInt64.MAX);
  assertEquals(UInt128.from(2n ** 64n + 3n).toString(), "18446744073709551619");
});

test("a Long converts exactly, and a toBigInt that gives something else is refused", () => {
  assertEquals(UInt64.from(Long.MAX_UNSIGNED_VALUE), UInt64.MAX);
  assertEquals(Int64.wrap(Long.MAX_UNSIGNED_VALUE), Int64.from(-1));
  assertThrows(() => UInt8.from(Long.NEG_ONE), OverflowError, "Cannot convert -1 to UInt8");
  assertThrows(() => Int8.from(UInt8.MAX), OverflowError, "Cannot convert 255 to Int8");
  for (const { type } of TESTED) {
    for (const method of ["from", "tryFrom", "wrap", "saturate"]) {
      assertThrows(() => type[method]({ toBigInt: () => 1 }), TypeError, "gives no bigint");
    }
  }
  // One that itself converts must not disturb the conversion that called it.
  assertEquals(Int128.wrap({ toBigInt: () => Int128.wrap(-5n).toBigInt() + 6n }), Int128.ONE);
});

test("toNumber goes up to the last safe integer", () => {
  for (const sign of [1, -1]) {
    assertEquals(Int128.from(sign).mul(2 ** 53 - 1).toNumber(), sign * (2 ** 53 - 1));
    assertThrows(() => Int64.from(sign).shl(53).toNumber(), OverflowError);
  }
});

test("messages name the operation and the way out", () => {
  const message = (run) => assertThrows(run).message;
  assertEquals(
    message(() => Int8.MAX.checkedAdd(1)),
    "Cannot compute 127 + 1 as Int8: the result is outside -128..127 (to wrap, use add)",
  );
  assertEquals(
    message(() => Int8.ONE.add(UInt8.ONE)),
    "Cannot use a UInt8 as an operand of Int8: convert it with Int8.from or Int8.wrap",
  );
  assertEquals(
    message(() => Int64.MIN.checkedSub(1)),
    "Cannot compute -9223372036854775808 - 1 as Int64: the result is outside " +
      "-9223372036854775808..9223372036854775807 (to wrap, use sub)",
  );
  assertEquals(
    message(() => Int8.MAX.nextMultipleOf(10)),
    "Cannot compute the next multiple of 10 from 127 as Int8: the result is outside -128..127",
  );
  assertEquals(
    message(() => Int8.MIN.isqrt()),
    "Cannot take the square root of -128: it is negative",
  );
  assertEquals(message(() => Int8.ONE.div(0)), "Cannot divide 1 by zero");
  assertEquals(
    message(() => Int8.ONE.rotateLeft(0.5)),
    "Cannot rotate: the count must be a whole number, not 0.5",
  );
  assertThrows(() => Int8.from("1"), TypeError, "use Int8.parse");
  assertThrows(() => Int8.from(1n << 1_000_000n), OverflowError, "a bigint of over 256 bits");
  assertThrows(() => UInt64.MAX.toNumber(), OverflowError, "use toBigInt");
});

test("from and wrap work as callbacks, and the other statics say how to", () => {
  assertEquals([1, 2].map(Int8.from), [Int8.ONE, Int8.from(2)]);
  assertEquals([257].map(Int8.wrap), [Int8.ONE]);
  assertThrows(() => ["1"].map(Int8.fromHex), TypeError, "apart from its class");
  for (const { type } of TESTED) {
    assertEquals([[1].map(type.from), [1].map(type.wrap)], [[type.ONE], [type.ONE]]);
    // Else the index would be taken for an offset or a radix.
    for (const method of ["readBigEndian", "readLittleEndian", "parse", "tryParse"]) {
      assertThrows(() => [new Uint8Array(32)].map(type[method]), TypeError, "apart from its class");
    }
  }
});

test("a value prints, but takes no operator", () => {
  const value = Int8.from(-2);
  assertEquals(`${value}`, "-2");
  assertEquals(inspect([value]), "[ Int8(-2) ]");
  assertEquals(JSON.stringify({ id: UInt64.MAX }), '{"id":"18446744073709551615"}');
  assertThrows(() => value + value, TypeError, "add");
  assertThrows(() => value < Int8.ONE, TypeError, "compare");
});

test("a comparison advises widening, because wrapping its operand would change the answer", () => {
  const advice = "(to compare, widen the type or use toBigInt())";
  for (const { type, name, min, max } of TESTED) {
    const { ONE, MIN, MAX } = type;
    const comparisons = [
      ...["equals", "lt", "le", "gt", "ge", "compare", "min", "max"]
        .map((method) => (other) => ONE[method](other)),
      (other) => ONE.clamp(other, MAX),
      (other) => ONE.clamp(MIN, other),
    ];
    const outside = [min - 1n, max + 1n, 2n ** 300n]
      .flatMap((exact) => [exact, ...[Number(exact)].filter(Number.isSafeInteger)]);
    const foreign = [intType(7).ONE, intType(100).ONE, { toBigInt: () => 1n }];
    for (const compare of comparisons) {
      for (const other of outside) {
        assertThrows(() => compare(other), OverflowError, `outside ${min}..${max} ${advice}`);
      }
      for (const other of foreign) {
        assertThrows(() => compare(other), TypeError, `: convert it with ${name}.from ${advice}`);
      }
      for (const other of [1.5, NaN, 2 ** 53, "1", null]) {
        const { constructor, message } = assertThrows(() => ONE.add(other));
        assertThrows(() => compare(other), constructor, message);
      }
    }
    assertThrows(
      () => ONE.add(max + 1n),
      OverflowError,
      `(to keep the low bits, use ${name}.wrap)`,
    );
  }
});
