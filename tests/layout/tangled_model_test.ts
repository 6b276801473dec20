import { Buffer } from "node:buffer";
import process from "node:process";
import { test } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { type Layout, LayoutDecoderStream } from "../../mod.ts";
import { sweep } from "../support/depth.ts";
import { assertDissects, bothForms, chunksOf, outcomeOf, skipped, streamed } from "./support.ts";
import { partsIn, tangledLayout } from "./tangled_model.ts";

/** For a wider search, set MODEL_SEED to 1, 2 and so on. */
const FIRST = Number(process.env.MODEL_SEED ?? 0) * 10_000;

async function forLayouts(
  count: number,
  check: (drawn: ReturnType<typeof tangledLayout>) => unknown,
) {
  const failures: string[] = [];
  for (let seed = FIRST; seed < FIRST + sweep(count); seed++) {
    const drawn = tangledLayout(seed);
    try {
      await check(drawn);
    } catch (error) {
      failures.push(`${drawn.code}\n${(error as Error).message.slice(0, 600)}`);
    }
  }
  const shortest = failures.sort((a, b) => a.indexOf("\n") - b.indexOf("\n")).slice(0, 4);
  assert(failures.length === 0, `${failures.length} layouts failed:\n${shortest.join("\n\n")}`);
}

/** The bytes of an input, unless both forms refuse it alike. */
function encoded(layout: Layout<unknown>, input: unknown): Uint8Array | undefined {
  const [plain, quick] = bothForms(layout).map((form) => outcomeOf(() => form.encode(input)));
  assertEquals(quick, plain);
  assertEquals(plain.error?.needed, undefined, plain.error?.message);
  return plain.value;
}

function canStream(layout: Layout<unknown>): boolean {
  try {
    return Boolean(new LayoutDecoderStream(layout));
  } catch {
    return false;
  }
}

test("whatever a tangled layout encodes decodes to the same value", async () => {
  let accepted = 0;
  await forLayouts(1000, ({ layout, draw }) => {
    for (const input of Array.from({ length: 16 }, draw)) {
      const bytes = encoded(layout, input);
      if (!bytes) continue;
      accepted++;
      for (const form of bothForms(layout)) {
        const { value, end } = form.decodeAt(bytes, 0);
        assertEquals(
          [partsIn(input, value), end],
          [input, bytes.length],
          `${JSON.stringify(input)} came back from ${bytes} as ${JSON.stringify(value)}`,
        );
        assertEquals(encoded(layout, value) ?? bytes, bytes);
      }
    }
  });
  assert(accepted > 300, `only ${accepted} inputs were accepted`);
});

test("a cut message never needs more than was cut, and dissect agrees with decode", async () => {
  await forLayouts(250, ({ layout, draw, noise }) => {
    for (let round = 0; round < 8; round++) {
      const bytes = encoded(layout, draw()) ?? noise(round * 2);
      const isValid = !outcomeOf(() => layout.decode(bytes)).error;
      for (let length = 0; length <= bytes.length; length++) {
        const cut = bytes.subarray(0, length);
        const { needed = 1, message } = assertDissects(layout, cut) ?? {};
        const most = isValid && message ? bytes.length - length : Infinity;
        assert(needed >= 1 && needed <= most, `${needed} after ${length} of ${bytes}: ${message}`);
      }
    }
  });
});

test("a stream of a tangled layout gives the same values, runs and errors for any split", async () => {
  let values = 0;
  await forLayouts(400, async ({ layout, draw, noise }) => {
    if (!canStream(layout)) return;
    const bytes = Buffer.concat(
      [0, 1, 0, 3, 0, 2].flatMap((length) => [noise(length), encoded(layout, draw()) ?? noise(2)]),
    );
    const maxBytes = bytes.length % 2 ? 24 : 1000;
    const outcomes = [];
    for (const [i, size] of [1000, 1, 2, 5].entries()) {
      const form = bothForms(layout)[i % 2];
      const plain = await streamed(form, chunksOf(bytes, size), { maxBytes });
      const events = await skipped(form, chunksOf(bytes, size), maxBytes);
      outcomes.push({ values: plain.values, fails: "error" in plain, events });
      assertEquals(outcomes[i], outcomes[0]);
      values += plain.values.length;
    }
  });
  assert(values > 100, `only ${values} values were streamed`);
});
