import { toBytes } from "../../../shared/byte_source.ts";
import type { Placed } from "../contract.ts";
import {
  callUser,
  checkUnchanged,
  delegate,
  Fault,
  isShortage,
  truthOf,
  within,
  wrongValue,
} from "../fault.ts";
import { nameChecks, writePart } from "../parts.ts";
import { byteOf } from "../position.ts";
import { readBack } from "../read_back.ts";
import { UNSETTLED, type WriteScope } from "../scope.ts";
import { limitChecksAhead, type Writing } from "../writing.ts";
import type { Elements } from "./elements.ts";

export function listOf(value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value)) return value;
  if (!ArrayBuffer.isView(value) || !("length" in value)) throw wrongValue("an array", value);
  // One that has lost its memory only looks empty.
  if (value.length === 0) delegate(() => toBytes("take its elements", value));
  return value as unknown as ArrayLike<unknown>;
}

export function writeArray(
  elements: Elements,
  value: unknown,
  output: Writing,
  at: number,
  scope: WriteScope,
): void {
  const { counter, first, until, mark, bulk, isCounted } = elements;
  const values = listOf(value);
  const count = values.length;
  if (until !== undefined && count === 0) {
    const cause = "the array is empty, but it needs a last element that until accepts";
    throw new Fault(RangeError, cause);
  }
  const from = counter.isRest ? at : at + counter.write(count, output, at, scope);
  checkUnchanged(values, count);
  const { length } = output;
  const firstCheck = output.checks.length;
  output.extend(elements.addedBy(count));
  const byte = from + byteOf(counter.start);
  const isWritten = bulk?.write(values, output.bytes, byte) ||
    isCounted && first.codec.writeMany?.(values, output, byte);
  if (!isWritten) writeEach(elements, values, output, from, scope);
  checkUnchanged(values, count);
  if (counter.isRest) {
    output.tookRest = "yes";
    // A decode keeps the footer from the elements.
    if (counter.reserved > counter.edge) {
      limitChecksAhead(output, firstCheck, at + counter.edge + output.length - length);
    }
  }
  // An element that took the rest has ended the array already.
  if (output.tookRest === "no") mark?.checkEnd(output, byte, byte + output.length - length);
}

function writeEach(
  elements: Elements,
  values: ArrayLike<unknown>,
  output: Writing,
  at: number,
  scope: WriteScope,
): void {
  const { counter, placed, first: { bits }, until, mark } = elements;
  const count = values.length;
  const shift = at - output.length;
  for (let i = 0, position = counter.start; i < count; i++, position += bits) {
    const { length } = output;
    const element = placed[position & 7]!;
    const elementAt = shift + length + byteOf(position);
    checkUnchanged(values, count);
    if (output.tookRest !== "no") {
      const cause = "it cannot follow an element that is absent or takes all the remaining bytes";
      throw within(new Fault(RangeError, cause), i, elementAt);
    }
    const decoded = writePart(element, values[i], output, elementAt, scope, i);
    const variableBytes = output.length - length;
    const firstCheck = output.checks.length;
    try {
      if (bits === 0 && variableBytes === 0) elements.countEmpty(output);
      mark?.checkElement(output, elementAt, byteOf(bits) + variableBytes);
      if (until !== undefined) {
        const isLast = i === count - 1;
        if (decoded !== undefined) checkEnding(until, decoded, isLast);
        else checkWritten(until, isLast, element, output, elementAt, variableBytes, scope);
      }
    } catch (thrown) {
      throw within(thrown, i, elementAt);
    }
    if (output.checks.length > firstCheck) nameChecks(output, firstCheck, i);
  }
}

type Until = NonNullable<Elements["until"]>;

function checkEnding(until: Until, element: unknown, isLast: boolean): void {
  if (truthOf(callUser(until, element)) === isLast) return;
  const cause = isLast
    ? "it is the last element, but until does not accept it"
    : "until accepts it, which would end the array before its last element";
  throw new Fault(RangeError, cause);
}

/** The same for an element that has to be read back. */
function checkWritten(
  until: Until,
  isLast: boolean,
  element: Placed,
  output: Writing,
  at: number,
  variableBytes: number,
  scope: WriteScope,
): void {
  function check(bytes: Uint8Array, from: number): void {
    // What follows the element is junk, so a look ahead must not reach it.
    const settled = (from + variableBytes) * 8 + element.start + element.bits;
    try {
      checkEnding(until, readBack(element, bytes, from, variableBytes, settled, scope), isLast);
    } catch (thrown) {
      if (!isShortage(thrown)) throw thrown;
      throw new Fault(RangeError, "until cannot test an element that looks beyond its own end");
    }
  }
  try {
    check(output.bytes, at);
  } catch (thrown) {
    if (thrown !== UNSETTLED) throw thrown;
    const kept = output.bytes.slice(at, at + element.end + variableBytes);
    scope.verify(output, at, () => check(kept, 0));
  }
}
