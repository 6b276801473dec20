import { isInteger } from "../../integer/convert.ts";
import type { Basis, BranchPlan } from "../../layout/engine/codecs/branch.ts";
import type { Placed } from "../../layout/engine/contract.ts";
import { truthOf } from "../../layout/engine/fault.ts";
import { byteOf } from "../../layout/engine/position.ts";
import type { Code, Frame } from "../code.ts";
import type { Read } from "../reader.ts";
import { literal } from "../source.ts";
import type { Decoded, Write, Writer } from "../writer.ts";

/** A value that a tag may have, as a literal. */
function caseLabel(tag: unknown): string {
  return `case ${
    typeof tag === "string" ? literal(tag) : typeof tag === "bigint" ? `${tag}n` : tag
  }:`;
}

/** What a switch can compare: a value of a class as a bigint, and NaN by its name. */
function comparable(tag: unknown): unknown {
  return isInteger(tag) ? tag.toBigInt() : tag !== tag ? "NaN" : tag;
}

/** Adds a block for each branch, of which the selected one runs. `given` is a tag or a condition. */
function select(
  code: Code<Frame>,
  { basis, branches, whole }: BranchPlan,
  given: string,
  add: (branch: Placed, index: number) => void,
): void {
  const body = (index: number) => (): void => {
    add(branches[index]!, index);
    code.advance(byteOf(branches[index]!.bits - whole.bits));
  };
  if (basis.by === "tag") {
    const tag = code.variable(given);
    const { window } = code.locate(basis.name)![1].codec;
    if (!window) {
      code.add(
        `if (typeof ${tag} === "object" || ${tag} !== ${tag}) ${tag} = ${
          code.call(comparable, tag)
        };`,
      );
    }
    // A switch over numbers alone becomes a jump table.
    const tags = [...basis.indexes].filter(([value]) =>
      !window || typeof value === (window.isFlag ? "boolean" : "number")
    );
    code.block(`switch (${tag})`, () => {
      branches.forEach((_, index) => {
        const labels = index === basis.otherwise
          ? ["default:"]
          : tags.flatMap(([value, i]) => i === index ? caseLabel(value) : []);
        if (labels.length > 0) code.block(labels.join(" "), body(index), "break;");
      });
      if (basis.otherwise === undefined) code.add("default: throw 0;");
    });
  } else {
    const answer = code.variable(given);
    code.block(
      `if (${answer} === true || ${answer} !== false && ${code.call(truthOf, answer)})`,
      body(1),
    );
    code.block("else", body(0));
  }
  if (whole.varies) code.known = 0;
}

export const read: Read<BranchPlan> = (reader, plan) => {
  const { basis } = plan;
  const given = basis.by === "rest"
    ? `end - at > ${basis.reserved}`
    : basis.by === "callback"
    ? reader.callback(basis.callback)
    : reader.earlier(basis.name);
  const value = reader.newName();
  select(reader, plan, given, (branch) => reader.add(`var ${value} = ${reader.read(branch)};`));
  return value;
};

export const write: Write<BranchPlan> = (writer, plan, value) => {
  const { basis, whole } = plan;
  const given = basis.by === "rest"
    ? `${value} !== undefined`
    : basis.by === "callback"
    ? writer.callback(basis.callback)
    : peekedTag(writer, basis) ?? writer.earlier(basis.name);
  const cases: [slot: string[], Decoded][] = [];
  select(writer, plan, given, (branch, index) => {
    const isEmpty = branch.spec.category === "padding";
    if (isEmpty && !whole.ignoresInput) writer.failIf(`${value} !== undefined`);
    const from = basis.by === "rest" && index === 1 && branch.bits === 0 && writer.anchor();
    const decoded = writer.write(branch, value);
    if (from) writer.failIf(`at === ${from}`);
    if (basis.by === "rest" && index === 0) writer.noteRest("yes");
    cases.push([writer.slot(), decoded]);
  });
  if (cases.some(([, decoded]) => !decoded)) return undefined;
  let name: string | undefined;
  // Only a value that something needs is worked out.
  return () => {
    if (name) return name;
    name = writer.newName();
    for (const [slot, decoded] of cases) slot.push(`var ${name} = ${decoded!()};`);
    return name;
  };
};

/** A `peek` at the choice's own first bits can be known only from the input. Any other needs a draft. */
function peekedTag(writer: Writer, { by, name }: Basis & { name: string }): string | undefined {
  const [frame, { spec, start, segment, index }] = writer.locate(name)!;
  const own = frame.shape.members[frame.current]!;
  const isHere = by === "tag" && spec.looksAhead && start === own.start && segment === own.segment;
  return isHere ? frame.decoded[index]?.() : undefined;
}
