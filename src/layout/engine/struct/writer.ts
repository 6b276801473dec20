import type { BitWindow } from "../bit_window.ts";
import type { Member } from "../contract.ts";
import type { Values } from "../earlier_function.ts";
import { within, wrongValue } from "../fault.ts";
import { writePart } from "../parts.ts";
import { byteOf } from "../position.ts";
import type { WriteScope } from "../scope.ts";
import type { Writing } from "../writing.ts";
import type { Shape } from "./coverage.ts";
import { Draft } from "./draft.ts";

/** A member's property. Every object inherits a `constructor` or a `toString`, which is no input. */
export function inputOf({ name, hasValue }: Member, value: Values): unknown {
  const input = hasValue ? value[name] : undefined;
  const isInherited = typeof input === "function" && name in Object.prototype &&
    !Object.hasOwn(value, name);
  return isInherited ? undefined : input;
}

/** Writes named members, one after another. */
export class StructWriter {
  readonly #shape: Shape;
  /** The members that are not padding, and their windows. */
  readonly #valued: readonly Member[];
  readonly #windows: readonly (BitWindow | undefined)[];
  readonly #padding: readonly Member[];
  readonly #usesScope: boolean;
  readonly #varies: boolean;

  constructor(shape: Shape, windows: readonly (BitWindow | undefined)[]) {
    const { members, byName } = shape;
    this.#shape = shape;
    this.#valued = [...byName.values()];
    this.#windows = windows;
    this.#padding = members.filter(({ hasValue }) => !hasValue);
    this.#usesScope = members.some(({ usesScope }) => usesScope);
    this.#varies = members.some(({ varies }) => varies);
  }

  write(value: unknown, output: Writing, at: number, outer: WriteScope): unknown {
    if (typeof value !== "object" || value === null) throw wrongValue("an object", value);
    if (this.#usesScope) return this.#writeDraft(value as Values, output, at, outer);
    if (this.#varies) return this.#writeVarying(value as Values, output, at, outer);
    this.#writeFixed(value as Values, output, at, outer);
  }

  #writeFixed(value: Values, output: Writing, at: number, scope: WriteScope): void {
    const members = this.#valued;
    const windows = this.#windows;
    let word = 0;
    let i = 0;
    try {
      // A value usually has its keys in the layout's order, and for-in reads those fastest.
      for (const name in value) {
        if (i === members.length || name !== members[i]!.name) break;
        const part = value[name];
        const window = windows[i];
        if (window === undefined) members[i]!.codec.write(part, output, at, scope);
        else {
          const bits = window.bitsOf(part);
          if (bits === undefined) break;
          if (window.opens) word = window.isWhole ? 0 : window.load(output.bytes, at);
          word = window.insert(word, bits);
          if (window.closes) window.store(output.bytes, at, word);
        }
        i++;
      }
      // What that left goes member by member, from the start of any word that was not stored.
      while (windows[i]?.opens === false) i--;
      for (; i < members.length; i++) {
        members[i]!.codec.write(inputOf(members[i]!, value), output, at, scope);
      }
    } catch (thrown) {
      throw within(thrown, members[i]!.name, at + byteOf(members[i]!.start));
    }
    const padding = this.#padding;
    for (i = 0; i < padding.length; i++) padding[i]!.codec.write(undefined, output, at, scope);
  }

  #writeVarying(value: Values, output: Writing, at: number, scope: WriteScope): void {
    const { members } = this.#shape;
    const shift = at - output.length;
    for (let i = 0; i < members.length; i++) {
      const member = members[i]!;
      writePart(member, inputOf(member, value), output, shift + output.length, scope, member.name);
    }
  }

  #writeDraft(value: Values, output: Writing, at: number, outer: WriteScope): unknown {
    const { members } = this.#shape;
    const draft = new Draft(this.#shape, output, at, outer);
    // Whether a decode will give just this object: the same keys and values, and nothing else.
    let isDecoded = Object.getPrototypeOf(value) === Object.prototype;
    let i = 0;
    for (const name in value) {
      const member = members[i];
      if (member?.name !== name || !member.hasValue) {
        isDecoded = false;
        break;
      }
      const input = value[name];
      draft.write(member, input);
      isDecoded &&= input !== undefined && Object.is(input, draft.values[i]);
      i++;
    }
    isDecoded &&= i === members.length;
    for (; i < members.length; i++) draft.write(members[i]!, inputOf(members[i]!, value));
    draft.finish();
    return isDecoded ? value : undefined;
  }
}
