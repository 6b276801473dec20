// One line of a dump: where its hex ends and its text column begins.

import { counted } from "../../shared/errors.ts";
import { nibble } from "../digits.ts";
import { shownAs } from "./styles.ts";

const SPACE = 0x20;

/** Matches the offset at the start of a line: between bars, before a colon, or alone. */
export const OFFSET = /^ *(?:\|([0-9a-f]{4,16})\||(?:0x)?([0-9a-f]{4,16}):?(?= |$))/i;

/** A line of the box around Netty's table: a rule, or the column numbers. */
export const BOX = /^ *(?:\+-[-+]*|\| {2}0(?: +[0-9a-f]{1,2})* \|) *$/;

export const WORDS = "this dump may show words, in an unknown byte order (dump single bytes)";

/** A line that was understood. */
export interface DumpLine {
  /** The digits of the line's offset. */
  readonly offset: string;
  readonly bytes: readonly number[];
  /** Returns the index in the line of each byte's first digit. */
  columns(): readonly number[];
  readonly hasText: boolean;
}

/** Why a line cannot be read. */
export interface LineFault {
  readonly index: number;
  readonly cause: string;
}

/** A place where the hex could end: after `count` bytes, at `index` in the line. */
interface Cut {
  readonly count: number;
  readonly index: number;
}

/** Returns the text column that a dump shows for these bytes. */
export function shown(bytes: readonly number[]): string {
  return String.fromCharCode(...bytes.map(shownAs));
}

// Text columns are compared without their spaces, which get trimmed, collapsed and put in the middle.

/**
 * Whether the line, from `index` on, is exactly the text column of `bytes`, with or without bars.
 */
function spells(line: string, index: number, bytes: readonly number[]): boolean {
  const found = line.slice(index).replaceAll(" ", "").replace(/[^!-~]/g, ".");
  const text = shown(bytes).replaceAll(" ", "");
  return found !== "" && (found === text || found === `|${text}|` || found === `>${text}<`);
}

/**
 * Whether the line, from `index` on, has one character for each byte. The characters need not match
 * the bytes, because someone may have edited the hex.
 */
function fitsAsText(line: string, index: number, bytes: readonly number[]): boolean {
  const text = line.slice(index).trim();
  let marks = 0;
  let visible = 0;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) !== SPACE) marks++;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] !== SPACE) visible++;
  // Some tools show a space as a dot, and may put one of their own in the middle.
  const fits = (count: number): boolean =>
    count === visible || (count === bytes.length && text.length - marks <= 1 && text.includes("."));
  return fits(marks) || (/^(\|.*\||>.*<)$/.test(text) && fits(marks - 2));
}

/**
 * Reads groups of digits into `bytes`. A gap of two spaces ends the hex, unless the gap only
 * separates blocks of eight bytes.
 */
function scanGroups(line: string, index: number, bytes: number[], most: number): Cut[] {
  const cuts: Cut[] = [];
  while (bytes.length < most) {
    let start = index;
    while (start < line.length && line.charCodeAt(start) === SPACE) start++;
    let end = start;
    while (end < line.length && nibble(line.charCodeAt(end)) >= 0) end++;
    const length = end - start;
    if (length === 0 || length % 2 || (end < line.length && line.charCodeAt(end) !== SPACE)) break;
    if (cuts.length > 0 && start - index > 1) {
      const partsBlocks = start - index === 2 && length === 2 && bytes.length === cuts.length &&
        bytes.length % 8 === 0;
      const mayBeText = line.length - start <= bytes.length;
      if (!partsBlocks || (mayBeText && spells(line, index, bytes))) break;
    }
    for (let i = start; i < end; i += 2) {
      bytes.push(nibble(line.charCodeAt(i)) << 4 | nibble(line.charCodeAt(i + 1)));
    }
    index = end;
    cuts.push({ count: bytes.length, index });
  }
  return cuts;
}

