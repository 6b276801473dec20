// The workloads of `integer_methods.ts`, for one type. They are plain loops that keep their results:
// `map` would cost more than the quicker methods do, and so hide the gaps between them.

import type { SomeInteger, SomeType } from "../src/integer/all.ts";
import * as inputs from "./integer_inputs.ts";
import { type Workload, workload } from "./workload.ts";

const { data, forEachStep, STEPS } = inputs;

type Loop = (out: unknown[]) => void;

interface Row {
  name: string;
  fixint: Loop;
  /** The target: the most that fixint's time may be, as a multiple of the peer's. */
  most: number;
  peer: string;
  theirs: Loop;
  /** Makes one result comparable. By default it becomes text. */
  normalize?(result: SomeInteger, index: number): unknown;
}

export function rowsOf(type: SomeType): Workload[] {
  const values = forEachStep((i) => type.readBigEndian(data, i * 32));
  const rows = [text, reads, writes, fields, products, sums].flatMap((make) => make(type, values));
  return rows.map(({ name, fixint, most, peer, theirs, normalize = String }) =>
    workload({
      name: `${name}, ${type.name}`,
      mean: `${name}, ten types`,
      steps: STEPS,
      normalize: (results) => (results as SomeInteger[]).map(normalize),
      targets: { [peer]: 1 / most },
      fixint: resultsOf(fixint),
      peers: { [peer]: resultsOf(theirs) },
    })
  );
}

function resultsOf(loop: Loop): () => unknown[] {
  return () => {
    const out = new Array(STEPS);
    loop(out);
    return out;
  };
}

/** Reads a character, so that no contender leaves its text in pieces for the reader to pay for. */
function whole(text: string): string {
  return text.charCodeAt(text.length - 1) > 0 ? text : "";
}

function text(type: SomeType, values: SomeInteger[]): Row[] {
  const { bits } = type;
  const digits = bits / 4;
  // The peer starts from the unsigned pattern, in a number wherever that can hold it.
  const patterns = values.map((value) => BigInt.asUintN(bits, value.toBigInt()))
    .map((pattern) => bits > 32 ? pattern : Number(pattern));
  const hex = patterns.map((pattern) => whole(pattern.toString(16).padStart(digits, "0")));
  const binary = patterns.map((pattern) => whole(pattern.toString(2).padStart(bits, "0")));
  return [
    {
      name: "toHex",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = whole(values[i].toHex());
      },
      most: 0.8,
      peer: "toString(16).padStart",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = whole(patterns[i].toString(16).padStart(digits, "0"));
        }
      },
    },
    {
      name: "toHex with options",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = whole(values[i].toHex({ upperCase: true, prefix: true }));
        }
      },
      most: 0.8,
      peer: "the same, and toUpperCase",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = whole(`0x${patterns[i].toString(16).padStart(digits, "0").toUpperCase()}`);
        }
      },
    },
    {
      name: "toBinary",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = whole(values[i].toBinary());
      },
      most: 1,
      peer: "toString(2).padStart",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = whole(patterns[i].toString(2).padStart(bits, "0"));
      },
    },
    {
      name: "fromHex",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = type.fromHex(hex[i]);
      },
      most: 1,
      peer: "parseInt or BigInt",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = bits > 32 ? BigInt(`0x${hex[i]}`) : parseInt(hex[i], 16);
        }
      },
      normalize: type.wrap,
    },
    {
      name: "fromBinary",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = type.fromBinary(binary[i]);
      },
      most: 1,
      peer: "parseInt or BigInt",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = bits > 32 ? BigInt(`0b${binary[i]}`) : parseInt(binary[i], 2);
        }
      },
      normalize: type.wrap,
    },
  ];
}

