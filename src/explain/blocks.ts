import type { BitRow } from "./types.ts";

/** One column of one row. */
export interface Cell {
  readonly digit: string;
  readonly isMarked: boolean;
  /** Whether a group of four starts here, other than the block's first. */
  readonly startsGroup: boolean;
}

/** As many columns of a step's rows as fit across a screen. */
export interface Block {
  /** Such as `bits 63 to 32`. Absent where one block holds all. */
  readonly caption?: string;
  readonly lines: readonly { readonly row: BitRow; readonly cells: readonly Cell[] }[];
}

/** Aligns rows at bit 0 and cuts them into blocks. A carry out stays with the block of the top bit. */
export function toBlocks(rows: readonly BitRow[], blockBits: number): Block[] {
  const columns = Math.max(0, ...rows.map(({ digits }) => digits.length));
  const bits = columns - columns % 4;
  const blocks: Block[] = [];
  for (let low = 0; low < bits; low += blockBits) {
    const top = Math.min(low + blockBits, bits);
    // Every block gets the carry's column, so that they all line up.
    const count = top - low + columns - bits;
    const cellsOf = ({ digits, marked }: BitRow): Cell[] =>
      Array.from({ length: count }, (_, i) => {
        const bit = low + count - 1 - i;
        return {
          digit: bit < top || top === bits ? digits[digits.length - 1 - bit] ?? " " : " ",
          isMarked: marked !== undefined && bit >= marked.low && bit < marked.low + marked.width,
          startsGroup: i > 0 && bit % 4 === 3,
        };
      });
    const caption = bits > blockBits ? `bits ${top - 1} to ${low}` : undefined;
    blocks.unshift({ caption, lines: rows.map((row) => ({ row, cells: cellsOf(row) })) });
  }
  return blocks;
}

/** The values of rows that span several blocks, and so have no one line to stand on. */
export function valuesApart(rows: readonly BitRow[]): { label: string; value: string }[] {
  return rows.flatMap(({ label, value }) => value === undefined ? [] : [{ label, value }]);
}
