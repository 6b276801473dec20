// The number wheel: every bit pattern in a circle, clockwise from zero at the top.

import type { SomeInteger, SomeType } from "../../src/integer/all.ts";
import { byId, setText, svg } from "../dom.ts";
import { reachOf, wheelLabels } from "./wheel_labels.ts";
import { arc, dot, label, point, RADIUS, spoke, turnOf } from "./wheel_shapes.ts";

/** A value in a few characters: in decimal while that is short, else by its ends in hex. */
function brief(value: SomeInteger): string {
  const hex = value.toHex({ upperCase: true });
  return `${value}`.length <= 11 ? `${value}` : `0x${hex.slice(0, 4)}…${hex.slice(-4)}`;
}

/** An addition or a subtraction, as a walk round the wheel. */
interface Walk {
  readonly by: SomeInteger;
  readonly isBackward: boolean;
}

function walkArrow(from: SomeInteger, { by, isBackward }: Walk): SVGElement[] {
  const direction = by.isNegative() === isBackward ? 1 : -1;
  const [start, length, radius] = [turnOf(from), direction * turnOf(by.abs()), RADIUS - 24];
  if (length === 0) return [];
  const back = start + length - direction * 0.018;
  const head = [point(start + length, radius), point(back, radius + 6), point(back, radius - 6)];
  return [
    arc("walk", start, length, radius),
    svg("polygon", { class: "walk", points: head.join(" ") }),
  ];
}

/** The colours change, and the values wrap, between two values. */
const halfStepOf = ({ bits }: SomeType): number => 0.5 / 2 ** bits;

function draw(type: SomeType, caption: string, ...shapes: SVGElement[]): void {
  const [halfStep, reach] = [halfStepOf(type), reachOf(type)];
  byId("wheel").setAttribute("viewBox", `-198 ${-reach} 396 ${2 * reach}`);
  byId("wheel").replaceChildren(
    arc("ring", -halfStep, 0.5, RADIUS),
    arc(type.signed ? "ring negative" : "ring", 0.5 - halfStep, 0.5, RADIUS),
    ...shapes,
  );
  setText("wheel-caption", caption);
}

/** The wheel while an answer is hidden. Its labels alone would be a table of all the answers. */
export function showBlankWheel(type: SomeType): void {
  draw(type, "The wheel fills in with the last step.", label("start large", [0, 0], "?"));
}

export function showWheel(value: SomeInteger, result?: SomeInteger, walk?: Walk): void {
  const { type } = value;
  const seam = turnOf(type.MIN) - halfStepOf(type);
  const [seamX, seamY] = point(seam, RADIUS - 50);
  const middle = result
    ? [label("start", [0, -18], brief(value)), label("end", [0, 12], `→ ${brief(result)}`)]
    : [label("start large", [0, 0], brief(value))];
  const place = result ? `from ${value} to ${result}` : `at ${value}`;
  draw(
    type,
    `${type.name} as a wheel, ${place}. One step past ${type.MAX} is ${type.MIN}.`,
    ...wheelLabels(value, result),
    spoke("seam", seam, RADIUS - 40, RADIUS + 12),
    label("seam", [seamX / 2, seamY], "wraps here"),
    ...walk ? walkArrow(value, walk) : [],
    dot("start", value, 9),
    ...result ? [dot("end", result, 9)] : [],
    ...middle,
  );
}

/** Calls `pick` with a value, in decimal, when its label is clicked. */
export function onWheelPick(pick: (value: string) => void): void {
  byId("wheel").addEventListener("click", ({ target }) => {
    const value = (target as Element).closest<SVGElement>(".place")?.dataset.value;
    if (value) pick(value);
  });
}
