// The small faults that scripts/mutate.js can plant in a file.

import ts from "typescript";

const OPERATORS = new Map(Object.entries({
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "===": "!==",
  "!==": "===",
  "&&": "||",
  "||": "&&",
  "+": "-",
  "-": "+",
  "*": "/",
  "/": "*",
  "%": "*",
  "+=": "-=",
  "-=": "+=",
  "??=": "=",
  "|=": "=",
  "&": "|",
  "|": "&",
  "<<": ">>",
  ">>": ">>>",
  ">>>": ">>",
}));

/** The changes to one node of TypeScript, each as a range and its new text. */
function* changesTo(node) {
  const whole = (part, text) => [part.getStart(), part.end, text];
  if (ts.isBinaryExpression(node) && OPERATORS.has(node.operatorToken.getText())) {
    yield whole(node.operatorToken, OPERATORS.get(node.operatorToken.getText()));
  } else if (ts.isNumericLiteral(node)) yield whole(node, `${Number(node.text) + 1}`);
  else if (node.kind === ts.SyntaxKind.TrueKeyword) yield whole(node, "false");
  else if (node.kind === ts.SyntaxKind.FalseKeyword) yield whole(node, "true");
  else if (ts.isExpressionStatement(node)) yield whole(node, ";");
  else if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
    for (const text of ["true", "false"]) yield whole(node.condition ?? node.expression, text);
  }
}

/** The same for the JavaScript inside a string, or inside one piece of a template. */
function* changesWithin(node) {
  const tokens = /(?<= )[-+*/%<>=!&|?]+(?= )|(?<![\w.])\d+\b/g;
  for (const { 0: token, index } of node.getText().matchAll(tokens)) {
    const text = /^\d/.test(token) ? `${Number(token) + 1}` : OPERATORS.get(token);
    if (text) yield [node.getStart() + index, node.getStart() + index + token.length, text];
  }
}

export function mutantsOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const [mutants, seen] = [[], new Map()];
  function visit(node) {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node)) return;
    // Elsewhere, nearly all strings are the wording of messages.
    const isCode = file.startsWith("src/compile/") &&
      (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node));
    for (const [from, to, change] of isCode ? changesWithin(node) : changesTo(node)) {
      const { line, character } = source.getLineAndCharacterOfPosition(from);
      const place = `${text.slice(from - character, to)} ${change}`;
      seen.set(place, (seen.get(place) ?? 0) + 1);
      const key = `${place} ${seen.get(place)}`;
      mutants.push({ file, line: line + 1, from, to, text: change, key });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return mutants;
}
