import { HexFormat } from "../hex/format.ts";
import type { SomeInteger } from "../integer/all.ts";
import type { AnyInteger } from "../integer/types.ts";
import {
  bitsRow,
  carryRow,
  checkInteger,
  explanation,
  powerOfTwo,
  readAs,
  row,
  step,
} from "./parts.ts";
import type { Explanation, Step } from "./types.ts";

function topBit(value: SomeInteger): { low: number; width: number } {
  return { low: value.bits - 1, width: 1 };
}

/** Magnitude, invert, add one. Zero and MIN come out as they went in, each for its own reason. */
function negationSteps(value: SomeInteger): Step[] {
  const { type, bits } = value;
  const magnitude = readAs(value.abs(), false);
  const inverted = magnitude.not();
  const { value: sum, overflow } = inverted.overflowingAdd(1);
  const [start, outcome] = value.isZero()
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
    step("magnitude", "Write the magnitude in binary", start, [row("magnitude", magnitude)]),
    step("invert", "Invert every bit", "Each 0 becomes 1, and each 1 becomes 0.", [
      bitsRow("magnitude", magnitude),
      bitsRow("inverted", inverted, { role: "result" }),
    ]),
    step("add-one", "Add one", outcome, [
      carryRow(inverted, inverted.type.ONE, sum, overflow),
      bitsRow("inverted", inverted),
      bitsRow("+ one", type.ONE),
      row("result", type.wrap(sum), { role: "result" }),
    ]),
  ];
}

function plainStep(value: SomeInteger): Step {
  const text = value.signed
    ? "A positive value is stored as plain binary, with nothing to invert. Its top bit, the sign, is 0."
    : "An unsigned value is stored as plain binary. There is no sign: the top bit is a digit like the rest.";
  return step("magnitude", "Write it in binary", text, [
    row("bits", value, { marked: topBit(value) }),
  ]);
}

function hexStep(value: SomeInteger): Step {
  const digits = value.toHex({ upperCase: true }).replace(/./g, "   $&");
  return step(
    "hex",
    "Turn each four bits into a hex digit",
    "Four bits count from 0 to 15, which hex writes as 0 to F.",
    [
      bitsRow("bits", value),
      { label: "hex", digits, role: "result" },
    ],
    { hex: value.toHex({ upperCase: true, prefix: true }) },
  );
}

function placeValueStep(value: SomeInteger): Step {
  const { type, bits, signed } = value;
  const weights = Array.from({ length: bits }, (_, i) => type.ONE.shl(bits - 1 - i))
    .filter((weight) => !weight.and(value).isZero());
  const sum = weights.reduce((total, weight) => total + weight.toBigInt(), 0n);
  const text = `Bit 0 is worth 1, and each bit is worth twice the one to its right${
    signed ? `, but the top bit is negative: it is worth -${powerOfTwo(bits - 1)}` : ""
  }. ${
    value.isZero() ? "No bit is set, so there is nothing to add." : "Add up the bits that are set."
  }`;
  const rows = [bitsRow("bits", value, signed ? { marked: topBit(value) } : {})];
  return step("place-values", "Check it with the place values", text, rows, {
    weights: weights.join(" + ") || 0,
    sum,
  });
}

function otherSignednessStep(value: SomeInteger): Step {
  const other = readAs(value, !value.signed);
  const text = value.bit(value.bits - 1)
    ? `The bits do not say whether they are signed; the type does. The top bit is set, so the two readings are ${
      powerOfTwo(value.bits)
    } apart.`
    : "The bits do not say whether they are signed; the type does. The top bit is clear, so both readings agree.";
  const rows = [value, other].map((reading) =>
    row(reading.type.name, reading, { marked: topBit(value) })
  );
  return step("other-signedness", `Read the same bits as ${other.type.name}`, text, rows);
}

function bytesStep(value: SomeInteger): Step {
  const spaced = new HexFormat({ delimiter: " ", upperCase: true });
  const text = value.byteCount === 1
    ? "One byte is the same in either order."
    : "Networks send the most significant byte first. Most processors store the least significant first.";
  return step("bytes", "Lay out its bytes", text, [], {
    "big-endian": spaced.format(value),
    "little-endian": spaced.with({ byteOrder: "little" }).format(value),
  });
}

/**
 * Why a value has the bits that it has: the two's complement recipe, its hex digits, its place
 * values, its other reading and its bytes.
 *
 * @example
 * ```ts
 * import { explain, Int8 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(explain(Int8.from(-2)).title, "-2 as Int8 is 0xFE");
 * ```
 */
export function explain(value: AnyInteger): Explanation {
  const it = checkInteger("the value", value);
  return explanation(
    `${it} as ${it.type.name} is ${it.toHex({ upperCase: true, prefix: true })}`,
    it,
    [
      ...it.signed && it.sign() <= 0 ? negationSteps(it) : [plainStep(it)],
      hexStep(it),
      placeValueStep(it),
      otherSignednessStep(it),
      bytesStep(it),
    ],
  );
}
