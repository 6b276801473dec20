import type { Placed } from "../../layout/engine/contract.ts";
import type { ConstantPlan } from "../../layout/fields/constant.ts";
import type { Read } from "../reader.ts";
import type { Source } from "../source.ts";
import type { Write } from "../writer.ts";

/** For a constant such as a `Uint8Array`, which is slow to compare: a condition that its bits are wrong. */
function bitsDiffer(expected: unknown, { codec }: Placed): string | undefined {
  const known = typeof expected === "object" ? codec.knownBits!() : [];
  return known.map(({ byte, mask, value }) => `(bytes[at + ${byte}] & ${mask}) !== ${value}`).join(
    " || ",
  ) || undefined;
}

/** A condition that a variable does not hold just the constant. */
function isNot(source: Source, name: string, expected: unknown): string {
  return expected
    ? `${name} !== ${source.nameOf(expected)}`
    : `!Object.is(${name}, ${source.nameOf(expected)})`;
}

export const read: Read<ConstantPlan> = (reader, { field, fresh, check }, whole) => {
  const expected = fresh();
  const value = reader.read(field);
  const wrongBits = bitsDiffer(expected, whole);
  if (wrongBits) reader.failIf(wrongBits);
  else reader.add(`if (${isNot(reader, value, expected)}) ${reader.call(check, value)};`);
  return value;
};

export const write: Write<ConstantPlan> = (writer, { field, fresh, check }, value, whole) => {
  const expected = fresh();
  const wrongBits = bitsDiffer(expected, whole);
  // An object may reach a callback, which could change it.
  const constant = typeof expected === "object" && !wrongBits
    ? writer.call(fresh)
    : writer.nameOf(expected);
  const input = writer.variable(`${value} === undefined ? ${constant} : ${value}`);
  const from = field.varies ? writer.anchor() : "at";
  const decoded = writer.write(field, input);
  if (wrongBits) {
    writer.needScratch();
    writer.failIf(wrongBits);
  } else {
    const found = decoded?.() ?? writer.readBack(field, from, "at");
    writer.add(
      `if (${value} !== undefined && ${isNot(writer, value, expected)}) ${
        writer.call(check, found)
      };`,
    );
  }
  return () => typeof expected === "object" ? writer.call(fresh) : constant;
};
