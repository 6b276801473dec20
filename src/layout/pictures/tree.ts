import { encodeHex } from "../../hex/encode.ts";
import { wrongKind } from "../../shared/arguments.ts";
import { counted, printable, quote } from "../../shared/errors.ts";
import { painterFor, type Style } from "../../shared/paint.ts";
import type { DissectedField, Dissection } from "../dissect.ts";
import { PREFIX_LABEL } from "../engine/codecs/counter.ts";
import { byteOf, bytesFor } from "../engine/position.ts";
import { showValue } from "../engine/show_value.ts";
import { type Outline, outlineOf } from "../outline.ts";

/** One line of the picture. */
interface Row {
  readonly byte?: number;
  readonly data: string;
  readonly text: string;
  readonly style?: Style | undefined;
}

const BYTES_IN_A_ROW = 8;
const ELEMENTS_SHOWN = 8;
const INDENT = "  ";

const isElement = ({ name }: DissectedField): boolean => /^\[\d+]$/.test(name);
const showKey = (key: string): string => /^\w{1,40}$/.test(key) ? key : quote(key);
const isPrefix = ({ name }: DissectedField): boolean => name === PREFIX_LABEL;

/** The first items of what `mapped` made, since no rows of parts will show them. */
function preview(value: unknown): string {
  const isList = Array.isArray(value) || value instanceof Set;
  if (!isList && Object.getPrototypeOf(value ?? 0) !== Object.prototype) return showValue(value);
  const items: string[] = [];
  for (const item of isList ? value : Object.entries(value as object)) {
    if (items.length === ELEMENTS_SHOWN) {
      items.push("…");
      break;
    }
    items.push(isList ? showValue(item) : `${showKey(item[0])}: ${showValue(item[1])}`);
  }
  return isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
}

/** A few words for a value, or none where the rows of its parts say it all. */
function summaryOf(field: DissectedField): string {
  const { value, stored } = field;
  const { fields, omitted } = outlineOf(field);
  if (value instanceof Uint8Array && !fields.some(isElement)) return counted(value.length, "byte");
  if (fields.some(isElement) && typeof value === "object") {
    return counted(fields.filter(isElement).length + omitted, "element");
  }
  const isWhole = typeof value !== "object" || fields.every(isPrefix);
  if (value === undefined || !isWhole) return "";
  const shown = preview(value);
  return stored === undefined ? shown : `${shown} (${showValue(stored)})`;
}

class Picture {
  readonly dissection: Dissection;
  readonly rows: Row[] = [];
  #isMarked = false;

  constructor(dissection: Dissection) {
    this.dissection = dissection;
  }

  addAll({ fields, omitted }: Outline<DissectedField>, indent: string): void {
    const elements = fields.filter(isElement).length;
    const first = fields.length - elements;
    // The last element is where an error would be, unless it was found later.
    const failed = this.dissection.error?.path ?? "";
    let hidden = 0;
    fields.forEach((field, i) => {
      const isShown = i < first + ELEMENTS_SHOWN || i === fields.length - 1 ||
        elements <= ELEMENTS_SHOWN + 2 || failed.startsWith(field.path);
      if (!isShown) return void hidden++;
      if (i === fields.length - 1) hidden += omitted;
      if (hidden > 0) {
        this.rows.push({ data: "", text: `${indent}… ${hidden} more`, style: "quiet" });
      }
      hidden = 0;
      this.#add(field, indent);
    });
  }

  #add(field: DissectedField, indent: string): void {
    const { name, path, bitOffset, bitLength } = field;
    const outline = outlineOf(field);
    const { fields } = outline;
    const failed = this.dissection.error?.path;
    const isFailed = path === failed && !this.#isMarked;
    const isOnTheWay = [".", "["].some((joint) => failed?.startsWith(path + joint));
    if (bitLength === 0 && !isFailed && !isOnTheWay) return;
    this.#isMarked ||= isFailed;
    const label = printable(name || "value");
    const summary = printable(summaryOf(field));
    const text = indent + (summary ? `${label}: ${summary}` : label);
    const style = isFailed ? "failed" : undefined;
    if (!fields.every(isPrefix)) {
      this.rows.push({ byte: byteOf(bitOffset), data: "", text, style: style ?? "heading" });
      return this.addAll(outline, indent + INDENT);
    }
    // The prefixes of a plain value come before it, as they do on the wire.
    let start = bitOffset;
    for (const prefix of fields) {
      this.#add({ ...prefix, name: `${name} ${prefix.name}`.trim() }, indent);
      start += prefix.bitLength;
    }
    const [first, end] = [byteOf(start), bytesFor(bitOffset + bitLength)];
    const data = field.bits?.replace(/.{4}(?=.)/g, "$& ") ??
      (start < bitOffset + bitLength ? this.#hex(first, end) : "");
    const sharesByte = data && !field.bits &&
      (start % 8 !== 0 || (bitOffset + bitLength) % 8 !== 0);
    const note = sharesByte ? ` (${bitOffset + bitLength - start} of these bits)` : "";
    if (data || isFailed || fields.length > 0 && summary) {
      this.rows.push({ byte: first, data, text: text + note, style });
    }
  }

