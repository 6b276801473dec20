/**
 * Fixed-width integers of any width, with hex, binary layouts and worked explanations of two's
 * complement. To load less, import one part alone: `@fixint/fixint/integer`, `/hex`, `/layout` or
 * `/explain`.
 *
 * An integer is an object. `a + b` and `a < b` throw, but `if (a)` is always true and `a === b`
 * ignores the values. The plugin in `@fixint/fixint/lint` reports such mistakes.
 *
 * @example The bit pattern of a negative number
 * ```ts
 * import { Int8 } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Int8.from(-2).toHex(), "fe");
 * ```
 *
 * @module
 */

export * from "./src/integer/mod.ts";
export * from "./src/hex/mod.ts";
export * from "./src/layout/mod.ts";
export * from "./src/explain/mod.ts";
