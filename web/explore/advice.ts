// Help under a field that holds a number which does not fit, or bits where decimal is read.

import { OverflowError } from "../../mod.ts";
import { powerOfTwo } from "../../src/explain/digits.ts";
import type { Notation } from "../../src/explain/lesson.ts";
import { inRoomierType, likelyBits } from "../../src/explain/slips.ts";
import type { SomeInteger, SomeType } from "../../src/integer/all.ts";
import { input, showMessage } from "../controls.ts";
import { byId, html, setText } from "../dom.ts";
import { WIDTHS } from "../widths.ts";
import { NOTATIONS } from "./notations.ts";

/** What the buttons do. `wrap` gets the value in a type that holds it. */
interface Offers {
  wrap(value: SomeInteger): void;
  useBits(value: SomeInteger): void;
}

function errorOf(read: () => unknown): unknown {
  try {
    read();
  } catch (error) {
    return error;
  }
}

export function clearAdvice(id: string): void {
  showMessage(id, "");
  byId(`${id}-offers`).replaceChildren();
}

/** Call this once the field has been checked, because it may replace the library's message. */
export function showAdvice(
  id: Notation | "operand",
  type: SomeType,
  hidesAnswers: boolean,
  { wrap, useBits }: Offers,
): void {
  const [text, notation] = [input(id).value, id === "operand" ? "decimal" : id];
  const read = (type: SomeType): SomeInteger => NOTATIONS[notation].read(type, text);
  const error = errorOf(() => read(type));
  // A value that can be read may still have a message, as a divisor of zero does.
  const sentences = error ? [] : [byId(`${id}-message`).textContent!].filter(Boolean);
  const buttons: HTMLElement[] = [];
  function offer(label: string, act: () => void): void {
    buttons.push(Object.assign(html("button", { type: "button" }, label), { onclick: act }));
  }

  if (error instanceof OverflowError) {
    const exact = inRoomierType(type, read, WIDTHS.at(-1)!);
    sentences.push(
      notation === "decimal"
        ? `${exact ?? "That number"} does not fit ${type.name}. Its ${type.bits} bits make only ` +
          `${powerOfTwo(type.bits)} patterns, which stand for ${type.MIN} to ${type.MAX}`
        : `That pattern does not fit ${type.name}, because it has more than ${type.bits} bits`,
    );
    if (exact) {
      offer(`Show how it wraps${hidesAnswers ? "" : ` to ${type.wrap(exact)}`}`, () => wrap(exact));
    }
  }
  const bits = notation === "decimal" && likelyBits(text, type);
  if (bits) {
    sentences.push(`This field reads ${bits} as decimal, not as bits`);
    offer("Read it as bits", () => useBits(type.fromBinary(bits)));
  }
  if (bits || error instanceof OverflowError) setText(`${id}-message`, `${sentences.join(". ")}.`);
  byId(`${id}-offers`).replaceChildren(...buttons);
}
