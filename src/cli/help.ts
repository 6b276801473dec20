import type { Option } from "./arguments.ts";
import type { Command } from "./command.ts";

/** The options of every command. */
export const COMMON_OPTIONS: Record<string, Option> = {
  json: { help: "print the result as JSON" },
  help: { help: "print this help" },
  version: { help: "print the version" },
};

/** Pairs as two aligned columns, each line ending in a newline. */
export function columns(rows: readonly (readonly string[])[], indent: string = ""): string {
  const width = Math.max(...rows.map(([label]) => label!.length));
  return rows.map(([label, text]) => `${indent}${label!.padEnd(width)}  ${text}\n`).join("");
}

function optionList(options: Readonly<Record<string, Option>>): string {
  const rows = Object.entries(options)
    .map(([name, { value, help }]) => [value ? `--${name} ${value}` : `--${name}`, help]);
  return `Options:\n${columns(rows, "  ")}`;
}

export function overview(commands: Readonly<Record<string, Command>>): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary]);
  return [
    "Usage: fixint COMMAND [ARGUMENTS] [OPTIONS]\n",
    `Commands:\n${columns(rows, "  ")}`,
    optionList(COMMON_OPTIONS),
    "For a command's own options: fixint help COMMAND\n" +
    "The exit status is 1 for bad data and 2 for bad usage.\n",
  ].join("\n");
}

export function commandHelp(name: string, { usage, summary, example, options }: Command): string {
  return [
    `Usage: fixint ${name} ${usage} [OPTIONS]\n`,
    `${summary}.\n`,
    optionList({ ...options, ...COMMON_OPTIONS }),
    `Example: ${example}\n`,
  ].join("\n");
}
