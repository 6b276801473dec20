import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { type Fault, isShortage, relocated, within } from "./fault.ts";

/** A check of what was written, which waits for a placeholder or for the bytes that follow. */
export interface Check {
  /** The field that it is about. Each container adds to the path, and `byte` moves with the field. */
  path: string;
  byte: number;
  /** The index of the member that holds that field, in the outermost struct so far. */
  member: number;
  /** If so, it runs when the whole message, or the nearest `sized` field, has been written. */
  readonly looksAhead: boolean;
  /** `byte` is the check's own, and `end` is where the bytes that it may look at end. */
  run(bytes: Uint8Array, byte: number, end: number): void;
}

/** The state of one encode: its bytes so far, and what it counts as a `Reading` would. */
export class Writing extends ByteBuffer {
  readonly checks: Check[] = [];
  emptyElements = 0;
  depth = 0;
  /**
   * Whether the field that was just written took all the remaining bytes. Its container resets this.
   * Inside `lazy` that is `"hidden"` from the definition, so no room has been left for a footer.
   */
  tookRest: "no" | "yes" | "hidden" = "no";
}

/** A larger buffer is not kept for later use. */
export const LARGEST_KEPT = 1 << 17;

// A stack rather than one buffer, because a getter or a callback may encode something too.
const spares: Writing[] = [];

/** A buffer of `length` bytes with any contents. Allocating one each time would cost more than a decode. */
export function borrow(length: number): Writing {
  const buffer = spares.pop() ?? new Writing();
  buffer.length = buffer.emptyElements = buffer.depth = 0;
  buffer.tookRest = "no";
  buffer.extend(length);
  return buffer;
}

/** Lets a buffer be used again. One that an error skips is simply collected. */
export function giveBack(buffer: Writing): void {
  if (buffer.bytes.length <= LARGEST_KEPT && buffer.checks.length === 0) spares.push(buffer);
}

/**
 * Has `write` fill a separate buffer of `length` bytes, as a part of `output`. `trueByte` says where
 * a byte of that buffer will be in the output, for errors and checks.
 */
export function writeAside<Result>(
  output: Writing,
  length: number,
  trueByte: (byte: number) => number,
  write: (aside: Writing) => Result,
): Result {
  const aside = borrow(length);
  aside.emptyElements = output.emptyElements;
  aside.depth = output.depth;
  let result: Result;
  try {
    result = write(aside);
  } catch (thrown) {
    throw relocated(thrown, trueByte);
  }
  output.emptyElements = aside.emptyElements;
  if (aside.tookRest !== "no") output.tookRest = aside.tookRest;
  for (const check of aside.checks) output.checks.push({ ...check, byte: trueByte(check.byte) });
  giveBack(aside);
  return result;
}

/** Has `run` check the bytes from `byte` on, once they are all written. */
export function checkAhead(output: Writing, byte: number, run: Check["run"]): void {
  output.checks.push({ path: "", byte, member: 0, looksAhead: true, run });
}

/** Keeps the checks from index `first` on from looking beyond `end`, which moves with their fields. */
export function limitChecksAhead({ checks }: Writing, first: number, end: number): void {
  for (let i = first; i < checks.length; i++) {
    const { looksAhead, run, byte } = checks[i]!;
    if (looksAhead) checks[i]!.run = (bytes, moved) => run(bytes, moved, end + moved - byte);
  }
}

/** Runs the checks from index `first` on that look ahead, where what they can see ends at `end`. */
export function runChecksAhead({ checks, bytes }: Writing, first: number, end: number): void {
  for (const check of checks.splice(first)) {
    try {
      if (check.looksAhead) check.run(bytes, check.byte, end);
      else checks.push(check);
    } catch (thrown) {
      // A longer destination would not help.
      if (isShortage(thrown)) (thrown as Fault).missing = undefined;
      throw within(thrown, check.path, check.byte);
    }
  }
}
