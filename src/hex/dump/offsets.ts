/** The dump's offsets, as read in one radix. */
interface Reading {
  readonly radix: number;
  first?: bigint;
  /** The number of bytes so far, including the bytes that `*` lines stand for. */
  count: number;
  /** The number of bytes that each `*` stands for, since the last call of `takeGaps`. */
  gaps: number[];
}

function valueOf(digits: string, radix: number): bigint | undefined {
  if (radix === 16) return BigInt(`0x${digits}`);
  if (radix === 10) return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
  return /^[0-7]+$/.test(digits) ? BigInt(`0o${digits}`) : undefined;
}

/**
 * Checks that each offset follows from the bytes before it. Digits do not show their radix, so this
 * class tracks every radix that the tool may use, and drops a radix when an offset does not fit.
 */
export class Offsets {
  #readings: Reading[];

  constructor(radixes: readonly number[] = [16]) {
    this.#readings = radixes.map((radix) => ({ radix, count: 0, gaps: [] }));
  }

  /** The radix of the offsets, or `undefined` while more than one radix fits. */
  get radix(): number | undefined {
    return this.#readings.length === 1 ? this.#readings[0]!.radix : undefined;
  }

  /** Counts bytes that were shown. */
  advance(count: number): void {
    for (const reading of this.#readings) reading.count += count;
  }

  /**
   * Accepts the next offset, or returns what is wrong with it. After a `*`, `unit` is the number of
   * bytes in the repeated line. Otherwise `unit` is 0.
   */
  moveTo(digits: string, unit: number): string | undefined {
    let cause: string | undefined;
    const fitting = this.#readings.filter((reading) => {
      const value = valueOf(digits, reading.radix);
      if (value === undefined) return false;
      const expected = (reading.first ??= value) + BigInt(reading.count);
      const gap = Number(value - expected);
      if (unit ? gap > 0 && gap % unit === 0 : gap === 0) {
        reading.count += gap;
        if (unit) reading.gaps.push(gap);
        return true;
      }
      const shown = expected.toString(reading.radix).padStart(digits.length, "0");
      cause ??= unit
        ? `offset ${digits} is not a whole number of repeated lines after ${shown}`
        : `${gap > 0 ? "a gap" : "an overlap"} in the offsets: expected ${shown}, found ${digits}`;
      return false;
    });
    this.#readings = fitting;
    return fitting.length > 0
      ? undefined
      : cause ?? `offset ${digits} is not in the radix of the others`;
  }

  /**
   * Returns the number of bytes that each new `*` stands for. If the radixes disagree, the result
   * is `undefined`, unless `takesFirst` says to trust the first radix.
   */
  takeGaps(takesFirst: boolean): number[] | undefined {
    const { gaps } = this.#readings[0]!;
    const agree = this.#readings.every((other) => other.gaps.every((gap, i) => gap === gaps[i]));
    if (!agree && !takesFirst) return undefined;
    for (const reading of this.#readings) reading.gaps = [];
    return gaps;
  }
}
