import type { Codec, Placed } from "../../layout/engine/contract.ts";
import { bytesFor } from "../../layout/engine/position.ts";
import { NO_SCOPE } from "../../layout/engine/scope.ts";
import type { StructPlan } from "../../layout/engine/struct/codec.ts";
import type { Shape } from "../../layout/engine/struct/coverage.ts";
import { type Code, type Frame, objectOf } from "../code.ts";
import { writeMembers } from "../members.ts";
import type { Read, Reader, ReadFrame } from "../reader.ts";
import type { Write } from "../writer.ts";

/** The structs that were found too long to be read, or written, within another function. */
const [longToRead, longToWrite] = [new WeakSet<Codec>(), new WeakSet<Codec>()];
/** The structs that need a draft wherever they stand. */
const drafted = new WeakSet<Codec>();

/** The codec of a struct's own function, and an expression for the scope that it needs. */
function unitCall(code: Code<Frame>, field: Placed): [Codec, string] {
  const { codec, takesScope } = code.unitFor(field);
  return [codec, takesScope ? code.scopeFor(code.frame) : code.nameOf(NO_SCOPE)];
}

export const read: Read<StructPlan> = (reader, { shape }, field) => {
  if (field.codec === reader.root.codec) return readMembers(reader, shape);
  const value = longToRead.has(field.codec)
    ? undefined
    : reader.ifShort(() => readMembers(reader, shape));
  if (value !== undefined) return value;
  longToRead.add(field.codec);
  return reader.delegate(field, ...unitCall(reader, field));
};

function readMembers(reader: Reader, shape: Shape): string {
  const anchors = [reader.variable("at")];
  const frame: ReadFrame = {
    shape,
    outer: reader.frame,
    current: 0,
    anchors,
    prologue: reader.slot(),
    values: [],
    claims: [],
  };
  reader.frame = frame;
  for (const member of shape.members) {
    frame.current = member.index;
    reader.need(bytesFor(shape.end));
    frame.values.push(reader.read(member));
    if (member.varies) anchors.push(reader.variable("at"));
  }
  for (const check of frame.claims) check();
  reader.frame = frame.outer;
  return reader.variable(
    objectOf(Array.from(shape.byName, ([name, { index }]) => [name, frame.values[index]!])),
  );
}

export const write: Write<StructPlan> = (writer, { shape }, value, field) => {
  const { codec } = field;
  if (codec === writer.root.codec) return writeMembers(writer, shape, value);
  if (!longToWrite.has(codec) && !drafted.has(codec)) {
    const outcome = writer.attempt(() => writeMembers(writer, shape, value));
    if (typeof outcome === "object") return outcome.decoded;
    if (outcome === "too long") longToWrite.add(codec);
    else if (!field.spec.readsOuterFields) drafted.add(codec);
  }
  return longToWrite.has(codec)
    ? writer.delegate(field, value, ...unitCall(writer, field))
    : writer.delegate(field, value);
};
