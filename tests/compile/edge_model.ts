// Small random layouts of every kind of field, for comparing a compiled layout with the ordinary one.
// Each is drawn as source text, so that a failure can be pasted into a test.

import * as f from "../../mod.ts";
import { diceOf } from "../layout/model.ts";
import { type Dice, times } from "../layout/model_parts.ts";
import { FILLED } from "../layout/tangled_model.ts";
import { seededBytes } from "../support/property.js";

/** A field as source text, with its fixed bits beyond whole bytes and a way to draw an input. */
type Part = [code: string, draw: () => unknown, phase?: number];

/** What the callbacks have been given since this was last cleared. */
export const seen = new Set<string>();

function show(value: unknown): string {
  if (typeof value !== "object" || value === null) {
    return `${typeof value} ${Object.is(value, -0) ? "-0" : String(value)}`;
  }
  const { length = 0 } = value as unknown[];
  return `${value.constructor.name}(${length > 20 ? length : Object.values(value).map(show)})`;
}

const shared = new Uint8Array(1 << 15);

/** What the source text can use, besides fixint. */
const HELPERS = {
  u8: f.uint(8),
  /** Notes what a callback was given, and returns `result`. */
  see: <T>(value: unknown, result: T): T => (seen.add(show(value)), result),
  sum: (bytes: Uint8Array) => bytes.reduce((sum, byte) => (sum * 3 + byte) % 251, 1),
  /** Returns a view of one buffer that every call reuses. */
  reused(list: number[]): Uint8Array {
    if (!Array.isArray(list) || !list.every((byte) => byte === (byte & 255))) {
      throw new TypeError("no");
    }
    shared.fill(0xcc, 0, 256).set(list);
    return shared.subarray(0, list.length);
  },
};

function integer(dice: Dice): Part {
  const bits = dice.pick([
    1 + dice.roll(64),
    1 + dice.roll(128),
    dice.pick([8, 16, 31, 32, 33, 53, 54, 64]),
  ]);
  const signed = bits > 1 && dice.roll(2) === 0;
  const isClass = dice.roll(3) === 0;
  const type = signed ? f.intType(bits) : f.uintType(bits);
  function draw() {
    const value = type.wrap(dice.big());
    return isClass ? value : bits > 53 ? value.toBigInt() : value.toNumber();
  }
  return [`${signed ? "int" : "uint"}${isClass ? "Type" : ""}(${bits})`, draw, bits % 8];
}

function leaf(dice: Dice): Part {
  const small = () => dice.roll(3);
  const orFilled = (value: unknown) => () => dice.roll(2) ? FILLED : value;
  const word = () => dice.pick(["", "a", "hi", "é"]);
  const encoding = dice.pick(["leb128", "leb128", "leb128", "sleb128", "zigzag", "vlq", "quic"]);
  const names = `Array.from({ length: ${dice.pick([2, 32, 33])} }, (_, i) => "n" + i)`;
  const gap = 1 + dice.roll(80);
  return dice.pick<Part>([
    ...times(4, () => integer(dice)),
    ["u8", small],
    ["flag", () => dice.roll(2) === 0, 1],
    [`pad(${gap})`, () => FILLED, gap % 8],
    [`float(${dice.pick([16, 32, 32, 64])})`, () => dice.pick([0.1, -0, 1.5, NaN, -1 / 3])],
    [
      `varint(${dice.pick([5, 7, 8, 32, 32, 53, 62, "UInt32"])}, { encoding: "${encoding}" })`,
      () => dice.pick([0, 1, 15, 15, 127, 128, 20_000]),
    ],
    [
      `enumeration(${dice.pick(["u8", "int(16)", "uint(40)", "UInt16", "varint(32)"])}, ${names})`,
      () => dice.pick(["n0", "n1", 1, 99]),
    ],
    [`cString({ charset: "${dice.pick(["UTF-8", "UTF-16LE"])}" })`, word],
    dice.pick<Part>([
      ["constant(u8, 1)", orFilled(1)],
      ["constant(float(32), 0)", orFilled(0)],
      ["constant(float(64), -0)", orFilled(-0)],
      ["constant(int(8), -1)", orFilled(-1)],
      ["constant(varint(32), 300)", orFilled(300)],
      ['constant(text(u8), "ok")', orFilled("ok")],
      ["constant(UInt16, 7)", orFilled(f.UInt16.from(7))],
      ["constant(bytes(2), [1, 2])", orFilled([1, 2])],
      ["constant(array(varint(32), 2), [1, 2])", orFilled([1, 2])],
      ["constant(bytes(u8), [1, 2])", orFilled(Uint8Array.of(1, 2))],
      ["constant(mapped(bytes(1), (b) => [...b], reused), [3])", orFilled([3])],
    ]),
    ["peek(u8)", () => FILLED],
    [
      `word({ a: uint(3), b: int(13) }, { byteOrder: "${dice.pick(["big", "little"])}" })`,
      () => ({ a: small(), b: -small() }),
    ],
    ["swapWords(uint(32))", () => 0x01020304],
    ["mapped(u8, (n) => [n], (list) => reused(list)[0])", () => [small()]],
  ]);
}

