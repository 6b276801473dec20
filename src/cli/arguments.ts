import { quote } from "../shared/errors.ts";
import { UInt64 } from "../integer/mod.ts";

/** One option of a command, for the parser and the help alike. */
export interface Option {
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** Makes the value optional: the next word is taken only if it is one of these. The first is the default. */
  readonly choices?: readonly string[];
  readonly help: string;
}

/** The command line is wrong, as opposed to the data. It exits with 2 rather than 1. */
export class UsageError extends Error {}

/** Whether an option with no `=` has the next word for its value. */
export function takesNext({ value, choices }: Option, next: string = ""): boolean {
  return choices ? choices.includes(next.toLowerCase()) : value !== undefined;
}

/** A parsed command line. */
export class Arguments {
  /** The arguments that are not options. A negative number is one of these. */
  readonly plain: string[] = [];
  readonly #values = new Map<string, string>();

  constructor(words: readonly string[], options: Readonly<Record<string, Option>>) {
    for (let i = 0; i < words.length; i++) {
      const word = words[i] === "-h" ? "--help" : words[i]!;
      if (word === "--") {
        this.plain.push(...words.slice(i + 1));
        break;
      }
      if (!/^-[-a-z]/i.test(word)) {
        this.plain.push(word);
        continue;
      }
      const [, name = "", attached] = /^(?:--)?([^=]*)(?:=(.*))?$/s.exec(word)!;
      if (!Object.hasOwn(options, name)) throw new UsageError(`Unknown option ${quote(word)}`);
      if (this.#values.has(name)) throw new UsageError(`--${name} is given twice`);
      const isFlag = options[name]!.value === undefined;
      if (isFlag && attached !== undefined) throw new UsageError(`--${name} takes no value`);
      const option = options[name]!;
      const value = attached ??
        (takesNext(option, words[i + 1]) ? words[++i] : option.choices?.[0] ?? "");
      if (value === undefined) throw new UsageError(`--${name} needs a value`);
      this.#values.set(name, value);
    }
  }

  /** Whether an option was given. */
  has(name: string): boolean {
    return this.#values.has(name);
  }

  text(name: string): string | undefined {
    return this.#values.get(name);
  }

  /** One of `choices`, in any letter case. The first is the default. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
    const text = this.text(name) ?? choices[0]!;
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice !== undefined) return choice;
    throw new UsageError(`--${name} must be ${choices.join(" or ")}, not ${quote(text)}`);
  }

  /** A whole number, in decimal or with a prefix such as `0x`. */
  count(
    name: string,
    least: number = 0,
    most: number = Number.MAX_SAFE_INTEGER,
  ): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const count = UInt64.tryParse(text);
    if (count?.ge(least) && count.le(most)) return count.toNumber();
    const range = `${least} to ${most < Number.MAX_SAFE_INTEGER ? most : "2**53 - 1"}`;
    throw new UsageError(
      `--${name} must be a whole number from ${range}, not ${quote(text)}`,
    );
  }

  /** The one plain argument, if there is one. */
  single(): string | undefined {
    if (this.plain.length > 1) throw new UsageError(`Unexpected argument ${quote(this.plain[1]!)}`);
    return this.plain[0];
  }
}
