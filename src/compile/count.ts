// The length of bytes, text, an array or a sized field.

import type { Counter } from "../layout/engine/codecs/counter.ts";
import type { Placed } from "../layout/engine/contract.ts";
import { countFor, isCount } from "../layout/engine/struct/fill.ts";
import type { Reader } from "./reader.ts";
import type { Source } from "./source.ts";
import { NEEDS_DRAFT, type Writer } from "./writer.ts";

/** A variable for the count, or `undefined` where there is none to read. */
export function readCount(reader: Reader, counter: Counter): string | undefined {
  const { fixed, prefix, name, callback, window } = counter;
  if (fixed !== undefined) return `${fixed}`;
  const given = prefix
    ? reader.read(prefix)
    : name !== undefined
    ? reader.earlier(name)
    : callback && reader.callback(callback);
  if (given === undefined || (window && !window.signed)) return given;
  return checkedCount(reader, counter, given);
}

/** The same for a count of bytes, which must be there. */
export function readSize(reader: Reader, counter: Counter): string {
  const { fixed, edge, reserved } = counter;
  const count = readCount(reader, counter);
  if (fixed !== undefined) reader.need(edge + fixed);
  else if (count !== undefined) reader.failIf(`at + ${edge} + ${count} > end`);
  else reader.need(reserved);
  return count ?? reader.variable(`end - at - ${reserved}`);
}

/** A variable for what a field or a callback gave, as a number. */
export function checkedCount(source: Source, counter: Counter, given: string): string {
  const count = source.variable(given);
  const isOdd = `typeof ${count} !== "number" || (${count} & 0x7fffffff) !== ${count}`;
  source.add(`if (${isOdd}) ${count} = Number(${source.nameOf(counter)}.checked(${count}));`);
  return count;
}

/** Writes the variable `count` as a prefix, or sees that it is the count which a decode will find. */
export function writeCount(writer: Writer, counter: Counter, count: string): void {
  const { fixed, prefix, name, callback } = counter;
  if (fixed !== undefined) return writer.failIf(`${count} !== ${fixed}`);
  if (prefix) return writePrefix(writer, prefix, count);
  if (callback) {
    return agree(
      writer,
      count,
      callback.names ?? [],
      (decodedOf) => writer.callback(callback, decodedOf),
    );
  }
  if (name === undefined) return;
  const [frame, member] = writer.locate(name)!;
  const supplied = frame.placeholders.get(member)?.count;
  if (supplied) writer.failIf(`(${supplied} ??= ${count}) !== ${count}`);
  else agree(writer, count, [name], (decodedOf) => decodedOf(name));
}

/** An expression for a count as the kind of value that a field takes. */
export function countAsValue(writer: Writer, field: Placed, count: string): string {
  return field.spec.numeric
    ? count
    : writer.call(countFor, writer.nameOf(field), count, writer.scopeOfField(field));
}

/** A condition that a decoded value is not the variable `count`. */
export function differs(source: Source, decoded: string, count: string): string {
  return `!${source.call(isCount, decoded, count)}`;
}

function writePrefix(writer: Writer, prefix: Placed, count: string): void {
  if (prefix.spec.numeric) return void writer.write(prefix, count);
  const from = writer.anchor();
  const decoded = writer.write(prefix, writer.variable(countAsValue(writer, prefix, count)));
  // A mapping may round.
  writer.failIf(differs(writer, decoded?.() ?? writer.readBack(prefix, from, "at"), count));
}

/** Checks a count against what some earlier fields state, now or once their placeholders are filled. */
function agree(
  writer: Writer,
  count: string,
  names: readonly string[],
  stated: (decodedOf: (name: string) => string) => string,
): void {
  const awaited = new Map(names.flatMap((name) => {
    const found = writer.locate(name);
    return found?.[0].placeholders.has(found[1]) ? [[name, found]] : [];
  }));
  if (awaited.size === 0) {
    return writer.failIf(differs(writer, stated((name) => writer.earlier(name)), count));
  }
  const [frame, ...others] = new Set(Array.from(awaited.values(), ([frame]) => frame));
  // In a loop, there would be any number of counts to keep.
  if (!frame || others.length > 0 || frame.loops !== writer.loops) throw NEEDS_DRAFT;
  const kept = writer.freshIn(frame);
  const known = new Map(
    names.flatMap((name) =>
      awaited.has(name) ? [] : [[name, writer.variable(writer.earlier(name))]]
    ),
  );
  writer.add(`${kept} = ${count};`);
  writer.checks.push({
    frame,
    add() {
      const value = stated((name) => known.get(name) ?? writer.decodedOf(...awaited.get(name)!));
      writer.failIf(`${kept} !== undefined && ${differs(writer, value, kept)}`);
    },
  });
}
