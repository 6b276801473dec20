// A user's program. The install tests copy it out of the checkout, type-check it and run it.

import { type BinaryInteger, Int8, type IntegerType, UInt64 } from "@fixint/fixint";
import { compile } from "@fixint/fixint/compile";
import { explain } from "@fixint/fixint/explain";
import { encodeHex, parseHex } from "@fixint/fixint/hex";
import { UInt16 } from "@fixint/fixint/integer";
import { choice, empty, type Infer, struct, text, uint } from "@fixint/fixint/layout";
import plugin from "@fixint/fixint/lint";

function double<T extends BinaryInteger<T>>(type: IntegerType<T>, text: string): T {
  return type.parse(text).mul(2);
}

const Header = struct({ port: UInt16, id: uint(64) });
const header: Infer<typeof Header> = Header.decode(parseHex("01:bb ff ff ff ff ff ff ff ff"));

const Message = compile(
  struct({ kind: uint(8), body: choice("kind", { 0: empty, 1: text(uint(8)) }) }),
);
const message = Message.decode(Message.encode({ kind: 1, body: "hi" }));

// @ts-expect-error: the types are real ones, not `any`
export const misuse = (): unknown => Int8.ONE.add(header.port);

console.log(
  header.port,
  `${double(UInt64, `${header.id}`)}`,
  encodeHex([-2]),
  explain(Int8.MIN).title,
  message.kind === 1 && message.body.startsWith("h"),
  plugin.name,
);
