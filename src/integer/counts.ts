// Shift and rotation counts. The checks are split off so that the common case stays small enough
// for engines to inline.

import { checkWhole } from "../arguments.ts";

function isWordCount(count: unknown): boolean {
  return typeof count === "number" && (count & 0xff) === count;
}

/** A shift count, capped at 255: past every width, and safe for 32-bit operators. */
export function shiftCount(count: number): number {
  return isWordCount(count) ? count : cappedShiftCount(count);
}

function cappedShiftCount(count: number): number {
  return Math.min(checkWhole("shift", "the count", count), 0xff);
}

/** A rotation count modulo 256, which every width divides. */
export function rotationCount(count: number): number {
  return isWordCount(count) ? count : reducedRotationCount(count);
}

function reducedRotationCount(count: number): number {
  return checkWhole("rotate", "the count", count, -Infinity) & 0xff;
}
