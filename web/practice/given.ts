import type { Question } from "../../mod.ts";
import { html } from "../dom.ts";

/**
 * What a question gives. A sum is a stack for each four bits, so that its columns stay together
 * where it wraps. `under` adds to each stack.
 */
export function givenFigures({ given }: Question, under?: (digits: string) => Node): HTMLElement {
  if (given.length === 1) return html("p", { class: "given" }, given[0]!);
  const [top, bottom] = given.map((pattern) => pattern.split(" ")) as [string[], string[]];
  const stacks = top.map((digits, i) =>
    html(
      "span",
      { class: "stack" },
      html("span", { class: "top" }, digits),
      html("span", { class: "bottom" }, bottom[i]!),
      under?.(digits) ?? "",
    )
  );
  return html("p", { class: "given sum", role: "img", "aria-label": given.join(" + ") }, ...stacks);
}
