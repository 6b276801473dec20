// Hex that the library wrote must read back. hex_sweep.ts says how hex_sweep.json was recorded.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { encodeHex, HexFormat } from "../../mod.ts";
import { outcome } from "../hex/outcome.ts";
import { fromRoot } from "../support/process.js";
import { IS_QUICK } from "../support/depth.ts";
import { sampleBytes, samplesByStyle } from "./hex_sweep.ts";

const READ_BACK: Record<string, string> = JSON.parse(
  readFileSync(fromRoot("tests/promises/hex_sweep.json"), "utf8"),
);

/** Text that a format can write, but that is more often something else. docs/hex.md lists it. */
const EXCEPTIONS = [
  /^\s*[\da-f]{64} {2}[\da-f]{2,4} ?$/i, // sha256sum of a file named "db" or "cafe"
  /^0x[\da-f]{2}:\t0x[\da-f]{2}$/, // one byte from gdb
];

function assertReadBack(text: string, bytes: Uint8Array): void {
  assertEquals([text, outcome(text)], [text, Buffer.from(bytes).toString("hex")]);
}

test("parseHex reads whatever encodeHex writes, with or without a line ending", () => {
  const samples = Array.from(
    { length: IS_QUICK ? 200 : 4000 },
    (_, seed) => sampleBytes(seed % (seed % 4 ? 10 : 70), seed),
  );
  // Each length of what looks like a binary literal, and each first byte.
  for (let i = 0; i < 40; i++) samples.push(Uint8Array.of(0x0b, ...new Array(i).fill(0x10)));
  for (let i = 0; i < 256; i++) samples.push(Uint8Array.of(i), Uint8Array.of(i, 0x10, 0, 0));
  for (const bytes of samples) {
    assertReadBack(encodeHex(bytes), bytes);
    assertReadBack(`${encodeHex(bytes, { upperCase: true })}\n`, bytes);
    assertReadBack(`${encodeHex(bytes)}\n`, bytes);
  }
});

test("parseHex reads each HexFormat output that the first release read", { skip: IS_QUICK }, () => {
  let count = 0;
  for (const [style, samples] of samplesByStyle()) {
    const mask = BigInt(`0x${READ_BACK[style]}`);
    for (const { options, bytes } of samples.filter((_, i) => mask >> BigInt(i) & 1n)) {
      const text = new HexFormat(options).format(bytes);
      if (EXCEPTIONS.some((exception) => exception.test(text))) continue;
      assertReadBack(text, bytes);
      count++;
    }
  }
  assert(count > 15_000, `only ${count} samples were checked`);
});
