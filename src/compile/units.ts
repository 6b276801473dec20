// The generated functions of a field.

import type { Codec, Placed, PlanKind } from "../layout/engine/contract.ts";
import type { Unit } from "./code.ts";
import { buildDirect, type WriteInto } from "./direct.ts";
import { Reader } from "./reader.ts";
import { fail } from "./runtime.ts";
import { NEEDS_DRAFT, Writer } from "./writer.ts";

import * as array from "./kinds/array.ts";
import * as branch from "./kinds/branch.ts";
import * as computed from "./kinds/computed.ts";
import * as constant from "./kinds/constant.ts";
import * as enumeration from "./kinds/enumeration.ts";
import * as float from "./kinds/float.ts";
import * as integer from "./kinds/integer.ts";
import * as lazy from "./kinds/lazy.ts";
import * as leb128 from "./kinds/leb128.ts";
import * as mapped from "./kinds/mapped.ts";
import * as padding from "./kinds/padding.ts";
import * as run from "./kinds/run.ts";
import * as sized from "./kinds/sized.ts";
import * as staged from "./kinds/staged.ts";
import * as struct from "./kinds/struct.ts";

/** The generator of each kind of plan. */
const KINDS = {
  array,
  branch,
  computed,
  constant,
  enumeration,
  float,
  integer,
  lazy,
  leb128,
  mapped,
  padding,
  run,
  sized,
  staged,
  struct,
} satisfies Record<PlanKind, unknown>;

function memoized(make: (field: Placed) => Unit): (field: Placed) => Unit {
  const units = new WeakMap<Codec, Unit>();
  return (field) => {
    if (!units.has(field.codec)) units.set(field.codec, make(field));
    return units.get(field.codec)!;
  };
}

/** A codec whose `read` is generated. It throws 0, or anything else, where the ordinary one would throw. */
export const readerFor: (field: Placed) => Unit = memoized((field) => {
  const reader = new Reader(field, readerFor, KINDS);
  reader.add("var from = at, end = reading.end, isSource = bytes === reading.source;");
  const value = reader.read(field);
  reader.add("reading.end = end;", "reading.variableBytes = at - from;", `return ${value};`);
  const read = reader.build<Codec["read"]>("bytes, at, reading, scope");
  return { codec: { checksOwnBounds: true, read, write: fail }, takesScope: reader.takesScope };
});

/** The same for `write`. The bits after the last that was written before it must be zeros. If
 * only a draft can write the field, its codec is the ordinary one. */
export const writerFor: (field: Placed) => Unit = memoized((field) => {
  const writer = new Writer(field, writerFor, KINDS, readerFor, false);
  writer.add("var bytes = output.bytes, after = output.length - at;");
  writer.known = field.end;
  try {
    writer.write(field, "value");
  } catch (thrown) {
    if (thrown !== NEEDS_DRAFT) throw thrown;
    return { codec: field.codec, takesScope: field.spec.readsOuterFields };
  }
  writer.store("output.length = at + after;");
  const write = writer.build<Codec["write"]>("value, output, at, scope");
  return { codec: { checksOwnBounds: true, read: fail, write }, takesScope: writer.takesScope };
});

/** For a layout that can be checked and measured before a byte is stored, and so needs no scratch buffer. */
export function directWriterFor(root: Placed): WriteInto | undefined {
  return buildDirect(new Writer(root, writerFor, KINDS, readerFor, true));
}
