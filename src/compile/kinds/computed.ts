import { copyOf, viewOf } from "../../layout/engine/byte_run.ts";
import type { Member } from "../../layout/engine/contract.ts";
import { byteOf } from "../../layout/engine/position.ts";
import type { Computation } from "../../layout/engine/scope.ts";
import { compute, endsOf, isCovered } from "../../layout/engine/struct/coverage.ts";
import type { ComputedPlan } from "../../layout/fields/computed.ts";
import type { Frame } from "../code.ts";
import type { Read } from "../reader.ts";
import type { Source } from "../source.ts";
import { NEEDS_DRAFT, type Write } from "../writer.ts";

/** It has no bytes that one callback could pass on to another. */
const NO_BYTES = Object.freeze(new Uint8Array(0));

function coveredCopy(bytes: Uint8Array, from: number, count: number): Uint8Array {
  return count === 0 ? NO_BYTES : copyOf(bytes, from, count);
}

/** An expression for the result of a computation. `isClear` says that its own bits are zeros already. */
function resultOf(
  source: Source,
  { shape, anchors }: Frame,
  own: Member,
  computation: Computation,
  isClear: boolean,
): string {
  const [first, last] = endsOf(shape, computation);
  if (first.start % 8 !== 0 || (!isClear && isCovered(own, first, last))) {
    const varied = `[${anchors.map((anchor) => `${anchor} - ${anchors[0]}`).join(", ")}]`;
    return source.call(
      compute,
      ...[computation, own, shape].map((part) => source.nameOf(part)),
      varied,
      "bytes",
      anchors[0]!,
    );
  }
  const from = anchors[first.segment];
  const fixed = byteOf(last.start + last.bits - first.start);
  const size = `${anchors[last.segment + (last.varies ? 1 : 0)]} - ${from} + ${fixed}`;
  const covered = source.call(
    computation.copies ? coveredCopy : viewOf,
    "bytes",
    `${from} + ${byteOf(first.start)}`,
    size,
  );
  return source.call(computation.compute, covered);
}

export const read: Read<ComputedPlan> = (reader, { field, computation, isChecked }) => {
  const value = reader.read(field);
  if (!isChecked) return value;
  const frame = reader.frame!;
  const own = frame.shape.members[frame.current]!;
  // It may stand in a case that is not chosen.
  const isRead = reader.freshIn(frame);
  reader.add(`${isRead} = true;`);
  frame.claims.push(() => {
    const result = resultOf(reader, frame, own, computation, false);
    reader.add(`if (${isRead}) ${reader.nameOf(computation)}.check(${value}, ${result});`);
  });
  return value;
};

/** Its struct writes it last, as a patch. */
export const write: Write<ComputedPlan> = (writer, { field, computation }) => {
  const frame = writer.frame!;
  const own = frame.shape.members[frame.current]!;
  // The bytes that it covers would lack its own.
  if (own.varies && isCovered(own, ...endsOf(frame.shape, computation))) throw NEEDS_DRAFT;
  writer.needScratch();
  return writer.write(field, writer.variable(resultOf(writer, frame, own, computation, true)));
};
