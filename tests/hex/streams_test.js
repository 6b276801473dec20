import { Buffer } from "node:buffer";
import { assertEquals, assertRejects } from "@std/assert";
import { HexDecoderStream, HexEncoderStream } from "../../mod.ts";
import { seededBytes } from "../support/property.js";
import { bytesOf, testBothPaths, utf8 } from "./support.js";

function through(stream, chunks) {
  const source = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  return Array.fromAsync(source.pipeThrough(stream));
}

const decode = async (chunks) =>
  new Uint8Array(Buffer.concat(await through(new HexDecoderStream(), chunks)));

/** Every way to cut a string or an array into pieces. */
function* splits(whole) {
  for (let cuts = 0; cuts < 2 ** (whole.length - 1); cuts++) {
    const ends = Array.from(whole, (_, i) => i + 1).filter((end) =>
      end === whole.length || cuts >> end - 1 & 1
    );
    yield ends.map((end, i) => whole.slice(ends[i - 1] ?? 0, end));
  }
}

testBothPaths("every split of a stream gives the same result", async () => {
  for (const chunks of splits(bytesOf("00cafe0a80"))) {
    assertEquals(
      (await through(new HexEncoderStream({ upperCase: true }), chunks)).join(""),
      "00CAFE0A80",
    );
  }
  for (const chunks of [...splits("0 0\r\nCaf e"), ...splits(utf8("00\u00a0Cafe"))]) {
    assertEquals(await decode(chunks), bytesOf("00cafe"));
  }
});

testBothPaths("positions count from the start of the stream, however it is split", async () => {
  for (const chunks of splits("ab cx1")) {
    await assertRejects(() => decode(chunks), SyntaxError, '"x" at index 4');
  }
  for (const chunks of splits("ab c \n")) {
    await assertRejects(() => decode(chunks), SyntaxError, "index 3 is half");
  }
  await assertRejects(() => decode([Uint8Array.of(0x61, 0x62, 0xc3)]), SyntaxError, "index 2");
  await assertRejects(() => decode([5]), TypeError);
});

testBothPaths("a large chunk comes through whole, and no chunks give nothing", async () => {
  const bytes = seededBytes(2_500_000);
  const hex = Buffer.from(bytes).toString("hex");
  assertEquals((await through(new HexEncoderStream(), [bytes])).join("") === hex, true);
  assertEquals(Buffer.compare(await decode([utf8(` ${hex}`)]), bytes), 0);
  assertEquals(await decode(["", " "]), new Uint8Array());
});
