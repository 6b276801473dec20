// Finds the variables of a file and what each may hold. Deno gives a plugin no scopes to go by.

import { methodOf, type Node } from "./syntax.ts";
import {
  a,
  doubted,
  either,
  elementOf,
  isSure,
  type LookUp,
  memberOf,
  NOTHING,
  OPTIONAL,
  OTHER,
  typeIn,
  typeOf,
  UNCHECKED,
  UNKNOWN,
  type Value,
  valueOf,
} from "./values.ts";

type Variable = { declaration: Node; value?: Value };

const BLOCK = /^(Program|(Block|Switch|For|ForIn|ForOf)Statement|(Static|TSModule)Block)$/;
const FUNCTION = /^(Program|(Static|TSModule)Block)$|Function(Expression|Declaration)$/;
const around = ({ parent }: Node, scope: RegExp): Node =>
  scope.test(parent.type) ? parent : around(parent, scope);

/** The names that a pattern gives values to, and the arrays whose elements it replaces. */
function namesIn(node: Node | undefined, textOf: (node: Node) => string): Node[] {
  if (!node || node.type === "Identifier") return node ? [node] : [];
  if (node.type === "Property") return namesIn(node.value as Node, textOf);
  // Deno leaves out whatever follows a hole, as in `[, n]`, so every word there counts as a name.
  const words = node.type === "ArrayPattern" &&
    /[[,]\s*,.*/s.exec(textOf(node))?.[0].match(/[\p{ID_Continue}$]+/gu);
  const inner = node.computed
    ? node.object
    : node.left ?? node.argument ?? node.parameter ?? node.expression;
  return (node.elements ?? node.properties ?? [inner]).flatMap((child) => namesIn(child, textOf))
    .concat((words || []).map((name) => ({ name, parent: node }) as Node));
}

/** A variable is an integer only if it is annotated as one, or if all that it is ever given is one. */
export function variablesIn(
  nodes: Node[],
  moduleAt: (specifier: Node) => Value,
  textOf: (node: Node) => string,
): LookUp {
  const scopes = new Map<Node, Map<string, Variable>>();
  const writes: [key: string, at: Node, source: () => Value][] = [];
  const find = (key: string, at?: Node): Variable | undefined =>
    at ? scopes.get(at)?.get(key) ?? find(key, at.parent) : undefined;
  const lookUp: LookUp = (key, at) => find(key, at) && (find(key, at)!.value ?? UNKNOWN);
  const of = (node?: Node) => valueOf(node, lookUp);
  const loopValue = (loop: Node) =>
    loop.type === "ForOfStatement" ? elementOf(of(loop.right)) : OTHER;

  function initial({ init, parent }: Node): Value {
    if (parent.parent.left === parent) return loopValue(parent.parent);
    if (!init && !parent.declare) return NOTHING;
    // A `var` can be read where its initialiser has not run.
    return parent.kind === "var" ? doubted(of(init), UNCHECKED) : of(init);
  }

  /** A parameter's default tells what callers pass, but in JavaScript not its width. */
  function passed(parameter: Node): Value {
    if (parameter.type === "RestElement") return typeOf(parameter.typeAnnotation, lookUp);
    const { is, doubt } = of(parameter.right);
    return a(is === "integer" || is === "array" ? is : "unknown", undefined, doubt);
  }

  /** Declares the names in a pattern, or assigns to them if there is no scope. */
  function bind(pattern: Node | undefined, source: () => Value, scope?: Node, prefix = ""): void {
    for (const declaration of namesIn(pattern, textOf)) {
      const key = prefix + declaration.name;
      if (scope) scopes.set(scope, (scopes.get(scope) ?? new Map()).set(key, { declaration }));
      writes.push([key, scope ?? declaration, declaration === pattern ? source : () => UNKNOWN]);
    }
  }

  // A type may be used above its declaration, so imports and types go first.
  const isType = ({ type }: Node) => Number(/^(Import|TS)/.test(type));
  for (const node of [...nodes].sort((x, y) => isType(y) - isType(x))) {
    const { type, id, parent } = node;
    if (type === "VariableDeclarator") {
      bind(id, () => initial(node), around(node, parent.kind === "var" ? FUNCTION : BLOCK));
    } else if (/Function(Expression|Declaration)$/.test(type)) {
      bind(id, () => OTHER, type === "FunctionDeclaration" ? around(node, BLOCK) : node);
      for (const item of node.params) {
        bind(item.left ?? item.argument ?? item, () => passed(item), node);
      }
    } else if (/^Import\w*Specifier$/.test(type)) {
      const [module, name] = [moduleAt(parent.source), node.imported?.name];
      bind(node.local, () => node.imported ? memberOf(module, `${name}`) : module, parent.parent);
      bind(node.local, () => typeIn(module, `${name}`), parent.parent, "type ");
    } else if (type === "TSTypeParameter") {
      const name = node.name as unknown as Node;
      bind(name, () => typeOf(node.constraint, lookUp), parent.parent, "type ");
    } else if (/^(Class(Declaration|Expression)|TS\w+Declaration)$/.test(type)) {
      const scope = type === "ClassExpression" ? node : around(node, BLOCK);
      bind(id, () => typeOf(node.typeAnnotation, lookUp), scope, "type ");
      if (!/Alias|Interface/.test(type)) bind(id, () => OTHER, scope);
    } else if (type === "AssignmentExpression") {
      bind(node.left, () => /^(\?\?|\|\||&&)?=$/.test(node.operator) ? of(node.right) : UNKNOWN);
    } else if (type === "CatchClause") bind(node.param, () => UNKNOWN, node);
    else if (/^For(In|Of)/.test(type)) bind(node.left, () => loopValue(node));
    else if (/^(push|unshift|fill|splice)$/.test(methodOf(node)[1])) {
      const added = () => node.arguments.map(of).every(isSure);
      bind(methodOf(node)[0], () => added() ? a("array") : UNKNOWN);
    }
  }

  // `either` only ever loses knowledge, so this ends.
  for (let changed = true; changed;) {
    changed = false;
    for (const [key, at, source] of writes) {
      const variable = find(key, at);
      if (!variable) continue;
      const { declaration: { typeAnnotation, optional }, value: old } = variable;
      // An annotation decides what a variable is, but `let cache: Int8;` still starts out missing.
      const doubt = optional ? OPTIONAL : Math.min(source().doubt, UNCHECKED);
      const value = typeAnnotation ? doubted(typeOf(typeAnnotation, lookUp), doubt) : source();
      variable.value = either(old ?? value, value);
      changed ||= JSON.stringify(variable.value) !== JSON.stringify(old);
    }
  }
  return lookUp;
}
