// Compiles the program as a user's project would, with tsc and the package in node_modules, and asks
// the compiler what it uses. The runtime makes no difference to that, so only Bun does it.

import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals } from "@std/assert";
import ts from "typescript";
import { fromRoot, inTemporaryFolder } from "../support/process.js";
import { testOnBun } from "../support/skip.ts";
import { releasedExports, releasedMembers } from "./released_api.ts";
import { FOLDER } from "./stored.ts";
import { SECOND_FOLDER } from "./stored_second.ts";
import { THIRD_FOLDER } from "./stored_third.ts";

const PROGRAM = "tests/promises/program";
/** The first part compiles against every release, and each other from the one that it names. */
const PARTS = [PROGRAM, `${PROGRAM}/second`, `${PROGRAM}/third`];
/** Each release, with its numbers of exports and of members. */
const RELEASES = [[FOLDER, [166, 191]], [SECOND_FOLDER, [217, 233]], [THIRD_FOLDER, [
  227,
  250,
]]] as const;

function compileIn(folder: string): ts.Program {
  for (const path of ["package.json", "mod.ts", "src"]) {
    cpSync(fromRoot(path), join(folder, "node_modules/@fixint/fixint", path), { recursive: true });
  }
  for (const path of [PROGRAM, "tests/support"]) {
    cpSync(fromRoot(path), join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const files = PARTS.flatMap((part) =>
    readdirSync(fromRoot(part)).filter((name) => name.endsWith(".ts")).map((name) =>
      join(folder, part, name)
    )
  );
  return ts.createProgram(files, {
    strict: true,
    noUnusedLocals: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    // This condition leads to the source, so that nothing has to be built.
    customConditions: ["bun"],
    typeRoots: [fromRoot("node_modules/@types")],
    types: ["node"],
    paths: { "@std/assert": [join(folder, "tests/support/assert.ts")] },
  });
}

/** What a program imports, calls, reads and sets, with the most arguments that it gives each. */
function usesIn(program: ts.Program): Map<string, number> {
  const checker = program.getTypeChecker();
  const uses = new Map<string, number>();
  const note = (name: string, count = 0) => uses.set(name, Math.max(count, uses.get(name) ?? 0));

  /** A member counts for the type that it is used on, and for the one that declares it. */
  function noteMember(type: ts.Type | undefined, name: string, count?: number): void {
    if (!type) return;
    const owner = checker.getApparentType(type.getNonNullableType());
    const declarers = owner.getProperty(name)?.declarations?.map(({ parent }) =>
      ts.getNameOfDeclaration(parent as ts.Declaration)?.getText()
    );
    for (const ownerName of [owner.getSymbol()?.name, ...declarers ?? []]) {
      note(`${ownerName}.${name}`, count);
    }
  }

  function visit(node: ts.Node): void {
    const { parent } = node;
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      const statement = ts.findAncestor(node, ts.isStatement) as ts.ImportDeclaration;
      note(`${(statement.moduleSpecifier as ts.StringLiteral).text} ${node.name.text}`);
    } else if (ts.isPropertyAccessExpression(node)) {
      const isCalled = ts.isCallExpression(parent) && parent.expression === node;
      noteMember(
        checker.getTypeAtLocation(node.expression),
        node.name.text,
        isCalled ? parent.arguments.length : 0,
      );
    } else if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      noteMember(checker.getContextualType(node.parent), node.name.getText());
    } else if (ts.isCallExpression(node)) note(node.expression.getText(), node.arguments.length);
    else if (ts.isNewExpression(node)) {
      note(`${node.expression.getText()}.new`, node.arguments?.length);
    }
    node.forEachChild(visit);
  }

  for (const path of program.getRootFileNames()) visit(program.getSourceFile(path)!);
  return uses;
}

testOnBun(
  "tsc compiles the program with declarations, and it leaves out nothing that was released",
  () =>
    inTemporaryFolder((folder: string) => {
      const program = compileIn(folder);
      const errors = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`
      );
      assertEquals(errors, []);

      const uses = usesIn(program);
      for (const [release, sizes] of RELEASES) {
        const [exported, members] = [releasedExports(release), releasedMembers(release)];
        assertEquals([exported.length, members.size], [...sizes]);
        assertEquals(exported.filter((name) => !uses.has(name)), []);
        assertEquals([...members].filter(([name, count]) => (uses.get(name) ?? -1) < count), []);
      }
    }),
);
