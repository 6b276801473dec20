// Starting the command takes far longer than most of its cases do, so the cases of a test file share
// one process. Its standard streams are files, which grow with each case.

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, openSync, readFileSync, readSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The most that a pipe is sure to deliver in one piece. */
const LONGEST_REQUEST = 512;

type Run = (words: string[], input: string | Uint8Array) => {
  status: number;
  stdout: Uint8Array;
  stderr: Uint8Array;
} | undefined;

/** Starts `server` in `cwd`. The result runs a command line there, unless that is too long to send. */
export function connect(server: string[], cwd: string): Run {
  const folder = mkdtempSync(join(tmpdir(), "fixint-"));
  const script = `mkfifo "$0/requests" "$0/replies"; : > "$0/stdin"
    "$@" "$0" < "$0/stdin" > "$0/stdout" 2> "$0/stderr" &`;
  spawnSync("sh", ["-c", script, folder, ...server], { cwd, stdio: "ignore" });
  const requests = openSync(join(folder, "requests"), "w");
  const replies = openSync(join(folder, "replies"), "r");
  const seen = { stdout: 0, stderr: 0 };
  function news(stream: keyof typeof seen): Uint8Array {
    const added = readFileSync(join(folder, stream)).subarray(seen[stream]);
    seen[stream] += added.length;
    return added;
  }
  return (words, input) => {
    const [request, reply] = [new TextEncoder().encode(JSON.stringify(words)), new Uint8Array(1)];
    if (request.length > LONGEST_REQUEST) return undefined;
    appendFileSync(join(folder, "stdin"), input);
    writeSync(requests, request);
    if (readSync(replies, reply) === 0) throw new Error(`The command crashed: ${news("stderr")}`);
    return { status: reply[0], stdout: news("stdout"), stderr: news("stderr") };
  };
}
