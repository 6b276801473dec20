import type { Placed } from "../layout/engine/contract.ts";
import { byteOf } from "../layout/engine/position.ts";
import { moveIntoGap } from "./runtime.ts";
import { NEEDS_DRAFT, type Writer } from "./writer.ts";

/**
 * Goes back to write a field whose zeros were left at the anchor `from`. `written` is how many bytes from
 * `at` have been written. If the field can grow, it returns a variable that says by how many bytes.
 */
export function patch(
  writer: Writer,
  field: Placed,
  from: string,
  written: number,
  write: () => void,
): string | undefined {
  const resume = writer.anchor();
  if (field.varies || field.checksOwnBounds) {
    return patchAside(writer, field, from, resume, written, write);
  }
  const { known } = writer;
  writer.position(`at = ${from};`);
  Object.assign(writer, { top: `${resume} + ${written}`, known: Infinity });
  write();
  writer.position(`at = ${resume};`);
  Object.assign(writer, { top: undefined, known });
}

/** Writes the field after everything else, and then moves it into its place. */
function patchAside(
  writer: Writer,
  { start, bits }: Placed,
  from: string,
  resume: string,
  written: number,
  write: () => void,
): string {
  if (start % 8 !== 0 || bits % 8 !== 0) throw NEEDS_DRAFT;
  writer.needScratch();
  const first = byteOf(start);
  writer.add(`at += ${written - first};`);
  writer.known = 0;
  write();
  writer.flush();
  const growth = writer.variable(`at - ${resume} - ${written - first}`);
  const args = [`${from} + ${first}`, byteOf(bits), growth, `${resume} + ${written}`];
  writer.add(
    `bytes = ${writer.call(moveIntoGap, "output", ...args)};`,
    `at = ${resume} + ${growth};`,
  );
  writer.known = 0;
  return growth;
}
