import { checkChoice, checkOptions } from "../../shared/arguments.ts";
import { charsetNamed } from "../../shared/charsets.ts";
import { ByteRun, viewOf } from "../engine/byte_run.ts";
import { type Content, readRun, writeRun } from "../engine/codecs/run.ts";
import type { Codec, Place } from "../engine/contract.ts";
import { delegate, Fault, shortage, wrongValue } from "../engine/fault.ts";
import { bitsOf } from "../engine/known_bits.ts";
import { bytesFor } from "../engine/position.ts";
import type { Progress } from "../engine/reading.ts";
import { defineSpec, toField } from "../engine/spec.ts";
import type { Length } from "../length.ts";
import type { Field } from "../types.ts";
import { optionsGiven, runSpec } from "./bytes.ts";
import type * as hint from "../hints.ts";

/** Up to this many bytes, a loop beats a call to the runtime's decoder or encoder. */
const SHORT = 64;

/** Text in a charset. */
interface Characters extends Content {
  readonly unit: number;
  read(bytes: Uint8Array, from: number, count: number): string;
}

/** One list of character codes for each length, because a call takes all of a list. */
const codeLists: number[][] = [];

function readAscii(bytes: Uint8Array, from: number, count: number): string | undefined {
  const codes = codeLists[count] ??= Array.from({ length: count }, () => 0);
  let all = 0;
  for (let i = 0; i < count; i++) all |= codes[i] = bytes[from + i]!;
  return all < 0x80 ? String.fromCharCode.apply(undefined, codes) : undefined;
}

function isAscii(text: string): boolean {
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= text.charCodeAt(i);
  return all < 0x80;
}

/** `check` refuses text that would not read back. */
function characters(name: string = "UTF-8", check?: (text: string) => void): Characters {
  const charset = charsetNamed(name);
  const unit = charset.name.startsWith("UTF-16") ? 2 : 1;
  return {
    unit,
    read(bytes, from, count) {
      const ascii = unit === 1 && count <= SHORT ? readAscii(bytes, from, count) : undefined;
      if (ascii !== undefined) return ascii;
      try {
        return charset.decode(viewOf(bytes, from, count));
      } catch (error) {
        const isBad = error instanceof SyntaxError;
        if (isBad) throw new Fault(SyntaxError, `its bytes are not valid ${charset.name} text`);
        throw new Fault(RangeError, `its ${count} bytes are too many for a string`);
      }
    },
    toPayload(value) {
      if (typeof value !== "string") throw wrongValue("a string", value);
      check?.(value);
      const isPlain = unit === 1 && value.length <= 4 * SHORT && isAscii(value);
      return isPlain ? value : delegate(() => charset.encode(value));
    },
  };
}

function refuseZero(text: string): void {
  const index = text.indexOf("\0");
  if (index >= 0) {
    throw new Fault(RangeError, `the zero character at index ${index} would end the text early`);
  }
}

function zeroPadded(name: string | undefined): Content {
  const { unit, read, toPayload } = characters(name, refuseZero);
  return {
    filler: new Uint8Array(unit),
    toPayload,
    read(bytes, from, count) {
      let size = 0;
      while (size + unit <= count && (bytes[from + size]! | bytes[from + size + unit - 1]!) !== 0) {
        size += unit;
      }
      return read(bytes, from, size + unit <= count ? size : count);
    },
  };
}

function spacePadded(name: string = "UTF-8"): Content {
  const { unit, read, toPayload } = characters(name, (text) => {
    if (text.endsWith(" ")) {
      throw new Fault(RangeError, "the text ends in a space, which decoding would drop as padding");
    }
  });
  return {
    // Without any byte order mark.
    filler: charsetNamed(name).encode(" ").slice(-unit),
    toPayload,
    read(bytes, from, count) {
      const text = read(bytes, from, count);
      let end = text.length;
      while (text[end - 1] === " ") end--;
      return text.slice(0, end);
    },
  };
}

