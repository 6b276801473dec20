import type { ArrayPlan } from "../../layout/engine/codecs/array.ts";
import { listOf } from "../../layout/engine/codecs/array_writer.ts";
import type { Elements } from "../../layout/engine/codecs/elements.ts";
import type { Placed } from "../../layout/engine/contract.ts";
import { truthOf } from "../../layout/engine/fault.ts";
import { byteOf, bytesFor } from "../../layout/engine/position.ts";
import type { Reading } from "../../layout/engine/reading.ts";
import { limitChecksAhead, type Writing } from "../../layout/engine/writing.ts";
import type { Code, Frame } from "../code.ts";
import { readCount, writeCount } from "../count.ts";
import type { Read, Reader } from "../reader.ts";
import { grow, Resized } from "../runtime.ts";
import type { Write, Writer } from "../writer.ts";

/** Whether the engine's own loops, which are made for one width, beat a generated one. */
function goesAtOnce({ collection, bulk, first, isCounted, counter }: Elements): boolean {
  const isTyped = !Array.isArray(collection.from([]));
  return isCounted && counter.start % 8 === 0 &&
    (isTyped && bulk !== undefined || first.codec.readMany !== undefined);
}

/** Leaves `reading.variableBytes` at how many bytes they took. Gives `undefined` at anything unusual. */
function readAtOnce(
  { bulk, first, collection }: Elements,
  bytes: Uint8Array,
  at: number,
  count: number | undefined,
  reading: Reading,
): unknown {
  if (bulk === undefined) {
    const values = first.codec.readMany!(bytes, at, count, reading);
    return values && collection.from(values);
  }
  const all = count ?? (reading.end - at) / first.end;
  reading.variableBytes = all * first.end;
  return Number.isInteger(all) ? bulk.read(bytes, at, all) : undefined;
}

/** Returns whether it wrote them, and then leaves the output's length at their end. */
function writeAtOnce(
  { bulk, first }: Elements,
  values: ArrayLike<unknown>,
  output: Writing,
  at: number,
): boolean {
  const end = at + values.length * first.end;
  grow(output, end);
  output.length = end;
  return bulk ? bulk.write(values, output.bytes, at) : first.codec.writeMany!(values, output, at);
}

/**
 * Adds a loop in which `at` is the byte that an element starts in. `goesOn` is its condition, from a
 * variable for the bit within that byte.
 */
function loop(
  code: Code<Frame>,
  { counter, placed, first }: Elements,
  index: string,
  goesOn: (bit: string) => string,
  add: (element: Placed) => void,
  tail?: string,
): void {
  const { start, fixed } = counter;
  const { bits } = first;
  const bit = bits % 8 === 0 ? `${first.start}` : code.variable(`${first.start}`);
  const step = (element: Placed) => (): void => {
    code.known = 0;
    add(element);
    code.advance(byteOf(element.start + bits));
  };
  code.advance(byteOf(start));
  code.block(
    `for (var ${index} = 0; ${goesOn(bit)}; ${index}++)`,
    bits % 8 === 0 ? step(first) : () => {
      code.block(
        `switch (${bit})`,
        () =>
          placed.forEach((element) =>
            code.block(`case ${element.start}:`, step(element), "break;")
          ),
      );
      code.add(`${bit} = ${bit} + ${bits} & 7;`);
    },
    tail,
  );
  if (fixed === undefined && bits % 8 !== 0) code.failIf(`${bit} !== ${first.start}`);
  code.advance(-byteOf(start + (fixed ?? 0) * bits));
  code.known = 0;
}

export const read: Read<ArrayPlan> = (reader, { elements }) => {
  const { counter, first } = elements;
  const { start, edge, fixed = 0, isRest, reserved } = counter;
  const count = readCount(reader, counter);
  if (count === undefined) reader.need(isRest ? reserved : edge);
  else reader.failIf(`(end - at) * 8 < ${start} + ${count} * ${first.bits}`);
  const footer = isRest ? reserved - edge : 0;
  if (footer > 0) reader.add(`end -= ${footer};`);
  reader.known = 0;
  const value = reader.newName();
  const oneByOne = (): void => reader.add(`var ${value} = ${readEach(reader, elements, count)};`);
  if (goesAtOnce(elements)) {
    const all = reader.call(
      readAtOnce,
      reader.nameOf(elements),
      "bytes",
      `at + ${edge}`,
      `${count}`,
      "reading",
    );
    reader.add("reading.end = end;", `var ${value} = ${all};`);
    reader.block(
      `if (${value} !== undefined)`,
      () => reader.advance(`reading.variableBytes - ${fixed * first.end}`),
    );
    reader.block("else", oneByOne);
  } else oneByOne();
  if (footer > 0) reader.add(`end += ${footer};`);
  return value;
};