/** A field that takes `length`, with a draw of `size()` bytes or elements. */
function measured(dice: Dice, depth: number, length: string, size: () => number): Part {
  const list = () => times(size(), () => dice.roll(3));
  const charset = dice.pick(["UTF-8", "latin1", "UTF-16LE"]);
  const letters = (count: number) => dice.pick([..."aaé"]).repeat(count);
  return dice.pick<() => Part>([
    () => [`bytes(${length}, { copy: ${dice.roll(2) === 0} })`, () => Uint8Array.from(list())],
    () => [`bytes(${length}, { copy: false })`, () => Uint8Array.from(list())],
    () => [`mapped(bytes(${length}), (b) => [...b], reused)`, list],
    () => [`text(${length}, { charset: "${charset}" })`, () => letters(size())],
    () => [
      `text(${length}, { charset: "${charset}", padding: "${dice.pick([" ", "\\0"])}" })`,
      () => letters(size() >> dice.roll(3)),
    ],
    () => [`sized(${length}, bytes(rest))`, () => Uint8Array.from(list())],
    () => [`sized(${length}, struct({ list: array(u8, rest) }))`, () => ({ list: list() })],
    () => {
      const element = dice.pick(["u8", "int(16)", "int(24)", "float(32)", "varint(32)", "uint(4)"]);
      return [`${dice.pick(["array", "typedArray"])}(${element}, ${length})`, list];
    },
    () => {
      const [code, draw] = given(anyPart(dice, depth + 1));
      return [`array(${code}, ${length})`, () => times(size(), draw)];
    },
  ])();
}

/** A field that can be a length. */
function counter(dice: Dice): string {
  return dice.pick([
    "u8",
    "int(8)",
    "uint(16)",
    "uint(64)",
    "UInt16",
    "varint(32)",
    "varint(32)",
    "varint(6)",
    'varint(30, { encoding: "quic" })',
    "mapped(u8, (n) => n * 2, (n) => n >> 1)",
    "mapped(varint(32), (n) => n - 126, (n) => n + 126)",
    "mapped(bytes(1), ([n]) => n, (n) => reused([n]))",
    "mapped(bytes(9), ([n]) => n, (n) => reused(Array(9).fill(n)))",
    "swapWords(uint(32))",
  ]);
}

function given([code, draw, phase]: Part): Part {
  return [code, () => [draw()].find((value) => value !== FILLED), phase];
}

function wholeBytes(part: Part): Part {
  const [code, draw, phase] = given(part);
  return phase ? [`struct({ it: ${code}, gap: pad(${8 - phase}) })`, () => ({ it: draw() })] : part;
}

function withNoFixedBits(dice: Dice): Part {
  return dice.pick<Part>([
    ["array(u8, { until: (n) => n === 0 })", () => [...times(dice.roll(3), () => 1), 0]],
    ["bytes(() => 3)", () => Uint8Array.of(1, 2, 3)],
    ["when(() => true, u8)", () => 1],
  ]);
}

