// The generated functions of a field.

import type { Codec, Placed, PlanKind } from "../layout/engine/contract.ts";
import { NO_SCOPE } from "../layout/engine/scope.ts";
import { mayOverlap } from "../shared/byte_source.ts";
import type { Unit } from "./code.ts";
import { Reader } from "./reader.ts";
import { fail } from "./runtime.ts";
import { NEEDS_DRAFT, NEEDS_SCRATCH, Writer } from "./writer.ts";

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

/** A function that stores a value straight into the user's bytes, and returns its size. */
export type WriteInto = (value: unknown, bytes: Uint8Array, at: number) => number;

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
  const writer = new Writer(root, writerFor, KINDS, readerFor, true);
  writer.add(`var from = at, scope = ${writer.nameOf(NO_SCOPE)};`);
  try {
    writer.write(root, "value");
  } catch (thrown) {
    if (thrown === NEEDS_SCRATCH || thrown === NEEDS_DRAFT) return undefined;
    throw thrown;
  }
  writer.flush();
  writer.add(`var size = at + ${root.end} - from;`);
  writer.failIf("from + size > bytes.length");
  for (const [part, size, at] of writer.parts) {
    writer.failIf(`${part}.length !== ${size}`);
    writer.add(
      `if (${size} > 0) ${part} = ${writer.call(unaliased, part, "bytes", "from", "size", at)};`,
    );
  }
  writer.add("at = from;");
  for (const line of writer.stores) writer.add(line);
  writer.add("return size;");
  return writer.build("value, bytes, at");
}

/** A part, or a copy where the `size` bytes at `at` would overwrite it before it is put at `target`. */
function unaliased(
  part: Uint8Array,
  bytes: Uint8Array,
  at: number,
  size: number,
  target: number,
): Uint8Array {
  // Offsets are far quicker to ask for than buffers.
  const from = part.byteOffset - bytes.byteOffset;
  if (from >= at + size || from + part.length <= at) return part;
  return from !== target && mayOverlap(part.buffer, bytes.buffer) ? new Uint8Array(part) : part;
}
