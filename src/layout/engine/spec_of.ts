import type { SomeType } from "../../integer/all.ts";
import { isIntegerType } from "../../integer/members/statics.ts";
import { wrongKind } from "../../shared/arguments.ts";
import { counted, quote } from "../../shared/errors.ts";
import { classSpec } from "./codecs/integer.ts";
import type { Spec } from "./contract.ts";
import { computes, looksOutside, SPEC } from "./spec.ts";

/** Whether `value` is a field or an integer class. */
export function isFieldLike(value: unknown): boolean {
  return isIntegerType(value) || (typeof value === "object" && value !== null && SPEC in value);
}

function isFromAnotherCopy(value: unknown): boolean {
  if (typeof value === "function") return "ZERO" in value && "readBigEndian" in value;
  return Object.getOwnPropertySymbols(value ?? {})
    .some(({ description }) => description === SPEC.description);
}

/** The spec of a member of a struct: a field, or an integer class. */
export function memberSpecOf(action: string, name: string, field: unknown): Spec {
  if (isIntegerType(field)) return classSpec(field as SomeType);
  if (isFieldLike(field)) return (field as { [SPEC]: Spec })[SPEC];
  if (isFromAnotherCopy(field)) {
    throw new TypeError(`Cannot ${action}: ${name} comes from another copy of fixint`);
  }
  throw wrongKind(action, name, "a field, such as uint(8) or UInt8", field);
}

/** The spec of a field that another is made from. */
export function specOf(action: string, name: string, field: unknown): Spec {
  const spec = memberSpecOf(action, name, field);
  if (!spec.after) return spec;
  throw new RangeError(
    `Cannot ${action}: align must be placed directly in a struct, not inside another field`,
  );
}

/** The same, for a field that cannot hold a computed one. */
export function uncomputedSpecOf(action: string, name: string, field: unknown): Spec {
  const spec = specOf(action, name, field);
  if (!computes(spec)) return spec;
  throw new RangeError(
    `Cannot ${action}: ${name} is computed (make computed the outermost wrapper, or put it in a struct)`,
  );
}

/** The same, for a field whose value can be read and written with nothing around it. */
export function plainSpecOf(action: string, name: string, field: unknown): Spec {
  const spec = uncomputedSpecOf(action, name, field);
  if (spec.category !== "padding" && spec.takesRest === "never" && !looksOutside(spec)) return spec;
  throw new RangeError(
    `Cannot ${action}: ${name} cannot be padding, read all the remaining bytes, look ahead or depend on other fields`,
  );
}

/** Refuses a field that ends inside a byte. */
export function checkWholeBytes(action: string, { bits }: Spec): void {
  if (bits % 8 === 0) return;
  throw new RangeError(
    `Cannot ${action}: its field has ${counted(bits, "bit")}, which is not whole bytes`,
  );
}

/** The entries of an object of fields. `noun` says what each is. */
export function entriesOf(action: string, noun: string, fields: unknown): [string, unknown][] {
  const isObject = typeof fields === "object" && fields !== null;
  // `{ __proto__: field }` makes no key at all: it sets the prototype.
  if (
    isObject && (Object.hasOwn(fields, "__proto__") || isFieldLike(Object.getPrototypeOf(fields)))
  ) {
    throw new RangeError(`Cannot ${action}: ${noun} ${quote("__proto__")} needs another name`);
  }
  if (!isObject || isFieldLike(fields) || Symbol.iterator in fields) {
    throw wrongKind(action, `the ${noun}s`, "a plain object of fields by name", fields);
  }
  return Object.entries(fields);
}
