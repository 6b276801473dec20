// Real formats, compiled, beside code by hand that gives and takes the same values.

import { DnsMessage } from "../../examples/formats/dns.ts";
import { MqttPacket } from "../../examples/formats/mqtt.ts";
import { HelloRecord } from "../../examples/formats/tls.ts";
import type { Layout } from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { type Workload, workload } from "../workload.ts";
import * as dns from "./by_hand/dns.ts";
import * as ipv4 from "./by_hand/ipv4.ts";
import * as mqtt from "./by_hand/mqtt.ts";
import * as tls from "./by_hand/tls.ts";
import { clientHello, dnsMessages, ipv4Headers, mqttMessages } from "./samples.ts";

interface Coder<T> {
  decode(bytes: Uint8Array): T;
  encodeInto(value: T, bytes: Uint8Array, at: number): number;
}

/** `slowest` is how many times the time by hand each direction may take. */
function besideHand<T>(
  name: string,
  layout: Layout<T, never>,
  byHand: Coder<T>,
  samples: Uint8Array[],
  slowest: [decode: number, encode: number],
): Workload[] {
  const compiled = compile(layout) as Coder<T>;
  const messages = samples.map((sample) => new Uint8Array(sample));
  // From neither contender, since a runtime allocates more slowly where it has seen objects live long.
  const values = messages.map((message) => layout.decode(message));
  const steps = messages.length;
  const size = messages.reduce((total, { length }) => total + length, 0);
  function encodingWith(coder: Coder<T>): () => Uint8Array {
    const destination = new Uint8Array(size);
    return () => {
      for (let i = 0, at = 0; i < steps; i++) at += coder.encodeInto(values[i], destination, at);
      return destination;
    };
  }
  return [
    workload({
      name: `decode ${name}, compiled, beside by hand`,
      steps,
      targets: { "by hand": 1 / slowest[0] },
      fixint: () => messages.map((message) => compiled.decode(message)),
      peers: { "by hand": () => messages.map((message) => byHand.decode(message)) },
    }),
    workload({
      name: `encodeInto ${name}, compiled, beside by hand`,
      steps,
      targets: { "by hand": 1 / slowest[1] },
      fixint: encodingWith(compiled),
      peers: { "by hand": encodingWith(byHand) },
    }),
  ];
}

export default [
  ...besideHand("DNS", DnsMessage, dns, dnsMessages, [2, 3]),
  ...besideHand("MQTT", MqttPacket, mqtt, mqttMessages, [2, 3]),
  ...besideHand("TLS", HelloRecord, tls, [clientHello], [2, 3]),
  ...besideHand("IPv4, mapped bytes", ipv4.headerWith(ipv4.addressOverBytes), ipv4, ipv4Headers, [
    2,
    2,
  ]),
  ...besideHand("IPv4, mapped uint", ipv4.headerWith(ipv4.addressOverNumber), ipv4, ipv4Headers, [
    2,
    2,
  ]),
];
