// An `encodeInto` that makes every check first, and then stores straight into the user's bytes.

import { NO_SCOPE } from "../layout/engine/scope.ts";
import { borrow, giveBack, type Writing } from "../layout/engine/writing.ts";
import { mayOverlap } from "../shared/byte_source.ts";
import { Resized } from "./runtime.ts";
import { NEEDS_DRAFT, NEEDS_SCRATCH, type Part, type Writer } from "./writer.ts";

/** Stores a value at `at`, and returns its size. */
export type WriteInto = (value: unknown, bytes: Uint8Array, at: number) => number;

/** A part of up to this size is set aside in an array of its own, which is quicker than borrowing. */
const SMALL_PART = 64;

/** Returns `undefined` if the writer's layout needs a scratch buffer after all. */
export function buildDirect(writer: Writer): WriteInto | undefined {
  const { root, parts } = writer;
  writer.add(`var from = at, scope = ${writer.nameOf(NO_SCOPE)};`);
  const opening = writer.slot();
  try {
    writer.write(root, "value");
  } catch (thrown) {
    if (thrown === NEEDS_SCRATCH || thrown === NEEDS_DRAFT) return undefined;
    throw thrown;
  }
  writer.flush();
  if (parts.some(({ mayChange }) => mayChange)) {
    // A callback may call this function again, while the small arrays are in use.
    const calls = writer.nameOf({ open: 0 });
    opening.push(`var most = ${calls}.open++ === 0 ? ${SMALL_PART} : 0;`, "try {");
    writer.add(`} finally { ${calls}.open--; }`);
  }
  writer.add(`var size = at + ${root.end} - from;`);
  writer.failIf("from + size > bytes.length");
  for (const part of parts) {
    const { name, size, run, at, slot, mayChange } = part;
    slot.push(`if (${name}.length !== ${size}) throw new ${writer.nameOf(Resized)}();`);
    if (mayChange) setAside(writer, part);
    else {
      const target = run.window ? "NaN" : `${at} + ${run.first}`;
      const safe = `${writer.nameOf(unaliased)}(${name}, bytes, from, size, ${target})`;
      writer.add(`if (${size} > 0) ${name} = ${safe};`);
    }
  }
  writer.add("at = from;");
  for (const line of writer.stores) writer.add(line);
  writer.add("return size;");
  return writer.build("value, bytes, at");
}

/** Copies a part where the ordinary layout would store it, and has its store use the copy. */
function setAside(writer: Writer, { name, size, run, slot, store }: Part): void {
  const small = writer.nameOf(new Uint8Array(SMALL_PART));
  const each = `for (var i = 0; i < ${size}; i++)`;
  slot.push(
    `if (${size} > most) ${name} = ${writer.nameOf(borrowedCopy)}(${name});`,
    // Bun copies a few bytes fastest with a call, and V8 with a loop.
    "Bun" in globalThis
      ? `else if (${size} > 0) ${small}.set(${name});`
      : `else ${each} ${small}[i] = ${name}[i];`,
  );
  const put = (from: string): string => `${writer.nameOf(run)}.write(bytes, at, ${from}, ${size});`;
  writer.stores[store] = [
    `if (${size} > most) { ${put(`${name}.bytes`)} ${writer.nameOf(giveBack)}(${name}); }`,
    `else ${run.window ? put(small) : `${each} bytes[at + ${run.first} + i] = ${small}[i];`}`,
  ].join("\n");
}

function borrowedCopy(part: Uint8Array): Writing {
  const buffer = borrow(0);
  buffer.append(part);
  return buffer;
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