function structOf(dice: Dice, depth: number): Part {
  const members: [name: string, ...Part][] = [];
  const add = (
    ...part: Part
  ) => (members.push([`m${depth}_${members.length}`, ...part]), members.at(-1)![0]);
  const part = () => anyPart(dice, depth + 1);
  const body = () => wholeBytes(part());
  const read = (name: string) =>
    dice.roll(4) ? `({ ${name} }) => see(${name}` : `(e) => see(e.${name}`;
  const groups = [
    () => add(...part()),
    () => add(...part()),
    () => {
      add(...part());
      add(`align(${dice.pick([2, 4, 8])})`, () => FILLED, NaN);
    },
    () => {
      // A struct with no fixed bits has no other reason to check where it ends.
      const name = add(...withNoFixedBits(dice));
      if (dice.roll(2)) add(`bytes(${read(name)}, 1))`, () => Uint8Array.of(7));
      add(`align(${dice.pick([2, 4, 8])})`, () => FILLED, NaN);
    },
    () => add(`when(${read(add(...part()))}, ${dice.pick(["true", "1"])}), u8)`, () => 7),
    () => add(...measured(dice, depth, `${read(add(...part()))}, 2)`, () => 2)),
    () => {
      let size = 0;
      const name = add(counter(dice), () => (size = dice.roll(4), dice.roll(3) ? FILLED : size));
      for (let i = dice.roll(3); i > 0; i--) {
        const early = measured(dice, depth, `({ ${name} }) => ${name}`, () => size);
        const chosen = `choice("${name}", { 0: u8 }, uint(16))`;
        add(
          ...dice.pick<Part>([part(), early, [
            `struct({ it: ${early[0]} })`,
            () => ({ it: early[1]() }),
          ], [chosen, () => 1]]),
        );
      }
      for (let i = dice.roll(2); i >= 0; i--) {
        add(...measured(dice, depth, `"${name}"`, () => size));
      }
    },
    () => {
      // A length that writes itself is checked, not filled in.
      const name = add(dice.pick(["constant(u8, 2)", "constant(varint(32), 2)"]), () => FILLED);
      add(...measured(dice, depth, `"${name}"`, () => 2));
    },
    () => {
      // A length in the middle of two bytes, which is patched in between their other bits.
      let size = 0;
      add("uint(4)", () => 15, 4);
      const name = add(counter(dice), () => (size = dice.roll(4), FILLED));
      add("uint(4)", () => 15, 4);
      add(...measured(dice, depth, `"${name}"`, () => size));
    },
    () => {
      // An inner struct reads a member that depends on its own siblings.
      const length = add("u8", () => dice.roll(2) ? 2 : FILLED);
      const rule = dice.roll(2) ? `"${length}"` : `${read(length)}, 2)`;
      const name = add(...measured(dice, depth, rule, () => 2));
      const inner = `struct({ ${length}: u8, it: bytes(${read(name)}, 1)) })`;
      add(inner, () => ({ [length]: 5, it: Uint8Array.of(7) }));
    },
    () => {
      // The footer is in an outer struct, which cannot know how much of the inner one varies.
      const [code, draw] = measured(dice, depth, "rest", () => dice.roll(3));
      add(`struct({ a: bytes(u8), b: ${code} })`, () => ({ a: Uint8Array.of(1, 2), b: draw() }));
      add("uint(16)", () => 0x0102);
    },
    () => {
      const sum = dice.pick([
        "u8",
        "uint(16)",
        "varint(32)",
        "mapped(bytes(1), ([n]) => n, (n) => reused([n]))",
      ]);
      const place = dice.pick(["before", "inside", "after"]);
      const [first, last] = { before: [1, 2], inside: [0, 2], after: [0, 1] }[place]!
        .map((i) => `"m${depth}_${members.length + i}"`);
      const options = `{ copy: ${dice.roll(2) === 0}, check: ${dice.roll(4) > 0} }`;
      const all: Part[] = [body(), body()];
      all.splice(place === "before" ? 0 : place === "inside" ? 1 : 2, 0, [
        `computed(${sum}, [${first}, ${last}], sum, ${options})`,
        () => FILLED,
      ]);
      for (const each of all) add(...each);
    },
    () => {
      let index = 0;
      const [tag, keys, values] = dice.pick<[string, unknown[], unknown[]?]>([
        ["u8", [0, 1]],
        ["int(40)", [-1, 1]],
        ["uint(64)", [0, 1], [0n, 1n, 2n]],
        ["UInt8", [0, 1]],
        ["float(32)", [NaN, 1]],
        ["text(1)", ["a", "1"], ["a", "1", "c"]],
        ['enumeration(u8, ["a", "b"])', ["a", "b"], [0, "b", 2]],
      ]);
      const name = add(tag, () => (values ?? [...keys, 2])[index = dice.roll(3)]);
      const cases = times(3, () => dice.roll(4) ? body() : ["empty", () => FILLED] as Part);
      const otherwise = dice.roll(3) ? `, ${cases[2][0]}` : "";
      const code = `choice("${name}", { "${keys[0]}": ${cases[0][0]}, "${keys[1]}": ${
        cases[1][0]
      } }${otherwise})`;
      add(dice.roll(4) ? code : `sized(${counter(dice)}, ${code})`, () => cases[index][1]());
    },
    () => {
      let isOn = false;
      const name = add("flag", () => isOn = dice.roll(2) === 0, 1);
      if (dice.roll(2)) add("uint(7)", () => 5, 7);
      const [code, draw] = body();
      const field = dice.roll(2)
        ? `when("${name}", ${code})`
        : `choice("${name}", { true: ${code}, false: empty })`;
      add(field, () => isOn ? draw() : FILLED);
    },
  ];
  for (let i = dice.roll(depth === 0 ? 3 : 2); i >= 0; i--) dice.pick(groups)();
  // After `align`, which is marked with NaN, the count starts again.
  const phase = members.reduce((sum, [, , , bits = 0]) => Number.isNaN(bits) ? 0 : sum + bits, 0) %
    8;
  if (phase > 0) add(`uint(${8 - phase})`, () => 1);
  return [
    `struct({ ${members.map(([name, code]) => `${name}: ${code}`).join(", ")} })`,
    () =>
      Object.fromEntries(
        members.map(([name, , draw]) => [name, draw()]).filter(([, value]) => value !== FILLED),
      ),
  ];
}

