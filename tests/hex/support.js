import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { fromRoot } from "../support/process.js";

/** What xxd, hexdump, od, tshark, Java, Commons Codec and Netty print: see tests/oracles. */
export const RECORDED = JSON.parse(readFileSync(fromRoot("tests/fixtures/hex_tools.json"), "utf8"));

export const fromBase64 = (text) => new Uint8Array(Buffer.from(text, "base64"));
export const bytesOf = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
export const utf8 = (text) => new TextEncoder().encode(text);

/** Random bytes, runs of one byte, and text that looks like hex or like a dump's punctuation. */
export const anyBytes = fc.array(
  fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    fc.tuple(fc.constantFrom(0, 0x20, 0x61), fc.nat(70)).map(([byte, n]) => Array(n).fill(byte)),
    fc.string({ unit: fc.constantFrom(..."cafe01   |><*:"), maxLength: 20 }).map(utf8),
  ),
  { maxLength: 3 },
).map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));

/** A test that runs twice: with the engine's own hex methods, and on the table fallback. */
export function testBothPaths(name, run) {
  test(`${name} (engine)`, run);
  test(`${name} (table)`, async () => {
    const hidden = [[Uint8Array, "fromHex"], [Uint8Array.prototype, "toHex"]]
      .map(([owner, key]) => [owner, key, Object.getOwnPropertyDescriptor(owner, key)]);
    for (const [owner, key] of hidden) delete owner[key];
    try {
      await run();
    } finally {
      for (const [owner, key, descriptor] of hidden) Object.defineProperty(owner, key, descriptor);
    }
  });
}
