import { methodOf, type Node } from "./syntax.ts";
import { isSure, numberIn, OPTIONAL, type Value } from "./values.ts";

/** Looks through the nodes of a file that imports fixint, and yields what it finds. */
export type Rule = (nodes: Node[], of: (node: Node) => Value) => Iterable<[Node, string]>;

/** The expressions that decide a condition. */
function partsOf(node: Node): Node[] {
  return /^(&&|\|\|)$/.test(node.operator) ? [node.left, node.right].flatMap(partsOf) : [node];
}

/** The expressions that a node tests for truth. */
function conditionsIn(node: Node): Node[] {
  if (node.test && node.type !== "SwitchCase") return partsOf(node.test);
  if (node.operator === "!") return partsOf(node.argument);
  // `a && x || y` is an old way to write `a ? x : y`, which relies on `x` being true.
  if (node.operator === "||" && node.left.operator === "&&") return [];
  if (/^(&&|\|\|)=?$/.test(node.operator)) return partsOf(node.left);
  const callback = /^(filter|some|every|find(Last)?(Index)?)$/.test(methodOf(node)[1]) &&
    node.arguments[0];
  return callback && callback.body && !callback.async ? partsOf(callback.body) : [];
}

export const RULES: Record<string, Rule> = {
  *"no-truthiness"(nodes, of) {
    const ownMembers = new Set(nodes.map((node) => node.key?.name));
    for (const node of new Set(nodes.flatMap(conditionsIn))) {
      const [receiver, name] = methodOf(node);
      // Few other objects have these methods. `Atomics.and` takes more arguments.
      const looksLikeBits = /^(and|xor|shl|shr|shrLogical)$/.test(name) && !ownMembers.has(name) &&
        node.arguments.length === 1 && of(receiver).is === "unknown";
      if (!looksLikeBits && !isSure(of(node))) continue;
      yield [node, "An integer is an object, so even zero is true. Use isZero() or bit(i)."];
    }
  },

  *"no-identity-comparison"(nodes, of) {
    // Two optional values may fairly be compared, to see whether both are missing.
    const oneWay = (x: Value, y: Value) =>
      x.is === "integer" && y.is === "integer"
        ? x.doubt < OPTIONAL
        : isSure(x) && y.is === "unknown";
    const compares = (x: Node, y: Node) => oneWay(of(x), of(y)) || oneWay(of(y), of(x));
    for (const node of nodes) {
      if (/^[!=]==?$/.test(node.operator) && compares(node.left, node.right)) {
        yield [node, `${node.operator} does not compare the values of integers. Use equals().`];
      } else if (node.cases?.some(({ test }) => test && compares(node.discriminant, test))) {
        yield [
          node.discriminant,
          "A switch does not compare the values of integers. Use equals().",
        ];
      }
    }
  },

  *"no-default-sort"(nodes, of) {
    for (const node of nodes) {
      const [receiver, name] = methodOf(node);
      if (/^(sort|toSorted)$/.test(name) && !node.arguments[0] && of(receiver).is === "array") {
        yield [
          node,
          `${name}() orders integers as text, 10 before 9. Pass (a, b) => a.compare(b).`,
        ];
      }
    }
  },

  *"no-shift-past-width"(nodes, of) {
    for (const node of nodes) {
      const [receiver, name] = methodOf(node);
      const count = /^(shl|shr|shrLogical)$/.test(name) && numberIn(node.arguments[0]);
      if (!count) continue;
      const { is, bits = Infinity } = of(receiver);
      if (is !== "integer" || count < bits) continue;
      yield [node, `${name}(${count}) shifts out all ${bits} bits. Convert to a wider type first.`];
    }
  },
};
