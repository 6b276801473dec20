import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { counted } from "../../shared/errors.ts";
import type { LayoutError } from "../types.ts";
import type { KnownBits, Placed } from "./contract.ts";
import { Fault, isShortage, reported } from "./fault.ts";
import { MOST_KNOWN_BYTES, noiseAt } from "./known_bits.ts";
import { Lookout } from "./landmarks.ts";
import { readPart } from "./parts.ts";
import { Reading } from "./reading.ts";
import { NO_SCOPE } from "./scope.ts";
import { LARGEST_KEPT } from "./writing.ts";

/** A run of bytes that were dropped. It stands among the values, before the next. */
export class Skip {
  readonly offset: number;
  readonly error: LayoutError;
  length = 0;

  constructor(offset: number, error: LayoutError) {
    this.offset = offset;
    this.error = error;
  }
}

/** Cuts values out of bytes that come in pieces. */
export class Splitter {
  readonly #root: Placed;
  readonly #maxBytes: number;
  /** Only if bad bytes are skipped: what every value has near its start, and further in. */
  readonly #known: readonly KnownBits[] | undefined;
  readonly #lookout: Lookout | undefined;
  /** From index `#from` on, the start of a value that is not all here yet. */
  #held = new ByteBuffer();
  #from = 0;
  /** How many bytes of the stream lie before that value. */
  #passed = 0;
  /** How far it has been read, and how many bytes it needs before another try can get further. */
  #reading: Reading | undefined;
  #wanted = 0;
  /** The bytes that have been dropped since the last value. */
  #skip: Skip | undefined;

  constructor(root: Placed, maxBytes: number, skips: boolean) {
    this.#root = root;
    this.#maxBytes = maxBytes;
    this.#known = skips ? (root.codec.knownBits?.() ?? []).slice(0, MOST_KNOWN_BYTES) : undefined;
    this.#lookout = skips ? new Lookout(root) : undefined;
  }

  /** Adds the values that a chunk completes. Those before a bad one are added before it throws. */
  push(chunk: Uint8Array, values: unknown[]): void {
    const held = this.#held;
    const isHeld = held.length > 0;
    if (isHeld) held.append(chunk);
    const { length } = isHeld ? held : chunk;
    if (isHeld && length - this.#from < this.#wanted) return;
    const bytes = isHeld ? held.bytes : chunk;
    const at = this.#takeAll(bytes, length, values, false);
    // Moving many bytes each time that a few are dropped would take quadratic time.
    this.#from = isHeld && at * 2 < length ? at : 0;
    if (isHeld && at === this.#from) return;
    if (held.bytes.length > LARGEST_KEPT) this.#held = new ByteBuffer();
    this.#held.length = 0;
    this.#held.append(bytes.subarray(at, length));
  }

  /** Adds the values that only the end of the input completes. Throws if it ends inside one. */
  end(values: unknown[]): void {
    this.#reading = undefined;
    this.#takeAll(this.#held.bytes, this.#held.length, values, true);
    if (this.#skip) values.push(this.#skip);
  }

  /** Returns where the first value starts that is not all there. */
  #takeAll(bytes: Uint8Array, length: number, values: unknown[], isEnd: boolean): number {
    let at = this.#from;
    while (at < length) {
      let size = this.#skip ? this.#ruledOut(bytes, at, length, isEnd) : 0;
      if (size === undefined) break;
      if (size > 0) {
        this.#skip!.length += size;
        // What has been read so far belongs to a start that is now ruled out.
        this.#reading = undefined;
      } else size = this.#take(bytes, at, length, values, isEnd);
      if (size === 0) break;
      at += size;
      this.#passed += size;
    }
    return at;
  }

  /** How many bytes from `at` cannot start a value, or `undefined` if none can end before more come. */
  #ruledOut(bytes: Uint8Array, at: number, length: number, isEnd: boolean): number | undefined {
    const noise = noiseAt(bytes, at, length, this.#known!);
    if (noise > 0) return noise;
    const reach = this.#lookout!.reach(bytes, at, length, this.#passed, isEnd);
    if (reach > length && isEnd) return length - at;
    if (reach - at > this.#maxBytes) return Math.min(reach - this.#maxBytes, length) - at;
    if (reach <= length) return 0;
    this.#wanted = reach - at;
    return undefined;
  }

  /** Adds the value at `at` and returns its size. Returns 0 to wait, and 1 after dropping a byte. */
  #take(bytes: Uint8Array, at: number, length: number, values: unknown[], isEnd: boolean): number {
    // It has no source, so that no value is a view of bytes that will be overwritten.
    const reading = this.#reading ?? new Reading(0);
    const available = Math.min(length - at, this.#maxBytes);
    if (!isEnd || available < length - at) reading.paused ??= [];
    this.#reading = undefined;
    try {
      const value = this.#read(bytes, at, available, reading);
      if (this.#skip) values.push(this.#skip);
      this.#skip = undefined;
      values.push(value);
      return this.#root.end + reading.variableBytes;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      if (isShortage(thrown) && !isEnd) {
        this.#wanted = available + thrown.needed;
        this.#reading = reading;
        return 0;
      }
      if (isShortage(thrown)) thrown.cause = `the stream ended too soon: ${thrown.cause}`;
      const errorOf = (fault: Fault): LayoutError =>
        reported(fault, "decode", this.#passed - at, at) as LayoutError;
      if (!this.#known) throw errorOf(thrown);
      this.#skip ??= new Skip(
        this.#passed,
        errorOf(this.#earliestFault(bytes, at, available) ?? thrown),
      );
      this.#skip.length++;
      return 1;
    }
  }

  /** Reads a value from `available` bytes. A shortage is thrown only if `maxBytes` leaves room to mend it. */
  #read(bytes: Uint8Array, at: number, available: number, reading: Reading): unknown {
    reading.end = at + available;
    reading.depth = 0;
    let value: unknown;
    try {
      value = readPart(this.#root, bytes, at, reading, NO_SCOPE);
    } catch (thrown) {
      if (isShortage(thrown) && available + thrown.needed > this.#maxBytes) {
        const size = counted(Math.min(available + thrown.needed, Number.MAX_SAFE_INTEGER), "byte");
        thrown.cause = `the value needs at least ${size}, but maxBytes is ${this.#maxBytes}`;
        (thrown as Fault).missing = undefined;
      }
      throw thrown;
    }
    if (this.#root.end + reading.variableBytes > 0) return value;
    throw new Fault(RangeError, "the value takes no bytes, so the stream would never move on");
  }

  /**
   * The fault that the fewest bytes show. More bytes may show another, so this is what keeps a run's
   * error from depending on where the chunks split.
   */
  #earliestFault(bytes: Uint8Array, at: number, available: number): Fault | undefined {
    let found: Fault | undefined;
    // The first `good` bytes show none. The tries double until one does, and then halve the gap.
    for (let good = 0, bad = available + 1; good + 1 < bad;) {
      // A value that runs past maxBytes shows that only with its last byte, so that is tried first.
      const count = !found
        ? Math.min(good * 2 + 1, available)
        : bad === this.#maxBytes
        ? bad - 1
        : good + bad >>> 1;
      try {
        this.#read(bytes, at, count, Object.assign(new Reading(0), { paused: [] }));
      } catch (thrown) {
        if (thrown instanceof Fault && thrown.missing === undefined) [found, bad] = [thrown, count];
      }
      if (count !== bad) good = count;
    }
    return found;
  }
}
