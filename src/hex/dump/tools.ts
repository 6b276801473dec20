// Which tool a dump is from, as far as that matters. Its first line tells.

import { BOX, type DumpLine, type LineFault, OFFSET, readDumpLine, shown, WORDS } from "./line.ts";

/** How to recognize and read the dumps of one tool. */
export interface Tool {
  readonly firstLine: RegExp;
  /** The radixes that the tool's offsets may use. Defaults to 16 alone. */
  readonly radixes?: readonly number[];
  /** Whether to assume the first radix when the offsets fit several. */
  readonly favorsFirst?: boolean;
  /** Why the first line may not be hex. A second offset that follows from it settles the doubt. */
  readonly doubt?: string;
  readonly readLine?: (line: string) => DumpLine | LineFault | undefined;
}

const looseText = (line: string) => readDumpLine(line, true);

/** xxd counts in hex, or with `-d` in decimal. */
const XXD = { radixes: [16, 10], favorsFirst: true };

/** The known tools. The first row that matches is used. */
const TOOLS: readonly Tool[] = [
  // Netty
  { firstLine: BOX },
  { firstLine: /^\s*\|[\da-f]{4,16}\|/i },
  // gdb, which prints decimal unless asked for hex
  {
    firstLine:
      /^\s*0x(?:[\da-f]+(?: <.*>:|:\t(?:0x(?!\w\w:)|-?\d+(?:\t|\s*$)))|[\da-f]{4,16}: +0x)/,
    readLine: readDebuggerLine,
  },
  // OpenOCD, the Linux kernel and other debuggers, which print words with no text column. Offsets
  // like those at the start of xxd's output are left to xxd, and a blank text column is no sign.
  {
    firstLine:
      /^\s*(?!.*:(?: (?:20)+)+\s*$)(?:(?!00[\da-f]{2,6}:)(?:0x)?[\da-f]{4,16}:(?:\s+(?:[\da-f]{8}){1,2})+|0x[\da-f]{8,16}:(?:\s+[\da-f]{4})+)\s*$/i,
    readLine: (line) => ({ index: line.search(/(?<=: +)\w/), cause: WORDS }),
  },
  // xxd -b with no text column, or with a blank one
  { ...XXD, firstLine: /^\s*[\da-f]{4,16}:(?:\s+[01]{8})+\s*$/i, doubt: "this may be binary" },
  // xxd
  { ...XXD, firstLine: /^\s*[\da-f]{8}:\s+\S/i },
  // tcpdump, the Linux kernel and many more
  { firstLine: /^\s*(?:0x)?(?:0[\da-f]{3,15}|[\da-f]{8,16}):\s+\S/i },
  // od -t u1 of one byte. With more, the gaps give it away.
  {
    firstLine: /^\s*0{7} {2}\d\d$/,
    readLine: (line) => ({ index: line.length - 2, cause: "this may be decimal" }),
  },
  // od in octal or decimal, and BSD's hexdump
  { firstLine: /^\s*0[\da-f]{6}\s+\S/i, radixes: [8, 10, 16] },
  // Format-Hex, as PowerShell 5 and 7 print it
  {
    firstLine: /^ *00[\dA-F]{6} {2}(?: [\dA-F]{2}){1,16}(?: {2}[^|]{0,62})?$/,
    readLine: looseText,
  },
  { firstLine: /^ *0{6}[\dA-F]{10}(?: [\dA-F]{2}){2,16}(?: .{0,62})?$/, readLine: looseText },
  // hexdump -C and Wireshark
  { firstLine: /^\s*(?:0x)?00[\da-f]{2,14}\s{2,}[\da-f]{2}(?:\s|$)/i },
];

/** Returns the tool whose dump starts with this line, or `undefined` if that is not certain. */
export function toolOf(line: string): Tool | undefined {
  return TOOLS.find(({ firstLine }) => firstLine.test(line));
}

