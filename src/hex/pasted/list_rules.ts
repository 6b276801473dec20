// What a list may be: values with one prefix, all in brackets or quotes, or none.

import { counted, quote } from "../../shared/errors.ts";
import { withForms } from "../reader.ts";
import { Fields } from "./fields.ts";
import { MAY_BE_OFFSET } from "./lookalikes.ts";
import type { Content } from "./notations.ts";

/** What stands before a run of digits. `b` is for the contents of a bytes literal. */
type Prefix = "" | "0x" | "&H" | "\\x" | "%" | "b";

/** A run of digits. */
export interface Value {
  prefix: Prefix;
  digits: number;
  /** The first of the digits, up to `LONGEST_FIELD` of them. */
  text: string;
  /** Whether a digit is `a` to `f`. This is not checked once the list is known to be hex. */
  hasLetter?: boolean;
  startsWithLetter?: boolean;
  /** Whether the value starts in the column of the first value, or further left. */
  isAtMargin?: boolean;
}

const CLOSERS: Record<string, string> = { "[": "]", "{": "}", "(": ")", "<": ">" };
const DEEPEST_NESTING = 32;

export const MAY_BE_DECIMAL =
  "a bracketed list with no hex prefix or letter may be decimal (if it is hex, drop the brackets)";
const TEXT_AMONG_ESCAPES = "among escapes, this may be a literal character rather than hex";
const MAY_BE_SIGN = '"-" may be a minus sign';

export function notADigit(character: string): string {
  return character === "\ufffd"
    ? "the text has bytes that are not valid in its encoding"
    : `${quote(character)} is not a hex digit`;
}

/** Whether a prefix takes exactly two digits, and may stand among literal characters. */
export function isEscape(prefix?: Prefix): boolean {
  return prefix === "\\x" || prefix === "%";
}

/**
 * Checks a list's values and punctuation as they are read. Each method that checks returns the
 * cause of a refusal, or `undefined` if all is well.
 */
export class ListRules {
  /** What a notation or a declared type allows. */
  content?: Content;
  /** Whether the list is part of a statement, and so ends with its brackets. */
  isCode = false;
  /** The declared lengths of the array. */
  sizes: readonly number[] = [];
  /** Whether the values are known to be hex: by a prefix, a letter or a notation. */
  isHex = false;
  /** How many values there have been. */
  count = 0;
  /** The open quote. `b` stands before that of a bytes literal. */
  quote = "";
  readonly #closers: string[] = [];
  readonly #fields = new Fields();
  /** The prefix of the first value that has one, and where the first value stands. */
  #prefix?: Prefix;
  #isBracketed?: boolean;
  #isQuoted?: boolean;
  #lastDigits = 0;
  #longest = 0;
  #hasSingles = false;
  #hasBare = false;
  /** Whether the first value is bare, and could be a word or a decimal number. */
  #mayBeLabel = false;
  #hasCommas = false;
  #hasDashes = false;
  /** Whether the last value follows a `;` within the same brackets. */
  #mayBeCount = false;
  #quoteHasFiller = false;
  // What has come since the last value.
  #mark = "";
  /** The first white space. */
  #space = "";
  #hasNewline = false;
  #isEnclosed = false;
  #followsValue = false;

