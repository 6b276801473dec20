// Records what the real tools print, so that the tests need none of them:
//   apt-get install xxd bsdextrautils tshark default-jdk libcommons-codec-java libnetty-java
//   node tests/oracles/record_hex.js

import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { seededBytes } from "../support/property.js";
import { fromRoot } from "../support/process.js";

const shell = (command, input) =>
  `${execFileSync("sh", ["-c", `cat | ${command}`], { input, stdio: "pipe" })}`;
const base64 = (value) =>
  Buffer.from(typeof value === "boolean" ? `${value}` : value).toString("base64");

function java(requests) {
  const jars = ["commons-codec", "netty-buffer", "netty-common"].map((jar) =>
    `/usr/share/java/${jar}.jar`
  );
  const input = requests.map((fields) => `${fields.map(base64).join()}\n`).join("");
  const output = shell(
    `java -cp ${jars.join(":")} ${fromRoot("tests/oracles/HexOracle.java")}`,
    input,
  );
  return output.split("\n").slice(0, -1).map((line) => Buffer.from(line, "base64"));
}

const inputs = [
  ...Array.from({ length: 71 }, (_, length) => seededBytes(length, length)),
  Uint8Array.from({ length: 256 }, (_, i) => i),
  ...[16, 17, 32, 40, 48, 100].map((length) => new Uint8Array(length)),
  "a".repeat(48) + "b".repeat(32) + "a".repeat(21),
  ...[
    "cafe",
    "ab",
    "de ad be ef",
    "ab cd ef",
    "deadbeefdeadbeef00",
    "  x  |  ",
    "   ",
    "|ab|",
    ">a<",
  ],
].map((input) => Buffer.from(input));

const tables = java(inputs.map((input) => ["table", input]));
const dumps = inputs.map((input, i) => ({
  input: base64(input),
  canonical: shell("hexdump -C", input),
  xxd: shell("xxd", input),
  table: `${tables[i]}`,
  od: shell("od -A x -t x1z", input),
}));

const sample = Buffer.concat([
  Buffer.from("cafe babe, "),
  seededBytes(24),
  Buffer.alloc(64),
  Buffer.from("ab"),
]);
const variants = [
  ...[
    "-c 1",
    "-c 5",
    "-c 8 -g 1",
    "-c 32",
    "-u",
    "-g 4",
    "-a",
    "-p",
    "-i",
    "-i -n data",
    "-e",
    "-b",
    "-o 4294967280",
  ]
    .map((flags) => `xxd ${flags}`),
  "hexdump",
  "hexdump -Cv",
  "od -A x -t x1",
  "od -t x1",
  "od -A n -v -t x1",
  "od -A x -v -t x1 | text2pcap -q -l 147 - - | tshark -r - -x | grep -E '^00'",
];

const formats = [["", "", ""], [":", "", ""], [", ", "0x", ""], ["", "\\x", ""], ["·", "«", "»"], [
  "0",
  "1",
  "2",
]]
  .flatMap((affixes) =>
    [false, true].flatMap((upper) => [0, 1, 9].map((n) => [seededBytes(n), ...affixes, upper]))
  );
const charsets = ["US-ASCII", "ISO-8859-1", "UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE"];
const digits = charsets.flatMap((charset) => [0, 5].map((n) => [seededBytes(n), charset]));
const texts = charsets.flatMap((charset, i) =>
  ["", "Hello\n", "é\u0080\u009fÿ", "€😀", "\ufeffa"].slice(0, i < 2 ? i + 2 : 5).map((
    text,
  ) => [text, charset])
);
const answered = (kind, requests, describe) =>
  java(requests.map((request) => [kind, ...request])).map((answer, i) =>
    describe(requests[i], answer)
  );

const recorded = {
  dumps,
  sample: base64(sample),
  variants: Object.fromEntries(variants.map((command) => [command, shell(command, sample)])),
  formats: answered("format", formats, ([input, delimiter, prefix, suffix, upperCase], text) => (
    { input: base64(input), options: { delimiter, prefix, suffix, upperCase }, text: `${text}` }
  )),
  digits: answered(
    "encode",
    digits,
    ([input, charset], bytes) => ({ input: base64(input), charset, output: base64(bytes) }),
  ),
  texts: answered(
    "encodeText",
    texts,
    ([text, charset], hex) => ({ text, charset, hex: `${hex}` }),
  ),
};
writeFileSync(fromRoot("tests/fixtures/hex_tools.json"), `${JSON.stringify(recorded, null, 1)}\n`);
