// The commands that `explain` suggests. They are made of parsed values and known names, never of
// the user's own text, so that they are safe to paste into a shell.

import { OverflowError } from "../shared/errors.ts";
import type { Notation } from "../explain/lesson.ts";
import { inRoomierType, likelyBits } from "../explain/slips.ts";
import type { SomeInteger, SomeType } from "../integer/all.ts";
import { MOST_BITS } from "../integer/classes/int_type.ts";
import { Int64 } from "../integer/mod.ts";
import type { Arguments } from "./arguments.ts";
import { readAs, typeOption, valueArgument, valueType } from "./integer_arguments.ts";

const flag = (name: string, type: SomeType): string => `--${name} ${type.name.toLowerCase()}`;

export function notationOf(args: Arguments, text: string): Notation {
  return /^\s*0b/i.test(text) ? "binary" : args.has("pattern") ? "hex" : "decimal";
}

/** If some of the words look like bits: how they were read, and the command that reads bits. */
export function bitsAdvice(
  args: Arguments,
  [left, operator, right]: readonly string[],
): { reading: string; command: string } | undefined {
  const type = valueType(args);
  const count = /<<|>>/.test(operator ?? "") ? Int64.parse(right!) : undefined;
  const values = right === undefined || count ? [left!] : [left!, right];
  const bits = values.map((text) => likelyBits(text, type));
  const suspects = bits.filter((digits) => digits !== undefined);
  if (suspects.length === 0) return undefined;
  // --pattern applies to both sides, so the other side has to be written as a pattern too.
  const patterns = values.map((text, i) =>
    bits[i] ? `0b${bits[i]}` : valueArgument(args, text).toHex({ prefix: true })
  );
  const sign = operator && (/[-+/%]/.test(operator) ? operator : `'${operator}'`);
  const parts = [
    ...sign ? [patterns[0], sign, count ?? patterns[1]] : patterns,
    flag("type", type),
    "--pattern",
    ...args.has("to") ? [flag("to", typeOption(args, "to"))] : [],
    ...args.has("encodings") ? ["--encodings"] : [],
  ];
  const verb = suspects.length === 1 ? "was" : "were";
  const notation = args.has("pattern") ? "hex" : "decimal";
  return {
    reading: `${suspects.join(" and ")} ${verb} read as ${notation}, not as bits.`,
    command: `fixint explain ${parts.join(" ")}`,
  };
}

/** The value in `words[index]`. If that is refused, the error ends with a command to try. */
export function valueWithAdvice(
  args: Arguments,
  words: readonly string[],
  index: number,
): SomeInteger {
  const [type, text] = [valueType(args), words[index]!];
  try {
    return valueArgument(args, text);
  } catch (error) {
    if (!(error instanceof OverflowError || error instanceof SyntaxError)) throw error;
    const bits = likelyBits(text, type);
    const exact = inRoomierType(type, (type) => readAs(args, type, text), MOST_BITS);
    // 1011 in four bits is surely a pattern, but 1000 in eight may well be a thousand.
    if (bits && (!exact || bits[0] === "0" || bits.length >= type.bits || args.has("pattern"))) {
      const { reading, command } = bitsAdvice(args, words)!;
      error.message += `. ${reading} To enter bits, run: ${command}`;
    } else if (exact) {
      error.message += (bits ? ` (to enter bits, write 0b${bits} and add --pattern)` : "") +
        `. To see how it wraps to ${type.wrap(exact)}, run: ` +
        `fixint explain ${exact} ${flag("type", exact.type)} ${flag("to", type)}`;
    }
    throw error;
  }
}
