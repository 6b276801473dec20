import type { Codec, Place, Placed, Spec, Traits } from "../contract.ts";
import type { EarlierFunction } from "../earlier_function.ts";
import { Fault } from "../fault.ts";
import { readPart } from "../parts.ts";
import { byteOf } from "../position.ts";
import type { ReadScope, WriteScope } from "../scope.ts";
import { defineSpec, inherited, place } from "../spec.ts";
import type { Writing } from "../writing.ts";

/** What a selector goes by. A condition selects branch 0 if it is false, and 1 if it is true. */
export type Basis =
  | {
    readonly by: "tag";
    readonly name: string;
    /** The branch for each value. One that is of a class is looked up as a bigint. */
    readonly indexes: ReadonlyMap<unknown, number>;
    readonly otherwise: number | undefined;
  }
  | { readonly by: "flag"; readonly name: string }
  | { readonly by: "callback"; readonly callback: EarlierFunction }
  /** Whether more than `reserved` bytes are left from `at`. */
  | { readonly by: "rest"; readonly reserved: number };

export interface BranchPlan {
  readonly kind: "branch";
  readonly basis: Basis;
  readonly branches: readonly Placed[];
  readonly whole: Spec;
}

/** Says which of some fields stands here, by its index. */
export interface Selector {
  readonly basis: Basis;
  /** `left` is how many bytes there are from `at` to the end. */
  forRead(scope: ReadScope, left: number): number;
  /** `byte` is where the field will be. Throwing `UNSETTLED` has it asked again later. */
  forWrite(value: unknown, output: Writing, byte: number, scope: WriteScope): number;
  /** Why a branch has no value, for the message when it is given one. */
  whyEmpty(scope: ReadScope): string;
}

/** A field that is one of `branches`, whose sizes differ by whole bytes. `selecting` is what the selector needs. */
export function branchSpec(
  branches: readonly Spec[],
  selecting: Partial<Traits>,
  selectorAt: (place: Place) => Selector,
  own: Partial<Spec>,
): Spec {
  const bits = branches.reduce((least, { bits }) => bits < least ? bits : least, branches[0]!.bits);
  const valued = branches.filter(({ category }) => category !== "padding");
  const isScalar = valued.every(({ category }) => category === "scalar");
  const traits = inherited([
    selecting,
    { varies: branches.some((each) => each.bits > bits) },
    ...branches,
  ]);
  const isTaker = ({ takesRest }: Spec): boolean => takesRest === "always";
  const spec: Spec = defineSpec({
    ...traits,
    takesRest: traits.takesRest === "never" || branches.every(isTaker)
      ? traits.takesRest
      : "sometimes",
    category: valued.length === 0 ? "padding" : isScalar ? "scalar" : "other",
    bits,
    names: valued.flatMap(({ names }) => names),
    ignoresInput: valued.length > 0 && valued.every(({ ignoresInput }) => ignoresInput),
    codecAt: (where) => branchCodec(branches, spec, selectorAt(where), where),
    ...own,
  });
  return spec;
}

function branchCodec(specs: readonly Spec[], whole: Spec, selector: Selector, where: Place): Codec {
  const { bits, ignoresInput } = whole;
  const branches = specs.map((spec) => place(spec, where));
  const extras = specs.map((spec) => byteOf(spec.bits - bits));
  const isEmpty = specs.map(({ category }) => category === "padding");
  const first = byteOf(where.start);
  const plan: BranchPlan = { kind: "branch", basis: selector.basis, branches, whole };
  return {
    plan,
    checksOwnBounds: true,
    read(bytes, at, reading, scope) {
      const index = selector.forRead(scope, reading.end - at);
      const value = readPart(branches[index]!, bytes, at, reading, scope);
      reading.variableBytes += extras[index]!;
      return value;
    },
    write(value, output, at, scope) {
      const index = selector.forWrite(value, output, at + first, scope);
      if (value !== undefined && isEmpty[index] && !ignoresInput) {
        throw new Fault(RangeError, `a value was given, but ${selector.whyEmpty(scope)}`);
      }
      output.extend(extras[index]!);
      return branches[index]!.codec.write(value, output, at, scope);
    },
  };
}
