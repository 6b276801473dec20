// The states in which an encode can find its scratch buffers.

import { borrow, giveBack, Writing } from "../../src/layout/engine/writing.ts";

/** Fills the buffers that the next encode will borrow, so that a bit which it does not set shows. */
export function soilScratch(byte: number) {
  const buffers = Array.from({ length: 4 }, () => borrow(2048));
  for (const buffer of buffers) {
    buffer.bytes.fill(byte, 0, 2048);
    giveBack(buffer);
  }
}

/** It grows by no more than it must, so that every step replaces `bytes` and nothing fits by luck. */
class TightWriting extends Writing {
  override reserve(count: number): void {
    // Tests of long values would take quadratic time.
    if (this.length > 600) return super.reserve(count);
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(this.length + count).fill(0xdb);
    grown.set(this.bytes.subarray(0, this.length));
    this.bytes = grown;
  }
}

/** Has the next encode borrow buffers with no room, so that code which keeps an old array shows. */
export function emptyScratch() {
  for (let i = 0; i < 4; i++) borrow(0);
  for (let i = 0; i < 4; i++) giveBack(new TightWriting(0));
}
