import type { Placed } from "../engine/contract.ts";
import { bitsOf } from "../engine/known_bits.ts";
import { Reading } from "../engine/reading.ts";
import { mismatch } from "../engine/show_value.ts";
import { place, toField, wrapSpec } from "../engine/spec.ts";
import { plainSpecOf } from "../engine/spec_of.ts";
import { Specimen } from "../engine/specimen.ts";
import type { Field, FieldLike, Infer, InferInput } from "../types.ts";

export interface ConstantPlan {
  readonly kind: "constant";
  readonly field: Placed;
  /** Gives the constant. */
  readonly fresh: () => unknown;
  /** Returns a value that was read, if it is the constant. */
  readonly check: (found: unknown) => unknown;
}

/**
 * A field that always holds the same value, such as a magic number. Decoding any other value throws
 * a `RangeError`. When encoding, you can leave the property out.
 *
 * @example A file signature
 * ```ts
 * import { constant, struct, text } from "@fixint/fixint";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const Zip = struct({ magic: constant(text(2), "PK") });
 * assertEquals(Zip.encode({}), Uint8Array.of(0x50, 0x4b));
 * assertThrows(() => Zip.decode([0x4d, 0x5a]), RangeError, 'must be "PK", not "MZ"');
 * ```
 *
 * @param field How the value is stored.
 * @param value The only value that is allowed.
 * @throws {RangeError} If `field` cannot hold `value`.
 */
export function constant<F extends FieldLike, const Value extends InferInput<F>>(
  field: F,
  value: Value,
): Field<
  Value extends Infer<F> & (number | bigint | string | boolean) ? Value : Infer<F>,
  InferInput<F> | undefined
> {
  const action = "define a constant";
  const spec = plainSpecOf(action, "the field", field);
  const specimen = new Specimen(spec);
  const expected = specimen.accept(action, value);
  // An object is compared by its bytes, and made anew for each use, since a callback may change it.
  const isObject = typeof expected === "object" && expected !== null;
  const bytes = isObject ? specimen.bytesOf(expected) : undefined;
  const fresh = (): unknown => bytes ? specimen.read(bytes) : expected;
  function check(found: unknown): unknown {
    if (bytes ? specimen.matches(found, bytes) : Object.is(found, expected)) return found;
    throw mismatch("it must be", fresh(), found);
  }
  return toField(wrapSpec(spec, "keeps", {
    writesItself: true,
    codecAt(where) {
      const field = place(spec, where);
      const inner = field.codec;
      const plan: ConstantPlan = { kind: "constant", field, fresh, check };
      return {
        plan,
        checksOwnBounds: inner.checksOwnBounds,
        knownBits: () => spec.isOneToOne ? bitsOf(inner, fresh(), where.start, spec.bits) : [],
        read: (bytes, at, reading, scope) => check(inner.read(bytes, at, reading, scope)),
        write(given, output, at, scope) {
          inner.write(given === undefined ? fresh() : given, output, at, scope);
          if (given === undefined || Object.is(given, expected)) return;
          check(inner.read(output.bytes, at, new Reading(output.length), scope));
        },
      };
    },
  }));
}
