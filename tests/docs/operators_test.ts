// Holds the table of operators to what tests/oracles/record_operators.js recorded.

import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fixint from "../../src/integer/mod.ts";
import { read } from "./markdown.ts";
import { INPUTS, OPERATORS } from "./operators.ts";

const { Int32, UInt8, UInt32 } = fixint;
const recorded: Record<string, string> = JSON.parse(read("tests/fixtures/operators.json"));

function outcome(code: string, input: typeof INPUTS[number], language: string): string {
  const [x, y] = [input.x, input.y].map(Int32.from);
  const [u, v] = [input.u, input.v].map(UInt32.from);
  const scope = { ...fixint, ...input, x, y, u, v, b: UInt8.from(input.b) };
  const body = code.startsWith("if ") ? `${code} return 1; return 0;` : `return ${code};`;
  try {
    const result = new Function(...Object.keys(scope), body)(...Object.values(scope));
    if (typeof result === "boolean") return `${Number(result)}`;
    // Java prints the same bits as a signed number.
    return `${
      language === "Java" && result.bits ? BigInt.asIntN(result.bits, result.toBigInt()) : result
    }`;
  } catch (error) {
    if (error instanceof RangeError || /^Cannot parse/.test((error as Error).message)) {
      return "throws";
    }
    throw error;
  }
}

test("each expression in the table was recorded", () => {
  assert(OPERATORS.length > 60);
  assertEquals(
    OPERATORS.map(({ language, theirs }) => `${language}: ${theirs}`).sort(),
    Object.keys(recorded).sort(),
  );
});

for (const { language, theirs, ours } of OPERATORS) {
  test(`${language}'s ${theirs} is ${ours}`, () => {
    const results = recorded[`${language}: ${theirs}`].split(" ");
    const isDefined = (_: unknown, i: number) => results[i] !== "undefined";
    assert(results.filter(isDefined).length >= 3);
    assertEquals(
      INPUTS.filter(isDefined).map((input) => outcome(ours, input, language)),
      results.filter(isDefined),
    );
  });
}
