import { quote } from "../../../shared/errors.ts";
import { clearBits } from "../byte_run.ts";
import type { Member } from "../contract.ts";
import { Fault, isShortage, within } from "../fault.ts";
import { nameChecks, writePart } from "../parts.ts";
import { byteOf, bytesFor } from "../position.ts";
import { readBack } from "../read_back.ts";
import { asOfNow, type Computation, type ReadScope, UNSETTLED, type WriteScope } from "../scope.ts";
import type { Writing } from "../writing.ts";
import { compute, endsOf, isCovered, type Shape, variableBytesOf } from "./coverage.ts";
import { fill, fillCount, type Gap } from "./fill.ts";
import { mustBeGiven, type Placeholder } from "./placeholder.ts";

const NO_PLACEHOLDERS: readonly Placeholder[] = [];

/**
 * A struct that is being written. Its members go out in order, and each placeholder is filled as soon
 * as it can be. Earlier members are read back from the output, so that callbacks see just what a
 * decode will give them.
 */
export class Draft implements WriteScope {
  // A draft is made for most structs, so it has no base class and no initializers, which are slow.
  declare readonly byName: ReadScope["byName"];
  declare readonly outer: WriteScope;
  declare at: number;
  declare current: number;
  declare isOverdue: boolean;
  /** The values of its members by index, where they are known. */
  declare readonly values: unknown[];
  /** The `at` of the next member. */
  declare private next: number;
  declare private readonly shape: Shape;
  declare private readonly output: Writing;
  /** Made when something first varies. */
  declare private anchors: number[] | undefined;
  declare private placeholders: readonly Placeholder[];
  /** How many checks had been postponed before the struct. */
  declare private readonly firstCheck: number;
  /** The input of the current member, and if it is computed and being filled, its value. */
  declare private input: unknown;
  declare private result: { readonly value: unknown } | undefined;
  /** How many members have been written. */
  declare private count: number;
  /** The first member that took all the remaining bytes, and how. */
  declare private taker: { readonly member: Member; readonly how: Writing["tookRest"] } | undefined;
  /** The last member that could not be read back, because it looks at bytes that are not final. */
  declare private unread: Member | undefined;
  /** A copy of its bytes, for checks that run after they may have moved. */
  declare private kept: Uint8Array | undefined;

  constructor(shape: Shape, output: Writing, at: number, outer: WriteScope) {
    this.byName = shape.byName;
    this.outer = outer;
    this.at = this.next = at;
    this.current = this.count = 0;
    this.isOverdue = false;
    this.values = new Array(shape.members.length);
    this.shape = shape;
    this.output = output;
    this.placeholders = NO_PLACEHOLDERS;
    this.firstCheck = output.checks.length;
    this.anchors = this.input = this.result = undefined;
    this.taker = this.unread = this.kept = undefined;
  }

  /** Writes the next member. */
  write(member: Member, input: unknown): void {
    this.count = member.index;
    if (member.usesScope && this.placeholders.length > 0) this.settle();
    const { output } = this;
    const { length, checks, emptyElements } = output;
    const firstCheck = checks.length;
    this.current = member.index;
    this.input = input;
    try {
      if (input === undefined && member.isFillable) this.leave({ kind: "length", member });
      else {
        const decoded = writePart(member, input, output, this.next, this, member.name);
        if (decoded !== undefined) this.values[member.index] = decoded;
      }
    } catch (thrown) {
      if (thrown !== UNSETTLED) throw thrown;
      Object.assign(output, { length, emptyElements, tookRest: "no" });
      checks.length = firstCheck;
      this.leave({ kind: "stalled", member, input });
    }
    for (let i = firstCheck; i < checks.length; i++) checks[i]!.member = member.index;
    if (output.tookRest !== "no") this.noteTaker(member);
    if (!member.varies) return;
    this.next += output.length - length;
    if (this.anchors === undefined) this.anchors = [0, this.next - this.at];
    else this.anchors.push(this.next - this.at);
  }

  /** Fills the placeholders that are left, and runs the checks that waited for them. */
  finish(): void {
    this.count = this.shape.members.length;
    if (this.placeholders.length > 0) this.settleAll();
    if (this.taker !== undefined) this.checkFooter(this.taker.member, this.taker.how);
    if (this.output.checks.length > this.firstCheck) this.runChecks();
  }

