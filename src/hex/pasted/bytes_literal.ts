// The inside of b'…', as Python and Rust write it.

import type { ByteBuffer } from "../../shared/byte_buffer.ts";
import { fromUtf8 } from "../../shared/text.ts";
import type { Cursor } from "./cursor.ts";

export const HEXLIFIED = "in a bytes literal, this may be text or hex (if it is hex, drop the b)";

const ESCAPES: Record<string, number> = { 0: 0, a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/**
 * An escape, or some plain characters. Rust has no octal and reads `\0` then digits, so octal that
 * starts with 0 is known only in single quotes.
 */
const PIECES: Record<string, RegExp> = {
  "'": /\\x([\da-fA-F]{2})|\\([0-3][0-7]{2})|\\([abtnvfr\\'"]|0(?![0-7]))|([ -&(-[\]-~]{1,99})/y,
  '"': /\\x([\da-fA-F]{2})|\\([1-3][0-7]{2})|\\([abtnvfr\\'"]|0(?![0-7]))|([ !#-[\]-~]{1,99})/y,
};

/** Reads the contents of one or more literals. */
export class BytesLiteral {
  #mayBeHex: boolean;
  #hasText = false;
  #isWrapped = false;

  constructor(mayBeHex: boolean) {
    this.#mayBeHex = mayBeHex;
  }

  /** Whether the contents so far may be the digits that `hexlify` gives, rather than data. */
  get mayBeHex(): boolean {
    return this.#mayBeHex;
  }

  /**
   * Appends the bytes of the escape or text at the cursor. Returns false after the closing quote.
   */
  read(cursor: Cursor, quote: string, output: ByteBuffer): boolean {
    const character = cursor.text[cursor.index];
    // Escapes may be wrapped. Among text, whatever wrapped the line may have dropped a space.
    if (character === quote || (character === "\n" && !this.#hasText)) {
      cursor.step();
      return this.#isWrapped = character !== quote;
    }
    const [piece, hex, octal, letter, plain] = cursor.peek(PIECES[quote]!) ?? [""];
    if (!piece || (plain && this.#isWrapped)) {
      cursor.check(
        character === "\\" ? "this escape is not known" : "this cannot be read in a bytes literal",
      );
    }
    if (hex || octal) output.push(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
    else if (letter) output.push(ESCAPES[letter] ?? letter.charCodeAt(0));
    else for (let i = 0; i < piece.length; i++) output.push(piece.charCodeAt(i));
    cursor.index += piece.length;
    this.#hasText ||= plain !== undefined;
    this.#mayBeHex &&= /^[\da-fx :,._-]+$/i.test(piece);
    return true;
  }

  /** Whether all the contents, which are `bytes`, read as hex. */
  isHex(bytes: Uint8Array): boolean {
    const isPairs = (run: string): boolean =>
      run.length % 2 === 0 && /^(?:0x)?[\da-f]+$/i.test(run);
    return this.#mayBeHex && fromUtf8(bytes).split(/[ :,._-]/).every(isPairs);
  }
}
