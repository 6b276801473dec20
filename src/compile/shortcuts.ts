// The hottest methods, generated too. Those of `layoutAround` are shared by all layouts, so a runtime
// cannot inline through them, which costs as much as reading a header.

import type { Placed } from "../layout/engine/contract.ts";
import { reported } from "../layout/engine/fault.ts";
import { Reading } from "../layout/engine/reading.ts";
import { NO_SCOPE } from "../layout/engine/scope.ts";
import { borrow, giveBack, runChecksAhead, type Writing } from "../layout/engine/writing.ts";
import type { Layout } from "../layout/types.ts";
import { fail, Resized } from "./runtime.ts";
import { Source } from "./source.ts";
import { directWriterFor, readerFor, writerFor } from "./units.ts";

/** A method that runs `quick` on a `Uint8Array` with something at `at`, and else calls the others. */
function method<Method extends (...args: never[]) => unknown>(
  parameters: string,
  quick: (source: Source) => string,
  general: Method,
  ordinary: Method,
): Method {
  const source = new Source();
  const isUsual = 'bytes instanceof Uint8Array && typeof at === "number" && at >>> 0 === at && ' +
    "at < bytes.length && surplus === undefined";
  source.add(
    `if (!(${isUsual})) return ${source.call(general, parameters)};`,
    `try { ${quick(source)} } catch (thrown) {`,
    `  if (thrown instanceof ${source.nameOf(Resized)}) throw ${
      source.call(reported, "thrown", '"encode"', "at", 0)
    };`,
    "}",
    `return ${source.call(ordinary, parameters)};`,
  );
  return source.build(parameters.replace("at,", "at = 0,"));
}

/** Statements that decode into `value`, and leave its size in `reading`. */
function decoding(source: Source, root: Placed): string {
  const read = source.call(
    readerFor(root).codec.read,
    "bytes",
    "at",
    "reading",
    source.nameOf(NO_SCOPE),
  );
  return `const reading = new ${source.nameOf(Reading)}(bytes.length, bytes), value = ${read};`;
}

/** Statements that encode through a scratch buffer, so that a failure leaves the user's bytes as they were. */
function encodingInto(source: Source, root: Placed): string {
  const direct = directWriterFor(root);
  if (direct) return `return ${source.call(direct, "value", "bytes", "at")};`;
  return [
    `const output = ${source.call(borrow, root.end)};`,
    `${source.nameOf(writerFor(root).codec)}.write(value, output, 0, ${source.nameOf(NO_SCOPE)});`,
    `return ${source.call(handOver, "output", "bytes", "at")};`,
  ].join(" ");
}

/** Views of the start of one scratch buffer, by length. Making a view takes longer than a small message does. */
let [viewed, views]: [Uint8Array | undefined, Uint8Array[]] = [undefined, []];
const LONGEST_VIEW_KEPT = 1500;

function startOf(bytes: Uint8Array, length: number): Uint8Array {
  if (length > LONGEST_VIEW_KEPT) return bytes.subarray(0, length);
  if (bytes !== viewed) [viewed, views] = [bytes, new Array(LONGEST_VIEW_KEPT + 1)];
  return views[length] ??= bytes.subarray(0, length);
}

function handOver(output: Writing, bytes: Uint8Array, at: number): number {
  const { length } = output;
  if (output.checks.length > 0) runChecksAhead(output, 0, length);
  if (at + length > bytes.length) fail();
  const written = output.bytes;
  if (length <= 12) { for (let i = 0; i < length; i++) bytes[at + i] = written[i]!; }
  else bytes.set(startOf(written, length), at);
  giveBack(output);
  return length;
}

export function shortcuts<T, Input>(
  root: Placed,
  general: Layout<T, Input>,
  ordinary: Layout<T, Input>,
): Partial<Layout<T, Input>> {
  const withEnd = `return { value, end: at + ${root.end} + reading.variableBytes };`;
  return {
    decode: method(
      "bytes, at, surplus",
      (source) => `${decoding(source, root)} return value;`,
      general.decode,
      ordinary.decode,
    ),
    decodeAt: method(
      "bytes, at, surplus",
      (source) => `${decoding(source, root)} ${withEnd}`,
      general.decodeAt,
      ordinary.decodeAt,
    ),
    encodeInto: method(
      "value, bytes, at, surplus",
      (source) => encodingInto(source, root),
      general.encodeInto,
      ordinary.encodeInto,
    ),
  };
}
