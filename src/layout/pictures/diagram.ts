import type { ByteOrder } from "../../shared/byte_source.ts";
import { counted, printable } from "../../shared/errors.ts";
import type { Box } from "../engine/contract.ts";

const ROW_BITS = 32;
/** A longer field is drawn broken off, with its size. */
const LONGEST_DRAWN = 160;
const KEYS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/** The part of a box that lies in one row. */
interface Piece {
  readonly box: Box;
  readonly bits: number;
  text: string;
}

const isBroken = ({ bits, varies }: Box): boolean => varies || bits > LONGEST_DRAWN;

/** Cuts boxes into rows. A broken one fills a row of its own, and leaves the rest in their columns. */
function cutIntoRows(boxes: readonly Box[], label: (box: Box, pieces: Piece[]) => void): Piece[][] {
  const rows: Piece[][] = [];
  let column = 0;
  const last = boxes.findLast(({ bits, varies }) => bits > 0 || varies);
  for (const box of boxes) {
    let left = box.bits;
    if (isBroken(box)) {
      const lead = (ROW_BITS - column) % ROW_BITS;
      left = lead + ROW_BITS + (box === last && box.varies ? 0 : (column + box.bits) % ROW_BITS);
    }
    const pieces: Piece[] = [];
    while (left > 0) {
      if (column === 0) rows.push([]);
      const piece = { box, bits: Math.min(left, ROW_BITS - column), text: "" };
      rows.at(-1)!.push(piece);
      pieces.push(piece);
      left -= piece.bits;
      column = (column + piece.bits) % ROW_BITS;
    }
    if (pieces.length > 0) label(box, pieces);
  }
  return rows;
}

/** The line between two rows, open where one box goes on from one to the other. */
function border(above: readonly Piece[] = [], below: readonly Piece[] = []): string {
  const [upper, lower] = [above, below].map((row) =>
    row.flatMap(({ box, bits }) => Array<Box>(bits).fill(box))
  ) as [Box[], Box[]];
  const isOpen = (i: number): boolean => upper[i] !== undefined && upper[i] === lower[i];
  let line = "";
  for (let i = 0; i < Math.max(upper.length, lower.length); i++) {
    line += (isOpen(i) && upper[i - 1] === upper[i] && isOpen(i - 1) ? " " : "+") +
      (isOpen(i) ? " " : "-");
  }
  return `${line}+`;
}

function drawRow(row: readonly Piece[]): string {
  const side = row[0]!.bits === ROW_BITS && isBroken(row[0]!.box) ? ":" : "|";
  const centered = ({ bits, text }: Piece): string =>
    text.padStart((2 * bits - 1 + text.length) >> 1).padEnd(2 * bits - 1);
  return side + row.map(centered).join("|") + side;
}

/** A picture in the style of the RFCs. A name too long for its box gets a key, listed below. */
export function drawDiagram(boxes: readonly Box[], order: ByteOrder): string {
  const legend = order === "little"
    ? ["Little-endian: bit 0 is the least significant bit of the first byte."]
    : [];
  const usedKeys = new Set(boxes.map(({ label }) => label));

  const rows = cutIntoRows(boxes, (box, pieces) => {
    const name = printable(box.label || "value");
    const note = box.note && printable(box.note);
    const size = box.bits % 8 ? counted(box.bits, "bit") : counted(box.bits / 8, "byte");
    const text = isBroken(box) ? `${name} (${box.varies ? "varies" : size})` : name;
    const widest = pieces.reduce((best, piece) => piece.bits > best.bits ? piece : best);
    for (const piece of pieces) if (piece.bits < ROW_BITS) piece.text = "…";
    widest.text = text;
    if (text.length >= 2 * widest.bits) {
      const initial = name.split(".").at(-1)!.charAt(0).toUpperCase();
      widest.text = [initial, ...KEYS].find((key) => key.length === 1 && !usedKeys.has(key)) ?? "*";
      usedKeys.add(widest.text);
      legend.push(`${widest.text}: ${text}${note ? `, ${note}` : ""}`);
    } else if (note) legend.push(`${name}: ${note}`);
  });
  if (rows.length === 0) return "";

  const width = rows[0]!.reduce((total, { bits }) => total + bits, 0);
  const ruler = (digit: (bit: number) => number | string): string =>
    Array.from({ length: width }, (_, bit) => ` ${digit(bit)}`).join("").trimEnd();
  return [
    ruler((bit) => bit % 10 === 0 ? bit / 10 : " "),
    ruler((bit) => bit % 10),
    ...rows.flatMap((row, i) => [border(rows[i - 1], row), drawRow(row)]),
    border(rows.at(-1)),
    ...legend,
  ].join("\n");
}
