// The steps are read back as a student would, and checked against bigint arithmetic.

import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import {
  explain,
  explainConversion,
  explainOperation,
  Int64,
  Int8,
  OverflowError,
  renderExplanation,
  UInt32,
  UInt8,
} from "../../mod.ts";
import { IS_FULL } from "../support/depth.ts";
import { forAll } from "../support/property.js";
import { anyValue, boundaries, everyValue, SPECS } from "../support/types.js";

const stepOf = (explanation, id) => explanation.steps.find((step) => step.id === id);
const rowOf = (step, label) => step.rows.find((row) => row.label === label);
const factOf = (step, label) => step.facts.find((fact) => fact.label === label).value;

/** Quicker than assertEquals, for the million or so checks below. */
function same(actual, expected) {
  if (`${actual}` !== `${expected}`) throw new Error(`Expected ${expected}, got ${actual}`);
}

/** Does a sum column by column. The carry row shows each carry of 1, and the result each digit. */
function checkColumns({ rows: [carries, top, bottom, result] }, carry) {
  let [expectedCarries, sum] = ["", ""];
  for (let i = top.digits.length - 1; i >= 0; i--) {
    const total = Number(top.digits[i]) + Number(bottom.digits[i]) + carry;
    expectedCarries = " 1"[carry] + expectedCarries;
    sum = total % 2 + sum;
    carry = total >> 1;
  }
  same(carries.digits, " 1"[carry] + expectedCarries);
  same(result.digits, sum);
  return carry;
}

SPECS.forEach((spec) => {
  const { type, name, bits, signed, size, min, max, wrap, pattern } = spec;
  const digits = (value) => pattern(wrap(value)).toString(2).padStart(bits, "0");
  const checkRow = (step, label, value) => {
    same(rowOf(step, label).digits, digits(value));
    same(rowOf(step, label).value, value);
  };
  const edges = [min, min + 1n, wrap(-1n), 0n, 1n, max];
  const values = bits === 8 ? everyValue(spec) : edges;

  function checkValue(a) {
    const explanation = explain(type.from(a));
    const hex = pattern(a).toString(16).toUpperCase().padStart(bits / 4, "0");
    same(explanation.title, `${a} as ${name} is 0x${hex}`);
    if (signed && a <= 0n) {
      checkRow(stepOf(explanation, "magnitude"), "magnitude", -a);
      same(rowOf(stepOf(explanation, "invert"), "inverted").digits, digits(a - 1n));
      checkColumns(stepOf(explanation, "add-one"), 0);
      checkRow(stepOf(explanation, "add-one"), "result", a);
    } else checkRow(stepOf(explanation, "magnitude"), "bits", a);
    same(
      rowOf(stepOf(explanation, "hex"), "hex").digits.match(/.{4}/g).map((group) => group[3]).join(
        "",
      ),
      hex,
    );
    const weights = [...digits(a)].flatMap((digit, i) =>
      digit === "0" ? [] : [(signed && i === 0 ? -1n : 1n) << BigInt(bits - 1 - i)]
    );
    same(factOf(stepOf(explanation, "place-values"), "weights"), weights.join(" + ") || 0);
    same(factOf(stepOf(explanation, "place-values"), "sum"), a);
    same(
      stepOf(explanation, "other-signedness").rows[1].value,
      signed ? pattern(a) : BigInt.asIntN(bits, a),
    );
    same(factOf(stepOf(explanation, "bytes"), "big-endian"), hex.match(/../g).join(" "));
    same(
      factOf(stepOf(explanation, "bytes"), "little-endian"),
      hex.match(/../g).reverse().join(" "),
    );
  }

  function checkPair(a, b) {
    const exacts = {
      "+": a + b,
      "-": a - b,
      "*": a * b,
      ...b === 0n ? {} : { "/": a / b, "%": a % b },
    };
    for (const [operator, exact] of Object.entries(exacts)) {
      const explanation = explainOperation(type.from(a), operator, b);
      const last = stepOf(explanation, "exact");
      same([explanation.result, factOf(last, "exact"), factOf(last, "wrapped")], [
        wrap(exact),
        exact,
        wrap(exact),
      ]);
      const [, verb, times = 1] = last.text.match(/(adds|subtracts) (?:(\d+) × )?/) ?? [];
      same(exact + (verb ? BigInt(verb === "adds" ? times : `-${times}`) * size : 0n), wrap(exact));
      if (operator === "*") {
        const { rows } = stepOf(explanation, "product");
        same(
          rows[2].digits + rows[3].digits,
          BigInt.asUintN(2 * bits, exact).toString(2).padStart(2 * bits, "0"),
        );
      } else if (operator === "/") checkRow(stepOf(explanation, "division"), "remainder", a % b);
      else if (operator !== "%") {
        const [columns, flags] = [stepOf(explanation, "columns"), stepOf(explanation, "flags")];
        const sign = operator === "+" ? 1n : -1n;
        checkRow(columns, "left", a);
        checkRow(columns, "result", wrap(exact));
        same(
          factOf(flags, "carry out"),
          checkColumns(columns, operator === "+" ? 0 : 1) ? "yes" : "no",
        );
        const asSigned = BigInt.asIntN(bits, a) + sign * BigInt.asIntN(bits, b);
        same(
          factOf(flags, "signed overflow"),
          BigInt.asIntN(bits, asSigned) === asSigned ? "no" : "yes",
        );
        if (operator === "-") same(factOf(flags, "borrow"), pattern(a) < pattern(b) ? "yes" : "no");
      }
    }
    for (const [operator, exact] of [["&", a & b], ["|", a | b], ["^", a ^ b]]) {
      checkRow(explainOperation(type.from(a), operator, type.from(b)).steps[0], "result", exact);
    }
  }

  function checkShifts(a, count) {
    const [width, n] = [Math.min(count, bits), BigInt(count)];
    const low = digits(a).slice(bits - width);
    const shifts = [
      ["<<", a << n, digits(a).slice(0, width), "0"],
      [">>", a >> n, low, a < 0n ? "1" : "0"],
      [">>>", pattern(a) >> n, low, "0"],
    ];
    for (const [operator, exact, lost, fill] of shifts) {
      const [step] = explainOperation(type.from(a), operator, count).steps;
      checkRow(step, "after", wrap(exact));
      same(factOf(step, "falls off").replaceAll(" ", ""), lost || "nothing");
      same(factOf(step, "comes in").replaceAll(" ", ""), fill.repeat(width) || "nothing");
    }
  }

  test(`${name}: the steps of a value`, () => {
    values.forEach(checkValue);
    forAll([anyValue(spec)], checkValue, 30);
  });

  test(`${name}: the steps of every operation`, () => {
    for (const a of values) {
      for (const b of IS_FULL || bits > 8 ? values : boundaries(spec)) checkPair(a, b);
      for (const count of [0, 1, 2, 3, 4, 5, 6, bits - 1, bits, bits + 1, 200]) {
        checkShifts(a, count);
      }
    }
    forAll([anyValue(spec), anyValue(spec)], checkPair, 30);
    forAll([anyValue(spec), fc.nat(bits)], checkShifts, 30);
  });

  test(`${name}: the steps of a conversion`, () => {
    for (const target of SPECS) {
      for (const a of values) {
        const explanation = explainConversion(type.from(a), target.type);
        const [{ id, rows }] = explanation.steps;
        const extension = signed ? "sign-extend" : "zero-extend";
        same(id, target.bits > bits ? extension : target.bits < bits ? "truncate" : "reinterpret");
        same(
          rows[1].digits,
          digits(a).padStart(target.bits, a < 0n ? "1" : "0").slice(-target.bits),
        );
        same(explanation.result, target.wrap(a));
        same(
          stepOf(explanation, "mask")?.rows[2].value,
          a < 0n && target.bits > bits ? pattern(a) : undefined,
        );
      }
    }
  });

  test(`${name}: the text fits 80 columns and loses nothing, and the data is plain`, () => {
    const [least, most] = [type.MIN.or(1), type.MAX];
    const explanations = [
      ...edges.map((a) => explain(type.from(a))),
      ...["+", "-", "*", "/", "%", "^"].map((operator) =>
        explainOperation(most, operator, signed ? least : most)
      ),
      ...[bits - 1, 128, 2 ** 53 - 1].flatMap((count) =>
        ["<<", ">>>"].map((shift) => explainOperation(most, shift, count))
      ),
      ...SPECS.map((target) => explainConversion(least, target.type)),
    ];
    for (const explanation of explanations) {
      const text = renderExplanation(explanation);
      assertEquals(text.match(/^.{81,}$| $/gm), null);
      const squeezed = text.replace(/\s/g, "");
      for (const { text, facts, rows } of explanation.steps) {
        for (const { value = "" } of [{ value: text }, ...facts, ...rows]) {
          assertStringIncludes(squeezed, value.replace(/\s/g, ""));
        }
      }
      assertEquals(JSON.parse(JSON.stringify(explanation)), explanation);
      const colored = renderExplanation(explanation, { color: true });
      assert(colored !== text);
      assertEquals(stripVTControlCharacters(colored), text);
    }
  });
});

