// Runs one command line after another for `command_client.ts`, until that closes the requests.

import { openSync, readSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { run } from "../../src/cli/run.ts";

const folder = process.argv[2];
const requests = openSync(join(folder, "requests"), "r");
const replies = openSync(join(folder, "replies"), "w");
const buffer = new Uint8Array(1 << 16);

for (let count; (count = readSync(requests, buffer)) > 0;) {
  const status = await run(JSON.parse(new TextDecoder().decode(buffer.subarray(0, count))));
  // What this command left unread is not the next one's input.
  while (readSync(0, buffer) > 0);
  writeSync(replies, Uint8Array.of(status));
}
rmSync(folder, { recursive: true });
