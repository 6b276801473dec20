import type { BitWindow } from "../bit_window.ts";
import type { Member } from "../contract.ts";
import type { Values } from "../earlier_function.ts";
import { isShortage, within } from "../fault.ts";
import { readPart } from "../parts.ts";
import { byteOf, bytesFor } from "../position.ts";
import type { Progress, Reading } from "../reading.ts";
import { DecodedScope, type ReadScope } from "../scope.ts";
import { computes, isFixedPadding, looksOutside } from "../spec.ts";
import { compute, type Shape } from "./coverage.ts";

// Without generated code, the fastest way to an object is to copy one that has the right shape and
// to fill it in a for-in loop, whose keys runtimes turn into plain offsets. Such a loop must call
// nothing else, or Bun takes twice as long over it. Any key after the last is one that someone has
// added to Object.prototype.

/** Once they have seen many shapes, Bun copies an object fastest by spreading, and V8 by assigning. */
const cloneOf: (object: Values) => Values = "Bun" in globalThis
  ? (object) => ({ ...object })
  : (object) => Object.assign({}, object);

function fillFromParts(value: Values, indexes: readonly number[], parts: unknown[]): Values {
  let i = 0;
  for (const name in value) {
    if (i === indexes.length) break;
    value[name] = parts[indexes[i++]!];
  }
  return value;
}

function fillFromWindows(
  value: Values,
  windows: readonly BitWindow[],
  bytes: Uint8Array,
  at: number,
): Values {
  let word = 0;
  let i = 0;
  for (const name in value) {
    if (i === windows.length) break;
    const window = windows[i++]!;
    if (window.opens) word = window.load(bytes, at);
    const bits = window.extract(word);
    value[name] = window.isFlag ? bits === 1 : bits;
  }
  return value;
}

/** A struct, read up to the member at `index`. */
interface Partly extends Progress {
  readonly parts: unknown[];
  readonly scope: ReadScope;
  readonly anchors: number[] | undefined;
  readonly index: number;
  readonly extra: number;
}

/** Reads named members, one after another. */
export class StructReader {
  readonly #shape: Shape;
  /** Each member's window, apart, because codecs come in too many shapes to be asked quickly. */
  readonly #windows: readonly (BitWindow | undefined)[];
  /** The same without padding, where there is nothing else. */
  readonly #onlyWindows: readonly BitWindow[] | undefined;
  /** An object with the names of the members that have values, and their indexes. */
  readonly #template: Values;
  readonly #indexes: readonly number[];
  readonly #end: number;
  readonly #usesScope: boolean;
  readonly #computes: boolean;

  /** `windows` are those of the members that have values. */
  constructor(shape: Shape, windows: readonly (BitWindow | undefined)[]) {
    const { members, byName, end } = shape;
    const byIndex = new Map([...byName.values()].map(({ index }, i) => [index, windows[i]]));
    const isPlain = (member: Member): boolean =>
      isFixedPadding(member) || byIndex.get(member.index) !== undefined;
    this.#shape = shape;
    this.#windows = members.map(({ index }) => byIndex.get(index));
    this.#onlyWindows = members.every(isPlain) ? windows as BitWindow[] : undefined;
    this.#template = Object.fromEntries([...byName.keys()].map((name) => [name, undefined]));
    this.#indexes = [...byIndex.keys()];
    this.#end = bytesFor(end);
    this.#usesScope = members.some(({ usesScope }) => usesScope);
    this.#computes = members.some(({ spec }) => computes(spec));
  }

  read(bytes: Uint8Array, at: number, reading: Reading, outer: ReadScope): Values {
    const windows = this.#onlyWindows;
    return windows !== undefined && at + this.#end <= reading.end && reading.trace === undefined &&
        !reading.paused?.length
      ? fillFromWindows(cloneOf(this.#template), windows, bytes, at)
      : this.#readParts(bytes, at, reading, outer);
  }

  #readParts(bytes: Uint8Array, at: number, reading: Reading, outer: ReadScope): Values {
    const { members, byName, end } = this.#shape;
    const windows = this.#windows;
    const { trace } = reading;
    const paused = reading.paused && reading.resume<Partly>(this);
    const parts = paused?.parts ?? new Array<unknown>(members.length);
    const scope = paused?.scope ??
      (this.#usesScope ? new DecodedScope(byName, parts, at, outer) : outer);
    const anchors = paused?.anchors ?? (this.#computes ? [0] : undefined);
    if (paused && this.#usesScope) scope.at = at;
    // The last `next` from which windows can be read with no check of their own.
    const latest = trace === undefined && paused === undefined ? reading.end - this.#end : at - 1;
    let next = at + (paused?.extra ?? 0);
    let word = 0;
    let i = paused?.index ?? 0;
    try {
      for (; i < members.length; i++) {
        const window = windows[i];
        if (window !== undefined && next <= latest) {
          if (window.opens) word = window.load(bytes, next);
          const bits = window.extract(word);
          parts[i] = window.isFlag ? bits === 1 : bits;
          continue;
        }
        const member = members[i]!;
        if (member.usesScope) scope.current = i;
        parts[i] = readPart(member, bytes, next, reading, scope, member.name);
        next += reading.variableBytes;
        if (anchors !== undefined && member.varies) anchors.push(next - at);
      }
    } catch (thrown) {
      const { name, start, bits } = members[i]!;
      const partly: Partly = { codec: this, parts, scope, anchors, index: i, extra: next - at };
      if (isShortage(thrown)) {
        reading.ranOut(thrown, partly);
        thrown.isGuess ||= sizesItselfInFooter(members, i);
      }
      throw within(thrown, name, next + byteOf(start), end - start - bits);
    }
    if (anchors !== undefined) checkClaims(this.#shape, scope, anchors, bytes);
    reading.variableBytes = next - at;
    return fillFromParts(cloneOf(this.#template), this.#indexes, parts);
  }
}

/** Whether a member follows the rest, so that more bytes would move it, and its size may depend on what it finds. */
function sizesItselfInFooter(members: readonly Member[], index: number): boolean {
  const { varies, bits, spec } = members[index]!;
  return (varies && (bits > 0 || looksOutside(spec)) || spec.looksAhead) &&
    members.slice(0, index).some(({ spec }) => spec.takesRest !== "never");
}

/** Checks the computed members of a struct that has been read. */
function checkClaims(
  shape: Shape,
  scope: ReadScope,
  anchors: readonly number[],
  bytes: Uint8Array,
): void {
  const { claims = [], at } = scope as DecodedScope;
  for (const [index, computation, found] of claims) {
    const member = shape.members[index]!;
    try {
      computation.check(found, compute(computation, member, shape, anchors, bytes, at));
    } catch (thrown) {
      throw within(thrown, member.name, at + anchors[member.segment]! + byteOf(member.start));
    }
  }
}
