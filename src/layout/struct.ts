import { checkChoice, checkOptions, checkWhole } from "../shared/arguments.ts";
import type { ByteOrder } from "../shared/byte_source.ts";
import { counted, quote } from "../shared/errors.ts";
import { staged } from "./engine/codecs/staged.ts";
import type { Spec } from "./engine/contract.ts";
import { joinPath } from "./engine/fault.ts";
import { computes, defineSpec, inherited, oncePerPlace, place, wrapSpec } from "./engine/spec.ts";
import { entriesOf, memberSpecOf } from "./engine/spec_of.ts";
import { StructCodec } from "./engine/struct/codec.ts";
import { type NamedSpec, rolesOf } from "./engine/struct/links.ts";
import { layoutInOrder } from "./layout_of.ts";
import type { StructInput, StructValue } from "./struct_types.ts";
import type { FieldLike, Layout } from "./types.ts";

/** Options for {@linkcode struct}. */
export interface StructOptions {
  /**
   * The byte order of the fields. `"big"` also fills each byte from its most significant bit, as
   * RFCs draw it. `"little"` fills from the least significant bit, as C packs bit fields on x86.
   * The default is the order of the enclosing struct, or else `"big"`.
   */
  byteOrder?: ByteOrder;
  /** The size that you expect, in bits. `struct` throws if the fields do not add up to it. */
  bits?: number;
}

/** Options for {@linkcode word}. */
export interface WordOptions {
  /**
   * How the whole integer is stored. The default is the order of the enclosing struct, or else
   * `"big"`.
   */
  byteOrder?: ByteOrder;
  /**
   * Whether the first field is at the most significant end (`"msb"`, the default) or the least.
   */
  bitOrder?: "msb" | "lsb";
}

function refusal(action: string, name: string, cause: string): RangeError {
  return new RangeError(`Cannot ${action}: field ${quote(name)} ${cause}`);
}

function membersOf(action: string, fields: unknown): NamedSpec[] {
  let bits = 0;
  let varies = false;
  let taker: NamedSpec | undefined;
  return entriesOf(action, "field", fields).map(([name, field]) => {
    if (/^(0|[1-9]\d*)$/.test(name)) {
      throw refusal(action, name, "needs another name, because objects put numeric keys first");
    }
    const given = memberSpecOf(action, `field ${quote(name)}`, field);
    const last = given.after?.(bits, varies) ?? given;
    // Where the rest may not have been taken, a later field can still take it.
    if (taker && last.varies && (taker[1].takesRest === "always" || last.takesRest === "never")) {
      const cause = `follows ${
        quote(taker[0])
      }, which reads all the remaining bytes, so it needs a fixed size`;
      throw refusal(action, name, cause);
    }
    if (last.takesRest !== "never") taker = [name, last];
    bits += last.bits;
    varies ||= last.varies;
    return [name, last];
  });
}

function structSpec(action: string, members: readonly NamedSpec[]): Spec {
  const roles = rolesOf(members, (name, cause) => refusal(action, name, cause));
  const bits = members.reduce((total, [, spec]) => total + spec.bits, 0);
  const siblings = new Map(members.map(([name, spec], index) => [name, { index, spec }]));
  return defineSpec({
    ...inherited(members.map(([, spec]) => spec)),
    category: "other",
    bits,
    // Names reach no further than their own struct.
    links: [],
    codecAt: oncePerPlace((where) => {
      let end = where.start;
      const placed = members.map(([, spec], i) => {
        end += spec.bits;
        const footer = where.start + bits - end + where.footer;
        return { ...place(spec, { ...where, siblings, footer }, end - spec.bits), ...roles[i]! };
      });
      return new StructCodec(placed, end);
    }),
    boxes: (label, order) =>
      members.flatMap(([name, spec]) => spec.boxes(joinPath(label, name), order)),
  });
}

