// How long `onSkip` takes on a line that is stuck, at one size and at ten times that size:
// npm run bench:streams

import * as f from "../../mod.ts";
import { figure, printTable } from "../table.ts";

const u8 = f.uint(8);
const SLIP = { body: f.array(u8, { before: 0xc0 }), end: f.constant(u8, 0xc0) };
const SIZE = 32 << 10;
const CHUNK = 4 << 10;

/** Each frame, with the byte on which its line sticks. */
const FRAMES: [string, f.Layout<unknown, never>, number][] = [
  ["A mark and a constant", f.struct(SLIP), 0],
  ["A C string", f.struct({ name: f.cString() }), 0x41],
  ["A start byte that repeats", f.struct({ start: f.constant(u8, 0x7e), ...SLIP }), 0x7e],
];

async function milliseconds(layout: f.Layout<unknown, never>, byte: number, size: number) {
  let [sent, skipped] = [0, 0];
  const line = new ReadableStream<Uint8Array>({
    pull: (controller) =>
      (sent += CHUNK) > size
        ? controller.close()
        : controller.enqueue(new Uint8Array(CHUNK).fill(byte)),
  });
  const frames = new f.LayoutDecoderStream(layout, { onSkip: ({ length }) => skipped += length });
  const start = performance.now();
  await line.pipeThrough(frames).pipeTo(new WritableStream());
  if (skipped !== size) throw new Error("Bytes went missing");
  return performance.now() - start;
}

const rows = [];
for (const [name, layout, byte] of FRAMES) {
  const medians = [];
  for (const size of [SIZE, SIZE * 10]) {
    const times = [];
    for (let i = 0; i < 9; i++) times.push(await milliseconds(layout, byte, size));
    medians.push(times.sort((a, b) => a - b)[4]);
  }
  rows.push([
    name,
    ...medians.map((time) => `${figure(time)} ms`),
    figure(medians[1] / medians[0]),
  ]);
}
printTable(["Frame", "32 KiB", "320 KiB", "Ratio"], rows);
