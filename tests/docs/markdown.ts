// Reads the pages of the manual.

import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../support/process.js";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(fromRoot("docs")).filter((name) => name.endsWith(".md")).map((name) =>
    `docs/${name}`
  ),
];

export const read = (page: string): string => readFileSync(fromRoot(page), "utf8");

/** The code blocks of a language in some Markdown. */
export function blocksIn(text: string, language: string): string[] {
  return [...text.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, "gms"))].map(([, body]) =>
    body
  );
}

/** The rows of the table with a certain first heading. A cell is the list of its pieces of code. */
export function tableIn(page: string, heading: string): string[][][] {
  const table = read(page).split("\n\n").find((block) => block.startsWith(`| ${heading} `))!;
  return table.split("\n").slice(2).map((row) =>
    row.split(/(?<!\\)\|/).slice(1, -1).map((cell) =>
      [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code.replaceAll("\\|", "|"))
    )
  );
}
