// Other layouts run first, compiled too, so that no runtime can specialize the library for one.

import { readFileSync } from "node:fs";
import { Png } from "../../examples/formats/png.ts";
import { Wav } from "../../examples/formats/wav.ts";
import { readHeaders } from "../../examples/read_headers.ts";
import { array, bytes, flag, int, struct, text, uint, UInt64, varint, word } from "../../mod.ts";
import { compile } from "../../src/compile/mod.ts";
import { seededBytes } from "../../tests/support/property.js";

const data = seededBytes(4000);

for (let n = 1; n <= 8; n++) {
  const fixed = struct({
    [`a${n}`]: uint(n),
    [`b${n}`]: int(15 - n),
    on: flag,
    inner: word({ x: uint(n), y: uint(16 - n) }),
    [`list${n}`]: array(n % 2 ? UInt64 : uint(40), 1),
  }, { byteOrder: n % 2 ? "big" : "little" });
  const varying = struct({
    size: uint(3),
    [`c${n}`]: uint(5),
    data: bytes(({ size }) => size + n, { copy: n % 2 === 0 }),
    [`name${n}`]: text(n, { charset: "latin1" }),
    [`numbers${n}`]: array(n % 2 ? uint(8 * (n % 4)) : varint(128), 2),
  });
  const accessor = fixed.field(`b${n}`);
  for (const layout of [fixed, varying, compile(fixed), compile(varying)]) {
    for (let i = 0; i < 2000; i++) layout.encode(layout.decode(data, i) as never);
  }
  for (let i = 0; i < 2000; i++) {
    accessor.get(data, i);
    readHeaders(data.subarray(i));
  }
}

const [png, wav] = ["image.png", "tone.wav"]
  .map((name) => readFileSync(new URL(`../../tests/fixtures/${name}`, import.meta.url)));
for (let i = 0; i < 300; i++) {
  Png.encode(Png.decode(png));
  Wav.encode(Wav.decode(wav));
}
