import type { Placed, Spec } from "./contract.ts";
import { Fault } from "./fault.ts";
import { Reading } from "./reading.ts";
import { NO_SCOPE } from "./scope.ts";
import { place } from "./spec.ts";
import { borrow, giveBack } from "./writing.ts";

/** A field that needs no struct, on its own: for trying and comparing its values. */
export class Specimen {
  readonly #field: Placed;

  constructor(spec: Spec) {
    this.#field = place(spec, { order: "big", start: 0, footer: 0 });
  }

  /** The bytes of a value, with zeros after its last bit. */
  bytesOf(value: unknown): Uint8Array {
    return this.#withBytes(value, (bytes, length) => bytes.slice(0, length));
  }

  read(bytes: Uint8Array, length: number = bytes.length): unknown {
    return this.#field.codec.read(bytes, 0, new Reading(length), NO_SCOPE);
  }

  /** What a value reads back as, once written. */
  readBack(value: unknown): unknown {
    return this.#withBytes(value, (bytes, length) => this.read(bytes, length));
  }

  /** Like `readBack`, for a value in a definition. `action` completes "Cannot …". */
  accept(action: string, value: unknown): unknown {
    try {
      return this.readBack(value);
    } catch (thrown) {
      throw thrown instanceof Fault ? new thrown.type(`Cannot ${action}: ${thrown.cause}`) : thrown;
    }
  }

  /** Whether a value is written as these bytes. */
  matches(value: unknown, expected: Uint8Array): boolean {
    return this.#withBytes(
      value,
      (bytes, length) =>
        length === expected.length && expected.every((byte, i) => byte === bytes[i]),
    );
  }

  #withBytes<Result>(value: unknown, use: (bytes: Uint8Array, length: number) => Result): Result {
    const { codec, bits, end } = this.#field;
    const output = borrow(end);
    codec.write(value, output, 0, NO_SCOPE);
    // The field may leave part of its last byte as it was.
    if (end > 0) output.bytes[output.length - 1]! &= -1 << end * 8 - bits;
    const result = use(output.bytes, output.length);
    giveBack(output);
    return result;
  }
}
