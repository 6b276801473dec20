import { ByteRun } from "../byte_run.ts";
import type { Codec, Place } from "../contract.ts";
import { checkUnchanged, Fault } from "../fault.ts";
import { borrow, giveBack } from "../writing.ts";
import { Counter, type LengthRule } from "./counter.ts";

/** Bytes to write. A string is ASCII, which is quicker to store than to encode. */
export type Payload = Uint8Array | string;

/** What a run of bytes means. */
export interface Content {
  /** `isSource` says that the bytes are the user's, and will not be overwritten by the library. */
  read(bytes: Uint8Array, from: number, count: number, isSource: boolean): unknown;
  toPayload(value: unknown): Payload;
  /** For text: the size in bytes of a zero or a space. */
  readonly unit?: number;
  /** What is repeated to bring a short value up to its length. */
  readonly filler?: Uint8Array;
  /** Set where the value is just the bytes. */
  readonly raw?: "copy" | "view";
}

export interface RunPlan {
  readonly kind: "run";
  readonly counter: Counter;
  readonly content: Content;
  readonly run: ByteRun;
}

/** Reads `count` bytes that are known to be there. */
export function readRun(
  content: Content,
  run: ByteRun,
  bytes: Uint8Array,
  at: number,
  count: number,
  isSource: boolean,
): unknown {
  if (run.window === undefined) return content.read(bytes, at + run.first, count, isSource);
  const aligned = borrow(count);
  run.read(bytes, at, aligned.bytes, count);
  const value = content.read(aligned.bytes, 0, count, false);
  giveBack(aligned);
  return value;
}

export function writeRun(payload: Payload, run: ByteRun, bytes: Uint8Array, at: number): void {
  if (typeof payload !== "string") return run.write(bytes, at, payload, payload.length);
  for (let i = 0; i < payload.length; i++) run.set(bytes, at + i, payload.charCodeAt(i));
}

export function writeFiller(
  filler: Uint8Array,
  run: ByteRun,
  bytes: Uint8Array,
  at: number,
  count: number,
): void {
  if (count % filler.length !== 0) {
    throw new Fault(RangeError, "the text cannot be padded to its length with whole characters");
  }
  for (let i = 0; i < count; i++) run.set(bytes, at + i, filler[i % filler.length]!);
}

/** Whole bytes, as many as a length says. */
export function runCodec(rule: LengthRule, content: Content, place: Place): Codec {
  const counter = new Counter(rule, "byte", place);
  const { fixed, start } = counter;
  const run = new ByteRun(place.order, start);
  const checksOwnBounds = rule.prefix !== undefined;
  const isStated = rule.name !== undefined || rule.callback !== undefined;
  const { filler } = content;
  const plan: RunPlan = { kind: "run", counter, content, run };
  return {
    plan,
    checksOwnBounds,
    read(bytes, at, reading, scope) {
      const isSource = bytes === reading.source;
      if (fixed !== undefined) return readRun(content, run, bytes, at, fixed, isSource);
      const count = counter.readSize(bytes, at, reading, scope);
      const from = at + reading.variableBytes;
      const value = readRun(content, run, bytes, from, count, isSource);
      if (checksOwnBounds) {
        reading.trace?.bits({ order: place.order, start, width: count * 8 }, false, bytes, from);
      }
      reading.variableBytes += count;
      return value;
    },
    write(value, output, at, scope) {
      const payload = content.toPayload(value);
      const { length } = payload;
      const count = filler ? Math.max(Number(counter.wanted(scope) ?? 0), length) : length;
      if (isStated && !filler) {
        // Reading the earlier fields back runs their callbacks, which may reuse the payload's buffer.
        output.extend(count);
        writeRun(payload, run, output.bytes, at);
        counter.write(count, output, at, scope);
        checkUnchanged(payload, length);
        return typeof value === "string" ? value : undefined;
      }
      const from = count === fixed ? at : at + counter.write(count, output, at, scope);
      if (fixed === undefined) output.extend(count);
      checkUnchanged(payload, length);
      writeRun(payload, run, output.bytes, from);
      if (count > length) writeFiller(filler!, run, output.bytes, from + length, count - length);
      return typeof value === "string" ? value : undefined;
    },
  };
}
