// Fails if api.txt does not list today's public API. With --write, brings it up to date.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import ts from "typescript";
import { exportsOf, isPublic, programOf } from "./exports.js";
import { capture, ROOT, tool } from "./tools.js";

const entries = Object.entries(JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8")).exports);
const program = programOf(entries.map(([, path]) => join(ROOT, path)));
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const typeText = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

const exportsAt = (path) => exportsOf(program, join(ROOT, path));

/** The public members that this package declares, inherited ones too. */
function memberLines(type, lead) {
  return checker.getPropertiesOfType(type).filter(({ name, declarations: [declaration] = [] }) =>
    declaration && /^[a-z]/i.test(name) && isPublic(program, declaration)
  ).map((member) => `${lead}${member.name}: ${typeText(checker.getTypeOfSymbol(member))}`).sort();
}

function classLines(symbol) {
  const statics = checker.getTypeOfSymbol(symbol);
  const constructors = statics.getConstructSignatures()
    .filter(({ declaration }) =>
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected)
    )
    .map((signature) => `new ${checker.signatureToString(signature)}`);
  return [
    ...constructors,
    ...memberLines(statics, "static "),
    ...memberLines(checker.getDeclaredTypeOfSymbol(symbol), ""),
  ];
}

/** Classes with the same members, apart from their own name and constants, are listed once. */
const classes = new Map();
const declarations = ["mod.ts", "src/compile/mod.ts"].flatMap(exportsAt).flatMap((symbol) => {
  const [declaration] = symbol.declarations;
  if (symbol.flags & ts.SymbolFlags.Class) {
    const lines = classLines(symbol).map((line) =>
      `  ${line.replace(new RegExp(`\\b${symbol.name}\\b`, "g"), "Self")}`
    );
    const isConstant = (line) => /^ {2}static \w+: (\d+|true|false)$/.test(line);
    const members = lines.filter((line) => !isConstant(line)).join("\n");
    const heading = [`class ${symbol.name}`, ...lines.filter(isConstant).map((line) => line.trim())]
      .join("; ");
    classes.set(members, [...classes.get(members) ?? [], heading]);
    return [];
  }
  if (symbol.flags & ts.SymbolFlags.Value) {
    return [`${symbol.name}: ${typeText(checker.getTypeOfSymbol(symbol))}`];
  }
  return [
    printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile()).replace(
      "export ",
      "",
    ),
  ];
});

const help = (...words) => capture([tool("bun"), "src/cli/main.ts", ...words, "--help"]);
const commands = help().match(/(?<=^ {2})[a-z]+/gm)
  .map((name) => `fixint ${name} ${help(name).match(/(?<=^ {2})--\S+( [A-Z]+)?/gm).join(" ")}`);

const printRules = 'import p from "./src/lint/mod.ts"; console.log(...Object.keys(p.rules))';
const lintRules = capture([tool("bun"), "--eval", printRules]).trim();

const listing = [
  "The public API. Made by `node scripts/api.js --write`; a released line must keep working.",
  ...entries.filter(([name]) => name !== "./cli" && name !== "./lint")
    .map(([name, path]) =>
      `entry ${name}: ${exportsAt(path).map((symbol) => symbol.name).join(" ")}`
    ),
  `entry ./lint: default\nlint rules: ${lintRules}`,
  ...[...classes].map(([members, headings]) => [...headings, members].join("\n")),
  ...declarations,
  commands.join("\n"),
].join("\n\n") + "\n";

const path = join(ROOT, "api.txt");
if (process.argv.includes("--write")) writeFileSync(path, listing);
else if (readFileSync(path, "utf8") !== listing) {
  console.error(
    "The public API has changed. Run `node scripts/api.js --write`, and read the diff of api.txt.",
  );
  process.exitCode = 1;
}
