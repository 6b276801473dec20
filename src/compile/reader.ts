import type { Codec, Member, Placed, PlanKind } from "../layout/engine/contract.ts";
import { Code, type Frame, MOST_INLINED_LINES, type Unit } from "./code.ts";
import { decodedScope } from "./runtime.ts";

export interface ReadFrame extends Frame {
  /** The variables of its members by index. */
  readonly values: string[];
  /** Adds the checks of its computed members, once all of it has been read. */
  readonly claims: (() => void)[];
}

/** Adds the code that reads a kind of field, and returns the variable that holds its value. */
export type Read<Plan> = (reader: Reader, plan: Plan, field: Placed) => string;

type Kinds = Readonly<Record<PlanKind, { read: Read<never> }>>;

/** The code of a function that reads a field. It also has `end`, `reading` and `isSource`. */
export class Reader extends Code<ReadFrame> {
  private readonly kinds: Kinds;

  constructor(
    root: Placed,
    unitFor: (field: Placed) => Unit,
    kinds: Kinds,
  ) {
    super(root, unitFor);
    this.kinds = kinds;
  }

  read(field: Placed): string {
    const { plan } = field.codec;
    return plan ? this.kinds[plan.kind].read(this, plan as never, field) : this.delegate(field);
  }

  /** Reads a field by calling a codec. */
  delegate(
    field: Placed,
    codec: Codec = field.codec,
    scope: string = this.scopeOfField(field),
  ): string {
    this.need(field.end);
    this.add("reading.end = end;");
    const value = this.variable(`${this.nameOf(codec)}.read(bytes, at, reading, ${scope})`);
    if (field.varies) this.advance("reading.variableBytes", field.end);
    return value;
  }

  /** Checks that there are `count` bytes from `at`, unless that is known. */
  need(count: number): void {
    if (count <= this.known) return;
    this.failIf(`at + ${count} > end`);
    this.known = count;
  }

  advance(count: number | string, known: number = 0): void {
    if (count === 0) return;
    this.add(`at += ${count};`);
    this.known = typeof count === "number" ? Math.max(this.known - count, known) : known;
  }

  block(head: string, body: () => void, tail: string = ""): void {
    const { known } = this;
    this.add(`${head} {`);
    body();
    this.add(`${tail}}`);
    this.known = known;
  }

  /** Adds what `body` does, or if that is too long, takes it back and returns `undefined`. */
  ifShort(body: () => string): string | undefined {
    const { known, lines } = this;
    const { length } = lines;
    const value = body();
    if (lines.length - length <= MOST_INLINED_LINES) return value;
    lines.length = length;
    this.known = known;
  }

  decodedOf({ values }: ReadFrame, { index }: Member): string {
    return values[index]!;
  }

  protected scopeOf({ shape, values, current, anchors, outer }: ReadFrame): string {
    const earlier = `[${values.slice(0, current).join(", ")}]`;
    return this.call(decodedScope, this.nameOf(shape), earlier, anchors[0]!, this.scopeFor(outer));
  }
}
