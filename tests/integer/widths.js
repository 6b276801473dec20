import { IS_FULL, IS_QUICK } from "../support/depth.ts";
import { SPECS, specsOf } from "../support/types.js";

/**
 * What the suite runs on: the ten types; every width up to 6 bits; and the widths around a byte, a
 * word, a safe integer and two words.
 */
export const TESTED = [
  ...SPECS,
  ...IS_QUICK ? specsOf(3, 24, 65) : specsOf(1, 2, 3, 4, 5, 6, 12, 24, 33, 53, 65),
  ...IS_FULL ? specsOf(31, 48, 256) : [],
];