function readEach(reader: Reader, elements: Elements, count: string | undefined): string {
  const { counter, first, until, mark, collection } = elements;
  const isUniform = count !== undefined && !first.varies;
  const values = reader.variable(isUniform ? `new Array(${count})` : "[]");
  const [index, isLast] = [reader.newName(), reader.newName()];
  function goesOn(bit: string): string {
    if (count !== undefined) return `${index} < ${count}`;
    if (mark) return `(reading.end = end, !${reader.nameOf(mark)}.endsAt(bytes, at, reading))`;
    if (until) return "";
    return first.bits % 8 === 0
      ? `at + ${bytesFor(first.start)} < end`
      : `at * 8 + ${bit} < end * 8 - ${(8 - counter.start % 8) % 8}`;
  }
  loop(reader, elements, index, goesOn, (element) => {
    if (isUniform) reader.known = element.end;
    const from = first.bits === 0 && reader.variable("at");
    const value = reader.read(element);
    if (from) reader.add(`if (at === ${from}) ${reader.nameOf(elements)}.countEmpty(reading);`);
    if (until) reader.add(`var ${isLast} = ${reader.call(truthOf, reader.call(until, value))};`);
    reader.add(isUniform ? `${values}[${index}] = ${value};` : `${values}.push(${value});`);
  }, until && `if (${isLast}) break;`);
  return Array.isArray(collection.from([])) ? values : reader.call(collection.from, values);
}

export const write: Write<ArrayPlan> = (writer, { elements }, value) => {
  const { counter, first, until, mark } = elements;
  const { edge, fixed = 0 } = counter;
  const values = writer.variable(
    `Array.isArray(${value}) ? ${value} : ${writer.call(listOf, value)}`,
  );
  const count = writer.variable(`${values}.length`);
  const checkLength = `if (${values}.length !== ${count}) throw new ${writer.nameOf(Resized)}();`;
  if (until) writer.failIf(`${count} === 0`);
  writeCount(writer, counter, count);
  const from = mark && writer.anchor();
  // A decode keeps the footer from the elements.
  const hasFooter = counter.isRest && counter.reserved > edge;
  const firstCheck = hasFooter && writer.variable("output.checks.length");
  const oneByOne = (): void => writeEach(writer, elements, values, count, checkLength);
  if (goesAtOnce(elements)) {
    writer.needScratch();
    writer.add(checkLength);
    const isWritten = writer.variable(
      writer.call(writeAtOnce, writer.nameOf(elements), values, "output", `at + ${edge}`),
    );
    writer.add("bytes = output.bytes;");
    writer.block(
      `if (${isWritten})`,
      () => writer.advance(`output.length - at - ${edge + fixed * first.end}`),
    );
    writer.block("else", oneByOne);
    writer.known = 0;
  } else oneByOne();
  writer.add(checkLength);
  if (firstCheck) {
    writer.add(`${writer.call(limitChecksAhead, "output", firstCheck, `at + ${edge}`)};`);
  }
  if (counter.isRest) writer.noteRest("yes");
  if (mark) {
    const ends = [from, "at"].map((at) => `${at} + ${byteOf(counter.start)}`).join(", ");
    writer.add(`if (output.tookRest === "no") ${writer.nameOf(mark)}.checkEnd(output, ${ends});`);
  }
  return undefined;
};

function writeEach(
  writer: Writer,
  elements: Elements,
  values: string,
  count: string,
  checkLength: string,
): void {
  const { first: { spec, bits }, until, mark } = elements;
  const index = writer.newName();
  writer.loops++;
  loop(writer, elements, index, () => `${index} < ${count}`, (element) => {
    writer.add(checkLength);
    if (spec.takesRest !== "never" || spec.readsOuterFields) {
      writer.failIf('output.tookRest !== "no"');
    }
    const from = writer.anchor();
    const decoded = writer.write(element, writer.variable(`${values}[${index}]`));
    writer.flush();
    if (bits === 0) {
      writer.add(`if (at === ${from}) ${writer.nameOf(elements)}.countEmpty(output);`);
    }
    if (mark) {
      writer.add(
        `${writer.nameOf(mark)}.checkElement(output, ${from}, at - ${from} + ${byteOf(bits)});`,
      );
    }
    if (!until) return;
    const found = (spec.looksAhead ? undefined : decoded?.()) ??
      writer.readBack(element, from, "at");
    writer.failIf(
      `${writer.call(truthOf, writer.call(until, found))} !== (${index} === ${count} - 1)`,
    );
  });
  writer.loops--;
}
