import type { Exact } from "../../../integer/range.ts";
import { counted } from "../../../shared/errors.ts";
import type { Codec } from "../contract.ts";
import { beforeFooter, callUser, isShortage, shortage, truthOf, within } from "../fault.ts";
import { readPart } from "../parts.ts";
import { byteOf, bytesFor } from "../position.ts";
import type { Progress, Reading } from "../reading.ts";
import type { ReadScope, WriteScope } from "../scope.ts";
import type { Writing } from "../writing.ts";
import { writeArray } from "./array_writer.ts";
import type { Elements } from "./elements.ts";
import { readFolding, skim } from "./fold.ts";

/** An array, read as far as its `values` go. */
interface Partly extends Progress {
  readonly values: unknown[];
  readonly count: number | undefined;
  readonly variableBytes: number;
}

export interface ArrayPlan {
  readonly kind: "array";
  readonly elements: Elements;
}

export class ArrayCodec implements Codec {
  readonly elements: Elements;
  readonly checksOwnBounds = true;
  readonly plan: ArrayPlan;

  constructor(elements: Elements) {
    this.elements = elements;
    this.plan = { kind: "array", elements };
  }

  read(bytes: Uint8Array, at: number, reading: Reading, scope: ReadScope): unknown {
    const { counter } = this.elements;
    if (!counter.isRest || counter.reserved === counter.edge) {
      return this.#read(bytes, at, reading, scope);
    }
    const { end } = reading;
    const innerEnd = reading.end = at + counter.edge + counter.restAt(at, reading);
    try {
      return this.#read(bytes, at, reading, scope);
    } catch (thrown) {
      throw beforeFooter(thrown, end - innerEnd);
    } finally {
      reading.end = end;
    }
  }

  write(value: unknown, output: Writing, at: number, scope: WriteScope): void {
    writeArray(this.elements, value, output, at, scope);
  }

  #read(bytes: Uint8Array, at: number, reading: Reading, scope: ReadScope): unknown {
    const paused = reading.paused && reading.resume<Partly>(this);
    if (paused) return this.#readEach(bytes, at, reading, scope, paused);
    const { elements } = this;
    const { counter, first, bulk } = elements;
    const stated = counter.read(bytes, at, reading, scope);
    const { variableBytes } = reading;
    const count = stated === undefined
      ? stated
      : this.#checkCount(stated, at + variableBytes, reading.end);
    const { trace } = reading;
    if (elements.isCounted) {
      const from = at + variableBytes + byteOf(counter.start);
      const size = byteOf(first.bits);
      const left = reading.end - at - variableBytes - counter.edge;
      const traced = bulk && trace ? skim(elements, bytes, from, count ?? left / size, reading) : 0;
      if (traced > 0) {
        // This fails at an element that is cut short, without a value for each one before it.
        const partly = { codec: this, values: [], count, variableBytes };
        this.#readEach(bytes, at, reading, scope, partly, traced);
      }
      if (bulk && (!trace || traced > 0) && (count !== undefined || left % size === 0)) {
        const all = count ?? (left <= 0x7fffffff ? left / size | 0 : left / size);
        reading.variableBytes = variableBytes + elements.addedBy(all);
        return bulk.read(bytes, from, all);
      }
      const values = trace ? undefined : first.codec.readMany?.(bytes, from, count, reading);
      if (values !== undefined) {
        reading.variableBytes += variableBytes + elements.addedBy(values.length) -
          values.length * size;
        return elements.collection.from(values);
      }
    }
    return this.#readEach(bytes, at, reading, scope, {
      codec: this,
      values: [],
      count,
      variableBytes,
    });
  }

  #readEach(
    bytes: Uint8Array,
    at: number,
    reading: Reading,
    scope: ReadScope,
    partly: Partly,
    firstIndex: number = partly.values.length,
  ): unknown {
    const { values, count } = partly;
    const { elements } = this;
    const { counter: { start, isRest }, placed, first: { bits }, until, mark } = elements;
    // A `sized` field that starts inside a byte ends as far inside one.
    const lastBit = reading.end * 8 - (8 - start % 8) % 8;
    let { variableBytes } = partly;
    for (let i = firstIndex, isLast = false; i !== count && !isLast; i++) {
      const position = start + i * bits;
      if (isRest && (at + variableBytes) * 8 + position >= lastBit) break;
      const elementAt = at + variableBytes + byteOf(position);
      try {
        if (mark?.endsAt(bytes, elementAt, reading)) break;
        const element = placed[position & 7]!;
        const value = reading.trace === undefined
          ? readPart(element, bytes, elementAt, reading, scope, i)
          : readFolding(elements, element, bytes, elementAt, reading, scope, i);
        if (bits === 0 && reading.variableBytes === 0) elements.countEmpty(reading);
        isLast = until !== undefined && truthOf(callUser(until, value));
        values.push(value);
      } catch (thrown) {
        if (isShortage(thrown)) reading.ranOut(thrown, { ...partly, variableBytes } as Partly);
        throw within(thrown, i, elementAt, count === undefined ? 0 : (count - i - 1) * bits);
      }
      variableBytes += reading.variableBytes;
    }
    reading.variableBytes = variableBytes + elements.addedBy(values.length);
    return elements.collection.from(values);
  }

  #checkCount(count: Exact, at: number, end: number): number {
    const { start } = this.elements.counter;
    const { bits } = this.elements.first;
    if (at + bytesFor(start + Number(count) * bits) <= end) return Number(count);
    const fault = shortage(at, start, BigInt(count) * BigInt(bits), end);
    fault.cause = `with ${counted(count, "element")} ${fault.cause}`;
    throw fault;
  }
}
