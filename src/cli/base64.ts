import { quoteCharacter } from "../shared/errors.ts";
import { ByteBuffer } from "../shared/byte_buffer.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

function failure(cause: string): SyntaxError {
  return new SyntaxError(`Cannot decode base64: ${cause}`);
}

/**
 * Decodes base64 or base64url as it comes. White space is skipped and padding is optional. The
 * runtimes' decoders are no use here: they pass over bad characters, or do not say where they are.
 */
export async function* decodeBase64(pieces: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of [`${LETTERS}+/`, `${LETTERS}-_`]) {
    for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value;
  }
  const output = new ByteBuffer();
  let position = 0;
  let bits = 0;
  let bitCount = 0;
  let padding = 0;
  for await (const text of pieces) {
    for (let i = 0; i < text.length; i++) {
      const value = values[text.charCodeAt(i)] ?? -1;
      if (value >= 0 && padding === 0) {
        bits = bits << 6 | value;
        bitCount += 6;
        if (bitCount >= 8) output.push(bits >> (bitCount -= 8));
      } else if (text[i] === "=" && bitCount < 6 && padding < bitCount / 2) padding++;
      else if (!/\s/.test(text[i]!)) {
        const cause = padding > 0 ? "follows the padding" : "does not belong there";
        throw failure(`${quoteCharacter(text, i)} at index ${position + i} ${cause}`);
      }
    }
    position += text.length;
    yield output.take();
  }
  if (bitCount === 6) throw failure("the text is cut short inside a byte");
  // Padding marks the end, so there the spare bits mean nothing. Without it they may start a byte.
  if (padding === 0 && (bits & (1 << bitCount) - 1) !== 0) {
    const pads = "=".repeat(bitCount / 2);
    throw failure(
      `the text may be cut short inside a byte (if it is whole, end it with "${pads}")`,
    );
  }
}
