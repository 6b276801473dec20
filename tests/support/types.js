import fc from "fast-check";
import * as fixint from "../../src/integer/mod.ts";
import { IS_FULL, IS_QUICK } from "./depth.ts";

/** A class beside what it should be, worked out from its width alone. */
function specOf(bits, signed) {
  const name = `${signed ? "" : "U"}Int${bits}`;
  const type = fixint[name] ?? (signed ? fixint.intType(bits) : fixint.uintType(bits));
  const size = 2n ** BigInt(bits);
  const min = signed ? -size / 2n : 0n;
  const max = min + size - 1n;
  const wrap = (value) => (((value - min) % size) + size) % size + min;
  const fits = (value) => value >= min && value <= max;
  const pattern = (value) => (value + size) % size;
  return { type, name, bits, signed, size, min, max, wrap, fits, pattern };
}

/** The signed and the unsigned type of each width. One bit has only the unsigned. */
export function specsOf(...widths) {
  return widths.flatMap((bits) => [...bits > 1 ? [specOf(bits, true)] : [], specOf(bits, false)]);
}

/** The ten types. */
export const SPECS = specsOf(8, 16, 32, 64, 128);

/** Every value of a type of up to 8 bits, and in a full run of up to 16. Else its boundaries. */
export function everyValue(spec) {
  const { min, size } = spec;
  if (IS_QUICK || (spec.bits > 8 && !IS_FULL)) return boundaries(spec);
  return Array.from({ length: Number(size) }, (_, i) => min + BigInt(i));
}

/** ±2 ** k and their neighbours, for each k that `keep` accepts. */
export function boundaries({ bits, wrap }, keep = () => true) {
  const values = new Set();
  for (let k = 0; k <= bits; k++) {
    if (!keep(k) || (IS_QUICK && k % 32 !== 0 && k !== bits - 1)) continue;
    const power = 2n ** BigInt(k);
    for (const step of [-1n, 0n, 1n]) values.add(wrap(power + step)).add(wrap(step - power));
  }
  return [...values];
}

/** Values of any length, whose words are often the extremes where carries go wrong. */
export function anyValue({ bits, wrap }) {
  const word = fc.oneof(
    fc.constantFrom(0n, 1n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn),
    fc.noBias(fc.bigInt(0n, 0xffffffffn)),
  );
  const drop = fc.oneof(fc.constant(0), fc.nat(bits - 1));
  const count = Math.max(4, Math.ceil(bits / 32));
  const words = fc.array(word, { minLength: count, maxLength: count });
  return fc.tuple(words, drop, fc.boolean()).map(([parts, by, negate]) => {
    const value = BigInt.asUintN(bits, parts.reduce((high, low) => high << 32n | low)) >>
      BigInt(by);
    return wrap(negate ? -value : value);
  });
}
