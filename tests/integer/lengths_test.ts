// toBigEndian and toLittleEndian with options.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  type AnyInteger,
  Int16,
  Int32,
  intType,
  OverflowError,
  UInt32,
  uintType,
} from "../../mod.ts";
import { fromRoot } from "../support/process.js";
import { sameType } from "../support/type_checks.ts";
import { specsOf } from "../support/types.js";

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

/** Values and what Java's `BigInteger.toByteArray` gave. `ShortestBytes.java` has the format. */
const JAVA = readFileSync(fromRoot("tests/fixtures/shortest_bytes.txt"), "utf8").trim()
  .split(/\r?\n/).flatMap((line) => {
    const [power, ...recorded] = line.split(" ");
    return [-1n, 0n, 1n].map((step) => 2n ** BigInt(power) + step)
      .flatMap((exact) => [exact, -exact])
      .map((exact, i) => ({ exact, bytes: recorded[i] }));
  });

for (
  const { type, name, signed, min, max, fits } of specsOf(8, 16, 32, 64, 128, 1, 7, 24, 33, 256)
) {
  const cases = JAVA.filter(({ exact }) => fits(exact));

  test(`${name}: the shortest bytes are Java's, and unsigned ones lack its sign byte`, () => {
    assert([min, max].every((end) => cases.some(({ exact }) => exact === end)));
    for (const { exact, bytes } of cases) {
      const value = type.from(exact);
      const shortest = (more = {}) => hex(value.toBigEndian({ length: "shortest", ...more }));
      const unsigned = bytes.replace(/^00(?!$)/, "");
      assertEquals(shortest({ isUnsigned: false }), bytes);
      assertEquals(shortest(), signed ? bytes : unsigned);
      if (exact >= 0n) assertEquals(shortest({ isUnsigned: true }), unsigned);
      else assertThrows(() => shortest({ isUnsigned: true }), OverflowError, "is outside 0..");
    }
  });

  test(`${name}: a length gives the bytes that read back, or an OverflowError`, () => {
    for (const { exact, bytes } of cases) {
      const value = type.from(exact);
      const least = bytes.length / 2;
      for (const length of [least - 1, least, type.byteCount + 5]) {
        for (const isUnsigned of [false, true]) {
          const options = { length, isUnsigned };
          if ((isUnsigned ? BigInt.asUintN : BigInt.asIntN)(length * 8, exact) !== exact) {
            assertThrows(() => value.toLittleEndian(options), OverflowError);
            continue;
          }
          const big = value.toBigEndian(options);
          assertEquals(big.length, length);
          assertEquals(BigInt(`0x0${hex(big)}`), BigInt.asUintN(length * 8, exact));
          assertEquals(hex(value.toLittleEndian(options)), hex(big.toReversed()));
          assert(type.readBigEndian(big, options).equals(value));
        }
      }
    }
  });
}

test("the widest types, and the greatest length", () => {
  const signed = { length: "shortest", isUnsigned: false } as const;
  assertEquals(hex(uintType(4096).MAX.toBigEndian(signed)), `00${"ff".repeat(512)}`);
  assertEquals(hex(intType(4096).MIN.toLittleEndian(signed)), `${"00".repeat(511)}80`);
  assertEquals(hex(Int16.from(-2).toBigEndian({ length: 65536 })), `${"ff".repeat(65535)}fe`);
});

test("bad options are refused with their cause", () => {
  const refusals: [object, ErrorConstructor | typeof OverflowError, string][] = [
    [{ length: 1 }, OverflowError, "Cannot write Int32 as 1 signed byte: 131 is outside -128..127"],
    [{ length: 0 }, OverflowError, "as 0 signed bytes: 131 is outside 0..0"],
    ...[65537, 2 ** 40, Infinity, NaN, -1, 1.5]
      .map((length): (typeof refusals)[0] => [{ length }, RangeError, "from 0 to 65536"]),
    ...["short", "2", 2n, null, undefined]
      .map((length): (typeof refusals)[0] => [{ length }, TypeError, 'other than "shortest"']),
    [{ isUnsigned: true }, TypeError, "must be a number, not undefined"],
    [{ length: 2, isUnsigned: 1 }, TypeError, "isUnsigned must be true or false"],
    [{ length: 2, offset: 0 }, TypeError, '"offset" is not an option'],
  ];
  for (const [options, error, cause] of refusals) {
    for (const method of ["toBigEndian", "toLittleEndian"] as const) {
      assertThrows(() => Int32.from(131)[method](options as { length: 2 }), error, cause);
    }
  }
});

test("options may come from a class or another realm", () => {
  const instance = new class {
    length = 1;
  }();
  for (const options of [instance, runInNewContext("({ length: 1 })")]) {
    assertEquals(hex(UInt32.ONE.toBigEndian(options)), "01");
  }
});

test("as callbacks, the methods still compile and ignore their arguments", async () => {
  for (const value of [UInt32.ONE, uintType(40).ONE, UInt32.ONE as AnyInteger]) {
    for (const method of [value.toBigEndian.bind(value), value.toLittleEndian.bind(value)]) {
      const whole = method();
      for (const stray of [2, "ab", null, [1], new Uint8Array(2), { id: 1 }, value, Math.max]) {
        assertEquals([stray].map(method), [whole]);
        assertEquals(await Promise.resolve(stray).then(method), whole);
      }
      assertEquals([{ length: 2 }, { length: 1, name: "a" }].map(method), [whole, whole]);
    }
  }
  sameType<Parameters<UInt32["toBigEndian"]>, []>(true);
  sameType<Parameters<AnyInteger["toLittleEndian"]>, []>(true);
  sameType<Parameters<AnyInteger["toLocaleString"]>, []>(true);
});

test("an implementation of AnyInteger needs neither the options nor toLocaleString", () => {
  type Earlier = Omit<AnyInteger, "toBigEndian" | "toLittleEndian" | "toLocaleString"> & {
    toBigEndian(): Uint8Array<ArrayBuffer>;
    toLittleEndian(): Uint8Array<ArrayBuffer>;
  };
  sameType<Earlier extends AnyInteger ? true : false, true>(true);
});
