import { readFileSync } from "node:fs";
import process from "node:process";

/** Runs an example on the file that the command line names, and reports a failure in one line. */
export function runOnFile(
  example: (file: Uint8Array, flags: string[]) => void,
  knownFlags: string[] = [],
): void {
  const words = process.argv.slice(2);
  const paths = words.filter((word) => !knownFlags.includes(word));
  if (paths.length !== 1 || paths[0]!.startsWith("--")) {
    console.error(["Arguments: FILE", ...knownFlags.map((flag) => `[${flag}]`)].join(" "));
    process.exitCode = 2;
    return;
  }
  try {
    example(readFileSync(paths[0]!), words.filter((word) => knownFlags.includes(word)));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
