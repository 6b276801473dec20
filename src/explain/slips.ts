// Two slips that a beginner makes in entering a value, which the page and the command help with.

import { type SomeInteger, type SomeType, typeOfWidth } from "../integer/all.ts";

/**
 * The binary digits in text that was probably meant as bits of `type`. 10 and 100 are everyday
 * numbers, so it takes a leading zero, four digits, or as many digits as the type has bits.
 */
export function likelyBits(text: string, type: SomeType): string | undefined {
  const digits = text.replace(/[\s_]/g, "");
  const isLikely = digits[0] === "0" || digits.length >= Math.min(4, type.bits);
  const fits = digits.replace(/^0+/, "").length <= type.bits;
  return /^[01]{2,}$/.test(digits) && isLikely && fits ? digits : undefined;
}

/**
 * A value that overflows `type`, in a type that holds it, so that a conversion can show it wrapping.
 * That type has the same width if it can, and otherwise the least power of two up to `mostBits`.
 */
export function inRoomierType(
  type: SomeType,
  read: (type: SomeType) => SomeInteger,
  mostBits: number,
): SomeInteger | undefined {
  for (let bits = type.bits; bits <= mostBits; bits = Math.max(8, 2 ** (32 - Math.clz32(bits)))) {
    for (const signed of [false, true]) {
      try {
        return read(typeOfWidth(bits, signed));
      } catch {
        // The next type may hold it.
      }
    }
  }
}
