import { quote } from "../shared/errors.ts";
import { painterFor } from "../shared/paint.ts";
import {
  conversionLesson,
  encodingsLesson,
  type Lesson,
  operationLesson,
  valueLesson,
} from "../explain/lesson.ts";
import { isShift, OPERATORS } from "../explain/operation.ts";
import { renderSteps, WIDTH } from "../explain/render.ts";
import { Int64 } from "../integer/mod.ts";
import { type Arguments, UsageError } from "./arguments.ts";
import type { Command } from "./command.ts";
import { bitsAdvice, notationOf, valueWithAdvice } from "./explain_advice.ts";
import { typeOption, VALUE_OPTIONS } from "./integer_arguments.ts";
import { print, printJson, wantsColor } from "./output.ts";

const VALUE = /[-+\u2212]?\w+/.source;
const OPERATOR = /[-+*/%&|^]|<<|>>>?/.source;
/** Values with operators between them, however the quotes and spaces cut them into arguments. */
const EXPRESSION = new RegExp(`^${VALUE}(?:\\s*(?:${OPERATOR})\\s*${VALUE})+$`);
const TERM = new RegExp(`(?:^|(${OPERATOR})\\s*)(${VALUE})`, "g");
/** As in C, from the operators that bind tightest. */
const PRECEDENCE = [["*", "/", "%"], ["+", "-"], ["<<", ">>", ">>>"], ["&"], ["^"], ["|"]];

/** A value alone, or a value, an operator and a value. */
function wordsOf(args: Arguments): readonly string[] {
  const { plain } = args;
  const text = plain.join(" ").trim();
  const isExpression = EXPRESSION.test(text);
  const words = isExpression
    ? [...text.matchAll(TERM)].flatMap(([, operator, value]) => [operator!, value!]).slice(1)
    : plain;
  if (isExpression && words.length > 3) {
    const at = PRECEDENCE.map((level) => words.findIndex((word) => level.includes(word)))
      .find((index) => index >= 0)!;
    const first = quote(words.slice(at - 1, at + 2).join(" "));
    throw new UsageError(
      `explain takes one operation at a time: give it ${first}, then go on from the result`,
    );
  }
  if (/[()]/.test(text)) {
    throw new UsageError("explain takes one operation at a time, with no brackets: 100 + 50");
  }
  // The shell cuts bits that are written in groups, such as 1111 1011, into several words.
  const advice = words.length > 1 && words.at(-1)!.length % 4 === 0 && bitsAdvice(args, [text]);
  if (advice) {
    throw new UsageError(`explain takes bits as one word. To enter them, run: ${advice.command}`);
  }
  if (words.length === 1 || words.length === 3) return words;
  throw new UsageError("explain needs a value, or an operation such as 100 + 50 (put * in quotes)");
}

function encodingsFor(args: Arguments, words: readonly string[]): Lesson {
  if (args.has("to")) throw new UsageError("--encodings and --to do not go together");
  if (words.length === 1) return encodingsLesson(valueWithAdvice(args, words, 0));
  if (words[1] !== "+") throw new UsageError("--encodings takes a value, or a sum such as 5 + -3");
  return encodingsLesson(valueWithAdvice(args, words, 0), valueWithAdvice(args, words, 2));
}

function lessonFor(args: Arguments, words: readonly string[]): Lesson {
  if (args.has("encodings")) return encodingsFor(args, words);
  const target = args.has("to") ? typeOption(args, "to") : undefined;
  if (words.length === 1) {
    const value = valueWithAdvice(args, words, 0);
    return target
      ? conversionLesson(value, target)
      : valueLesson(value, notationOf(args, words[0]!));
  }
  if (target) throw new UsageError("--to takes a value, not an operation");
  const operator = OPERATORS.find((candidate) => candidate === words[1]);
  if (!operator) {
    throw new UsageError(`Unknown operator ${quote(words[1]!)}: use ${OPERATORS.join(" ")}`);
  }
  const right = isShift(operator)
    ? Int64.parse(words[2]!).toBigInt()
    : valueWithAdvice(args, words, 2);
  return operationLesson(valueWithAdvice(args, words, 0), operator, right);
}

export const explain: Command = {
  usage: "VALUE [OPERATOR VALUE]",
  summary: "Work through a value, an operation or a conversion, step by step",
  example: "fixint explain 100 + 50 --type int8",
  options: {
    ...VALUE_OPTIONS,
    to: { value: "TYPE", help: "convert the value to this type" },
    encodings: { help: "compare with sign-magnitude and ones' complement" },
  },
  run(args) {
    const words = wordsOf(args);
    const { explanation, headline, steps } = lessonFor(args, words);
    if (args.has("json")) return printJson(explanation);
    const advice = bitsAdvice(args, words);
    const notes = advice ? ["", advice.reading, "To enter bits, run:", `   ${advice.command}`] : [];
    const paint = painterFor("explain", { color: wantsColor() });
    print(`${renderSteps(headline(WIDTH), notes, steps, paint)}\n`);
  },
};
