import { clearBits } from "../../layout/engine/byte_run.ts";
import type { PaddingPlan } from "../../layout/fields/padding.ts";
import type { Read } from "../reader.ts";
import { literal } from "../source.ts";
import type { Write } from "../writer.ts";

export const read: Read<PaddingPlan> = (reader, { bytesAfter }, field) => {
  if (bytesAfter) {
    const count = reader.variable(reader.call(bytesAfter, `at - ${reader.frame!.anchors[0]}`));
    reader.failIf(`at + ${field.end} + ${count} > end`);
    reader.advance(count, field.end);
  } else reader.need(field.end);
  return "undefined";
};

export const write: Write<PaddingPlan> = (writer, { range, bytesAfter }, _, field) => {
  if (!bytesAfter) writer.clear(range);
  else {
    const count = writer.variable(writer.call(bytesAfter, `at - ${writer.frame!.anchors[0]}`));
    const [start, bits] = [`at * 8 + ${range.start}`, `${range.width} + ${count} * 8`];
    writer.room(field.end, count);
    writer.store(`${writer.call(clearBits, "bytes", literal(range.order), start, bits)};`);
    writer.advance(count, field.end);
    writer.clearAfter(range.order, range.start + range.width);
  }
  return () => "undefined";
};
