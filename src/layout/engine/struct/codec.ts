import { shareWindows } from "../bit_window.ts";
import type { Codec, KnownBits, Member } from "../contract.ts";
import type { Reading } from "../reading.ts";
import type { ReadScope, WriteScope } from "../scope.ts";
import type { Writing } from "../writing.ts";
import type { Shape } from "./coverage.ts";
import { StructReader } from "./reader.ts";
import { StructWriter } from "./writer.ts";

export interface StructPlan {
  readonly kind: "struct";
  readonly shape: Shape;
}

export class StructCodec implements Codec {
  readonly plan: StructPlan;
  readonly checksOwnBounds = true;
  readonly members: readonly Member[];
  readonly #reader: StructReader;
  readonly #writer: StructWriter;

  /** `end` is the bit after the members' fixed sizes. */
  constructor(members: readonly Member[], end: number) {
    const valued = members.filter(({ hasValue }) => hasValue);
    // Neighbours share a load across padding too, unless that varies.
    const parting = members.filter(({ hasValue, varies }) => hasValue || varies);
    const windows = shareWindows(parting.map(({ codec }) => codec.window))
      .filter((_, i) => parting[i]!.hasValue);
    this.members = members;
    const shape = { members, byName: new Map(valued.map((member) => [member.name, member])), end };
    this.plan = { kind: "struct", shape };
    this.#reader = new StructReader(shape, windows);
    this.#writer = new StructWriter(shape, windows);
  }

  knownBits(): KnownBits[] {
    return this.members.flatMap(({ codec, segment }) => segment === 0 && codec.knownBits?.() || []);
  }

  read(bytes: Uint8Array, at: number, reading: Reading, scope: ReadScope): unknown {
    return this.#reader.read(bytes, at, reading, scope);
  }

  write(value: unknown, output: Writing, at: number, scope: WriteScope): unknown {
    return this.#writer.write(value, output, at, scope);
  }
}
