import type { BitRange } from "../layout/engine/bit_window.ts";
import { type ByteRun, clearBits, leadingBits } from "../layout/engine/byte_run.ts";
import { checkValue } from "../layout/engine/codecs/integer.ts";
import type { Codec, Member, Placed, PlanKind } from "../layout/engine/contract.ts";
import type { EarlierFunction } from "../layout/engine/earlier_function.ts";
import { byteOf, bytesFor } from "../layout/engine/position.ts";
import { isCount } from "../layout/engine/struct/fill.ts";
import type { Writing } from "../layout/engine/writing.ts";
import type { ByteOrder } from "../shared/byte_source.ts";
import { Stores } from "./bits.ts";
import { Code, type Frame, MOST_INLINED_LINES, type Unit } from "./code.ts";
import { fail, grow, readBetween, WrittenScope } from "./runtime.ts";
import { literal } from "./source.ts";

/** Gives an expression for what a decode will give, if that is known without reading the bytes back. */
export type Decoded = (() => string) | undefined;

export interface WriteFrame extends Frame {
  readonly decoded: Decoded[];
  /** The members that are zeros for now. A length has a variable for the count that it is given. */
  readonly placeholders: Map<
    Member,
    { readonly input: string; readonly count: string | undefined }
  >;
  /** The members that may look ahead, so that only a draft can read them back. */
  readonly unreadable: Set<Member>;
  /** How many loops are around it. */
  readonly loops: number;
  /** The variables that keep what was read back, and the scope object of the member at hand. */
  readonly cache: Map<Member, string>;
  scope?: string | undefined;
}

/** Adds the code that checks and writes the variable `value` as a kind of field. */
export type Write<Plan> = (writer: Writer, plan: Plan, value: string, field: Placed) => Decoded;

type Kinds = Readonly<Record<PlanKind, { write: Write<never> }>>;

/** Some of the user's bytes, which a direct writer stores later than it meets them. */
export interface Part {
  /** Variables for the bytes, their size, and the `at` of their run. */
  readonly name: string;
  readonly size: string;
  readonly at: string;
  readonly run: ByteRun;
  /** The index of their line in `stores`. */
  readonly store: number;
  /** The place in the code where the ordinary layout would have copied them. */
  readonly slot: string[];
  /** Whether a getter or a callback may run after that, and change them before they are stored. */
  mayChange: boolean;
}

/** The helpers that are known to run none of the user's code. Leaving one out costs only a copy. */
const HARMLESS: ReadonlySet<unknown> = new Set([checkValue, clearBits, fail, isCount]);

/** Thrown while generating, where only the engine's `Draft` can wait for a later field. */
export const NEEDS_DRAFT: unique symbol = Symbol("needs a draft");
/** Thrown while generating a direct writer, where the stores cannot all wait until after the checks. */
export const NEEDS_SCRATCH: unique symbol = Symbol("needs a scratch buffer");

/**
 * The code of a function that writes a field from front to back, into the scratch buffer `output`.
 * A direct writer has no `output`. It makes every check first, and then stores into the user's bytes.
 */
export class Writer extends Code<WriteFrame> {
  private readonly kinds: Kinds;
  private readonly readerFor: (field: Placed) => Unit;
  readonly isDirect: boolean;
  /** For a direct writer: the stores, and the user's byte arrays that they will copy. */
  readonly stores: string[] = [];
  readonly parts: Part[] = [];
  /** Checks that wait until a struct's placeholders are filled. */
  readonly checks: { readonly frame: WriteFrame; add(): void }[] = [];
  loops = 0;
  /** How many codecs have been called that may hold a `lazy`, which can hide that it looks ahead. */
  hidden = 0;
  /** Only while `at` has gone back to patch a field: a variable for the end of what is written. */
  top: string | undefined;
  readonly #bits = new Stores();

