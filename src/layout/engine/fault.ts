import { counted, describe, printable } from "../../shared/errors.ts";
import type { LayoutError } from "../types.ts";
import { byteOf, bytesFor } from "./position.ts";
import { firstMessageOf, withFacts } from "./user_error.ts";

type ErrorClass = new (message: string) => Error;

const LONGEST_PATH = 100;

/** What is wrong with a field. Each container that it passes through adds to its path. */
export class Fault {
  readonly type: ErrorClass;
  cause: string;
  path = "";
  /** Set by the innermost container, which knows where the field is. */
  byte?: number;
  /** Where the source ends too soon: the least number of bits that it lacks. */
  missing: number | undefined;
  /** The bits that a look ahead lacks. They overlap those of the fields that follow. */
  missingAhead = 0;
  /** Whether more bytes could move the field that lacks them, so that only one is sure to be needed. */
  isGuess = false;
  /** What a user's function threw. */
  original?: Error;

  constructor(type: ErrorClass, cause: string) {
    this.type = type;
    this.cause = cause;
  }

  /** The least number of bytes that the source lacks, where `missing` is set. */
  get needed(): number {
    return this.isGuess ? 1 : bytesFor(Math.max(this.missing!, this.missingAhead));
  }

  /** The error for the user. */
  toError(action: string, byteOffset: number): LayoutError {
    const { path, missing, original } = this;
    const shown = path.length > LONGEST_PATH ? `${path.slice(0, 30)}…${path.slice(-30)}` : path;
    const subject = path ? `field ${printable(shown)}` : "the layout";
    const message = `Cannot ${action} ${subject} at byte ${byteOffset}: ${this.cause}`;
    if (original) return withFacts(original, { message, path, byteOffset });
    const needed = missing === undefined ? {} : { needed: this.needed };
    return Object.assign(new this.type(message), { path, byteOffset }, needed);
  }
}

/** What a callback threw, as a fault. */
export function blamed(thrown: unknown): Fault {
  const original = thrown instanceof Error
    ? thrown
    : new Error(`a callback threw ${describe(thrown)}`, { cause: thrown });
  return Object.assign(new Fault(Error, firstMessageOf(original)), { original });
}

/** Calls a function of the user's. */
export function callUser<Argument>(
  callback: (argument: Argument) => unknown,
  argument: Argument,
): unknown {
  try {
    return callback(argument);
  } catch (thrown) {
    throw blamed(thrown);
  }
}

/** What a condition gave, as a boolean. A number counts as in C, so that `flags & 4` is one. */
export function truthOf(answer: unknown): boolean {
  if (typeof answer === "boolean") return answer;
  if (Number.isInteger(answer) || typeof answer === "bigint") return Boolean(answer);
  throw new Fault(TypeError, `its condition must return true or false, not ${describe(answer)}`);
}

/** A step (a name or an `[index]`) before the rest of a path. */
export function joinPath(step: string, rest: string): string {
  return step && rest && rest[0] !== "[" ? `${step}.${rest}` : step + rest;
}

/** One step of a path: the name of a member, or the index of an element. */
export type Step = string | number;

export function textOf(step: Step): string {
  return typeof step === "number" ? `[${step}]` : step;
}

/**
 * Returns what was thrown, with the step and the byte added if it is a fault. `bitsAfter` is the
 * least that the container needs after that step.
 */
export function within(thrown: unknown, step: Step, byte: number, bitsAfter = 0): unknown {
  if (thrown instanceof Fault) {
    thrown.path = joinPath(textOf(step), thrown.path);
    thrown.byte ??= byte;
    if (thrown.missing !== undefined) thrown.missing += bitsAfter;
  }
  return thrown;
}

/** Returns what was thrown in a copy of some bytes, with the byte that it has in the original. */
export function relocated(thrown: unknown, trueByte: (byte: number) => number): unknown {
  if (thrown instanceof Fault && thrown.byte !== undefined) thrown.byte = trueByte(thrown.byte);
  return thrown;
}

/** Whether more bytes could mend what was thrown. */
export function isShortage(thrown: unknown): thrown is Fault & { missing: number } {
  return thrown instanceof Fault && thrown.missing !== undefined;
}

/** Returns what was thrown in a layout at `at`, as the error for the user if it is a fault. */
export function reported(thrown: unknown, action: string, base: number, at: number): unknown {
  return thrown instanceof Fault ? thrown.toError(action, base + (thrown.byte ?? at)) : thrown;
}

/** For `bits` bits that do not fit between bit `start` from `at`, and `end`. */
export function shortage(at: number, start: number, bits: number | bigint, end: number): Fault {
  const needed = (BigInt(start % 8) + BigInt(bits) + 7n) / 8n;
  const left = Math.max(end - at - byteOf(start), 0);
  const there = left === 0 ? "none are" : left === 1 ? "only 1 is" : `only ${left} are`;
  const fault = new Fault(RangeError, `it needs ${counted(needed, "byte")}, but ${there} left`);
  fault.missing = (at - end) * 8 + start + Number(bits);
  return fault;
}

/** Returns what was thrown while looking ahead from bit `position`, when the bytes end at `end`. */
export function fromAhead(thrown: unknown, position: number, end: number): unknown {
  if (isShortage(thrown)) {
    thrown.missingAhead = Math.max(thrown.missing, thrown.missingAhead);
    thrown.missing = position - end * 8;
  }
  return thrown;
}

/** Returns what was thrown while the last `held` bytes were kept back for a footer, which will count them again. */
export function beforeFooter(thrown: unknown, held: number): unknown {
  if (isShortage(thrown) && held > 0) {
    thrown.missingAhead = Math.max(thrown.missing, thrown.missingAhead);
    thrown.missing -= held * 8;
    thrown.cause += " before the fields at the end";
  }
  return thrown;
}

export const MISSING = "but it is missing";

export function wrongValue(kind: string, value: unknown): Fault {
  const found = value === undefined ? MISSING : `not ${describe(value)}`;
  return new Fault(TypeError, `the value must be ${kind}, ${found}`);
}

/** Throws if a callback or a getter has resized what is being written, which would leave junk. */
export function checkUnchanged(value: { readonly length: number }, length: number): void {
  if (value.length === length) return;
  throw new Fault(
    RangeError,
    `its length changed from ${length} to ${value.length} while it was being encoded`,
  );
}

/** Runs code of another part of the library, and turns its error into a fault of the same class. */
export function delegate<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const { constructor, message } = error as Error;
    throw new Fault(constructor as ErrorClass, message.replace(/^Cannot/, "cannot"));
  }
}
