// What the explanations are put together from.

import { wrongKind } from "../shared/arguments.ts";
import { counted } from "../shared/errors.ts";
import type { SomeInteger } from "../integer/all.ts";
import { isInteger } from "../integer/convert.ts";
import { magnitudeOf, powerOfTwo } from "./digits.ts";
import type { BitRow, Explanation, Fact, Step } from "./types.ts";

/** The result of an operation, and how it comes about. */
export type Working = [result: SomeInteger, steps: Step[]];

export function checkInteger(name: string, value: unknown): SomeInteger {
  if (isInteger(value)) return value as unknown as SomeInteger;
  throw wrongKind("explain", name, "a fixed-width integer, such as Int8.from(-2)", value);
}

/** The right side of an operation. Adding it to zero holds it to the rules for any operand. */
export function checkOperand(left: SomeInteger, right: unknown): SomeInteger {
  return left.type.ZERO.add(right as SomeInteger);
}

/** A value's bits, read as unsigned. */
export function patternOf(value: SomeInteger): bigint {
  return BigInt.asUintN(value.bits, value.toBigInt());
}

export function topBit(bits: number): NonNullable<BitRow["marked"]> {
  return { low: bits - 1, width: 1 };
}

export function yesOrNo(condition: boolean): string {
  return condition ? "yes" : "no";
}

export function row(label: string, value: SomeInteger, more?: Partial<BitRow>): BitRow {
  return { label, digits: value.toBinary(), value: `${value}`, ...more };
}

/** A row that stands for its bits alone. */
export function bitsRow(label: string, value: SomeInteger, more?: Partial<BitRow>): BitRow {
  return { label, digits: value.toBinary(), ...more };
}

export function step(
  id: string,
  title: string,
  text: string,
  rows: readonly BitRow[] = [],
  facts: Record<string, unknown> = {},
): Step {
  const list: Fact[] = Object.entries(facts).map(([label, value]) => ({
    label,
    value: `${value}`,
  }));
  return { id, title, text, rows, facts: list };
}

export function explanation(
  title: string,
  result: SomeInteger,
  steps: readonly Step[],
): Explanation {
  return { title, type: result.type.name, result: `${result}`, steps };
}

/** The step that puts an exact result beside the one that the type holds. */
export function exactStep(exact: bigint, wrapped: SomeInteger): Step {
  const { type, bits } = wrapped;
  const turns = (exact - wrapped.toBigInt()) >> BigInt(bits);
  const multiple = magnitudeOf(turns) === 1n ? "" : `${magnitudeOf(turns)} × `;
  const text = turns === 0n
    ? `The exact result is within ${type.name}'s range, so nothing is lost.`
    : `The exact result is outside ${type.name}'s range, ${type.MIN} to ${type.MAX}. ` +
      `Only its low ${counted(bits, "bit")} ${bits === 1 ? "is" : "are"} kept, ` +
      `which ${turns < 0n ? "adds" : "subtracts"} ${multiple}${powerOfTwo(bits)}.`;
  return step("exact", turns === 0n ? "The result fits" : "The result wraps", text, [], {
    exact,
    wrapped,
  });
}
