import { checkBoolean, checkFunction, checkOptions, wrongKind } from "../../shared/arguments.ts";
import { printable } from "../../shared/errors.ts";
import { clearBits } from "../engine/byte_run.ts";
import type { Placed } from "../engine/contract.ts";
import type { Computation } from "../engine/scope.ts";
import { mismatch } from "../engine/show_value.ts";
import { noted, place, toField, wrapSpec } from "../engine/spec.ts";
import { plainSpecOf } from "../engine/spec_of.ts";
import { Specimen } from "../engine/specimen.ts";
import type { Field, FieldLike, Infer, InferInput } from "../types.ts";

export interface ComputedPlan {
  readonly kind: "computed";
  readonly field: Placed;
  readonly computation: Computation;
  readonly isChecked: boolean;
}

const ACTION = "define a computed field";

function endsIn(over: unknown): [first: string, last: string] {
  const range = typeof over === "string" ? [over, over] : over;
  const isPair = Array.isArray(range) && range.length === 2;
  if (isPair && range.every((name) => typeof name === "string")) return range as [string, string];
  throw wrongKind(ACTION, "what it covers", "a field's name or [first, last]", over);
}

/**
 * A checksum or a size that is computed from the bytes of other fields. Decoding checks the stored
 * value. Encoding always computes it afresh, and ignores any value in your object.
 *
 * @example A parity byte
 * ```ts
 * import { bytes, computed, struct, uint } from "@fixint/fixint";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const xor = (covered: Uint8Array) => covered.reduce((a, b) => a ^ b, 0);
 * const Frame = struct({ data: bytes(uint(8)), parity: computed(uint(8), "data", xor) });
 * assertEquals(Frame.encode({ data: [4, 1] }), Uint8Array.of(2, 4, 1, 7));
 * assertThrows(() => Frame.decode([2, 4, 1, 6]), RangeError, "is 7, not 6");
 * ```
 *
 * @param field How the value is stored, such as `uint(32)`.
 * @param over The name of the field to cover, or `[first, last]` for a range of fields. They must
 *   be in the same struct, and may come before or after this field.
 * @param compute Receives a copy of the covered bytes, and returns the value. If the range includes
 *   this field, its bits are zeros in the copy.
 * @param options With `{ check: false }`, decoding accepts any stored value. With
 *   `{ copy: false }`, `compute` receives a view instead of a copy.
 */
export function computed<F extends FieldLike>(
  field: F,
  over: string | readonly [first: string, last: string],
  compute: (bytes: Uint8Array) => InferInput<F>,
  options?: {
    /** Set this to `false` to accept any stored value when decoding. */
    check?: boolean;
    /**
     * Set this to `false` to give `compute` a view instead of a copy, which is much faster. It must
     * then not change the bytes, keep them, or read the rest of their `buffer`.
     */
    copy?: boolean;
  },
): Field<Infer<F>, InferInput<F> | undefined> {
  const spec = plainSpecOf(ACTION, "the field", field);
  const [first, last] = endsIn(over);
  const { check = true, copy = true } = checkOptions(ACTION, options, ["check", "copy"]);
  checkBoolean(ACTION, "check", check);
  const covered = first === last ? first : `${first} to ${last}`;
  const specimen = new Specimen(spec);
  const computation: Computation = {
    first,
    last,
    compute: checkFunction(ACTION, "compute", compute),
    copies: checkBoolean(ACTION, "copy", copy),
    check(found, result) {
      if (Object.is(found, result)) return;
      const bytes = specimen.bytesOf(result);
      if (specimen.matches(found, bytes)) return;
      const lead = `the value computed from ${printable(covered)} is`;
      throw mismatch(lead, specimen.read(bytes), found);
    },
  };
  return toField(wrapSpec(spec, "keeps", {
    links: [{ role: "cover", first, last, varies: spec.varies }],
    writesItself: true,
    ignoresInput: true,
    holder: spec,
    boxes: (label, order) => noted(spec.boxes(label, order), `computed from ${covered}`),
    codecAt(where) {
      const field = place(spec, where);
      const inner = field.codec;
      const plan: ComputedPlan = { kind: "computed", field, computation, isChecked: check };
      return {
        plan,
        checksOwnBounds: inner.checksOwnBounds,
        read(bytes, at, reading, scope) {
          const value = inner.read(bytes, at, reading, scope);
          if (check) scope.claim(computation, value);
          return value;
        },
        write(_, output, at, scope) {
          const result = scope.resultOf(computation);
          if (result) inner.write(result.value, output, at, scope);
          else clearBits(output.bytes, where.order, at * 8 + where.start, spec.bits);
        },
      };
    },
  }));
}