/** Reads a line from gdb: an address, perhaps a symbol, and bytes that each start with `0x`. */
function readDebuggerLine(line: string): DumpLine | LineFault | undefined {
  const match = /^( *0x([\da-f]{1,16})(?: <.*>)?:((?: +0x[\da-f]{2}\b)*) *)(.*)/i.exec(line);
  if (!match) return undefined;
  const [understood, offset, values, rest] = match.slice(1) as [string, string, string, string];
  const bytes = values.split("0x").slice(1).map((pair) => parseInt(pair, 16));
  if (bytes.length > 0 && !rest) return { offset, bytes, columns: () => [], hasText: false };
  const cause = /^0x[\da-f]{4}/i.test(rest)
    ? WORDS
    : "a byte such as 0x41 should follow (use x/xb)";
  return { index: understood.length, cause };
}

/**
 * Whether text that starts with these lines is a dump, or `undefined` if that depends on a second
 * line that has not come. The list reader refuses what is neither certainly a dump nor a list.
 */
export function startsDump(firstLine: string, secondLine?: string): boolean | undefined {
  if (toolOf(firstLine)) return true;
  const first = firstLine.replaceAll("\t", " ");
  const lead = OFFSET.exec(first)?.[0];
  if (!lead || first.trimEnd() === lead) return false;
  if (secondLine === undefined) return undefined;
  if (secondLine.trim() === "*") return true;

  const after = first.slice(lead.length);
  const next = OFFSET.exec(secondLine.replaceAll("\t", " "))?.[2];
  const stepFrom = (offset: string): number =>
    next ? Number(BigInt(`0x${next}`) - BigInt(`0x${offset}`)) : NaN;
  // od -A x, whose last word may be padded.
  const [, offset, words, word] = /^ *(0[\da-f]{5})(( [\da-f]{4,16})+)(?: +>.*<)? *$/.exec(first) ??
    [];
  const padding = word ? words!.replaceAll(" ", "").length / 2 - stepFrom(offset!) : NaN;
  if (next?.length === 6 && padding >= 0 && padding < word!.length >> 1) return true;

  const line = readDumpLine(first)!;
  if ("cause" in line) return false;
  const follows = stepFrom(line.offset) === line.bytes.length;
  // objdump and readelf: four groups or the room for them, and the text of just those bytes.
  const text = first.slice(line.columns().at(-1)! + 2).replaceAll(" ", "");
  const isSpelled = text === shown(line.bytes).replaceAll(" ", "");
  // Equal groups from the margin are what `fixint hex --group` writes, whatever they seem to spell.
  const areGroups = /^\w+(?: \w+){2,}$/.test(first) &&
    first.split(" ").slice(0, -1).every(({ length }) => length === lead.length);
  if (areGroups) return false;
  if (isSpelled && (follows || /^ (?=[\da-f ]{35} .)(?:\w{8} |\w+ {2})/.test(after))) return true;
  if (!lead.endsWith(":") && !/^ +\w\w(?: |$)/.test(after)) return false;
  // "dead be  e" has what fits as a text column too, but no dump's is so short and all hex.
  return follows || (line.hasText && /[^\da-f ]| {3}/i.test(after.trim()));
}

type Words = [string, ...string[]];

/**
 * Whether two lines that `startsDump` does not know still start with offsets: the first value grows
 * by just the number of bytes after it. Such lines may hold words or binary, so they are not read.
 */
export function hasBareOffsets(firstLine: string, secondLine: string): boolean {
  const [first, second] = [firstLine, secondLine]
    .map((line) => line.trim().replace(/\b0x/gi, "").split(/\s+/)) as [Words, Words];
  const [from, ...values] = first;
  if (![from, second[0]].every((offset) => /^[\da-f]{4,16}$/i.test(offset))) return false;
  const isBinary = values.every((value) => /^[01]{8}$/.test(value));
  const lengths = [values.join("").length / 2, isBinary ? values.length : 0];
  const hexStep = Number(BigInt(`0x${second[0]}`) - BigInt(`0x${from}`));
  const decimalStep = /^\d+$/.test(from + second[0]) ? Number(second[0]) - Number(from) : NaN;
  // A step of less than four is too likely to be chance. In a table of small values, so is
  // any step that dumps do not usually have.
  const isTable = first.every((word) => word.length === from.length && word[0] === "0");
  return [hexStep, decimalStep].some((step) =>
    lengths.includes(step) && (isTable ? step >= 8 && (step & step - 1) === 0 : step >= 4)
  );
}
