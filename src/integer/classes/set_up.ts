// What makes a class one of the integer types.

import type { Allocator } from "../allocator.ts";
import type { Width } from "../range.ts";

/** A class, before it has its constants. */
type Bare<T> = Width & { prototype: T; wrap(value: bigint): T };

/**
 * Sets up one of the ten classes. Its values' constants are data on the prototype, which runtimes fold
 * away; getters would need inlining.
 */
export function setUpClass<T>(type: Bare<T>, allocate: Allocator<T>): void {
  allocate.prototype = type.prototype;
  setUpStatics(type);
  const { name, bits, byteCount, signed } = type as Bare<T> & Record<string, unknown>;
  defineConstants(type.prototype, { type, bits, byteCount, signed, [Symbol.toStringTag]: name });
}

/** Gives a class its constants, which cannot be assigned, and pins its name against minifiers. */
export function setUpStatics(type: Bare<unknown>): void {
  const { bits, signed } = type;
  const least = signed ? -1n << BigInt(bits - 1) : 0n;
  // These four are not frozen: that would give values a second shape, and slow all the others.
  const [MIN, MAX, ZERO, ONE] = [least, least - 1n, 0n, 1n].map(type.wrap);
  defineConstants(type, { name: `${signed ? "" : "U"}Int${bits}` });
  defineConstants(type, { bits, byteCount: bits + 7 >> 3, signed, MIN, MAX, ZERO, ONE }, true);
  // V8 keeps a class's members in a hash table once one is redefined, until something extends it.
  void class extends (type as unknown as ObjectConstructor) {};
}

function defineConstants(
  on: unknown,
  constants: Record<PropertyKey, unknown>,
  enumerable: boolean = false,
): void {
  for (const key of Reflect.ownKeys(constants)) {
    const value = constants[key];
    Object.defineProperty(on, key, { value, enumerable, writable: false, configurable: false });
  }
}