  /** The bytes after the value, as far as the dissection holds them. */
  addUnread(): void {
    const { offset, bytes, end, unread } = this.dissection;
    const last = offset + bytes.length;
    for (let byte = end; byte < last; byte += BYTES_IN_A_ROW) {
      const isCut = byte + BYTES_IN_A_ROW >= last && end + unread > last;
      const data = this.#hex(byte, isCut ? Infinity : Math.min(byte + BYTES_IN_A_ROW, last));
      const text = byte === end ? `${counted(unread, "byte")} not read` : "";
      this.rows.push({ byte, data, text, style: "quiet" });
    }
  }

  #hex(first: number, end: number): string {
    const { offset, bytes } = this.dissection;
    const isCut = end - first > BYTES_IN_A_ROW;
    const shown = bytes.subarray(
      first - offset,
      (isCut ? first + BYTES_IN_A_ROW - 1 : end) - offset,
    );
    return encodeHex(shown).replace(/..(?=.)/g, "$& ") + (isCut ? " …" : "");
  }
}

/**
 * Draws a dissection as an indented tree, with the offset, the bytes and the value of each field.
 * The field that failed is marked with `!`, and the bytes that were not read come last. Long arrays
 * and runs of bytes are shortened, and control characters from the packet are escaped.
 *
 * @example A packet that is cut short
 * ```ts
 * import { dissect, renderDissection, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Header = struct({ version: uint(4), size: uint(4), port: uint(16) });
 * assertEquals(renderDissection(dissect(Header, [0x45, 0x01])).split("\n"), [
 *   "  Byte  Data       Field",
 *   "     0  0100 ....  version: 4",
 *   "     0  .... 0101  size: 5",
 *   "!    1             port",
 *   "     1  01         1 byte not read",
 *   "! Cannot decode field port at byte 1: it needs 2 bytes, but only 1 is left",
 * ]);
 * ```
 *
 * @param dissection The result of {@linkcode dissect}.
 * @returns Lines joined by `\n`. The last line has no line ending.
 */
export function renderDissection(dissection: Dissection, options?: {
  /** Whether to colour the text with ANSI escape codes. The default is `false`. */
  color?: boolean;
}): string {
  const action = "render a dissection";
  const outline = outlineOf(dissection);
  if (!Array.isArray(outline.fields)) {
    throw wrongKind(action, "it", "the result of dissect", dissection);
  }
  const paint = painterFor(action, options);
  const picture = new Picture(dissection);
  picture.addAll(outline, "");
  picture.addUnread();
  const { rows } = picture;
  const byteWidth = Math.max(4, `${dissection.offset + dissection.bytes.length}`.length);
  const dataWidth = rows.reduce((most, { data }) => Math.max(most, data.length), 4);
  const lines = rows.map(({ byte = "", data, text, style }) => {
    const lead = `${style === "failed" ? "!" : " "} ${`${byte}`.padStart(byteWidth)}  `;
    const rest = `${data.padEnd(dataWidth)}  ${text}`.trimEnd();
    if (style === "failed" || style === "quiet") return paint(style, lead + rest);
    const padding = " ".repeat(dataWidth - data.length + 2);
    return paint("quiet", lead) + (data && paint("result", data)) + padding +
      (style ? paint(style, text) : text);
  });
  const { error } = dissection;
  return [
    paint("quiet", `  ${"Byte".padStart(byteWidth)}  ${"Data".padEnd(dataWidth)}  Field`),
    ...lines,
    ...error ? [paint("failed", `! ${printable(error.message)}`)] : [],
  ].join("\n");
}
