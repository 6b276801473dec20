// Step 3: take off the "> " of a quotation. Spaces stand in its place, so positions hold.

import { faultAt, LONGEST_LINE, type TextReader } from "../reader.ts";

/** Removes the `>` marks of a quotation. Every line must have as many marks as the first line. */
export function unquoting(next: TextReader): TextReader {
  /** The start of a line that has shown only marks and spaces so far. */
  let held = "";
  let isMidLine = false;
  let lineNumber = 1;
  let depth: number | undefined;

  return {
    write(piece) {
      if (depth === 0) return next.write(piece);
      const lines = (held + piece).split("\n");
      const last = lines.at(-1)!;
      const startsLast = lines.length > 1 || !isMidLine;
      held = startsLast && last.length <= LONGEST_LINE && !/[^ \t>]/.test(last) ? last : "";
      if (held) lines[lines.length - 1] = "";
      for (let i = isMidLine ? 1 : 0; i < lines.length && depth !== 0; i++) {
        const start = lines[i]!.search(/[^ \t>]|$/);
        const [marks, rest] = [lines[i]!.slice(0, start), lines[i]!.slice(start)];
        const count = marks.split(">").length - 1;
        if (rest && count !== (depth ??= count)) {
          // An earlier line may have a fault of its own.
          next.write([...lines.slice(0, i), ""].join("\n"));
          throw faultAt(lineNumber + i, 1, "this line is not quoted as the first one is");
        }
        lines[i] = marks.replaceAll(">", " ") + rest;
      }
      lineNumber += lines.length - 1;
      isMidLine = !startsLast || lines.at(-1) !== "";
      next.write(lines.join("\n") + (depth === 0 ? held : ""));
    },
    end() {
      next.end();
    },
  };
}
