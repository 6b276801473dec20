import type { Counter } from "../../layout/engine/codecs/counter.ts";
import {
  type Payload,
  readRun,
  type RunPlan,
  writeFiller,
  writeRun,
} from "../../layout/engine/codecs/run.ts";
import type { ByteOrder } from "../../shared/byte_source.ts";
import { testOf } from "../bits.ts";
import { checkedCount, readSize, writeCount } from "../count.ts";
import type { Read } from "../reader.ts";
import { Resized } from "../runtime.ts";
import type { Write, Writer } from "../writer.ts";

/** Up to this many bytes are held in variables, like numbers. */
const FEW_BYTES = 8;

export const read: Read<RunPlan> = (reader, { counter, content, run }) => {
  const size = readSize(reader, counter);
  const from = `at + ${counter.edge}`;
  const general = run.window
    ? reader.call(readRun, reader.nameOf(content), reader.nameOf(run), "bytes", "at", size, "false")
    : reader.call(content.read, "bytes", from, size, "isSource");
  const view =
    `isSource && bytes.constructor === Uint8Array ? bytes.subarray(${from}, ${from} + ${size})`;
  const value = reader.variable(
    content.raw === "view" && !run.window ? `${view} : ${general}` : general,
  );
  if (counter.fixed === undefined) reader.advance(size, counter.edge);
  return value;
};

export const write: Write<RunPlan> = (writer, plan, value, { order }) => {
  const { counter, content, run } = plan;
  const { fixed, edge } = counter;
  if (content.raw && fixed && fixed <= FEW_BYTES && !run.window) {
    return writeFew(writer, plan, value, order);
  }
  const isStored = tryAscii(writer, plan, value);
  const converted = writer.call(content.toPayload, value);
  const payload = writer.variable(isStored ? `${isStored} ? ${value} : ${converted}` : converted);
  const size = writer.variable(`${payload}.length`);
  const count = content.filler ? paddedSize(writer, counter, size) : size;
  function measure(): void {
    writeCount(writer, counter, count);
    if (!content.raw || writer.isDirect) return;
    writer.add(`if (${payload}.length !== ${size}) throw new ${writer.nameOf(Resized)}();`);
  }
  // Reading the earlier fields back runs their callbacks, which may reuse the payload's buffer.
  const storesFirst = content.raw && !writer.isDirect && !counter.prefix && fixed === undefined;
  if (!storesFirst) measure();
  if (fixed === undefined) writer.room(edge, count);
  else writer.room(edge + fixed);
  const put = run.window
    ? writer.call(writeRun, payload, writer.nameOf(run), "bytes", "at")
    : writer.call(content.raw ? putBytes : putText, payload, size, "bytes", `at + ${edge}`);
  writer.store(isStored ? `if (!${isStored}) ${put};` : `${put};`);
  if (storesFirst) measure();
  if (content.raw && writer.isDirect) {
    const at = writer.variable("at");
    const [slot, store] = [writer.slot(), writer.stores.length - 1];
    writer.parts.push({ name: payload, size, run, at, slot, store, mayChange: false });
  }
  if (content.filler) {
    writer.failIf(`(${count} - ${size}) % ${content.filler.length} !== 0`);
    const args = [
      writer.nameOf(content.filler),
      writer.nameOf(run),
      "bytes",
      `at + ${size}`,
      `${count} - ${size}`,
    ];
    writer.store(`${writer.call(writeFiller, ...args)};`);
  }
  if (fixed === undefined) writer.advance(count, edge);
  writer.clearAfter(order, counter.start + (fixed ?? 0) * 8);
  if (counter.isRest) writer.noteRest("yes");
  return content.raw ? undefined : () => value;
};

/** Where the place of some text is known, stores it in the same pass that finds it to be ASCII. */
function tryAscii(
  writer: Writer,
  { counter, content, run }: RunPlan,
  value: string,
): string | undefined {
  const { prefix, edge } = counter;
  const isPlain = content.unit === 1 && !content.filler && !run.window;
  // Text that is too long would spill over what follows a patch. A prefix with parts may use the bytes after it.
  if (!isPlain || writer.isDirect || writer.top !== undefined || (prefix && !prefix.codec.window)) {
    return undefined;
  }
  writer.failIf(`typeof ${value} !== "string"`);
  writer.room(edge, `${value}.length`);
  return writer.variable(writer.call(putAscii, value, "bytes", `at + ${edge}`));
}

/** A variable for the size of some text with its padding. */
function paddedSize(writer: Writer, counter: Counter, size: string): string {
  const { fixed, name, callback } = counter;
  const stated = name !== undefined ? writer.earlier(name) : callback && writer.callback(callback);
  return writer.variable(
    `Math.max(${size}, ${stated ? checkedCount(writer, counter, stated) : fixed ?? 0})`,
  );
}

/** An array of plain bytes is taken as it is, since making a `Uint8Array` of it is slow. */
function writeFew(
  writer: Writer,
  { counter, content }: RunPlan,
  value: string,
  order: ByteOrder,
): undefined {
  const converted = writer.call(content.toPayload, value);
  const list = writer.variable(
    `${value} instanceof Uint8Array || Array.isArray(${value}) ? ${value} : ${converted}`,
  );
  writer.failIf(`${list}.length !== ${counter.fixed}`);
  for (let i = 0; i < counter.fixed!; i++) {
    const byte = writer.variable(`${list}[${i}]`);
    const range = { order, start: counter.start + i * 8, width: 8 };
    writer.add(`if (!(${testOf(range, byte)})) ${byte} = ${converted}[${i}];`);
    writer.bits(range, byte);
  }
}

function putBytes(payload: Uint8Array, size: number, bytes: Uint8Array, at: number): void {
  if (size > 16) bytes.set(payload, at);
  else for (let i = 0; i < size; i++) bytes[at + i] = payload[i]!;
}

/** Returns whether all of it was ASCII. Long text is left to the runtime's encoder, which is quicker then. */
function putAscii(text: string, bytes: Uint8Array, at: number): boolean {
  const { length } = text;
  if (length > 256) return false;
  let all = 0;
  for (let i = 0; i < length; i++) all |= bytes[at + i] = text.charCodeAt(i);
  return all < 0x80;
}

function putText(payload: Payload, size: number, bytes: Uint8Array, at: number): void {
  if (typeof payload !== "string") bytes.set(payload, at);
  else for (let i = 0; i < size; i++) bytes[at + i] = payload.charCodeAt(i);
}