/**
 * A string. The length counts bytes, not characters. Nothing is trimmed or padded unless you set
 * `padding`.
 *
 * @example A length prefix, and a fixed length padded with spaces
 * ```ts
 * import { struct, text, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const File = struct({ name: text(uint(8)), type: text(3, { padding: " " }) });
 * assertEquals(File.decode([2, 72, 105, 67, 32, 32]), { name: "Hi", type: "C" });
 * ```
 *
 * @param length How many bytes there are: a number, an integer field to use as a prefix, the name
 *   of an earlier field, a callback or `rest`. See {@linkcode Length}.
 * @param options `charset` is `"UTF-8"` by default, or any other charset of `HexCodec`. With a
 *   `padding` of `"\0"`, decoding stops at the first zero character, and with `" "` it drops
 *   trailing spaces. Encoding pads short text to the length.
 */
export function text<Earlier = hint.Earlier, Name extends string = string>(
  length: Length<Earlier, Name> | hint.Prefix,
  options?: {
    /** The character set, such as `"latin1"` or `"UTF-16LE"`. The default is `"UTF-8"`. */
    charset?: string;
    /** The character that fills the bytes which the text does not use. */
    padding?: "\0" | " ";
  } | number,
): Field<string, string, hint.Lengths<Name>> {
  const action = "define text";
  const { charset, padding } = checkOptions(action, optionsGiven(options), ["charset", "padding"]);
  if (padding !== undefined) checkChoice(action, "padding", padding, ["\0", " "]);
  const contentIn = padding === "\0" ? zeroPadded : padding === " " ? spacePadded : characters;
  return toField(runSpec(action, length, contentIn(charset)));
}

function cStringCodec(content: Characters, { order, start }: Place): Codec {
  const { unit } = content;
  const run = new ByteRun(order, start);
  const edge = bytesFor(start);
  const codec: Codec = {
    checksOwnBounds: false,
    terminator: () => bitsOf(codec, "", start, unit * 8),
    read(bytes, at, reading) {
      const left = reading.end - at - edge;
      let size = reading.resume<Progress & { size: number }>(codec)?.size ?? 0;
      for (; size + unit <= left; size += unit) {
        if ((run.get(bytes, at + size) | run.get(bytes, at + size + unit - 1)) !== 0) continue;
        reading.variableBytes = size;
        return readRun(content, run, bytes, at, size, false);
      }
      reading.paused?.push({ codec, size } as Progress);
      const fault = shortage(at, start, (size + unit) * 8, reading.end);
      fault.cause = `no zero character ends the text: ${fault.cause}`;
      throw fault;
    },
    write(value, output, at) {
      const payload = content.toPayload(value);
      output.extend(payload.length);
      writeRun(payload, run, output.bytes, at);
      for (let i = 0; i < unit; i++) run.set(output.bytes, at + payload.length + i, 0);
    },
  };
  return codec;
}

/**
 * A string that ends with a zero character, as in C. Encoding text that contains a zero character
 * throws a `RangeError`.
 *
 * @example The zero is not part of the value
 * ```ts
 * import { cString, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Request = struct({ code: uint(8), name: cString() });
 * assertEquals(Request.decode([14, 0x67, 0x6f, 0]), { code: 14, name: "go" });
 * ```
 *
 * @param options `charset` is `"UTF-8"` by default, or any other charset of `HexCodec`.
 */
export function cString(options?: {
  /** The character set, such as `"latin1"` or `"UTF-16LE"`. The default is `"UTF-8"`. */
  charset?: string;
}): Field<string> {
  const { charset } = checkOptions("define a C string", options, ["charset"]);
  const content = characters(charset, refuseZero);
  return toField(defineSpec({
    category: "other",
    bits: content.unit * 8,
    varies: true,
    codecAt: (place) => cStringCodec(content, place),
  }));
}
