// IPv4 (RFC 791) and TCP (RFC 9293). Encoding fills in the lengths and the header checksum.

import {
  array,
  bytes,
  choice,
  computed,
  constant,
  empty,
  enumeration,
  type FieldLike,
  flag,
  mapped,
  rest,
  sized,
  struct,
  uint,
  when,
} from "@fixint/fixint";

/** RFC 1071: the complement of the sum of 16-bit words, in which each carry comes round again. */
export function internetChecksum(covered: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < covered.length; i++) sum += covered[i]! << (i % 2 === 0 ? 8 : 0);
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return sum ^ 0xffff;
}

/** In ones' complement, ffff is also zero, and a receiver must accept it (RFC 1624, section 5). */
const onesComplement = mapped(uint(16), (stored) => stored % 0xffff, (value) => value);

/** Some programs read a leading zero as octal, so it is refused. `bytes` refuses 256 and above. */
function addressBytes(text: string): number[] {
  if (/^((0|[1-9]\d*)\.){3}(0|[1-9]\d*)$/.test(text)) return text.split(".").map(Number);
  throw new SyntaxError("an IPv4 address is four numbers from 0 to 255, with no leading zeros");
}

export const address = mapped(bytes(4, { copy: false }), (four) => four.join("."), addressBytes);

/** The length of an option counts its kind and itself. */
const optionLength = mapped(uint(8), (n) => n - 2, (n) => n + 2);
const option = <F extends FieldLike>(field: F) => sized(optionLength, field);
/** Both headers are five 32-bit words, and then their options. */
const headerWords = computed(uint(4), "options", (options) => 5 + options.length / 4);

const TcpOption = struct({
  kind: enumeration(uint(8), {
    end: 0,
    nop: 1,
    mss: 2,
    windowScale: 3,
    sackPermitted: 4,
    sack: 5,
    timestamps: 8,
  }),
  value: choice("kind", {
    end: empty,
    nop: empty,
    mss: option(uint(16)),
    windowScale: option(uint(8)),
    sackPermitted: option(empty),
    sack: option(array(struct({ left: uint(32), right: uint(32) }), rest)),
    timestamps: option(struct({ value: uint(32), echo: uint(32) })),
  }, option(bytes(rest))),
});

export const Tcp = struct({
  sourcePort: uint(16),
  destinationPort: uint(16),
  sequence: uint(32),
  acknowledgment: uint(32),
  dataOffset: headerWords,
  flags: uint(12),
  window: uint(16),
  // It covers the IP addresses too, which lie outside the segment.
  checksum: uint(16),
  urgentPointer: uint(16),
  options: sized(({ dataOffset }) => dataOffset * 4 - 20, array(TcpOption, rest)),
  data: bytes(rest, { copy: false }),
});

const IpOption = struct({
  kind: enumeration(uint(8), { end: 0, nop: 1, routerAlert: 148 }),
  value: choice(
    "kind",
    { end: empty, nop: empty, routerAlert: option(uint(16)) },
    option(bytes(rest)),
  ),
});

export const IPV4_HEADER = {
  version: constant(uint(4), 4),
  ihl: headerWords,
  dscp: uint(6),
  ecn: uint(2),
  totalLength: computed(uint(16), ["options", "fragment"], (after) => 20 + after.length),
  id: uint(16),
  reserved: flag,
  dontFragment: flag,
  moreFragments: flag,
  fragmentOffset: uint(13),
  ttl: uint(8),
  protocol: enumeration(uint(8), { tcp: 6 }),
  checksum: computed(onesComplement, ["version", "options"], internetChecksum),
  source: address,
  destination: address,
  options: sized(({ ihl }) => ihl * 4 - 20, array(IpOption, rest)),
};

const bodyLength = ({ totalLength, ihl }: { totalLength: number; ihl: number }) =>
  totalLength - ihl * 4;

export const Ipv4 = struct({
  ...IPV4_HEADER,
  // Only the first fragment of a packet starts with the next header.
  payload: when(
    ({ fragmentOffset }) => fragmentOffset === 0,
    sized(bodyLength, choice("protocol", { tcp: Tcp }, bytes(rest))),
  ),
  fragment: when(({ fragmentOffset }) => fragmentOffset > 0, bytes(bodyLength)),
});