function wrapped(dice: Dice, depth: number): Part {
  const [code, draw] = given(wholeBytes(anyPart(dice, depth + 1)));
  const list = () => times(dice.roll(3), draw);
  return dice.pick<Part>([
    [`sized(${counter(dice)}, ${code})`, draw],
    [`sized(${counter(dice)}, struct({ it: ${code}, last: u8 }))`, () => ({ it: draw(), last: 2 })],
    [`when(rest, ${code})`, () => dice.roll(2) ? draw() : FILLED],
    [`lazy(() => ${code})`, draw],
    [`littleEndian(${code})`, draw],
    [`mapped(${code}, (it) => ({ it }), ({ it }) => it)`, () => ({ it: draw() })],
    [`array(${code}, { until: (it) => see(it, true) })`, () => [draw()]],
    withNoFixedBits(dice),
    [`array(${code}, rest)`, list],
    [`array(${code}, { before: 9 })`, list],
    [
      `struct({ list: array(${code}, { before: [9, 8] }), end: constant(uint(16), 0x0908) })`,
      () => ({ list: list() }),
    ],
  ]);
}

function anyPart(dice: Dice, depth: number): Part {
  const kind = dice.roll(depth > 2 ? 4 : 9);
  if (kind < 4) return leaf(dice);
  if (kind === 4) {
    const size = dice.pick([0, 1, 3, 8, 9, 17]);
    return measured(dice, depth, `${size}`, () => size);
  }
  if (kind === 5) {
    return measured(dice, depth, dice.roll(5) ? counter(dice) : "rest", () => dice.roll(4));
  }
  return kind < 8 ? wrapped(dice, depth) : structOf(dice, depth);
}

const NAMES = { ...f, ...HELPERS };

/** The layout that some source text defines. */
export function layoutFrom(code: string): f.Layout<unknown> {
  return new Function(...Object.keys(NAMES), `return ${code}`)(...Object.values(NAMES));
}

/** A layout, with a way to draw an input for it. Most inputs are valid. */
export function edgeLayout(seed: number) {
  const dice = diceOf([...new Uint16Array(seededBytes(8002, Math.imul(seed, 0x9e3779b1)).buffer)]);
  while (true) {
    const [body, draw] = dice.roll(6) ? structOf(dice, 0) : given(wholeBytes(anyPart(dice, 0)));
    const code = `layoutOf(${body}, { byteOrder: "${dice.pick(["big", "little"])}" })`;
    try {
      return { layout: layoutFrom(code), code, draw };
    } catch (error) {
      if (!/^Cannot (define|swap|make|set) /.test((error as Error).message)) throw error;
    }
  }
}
