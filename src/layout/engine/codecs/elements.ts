import { counted } from "../../../shared/errors.ts";
import type { Place, Placed, Spec } from "../contract.ts";
import { Fault } from "../fault.ts";
import { byteOf } from "../position.ts";
import { Reading } from "../reading.ts";
import { place } from "../spec.ts";
import type { Writing } from "../writing.ts";
import { Counter, type LengthRule } from "./counter.ts";
import { Mark } from "./mark.ts";

/** Elements that take no bytes cost memory but no input, so one value may have only this many. */
const MOST_EMPTY_ELEMENTS = 1 << 16;
const TOO_MANY = "too many array elements take no bytes";

/** How many elements there are: a length, up to the first that `until` accepts, or all before a mark. */
export interface ArrayRule extends LengthRule {
  readonly until?: (element: unknown) => unknown;
  readonly before?: Uint8Array;
}

/** Quick ways with elements of whole bytes and a fixed size. `at` is that of the first. */
export interface Bulk {
  read(bytes: Uint8Array, at: number, count: number): unknown;
  /** Returns whether it wrote them. Where not, they are written one by one, with every check. */
  write(values: ArrayLike<unknown>, bytes: Uint8Array, at: number): boolean;
}

/** What the elements are kept in. */
export interface Collection {
  from(values: unknown[]): unknown;
  bulkFor(element: Placed): Bulk | undefined;
}

/** The elements of an array at its place: what reading and writing them have in common. */
export class Elements {
  declare readonly counter: Counter;
  declare readonly until: ArrayRule["until"];
  declare readonly mark: Mark | undefined;
  declare readonly collection: Collection;
  /** The element, placed at each position within a byte that it can have. */
  declare readonly placed: Placed[];
  declare readonly first: Placed;
  /** Whether the count alone says where they end. */
  declare readonly isCounted: boolean;
  declare readonly bulk: Bulk | undefined;

  constructor(element: Spec, rule: ArrayRule, collection: Collection, where: Place) {
    const { start, isRest } = this.counter = new Counter(rule, "element", where);
    this.until = rule.until;
    this.mark = rule.before && new Mark(rule.before, where.order, this.counter);
    this.collection = collection;
    this.placed = [];
    // An array that takes the rest keeps the footer from its elements itself.
    const inside = isRest ? { ...where, footer: 0 } : where;
    for (let phase = start % 8; !this.placed[phase]; phase = (phase + element.bits) % 8) {
      this.placed[phase] = place(element, inside, phase);
    }
    this.first = this.placed[start % 8]!;
    this.isCounted = !rule.until && !rule.before;
    const isUniform = element.bits % 8 === 0 && !element.varies && this.isCounted;
    this.bulk = isUniform ? collection.bulkFor(this.first) : undefined;
  }

  /** Counts an element that takes no bytes. Without a count or `until`, nothing would end the array. */
  countEmpty(state: Reading | Writing): void {
    if (this.counter.isRest || this.mark) {
      throw new Fault(
        RangeError,
        state instanceof Reading
          ? TOO_MANY
          : "the element takes no bytes, so decoding would not find it",
      );
    }
    if (++state.emptyElements > MOST_EMPTY_ELEMENTS) throw new Fault(RangeError, TOO_MANY);
  }

  /** How many bytes `count` elements add to the array's own `bits`. */
  addedBy(count: number): number {
    const { bits } = this.first;
    if (this.counter.fixed !== undefined) return 0;
    if (count * bits % 8 === 0) return byteOf(count * bits);
    const elements = `${counted(count, "element")} of ${counted(bits, "bit")}`;
    throw new Fault(RangeError, `${elements} do not add up to whole bytes`);
  }
}
