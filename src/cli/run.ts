import { printable, quote } from "../shared/errors.ts";
import { Arguments, takesNext, UsageError } from "./arguments.ts";
import type { Command } from "./command.ts";
import { dump } from "./dump.ts";
import { explain } from "./explain.ts";
import { commandHelp, COMMON_OPTIONS, overview } from "./help.ts";
import { hex } from "./hex.ts";
import { print, printJson } from "./output.ts";
import { read } from "./read.ts";
import { show } from "./show.ts";
import { OutputClosed } from "./system.ts";
import { unhex } from "./unhex.ts";
import { STDERR } from "./write.ts";

const VERSION = "1.0.0";
const COMMANDS: Record<string, Command> = { show, read, explain, hex, unhex, dump };

/** The index of the command's name: the first word that is neither an option nor its value. */
function nameIndex(words: readonly string[]): number {
  const options = Object.values(COMMANDS).flatMap((command) => Object.entries(command.options));
  const isValue = (i: number): boolean =>
    options.some(([name, option]) => words[i - 1] === `--${name}` && takesNext(option, words[i]));
  const first = words.findIndex((word, i) => !word.startsWith("-") && !isValue(i));
  return first >= 0 ? first : words.findIndex((word) => !word.startsWith("-"));
}

function commandNamed(name: string): Command {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name]!;
  throw new UsageError(`Unknown command ${quote(name)}: use ${Object.keys(COMMANDS).join(", ")}`);
}

function dispatch(name: string, words: readonly string[]): void | Promise<void> {
  const command = name === "help" ? undefined : commandNamed(name);
  const args = new Arguments(words, { ...command?.options, ...COMMON_OPTIONS });
  if (args.has("version")) {
    return args.has("json") ? printJson({ version: VERSION }) : print(`fixint ${VERSION}\n`);
  }
  if (command && !args.has("help")) return command.run(args);
  const topic = command ? name : args.plain.find((word) => !word.startsWith("-")) ?? "help";
  print(topic === "help" ? overview(COMMANDS) : commandHelp(topic, commandNamed(topic)));
}

/** Runs a command line, and gives the exit status. */
export async function run(words: readonly string[]): Promise<number> {
  const at = nameIndex(words);
  const name = words[at] ?? "help";
  try {
    await dispatch(name, words.filter((_, i) => i !== at));
    return 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    print(`fixint: ${printable((error as Error).message)}\n`, STDERR);
    if (!(error instanceof UsageError)) return 1;
    print(`For help: fixint ${Object.hasOwn(COMMANDS, name) ? `${name} ` : ""}--help\n`, STDERR);
    return 2;
  }
}
