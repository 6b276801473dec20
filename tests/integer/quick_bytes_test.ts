// The quick paths of reads and writes, against bigint and against the paths that they stand in for.

import { Buffer } from "node:buffer";
import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { OverflowError } from "../../mod.ts";
import { seededBytes } from "../support/property.js";
import { SPECS } from "../support/types.js";
import { without } from "./without.ts";

const ORDERS = ["BigEndian", "LittleEndian"] as const;

/** The number in some bytes, by way of hex. */
function numberOf(bytes: Uint8Array, order: string, isUnsigned: boolean): bigint {
  const big = order === "BigEndian" ? bytes : bytes.toReversed();
  const pattern = BigInt(`0x0${Buffer.from(big).toString("hex")}`);
  return isUnsigned ? pattern : BigInt.asIntN(bytes.length * 8, pattern);
}

/** A view that hides its buffer, without which the slow paths fail. */
function sealedView(buffer: ArrayBufferLike, offset?: number, length?: number): DataView {
  return Object.defineProperty(new DataView(buffer, offset, length), "buffer", {
    get() {
      throw new Error("The slow path asked for the buffer");
    },
  });
}

/** The result as text, or the error with its class and message. */
function outcome(run: () => unknown): string {
  try {
    return `${run()}`;
  } catch (error) {
    return `${error}`;
  }
}

/** Offsets and lengths around the ends of 20 bytes, and what is no offset or length. */
function placesFor(count: number): unknown[] {
  const wrong = [-1, 0.5, NaN, Infinity, 2 ** 32, 2 ** 53, "1", 1n, null, true, Symbol(), [1]];
  return [undefined, -0, 0, 1, count, count + 1, 20 - count, 21 - count, 20, 21, ...wrong];
}

for (const { type, name, signed, fits } of SPECS) {
  const count: number = type.byteCount;

  for (const order of ORDERS) {
    const [read, tryRead] = [`read${order}`, `tryRead${order}`];
    const [write, tryWrite] = [`write${order}`, `tryWrite${order}`];

    test(`${name}: ${read} with options needs no bigint up to the full width`, () => {
      for (let length = 0; length <= count + 1; length++) {
        for (const end of [0x00, 0x7f, 0x80, 0xff]) {
          // The source starts inside its buffer, and the number at offset 1 of the source.
          const source = seededBytes(length + 3, length + end).subarray(2);
          const bytes = source.subarray(1);
          bytes[order === "BigEndian" ? 0 : length - 1] = end;
          const view = new DataView(source.buffer, 2);
          for (const isUnsigned of [false, true]) {
            const exact = numberOf(bytes, order, isUnsigned);
            for (const from of [source, view]) {
              for (const more of [{}, { length }]) {
                const run = (method: string) =>
                  type[method](from, { isUnsigned, offset: 1, ...more });
                if (!fits(exact)) {
                  assertThrows(() => run(read), OverflowError, `${exact} is outside`);
                  assertEquals(run(tryRead), undefined);
                  continue;
                }
                const both = () => [run(read), run(tryRead)];
                const values = length > 0 && length <= count ? without(type, "wrap", both) : both();
                assertEquals(values, [type.wrap(exact), type.wrap(exact)]);
              }
            }
          }
        }
      }
    });

    test(`${name}: ${read} and ${write} use a DataView as it is, within its bounds`, () => {
      for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
        for (let seed = 0; seed < 8; seed++) {
          const bytes = seededBytes(count, seed);
          const value = type.wrap(numberOf(bytes, order, !signed));
          for (const [method, result] of [[write, count], [tryWrite, true]] as const) {
            const all = new Uint8Array(new Memory(count + 4)).fill(7);
            const view = sealedView(all.buffer, 1, count + 2);
            const offset = seed % 3;
            assertEquals(value[method](view, offset), result);
            const expected = Array(count + 4).fill(7).toSpliced(1 + offset, count, ...bytes);
            assertEquals([...all], expected);
            assertEquals([type[read](view, offset), type[tryRead](view, offset)], [value, value]);
          }
        }
      }
    });

    test(`${name}: ${tryRead} and ${tryWrite} make no second view of a Uint8Array`, () => {
      const bytes = new Uint8Array(count + 1);
      without(bytes, "subarray", () => {
        assertEquals(type.MAX[tryWrite](bytes, 1), true);
        assertEquals(type[tryRead](bytes, 1), type.MAX);
      });
    });

    test(`${name}: ${read} gives the results and errors of an array, which has no quick path`, () => {
      const source = seededBytes(22).subarray(1, 21);
      const places = placesFor(count);
      const options = [
        ...places.flatMap((offset) => [
          { isUnsigned: signed, offset },
          ...places.map((length) => ({ isUnsigned: !signed, offset, length })),
        ]),
        ...[undefined, null, 0, "true"].map((isUnsigned) => ({ isUnsigned, length: 1 })),
        { isUnsigned: true, length: 1, ofset: 1 },
        Object.assign(Object.create({ inherited: 1 }), { isUnsigned: true, length: 1 }),
        Object.create({ isUnsigned: false, length: 1 }),
        { isUnsigned: true, offset: type.ONE },
        {},
      ];
      const sources = [[...source], source, new DataView(source.buffer, 1, 20)];
      for (const at of [...places, ...options]) {
        for (const method of [read, tryRead]) {
          const [slow, ...quick] = sources.map((from) => outcome(() => type[method](from, at)));
          assertEquals(quick, [slow, slow]);
        }
      }
    });

    test(`${name}: ${write} into a DataView does what it does into any other view`, () => {
      const value = type.readBigEndian(seededBytes(count));
      for (const offset of placesFor(count)) {
        for (const method of [write, tryWrite]) {
          const [slow, ...quick] = [Int8Array, DataView, Uint8Array].map((View) => {
            const buffer = new ArrayBuffer(22);
            const result = outcome(() =>
              value[method](Reflect.construct(View, [buffer, 1, 20]), offset)
            );
            return `${result} ${new Uint8Array(buffer)}`;
          });
          assertEquals(quick, [slow, slow]);
        }
      }
    });

    test(`${name}: ${read} and ${write} follow a buffer as it grows and shrinks`, () => {
      const buffer = new ArrayBuffer(1, { maxByteLength: 32 });
      const views = [new DataView(buffer, 1), new Uint8Array(buffer, 1)];
      const options = { isUnsigned: !signed, length: count };
      for (const size of [count + 1, count, 32, 1]) {
        buffer.resize(size);
        const expected = size > count ? type.MAX : undefined;
        for (const view of views) {
          new Uint8Array(buffer).fill(0);
          assertEquals(type.MAX[tryWrite](view), size > count);
          assertEquals(new Uint8Array(buffer).some((byte) => byte > 0), size > count);
          assertEquals([type[tryRead](view), type[tryRead](view, options)], [expected, expected]);
        }
      }
      // guards.ts has the views that are detached.
      buffer.resize(0);
      for (const view of views) {
        assertThrows(() => type[tryRead](view), TypeError, "detached or out of bounds");
        assertThrows(() => type.MAX[write](view), TypeError, "detached or out of bounds");
      }
    });
  }
}
