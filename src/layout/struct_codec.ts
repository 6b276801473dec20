import type { ByteBuffer } from "../hex/byte_buffer.ts";
import { nameRows, readChecked } from "./checked_read.ts";
import { within, wrongValue } from "./fault.ts";
import { byteOf, bytesFor, type Codec, type Member, Reading, type Scope } from "./spec.ts";

/** Reads and writes named members, one after another. */
export class StructCodec implements Codec {
  readonly hasParts = true;
  readonly members: readonly Member[];
  /** The members that are not padding. */
  readonly #valued: readonly Member[];
  /** An object with their names, to copy. */
  readonly #blank: Scope;
  readonly #varies: boolean;
  readonly #end: number;

  /** `end` is the bit after the members' fixed sizes. */
  constructor(members: readonly Member[], end: number) {
    this.members = members;
    this.#valued = members.filter(({ spec }) => spec.kind !== "padding");
    this.#blank = Object.fromEntries(this.#valued.map(({ name }) => [name, undefined]));
    this.#varies = members.some(({ spec }) => spec.varies);
    this.#end = bytesFor(end);
  }

  read(bytes: Uint8Array, at: number, reading: Reading): Scope {
    if (this.#varies || reading.rows || at + this.#end > bytes.length) {
      return this.#readCarefully(bytes, at, reading);
    }
    // Without generated code, the fastest way to an object is to copy one that has the right shape
    // and to fill it in a for-in loop, whose keys engines turn into plain offsets.
    const value = { ...this.#blank };
    const members = this.#valued;
    let i = 0;
    try {
      for (const name in value) {
        // Any key after the last is one that someone has added to Object.prototype.
        if (i === members.length) break;
        const { codec } = members[i];
        value[name] = codec.window
          ? codec.window.read(bytes, at)
          : codec.read(bytes, at, reading, value);
        i++;
      }
    } catch (thrown) {
      throw within(thrown, members[i].name, at + byteOf(members[i].start));
    }
    return value;
  }

  #readCarefully(bytes: Uint8Array, at: number, reading: Reading): Scope {
    const value = { ...this.#blank };
    const { rows } = reading;
    let extra = 0;
    for (const member of this.members) {
      const firstRow = rows?.length ?? 0;
      try {
        const part = readChecked(member, bytes, at + extra, reading, value);
        if (member.spec.kind !== "padding") value[member.name] = part;
      } catch (thrown) {
        throw within(thrown, member.name, at + extra + byteOf(member.start));
      }
      if (rows) nameRows(rows, firstRow, member.name);
      extra += reading.extra;
    }
    reading.extra = extra;
    return value;
  }

  write(value: unknown, output: ByteBuffer, at: number): void {
    if (typeof value !== "object" || value === null) throw wrongValue("an object", value);
    const lengthBefore = output.length;
    const scope: Scope = this.#varies ? { ...this.#blank } : this.#blank;
    for (const { name, spec, start, codec } of this.members) {
      const memberAt = at + output.length - lengthBefore;
      const part = (value as Scope)[name];
      try {
        codec.write(part, output, memberAt, scope);
      } catch (thrown) {
        throw within(thrown, name, memberAt + byteOf(start));
      }
      // A length must see what a decode will: constants filled in, and codes by their names.
      if (this.#varies) {
        scope[name] = spec.varies ? part : codec.read(output.bytes, memberAt, new Reading(), scope);
      }
    }
  }
}
