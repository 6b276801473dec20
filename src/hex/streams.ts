import { type ByteSource, toBytes } from "../shared/byte_source.ts";
import { badDigit, oddDigit } from "./decode.ts";
import { encodeHex, type EncodeHexOptions, wantsUpperCase } from "./encode.ts";
import { decodeStrictly } from "./strict.ts";

/** Larger chunks are split, so that no result is longer than the runtime's longest string. */
const PIECE_SIZE = 1 << 20;

function* pieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_SIZE) yield bytes.subarray(at, at + PIECE_SIZE);
}

/**
 * A `TransformStream` that converts chunks of bytes to strings of hex digits. Use it for data that
 * is too large for {@linkcode encodeHex}, or that arrives over time.
 *
 * @example Encoding a blob
 * ```ts
 * import { HexEncoderStream } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * let text = "";
 * for await (const chunk of new Blob(["Hi"]).stream().pipeThrough(new HexEncoderStream())) {
 *   text += chunk;
 * }
 * assertEquals(text, "4869");
 * ```
 */
export class HexEncoderStream extends TransformStream<ByteSource, string> {
  /** Creates a stream that writes lower-case digits, unless `upperCase` is set. */
  constructor(options?: EncodeHexOptions) {
    const upperCase = wantsUpperCase(options);
    super({
      transform(chunk, controller) {
        for (const piece of pieces(toBytes("encode hex", chunk))) {
          controller.enqueue(encodeHex(piece, { upperCase }));
        }
      },
    });
  }
}

/**
 * A `TransformStream` that converts hex text to chunks of bytes. The input chunks may be strings or
 * UTF-8 bytes, and may end anywhere, even between the two digits of a byte. White space is skipped.
 *
 * Any other character, or an odd number of digits, fails the stream with a `SyntaxError`. The index
 * in the message counts from the start of the stream.
 *
 * @example White space is skipped, but half a byte is an error
 * ```ts
 * import { HexDecoderStream } from "@fixint/fixint";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * const decode = (text: string) =>
 *   new Response(new Blob([text]).stream().pipeThrough(new HexDecoderStream())).text();
 *
 * assertEquals(await decode("48 6\n9\n"), "Hi");
 * await assertRejects(() => decode("486"), SyntaxError, "index 2");
 * ```
 */
export class HexDecoderStream
  extends TransformStream<string | ByteSource, Uint8Array<ArrayBuffer>> {
  /** Creates a decoder for one stream of text. */
  constructor() {
    const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
    let position = 0;
    let spare = "";
    let spareIndex = 0;

    function decode(
      text: string,
      controller: { enqueue(bytes: Uint8Array<ArrayBuffer>): void },
    ): void {
      const bad = text.search(/[^\s0-9a-f]/i);
      if (bad >= 0) throw badDigit(text, bad, position);
      const fresh = text.replace(/\s+/g, "");
      if (fresh) spareIndex = position + text.trimEnd().length - 1;
      position += text.length;
      const digits = spare + fresh;
      const whole = digits.length - digits.length % 2;
      spare = digits.slice(whole);
      if (whole > 0) controller.enqueue(decodeStrictly(digits.slice(0, whole))!);
    }

    super({
      transform(chunk, controller) {
        if (typeof chunk === "string") return decode(utf8.decode() + chunk, controller);
        for (const piece of pieces(toBytes("decode hex", chunk))) {
          decode(utf8.decode(piece, { stream: true }), controller);
        }
      },
      flush(controller) {
        decode(utf8.decode(), controller);
        if (spare) throw oddDigit(spareIndex);
      },
    });
  }
}
