// One suite, run for the ten types and for other widths against the model.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { OverflowError } from "../../mod.ts";
import { IS_FULL, sweep } from "../support/depth.ts";
import { forAll } from "../support/property.js";
import { anyValue, boundaries, everyValue } from "../support/types.js";
import { modelOf, RANGE } from "./model.js";
import { TESTED } from "./widths.js";

/** Where the model has a bigint, the result must be that value of `type`, in its one canonical state. */
function agrees(type, actual, expected) {
  if (typeof expected === "bigint") {
    if (actual?.constructor !== type || actual.toBigInt() !== expected) return false;
    const canonical = type.from(expected);
    for (const key in actual) if (!Object.is(actual[key], canonical[key])) return false;
    return true;
  }
  if (typeof expected !== "object") return Object.is(actual, expected);
  if ("raw" in expected) return actual === expected.raw;
  const keys = Object.keys(expected);
  return actual.constructor === expected.constructor &&
    Object.keys(actual).length === keys.length &&
    keys.every((key) => agrees(type, actual[key], expected[key]));
}

function check(type, expected, a, method, ...args) {
  let actual;
  try {
    actual = type.from(a)[method](...args);
  } catch (error) {
    actual = error.name;
  }
  if (agrees(type, actual, expected)) return;
  const show = (value) => JSON.stringify(value, (_, v) => typeof v === "bigint" ? `${v}` : v);
  throw new Error(
    `${type.name}(${a}).${method}(${show(args)}) gave ${show(actual)}, not ${show(expected)}`,
  );
}

/** Millions of checks end in an expected error, and stack traces would be most of their time. */
function withoutStacks(run) {
  return () => {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    try {
      run();
    } finally {
      Error.stackTraceLimit = limit;
    }
  };
}

