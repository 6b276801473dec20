// Digits to bytes, with nothing else allowed. The callers explain a failure.

import { nibble } from "./digits.ts";

/** Does the work of {@linkcode decodeStrictly} on runtimes without `Uint8Array.fromHex`. */
export function decodeWithTable(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    const byte = nibble(text.charCodeAt(2 * i)) << 4 | nibble(text.charCodeAt(2 * i + 1));
    if (byte < 0) return undefined;
    bytes[i] = byte;
  }
  return bytes;
}

/** Returns the bytes, or `undefined` if the text is not an even number of hex digits. */
export function decodeStrictly(text: string): Uint8Array<ArrayBuffer> | undefined {
  const runtime = Uint8Array as { fromHex?(text: string): Uint8Array<ArrayBuffer> };
  if (!runtime.fromHex) return decodeWithTable(text);
  try {
    return runtime.fromHex(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
