// What the third release's fixtures were written from. See stored.ts for the first.

import {
  array,
  bytes,
  choice,
  computed,
  constant,
  peek,
  rest,
  sized,
  struct,
  text,
  uint,
  varint,
  when,
} from "@fixint/fixint";
import { fromRoot } from "../support/process.js";
import { sample } from "./stored.ts";

export const THIRD_FOLDER = fromRoot("tests/fixtures/release3");

const u8 = uint(8);
const xor = (covered: Uint8Array) => covered.reduce((a, b) => a ^ b, 0);

export const THIRD_LAYOUTS: Record<string, ReturnType<typeof sample>> = {
  footer: sample(
    struct({ body: bytes(rest), sum: computed(u8, "body", xor, { copy: false }) }),
    { body: Uint8Array.of(1, 2, 4), sum: 7 },
  ),
  tails: sample(
    struct({ items: array(sized(u8, struct({ id: u8, note: when(rest, text(rest)) })), 2) }),
    { items: [{ id: 1, note: undefined }, { id: 2, note: "hi" }] },
  ),
  ahead: sample(
    struct({
      first: peek(u8),
      body: choice("first", { 0: uint(16) }, u8),
      list: array(u8, { before: [0xc0, 0xc1] }),
      end: constant(uint(16), 0xc0c1),
    }),
    { first: 0, body: 9, list: [0xc0, 5], end: 0xc0c1 },
  ),
  protobuf: sample(
    struct({ a: varint(32, { encoding: "protobuf" }), b: varint(64, { encoding: "protobuf" }) }),
    { a: -2, b: 300n },
  ),
};
