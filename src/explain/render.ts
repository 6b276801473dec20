import { wrongKind } from "../shared/arguments.ts";
import { printable } from "../shared/errors.ts";
import { type Paint, painterFor } from "../shared/paint.ts";
import { type Block, toBlocks } from "./blocks.ts";
import type { Explanation, Fact, Step } from "./types.ts";

/** Options for {@linkcode renderExplanation}. */
export interface RenderOptions {
  /** Whether to colour the text with ANSI escape codes. The default is `false`. */
  color?: boolean;
}

/** The columns of a terminal. */
export const WIDTH = 80;
const BLOCK_BITS = 32;
const INDENT = "   ";

/** Breaks text at spaces into lines that start with `lead`, then with as many spaces. */
function wrap(text: string, lead: string): string[] {
  const room = WIDTH - lead.length;
  const lines = printable(text).match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, "g")) ??
    [];
  return lines.map((line, i) => (i === 0 ? lead : " ".repeat(lead.length)) + line);
}

function blockLines({ caption, lines }: Block, labelWidth: number, paint: Paint): string[] {
  const margin = INDENT + " ".repeat(labelWidth + 2);
  const drawn = lines.flatMap(({ label, role, hasRule, value, cells }) => {
    const plain = cells.map(({ digit, startsGroup }) =>
      (startsGroup ? " " : "") + printable(digit)
    );
    const style = role === "carry" ? "quiet" : role;
    const digits = plain.map((text, i) => {
      const cellStyle = cells[i]!.isMarked ? "marked" : style;
      return cellStyle && text.trim() ? paint(cellStyle, text) : text;
    });
    const parts = [printable(label).padEnd(labelWidth), digits.join(""), printable(value ?? "")];
    const line = (INDENT + parts.join("  ")).trimEnd();
    const rule = margin + paint("quiet", "-".repeat(plain.join("").length));
    return hasRule ? [rule, line] : [line];
  });
  return ["", ...caption ? [INDENT + paint("quiet", caption)] : [], ...drawn];
}

function factLines(facts: readonly Fact[]): string[] {
  const width = Math.max(...facts.map(({ label }) => label.length));
  const lines = facts.flatMap(({ label, value }) =>
    wrap(value, `${INDENT}${printable(label).padEnd(width)}  `)
  );
  return lines.length > 0 ? ["", ...lines] : [];
}

function stepLines(step: Step, index: number, paint: Paint): string[] {
  const { title, text, rows } = step;
  const { blocks, facts } = toBlocks(step, BLOCK_BITS);
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  return [
    "",
    ...wrap(title, `${index + 1}. `).map((line) => paint("heading", line)),
    ...wrap(text, INDENT),
    ...blocks.flatMap((block) => blockLines(block, labelWidth, paint)),
    ...factLines(facts),
  ];
}

/** Lines of headline, then any notes, then the steps. */
export function renderSteps(
  headline: readonly string[],
  notes: readonly string[],
  steps: readonly Step[],
  paint: Paint,
): string {
  return [
    ...headline.flatMap((line) => wrap(line, "")).map((line) => paint("heading", line)),
    ...notes,
    ...steps.flatMap((step, i) => stepLines(step, i, paint)),
  ].join("\n");
}

/**
 * Turns an explanation into text for a terminal or a plain-text file.
 *
 * @param explanation The result of {@linkcode explain} or of another `explain…` function.
 * @returns Lines of at most 80 columns, joined by `\n`. The last line has no line ending.
 * @throws {TypeError} If `explanation` has no steps array, or an option is unknown or of the wrong type.
 *
 * @example The text has no colour unless you ask for it
 * ```ts
 * import { explain, Int8, renderExplanation } from "@fixint/fixint";
 * import { assertEquals, assertStringIncludes } from "@std/assert";
 *
 * const explanation = explain(Int8.from(-2));
 * assertEquals(renderExplanation(explanation).split("\n")[0], "-2 as Int8 is 0xFE");
 * assertStringIncludes(renderExplanation(explanation, { color: true }), "\x1b[");
 * ```
 */
export function renderExplanation(explanation: Explanation, options?: RenderOptions): string {
  const action = "render an explanation";
  if (!Array.isArray(explanation?.steps)) {
    throw wrongKind(action, "it", "what explain gives", explanation);
  }
  return renderSteps([explanation.title], [], explanation.steps, painterFor(action, options));
}
