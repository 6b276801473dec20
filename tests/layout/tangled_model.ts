// Fields that are put together with no care for whether the result makes sense, and values from so
// few bytes that marks and peeks often match by accident. Nothing here knows the right bytes: a value
// must either be refused, or come back.

import { assert } from "@std/assert";
import * as f from "../../mod.ts";
import { seededBytes } from "../support/property.js";
import { diceOf } from "./model.ts";
import { type Dice, times } from "./model_parts.ts";

/** A struct leaves out a member that draws this, and then any decoded value is right. */
export const FILLED = Symbol("filled in");

interface Tangle {
  field: f.Field<unknown>;
  /** The definition, for the message of a failure. */
  code: string;
  draw(): unknown;
}

const tangle = (code: string, field: f.FieldLike, draw: () => unknown): Tangle => ({
  code,
  field: field as f.Field<unknown>,
  draw,
});

const u8 = f.uint(8);
/** A length that takes two bytes from 1 on. */
const growing = f.mapped(f.varint(32), (n) => n - 127, (n) => n + 127);
const weightOf = (value: unknown): number =>
  typeof value === "object" && value !== null
    ? Object.values(value).reduce((sum: number, part) => sum + 1 + weightOf(part), 0)
    : Number(value ?? 0);

function leaf(dice: Dice): Tangle {
  const small = () => dice.roll(3);
  const few = () => Uint8Array.from(times(small(), small));
  const orFilled = (draw: () => unknown) => () => dice.roll(3) ? FILLED : draw();
  return dice.pick([
    tangle("u8", u8, small),
    tangle("u8", u8, small),
    tangle("u16", f.uint(16), () => small() * 256 + small()),
    tangle("constant(1)", f.constant(u8, 1), orFilled(() => 1)),
    tangle("bytes(u8)", f.bytes(u8), few),
    tangle("bytes(rest)", f.bytes(f.rest), few),
    tangle("peek(u8)", f.peek(u8), orFilled(small)),
    tangle("peek(u16)", f.peek(f.uint(16)), orFilled(small)),
    tangle("peek(bytes(u8))", f.peek(f.bytes(u8)), orFilled(few)),
  ]);
}

function structOf(dice: Dice, depth: number): Tangle {
  const members: [string, Tangle][] = [];
  const add = (member: Tangle, name = `m${members.length}`) => (members.push([name, member]), name);
  const part = () => anyTangle(dice, depth + 1);
  const nibble = () => add(tangle("u4", f.uint(4), () => dice.roll(2)));
  const isUnaligned = dice.roll(4) === 0;
  const hasLength = dice.roll(4) === 0;
  if (isUnaligned) nibble();
  let length = 0;
  if (hasLength) add(tangle("growing", growing, () => (length = dice.roll(3), FILLED)), "n");
  for (let i = dice.roll(3); i >= 0; i--) {
    const last = add(part());
    dice.pick([
      () => {},
      () => {},
      () => {},
      () => {
        const sum = f.computed(dice.pick([u8, growing]), last, (bytes) => weightOf(bytes) % 3);
        add(tangle(`computed(${last})`, sum, () => FILLED));
      },
      () => {
        const field = f.when((earlier) => weightOf(earlier[last]) % 2, u8);
        add(tangle(`when(odd ${last}, u8)`, field, () => dice.pick([undefined, 1])));
      },
      () => {
        let code = 0;
        const [name, tagField] = dice.pick([["peek(u8)", f.peek(u8)], ["u8", u8]] as const);
        const tag = add(tangle(name, tagField, () => code = dice.roll(2)));
        const [by, a, b] = [hasLength && dice.roll(2) ? "n" : tag, part(), part()];
        const draw = () => ((by === "n" ? length : code) === 0 ? a : b).draw();
        add(
          tangle(
            `choice(${by}, ${a.code}, ${b.code})`,
            f.choice(by, { 0: a.field }, b.field),
            draw,
          ),
        );
      },
    ])();
  }
  if (hasLength) {
    const [data, draw] = [f.bytes("n"), () => new Uint8Array(length)];
    add(dice.pick([
      tangle("bytes(n)", data, draw),
      tangle("when(rest, bytes(n))", f.when(f.rest, data), () => length ? draw() : undefined),
    ]));
  }
  if (isUnaligned) nibble();
  return tangle(
    `{ ${members.map(([name, { code }]) => `${name}: ${code}`).join(", ")} }`,
    f.struct(Object.fromEntries(members.map(([name, { field }]) => [name, field]))),
    () =>
      Object.fromEntries(
        members.map(([name, { draw }]) => [name, draw()]).filter(([, value]) => value !== FILLED),
      ),
  );
}

