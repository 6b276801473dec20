import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import * as noble from "@noble/hashes/utils.js";
import { hexy } from "hexy";
import { decodeHex, encodeHex, hexDump, HexFormat, parseHex } from "../mod.ts";
import { encodeWithTable } from "../src/hex/encode.ts";
import { decodeWithTable } from "../src/hex/strict.ts";
import { seededBytes } from "../tests/support/property.js";
import { workload } from "./workload.ts";

// noble looks for the runtime's methods once, as it loads. Its second copy finds none.
const fromHex = Object.getOwnPropertyDescriptor(Uint8Array, "fromHex")!;
Reflect.deleteProperty(Uint8Array, "fromHex");
const nobleSource = readFileSync(new URL(import.meta.resolve("@noble/hashes/utils.js")), "utf8");
const nobleTables: typeof noble = await import(
  URL.createObjectURL(new Blob([nobleSource], { type: "text/javascript" }))
);
Object.defineProperty(Uint8Array, "fromHex", fromHex);
if (nobleTables.hexToBytes === noble.hexToBytes) throw new Error("noble was not loaded twice");

/** Buffer builds a string; others may return a rope. Reading it makes all pay for a flat one. */
const flat = (text: string): string => (text.charCodeAt(text.length >> 1), text);

/** What fixint's checks add to the runtime's own methods, which other libraries call too. */
function codec(label: string, size: number, target: number) {
  const bytes = seededBytes(size);
  const buffer = Buffer.from(bytes);
  const text = buffer.toString("hex");
  return [
    workload({
      name: `encodeHex, ${label}`,
      targets: { runtime: target },
      fixint: () => flat(encodeHex(bytes)),
      peers: { runtime: () => flat(bytes.toHex()), Buffer: () => flat(buffer.toString("hex")) },
    }),
    workload({
      name: `decodeHex, ${label}`,
      targets: { runtime: target },
      normalize: (result: Uint8Array) => new Uint8Array(result),
      fixint: (): Uint8Array => decodeHex(text),
      peers: { runtime: () => Uint8Array.fromHex(text), Buffer: () => Buffer.from(text, "hex") },
    }),
  ];
}

/** The code for runtimes without those methods. */
function fallback(label: string, size: number) {
  const bytes = seededBytes(size);
  const text = Buffer.from(bytes).toString("hex");
  return [
    workload({
      name: `table fallback, encode ${label}`,
      targets: { "noble's tables": 3 },
      fixint: () => flat(encodeWithTable(bytes)),
      peers: { "noble's tables": () => flat(nobleTables.bytesToHex(bytes)) },
    }),
    workload({
      name: `table fallback, decode ${label}`,
      targets: { "noble's tables": 1 },
      fixint: (): Uint8Array | undefined => decodeWithTable(text),
      peers: { "noble's tables": () => nobleTables.hexToBytes(text) },
    }),
  ];
}

const page = seededBytes(4096);
const megabyte = Buffer.from(seededBytes(1_000_000));
const colons = new HexFormat({ delimiter: ":" });
const pasted = colons.format(page);

export default [
  ...codec("16 B", 16, 1 / 1.5),
  ...codec("1 MB", 1_000_000, 1 / 1.25),
  ...fallback("4 KiB", 4096),
  ...fallback("1 MB", 1_000_000),
  workload({
    name: "HexFormat with a delimiter, 4 KiB",
    targets: { "map, padStart, join": 5 },
    fixint: () => flat(colons.format(page)),
    peers: {
      "map, padStart, join": () =>
        flat([...page].map((byte) => byte.toString(16).padStart(2, "0")).join(":")),
    },
  }),
  workload({
    name: "parseHex with a delimiter, 4 KiB",
    fixint: () => parseHex(pasted),
    peers: {
      "split, parseInt": () => new Uint8Array(pasted.split(":").map((pair) => parseInt(pair, 16))),
    },
  }),
  workload({
    name: "hexDump as xxd, 1 MB",
    targets: { hexy: 10 },
    // hexy spaces its columns differently, and prints DEL as it is.
    normalize: (text: string) =>
      text.replaceAll("\x7f", ".").replace(/ +/g, " ").replace(/ $/gm, ""),
    fixint: () => flat(hexDump(megabyte, { style: "xxd" })),
    peers: { hexy: () => flat(hexy(megabyte)) },
  }),
];
