import { Buffer } from "node:buffer";
import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertEquals } from "@std/assert";
import { fromBase64, RECORDED } from "../hex/support.js";
import { commandFor, fixint, inTemporaryFolder, runCommand } from "../support/process.js";
import { seededBytes } from "../support/property.js";
import { assertFails, outputOf } from "./support.js";

const LARGE = Buffer.from(seededBytes(200_003));

test("hex takes a case, a delimiter, a prefix and a group", () => {
  const input = Buffer.from("00cafe0aff", "hex");
  assertEquals(outputOf("hex", input), "00cafe0aff\n");
  assertEquals(outputOf("hex", ""), "");
  assertEquals(
    outputOf("hex --upper --delimiter - --prefix 0x", input),
    "0x00-0xCA-0xFE-0x0A-0xFF\n",
  );
  assertEquals(outputOf("hex --group 2", input), "00ca fe0a ff\n");
  assertEquals(JSON.parse(outputOf('hex --json --group 4 --delimiter "', input)), {
    hex: '00cafe0a"ff',
  });
  assertEquals(
    outputOf("hex --group 3", LARGE),
    `${LARGE.toString("hex").match(/.{1,6}/g).join(" ")}\n`,
  );
  assertFails("hex --group 0", 2, "from 1");
});

test("hex --from base64", () => {
  for (
    const text of [
      "bACAAAAAAAA=",
      "bACA AAAA\r\nAAA\n",
      Buffer.from("\ufeffbACAAAAAAAA=", "utf16le"),
    ]
  ) {
    assertEquals(outputOf("hex --from base64", text), "6c00800000000000\n");
  }
  for (const form of ["base64", "base64url"]) {
    assertEquals(outputOf("hex --from base64", LARGE.toString(form)), `${LARGE.toString("hex")}\n`);
  }
  assertFails("hex --from base64", 1, '"!" at index 2', "bA!A");
  assertFails("hex --from base64", 1, "follows the padding", "bA==bA==");
  assertFails("hex --from base64", 1, '"=" at index 4', "bACA=");
  for (const text of ["bACAA", "bB"]) assertFails("hex --from base64", 1, "cut short", text);
});

test("dump prints what the real tools print", () => {
  const { input, canonical, xxd, table } = RECORDED.dumps.find((dump) =>
    dump.canonical.includes("*\n")
  );
  assertEquals(outputOf("dump", fromBase64(input)), canonical);
  assertEquals(outputOf("dump --style xxd", fromBase64(input)), xxd);
  assertEquals(outputOf("dump --style table", fromBase64(input)), `${table}\n`);
  assertEquals(JSON.parse(outputOf("dump --json", fromBase64(input))), { dump: canonical });
  assertEquals(
    outputOf("dump --style xxd --offset 2 --length 2", "abcdef"),
    `00000002: 6364${" ".repeat(37)}cd\n`,
  );
  assertFails("dump --offset 7", 1, "it has 6 bytes", "abcdef");
});

test("unhex undoes hex and every dump", () => {
  for (
    const args of [
      "hex",
      "hex --prefix 0x --delimiter ,",
      "dump",
      "dump --style xxd",
      "dump --style table",
    ]
  ) {
    assertEquals(Buffer.compare(fixint("unhex", outputOf(args, LARGE)).bytes, LARGE), 0, args);
  }
  assertEquals(outputOf("unhex --json", "ca fe"), "[202,254]\n");
});

test("unhex reads UTF-8 and UTF-16, with or without a mark", () => {
  for (const text of ["48\u00a069\r\n", "\ufeff4869", `\u200e48${" ".repeat(100)}69`]) {
    for (
      const bytes of [
        Buffer.from(text),
        Buffer.from(text, "utf16le"),
        Buffer.from(text, "utf16le").swap16(),
      ]
    ) {
      assertEquals(outputOf("unhex", bytes), "Hi");
    }
  }
  assertFails(
    "unhex",
    1,
    "not text in UTF-8 or UTF-16",
    Buffer.from("fffe00003400000038000000", "hex"),
  );
  assertFails(
    "unhex",
    1,
    "column 3: the text has bytes that are not valid",
    Buffer.from("48\xa069", "latin1"),
  );
});

test("unhex limits what * lines stand for", () => {
  assertFails("unhex", 1, "raise --max-bytes", "00000000  00\n*\nffffffffff\n");
  assertEquals(outputOf("unhex --max-bytes 2", "00000000  61\n*\n00000003\n"), "aaa");
});

test("unhex --output replaces a file only on success", () =>
  inTemporaryFolder((folder) => {
    const [path, link] = [join(folder, "file"), join(folder, "link")];
    writeFileSync(path, "before", { mode: 0o640 });
    symlinkSync(path, link);
    assertFails(["unhex", "--output", link], 1, "not a hex digit", `${LARGE.toString("hex")}zz`);
    assertEquals(readFileSync(path, "utf8"), "before");
    assertEquals(outputOf(["unhex", "--output", link], "34383639"), "");
    outputOf(["unhex", path, "--output", path]);
    assertEquals(readFileSync(path, "utf8"), "Hi");
    assertEquals([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()], [0o640, true]);
    assertFails(["unhex", "--output", join(folder, "none", "file")], 1, "no such file", "00");
    assertEquals(readdirSync(folder).sort(), ["file", "link"]);
  }));

test("a closed pipe ends a command quietly", () => {
  const script = '{ "$@"; echo "status $?" >&2; } | head -c 4';
  for (
    const [name, input] of [["hex", LARGE], ["dump", LARGE], ["unhex", "00".repeat(1_000_000)]]
  ) {
    const { bytes, stderr } = runCommand([
      "sh",
      "-c",
      script,
      "sh",
      ...commandFor("src/cli/main.ts"),
      name,
    ], { input });
    assertEquals([bytes.length, stderr], [4, "status 0\n"]);
  }
});
