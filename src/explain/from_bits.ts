// The steps from a bit pattern to its value. Those of `explain` go the other way.

import type { SomeInteger } from "../integer/all.ts";
import { bitsRow, row, step, topBit } from "./parts.ts";
import type { Step } from "./types.ts";
import { hexStep, invertAndAddOne, placeValueStep } from "./value.ts";

export function fromHexStep(value: SomeInteger): Step {
  const text = "Each hex digit, from 0 to F, stands for four bits that count from 0 to 15.";
  const { role: _, ...digits } = hexStep(value).rows[1]!;
  return step("from-hex", "Turn each hex digit into four bits", text, [
    digits,
    bitsRow("bits", value, { role: "result" }),
  ]);
}

/** It does not give the value, so that a class can still work that out. */
function signStep(value: SomeInteger): Step {
  const { type, bits, signed } = value;
  const text = !signed
    ? `${type.name} is unsigned, so it has none: the top bit is a digit like the rest.`
    : value.isNegative()
    ? "The top bit is 1, so the value is negative. To find its magnitude, invert and add one."
    : "The top bit is 0, so the value is not negative. Read the bits as plain binary.";
  return step("sign-bit", `Look ${signed ? "at the" : "for a"} sign bit`, text, [
    bitsRow("bits", value, { marked: topBit(bits) }),
  ]);
}

export function fromBitsSteps(value: SomeInteger): Step[] {
  if (!value.isNegative()) return [signStep(value), placeValueStep(value)];
  const magnitude = `${-value.toBigInt()}`;
  const why =
    `Read as plain binary, this is the magnitude, ${magnitude}. So the value is ${value}.` +
    (value.equals(value.type.MIN) ? " Only the least value and zero come back unchanged." : "");
  return [
    signStep(value),
    ...invertAndAddOne("bits", value, why, row("magnitude", value.neg(), { value: magnitude })),
    { ...placeValueStep(value), title: "Or add up the place values" },
  ];
}
