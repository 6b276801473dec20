import { test } from "node:test";
import { assertEquals } from "@std/assert";
import { lacking, skippedIf } from "../support/skip.ts";
import { IS_ROOT, printed, without } from "./machine.ts";

const WRITE = "echo 4869 | fixint unhex --output";

test("--output onto what the shell opened appends where the shell does", () => {
  assertEquals(printed(`echo a > log; ${WRITE} /dev/stdout >> log; cat log`), "a\nHi");
  assertEquals(printed(`echo a > log; ${WRITE} /dev/stderr 2>> log; cat log`), "a\nHi");
  assertEquals(printed(`echo a > log; ln -s /dev/fd/1 to; ${WRITE} to >> log; cat log`), "a\nHi");
  assertEquals(printed(`mkfifo pipe; ${WRITE} pipe & cat pipe`), "Hi");
});

test("--output writes through links and long names, as > does", () => {
  for (const before of ["", "a", "longer than the result"]) {
    assertEquals(printed(`printf '${before}' > a; ln a b; ${WRITE} a; cat a b`), "HiHi");
  }
  assertEquals(
    printed(`mkdir d; ln -s new d/to; ${WRITE} d/to; cat d/new; readlink d/to`),
    "Hinew\n",
  );
  const name = "n".repeat(250);
  assertEquals(printed(`${WRITE} ${name}; cat ${name}; ls -A`), `Hi${name}\n`);
  assertEquals(printed(`umask 027; ${WRITE} a; ls -l a | cut -c1-10`), "-rw-r-----\n");
});

skippedIf(IS_ROOT && lacking("setpriv"))(
  "--output needs the file's permission, not the folder's",
  () => {
    const setup = `${
      without("dac_override")
    }\nmkdir d; echo a > d/a; echo b > d/b; chmod a-w d d/b`;
    assertEquals(
      printed(`${setup}; for name in a b c; do ${WRITE} d/$name; done; cat d/*; chmod u+w d`),
      'fixint: Cannot write "d/b": permission denied\nfixint: Cannot write "d/c": permission denied\nHib\n',
    );
  },
);

/** Writes the file `a` while it is open. Only after a rename does the reader still see "old". */
const WRITE_WHILE_OPEN =
  `exec 3< a; ${WRITE} a; cat - a <&3; ls -ln a | awk '{ print "", $1, $3, $4 }'`;

test("--output renames a new file into place, with the old file's mode", () => {
  assertEquals(
    printed(`printf old > a; chmod 751 a; umask 077; ${WRITE_WHILE_OPEN} | cut -c1-11; ls -A`),
    "oldHi -rwxr-x--x\na\n",
  );
});

const testAsRoot = skippedIf(IS_ROOT ? lacking("setpriv") : "it must run as root");

testAsRoot("--output keeps a file's owner, by copying in place if it must", () => {
  const theirs = "printf old > a; chown 65534:65533 a; chmod 2666 a";
  assertEquals(printed(`${theirs}; ${WRITE_WHILE_OPEN}`), "oldHi -rw-rwSrw- 65534 65533\n");
  assertEquals(
    printed(`${theirs}; ${without("chown")}; ${WRITE_WHILE_OPEN}; ls -A`),
    "HiHi -rw-rwSrw- 65534 65533\na\n",
  );
});

test("output of several pieces arrives whole, by a rename or by a copy", () => {
  const hex = "seq 400000 > new; fixint hex new > hex";
  const olds = ["rm -f a", "echo old > a", "ln a b; seq 2 200000 > a", "seq 2 600000 > a"];
  const writes = olds.map((old) => `${old}; fixint unhex hex --output a; cmp a new && echo same`);
  assertEquals(printed([hex, ...writes].join("\n")), "same\n".repeat(4));
});

test("a failure makes no file, and names its cause", () => {
  assertEquals(printed("echo zz | fixint unhex --output a 2> /dev/null; echo $?; ls -A"), "1\n");
  assertEquals(printed(`${WRITE} .`), 'fixint: Cannot write ".": it is a directory\n');
  assertEquals(
    printed(`ln -s a a; ${WRITE} a`),
    'fixint: Cannot write "a": its links go round in a circle\n',
  );
  assertEquals(
    printed(`${WRITE} ${"n".repeat(300)} 2>&1 | cut -d: -f3; ls -A`),
    " the name is too long\n",
  );
});
