import { Buffer } from "node:buffer";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  type ByteSource,
  dissect,
  type Layout,
  LayoutDecoderStream,
  type LayoutError,
} from "../../mod.ts";
import { compileStrictly } from "../compile/support.ts";
import { seededBytes } from "../support/property.js";
import { emptyScratch, soilScratch } from "./scratch.ts";

type ErrorClass = new (message: string) => Error;

export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));

const compiled = new WeakMap<object, unknown>();

/** A layout and its compiled twin, which must behave alike. */
export function bothForms<T, Input>(layout: Layout<T, Input>): Layout<T, Input>[] {
  if (!compiled.has(layout)) compiled.set(layout, compileStrictly(layout));
  return [layout, compiled.get(layout) as Layout<T, Input>];
}

/** The bytes decode to `value`, and both it and `input` encode to them. */
export function assertCodes<T, Input>(
  layout: Layout<T, Input>,
  bytes: string | Uint8Array,
  value: NoInfer<T>,
  input: unknown = value,
) {
  const expected = typeof bytes === "string" ? hex(bytes) : new Uint8Array(bytes);
  for (const form of bothForms(layout)) {
    const source = expected.slice();
    assertEquals(form.decodeAt(source, 0), { value, end: expected.length });
    assertEquals(source, expected);
    soilScratch(0xff);
    assertEquals(form.encode(value as unknown as Input), expected);
    soilScratch(0x5a);
    assertEquals(form.encode(input as Input), expected);
    emptyScratch();
    assertEquals(form.encode(input as Input), expected);
    const padded = new Uint8Array(expected.length + 2).fill(0xa5);
    assertEquals(form.encodeInto(input as Input, padded.subarray(0, -1), 1), expected.length);
    assertEquals([padded[0], padded.slice(1, -1), padded.at(-1)], [0xa5, expected, 0xa5]);
    assertEquals(form.decode(padded.subarray(0, -1), 1), value);
  }
}

function assertFails(calls: (() => unknown)[], type: ErrorClass, message: string): LayoutError {
  const errors = calls.map((call) => assertThrows(call, type, message) as LayoutError);
  assertEquals(factsOf(errors[1]), factsOf(errors[0]));
  return errors[0];
}

export function assertUnreadable(
  layout: Layout<unknown, never>,
  bytes: string | Uint8Array,
  type: ErrorClass,
  message: string,
) {
  const source = typeof bytes === "string" ? hex(bytes) : bytes;
  return assertFails(bothForms(layout).map((form) => () => form.decode(source)), type, message);
}

export function assertUnwritable(
  layout: Layout<unknown, never>,
  value: unknown,
  type: ErrorClass,
  message: string,
) {
  const calls = bothForms(layout).map((form) => () => form.encode(value as never));
  return assertFails(calls, type, message);
}

function factsOf({ name, message, path, byteOffset, needed }: LayoutError) {
  return { name, message, path, byteOffset, needed };
}

/** What a call gives, or the facts of its error, which must be one of a layout's. */
export function outcomeOf<T>(call: () => T): { value?: T; error?: ReturnType<typeof factsOf> } {
  try {
    return { value: call() };
  } catch (thrown) {
    const error = thrown as LayoutError;
    assert(/^Cannot (de|en)code /.test(error.message) && error.message.length < 400, error.stack);
    assert(typeof error.path === "string" && Number.isInteger(error.byteOffset), error.stack);
    return { error: factsOf(error) };
  }
}

/** Both forms decode alike, and `dissect` finds the same values, end and error. Returns that error. */
export function assertDissects(layout: Layout<unknown, never>, bytes: Uint8Array) {
  const [plain, quick] = bothForms(layout).map((form) => outcomeOf(() => form.decodeAt(bytes, 0)));
  assertEquals(quick, plain);
  const { fields, end, error } = dissect(layout, bytes);
  assertEquals(error && factsOf(error), plain.error);
  assert(end <= bytes.length, `dissect ends at ${end} of ${bytes.length} bytes`);
  if (!plain.value) return plain.error;
  const { value } = plain.value;
  assertEquals(end, plain.value.end);
  if (value?.constructor !== Object || fields[0]?.name === "") return;
  const found = new Map(fields.map((field) => [field.name, field.value]));
  for (const [name, part] of Object.entries(value)) assertEquals(found.get(name), part);
}

