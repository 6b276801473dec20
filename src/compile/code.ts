// What generated readers and writers have in common. Both have the variables `bytes`, `at` and `scope`,
// and move `at` just as the engine does: by the bytes that have varied so far.

import type { Codec, Member, Placed } from "../layout/engine/contract.ts";
import { callIn, type EarlierFunction, findEarlier } from "../layout/engine/earlier_function.ts";
import { NO_SCOPE } from "../layout/engine/scope.ts";
import type { Shape } from "../layout/engine/struct/coverage.ts";
import { literal, Source } from "./source.ts";

/** A struct whose members are being generated. */
export interface Frame {
  readonly shape: Shape;
  readonly outer: this | undefined;
  /** The index of the member at hand. */
  current: number;
  /** For each segment so far, a variable that holds its `at`. */
  readonly anchors: string[];
  /** Lines that run each time before the struct's first member. */
  readonly prologue: string[];
}

/** A generated function, and whether it reads the `scope` that it is given. */
export interface Unit {
  readonly codec: Codec;
  readonly takesScope: boolean;
}

/** A struct with more lines gets a function of its own. Shared parts would else be repeated exponentially. */
export const MOST_INLINED_LINES = 250;

export abstract class Code<F extends Frame> extends Source {
  readonly root: Placed;
  readonly unitFor: (field: Placed) => Unit;
  frame: F | undefined;
  takesScope = false;
  /** How many bytes from `at` are known to be there, to read or to write. */
  known = 0;

  /** `unitFor` gives a function of its own for a field. */
  constructor(root: Placed, unitFor: (field: Placed) => Unit) {
    super();
    this.root = root;
    this.unitFor = unitFor;
  }

  /** An expression for the decoded value of an earlier member. */
  abstract decodedOf(frame: F, member: Member): string;
  /** An expression for a scope object that shows the engine a struct. */
  protected abstract scopeOf(frame: F): string;
  /** Moves `at`, after which `known` bytes are known to be there. */
  abstract advance(count: number | string, known?: number): void;
  /** Adds a block that may run any number of times. It ends with `tail`. */
  abstract block(head: string, body: () => void, tail?: string): void;

  /** The nearest earlier member of that name, if it is in this function. */
  locate(name: string): [F, Member] | undefined {
    for (let frame = this.frame; frame; frame = frame.outer) {
      const member = frame.shape.byName.get(name);
      if (member && member.index < frame.current) return [frame, member];
    }
  }

  /** An expression for the decoded value of the nearest earlier field of that name. */
  earlier(name: string): string {
    const found = this.locate(name);
    return found
      ? this.decodedOf(...found)
      : this.call(findEarlier, this.scopeFor(undefined), literal(name));
  }

  /** An expression for the scope object of a struct, or for the one that this function was given. */
  scopeFor(frame: F | undefined): string {
    if (frame) return this.scopeOf(frame);
    this.takesScope = true;
    return "scope";
  }

  /** An expression for the scope that the engine's codec of a field needs. */
  scopeOfField({ spec }: Placed): string {
    return spec.links.length > 0 || spec.readsOuterFields
      ? this.scopeFor(this.frame)
      : this.nameOf(NO_SCOPE);
  }

  /** An expression for what a callback on the earlier fields returns. */
  callback(
    earlier: EarlierFunction,
    decodedOf = (name: string): string => this.earlier(name),
  ): string {
    const { callback, names } = earlier;
    if (!names) return this.call(callIn, this.scopeFor(this.frame), this.nameOf(earlier));
    return this.call(callback, objectOf(names.map((name) => [name, decodedOf(name)])));
  }

  /** A variable that is `undefined` again each time that a struct starts. */
  freshIn({ prologue }: F): string {
    const name = this.newName();
    prologue.push(`var ${name} = undefined;`);
    return name;
  }
}

/** An object literal, from names and expressions. */
export function objectOf(entries: readonly (readonly [string, string])[]): string {
  return `{ ${entries.map(([name, value]) => `${literal(name)}: ${value}`).join(", ")} }`;
}
