// The time and peak memory of drawing a long recording, at one size and at ten times that size:
// npm run bench:memory. Each case has a process of its own, so that the peak is its own.

import process from "node:process";
import { fileURLToPath } from "node:url";
import * as f from "../../mod.ts";
import { capture } from "../../scripts/tools.js";
import { figure, printTable } from "../table.ts";

const SAMPLES: Record<string, f.FieldLike> = {
  "typedArray of int(16)": f.typedArray(f.int(16), f.rest),
  "array of int(16)": f.array(f.int(16), f.rest),
  "array of uint(8)": f.array(f.uint(8), f.rest),
  "array of float(32)": f.array(f.float(32), f.rest),
  "array of one-byte varints": f.array(f.varint(32), f.rest),
};

function measure(name: string, size: number, missing: number, job: string): number[] {
  const layout = f.struct({ samples: f.sized(f.uint(32), SAMPLES[name]) });
  const bytes = new Uint8Array(4 + size - missing);
  for (let i = 0; i < bytes.length; i++) bytes[i] = i * 7 & 0x3f;
  new DataView(bytes.buffer).setUint32(0, size);
  const start = performance.now();
  if (job === "decode") layout.decode(bytes);
  else if (f.renderDissection(f.dissect(layout, bytes)).includes("!") !== missing > 0) {
    throw new Error("The picture is wrong");
  }
  return [performance.now() - start, process.resourceUsage().maxRSS / 1024];
}

function inProcess(...args: Parameters<typeof measure>): number[] {
  const command = [process.execPath, ...process.versions.bun ? [] : ["run", "-A"]];
  return JSON.parse(
    `${capture([...command, fileURLToPath(import.meta.url), JSON.stringify(args)])}`,
  );
}

if (process.argv[2]) {
  console.log(
    JSON.stringify(measure(...JSON.parse(process.argv[2]) as Parameters<typeof measure>)),
  );
} else {
  const shown = ([time, memory]: number[]): string => `${figure(time)} ms, ${memory.toFixed(0)} MB`;
  const rows = Object.keys(SAMPLES).flatMap((name) =>
    [0, 1001].map((missing) => [
      missing ? `${name}, cut short` : name,
      ...[1e6, 1e7].map((size) => shown(inProcess(name, size, missing, "dissect"))),
      missing ? "" : shown(inProcess(name, 1e7, 0, "decode")),
    ])
  );
  printTable(["Dissect and draw", "1 MB", "10 MB", "Only decode 10 MB"], rows);
}
