import type { StagedPlan } from "../../layout/engine/codecs/staged.ts";
import { borrow, giveBack } from "../../layout/engine/writing.ts";
import type { Read } from "../reader.ts";
import type { Write } from "../writer.ts";

export const read: Read<StagedPlan> = (reader, { field, copyOut }, whole) => {
  reader.need(whole.end);
  const { known } = reader;
  const copy = reader.variable(reader.call(copyOut, "bytes", "at", reader.call(borrow, field.end)));
  const restores = ["bytes", "at", "end", "isSource"].map((name) =>
    `${name} = ${reader.variable(name)};`
  );
  reader.add(`bytes = ${copy}.bytes; at = 0; end = ${field.end}; isSource = false;`);
  reader.known = field.end;
  const value = reader.read(field);
  reader.add(...restores, `${reader.call(giveBack, copy)};`);
  reader.known = known;
  return value;
};

/** It writes the field after everything else, and then copies its bytes to their places. */
export const write: Write<StagedPlan> = (writer, plan, value, whole) => {
  const { field, copyIn, stage: { order, start, bits } } = plan;
  writer.needScratch();
  writer.room(whole.end);
  const { known, top } = writer;
  const resume = writer.anchor();
  writer.add(`at = ${top ?? `at + ${whole.end}`};`);
  Object.assign(writer, { known: 0, top: undefined });
  const decoded = writer.write(field, value);
  writer.store(`${writer.call(copyIn, "bytes", "at", "bytes", resume)};`);
  writer.add(`at = ${resume};`);
  Object.assign(writer, { known, top });
  writer.clearAfter(order, start + bits);
  return decoded;
};