  valueAt(index: number): unknown {
    const { values } = this;
    if (values[index] === undefined && !(index in values)) {
      values[index] = this.readBack(this.shape.members[index]!);
    }
    return values[index];
  }

  /** What is read back was computed here, and needs no check. */
  claim(): void {}

  resultOf(computation: Computation): { readonly value: unknown } | undefined {
    const { input, result, shape, current } = this;
    if (!result) {
      this.leave({ kind: "computed", member: shape.members[current]!, input, computation });
    }
    return result;
  }

  supply(index: number, count: number, noun: string): boolean {
    const placeholder = this.placeholderAt(index);
    if (placeholder?.kind !== "length" || placeholder.known) return false;
    placeholder.known = { count, noun };
    return true;
  }

  verify(output: Writing, byte: number, check: () => void): void {
    // With placeholders of its own it would most likely throw, which is slow.
    if (this.placeholders.length === 0) {
      try {
        return check();
      } catch (thrown) {
        if (thrown !== UNSETTLED) throw thrown;
      }
    }
    output.checks.push({ path: "", byte, member: 0, looksAhead: false, run: asOfNow(this, check) });
  }

  private atOf({ segment }: Member): number {
    return this.at + (this.anchors?.[segment] ?? 0);
  }

  private placeholderAt(index: number): Placeholder | undefined {
    for (const placeholder of this.placeholders) {
      if (placeholder.member.index === index) return placeholder;
    }
  }

  private readBack(member: Member): unknown {
    if (this.placeholderAt(member.index)) throw UNSETTLED;
    const { shape: { members, end }, current } = this;
    let next = member.index + 1;
    while (next < this.count && !this.placeholderAt(next)) next++;
    const limit: Member | undefined = members[next];
    const settled = limit ? this.atOf(limit) * 8 + limit.start : this.next * 8 + end;
    const variableBytes = variableBytesOf(member, this.anchors!);
    this.current = member.index;
    try {
      const bytes = this.kept ?? this.output.bytes;
      return readBack(member, bytes, this.atOf(member), variableBytes, settled, this);
    } catch (thrown) {
      if (!isShortage(thrown)) throw thrown;
      this.unread = member;
      if (limit) throw UNSETTLED;
      const why = "it looks beyond the end of its struct";
      throw new Fault(TypeError, `${quote(member.name)} must be given, because ${why}`);
    } finally {
      this.current = current;
    }
  }

  private noteTaker(member: Member): void {
    const { output, taker, shape } = this;
    if (output.tookRest === "hidden" && member !== shape.members.at(-1)) {
      const cause = "it reads all the remaining bytes inside lazy, so no field can follow it";
      throw this.located(new Fault(RangeError, `${cause} (wrap it in sized(rest, …))`), member);
    }
    const first = taker && taker.member.index < member.index ? taker.member : member;
    this.taker = { member: first, how: taker?.how === "hidden" ? "hidden" : output.tookRest };
    output.tookRest = "no";
  }

  /** Only fixed bits may follow a member that took the rest, since a decode leaves no others. */
  private checkFooter(taker: Member, how: Writing["tookRest"]): void {
    const { shape: { members }, anchors = [0] } = this;
    const stray = members.slice(taker.index + 1).find((later) =>
      variableBytesOf(later, anchors) > 0
    );
    this.output.tookRest = how;
    if (!stray) return;
    const why = `the earlier field ${quote(taker.name)} is absent or takes all the remaining bytes`;
    throw this.located(new Fault(RangeError, `it cannot be given, because ${why}`), stray);
  }

  private leave(placeholder: Placeholder): void {
    const { order, start, bits } = placeholder.member;
    // A computed field clears its own bits, which may be more than its member's least.
    if (placeholder.kind !== "computed") {
      clearBits(this.output.bytes, order, this.next * 8 + start, bits);
    }
    this.placeholders = [...this.placeholders, placeholder];
  }

