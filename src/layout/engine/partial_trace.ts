// A decode refuses a length as soon as it sees that the bytes are not there, and so reads nothing of
// a field that is cut short. To list the start of such a field, the decode is repeated with the
// missing bytes made up: once as zeros, and once as ones. Only what lies wholly within the real bytes,
// and comes out the same both times, is kept. Footers and optional tails so keep their true places.

import type { Placed } from "./contract.ts";
import { Fault, isShortage } from "./fault.ts";
import type { OpenedSource } from "./open_source.ts";
import { readPart } from "./parts.ts";
import { Reading } from "./reading.ts";
import { NO_SCOPE } from "./scope.ts";
import { type Entry, Trace } from "./trace.ts";

/** What a decode read, and why it stopped, if it did. */
export interface Traced {
  readonly entry: Entry;
  readonly fault?: Fault;
}

/** The most bytes to make up, unless the source itself is longer. A length can ask for any number. */
const MOST_MADE_UP = 1 << 20;
/** With more bytes, a length further inside may turn out to need more again. */
const MOST_TRIES = 4;

function traceOf(root: Placed, { bytes, at, base }: OpenedSource, limit = Infinity): Traced {
  const trace = new Trace(base, at);
  Object.assign(trace, { limit, foldsIn: trace.origin });
  const reading = Object.assign(new Reading(bytes.length), { trace });
  const entry = trace.root;
  try {
    entry.value = readPart(root, bytes, at, reading, NO_SCOPE);
    entry.width = root.bits + reading.variableBytes * 8;
    return { entry };
  } catch (thrown) {
    if (thrown instanceof Fault) return { entry, fault: thrown };
    throw thrown;
  }
}

/** The innermost entry that was not finished, and the index of each part on the way to it. */
function failedIn(entry: Entry): { failed: Entry; route: number[] } {
  const route = [];
  for (let last; (last = entry.parts.at(-1)) && last.width === undefined; entry = last) {
    route.push(entry.parts.length - 1);
  }
  return { failed: entry, route };
}

/** Whether a field of no bits, such as a `peek`, has a value that the made-up bytes decided. */
function looksPastCut({ own, value }: Entry, twin: Entry): boolean {
  const isEmpty = (value as { length?: number } | undefined)?.length === 0;
  return own?.width === 0 && !Object.is(value, twin.value) && !isEmpty;
}

/** The parts that two decodes agree on, up to bit `cut`. */
function sharedParts(entry: Entry, other: Entry, cut: number): Entry[] {
  const kept: Entry[] = [];
  for (const [i, part] of entry.parts.entries()) {
    const { step, position, width } = part;
    const twin = other.parts[i];
    if (twin?.step !== step || twin.position !== position || looksPastCut(part, twin)) break;
    if (part.fold && width !== twin.width) return [...kept, width! < twin.width! ? part : twin];
    const parts = sharedParts(part, twin, cut);
    const isWhole = width !== undefined && width === twin.width && position + width <= cut &&
      parts.length === part.parts.length && parts.every((each, i) => each === part.parts[i]);
    if (isWhole) kept.push(part);
    else if (parts.length > 0) kept.push({ step, position, parts });
  }
  return kept;
}

/** Traces a decode. If the source ends too soon, the field that failed gets the parts that are there. */
export function traceAsFarAsPossible(root: Placed, source: OpenedSource): Traced {
  const traced = traceOf(root, source);
  const real = source.bytes.subarray(source.at);
  const base = source.base + source.at;
  const cut = (base + real.length) * 8;
  function traceWith(filler: number, count: number): Traced {
    const bytes = new Uint8Array(real.length + count).fill(filler, real.length);
    bytes.set(real);
    return traceOf(root, { bytes, at: 0, base }, cut);
  }

  let [withZeros, count] = [traced, 0];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { entry, fault } = withZeros;
    if (!isShortage(fault) || failedIn(entry).failed.position >= cut) break;
    if (count + fault.needed > Math.max(MOST_MADE_UP, real.length)) break;
    withZeros = traceWith(0, count += fault.needed);
  }

  const { failed, route } = failedIn(traced.entry);
  function counterpartIn({ entry }: Traced): Entry | undefined {
    const found = route.reduce<Entry | undefined>((outer, i) => outer?.parts[i], entry);
    return found?.step === failed.step && found.position === failed.position ? found : undefined;
  }
  const zeros = counterpartIn(withZeros);
  if (!zeros || zeros.parts.length <= failed.parts.length) return traced;
  const ones = counterpartIn(traceWith(0xff, count));
  const parts = ones ? sharedParts(zeros, ones, cut) : [];
  if (parts.length > failed.parts.length) failed.parts = parts;
  return traced;
}
