// Walks the headers of one Ethernet frame.

import { type Layout, UInt16 } from "@fixint/fixint";
import { Ethernet, Ipv4, Ipv6, Ipv6Extension, type Packet, Tcp, Udp, Vlan } from "./headers.ts";

const [TCP, UDP] = [6, 17];
const IPV6_EXTENSIONS = [0, 43, 60];

/** RFC 1071: in ones' complement, where a carry comes round again, the words add up to all ones. */
function checksumIsCorrect(header: Uint8Array): boolean {
  let sum = UInt16.ZERO;
  for (let at = 0; at < header.length; at += 2) {
    const { value, overflow } = sum.overflowingAdd(UInt16.readBigEndian(header, at));
    sum = overflow ? value.add(1) : value;
  }
  return sum.equals(UInt16.MAX);
}

/** The headers of a frame, as far as they can be read. */
export function dissect(frame: Uint8Array): Packet {
  const packet: Packet = {};
  let at = 0;
  function next<T>(layout: Layout<T, never>): T {
    const { value, end } = layout.decodeAt(frame, at);
    at = end;
    return value;
  }

  try {
    let { type } = packet.ethernet = next(Ethernet);
    while (type === "vlan" || type === "outerVlan") {
      const tag = next(Vlan);
      packet.vlan ??= tag;
      type = tag.type;
    }
    let protocol: number | undefined;
    if (type === "ipv4") {
      const start = at;
      packet.ipv4 = next(Ipv4);
      packet.checksumIsCorrect = checksumIsCorrect(frame.subarray(start, at));
      // Only the first fragment has the next header.
      if (packet.ipv4.fragmentOffset === 0) protocol = packet.ipv4.protocol;
    } else if (type === "ipv6") {
      packet.ipv6 = next(Ipv6);
      protocol = packet.ipv6.nextHeader;
      while (IPV6_EXTENSIONS.includes(protocol)) protocol = next(Ipv6Extension).nextHeader;
    }
    if (protocol === TCP) packet.tcp = next(Tcp);
    if (protocol === UDP) packet.udp = next(Udp);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    packet.problem = error.message;
  }
  return packet;
}
