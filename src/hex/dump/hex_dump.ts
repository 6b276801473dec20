import { checkChoice, checkOptions, checkWhole } from "../../shared/arguments.ts";
import { type ByteSource, toBytes } from "../../shared/byte_source.ts";
import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { DUMP_STYLES, dumpShape, type DumpStyle, WIDEST_LINE } from "./styles.ts";
import { DumpWriter, repeatsLine } from "./writer.ts";
import { checkLength, fromUtf8 } from "../../shared/text.ts";

/** Options for {@linkcode hexDump}. */
export interface HexDumpOptions {
  /**
   * The look of the dump: `"canonical"` as from `hexdump -C`, `"xxd"` as from `xxd`, or `"table"`
   * as from Netty. Defaults to `"canonical"`.
   */
  style?: DumpStyle;
  /** The offset to show for the first byte. No bytes are skipped. Defaults to 0. */
  startOffset?: number;
  /** The number of bytes on a full line, from 1 to 256. Defaults to 16. */
  bytesPerLine?: number;
}

const ACTION = "dump bytes";

/**
 * The output buffer of the last call, kept for reuse until it is garbage collected. Writing to
 * fresh memory can take longer than making the dump.
 */
let spare: WeakRef<ByteBuffer> | undefined;

/**
 * Formats bytes as a hex dump. Each line shows an offset, some bytes in hex, and the same bytes as
 * ASCII text. {@linkcode parseHexDump} reads the dump back.
 *
 * @example The default style replaces repeated lines with a star
 * ```ts
 * import { hexDump } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hexDump([72, 105, 0], { style: "xxd", bytesPerLine: 3 }), "00000000: 4869 00  Hi.\n");
 * assertEquals(
 *   hexDump(new Uint8Array(12), { bytesPerLine: 4 }),
 *   "00000000  00 00 00 00  |....|\n*\n0000000c\n",
 * );
 * ```
 *
 * @returns The dump, or an empty string if there are no bytes. The dump ends with a newline, except
 * in the `"table"` style.
 * @throws {RangeError} If an option is out of range, or the dump would be longer than the runtime's
 * longest string.
 */
export function hexDump(source: ByteSource, options?: HexDumpOptions): string {
  const bytes = toBytes(ACTION, source);
  const { style = "canonical", startOffset = 0, bytesPerLine = 16 } = checkOptions(
    ACTION,
    options,
    [
      "style",
      "startOffset",
      "bytesPerLine",
    ],
  );
  checkWhole(ACTION, "startOffset", startOffset, 0, Number.MAX_SAFE_INTEGER - bytes.length);
  const shape = dumpShape(
    checkChoice(ACTION, "style", style, DUMP_STYLES),
    checkWhole(ACTION, "bytesPerLine", bytesPerLine, 1, WIDEST_LINE),
  );
  const offsetDigits = Math.max((startOffset + bytes.length).toString(16).length, 8);
  const lineLength = shape.opening.length + offsetDigits + shape.template.length;
  const length = (lines: number): number => (lines + 1) * lineLength + shape.header.length;
  const lines = shape.squeezes
    ? distinctLines(bytes, bytesPerLine)
    : Math.ceil(bytes.length / bytesPerLine);
  checkLength(ACTION, length(lines));
  const output = spare?.deref() ?? new ByteBuffer();
  spare = new WeakRef(output);
  output.length = 0;
  output.reserve(length(lines + 1));
  const writer = new DumpWriter(shape, startOffset, output);
  writer.write(bytes);
  writer.end();
  return fromUtf8(output.take());
}

/** Counts the lines that differ from the line before them. */
function distinctLines(bytes: Uint8Array, width: number): number {
  let count = 1;
  for (let start = width; start < bytes.length; start += width) {
    if (!repeatsLine(bytes, start, width)) count++;
  }
  return count;
}
