// What generated code calls, besides the engine.

import { copy } from "../layout/engine/byte_run.ts";
import type { Placed } from "../layout/engine/contract.ts";
import { Fault } from "../layout/engine/fault.ts";
import { readBack } from "../layout/engine/read_back.ts";
import { DecodedScope, type ReadScope } from "../layout/engine/scope.ts";
import type { Shape } from "../layout/engine/struct/coverage.ts";
import type { Writing } from "../layout/engine/writing.ts";

export function fail(): never {
  throw 0;
}

/** Makes the output hold `size` bytes, and keeps all that it held. */
export function grow(output: Writing, size: number): Uint8Array {
  output.length = output.bytes.length;
  output.reserve(size - output.length);
  return output.bytes;
}

/** Moves the `least + growth` bytes at `top` into a gap of `least` bytes, which it widens. */
export function moveIntoGap(
  output: Writing,
  gap: number,
  least: number,
  growth: number,
  top: number,
): Uint8Array {
  const size = least + growth;
  const bytes = grow(output, top + growth + size);
  if (growth > 0) bytes.copyWithin(gap + size, gap + least, top + size);
  copy(bytes, top + growth, bytes, gap, size);
  return bytes;
}

/** Decodes a field whose `at` was `from` before it was written, and `to` after. */
export function readBetween(
  field: Placed,
  bytes: Uint8Array,
  from: number,
  to: number,
  scope: ReadScope,
): unknown {
  return readBack(field, bytes, from, to - from, to * 8 + field.start + field.bits, scope);
}

/** The scope of a struct whose first members have been read as `values`. */
export function decodedScope(
  { byName }: Shape,
  values: unknown[],
  at: number,
  outer: ReadScope,
): ReadScope {
  const scope = new DecodedScope(byName, values, at, outer);
  scope.current = values.length;
  return scope;
}

/** The scope of a struct whose members before `current` have been written. It reads them back when asked. */
export class WrittenScope implements ReadScope {
  private readonly shape: Shape;
  private readonly output: Writing;
  private readonly anchors: readonly number[];
  current: number;
  readonly outer: ReadScope;
  readonly byName: ReadScope["byName"];
  at: number;
  readonly #values: unknown[] = [];

  /** `anchors` has the `at` of each segment. */
  constructor(
    shape: Shape,
    output: Writing,
    anchors: readonly number[],
    current: number,
    outer: ReadScope,
  ) {
    this.shape = shape;
    this.output = output;
    this.anchors = anchors;
    this.current = current;
    this.outer = outer;
    this.byName = shape.byName;
    this.at = anchors[0]!;
  }

  valueAt(index: number): unknown {
    if (index in this.#values) return this.#values[index];
    const { anchors, current } = this;
    const member = this.shape.members[index]!;
    const [from, to] = [
      anchors[member.segment]!,
      anchors[member.segment + (member.varies ? 1 : 0)]!,
    ];
    this.current = index;
    this.#values[index] = readBetween(member, this.output.bytes, from, to, this);
    this.current = current;
    return this.#values[index];
  }

  claim(): void {}
}

/** The fault for a value that changed while it was written. A second try would not see the change. */
export class Resized extends Fault {
  constructor() {
    super(RangeError, "the length of a value changed while it was being encoded");
  }
}
