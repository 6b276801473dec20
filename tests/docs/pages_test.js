// Runs what `deno test --doc` does not: the terminal sessions and the hex samples in the docs.

import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { parseHex } from "../../mod.ts";
import { commandFor, fromRoot, runCommand } from "../support/process.js";
import { blocksIn, PAGES, read } from "./markdown.ts";

const blocks = (page, language) => blocksIn(read(page), language);

for (const page of PAGES) {
  for (const session of blocks(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [line, expected] = session.split(/\n(.*)/s);
    test(`${page}: ${line}`, () => {
      const quoted = (script) => commandFor(script).map((word) => `"${word}"`).join(" ");
      const script = line
        .replace(/\bfixint\b/, quoted("src/cli/main.ts"))
        .replace(/^bun (\S+)/, (_, example) => quoted(example));
      const { stdout, stderr } = runCommand(["sh", "-c", script]);
      assertEquals(stdout + stderr, expected);
    });
  }
}

test("the hex page's samples are read or refused as it says", () => {
  for (const sample of blocks("docs/hex.md", "hex")[0].trimEnd().split("\n")) {
    assertEquals(parseHex(sample), Uint8Array.of(0xde, 0xad, 0xbe, 0xef));
  }
  const [table] = read("docs/hex.md").split("| Refused")[1].split("\n\n");
  const refused = table.match(/(?<=[|,] `)[^`]+(?=`)/g);
  assert(refused.length > 10);
  for (const sample of refused) assertThrows(() => parseHex(sample), SyntaxError);
});

test("links between the pages lead somewhere", () => {
  for (const page of PAGES) {
    for (const [, target] of read(page).matchAll(/\]\(([^):#]+)[)#]/g)) {
      assert(readFileSync(fromRoot(page.replace(/[^/]+$/, target))).length > 0);
    }
  }
});
