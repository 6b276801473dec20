// Step 5, for all but dumps: cut the text into values and punctuation, for the rules to judge.

import { ByteBuffer } from "../../shared/byte_buffer.ts";
import { nibble } from "../digits.ts";
import { faultAt, type Sink, type TextReader } from "../reader.ts";
import { BytesLiteral, HEXLIFIED } from "./bytes_literal.ts";
import { Cursor, type Place } from "./cursor.ts";
import { LONGEST_FIELD } from "./fields.ts";
import { startsPlainly } from "./lines.ts";
import { isEscape, ListRules, MAY_BE_DECIMAL, notADigit, type Value } from "./list_rules.ts";
import { BRACKETED_LOOKALIKES, FIRST_LOOKALIKES, LINE_LOOKALIKES, refuse } from "./lookalikes.ts";
import { readPairs, readRepeats } from "./runs.ts";
import { Surroundings } from "./surroundings.ts";

/** No pattern looks further ahead than this, or past the end of its line. */
const LOOKAHEAD = 512;
/** The most bytes to hold back while the text may still turn out not to be hex. */
const LONGEST_DOUBT = 1 << 24;

const PREFIX = /0[xX]|&[hH]|\\x|%/y;
/** Each prefix, by its first character. */
const PREFIXES: Record<string, Value["prefix"]> = { "0": "0x", "&": "&H", "\\": "\\x", "%": "%" };
/** A type after a value. */
const SUFFIX = /_?u8\b|[uU]\b/y;
const STRAY_LETTER = /[g-zG-Z_\P{ASCII}]/uy;
/** What may stand between values that are read in bulk. */
const PLAIN_LEAD = /^[ \t,:;.-]{0,80}(?:\n[ \t]{0,80})?(?:\(byte\) ?)?(?:0x|\\x|%)?$/;
/** The rest of an unfinished line that can be read without seeing more. */
const PLAIN_REST = /(?:(?:[ ,:-]|, )?[\da-fx])*[ ,:-]?$/iy;

/** Reads hex that is not a dump. */
export class ListReader implements TextReader {
  readonly #sink: Sink;
  readonly #cursor: Cursor;
  readonly #output = new ByteBuffer();
  readonly #rules = new ListRules();
  readonly #surroundings: Surroundings;
  #literal?: BytesLiteral;
  #flushed = 0;
  /** The value being read, the position of its start, and the end of the value before it. */
  #value: Value | undefined;
  #valueStart = -1;
  #lastEnd = -1;
  #first?: Place;

  constructor(sink: Sink, linesBefore: number) {
    this.#sink = sink;
    this.#cursor = new Cursor(linesBefore);
    this.#surroundings = new Surroundings(this.#cursor, this.#rules);
  }

