// What a field must provide. A `Spec` says what the field is. Placed at a byte order and a bit
// position, it gives a `Codec`, which reads and writes it. docs/architecture.md has a worked example.

import type { Width } from "../../integer/range.ts";
import type { ByteOrder } from "../../shared/byte_source.ts";
import type { BitWindow } from "./bit_window.ts";
import type { Reading } from "./reading.ts";
import type { ReadScope, WriteScope } from "./scope.ts";
import type { Writing } from "./writing.ts";

/** What a field that holds another learns from it. */
export interface Traits {
  /** Padding has no value. A `"scalar"` and `"padding"` can be in a word. */
  readonly category: "scalar" | "padding" | "other";
  /** The size, or the part of it that does not vary. What varies is always whole bytes. */
  readonly bits: number;
  readonly varies: boolean;
  readonly hasOwnOrder: boolean;
  /** Whether it reads all the remaining bytes. A choice may do so in only some of its cases. */
  readonly takesRest: "never" | "sometimes" | "always";
  /** Whether it may look at the bytes that follow it. */
  readonly looksAhead: boolean;
  /** The members of its struct that it refers to by name. */
  readonly links: readonly Link[];
  /** Whether it may run a callback, which can read any earlier field of the structs around it. */
  readonly readsOuterFields: boolean;
}

/** A field. Make one with `defineSpec` or `wrapSpec`, which have a rule for each member. */
export interface Spec extends Traits {
  codecAt(place: Place): Codec;
  /** Its boxes in a diagram. */
  boxes(label: string, order: ByteOrder): Box[];
  /**
   * On a field whose value may be an integer: a length, as the value to write for it. `readFilled`
   * gives a sample, by decoding the field from bytes that all have one value.
   */
  readonly fromCount:
    | ((count: number, readFilled?: (byte: number) => unknown) => unknown)
    | undefined;
  /** On a field whose value is just the number that its bits hold. */
  readonly numeric: Numeric | undefined;
  /** Whether it has a fixed size, and no two patterns of bits decode to the same value. */
  readonly isOneToOne: boolean;
  /** The names of an enumeration that its value may be. */
  readonly names: readonly string[];
  /** Whether it needs no input, as a constant does not. */
  readonly writesItself: boolean;
  /** Whether any value that it has is computed, so that one in the input means nothing. */
  readonly ignoresInput: boolean;
  /** On a computed or a conditional field: the field that holds its value. */
  readonly holder: Spec | undefined;
  /** On `align`: the padding that it becomes after `bits` bits, and perhaps some that vary. */
  readonly after: ((bits: number, varies: boolean) => Spec) | undefined;
  /** Whether its size depends on how far into its struct it is. */
  readonly aligns: boolean;
}

/** A field at one place. Its first bit is `start` bits after the byte at index `at`. */
export interface Codec {
  /**
   * If false, `read` is called only when the field's `bits` are there. If true, `read` checks that
   * itself, usually by reading each part with `readPart`, so that an error names the part.
   */
  readonly checksOwnBounds: boolean;
  /**
   * Returns the value, or throws a `Fault`. A field that varies stays below `reading.end`, throws a
   * `shortage` if it cannot, and sets `reading.variableBytes` to what it took beyond its `bits`.
   */
  read(bytes: Uint8Array, at: number, reading: Reading, scope: ReadScope): unknown;
  /**
   * Sets every bit of the field, since the output holds junk, or throws a `Fault`. There is room for
   * its `bits`, and a field that varies calls `output.extend` for the rest. It may return the value that a decode
   * will give, which spares reading the value back.
   */
  write(value: unknown, output: Writing, at: number, scope: WriteScope): unknown;

  // The other members are optional. They let containers and `compile` take shortcuts.

  /** What kind of field it is, and its parts, for `compile`. Without a plan, compiled code calls the codec. */
  readonly plan?: { readonly kind: PlanKind };
  /** For a flag or a plain number within four bytes: a way to read it without a call. */
  readonly window?: BitWindow | undefined;
  /** For a plain number that starts on a byte: the order of its bytes. */
  readonly storedAs?: ByteOrder | undefined;
  /** The bits that are the same in every valid value. A stream looks for them after noise. */
  knownBits?(): KnownBits[];
  /** For a field that runs up to a terminator: its bits, where they stand in the shortest value. */
  terminator?(): KnownBits[];
  /** The members of a struct, for access in place. */
  readonly members?: readonly Member[] | undefined;
  /**
   * Reads `count` values in a row, or all that are left, and sets `reading.variableBytes` to the bytes
   * that they took. It returns `undefined` at anything unusual.
   */
  readMany?(
    bytes: Uint8Array,
    at: number,
    count: number | undefined,
    reading: Reading,
  ): unknown[] | undefined;
  /** The same for writing. It returns whether it wrote them, and if not leaves the output's length. */
  writeMany?(values: ArrayLike<unknown>, output: Writing, at: number): boolean;
}

/** The kinds of plan. `compile/units.ts` does not compile until it has a generator for each. */
export type PlanKind =
  | "array"
  | "branch"
  | "computed"
  | "constant"
  | "enumeration"
  | "float"
  | "integer"
  | "lazy"
  | "leb128"
  | "mapped"
  | "padding"
  | "run"
  | "sized"
  | "staged"
  | "struct";

/** Where a field stands. */
export interface Place {
  readonly order: ByteOrder;
  readonly start: number;
  /** For a field that takes the rest or looks ahead: the fixed bits between it and the end. */
  readonly footer: number;
  /** The members of the struct that it stands in. */
  readonly siblings?: ReadonlyMap<string, { readonly index: number; readonly spec: Spec }>;
}

/** A field with its codec. It repeats what is asked often, because codecs come in too many shapes. */
export interface Placed {
  readonly spec: Spec;
  readonly order: ByteOrder;
  readonly start: number;
  readonly footer: number;
  readonly codec: Codec;
  readonly bits: number;
  /** The byte after its `bits`. */
  readonly end: number;
  readonly varies: boolean;
  readonly checksOwnBounds: boolean;
}

/** What a struct knows of a member from the others. */
export interface Role {
  readonly name: string;
  readonly index: number;
  /** How many members of varying size come before it. */
  readonly segment: number;
  /** Every member but padding has a value. */
  readonly hasValue: boolean;
  /** Whether its struct must keep a scope for it: it looks outside itself, aligns, or has a footer. */
  readonly usesScope: boolean;
  /** Whether it is a length that is filled in where the input leaves it out. */
  readonly isFillable: boolean;
  /** A computed member that depends on it: itself, or one that covers it. */
  readonly feeds: string | undefined;
}

export interface Member extends Placed, Role {}

/** In the byte at `at + byte`, the bits of `mask` are those of `value`. */
export interface KnownBits {
  readonly byte: number;
  readonly mask: number;
  readonly value: number;
}

export type Numeric = Width & { readonly isFloat?: boolean };

/** One box of a diagram. */
export interface Box {
  readonly label: string;
  readonly bits: number;
  readonly varies: boolean;
  /** What the picture cannot show about it. */
  readonly note?: string;
}

/** How a field depends on other members of its struct, which checks that when it is defined. */
export type Link =
  | { readonly role: "length" | "condition"; readonly name: string }
  | { readonly role: "tag"; readonly name: string; readonly cases: readonly string[] }
  | {
    readonly role: "cover";
    readonly first: string;
    readonly last: string;
    readonly varies: boolean;
  };
