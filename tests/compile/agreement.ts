// The generator states the interpreter's rules a second time. These checks compare the two.

import { Buffer } from "node:buffer";
import { assert, assertEquals } from "@std/assert";
import type { Layout } from "../../mod.ts";
import { Splitter } from "../../src/layout/engine/splitter.ts";
import { rootOf } from "../../src/layout/layout.ts";
import { emptyScratch, soilScratch } from "../layout/scratch.ts";
import { bothForms, outcomeOf } from "../layout/support.ts";
import { seen } from "./edge_model.ts";

type AnyLayout = Layout<unknown>;

/** Both forms give the same result or the same error, and on success their callbacks saw the same. */
function agreed<T>(layout: AnyLayout, use: (form: AnyLayout) => T) {
  const [plain, quick] = bothForms(layout).map((form) => {
    seen.clear();
    const outcome = outcomeOf(() => use(form));
    return { ...outcome, seen: outcome.error ? [] : [...seen].sort() };
  });
  assertEquals(quick, plain);
  return plain;
}

const isUntouched = (bytes: Uint8Array) => Buffer.alloc(bytes.length, 0xa5).equals(bytes);

/** `encodeInto` writes the same bytes and no others, or nothing at all. */
function compareEncodeInto(layout: AnyLayout, input: unknown, room: number) {
  return agreed(layout, (form) => {
    const memory = new Uint8Array(room + 2).fill(0xa5);
    emptyScratch();
    try {
      const size = form.encodeInto(input, memory.subarray(0, -1), 1);
      assert(memory[0] === 0xa5 && isUntouched(memory.subarray(size + 1)));
      return memory.slice(1, size + 1);
    } catch (error) {
      assert(isUntouched(memory), "a failed encodeInto wrote something");
      throw error;
    }
  }).value;
}

/** Returns the bytes of an input, unless both forms refuse it. */
export function compareEncoding(layout: AnyLayout, input: unknown): Uint8Array | undefined {
  const { value: bytes } = agreed(layout, (form) => (soilScratch(0xff), form.encode(input)));
  // A store past the end of the message shows only where the destination has room for it.
  for (const room of bytes ? [bytes.length, bytes.length + 9] : [600]) {
    assertEquals(compareEncodeInto(layout, input, room), bytes);
  }
  if (bytes?.length) assertEquals(compareEncodeInto(layout, input, bytes.length - 1), undefined);
  return bytes;
}

export function compareDecoding(layout: AnyLayout, bytes: Uint8Array) {
  // The bytes around the source are valid memory, so a read that strays there would not fail.
  const source = new Uint8Array(bytes.length + 2).fill(1).subarray(0, -1);
  source.set(bytes, 1);
  const { value } = agreed(layout, (form) => form.decodeAt(source, 1));
  assert(!value || value.end <= source.length);
  agreed(layout, (form) => form.decode(bytes));
  // These take other paths than a plain Uint8Array does.
  agreed(layout, (form) => form.decodeAt(bytes.length % 2 ? [...bytes] : Buffer.from(bytes), 0));
}

/** A value whose bytes are views of the destination is written over them, from every distance. */
export function compareOverlapping(layout: AnyLayout, bytes: Uint8Array) {
  const size = bytes.length;
  for (let at = 0; at <= size * 2; at++) {
    agreed(layout, (form) => {
      const memory = new Uint8Array(size * 3 + 1).fill(0xa5);
      memory.set(bytes, size);
      form.encodeInto(form.decode(memory.subarray(0, size * 2), size), memory, at);
      return memory;
    });
  }
}

/** Two messages come out of a stream alike, wherever it is split. This is the stream's own loop, without its promises. */
export function compareStreams(layout: AnyLayout, bytes: Uint8Array) {
  if (rootOf("stream", layout).spec.takesRest !== "never") return;
  const source = Uint8Array.of(...bytes, ...bytes);
  let whole: unknown[] | undefined;
  for (let at = 0; at <= source.length; at++) {
    const [plain, quick] = bothForms(layout).map((form) => {
      const splitter = new Splitter(rootOf("stream", form), 1000, false);
      const values: unknown[] = [];
      const { error } = outcomeOf(() => {
        splitter.push(source.slice(0, at), values);
        splitter.push(source.slice(at), values);
        splitter.end(values);
      });
      return { values, error };
    });
    assertEquals(quick, plain);
    assertEquals(plain.values, whole ??= plain.values);
  }
}
