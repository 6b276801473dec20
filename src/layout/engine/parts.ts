// How a container reads and writes its parts. These two functions keep the rules that are the same
// for every container: the check for room, the trace, and the paths of errors and of checks.

import type { Placed } from "./contract.ts";
import { joinPath, shortage, type Step, textOf, within } from "./fault.ts";
import { byteOf } from "./position.ts";
import type { Reading } from "./reading.ts";
import type { ReadScope, WriteScope } from "./scope.ts";
import type { Writing } from "./writing.ts";

/**
 * Reads a part, and leaves `reading.variableBytes` at what it took beyond its `bits`. `step` is its
 * name or index, unless it shares the container's.
 */
export function readPart(
  part: Placed,
  bytes: Uint8Array,
  at: number,
  reading: Reading,
  scope: ReadScope,
  step?: Step,
): unknown {
  const { trace } = reading;
  if (trace !== undefined && step !== undefined) {
    return tracePart(part, bytes, at, reading, scope, step);
  }
  if (!part.checksOwnBounds && at + part.end > reading.end) {
    throw shortage(at, part.start, part.bits, reading.end);
  }
  const value = part.codec.read(bytes, at, reading, scope);
  if (!part.varies) reading.variableBytes = 0;
  if (trace !== undefined && !part.checksOwnBounds) {
    const { order, start, bits, spec } = part;
    const width = bits + reading.variableBytes * 8;
    trace.bits({ order, start, width }, spec.category !== "other", bytes, at);
  }
  return value;
}

/** Apart from `readPart`, which a closure would slow down even where nothing is traced. */
function tracePart(
  ...[part, bytes, at, reading, scope, step]: Parameters<typeof readPart>
): unknown {
  return reading.trace!.part(textOf(step!), at * 8 + part.start, () => [
    readPart(part, bytes, at, reading, scope),
    part.bits + reading.variableBytes * 8,
  ]);
}

/** Writes a part that has a name or an index of its own, and returns what its codec does. */
export function writePart(
  part: Placed,
  value: unknown,
  output: Writing,
  at: number,
  scope: WriteScope,
  step: Step,
): unknown {
  const firstCheck = output.checks.length;
  let decoded: unknown;
  try {
    decoded = part.codec.write(value, output, at, scope);
  } catch (thrown) {
    throw within(thrown, step, at + byteOf(part.start));
  }
  if (output.checks.length > firstCheck) nameChecks(output, firstCheck, step);
  return decoded;
}

/** Puts `step` before the paths of the checks from index `first` on. */
export function nameChecks({ checks }: Writing, first: number, step: Step): void {
  for (let i = first; i < checks.length; i++) {
    checks[i]!.path = joinPath(textOf(step), checks[i]!.path);
  }
}
