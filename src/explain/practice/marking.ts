import { checkString, wrongKind } from "../../shared/arguments.ts";
import { counted } from "../../shared/errors.ts";
import { grouped } from "../digits.ts";
import { KINDS } from "./draw.ts";
import { mistakesIn } from "./mistakes.ts";
import { readAnswer } from "./reading.ts";
import type { Marking, Question } from "./types.ts";

/** The right answer, as a phrase: `1101`, or `1001, with overflow`. */
export function rightAnswer({ blanks }: Question): string {
  return blanks.map(({ label, notation, answer }) => {
    if (notation === "yes-no") return `with ${answer === "yes" ? "" : "no "}${label.toLowerCase()}`;
    return notation === "decimal" ? answer : grouped(answer);
  }).join(", ");
}

/**
 * Marks a student's answer to a practice question, and names the likely mistake in a wrong answer.
 *
 * @param question A question from {@linkcode practiceQuestions}.
 * @param answers What the student typed: one string for each of `question.blanks`, in order. Bits and
 * hex may have spaces between the digits, either letter case, and a `0b` or `0x` prefix.
 * @returns The verdict, with feedback to show the student. Text that cannot be read as an answer
 * gets the verdict `"unreadable"` instead of an error.
 * @throws {TypeError} If `question` is not a question, or there is not one string for each blank.
 *
 * @example A right answer, a wrong answer, and an answer with too few digits
 * ```ts
 * import { markAnswer, practiceQuestions } from "@fixint/fixint";
 * import { assertEquals } from "@std/assert";
 *
 * // This question asks for -3 in four bits.
 * const question = practiceQuestions({ bits: 4, seed: "monday" })[0]!;
 * assertEquals(markAnswer(question, "1101").verdict, "right");
 * assertEquals(markAnswer(question, "1100").mistake, "forgot-add-one");
 * assertEquals(markAnswer(question, "101").verdict, "unreadable");
 * ```
 */
export function markAnswer(question: Question, ...answers: string[]): Marking {
  const action = "mark an answer";
  if (!KINDS.includes(question?.kind) || ![question.blanks, question.values].every(Array.isArray)) {
    throw wrongKind(action, "the question", "one from practiceQuestions", question);
  }
  const { blanks } = question;
  if (answers.length !== blanks.length) {
    const counts = `${counted(blanks.length, "answer")}, not ${answers.length}`;
    throw new TypeError(`Cannot ${action}: the question takes ${counts}`);
  }
  const typed = answers.map((answer) => checkString(action, "an answer", answer));
  const read: string[] = [];
  for (const [i, blank] of blanks.entries()) {
    const reading = readAnswer(blank, typed[i]!);
    if (reading.advice !== undefined) return { verdict: "unreadable", text: reading.advice };
    read.push(reading.answer);
  }
  const isRight = blanks.map(({ answer }, i) => read[i] === answer);
  if (!isRight.includes(false)) return { verdict: "right", text: "That is right." };

  const likely = mistakesIn(question).flatMap((mistakes, i) =>
    isRight[i] ? [] : mistakes.filter(([, answer]) => answer === read[i]).slice(0, 1)
  );
  const text = [
    ...blanks.flatMap(({ label }, i) =>
      isRight[i] ? [`You have the ${label.toLowerCase()} right.`] : []
    ),
    ...likely.map(([, , text]) => text),
    `The answer is ${rightAnswer(question)}.`,
  ].join(" ");
  return { verdict: "wrong", ...likely.length > 0 ? { mistake: likely[0]![0] } : {}, text };
}