  /** Fills every placeholder that the members written so far are enough for. */
  private settle(): void {
    for (let i = 0; i < this.placeholders.length; i++) {
      const placeholder = this.placeholders[i]!;
      if (!this.isReady(placeholder)) continue;
      try {
        this.fill(placeholder);
      } catch (thrown) {
        if (thrown === UNSETTLED) continue;
        throw this.located(thrown, placeholder.member);
      }
      if (this.output.tookRest !== "no") this.noteTaker(placeholder.member);
      this.placeholders = this.placeholders.filter((other) => other !== placeholder);
      // An earlier placeholder may have waited for this one.
      i = -1;
    }
  }

  private settleAll(): void {
    this.settle();
    if (this.placeholders.length === 0) return;
    this.isOverdue = true;
    this.settle();
    const lengths = this.placeholders.filter((placeholder) => placeholder.kind === "length");
    const stalled = this.placeholders.find(({ kind }) => kind === "stalled");
    const missing = stalled && (lengths[0]?.member ?? this.unread);
    if (missing) throw this.located(mustBeGiven(missing, stalled.member), missing);
    // A length of something that is not there, such as the rows of an empty table, is 0.
    for (const length of lengths) length.known = { count: 0, noun: "byte" };
    this.settle();
    if (this.placeholders.length === 0) return;
    const cause = "it cannot be computed, because its value depends on itself";
    throw this.located(new Fault(RangeError, cause), this.placeholders[0]!.member);
  }

  /** Of a stalled member, only a try can tell. */
  private isReady(placeholder: Placeholder): boolean {
    if (placeholder.kind === "stalled") return true;
    if (placeholder.kind === "length") return placeholder.known !== undefined;
    const [first, last] = endsOf(this.shape, placeholder.computation);
    return last.index < this.count &&
      !this.placeholders.some(({ member }) =>
        member !== placeholder.member && isCovered(member, first, last)
      );
  }

  private fill(placeholder: Placeholder): void {
    const { member } = placeholder;
    const { shape, output, count, anchors = [0] } = this;
    const gap: Gap = {
      field: member,
      at: this.atOf(member),
      variableBytes: variableBytesOf(member, anchors),
      written: this.next * 8 + (shape.members[count]?.start ?? shape.end),
    };
    const { checks } = output;
    const firstCheck = checks.length;
    this.current = member.index;
    let growth: number;
    if (placeholder.kind === "length") {
      growth = fillCount(gap, placeholder.known!.count, placeholder.known!.noun, output, this);
    } else {
      this.input = placeholder.input;
      this.result = placeholder.kind === "computed"
        ? { value: compute(placeholder.computation, member, shape, anchors, output.bytes, this.at) }
        : undefined;
      try {
        growth = fill(gap, placeholder.input, output, this);
      } finally {
        this.result = undefined;
      }
    }
    nameChecks(output, firstCheck, member.name);
    for (let i = firstCheck; i < checks.length; i++) checks[i]!.member = member.index;
    if (growth > 0) this.moveAfter(member, growth);
  }

  /** Notes that the members after one that has grown have moved. */
  private moveAfter({ index, segment }: Member, growth: number): void {
    const moved = this.shape.members.slice(index, this.count).find(({ spec }) => spec.aligns);
    if (moved) {
      const broken = `the alignment of ${quote(moved.name)}`;
      throw new Fault(RangeError, `filling it in makes it longer, which would break ${broken}`);
    }
    for (const check of this.output.checks.slice(this.firstCheck)) {
      if (check.member > index) check.byte += growth;
    }
    const { anchors = [] } = this;
    for (let i = segment + 1; i < anchors.length; i++) anchors[i]! += growth;
    this.next += growth;
  }

  private runChecks(): void {
    const { checks, bytes } = this.output;
    let isWaiting = false;
    for (const check of checks.splice(this.firstCheck)) {
      try {
        if (check.looksAhead) checks.push(check);
        else check.run(bytes, check.byte, bytes.length);
      } catch (thrown) {
        if (thrown !== UNSETTLED) throw within(thrown, check.path, check.byte);
        checks.push(check);
        isWaiting = true;
      }
    }
    if (!isWaiting) return;
    const from = this.at + byteOf(this.shape.members[0]!.start);
    this.kept = bytes.slice(from, this.next + bytesFor(this.shape.end));
    this.at -= from;
    this.next -= from;
  }

  private located(thrown: unknown, member: Member): unknown {
    return within(thrown, member.name, this.atOf(member) + byteOf(member.start));
  }
}