  constructor(
    root: Placed,
    unitFor: (field: Placed) => Unit,
    kinds: Kinds,
    readerFor: (field: Placed) => Unit,
    isDirect: boolean,
  ) {
    super(root, unitFor);
    this.kinds = kinds;
    this.readerFor = readerFor;
    this.isDirect = isDirect;
  }

  write(field: Placed, value: string): Decoded {
    const { plan } = field.codec;
    return plan
      ? this.kinds[plan.kind].write(this, plan as never, value, field)
      : this.delegate(field, value);
  }

  override call(callee: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    if (!HARMLESS.has(callee)) this.mayRunUserCode();
    return super.call(callee, ...args);
  }

  mayRunUserCode(): void {
    // Every earlier part has been marked by the code that made this one.
    const last = this.parts.at(-1);
    if (last) last.mayChange = true;
  }

  /** Writes a field by calling a codec. */
  delegate(
    field: Placed,
    value: string,
    codec: Codec = field.codec,
    scope: string = this.scopeOfField(field),
  ): Decoded {
    this.needScratch();
    if (field.spec.readsOuterFields) this.hidden++;
    this.room(field.end);
    this.add(`output.length = at + ${field.end};`);
    const decoded = this.variable(`${this.nameOf(codec)}.write(${value}, output, at, ${scope})`);
    this.add("bytes = output.bytes;");
    if (field.varies) this.advance(`output.length - at - ${field.end}`, field.end);
    this.clearAfter(field.order, field.start + field.bits);
    // A peek has no bytes to read back.
    return field.spec.looksAhead && field.bits === 0 && !field.varies
      ? () => `(${decoded} ?? ${this.call(fail)})`
      : undefined;
  }

