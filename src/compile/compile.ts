// Generated code is only the path on which nothing goes wrong. Where it throws, the ordinary layout
// does the work again, and so owns every message.

import type { Codec, Placed } from "../layout/engine/contract.ts";
import { readPart } from "../layout/engine/parts.ts";
import { runChecksAhead } from "../layout/engine/writing.ts";
import { layoutAround, rootOf } from "../layout/layout.ts";
import type { Layout } from "../layout/types.ts";
import { Resized } from "./runtime.ts";
import { shortcuts } from "./shortcuts.ts";
import { canGenerate } from "./source.ts";
import { readerFor, writerFor } from "./units.ts";

const compiled = new WeakSet<object>();

function withFallback(ordinary: Placed): Codec {
  const [reader, writer] = [readerFor(ordinary).codec, writerFor(ordinary).codec];
  return {
    checksOwnBounds: true,
    members: ordinary.codec.members,
    knownBits: () => ordinary.codec.knownBits?.() ?? [],
    read(bytes, at, reading, scope) {
      const { end, paused } = reading;
      // Only the ordinary layout can trace, or go on with a value that a stream has begun.
      if (reading.trace === undefined && !paused?.length) {
        try {
          return reader.read(bytes, at, reading, scope);
        } catch {
          Object.assign(reading, { end, paused: paused && [], emptyElements: 0, depth: 0 });
        }
      }
      return readPart(ordinary, bytes, at, reading, scope);
    },
    write(value, output, at, scope) {
      const { length } = output;
      try {
        writer.write(value, output, at, scope);
        if (output.checks.length > 0) runChecksAhead(output, 0, output.length);
      } catch (thrown) {
        if (thrown instanceof Resized) throw thrown;
        Object.assign(output, { length, emptyElements: 0, depth: 0, tookRest: "no" });
        output.checks.length = 0;
        ordinary.codec.write(value, output, at, scope);
      }
    },
  };
}

/**
 * Returns a faster version of a layout, which runs generated code. Its values and bytes are
 * those of the original. If the runtime forbids generated code, you get the original layout
 * back.
 *
 * Compile the outermost layout, because a compiled layout that is used as a field runs at its
 * ordinary speed. When a value or a source is bad, your callbacks are called a second time to find
 * the error, so keep them free of side effects. One that consumes an iterator would find it empty,
 * and the error would be lost.
 *
 * @example Compile once, and use the result like any layout
 * ```ts
 * import { struct, text, uint } from "@fixint/fixint";
 * import { compile } from "@fixint/fixint/compile";
 * import { assertEquals } from "@std/assert";
 *
 * const User = compile(struct({ id: uint(16), name: text(uint(8)) }));
 * assertEquals(User.encode({ id: 7, name: "Al" }), Uint8Array.of(0, 7, 2, 65, 108));
 * ```
 */
export function compile<T, Input>(layout: Layout<T, Input>): Layout<T, Input> {
  const ordinary = rootOf("compile a layout", layout);
  if (!canGenerate() || compiled.has(layout)) return layout;
  const general = layoutAround<T, Input>({
    ...ordinary,
    checksOwnBounds: true,
    codec: withFallback(ordinary),
  });
  const result = Object.freeze({
    ...general,
    ...shortcuts(ordinary, general, layoutAround(ordinary)),
  });
  compiled.add(result);
  return result;
}
