import type { Arguments } from "./arguments.ts";

/** One option of a command, for the parser and the help alike. */
export interface Option {
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  readonly help: string;
}

/** One subcommand of `fixint`. */
export interface Command {
  /** The plain arguments, as the help shows them. */
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  readonly options: Readonly<Record<string, Option>>;
  run(args: Arguments): void;
}

/** The command line is wrong, as opposed to the data. It exits with 2 rather than 1. */
export class UsageError extends Error {}
