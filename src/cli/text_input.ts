import { Buffer, isAscii } from "node:buffer";
import { ByteBuffer } from "../shared/byte_buffer.ts";
import type { HeldOutput } from "./held_output.ts";
import { inputName, readChunks, WHOLE } from "./input.ts";

const SAMPLE_SIZE = 64;

/** Goes by the byte-order mark or, without one, by where the zero bytes of ASCII characters fall. */
function encodingOf(sample: Uint8Array, path?: string): string {
  const zerosAt = (start: number, step: number): number =>
    sample.filter((byte, i) => byte === 0 && i % step === start).length;
  const isUtf32 = zerosAt(1, 4) > 0 && zerosAt(2, 4) > 0;
  if (isUtf32) {
    throw new SyntaxError(`Cannot read ${inputName(path)}: it is not text in UTF-8 or UTF-16`);
  }
  if (sample[0] === 0xff && sample[1] === 0xfe) return "utf-16le";
  if (sample[0] === 0xfe && sample[1] === 0xff) return "utf-16be";
  const [even, odd] = [zerosAt(0, 2), zerosAt(1, 2)];
  if (Math.max(even, odd) * 4 < sample.length) return "utf-8";
  return odd > even ? "utf-16le" : even > 0 ? "utf-16be" : "utf-8";
}

/** Two digits or letters have zeros between them unless they are UTF-8. */
function showsEncoding(sample: Uint8Array): boolean {
  return sample.length >= SAMPLE_SIZE ||
    (sample.length > 2 && sample.filter((byte) => byte >= 0x30 && byte < 0x7f).length >= 2);
}

/** Reads text in UTF-8 or UTF-16, with or without a byte-order mark, in pieces. */
export async function* readText(
  path: string | undefined,
  output: HeldOutput,
): AsyncGenerator<string> {
  const sample = new ByteBuffer();
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let isBetweenCharacters = true;

  function decode(bytes: Uint8Array): string {
    decoder ??= new TextDecoder(encodingOf(bytes.subarray(0, SAMPLE_SIZE), path));
    // The decoders are several times as slow as this copy.
    if (isBetweenCharacters && decoder.encoding === "utf-8" && isAscii(bytes)) {
      return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
    }
    isBetweenCharacters = bytes[bytes.length - 1]! < 0x80;
    return decoder.decode(bytes, { stream: true });
  }

  for await (const chunk of readChunks(path, WHOLE, output)) {
    if (decoder) yield decode(chunk);
    else {
      sample.append(chunk);
      if (showsEncoding(sample.bytes.subarray(0, sample.length))) yield decode(sample.take());
    }
  }
  if (!decoder) yield decode(sample.take());
  yield decoder!.decode();
}
