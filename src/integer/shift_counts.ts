// Shift and rotation counts. Each function is small enough for runtimes to inline without counting it.

import { checkWhole } from "../shared/arguments.ts";

const { isSafeInteger } = Number;

/** A shift count: any safe integer from 0 up. */
export function shiftCount(count: number): number {
  return isSafeInteger(count) && count >= 0 ? count : refuseShift(count);
}

function refuseShift(count: number): number {
  return checkWhole("shift", "the count", count);
}

/** A rotation count: any safe integer, which 32-bit operators take modulo a multiple of the width. */
export function rotationCount(count: number): number {
  return isSafeInteger(count) ? count : refuseRotation(count);
}

function refuseRotation(count: number): number {
  return checkWhole("rotate", "the count", count, -Infinity);
}
