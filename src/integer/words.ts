// Arithmetic on 32-bit words. A word is held as an int32, whatever the sign of what it stands for:
// runtimes keep those unboxed.

const { imul } = Math;

/** How many values a word has. */
export const WORD_RANGE: number = 2 ** 32;

/** 1 if `a` is below `b` as unsigned words, else 0: the borrow of `a - b`. */
export function below(a: number, b: number): number {
  // No comparison: a carry is too random for the processor to predict a branch on it.
  return (a ^ (a ^ b | a - b ^ b)) >>> 31;
}

/**
 * The carry out of the top bit, given two words and their sum with any carry in. The borrow out of a
 * difference is `carryOut(~a, b, ~difference)`.
 */
export function carryOut(a: number, b: number, sum: number): number {
  return (a & b | (a | b) & ~sum) >>> 31;
}

/**
 * Whether a signed sum overflowed, given the top words: its sign is that of neither term. For a
 * difference, pass `~b`.
 */
export function sumOverflows(a: number, b: number, sum: number): boolean {
  return ((a ^ sum) & (b ^ sum)) < 0;
}

/**
 * What a sum of products carries out of its low word, with a fraction to cut off. The sum is a double,
 * wrong by far less than half a word: with the exact low word taken off, it rounds to the rest.
 */
export function columnCarry(sum: number, low: number): number {
  return (sum - (low >>> 0)) / 2 ** 32 + 0.5;
}

/** The high word of the unsigned product of two words. */
export function productHigh(a: number, b: number): number {
  return columnCarry((a >>> 0) * (b >>> 0), imul(a, b)) | 0;
}

/** `<<` for a count of any size. */
export function shiftLeft(word: number, count: number): number {
  return count < 32 ? word << count : 0;
}

/** `>>>` for a count of any size. */
export function shiftRight(word: number, count: number): number {
  return count < 32 ? word >>> count | 0 : 0;
}

/** What shifting 64 bits right by `count`, below 64, moves from the high word to the low one. */
export function fallen(high: number, count: number): number {
  return count < 32 ? high << 1 << ~count : high >>> count;
}

/** `>>` for a count of any size. */
export function shiftRightSigned(word: number, count: number): number {
  return word >> (count < 32 ? count : 31);
}

/** The high word of `high:low` shifted left by `count` modulo 32. */
export function funnelLeft(high: number, low: number, count: number): number {
  // Two steps, because a shift by 32 is a shift by 0.
  return high << count | low >>> 1 >>> ~count;
}

/** The low word of `high:low` shifted right by `count` modulo 32. */
export function funnelRight(high: number, low: number, count: number): number {
  return low >>> count | high << 1 << ~count;
}

/** A word rotated left by `count` modulo 32. */
export function rotateWord(word: number, count: number): number {
  return word << count | word >>> 1 >>> ~count;
}

/** The number of one bits, summed in pairs, then nibbles, then bytes. */
export function countOnes(word: number): number {
  const pairs = (word - (word >>> 1 & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
  return imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The zeros below the lowest one; 32 for zero. */
export function countTrailingZeros(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

/** The bytes of a word in the opposite order. */
export function swapWordBytes(word: number): number {
  return word << 24 | (word & 0xff00) << 8 | word >>> 8 & 0xff00 | word >>> 24;
}

/** The bits of a word in the opposite order. */
export function reverseWordBits(word: number): number {
  word = word >>> 1 & 0x55555555 | (word & 0x55555555) << 1;
  word = word >>> 2 & 0x33333333 | (word & 0x33333333) << 2;
  return swapWordBytes(word >>> 4 & 0x0f0f0f0f | (word & 0x0f0f0f0f) << 4);
}

/** The word at `at`, most significant byte first. */
export function loadBig(bytes: Uint8Array, at: number): number {
  return bytes[at]! << 24 | bytes[at + 1]! << 16 | bytes[at + 2]! << 8 | bytes[at + 3]!;
}

/** The word at `at`, least significant byte first. */
export function loadLittle(bytes: Uint8Array, at: number): number {
  return bytes[at]! | bytes[at + 1]! << 8 | bytes[at + 2]! << 16 | bytes[at + 3]! << 24;
}

/** Writes a word at `at`, most significant byte first. */
export function storeBig(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word >> 24;
  bytes[at + 1] = word >> 16;
  bytes[at + 2] = word >> 8;
  bytes[at + 3] = word;
}

/** Writes a word at `at`, least significant byte first. */
export function storeLittle(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word;
  bytes[at + 1] = word >> 8;
  bytes[at + 2] = word >> 16;
  bytes[at + 3] = word >> 24;
}