/**
 * Describes a message as named fields, stored one after another with no hidden alignment. The
 * result is a {@linkcode Layout}, which decodes bytes to an object and encodes an object to bytes.
 * A struct can also be a field of another struct.
 *
 * @example Decode and encode a VLAN tag
 * ```ts
 * import { flag, struct, uint } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Vlan = struct({ priority: uint(3), canDrop: flag, id: uint(12) });
 * const tag = Vlan.decode([0xa0, 0xca]);
 * assertEquals(tag, { priority: 5, canDrop: false, id: 202 });
 * assertEquals(Vlan.encode({ ...tag, id: 1 }), Uint8Array.of(0xa0, 0x01));
 * ```
 *
 * @param fields The fields by name, in the order in which they are stored.
 * @param options The byte order, and an optional check of the total size.
 * @returns A layout whose value has one property for each field that is not padding.
 * @throws {RangeError} If the fields do not add up to whole bytes, or a field refers to a name that
 *   the struct does not have.
 */
export function struct<Fields extends Readonly<Record<string, FieldLike>>>(
  fields: Fields,
  options?: StructOptions,
): Layout<StructValue<Fields>, StructInput<Fields>> {
  const action = "define a struct";
  const { byteOrder, bits } = checkOptions(action, options, ["byteOrder", "bits"]);
  const spec = structSpec(action, membersOf(action, fields));
  const layout = layoutInOrder<StructValue<Fields>, StructInput<Fields>>(action, spec, byteOrder);
  if (bits !== undefined && (checkWhole(action, "bits", bits) !== spec.bits || spec.varies)) {
    const total = spec.varies ? "vary in size" : `come to ${spec.bits}`;
    throw new RangeError(`Cannot ${action} of ${counted(bits, "bit")}: its fields ${total}`);
  }
  return layout;
}

/**
 * Describes one whole integer that is cut into bit fields, such as a register. Use it instead of
 * {@linkcode struct} when the integer is stored little-endian but its fields are numbered from the
 * top bit, or the other way round. The result is a {@linkcode Layout}, and can also be a field.
 *
 * @example A date packed into a little-endian 16-bit word
 * ```ts
 * import { uint, word } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * const Day = word({ month: uint(4), day: uint(5), year: uint(7) }, { byteOrder: "little" });
 * assertEquals(Day.decode([0x91, 0x13]), { month: 1, day: 7, year: 17 });
 * ```
 *
 * @param fields The bit fields by name. Each must have a fixed size, and no byte order of its own.
 * @param options How the integer is stored, and from which end the fields are cut.
 * @throws {RangeError} If the fields do not add up to whole bytes.
 */
export function word<Fields extends Readonly<Record<string, FieldLike>>>(
  fields: Fields,
  options?: WordOptions,
): Layout<StructValue<Fields>, StructInput<Fields>> {
  const action = "define a word";
  const { byteOrder, bitOrder = "msb" } = checkOptions(action, options, ["byteOrder", "bitOrder"]);
  const members = membersOf(action, fields);
  const misfit = members.find(([, spec]) =>
    spec.category === "other" || spec.varies || spec.hasOwnOrder || spec.looksAhead ||
    computes(spec)
  );
  if (misfit) {
    throw new RangeError(
      `Cannot ${action}: field ${
        quote(misfit[0])
      } must be plain bits: a number, a flag or padding, with a fixed size and no byte order of its own`,
    );
  }
  const cut = structSpec(action, members);
  // Cutting from the top is what a big-endian struct does, and from the bottom a little-endian one.
  // Where the word is stored the other way round, its bytes are reversed first.
  const cutOrder = checkChoice(action, "bitOrder", bitOrder, ["msb", "lsb"]) === "msb"
    ? "big"
    : "little";
  return layoutInOrder(
    action,
    wrapSpec(cut, "reorders", {
      codecAt: (where) =>
        where.order === cutOrder ? cut.codecAt(where) : staged(
          place(cut, { ...where, order: cutOrder }, 0),
          { ...where, bits: cut.bits, reversedBy: 1 },
        ),
      boxes: (label, order) =>
        cut.boxes(label, cutOrder)
          .map((box) =>
            order === cutOrder
              ? box
              : { ...box, note: `in a ${order}-endian word, from its ${bitOrder}` }
          ),
    }),
    byteOrder,
  );
}
