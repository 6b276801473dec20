/** Any node of an ESTree. Look at `type` first, because each kind has only its own properties. */
export type Node =
  & { [K in "parent" | "argument" | "body" | "callee" | "consequent" | "alternate" | "key"]: Node }
  & { [K in "discriminant" | "elementType" | "expression" | "left" | "right" | "literal"]: Node }
  & { [K in "local" | "object" | "parameter" | "property" | "source" | "typeName"]: Node }
  & { [K in "constraint" | "id" | "imported" | "init" | "param" | "test"]?: Node }
  & { [K in "typeAnnotation" | "typeArguments"]?: Node }
  & { [K in "arguments" | "cases" | "elements" | "params" | "properties" | "types"]: Node[] }
  & { [K in "type" | "name" | "operator" | "kind"]: string }
  & { [K in "async" | "computed" | "declare" | "optional" | "value"]: unknown };

/** The two halves of a call such as `receiver.name()`. Any other node has the name "". */
export function methodOf(node: Node): [receiver: Node, name: string] {
  if (node.type !== "CallExpression") return [node, ""];
  // Deno wraps each link of an optional chain, and ESLint only the whole.
  const callee = node.callee.type === "ChainExpression" ? node.callee.expression : node.callee;
  return callee.object && !callee.computed ? [callee.object, callee.property.name] : [node, ""];
}