/** Whether the text column shows each group's bytes in reverse, as `xxd -e` does. */
function isLittleEndian(line: string, cuts: readonly Cut[], bytes: readonly number[]): boolean {
  const { index } = cuts.at(-1)!;
  const reversed = cuts.flatMap(({ count }, i) =>
    bytes.slice(cuts[i - 1]?.count ?? 0, count).reverse()
  );
  const words = (text: string): string => text.trim().replace(/ +/g, " ");
  const isExactly = (order: readonly number[]): boolean =>
    words(line.slice(index)) === words(shown(order));
  return spells(line, index, reversed) &&
    (!spells(line, index, bytes) || (isExactly(reversed) && !isExactly(bytes)));
}

/** Whether groups of several bytes are numbers, whose bytes are in the machine's order. */
function showsWords(line: string, cuts: readonly Cut[], bytes: readonly number[]): boolean {
  const { index } = cuts.at(-1)!;
  const text = line.slice(index).trim();
  // xxd -e sets a short word to the right.
  if (/^ *\w+: {3,}\w+(?: {2}|$)/.test(line)) return true;
  // od and hexdump have no text, or put it in brackets. objdump has such offsets too.
  if (!/^ *[0-9a-f]{6,7} /i.test(line) || text === shown(bytes).trim()) return false;
  return text === "" || /^>.*<$/.test(text);
}

/**
 * Reads a line of a dump, or returns `undefined` if the line does not start with an offset. With
 * `hasLooseText`, a line has at most 16 bytes, and the text column may show any of them as a blank.
 */
export function readDumpLine(
  line: string,
  hasLooseText: boolean = false,
): DumpLine | LineFault | undefined {
  const lead = OFFSET.exec(line);
  if (!lead) return undefined;
  const bytes: number[] = [];
  const cuts = scanGroups(line, lead[0].length, bytes, hasLooseText ? 16 : Infinity);
  const end = cuts.at(-1)?.index ?? lead[0].length;
  const rest = line.slice(end).trimStart();
  const index = line.length - rest.length;
  const upTo = (count: number, hasText: boolean): DumpLine => ({
    offset: lead[1] ?? lead[2]!,
    bytes: count < bytes.length ? bytes.slice(0, count) : bytes,
    columns: () => columnsOf(cuts, count),
    hasText,
  });

  if (cuts.length === 0) {
    if (rest) return { index, cause: "pairs of hex digits should follow the offset" };
    return /[:|]$/.test(lead[0]) ? { index, cause: "the line is cut short" } : upTo(0, false);
  }
  if (hasLooseText && rest.trimEnd().length <= bytes.length) return upTo(bytes.length, false);
  const isGrouped = cuts[0]!.count > 1;
  const fits = rest !== "" && fitsAsText(line, end, bytes);
  if (isGrouped && fits && isLittleEndian(line, cuts, bytes)) {
    return { index, cause: "the text column shows that the groups are little-endian words" };
  }
  if (isGrouped && showsWords(line, cuts, bytes)) {
    return { index: cuts[0]!.index - 2 * cuts[0]!.count, cause: WORDS };
  }
  if (fits) return upTo(bytes.length, true);
  // After a single space, a text column that reads like hex was scanned as hex.
  const cut = cuts.find(({ count, index }) =>
    line.trimEnd().length - index <= 2 * count + 4 && spells(line, index, bytes.slice(0, count))
  );
  if (cut && (rest || cut.count === 16)) return upTo(cut.count, true);
  if (cut) return { index: cut.index + 1, cause: "this may be more bytes, or the text column" };
  if (!rest) return upTo(bytes.length, false);
  return {
    index,
    cause: `this is neither hex nor the text of the ${counted(bytes.length, "byte")} before it`,
  };
}

function columnsOf(cuts: readonly Cut[], total: number): number[] {
  const columns: number[] = [];
  for (const { count, index } of cuts) {
    while (columns.length < Math.min(count, total)) {
      columns.push(index - 2 * (count - columns.length));
    }
  }
  return columns;
}