  write(piece: string): void {
    const cursor = this.#cursor;
    cursor.add(piece);
    const { text } = cursor;
    const near = Math.max(text.length - LOOKAHEAD, 0);
    this.#readUpTo(near + text.slice(near).lastIndexOf("\n") + 1);
    // The last line is unfinished, but plain digits need no look ahead.
    const isPlain = cursor.isAtLineStart ? startsPlainly(text, cursor.index) : this.#first;
    if (isPlain && cursor.peek(PLAIN_REST)) this.#readUpTo(text.length - 1);
    const doubt = this.#doubt();
    if (!doubt) this.#flush();
    else if (this.#output.length > LONGEST_DOUBT) throw faultAt(...this.#first!, doubt);
  }

  end(): void {
    const cursor = this.#cursor;
    this.#readUpTo(cursor.text.length);
    if (this.#value) this.#endValue(this.#value);
    if (this.#surroundings.commentEnd === "*/") {
      cursor.check("the text is cut short: a comment is not closed");
    }
    cursor.check(this.#rules.end(this.#length));
    const isHexlified = this.#literal?.isHex(this.#output.bytes.subarray(0, this.#output.length));
    const doubt = isHexlified ? HEXLIFIED : this.#rules.doubt ?? this.#surroundings.lack;
    if (doubt) throw faultAt(...this.#first ?? cursor.place(), doubt);
    this.#flush();
  }

  #doubt(): string | undefined {
    if (this.#literal?.mayBeHex) return HEXLIFIED;
    // The first run in brackets can be longer than any piece.
    const value = this.#value;
    if (value?.hasLetter || value?.prefix) return undefined;
    const { depth, isHex, doubt } = this.#rules;
    return value && depth > 0 && !isHex ? MAY_BE_DECIMAL : doubt;
  }

  get #length(): number {
    return this.#flushed + this.#output.length;
  }

  #flush(): void {
    this.#flushed += this.#output.length;
    this.#sink(this.#output.take());
  }

  #readUpTo(limit: number): void {
    while (this.#cursor.index < limit) {
      if (this.#value) this.#readDigits(this.#value, limit);
      else if (this.#surroundings.commentEnd) this.#surroundings.readComment();
      else if (this.#rules.quote[0] === "b") this.#readLiteral(this.#rules.quote[1]!);
      else this.#readToken();
    }
  }

  #readToken(): void {
    const cursor = this.#cursor;
    const rules = this.#rules;
    const { text, index } = cursor;
    if (cursor.isAtLineStart) refuse(cursor, LINE_LOOKALIKES);
    if (" \n\t".includes(text[index]!)) {
      cursor.check(rules.space(text[index]!));
      return cursor.step();
    }
    if (this.#surroundings.read(this.#length, cursor.position === this.#lastEnd)) return;
    if (this.#surroundings.isClosed && !",;)".includes(text[index]!)) {
      cursor.check("this follows the end of the hex");
    }
    if (text[index] === "b" && !rules.quote && cursor.take(/b['"]/y)) {
      return this.#startLiteral(text[index + 1]!);
    }
    const prefix = cursor.peek(PREFIX)?.[0];
    if (prefix || nibble(text.charCodeAt(index)) >= 0) return this.#startValue(prefix ?? "");
    if (cursor.peek(/\.\.\.|…/y)) cursor.check("the text may be cut short here");
    const mark = String.fromCodePoint(text.codePointAt(index)!);
    cursor.check(rules.mark(mark, text.charAt(index + 1), this.#length));
    if (cursor.take(/<Buffer/y)) rules.isHex = true;
    else cursor.index++;
  }

  #startLiteral(quote: string): void {
    this.#first ??= this.#cursor.place();
    this.#literal ??= new BytesLiteral(this.#rules.content !== "bytes");
    this.#rules.toggleQuote(`b${quote}`);
    this.#cursor.check(this.#rules.value({ prefix: "b", digits: 0, text: "" }));
  }

  #readLiteral(quote: string): void {
    if (!this.#literal!.read(this.#cursor, quote, this.#output)) this.#rules.toggleQuote(quote);
  }

  #startValue(prefix: string): void {
    const cursor = this.#cursor;
    if (!this.#first && !this.#rules.isHex) {
      refuse(cursor, FIRST_LOOKALIKES);
      if (this.#rules.depth > 0) refuse(cursor, BRACKETED_LOOKALIKES);
    }
    const place = cursor.place();
    this.#first ??= place;
    this.#valueStart = cursor.position;
    this.#value = {
      prefix: PREFIXES[prefix.charAt(0)] ?? "",
      digits: 0,
      text: "",
      hasLetter: false,
      startsWithLetter: nibble(cursor.text.charCodeAt(cursor.index)) > 9,
      isAtMargin: place[1] <= this.#first[1],
    };
    cursor.index += prefix.length;
  }

  /** Reads more digits of a value. One value may span many pieces of the text. */
  #readDigits(value: Value, limit: number): void {
    const cursor = this.#cursor;
    const { text, index: start } = cursor;
    // An escape has two digits; what follows is another matter.
    const room = isEscape(value.prefix) ? 2 - value.digits : Infinity;
    let index = readPairs(text, start, Math.min(start + room, text.length), this.#output);
    const isOpen = index >= limit;
    const half = isOpen || index - start === room ? -1 : nibble(text.charCodeAt(index));
    // Values with a prefix need nothing between them: 0xde0xad.
    const isNext = half === 0 && index - start + value.digits > 0 &&
      /x/i.test(text.charAt(index + 1));
    if (half >= 0 && !isNext) index++;
    value.digits += index - start;
    value.text += text.slice(start, Math.min(index, start + LONGEST_FIELD - value.text.length));
    value.hasLetter ||= !this.#rules.isHex && /[a-f]/i.test(text.slice(start, index));
    cursor.index = index;
    if (isOpen) return;
    if (value.digits === 1) this.#output.push(half);
    const mayGoOn = text[index] === "_" && value.digits > 0 && value.digits % 2 === 0 && room > 2;
    if (!mayGoOn || !cursor.take(/_(?=[\da-f])/iy)) this.#endValue(value);
  }

  #endValue(value: Value): void {
    const cursor = this.#cursor;
    const rules = this.#rules;
    this.#value = undefined;
    const cause = rules.value(value);
    // In "12g4" the fault is the letter, not the run that it cuts.
    const letter = cause && !isEscape(value.prefix) && !cursor.peek(SUFFIX) &&
      cursor.peek(STRAY_LETTER);
    if (letter) cursor.check(notADigit(letter[0]));
    cursor.check(cause, this.#valueStart);
    if (value.prefix === "0x") cursor.take(SUFFIX);
    if (rules.count === 1 && !value.prefix) this.#surroundings.readFileName(value.digits);
    if (rules.canRepeat) this.#readRepeats(value.digits);
    this.#lastEnd = cursor.position;
  }

  /** The quick path: reads values for as long as they repeat the last length and separator. */
  #readRepeats(digits: number): void {
    const cursor = this.#cursor;
    const lead = cursor.between(this.#lastEnd, cursor.position - digits);
    if (!lead || !PLAIN_LEAD.test(lead)) return;
    const count = readRepeats(cursor.text, cursor.index, lead, digits, this.#output);
    this.#rules.repeat(count);
    cursor.skip(count * (lead.length + digits), lead.includes("\n") ? count : 0);
  }
}