  /** Why the values so far may not be hex. A later value can still show that they are. */
  get doubt(): string | undefined {
    if (this.#isBracketed && !this.isHex) return MAY_BE_DECIMAL;
    const areCharacters = this.#isQuoted && this.#isBracketed && !this.#prefix &&
      this.#longest === 1;
    return areCharacters ? "single digits in quotes may be characters" : undefined;
  }

  get depth(): number {
    return this.#closers.length;
  }

  /** Whether another value of the same length, after the same separator, needs no checks. */
  get canRepeat(): boolean {
    return this.#fields.canRepeat && this.#lastDigits > 1 && !this.doubt;
  }

  repeat(count: number): void {
    this.count += count;
    this.#fields.repeat(count);
  }

  /** Accepts white space or a comment, except between quoted escapes, where it would be data. */
  space(character: string): string | undefined {
    this.#space ||= character;
    this.#hasNewline ||= character === "\n";
    return character === "\n" ? undefined : this.#filler();
  }

  #filler(): string | undefined {
    this.#quoteHasFiller ||= this.quote !== "";
    return this.quote && isEscape(this.#prefix) ? TEXT_AMONG_ESCAPES : undefined;
  }

  /**
   * Checks a character that is not a digit or white space. `next` is the character after it, and
   * `length` is the number of bytes so far.
   */
  mark(mark: string, next: string, length: number): string | undefined {
    if ("\"'`".includes(mark)) return this.toggleQuote(mark);
    if (this.#filler()) return TEXT_AMONG_ESCAPES;
    if (Object.hasOwn(CLOSERS, mark)) return this.#open(mark);
    if ("]})>".includes(mark)) return this.#close(mark, length);
    const isComma = mark === "," || mark === ";";
    const isSpaced = next === " " || next === "\t";
    if (!isComma && !":-.".includes(mark)) {
      // A letter or a bad encoding in the middle of the digits is a slip, not another notation.
      const isSlip = mark === "\ufffd" || (/\w/.test(mark) && this.#followsValue && !this.#space);
      return isSlip ? notADigit(mark) : withForms(notADigit(mark));
    }
    const isDetached = this.#space !== "" || this.#isEnclosed;
    if (mark === "-" && (!this.#followsValue || (isDetached && !isSpaced))) return MAY_BE_SIGN;
    if (!this.#followsValue) return `no value stands before this ${quote(mark)}`;
    if (mark === ":" && !this.quote && this.#closers.at(-1) === "}" && (isSpaced || isDetached)) {
      return withForms('the value before this ":" may be the key of an object');
    }
    if (mark === ":" && isSpaced && this.#longest !== 2) return MAY_BE_OFFSET;
    if (!isComma && isEscape(this.#prefix)) return TEXT_AMONG_ESCAPES;
    if (mark === "-" && this.#prefix && this.isCode) return MAY_BE_SIGN;
    this.#mark = !isComma && isSpaced ? `${mark} ` : mark;
    this.#hasCommas ||= mark === ",";
    this.#hasDashes ||= mark === "-";
    this.#followsValue = false;
    return undefined;
  }

  #open(mark: string): string | undefined {
    if (this.isCode && this.count > 0 && this.depth === 0) {
      return "this follows the end of the array";
    }
    this.#isEnclosed = true;
    this.#followsValue = false;
    return this.#closers.push(CLOSERS[mark]!) > DEEPEST_NESTING
      ? "brackets nest too deeply"
      : undefined;
  }

  #close(mark: string, length: number): string | undefined {
    if (this.#closers.pop() !== mark) return `${quote(mark)} closes nothing`;
    if (mark === "]" && this.#prefix && this.count === 2 && this.#mayBeCount) {
      return "the second value may be a count, as in Rust's [value; count]";
    }
    const row = this.sizes.length > 1 ? this.sizes.at(-1)! : NaN;
    if (length % row > 0) {
      return `a row is declared with ${counted(row, "byte")}, but has another number`;
    }
    return this.#endValues();
  }

  toggleQuote(mark: string): string | undefined {
    this.#isEnclosed = true;
    if (this.quote && !this.quote.endsWith(mark)) {
      return `${quote(mark)} does not match the open quote`;
    }
    this.quote = this.quote ? "" : mark;
    return this.quote ? undefined : this.#endValues();
  }

  #endValues(): string | undefined {
    if (!this.#followsValue && /[:.-]/.test(this.#mark)) {
      return "no value follows the last separator";
    }
    this.#isEnclosed = this.#followsValue = true;
    return undefined;
  }

  value(value: Value): string | undefined {
    const cause = this.#checkPlace(value) ?? this.#checkPrefix(value) ?? this.#checkDigits(value) ??
      this.#checkSeparator(value);
    this.count++;
    this.#lastDigits = value.digits;
    this.#mayBeCount = this.#mark === ";" && !this.#isEnclosed;
    this.#mark = this.#space = "";
    this.#isEnclosed = this.#hasNewline = false;
    this.#followsValue = true;
    return cause;
  }

  #checkPlace({ text }: Value): string | undefined {
    const [isBracketed, isQuoted] = [this.depth > 0, this.quote !== ""];
    if (isBracketed !== (this.#isBracketed ??= isBracketed)) {
      return withForms("only some values are in brackets");
    }
    if (isQuoted !== (this.#isQuoted ??= isQuoted)) {
      return withForms("only some values are in quotes");
    }
    return this.isCode && !isBracketed && !isQuoted
      ? withForms(`found ${quote(text)} after "=", and not an array or a string`)
      : undefined;
  }

  #checkPrefix({ prefix, digits, hasLetter, startsWithLetter }: Value): string | undefined {
    this.isHex ||= hasLetter || prefix !== "";
    if (prefix && this.content === "digits") return "only digits should stand here, with no prefix";
    const isWholeString = this.quote && (this.#closers.at(-1) ?? ")") === ")";
    if (this.content === "bytes" && isWholeString && !isEscape(prefix) && prefix !== "b") {
      return "in a string of bytes, this may be text";
    }
    if (isEscape(prefix) && (this.#hasBare || this.#quoteHasFiller)) {
      return "escapes are mixed with what may be literal characters";
    }
    if (!prefix && isEscape(this.#prefix)) return TEXT_AMONG_ESCAPES;
    if (prefix && prefix !== (this.#prefix ??= prefix)) return "the prefix changes here";
    if (this.count === 0) this.#mayBeLabel = !prefix && (startsWithLetter || !hasLetter);
    // In an array, a single digit is the same in decimal. Elsewhere, one prefix may serve for all.
    const isElement = digits === 1 && !startsWithLetter && this.depth > 0 &&
      (this.count === 0 || this.#mark !== "");
    this.#hasBare ||= !prefix && !isElement;
    const isDoubtful = this.#hasCommas || this.depth > 0 || this.#mayBeLabel ||
      this.#prefix === "b" ||
      (!prefix && digits === 1);
    return this.#prefix && this.#hasBare && isDoubtful
      ? `only some values have ${this.#prefix}, so the others may not be hex`
      : undefined;
  }

  #checkDigits({ prefix, digits, isAtMargin }: Value): string | undefined {
    if (prefix === "b") return undefined;
    if (isEscape(prefix) && digits !== 2) return "an escape needs two hex digits";
    if (digits === 0) return `no digits follow ${quote(prefix)}`;
    if (digits > 2 && this.doubt === MAY_BE_DECIMAL && digits % 2 === 1) return MAY_BE_DECIMAL;
    if (digits > 2 && this.content === "bytes") return "this is wider than a byte";
    if (digits % 2 === 1 && (digits > 1 || this.content === "digits")) {
      return `a run of ${counted(digits, "digit")} is odd, and a byte takes two`;
    }
    const mayBeSplit = digits === 1 && !prefix && this.#lastDigits === 1 && this.#longest === 2 &&
      this.#space === "\n" && isAtMargin && !this.#mark && !this.#isEnclosed;
    this.#hasSingles ||= digits === 1;
    this.#longest = Math.max(this.#longest, digits);
    if (this.#hasSingles && this.#longest > 2) {
      return "a single digit beside longer runs may be half a byte";
    }
    return mayBeSplit
      ? "this digit and the one that ends the line before may be one byte or two"
      : undefined;
  }

  #checkSeparator({ prefix, text }: Value): string | undefined {
    if (this.#prefix && this.#hasCommas && this.#hasDashes) {
      return 'in a list with commas, "-" may mean a range or a difference';
    }
    if (this.count === 0) return this.#fields.add(prefix + text);
    return this.#fields.add(prefix + text, {
      separator: this.#mark || (this.#space && " "),
      hasNewline: this.#hasNewline,
      isEnclosed: this.#isEnclosed,
    });
  }

  /** Checks that the text may end here. `length` is the number of bytes in the list. */
  end(length: number): string | undefined {
    const unclosed = this.quote.at(-1) ?? this.#closers.at(-1);
    // Logs mark the direction of a frame with "<", and never close it.
    if (unclosed === ">") return withForms('found "<", but ">" is missing');
    if (unclosed) return `the text is cut short: ${quote(unclosed)} is missing`;
    if (this.isCode && !this.#isEnclosed) return withForms("found a name, but no array follows");
    const size = this.sizes.length > 0 ? this.sizes.reduce((a, b) => a * b) : NaN;
    // A string in C may leave room for its zero.
    if (size >= 0 && size !== length && !(this.#isQuoted && size === length + 1)) {
      return `the array is declared with ${counted(size, "byte")}, but the list has ${length}`;
    }
    return this.#endValues() ?? this.#fields.end();
  }
}
