// The quick paths between values and hex or binary digits, against bigint.

import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { OverflowError } from "../../mod.ts";
import { seededBytes } from "../support/property.js";
import { boundaries, SPECS } from "../support/types.js";
import { replacing, without } from "./without.ts";

const NOTATIONS = [["fromHex", "0x", 16], ["fromBinary", "0b", 2]] as const;

for (const spec of SPECS) {
  const { type, name, bits, pattern } = spec;
  const mixed = [1, 2, 3].map((seed) => type.readBigEndian(seededBytes(16, seed)).toBigInt());
  const exacts: bigint[] = [...boundaries(spec), ...mixed];

  test(`${name}: toHex and toBinary, with and without the runtime's toHex`, () => {
    const check = () => {
      for (const exact of exacts) {
        const value = type.from(exact);
        assertEquals(value.toHex(), pattern(exact).toString(16).padStart(bits / 4, "0"));
        assertEquals(value.toBinary(), pattern(exact).toString(2).padStart(bits, "0"));
      }
    };
    check();
    replacing(Uint8Array.prototype, "toHex", undefined, check);
    const native = replacing(Uint8Array.prototype, "toHex", () => "native", () => type.MAX.toHex());
    assertEquals(native === "native", bits > 16);
  });

  for (const [method, prefix, radix] of NOTATIONS) {
    const full = radix === 16 ? bits / 4 : bits;

    test(`${name}: ${method} reads plain digits of every length without the full parser`, () => {
      for (const exact of exacts) {
        const digits = pattern(exact).toString(radix);
        const texts = [digits, digits.padStart(full, "0"), prefix + digits]
          .flatMap((text) => [text, text.toUpperCase()]);
        const expected = texts.map(() => type.from(exact));
        // The full parser ends in `wrap`.
        assertEquals(
          without(type, "wrap", () => texts.map((text) => type[method](text))),
          expected,
        );
        assertEquals(texts.map((text) => type[method](`${text} `)), expected);
      }
    });

    test(`${name}: ${method} leaves all else to the full parser`, () => {
      const zeros = "0".repeat(full);
      assertEquals(type[method](`${zeros}1`), type.ONE);
      for (const text of [`1${zeros}`, `${prefix}1${zeros}`]) {
        assertThrows(() => type[method](text), OverflowError, `more than ${bits} bits`);
      }
      for (const text of ["", prefix]) {
        assertThrows(() => type[method](text), SyntaxError, "no digits");
      }
      for (const text of [1, undefined, null, ["1"], Object("1")]) {
        assertThrows(() => type[method](text), TypeError, "the text must be a string");
      }
      // Beyond ASCII are the codes whose low byte is a digit's.
      for (const code of [...Array(0x100).keys(), 0x130, 0x141, 0xff10, 0xd830]) {
        const character = String.fromCharCode(code);
        if (/\s|_/.test(character) || parseInt(character, radix) >= 0) continue;
        const refuses = (text: string, index: number) =>
          assertThrows(() => type[method](text), SyntaxError, `at index ${index} is not a base`);
        refuses(character + zeros.slice(1), 0);
        refuses("1".repeat(full - 1) + character, full - 1);
      }
    });
  }
}
