// What source code and tools put around a list's values. It holds no bytes, but may say what they are.

import { quote } from "../../shared/errors.ts";
import { withForms } from "../reader.ts";
import type { Cursor } from "./cursor.ts";
import { startsPlainly } from "./lines.ts";
import type { ListRules } from "./list_rules.ts";
import { DECLARATION, declared, type Notation, NOTATIONS, sizesIn } from "./notations.ts";

const CAST = /\((?:s?byte|u?int8_t|(?:unsigned )?char)\)|(?:std::)?byte(?=[({])/y;
const COMMENT = /\/[/*]|#(?=\s)/y;
/** The last line of `xxd -i`. */
const LENGTH = /(?:const )?(?:unsigned int|size_t) \w{1,300}_len = (\d{1,16});/iy;

/** The digits in a sum of `md5sum`, `sha1sum` and the rest. */
const SUM_DIGITS = [32, 40, 56, 64, 96, 128];
/** The start of a file's name after a sum, if it cannot be more hex or a comment. */
const FILE_NAME =
  / \*| {2}(?!\/[/*]|0x|\(byte\))(?:-$|[\da-f](?:[\da-f]{2})?(?:[ .]|$)|\S{0,255}[g-z/\x80-\uffff])/imy;
/** A name that is all hex digits and punctuation, such as `2024-01-15` or `01.db`. */
const PUNCTUATED_NAME = / {2}[\da-f]{1,200}[-.][\da-f.-]{1,200} ?$/imy;
/** A name such as `db` or `cafe`. It is suspected only after a SHA-256 sum, the commonest kind. */
const SHORT_NAME = / {2}[\da-f]{2,4} ?$/imy;
/** Plain words before `=` and a list or a string, as in `TX data = [`. They are not a type. */
const LABEL = /[a-z][a-z ]{0,99}\d{0,9} ?= {0,9}["[]/iy;

/** Skips declarations, casts, comments and file names, and tells the rules what they declare. */
export class Surroundings {
  /** Whether no more values may follow. */
  isClosed = false;
  /** The text that will end the current comment, or `""` outside a comment. */
  commentEnd = "";
  readonly #cursor: Cursor;
  readonly #rules: ListRules;
  #closing?: Notation["closing"];
  #hasDeclaration = false;

  constructor(cursor: Cursor, rules: ListRules) {
    this.#cursor = cursor;
    this.#rules = rules;
  }

  /** The cause to give if the text ends without what its notation needs. */
  get lack(): string | undefined {
    return this.#closing?.[1];
  }

  /**
   * Skips any surrounding text at the cursor, and returns whether there was some. `length` is the
   * number of bytes so far.
   */
  read(length: number, touchesValue: boolean): boolean {
    const cursor = this.#cursor;
    const rules = this.#rules;
    if (rules.quote) return Boolean(cursor.take(CAST));
    if (rules.count === 0 && !startsPlainly(cursor.text, cursor.index)) {
      if (this.#readNotation() || this.#readDeclaration()) return true;
    }
    if (this.#closing && cursor.take(this.#closing[0])?.[0]) {
      this.#closing = undefined;
      return this.isClosed = true;
    }
    // Commas and digits are most of any list.
    if (",0123456789".includes(cursor.text[cursor.index]!)) return false;
    const comment = cursor.peek(COMMENT)?.[0];
    if (comment && !(comment === "#" && touchesValue)) {
      this.commentEnd = comment === "/*" ? "*/" : "\n";
      cursor.index += comment.length;
      rules.space(" ");
      return true;
    }
    const stated = cursor.peek(LENGTH)?.[1];
    if (stated && Number(stated) !== length) {
      cursor.check(`the length says ${stated} bytes, but the list has ${length}`);
    }
    return Boolean(cursor.take(LENGTH) ?? cursor.take(CAST));
  }

  /** Reads a character of the open comment. A line ending is left for the rules to see. */
  readComment(): void {
    const cursor = this.#cursor;
    if (!cursor.text.startsWith(this.commentEnd, cursor.index)) return cursor.step();
    if (this.commentEnd === "*/") cursor.index += 2;
    this.commentEnd = "";
  }

  /** Skips the file name after a checksum, if a first value of `digits` digits is a checksum. */
  readFileName(digits: number): void {
    const cursor = this.#cursor;
    if (!SUM_DIGITS.includes(digits) || this.#rules.depth > 0 || this.#rules.quote) return;
    if (cursor.take(FILE_NAME)) {
      this.commentEnd = "\n";
      this.isClosed = true;
      return;
    }
    if (cursor.peek(PUNCTUATED_NAME) || (digits === 64 && cursor.peek(SHORT_NAME))) {
      cursor.check("this may be more hex, or the name of a file", cursor.position + 2);
    }
  }

  #readNotation(): boolean {
    const rules = this.#rules;
    for (const { opening, content, closing } of NOTATIONS) {
      const match = this.#cursor.take(opening);
      if (!match) continue;
      if (match[1]) rules.mark(match[1], "", 0);
      const sizes = content === "bytes" ? sizesIn(match[0]) : [];
      if (sizes.some((size) => size >= 0)) rules.sizes = sizes;
      rules.content = content;
      rules.isHex ||= content === "digits";
      rules.isCode ||= content === "bytes";
      this.#closing = closing;
      return true;
    }
    return false;
  }

  #readDeclaration(): boolean {
    const rules = this.#rules;
    const match = !this.#hasDeclaration && rules.depth === 0 && this.#cursor.peek(DECLARATION);
    if (!match) return false;
    const { type, sizes } = declared(match[1]!);
    if (!match[0].endsWith("=") && type !== "bytes") return false;
    if (type === "other" && !this.#cursor.peek(LABEL)) {
      this.#cursor.check(withForms(`${quote(match[0])} does not declare an array of bytes`));
    }
    if (type === "bytes") rules.content = "bytes";
    rules.sizes = sizes;
    rules.isCode = this.#hasDeclaration = true;
    this.#cursor.index += match[0].length;
    return true;
  }
}
