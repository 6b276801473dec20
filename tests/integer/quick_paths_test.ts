// The quick paths for operands of 32, 64 and 128 bits, at their edges and against bigint.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { OverflowError } from "../../mod.ts";
import { typeOfWidth } from "../../src/integer/all.ts";
import { without } from "./without.ts";

const OPERATIONS = {
  add: (a: bigint, b: bigint) => a + b,
  sub: (a: bigint, b: bigint) => a - b,
  mul: (a: bigint, b: bigint) => a * b,
  and: (a: bigint, b: bigint) => a & b,
  or: (a: bigint, b: bigint) => a | b,
  xor: (a: bigint, b: bigint) => a ^ b,
};
const METHODS = Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[];

/** The values around each power of two at which a path ends, with both signs. */
const EDGES = [0n, 31n, 32n, 33n, 53n, 63n, 64n, 65n, 96n, 127n, 128n, 129n, 192n]
  .flatMap((power) => [-1n, 0n, 1n].map((step) => (1n << power) + step))
  .concat(0x123456789abcdn, 0x0123456789abcdef1122334455667788n)
  .flatMap((value) => [value, -value]);

const isSafe = (value: bigint): boolean => Number.isSafeInteger(Number(value));

/** A value as a bigint, and as a number too where a number holds it. */
const formsOf = (value: bigint): (bigint | number)[] =>
  isSafe(value) ? [value, Number(value)] : [value];

for (const type of [32, 64, 128].flatMap((n) => [typeOfWidth(n, true), typeOfWidth(n, false)])) {
  const { bits, signed } = type;
  const prototype = Object.getPrototypeOf(type.ZERO);
  const wrap = (value: bigint) => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  const inside = EDGES.filter((value) => wrap(value) === value);

  /** Checks one operation on every edge, and that it does not call the method `key` of `owner`. */
  const check = (
    method: keyof typeof OPERATIONS,
    operand: bigint | number,
    owner: object,
    key: string,
  ): void => {
    const values = inside.map((a) => type.wrap(a));
    assertEquals(
      without(owner, key, () => values.map((value) => value[method](operand))),
      inside.map((a) => type.wrap(wrap(OPERATIONS[method](a, BigInt(operand))))),
      `${method}(${operand})`,
    );
  };

  // The conversion that all types share ends in `wrap`.
  test(`${type.name}: no number or bigint that fits takes the shared conversion`, () => {
    for (const operand of [...inside.flatMap(formsOf), -0]) {
      for (const method of METHODS) check(method, operand, type, "wrap");
    }
  });

  test(`${type.name}: no quick path takes what does not fit`, () => {
    const refusals: [unknown, ErrorConstructor | typeof OverflowError, string][] = [
      ...EDGES.filter((value) => wrap(value) !== value).flatMap(formsOf)
        .map((value): (typeof refusals)[0] => [value, OverflowError, "it is outside"]),
      [2 ** 53, RangeError, "may be rounded"],
      [-(2 ** 53), RangeError, "may be rounded"],
      [0.5, RangeError, "not a whole number"],
      [2 ** 32 + 0.5, RangeError, "not a whole number"],
      [NaN, RangeError, "not a finite number"],
      [Infinity, RangeError, "not a finite number"],
      ...["1", true, null, undefined, Object(1), Object(1n), { low: 1, high: 0 }]
        .map((value): (typeof refusals)[0] => [value, TypeError, "pass a"]),
    ];
    for (const [operand, error, cause] of refusals) {
      const runs = METHODS.map((method) => () => type.ONE[method](operand as number));
      for (const run of runs) {
        assertThrows(run, error, cause);
        assertThrows(run, error, `as an operand of ${type.name}`);
      }
    }
  });

  if (bits !== 64) continue;

  // `convertMultiword` ends in `make`.
  test(`${type.name}: masks, small terms and factors need no call to convert them`, () => {
    for (const mask of [0, -0, 0xff, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1]) {
      for (const method of ["and", "or", "xor"] as const) check(method, mask, prototype, "make");
    }
    for (const term of [0, 1, 2 ** 31 - 1, ...signed ? [-1, -(2 ** 31)] : [2 ** 32 - 1]]) {
      for (const method of ["add", "sub"] as const) check(method, term, prototype, "make");
    }
    for (const factor of inside.flatMap(formsOf)) {
      if (typeof factor === "bigint" || factor >= 0) check("mul", factor, prototype, "make");
    }
  });

  test(`${type.name}: toNumber and toString, where one word is printed without a bigint`, () => {
    for (const exact of inside) {
      const value = type.wrap(exact);
      if (isSafe(exact)) assertEquals(value.toNumber(), Number(exact));
      else assertThrows(() => value.toNumber(), OverflowError, "use toBigInt");
      const print = () => value.toString();
      assertEquals(exact >> 32n ? print() : without(prototype, "toBigInt", print), `${exact}`);
      assertEquals(value.toString(16), exact.toString(16));
    }
    assertThrows(() => type.ONE.toString(1), RangeError, "the radix");
  });
}
