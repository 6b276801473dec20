// Lists the chunks of a PNG file and checks the CRC-32 of each: png.ts FILE

import { UInt32 } from "@fixint/fixint";
import { runOnFile } from "./run_on_file.ts";

const SIGNATURE_START = UInt32.fromHex("89 50 4e 47");
const POLYNOMIAL = UInt32.fromHex("edb88320");

function crc32(bytes: Uint8Array): UInt32 {
  let crc = UInt32.MAX;
  for (const byte of bytes) {
    crc = crc.xor(byte);
    for (let i = 0; i < 8; i++) crc = crc.bit(0) ? crc.shr(1).xor(POLYNOMIAL) : crc.shr(1);
  }
  return crc.not();
}

runOnFile((file) => {
  if (!UInt32.tryReadBigEndian(file)?.equals(SIGNATURE_START)) throw new Error("Not a PNG file");
  console.log(`${UInt32.readBigEndian(file, 16)} by ${UInt32.readBigEndian(file, 20)} pixels\n`);
  console.log("  offset  chunk    length  CRC-32");
  for (let at = 8; at < file.length;) {
    const length = UInt32.readBigEndian(file, at);
    const end = at + 8 + length.toNumber();
    const stored = UInt32.readBigEndian(file, end);
    const name = String.fromCharCode(...file.subarray(at + 4, at + 8)).replace(/[^a-z]/gi, "?");
    const verdict = crc32(file.subarray(at + 4, end)).equals(stored) ? "correct" : "WRONG";
    console.log(
      `${`${at}`.padStart(8)}  ${name} ${`${length}`.padStart(10)}  ${stored.toHex()} ${verdict}`,
    );
    at = end + 4;
  }
});
