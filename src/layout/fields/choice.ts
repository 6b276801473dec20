import { isInteger } from "../../integer/convert.ts";
import { checkString } from "../../shared/arguments.ts";
import { printable, quote } from "../../shared/errors.ts";
import { branchSpec, type Selector } from "../engine/codecs/branch.ts";
import type { Place, Spec } from "../engine/contract.ts";
import { Fault } from "../engine/fault.ts";
import type { ReadScope } from "../engine/scope.ts";
import { showNames, showValue } from "../engine/show_value.ts";
import { toField } from "../engine/spec.ts";
import { entriesOf, specOf } from "../engine/spec_of.ts";
import { tagsFor } from "../engine/tags.ts";
import type { Field, FieldLike, Infer, InferInput } from "../types.ts";
import type * as hint from "../hints.ts";

/**
 * `[value, input]` of a case. Padding counts as `undefined`. `any` takes both ways, and so is no padding.
 *
 * @internal
 */
export type CaseOf<F> = F extends unknown
  ? (Infer<F> extends void ? "padding" : "value") extends "padding" ? [undefined, undefined]
  : [Infer<F>, InferInput<F>]
  : never;

const ACTION = "define a choice";

/** The branch after the cases is `otherwise`. */
function selectorBy(
  tag: string,
  keys: readonly string[],
  hasOtherwise: boolean,
  place: Place,
): Selector {
  const { index: tagIndex, spec } = place.siblings!.get(tag)!;
  const indexes = new Map(keys.flatMap((key, i) => tagsFor(spec, key).map((value) => [value, i])));
  const says = (scope: ReadScope): string =>
    `${printable(tag)} is ${showValue(scope.valueAt(tagIndex))}`;
  function forRead(scope: ReadScope): number {
    const value = scope.valueAt(tagIndex);
    const index = indexes.get(isInteger(value) ? value.toBigInt() : value);
    if (index !== undefined || hasOtherwise) return index ?? keys.length;
    throw new Fault(RangeError, `${says(scope)}, and there are cases only for ${showNames(keys)}`);
  }
  return {
    basis: { by: "tag", name: tag, indexes, otherwise: hasOtherwise ? keys.length : undefined },
    forRead,
    forWrite: (_value, _output, _byte, scope) => forRead(scope),
    whyEmpty: (scope) => `the case is empty when ${says(scope)}`,
  };
}

/**
 * One of several fields, chosen by the value of an earlier field. The type of the struct becomes a
 * discriminated union, so checking the tag narrows the type of this field.
 *
 * @example A body that depends on a command code
 * ```ts
 * import { choice, empty, enumeration, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Command = struct({
 *   kind: enumeration(uint(8), { stop: 0, move: 1 }),
 *   body: choice("kind", { stop: empty, move: struct({ steps: uint(16) }) }),
 * });
 * const command = Command.decode([1, 0, 5]);
 * assertEquals(command.kind === "move" && command.body.steps, 5);
 * assertEquals(Command.encode({ kind: "stop" }), Uint8Array.of(0));
 * ```
 *
 * @param tag The name of an earlier field of the same struct: an enumeration, a number, a flag or
 *   text.
 * @param cases The field to use for each value of the tag. Use {@linkcode empty} for a case that
 *   has no data.
 * @param otherwise The field for every other tag. Without it, decoding or encoding such a tag
 *   throws a `RangeError`.
 * @throws {RangeError} If there are no cases, or their sizes differ by part of a byte.
 */
export function choice<
  Tag extends string,
  Cases extends Readonly<Record<string, FieldLike>>,
  Otherwise extends FieldLike = never,
>(
  tag: Tag,
  cases: Cases,
  otherwise?: Otherwise,
):
  & Field<
    CaseOf<Cases[keyof Cases] | Otherwise>[0],
    CaseOf<Cases[keyof Cases] | Otherwise>[1],
    hint.LengthsOf<Cases[keyof Cases] | Otherwise>
  >
  & hint.Chosen<Tag, { [Key in keyof Cases]: CaseOf<Cases[Key]> }, CaseOf<Otherwise>> {
  checkString(ACTION, "the tag", tag);
  const entries = entriesOf(ACTION, "case", cases);
  const keys = entries.map(([key]) => key);
  const names = [...keys.map((key) => `case ${quote(key)}`), "otherwise"];
  const branches = [
    ...entries.map(([, field]) => field),
    ...otherwise === undefined ? [] : [otherwise],
  ]
    .map((field, i) => specOf(ACTION, names[i]!, field));
  if (branches.length === 0) throw new RangeError(`Cannot ${ACTION}: it has no cases`);
  const misfit = branches.findIndex(({ bits }) => (bits - branches[0]!.bits) % 8 !== 0);
  if (misfit >= 0) {
    throw new RangeError(
      `Cannot ${ACTION}: ${names[0]} has ${branches[0]!.bits} bits and ${names[misfit]} has ` +
        `${branches[misfit]!.bits}, but the sizes of cases may differ only by whole bytes`,
    );
  }
  const note = `by ${tag}: ${showNames(keys)}${otherwise === undefined ? "" : " or another"}`;
  const spec: Spec = branchSpec(
    branches,
    { links: [{ role: "tag", name: tag, cases: keys }] },
    (place) => selectorBy(tag, keys, otherwise !== undefined, place),
    { boxes: (label) => [{ label, bits: spec.bits, varies: spec.varies, note }] },
  );
  return toField(spec);
}
