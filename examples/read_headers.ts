// Walks the headers of one Ethernet frame.

import { type FieldLike, type Layout, sized } from "@fixint/fixint";
import { internetChecksum, Tcp } from "./formats/ipv4.ts";
import {
  Ethernet,
  Ipv4,
  Ipv6,
  Ipv6Extension,
  Ipv6Fragment,
  type Packet,
  Udp,
  Vlan,
} from "./headers.ts";

const [TCP, UDP, IPV6_FRAGMENT] = [6, 17, 44];
const IPV6_EXTENSIONS = [0, 43, 60];

/** Reads one header after another. */
class Cursor {
  readonly frame: Uint8Array;
  at = 0;
  /** Where the IP packet ends. What the frame has after that is padding. */
  end = Infinity;
  readonly layers: Record<string, FieldLike> = {};
  #count = 0;

  constructor(frame: Uint8Array) {
    this.frame = frame;
  }

  next<T>(name: string, layout: Layout<T, never>): T {
    this.#count++;
    // TCP's data runs to the end of the IP packet, and not on into the padding.
    const isBounded = name === "tcp" && this.end < Infinity;
    const key = name in this.layers ? `${name} (layer ${this.#count})` : name;
    this.layers[key] = isBounded ? sized(this.end - this.at, layout) : layout;
    const { value, end } = layout.decodeAt(this.frame.subarray(0, this.end), this.at);
    this.at = end;
    return value;
  }
}

/** Each returns whether the next protocol's header follows: only a first fragment has it. */
function readIpv4(cursor: Cursor, packet: Packet): boolean {
  const start = cursor.at;
  const { totalLength, protocol, fragmentOffset } = packet.ipv4 = cursor.next("ipv4", Ipv4);
  packet.checksumIsCorrect = internetChecksum(cursor.frame.subarray(start, cursor.at)) === 0;
  packet.protocol = protocol;
  // The length is 0 where the network card was left to cut the packet up.
  if (totalLength > 0) cursor.end = start + totalLength;
  if (cursor.end < cursor.at) throw new RangeError("The IPv4 packet is shorter than its header");
  return fragmentOffset === 0;
}

function readIpv6(cursor: Cursor, packet: Packet): boolean {
  const { payloadLength, nextHeader } = packet.ipv6 = cursor.next("ipv6", Ipv6);
  if (payloadLength > 0) cursor.end = cursor.at + payloadLength;
  for (packet.protocol = nextHeader;;) {
    if (packet.protocol === IPV6_FRAGMENT) {
      const fragment = cursor.next("ipv6Fragment", Ipv6Fragment);
      packet.protocol = fragment.nextHeader;
      if (fragment.offset > 0) return false;
    } else if (IPV6_EXTENSIONS.includes(packet.protocol)) {
      packet.protocol = cursor.next("ipv6Extension", Ipv6Extension).nextHeader;
    } else return true;
  }
}

/** The headers of a frame, as far as they can be read. */
export function readHeaders(frame: Uint8Array): Packet {
  const cursor = new Cursor(frame);
  const packet: Packet = { layers: cursor.layers };
  try {
    let { type } = packet.ethernet = cursor.next("ethernet", Ethernet);
    while (type === "vlan" || type === "outerVlan") {
      const tag = cursor.next("vlan", Vlan);
      packet.vlan ??= tag;
      type = tag.type;
    }
    const readIp = type === "ipv4" ? readIpv4 : type === "ipv6" ? readIpv6 : undefined;
    if (!readIp?.(cursor, packet) || cursor.at === cursor.end) return packet;
    if (packet.protocol === TCP) packet.tcp = cursor.next("tcp", Tcp);
    if (packet.protocol === UDP) packet.udp = cursor.next("udp", Udp);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    packet.problem = error.message;
  }
  return packet;
}
