// Records the bytes of random packed bit fields as gcc lays them out on x86-64:
//   node tests/oracles/record_bit_fields.js

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { fromRoot, inTemporaryFolder } from "../support/process.js";

const anyField = fc.tuple(
  fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 128 })),
  fc.boolean(),
  fc.bigInt(0n, 2n ** 128n - 1n),
)
  .map(([bits, signed, raw]) => ({
    bits,
    signed,
    value: `${signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw)}`,
  }));
const structs = fc.sample(fc.noBias(fc.array(anyField, { minLength: 1, maxLength: 7 })), {
  seed: 1,
  numRuns: 40,
});

const literal = (value) =>
  `((unsigned __int128) ${BigInt.asUintN(64, value >> 64n)}ull << 64 | ${
    BigInt.asUintN(64, value)
  }ull)`;
const blocks = structs.map((fields) =>
  `{
  static struct __attribute__((packed)) {
    ${
    fields.map(({ bits, signed }, i) => `${signed ? "" : "un"}signed __int128 f${i} : ${bits};`)
      .join(" ")
  }
  } s;
  ${fields.map(({ value }, i) => `s.f${i} = ${literal(BigInt(value))};`).join(" ")}
  for (size_t i = 0; i < sizeof s; i++) printf("%02x", ((unsigned char *) &s)[i]);
  puts("");
}`
);

const lines = inTemporaryFolder((folder) => {
  const program = join(folder, "program");
  execFileSync("gcc", ["-w", "-x", "c", "-o", program, "-"], {
    input: `#include <stdio.h>\nint main() {${blocks.join("")}}`,
  });
  return `${execFileSync(program)}`.split("\n");
});
const records = structs.map((fields, i) => JSON.stringify({ fields, hex: lines[i] }));
writeFileSync(fromRoot("tests/fixtures/gcc_bit_fields.json"), `[\n${records.join(",\n")}\n]\n`);
