import { wrongKind } from "../shared/arguments.ts";
import { counted } from "../shared/errors.ts";
import type { SomeInteger, SomeType } from "../integer/all.ts";
import { isIntegerType } from "../integer/members/statics.ts";
import type { AnyInteger, IntegerType } from "../integer/types.ts";
import { checkInteger, exactStep, explanation, row, step } from "./parts.ts";
import type { Explanation, Step } from "./types.ts";

function bitsStep(from: SomeInteger, to: SomeInteger): Step {
  const marked = { low: Math.min(from.bits, to.bits), width: Math.abs(from.bits - to.bits) };
  const rows = [
    row(from.type.name, from, from.bits > to.bits ? { marked } : {}),
    row(to.type.name, to, { role: "result", ...from.bits < to.bits ? { marked } : {} }),
  ];
  if (from.bits === to.bits) {
    return step(
      "reinterpret",
      "Keep the bits",
      "The widths are equal, so no bit changes. Only the reading can.",
      rows,
    );
  }
  if (from.bits > to.bits) {
    return step(
      "truncate",
      "Drop the high bits",
      `Keep the low ${counted(to.bits, "bit")}, and drop the other ${marked.width}.`,
      rows,
    );
  }
  const added = counted(marked.width, "new bit");
  const rule = "It is the source's signedness that decides this, not the target's.";
  return from.signed
    ? step(
      "sign-extend",
      "Extend the sign",
      `${from.type.name} is signed, so its top bit is copied into the ${added}. ${rule}`,
      rows,
    )
    : step(
      "zero-extend",
      "Extend with zeros",
      `${from.type.name} is unsigned, so zeros fill the ${added}. ${rule}`,
      rows,
    );
}

function maskStep(from: SomeInteger, to: SomeInteger): Step {
  const mask = to.type.from(BigInt.asUintN(from.bits, -1n));
  const hex = `0x${mask.toString(16).toUpperCase()}`;
  const text = `To get the original bits as an unsigned number, clear the copies with & ${hex}. ` +
    "That is why a byte needs & 0xFF in Java: its bytes are signed, and are extended before any arithmetic.";
  return step("mask", "Undo it with a mask", text, [
    row("extended", to),
    row("and mask", mask),
    row("result", to.and(mask), { role: "result" }),
  ]);
}

/**
 * Explains what the cast `type.wrap(value)` does to the bits. A wider type extends them, with copies
 * of the sign bit if `value` is signed and with zeros if it is unsigned. A narrower type drops the
 * high bits, and a type of the same width keeps them all.
 *
 * @param value The fixed-width integer to convert.
 * @param type The integer class to convert it to, such as `UInt32`.
 * @returns The steps as plain data. {@linkcode renderExplanation} turns them into text.
 * @throws {TypeError} If `value` is not a fixed-width integer, or `type` is not an integer class.
 *
 * @example A negative value is sign-extended even when the new type is unsigned
 * ```ts
 * import { explainConversion, Int8, UInt32 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const { result, steps } = explainConversion(Int8.from(-2), UInt32);
 * assertEquals(result, "4294967294");
 * assertEquals(steps[0]?.id, "sign-extend");
 * ```
 */
export function explainConversion(value: AnyInteger, type: IntegerType<AnyInteger>): Explanation {
  const from = checkInteger("the value", value);
  if (!isIntegerType(type)) throw wrongKind("explain", "the type", "a class such as Int8", type);
  const to = (type as SomeType).wrap(from);
  return explanation(`${from} from ${from.type.name} to ${type.name} is ${to}`, to, [
    bitsStep(from, to),
    exactStep(from.toBigInt(), to),
    ...from.isNegative() && from.bits < to.bits ? [maskStep(from, to)] : [],
  ]);
}
