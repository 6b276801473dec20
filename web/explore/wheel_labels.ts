// What is written round the wheel.

import type { SomeInteger, SomeType } from "../../src/integer/all.ts";
import { svg } from "../dom.ts";
import { dot, label, point, RADIUS, spoke, turnOf } from "./wheel_shapes.ts";

/** Up to this width every value is labelled. Past it, 16 are: one for each top four bits. */
const MOST_LABELLED_BITS = 5;

function ticks(type: SomeType): SVGElement[] {
  return Array.from({ length: 16 }, (_, i) => {
    const value = type.wrap(i).shl(type.bits - 4);
    const turn = turnOf(value);
    const text = type.bits <= 16 ? `${value}` : `${value.toBinary().slice(0, 4)}…`;
    const [x, y] = point(turn, RADIUS + 24);
    return [
      spoke("tick", turn, RADIUS + 7, RADIUS + 12),
      label("tick", [x * (1 + text.length / 40), y], text),
    ];
  }).flat();
}

/** A value and its pattern, on a tile. Where 32 must fit, the patterns point away from the middle. */
function valueLabel(value: SomeInteger, isInUse: boolean): SVGElement {
  const turn = turnOf(value);
  const isCrowded = value.bits === MOST_LABELLED_BITS;
  const [x, y] = point(turn, RADIUS + (isCrowded ? 22 : 38));
  const tile = (width: number, height: number, left: number): SVGElement =>
    svg("rect", { x: left, y: -height / 2, width, height, rx: 7 });
  const side = turn < 0.5 ? 1 : -1;
  const pattern = isCrowded
    ? svg(
      "g",
      { transform: `rotate(${360 * turn - 90 * side})` },
      tile(72, 22, 24 * side - 36),
      label("pattern", [36 * side, 0], value.toBinary()),
    )
    : svg("g", {}, tile(42, 38, -21), label("pattern", [0, 9], value.toBinary()));
  return svg(
    "g",
    {
      class: `place${isInUse ? " in-use" : ""}${isCrowded ? " crowded" : ""}`,
      transform: `translate(${x} ${y})`,
      "data-value": `${value}`,
    },
    pattern,
    label(value.isNegative() ? "number negative" : "number", [0, isCrowded ? 0 : -8], `${value}`),
  );
}

function valueLabels(start: SomeInteger, end?: SomeInteger): SVGElement[] {
  return Array.from({ length: 2 ** start.bits }, (_, i) => {
    const value = start.type.wrap(i);
    return [dot("stop", value, 2), valueLabel(value, start.equals(value) || !!end?.equals(value))];
  }).flat();
}

export function wheelLabels(start: SomeInteger, end?: SomeInteger): SVGElement[] {
  return start.bits > MOST_LABELLED_BITS ? ticks(start.type) : valueLabels(start, end);
}

/** How far above and below the middle of a type's wheel its labels reach. */
export function reachOf({ bits }: SomeType): number {
  return bits > MOST_LABELLED_BITS ? 160 : bits === MOST_LABELLED_BITS ? 198 : 172;
}
