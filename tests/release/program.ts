// A user's program. The install tests copy it out of the checkout, type-check it and run it.

import { type BinaryInteger, Int8, type IntegerType, UInt64 } from "@fixint/fixint";
import { explain } from "@fixint/fixint/explain";
import { encodeHex, parseHex } from "@fixint/fixint/hex";
import { UInt16 } from "@fixint/fixint/integer";
import { type Infer, struct, uint } from "@fixint/fixint/layout";

function double<T extends BinaryInteger<T>>(type: IntegerType<T>, text: string): T {
  return type.parse(text).mul(2);
}

const Header = struct({ port: UInt16, id: uint(64) });
const header: Infer<typeof Header> = Header.decode(parseHex("01:bb ff ff ff ff ff ff ff ff"));

// @ts-expect-error: the types are real ones, not `any`
export const misuse = (): unknown => Int8.ONE.add(header.port);

console.log(
  header.port,
  `${double(UInt64, `${header.id}`)}`,
  encodeHex([-2]),
  explain(Int8.MIN).title,
);
