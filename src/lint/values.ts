// What syntax alone can tell about the value of an expression, or about the values of a type.

import { MEMBERS } from "./library.ts";
import { methodOf, type Node } from "./syntax.ts";

/** A value is never missing, or is taken on trust as `array[i]` is, or is declared optional. */
export const SURE = 0, UNCHECKED = 1, OPTIONAL = 2;

/**
 * A "maker" is `intType` or `Int`. A "function" returns an integer, and an "array" holds them.
 * "nothing" is `undefined` or `null`, and "other" is certainly no integer.
 */
type Kind = "integer" | "class" | "maker" | "module" | "function" | "array" | "nothing" | "other";
export type Value = { is: Kind | "unknown"; bits?: number | undefined; doubt: number };

/** What a name means at a node, or `undefined` for a global. A type's name starts with "type ". */
export type LookUp = (name: string, at: Node) => Value | undefined;

export const a = (is: Value["is"], bits?: number, doubt = SURE): Value => ({ is, bits, doubt });
export const UNKNOWN = a("unknown"), OTHER = a("other"), NOTHING = a("nothing", 0, OPTIONAL);
export const doubted = (x: Value, doubt: number): Value =>
  a(x.is, x.bits, Math.max(x.doubt, doubt));
export const isSure = (x: Value): boolean => x.is === "integer" && x.doubt === SURE;
const arrayOf = (x: Value): Value => isSure(x) ? a("array", x.bits) : UNKNOWN;
export const elementOf = (x: Value): Value => x.is === "array" ? a("integer", x.bits) : UNKNOWN;
export const numberIn = (node?: Node): number | undefined =>
  typeof node?.value === "number" ? node.value : undefined;

/** What holds for a value that is either `x` or `y`. */
export function either(x: Value, y: Value): Value {
  if (x.is === "nothing" || y.is === "nothing") {
    return doubted(x.is === "nothing" ? y : x, OPTIONAL);
  }
  const bits = x.bits === y.bits ? x.bits : undefined;
  return a(x.is === y.is ? x.is : "unknown", bits, Math.max(x.doubt, y.doubt));
}

export function memberOf({ is, bits }: Value, name: string): Value {
  if (is === "module" && /^u?intType$/.test(name)) return a("maker");
  if (is === "module" && /^U?Int\d+$/.test(name)) return a("class", Number(/\d+/.exec(name)));
  if (is === "class" && MEMBERS.constants.test(name)) return a("integer", bits);
  if (is === "class" && MEMBERS.statics.test(name)) return a("function", bits);
  if (is === "class" && MEMBERS.optionalStatics.test(name)) return a("function", bits, OPTIONAL);
  return is === "integer" && MEMBERS.methods.test(name) ? a("function", bits) : UNKNOWN;
}

/** The values of the type that a module exports as `name`. */
export function typeIn(module: Value, name: string): Value {
  if (module.is !== "module") return UNKNOWN;
  if (/^(U?Int\d+|(Any|Binary)Integer)$/.test(name)) {
    return a("integer", memberOf(module, name).bits);
  }
  return /^U?Int$/.test(name) ? a("maker") : name === "IntegerType" ? a("class") : UNKNOWN;
}

export function valueOf(node: Node | undefined, lookUp: LookUp): Value {
  const of = (child?: Node) => valueOf(child, lookUp);
  switch (node?.type) {
    case "Identifier":
      return lookUp(node.name, node) ?? (node.name === "undefined" ? NOTHING : UNKNOWN);
    case "MemberExpression":
      if (!node.computed) return memberOf(of(node.object), node.property.name);
      return doubted(
        typeof node.property.value === "string" ? UNKNOWN : elementOf(of(node.object)),
        UNCHECKED,
      );
    case "CallExpression":
      return resultOf(node, lookUp);
    case "ChainExpression":
      return doubted(of(node.expression), OPTIONAL);
    case "TSNonNullExpression":
      return { ...of(node.expression), doubt: UNCHECKED };
    case "TSAsExpression":
      if (node.typeAnnotation?.typeName?.name === "const") return of(node.expression);
      return doubted(typeOf(node.typeAnnotation, lookUp), UNCHECKED);
    case "ConditionalExpression":
      return either(of(node.consequent), of(node.alternate));
    case "LogicalExpression":
      return node.operator === "&&"
        ? doubted(UNKNOWN, UNCHECKED)
        : either({ ...of(node.left), doubt: SURE }, of(node.right));
    case "AssignmentExpression":
      return node.operator === "=" ? of(node.right) : UNKNOWN;
    case "SpreadElement":
      return elementOf(of(node.argument));
    case "ArrayExpression":
      return node.elements.length > 0 ? arrayOf(node.elements.map(of).reduce(either)) : UNKNOWN;
    case "ArrowFunctionExpression": {
      const result = of(node.body);
      return result.is === "integer" && !node.async ? { ...result, is: "function" } : OTHER;
    }
  }
  if (node?.operator === "void" || node?.type === "Literal" && node.value === null) return NOTHING;
  return /^((New|Object|This)Expression|Super)$/.test(`${node?.type}`) ? OTHER : UNKNOWN;
}

function resultOf(call: Node, lookUp: LookUp): Value {
  const called = (f: Value): Value => f.is === "function" ? { ...f, is: "integer" } : UNKNOWN;
  const [receiver, name] = methodOf(call);
  if (name === "map" || name === "from" && receiver.name === "Array") {
    return arrayOf(called(valueOf(call.arguments[name === "map" ? 0 : 1], lookUp)));
  }
  const owner = valueOf(name ? receiver : call.callee, lookUp);
  if (/^(at|find|findLast|get|pop|shift)$/.test(name)) return doubted(elementOf(owner), OPTIONAL);
  if (/^(filter|slice|sort|toSorted|reverse|toReversed)$/.test(name)) {
    return arrayOf(elementOf(owner));
  }
  const callee = name ? memberOf(owner, name) : owner;
  return callee.is === "maker" ? a("class", numberIn(call.arguments[0])) : called(callee);
}

export function typeOf(node: Node | undefined, lookUp: LookUp): Value {
  const of = (child?: Node) => typeOf(child, lookUp);
  if (!node) return UNKNOWN;
  if (node.type === "TSTypeAnnotation" || node.operator === "readonly") {
    return of(node.typeAnnotation);
  }
  if (node.type === "TSArrayType") return arrayOf(of(node.elementType));
  if (node.type === "TSUnionType") return node.types.map(of).reduce(either);
  if (node.type !== "TSTypeReference") {
    return /^TS(Undefined|Null)K/.test(node.type) ? NOTHING : UNKNOWN;
  }
  const { name, left, right } = node.typeName;
  const argument = node.typeArguments?.params[0];
  const type = left ? typeIn(valueOf(left, lookUp), right.name) : lookUp(`type ${name}`, node);
  if (type) return type.is === "maker" ? a("integer", numberIn(argument?.literal)) : type;
  return /^(Readonly)?Array$/.test(name) ? arrayOf(of(argument)) : UNKNOWN;
}
