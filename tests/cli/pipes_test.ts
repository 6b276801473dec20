import { Buffer } from "node:buffer";
import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { commandFor, inTemporaryFolder, shell } from "../support/process.js";
import { seededBytes } from "../support/property.js";
import { needing } from "../support/skip.ts";

/** Leaves a descriptor non-blocking. Node would put it back if it were let exit. */
const unblock = (fd: number): string =>
  `{ node -e 'new net.Socket({ fd: ${fd}, readable: false }); process.kill(process.pid, 9)'; } 2> /dev/null`;

needing("node")(
  "a slow, non-blocking pipe gets each byte once",
  () =>
    inTemporaryFolder((folder: string) => {
      const random = Buffer.from(seededBytes(300_000));
      // The pipe is full just before a short end, which Deno treats apart.
      const letters = Buffer.alloc(65_636, "a");
      const cases: [string, Buffer | string, Buffer | string][] = [
        ["hex", random, `${random.toString("hex")}\n`],
        ["unhex", random.toString("hex"), random],
        ["unhex", letters.toString("hex"), letters],
      ];
      for (const [command, input, expected] of cases) {
        writeFileSync(join(folder, "in"), input);
        const { bytes, stderr } = shell(
          `{ ${unblock(1)}; fixint ${command} in; echo $? >&2; } |
          { dd bs=1 count=1 2> /dev/null; sleep 0.3; head -c 999999; }`,
          folder,
        );
        assertEquals([bytes.length, stderr], [expected.length, "0\n"]);
        assertEquals(Buffer.compare(bytes, Buffer.from(expected)), 0);
      }
    }),
);

test("what is certain appears while the pipe is still open", () =>
  inTemporaryFolder((folder: string) => {
    const line = (offset: string) => `${offset}: ${"6161 ".repeat(8)} ${"a".repeat(16)}\n`;
    const cases = [
      ["dump --style xxd", "a".repeat(35), line("00000000") + line("00000010")],
      ["hex", "abc", "616263"],
      ["hex --from base64", "YWJj\n", "616263"],
      ["read --type u8 --count 9", "ab", "97\n98\n"],
      ["unhex", `${"61".repeat(17)}6`, "a".repeat(17)],
      ["unhex", "61 62 63 64 65 6", "abcde"],
      ["unhex", "4869\n", "Hi"],
      ["unhex", `${line("00000000")}00000010: 61`, "a".repeat(16)],
    ];
    for (const [command, input, expected] of cases) {
      writeFileSync(join(folder, "in"), input);
      shell(
        `: > out; { cat in; for i in $(seq 400); do [ -s out ] && break; sleep 0.05; done; cp out seen; } |
          fixint ${command} >> out`,
        folder,
      );
      assertEquals(readFileSync(join(folder, "seen"), "utf8"), expected, command);
    }
  }));

needing("node")("a non-blocking input is waited for", () =>
  inTemporaryFolder((folder: string) => {
    const script = `{ echo 48; sleep 1; echo 69; } | { ${unblock(0)}; fixint unhex; }`;
    assertEquals(shell(script, folder).stdout, "Hi");
  }));

/** Makes the file `sparse`, which is zeros but for the bytes given at their offsets. */
function writeSparse(folder: string, parts: [offset: number, bytes: number[]][]): void {
  const fd = openSync(join(folder, "sparse"), "w");
  for (const [offset, bytes] of parts) {
    writeSync(fd, Uint8Array.from(bytes), 0, bytes.length, offset);
  }
  closeSync(fd);
}

test("an offset on standard input counts from where that stands, whatever the file holds", () =>
  inTemporaryFolder((folder: string) => {
    const read = "fixint read --type u8 --offset";
    const script = `{ ${read} 1; ${read} 0; ${read} 100000000; } < sparse`;
    writeSparse(folder, [[0, [1, 2, 3, 4]], [1e8, [5, 6, 7, 8]]]);
    assertEquals(shell(script, folder).stdout, "2\n3\n8\n");
    // Here the bytes that come next look just like the start of the file.
    writeSparse(folder, [[1e8, [5, 6, 7, 8]]]);
    assertEquals(shell(script, folder).stdout, "0\n0\n8\n");
  }));

test("a file on standard input is sought in where the system tells its position", {
  skip: process.platform !== "linux",
}, () =>
  inTemporaryFolder((folder: string) => {
    // Reading through this much would outlast the time that a command is given.
    writeSparse(folder, [[2e12, [9]]]);
    const words = commandFor("src/cli/main.ts", ["--allow-all"]).map((word) => `'${word}'`);
    const read = `${words.join(" ")} read --type u8 --offset`;
    assertEquals(shell(`{ ${read} 2; ${read} 1999999999997; } < sparse`, folder).stdout, "0\n9\n");
    assertStringIncludes(
      shell(`${read} 3000000000000 < sparse`, folder).stderr,
      "it has 2000000000001 bytes",
    );
  }));
