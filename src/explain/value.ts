import { HexFormat } from "../hex/format.ts";
import type { SomeInteger } from "../integer/all.ts";
import type { AnyInteger } from "../integer/types.ts";
import { addBits } from "./adder.ts";
import { onesOf, powerOfTwo } from "./digits.ts";
import { bitsRow, checkInteger, explanation, patternOf, row, step, topBit } from "./parts.ts";
import type { BitRow, Explanation, Step } from "./types.ts";

/** Past this width, weights are written as powers, and of many only the first and last few. */
const WIDEST_SPELT_OUT = 128;
const WEIGHTS_AT_EACH_END = 4;

/** The two steps that negate a pattern, from a magnitude to its bits or the other way. */
export function invertAndAddOne(
  name: string,
  start: SomeInteger,
  why: string,
  end: BitRow,
): Step[] {
  const inverted = start.not();
  return [
    step("invert", "Invert every bit", "Each 0 becomes 1, and each 1 becomes 0.", [
      bitsRow(name, start),
      bitsRow("inverted", inverted, { role: "result" }),
    ]),
    step("add-one", "Add one", why, [
      addBits(start.bits, inverted.toBigInt(), 1n).carryRow,
      bitsRow("inverted", inverted),
      bitsRow("+ one", start.type.ONE),
      { ...end, role: "result" },
    ]),
  ];
}

/** Magnitude, invert, add one. Zero and MIN come out as they went in, each for its own reason. */
function negationSteps(value: SomeInteger): Step[] {
  const { type, bits } = value;
  const magnitude = -value.toBigInt();
  const start = type.wrap(magnitude);
  const [opening, outcome] = value.isZero()
    ? [
      "Zero is all zeros. The recipe for a negative number, invert and add one, shows why there is no -0.",
      `The carry runs through every column and out of the top, and ${bits} zeros are left. So -0 is 0: there is only one zero.`,
    ]
    : value.equals(type.MIN)
    ? [
      `${type.name} cannot hold +${magnitude}: its greatest value is one less. The magnitude fits only as an unsigned pattern.`,
      "The pattern comes back unchanged. The least value has no positive partner, so negating it wraps round to itself.",
    ]
    : [
      `To store ${value}, start from ${magnitude} in plain binary.`,
      `This is the pattern that gives zero when ${magnitude} is added to it, which is what ${value} has to do.`,
    ];
  return [
    step("magnitude", "Write the magnitude in binary", opening, [
      row("magnitude", start, { value: `${magnitude}` }),
    ]),
    ...invertAndAddOne("magnitude", start, outcome, row("result", value)),
  ];
}

function plainStep(value: SomeInteger): Step {
  const text = value.signed
    ? "A positive value is stored as plain binary, with nothing to invert. Its top bit, the sign, is 0."
    : "An unsigned value is stored as plain binary. There is no sign: the top bit is a digit like the rest.";
  return step("magnitude", "Write it in binary", text, [
    row("bits", value, { marked: topBit(value.bits) }),
  ]);
}

/** How a value comes by its bits. */
export function binarySteps(value: SomeInteger): Step[] {
  return value.signed && value.sign() <= 0 ? negationSteps(value) : [plainStep(value)];
}

export function hexStep(value: SomeInteger): Step {
  const digits = value.toHex({ upperCase: true }).replace(/./g, "   $&").slice(-value.bits);
  const text = "Four bits count from 0 to 15, which hex writes as 0 to F." +
    (value.bits % 4 === 0 ? "" : " Group them from the right, and fill the last group with zeros.");
  return step("hex", "Turn each four bits into a hex digit", text, [
    bitsRow("bits", value),
    { label: "hex", digits, role: "result" },
  ], { hex: value.toHex({ upperCase: true, prefix: true }) });
}

