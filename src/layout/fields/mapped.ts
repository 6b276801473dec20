import { isInteger } from "../../integer/convert.ts";
import { checkFunction } from "../../shared/arguments.ts";
import type { Placed, Spec } from "../engine/contract.ts";
import { callUser, delegate, Fault, MISSING } from "../engine/fault.ts";
import { UNSETTLED } from "../engine/scope.ts";
import { looksOutside, place, toField, wrapSpec } from "../engine/spec.ts";
import { specOf, uncomputedSpecOf } from "../engine/spec_of.ts";
import { Specimen } from "../engine/specimen.ts";
import type { Field, FieldLike, Infer, InferInput } from "../types.ts";
import type * as hint from "../hints.ts";

type Conversion = (value: unknown) => unknown;

export interface MappedPlan {
  readonly kind: "mapped";
  readonly field: Placed;
  readonly decode: Conversion;
  readonly encode: Conversion;
  readonly isLeftOut: (value: unknown) => boolean;
}

/** What the first of some tries gives that does not throw. */
function firstOf(tries: (() => unknown)[]): { value: unknown } | undefined {
  for (const attempt of tries) {
    try {
      return { value: attempt() };
    } catch (thrown) {
      if (thrown === UNSETTLED) throw thrown;
    }
  }
}

/** Gives what a value of the inner field decodes to. */
function roundTrip(spec: Spec, decode: Conversion): Conversion {
  let specimen: Specimen | undefined;
  return (input) =>
    decode(looksOutside(spec) ? input : (specimen ??= new Specimen(spec)).readBack(input));
}

/**
 * A length has to reach `encode` as the kind of integer that `decode` gives: a number, a bigint or
 * a value of a class. Any sample that `decode` accepts shows which.
 */
function lengthsLike({ fromCount }: Spec, decode: Conversion): Spec["fromCount"] {
  let sample: { value: unknown } | undefined;
  return (count, readFilled) => {
    sample ??= firstOf([
      ...[1, 4, 16, 64, 4096, count].map((stored) => () => decode(fromCount!(stored))),
      ...[0, 1, 0x31].map((byte) => () => readFilled!(byte)),
    ]);
    const value = sample?.value;
    if (isInteger(value)) return delegate(() => value.type.from(count));
    return typeof value === "bigint" ? BigInt(count) : count;
  };
}

/**
 * `undefined`, for a constant or a computed field.
 *
 * @internal
 */
export type Omittable<F> = undefined extends Infer<F> ? never : Extract<InferInput<F>, undefined>;

/**
 * Converts the value of a field to and from a type of your choice, such as a scaled number, a date
 * or an address as text. This is how you make a field of your own. To refuse a value, throw from
 * either callback: the error gains the path and the offset of the field.
 *
 * @example Seconds since 1970 as a Date
 * ```ts
 * import { mapped, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const time = mapped(uint(32), (n) => new Date(n * 1000), (date) => date.getTime() / 1000);
 * assertEquals(struct({ time }).decode([0, 0, 0, 60]).time, new Date("1970-01-01T00:01Z"));
 * ```
 *
 * @param field How the value is stored.
 * @param decode Turns the stored value into your value.
 * @param encode Turns your value back into the stored value.
 */
export function mapped<F extends FieldLike, T>(
  field: F,
  decode: (value: Infer<F>) => T,
  encode: (value: T) => InferInput<F>,
): Field<T, T | Omittable<F>, hint.LengthsOf<F>> {
  const action = "define a mapped field";
  const spec = specOf(action, "the field", field);
  // Of a field that is only sometimes computed, there is no telling when the input counts.
  if (!spec.writesItself) uncomputedSpecOf(action, "the field", field);
  if (spec.category === "padding") throw new RangeError(`Cannot ${action}: padding has no value`);
  const [from, to] = [
    checkFunction(action, "decode", decode),
    checkFunction(action, "encode", encode),
  ];
  const toValue: Conversion = (value) => callUser(from, value);
  const decodeWritten = roundTrip(spec, toValue);
  /** One that was left out must not reach `encode`, where it could become NaN, or worse, 0. */
  function isLeftOut(value: unknown): boolean {
    if (value !== undefined || spec.writesItself) return value === undefined;
    const back = firstOf([() => decodeWritten(to(value))]);
    return !back || back.value !== undefined;
  }
  return toField(wrapSpec(spec, "converts", {
    fromCount: lengthsLike(spec, decodeWritten),
    codecAt(where) {
      const field = place(spec, where);
      const inner = field.codec;
      const plan: MappedPlan = { kind: "mapped", field, decode: from, encode: to, isLeftOut };
      return {
        plan,
        checksOwnBounds: inner.checksOwnBounds,
        knownBits: () => inner.knownBits?.() ?? [],
        read(bytes, at, reading, scope) {
          const stored = inner.read(bytes, at, reading, scope);
          reading.trace?.converted(stored);
          return toValue(stored);
        },
        write(value, output, at, scope) {
          if (!spec.ignoresInput && !isLeftOut(value)) {
            const stored = inner.write(callUser(to, value), output, at, scope);
            // What a peek was given cannot be read back.
            return spec.looksAhead && stored !== undefined ? toValue(stored) : undefined;
          }
          try {
            inner.write(undefined, output, at, scope);
          } catch (thrown) {
            // The inner field would ask for its own kind of value, which the caller never gives.
            const isMissing = thrown instanceof Fault && thrown.cause.endsWith(MISSING);
            throw isMissing ? new Fault(TypeError, `a value must be given, ${MISSING}`) : thrown;
          }
        },
      };
    },
  }));
}
