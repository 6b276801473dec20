// A PNG file, as its chunks. Encoding fills in the length and the CRC of each.

import {
  array,
  bytes,
  choice,
  computed,
  constant,
  cString,
  empty,
  enumeration,
  rest,
  sized,
  struct,
  text,
  uint,
  UInt32,
} from "@fixint/fixint";

const POLYNOMIAL = UInt32.fromHex("edb88320");
const REMAINDERS = Array.from({ length: 256 }, (_, byte) => {
  let crc = UInt32.from(byte);
  for (let i = 0; i < 8; i++) crc = crc.bit(0) ? crc.shr(1).xor(POLYNOMIAL) : crc.shr(1);
  return crc;
});

export function crc32(covered: Uint8Array): UInt32 {
  let crc = UInt32.MAX;
  for (const byte of covered) crc = crc.shr(8).xor(REMAINDERS[crc.and(255).toNumber() ^ byte]!);
  return crc.not();
}

const Header = struct({
  width: uint(32),
  height: uint(32),
  depth: uint(8),
  color: enumeration(uint(8), { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgba: 6 }),
  compression: uint(8),
  filter: uint(8),
  interlace: uint(8),
});

const LATIN1 = { charset: "latin1" };
const Text = struct({ keyword: cString(LATIN1), text: text(rest, LATIN1) });

export const signature = constant(bytes(8), [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);

export const CHUNK = {
  length: computed(uint(32), "data", (data) => data.length),
  type: enumeration(uint(32), {
    IHDR: 0x49484452,
    IDAT: 0x49444154,
    IEND: 0x49454e44,
    tEXt: 0x74455874,
  }),
  data: sized("length", choice("type", { IHDR: Header, tEXt: Text, IEND: empty }, bytes(rest))),
  crc: computed(UInt32, ["type", "data"], crc32),
};

export const Png = struct({
  signature,
  header: struct({ ...CHUNK, type: constant(CHUNK.type, "IHDR"), data: sized("length", Header) }),
  chunks: array(struct(CHUNK), { until: ({ type }) => type === "IEND" }),
});