/** The weights of the bits that are set, as the terms of a sum. */
function weightsOf(value: SomeInteger): string[] {
  const isSpeltOut = value.bits <= WIDEST_SPELT_OUT;
  const terms = onesOf(patternOf(value)).reverse().map((place) =>
    (value.signed && place === value.bits - 1 ? "-" : "") +
    (isSpeltOut ? 1n << BigInt(place) : powerOfTwo(place))
  );
  const skipped = terms.length - 2 * WEIGHTS_AT_EACH_END;
  if (!isSpeltOut && skipped > 1) terms.splice(WEIGHTS_AT_EACH_END, skipped, `(${skipped} more)`);
  return terms;
}

export function placeValueStep(value: SomeInteger): Step {
  const { bits, signed } = value;
  const text = `Bit 0 is worth 1, and each bit is worth twice the one to its right${
    signed ? `, but the top bit is negative: it is worth -${powerOfTwo(bits - 1)}` : ""
  }. ${
    value.isZero() ? "No bit is set, so there is nothing to add." : "Add up the bits that are set."
  }`;
  const rows = [bitsRow("bits", value, signed ? { marked: topBit(bits) } : {})];
  return step("place-values", "Add up the place values", text, rows, {
    weights: weightsOf(value).join(" + ") || 0,
    sum: value,
  });
}

function otherSignednessStep(value: SomeInteger): Step {
  const { type, bits, signed } = value;
  const name = `${signed ? "UInt" : "Int"}${bits}`;
  const reading = signed ? patternOf(value) : BigInt.asIntN(bits, value.toBigInt());
  const text = "The bits do not say whether they are signed; the type does. " +
    (value.bit(bits - 1)
      ? `The top bit is set, so the two readings are ${powerOfTwo(bits)} apart.`
      : "The top bit is clear, so both readings agree.");
  return step("other-signedness", `Read the same bits as ${name}`, text, [
    row(type.name, value, { marked: topBit(bits) }),
    row(name, value, { marked: topBit(bits), value: `${reading}` }),
  ]);
}

function bytesStep(value: SomeInteger): Step {
  const spaced = new HexFormat({ delimiter: " ", upperCase: true });
  const filling = value.bits % 8 === 0
    ? ""
    : `${value.signed ? "Copies of the sign bit" : "Zeros"} fill the value out to whole bytes. `;
  const order = value.byteCount === 1
    ? "One byte is the same in either order."
    : "Networks send the most significant byte first. Most processors store the least significant first.";
  return step("bytes", "Lay out its bytes", filling + order, [], {
    "big-endian": spaced.format(value),
    "little-endian": spaced.with({ byteOrder: "little" }).format(value),
  });
}

/**
 * Explains how an integer is stored. The steps work out its bits, turn the bits into hex, add up
 * their place values, read them with the opposite signedness, and list the bytes in both orders.
 *
 * @param value A fixed-width integer, such as `Int8.from(-2)`.
 * @returns The steps as plain data. {@linkcode renderExplanation} turns them into text.
 * @throws {TypeError} If `value` is not a fixed-width integer. A plain number has no width.
 *
 * @example Negating the smallest value gives the same bits back
 * ```ts
 * import { explain, Int8 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const { title, steps } = explain(Int8.MIN);
 * assertEquals(title, "-128 as Int8 is 0x80");
 * assertEquals(steps.slice(0, 3).map(({ id, rows }) => [id, rows.at(-1)?.digits]), [
 *   ["magnitude", "10000000"],
 *   ["invert", "01111111"],
 *   ["add-one", "10000000"],
 * ]);
 * ```
 */
export function explain(value: AnyInteger): Explanation {
  const it = checkInteger("the value", value);
  return explanation(
    `${it} as ${it.type.name} is ${it.toHex({ upperCase: true, prefix: true })}`,
    it,
    [
      ...binarySteps(it),
      hexStep(it),
      placeValueStep(it),
      // No signed type has just one bit.
      ...it.bits > 1 ? [otherSignednessStep(it)] : [],
      bytesStep(it),
    ],
  );
}