function wrapped(dice: Dice, { field, code, draw }: Tangle): Tangle {
  function given() {
    while (true) {
      const value = draw();
      if (value !== FILLED) return value;
    }
  }
  const list = () => times(dice.roll(3), given);
  const mark = dice.pick([[1], [1, 2], [0, 1, 1]]);
  const until = (element: unknown) => weightOf(element) % 2;
  return dice.pick([
    () =>
      tangle(
        `when(rest, ${code})`,
        f.when(f.rest, field),
        () => dice.roll(2) ? given() : undefined,
      ),
    () => tangle(`array(${code}, before ${mark})`, f.array(field, { before: mark }), list),
    () => tangle(`array(${code}, before ${mark})`, f.array(field, { before: mark }), list),
    () => tangle(`array(${code}, rest)`, f.array(field, f.rest), list),
    () => tangle(`array(${code}, growing)`, f.array(field, growing), list),
    () => tangle(`array(${code}, 2)`, f.array(field, 2), () => times(2, given)),
    () => tangle(`array(${code}, until odd)`, f.array(field, { until }), list),
    () => tangle(`sized(growing, ${code})`, f.sized(growing, field), draw),
    () => tangle(`sized(rest, ${code})`, f.sized(f.rest, field), draw),
    () => tangle(`lazy(${code})`, f.lazy(() => field), draw),
    () => tangle(`littleEndian(${code})`, f.littleEndian(field), draw),
    () => tangle(`swapWords(${code})`, f.swapWords(field), draw),
    () => tangle(`mapped(${code})`, f.mapped(field, (it) => [it], ([it]) => it), () => [given()]),
  ])();
}

/** Draws again wherever a definition is refused. */
function defined(make: () => Tangle): Tangle {
  while (true) {
    try {
      return make();
    } catch (error) {
      assert(/^Cannot (define|swap) /.test((error as Error).message), (error as Error).stack);
    }
  }
}

function anyTangle(dice: Dice, depth: number): Tangle {
  return defined(() => {
    const kind = depth > 3 ? 0 : dice.roll(5);
    if (kind < 2) return leaf(dice);
    return kind < 4 ? wrapped(dice, anyTangle(dice, depth + 1)) : structOf(dice, depth);
  });
}

/** A layout, with ways to draw an input for it and some bytes. */
export function tangledLayout(seed: number) {
  const dice = diceOf([...new Uint16Array(seededBytes(4002, Math.imul(seed, 0x9e3779b1)).buffer)]);
  const byteOrder = dice.pick(["big", "little"] as const);
  const { field, code, draw } = defined(() => {
    const root = structOf(dice, dice.roll(3));
    return { ...root, field: f.layoutOf(root.field, { byteOrder }) };
  });
  return {
    layout: field as f.Layout<unknown>,
    code: `seed ${seed}, ${byteOrder}: ${code}`,
    draw,
    noise: (length: number) => Uint8Array.from(times(length, () => dice.pick([0, 1, 1, 2, 127]))),
  };
}

/** A decoded value, less the members that an input left out. */
export function partsIn(input: unknown, value: unknown): unknown {
  if (Array.isArray(input) && Array.isArray(value)) {
    return value.map((element, i) => partsIn(input[i], element));
  }
  if (input?.constructor !== Object || value?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.entries(input).map(([name, part]) => [name, partsIn(part, Reflect.get(value, name))]),
  );
}
