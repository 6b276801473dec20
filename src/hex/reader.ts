// What the readers of pasted text share.

/** Takes bytes as they are read. They are valid only during the call. */
export type Sink = (bytes: Uint8Array) => void;

/** Reads text that comes in any number of pieces. */
export interface TextReader {
  write(text: string): void;
  end(): void;
}

/** A reader passes its bytes on once it has this many. */
export const FLUSH_SIZE = 1 << 16;

/** The error for a place in the text. Lines and columns count from 1. */
export function faultAt(line: number, column: number, cause: string): SyntaxError {
  return new SyntaxError(`Cannot parse hex at line ${line}, column ${column}: ${cause}`);
}

// deno-lint-ignore no-control-regex
const COLOR = /\x1b\[[\d;]{0,30}m/g;
/** The start of a CRLF or of a colour code, which the next piece may finish. */
// deno-lint-ignore no-control-regex
const UNFINISHED = /(?:\r|\x1b(?:\[[\d;]{0,30})?)$/;

function tidy(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(COLOR, "")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/[^\S\n ]/g, " ")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');
}

/**
 * Undoes what editors, terminals and clipboards do to text. What follows sees `\n` for any line
 * ending, a space for any other white space, straight quotes, and no colours or invisible marks.
 */
export function tidying(next: TextReader): TextReader {
  let held = "";
  return {
    write(piece) {
      const text = held + piece;
      held = UNFINISHED.exec(text.slice(-32))?.[0] ?? "";
      next.write(tidy(text.slice(0, text.length - held.length)));
    },
    end() {
      next.write(tidy(held));
      next.end();
    },
  };
}
