// Lists the files in a ZIP archive, whose structures are all little-endian: zip.ts FILE

import {
  array,
  bytes,
  constant,
  enumeration,
  flag,
  pad,
  struct,
  uint,
  UInt32,
  word,
} from "@fixint/fixint";
import { runOnFile } from "./run_on_file.ts";

const END_SIGNATURE = 0x06054b50;

/** Each half of an MS-DOS timestamp is one little-endian word, cut from the top. */
const DosTime = word({ hour: uint(5), minute: uint(6), halfSeconds: uint(5) });
const DosDate = word({ yearsFrom1980: uint(7), month: uint(4), day: uint(5) });

const Entry = struct({
  signature: constant(uint(32), 0x02014b50),
  madeBy: uint(16),
  needs: uint(16),
  isEncrypted: flag,
  otherFlags: pad(15),
  method: enumeration(uint(16), { stored: 0, deflated: 8 }),
  time: DosTime,
  date: DosDate,
  crc: UInt32,
  compressedSize: uint(32),
  size: uint(32),
  nameLength: uint(16),
  extraLength: uint(16),
  commentLength: uint(16),
  diskAndAttributes: pad(64),
  offset: uint(32),
  name: bytes("nameLength"),
  extra: bytes("extraLength"),
  comment: bytes("commentLength"),
}, { byteOrder: "little" });

const End = struct({
  signature: constant(uint(32), END_SIGNATURE),
  disks: pad(48),
  count: uint(16),
  directorySize: uint(32),
  directoryOffset: uint(32),
  commentLength: uint(16),
  comment: bytes("commentLength"),
}, { byteOrder: "little" });

const two = (value: number): string => `${value}`.padStart(2, "0");

runOnFile((file) => {
  const endAt = file.findLastIndex((_, at) =>
    UInt32.tryReadLittleEndian(file, at)?.equals(END_SIGNATURE)
  );
  if (endAt < 0) {
    throw new Error("Not a ZIP archive, or one that is cut short: it has no end record");
  }
  const { count, directoryOffset } = End.decode(file, endAt);
  const { entries } = struct({ entries: array(Entry, count) }).decode(file, directoryOffset);
  if (count === 0xffff || entries.some(({ size }) => size === 0xffffffff)) {
    throw new Error("This archive needs ZIP64, which the example does not read");
  }
  for (const { size, method, date, time, crc, name } of entries) {
    const day = `${1980 + date.yearsFrom1980}-${two(date.month)}-${two(date.day)}`;
    const shownName = new TextDecoder().decode(name).replace(/\p{C}/gu, "?");
    const storage = `${`${size}`.padStart(10)} ${`${method}`.padEnd(8)}`;
    console.log(
      `${storage} ${day} ${two(time.hour)}:${two(time.minute)} ${crc.toHex()} ${shownName}`,
    );
  }
});
