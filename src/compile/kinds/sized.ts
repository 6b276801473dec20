import type { Counter } from "../../layout/engine/codecs/counter.ts";
import type { Leb128Plan } from "../../layout/engine/codecs/quick_leb128.ts";
import type { SizedPlan } from "../../layout/engine/codecs/sized.ts";
import type { Placed } from "../../layout/engine/contract.ts";
import { byteOf } from "../../layout/engine/position.ts";
import { runChecksAhead } from "../../layout/engine/writing.ts";
import { readSize, writeCount } from "../count.ts";
import { patch } from "../patch.ts";
import type { Read } from "../reader.ts";
import type { Write, Writer } from "../writer.ts";
import { mostInOneByte } from "./leb128.ts";

/** Whether the engine may run inside a field, and then look at the end or at what follows. */
function mayLookOut({ spec }: Placed): boolean {
  return spec.looksAhead || spec.readsOuterFields;
}

export const read: Read<SizedPlan> = (reader, { counter, field }) => {
  const { edge, fixed = 0 } = counter;
  const size = readSize(reader, counter);
  const { known } = reader;
  const end = reader.variable("end");
  const paused = mayLookOut(field) && reader.variable("reading.paused");
  reader.add(`end = at + ${edge} + ${size};`, paused ? "reading.paused = undefined;" : "");
  reader.known = edge + fixed;
  const value = reader.read(field);
  reader.failIf(`at + ${field.end} !== end`);
  reader.add(
    `at = end - ${edge + fixed};`,
    `end = ${end};`,
    paused ? `reading.paused = ${paused};` : "",
  );
  reader.known = counter.fixed === undefined ? edge : known;
  return value;
};

export const write: Write<SizedPlan> = (writer, { counter, field }, value) => {
  const { prefix, fixed } = counter;
  if (prefix) writer.clear({ order: prefix.order, start: prefix.start, width: prefix.bits });
  const from = writer.anchor();
  const firstCheck = mayLookOut(field) && !writer.isDirect &&
    writer.variable("output.checks.length");
  const decoded = writer.write(field, value);
  writer.flush();
  const size = writer.variable(`at - ${from} + ${byteOf(field.bits)}`);
  if (firstCheck) {
    const run = writer.call(runChecksAhead, "output", firstCheck, `at + ${field.end}`);
    writer.add(
      `if (output.checks.length > ${firstCheck}) ${counter.start % 8 === 0 ? run : "throw 0"};`,
    );
  }
  if (counter.isRest) writer.noteRest("yes");
  else if (field.spec.takesRest !== "never" || field.spec.readsOuterFields) writer.noteRest("no");
  if (prefix) patchPrefix(writer, counter, from, field.end, size);
  else writeCount(writer, counter, size);
  writer.advance(byteOf(field.bits) - (fixed ?? 0));
  return decoded;
};

function patchPrefix(
  writer: Writer,
  counter: Counter,
  from: string,
  written: number,
  size: string,
): void {
  const prefix = counter.prefix!;
  const inFull = (): unknown =>
    patch(writer, prefix, from, written, () => writeCount(writer, counter, size));
  if (prefix.codec.plan?.kind !== "leb128") return void inFull();
  const plan = prefix.codec.plan as Leb128Plan;
  writer.block(
    `if (${size} <= ${mostInOneByte(plan)})`,
    () => writer.store(`bytes[${from} + ${plan.first}] = ${size};`),
  );
  writer.block("else", inFull);
  writer.known = 0;
}
