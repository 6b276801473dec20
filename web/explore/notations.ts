import type { Notation } from "../../src/explain/lesson.ts";
import type { SomeInteger, SomeType } from "../../src/integer/all.ts";

interface Converter {
  read(type: SomeType, text: string): SomeInteger;
  write(value: SomeInteger): string;
}

export const NOTATIONS: Record<Notation, Converter> = {
  decimal: { read: (type, text) => type.parse(text), write: (value) => `${value}` },
  hex: {
    read: (type, text) => type.fromHex(text),
    write: (value) => value.toHex({ upperCase: true }),
  },
  binary: {
    read: (type, text) => type.fromBinary(text),
    write: (value) => value.toBinary({ groupSize: 4 }),
  },
};