for (const spec of TESTED) {
  const { type, name, bits, min, max, wrap } = spec;
  const model = modelOf(spec);
  const value = anyValue(spec);
  const unary = Object.entries(model.unary);
  const binary = Object.entries(model.binary).map(([key, rule]) => {
    const [method, word] = key.split(" ");
    return [rule, method, { true: true, false: false }[word] ?? word];
  });
  const checkUnary = (a) => {
    for (const [method, rule] of unary) check(type, rule(a), a, method);
  };
  const checkBinary = (a, b, operand = type.from(b)) => {
    for (const [rule, method, setting] of binary) {
      check(type, rule(a, b), a, method, operand, setting);
    }
  };
  const wordEdges = boundaries(spec, (k) => k % 32 === 0 || k % 32 === 31 || k === bits - 1);

  test(`${name}: constants`, () => {
    const facts = [bits, Math.ceil(bits / 8), spec.signed];
    for (const it of [type, type.ONE]) assertEquals([it.bits, it.byteCount, it.signed], facts);
    assertEquals([type.name, type.ONE.type], [name, type]);
    assertEquals(
      [type.MIN, type.MAX, type.ZERO, type.ONE],
      [min, max, 0n, 1n].map(type.from),
    );
  });

  test(
    `${name}: unary operations`,
    withoutStacks(() => {
      (bits <= 16 ? everyValue(spec) : boundaries(spec)).forEach(checkUnary);
      forAll([value], checkUnary);
    }),
  );

  test(
    `${name}: binary operations`,
    withoutStacks(() => {
      const lefts = bits <= 8
        ? everyValue(spec)
        : IS_FULL || bits <= 64
        ? boundaries(spec)
        : wordEdges;
      // At 256 bits there are too many words to pair every boundary with the edges of each.
      const rights = !IS_FULL && bits > 6
        ? wordEdges
        : bits <= 32
        ? lefts
        : bits <= 128
        ? wordEdges
        : boundaries(spec, (k) => k % 255 === 0);
      for (const a of lefts) {
        for (const b of rights) {
          checkBinary(a, b);
          if (bits > 32) checkBinary(b, a);
        }
      }
      forAll([value, value], checkBinary, sweep(2000));
    }),
  );

  test(`${name}: a bigint or a number is the same operand`, () => {
    forAll([value, value], (a, b) => {
      checkBinary(a, b, b);
      if (Number.isSafeInteger(Number(b))) checkBinary(a, b, Number(b));
    });
  });

  test(`${name}: division just below, at and just above a multiple`, () => {
    forAll([value, value], (a, b) => {
      if (b === 0n) return;
      for (const step of [-1n, 0n, 1n]) {
        const near = wrap(a - a % b + step);
        check(type, model.binary.divRem(near, b), near, "divRem", type.from(b));
      }
    }, sweep(3000));
  });

  test(
    `${name}: shifts, rotations and single bits by every count`,
    withoutStacks(() => {
      const counts = Array.from({ length: 2 * bits + 6 }, (_, i) => i - 3)
        .concat(200, 255, 256, 257, -129, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1, 1 - 2 ** 53);
      const checkCounts = (a) => {
        for (const [method, rule] of Object.entries(model.counted)) {
          for (const count of counts) check(type, rule(a, count), a, method, count);
        }
      };
      (bits <= 8 ? everyValue(spec) : wordEdges).forEach(checkCounts);
      forAll([value], checkCounts, 20);
    }),
  );

  test(`${name}: powers`, () => {
    const checkPower = (a, n) => {
      check(type, wrap(a ** BigInt(n)), a, "pow", n);
      check(type, model.checked(a ** BigInt(n)), a, "checkedPow", n);
    };
    for (const base of [-3n, -2n, -1n, 0n, 1n, 2n, 3n, 10n]) {
      for (let n = 0; n <= bits + 1; n++) checkPower(wrap(base), n);
    }
    forAll([value, fc.nat(9)], checkPower);
    check(type, wrap(-1n), wrap(-1n), "pow", 2 ** 53 - 1);
    check(type, 0n, wrap(2n), "pow", 2 ** 32);
    check(type, 1n, 1n, "checkedPow", 2 ** 53 - 1);
    check(type, RANGE, 1n, "pow", -1);
  });

  test(`${name}: roots and logarithms just below, at and just above a step`, () => {
    const around = (exact, method) => {
      for (const a of [exact - 1n, exact, exact + 1n].filter(spec.fits)) {
        check(type, model.unary[method](a), a, method);
      }
    };
    for (let power = 1n; power <= max; power *= 10n) around(power, "log10");
    for (let power = 1n; power ** 2n <= max; power *= 2n) around((power + 1n) ** 2n, "isqrt");
    forAll([value], (a) => around(model.unary.isqrt(a < 0n ? ~a : a) ** 2n, "isqrt"));
  });

  test(`${name}: bit fields`, () => {
    forAll([value, value, fc.nat(bits), fc.nat(bits)], (a, b, i, j) => {
      const [low, width] = [Math.min(i, j), Math.abs(i - j)];
      const cut = (x) => model.digits(x).slice(bits - low - width, bits - low);
      const splice = (text) =>
        model.fromDigits(
          model.digits(a).slice(0, bits - low - text.length) + text +
            model.digits(a).slice(bits - low),
        );
      check(type, model.fromDigits(cut(a)), a, "extractBits", low, width);
      check(type, splice(cut(b)), a, "withBits", low, width, model.fromDigits(cut(b)));
      if (low === bits) return;
      check(type, splice("1"), a, "withBit", low, true);
      check(type, splice("0"), a, "withBit", low, false);
    });
    check(type, wrap(-1n), wrap(-1n), "extractBits", 0, bits);
    check(type, wrap(-1n), 0n, "withBits", 0, bits, wrap(-1n));
    if (bits > 5) {
      assertThrows(() => type.ZERO.withBits(0, 4, 16), OverflowError, "outside 0..15");
      assertThrows(() => type.ZERO.withBits(0, 4, wrap(-1n)), OverflowError);
      assertThrows(() => type.ZERO.extractBits(bits - 3, 4), RangeError, "from 0 to 3, not 4");
    }
    assertThrows(() => type.ZERO.extractBits(-1, 1), RangeError, "the low bit");
    assertThrows(() => type.ZERO.withBit(bits, true), RangeError);
    assertThrows(() => type.ZERO.withBit(0, 1), TypeError);
  });

  test(`${name}: clamp`, () => {
    forAll([value, value, value], (a, low, high) => {
      const expected = low > high ? RANGE : a < low ? low : a > high ? high : a;
      check(type, expected, a, "clamp", low, type.from(high));
    });
  });

  test(`${name}: every operation refuses an operand that is not its own`, () => {
    const others = TESTED.filter((other) => other !== spec).map((other) => other.type.ONE);
    for (const [, method] of binary) {
      for (const other of [...others, "1", null, undefined, {}, [1], true]) {
        assertThrows(() => type.ONE[method](other), TypeError, `as an operand of ${name}`);
      }
      for (const other of [max + 1n, min - 1n]) {
        assertThrows(() => type.ONE[method](other), OverflowError, `${min}..${max}`);
      }
      assertThrows(() => type.ONE[method](1.5), RangeError, "not a whole number");
    }
    for (const method of [...Object.keys(model.counted), "pow", "checkedPow"]) {
      for (const count of [1.5, NaN, Infinity, 2 ** 53]) {
        assertThrows(() => type.ONE[method](count), RangeError, "a whole number");
      }
      for (const count of ["1", 1n, undefined, type.ONE]) {
        assertThrows(() => type.ONE[method](count), TypeError, "must be a number");
      }
    }
    assertThrows(() => type.ONE.divRem(1, "ceil"), RangeError, '"euclid"');
    for (const flag of [undefined, 1]) {
      assertThrows(() => type.ONE.carryingAdd(1, flag), TypeError, "the carry must be true or");
      assertThrows(() => type.ONE.borrowingSub(1, flag), TypeError, "the borrow must be true or");
    }
  });
}
