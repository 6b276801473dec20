// Real algorithms, written with the public API, against their published results.

import { test } from "node:test";
import { assertEquals } from "@std/assert";
import { UInt128, UInt32, UInt64 } from "../../mod.ts";

const utf8 = (text) => new TextEncoder().encode(text);

test("CRC-32 has its catalogued check value", () => {
  let crc = UInt32.MAX;
  for (const byte of utf8("123456789")) {
    crc = crc.xor(byte);
    for (let i = 0; i < 8; i++) crc = crc.shr(1).xor(crc.bit(0) ? 0xedb88320 : 0);
  }
  assertEquals(crc.not().toHex(), "cbf43926");
});

test("FNV-1a gives the vectors of the IETF draft at 64 and 128 bits", () => {
  const fnv = (basis, prime) => (text) =>
    utf8(text).reduce((hash, byte) => hash.xor(byte).mul(prime), basis).toHex();
  const fnv64 = fnv(UInt64.parse("14695981039346656037"), 0x100000001b3);
  assertEquals(["a", "foobar"].map(fnv64), ["af63dc4c8601ec8c", "85944171f73967e8"]);
  const fnv128 = fnv(
    UInt128.fromHex("6c62272e 07bb0142 62b82175 6295c58d"),
    UInt128.ONE.shl(88).add(0x13b),
  );
  assertEquals(["a", "foobar"].map(fnv128), [
    "d228cb696f1a8caf78912b704e4a8964",
    "343e1662793c64bf6f0d3597ba446f18",
  ]);
});

test("SplitMix64 gives the reference sequence for seed 1234567", () => {
  let state = UInt64.from(1234567);
  const next = () => {
    state = state.add(0x9e3779b97f4a7c15n);
    let z = state.xor(state.shr(30)).mul(0xbf58476d1ce4e5b9n);
    z = z.xor(z.shr(27)).mul(0x94d049bb133111ebn);
    return z.xor(z.shr(31)).toString();
  };
  assertEquals(Array.from({ length: 5 }, next), [
    "6457827717110365317",
    "3203168211198807973",
    "9817491932198370423",
    "4593380528125082431",
    "16408922859458223821",
  ]);
});
