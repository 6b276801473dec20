/**
 * A lint plugin that finds mistakes with integers which compile and run, such as
 * `if (flags.and(4))`, which is always true. For Deno, list this module under `lint.plugins` in
 * `deno.json`. For ESLint, add its `configs.recommended` to the array in `eslint.config.js`.
 *
 * @module
 */

import { isFixint } from "./library.ts";
import { type Rule, RULES } from "./rules.ts";
import type { Node } from "./syntax.ts";
import { a, OTHER, valueOf } from "./values.ts";
import { variablesIn } from "./variables.ts";

type Context = {
  filename: string;
  sourceCode: { getText(node: Node): string };
  report(finding: { node: Node; message: string }): void;
};

function visitorFor(rule: Rule, context: Context): Record<string, (node: unknown) => void> {
  const nodes: Node[] = [];
  const moduleAt = (path: Node) =>
    isFixint(`${path.value}`, context.filename) ? a("module") : OTHER;
  const importsFixint = (node: Node) =>
    node.type === "ImportDeclaration" && moduleAt(node.source) !== OTHER;
  return {
    "*": (node: unknown) => void nodes.push(node as Node),
    // A variable may be declared or assigned below its use, so the rule waits for the whole file.
    "Program:exit"() {
      if (!nodes.some(importsFixint)) return;
      const lookUp = variablesIn(nodes, moduleAt, (node) => context.sourceCode.getText(node));
      for (const [node, message] of rule(nodes, (node) => valueOf(node, lookUp))) {
        context.report({ node, message });
      }
    },
  };
}

/** The plugin, for `deno lint` and for ESLint's flat configuration. */
const plugin: {
  /** The prefix of each rule's name. */
  name: string;
  /** The rules, by name. */
  rules: Record<string, { create(context: unknown): Record<string, (node: unknown) => void> }>;
  /** Configurations for ESLint. */
  configs: {
    /** Turns on every rule. */
    recommended: {
      /** This plugin, under the name `fixint`. */
      plugins: Record<string, object>;
      /** Each rule, as an error. */
      rules: Record<string, "error">;
    };
  };
} = { name: "fixint", rules: {}, configs: { recommended: { plugins: {}, rules: {} } } };

plugin.configs.recommended.plugins["fixint"] = plugin;
for (const [name, rule] of Object.entries(RULES)) {
  plugin.rules[name] = { create: (context) => visitorFor(rule, context as Context) };
  plugin.configs.recommended.rules[`fixint/${name}`] = "error";
}

export default plugin;