function reads(type: SomeType): Row[] {
  const view = new DataView(data.buffer);
  const [isUnsigned, length] = [!type.signed, type.byteCount];
  const big: Loop = (out) => {
    for (let i = 0; i < STEPS; i++) out[i] = type.readBigEndian(data, i * length);
  };
  const little: Loop = (out) => {
    for (let i = 0; i < STEPS; i++) out[i] = type.readLittleEndian(data, i * length);
  };
  return [
    {
      name: "read with options",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = type.readBigEndian(data, { isUnsigned, offset: i * length, length });
        }
      },
      most: 5,
      peer: "the plain read",
      theirs: big,
    },
    {
      name: "tryReadLittleEndian with options",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = type.tryReadLittleEndian(data, { isUnsigned, offset: i * length, length });
        }
      },
      most: 5,
      peer: "the plain read",
      theirs: little,
    },
    {
      name: "read from a DataView",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = type.readBigEndian(view, i * length);
      },
      most: 3,
      peer: "the plain read",
      theirs: big,
    },
    {
      name: "tryReadLittleEndian from a DataView",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = type.tryReadLittleEndian(view, i * length);
      },
      most: 3,
      peer: "the plain read",
      theirs: little,
    },
    {
      name: "tryRead from a Uint8Array",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = type.tryReadBigEndian(data, i * length);
      },
      most: 3,
      peer: "the plain read",
      theirs: big,
    },
  ];
}

function writes({ byteCount }: SomeType, values: SomeInteger[]): Row[] {
  const bytes = new Uint8Array(STEPS * byteCount);
  const view = new DataView(bytes.buffer);
  return [
    {
      name: "write into a DataView",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].writeBigEndian(view, i * byteCount);
      },
      most: 3,
      peer: "the plain write",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].writeBigEndian(bytes, i * byteCount);
      },
    },
    {
      name: "tryWriteLittleEndian into a DataView",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = values[i].tryWriteLittleEndian(view, i * byteCount);
        }
      },
      most: 3,
      peer: "the plain write",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) {
          out[i] = values[i].writeLittleEndian(bytes, i * byteCount) > 0;
        }
      },
    },
  ];
}

function fields(type: SomeType, values: SomeInteger[]): Row[] {
  const others = type.from(15).shl(3).not();
  const nibbles = values.map((value) => value.and(15));
  return [
    {
      name: "extractBits",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].extractBits(3, 4);
      },
      most: 2,
      peer: "shr and and",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].shr(3).and(15);
      },
    },
    {
      name: "withBits",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].withBits(3, 4, nibbles[i]);
      },
      most: 2,
      peer: "and, shl and or",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].and(others).or(nibbles[i].shl(3));
      },
    },
  ];
}

function products({ bits }: SomeType, values: SomeInteger[]): Row[] {
  // Factors of half the width, whose products fill the type and do not overflow.
  const left = values.map((value) => value.shr(bits / 2));
  const right = left.toReversed();
  const mul: Loop = (out) => {
    for (let i = 0; i < STEPS; i++) out[i] = left[i].mul(right[i]);
  };
  return [
    {
      name: "checkedMul",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = left[i].checkedMul(right[i]);
      },
      most: 3,
      peer: "mul",
      theirs: mul,
    },
    {
      name: "saturatingMul",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = left[i].saturatingMul(right[i]);
      },
      most: 3,
      peer: "mul",
      theirs: mul,
    },
    {
      name: "overflowingMul",
      fixint: (out) => {
        for (let i = 0; i < STEPS; i++) {
          const { value, overflow } = left[i].overflowingMul(right[i]);
          out[i] = overflow ? undefined : value;
        }
      },
      most: 3,
      peer: "mul",
      theirs: mul,
    },
  ];
}

/** Each carry goes into the next sum, as between the words of a long number. */
function sums(_: SomeType, values: SomeInteger[]): Row[] {
  const terms = values.toReversed();
  return [
    {
      name: "carryingAdd",
      fixint: (out) => {
        for (let i = 0, carry = false; i < STEPS; i++) {
          ({ value: out[i], carry } = values[i].carryingAdd(terms[i], carry));
        }
      },
      most: 3,
      peer: "add",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].add(terms[i]);
      },
      // The peer leaves out the carry, so the results may differ by one.
      normalize: (result, i) => [0, 1].some((n) => values[i].add(terms[i]).add(n).equals(result)),
    },
    {
      name: "borrowingSub",
      fixint: (out) => {
        for (let i = 0, borrow = false; i < STEPS; i++) {
          ({ value: out[i], borrow } = values[i].borrowingSub(terms[i], borrow));
        }
      },
      most: 3,
      peer: "sub",
      theirs: (out) => {
        for (let i = 0; i < STEPS; i++) out[i] = values[i].sub(terms[i]);
      },
      // The peer leaves out the borrow, so the results may differ by one.
      normalize: (result, i) => [0, 1].some((n) => values[i].sub(terms[i]).sub(n).equals(result)),
    },
  ];
}
