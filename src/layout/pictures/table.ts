import { printable } from "../../shared/errors.ts";
import { joinPath } from "../engine/fault.ts";
import { showValue } from "../engine/show_value.ts";
import type { Entry } from "../engine/trace.ts";

const HEADINGS = ["Byte", "Bit", "Width", "Field", "Bits", "Value"];
const NUMERIC_COLUMNS = 3;

function rowsOf({ parts, own, value }: Entry, path: string): string[][] {
  const rows = parts.flatMap((part) => rowsOf(part, joinPath(path, part.step)));
  if (own === undefined) return rows;
  const { byte, bit, width, pattern } = own;
  const bits = pattern.length < width ? `${pattern}…` : pattern;
  const shown = value === undefined ? "" : showValue(value);
  return [...rows, [`${byte}`, `${bit}`, `${width}`, printable(path), bits, shown]];
}

/** The table that `describe` gives. */
export function drawTable(root: Entry): string {
  const lines = [HEADINGS, ...rowsOf(root, "")];
  const widths = HEADINGS.map((_, i) =>
    lines.reduce((most, line) => Math.max(most, line[i]!.length), 0)
  );
  const aligned = (cell: string, i: number): string =>
    i < NUMERIC_COLUMNS ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!);
  return lines.map((line) => line.map(aligned).join("  ").trimEnd()).join("\n");
}
