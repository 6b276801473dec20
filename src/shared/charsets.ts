// Java's six standard charsets. Where Java would put "?" or U+FFFD, these throw.

import { checkString } from "./arguments.ts";
import { quote, quoteCharacter } from "./errors.ts";
import { checkWellFormed, toUtf8 } from "./text.ts";

/** A way to write text as bytes. */
export interface Charset {
  readonly name: string;
  encode(text: string): Uint8Array<ArrayBuffer>;
  decode(bytes: Uint8Array): string;
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  // In pieces, because a call can take only so many arguments.
  for (let i = 0; i < units.length; i += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + 4096));
  }
  return text;
}

function singleByte(name: string, limit: number): Charset {
  return {
    name,
    encode: (text) =>
      new Uint8Array(text.length).map((_, i) => {
        if (text.charCodeAt(i) < limit) return text.charCodeAt(i);
        throw new RangeError(`Cannot encode ${quoteCharacter(text, i)} at index ${i} in ${name}`);
      }),
    decode(bytes) {
      const i = bytes.findIndex((byte) => byte >= limit);
      if (i < 0) return fromCodeUnits(bytes);
      throw new SyntaxError(`Cannot decode ${name}: byte ${i} is ${bytes[i]}, above ${limit - 1}`);
    },
  };
}

function utf16(name: string, littleEndian: boolean): Charset {
  return {
    name,
    encode(text) {
      const view = new DataView(
        new ArrayBuffer(checkWellFormed(`encode ${name}`, text).length * 2),
      );
      for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      if (bytes.length % 2 !== 0) {
        throw new SyntaxError(
          `Cannot decode ${name}: the number of bytes, ${bytes.length}, is odd`,
        );
      }
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const units = new Uint16Array(bytes.length / 2).map((_, i) =>
        view.getUint16(2 * i, littleEndian)
      );
      return checkWellFormed(`decode ${name}`, fromCodeUnits(units));
    },
  };
}

/** Writes a big-endian mark before any text, and reads by the mark where there is one. */
function markedUtf16(name: string): Charset {
  const [big, little] = [utf16(name, false), utf16(name, true)];
  return {
    name,
    encode: (text) => big.encode(text && `\ufeff${checkWellFormed(`encode ${name}`, text)}`),
    decode: (bytes) =>
      (bytes[0] === 0xff && bytes[1] === 0xfe ? little : big).decode(bytes).replace(/^\ufeff/, ""),
  };
}

function utf8(name: string): Charset {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  return {
    name,
    encode: (text) => toUtf8(`encode ${name}`, text),
    decode(bytes) {
      try {
        // Some runtimes refuse memory that is shared or can be resized.
        const { buffer } = bytes as { buffer: { resizable?: boolean } };
        const isPlain = buffer instanceof ArrayBuffer && !buffer.resizable;
        return decoder.decode(isPlain ? bytes : new Uint8Array(bytes));
      } catch (cause) {
        if (!(cause instanceof TypeError)) throw cause;
        throw new SyntaxError(`Cannot decode ${name}: the bytes are not valid ${name} text`, {
          cause,
        });
      }
    },
  };
}

const CHARSETS: Record<string, (name: string) => Charset> = {
  "US-ASCII": (name) => singleByte(name, 0x80),
  "ISO-8859-1": (name) => singleByte(name, 0x100),
  "UTF-8": utf8,
  "UTF-16": markedUtf16,
  "UTF-16BE": (name) => utf16(name, false),
  "UTF-16LE": (name) => utf16(name, true),
};

/** A charset by its name, whatever the case and punctuation, or as `ascii` or `latin1`. */
export function charsetNamed(name: string): Charset {
  const bare = (text: string): string => text.toUpperCase().replace(/[-_]/g, "");
  const wanted = bare(checkString("choose a charset", "the name", name))
    .replace(/^ASCII$/, "USASCII").replace(/^LATIN1$/, "ISO88591");
  const names = Object.keys(CHARSETS);
  const known = names.find((candidate) => bare(candidate) === wanted);
  if (known) return CHARSETS[known]!(known);
  throw new RangeError(`Cannot use the charset ${quote(name)}: there are ${names.join(", ")}`);
}