  /** Stores some bits that fit four bytes, from a variable or else zeros. */
  bits(range: BitRange, name?: string): void {
    if (range.width > 0) this.#bits.add(range, name);
    if (this.#bits.size > 1024) this.flush();
  }

  /** Stores zeros. */
  clear({ order, start, width }: BitRange): void {
    if (width <= 64) {
      for (let i = 0; i < width; i += 8) {
        this.bits({ order, start: start + i, width: Math.min(width - i, 8) });
      }
      return;
    }
    this.room(bytesFor(start + width));
    this.store(`${this.call(clearBits, "bytes", literal(order), `at * 8 + ${start}`, width)};`);
    this.clearAfter(order, start + width);
  }

  /** Adds a statement that stores bytes, for which there is room. */
  store(line: string): void {
    this.flush();
    (this.isDirect ? this.stores : this.lines).push(line);
  }

  /** The engine's code keeps the junk after its last bit, where later bits need zeros. */
  clearAfter(order: ByteOrder, end: number): void {
    if (end % 8 === 0 || this.top !== undefined) return;
    this.store(`bytes[at + ${byteOf(end)}] &= ${leadingBits(order, end % 8)};`);
  }

  /** Adds the stores of the bits that have been collected. */
  flush(): void {
    this.room(this.#bits.end);
    for (const line of this.#bits.take(this.top !== undefined)) {
      (this.isDirect ? this.stores : this.lines).push(line);
    }
  }

  /** Makes room for `count` bytes from `at`, and for as many `more` as an expression says. */
  room(count: number, more?: string): void {
    if (this.isDirect || (count <= this.known && more === undefined)) return;
    const end = more === undefined ? `at + ${count}` : `at + ${count} + ${more}`;
    this.add(`if (${end} > bytes.length) bytes = ${this.call(grow, "output", end)};`);
    this.known = Math.max(this.known, count);
  }

  /** Adds a statement about positions, which the checks and the stores both need. */
  position(line: string): void {
    this.store(line);
    if (this.isDirect) this.add(line);
  }

  /** A variable for `at` as it is now. */
  anchor(): string {
    const name = this.newName();
    this.position(`var ${name} = at;`);
    return name;
  }

  advance(count: number | string, known: number = 0): void {
    if (count === 0) return;
    this.position(`at += ${count};`);
    this.known = typeof count === "number" ? Math.max(this.known - count, known) : known;
  }

  /** Says that the code which follows needs the bytes so far to be stored. */
  needScratch(): void {
    if (this.isDirect) throw NEEDS_SCRATCH;
    this.flush();
  }

  block(head: string, body: () => void, tail: string = ""): void {
    this.needScratch();
    const { known } = this;
    this.add(`${head} {`);
    body();
    this.flush();
    this.add(`${tail}}`);
    this.known = known;
  }

  /** Sets `output.tookRest`. A direct writer has no field that could follow wrongly. */
  noteRest(how: Writing["tookRest"]): void {
    if (!this.isDirect) this.add(`output.tookRest = ${literal(how)};`);
  }

  /** Adds what `body` does, or takes it back if it is too long or needs a draft. */
  attempt(body: () => Decoded): { decoded: Decoded } | "too long" | "needs a draft" {
    this.flush();
    const { known, frame, loops, top, lines, checks } = this;
    const [length, checkCount] = [lines.length, checks.length];
    let verdict: "too long" | "needs a draft" = "too long";
    try {
      const decoded = body();
      const mustStay = this.isDirect || checks.length > checkCount;
      if (mustStay || lines.length - length <= MOST_INLINED_LINES) return { decoded };
    } catch (thrown) {
      if (thrown !== NEEDS_DRAFT) throw thrown;
      verdict = "needs a draft";
    }
    this.#bits.take(false);
    [lines.length, checks.length] = [length, checkCount];
    Object.assign(this, { known, frame, loops, top });
    return verdict;
  }

  /** An expression that reads back a field that was written from the anchor `from` to the anchor `to`. */
  readBack(
    field: Placed,
    from: string,
    to: string,
    scope: string = this.scopeOfField(field),
  ): string {
    if (field.spec.looksAhead) throw NEEDS_DRAFT;
    this.needScratch();
    // A field that names a sibling can be generated only within its struct.
    const { codec } = field.spec.links.length > 0 ? field : this.readerFor(field);
    return this.call(readBetween, this.nameOf({ ...field, codec }), "bytes", from, to, scope);
  }

  override callback(earlier: EarlierFunction, decodedOf?: (name: string) => string): string {
    // One that does not name its fields may read any of them.
    for (let { frame } = this; frame && !earlier.names; frame = frame.outer) {
      if (frame.unreadable.size > 0) throw NEEDS_DRAFT;
    }
    return super.callback(earlier, decodedOf);
  }

  decodedOf(frame: WriteFrame, member: Member): string {
    if (frame.placeholders.has(member) || member.spec.looksAhead) throw NEEDS_DRAFT;
    const decoded = frame.decoded[member.index]?.();
    if (decoded !== undefined) return decoded;
    if (frame.unreadable.has(member)) throw NEEDS_DRAFT;
    const { anchors, cache } = frame;
    const { spec, segment, varies, index } = member;
    if (spec.links.length > 0 || spec.readsOuterFields) {
      return `${this.scopeOf(frame)}.valueAt(${index})`;
    }
    if (!cache.has(member)) cache.set(member, this.freshIn(frame));
    const to = anchors[varies ? segment + 1 : segment]!;
    return `(${cache.get(member)} ??= ${this.readBack(member, anchors[segment]!, to)})`;
  }

  protected scopeOf(frame: WriteFrame): string {
    const { shape, current, anchors, placeholders, outer } = frame;
    const isUnknown = (member: Member): boolean =>
      placeholders.has(member) || member.spec.looksAhead;
    if (shape.members.slice(0, current).some(isUnknown)) throw NEEDS_DRAFT;
    this.needScratch();
    const parts = [
      this.nameOf(shape),
      "output",
      `[${anchors.join(", ")}]`,
      current,
      this.scopeFor(outer),
    ];
    return `(${frame.scope ??= this.freshIn(frame)} ??= new ${this.nameOf(WrittenScope)}(${
      parts.join(", ")
    }))`;
  }
}
