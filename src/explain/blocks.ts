// Rows of bits, cut to fit a screen. The terminal and the page both draw these.

import type { BitRow, Fact, Step } from "./types.ts";

/** One column of one row. */
export interface Cell {
  readonly digit: string;
  readonly isMarked: boolean;
  /** Whether a group of four starts here, other than the block's first. */
  readonly startsGroup: boolean;
}

/** A row's share of a block. Its value is there only where the share is the whole row. */
export interface BlockLine {
  readonly label: string;
  readonly role: BitRow["role"];
  readonly value?: string | undefined;
  /** Whether a rule is drawn above it. */
  readonly hasRule: boolean;
  readonly cells: readonly Cell[];
}

/** As many columns of a step's rows as fit across a screen. */
export interface Block {
  /** Such as `bits 63 to 32`. Absent where there is only one block. */
  readonly caption?: string;
  readonly lines: readonly BlockLine[];
}

/** This many equal blocks in a row, or more, are drawn once. */
const LEAST_RUN = 3;

/** `count` columns of a row, from bit `low` up. Those from bit `end` up are left empty. */
function lineOf(
  { label, role, digits, marked }: BitRow,
  low: number,
  count: number,
  end: number,
): BlockLine {
  const cells = Array.from({ length: count }, (_, i) => {
    const bit = low + count - 1 - i;
    const digit = bit < end ? digits[digits.length - 1 - bit] ?? " " : " ";
    const inMark = marked !== undefined && bit >= marked.low && bit < marked.low + marked.width;
    return { digit, isMarked: inMark && digit !== " ", startsGroup: i > 0 && bit % 4 === 3 };
  });
  return { label, role, hasRule: role === "result", cells };
}

/**
 * Aligns a step's rows at bit 0 and cuts them into blocks of at most `mostBits`, a multiple of 8.
 * The values of rows that span several blocks have no one line to stand on, so they join the facts.
 */
export function toBlocks(
  { id, rows, facts }: Step,
  mostBits: number,
): { blocks: Block[]; facts: readonly Fact[] } {
  const widest = (some: readonly BitRow[]): number =>
    Math.max(0, ...some.map(({ digits }) => digits.length));
  const columns = widest(rows);
  const bits = widest(rows.filter(({ role }) => role !== "carry"));
  if (bits <= mostBits) {
    const lines = rows.map((row) => ({ ...lineOf(row, 0, columns, columns), value: row.value }));
    return { blocks: rows.length > 0 ? [{ lines }] : [], facts };
  }
  const size = Math.ceil(bits / Math.ceil(bits / mostBits) / 8) * 8;
  const pieces: BlockLine[][] = [];
  for (let low = 0; low < bits; low += size) {
    // A carry out stays with the top bit, but every block gets its column, so that they line up.
    const [count, end] = [size + columns - bits, low + size < bits ? low + size : columns];
    pieces.push(rows.map((row) => lineOf(row, low, count, end)));
  }
  const values = rows.flatMap(({ label, value }) => value === undefined ? [] : [{ label, value }]);
  // The halves of a product are one long number, whose columns have nothing to do with each other.
  const blocks = id === "product" ? [folded(pieces)] : captioned(pieces, size, bits);
  return { blocks, facts: [...values, ...facts] };
}

/** Pieces, given from the lowest up, as one block in which each row runs on over several lines. */
function folded(pieces: readonly BlockLine[][]): Block {
  const lines = pieces[0]!.flatMap((_, row) =>
    pieces.map((piece) => piece[row]!).reverse()
      .map((line, i) => i === 0 ? line : { ...line, label: "", hasRule: false })
  );
  return { lines };
}

/** Pieces of `size` bits, given from the lowest up, as blocks from the highest down. */
function captioned(pieces: readonly BlockLine[][], size: number, bits: number): Block[] {
  const looks = pieces.map((lines) => JSON.stringify(lines.map(({ cells }) => cells)));
  const blocks: Block[] = [];
  for (let i = 0, run = 1; i < pieces.length; i += run, run = 1) {
    while (looks[i + run] === looks[i]) run++;
    if (run < LEAST_RUN) run = 1;
    const [low, high] = [i * size, Math.min((i + run) * size, bits) - 1];
    const range = low === high ? `bit ${low}` : `bits ${high} to ${low}`;
    blocks.unshift({ caption: run > 1 ? `${range}: ${run} times this` : range, lines: pieces[i]! });
  }
  return blocks;
}
