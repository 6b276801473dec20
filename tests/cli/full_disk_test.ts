// `--output` when the room runs out. Most of these tests need the right to mount a small disk.

import { test } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { lacking, skippedIf } from "../support/skip.ts";
import { cannotMount, printed, printedOnSmallDisk, without } from "./machine.ts";

const testOnSmallDisk = skippedIf(lacking("setpriv") || cannotMount());

/** A script that writes `kib` KiB to `file`, and prints the cause of any error and the outcome. */
function write(kib: number, file: string): string {
  return `cp ${file} ../old 2> /dev/null
    seq 1000000 | head -c ${kib * 1024} > ../new
    od -An -v -tx1 ../new > ../hex
    { (eval "$LIMIT"; fixint unhex ../hex --output ${file}) 2>&1; echo "status $?"; } | sed 's/.*: //'
    if cmp -s ${file} ../new; then echo all new; elif cmp -s ${file} ../old; then echo all old; fi
    ls -A`;
}

const WRITTEN = "status 0\nall new\n";
const REFUSED = "the disk is full\nstatus 1\nall old\n";
const SPARSE = "echo start > a; truncate -s 700K a; echo end >> a";

testOnSmallDisk("the output needs its room only once", () => {
  assertEquals(printedOnSmallDisk(write(600, "a")), `${WRITTEN}a\n`);
  assertEquals(printedOnSmallDisk(write(1024, "a")), `${WRITTEN}a\n`);
  assertEquals(printedOnSmallDisk(`echo old > a; ${write(1000, "a")}`), `${WRITTEN}a\n`);
  assertEquals(printedOnSmallDisk(`echo old > a; ln a b; ${write(1000, "a")}`), `${WRITTEN}a\nb\n`);
});

testOnSmallDisk("output that does not fit changes nothing", () => {
  assertEquals(printedOnSmallDisk(write(1100, "a")), "the disk is full\nstatus 1\n");
  assertEquals(printedOnSmallDisk(`echo old > a; ${write(1100, "a")}`), `${REFUSED}a\n`);
});

testOnSmallDisk("a sparse file is replaced without filling its holes", () => {
  assertEquals(printedOnSmallDisk(`${SPARSE}; ${write(600, "a")}`), `${WRITTEN}a\n`);
});

testOnSmallDisk("a copy in place takes its room before it changes a byte", () => {
  // The folder is read-only, so the output waits on another disk and the copy is what runs short.
  const crowd = `head -c 600K /dev/zero > b; chmod a-w .; ${without("dac_override")}`;
  for (const old of [SPARSE, "echo old > a"]) {
    assertEquals(printedOnSmallDisk(`${old}; ${crowd}\n${write(600, "a")}`), `${REFUSED}a\nb\n`);
    assertEquals(printedOnSmallDisk(`${old}; ${crowd}\n${write(300, "a")}`), `${WRITTEN}a\nb\n`);
  }
});

testOnSmallDisk("a file that is a mount point is copied in place", () => {
  const fromSameDisk = "echo old > b; : > a; mount --bind b a";
  assertEquals(
    printedOnSmallDisk(`${fromSameDisk}; ${write(600, "a")}; cmp b ../new`),
    `${WRITTEN}a\nb\n`,
  );
  const fromSmallDisk = `${SPARSE}; head -c 600K /dev/zero > b
    mkdir ../large; cd ../large; : > a; mount --bind ../disk/a a`;
  assertEquals(printedOnSmallDisk(`${fromSmallDisk}; ${write(600, "a")}`), `${REFUSED}a\n`);
});

test("a limit on the size of files leaves the old file", () => {
  const limited = `mkdir d; cd d; echo old > a; LIMIT='trap "" XFSZ; ulimit -f 4096'`;
  const [cause, ...outcome] = printed(`${limited}; ${write(5000, "a")}`).split("\n");
  assertStringIncludes(cause, "too large");
  assertEquals(outcome, ["status 1", "all old", "a", ""]);
});
