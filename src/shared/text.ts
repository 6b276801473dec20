// Between strings and UTF-8, without the silent repairs that the runtime makes.

import { quoteCharacter } from "./errors.ts";

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Returns text that has no half of a surrogate pair, which no charset can hold. */
export function checkWellFormed(action: string, text: string): string {
  const index = text.search(/\p{Cs}/u);
  if (index < 0) return text;
  const character = quoteCharacter(text, index);
  throw new SyntaxError(`Cannot ${action}: ${character} at index ${index} is half a character`);
}

/** The UTF-8 bytes of well-formed text. */
export function toUtf8(action: string, text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(checkWellFormed(action, text)) as Uint8Array<ArrayBuffer>;
}

/** Bytes as text. The fastest way to make a long string, whatever its characters. */
export function fromUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Refuses text of `length` characters where that would pass the runtime's longest string. */
export function checkLength(
  action: string,
  length: number,
  wayOut: string = "HexEncoderStream",
): void {
  if (length <= 2 ** 27) return;
  // Runtimes join strings without copying them, so this takes microseconds and no memory.
  let text = "";
  try {
    for (const bit of length.toString(2)) text += bit === "1" ? `${text} ` : text;
  } catch {
    throw new RangeError(`Cannot ${action}: the text is too long for a string (use ${wayOut})`);
  }
}
