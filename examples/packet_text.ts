// A packet as a line for people, or as a row with the field names and formats of TShark.

import { HexFormat, type Infer, UInt16 } from "@fixint/fixint";
import { Ethernet, type Packet } from "./headers.ts";

const MAC = new HexFormat({ delimiter: ":" });
const TCP_FLAGS = ["FIN", "SYN", "RST", "PSH", "ACK", "URG", "ECE", "CWR"];

function hex(value: number | undefined, digits: number): string | undefined {
  return value === undefined ? undefined : `0x${value.toString(16).padStart(digits, "0")}`;
}

/** RFC 5952: the first of the longest runs of two or more zero groups becomes `::`. */
function ipv6Text(groups: number[]): string {
  const [marker, high, low] = groups.slice(5) as [number, number, number];
  const holdsIpv4 = groups.slice(0, 5).every((group) => group === 0) &&
    (marker === 0xffff || (marker === 0 && high !== 0));
  if (holdsIpv4) {
    return `::${marker ? "ffff:" : ""}${high >> 8}.${high & 255}.${low >> 8}.${low & 255}`;
  }
  const text = `:${groups.map((group) => group.toString(16)).join(":")}:`;
  const longest = text.match(/(:0){2,}:/g)?.sort((a, b) => b.length - a.length)[0];
  return (longest ? text.replace(longest, "::") : text).replace(/^:(?!:)|(?<!:):$/g, "");
}

/** The code of the type, also where it was decoded to a name. A length has none. */
function etherType(ethernet: Infer<typeof Ethernet>): string | undefined {
  const code = UInt16.readBigEndian(Ethernet.encode(ethernet), 12);
  return code.lt(0x600) ? undefined : code.toHex({ prefix: true });
}

/** The columns of `--tsv`, by heading. */
export function columns(
  number: number,
  length: number,
  { ethernet, vlan, ipv4, ipv6, tcp, udp }: Packet,
): Record<string, string | number | undefined> {
  return {
    "frame.number": number,
    "frame.cap_len": length,
    "eth.src": ethernet && MAC.format(ethernet.source),
    "eth.dst": ethernet && MAC.format(ethernet.destination),
    "eth.type": ethernet && etherType(ethernet),
    "vlan.id": vlan?.id,
    "ip.version": (ipv4 ?? ipv6)?.version,
    "ip.hdr_len": ipv4 && ipv4.ihl * 4,
    "ip.dsfield.dscp": ipv4?.dscp,
    "ip.len": ipv4?.totalLength,
    "ip.id": hex(ipv4?.id, 4),
    "ip.flags.df": ipv4 && Number(ipv4.dontFragment),
    "ip.flags.mf": ipv4 && Number(ipv4.moreFragments),
    "ip.frag_offset": ipv4?.fragmentOffset,
    "ip.ttl": ipv4?.ttl,
    "ip.proto": ipv4?.protocol,
    "ip.checksum": hex(ipv4?.checksum, 4),
    "ip.src": ipv4?.source,
    "ip.dst": ipv4?.destination,
    "ipv6.tclass": hex(ipv6?.trafficClass, 8),
    "ipv6.flow": hex(ipv6?.flowLabel, 6),
    "ipv6.plen": ipv6?.payloadLength,
    "ipv6.nxt": ipv6?.nextHeader,
    "ipv6.hlim": ipv6?.hopLimit,
    "ipv6.src": ipv6 && ipv6Text(ipv6.source),
    "ipv6.dst": ipv6 && ipv6Text(ipv6.destination),
    "tcp.srcport": tcp?.sourcePort,
    "tcp.dstport": tcp?.destinationPort,
    "tcp.seq_raw": tcp?.sequence,
    "tcp.ack_raw": tcp?.acknowledgment,
    "tcp.hdr_len": tcp && tcp.dataOffset * 4,
    "tcp.flags": hex(tcp?.flags, 4),
    "tcp.window_size_value": tcp?.window,
    "udp.srcport": udp?.sourcePort,
    "udp.dstport": udp?.destinationPort,
    "udp.length": udp?.length,
  };
}

/** What is wrong with a packet, if anything. */
export function warnings({ checksumIsCorrect, problem }: Packet): string[] {
  return [
    ...checksumIsCorrect === false ? ["WRONG IPv4 checksum"] : [],
    ...problem ? [problem] : [],
  ];
}

/** One line about a packet. */
export function summary(packet: Packet): string {
  const { ethernet, vlan, ipv4, ipv6, protocol, tcp, udp } = packet;
  function endpoint(side: "source" | "destination"): string {
    const address = ipv4?.[side] ??
      (ipv6 ? `[${ipv6Text(ipv6[side])}]` : MAC.format(ethernet![side]));
    const port = (tcp ?? udp)?.[`${side}Port`];
    return port === undefined ? address : `${address}:${port}`;
  }
  const flags = tcp && TCP_FLAGS.filter((_, bit) => UInt16.from(tcp.flags).bit(bit));
  return [
    vlan && `VLAN ${vlan.id}`,
    ethernet && `${endpoint("source")} > ${endpoint("destination")}`,
    tcp && `TCP ${flags!.join("+")} seq ${tcp.sequence}`,
    udp && `UDP length ${udp.length}`,
    !tcp && !udp && protocol !== undefined && `IP protocol ${protocol}`,
    ipv4?.options.length && `${ipv4.ihl * 4 - 20} bytes of IP options`,
    packet.checksumIsCorrect && "checksum correct",
    ...warnings(packet),
  ].filter(Boolean).join(", ");
}
