// Making specs, placing them, and asking about them.

import type { Field } from "../types.ts";
import type { Box, Member, Place, Placed, Spec, Traits } from "./contract.ts";
import { bytesFor } from "./position.ts";

/** Where a field keeps its spec. */
export const SPEC: unique symbol = /* @__PURE__ */ Symbol("fixint field");

export function toField<F extends Field<unknown, never>>(spec: Spec): F {
  return Object.freeze({ [SPEC]: spec }) as unknown as F;
}

/** The traits that a field has because one of its parts has them. */
export function inherited(parts: readonly Partial<Traits>[]): Omit<Traits, "category" | "bits"> {
  const takes = (how: Traits["takesRest"]): boolean => parts.some((part) => part.takesRest === how);
  return {
    varies: parts.some((part) => part.varies),
    hasOwnOrder: parts.some((part) => part.hasOwnOrder),
    takesRest: takes("always") ? "always" : takes("sometimes") ? "sometimes" : "never",
    looksAhead: parts.some((part) => part.looksAhead),
    links: parts.flatMap((part) => part.links ?? []),
    readsOuterFields: parts.some((part) => part.readsOuterFields),
  };
}

/** A field that wraps no other. What `own` leaves out is as for a plain field of fixed size. */
export function defineSpec(
  own: Pick<Spec, "category" | "bits" | "codecAt"> & Partial<Spec>,
): Spec {
  const spec: Spec = {
    ...inherited([]),
    boxes: (label) => [{ label, bits: spec.bits, varies: spec.varies }],
    fromCount: undefined,
    numeric: undefined,
    isOneToOne: false,
    names: [],
    writesItself: false,
    ignoresInput: false,
    holder: undefined,
    after: undefined,
    aligns: false,
    ...own,
  };
  return spec;
}

/**
 * A field around `inner`, which is like it except for `own`. A wrapper that `"reorders"` only moves
 * bits, one that `"keeps"` has the inner field's value, and one that `"converts"` has another.
 */
export function wrapSpec(
  inner: Spec,
  effect: "reorders" | "keeps" | "converts",
  own: Pick<Spec, "codecAt"> & Partial<Spec>,
): Spec {
  return {
    category: inner.category,
    bits: inner.bits,
    varies: inner.varies,
    hasOwnOrder: inner.hasOwnOrder,
    takesRest: inner.takesRest,
    looksAhead: inner.looksAhead,
    links: inner.links,
    readsOuterFields: inner.readsOuterFields,
    boxes: inner.boxes,
    // A conversion may pass them on.
    names: inner.names,
    writesItself: inner.writesItself,
    ignoresInput: inner.ignoresInput,
    fromCount: effect === "converts" ? undefined : inner.fromCount,
    isOneToOne: effect !== "converts" && inner.isOneToOne,
    holder: effect === "converts" ? undefined : inner.holder,
    numeric: effect === "reorders" ? inner.numeric : undefined,
    // Nothing may be wrapped around `align`.
    after: undefined,
    aligns: false,
    ...own,
  };
}

/** Whether a field depends on anything outside itself. */
export function looksOutside({ links, readsOuterFields, looksAhead }: Traits): boolean {
  return links.length > 0 || readsOuterFields || looksAhead;
}

/** Whether a field is computed, or may be. */
export function computes({ links }: Traits): boolean {
  return links.some(({ role }) => role === "cover");
}

/** Whether a member is padding of a fixed size, which a decode need not read. */
export function isFixedPadding({ hasValue, varies, checksOwnBounds }: Member): boolean {
  return !hasValue && !varies && !checksOwnBounds;
}

export function place(spec: Spec, where: Place, start: number = where.start): Placed {
  // Any other field gives the same codec whatever follows it, and so can share one.
  const footer = spec.takesRest !== "never" || spec.looksAhead ? where.footer : 0;
  const codec = spec.codecAt({ ...where, start, footer });
  const { bits, varies } = spec;
  const { checksOwnBounds } = codec;
  const end = bytesFor(start + bits);
  return { spec, order: where.order, start, footer, codec, bits, end, varies, checksOwnBounds };
}

/** The same boxes, each with one more thing said of it. */
export function noted(boxes: readonly Box[], note: string): Box[] {
  return boxes.map((box) => ({ ...box, note: box.note ? `${box.note}, ${note}` : note }));
}

/** Makes each codec once. Layouts that share parts would else take exponential time to define. */
export function oncePerPlace<Made>(make: (where: Place) => Made): (where: Place) => Made {
  const made = new Map<string, Made>();
  return (where) => {
    const key = `${where.order} ${where.start} ${where.footer}`;
    if (!made.has(key)) made.set(key, make(where));
    return made.get(key)!;
  };
}

/** Where the bytes must seem to end for a field to be read back alone: after its `bits` and its footer. */
export function endOf({ start, bits, footer }: Placed): number {
  return bytesFor(start + bits + footer);
}
