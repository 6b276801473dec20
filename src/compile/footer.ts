import type { Member } from "../layout/engine/contract.ts";
import type { WriteFrame, Writer } from "./writer.ts";

/** Sees that only fixed bits follow a member that took all the remaining bytes, as the engine's `Draft` does. */
export class Footer {
  private readonly writer: Writer;
  private readonly frame: WriteFrame;
  /** The members that may have taken them, each with a variable for its `output.tookRest`. */
  readonly #takers: [Member, string][] = [];

  constructor(writer: Writer, frame: WriteFrame) {
    this.writer = writer;
    this.frame = frame;
  }

  /** Call this after writing each member. */
  note(member: Member): void {
    const { writer, frame } = this;
    const { spec, varies } = member;
    // Only `lazy` can hide that it takes the rest, and that counts as reading outer fields.
    const mayTake = spec.takesRest !== "never" || (varies && spec.readsOuterFields);
    const isLast = member === frame.shape.members.at(-1);
    // After the last member, only a patch could disturb what `output.tookRest` says.
    if (!mayTake || writer.isDirect || (isLast && frame.placeholders.size === 0)) return;
    const how = writer.variable("output.tookRest");
    if (!isLast) writer.failIf(`${how} === "hidden"`);
    if (!isLast && spec.takesRest === "never") return;
    writer.noteRest("no");
    this.#takers.push([member, how]);
  }

  /** Call this after the last member. */
  check(): void {
    const { writer, frame: { anchors } } = this;
    for (const [{ segment }, how] of this.#takers) {
      writer.failIf(`${how} !== "no" && ${anchors[segment + 1]} !== ${anchors.at(-1)}`);
      writer.add(`if (output.tookRest === "no") output.tookRest = ${how};`);
    }
  }
}
