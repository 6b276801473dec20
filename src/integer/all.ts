import {
  Int128,
  Int16,
  Int32,
  Int64,
  Int8,
  UInt128,
  UInt16,
  UInt32,
  UInt64,
  UInt8,
} from "./mod.ts";
import type { BinaryInteger, IntegerType } from "./types.ts";

/** A value whose type is chosen at run time, where the compiler cannot keep the types apart. */
export interface SomeInteger extends BinaryInteger<SomeInteger> {}

/** A type chosen at run time. */
export type SomeType = IntegerType<SomeInteger>;

/** The ten types, from the narrowest, signed before unsigned. */
export const ALL_TYPES: readonly SomeType[] = [
  Int8,
  UInt8,
  Int16,
  UInt16,
  Int32,
  UInt32,
  Int64,
  UInt64,
  Int128,
  UInt128,
];

/** The type with a name such as `Int8`, `uint32` or `u32`, in any letter case. */
export function typeNamed(name: string): SomeType | undefined {
  const full = name.toLowerCase().replace(/^i(?=\d)/, "int").replace(/^u(?=\d)/, "uint");
  return ALL_TYPES.find((type) => type.name.toLowerCase() === full);
}
