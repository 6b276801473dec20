// A position has two parts. `start` counts the bits of fixed size before a field, and is built
// into its codec. `at` is a byte index, given at run time: where the layout begins, plus what varied so far.

/**
 * The byte that holds bit `position`. A division would leave a double, and one double among the
 * offsets makes a runtime treat all of them as doubles.
 */
export function byteOf(position: number): number {
  return position <= 0x7fffffff ? position >> 3 : Math.floor(position / 8);
}

/** How many bytes `bits` bits reach into. */
export function bytesFor(bits: number): number {
  return byteOf(bits + 7);
}
