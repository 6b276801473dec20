import type { SomeInteger, SomeType } from "../../src/integer/all.ts";
import { byId, html } from "../dom.ts";

const container = byId("bits");
const buttons = (): HTMLButtonElement[] => [...container.querySelectorAll("button")];

function build(type: SomeType): void {
  const hasWeights = type.bits <= 8;
  const button = (index: number): HTMLElement => {
    const weight = type.ONE.shl(index);
    return html(
      "button",
      {
        type: "button",
        class: weight.isNegative() ? "bit sign" : "bit",
        "data-index": index,
        "data-meaning": `Bit ${index}, worth ${weight}`,
        tabindex: index === type.bits - 1 ? 0 : -1,
      },
      html("b"),
      " ",
      // A weight where there is room for it, and otherwise the bit's number.
      html("small", {}, `${hasWeights ? weight : index}`),
    );
  };
  // A top byte that is not full keeps its empty places, so that the bytes line up.
  const place = (index: number): HTMLElement =>
    index < type.bits ? button(index) : html("span", { class: "bit" });
  const places = Math.min(type.bits, 8);
  const byte = (_: unknown, i: number): HTMLElement => {
    const top = 8 * (type.byteCount - 1 - i) + places - 1;
    return html(
      "div",
      { class: "byte" },
      ...Array.from({ length: places }, (_, j) => place(top - j)),
    );
  };
  container.replaceChildren(...Array.from({ length: type.byteCount }, byte));
  container.classList.toggle("large", hasWeights);
  container.dataset.type = type.name;
}

/** Shows a value. The buttons stay while the type does, so that the focus stays too. */
export function showBits(value: SomeInteger, isHidden: boolean): void {
  if (container.dataset.type !== value.type.name) build(value.type);
  for (const button of buttons()) {
    const isSet = value.bit(Number(button.dataset.index));
    // Unlike `disabled`, this keeps the focus, which a keyboard needs to scroll many bits.
    button.ariaDisabled = `${isHidden}`;
    button.ariaPressed = isHidden ? null : `${isSet}`;
    button.firstChild!.textContent = isHidden ? "?" : isSet ? "1" : "0";
    // A name starts with the visible text, which is what people who use voice control say.
    button.ariaLabel = `${button.textContent}. ${button.dataset.meaning}`;
  }
}

/** Calls `flip` with a bit's index when its button is used. The buttons are one stop for the Tab key. */
export function onBitFlip(flip: (index: number) => void): void {
  container.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest("button");
    if (button?.ariaDisabled === "false") flip(Number(button.dataset.index));
  });
  container.addEventListener("focusin", ({ target }) => {
    for (const button of buttons()) button.tabIndex = button === target ? 0 : -1;
  });
  container.addEventListener("keydown", (event) => {
    const all = buttons();
    const at = all.indexOf(event.target as HTMLButtonElement);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - 8,
      ArrowDown: at + 8,
      Home: 0,
      End: all.length - 1,
    };
    if (!Object.hasOwn(moves, event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    all[moves[event.key]!]?.focus();
  });
}