test("zero and MIN get their own account", () => {
  assertStringIncludes(stepOf(explain(Int8.ZERO), "add-one").text, "only one zero");
  assertStringIncludes(stepOf(explain(Int8.MIN), "magnitude").text, "cannot hold +128");
  assertStringIncludes(stepOf(explain(Int8.MIN), "add-one").text, "no positive partner");
  assertStringIncludes(
    stepOf(explainConversion(Int8.from(-2), UInt32), "mask").text,
    "& 0xFF in Java",
  );
});

test("a sum is drawn in columns, and a wide one in blocks", () => {
  assertStringIncludes(
    renderExplanation(explainOperation(Int8.from(-1), "+", 3)),
    [
      "   carry    1 1111 111",
      "   left       1111 1111  -1",
      "   + right    0000 0011  3",
      "            -----------",
      "   result     0000 0010  2",
    ].join("\n"),
  );
  const lines = renderExplanation(explainOperation(Int64.from(2 ** 32 - 1), "+", 1)).match(
    /^ {3}(bits \d|result {3}).*/gm,
  );
  const zeros = "0000 ".repeat(7);
  assertEquals(lines.slice(0, 4), [
    "   bits 63 to 32",
    `   result     ${zeros}0001`,
    "   bits 31 to 0",
    `   result     ${zeros}0000`,
  ]);
});

test("bad arguments are refused", () => {
  assertThrows(() => explain(-2), TypeError, "Int8.from(-2)");
  assertThrows(() => explainOperation(Int8.ONE, "**", 1), RangeError, "the operator");
  assertThrows(() => explainOperation(Int8.ONE, "+", UInt8.ONE), TypeError);
  assertThrows(() => explainOperation(Int8.ONE, "+", 200), OverflowError);
  assertThrows(() => explainOperation(Int8.ONE, "%", 0), RangeError, "by zero");
  assertThrows(() => explainOperation(Int8.ONE, "<<", Int8.MIN), RangeError, "the count");
  assertThrows(() => explainConversion(Int8.ONE, "UInt8"), TypeError);
  assertThrows(() => renderExplanation(Int8.ONE), TypeError);
});
