// An entry of a trace takes hundreds of bytes, which is too much for each sample of a recording. So a
// large dissection reads most elements without one, and reads them again if a program asks for them.

import type { Codec, Placed } from "../contract.ts";
import { textOf } from "../fault.ts";
import { readPart } from "../parts.ts";
import { byteOf } from "../position.ts";
import { Reading } from "../reading.ts";
import { NO_SCOPE, type ReadScope } from "../scope.ts";
import { looksOutside } from "../spec.ts";
import { type Entry, type Fold, Trace } from "../trace.ts";
import type { Elements } from "./elements.ts";

/** A trace of up to this many entries has no folds. */
const SMALL_TRACE = 10_000;
/** This many elements of each array always get entries. It is more than a picture shows. */
const HEAD = 16;

/** The parts of the plans that matter here. */
type Plan = Codec["plan"] & { readonly field: Placed; readonly elements: Elements };

/** Whether reading a field again would run none of the user's code. It may say no in doubt. */
function isPlain({ spec, codec }: Placed): boolean {
  const plan = codec.plan as Plan | undefined;
  switch (plan?.kind) {
    case "struct":
      return codec.members!.every(isPlain);
    case "array": {
      const { counter: { prefix }, until, first } = plan.elements;
      return !until && (!prefix || isPlain(prefix)) && isPlain(first);
    }
    case "constant":
    case "enumeration":
    case "staged":
      return isPlain(plan.field);
    default:
      return spec.numeric !== undefined || plan?.kind === "integer" || plan?.kind === "padding" ||
        (plan?.kind === "run" && !spec.varies);
  }
}

/** The field inside any conversions, whose results are kept so that none runs twice. */
function unconverted(field: Placed): Placed {
  const plan = field.codec.plan as Plan | undefined;
  return plan?.kind === "mapped" ? unconverted(plan.field) : field;
}

function canFold(element: Placed): boolean {
  const { spec } = element;
  return !looksOutside(spec) && spec.takesRest === "never" && isPlain(unconverted(element));
}

/** The elements from index `first` on. Positions are bits from the start of the source. */
class Row implements Fold {
  readonly placed: readonly Placed[];
  readonly first: number;
  readonly position: number;
  readonly converted: unknown[] | undefined;
  count = 0;
  lastPosition = 0;

  constructor({ placed, first: element }: Elements, first: number, position: number) {
    this.placed = placed.map(unconverted);
    this.first = first;
    this.position = position;
    this.converted = unconverted(element) === element ? undefined : [];
  }

  all(bytes: Uint8Array, base: number): Entry[] {
    return this.#read(bytes, base, 0, this.position);
  }

  last(bytes: Uint8Array, base: number): Entry {
    return this.#read(bytes, base, this.count - 1, this.lastPosition)[0]!;
  }

  #read(bytes: Uint8Array, base: number, from: number, position: number): Entry[] {
    const trace = new Trace(base, 0);
    const reading = Object.assign(new Reading(bytes.length), { trace });
    const { root } = trace;
    for (let i = from; i < this.count; i++) {
      const at = byteOf(position) - base;
      readPart(this.placed[position % 8]!, bytes, at, reading, NO_SCOPE, this.first + i);
      const entry = root.parts.at(-1)!;
      position += entry.width!;
      if (!this.converted) continue;
      trace.current = entry;
      trace.converted(entry.value);
      trace.current = root;
      entry.value = this.converted[i];
    }
    return root.parts;
  }
}

/** Adds `count` elements, of which the last starts at `position` and has `width` bits. */
function extend(entry: Entry, count: number, position: number, width: number): void {
  const row = entry.fold as Row;
  row.count += count;
  row.lastPosition = position;
  entry.width = position + width - entry.position;
}

function open({ current }: Trace, elements: Elements, index: number, position: number): Entry {
  const fold = new Row(elements, index, position);
  current.parts.push({ step: textOf(index), parts: [], position, fold });
  return current.parts.at(-1)!;
}

/** Reads the element at `index` as `readPart` does, but folds it if the trace is large. */
export function readFolding(
  elements: Elements,
  element: Placed,
  bytes: Uint8Array,
  at: number,
  reading: Reading,
  scope: ReadScope,
  index: number,
): unknown {
  const trace = reading.trace!;
  const last = trace.current.parts.at(-1);
  const mayFold = last?.fold || index >= HEAD && trace.size > SMALL_TRACE &&
      trace.origin === trace.foldsIn && canFold(element);
  const position = trace.origin.positionOf(at * 8 + element.start, 1);
  if (!mayFold || position + element.bits > trace.limit) {
    return readPart(element, bytes, at, reading, scope, index);
  }
  const { end } = reading;
  reading.trace = undefined;
  try {
    const value = readPart(element, bytes, at, reading, scope);
    const width = element.bits + reading.variableBytes * 8;
    if (position + width <= trace.limit) {
      const entry = last?.fold ? last : open(trace, elements, index, position);
      extend(entry, 1, position, width);
      (entry.fold as Row).converted?.push(value);
      return value;
    }
  } catch {
    reading.end = end;
  } finally {
    reading.trace = trace;
  }
  // An element that fails, or that has made-up bytes, needs an entry of its own.
  return readPart(element, bytes, at, reading, scope, index);
}

/**
 * Traces up to `count` numbers of a fixed size from `at`, which cannot be wrong and so need not all be
 * read. Returns how many it traced, which is 0 if they are too few to fold.
 */
export function skim(
  elements: Elements,
  bytes: Uint8Array,
  at: number,
  count: number,
  reading: Reading,
): number {
  const trace = reading.trace!;
  const { first } = elements;
  const { bits } = first;
  const position = trace.origin.positionOf(at * 8 + first.start, 1);
  const whole = Math.floor(Math.min(count, (trace.limit - position) / bits));
  if (whole <= HEAD || trace.size + whole <= SMALL_TRACE || trace.origin !== trace.foldsIn) {
    return 0;
  }
  for (let i = 0; i < HEAD; i++) {
    readPart(first, bytes, at + byteOf(i * bits), reading, NO_SCOPE, i);
  }
  const entry = open(trace, elements, HEAD, position + HEAD * bits);
  extend(entry, whole - HEAD, position + (whole - 1) * bits, bits);
  return whole;
}
