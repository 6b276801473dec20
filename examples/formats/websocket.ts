// A WebSocket frame (RFC 6455). Encoding picks the shortest of its three forms of length.

import {
  bytes,
  choice,
  computed,
  empty,
  enumeration,
  flag,
  struct,
  uint,
  when,
} from "@fixint/fixint";

const size = (payload: Uint8Array) => payload.length;

export const Frame = struct({
  isFinal: flag,
  extensions: uint(3),
  opcode: enumeration(uint(4), {
    continuation: 0,
    text: 1,
    binary: 2,
    close: 8,
    ping: 9,
    pong: 10,
  }),
  isMasked: flag,
  length: computed(
    uint(7),
    "payload",
    ({ length }) => length > 0xffff ? 127 : Math.min(length, 126),
  ),
  longLength: choice("length", {
    126: computed(uint(16), "payload", size),
    127: computed(uint(64), "payload", (payload) => BigInt(size(payload))),
  }, empty),
  mask: when("isMasked", bytes(4)),
  payload: bytes(({ length, longLength }) => longLength ?? length),
});

/** Masks a payload, or unmasks it. */
export function applyMask(payload: Uint8Array, mask: Uint8Array | undefined): Uint8Array {
  return mask ? payload.map((byte, i) => byte ^ mask[i % 4]!) : payload;
}
