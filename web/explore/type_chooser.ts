// A button for each common type, and one that brings up a field for any other width.

import { type SomeType, typeNamed, typeOfWidth } from "../../src/integer/all.ts";
import { addChoices, input, onChange, showChoice, showMessage } from "../controls.ts";
import { byId, setText } from "../dom.ts";
import { COMMON_WIDTHS, WIDTH_RANGE, WIDTHS } from "../widths.ts";

const OTHER = "Other";

export function typeNames(bits: number): string[] {
  return [`Int${bits}`, `UInt${bits}`];
}

let current: SomeType;

function show(type: SomeType, isOther: boolean): void {
  current = type;
  showChoice("types", isOther ? OTHER : type.name);
  showChoice("signs", type.signed ? "signed" : "unsigned");
  setText(
    "type-hint",
    `${type.name} has ${type.bits} bits and is ` +
      (type.signed
        ? "signed: it can be negative. A UInt is unsigned: it cannot."
        : "unsigned: it cannot be negative. An Int is signed: it can."),
  );
  byId("other-type").hidden = !isOther;
  input("width").value = `${type.bits}`;
  showMessage("width", "");
}

export function showType(type: SomeType): void {
  show(type, !COMMON_WIDTHS.includes(type.bits));
}

export function onTypeChoice(choose: (type: SomeType) => void): void {
  function pick(type: SomeType, isOther: boolean): void {
    show(type, isOther);
    choose(type);
  }
  addChoices("types", [...COMMON_WIDTHS.flatMap(typeNames), OTHER]);
  addChoices("signs", ["signed", "unsigned"]);
  Object.assign(input("width"), { min: WIDTHS[0], max: WIDTHS.at(-1) });
  onChange("types", (name) => pick(typeNamed(name) ?? current, name === OTHER));
  onChange("signs", (name) => pick(typeOfWidth(current.bits, name === "signed"), true));
  // Not on each key: on the way to 24, the value would be wrapped to 2 bits.
  onChange("width", (text) => {
    if (WIDTHS.includes(Number(text))) pick(typeOfWidth(Number(text), current.signed), true);
    else showMessage("width", `Choose a width from ${WIDTH_RANGE}.`);
  });
}
