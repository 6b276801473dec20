// Writing the members of a struct. One that depends on later members is left as zeros, and patched in.
// This is the work of the engine's `Draft`, with its order worked out in advance.

import type { Member } from "../layout/engine/contract.ts";
import { bytesFor } from "../layout/engine/position.ts";
import { computes } from "../layout/engine/spec.ts";
import type { Shape } from "../layout/engine/struct/coverage.ts";
import { inputOf } from "../layout/engine/struct/writer.ts";
import { objectOf } from "./code.ts";
import { countAsValue, differs } from "./count.ts";
import { Footer } from "./footer.ts";
import { patch } from "./patch.ts";
import { fail } from "./runtime.ts";
import { literal } from "./source.ts";
import { type Decoded, NEEDS_DRAFT, type WriteFrame, type Writer } from "./writer.ts";

export function writeMembers(writer: Writer, shape: Shape, value: string): Decoded {
  writer.failIf(`typeof ${value} !== "object" || ${value} === null`);
  const anchors = [writer.anchor()];
  const frame: WriteFrame = {
    shape,
    outer: writer.frame,
    current: 0,
    anchors,
    prologue: writer.slot(),
    decoded: [],
    placeholders: new Map(),
    unreadable: new Set(),
    loops: writer.loops,
    cache: new Map(),
  };
  writer.frame = frame;
  const footer = new Footer(writer, frame);
  for (const member of shape.members) {
    turnTo(frame, member.index);
    writer.room(bytesFor(shape.end));
    const input = writer.variable(inputFrom(writer, member, value));
    if (mustWait(frame, member)) leave(writer, frame, member, input);
    else {
      writeMember(writer, frame, member, input);
      footer.note(member);
    }
    if (member.varies) anchors.push(writer.anchor());
    settle(writer, frame, member);
  }
  if (frame.placeholders.size > 0) throw NEEDS_DRAFT;
  turnTo(frame, shape.members.length);
  footer.check();
  for (const check of writer.checks.splice(0)) {
    if (check.frame === frame) check.add();
    else writer.checks.push(check);
  }
  writer.frame = frame.outer;
  const entries = Array.from(
    shape.byName,
    ([name, { index, spec }]) =>
      [name, spec.looksAhead ? undefined : frame.decoded[index]] as const,
  );
  if (entries.some(([, decoded]) => !decoded)) return undefined;
  return () => objectOf(entries.map(([name, decoded]) => [name, decoded!()]));
}

function writeMember(writer: Writer, frame: WriteFrame, member: Member, input: string): void {
  const { hidden } = writer;
  frame.decoded[member.index] = writer.write(member, input);
  if (writer.hidden > hidden) frame.unreadable.add(member);
}

function turnTo(frame: WriteFrame, index: number): void {
  frame.current = index;
  frame.scope = undefined;
}

/** An expression for a member's property of the object `value`. */
function inputFrom(writer: Writer, member: Member, value: string): string {
  if (!member.hasValue) return "undefined";
  // The property may be a getter.
  writer.mayRunUserCode();
  if (!(member.name in Object.prototype)) return `${value}[${literal(member.name)}]`;
  return writer.call(inputOf, writer.nameOf(member), value);
}

/** Whether a member's tag or flag is still a placeholder. */
function isStalled({ shape, placeholders }: WriteFrame, { spec }: Member): boolean {
  return spec.links.some((link) =>
    (link.role === "tag" || link.role === "condition") &&
    placeholders.has(shape.byName.get(link.name)!)
  );
}

function mustWait(frame: WriteFrame, member: Member): boolean {
  return member.isFillable || computes(member.spec) || isStalled(frame, member);
}

function leave(writer: Writer, frame: WriteFrame, member: Member, input: string): void {
  const { spec, order, start, bits } = member;
  const isMeasured = spec.links.some(({ role }) => role === "length");
  const movesOthers = member.varies &&
    frame.shape.members.some(({ spec }) => spec.aligns || spec.looksAhead);
  if (isMeasured || movesOthers || spec.takesRest !== "never" || spec.looksAhead) throw NEEDS_DRAFT;
  writer.clear({ order, start, width: bits });
  frame.placeholders.set(member, {
    input,
    count: member.isFillable ? writer.freshIn(frame) : undefined,
  });
}

/** Whether a placeholder can be filled, once the members up to `last` have been written. */
function isReady(frame: WriteFrame, member: Member, last: Member): boolean {
  const { shape: { members }, placeholders } = frame;
  const measures = ({ spec }: Member): boolean =>
    spec.links.some((link) => link.role === "length" && link.name === member.name);
  if (
    isStalled(frame, member) || (member.isFillable && members.slice(last.index + 1).some(measures))
  ) return false;
  const indexOf = (wanted: string): number => members.findIndex(({ name }) => name === wanted);
  return member.spec.links.every((link) =>
    link.role !== "cover" || members.slice(indexOf(link.first), indexOf(link.last) + 1)
      .every((other) => other.index <= last.index && (other === member || !placeholders.has(other)))
  );
}

/** Fills every placeholder that the members up to `last` are enough for. */
function settle(writer: Writer, frame: WriteFrame, last: Member): void {
  const { placeholders, anchors } = frame;
  for (
    let member;
    (member = [...placeholders.keys()].find((each) => isReady(frame, each, last)));
  ) {
    const own: Member = member;
    const { input, count } = placeholders.get(own)!;
    placeholders.delete(own);
    turnTo(frame, own.index);
    const wanted = count && takeCount(writer, frame, own, input, count);
    const growth = patch(
      writer,
      own,
      anchors[own.segment]!,
      bytesFor(last.start + last.bits),
      () => writeMember(writer, frame, own, input),
    );
    if (own.varies) {
      for (const anchor of anchors.slice(own.segment + 1)) {
        writer.add(`${anchor} += ${growth};`);
      }
    }
    if (frame.unreadable.has(own)) throw NEEDS_DRAFT;
    if (!wanted) continue;
    turnTo(frame, own.index + 1);
    writer.failIf(
      `${wanted} !== undefined && ${differs(writer, writer.decodedOf(frame, own), wanted)}`,
    );
  }
}

/** Sets the input of a length that was left out. Returns the variable for the count that it must decode to. */
function takeCount(
  writer: Writer,
  { shape }: WriteFrame,
  member: Member,
  input: string,
  count: string,
): string {
  // A length of something that is not there is 0, unless a choice might have been waiting for it.
  const isNeeded = shape.members.some(({ spec }) =>
    spec.links.some((link) =>
      link.role === "tag" &&
      (link.name === member.name || computes(shape.byName.get(link.name)!.spec))
    )
  );
  const filled = countAsValue(writer, member, `${count} ??= ${isNeeded ? writer.call(fail) : 0}`);
  writer.add(`if (${input} === undefined) ${input} = ${filled};`);
  return count;
}
