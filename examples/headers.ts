// Network headers, each written the way its RFC draws it.

import {
  array,
  bytes,
  constant,
  enumeration,
  flag,
  type Infer,
  pad,
  struct,
  uint,
} from "@fixint/fixint";

const etherType = enumeration(uint(16), {
  ipv4: 0x0800,
  vlan: 0x8100,
  ipv6: 0x86dd,
  outerVlan: 0x88a8,
});

export const Ethernet = struct({ destination: bytes(6), source: bytes(6), type: etherType });

/** IEEE 802.1Q. */
export const Vlan = struct({
  priority: uint(3),
  dropEligible: flag,
  id: uint(12),
  type: etherType,
});

/** RFC 791. */
export const Ipv4 = struct({
  version: constant(uint(4), 4),
  ihl: uint(4),
  dscp: uint(6),
  ecn: uint(2),
  totalLength: uint(16),
  id: uint(16),
  reserved: pad(1),
  dontFragment: flag,
  moreFragments: flag,
  fragmentOffset: uint(13),
  ttl: uint(8),
  protocol: uint(8),
  checksum: uint(16),
  source: bytes(4),
  destination: bytes(4),
  options: bytes(({ ihl }) => ihl * 4 - 20),
});

/** RFC 8200. */
export const Ipv6 = struct({
  version: constant(uint(4), 6),
  trafficClass: uint(8),
  flowLabel: uint(20),
  payloadLength: uint(16),
  nextHeader: uint(8),
  hopLimit: uint(8),
  source: array(uint(16), 8),
  destination: array(uint(16), 8),
});

/** RFC 8200: the shape of the hop-by-hop, routing and destination headers. */
export const Ipv6Extension = struct({
  nextHeader: uint(8),
  length: uint(8),
  data: bytes(({ length }) => length * 8 + 6),
});

/** RFC 9293, with the reserved bits and the flags as one field. */
export const Tcp = struct({
  sourcePort: uint(16),
  destinationPort: uint(16),
  sequence: uint(32),
  acknowledgment: uint(32),
  dataOffset: uint(4),
  flags: uint(12),
  window: uint(16),
  checksum: uint(16),
  urgentPointer: uint(16),
  options: bytes(({ dataOffset }) => dataOffset * 4 - 20),
});

/** RFC 768. */
export const Udp = struct({
  sourcePort: uint(16),
  destinationPort: uint(16),
  length: uint(16),
  checksum: uint(16),
});

/** The headers that one frame has. */
export interface Packet {
  ethernet?: Infer<typeof Ethernet>;
  vlan?: Infer<typeof Vlan>;
  ipv4?: Infer<typeof Ipv4>;
  checksumIsCorrect?: boolean;
  ipv6?: Infer<typeof Ipv6>;
  tcp?: Infer<typeof Tcp>;
  udp?: Infer<typeof Udp>;
  /** Why the next header could not be read. */
  problem?: string;
}