/**
 * Cuts and damages a sample at random. Each time, both forms and `dissect` give the same value or
 * the same error, and a value encodes to bytes that give it again.
 */
export function assertSurvivesDamage(
  layout: Layout<unknown, never>,
  sample: Uint8Array,
  rounds: number,
) {
  for (let round = 1; round <= rounds; round++) {
    const dice = new Uint16Array(seededBytes(16, round * 7919 + sample.length).buffer);
    const length = round % 4 === 0 ? dice[0] % (sample.length + 1) : sample.length;
    const bytes = new Uint8Array(sample.subarray(0, length));
    for (let i = 0; i < round % 4; i++) {
      bytes[dice[1 + i] % length] = [dice[4 + i], 0xff, 0, 0x80][dice[7] >> 2 * i & 3];
    }
    const error = assertDissects(layout, bytes);
    if (error) assert(error.byteOffset <= length, error.message);
    else {
      // It may be refused: a length function can meet a length that was worked out anew.
      const { value: again } = outcomeOf(() => layout.encode(layout.decode(bytes) as never));
      if (again) assertEquals(layout.encode(layout.decode(again) as never), again);
    }
  }
}

export function sourceOf(chunks: Iterable<ByteSource>) {
  const iterator = chunks[Symbol.iterator]();
  return new ReadableStream<ByteSource>({
    pull(controller) {
      const { done, value } = iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** The values that a stream makes of some chunks, and the error that ended it, if one did. */
export async function streamed<T>(
  layout: Layout<T, never>,
  chunks: Iterable<ByteSource>,
  options?: { maxBytes?: number },
): Promise<{ values: T[]; error?: LayoutError }> {
  const source = sourceOf(chunks);
  const values: T[] = [];
  try {
    for await (const value of source.pipeThrough(new LayoutDecoderStream(layout, options))) {
      values.push(value);
    }
    return { values };
  } catch (error) {
    return { values, error: error as LayoutError };
  }
}

/** The values and the dropped runs of a stream with `onSkip`, in the order in which they came. */
export async function skipped<T>(
  layout: Layout<T, never>,
  chunks: Iterable<ByteSource>,
  maxBytes?: number,
) {
  const events: {
    value?: T;
    run?: [offset: number, length: number];
    error?: ReturnType<typeof factsOf>;
  }[] = [];
  const stream = new LayoutDecoderStream(layout, {
    maxBytes,
    onSkip: ({ offset, length, error }) =>
      events.push({ run: [offset, length], error: factsOf(error) }),
  });
  for await (const value of sourceOf(chunks).pipeThrough(stream)) events.push({ value });
  return events;
}

export function* chunksOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Like `assertCodes`, and three such messages in a row come out of a stream, however it is cut. */
export async function assertStreams<T, Input>(
  layout: Layout<T, Input>,
  bytes: string,
  value: NoInfer<T>,
) {
  assertCodes(layout, bytes, value);
  const source = hex(bytes.repeat(3));
  for (const form of bothForms(layout)) {
    for (let size = 1; size <= source.length; size++) {
      assertEquals(await streamed(form, chunksOf(source, size)), { values: [value, value, value] });
    }
  }
}

/** The diagram has boxes with just these labels, and `describe` has rows of just these widths. */
export function assertPictures(
  layout: Layout<unknown, never>,
  bytes: string,
  labels: string[],
  widths: Record<string, number>,
) {
  const boxes = layout.diagram().split("\n").filter((line) => /^[|:]/.test(line));
  assertEquals(boxes.join(" ").replaceAll("(varies)", "").match(/[a-z][\w.]*/g), labels);
  const rows = layout.describe(hex(bytes)).split("\n").slice(1).map((row) =>
    row.trim().split(/ +/)
  );
  assertEquals(Object.fromEntries(rows.map((row) => [row[3], Number(row[2])])), widths);
}
