// People group a frame by field, with any mix of separators: `ff:ff:ff:ff:ff:ff 0806 00 01`. All of
// that is read, unless a field looks like the time, the date or the label on a line of a log.

import { quote } from "../../shared/errors.ts";
import { MAY_BE_OFFSET } from "./lookalikes.ts";
import { stampIn } from "./stamps.ts";

/** Only the start of a field is kept. This many characters are more than a time or a date has. */
export const LONGEST_FIELD = 16;

/** What stands between two values. */
export interface Gap {
  /** The punctuation, with a space after it if there was one. Without any, `" "` or `""`. */
  readonly separator: string;
  readonly hasNewline: boolean;
  /** Whether a bracket or a quote opens or closes in the gap. */
  readonly isEnclosed: boolean;
}

function shapeOf(field: string): string {
  return field.replace(/\w/g, "x");
}

/**
 * Splits a list into fields, which are values joined by `:`, `-` or `.`, and checks each field. A
 * list with only one kind of separator is what a `HexFormat` writes, so no field of it is doubted.
 */
export class Fields {
  #firstSeparator?: string;
  #isMixed = false;
  #field = "";
  #previous = "";
  #longest = "";
  #startsLine = true;
  /** The last value with the mark that joins it to its field, or `""` if it starts the field. */
  #joined = "";
  /** A time or a date, which is data after all if the next field has the same shape. */
  #suspect: string | undefined;
  /** The cause of the refusal, if the list has or gets a second kind of separator. */
  #doubt?: string;

  /** Whether further values like the last one can be read in bulk, whatever their digits are. */
  get canRepeat(): boolean {
    const mayBeDecimal = this.#joined[0] === "." && this.#field.length < LONGEST_FIELD &&
      /^[\d.]+$/.test(this.#field);
    return !this.#suspect && !mayBeDecimal;
  }

  /** Counts values that were read in bulk. Only their shape matters, so the last stands for each. */
  repeat(count: number): void {
    if (!this.#joined) return;
    for (let i = Math.min(count, LONGEST_FIELD); i > 0; i--) this.#extend(this.#joined);
  }

  /** Checks the next value, and returns the cause of a refusal. The first value has no gap. */
  add(value: string, gap?: Gap): string | undefined {
    if (!gap) return void this.#extend(value);
    const { separator, hasNewline, isEnclosed } = gap;
    if (separator === "," || (separator && !hasNewline)) this.#countSeparator(separator);
    // A line that is only a value and a colon may be an offset whose bytes were wrapped.
    if (hasNewline && separator[0] === ":" && this.#startsLine && !this.#joined) {
      this.#countSeparator(separator);
      this.#doubt ??= MAY_BE_OFFSET;
    }
    const endsLabel = isEnclosed ? separator[0] === ":" : separator === ": " || separator === ". ";
    if (endsLabel && !hasNewline) {
      const cause = `the value before ${quote(separator[0]!)} may be a label, a key or a number`;
      // In a list that is only bytes, such as `bd. 0d`, the first value is the longest.
      if (!this.#previous && value.length > this.#field.length) return cause;
      this.#doubt ??= cause;
    }
    const joins = !isEnclosed && (separator === ":" || separator === "-" || separator === ".");
    if (!joins) this.#endField(hasNewline);
    this.#joined = joins ? separator + value : "";
    this.#extend(this.#joined || value);
    return this.#isMixed ? this.#doubt : undefined;
  }

  /** Checks the last field, and returns the cause of a refusal. */
  end(): string | undefined {
    this.#endField(true);
    this.#settleSuspect("");
    return this.#isMixed ? this.#doubt : undefined;
  }

  #countSeparator(separator: string): void {
    this.#isMixed ||= separator !== (this.#firstSeparator ??= separator);
  }

  #extend(text: string): void {
    if (this.#field.length < LONGEST_FIELD) this.#field += text;
  }

  #endField(endsLine: boolean): void {
    const field = this.#field;
    this.#settleSuspect(field);
    const stamp = this.#joined && stampIn(field, this.#startsLine);
    this.#suspect = stamp && !this.#isLikeEarlierData(stamp, endsLine) ? stamp : undefined;
    if (field.length > this.#longest.length) this.#longest = field;
    this.#previous = field;
    this.#field = "";
    this.#startsLine = endsLine;
  }

  /** Whether bytes were written in this way before. A log's line starts with its time, though. */
  #isLikeEarlierData(stamp: string, endsLine: boolean): boolean {
    const shape = shapeOf(stamp);
    return shape === shapeOf(this.#previous) ||
      ((endsLine || !this.#startsLine) && shapeOf(this.#longest).startsWith(shape));
  }

  #settleSuspect(next: string): void {
    if (!this.#suspect || shapeOf(this.#suspect) === shapeOf(next)) return;
    this.#doubt ??= `${quote(this.#suspect)} may be a time, a date or a decimal number`;
  }
}
